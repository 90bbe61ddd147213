// A finite float taken apart, and the one routine of the kernel that rounds and encodes it.
//
// A lowest bit that stands for everything dropped is called sticky. It rounds correctly as long as
// it stays below the half-way bit, and every format leaves at least 11 bits below its last place.

#ifndef CN_FLOAT_PARTS_H
#define CN_FLOAT_PARTS_H

#include "float/small.h"

// significand / 2^(64 * count - 1) * 2^exponent. The significand's top bit is set.
typedef struct {
    bool negative;
    int32_t exponent;
    cn_words significand;
} cn_parts;

// A right shift by any number of places, of a number that is not zero.
CN_INLINE cn_words cn_shift_sticky(int count, cn_words a, uint32_t places) {
    uint32_t most = 64 * (uint32_t)count - 1;
    places = places < most ? places : most;
    if (count == 1) {
        return cn_words_of(a.at[0] >> places | ((uint32_t)cn_ctz(a.at[0]) < places));
    }
    uint64_t lost = cn_funnel_right(a.at[0], 0, places & 63);
    a = cn_words_short_right(count, a, places & 63, 0);
    CN_EACH_WORD(i, (count + 1) / 2) {
        uint64_t moves = cn_ones_if((places >> (6 + i) & 1) != 0);
        lost |= cn_words_any(i + 1, a) & moves;
        a = cn_words_select(count, moves, cn_words_move(count, a, -(i + 1), 0), a);
    }
    a.at[0] |= lost != 0;
    return a;
}

// The significand is not zero, and most often has a bit in its top word.
CN_INLINE cn_parts cn_normalize(int count, cn_parts x) {
    while (count > 1 && CN_UNLIKELY(x.significand.at[count - 1] == 0)) {
        x = (cn_parts){x.negative, x.exponent - 64, cn_words_move(count, x.significand, 1, 0)};
    }
    int zeros = cn_clz(x.significand.at[count - 1]);
    return (cn_parts){x.negative, x.exponent - zeros,
                      cn_words_short_left(count, x.significand, (uint32_t)zeros)};
}

// The same for a significand that is at most one place short, without counting its zeros.
CN_INLINE cn_parts cn_normalize_one(int count, cn_parts x) {
    uint64_t is_short = ~cn_spread_top(x.significand.at[count - 1]);
    return (cn_parts){
        x.negative, x.exponent + (int32_t)is_short,
        cn_words_add(count, x.significand, cn_words_keep(count, x.significand, is_short))};
}

// A whole number that is not zero.
CN_INLINE cn_parts cn_parts_of_integer(int count, bool negative, cn_words magnitude) {
    uint32_t length = cn_words_bit_length(count, magnitude);
    return (cn_parts){negative, (int32_t)length - 1,
                      cn_words_left(count, magnitude, 64 * (uint32_t)count - length)};
}

// From `from` words to `to` words.
CN_INLINE cn_parts cn_resize(int from, int to, cn_parts x) {
    uint64_t dropped = from > to ? cn_words_any(from - to, x.significand) : 0;
    x.significand =
        cn_words_move(CN_MAX_WORDS, cn_words_extend(from, x.significand, 0), to - from, 0);
    x.significand.at[0] |= dropped != 0;
    return x;
}

// ---- Unpacking

CN_INLINE cn_parts cn_unpack_normal(cn_format f, cn_words a) {
    return (cn_parts){cn_is_negative(f, a), (int32_t)cn_exponent_field(f, a) - f.bias,
                      cn_significand(f, a, true)};
}

// A finite float that is canonical, and not zero. A small one takes no branch.
CN_INLINE cn_parts cn_unpack(cn_format f, cn_words a) {
    bool is_subnormal = cn_exponent_field(f, a) == 0;
    if (f.is_small || CN_UNLIKELY(is_subnormal)) {
        return cn_normalize(cn_count_of(f),
                            (cn_parts){cn_is_negative(f, a),
                                       (int32_t)cn_exponent_field(f, a) + is_subnormal - f.bias,
                                       cn_significand(f, a, !is_subnormal)});
    }
    return cn_unpack_normal(f, a);
}

