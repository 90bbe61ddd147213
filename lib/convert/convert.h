// What a conversion gives, on the general path.

#ifndef CN_CONVERT_CONVERT_H
#define CN_CONVERT_CONVERT_H

#include "convert/legality.h"
#include "float/float.h"

// A conversion that cn_legality does not refuse. A literal may still be CNUM_ERR_OUT_OF_RANGE.
CN_PRIVATE cnum_status cn_convert_legal(cnum_value *out, cnum_type to, const cnum_value *value);

// Any number to an integer or a literal, as a wrapped result and an overflow: see
// integer/integer.h. The first truncates, and the second rounds as the environment says.
CN_PRIVATE cnum_status cn_convert_any(cnum_value *out, cnum_type to, const cnum_value *value,
                                      bool keep);
CN_PRIVATE cnum_status cn_round_to_exact(cnum_value *out, bool *is_exact, cnum_env env,
                                         cnum_type to, const cnum_value *value, bool keep);

// The same for a whole number.
CN_PRIVATE cnum_status cn_store_whole(cnum_value *out, cnum_type to, const cn_big *n, bool keep);

// Any number, rounded to a float format.
CN_PRIVATE cnum_status cn_round_number(cn_float *x, cnum_env env, cnum_type to,
                                       const cnum_value *value);

// Any finite number in lowest terms. The results may be views of `holder`, which starts as zero.
CN_PRIVATE cnum_status cn_exact_ratio(cn_big *numerator, cn_big *denominator, cnum_value *holder,
                                      const cnum_value *value);

CN_PRIVATE cnum_status cn_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value);

#endif
