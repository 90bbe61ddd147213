// Which way each operation rounds, and which operations divide.

#ifndef CN_CORE_DIRECTION_H
#define CN_CORE_DIRECTION_H

#include "core/word.h"

// How a number becomes a whole one, or a float. The first six have the numbers of a cnum_env.
typedef enum {
    CN_TIES_TO_EVEN = CNUM_ENV_NEAREST_EVEN,
    CN_TOWARD_ZERO = CNUM_ENV_TOWARD_ZERO,
    CN_DOWN = CNUM_ENV_DOWN,
    CN_UP = CNUM_ENV_UP,
    CN_TIES_AWAY = CNUM_ENV_NEAREST_AWAY,
    CN_TO_ODD = CNUM_ENV_TO_ODD,
    CN_EUCLIDEAN // of a quotient, so that the remainder is not negative
} cn_direction;

// For one of the first six: the most that may be dropped from a magnitude without it growing, as a
// fraction of its last place. From a positive even one, a positive odd one, and then two negatives.
CN_INLINE const uint64_t *cn_most_dropped(cn_direction direction) {
    static const uint64_t most[][4] = {
        [CN_TIES_TO_EVEN] = {CN_TOP_BIT, CN_TOP_BIT - 1, CN_TOP_BIT, CN_TOP_BIT - 1},
        [CN_TOWARD_ZERO] = {UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX},
        [CN_DOWN] = {UINT64_MAX, UINT64_MAX, 0, 0},
        [CN_UP] = {0, 0, UINT64_MAX, UINT64_MAX},
        [CN_TIES_AWAY] = {CN_TOP_BIT - 1, CN_TOP_BIT - 1, CN_TOP_BIT - 1, CN_TOP_BIT - 1},
        [CN_TO_ODD] = {0, UINT64_MAX, 0, UINT64_MAX},
    };
    return most[direction];
}

// Whether a magnitude grows, from its sign, its last bit, and the fraction that is dropped.
CN_INLINE bool cn_rounds_up(cn_direction direction, bool negative, uint64_t kept,
                            uint64_t dropped) {
    const uint64_t *row = cn_most_dropped(direction);
    if (!__builtin_constant_p(direction)) {
        return dropped > row[2 * (uint64_t)negative + (kept & 1)];
    }
    // The same in forms that a compiler can fold.
    return direction == CN_TIES_TO_EVEN
               ? (dropped | (kept & 1)) > CN_TOP_BIT
               : dropped > (row[0] ^ ((row[0] ^ row[1]) & cn_ones_if(kept & 1)) ^
                            ((row[0] ^ row[2]) & cn_ones_if(negative)));
}

// The direction of a division, remainder or rounding operation.
CN_INLINE cn_direction cn_direction_of(cnum_op op) {
    switch (op) {
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_FLOOR: return CN_DOWN;
    case CNUM_OP_DIV_CEIL:
    case CNUM_OP_CEIL: return CN_UP;
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID: return CN_EUCLIDEAN;
    case CNUM_OP_REMAINDER:
    case CNUM_OP_RINT:
    case CNUM_OP_ROUND_EVEN: return CN_TIES_TO_EVEN;
    case CNUM_OP_ROUND_AWAY: return CN_TIES_AWAY;
    default: return CN_TOWARD_ZERO;
    }
}

CN_INLINE bool cn_is_quotient(cnum_op op) {
    return op == CNUM_OP_DIV || op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_DIV_EUCLID ||
           op == CNUM_OP_DIV_CEIL;
}

CN_INLINE bool cn_is_remainder(cnum_op op) {
    return op == CNUM_OP_MOD || op == CNUM_OP_MOD_FLOOR || op == CNUM_OP_MOD_EUCLID ||
           op == CNUM_OP_FMOD || op == CNUM_OP_REMAINDER || op == CNUM_OP_FMOD_FLOOR;
}

CN_INLINE bool cn_is_division(cnum_op op) {
    return cn_is_quotient(op) || cn_is_remainder(op);
}

// For the rotations and the funnel shifts.
CN_INLINE bool cn_funnels_left(cnum_op op) {
    return op == CNUM_OP_ROTL || op == CNUM_OP_FSHL;
}

// For the least and the greatest of two.
CN_INLINE bool cn_wants_less(cnum_op op) {
    return op == CNUM_OP_MIN || op == CNUM_OP_MIN_NUMBER;
}

#endif
