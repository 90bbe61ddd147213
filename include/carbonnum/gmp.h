// Exact exchange with GMP and MPFR. carbonnum.h does not include this header.
//
// The mpz_t, mpq_t and mpfr_t are yours, and must be initialized. Uninit is CNUM_ERR_UNDEFINED.

#ifndef CNUM_GMP_H
#define CNUM_GMP_H

#include "type.h"

#include <gmp.h>
#include <mpfr.h>

CNUM_BEGIN_

// The number as a value of any numeric type that holds it exactly, or else CNUM_ERR_OUT_OF_RANGE.
// To round or wrap, ask for a literal and convert that. The fraction must be in lowest terms, as
// GMP requires. Only a float holds an infinity, a NaN or the sign of a zero.
cnum_status cnum_from_mpz(cnum_value *out, cnum_type type, mpz_srcptr z);
cnum_status cnum_from_mpq(cnum_value *out, cnum_type type, mpq_srcptr q);
cnum_status cnum_from_mpfr(cnum_value *out, cnum_type type, mpfr_srcptr x);

// An integer of any type.
cnum_status cnum_to_mpz(mpz_ptr out, const cnum_value *value);

// Any finite number. Infinity and NaN are CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_to_mpq(mpq_ptr out, const cnum_value *value);

// Any number that MPFR can hold exactly. A fraction such as 1/3, and a number outside MPFR's
// current exponent range, are CNUM_ERR_OUT_OF_RANGE. The precision of `out` grows if it has to, so
// `out` must not come from MPFR_DECL_INIT or the custom interface, which MPFR cannot resize.
cnum_status cnum_to_mpfr(mpfr_ptr out, const cnum_value *value);

CNUM_END_

#endif
