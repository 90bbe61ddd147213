// C's constant expressions as trees. A compiler has its own, and needs only folder.cpp.

#ifndef C_FOLDER_TREE_HPP
#define C_FOLDER_TREE_HPP

#include "types.hpp"

#include <memory>
#include <string>
#include <string_view>

// An Operator is one that the library has, and the others are C's own.
enum class CKind : uint8_t {
    Number,
    Cast,
    Conditional,
    LogicalAnd,
    LogicalOr,
    Not,
    Plus,
    Operator
};

struct CNode {
    CKind kind = CKind::Number;
    CType type = CType::Int;     // of a cast
    uint16_t height = 1;         // which the parser limits, so that a fold can recurse
    cnum::Op op = cnum::Op::add; // of an operator
    std::string token;           // of a number, with its suffix
    std::unique_ptr<CNode> a, b, c;
};

// Null unless the whole text is an expression of numbers, operators and casts to built-in types.
std::unique_ptr<CNode> parse_c(std::string_view text);

#endif
