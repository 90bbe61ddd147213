// The fast paths of conversion, among integers of up to 256 bits, floats of up to 128, and the
// literals that lie inside their values. Those to an integer are here, and real.h has those to a
// float.
//
// Each takes any `to`, even a made-up one, and returns whether it applied. It leaves the wrapped
// result in `out`, which holds nothing to be released, but on overflow only if `keep` is set.

#ifndef CN_CONVERT_QUICK_H
#define CN_CONVERT_QUICK_H

#include "convert/legality.h"
#include "float/parts.h"
#include "integer/kernel.h"

typedef struct {
    bool keep;
    // Whether a number overflows as soon as it is beyond a float's range, as a literal does, and
    // not only when it rounds to infinity.
    bool is_strict;
    bool must_hold; // whether a float will do only if it holds `source`
    cn_extent source;
    bool is_ieee; // whether the exceptions are wanted
    cnum_env env;
    // The answers.
    bool overflow;
    cnum_exceptions raised;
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

// The same for a magnitude below 2^63.
CN_INLINE cn_whole cn_short_whole(bool negative, uint64_t magnitude) {
    uint64_t word = (magnitude ^ cn_ones_if(negative)) + negative;
    return (cn_whole){cn_words_filled(word, cn_spread_top(word)), cn_spread_top(word)};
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
    } else if (cn_short_width(to) > 192) {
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
    if (CN_UNLIKELY(!cn_is_finite(f, a) || x.exponent >= 256 + 128)) {
        c->overflow = true;
        return (cn_whole){{{0}}, 0};
    }
    if (CN_LIKELY(x.exponent < 63)) {
        int32_t places = 62 - x.exponent;
        uint64_t magnitude =
            x.significand.at[count - 1] >> 1 >> cn_opaque(places < 63 ? (uint32_t)places : 63);
        return cn_short_whole(x.negative, magnitude);
    }
    cn_words wide = cn_resize(count, CN_MAX_WORDS, x).significand;
    c->overflow = x.exponent > 255;
    return cn_whole_with_sign(
        x.negative, c->overflow
                        ? cn_words_left(CN_MAX_WORDS, wide, (uint32_t)x.exponent - 255)
                        : cn_words_right(CN_MAX_WORDS, wide, 255 - (uint32_t)x.exponent, 0));
}

// The same in the environment's direction. It declines what is subnormal, or has over 62 bits and
// a fraction.
CN_INLINE bool cn_round_to_whole(cn_whole *n, cn_conversion *c, cn_format f, cn_words a) {
    int32_t exponent = cn_unpack_normal(f, a).exponent;
    if (CN_UNLIKELY(!cn_is_usual_in(f, c->env, a) || exponent > 61)) {
        *n = cn_truncate(c, f, a);
        return c->overflow || cn_is_zero(f, a) ||
               (cn_is_normal(f, a) && exponent >= (int32_t)f.precision - 1);
    }
    cn_parts x = cn_resize(cn_count_of(f), 1, cn_unpack_usual(f, a));
    // Two bits stay below the point: the half, and a sticky one.
    uint64_t quarters = cn_shift_sticky(1, x.significand, (uint32_t)(61 - x.exponent)).at[0];
    uint64_t magnitude = quarters / 4 + cn_rounds_up(cn_direction_in(c->env), x.negative,
                                                     quarters / 4, quarters << 62);
    *n = cn_short_whole(x.negative, magnitude);
    c->raised = quarters % 4 != 0;
    return true;
}

#endif
