// The encoding of a float of up to 128 bits, in one or two words: its fields, its class, its
// special values and its order.
//
// An fN is a constant wherever this is compiled. A small format may also be read from its row at
// run time. In every format, the sign and the exponent lie in the top word.

#ifndef CN_FLOAT_BITS_H
#define CN_FLOAT_BITS_H

#include "core/value.h"

// The format of a float of this form and type.
CN_INLINE cn_format cn_format_in(uint32_t form, cnum_type type) {
    static const cnum_type types[] = {CNUM_F16, CNUM_F32, CNUM_F64, CNUM_F80, CNUM_F128};
    return form == CN_FORM_MINIFLOAT ? cn_small_format(type)
                                     : cn_format_of(types[form - CN_FORM_F16]);
}

CN_INLINE int cn_count_of(cn_format f) {
    return f.is_small ? 1 : (int)(f.width + 63) / 64;
}

// A constant that is at least the precision.
CN_INLINE uint32_t cn_most_precision(cn_format f) {
    return f.is_small ? CN_MOST_SMALL_PRECISION : f.precision;
}

CN_INLINE cn_words cn_bit_at(cn_format f, uint32_t index) {
    return cn_words_left(cn_count_of(f), cn_words_of(1), index);
}

// ---- Fields

CN_INLINE uint64_t cn_sign_mask(cn_format f) {
    return UINT64_C(1) << (f.width - 1) % 64;
}

CN_INLINE bool cn_is_negative(cn_format f, cn_words a) {
    return (a.at[cn_count_of(f) - 1] >> (f.width - 1) % 64 & 1) != 0;
}

CN_INLINE cn_words cn_flip_sign(cn_format f, cn_words a, bool flips) {
    a.at[cn_count_of(f) - 1] ^= (uint64_t)flips << (f.width - 1) % 64;
    return a;
}

CN_INLINE cn_words cn_unsigned(cn_format f, cn_words a) {
    a.at[cn_count_of(f) - 1] &= cn_sign_mask(f) - 1;
    return a;
}

CN_INLINE uint32_t cn_top_field(cn_format f) {
    return (uint32_t)cn_mask(f.exponent_bits);
}

CN_INLINE uint32_t cn_exponent_field(cn_format f, cn_words a) {
    return (uint32_t)(a.at[cn_count_of(f) - 1] >> cn_stored_bits(f) % 64) & cn_top_field(f);
}

// The bits below the leading one, moved up to just below the top of the words, and `leading` there.
CN_INLINE cn_words cn_significand(cn_format f, cn_words a, bool leading) {
    int count = cn_count_of(f);
    a = cn_words_left(count, a, 64 * (uint32_t)count - f.precision);
    a.at[count - 1] = (a.at[count - 1] | CN_TOP_BIT) ^ (uint64_t)!leading << 63;
    return a;
}

// An f80 whose leading bit is not what its exponent implies: a pseudo-denormal, or else invalid.
CN_INLINE bool cn_is_irregular(cn_format f, cn_words a) {
    return cn_shows_leading_bit(f) && (a.at[0] >= CN_TOP_BIT) == (cn_exponent_field(f, a) == 0);
}

// A pseudo-denormal as the normal number of its value. Anything else stays as it is.
CN_INLINE cn_words cn_canonical(cn_format f, cn_words a) {
    if (cn_shows_leading_bit(f)) {
        a.at[1] |= (uint64_t)(cn_exponent_field(f, a) == 0) & a.at[0] >> 63;
    }
    return a;
}

// ---- Making one

// From its place among the format's magnitudes, which is the encoding but for f80's leading bit.
CN_INLINE cn_words cn_from_ordinal(cn_format f, bool negative, cn_words n) {
    if (cn_shows_leading_bit(f)) {
        uint64_t field = cn_funnel_left(n.at[1], n.at[0], 1);
        n = (cn_words){{n.at[0] | (uint64_t)(field != 0) << 63, field}};
    }
    return cn_flip_sign(f, n, negative & (cn_has(f, CN_HAS_NEGATIVE_ZERO) | (n.at[0] != 0)));
}

CN_INLINE cn_words cn_ordinal(cn_format f, cn_words a) {
    a = cn_unsigned(f, cn_canonical(f, a));
    return cn_shows_leading_bit(f)
               ? (cn_words){{(a.at[0] & ~CN_TOP_BIT) | a.at[1] << 63, a.at[1] >> 1}}
               : a;
}

// The ordinal at which an exponent field begins.
CN_INLINE cn_words cn_first_with(cn_format f, uint32_t field) {
    uint32_t places = f.precision - 1;
    uint64_t moved = (uint64_t)field << places % 64;
    return !f.is_small && places >= 64 ? (cn_words){{0, moved}}
                                       : (cn_words){{moved, (uint64_t)field >> (64 - places) % 64}};
}

CN_INLINE cn_words cn_greatest_ordinal(cn_format f) {
    cn_words next = cn_first_with(f, cn_top_field(f));
    return f.is_small ? cn_words_of(f.greatest_bits)
                      : (cn_words){{next.at[0] - 1, next.at[1] - (next.at[0] == 0)}};
}

CN_INLINE cn_words cn_zero(cn_format f, bool negative) {
    return cn_from_ordinal(f, negative, cn_words_of(0));
}

CN_INLINE cn_words cn_greatest(cn_format f, bool negative) {
    return cn_from_ordinal(f, negative, cn_greatest_ordinal(f));
}

// Or what stands in for it: the NaN that follows the greatest value, or else that value itself.
CN_INLINE cn_words cn_infinity(cn_format f, bool negative) {
    if (f.is_small) {
        return cn_words_of((f.greatest_bits + cn_has(f, CN_HAS_NAN)) | (uint64_t)negative
                                                                           << (f.width - 1));
    }
    return cn_from_ordinal(f, negative, cn_first_with(f, cn_top_field(f)));
}

