// iN and uN of up to 1024 bits, beyond the kernel's 256: the arithmetic and bit operators, on GMP.
// They work on the two's complement as it is, and do not branch on signs.

#ifndef CN_INTEGER_LIMBS_H
#define CN_INTEGER_LIMBS_H

#include "core/value.h"

enum { CN_QUICK_LIMBS = 1024 / CN_LIMB_BITS };

// Products are left to the general path, which multiplies only the limbs that are significant.
CN_INLINE bool cn_limbs_have(cnum_op op) {
    return op == CNUM_OP_ADD || op == CNUM_OP_SUB || op == CNUM_OP_NEG || op == CNUM_OP_DIV ||
           op == CNUM_OP_MOD || op == CNUM_OP_AND || op == CNUM_OP_OR || op == CNUM_OP_XOR;
}

// Leaves the wrapped result in `result`, which may be an operand. Returns false, and stores
// nothing, for a divisor of 0 or -1.
CN_PRIVATE bool cn_limbs_apply(mp_limb_t *result, bool *overflow, cnum_op op, cnum_type type,
                               const mp_limb_t *a, const mp_limb_t *b);

#endif
