// A finite float taken apart, and the one routine of the kernel that rounds and encodes it.
//
// A lowest bit that stands for everything dropped is called sticky. It rounds correctly as long as
// it stays below the half-way bit, and every format leaves at least 11 bits below its last place.

#ifndef CN_FLOAT_PARTS_H
#define CN_FLOAT_PARTS_H

#include "float/bits.h"

// significand / 2^(64 * count - 1) * 2^exponent. The significand's top bit is set.
typedef struct {
    bool negative;
    int32_t exponent;
    cn_words significand;
} cn_parts;

// An encoding, and whether a policy takes it for an overflow: an infinity from finite operands, or
// a NaN from operands that are not NaN.
typedef struct {
    cn_words bits;
    bool overflow;
} cn_encoded;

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
    return (cn_parts){cn_is_negative(f, a), (int32_t)cn_field(f, a) - cn_bias(f),
                      cn_significand(f, a, true)};
}

// A finite float that is canonical, and not zero.
CN_INLINE cn_parts cn_unpack(cn_format f, cn_words a) {
    if (CN_UNLIKELY(cn_field(f, a) == 0)) {
        return cn_normalize(cn_count_of(f), (cn_parts){cn_is_negative(f, a), 1 - cn_bias(f),
                                                       cn_significand(f, a, false)});
    }
    return cn_unpack_normal(f, a);
}

// ---- Rounding

// Whether a magnitude grows, from its last bit and the fraction of a last place that is dropped.
CN_INLINE bool cn_rounds_up(cn_direction direction, bool negative, uint64_t kept,
                            uint64_t dropped) {
    switch (direction) {
    case CN_TIES_TO_EVEN: return (dropped | (kept & 1)) > CN_TOP_BIT;
    case CN_TIES_AWAY: return dropped >= CN_TOP_BIT;
    case CN_DOWN: return (dropped != 0) & negative;
    case CN_UP: return (dropped != 0) & !negative;
    default: return false;
    }
}

// The exponent is in range, and a subnormal's significand has been shifted down.
CN_INLINE cn_words cn_pack(cn_format f, cn_parts x) {
    int count = cn_count_of(f);
    uint32_t spare = 64 * (uint32_t)count - f.precision; // no format has more than 64
    cn_words kept = cn_words_right(count, x.significand, spare, 0);
    bool grows =
        cn_rounds_up(CN_TIES_TO_EVEN, x.negative, kept.at[0], x.significand.at[0] << (64 - spare));
    // The leading bit adds the 1 that the field lacks. So does a carry out of the significand, up
    // to infinity.
    cn_words head = cn_first_with(f, (uint32_t)(x.exponent + cn_bias(f) - 1));
    head.at[0] += grows;
    return cn_from_ordinal(f, x.negative, cn_words_add(count, head, kept));
}

// To nearest, ties to even. Every operation and conversion of the kernel ends here.
CN_INLINE cn_encoded cn_round(cn_format f, cn_parts x) {
    int32_t least = 1 - cn_bias(f);
    if (CN_LIKELY((uint32_t)(x.exponent - least) < (uint32_t)(cn_bias(f) - least))) {
        return (cn_encoded){cn_pack(f, x), false};
    }
    if (x.exponent > cn_bias(f)) {
        return (cn_encoded){cn_infinity(f, x.negative), true};
    }
    if (x.exponent < least) {
        x.significand =
            cn_shift_sticky(cn_count_of(f), x.significand, (uint32_t)(least - x.exponent));
        x.exponent = least;
    }
    cn_words bits = cn_pack(f, x);
    return (cn_encoded){bits, cn_field(f, bits) == cn_top_field(f)};
}

// Whether a number is beyond the greatest finite one, even if it rounds to that.
CN_INLINE bool cn_is_out_of_range(cn_format f, cn_parts x) {
    cn_parts greatest = cn_unpack_normal(f, cn_greatest(f, false));
    return CN_UNLIKELY(x.exponent >= greatest.exponent) &&
           (x.exponent > greatest.exponent ||
            cn_words_less(cn_count_of(f), greatest.significand, x.significand));
}

#endif
