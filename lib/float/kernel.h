// Float arithmetic with integer instructions, written once for every format of up to 128 bits.
//
// An operation unpacks its operands, computes a significand with a sticky bit, and ends in
// cn_round. special.h settles the operands that are zero, infinite or NaN.

#ifndef CN_FLOAT_KERNEL_H
#define CN_FLOAT_KERNEL_H

#include "float/root.h"
#include "float/special.h"

// One use of an operation that rounds. If it has fewer than three operands, it repeats its first.
//
// The functions that take this want operands that are finite, canonical and not zero. `are_normal`
// is a constant, and spares them the test for subnormals.
typedef struct {
    cn_format f;
    cnum_op op;
    cn_words a, b, c;
    bool are_normal;
} cn_floats;

CN_INLINE cn_parts cn_take(cn_floats in, cn_words operand) {
    return in.are_normal ? cn_unpack_normal(in.f, operand) : cn_unpack(in.f, operand);
}

// Rounds a significand of `count` words that need not be normalized, and may be zero.
CN_INLINE cn_encoded cn_round_any(cn_format f, int count, cn_parts x, bool zero_is_negative) {
    if (CN_UNLIKELY(cn_words_any(count, x.significand) == 0)) {
        return (cn_encoded){cn_zero(f, zero_is_negative), false};
    }
    return cn_round(f, cn_resize(count, cn_count_of(f), cn_normalize(count, x)));
}

// ---- Sums

// The first has the greater or equal magnitude, and neither has more than `bits` bits. The sum
// loses more than one leading bit only when the exponents are within 1, and then no bit is dropped.
CN_INLINE cn_encoded cn_add_ordered(cn_format f, int count, uint32_t bits, cn_parts large,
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
    return cn_round_any(f, count, (cn_parts){large.negative, large.exponent + 1, sum}, false);
}

