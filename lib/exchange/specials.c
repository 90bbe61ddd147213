// The special values of a float type.

#include "float/float.h"

static cnum_status require_format(cnum_type type, uint32_t specials) {
    CN_TRY(cn_check_type(type));
    if (!cn_is(type, CN_FLOATS)) {
        return CNUM_ERR_TYPE;
    }
    return cn_has(cn_format_of(type), specials) ? CNUM_OK : CNUM_ERR_OUT_OF_RANGE;
}

cnum_status cnum_type_infinity(cnum_value *out, cnum_type type, bool negative) {
    CN_TRY(require_format(type, CN_HAS_INFINITY));
    cn_float x;
    cn_float_special(&x, type, CNUM_CLASS_INFINITE, negative);
    return cn_float_store(out, &x);
}

cnum_status cnum_type_nan(cnum_value *out, cnum_type type, bool negative, bool signaling,
                          const cnum_value *payload) {
    CN_TRY(require_format(type, CN_HAS_NAN));
    CN_BIG(n);
    cn_big_set_i64(&n, signaling);
    if (payload != NULL) {
        CN_TRY(cn_require(payload, CN_INTEGERS));
        CN_TRY(cn_load_integer(&n, payload));
    }
    if (!cn_big_fits(&n, cn_payload_bits(cn_format_of(type)), false) ||
        (signaling && n.size == 0)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    cn_float x;
    cn_float_special(&x, type, signaling ? CNUM_CLASS_SIGNALING_NAN : CNUM_CLASS_QUIET_NAN,
                     negative);
    for (mp_size_t i = 0; i < n.size; i++) {
        x.significand[i] |= n.limbs[i];
    }
    return cn_float_store(out, &x);
}

static cnum_status set_power_of_two(cnum_value *out, cnum_type type, int32_t exponent) {
    CN_BIG(one);
    cn_float x;
    cn_big_set_i64(&one, 1);
    cn_float_round(&x, CN_DEFAULT_ENV, type, &one, exponent, false);
    return cn_float_store(out, &x);
}

cnum_status cnum_type_epsilon(cnum_value *out, cnum_type type) {
    CN_TRY(require_format(type, 0));
    return set_power_of_two(out, type, 1 - (int32_t)cn_format_of(type).precision);
}

cnum_status cnum_type_least_normal(cnum_value *out, cnum_type type) {
    CN_TRY(require_format(type, 0));
    return set_power_of_two(out, type, cn_least_normal_exponent(cn_format_of(type)));
}

cnum_status cnum_type_least_subnormal(cnum_value *out, cnum_type type) {
    CN_TRY(require_format(type, CN_HAS_SIGN));
    return set_power_of_two(out, type, cn_least_exponent(cn_format_of(type)));
}
