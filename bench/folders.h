// One constant folder for C, written twice: the example in docs/examples/c_folder/, and its twin on
// APSInt and APFloat.

#ifndef BENCH_FOLDERS_H
#define BENCH_FOLDERS_H

#include "c_folder/tree.hpp"

// What a folder reads out. An integer is extended to the first word, and a float is its encoding.
struct Folded {
    bool is_constant; // false for what C leaves undefined, or a type error
    CType type;
    uint64_t bits[2];
};

Folded fold_with_llvm(const CNode &tree, const Target &target);

#endif
