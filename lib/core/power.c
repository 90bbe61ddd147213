// Powers of a cn_big, and how long they would be.

#include "core/big.h"

// a * b, and then only its low limbs if `keep_limbs` is above 0.
static cnum_status multiply_low(cn_big *result, const cn_big *a, const cn_big *b,
                                mp_size_t keep_limbs) {
    CN_TRY(cn_big_multiply(result, a, b));
    if (keep_limbs > 0 && result->size > keep_limbs) {
        cn_big_finish(result, keep_limbs, result->negative);
    }
    return CNUM_OK;
}

cnum_status cn_big_power(cn_big *result, const cn_big *a, const cn_big *exponent,
                         mp_size_t keep_limbs) {
    int64_t bits = cn_big_bits(exponent);
    if (cn_big_bits(a) <= 1 && bits > 0) { // -1, 0 and 1 take an exponent of any size
        cn_big_set_word(result, (uint64_t)a->size, a->negative && cn_big_bit(exponent, 0));
        return CNUM_OK;
    }
    if (bits-- == 0) {
        cn_big_set_i64(result, 1);
        return CNUM_OK;
    }
    // The products go to two places in turn, and the last of them to `result`.
    CN_BIG(spare);
    cn_big *const places[] = {result, &spare};
    int64_t left = bits + cn_big_popcount(exponent) - 1;
    const cn_big *power = a;
    while (bits-- > 0) {
        for (int step = 0; step <= cn_big_bit(exponent, bits); step++) {
            cn_big *product = places[--left % 2];
            CN_TRY(multiply_low(product, power, step == 0 ? power : a, keep_limbs));
            power = product;
        }
    }
    return power == a ? cn_big_copy(result, a) : CNUM_OK;
}

cnum_status cn_big_power_of_two(cn_big *result, int64_t exponent) {
    CN_BIG(one);
    cn_big_set_i64(&one, 1);
    return cn_big_shift(result, &one, exponent);
}

// For an exponent below CN_COUNT(cn_tens).
static void set_small_power_of_five(cn_big *result, int64_t exponent) {
    cn_big_set_word(result, cn_tens[exponent] >> exponent, false);
}

cnum_status cn_big_power_of_five(cn_big *result, int64_t exponent) {
    const int64_t step = (int64_t)CN_COUNT(cn_tens) - 1;
    if (exponent <= step) {
        set_small_power_of_five(result, exponent);
        return CNUM_OK;
    }
    CN_BIG(factor);
    CN_BIG(steps);
    CN_BIG(most);
    set_small_power_of_five(&factor, step);
    cn_big_set_i64(&steps, exponent / step);
    CN_TRY(cn_big_power(&most, &factor, &steps, 0));
    set_small_power_of_five(&factor, exponent % step);
    return cn_big_multiply(result, &most, &factor);
}

// A number as its length and its top 32 bits.
typedef struct {
    int64_t bits;
    uint64_t top;
} estimate;

static estimate multiply_estimates(estimate a, estimate b) {
    uint64_t product = a.top * b.top;
    int spare = cn_clz(product);
    return (estimate){a.bits + b.bits - spare, product >> (32 - spare)};
}

// Each step rounds down by under 2^-31, and at most 2^27 such errors add up: under a tenth.
int64_t cn_big_power_bits(const cn_big *a, const cn_big *exponent) {
    int64_t bits = cn_big_bits(a);
    if (bits <= 1) {
        return 1;
    }
    uint64_t count = cn_big_capped(exponent, 1 << 25);
    estimate base = {bits, cn_big_word(a, bits - 32)};
    estimate power = {1, UINT64_C(1) << 31};
    for (; count != 0; count >>= 1) {
        if ((count & 1) != 0) {
            power = multiply_estimates(power, base);
        }
        base = multiply_estimates(base, base);
    }
    return power.bits;
}
