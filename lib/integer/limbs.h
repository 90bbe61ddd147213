// The fast paths of iN and uN from 129 to 1024 bits. They work on the two's complement as it is,
// and do not branch on signs, which no processor can predict.
//
// Each returns whether it overflowed, and leaves the wrapped result in `result`.

#ifndef CN_INTEGER_LIMBS_H
#define CN_INTEGER_LIMBS_H

#include "core/value.h"

enum { CN_QUICK_LIMBS = 1024 / CN_LIMB_BITS };

// The limbs of a type. A caller that can give a constant count gets unrolled loops.
typedef struct {
    uint32_t width;
    bool is_signed;
    mp_size_t count;
} cn_limbs_type;

// All ones if the number is negative, and otherwise zero.
CN_INLINE mp_limb_t cn_limbs_sign(cn_limbs_type t, const mp_limb_t *a) {
    return 0 - (a[t.count - 1] >> (CN_LIMB_BITS - 1) & t.is_signed);
}

// Wraps whole limbs to the type's width. Returns the bits that this changed.
CN_INLINE uint64_t cn_limbs_wrap(cn_limbs_type t, mp_limb_t *a) {
    size_t top = (size_t)t.count / CN_WORD_LIMBS - 1;
    uint64_t word = cn_word_at(a, top);
    uint64_t wrapped = cn_extend(word, t.width, t.is_signed);
    cn_put_word(a, top, wrapped);
    return wrapped ^ word;
}

// Whether a sum carried, or a difference borrowed, from the top words of the operands and result.
CN_INLINE uint64_t cn_carry_out(bool subtracts, uint64_t a, uint64_t b, uint64_t result) {
    return (subtracts ? (~a & b) | ((~a | b) & result) : (a & b) | ((a | b) & ~result)) >> 63;
}

// a + b or a - b, without the carry. Four words in registers take half the time of a call to GMP,
// but only with the processor's own chain of carries, which C cannot spell.
CN_INLINE void cn_limbs_sum(mp_limb_t *result, bool subtracts, const mp_limb_t *a,
                            const mp_limb_t *b, mp_size_t count) {
#if defined(__x86_64__) && GMP_NUMB_BITS == 64
    if (__builtin_constant_p(count) && count == 4) {
        mp_limb_t r0 = a[0], r1 = a[1], r2 = a[2], r3 = a[3];
        if (subtracts) {
            __asm__("subq %4, %0; sbbq %5, %1; sbbq %6, %2; sbbq %7, %3"
                    : "+&r"(r0), "+&r"(r1), "+&r"(r2), "+r"(r3)
                    : "rm"(b[0]), "rm"(b[1]), "rm"(b[2]), "rm"(b[3])
                    : "cc");
        } else {
            __asm__("addq %4, %0; adcq %5, %1; adcq %6, %2; adcq %7, %3"
                    : "+&r"(r0), "+&r"(r1), "+&r"(r2), "+r"(r3)
                    : "rm"(b[0]), "rm"(b[1]), "rm"(b[2]), "rm"(b[3])
                    : "cc");
        }
        result[0] = r0, result[1] = r1, result[2] = r2, result[3] = r3;
        return;
    }
#endif
    (subtracts ? mpn_sub_n : mpn_add_n)(result, a, b, count);
}

// The result may be an operand.
CN_INLINE bool cn_limbs_add(mp_limb_t *result, bool subtracts, cn_limbs_type t, const mp_limb_t *a,
                            const mp_limb_t *b) {
    size_t top = (size_t)t.count / CN_WORD_LIMBS - 1;
    uint64_t x = cn_word_at(a, top);
    uint64_t y = cn_word_at(b, top);
    cn_limbs_sum(result, subtracts, a, b, t.count);
    uint64_t sum = cn_word_at(result, top);
    // A signed sum overflows when its sign differs from that of both terms.
    uint64_t lost = t.is_signed ? ((x ^ sum) & ((subtracts ? ~y : y) ^ sum)) >> 63
                                : cn_carry_out(subtracts, x, y, sum);
    return (lost | cn_limbs_wrap(t, result)) != 0;
}