// Which magnitude is the greater cannot be predicted, so they change places without a branch.
CN_INLINE cn_encoded cn_kernel_sum(cn_floats in) {
    int count = cn_count_of(in.f);
    cn_words b = cn_flip_sign(in.f, in.b, in.op == CNUM_OP_SUB);
    uint64_t is_less =
        cn_ones_if(cn_words_less(count, cn_unsigned(in.f, in.a), cn_unsigned(in.f, b)));
    cn_words swap = cn_words_keep(count, cn_words_xor(count, in.a, b), is_less);
    return cn_add_ordered(in.f, count, in.f.precision, cn_take(in, cn_words_xor(count, in.a, swap)),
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
    return cn_round(in.f, cn_multiply(count, count, cn_take(in, in.a), cn_take(in, in.b)));
}

// The product is kept whole, with two bits to spare, so only the sum is rounded.
CN_INLINE cn_encoded cn_kernel_fused(cn_floats in) {
    cn_format f = in.f;
    int wide = (int)(2 * f.precision + 2 + 63) / 64;
    cn_parts x = cn_multiply(cn_count_of(f), wide, cn_take(in, in.a), cn_take(in, in.b));
    cn_parts y = cn_resize(cn_count_of(f), wide, cn_take(in, in.c));
    uint64_t is_less =
        cn_ones_if(x.exponent - cn_words_less(wide, x.significand, y.significand) < y.exponent);
    cn_words swap = cn_words_keep(wide, cn_words_xor(wide, x.significand, y.significand), is_less);
    int32_t step = (y.exponent - x.exponent) & (int32_t)is_less;
    bool flips = (x.negative != y.negative) & (is_less != 0);
    return cn_add_ordered(
        f, wide, 2 * f.precision,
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
    return cn_round(in.f, cn_divide(cn_count_of(in.f), cn_take(in, in.a), cn_take(in, in.b)));
}

// CNUM_OP_FMOD or CNUM_OP_REMAINDER, by long division of the significands. Both are exact.
CN_INLINE cn_encoded cn_kernel_remainder(cn_floats in) {
    cn_format f = in.f;
    cn_parts a = cn_take(in, in.a);
    cn_parts b = cn_take(in, in.b);
    int count = cn_count_of(f);
    int32_t places = a.exponent - b.exponent;
    if (places < -1) {
        return (cn_encoded){in.a, false};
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
    rest = cn_words_select(count, cn_ones_if(steps), left, rest);
    return cn_round_any(f, count, (cn_parts){a.negative != steps, b.exponent, rest}, a.negative);
}

// ---- Roots and whole numbers

// Of a positive number.
CN_INLINE cn_encoded cn_kernel_root(cn_floats in) {
    return cn_round(in.f, cn_square_root(in.f, cn_take(in, in.a)));
}

CN_INLINE cn_encoded cn_kernel_whole(cn_floats in) {
    cn_format f = in.f;
    cn_parts x = cn_take(in, in.a);
    int count = cn_count_of(f);
    int32_t top = 64 * count - 1;
    if (x.exponent >= (int32_t)f.precision - 1) {
        return (cn_encoded){in.a, false};
    }
    // Two bits stay below the point: the half, and a sticky one.
    cn_words quarters = cn_shift_sticky(count, x.significand, (uint32_t)(top - 2 - x.exponent));
    cn_words whole = cn_words_short_right(count, quarters, 2, 0);
    bool grows =
        cn_rounds_up(cn_direction_of(in.op), x.negative, whole.at[0], quarters.at[0] << 62);
    whole = cn_words_add(count, whole, cn_words_of(grows));
    // A zero is as likely as not. It is packed as if it were 1, and then loses all but its sign.
    bool is_zero = cn_words_any(count, whole) == 0;
    whole.at[0] |= is_zero;
    cn_words bits = cn_pack(f, cn_parts_of_integer(count, false, whole));
    return (cn_encoded){
        cn_flip_sign(f, cn_words_keep(count, bits, cn_ones_if(!is_zero)), x.negative), false};
}

// ---- Any operation that rounds

CN_INLINE bool cn_are_normal(cn_floats in) {
    return cn_is_normal(in.f, in.a) && cn_is_normal(in.f, in.b) && cn_is_normal(in.f, in.c);
}

CN_INLINE cn_encoded cn_kernel_compute(cn_floats in) {
    switch (in.op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: return cn_kernel_sum(in);
    case CNUM_OP_MUL: return cn_kernel_product(in);
    case CNUM_OP_DIV: return cn_kernel_quotient(in);
    case CNUM_OP_SQRT: return cn_kernel_root(in);
    case CNUM_OP_FMA: return cn_kernel_fused(in);
    case CNUM_OP_FMOD:
    case CNUM_OP_REMAINDER: return cn_kernel_remainder(in);
    default: return cn_kernel_whole(in);
    }
}

CN_INLINE cn_sort cn_sort_of(cn_format f, cn_words a) {
    return (cn_sort){cn_classify(f, a), cn_is_negative(f, a)};
}

// This one takes any operands.
CN_INLINE cn_encoded cn_kernel_apply(cn_floats in) {
    cn_format f = in.f;
    in = (cn_floats){
        f, in.op, cn_canonical(f, in.a), cn_canonical(f, in.b), cn_canonical(f, in.c), false};
    cn_verdict v = cn_judge(in.op, cn_sort_of(f, in.a), cn_sort_of(f, in.b), cn_sort_of(f, in.c));
    cn_words chosen = v.operand == 0 ? in.a : v.operand == 1 ? in.b : in.c;
    switch (v.gift) {
    case CN_GIVE_OPERAND:
        return (cn_encoded){cn_flip_sign(f, cn_unsigned(f, chosen), v.negative), false};
    case CN_GIVE_QUIETED: return (cn_encoded){cn_quieted(f, chosen), false};
    case CN_GIVE_ZERO: return (cn_encoded){cn_zero(f, v.negative), false};
    case CN_GIVE_INFINITY:
    case CN_GIVE_POLE: return (cn_encoded){cn_infinity(f, v.negative), v.gift == CN_GIVE_POLE};
    case CN_GIVE_NEW_NAN: return (cn_encoded){cn_quieted(f, cn_words_of(0)), true};
    case CN_GIVE_PRODUCT: in.op = CNUM_OP_MUL; break;
    default: break;
    }
    return cn_kernel_compute(in);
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

CN_INLINE cn_encoded cn_step_float(cn_format f, bool up, cn_words a) {
    if (CN_UNLIKELY(cn_is_nan(f, a))) {
        return (cn_encoded){cn_quieted(f, a), false};
    }
    cn_words next = cn_neighbour(f, a, up);
    return (cn_encoded){next,
                        cn_field(f, next) == cn_top_field(f) && cn_field(f, a) != cn_top_field(f)};
}

#endif
