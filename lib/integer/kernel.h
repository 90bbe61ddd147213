// iN and uN of up to 256 bits: every operation, written once over a count of words.
//
// Operands and results are extended to whole words. So an N-bit result overflows if the one of
// whole words does, or if wrapping it to N bits changes it.

#ifndef CN_INTEGER_KERNEL_H
#define CN_INTEGER_KERNEL_H

#include "core/value.h"

// The first two are constants wherever the kernel is compiled.
typedef struct {
    int count;
    bool is_signed;
    uint32_t width;
} cn_int_type;

// A wrapped result.
typedef struct {
    cn_words bits;
    bool overflow;
} cn_int;

CN_INLINE cn_int_type cn_int_type_of(uint32_t form, cnum_type type) {
    return (cn_int_type){cn_words_in(form), cn_is_signed_form(form), cn_short_width(type)};
}

// The bits of the top word that are above the width.
CN_INLINE uint32_t cn_int_spare(cn_int_type t) {
    return (0 - t.width) & 63;
}

// All ones if the number is negative, and otherwise zero.
CN_INLINE uint64_t cn_int_sign(cn_int_type t, cn_words a) {
    return cn_spread_top(a.at[t.count - 1]) & cn_ones_if(t.is_signed);
}

CN_INLINE cn_words cn_int_wrap(cn_int_type t, cn_words a) {
    a.at[t.count - 1] = cn_extend(a.at[t.count - 1], t.width, t.is_signed);
    return a;
}

// The N bits as an unsigned number.
CN_INLINE cn_words cn_int_pattern(cn_int_type t, cn_words a) {
    return cn_int_wrap((cn_int_type){t.count, false, t.width}, a);
}

// A result of whole words, which overflowed if `lost` is not zero.
CN_INLINE cn_int cn_int_finish(cn_int_type t, cn_words a, uint64_t lost) {
    cn_words wrapped = cn_int_wrap(t, a);
    return (cn_int){wrapped, (lost | (wrapped.at[t.count - 1] ^ a.at[t.count - 1])) != 0};
}

CN_INLINE cn_words cn_int_bound(cn_int_type t, bool greatest) {
    uint64_t fill = cn_ones_if(greatest);
    cn_words bound = cn_words_filled(fill, fill);
    uint64_t top = UINT64_MAX >> t.is_signed >> cn_int_spare(t);
    bound.at[t.count - 1] = t.is_signed ? top ^ ~fill : top & fill;
    return bound;
}

CN_INLINE bool cn_int_less(cn_int_type t, cn_words a, cn_words b) {
    a.at[t.count - 1] ^= t.is_signed ? CN_TOP_BIT : 0;
    b.at[t.count - 1] ^= t.is_signed ? CN_TOP_BIT : 0;
    return cn_words_less(t.count, a, b);
}

CN_INLINE cnum_order cn_int_compare(cn_int_type t, cn_words a, cn_words b) {
    return (cnum_order)cn_int_less(t, b, a) - (cnum_order)cn_int_less(t, a, b);
}

// ---- Sums and products

// CNUM_OP_ADD, CNUM_OP_SUB or CNUM_OP_MUL on one word, where the processor can tell overflow. Moved
// to the top of the word, an N-bit operand overflows exactly when the word does.
CN_INLINE cn_int cn_int_on_word(cn_int_type t, cnum_op op, uint64_t a, uint64_t b) {
    uint32_t spare = cn_int_spare(t);
    uint64_t x = a << spare;
    uint64_t y = op == CNUM_OP_MUL ? b : b << spare;
    if (t.is_signed) {
        int64_t top;
        bool overflow = op == CNUM_OP_ADD   ? __builtin_add_overflow((int64_t)x, (int64_t)y, &top)
                        : op == CNUM_OP_SUB ? __builtin_sub_overflow((int64_t)x, (int64_t)y, &top)
                                            : __builtin_mul_overflow((int64_t)x, (int64_t)y, &top);
        return (cn_int){cn_words_of((uint64_t)(top >> spare)), overflow};
    }
    uint64_t top;
    bool overflow = op == CNUM_OP_ADD   ? __builtin_add_overflow(x, y, &top)
                    : op == CNUM_OP_SUB ? __builtin_sub_overflow(x, y, &top)
                                        : __builtin_mul_overflow(x, y, &top);
    return (cn_int){cn_words_of(top >> spare), overflow};
}

// Whether a signed sum or difference left its words, from the top words of operands and result. A
// sum did when its sign differs from that of both terms.
CN_INLINE uint64_t cn_sum_lost_sign(bool subtracts, uint64_t a, uint64_t b, uint64_t sum) {
    return ((a ^ sum) & ((subtracts ? ~b : b) ^ sum)) >> 63;
}

