// The parts of a cnum_env.

#ifndef CN_CORE_ENVIRONMENT_H
#define CN_CORE_ENVIRONMENT_H

#include "core/direction.h"

enum {
    CN_DEFAULT_ENV = 0,
    CN_ENV_DIRECTION = 0x7,
    CN_ENV_TARGET = 0x300,
    CN_ENV_BITS = 0x3F7,
    // The options that can change a result which needs no rounding.
    CN_ENV_MEDDLES = CNUM_ENV_FLUSH_OPERANDS | CNUM_ENV_FLUSH_RESULTS | CNUM_ENV_SATURATE,

    CN_OVERFLOWED = CNUM_RAISED_OVERFLOW | CNUM_RAISED_INEXACT,
    CN_UNDERFLOWED = CNUM_RAISED_UNDERFLOW | CNUM_RAISED_INEXACT
};

// The directions end at 5, so adding 2 to a made-up one carries into a bit that is not in use.
CN_INLINE bool cn_is_env(cnum_env env) {
    return ((env | (env + 2)) & ~(cnum_env)CN_ENV_BITS) == 0;
}

CN_INLINE cn_direction cn_direction_in(cnum_env env) {
    return (cn_direction)(env & CN_ENV_DIRECTION);
}

CN_INLINE cnum_env cn_target_in(cnum_env env) {
    return env & CN_ENV_TARGET;
}

CN_INLINE bool cn_is_tiny_before_rounding(cnum_env env) {
    return (env & CNUM_ENV_TINY_BEFORE_ROUNDING) != 0 || cn_target_in(env) == CNUM_ENV_ARM;
}

// What a tiny result raises when it is flushed.
CN_INLINE cnum_exceptions cn_raised_by_flushing(cnum_env env) {
    return cn_target_in(env) == CNUM_ENV_ARM ? CNUM_RAISED_UNDERFLOW : CN_UNDERFLOWED;
}

// The sign of an exact zero sum of opposite signs.
CN_INLINE bool cn_cancels_to_negative(cnum_env env) {
    return cn_direction_in(env) == CN_DOWN;
}

#endif
