// Arithmetic on 64-bit words that C lacks, and words laid over GMP's limbs.

#ifndef CN_CORE_WORD_H
#define CN_CORE_WORD_H

#include "core/base.h"

_Static_assert(sizeof(mp_limb_t) * 8 == GMP_LIMB_BITS, "this gmp.h is for another system");
_Static_assert(GMP_NAIL_BITS == 0 && (GMP_NUMB_BITS == 32 || GMP_NUMB_BITS == 64),
               "a limb must be half a word or a whole one");

enum { CN_LIMB_BITS = GMP_NUMB_BITS, CN_WORD_LIMBS = 64 / GMP_NUMB_BITS };

#define CN_TOP_BIT (UINT64_C(1) << 63)

// Two words.
typedef struct {
    uint64_t low, high;
} cn_wide;

// Word `index` of an array of limbs.
CN_INLINE uint64_t cn_word_at(const mp_limb_t *limbs, size_t index) {
#if GMP_NUMB_BITS == 64
    return limbs[index];
#else
    return limbs[2 * index] | (uint64_t)limbs[2 * index + 1] << 32;
#endif
}

CN_INLINE void cn_put_word(mp_limb_t *limbs, size_t index, uint64_t word) {
#if GMP_NUMB_BITS == 64
    limbs[index] = word;
#else
    limbs[2 * index] = (mp_limb_t)word;
    limbs[2 * index + 1] = (mp_limb_t)(word >> 32);
#endif
}

// The word must not be zero, here and in cn_ctz.
CN_INLINE int cn_clz(uint64_t word) {
    return __builtin_clzll(word);
}

CN_INLINE int cn_ctz(uint64_t word) {
    return __builtin_ctzll(word);
}

CN_INLINE uint32_t cn_bit_length(uint64_t word) {
    return word == 0 ? 0 : (uint32_t)(64 - cn_clz(word));
}

