// Which way each operation rounds, and which operations divide.

#ifndef CN_CORE_DIRECTION_H
#define CN_CORE_DIRECTION_H

#include "core/base.h"

// How a quotient becomes a whole number.
typedef enum {
    CN_TOWARD_ZERO,
    CN_DOWN,
    CN_UP,
    CN_EUCLIDEAN, // so that the remainder is not negative
    CN_TIES_TO_EVEN,
    CN_TIES_AWAY
} cn_direction;

// The direction of a division, remainder or rounding operation.
CN_INLINE cn_direction cn_direction_of(cnum_op op) {
    switch (op) {
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_FLOOR: return CN_DOWN;
    case CNUM_OP_CEIL: return CN_UP;
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID: return CN_EUCLIDEAN;
    case CNUM_OP_REMAINDER:
    case CNUM_OP_ROUND_EVEN: return CN_TIES_TO_EVEN;
    case CNUM_OP_ROUND_AWAY: return CN_TIES_AWAY;
    default: return CN_TOWARD_ZERO;
    }
}

CN_INLINE bool cn_is_quotient(cnum_op op) {
    return op == CNUM_OP_DIV || op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_DIV_EUCLID;
}

CN_INLINE bool cn_is_remainder(cnum_op op) {
    return op == CNUM_OP_MOD || op == CNUM_OP_MOD_FLOOR || op == CNUM_OP_MOD_EUCLID ||
           op == CNUM_OP_FMOD || op == CNUM_OP_REMAINDER;
}

CN_INLINE bool cn_is_division(cnum_op op) {
    return cn_is_quotient(op) || cn_is_remainder(op);
}

// For the least and the greatest of two.
CN_INLINE bool cn_wants_less(cnum_op op) {
    return op == CNUM_OP_MIN || op == CNUM_OP_MIN_NUMBER;
}

#endif
