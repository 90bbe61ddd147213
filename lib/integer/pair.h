// iN and uN of two words, where the compiler has 128-bit integers. An N-bit result overflows if the
// 128-bit one does, or if wrapping it to N bits changes it.

#ifndef CN_INTEGER_PAIR_H
#define CN_INTEGER_PAIR_H

#include "core/value.h"

CN_INLINE bool cn_is_pair(const cnum_value *a) {
    return a->form == CN_FORM_SIGNED_PAIR || a->form == CN_FORM_UNSIGNED_PAIR;
}

#ifdef __SIZEOF_INT128__

// The operations that cn_pair_apply has. The others take the general path.
CN_INLINE bool cn_pair_has(cnum_op op) {
    return op == CNUM_OP_ADD || op == CNUM_OP_SUB || op == CNUM_OP_MUL || op == CNUM_OP_DIV ||
           op == CNUM_OP_MOD || op == CNUM_OP_AND || op == CNUM_OP_OR || op == CNUM_OP_XOR;
}

// CNUM_OP_ADD, CNUM_OP_SUB or CNUM_OP_MUL on all 128 bits. Returns whether it overflowed.
CN_INLINE bool cn_pair_arithmetic(cnum_u128 *result, cnum_op op, bool is_signed, cnum_u128 a,
                                  cnum_u128 b) {
    if (!is_signed) {
        return op == CNUM_OP_ADD   ? __builtin_add_overflow(a, b, result)
               : op == CNUM_OP_SUB ? __builtin_sub_overflow(a, b, result)
                                   : __builtin_mul_overflow(a, b, result);
    }
    cnum_i128 exact;
    bool overflow = op == CNUM_OP_ADD ? __builtin_add_overflow((cnum_i128)a, (cnum_i128)b, &exact)
                    : op == CNUM_OP_SUB
                        ? __builtin_sub_overflow((cnum_i128)a, (cnum_i128)b, &exact)
                        : __builtin_mul_overflow((cnum_i128)a, (cnum_i128)b, &exact);
    *result = (cnum_u128)exact;
    return overflow;
}

// With CNUM_ERR_OVERFLOW, the result is the wrapped one.
CN_INLINE cnum_status cn_pair_apply(cn_wide *result, cnum_op op, bool is_signed,
                                    const cnum_value *a, const cnum_value *b) {
    cnum_u128 x = cn_pair(a);
    cnum_u128 y = cn_pair(b);
    cnum_u128 bits;
    bool overflow = false;
    bool divides = op == CNUM_OP_DIV || op == CNUM_OP_MOD;
    if (op == CNUM_OP_AND || op == CNUM_OP_OR || op == CNUM_OP_XOR) {
        bits = op == CNUM_OP_AND ? x & y : op == CNUM_OP_OR ? x | y : x ^ y;
    } else if (!divides) {
        overflow = cn_pair_arithmetic(&bits, op, is_signed, x, y);
    } else if (CN_UNLIKELY(y == 0)) {
        return CNUM_ERR_DIVISION_BY_ZERO;
    } else if (!is_signed) {
        bits = op == CNUM_OP_DIV ? x / y : x % y;
    } else if (CN_UNLIKELY((cnum_i128)y == -1)) {
        overflow = (cnum_i128)x == (cnum_i128)(~(cnum_u128)0 << (cn_width(a->type) - 1));
        bits = op == CNUM_OP_DIV ? 0 - x : 0;
    } else {
        bits = (cnum_u128)(op == CNUM_OP_DIV ? (cnum_i128)x / (cnum_i128)y
                                             : (cnum_i128)x % (cnum_i128)y);
    }
    uint64_t high = (uint64_t)(bits >> 64);
    *result = (cn_wide){(uint64_t)bits, cn_extend(high, cn_width(a->type), is_signed)};
    overflow |= result->high != high;
    return overflow ? CNUM_ERR_OVERFLOW : CNUM_OK;
}

#else

CN_INLINE bool cn_pair_has(cnum_op op) {
    (void)op;
    return false;
}

CN_INLINE cnum_status cn_pair_apply(cn_wide *result, cnum_op op, bool is_signed,
                                    const cnum_value *a, const cnum_value *b) {
    (void)result, (void)op, (void)is_signed, (void)a, (void)b;
    return CNUM_ERR_TYPE;
}

#endif

#endif