CN_INLINE cn_int cn_int_add(cn_int_type t, bool subtracts, cn_words a, cn_words b) {
    if (t.count == 1) {
        return cn_int_on_word(t, subtracts ? CNUM_OP_SUB : CNUM_OP_ADD, a.at[0], b.at[0]);
    }
    int top = t.count - 1;
    bool carry;
    cn_words sum = subtracts ? cn_words_subtract_borrowing(t.count, a, b, &carry)
                             : cn_words_add_carrying(t.count, a, b, &carry);
    return cn_int_finish(
        t, sum,
        t.is_signed ? cn_sum_lost_sign(subtracts, a.at[top], b.at[top], sum.at[top]) : carry);
}

CN_INLINE cn_int cn_int_negate(cn_int_type t, cn_words a) {
    return cn_int_add(t, true, cn_words_of(0), a);
}

CN_INLINE cn_int cn_int_abs(cn_int_type t, cn_words a) {
    cn_words magnitude = cn_int_wrap(t, cn_words_negate_if(t.count, a, cn_int_sign(t, a)));
    return (cn_int){magnitude, cn_int_sign(t, magnitude) != 0};
}

// Returns the lower half of the exact product.
CN_INLINE cn_words cn_int_product(cn_int_type t, cn_words a, cn_words b, cn_words *upper) {
    cn_words lower = cn_words_multiply(t.count, a, b, upper);
    if (t.is_signed) { // read as unsigned, a negative factor was one unit of the upper half too great
        *upper = cn_words_subtract(t.count, *upper, cn_words_keep(t.count, b, cn_int_sign(t, a)));
        *upper = cn_words_subtract(t.count, *upper, cn_words_keep(t.count, a, cn_int_sign(t, b)));
    }
    return lower;
}

CN_INLINE cn_int cn_int_multiply(cn_int_type t, cn_words a, cn_words b) {
    if (t.count == 1) {
        return cn_int_on_word(t, CNUM_OP_MUL, a.at[0], b.at[0]);
    }
    cn_words upper;
    cn_words lower = cn_int_product(t, a, b, &upper);
    return cn_int_finish(
        t, lower, cn_words_any(t.count, cn_words_flip(t.count, upper, cn_int_sign(t, lower))));
}

// With one factor moved to the top of its words, the upper half is the N bits that are wanted.
CN_INLINE cn_words cn_int_multiply_high(cn_int_type t, cn_words a, cn_words b) {
    cn_words upper;
    cn_int_product(t, cn_words_short_left(t.count, a, cn_int_spare(t)), b, &upper);
    return upper;
}

// The product of two magnitudes. Factors of half the words take a quarter of the work.
CN_INLINE cn_words cn_grow(int count, cn_words a, cn_words b, bool *overflow) {
    cn_words upper;
    cn_words both = cn_words_or(count, a, b);
    if (count == 4 && CN_LIKELY((both.at[2] | both.at[3]) == 0)) {
        cn_words lower = cn_words_multiply(2, a, b, &upper);
        return (cn_words){{lower.at[0], lower.at[1], upper.at[0], upper.at[1]}};
    }
    cn_words lower = cn_words_multiply(count, a, b, &upper);
    *overflow |= cn_words_any(count, upper) != 0;
    return lower;
}

// From the exponent's top bit down, every partial result divides the whole one. So the magnitude
// leaves its words exactly when a step does.
CN_INLINE cn_int cn_int_power(cn_int_type t, cn_words a, uint64_t exponent) {
    uint64_t sign = cn_int_sign(t, a) & cn_ones_if(exponent % 2 != 0);
    a = cn_words_negate_if(t.count, a, cn_int_sign(t, a));
    cn_words power = cn_words_select(t.count, cn_ones_if(exponent == 0), cn_words_of(1), a);
    bool overflow = false;
    for (int bit = 62 - cn_clz(exponent | 1); bit >= 0; bit--) {
        bool multiplies = (exponent >> bit & 1) != 0;
        power = cn_grow(t.count, power, power, &overflow);
        if (multiplies || t.count == 1) { // one word multiplies by 1 sooner than it mispredicts
            cn_words factor = cn_words_select(t.count, cn_ones_if(multiplies), a, cn_words_of(1));
            power = cn_grow(t.count, power, factor, &overflow);
        }
    }
    power = cn_words_negate_if(t.count, power, sign);
    return cn_int_finish(t, power, overflow | (cn_int_sign(t, power) ^ sign));
}

// Of a number that is not negative. mpn_sqrtrem wants a top limb that is not zero.
CN_INLINE cn_words cn_int_root(int count, cn_words a) {
    mp_limb_t square[CN_INLINE_LIMBS];
    mp_limb_t root[CN_INLINE_LIMBS / 2] = {0};
    mp_size_t size = (mp_size_t)((cn_words_bit_length(count, a) + CN_LIMB_BITS - 1) / CN_LIMB_BITS);
    cn_words_store(count, square, a);
    if (size > 0) {
        mpn_sqrtrem(root, NULL, square, size);
    }
    return cn_words_load((count + 1) / 2, root);
}

