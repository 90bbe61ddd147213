// The three quotients and remainders of the integer kernel.

#ifndef CN_INTEGER_DIVISION_H
#define CN_INTEGER_DIVISION_H

#include "integer/kernel.h"

typedef struct {
    cn_words quotient, remainder;
} cn_division;

// Two words by two, with a single branch on their sizes.
CN_INLINE cn_division cn_divide_pairs(cn_words a, cn_words b) {
    uint64_t rest;
    if (b.at[1] == 0) {
        uint64_t low = cn_divide_wide(&rest, (cn_wide){a.at[0], a.at[1] % b.at[0]}, b.at[0]);
        return (cn_division){{{low, a.at[1] / b.at[0]}}, cn_words_of(rest)};
    }
    // Dividing by the divisor's top 64 bits gives the quotient, or one more than that.
    uint32_t zeros = (uint32_t)cn_clz(b.at[1]);
    cn_words half = cn_words_short_right(2, a, 1, 0);
    uint64_t quotient = cn_divide_wide(&rest, (cn_wide){half.at[0], half.at[1]},
                                       cn_funnel_left(b.at[1], b.at[0], zeros)) >>
                        (63 - zeros);
    quotient -= quotient != 0;
    uint64_t carry = 0;
    cn_words remainder = cn_words_subtract(2, a, cn_words_scale(2, b, quotient, &carry));
    uint64_t is_short = cn_ones_if(!cn_words_less(2, remainder, b));
    return (cn_division){cn_words_of(quotient - is_short),
                         cn_words_subtract(2, remainder, cn_words_keep(2, b, is_short))};
}

// How many of the limbs are significant.
CN_INLINE mp_size_t cn_significant_limbs(const mp_limb_t *a, mp_size_t count) {
    mp_size_t size = 0;
#pragma GCC unroll 4
    for (mp_size_t i = 0; i < count; i++) {
        size = a[i] != 0 ? i + 1 : size;
    }
    return size;
}

// Magnitudes of `count` limbs, by GMP. The results start as zeros, and the divisor is not zero.
CN_INLINE void cn_divide_limbs(mp_limb_t *quotient, mp_limb_t *remainder, const mp_limb_t *a,
                               const mp_limb_t *b, mp_size_t count) {
    mp_size_t a_size = cn_significant_limbs(a, count);
    mp_size_t b_size = cn_significant_limbs(b, count);
    mpn_tdiv_qr(quotient, remainder, 0, a, a_size > b_size ? a_size : b_size, b, b_size);
}

CN_INLINE cn_division cn_divide_magnitudes(int count, cn_words a, cn_words b) {
    if (count == 1) {
        return (cn_division){cn_words_of(a.at[0] / b.at[0]), cn_words_of(a.at[0] % b.at[0])};
    }
    if (count == 2) {
        return cn_divide_pairs(a, b);
    }
    mp_limb_t x[CN_INLINE_LIMBS], y[CN_INLINE_LIMBS];
    mp_limb_t quotient[CN_INLINE_LIMBS] = {0}, remainder[CN_INLINE_LIMBS] = {0};
    cn_words_store(count, x, a);
    cn_words_store(count, y, b);
    cn_divide_limbs(quotient, remainder, x, y, (mp_size_t)count * CN_WORD_LIMBS);
    return (cn_division){cn_words_load(count, quotient), cn_words_load(count, remainder)};
}

// Toward zero. The divisor is neither 0 nor -1.
CN_INLINE cn_division cn_divide_truncating(cn_int_type t, cn_words a, cn_words b) {
    if (t.count == 1 && t.is_signed) {
        int64_t x = (int64_t)a.at[0], y = (int64_t)b.at[0];
        return (cn_division){cn_words_of((uint64_t)(x / y)), cn_words_of((uint64_t)(x % y))};
    }
    if (!t.is_signed) {
        return cn_divide_magnitudes(t.count, a, b);
    }
    uint64_t a_sign = cn_int_sign(t, a);
    uint64_t b_sign = cn_int_sign(t, b);
    cn_division d = cn_divide_magnitudes(t.count, cn_words_negate_if(t.count, a, a_sign),
                                         cn_words_negate_if(t.count, b, b_sign));
    return (cn_division){cn_words_negate_if(t.count, d.quotient, a_sign ^ b_sign),
                         cn_words_negate_if(t.count, d.remainder, a_sign)};
}

// The divisor is not zero. MIN % -1 overflows, because its quotient does.
CN_INLINE cn_int cn_int_divide(cn_int_type t, cnum_op op, cn_words a, cn_words b) {
    bool wants_quotient = !cn_is_remainder(op);
    if (t.is_signed &&
        CN_UNLIKELY(cn_words_any(t.count, cn_words_flip(t.count, b, UINT64_MAX)) == 0)) {
        cn_int negated = cn_int_negate(t, a);
        return (cn_int){wants_quotient ? negated.bits : cn_words_of(0), negated.overflow};
    }
    cn_division d = cn_divide_truncating(t, a, b);
    cn_direction direction = cn_direction_of(op);
    if (t.is_signed && direction != CN_TOWARD_ZERO) {
        // A remainder of the wrong sign takes one more divisor, from the quotient or back to it.
        uint64_t b_sign = cn_int_sign(t, b);
        uint64_t is_wrong = cn_int_sign(t, d.remainder) ^ (direction == CN_DOWN ? b_sign : 0);
        is_wrong &= cn_ones_if(cn_words_any(t.count, d.remainder) != 0);
        uint64_t gives_back = direction == CN_DOWN ? 0 : b_sign;
        cn_words step =
            cn_words_keep(t.count, cn_words_filled(gives_back | 1, gives_back), is_wrong);
        cn_words divisor = cn_words_negate_if(t.count, b, gives_back);
        d.quotient = cn_words_subtract(t.count, d.quotient, step);
        d.remainder = cn_words_add(t.count, d.remainder, cn_words_keep(t.count, divisor, is_wrong));
    }
    return (cn_int){wants_quotient ? d.quotient : d.remainder, false};
}

#endif