// The quiet NaN with the sign and payload of `a`, in a format that has NaNs.
CN_INLINE cn_words cn_quieted(cn_format f, cn_words a) {
    int count = cn_count_of(f);
    cn_words quiet = cn_has(f, CN_HAS_INFINITY) ? cn_bit_at(f, f.precision - 2) : cn_words_of(0);
    return cn_words_or(count, a, cn_words_or(count, cn_infinity(f, false), quiet));
}

// ---- Classes

// False for a pseudo-denormal, which is normal once it is canonical.
CN_INLINE bool cn_is_normal(cn_format f, cn_words a) {
    if (f.is_small) {
        uint64_t first = cn_first_with(f, 1).at[0];
        return cn_unsigned(f, a).at[0] - first <= f.greatest_bits - first;
    }
    return cn_exponent_field(f, a) - 1 < cn_top_field(f) - 1 &&
           (!cn_shows_leading_bit(f) || a.at[0] >= CN_TOP_BIT);
}

// What the kernel takes with no more ado: a normal number, and in a small format also a subnormal
// one, since there it is common.
CN_INLINE bool cn_is_usual(cn_format f, cn_words a) {
    return f.is_small ? cn_unsigned(f, a).at[0] - 1 < f.greatest_bits : cn_is_normal(f, a);
}

// Of a float that is no NaN.
CN_INLINE bool cn_is_zero(cn_format f, cn_words a) {
    return cn_words_any(cn_count_of(f), cn_unsigned(f, a)) == 0;
}

CN_INLINE bool cn_is_invalid(cn_format f, cn_words a) {
    return cn_is_irregular(f, a) && cn_exponent_field(f, a) != 0;
}

CN_INLINE bool cn_is_nan(cn_format f, cn_words a) {
    if (f.is_small) {
        return cn_unsigned(f, a).at[0] > f.greatest_bits + cn_has(f, CN_HAS_INFINITY) ||
               (!cn_has(f, CN_HAS_NEGATIVE_ZERO) && a.at[0] == cn_sign_mask(f));
    }
    return cn_words_less(cn_count_of(f), cn_infinity(f, false), cn_unsigned(f, a)) ||
           cn_is_invalid(f, a);
}

CN_INLINE bool cn_is_finite(cn_format f, cn_words a) {
    return f.is_small ? cn_unsigned(f, a).at[0] <= f.greatest_bits && !cn_is_nan(f, a)
                      : cn_exponent_field(f, a) != cn_top_field(f) && !cn_is_invalid(f, a);
}

CN_INLINE cnum_class cn_classify(cn_format f, cn_words a) {
    if (CN_LIKELY(cn_is_usual(f, a))) {
        return f.is_small ? CNUM_CLASS_SUBNORMAL + cn_is_normal(f, a) : CNUM_CLASS_NORMAL;
    }
    if (!cn_has(f, CN_HAS_INFINITY)) {
        return cn_is_nan(f, a) ? CNUM_CLASS_QUIET_NAN : CNUM_CLASS_ZERO;
    }
    if (cn_is_irregular(f, a)) {
        return cn_exponent_field(f, a) == 0 ? CNUM_CLASS_NORMAL : CNUM_CLASS_SIGNALING_NAN;
    }
    cn_words fraction = cn_significand(f, a, false);
    bool has_fraction = cn_words_any(cn_count_of(f), fraction) != 0;
    if (cn_exponent_field(f, a) == 0) {
        return has_fraction ? CNUM_CLASS_SUBNORMAL : CNUM_CLASS_ZERO;
    }
    return !has_fraction                                ? CNUM_CLASS_INFINITE
           : fraction.at[cn_count_of(f) - 1] >> 62 != 0 ? CNUM_CLASS_QUIET_NAN
                                                        : CNUM_CLASS_SIGNALING_NAN;
}

// ---- Order

// An unsigned number that rises with the float, which is no NaN. It has -0 just below +0.
CN_INLINE cn_words cn_rank(cn_format f, cn_words a) {
    int count = cn_count_of(f);
    cn_words rank =
        cn_words_flip(count, cn_unsigned(f, cn_canonical(f, a)), cn_ones_if(cn_is_negative(f, a)));
    rank.at[count - 1] ^= CN_TOP_BIT;
    return rank;
}

CN_INLINE cnum_order cn_order_of_floats(cn_format f, cn_words a, cn_words b) {
    int count = cn_count_of(f);
    if (CN_UNLIKELY(cn_is_nan(f, a) || cn_is_nan(f, b))) {
        return CNUM_ORDER_UNORDERED;
    }
    if (CN_UNLIKELY(cn_is_zero(f, cn_words_or(count, a, b)))) {
        return CNUM_ORDER_EQUAL;
    }
    cn_words x = cn_rank(f, a);
    cn_words y = cn_rank(f, b);
    return (cnum_order)cn_words_less(count, y, x) - (cnum_order)cn_words_less(count, x, y);
}

// The neighbour of a float that is no NaN, or a NaN after infinity. Neighbours of one sign have
// neighbouring ordinals.
CN_INLINE cn_words cn_neighbour(cn_format f, cn_words a, bool up) {
    int count = cn_count_of(f);
    if (CN_UNLIKELY(cn_is_zero(f, a))) {
        return cn_from_ordinal(f, !up, cn_words_of(1));
    }
    bool negative = cn_is_negative(f, a);
    uint64_t shrinks = cn_ones_if(negative == up);
    return cn_from_ordinal(
        f, negative, cn_words_add(count, cn_ordinal(f, a), cn_words_filled(shrinks | 1, shrinks)));
}

#endif
