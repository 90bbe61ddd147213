// The questions about a number whose answer is a C number: order, sign, class and width.

#include "convert/convert.h"
#include "dispatch/dispatch.h"

CN_INLINE cnum_order order_in(uint32_t form, const cnum_value *a, const cnum_value *b) {
    int count =
        cn_is_float_form(form) ? cn_count_of(cn_format_in(form, a->type)) : cn_words_in(form);
    cn_words x = cn_words_of_value(count, a);
    cn_words y = cn_words_of_value(count, b);
    return cn_is_float_form(form) ? cn_order_of_floats(cn_format_in(form, a->type), x, y)
                                  : cn_int_compare(cn_int_type_of(form, a->type), x, y);
}

static CN_NOINLINE cnum_status compare_unlike(cnum_order *out, const cnum_value *a,
                                              const cnum_value *b) {
    if (cn_is_whole(a) && cn_is_whole(b) &&
        (a->form == CN_FORM_SMALL) == (b->form == CN_FORM_SMALL)) {
        *out = cn_order_of_wholes(cn_whole_of_any(a), cn_whole_of_any(b));
        return CNUM_OK;
    }
    if (CN_FAST && cn_require(a, CN_LITERALS) == CNUM_OK && cn_require(b, CN_LITERALS) == CNUM_OK) {
        return cn_order_of(out, a, b);
    }
    cn_signature signature;
    CN_TRY(cn_match(&signature, CNUM_OP_LT, (cnum_type[]){a->type, b->type}, true));
    if (signature.converts > 0 && a->type != b->type) {
        CN_VALUE(converted);
        bool converts_b = a->type == signature.common;
        CN_TRY(cnum_convert(&converted, signature.common, converts_b ? b : a));
        return converts_b ? cnum_compare(out, a, &converted) : cnum_compare(out, &converted, b);
    }
    if (cn_is_uninit(a) || cn_is_uninit(b)) {
        *out = CNUM_ORDER_UNINIT;
        return CNUM_OK;
    }
    return cn_order_of(out, a, b);
}

cnum_status cnum_compare(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    switch (CN_FAST && cn_alike(a, b) ? a->form : CN_UNINIT) {
    case CN_FORM_SMALL: *out = order_in(CN_FORM_SMALL, a, b); break;
    case CN_FORM_SIGNED_WORD: *out = order_in(CN_FORM_SIGNED_WORD, a, b); break;
    case CN_FORM_UNSIGNED_WORD: *out = order_in(CN_FORM_UNSIGNED_WORD, a, b); break;
    case CN_FORM_SIGNED_PAIR: *out = order_in(CN_FORM_SIGNED_PAIR, a, b); break;
    case CN_FORM_UNSIGNED_PAIR: *out = order_in(CN_FORM_UNSIGNED_PAIR, a, b); break;
    case CN_FORM_F16: *out = order_in(CN_FORM_F16, a, b); break;
    case CN_FORM_F32: *out = order_in(CN_FORM_F32, a, b); break;
    case CN_FORM_F64: *out = order_in(CN_FORM_F64, a, b); break;
    case CN_FORM_F80: *out = order_in(CN_FORM_F80, a, b); break;
    case CN_FORM_F128: *out = order_in(CN_FORM_F128, a, b); break;
    case CN_FORM_MINIFLOAT: *out = order_in(CN_FORM_MINIFLOAT, a, b); break;
    default: return compare_unlike(out, a, b);
    }
    return CNUM_OK;
}

// What the values leave open, the encodings settle: the order of NaNs, of zeros, and of an f80 and
// its pseudo-denormal twin.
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

static CN_NOINLINE cnum_status sign_of_any(cnum_order *out, const cnum_value *a) {
    if (!cn_is(a->type, CN_NUMBERS)) {
        return CNUM_ERR_TYPE;
    }
    *out = cn_is_uninit(a) ? CNUM_ORDER_UNINIT : cn_sign(a);
    return CNUM_OK;
}

cnum_status cnum_sign(cnum_order *out, const cnum_value *a) {
    if (cn_is_whole(a)) {
        cn_whole n = cn_whole_of_any(a);
        *out = (cnum_order)n.sign | (cn_words_any(CN_MAX_WORDS, n.bits) != 0);
    } else if (CN_FAST && cn_is_float_form(a->form)) {
        cn_real x = cn_real_of_value(a);
        *out = cn_sign_of(x.class, x.parts.negative);
    } else {
        return sign_of_any(out, a);
    }
    return CNUM_OK;
}

static CN_NOINLINE cnum_status classify_any(cnum_class *out, const cnum_value *a) {
    CN_TRY(cn_require(a, CN_NUMBERS));
    *out = cn_class(a);
    return CNUM_OK;
}

cnum_status cnum_classify(cnum_class *out, const cnum_value *a) {
    if (!CN_FAST || !cn_is_float_form(a->form)) {
        return classify_any(out, a);
    }
    *out = cn_real_of_value(a).class;
    return CNUM_OK;
}

static CN_NOINLINE cnum_status least_width_of_any(uint32_t *out, cnum_kind kind,
                                                  const cnum_value *value) {
    CN_TRY(cn_require(value, CN_INTEGERS));
    CN_BIG(n);
    CN_TRY(cn_load_integer(&n, value));
    if (kind == CNUM_KIND_UINT && n.negative) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    *out = (uint32_t)(kind == CNUM_KIND_INT || n.size == 0 ? cn_big_signed_width(&n)
                                                           : cn_big_bits(&n));
    return CNUM_OK;
}

// The number has `count` words, and only its sign above them.
CN_INLINE cnum_status least_width(uint32_t *out, cnum_kind kind, int count, cn_whole n) {
    if ((n.sign & cn_ones_if(kind == CNUM_KIND_UINT)) != 0) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    uint32_t length = cn_words_bit_length(count, cn_words_flip(count, n.bits, n.sign));
    *out = length + ((kind == CNUM_KIND_INT) | (length == 0));
    return CNUM_OK;
}

cnum_status cnum_least_width(uint32_t *out, cnum_kind kind, const cnum_value *value) {
    if (kind != CNUM_KIND_INT && kind != CNUM_KIND_UINT) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (!cn_is_whole(value)) {
        return least_width_of_any(out, kind, value);
    }
    return value->form <= CN_FORM_UNSIGNED_WORD
               ? least_width(out, kind, 1, cn_whole_of_any(value))
               : least_width(out, kind, CN_MAX_WORDS, cn_whole_of_any(value));
}
