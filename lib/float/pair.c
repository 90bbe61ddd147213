// The float kernel on two words: f128, and the fused multiply-add of the word formats. Without
// 128-bit integers, both take the general path.

#include "float/fast.h"

static const cn_wide declined = {UINT64_MAX, UINT64_MAX};

#ifdef __SIZEOF_INT128__

typedef cnum_u128 cn_bits;

CN_INLINE uint64_t high(cn_bits a) {
    return (uint64_t)(a >> 64);
}

CN_INLINE int cn_bits_clz(cn_bits a) {
    return high(a) != 0 ? cn_clz(high(a)) : 64 + cn_clz((uint64_t)a);
}

// Without a branch, since whether the lower word is zero cannot be predicted.
CN_INLINE int cn_bits_ctz(cn_bits a) {
    uint64_t is_empty = 0 - (uint64_t)((uint64_t)a == 0);
    return cn_ctz((uint64_t)a | (high(a) & is_empty)) + (int)(is_empty & 64);
}

CN_INLINE cn_bits cn_bits_multiply(cn_bits a, cn_bits b) {
    cn_bits lower;
    cn_bits upper = cn_multiply_pairs(&lower, a, b);
    return upper | (lower != 0);
}

// One word of long division: *rest * 2^64 / b, for a rest below b. The top words give a digit that
// is at most two too great (Knuth's algorithm D).
CN_INLINE uint64_t divide_step(cn_bits *rest, cn_bits b) {
    uint64_t digit = UINT64_MAX;
    cn_bits top = (cn_bits)(uint64_t)*rest + high(b);
    if (CN_LIKELY(high(*rest) < high(b))) {
        uint64_t remainder;
        digit = cn_divide_wide(&remainder, (cn_wide){(uint64_t)*rest, high(*rest)}, high(b));
        top = remainder;
    }
    cn_bits taken = (cn_bits)digit * (uint64_t)b;
    uint64_t is_over =
        (uint64_t)(high(top) == 0) & (high(taken) + ((uint64_t)taken != 0) > (uint64_t)top);
    *rest = (top << 64) - taken + (b & (0 - (cn_bits)is_over));
    if (CN_UNLIKELY(*rest >= b)) { // still below zero
        *rest += b;
        digit--;
    }
    return digit - is_over;
}

// The dividend's lowest bit is zero, as that of every unpacked f128 is.
CN_INLINE cn_bits cn_bits_divide(cn_bits a, cn_bits b) {
    cn_bits rest = a >> 1;
    cn_bits quotient = (cn_bits)divide_step(&rest, b) << 64;
    quotient |= divide_step(&rest, b);
    return quotient | (rest != 0);
}

#include "float/kernel.h"

static CN_NOINLINE cn_wide apply_any(cnum_op op, const cnum_value *a, const cnum_value *b) {
    cn_bits bits;
    bool is_done = cn_kernel_apply(&bits, op, cn_format_of(CNUM_F128), cn_pair(a), cn_pair(b));
    return is_done ? (cn_wide){(uint64_t)bits, high(bits)} : declined;
}

CN_INLINE cn_wide apply(cnum_op op, const cnum_value *a, const cnum_value *b) {
    cn_bits bits;
    bool is_done =
        cn_kernel_apply_normal(&bits, op, cn_format_of(CNUM_F128), cn_pair(a), cn_pair(b));
    return is_done ? (cn_wide){(uint64_t)bits, high(bits)} : apply_any(op, a, b);
}

cn_wide cn_pair_float_apply(cnum_op op, const cnum_value *a, const cnum_value *b) {
    switch (op) {
    case CNUM_OP_ADD: return apply(CNUM_OP_ADD, a, b);
    case CNUM_OP_SUB: return apply(CNUM_OP_SUB, a, b);
    case CNUM_OP_MUL: return apply(CNUM_OP_MUL, a, b);
    default: return apply(CNUM_OP_DIV, a, b);
    }
}

// The product has at most 106 bits, so it is exact here, and only the sum is rounded.
bool cn_word_float_fma(uint64_t *result, cnum_type type, uint64_t a, uint64_t b, uint64_t c) {
    cn_format format = cn_format_of(type);
    if (!cn_is_finite(format, a) || !cn_is_finite(format, b) || !cn_is_finite(format, c)) {
        return false;
    }
    cn_parts x = cn_multiply(cn_unpack(format, a), cn_unpack(format, b));
    cn_parts y = cn_unpack(format, c);
    bool is_ordered = x.significand == 0 || y.significand == 0 || x.exponent == y.exponent
                          ? x.significand >= y.significand
                          : x.exponent > y.exponent;
    *result = (uint64_t)cn_round_and_pack(format,
                                          is_ordered ? cn_add_ordered(x, y) : cn_add_ordered(y, x));
    return cn_is_finite(format, *result);
}

#else

cn_wide cn_pair_float_apply(cnum_op op, const cnum_value *a, const cnum_value *b) {
    (void)op, (void)a, (void)b;
    return declined;
}

bool cn_word_float_fma(uint64_t *result, cnum_type type, uint64_t a, uint64_t b, uint64_t c) {
    (void)result, (void)type, (void)a, (void)b, (void)c;
    return false;
}

#endif
