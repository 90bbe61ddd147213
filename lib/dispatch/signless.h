// What the two paths of cnum_fold_signless share: which flags each operation takes.

#ifndef CN_DISPATCH_SIGNLESS_H
#define CN_DISPATCH_SIGNLESS_H

#include "ops/operate.h"

enum { CN_NO_WRAP = CNUM_SIGNLESS_NSW | CNUM_SIGNLESS_NUW };

// Of any operation but a conversion.
CN_INLINE uint32_t cn_signless_flags_of(cnum_op op) {
    uint32_t flags = CNUM_SIGNLESS_UNSIGNED;
    cn_shape shape = cn_row_of(op).shape;
    if (shape == CN_SHIFT || shape == CN_ROTATION || shape == CN_FUNNEL) {
        flags |= CNUM_SIGNLESS_MODULO;
    }
    switch (op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB:
    case CNUM_OP_MUL:
    case CNUM_OP_NEG:
    case CNUM_OP_ABS:
    case CNUM_OP_POW:
    case CNUM_OP_GCD:
    case CNUM_OP_SHL:
    case CNUM_OP_MUL_POW2: return flags | CN_NO_WRAP | CNUM_SIGNLESS_SATURATE;
    case CNUM_OP_SHR:
    case CNUM_OP_OR: return flags | CNUM_SIGNLESS_EXACT;
    default: return cn_is_quotient(op) ? flags | CNUM_SIGNLESS_EXACT : flags;
    }
}

CN_INLINE bool cn_reads_signed(uint32_t flags) {
    return (flags & CNUM_SIGNLESS_UNSIGNED) == 0;
}

// A path has the entry point's own parameters, so that one reaches the next by a jump.
typedef cnum_status cn_signless_path(cnum_value *out, cnum_op op, uint32_t flags,
                                     const cnum_value *a, const cnum_value *b, const cnum_value *c);

// The general path, which checks everything.
CN_PRIVATE cn_signless_path cn_signless_any;

#endif
