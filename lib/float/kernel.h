// Float arithmetic with integer instructions, written once for every format of up to 128 bits.
//
// An operation unpacks its operands, computes a significand with a sticky bit, and ends in
// cn_round. unusual.h settles the operands that are zero, infinite or NaN.

#ifndef CN_FLOAT_KERNEL_H
#define CN_FLOAT_KERNEL_H

#include "float/root.h"

// One use of an operation that rounds. If it has fewer than three operands, it repeats its first.
//
// The functions here want operands that are finite, canonical and not zero. `are_usual` is a
// constant, and spares them the test for subnormals.
typedef struct {
    cn_format f;
    cnum_op op;
    cnum_env env;
    cn_words a, b, c;
    bool are_usual;
} cn_floats;

CN_INLINE bool cn_are_usual(cn_floats in) {
    return CN_LIKELY(cn_is_usual_in(in.f, in.env, in.a)) &&
           CN_LIKELY(cn_is_usual_in(in.f, in.env, in.b)) &&
           CN_LIKELY(cn_is_usual_in(in.f, in.env, in.c));
}

CN_INLINE cn_parts cn_take(cn_floats in, cn_words operand) {
    return in.are_usual ? cn_unpack_usual(in.f, operand) : cn_unpack(in.f, operand);
}

// Rounds a significand of `count` words that need not be normalized, and may be zero.
CN_INLINE cn_encoded cn_round_any(cn_floats in, int count, cn_parts x, bool zero_is_negative) {
    if (CN_UNLIKELY(cn_words_any(count, x.significand) == 0)) {
        return cn_exactly(cn_zero(in.f, zero_is_negative));
    }
    return cn_round(in.f, in.env, cn_resize(count, cn_count_of(in.f), cn_normalize(count, x)));
}

// ---- Sums

// The first has the greater or equal magnitude, and neither has more than `bits` bits. The sum
// loses more than one leading bit only when the exponents are within 1, and then no bit is dropped.
CN_INLINE cn_encoded cn_add_ordered(cn_floats in, int count, uint32_t bits, cn_parts large,
                                    cn_parts small) {
    uint32_t places = (uint32_t)(large.exponent - small.exponent) + 1;
    // With room for both side by side, the lesser can stop at the bottom and be its own sticky bit.
    uint32_t room = 64 * (uint32_t)count - bits;
    cn_words aligned = room >= bits + 4 ? cn_words_right(count, small.significand,
                                                         places < room ? places : room, 0)
                                        : cn_shift_sticky(count, small.significand, places);
    aligned = cn_words_negate_if(count, aligned, cn_ones_if(large.negative != small.negative));
    cn_words sum =
        cn_words_add(count, cn_words_short_right(count, large.significand, 1, 0), aligned);
    return cn_round_any(in, count, (cn_parts){large.negative, large.exponent + 1, sum},
                        cn_cancels_to_negative(in.env));
}

// Which magnitude is the greater cannot be predicted, so they change places without a branch.
CN_INLINE cn_encoded cn_kernel_sum(cn_floats in) {
    int count = cn_count_of(in.f);
    cn_words b = cn_flip_sign(in.f, in.b, in.op == CNUM_OP_SUB);
    uint64_t is_less =
        cn_ones_if(cn_words_less(count, cn_unsigned(in.f, in.a), cn_unsigned(in.f, b)));
    cn_words swap = cn_words_keep(count, cn_words_xor(count, in.a, b), is_less);
    return cn_add_ordered(in, count, cn_most_precision(in.f),
                          cn_take(in, cn_words_xor(count, in.a, swap)),
                          cn_take(in, cn_words_xor(count, b, swap)));
}

// ---- Products

// The exact product, which takes twice the words, cut to `to` of them.
CN_INLINE cn_parts cn_multiply(int count, int to, cn_parts a, cn_parts b) {
    cn_words upper;
    cn_words lower = cn_words_multiply(count, a.significand, b.significand, &upper);
    cn_words whole = cn_words_or(CN_MAX_WORDS, cn_words_extend(count, lower, 0),
                                 cn_words_move(CN_MAX_WORDS, upper, count, 0));
    cn_parts product = {a.negative != b.negative, a.exponent + b.exponent + 1, whole};
    return cn_normalize_one(to, cn_resize(2 * count, to, product));
}

CN_INLINE cn_encoded cn_kernel_product(cn_floats in) {
    int count = cn_count_of(in.f);
    return cn_round(in.f, in.env, cn_multiply(count, count, cn_take(in, in.a), cn_take(in, in.b)));
}

// The product is kept whole, with two bits to spare, so only the sum is rounded.
CN_INLINE cn_encoded cn_kernel_fused(cn_floats in) {
    cn_format f = in.f;
    int wide = (int)(2 * cn_most_precision(f) + 2 + 63) / 64;
    cn_parts x = cn_multiply(cn_count_of(f), wide, cn_take(in, in.a), cn_take(in, in.b));
    cn_parts y = cn_resize(cn_count_of(f), wide, cn_take(in, in.c));
    uint64_t is_less =
        cn_ones_if(x.exponent - cn_words_less(wide, x.significand, y.significand) < y.exponent);
    cn_words swap = cn_words_keep(wide, cn_words_xor(wide, x.significand, y.significand), is_less);
    int32_t step = (y.exponent - x.exponent) & (int32_t)is_less;
    bool flips = (x.negative != y.negative) & (is_less != 0);
    return cn_add_ordered(
        in, wide, 2 * cn_most_precision(f),
        (cn_parts){x.negative != flips, x.exponent + step, cn_words_xor(wide, x.significand, swap)},
        (cn_parts){y.negative != flips, y.exponent - step,
                   cn_words_xor(wide, y.significand, swap)});
}

