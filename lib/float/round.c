// Rounding, for every format: the one routine, and what is built straight on it.

#include "float/float.h"

cn_rounding cn_float_round(cn_float *x, cnum_type type, const cn_big *n, int64_t exponent,
                           bool sticky) {
    cn_format format = cn_format_of(type);
    cn_float_special(x, type, CNUM_CLASS_ZERO, n->negative);
    if (n->size == 0) {
        return CN_EXACT;
    }
    // The last place is `precision` bits below the top, but never below the least subnormal.
    int64_t last_place = exponent + cn_big_bits(n) - format.precision;
    x->exponent = last_place > x->exponent ? last_place : x->exponent;
    int64_t dropped = x->exponent - exponent;
    cn_big_extract(x->significand, cn_limb_count(type), n, dropped);

    bool half = dropped > 0 && cn_big_bit(n, dropped - 1);
    bool more = sticky || cn_big_trailing_zeros(n) < dropped - 1;
    bool grows = half && (more || (x->significand[0] & 1) != 0);
    mpn_add_1(x->significand, x->significand, CN_FLOAT_LIMBS, grows);

    CN_BIG(kept);
    cn_float_view(&kept, x);
    int64_t bits = cn_big_bits(&kept);
    if (x->exponent + bits > cn_bias(format) + 1) {
        cn_float_special(x, type, CNUM_CLASS_INFINITE, n->negative);
        return CN_GREW;
    }
    if (bits > format.precision) { // the carry made it a power of two
        mpn_rshift(x->significand, x->significand, CN_FLOAT_LIMBS, 1);
        x->exponent++;
    }
    x->class = bits >= format.precision ? CNUM_CLASS_NORMAL
               : bits > 0               ? CNUM_CLASS_SUBNORMAL
                                        : CNUM_CLASS_ZERO;
    return grows ? CN_GREW : half || more ? CN_SHRANK : CN_EXACT;
}

cnum_status cn_float_round_ratio(cn_float *x, cn_rounding *rounding, cnum_type type,
                                 const cn_big *numerator, const cn_big *denominator,
                                 int64_t exponent) {
    // Scale so that the quotient has a bit or two more than the precision.
    int64_t scale =
        cn_format_of(type).precision + 1 + cn_big_bits(denominator) - cn_big_bits(numerator);
    CN_BIG(scaled);
    CN_BIG(quotient);
    CN_BIG(remainder);
    CN_TRY(
        cn_big_shift(&scaled, scale >= 0 ? numerator : denominator, scale >= 0 ? scale : -scale));
    CN_TRY(cn_big_divide(&quotient, &remainder, scale >= 0 ? &scaled : numerator,
                         scale >= 0 ? denominator : &scaled, CN_TOWARD_ZERO));
    *rounding = cn_float_round(x, type, &quotient, exponent - scale, remainder.size > 0);
    return CNUM_OK;
}

cn_rounding cn_float_convert(cn_float *result, cnum_type type, const cn_float *x) {
    if (cn_float_is_nan(x)) {
        cn_float_quiet(result, type, x);
        return CN_EXACT;
    }
    if (x->class == CNUM_CLASS_ZERO || x->class == CNUM_CLASS_INFINITE) {
        cn_float_special(result, type, x->class, x->negative);
        return CN_EXACT;
    }
    CN_BIG(n);
    cn_float_view(&n, x);
    return cn_float_round(result, type, &n, x->exponent, false);
}

cnum_status cn_float_round_to_whole(cn_float *result, const cn_float *x, cn_direction direction) {
    *result = *x;
    if (x->class == CNUM_CLASS_INFINITE || x->exponent >= 0) {
        return CNUM_OK;
    }
    // Everything below a quarter rounds alike, so the divisor need not be huge.
    int64_t most = cn_format_of(x->type).precision + 2;
    CN_BIG(n);
    CN_BIG(divisor);
    CN_BIG(whole);
    CN_BIG(rest);
    cn_float_view(&n, x);
    CN_TRY(cn_big_power_of_two(&divisor, -x->exponent < most ? -x->exponent : most));
    CN_TRY(cn_big_divide(&whole, &rest, &n, &divisor, direction));
    cn_float_round(result, x->type, &whole, 0, false);
    result->negative = x->negative;
    return CNUM_OK;
}

cnum_status cn_float_next(cn_float *result, const cn_float *x, bool up) {
    if (x->class == CNUM_CLASS_INFINITE) {
        *result = *x;
        if (up == x->negative) {
            cn_float_greatest(result, x->type, x->negative);
        }
        return CNUM_OK;
    }
    // Three quarters of a last place reaches the neighbour. Going toward zero from a power of two
    // the places are half as wide, and three eighths does.
    CN_BIG(n);
    CN_BIG(eighths);
    CN_BIG(step);
    CN_BIG(moved);
    cn_float_view(&n, x);
    bool is_narrower = up == x->negative && cn_big_popcount(&n) == 1 &&
                       x->exponent > cn_least_exponent(cn_format_of(x->type));
    cn_big_set_word(&step, is_narrower ? 3 : 6, !up);
    CN_TRY(cn_big_shift(&eighths, &n, 3));
    CN_TRY(cn_big_add(&moved, &eighths, &step));
    cn_float_round(result, x->type, &moved, x->exponent - 3, false);
    return CNUM_OK;
}
