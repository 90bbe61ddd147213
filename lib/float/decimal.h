// digits * 10^exponent as the parts of a float, without big numbers.
//
// For the formats of one word that takes one or two multiplications with a truncated power of ten
// (the method of Eisel and Lemire). It gives up wherever the truncation could matter.

#ifndef CN_FLOAT_DECIMAL_H
#define CN_FLOAT_DECIMAL_H

#include "float/kernel.h"
#include "float/powers.h"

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

// The ratio of two whole numbers that are not zero, in `count` words. In one word, the numerator
// must be below 2^63.
CN_INLINE cn_parts cn_parts_of_ratio(int count, bool negative, uint64_t top, uint64_t bottom) {
    return cn_divide(count, cn_resize(1, count, cn_parts_of_integer(1, negative, cn_words_of(top))),
                     cn_resize(1, count, cn_parts_of_integer(1, false, cn_words_of(bottom))));
}

// In two words, exactly but for a sticky bit. It takes only the powers of ten that fit in one.
CN_INLINE bool cn_exact_decimal(cn_parts *x, bool negative, uint64_t digits, int64_t exponent) {
    if (cn_magnitude(exponent) >= CN_COUNT(cn_tens)) {
        return false;
    }
    uint64_t power = cn_tens[cn_magnitude(exponent)];
    cn_wide product = cn_multiply_wide(digits, power);
    *x = exponent < 0 ? cn_parts_of_ratio(2, negative, digits, power)
                      : cn_parts_of_integer(2, negative, (cn_words){{product.low, product.high}});
    return true;
}

// In one word, for the formats that fit in one. Here and above, the digits are not zero.
CN_INLINE bool cn_rough_decimal(cn_parts *x, bool negative, uint64_t digits, int64_t exponent) {
    int zeros = cn_clz(digits);
    uint64_t product;
    if (CN_UNLIKELY(exponent < CN_LEAST_POWER || exponent > CN_GREATEST_POWER ||
                    !cn_decimal_product(&product, digits << zeros, (int32_t)exponent))) {
        return false;
    }
    int32_t twos = cn_log2_of_power((int32_t)exponent) + 64 - zeros;
    *x = cn_normalize_one(1, (cn_parts){negative, twos, cn_words_of(product)});
    return true;
}

// Digits of two words, which are not zero, with any exponent within CN_LONGEST_EXPONENT. The result
// has two words, and falls short by less than CN_LONG_SHORTFALL units of its last place: each of
// at most 17 steps loses under 2^-127 in the power and 2^-125 in the product.
enum { CN_LONGEST_EXPONENT = 5100, CN_LONG_SHORTFALL = 256 };

CN_INLINE cn_parts cn_long_decimal(bool negative, cn_words digits, int32_t exponent) {
    cn_parts x = cn_parts_of_integer(2, negative, digits);
    while (exponent != 0) {
        int32_t step = exponent < -300 ? -300 : exponent > 300 ? 300 : exponent;
        cn_wide power = cn_powers_of_ten[step - CN_LEAST_POWER];
        x = cn_multiply(2, 2, x,
                        (cn_parts){false, cn_log2_of_power(step), {{power.low, power.high}}});
        x.significand.at[0] &= ~UINT64_C(3); // a sticky bit could lift it above the truth
        exponent -= step;
    }
    return x;
}

#endif
