// The mathematical functions, on MPFR's numbers.

#ifndef CN_FLOAT_FUNCTIONS_H
#define CN_FLOAT_FUNCTIONS_H

#include "float/parts.h"

#include <mpfr.h>

CN_PRIVATE bool cn_is_function(cnum_op op);

// Truncates to the result's precision, and returns whether that was inexact. A function of one
// operand ignores b. `count` is NULL, or for a power the exponent that stands in the place of b.
// The caller has borrowed MPFR.
CN_PRIVATE bool cn_evaluate_function(mpfr_ptr result, cnum_op op, mpfr_srcptr a, mpfr_srcptr b,
                                     const cn_big *count);

// The same for the kernel, in two words with a sticky bit. It borrows MPFR itself, and returns
// false if the result is zero, infinite or NaN.
CN_PRIVATE bool cn_function_of_parts(cn_parts *result, cnum_op op, uint32_t precision,
                                     const cn_parts *a, const cn_parts *b, const cn_big *count);

#endif
