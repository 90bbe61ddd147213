// The fast paths of conversion, among integers of up to 256 bits, floats of up to 128, and the
// literals that lie inside their values.
//
// Each takes any `to`, even a made-up one, and returns whether it applied. It leaves the wrapped
// result in `out`, which holds nothing to be released, but on overflow only if `keep` is set.

#ifndef CN_CONVERT_QUICK_H
#define CN_CONVERT_QUICK_H

#include "float/decimal.h"
#include "integer/kernel.h"

typedef struct {
    bool keep;
    // Whether a number overflows as soon as it is beyond a float's range, as a literal does, and
    // not only when it rounds to infinity.
    bool is_strict;
    uint32_t least_precision; // of a float that will do
    bool overflow;            // the answer
} cn_conversion;

// One comparison, so that a conversion which keeps its result never branches on the overflow.
CN_INLINE bool cn_is_kept(cn_conversion c) {
    return CN_LIKELY(__builtin_constant_p(c.keep) ? c.keep || !c.overflow
                                                  : cn_opaque(c.overflow) <= c.keep);
}

// An integer of any type. It goes on with `sign` above its four words.
typedef struct {
    cn_words bits;
    uint64_t sign;
} cn_whole;

// Of a bool, a small literal or an integer form.
CN_INLINE cn_whole cn_whole_of(uint32_t form, const cnum_value *value) {
    int count = cn_words_in(form);
    cn_words bits = cn_words_of_value(count, value);
    uint64_t sign = cn_is_signed_form(form) ? cn_spread_top(bits.at[count - 1]) : 0;
    return (cn_whole){cn_words_extend(count, bits, sign), sign};
}

// A small literal or an integer form.
CN_INLINE bool cn_is_whole(const cnum_value *value) {
    return CN_FAST && value->form <= CN_FORM_UNSIGNED_QUAD && value->form != CN_FORM_BOOL;
}

// cn_whole_of for one of those, where the form is not a constant.
CN_INLINE cn_whole cn_whole_of_any(const cnum_value *value) {
    if (value->form <= CN_FORM_UNSIGNED_WORD) {
        uint64_t sign = cn_spread_top(cn_word(value)) & cn_ones_if(cn_is_signed_form(value->form));
        return (cn_whole){cn_words_filled(cn_word(value), sign), sign};
    }
    int count = cn_words_in(value->form);
    uint64_t top = cn_word_at(value->limbs, (size_t)count - 1);
    uint64_t sign = cn_spread_top(top) & cn_ones_if(cn_is_signed_form(value->form));
    cn_words bits = cn_words_extend(2, cn_words_load(2, value->limbs), sign);
    bits.at[2] = count > 2 ? cn_word_at(value->limbs, 2) : sign;
    bits.at[3] = count > 3 ? top : sign;
    return (cn_whole){bits, sign};
}

// Whether it is beyond what its low word and its sign can say.
CN_INLINE bool cn_is_long(cn_whole n) {
    return ((n.bits.at[1] ^ n.sign) | (n.bits.at[2] ^ n.sign) | (n.bits.at[3] ^ n.sign)) != 0;
}

CN_INLINE cn_whole cn_whole_with_sign(bool negative, cn_words magnitude) {
    uint64_t sign = cn_ones_if(negative & (cn_words_any(CN_MAX_WORDS, magnitude) != 0));
    return (cn_whole){cn_words_negate_if(CN_MAX_WORDS, magnitude, sign), sign};
}

CN_INLINE cnum_order cn_order_of_wholes(cn_whole a, cn_whole b) {
    cn_int_type t = {CN_MAX_WORDS, false, 256};
    cnum_order by_sign = (cnum_order)(a.sign - b.sign);
    return by_sign + (cn_int_compare(t, a.bits, b.bits) & -(by_sign == 0));
}

// ---- To an integer

// `to` has this form. The number fits if wrapping it changes nothing.
CN_INLINE void cn_whole_to_form(cnum_value *out, cn_conversion *c, cnum_type to, uint32_t form,
                                cn_whole n) {
    cn_int_type t = cn_int_type_of(form, to);
    cn_words wrapped = cn_int_wrap(t, n.bits);
    uint64_t sign = cn_int_sign(t, n.bits);
    cn_words changes = cn_words_xor(CN_MAX_WORDS, n.bits, cn_words_extend(t.count, wrapped, sign));
    c->overflow |= (cn_words_any(CN_MAX_WORDS, changes) | (sign ^ n.sign)) != 0;
    if (cn_is_kept(*c)) {
        cn_put_words(out, to, form, t.count, wrapped);
    }
}

// `to` has `count` words.
CN_INLINE void cn_whole_to_words(cnum_value *out, cn_conversion *c, cnum_type to, int count,
                                 cn_whole n) {
    if (CN_LIKELY(to < cn_type(CNUM_KIND_UINT, 0))) {
        cn_whole_to_form(out, c, to, cn_integer_form(CNUM_I8, count), n);
    } else {
        cn_whole_to_form(out, c, to, cn_integer_form(CNUM_U8, count), n);
    }
}

