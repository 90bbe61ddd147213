// Float arithmetic with integer instructions, written once for any format that fits in cn_bits.
//
// word.h includes this with one-word cn_bits, and pair.c with two. The includer first defines that
// type and four primitives:
//
//   cn_bits_clz(a)              the leading zeros of a number that is not zero
//   cn_bits_ctz(a)              its trailing zeros
//   cn_bits_multiply(a, b)      the upper half of the product, made odd if the lower is not zero
//   cn_bits_divide(a, b)        a * 2^(CN_BITS - 1) / b, made odd if there is a remainder
//
// A lowest bit that stands for everything dropped is called sticky. It rounds correctly as long as
// it stays below the half-way bit, and every format leaves at least 11 bits below its last place.

#ifndef CN_FLOAT_KERNEL_H
#define CN_FLOAT_KERNEL_H

enum { CN_BITS = 8 * sizeof(cn_bits) };

// A finite number: significand / 2^(CN_BITS - 1) * 2^exponent. The significand's top bit is set,
// unless it is zero.
typedef struct {
    bool negative;
    int32_t exponent;
    cn_bits significand;
} cn_parts;

CN_INLINE cn_bits cn_sign_mask(cn_format format) {
    return (cn_bits)1 << (format.width - 1);
}

CN_INLINE cn_bits cn_infinity(cn_format format) {
    return (cn_bits)cn_mask(format.exponent_bits) << (format.precision - 1);
}

CN_INLINE cn_bits cn_unsigned(cn_format format, cn_bits bits) {
    return bits & (cn_sign_mask(format) - 1);
}

CN_INLINE bool cn_is_finite(cn_format format, cn_bits bits) {
    return (bits & cn_infinity(format)) != cn_infinity(format);
}

// The number is not zero.
CN_INLINE cn_bits cn_shift_sticky(cn_bits a, int32_t count) {
    count = count < CN_BITS - 1 ? count : CN_BITS - 1;
    return a >> count | (cn_bits_ctz(a) < count);
}

CN_INLINE cn_parts cn_normalize(bool negative, int32_t exponent, cn_bits significand) {
    int zeros = CN_LIKELY(significand != 0) ? cn_bits_clz(significand) : 0;
    return (cn_parts){negative, exponent - zeros, significand << zeros};
}

// The same for a significand that is at most one place short, without counting its zeros.
CN_INLINE cn_parts cn_normalize_one(bool negative, int32_t exponent, cn_bits significand) {
    int is_short = (int)(~significand >> (CN_BITS - 1));
    return (cn_parts){negative, exponent - is_short,
                      significand + (significand & (0 - (cn_bits)is_short))};
}

CN_INLINE int32_t cn_exponent_field(cn_format format, cn_bits bits) {
    return (int32_t)((uint64_t)(bits >> (format.precision - 1)) & cn_mask(format.exponent_bits));
}

CN_INLINE bool cn_is_normal(cn_format format, cn_bits bits) {
    return (uint32_t)(cn_exponent_field(format, bits) - 1) < 2 * (uint32_t)cn_bias(format);
}

CN_INLINE cn_parts cn_unpack_normal(cn_format format, cn_bits bits) {
    return (cn_parts){(bits >> (format.width - 1) & 1) != 0,
                      cn_exponent_field(format, bits) - cn_bias(format),
                      bits << (CN_BITS - format.precision) | (cn_bits)1 << (CN_BITS - 1)};
}

CN_INLINE cn_parts cn_unpack(cn_format format, cn_bits bits) {
    cn_parts x = cn_unpack_normal(format, bits);
    if (CN_UNLIKELY(cn_exponent_field(format, bits) == 0)) {
        return cn_normalize(x.negative, x.exponent + 1, bits << (CN_BITS - format.precision));
    }
    return x;
}

// Rounds to nearest, ties to even, and encodes. Every kernel ends here. The exponent is in range,
// and a subnormal's significand has been shifted down.
CN_INLINE cn_bits cn_pack(cn_format format, cn_parts x) {
    // The leading bit adds the 1 that the field lacks. So does a carry out of the significand, up
    // to infinity.
    uint64_t head =
        (uint64_t)x.negative << format.exponent_bits | (uint32_t)(x.exponent + cn_bias(format) - 1);
    // Just under half a place is added to what is dropped, and an odd last place tips a tie over.
    uint32_t dropped = CN_BITS - format.precision;
    cn_bits half = (cn_bits)1 << (dropped - 1);
    cn_bits kept = x.significand >> dropped;
    cn_bits carry = ((x.significand & (2 * half - 1)) + (half - 1) + (kept & 1)) >> dropped;
    return ((cn_bits)head << (format.precision - 1)) + kept + carry;
}

// Whether a number is normal, and will be so after rounding.
CN_INLINE bool cn_stays_normal(cn_format format, cn_parts x) {
    return x.significand != 0 &&
           (uint32_t)(x.exponent + cn_bias(format) - 1) < 2 * (uint32_t)cn_bias(format) - 1;
}

