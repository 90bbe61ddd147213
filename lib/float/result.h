// What the kernel gives, and its results at the ends of a format's range.

#ifndef CN_FLOAT_RESULT_H
#define CN_FLOAT_RESULT_H

#include "core/environment.h"
#include "float/bits.h"

// An encoding, and what making it raised. `side` is 0 unless a policy takes it for an overflow:
// then it is the sign of an infinity from finite operands, or unordered for a NaN from operands
// that are not NaN.
typedef struct {
    cn_words bits;
    cnum_exceptions raised;
    cnum_order side;
} cn_encoded;

CN_INLINE cn_encoded cn_exactly(cn_words bits) {
    return (cn_encoded){bits, 0, 0};
}

CN_INLINE cnum_order cn_side_of_sign(bool negative) {
    return 1 - 2 * (cnum_order)negative;
}

// An infinite result, as the environment and the format have it.
CN_INLINE cn_words cn_infinite_result(cn_format f, cnum_env env, bool negative) {
    return (env & CNUM_ENV_SATURATE) != 0 ? cn_greatest(f, negative) : cn_infinity(f, negative);
}

CN_INLINE cn_encoded cn_overflow(cn_format f, cnum_env env, bool negative) {
    bool grows = cn_rounds_up(cn_direction_in(env), negative, 1, UINT64_MAX);
    return (cn_encoded){grows ? cn_infinite_result(f, env, negative) : cn_greatest(f, negative),
                        CN_OVERFLOWED, cn_side_of_sign(negative)};
}

// A rounded number that did not overflow. Whether it is tiny cannot be predicted in a small format.
CN_INLINE cn_encoded cn_rounded(cn_format f, cnum_env env, bool negative, cn_words ordinal,
                                bool is_inexact, bool is_tiny) {
    if (CN_UNLIKELY((env & CNUM_ENV_FLUSH_RESULTS) != 0) && is_tiny) {
        return (cn_encoded){cn_zero(f, negative), cn_raised_by_flushing(env), 0};
    }
    cnum_exceptions if_inexact = CNUM_RAISED_INEXACT | is_tiny * CNUM_RAISED_UNDERFLOW;
    return (cn_encoded){cn_from_ordinal(f, negative, ordinal), if_inexact * is_inexact, 0};
}

#endif
