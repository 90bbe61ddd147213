// The quotients and remainders of the integer kernel.

#ifndef CN_INTEGER_DIVISION_H
#define CN_INTEGER_DIVISION_H

#include "integer/kernel.h"

typedef struct {
    cn_words quotient, remainder;
} cn_division;

// Long division by a divisor of exactly `length` words, once its top bit has been moved into place.
CN_INLINE cn_division cn_divide_long(int count, int length, cn_words a, cn_words b) {
    uint32_t zeros = length == 1 ? 0 : (uint32_t)cn_clz(b.at[length - 1]);
    uint64_t spilled = cn_funnel_left(0, a.at[count - 1], zeros);
    a = cn_words_short_left(count, a, zeros);
    b = cn_words_short_left(length, b, zeros);
    cn_words rest = cn_words_move(count, a, length - count - 1, spilled);
    cn_words quotient = cn_words_of(0);
    CN_EACH_WORD(i, count - length + 1) {
        int place = count - length - i;
        quotient.at[place] = cn_words_divide_step(length, &rest, a.at[place], b);
    }
    rest = cn_words_short_right(length, rest, zeros, 0);
    return (cn_division){quotient, cn_words_extend(length, rest, 0)};
}

CN_INLINE cn_division cn_divide_magnitudes(int count, cn_words a, cn_words b) {
    if (count == 1) {
        return (cn_division){cn_words_of(a.at[0] / b.at[0]), cn_words_of(a.at[0] % b.at[0])};
    }
    if (count > 2 && cn_words_any(count - 2, cn_words_move(count, b, -2, 0)) != 0) {
        return count > 3 && b.at[3] != 0 ? cn_divide_long(count, 4, a, b)
                                         : cn_divide_long(count, 3, a, b);
    }
    return b.at[1] != 0 ? cn_divide_long(count, 2, a, b) : cn_divide_long(count, 1, a, b);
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

// The same in any direction of an integer division. An unsigned remainder of CN_UP is wrapped.
CN_INLINE cn_division cn_divide_toward(cn_int_type t, cn_direction direction, cn_words a,
                                       cn_words b) {
    cn_division d = cn_divide_truncating(t, a, b);
    if (direction == CN_TOWARD_ZERO || (!t.is_signed && direction != CN_UP)) {
        return d;
    }
    // A remainder of the wrong sign takes one more divisor, from the quotient or back to it.
    uint64_t b_sign = cn_int_sign(t, b);
    uint64_t right_sign = direction == CN_DOWN ? b_sign : direction == CN_UP ? ~b_sign : 0;
    uint64_t is_wrong = cn_int_sign(t, d.remainder) ^ right_sign;
    is_wrong &= cn_ones_if(cn_words_any(t.count, d.remainder) != 0);
    uint64_t gives_back = right_sign ^ b_sign;
    cn_words step = cn_words_keep(t.count, cn_words_filled(gives_back | 1, gives_back), is_wrong);
    cn_words divisor = cn_words_keep(t.count, cn_words_negate_if(t.count, b, gives_back), is_wrong);
    return (cn_division){cn_words_subtract(t.count, d.quotient, step),
                         cn_words_add(t.count, d.remainder, divisor)};
}

CN_INLINE bool cn_int_is_minus_one(cn_int_type t, cn_words a) {
    return t.is_signed && cn_words_any(t.count, cn_words_flip(t.count, a, UINT64_MAX)) == 0;
}

// The divisor is not zero. MIN % -1 overflows, because its quotient does.
CN_INLINE cn_int cn_int_divide(cn_int_type t, cnum_op op, cn_words a, cn_words b) {
    bool wants_quotient = !cn_is_remainder(op);
    if (CN_UNLIKELY(cn_int_is_minus_one(t, b))) {
        cn_int negated = cn_int_negate(t, a);
        return (cn_int){wants_quotient ? negated.bits : cn_words_of(0), negated.overflow};
    }
    cn_division d = cn_divide_toward(t, cn_direction_of(op), a, b);
    return (cn_int){wants_quotient ? d.quotient : d.remainder, false};
}

#endif