CN_INLINE bool cn_whole_to_integer(cnum_value *out, cn_conversion *c, cnum_type to, cn_whole n) {
    if (CN_LIKELY(cn_is_integer_within(to, 1))) {
        cn_whole_to_words(out, c, to, 1, n);
    } else if (cn_is_integer_within(to, 2)) {
        cn_whole_to_words(out, c, to, 2, n);
    } else if (!cn_is_integer_within(to, 4)) {
        return false;
    } else if (cn_width(to) > 192) {
        cn_whole_to_words(out, c, to, 4, n);
    } else {
        cn_whole_to_words(out, c, to, 3, n);
    }
    return true;
}

// Toward zero, and modulo 2^256. What is lost above that is an overflow.
CN_INLINE cn_whole cn_truncate(cn_conversion *c, cn_format f, cn_words a) {
    int count = cn_count_of(f);
    cn_parts x = cn_unpack_normal(f, a); // a zero or subnormal is below 1 like this, too
    if (CN_UNLIKELY(cn_field(f, a) == cn_top_field(f) || cn_is_invalid(f, a) ||
                    x.exponent >= 256 + 128)) {
        c->overflow = true;
        return (cn_whole){{{0}}, 0};
    }
    if (CN_LIKELY(x.exponent < 63)) {
        int32_t places = 62 - x.exponent;
        uint64_t magnitude =
            x.significand.at[count - 1] >> 1 >> cn_opaque(places < 63 ? (uint32_t)places : 63);
        uint64_t word = (magnitude ^ cn_ones_if(x.negative)) + x.negative;
        return (cn_whole){cn_words_filled(word, cn_spread_top(word)), cn_spread_top(word)};
    }
    cn_words wide = cn_resize(count, CN_MAX_WORDS, x).significand;
    c->overflow = x.exponent > 255;
    return cn_whole_with_sign(
        x.negative, c->overflow
                        ? cn_words_left(CN_MAX_WORDS, wide, (uint32_t)x.exponent - 255)
                        : cn_words_right(CN_MAX_WORDS, wide, 255 - (uint32_t)x.exponent, 0));
}

// ---- To a float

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
    cn_parts x = CN_UNLIKELY(class != CNUM_CLASS_NORMAL) && class != CNUM_CLASS_SUBNORMAL
                     ? cn_unpack_normal(f, a)
                     : cn_unpack(f, a);
    return (cn_real){class, cn_resize(cn_count_of(f), 2, x)};
}

// A float of one of the kernel's formats, which need not be a constant.
CN_INLINE cn_real cn_real_of_value(const cnum_value *a) {
    switch (a->form) {
    case CN_FORM_F16: return cn_real_of_float(cn_format_of(CNUM_F16), cn_words_of_value(1, a));
    case CN_FORM_F32: return cn_real_of_float(cn_format_of(CNUM_F32), cn_words_of_value(1, a));
    case CN_FORM_F64: return cn_real_of_float(cn_format_of(CNUM_F64), cn_words_of_value(1, a));
    case CN_FORM_F80: return cn_real_of_float(cn_format_of(CNUM_F80), cn_words_of_value(2, a));
    default: return cn_real_of_float(cn_format_of(CNUM_F128), cn_words_of_value(2, a));
    }
}

CN_INLINE cn_encoded cn_encode_real(cn_format f, cn_real x, bool is_strict) {
    int count = cn_count_of(f);
    cn_parts parts = cn_resize(2, count, x.parts);
    if (CN_LIKELY(x.class == CNUM_CLASS_NORMAL) || x.class == CNUM_CLASS_SUBNORMAL) {
        cn_encoded result = cn_round(f, parts);
        return (cn_encoded){result.bits,
                            result.overflow || (is_strict && cn_is_out_of_range(f, parts))};
    }
    if (!cn_is_nan_class(x.class)) {
        return (cn_encoded){x.class == CNUM_CLASS_ZERO ? cn_zero(f, parts.negative)
                                                       : cn_infinity(f, parts.negative),
                            false};
    }
    cn_words payload =
        cn_words_right(count, parts.significand, 64 * (uint32_t)count - f.precision, 0);
    return (cn_encoded){cn_flip_sign(f, cn_quieted(f, payload), parts.negative), false};
}

CN_INLINE bool cn_real_to_format(cnum_value *out, cn_conversion *c, cnum_type to, cn_real x) {
    cn_format f = cn_format_of(to);
    if (CN_UNLIKELY(f.precision < c->least_precision)) {
        return false;
    }
    cn_encoded result = cn_encode_real(f, x, c->is_strict);
    c->overflow = result.overflow;
    if (CN_LIKELY(!c->overflow) || c->keep) {
        cn_put_words(out, to, cn_sized_form(to), cn_count_of(f), result.bits);
    }
    return true;
}

CN_INLINE bool cn_real_to_float(cnum_value *out, cn_conversion *c, cnum_type to, cn_real x) {
    switch (to) {
    case CNUM_F16: return cn_real_to_format(out, c, CNUM_F16, x);
    case CNUM_F32: return cn_real_to_format(out, c, CNUM_F32, x);
    case CNUM_F64: return cn_real_to_format(out, c, CNUM_F64, x);
    case CNUM_F80: return cn_real_to_format(out, c, CNUM_F80, x);
    case CNUM_F128: return cn_real_to_format(out, c, CNUM_F128, x);
    default: return false;
    }
}

#endif
