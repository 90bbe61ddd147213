// Conversions, and asking whether one is legal.
//
//   From          Implicitly                                        Only with `as`
//   IntLiteral    iN, uN or a float, if in range; RealLiteral
//   RealLiteral   a float, if in range
//   iN            a wider iM; a float that holds every iN exactly   any float
//   uN            a wider uM or iM; a float that holds every uN     any float
//   a float       one that holds all its values, special ones too   any float
//   bool                                                            any iN or uN
//
// A literal is in range if it lies between the least and greatest finite values before rounding.
// Rounding happens once, to nearest, ties to even. Uninit converts to uninit.

#ifndef CNUM_CONVERT_H
#define CNUM_CONVERT_H

#include "type.h"

CNUM_BEGIN_

// The implicit conversion, and `as`. They fail with CNUM_ERR_TYPE or CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_convert(cnum_value *out, cnum_type to, const cnum_value *value);
cnum_status cnum_as(cnum_value *out, cnum_type to, const cnum_value *value);

// Converts between any two numeric types, under a policy of operators.h. A bool is not a number,
// and needs cnum_as.
//
// To an integer, it truncates toward zero and overflows if that does not fit. The wrapped result
// is modulo 2^N, and 0 for NaN and infinity. The saturated result for NaN is 0. To a float, it
// rounds, and overflows if a finite value becomes infinite, or if the format has no infinity for an
// infinite one. To a literal, NaN and infinity are CNUM_ERR_OUT_OF_RANGE under every policy, and so
// is NaN to a format that has none.
cnum_status cnum_convert_wrap(cnum_value *out, cnum_type to, const cnum_value *value);
cnum_status cnum_convert_checked(cnum_value *out, cnum_flag *overflow, cnum_type to,
                                 const cnum_value *value);
cnum_status cnum_convert_trap(cnum_value *out, cnum_type to, const cnum_value *value);
cnum_status cnum_convert_unchecked(cnum_value *out, cnum_type to, const cnum_value *value);
cnum_status cnum_convert_saturate(cnum_value *out, cnum_type to, const cnum_value *value);

// The same bits as another iN, uN or float of the same width.
cnum_status cnum_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value);

typedef int32_t cnum_legality;
enum {
    CNUM_LEGALITY_REFUSED = 0,
    CNUM_LEGALITY_EXPLICIT = 1, // only with `as`
    CNUM_LEGALITY_IMPLICIT = 2
};

// Whether one type converts to another, and whether every value that converts does so exactly. A
// refusal is an answer and not a failure: the status is CNUM_OK, and `exact` is false. For a
// literal type the answer assumes a value in range. `exact` may be NULL.
cnum_status cnum_check_conversion(cnum_legality *out, bool *exact, cnum_type to, cnum_type from);

// The same for one value. A literal out of range is refused, and `exact` speaks of this value.
cnum_status cnum_check_value_conversion(cnum_legality *out, bool *exact, cnum_type to,
                                        const cnum_value *value);

// Write the reason for those answers, in a sentence that a compiler can show:
// "300 does not fit in i8, which holds -128 to 127".
ptrdiff_t cnum_explain_conversion(char *buffer, size_t capacity, cnum_type to, cnum_type from);
ptrdiff_t cnum_explain_value_conversion(char *buffer, size_t capacity, cnum_type to,
                                        const cnum_value *value);

CNUM_END_

#endif
