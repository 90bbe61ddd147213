// The floating-point operations of IEEE 754 beyond the four operators.
//
// Operands are matched as in operators.h. Results are rounded once, to nearest, ties to even. A NaN
// result is the first NaN operand, quieted, or else the positive quiet NaN with no payload. ieee.h
// has the other directions, and the exceptions.
//
// A format with no infinity computes as though it had one. That result then becomes NaN, or the
// greatest value if there is no NaN either, which to a policy is an overflow. A NaN in a format
// that has none is CNUM_ERR_OUT_OF_RANGE.

#ifndef CNUM_FLOATS_H
#define CNUM_FLOATS_H

#include "base.h"

CNUM_BEGIN_

// The square root of a float.
cnum_status cnum_sqrt(cnum_value *out, const cnum_value *a);

// a * b + c, for floats or exactly for literals.
cnum_status cnum_fma(cnum_value *out, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c);

// a - n * b, for floats or literals. cnum_fmod truncates a / b to get n, as C does.
// cnum_remainder rounds it to nearest, ties to even, as IEEE 754 does. cnum_fmod_floor rounds it
// down, as Python's % does, so the result has the sign of b. Only that one can be inexact.
cnum_status cnum_fmod(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_remainder(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_fmod_floor(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Rounds any number to a whole one of the same type: down, up, toward zero, to nearest with ties
// to even, and to nearest with ties away from zero. That can overflow in a format whose greatest
// value has a fraction, as 15.5 in f8e3m4 does.
cnum_status cnum_floor(cnum_value *out, const cnum_value *a);
cnum_status cnum_ceil(cnum_value *out, const cnum_value *a);
cnum_status cnum_trunc(cnum_value *out, const cnum_value *a);
cnum_status cnum_round_even(cnum_value *out, const cnum_value *a);
cnum_status cnum_round_away(cnum_value *out, const cnum_value *a);

// The same in the direction of an environment: see cnum_fold_ieee. Here that is to nearest, ties to
// even.
cnum_status cnum_rint(cnum_value *out, const cnum_value *a);

// The magnitude of a with the sign of b, for floats or literals. It touches only the sign bit, and
// leaves zero and NaN as they are in a format with no -0.0.
cnum_status cnum_copysign(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The float's neighbour toward +inf, and toward -inf.
cnum_status cnum_next_up(cnum_value *out, const cnum_value *a);
cnum_status cnum_next_down(cnum_value *out, const cnum_value *a);

// The neighbour of a toward b, or b if they are equal. As in C, it raises overflow if it reaches
// infinity, and underflow if it reaches a subnormal or zero.
cnum_status cnum_next_after(cnum_value *out, const cnum_value *a, const cnum_value *b);

typedef int32_t cnum_class;
enum {
    CNUM_CLASS_ZERO = 0,
    CNUM_CLASS_SUBNORMAL = 1,
    CNUM_CLASS_NORMAL = 2, // also any integer or literal but zero
    CNUM_CLASS_INFINITE = 3,
    CNUM_CLASS_QUIET_NAN = 4,
    CNUM_CLASS_SIGNALING_NAN = 5 // also the invalid encodings of f80
};

// The class of any number. Uninit is CNUM_ERR_UNDEFINED.
cnum_status cnum_classify(cnum_class *out, const cnum_value *a);

// The same as operations, which give a bool value, or uninit for uninit. cnum_sign_bit is true for
// a negative number, and for a zero or NaN whose sign bit is set.
cnum_status cnum_is_nan(cnum_value *out, const cnum_value *a);
cnum_status cnum_is_infinite(cnum_value *out, const cnum_value *a);
cnum_status cnum_is_finite(cnum_value *out, const cnum_value *a);
cnum_status cnum_is_normal(cnum_value *out, const cnum_value *a);
cnum_status cnum_is_subnormal(cnum_value *out, const cnum_value *a);
cnum_status cnum_sign_bit(cnum_value *out, const cnum_value *a);

CNUM_END_

#endif