// ---- Quotients and remainders

// The dividend's lowest bit is zero.
CN_INLINE cn_parts cn_divide(int count, cn_parts a, cn_parts b) {
    cn_words rest = cn_words_short_right(count, a.significand, 1, 0);
    cn_words quotient = {{0}};
    CN_EACH_WORD(i, count) {
        quotient.at[count - 1 - i] = cn_words_divide_step(count, &rest, 0, b.significand);
    }
    quotient.at[0] |= cn_words_any(count, rest) != 0;
    return cn_normalize_one(
        count, (cn_parts){a.negative != b.negative, a.exponent - b.exponent, quotient});
}

CN_INLINE cn_encoded cn_kernel_quotient(cn_floats in) {
    return cn_round(in.f, in.env,
                    cn_divide(cn_count_of(in.f), cn_take(in, in.a), cn_take(in, in.b)));
}

// The three remainders, by long division of the significands.
CN_INLINE cn_encoded cn_kernel_remainder(cn_floats in) {
    cn_format f = in.f;
    cn_parts a = cn_take(in, in.a);
    cn_parts b = cn_take(in, in.b);
    int count = cn_count_of(f);
    int32_t places = a.exponent - b.exponent;
    bool is_floored = in.op == CNUM_OP_FMOD_FLOOR;
    if (places < -1) {
        return is_floored && a.negative != b.negative ? cn_kernel_sum(in) : cn_round(f, in.env, a);
    }
    cn_words rest = cn_words_short_right(count, a.significand, 1, 0);
    uint64_t digit = 0;
    for (places++; places > 0; places -= 63) {
        uint32_t step = places < 63 ? (uint32_t)places : 63;
        uint64_t next = rest.at[0] << step;
        rest = cn_words_short_right(count, rest, 64 - step, 0);
        digit = cn_words_divide_step(count, &rest, next, b.significand);
    }
    // The next multiple is nearer if less is left to it, or as much and the quotient is odd.
    cn_words left = cn_words_subtract(count, b.significand, rest);
    bool steps = in.op == CNUM_OP_REMAINDER &&
                 cn_words_less(count, left, cn_words_add(count, rest, cn_words_of(digit & 1)));
    steps |= is_floored & (a.negative != b.negative) & (cn_words_any(count, rest) != 0);
    rest = cn_words_select(count, cn_ones_if(steps), left, rest);
    return cn_round_any(in, count, (cn_parts){a.negative != steps, b.exponent, rest},
                        is_floored ? b.negative : a.negative);
}

// ---- Roots and whole numbers

// Of a positive number.
CN_INLINE cn_encoded cn_kernel_root(cn_floats in) {
    return cn_round(in.f, in.env, cn_square_root(in.f, cn_take(in, in.a)));
}

CN_INLINE cn_encoded cn_kernel_whole(cn_floats in) {
    cn_format f = in.f;
    cn_parts x = cn_take(in, in.a);
    int count = cn_count_of(f);
    int32_t top = 64 * count - 1;
    if (x.exponent >= (int32_t)f.precision - 1) {
        return cn_exactly(in.a);
    }
    // Two bits stay below the point: the half, and a sticky one.
    cn_words quarters = cn_shift_sticky(count, x.significand, (uint32_t)(top - 2 - x.exponent));
    cn_words whole = cn_words_short_right(count, quarters, 2, 0);
    bool is_rint = in.op == CNUM_OP_RINT;
    uint64_t dropped = quarters.at[0] << 62;
    cn_direction direction = is_rint ? cn_direction_in(in.env) : cn_direction_of(in.op);
    whole = cn_words_add(count, whole,
                         cn_words_of(cn_rounds_up(direction, x.negative, whole.at[0], dropped)));
    // A zero is as likely as not. It is encoded as if it were 1, and then replaced.
    bool is_zero = cn_words_any(count, whole) == 0;
    whole.at[0] |= is_zero;
    x = cn_parts_of_integer(count, x.negative, whole);
    // Only a small format can end at a number with a fraction, and so overflow here.
    cn_encoded result =
        f.is_small
            ? cn_round(f, in.env & CNUM_ENV_SATURATE, x)
            : cn_exactly(cn_from_ordinal(f, x.negative, cn_round_ordinal(f, CN_DEFAULT_ENV, x)));
    result.bits = cn_words_select(count, cn_ones_if(is_zero), cn_zero(f, x.negative), result.bits);
    result.raised = (result.raised & CNUM_RAISED_OVERFLOW) | (is_rint & (dropped != 0));
    return result;
}

// ---- The operations that need no rounding

CN_INLINE cn_words cn_choose_float(cn_format f, cnum_op op, cn_words a, cn_words b) {
    int count = cn_count_of(f);
    if (CN_UNLIKELY(cn_is_nan(f, a) || cn_is_nan(f, b))) {
        bool nan_wins =
            op == CNUM_OP_MIN || op == CNUM_OP_MAX || cn_is_nan(f, a) == cn_is_nan(f, b);
        return nan_wins ? cn_quieted(f, cn_is_nan(f, a) ? a : b) : cn_is_nan(f, a) ? b : a;
    }
    // Of an f80 and its pseudo-denormal twin, the first counts as less if they are negative.
    cn_words bound = cn_words_add(count, cn_rank(f, b),
                                  cn_words_of(cn_shows_leading_bit(f) && cn_is_negative(f, b)));
    return cn_words_select(
        count, cn_ones_if(cn_words_less(count, cn_rank(f, a), bound) == cn_wants_less(op)), a, b);
}

#endif
