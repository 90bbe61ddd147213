// Floats to and from their bits, and the special values.

#include "float/float.h"

static bool get_bit(const mp_limb_t *limbs, uint32_t index) {
    return (limbs[index / CN_LIMB_BITS] >> index % CN_LIMB_BITS & 1) != 0;
}

static void put_bit(mp_limb_t *limbs, uint32_t index, bool bit) {
    mp_limb_t mask = (mp_limb_t)1 << index % CN_LIMB_BITS;
    limbs[index / CN_LIMB_BITS] = (limbs[index / CN_LIMB_BITS] & ~mask) | (bit ? mask : 0);
}

// Copies the low `count` bits of `from`, and clears the other limbs.
static void keep_low_bits(mp_limb_t limbs[CN_FLOAT_LIMBS], const mp_limb_t *from, uint32_t count) {
    uint32_t whole = count / CN_LIMB_BITS;
    memset(limbs, 0, CN_FLOAT_LIMBS * sizeof *limbs);
    for (uint32_t i = 0; i < whole; i++) {
        limbs[i] = from[i];
    }
    limbs[whole] = from[whole] & (((mp_limb_t)1 << count % CN_LIMB_BITS) - 1);
}

// The one NaN of a small format that has no infinity, but for its sign.
static uint64_t lone_nan(cn_format format) {
    return format.greatest_bits + 1;
}

static bool is_lone_nan(cn_format format, const cnum_value *value) {
    if (cn_has(format, CN_HAS_INFINITY) || !cn_has(format, CN_HAS_NAN)) {
        return false;
    }
    uint32_t bits = format.width - cn_has(format, CN_HAS_NEGATIVE_ZERO);
    return (cn_word(value) & cn_mask(bits)) == lone_nan(format);
}

void cn_float_load(cn_float *x, const cnum_value *value) {
    cn_format format = cn_format_of(value->type);
    if (is_lone_nan(format, value)) {
        cn_float_special(x, value->type, CNUM_CLASS_QUIET_NAN, cn_float_sign_bit(value));
        return;
    }
    const mp_limb_t *limbs = cn_limbs(value);
    uint32_t stored = cn_stored_bits(format);
    uint32_t leading = format.precision - 1;
    // In every format, the sign and the exponent lie in the top word.
    uint64_t all_ones = cn_mask(format.exponent_bits);
    uint64_t field = cn_word_at(limbs, stored / 64) >> stored % 64 & all_ones;
    keep_low_bits(x->significand, limbs, leading);
    bool has_fraction = !mpn_zero_p(x->significand, CN_FLOAT_LIMBS);
    bool is_normal = field != 0 || !cn_has(format, CN_HAS_SIGN);
    bool has_leading = stored > leading ? get_bit(limbs, leading) : is_normal;

    x->type = value->type;
    x->negative = cn_float_sign_bit(value);
    x->raised = 0;
    x->exponent = (int64_t)field + !is_normal - format.bias - leading;
    if (field != 0 && !has_leading) { // an unnormal, pseudo-infinity or pseudo-NaN of f80
        x->class = CNUM_CLASS_SIGNALING_NAN;
    } else if (field == all_ones && cn_has(format, CN_HAS_INFINITY)) {
        x->class = !has_fraction                 ? CNUM_CLASS_INFINITE
                   : get_bit(limbs, leading - 1) ? CNUM_CLASS_QUIET_NAN
                                                 : CNUM_CLASS_SIGNALING_NAN;
    } else if (has_leading) { // a pseudo-denormal of f80 too
        x->class = CNUM_CLASS_NORMAL;
        put_bit(x->significand, leading, true);
    } else {
        x->class = has_fraction ? CNUM_CLASS_SUBNORMAL : CNUM_CLASS_ZERO;
    }
}

void cn_float_load_operand(cn_float *x, cnum_env env, const cnum_value *value) {
    cn_float_load(x, value);
    if (x->class == CNUM_CLASS_SUBNORMAL && (env & CNUM_ENV_FLUSH_OPERANDS) != 0) {
        cn_float_special(x, x->type, CNUM_CLASS_ZERO, x->negative);
    }
}

