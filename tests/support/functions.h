// The mathematical functions, as MPFR and the host's libm have them.

#ifndef SUPPORT_FUNCTIONS_H
#define SUPPORT_FUNCTIONS_H

#include "support/test.h"

#include <mpfr.h>

// CNUM_OP_POW counts too.
bool is_function(cnum_op op);

// A function of one operand ignores b. The first returns the ternary value.
int function_in_mpfr(mpfr_t out, cnum_op op, const mpfr_t a, const mpfr_t b, mpfr_rnd_t way);
double function_in_libm(cnum_op op, double a, double b);

#endif
