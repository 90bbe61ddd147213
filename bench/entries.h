// Our side of the rows that are made from the library's own table of operations.

#ifndef BENCH_ENTRIES_H
#define BENCH_ENTRIES_H

#include "operands.h"

// The operands of one call. One that the operation lacks is not looked at.
template <class T> struct Triple {
    T a, b, c;
};
using Operands = std::vector<Triple<Value>>;

template <class Convert> auto all_three(const Operands &operands, Convert convert) {
    return each(operands, [&](const Triple<Value> &x) {
        return Triple<decltype(convert(x.a))>{convert(x.a), convert(x.b), convert(x.c)};
    });
}

constexpr cnum_policy bare = -1;

// An exported function, such as cnum_add_checked.
struct Entry {
    cnum_op op;
    cnum_policy policy;
    const char *name;
    Side (*side)(Output &out, const Operands &operands);
};

// For every operation but the conversions: its bare name, and its wrap, checked and saturate
// policies. The other two are the checked one until something overflows.
const std::vector<Entry> &entries();
const Entry &bare_entry(cnum_op op);

// Whether the operation takes operands of this type.
bool takes(cnum_op op, cnum_type type);

// Whether it has its rows in functions.cpp.
bool is_function(cnum_op op);

// The peer's side of any other operation on floats, from float_calls.cpp.
Side float_peer(cnum_op op, const Operands &operands);

#endif
