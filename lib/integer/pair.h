// iN and uN of two words, where the compiler has 128-bit integers. An N-bit result overflows if the
// 128-bit one does, or if wrapping it to N bits changes it.

#ifndef CN_INTEGER_PAIR_H
#define CN_INTEGER_PAIR_H

#include "core/value.h"

#ifdef __SIZEOF_INT128__

// All ones if the number is negative, and otherwise zero.
CN_INLINE cnum_u128 cn_pair_sign(cnum_u128 a, bool is_signed) {
    return is_signed ? (cnum_u128)((cnum_i128)a >> 127) : 0;
}

// These two return a word that is not zero if the 128-bit result overflowed.
CN_INLINE uint64_t cn_pair_add(cnum_u128 *result, bool subtracts, bool is_signed, cnum_u128 a,
                               cnum_u128 b) {
    if (!is_signed) {
        bool carry =
            subtracts ? __builtin_sub_overflow(a, b, result) : __builtin_add_overflow(a, b, result);
        return carry;
    }
    cnum_i128 exact;
    bool overflow = subtracts ? __builtin_sub_overflow((cnum_i128)a, (cnum_i128)b, &exact)
                              : __builtin_add_overflow((cnum_i128)a, (cnum_i128)b, &exact);
    *result = (cnum_u128)exact;
    return overflow;
}

// The builtin branches on the operands' sizes and signs. The whole product is quicker.
CN_INLINE uint64_t cn_pair_multiply(cnum_u128 *result, bool is_signed, cnum_u128 a, cnum_u128 b) {
    cnum_u128 upper = cn_multiply_pairs(result, a, b);
    // Read as unsigned, a negative factor was 2^128 too great.
    upper -= (cn_pair_sign(a, is_signed) & b) + (cn_pair_sign(b, is_signed) & a);
    upper ^= cn_pair_sign(*result, is_signed);
    return (uint64_t)upper | (uint64_t)(upper >> 64);
}

// -a if `sign` is all ones.
CN_INLINE cnum_u128 cn_pair_negate_if(cnum_u128 sign, cnum_u128 a) {
    return (a ^ sign) - sign;
}

// The compiler's own routine has several branches on the operands' sizes, and this has one.
CN_INLINE cnum_u128 cn_pair_quotient(cnum_u128 a, cnum_u128 b) {
    uint64_t a_high = (uint64_t)(a >> 64);
    uint64_t b_high = (uint64_t)(b >> 64);
    uint64_t rest;
    if (b_high == 0) {
        cn_wide lower = {(uint64_t)a, a_high % (uint64_t)b};
        return (cnum_u128)(a_high / (uint64_t)b) << 64 | cn_divide_wide(&rest, lower, (uint64_t)b);
    }
    // Dividing by the divisor's top 64 bits gives the quotient, or one more than that.
    int zeros = cn_clz(b_high);
    cn_wide half = {(uint64_t)(a >> 1), a_high >> 1};
    uint64_t quotient =
        cn_divide_wide(&rest, half, (uint64_t)(b << (zeros & 63) >> 64)) >> (63 - zeros);
    quotient -= quotient != 0;
    return quotient + (a - quotient * b >= b);
}

// A binary arithmetic or bit operator. Returns false for a divisor of 0 or -1, which it leaves to
// the general path.
CN_INLINE bool cn_pair_apply(cn_wide *result, bool *overflow, cnum_op op, bool is_signed,
                             const cnum_value *a, const cnum_value *b) {
    cnum_u128 x = cn_pair(a);
    cnum_u128 y = cn_pair(b);
    cnum_u128 bits;
    uint64_t lost = 0;
    switch (op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: lost = cn_pair_add(&bits, op == CNUM_OP_SUB, is_signed, x, y); break;
    case CNUM_OP_MUL: lost = cn_pair_multiply(&bits, is_signed, x, y); break;
    case CNUM_OP_AND: bits = x & y; break;
    case CNUM_OP_OR: bits = x | y; break;
    case CNUM_OP_XOR: bits = x ^ y; break;
    default:
        if (CN_UNLIKELY(y + 1 <= 1)) {
            return false;
        }
        cnum_u128 x_sign = cn_pair_sign(x, is_signed);
        cnum_u128 y_sign = cn_pair_sign(y, is_signed);
        x = cn_pair_negate_if(x_sign, x);
        y = cn_pair_negate_if(y_sign, y);
        bits = cn_pair_quotient(x, y);
        bits = op == CNUM_OP_DIV ? cn_pair_negate_if(x_sign ^ y_sign, bits)
                                 : cn_pair_negate_if(x_sign, x - bits * y);
    }
    uint64_t high = (uint64_t)(bits >> 64);
    *result = (cn_wide){(uint64_t)bits, cn_extend(high, cn_width(a->type), is_signed)};
    *overflow = (lost | (result->high ^ high)) != 0;
    return true;
}

#else

CN_INLINE bool cn_pair_apply(cn_wide *result, bool *overflow, cnum_op op, bool is_signed,
                             const cnum_value *a, const cnum_value *b) {
    (void)result, (void)overflow, (void)op, (void)is_signed, (void)a, (void)b;
    return false;
}

#endif

#endif
