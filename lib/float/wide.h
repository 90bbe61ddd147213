// The four operators on an fN of over 128 bits, where nothing is unusual. MPFR then rounds to the
// format by itself, and the significands need only a shift on their way in and out.

#ifndef CN_FLOAT_WIDE_H
#define CN_FLOAT_WIDE_H

#include "float/float.h"

// The encoding of the result, rounded to nearest. Returns false for another operation, and unless
// the result is normal and each operand is a normal number of this type or a small literal.
CN_PRIVATE bool cn_wide_float_apply(mp_limb_t result[CN_FLOAT_LIMBS], cnum_op op, cnum_type type,
                                    const cnum_value *a, const cnum_value *b);

#endif