// An infinity or a NaN, in a format with no infinity.
static cnum_status store_stand_in(cnum_value *out, cn_format format, const cn_float *x) {
    if (!cn_has(format, CN_HAS_NAN) && cn_float_is_nan(x)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    uint64_t sign = (uint64_t)(x->negative && cn_has(format, CN_HAS_SIGN)) << (format.width - 1);
    cn_set_word(out, x->type,
                sign | (cn_has(format, CN_HAS_NAN) ? lone_nan(format) : format.greatest_bits));
    return CNUM_OK;
}

cnum_status cn_float_store(cnum_value *out, const cn_float *x) {
    cn_format format = cn_format_of(x->type);
    uint32_t stored = cn_stored_bits(format);
    uint64_t field = 0;
    if (!cn_float_is_finite(x)) {
        if (!cn_has(format, CN_HAS_INFINITY)) {
            return store_stand_in(out, format, x);
        }
        field = cn_mask(format.exponent_bits);
    } else if (x->class == CNUM_CLASS_NORMAL) {
        field = (uint64_t)(x->exponent + format.precision - 1 + format.bias);
    }
    mp_limb_t limbs[CN_FLOAT_LIMBS];
    memcpy(limbs, x->significand, sizeof limbs);
    put_bit(limbs, format.precision - 1, stored == format.precision && field != 0);
    bool negative =
        x->negative && (x->class != CNUM_CLASS_ZERO || cn_has(format, CN_HAS_NEGATIVE_ZERO));
    uint64_t top = field | (uint64_t)negative << format.exponent_bits;
    cn_put_word(limbs, stored / 64, cn_word_at(limbs, stored / 64) | top << stored % 64);
    return cn_set_bits(out, x->type, limbs);
}

void cn_float_special(cn_float *x, cnum_type type, cnum_class class, bool negative) {
    cn_format format = cn_format_of(type);
    *x = (cn_float){type, class, negative, 0, cn_least_exponent(format), {0}};
    if (class == CNUM_CLASS_QUIET_NAN && cn_has(format, CN_HAS_INFINITY)) {
        put_bit(x->significand, format.precision - 2, true);
    }
}

void cn_float_greatest(cn_float *x, cnum_type type, bool negative) {
    cn_format format = cn_format_of(type);
    mp_limb_t ones[CN_FLOAT_LIMBS];
    memset(ones, 0xFF, sizeof ones);
    ones[0] = format.is_small ? format.greatest_bits : ones[0];
    int64_t exponent = format.greatest_exponent + 1 - (int64_t)format.precision;
    *x = (cn_float){type, CNUM_CLASS_NORMAL, negative, 0, exponent, {0}};
    keep_low_bits(x->significand, ones, format.precision - 1);
    put_bit(x->significand, format.precision - 1, true);
}

bool cn_float_is_greatest(const cn_float *x) {
    cn_float greatest;
    cn_float_greatest(&greatest, x->type, x->negative);
    return cn_float_compare(x, &greatest) == CNUM_ORDER_EQUAL;
}

void cn_float_quiet(cn_float *result, cnum_type type, const cn_float *x) {
    CN_BIG(payload);
    mp_limb_t moved[CN_FLOAT_LIMBS];
    cn_float_view(&payload, x);
    cn_big_extract(moved, CN_FLOAT_LIMBS, &payload,
                   (int64_t)cn_format_of(x->type).precision - cn_format_of(type).precision);
    cn_float_special(result, type, CNUM_CLASS_QUIET_NAN, x->negative);
    mpn_ior_n(result->significand, result->significand, moved, CN_FLOAT_LIMBS);
}

void cn_float_invalid(cn_float *x, cnum_env env, cnum_type type) {
    cn_float_special(x, type, CNUM_CLASS_QUIET_NAN, cn_new_nan_is_negative(env));
    x->raised = CNUM_RAISED_INVALID | CN_OUTSIDE | CN_FAULT;
}

bool cn_float_sign_bit(const cnum_value *value) {
    return !cn_is_scale(value->type) && get_bit(cn_limbs(value), cn_short_width(value->type) - 1);
}

cnum_status cn_float_with_sign(cnum_value *out, const cnum_value *value, bool negative) {
    cn_format format = cn_format_of(value->type);
    if (!cn_has(format, CN_HAS_NEGATIVE_ZERO) && (cn_word(value) & format.greatest_bits) == 0) {
        return cnum_copy(out, value);
    }
    mp_limb_t limbs[CN_FLOAT_LIMBS];
    mpn_copyi(limbs, cn_limbs(value), cn_limb_count(value->type));
    put_bit(limbs, format.width - 1, negative);
    return cn_set_bits(out, value->type, limbs);
}
