// iN and uN of up to 1024 bits, beyond the kernel's 256: the arithmetic and bit operators, on GMP.
// They work on the two's complement as it is, and do not branch on signs.

#ifndef CN_INTEGER_LIMBS_H
#define CN_INTEGER_LIMBS_H

#include "core/value.h"

enum { CN_QUICK_LIMBS = 1024 / CN_LIMB_BITS };

// Leaves the wrapped result in `result`, which may be an operand. Returns false, and stores
// nothing, for what it leaves to the general path: other operations, a divisor of 0 or -1, and
// products, of which that path multiplies only the limbs that are significant.
CN_PRIVATE bool cn_limbs_apply(mp_limb_t *result, bool *overflow, cnum_op op, cnum_type type,
                               const mp_limb_t *a, const mp_limb_t *b);

#endif
