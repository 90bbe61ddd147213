// digits * 10^exponent to f16, f32 or f64, by one or two multiplications with a truncated power of
// ten (the method of Eisel and Lemire). It gives up wherever the truncation could matter.

#ifndef CN_FLOAT_DECIMAL_H
#define CN_FLOAT_DECIMAL_H

#include "float/powers.h"
#include "float/word.h"

// The top word of digits * power, with a sticky bit. `digits` has its top bit set.
//
// The product has 63 or 64 bits, so the half-way bit of an f64 is bit 9 or above. What counts is
// therefore which block of 512 the true product is in, and whether it is exactly at its start.
CN_INLINE bool cn_decimal_product(uint64_t *result, uint64_t digits, int32_t exponent) {
    cn_wide power = cn_powers_of_ten[exponent - CN_LEAST_POWER];
    cn_wide top = cn_multiply_wide(digits, power.high);
    // The rest of the power adds less than 1 to top.high, and so stays strictly inside the block.
    if (CN_LIKELY(((top.high + 1) & 511) > 1)) {
        *result = top.high | 1;
        return true;
    }
    cn_wide bottom = cn_multiply_wide(digits, power.low);
    top.high += __builtin_add_overflow(top.low, bottom.high, &top.low);
    if (exponent >= 0 && exponent <= CN_GREATEST_EXACT_POWER) {
        *result = top.high | ((top.low | bottom.low) != 0);
        return true;
    }
    // What the table cut off adds more than nothing, and less than 1 to top.low.
    *result = top.high | 1;
    return top.low != UINT64_MAX;
}

// Inline, so that a caller with a constant type gets a constant format.
CN_INLINE bool cn_decimal_to_float(cnum_value *out, cnum_type type, bool negative, uint64_t digits,
                                   int64_t exponent) {
    if (CN_UNLIKELY(digits == 0)) {
        return cn_word_float_from_scaled(out, type, negative, 0, 0);
    }
    if (CN_UNLIKELY(exponent < CN_LEAST_POWER || exponent > CN_GREATEST_POWER)) {
        return false;
    }
    int zeros = cn_clz(digits);
    uint64_t product;
    if (CN_LIKELY(cn_decimal_product(&product, digits << zeros, (int32_t)exponent))) {
        int32_t binary_exponent = cn_log2_of_power((int32_t)exponent) + 64 - zeros;
        return cn_word_float_store(out, type, cn_normalize_one(negative, binary_exponent, product));
    }
    // A number such as 0.375 is exact in binary, so a truncated power falls just short of it.
    if (exponent >= 0 || -exponent >= (int64_t)CN_COUNT(cn_tens)) {
        return false;
    }
    uint64_t fives = cn_tens[-exponent] >> -exponent;
    return digits % fives == 0 &&
           cn_word_float_from_scaled(out, type, negative, digits / fives, (int32_t)exponent);
}

#endif
