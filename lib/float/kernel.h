// Float arithmetic with integer instructions, written once for any format that fits in cn_bits.
//
// word.h includes this with one-word cn_bits, and pair.c with two. The includer first defines that
// type and three primitives:
//
//   cn_bits_clz(a)              the leading zeros of a number that is not zero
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

// The count is at least 1.
CN_INLINE cn_bits cn_shift_sticky(cn_bits a, int32_t count) {
    count = count < CN_BITS - 1 ? count : CN_BITS - 1;
    return a >> count | (a << (CN_BITS - count) != 0);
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

CN_INLINE cn_parts cn_unpack(cn_format format, cn_bits bits) {
    bool negative = (bits & cn_sign_mask(format)) != 0;
    int32_t field = (int32_t)(cn_unsigned(format, bits) >> (format.precision - 1));
    cn_bits significand = bits << (CN_BITS - format.precision);
    if (CN_UNLIKELY(field == 0)) {
        return cn_normalize(negative, 1 - cn_bias(format), significand);
    }
    return (cn_parts){negative, field - cn_bias(format), significand | (cn_bits)1 << (CN_BITS - 1)};
}

// Rounds to nearest, ties to even, and encodes. Every kernel ends here.
CN_INLINE cn_bits cn_round_and_pack(cn_format format, cn_parts x) {
    cn_bits sign = (cn_bits)x.negative << (format.width - 1);
    int32_t field = x.exponent + cn_bias(format) - 1; // the leading bit adds the missing 1
    if (CN_UNLIKELY(x.significand == 0)) {
        return sign;
    }
    if (CN_UNLIKELY(field >= 2 * cn_bias(format))) {
        return sign | cn_infinity(format);
    }
    if (CN_UNLIKELY(field < 0)) {
        x.significand = cn_shift_sticky(x.significand, -field);
        field = 0;
    }
    cn_bits kept = x.significand >> (CN_BITS - format.precision);
    cn_bits dropped = x.significand << format.precision;
    // An odd last place tips a tie over the half. A carry out of the significand raises the
    // exponent, up to infinity.
    kept += (dropped | (kept & 1)) > (cn_bits)1 << (CN_BITS - 1);
    return sign | (((cn_bits)field << (format.precision - 1)) + kept);
}

// The first operand has the greater or equal magnitude. The sum loses more than one leading bit
// only when the exponents are within 1 of each other, and then no bit was dropped.
CN_INLINE cn_parts cn_add_ordered(cn_parts large, cn_parts small) {
    if (CN_UNLIKELY(small.significand == 0)) {
        large.negative = large.negative && (large.significand != 0 || small.negative);
        return large;
    }
    cn_bits aligned = cn_shift_sticky(small.significand, large.exponent - small.exponent + 1);
    cn_bits flip = 0 - (cn_bits)(large.negative != small.negative);
    cn_bits sum = (large.significand >> 1) + ((aligned ^ flip) - flip);
    return cn_normalize(large.negative & (sum != 0), large.exponent + 1, sum);
}

CN_INLINE cn_parts cn_add(cn_format format, cn_bits a, cn_bits b) {
    // Which operand is larger cannot be predicted, so they are swapped without a branch.
    cn_bits swap = (a ^ b) & (0 - (cn_bits)(cn_unsigned(format, a) < cn_unsigned(format, b)));
    return cn_add_ordered(cn_unpack(format, a ^ swap), cn_unpack(format, b ^ swap));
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

// One of the four operators. Returns whether the operands and the result are all finite.
CN_INLINE bool cn_kernel_apply(cn_bits *result, cnum_op op, cn_format format, cn_bits a,
                               cn_bits b) {
    if (CN_UNLIKELY(!cn_is_finite(format, a) || !cn_is_finite(format, b) ||
                    (op == CNUM_OP_DIV && cn_unsigned(format, b) == 0))) {
        return false;
    }
    cn_parts exact;
    switch (op) {
    case CNUM_OP_ADD: exact = cn_add(format, a, b); break;
    case CNUM_OP_SUB: exact = cn_add(format, a, b ^ cn_sign_mask(format)); break;
    case CNUM_OP_MUL: exact = cn_multiply(cn_unpack(format, a), cn_unpack(format, b)); break;
    case CNUM_OP_DIV: exact = cn_divide(cn_unpack(format, a), cn_unpack(format, b)); break;
    default: return false;
    }
    *result = cn_round_and_pack(format, exact);
    return cn_is_finite(format, *result);
}

#endif