// cn_pack, for any exponent.
CN_INLINE cn_bits cn_round_and_pack(cn_format format, cn_parts x) {
    int32_t least = 1 - cn_bias(format);
    if (CN_UNLIKELY(x.significand == 0 || x.exponent > cn_bias(format))) {
        return (cn_bits)x.negative << (format.width - 1) |
               (x.significand == 0 ? 0 : cn_infinity(format));
    }
    if (CN_UNLIKELY(x.exponent < least)) {
        x = (cn_parts){x.negative, least, cn_shift_sticky(x.significand, least - x.exponent)};
    }
    return cn_pack(format, x);
}

// The first operand has the greater or equal magnitude, and the second is not zero. The sum loses
// more than one leading bit only when the exponents are within 1 of each other, and then no bit was
// dropped. A zero sum is left with the first operand's sign.
CN_INLINE cn_parts cn_add_nonzero(cn_parts large, cn_parts small) {
    cn_bits aligned = cn_shift_sticky(small.significand, large.exponent - small.exponent + 1);
    cn_bits flip = 0 - (cn_bits)(large.negative != small.negative);
    return cn_normalize(large.negative, large.exponent + 1,
                        (large.significand >> 1) + ((aligned ^ flip) - flip));
}

// The same with zeros. A zero sum is negative only if both operands are.
CN_INLINE cn_parts cn_add_ordered(cn_parts large, cn_parts small) {
    cn_parts sum = small.significand == 0 ? large : cn_add_nonzero(large, small);
    sum.negative = sum.significand == 0 ? large.negative && small.negative : sum.negative;
    return sum;
}

// Puts the greater magnitude first. Which that is cannot be predicted, so this has no branch.
CN_INLINE void cn_order(cn_format format, cn_bits *a, cn_bits *b) {
    cn_bits is_less = (cn_unsigned(format, *a) - cn_unsigned(format, *b)) >> (CN_BITS - 1);
    cn_bits swap = (*a ^ *b) & (0 - is_less);
    *a ^= swap;
    *b ^= swap;
}

CN_INLINE cn_parts cn_multiply(cn_parts a, cn_parts b) {
    return cn_normalize_one(a.negative != b.negative, a.exponent + b.exponent + 1,
                            cn_bits_multiply(a.significand, b.significand));
}

// The divisor is not zero.
CN_INLINE cn_parts cn_divide(cn_parts a, cn_parts b) {
    return cn_normalize_one(a.negative != b.negative, a.exponent - b.exponent,
                            cn_bits_divide(a.significand, b.significand));
}

// One of the four operators, for the usual case in the fewest instructions. Returns false unless
// the operands and the result are all normal.
CN_INLINE bool cn_kernel_apply_normal(cn_bits *result, cnum_op op, cn_format format, cn_bits a,
                                      cn_bits b) {
    if (op == CNUM_OP_ADD || op == CNUM_OP_SUB) {
        b ^= op == CNUM_OP_SUB ? cn_sign_mask(format) : 0;
        cn_order(format, &a, &b);
    }
    // Once they are in order, only the first can be too large, and only the second too small.
    if (CN_UNLIKELY(op <= CNUM_OP_SUB ? cn_exponent_field(format, a) > 2 * cn_bias(format) ||
                                            cn_exponent_field(format, b) == 0
                                      : !cn_is_normal(format, a) || !cn_is_normal(format, b))) {
        return false;
    }
    cn_parts x = cn_unpack_normal(format, a);
    cn_parts y = cn_unpack_normal(format, b);
    x = op == CNUM_OP_MUL   ? cn_multiply(x, y)
        : op == CNUM_OP_DIV ? cn_divide(x, y)
                            : cn_add_nonzero(x, y);
    if (CN_UNLIKELY(!cn_stays_normal(format, x))) {
        return false;
    }
    *result = cn_pack(format, x);
    return true;
}

// One of the four operators. Returns false unless the operands are finite, and a divisor not zero.
CN_INLINE bool cn_kernel_apply(cn_bits *result, cnum_op op, cn_format format, cn_bits a,
                               cn_bits b) {
    if (op > CNUM_OP_DIV || !cn_is_finite(format, a) || !cn_is_finite(format, b) ||
        (op == CNUM_OP_DIV && cn_unsigned(format, b) == 0)) {
        return false;
    }
    if (op == CNUM_OP_ADD || op == CNUM_OP_SUB) {
        b ^= op == CNUM_OP_SUB ? cn_sign_mask(format) : 0;
        cn_order(format, &a, &b);
    }
    cn_parts x = cn_unpack(format, a);
    cn_parts y = cn_unpack(format, b);
    x = op == CNUM_OP_MUL   ? cn_multiply(x, y)
        : op == CNUM_OP_DIV ? cn_divide(x, y)
                            : cn_add_ordered(x, y);
    *result = cn_round_and_pack(format, x);
    return true;
}

#endif
