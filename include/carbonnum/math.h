// The mathematical functions, and the parts of a float.

#ifndef CNUM_MATH_H
#define CNUM_MATH_H

#include "compare.h"
#include "type.h"

CNUM_BEGIN_

// ---- Functions
//
// They take floats of any format, and are correctly rounded, so they give the same bits on every
// host. The special cases are those of IEEE 754 and of C's annex F. As here, they give IEEE's
// result and no error. For another direction, or for the exceptions, see cnum_fold_ieee. cnum_pow
// of integers.h is one of them when an operand is a float.
//
// They may allocate. Any argument is answered: the slowest, sin of the greatest f512, takes a
// second or two.

cnum_status cnum_exp(cnum_value *out, const cnum_value *a);
cnum_status cnum_exp2(cnum_value *out, const cnum_value *a);
cnum_status cnum_exp10(cnum_value *out, const cnum_value *a);
cnum_status cnum_expm1(cnum_value *out, const cnum_value *a); // exp(a) - 1
cnum_status cnum_log(cnum_value *out, const cnum_value *a);
cnum_status cnum_log2(cnum_value *out, const cnum_value *a);
cnum_status cnum_log10(cnum_value *out, const cnum_value *a);
cnum_status cnum_log1p(cnum_value *out, const cnum_value *a); // log(1 + a)

cnum_status cnum_cbrt(cnum_value *out, const cnum_value *a);
cnum_status cnum_rsqrt(cnum_value *out, const cnum_value *a); // 1 / sqrt(a)
cnum_status cnum_hypot(cnum_value *out, const cnum_value *a, const cnum_value *b);

cnum_status cnum_sin(cnum_value *out, const cnum_value *a);
cnum_status cnum_cos(cnum_value *out, const cnum_value *a);
cnum_status cnum_tan(cnum_value *out, const cnum_value *a);
cnum_status cnum_asin(cnum_value *out, const cnum_value *a);
cnum_status cnum_acos(cnum_value *out, const cnum_value *a);
cnum_status cnum_atan(cnum_value *out, const cnum_value *a);
cnum_status cnum_atan2(cnum_value *out, const cnum_value *a, const cnum_value *b); // a is y

cnum_status cnum_sinh(cnum_value *out, const cnum_value *a);
cnum_status cnum_cosh(cnum_value *out, const cnum_value *a);
cnum_status cnum_tanh(cnum_value *out, const cnum_value *a);
cnum_status cnum_asinh(cnum_value *out, const cnum_value *a);
cnum_status cnum_acosh(cnum_value *out, const cnum_value *a);
cnum_status cnum_atanh(cnum_value *out, const cnum_value *a);

cnum_status cnum_erf(cnum_value *out, const cnum_value *a);
cnum_status cnum_erfc(cnum_value *out, const cnum_value *a);
cnum_status cnum_tgamma(cnum_value *out, const cnum_value *a);
cnum_status cnum_lgamma(cnum_value *out, const cnum_value *a); // log(|tgamma(a)|)

// The functions above leave constants such as pi in a cache that MPFR keeps for each thread. Call
// this before a thread ends, or that memory leaks. It is harmless at any other time.
void cnum_free_thread_cache(void);

// ---- The parts of a float

// a * 2^b, for an integer b of any type, rounded once.
cnum_status cnum_scalb(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The i32 n for which |a| / 2^n is from 1 up to 2. Zero, infinity and NaN are
// CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_ilogb(cnum_value *out, const cnum_value *a);

// Splits a into out * 2^exponent, with |out| from 0.5 up to 1. Zero, infinity and NaN (quieted)
// give themselves and 0. CNUM_ERR_OUT_OF_RANGE if the format cannot hold that fraction, as f4e2m1fn
// cannot hold 0.75.
cnum_status cnum_frexp(cnum_value *out, int32_t *exponent, const cnum_value *a);

// IEEE's total order of two floats of one type: -NaN, -inf, ..., -0.0, 0.0, ..., inf, NaN. Only the
// same bits are equal, and nothing is unordered.
cnum_status cnum_total_order(cnum_order *out, const cnum_value *a, const cnum_value *b);

// A NaN's bits below the one that makes it quiet, as an integer literal. Any other float is
// CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_nan_payload(cnum_value *out, const cnum_value *a);

// ---- The special values of a float type
//
// Any other type is CNUM_ERR_TYPE, and a value that the format lacks is CNUM_ERR_OUT_OF_RANGE.
// type.h has the least and the greatest.

cnum_status cnum_type_infinity(cnum_value *out, cnum_type type, bool negative);

// `payload` is an integer of any type, or NULL for the least that there is: 0, or 1 if signaling.
// In a format that has only one NaN, the sign is ignored.
cnum_status cnum_type_nan(cnum_value *out, cnum_type type, bool negative, bool signaling,
                          const cnum_value *payload);

// The distance from 1 to the next float, and the least positive values.
cnum_status cnum_type_epsilon(cnum_value *out, cnum_type type);
cnum_status cnum_type_least_normal(cnum_value *out, cnum_type type);
cnum_status cnum_type_least_subnormal(cnum_value *out, cnum_type type);

CNUM_END_

#endif
