// The parts of a float, and the special values of its type.

#include "float/float.h"
#include "literal/literal.h"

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

// What the values leave open, the encodings settle: the order of NaNs, of zeros, and of an f80 and its
// pseudo-denormal twin.
cnum_status cnum_total_order(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    if (!cn_is(a->type, CN_FLOATS) || a->type != b->type) {
        return CNUM_ERR_TYPE;
    }
    if (cn_is_uninit(a) || cn_is_uninit(b)) {
        *out = CNUM_ORDER_UNINIT;
        return CNUM_OK;
    }
    cn_float x, y;
    cn_float_load(&x, a);
    cn_float_load(&y, b);
    cnum_order by_value = cn_float_compare(&x, &y);
    int by_bits = mpn_cmp(cn_limbs(a), cn_limbs(b), cn_limb_count(a->type));
    cnum_order by_magnitude = x.negative != y.negative ? 1
                              : cn_float_is_nan(&x) != cn_float_is_nan(&y)
                                  ? 2 * cn_float_is_nan(&x) - 1
                                  : (by_bits > 0) - (by_bits < 0);
    bool is_settled = by_value == CNUM_ORDER_LESS || by_value == CNUM_ORDER_GREATER;
    *out = is_settled ? by_value : x.negative ? -by_magnitude : by_magnitude;
    return CNUM_OK;
}

// ---- NaNs

// The bits below the one that makes a NaN quiet.
static uint32_t payload_bits(cn_format format) {
    return cn_has(format, CN_HAS_INFINITY) ? format.precision - 2 : 0;
}

cnum_status cnum_nan_payload(cnum_value *out, const cnum_value *a) {
    CN_TRY(cn_require(a, CN_FLOATS));
    cn_float x;
    cn_float_load(&x, a);
    if (!cn_float_is_nan(&x)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    uint32_t quiet = payload_bits(cn_format_of(a->type));
    x.significand[quiet / CN_LIMB_BITS] &= ~((mp_limb_t)1 << quiet % CN_LIMB_BITS);
    CN_BIG(payload);
    cn_big_view(&payload, x.significand, CN_FLOAT_LIMBS, false);
    return cn_literal_set_integer(out, &payload);
}

// ---- The special values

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
    if (!cn_big_fits(&n, payload_bits(cn_format_of(type)), false) || (signaling && n.size == 0)) {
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
