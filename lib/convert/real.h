// The fast paths of conversion to a float. quick.h says how they answer.

#ifndef CN_CONVERT_REAL_H
#define CN_CONVERT_REAL_H

#include "convert/quick.h"
#include "float/decimal.h"

// A number of any class, with a significand of two words. That of a NaN is its payload.
typedef struct {
    cnum_class class;
    cn_parts parts;
} cn_real;

CN_INLINE cn_real cn_real_of_parts(int count, cn_parts x) {
    return (cn_real){CNUM_CLASS_NORMAL, cn_resize(count, 2, x)};
}

CN_INLINE cn_real cn_real_zero(bool negative) {
    return (cn_real){CNUM_CLASS_ZERO, {negative, 0, {{0}}}};
}

// The magnitude has `count` words.
CN_INLINE cn_real cn_real_of_whole(int count, cn_whole n) {
    if (CN_UNLIKELY(cn_words_any(count, n.bits) == 0)) {
        return cn_real_zero(false);
    }
    return cn_real_of_parts(
        count, cn_parts_of_integer(count, n.sign != 0, cn_words_negate_if(count, n.bits, n.sign)));
}

// digits * 10^exponent, good for the formats of one word, or if `is_wide` for all. It may decline.
CN_INLINE bool cn_real_of_decimal(cn_real *x, bool is_wide, bool negative, uint64_t digits,
                                  int64_t exponent) {
    cn_parts parts;
    if (CN_UNLIKELY(digits == 0)) {
        *x = cn_real_zero(negative);
    } else if (!is_wide && CN_LIKELY(cn_rough_decimal(&parts, negative, digits, exponent))) {
        *x = cn_real_of_parts(1, parts);
    } else if (cn_exact_decimal(&parts, negative, digits, exponent)) {
        // This also takes 0.375, which is exact in binary, so that a truncated power falls short.
        *x = cn_real_of_parts(2, parts);
    } else {
        return false;
    }
    return true;
}

CN_INLINE cn_real cn_real_of_float(cn_format f, cn_words a) {
    a = cn_canonical(f, a);
    cnum_class class = cn_classify(f, a);
    cn_parts x = CN_LIKELY(cn_is_regular(class)) ? cn_unpack(f, a) : cn_unpack_normal(f, a);
    return (cn_real){class, cn_resize(cn_count_of(f), 2, x)};
}

// A float of one of the kernel's formats, which need not be a constant.
CN_INLINE cn_real cn_real_of_value(const cnum_value *a) {
    if (CN_UNLIKELY(a->form == CN_FORM_MINIFLOAT)) {
        return cn_real_of_float(cn_small_format(a->type), cn_words_of_value(1, a));
    }
    switch (a->form) {
    case CN_FORM_F16: return cn_real_of_float(cn_format_of(CNUM_F16), cn_words_of_value(1, a));
    case CN_FORM_F32: return cn_real_of_float(cn_format_of(CNUM_F32), cn_words_of_value(1, a));
    case CN_FORM_F64: return cn_real_of_float(cn_format_of(CNUM_F64), cn_words_of_value(1, a));
    case CN_FORM_F80: return cn_real_of_float(cn_format_of(CNUM_F80), cn_words_of_value(2, a));
    default: return cn_real_of_float(cn_format_of(CNUM_F128), cn_words_of_value(2, a));
    }
}

// It declines the infinities and NaNs that the environment or the format has a say in.
CN_INLINE bool cn_encode_real(cn_words *bits, cn_conversion *c, cn_format f, cn_real x) {
    int count = cn_count_of(f);
    cn_parts parts = cn_resize(2, count, x.parts);
    if (CN_LIKELY(cn_is_regular(x.class))) {
        cn_encoded result = cn_round(f, c->env, parts);
        *bits = result.bits;
        c->raised = result.raised;
        c->overflow = result.side != 0 || (c->is_strict && cn_is_out_of_range(f, parts));
        return true;
    }
    if (x.class == CNUM_CLASS_ZERO) {
        *bits = cn_zero(f, parts.negative);
        return true;
    }
    if (x.class == CNUM_CLASS_INFINITE) {
        *bits = cn_infinity(f, parts.negative);
        return cn_has(f, CN_HAS_INFINITY) && (c->env & CNUM_ENV_SATURATE) == 0;
    }
    cn_words payload =
        cn_words_right(count, parts.significand, 64 * (uint32_t)count - f.precision, 0);
    *bits = cn_flip_sign(f, cn_quieted(f, payload), parts.negative);
    return cn_has(f, CN_HAS_INFINITY) && !c->is_ieee;
}

// `to` has this form.
CN_INLINE bool cn_real_to_form(cnum_value *out, cn_conversion *c, cnum_type to, uint32_t form,
                               cn_real x) {
    cn_format f = cn_format_in(form, to);
    cn_words bits;
    if (CN_UNLIKELY((c->must_hold && !cn_holds(f, c->source)) || !cn_encode_real(&bits, c, f, x))) {
        return false;
    }
    if (CN_LIKELY(!c->overflow) || c->keep) {
        cn_put_words(out, f.type, form, cn_count_of(f), bits);
    }
    return true;
}

// To an fN.
CN_INLINE bool cn_real_to_sized(cnum_value *out, cn_conversion *c, cnum_type to, cn_real x) {
    switch (to) {
    case CNUM_F16: return cn_real_to_form(out, c, to, CN_FORM_F16, x);
    case CNUM_F32: return cn_real_to_form(out, c, to, CN_FORM_F32, x);
    case CNUM_F64: return cn_real_to_form(out, c, to, CN_FORM_F64, x);
    case CNUM_F80: return cn_real_to_form(out, c, to, CN_FORM_F80, x);
    case CNUM_F128: return cn_real_to_form(out, c, to, CN_FORM_F128, x);
    default: return false;
    }
}

CN_INLINE bool cn_real_to_small(cnum_value *out, cn_conversion *c, cnum_type to, cn_real x) {
    return cn_is_minifloat(to) && cn_real_to_form(out, c, to, CN_FORM_MINIFLOAT, x);
}

CN_INLINE bool cn_real_to_float(cnum_value *out, cn_conversion *c, cnum_type to, cn_real x) {
    return cn_format_row(to) == CN_NO_ROW ? cn_real_to_sized(out, c, to, x)
                                          : cn_real_to_small(out, c, to, x);
}

#endif
