// Comparing numbers.
//
// Any two sized integers, and any two literals, compare as mathematics says. Other pairs are first
// matched as in operators.h, and fail in the same ways.

#ifndef CNUM_COMPARE_H
#define CNUM_COMPARE_H

#include "base.h"

CNUM_BEGIN_

typedef int32_t cnum_order;
enum {
    CNUM_ORDER_LESS = -1,
    CNUM_ORDER_EQUAL = 0,
    CNUM_ORDER_GREATER = 1,
    CNUM_ORDER_UNORDERED = 2, // an operand is a NaN
    CNUM_ORDER_UNINIT = 3
};

// How a compares with b. Test the answer with ==, since `order > 0` also holds for a NaN.
// Bools have no order, and are CNUM_ERR_TYPE.
cnum_status cnum_compare(cnum_order *out, const cnum_value *a, const cnum_value *b);

// How a number compares with zero.
cnum_status cnum_sign(cnum_order *out, const cnum_value *a);

// ==, !=, <, <=, > and >=. The result is a bool value, or uninit if an operand is. Only != is true
// for a NaN. The first two also take bools.
cnum_status cnum_eq(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_ne(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_lt(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_le(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_gt(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_ge(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The lesser and greater of two numbers, whose types are matched as for cnum_add. -0.0 is below
// 0.0, and a NaN wins.
cnum_status cnum_min(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_max(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The same, except that a NaN loses to a number.
cnum_status cnum_min_number(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_max_number(cnum_value *out, const cnum_value *a, const cnum_value *b);

CNUM_END_

#endif