// ---- Bits

// Reverses the whole words, and then drops the padding that has moved to the bottom.
CN_INLINE cn_words cn_int_reverse(cn_int_type t, cnum_op op, cn_words a) {
    cn_words reversed = a;
    CN_EACH_WORD(i, t.count) {
        uint64_t word = a.at[t.count - 1 - i];
        reversed.at[i] =
            op == CNUM_OP_REVERSE_BITS ? cn_reverse_bits(word) : __builtin_bswap64(word);
    }
    return cn_words_short_right(t.count, reversed, cn_int_spare(t), cn_int_sign(t, reversed));
}

// A shift or CNUM_OP_MUL_POW2, by fewer places than the width.
CN_INLINE cn_int cn_int_shift(cn_int_type t, cnum_op op, cn_words a, uint32_t places) {
    if (op == CNUM_OP_SHR) {
        return (cn_int){cn_words_right(t.count, a, places, cn_int_sign(t, a)), false};
    }
    cn_words moved = cn_int_wrap(t, cn_words_left(t.count, a, places));
    return (cn_int){
        moved, op == CNUM_OP_MUL_POW2 &&
                   !cn_words_equal(t.count, a,
                                   cn_words_right(t.count, moved, places, cn_int_sign(t, moved)))};
}

// A funnel shift by fewer places than the width. A rotation has one number as both halves. One of
// the two shifts is by up to the whole width, and so takes two steps.
CN_INLINE cn_words cn_int_funnel(cn_int_type t, bool goes_left, cn_words high, cn_words low,
                                 uint32_t places) {
    low = cn_int_pattern(t, low);
    high = goes_left ? high : cn_words_short_left(t.count, high, 1);
    low = goes_left ? cn_words_short_right(t.count, low, 1, 0) : low;
    uint32_t left = goes_left ? places : t.width - 1 - places;
    return cn_int_wrap(t, cn_words_or(t.count, cn_words_left(t.count, high, left),
                                      cn_words_right(t.count, low, t.width - 1 - left, 0)));
}

// CNUM_OP_PDEP or CNUM_OP_PEXT, a word of the mask at a time.
CN_INLINE cn_words cn_int_apply_mask(cn_int_type t, cnum_op op, cn_words a, cn_words mask) {
    mask = cn_int_pattern(t, mask);
    cn_words result = cn_words_of(0);
    uint32_t packed = 0;
    CN_EACH_WORD(i, t.count) {
        if (op == CNUM_OP_PDEP) {
            result.at[i] = cn_deposit(cn_words_right(t.count, a, packed, 0).at[0], mask.at[i]);
        } else {
            cn_words word = cn_words_of(cn_collect(a.at[i], mask.at[i]));
            result = cn_words_or(t.count, result, cn_words_left(t.count, word, packed));
        }
        packed += cn_popcount(mask.at[i]);
    }
    return cn_int_wrap(t, result);
}

// CNUM_OP_POPCOUNT, CNUM_OP_CLZ, CNUM_OP_CTZ, CNUM_OP_CLS, or CNUM_OP_ILOG2 of a positive number.
CN_INLINE uint32_t cn_int_count(cn_int_type t, cnum_op op, cn_words a) {
    if (op == CNUM_OP_CLS) {
        cn_int_type with_sign = {t.count, true, t.width};
        a = t.is_signed ? a : cn_int_wrap(with_sign, a);
        a = cn_words_flip(t.count, a, cn_int_sign(with_sign, a));
        return t.width - 1 - cn_words_bit_length(t.count, a);
    }
    if (op == CNUM_OP_ILOG2) {
        return cn_words_bit_length(t.count, a) - 1;
    }
    a = cn_int_pattern(t, a);
    if (op == CNUM_OP_CLZ) {
        return t.width - cn_words_bit_length(t.count, a);
    }
    if (op == CNUM_OP_CTZ) {
        uint32_t zeros = cn_words_trailing_zeros(t.count, a);
        return zeros < t.width ? zeros : t.width;
    }
    uint32_t ones = 0;
    CN_EACH_WORD(i, t.count) {
        ones += cn_popcount(a.at[i]);
    }
    return ones;
}

CN_INLINE cn_words cn_int_logic(cn_int_type t, cnum_op op, cn_words a, cn_words b) {
    switch (op) {
    case CNUM_OP_AND: return cn_words_and(t.count, a, b);
    case CNUM_OP_OR: return cn_words_or(t.count, a, b);
    case CNUM_OP_XOR: return cn_words_xor(t.count, a, b);
    default: // the complement of a signed number is extended already
        a = cn_words_flip(t.count, a, UINT64_MAX);
        return t.is_signed ? a : cn_int_wrap(t, a);
    }
}

#endif
