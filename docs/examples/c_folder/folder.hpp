// Folds a constant expression of C.

#ifndef C_FOLDER_FOLDER_HPP
#define C_FOLDER_FOLDER_HPP

#include "tree.hpp"

struct Constant {
    cnum::Value value;
    CType type = CType::Int;
};

// What C leaves undefined is an error, as is a wrong type or token. The result then means nothing.
Constant fold(const CNode &tree, const Target &target, cnum::Error &error);

#endif
