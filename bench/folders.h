// One constant folder for C, written twice: on our API, and on APSInt and APFloat.

#ifndef BENCH_FOLDERS_H
#define BENCH_FOLDERS_H

#include "c_tree.h"

// What a folder reads out. An integer is extended to the first word, and a float is its encoding.
struct Folded {
    bool is_constant; // false for signed overflow, a zero divisor, a bad count or a type error
    CType type;
    uint64_t bits[2];
};

Folded fold_with_carbonnum(const CNode &tree);
Folded fold_with_llvm(const CNode &tree);

#endif
