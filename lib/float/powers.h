// Powers of ten to 128 bits, for reading and printing f16, f32 and f64.

#ifndef CN_FLOAT_POWERS_H
#define CN_FLOAT_POWERS_H

#include "core/word.h"

enum {
    CN_LEAST_POWER = -342,
    CN_GREATEST_POWER = 324,
    CN_GREATEST_EXACT_POWER = 55 // from 10^0 to this one, nothing is cut off
};

// The top 128 bits of each power, truncated. powers.py writes the table.
CN_PRIVATE const cn_wide cn_powers_of_ten[CN_GREATEST_POWER - CN_LEAST_POWER + 1];

// floor(log2(10^exponent)), for the table's range.
CN_INLINE int32_t cn_log2_of_power(int32_t exponent) {
    return (exponent * 1741647) >> 19;
}

#endif