// Without the processor's own instruction, the builtin is a call.
CN_INLINE uint32_t cn_popcount(uint64_t word) {
    word -= word >> 1 & 0x5555555555555555;
    word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
    return (uint32_t)(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

CN_INLINE uint64_t cn_ones_if(bool condition) {
    return 0 - (uint64_t)condition;
}

// Hides where a word came from, so that a compiler cannot turn arithmetic on it into a branch.
CN_INLINE uint64_t cn_opaque(uint64_t word) {
    __asm__("" : "+r"(word));
    return word;
}

// All ones if the top bit is set, and otherwise zero.
CN_INLINE uint64_t cn_spread_top(uint64_t word) {
    return (uint64_t)((int64_t)word >> 63);
}

CN_INLINE uint64_t cn_magnitude(int64_t n) {
    return n < 0 ? 0 - (uint64_t)n : (uint64_t)n;
}

// The low `count` bits set, for a count from 1 to 64.
CN_INLINE uint64_t cn_mask(uint32_t count) {
    return UINT64_MAX >> (64 - count);
}

// Keeps the low `width` bits, and fills the rest with the sign or with zeros. A width above 64
// counts modulo 64, which is what the top word of a wider integer needs.
CN_INLINE uint64_t cn_extend(uint64_t word, uint32_t width, bool is_signed) {
    uint32_t spare = (0 - width) & 63;
    return is_signed ? (uint64_t)((int64_t)(word << spare) >> spare) : word << spare >> spare;
}

CN_INLINE uint64_t cn_reverse_bits(uint64_t word) {
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    word = (word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F);
    return __builtin_bswap64(word);
}

// The low bits, moved to the places that are set in the mask.
CN_INLINE uint64_t cn_deposit(uint64_t bits, uint64_t mask) {
    uint64_t spread = 0;
    for (; mask != 0; mask &= mask - 1, bits >>= 1) {
        spread |= mask & (0 - mask) & (0 - (bits & 1));
    }
    return spread;
}

// The bits at those places, moved to the low end.
CN_INLINE uint64_t cn_collect(uint64_t bits, uint64_t mask) {
    uint64_t packed = 0;
    for (uint64_t place = 1; mask != 0; mask &= mask - 1, place <<= 1) {
        packed |= place & cn_ones_if((bits & mask & (0 - mask)) != 0);
    }
    return packed;
}

// mpn_gcd_1 wants two limbs that are not zero.
CN_INLINE uint64_t cn_gcd(uint64_t a, uint64_t b) {
#if GMP_NUMB_BITS == 64
    return a == 0 || b == 0 ? a | b : mpn_gcd_1(&(mp_limb_t){a}, 1, b);
#else
    while (a != 0) {
        uint64_t rest = b % a;
        b = a;
        a = rest;
    }
    return b;
#endif
}

CN_INLINE cn_wide cn_multiply_wide(uint64_t a, uint64_t b) {
#ifdef __SIZEOF_INT128__
    cnum_u128 product = (cnum_u128)a * b;
    return (cn_wide){(uint64_t)product, (uint64_t)(product >> 64)};
#else
    uint64_t low = (a & UINT32_MAX) * (b & UINT32_MAX);
    uint64_t left = (a >> 32) * (b & UINT32_MAX) + (low >> 32);
    uint64_t right = (a & UINT32_MAX) * (b >> 32) + (left & UINT32_MAX);
    return (cn_wide){a * b, (a >> 32) * (b >> 32) + (left >> 32) + (right >> 32)};
#endif
}

// a * b + c + d, which always fits.
CN_INLINE cn_wide cn_multiply_add(uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
    cn_wide sum = cn_multiply_wide(a, b);
    sum.high += __builtin_add_overflow(sum.low, c, &sum.low);
    sum.high += __builtin_add_overflow(sum.low, d, &sum.low);
    return sum;
}

// The upper word of two that are shifted left, and the lower of two that are shifted right, by 0
// to 63 places. In C the other word moves in two steps, since one of 64 places is undefined.
CN_INLINE uint64_t cn_funnel_left(uint64_t high, uint64_t low, uint32_t places) {
#if defined(__x86_64__)
    if (!__builtin_constant_p(places)) {
        __asm__("shld{q %%cl, %1, %0| %0, %1, cl}" : "+r"(high) : "r"(low), "c"(places) : "cc");
        return high;
    }
#endif
    return high << places | low >> 1 >> (63 - places);
}

CN_INLINE uint64_t cn_funnel_right(uint64_t high, uint64_t low, uint32_t places) {
#if defined(__x86_64__)
    if (!__builtin_constant_p(places)) {
        __asm__("shrd{q %%cl, %1, %0| %0, %1, cl}" : "+r"(low) : "r"(high), "c"(places) : "cc");
        return low;
    }
#endif
    return low >> places | high << 1 << (63 - places);
}

// n / divisor. The quotient must fit in a word, so n.high must be below the divisor.
CN_INLINE uint64_t cn_divide_wide(uint64_t *remainder, cn_wide n, uint64_t divisor) {
    uint64_t quotient;
#if defined(__x86_64__)
    // C cannot promise that the quotient fits, so the compiler would call a 128-bit routine.
    uint64_t rest;
    __asm__("div{q} %4"
            : "=a"(quotient), "=d"(rest)
            : "0"(n.low), "1"(n.high), "r"(divisor)
            : "cc");
    *remainder = rest;
#elif defined(__SIZEOF_INT128__)
    quotient = (uint64_t)(((cnum_u128)n.high << 64 | n.low) / divisor);
    *remainder = n.low - quotient * divisor;
#else
    mp_limb_t top[2 * CN_WORD_LIMBS], bottom[CN_WORD_LIMBS];
    mp_limb_t whole[2 * CN_WORD_LIMBS], rest[CN_WORD_LIMBS];
    cn_put_word(top, 0, n.low);
    cn_put_word(top, 1, n.high);
    cn_put_word(bottom, 0, divisor);
    mp_size_t size = bottom[CN_WORD_LIMBS - 1] != 0 ? CN_WORD_LIMBS : 1;
    mpn_tdiv_qr(whole, rest, 0, top, 2 * CN_WORD_LIMBS, bottom, size);
    quotient = cn_word_at(whole, 0);
    *remainder = n.low - quotient * divisor;
#endif
    return quotient;
}

// Folds a word into a running hash.
CN_INLINE uint64_t cn_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15;
    return (hash ^ hash >> 29) + 1;
}

static inline uint64_t cn_mix_bytes(uint64_t hash, const char *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        hash = cn_mix(hash, (unsigned char)bytes[i]);
    }
    return cn_mix(hash, count);
}

// 10^0 to 10^19: every power of ten that a word holds.
CN_PRIVATE const uint64_t cn_tens[20];

#endif
