// The decimal conversion of decimal.h, compiled once for each format that it pays for.

#include "float/decimal.h"

bool cn_word_float_from_decimal(cnum_value *out, cnum_type type, bool negative, uint64_t digits,
                                int64_t exponent) {
    if (type == CNUM_F64) {
        return cn_decimal_to_float(out, CNUM_F64, negative, digits, exponent);
    }
    return cn_decimal_to_float(out, type, negative, digits, exponent);
}
