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

// Long division, with both moved to the top of their words. The first digit has the odd bits.
CN_INLINE cn_division cn_divide_long(int count, cn_words a, cn_words b) {
    uint32_t all = 64 * (uint32_t)count;
    uint32_t a_length = cn_words_bit_length(count, a);
    uint32_t b_length = cn_words_bit_length(count, b);
    if (a_length < b_length) {
        return (cn_division){cn_words_of(0), a};
    }
    uint32_t places = a_length - b_length;
    a = cn_words_left(count, a, all - a_length);
    b = cn_words_left(count, b, all - b_length);
    uint64_t next = a.at[0] << places % 64;
    cn_words rest =
        cn_words_short_right(count, cn_words_short_right(count, a, 1, 0), 63 - places % 64, 0);
    cn_words quotient = cn_words_of(0);
    for (uint32_t digits = places / 64 + 1; digits > 0; digits--, next = 0) {
        quotient = cn_words_move(count, quotient, 1, cn_words_divide_step(count, &rest, next, b));
    }
    return (cn_division){quotient, cn_words_right(count, rest, all - b_length, 0)};
}

CN_INLINE cn_division cn_divide_magnitudes(int count, cn_words a, cn_words b) {
    if (count == 1) {
        return (cn_division){cn_words_of(a.at[0] / b.at[0]), cn_words_of(a.at[0] % b.at[0])};
    }
    return count == 2 ? cn_divide_pairs(a, b) : cn_divide_long(count, a, b);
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