// For CN_INLINE_LIMBS only. The result has room for twice that.
CN_INLINE bool cn_limbs_multiply(mp_limb_t *result, cn_limbs_type t, const mp_limb_t *a,
                                 const mp_limb_t *b) {
    mpn_mul_n(result, a, b, CN_INLINE_LIMBS);
    // Read as unsigned, a negative factor was too great by one unit of the upper half. So that half
    // is too great by the other factor, and without the excess it must only repeat the sign.
    mp_limb_t for_a[CN_INLINE_LIMBS], for_b[CN_INLINE_LIMBS];
    mp_limb_t *upper = result + CN_INLINE_LIMBS;
#pragma GCC unroll 8
    for (mp_size_t i = 0; i < CN_INLINE_LIMBS; i++) {
        for_a[i] = b[i] & cn_limbs_sign(t, a);
        for_b[i] = a[i] & cn_limbs_sign(t, b);
    }
    cn_limbs_sum(upper, true, upper, for_a, CN_INLINE_LIMBS);
    cn_limbs_sum(upper, true, upper, for_b, CN_INLINE_LIMBS);
    mp_limb_t difference = 0;
#pragma GCC unroll 8
    for (mp_size_t i = 0; i < CN_INLINE_LIMBS; i++) {
        difference |= upper[i] ^ cn_limbs_sign(t, result);
    }
    return (difference | cn_limbs_wrap(t, result)) != 0;
}

// a, or -a if `sign` is all ones.
CN_INLINE void cn_limbs_negate_if(mp_limb_t *result, mp_limb_t sign, const mp_limb_t *a,
                                  mp_size_t count) {
    bool carries = __builtin_add_overflow(a[0] ^ sign, sign & 1, &result[0]);
#pragma GCC unroll 4
    for (mp_size_t i = 1; i < count; i++) {
        result[i] = a[i] ^ sign;
    }
    if (CN_UNLIKELY(carries)) {
        mpn_add_1(result + 1, result + 1, count - 1, 1);
    }
}

// How many of the limbs are significant.
CN_INLINE mp_size_t cn_limbs_size(const mp_limb_t *a, mp_size_t count) {
    mp_size_t size = 0;
#pragma GCC unroll 4
    for (mp_size_t i = 0; i < count; i++) {
        size = a[i] != 0 ? i + 1 : size;
    }
    return size;
}

// The quotient or the remainder, toward zero. It takes on neither overflow nor a zero divisor, and
// returns false for them.
CN_INLINE bool cn_limbs_try_divide(mp_limb_t *result, bool wants_quotient, cn_limbs_type t,
                                   const mp_limb_t *a, const mp_limb_t *b) {
    mp_limb_t x[CN_QUICK_LIMBS], y[CN_QUICK_LIMBS], quotient[CN_QUICK_LIMBS],
        remainder[CN_QUICK_LIMBS];
    mp_limb_t a_sign = cn_limbs_sign(t, a);
    mp_limb_t b_sign = cn_limbs_sign(t, b);
    cn_limbs_negate_if(x, a_sign, a, t.count);
    cn_limbs_negate_if(y, b_sign, b, t.count);
    mp_size_t a_size = cn_limbs_size(x, t.count);
    mp_size_t b_size = cn_limbs_size(y, t.count);
    if (CN_UNLIKELY(b_size == 0 || (y[0] == 1 && b_size == 1 && b_sign != 0))) {
        return false;
    }
    mp_limb_t *wanted = wants_quotient ? quotient : remainder;
    memset(wanted, 0, (size_t)t.count * sizeof *wanted);
    mpn_tdiv_qr(quotient, remainder, 0, x, a_size > b_size ? a_size : b_size, y, b_size);
    cn_limbs_negate_if(result, wants_quotient ? a_sign ^ b_sign : a_sign, wanted, t.count);
    return true;
}

#endif