CN_INLINE bool cn_is_usual_in(cn_format f, cnum_env env, cn_words a) {
    return f.is_small && (env & CNUM_ENV_FLUSH_OPERANDS) != 0 ? cn_is_normal(f, a)
                                                              : cn_is_usual(f, a);
}

// One that is usual.
CN_INLINE cn_parts cn_unpack_usual(cn_format f, cn_words a) {
    return f.is_small ? cn_unpack(f, a) : cn_unpack_normal(f, a);
}

// ---- Rounding

// The fraction of a last place that a significand has below its precision. No format has more than
// 64 bits there.
CN_INLINE uint64_t cn_dropped(cn_format f, cn_parts x) {
    return x.significand.at[0] << f.precision % 64;
}

// The ordinal of a number whose exponent is at least the least normal one. A subnormal's
// significand has been shifted down.
CN_INLINE cn_words cn_round_ordinal(cn_format f, cnum_env env, cn_parts x) {
    int count = cn_count_of(f);
    cn_words kept = cn_words_right(count, x.significand, 64 * (uint32_t)count - f.precision, 0);
    // The leading bit adds the 1 that the field lacks. So does a carry out of the significand.
    cn_words head = cn_first_with(f, (uint32_t)(x.exponent + f.bias - 1));
    head.at[0] += cn_rounds_up(cn_direction_in(env), x.negative, kept.at[0], cn_dropped(f, x));
    return cn_words_add(count, head, kept);
}

// Whether a number in the binade below the least normal one rounds out of it at full precision.
CN_INLINE bool cn_escapes_tininess(cn_format f, cnum_env env, cn_parts x) {
    x.exponent++;
    return x.exponent == 1 - f.bias && !cn_is_tiny_before_rounding(env) &&
           !cn_words_less(cn_count_of(f), cn_round_ordinal(f, env, x), cn_first_with(f, 2));
}

// Every operation and conversion of the kernel ends here, or for a small format in cn_round_small.
CN_INLINE cn_encoded cn_round(cn_format f, cnum_env env, cn_parts x) {
    if (f.is_small) {
        uint64_t units = x.significand.at[0] >> 2 | (x.significand.at[0] % 4 != 0);
        return cn_round_small(
            f, env, (cn_scaled){x.negative, units, x.exponent - 61 - cn_least_exponent(f)});
    }
    int count = cn_count_of(f);
    int32_t least = 1 - f.bias;
    if (CN_LIKELY((uint32_t)(x.exponent - least) < (uint32_t)(f.bias - least))) {
        return cn_rounded(f, env, x.negative, cn_round_ordinal(f, env, x), cn_dropped(f, x) != 0,
                          false);
    }
    bool is_tiny = x.exponent < least && !cn_escapes_tininess(f, env, x);
    if (x.exponent < least) {
        x = (cn_parts){x.negative, least,
                       cn_shift_sticky(count, x.significand, (uint32_t)(least - x.exponent))};
    }
    cn_words ordinal = cn_round_ordinal(f, env, x);
    return x.exponent > f.bias || cn_words_less(count, cn_greatest_ordinal(f), ordinal)
               ? cn_overflow(f, env, x.negative)
               : cn_rounded(f, env, x.negative, ordinal, cn_dropped(f, x) != 0, is_tiny);
}

// Whether a number is beyond the greatest finite one, even if it rounds to that.
CN_INLINE bool cn_is_out_of_range(cn_format f, cn_parts x) {
    cn_parts greatest = cn_unpack_normal(f, cn_greatest(f, false));
    return CN_UNLIKELY(x.exponent >= greatest.exponent) &&
           (x.exponent > greatest.exponent ||
            cn_words_less(cn_count_of(f), greatest.significand, x.significand));
}

#endif
