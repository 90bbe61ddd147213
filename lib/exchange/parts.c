// The parts of a fraction, and those of a float.

#include "convert/convert.h"
#include "literal/literal.h"

static cnum_status part_of_fraction(cnum_value *out, const cnum_value *value,
                                    bool wants_numerator) {
    CN_VALUE(real);
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_exact_ratio(&numerator, &denominator, &real, value));
    return cn_literal_set_integer(out, wants_numerator ? &numerator : &denominator);
}

cnum_status cnum_numerator(cnum_value *out, const cnum_value *value) {
    return part_of_fraction(out, value, true);
}

cnum_status cnum_denominator(cnum_value *out, const cnum_value *value) {
    return part_of_fraction(out, value, false);
}

cnum_status cnum_frexp(cnum_value *out, int32_t *exponent, const cnum_value *a) {
    CN_TRY(cn_is_scale(a->type) ? CNUM_ERR_TYPE : cn_require(a, CN_FLOATS));
    cn_float x, fraction;
    cn_float_load(&x, a);
    int64_t twos = cn_float_is_regular(&x) ? cn_float_log2(&x) + 1 : 0;
    x.exponent -= twos;
    if (cn_float_is_nan(&x)) {
        cn_float_quiet(&fraction, x.type, &x);
    } else {
        cn_float_convert(&fraction, CN_DEFAULT_ENV, x.type, &x);
    }
    CN_TRY(cn_float_is_exact(&fraction) ? cn_float_store(out, &fraction) : CNUM_ERR_OUT_OF_RANGE);
    *exponent = (int32_t)twos;
    return CNUM_OK;
}

cnum_status cnum_nan_payload(cnum_value *out, const cnum_value *a) {
    CN_TRY(cn_require(a, CN_FLOATS));
    cn_float x;
    cn_float_load(&x, a);
    if (!cn_float_is_nan(&x)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    uint32_t quiet = cn_payload_bits(cn_format_of(a->type));
    x.significand[quiet / CN_LIMB_BITS] &= ~((mp_limb_t)1 << quiet % CN_LIMB_BITS);
    CN_BIG(payload);
    cn_big_view(&payload, x.significand, CN_FLOAT_LIMBS, false);
    return cn_literal_set_integer(out, &payload);
}
