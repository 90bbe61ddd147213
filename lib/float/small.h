// Arithmetic in the small formats, where subnormals and zeros are too common to branch for.
//
// Their significands are so short that a word holds a whole sum or product. So nothing is
// normalized, and a number is just a count of units.

#ifndef CN_FLOAT_SMALL_H
#define CN_FLOAT_SMALL_H

#include "float/result.h"

// units * 2^scale, in multiples of the format's least positive value.
typedef struct {
    bool negative;
    uint64_t units;
    int32_t scale;
} cn_scaled;

// What is put below a significand to compute with. A product then has up to 62 bits.
enum { CN_SMALL_ROOM = 62 - 2 * CN_MOST_SMALL_PRECISION };

// Of a finite float.
CN_INLINE cn_scaled cn_scaled_of(cn_format f, cn_words a) {
    uint64_t magnitude = cn_unsigned(f, a).at[0];
    uint64_t field = magnitude >> (f.precision - 1);
    uint64_t scale = field - (field != 0);
    return (cn_scaled){cn_is_negative(f, a), magnitude - (scale << (f.precision - 1)),
                       (int32_t)scale};
}

// The units less their lowest 1 to 63 bits, rounded.
CN_INLINE uint64_t cn_keep_units(cnum_env env, cn_scaled x, uint32_t dropped) {
    uint64_t kept = x.units >> dropped;
    return kept +
           cn_rounds_up(cn_direction_in(env), x.negative, kept, x.units << (0 - dropped) % 64);
}

// The units are zero, or have at least two bits more than the precision, of which the last may be
// sticky. If all of them are dropped, they are below 2^62.
CN_INLINE cn_encoded cn_round_small(cn_format f, cnum_env env, cn_scaled x) {
    int32_t excess = (63 ^ cn_clz(x.units | 1)) + 1 - (int32_t)f.precision;
    int32_t places = excess > -x.scale ? excess : -x.scale;
    uint32_t dropped = (uint32_t)places < 63 ? (uint32_t)places : 63;
    // The leading bit adds the 1 that the field lacks. So does a carry out of the significand.
    uint64_t head =
        (uint64_t)(uint32_t)(x.scale + places) << (f.precision - 1) & cn_ones_if(x.units != 0);
    uint64_t ordinal = head + cn_keep_units(env, x, dropped);
    if (CN_UNLIKELY(ordinal > f.greatest_bits)) {
        return cn_overflow(f, env, x.negative);
    }
    bool is_tiny = (places > excess) & (x.units != 0);
    if (CN_UNLIKELY(is_tiny & (ordinal == cn_first_with(f, 1).at[0]))) {
        // After rounding, it is not tiny if it also gets there at full precision.
        is_tiny = cn_is_tiny_before_rounding(env) ||
                  cn_keep_units(env, x, dropped - 1) >> f.precision == 0;
    }
    return cn_rounded(f, env, x.negative, cn_words_of(ordinal), x.units << (0 - dropped) % 64 != 0,
                      is_tiny);
}

// With its sign, at a scale of CN_SMALL_ROOM below `top`. One that is far below stops at the
// bottom, and is its own sticky bit.
CN_INLINE int64_t cn_align(cn_scaled x, int32_t top) {
    int32_t places = CN_SMALL_ROOM - (top - x.scale);
    uint64_t units = x.units << (places > 0 ? places : 0);
    return (int64_t)((units ^ cn_ones_if(x.negative)) + x.negative);
}

CN_INLINE cn_scaled cn_add_scaled(cnum_env env, cn_scaled a, cn_scaled b) {
    int32_t top = a.scale > b.scale ? a.scale : b.scale;
    int64_t sum = cn_align(a, top) + cn_align(b, top);
    bool zero_is_negative =
        (a.negative & b.negative) | ((a.negative | b.negative) & cn_cancels_to_negative(env));
    uint64_t sign = cn_spread_top((uint64_t)sum);
    return (cn_scaled){sum - zero_is_negative < 0, ((uint64_t)sum ^ sign) - sign,
                       top - CN_SMALL_ROOM};
}

CN_INLINE cn_scaled cn_multiply_scaled(cn_format f, cn_scaled a, cn_scaled b) {
    return (cn_scaled){a.negative != b.negative, a.units * b.units,
                       a.scale + b.scale + cn_least_exponent(f)};
}

// One of the four operators, or fma. The operands are finite, and a divisor is not zero.
CN_INLINE cn_encoded cn_small_arithmetic(cn_format f, cnum_op op, cnum_env env, cn_words a,
                                         cn_words b, cn_words c) {
    cn_scaled x = cn_scaled_of(f, a);
    cn_scaled y = cn_scaled_of(f, b);
    y.negative ^= op == CNUM_OP_SUB;
    if (op == CNUM_OP_ADD || op == CNUM_OP_SUB) {
        return cn_round_small(f, env, cn_add_scaled(env, x, y));
    }
    if (op == CNUM_OP_DIV) {
        uint64_t dividend = x.units << CN_SMALL_ROOM;
        return cn_round_small(
            f, env,
            (cn_scaled){x.negative != y.negative, dividend / y.units | (dividend % y.units != 0),
                        x.scale - y.scale - CN_SMALL_ROOM - cn_least_exponent(f)});
    }
    cn_scaled product = cn_multiply_scaled(f, x, y);
    if (op == CNUM_OP_MUL) {
        return cn_round_small(f, env,
                              (cn_scaled){product.negative, product.units << CN_SMALL_ROOM,
                                          product.scale - CN_SMALL_ROOM});
    }
    product.scale &= -(product.units != 0); // a zero must not push the addend down
    return cn_round_small(f, env, cn_add_scaled(env, product, cn_scaled_of(f, c)));
}

#endif
