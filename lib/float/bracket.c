// The top bits of a huge power of five, for reading and printing floats far from 1. All of it fits
// on the stack, where the exact power would not.

#include "float/float.h"

// A word more than the answer has. Each step drops under a unit, and a squaring doubles what has
// been dropped, so all of that stays inside the spare word.
enum { WORKING_BITS = CN_MAX_FLOAT_WIDTH + 128 };

// *x * 2^*twos becomes its product with factor * 2^factor_twos, truncated.
static cnum_status multiply_truncating(cn_big *x, int64_t *twos, const cn_big *factor,
                                       int64_t factor_twos) {
    CN_BIG(product);
    CN_TRY(cn_big_multiply(&product, x, factor));
    int64_t excess = cn_big_bits(&product) - WORKING_BITS;
    *twos += factor_twos + excess;
    return cn_big_shift(x, &product, -excess);
}

cnum_status cn_bracket_power_of_five(cn_big *low, int64_t *twos, int64_t exponent) {
    // A fifth is 0.333... in hexadecimal.
    mp_limb_t threes[WORKING_BITS / CN_LIMB_BITS];
    memset(threes, 0x33, sizeof threes);
    CN_BIG(base);
    if (exponent < 0) {
        cn_big_view(&base, threes, CN_COUNT(threes), false);
    } else {
        cn_big_set_i64(&base, 5);
    }
    CN_BIG(power);
    CN_TRY(cn_big_power_of_two(&power, WORKING_BITS - 1));
    *twos = 1 - WORKING_BITS;
    uint64_t count = cn_magnitude(exponent);
    for (uint32_t bit = cn_bit_length(count); bit-- > 0;) {
        CN_TRY(multiply_truncating(&power, twos, &power, *twos));
        if ((count >> bit & 1) != 0) {
            CN_TRY(multiply_truncating(&power, twos, &base, exponent < 0 ? -WORKING_BITS : 0));
        }
    }
    *twos += 64;
    return cn_big_shift(low, &power, -64);
}

cnum_status cn_bracket_product(cn_big *low, cn_big *high, const cn_big *n, const cn_big *power) {
    CN_BIG(twice);
    CN_TRY(cn_big_multiply(low, n, power));
    CN_TRY(cn_big_shift(&twice, n, 1));
    return cn_big_add(high, low, &twice);
}
