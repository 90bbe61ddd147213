// Conversions: which are legal, and what they give.

#ifndef CN_OPS_CONVERT_H
#define CN_OPS_CONVERT_H

#include "float/float.h"

// ---- legality.c

// For valid types. A literal is taken to be in range.
cnum_legality cn_legality(cnum_type to, cnum_type from);

// Write the sentences of cnum_explain_conversion and cnum_explain_value_conversion.
void cn_say_conversion(cn_text *text, cnum_type to, cnum_type from);
void cn_say_misfit(cn_text *text, cnum_type to, const cnum_value *value);

// ---- convert.c

// The fast paths. They take a number that fits without overflow, and any `to`, even a made-up one.
// Otherwise they return false and store nothing.
bool cn_convert_quickly(cnum_value *out, cnum_type to, const cnum_value *value);

// A conversion that cn_legality does not refuse. A literal may still be CNUM_ERR_OUT_OF_RANGE.
cnum_status cn_convert_legal(cnum_value *out, cnum_type to, const cnum_value *value);

// Between any two numeric types, as a wrapped result and an overflow: see integer/integer.h.
cnum_status cn_convert_any(cnum_value *out, cnum_type to, const cnum_value *value, bool keep);

// Any number, rounded to a float format.
cnum_status cn_round_number(cn_float *x, cn_rounding *rounding, cnum_type to,
                            const cnum_value *value);

// Any finite number in lowest terms. The results may be views of `holder`, which starts as zero.
cnum_status cn_exact_ratio(cn_big *numerator, cn_big *denominator, cnum_value *holder,
                           const cnum_value *value);

cnum_status cn_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value);

#endif
