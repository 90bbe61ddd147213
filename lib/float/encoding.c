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

void cn_float_load(cn_float *x, const cnum_value *value) {
    cn_format format = cn_format_of(value->type);
    const mp_limb_t *limbs = cn_limbs(value);
    uint32_t stored = cn_stored_bits(format);
    uint32_t leading = format.precision - 1;
    // In every format, the sign and the exponent lie in the top word.
    uint64_t all_ones = cn_mask(format.exponent_bits);
    uint64_t field = cn_word_at(limbs, stored / 64) >> stored % 64 & all_ones;
    keep_low_bits(x->significand, limbs, leading);
    bool has_fraction = !mpn_zero_p(x->significand, CN_FLOAT_LIMBS);
    bool has_leading = stored > leading ? get_bit(limbs, leading) : field != 0;

    x->type = value->type;
    x->negative = get_bit(limbs, format.width - 1);
    x->exponent = cn_least_exponent(format) + (field == 0 ? 0 : (int64_t)field - 1);
    if (field != 0 && !has_leading) { // an unnormal, pseudo-infinity or pseudo-NaN of f80
        x->class = CNUM_CLASS_SIGNALING_NAN;
    } else if (field == all_ones) {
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

cnum_status cn_float_store(cnum_value *out, const cn_float *x) {
    cn_format format = cn_format_of(x->type);
    uint32_t stored = cn_stored_bits(format);
    uint64_t field = 0;
    if (!cn_float_is_finite(x)) {
        field = cn_mask(format.exponent_bits);
    } else if (x->class == CNUM_CLASS_NORMAL) {
        field = (uint64_t)(x->exponent - cn_least_exponent(format) + 1);
    }
    mp_limb_t limbs[CN_FLOAT_LIMBS];
    memcpy(limbs, x->significand, sizeof limbs);
    put_bit(limbs, format.precision - 1, stored == format.precision && field != 0);
    uint64_t top = field | (uint64_t)x->negative << format.exponent_bits;
    cn_put_word(limbs, stored / 64, cn_word_at(limbs, stored / 64) | top << stored % 64);
    return cn_set_bits(out, x->type, limbs);
}

void cn_float_special(cn_float *x, cnum_type type, cnum_class class, bool negative) {
    cn_format format = cn_format_of(type);
    *x = (cn_float){type, class, negative, cn_least_exponent(format), {0}};
    put_bit(x->significand, format.precision - 2, class == CNUM_CLASS_QUIET_NAN);
}

void cn_float_greatest(cn_float *x, cnum_type type, bool negative) {
    cn_format format = cn_format_of(type);
    mp_limb_t ones[CN_FLOAT_LIMBS];
    memset(ones, 0xFF, sizeof ones);
    *x = (cn_float){
        type, CNUM_CLASS_NORMAL, negative, cn_bias(format) + 1 - (int64_t)format.precision, {0}};
    keep_low_bits(x->significand, ones, format.precision);
}

bool cn_float_is_greatest(const cn_float *x) {
    cn_format format = cn_format_of(x->type);
    return x->class == CNUM_CLASS_NORMAL && x->exponent + format.precision == cn_bias(format) + 1 &&
           mpn_popcount(x->significand, CN_FLOAT_LIMBS) == format.precision;
}

void cn_float_quiet(cn_float *result, cnum_type type, const cn_float *x) {
    uint32_t precision = cn_format_of(type).precision;
    CN_BIG(payload);
    cn_float_view(&payload, x);
    cn_float_special(result, type, CNUM_CLASS_QUIET_NAN, x->negative);
    cn_big_extract(result->significand, CN_FLOAT_LIMBS, &payload,
                   (int64_t)cn_format_of(x->type).precision - precision);
    put_bit(result->significand, precision - 2, true);
}

bool cn_float_sign_bit(const cnum_value *value) {
    return get_bit(cn_limbs(value), cn_width(value->type) - 1);
}

cnum_status cn_float_with_sign(cnum_value *out, const cnum_value *value, bool negative) {
    mp_limb_t limbs[CN_FLOAT_LIMBS];
    mpn_copyi(limbs, cn_limbs(value), cn_limb_count(value->type));
    put_bit(limbs, cn_width(value->type) - 1, negative);
    return cn_set_bits(out, value->type, limbs);
}
