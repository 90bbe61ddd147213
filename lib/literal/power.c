// Powers of either kind of literal.

#include "literal/literal.h"

// Most powers are so far below the limit that a bound will do.
static bool is_power_too_large(const cn_big *base, const cn_big *exponent) {
    uint64_t bound = (uint64_t)cn_big_bits(base) * cn_big_capped(exponent, UINT32_MAX);
    return bound > CNUM_MAX_LITERAL_BITS &&
           cn_big_power_bits(base, exponent) > CNUM_MAX_LITERAL_BITS;
}

cnum_status cn_literal_power(cnum_value *out, const cnum_value *a, const cn_big *exponent) {
    CN_BIG(top);
    CN_BIG(bottom);
    CN_TRY(cn_literal_ratio(&top, &bottom, a));
    if (exponent->negative && top.size == 0) {
        return CNUM_ERR_DIVISION_BY_ZERO;
    }
    if (is_power_too_large(&top, exponent) || is_power_too_large(&bottom, exponent)) {
        return CNUM_ERR_LIMIT;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_big_power(&numerator, exponent->negative ? &bottom : &top, exponent, 0));
    if (a->type == CNUM_INT_LITERAL) {
        return cn_literal_set_integer(out, &numerator);
    }
    CN_TRY(cn_big_power(&denominator, exponent->negative ? &top : &bottom, exponent, 0));
    numerator.negative = numerator.negative != denominator.negative;
    denominator.negative = false;
    return cn_literal_set_ratio(out, &numerator, &denominator);
}
