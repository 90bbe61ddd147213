// A quotient and its remainder, from one division.

#include "convert/convert.h"
#include "integer/division.h"
#include "ops/operate.h"

// The operands have one type, and the outputs are fresh.
static cnum_status divide_matched(cnum_value *quotient, cnum_value *remainder, cnum_op op,
                                  const cnum_value *a, const cnum_value *b) {
    if (cn_is_uninit(a) || cn_is_uninit(b)) {
        cn_set_uninit(quotient, a->type);
        cn_set_uninit(remainder, a->type);
        return CNUM_OK;
    }
    CN_BIG(x);
    CN_BIG(y);
    CN_BIG(whole);
    CN_BIG(rest);
    CN_TRY(cn_load_integer(&x, a));
    CN_TRY(cn_load_integer(&y, b));
    CN_TRY(cn_big_divide(&whole, &rest, &x, &y, cn_direction_of(op)));
    CN_TRY(cn_store_whole(quotient, a->type, &whole, false));
    return cn_store_whole(remainder, a->type, &rest, false);
}

static CN_NOINLINE cnum_status divide_any(cnum_value *quotient, cnum_value *remainder, cnum_op op,
                                          const cnum_value *a, const cnum_value *b) {
    cn_signature signature;
    CN_TRY(cn_match_operands(&signature, CNUM_OP_MOD, (cn_operands){a, b, a}, true));
    CN_VALUE(x);
    CN_VALUE(y);
    CN_VALUE(whole);
    CN_VALUE(rest);
    CN_TRY(cnum_convert(&x, signature.common, a));
    CN_TRY(cnum_convert(&y, signature.common, b));
    CN_TRY(divide_matched(&whole, &rest, op, &x, &y));
    cn_move(quotient, &whole);
    cn_move(remainder, &rest);
    return CNUM_OK;
}

CN_INLINE cnum_status divide_in(uint32_t form, cnum_value *quotient, cnum_value *remainder,
                                cnum_op op, const cnum_value *a, const cnum_value *b) {
    cnum_type type = a->type;
    cn_int_type t = cn_int_type_of(form, type);
    cn_words divisor = cn_words_of_value(t.count, b);
    if (CN_UNLIKELY(cn_words_any(t.count, divisor) == 0 || cn_int_is_minus_one(t, divisor))) {
        return divide_any(quotient, remainder, op, a, b);
    }
    cn_direction direction = op == CNUM_OP_DIV         ? CN_TOWARD_ZERO
                             : op == CNUM_OP_DIV_FLOOR ? CN_DOWN
                                                       : CN_EUCLIDEAN;
    cn_division d = cn_divide_toward(t, direction, cn_words_of_value(t.count, a), divisor);
    cn_put_words(quotient, type, form, t.count, d.quotient);
    cn_put_words(remainder, type, form, t.count, d.remainder);
    return CNUM_OK;
}

static CN_NOINLINE cnum_status divide_wide(cnum_value *quotient, cnum_value *remainder, cnum_op op,
                                           const cnum_value *a, const cnum_value *b) {
    switch (a->form) {
    case CN_FORM_SIGNED_PAIR: return divide_in(CN_FORM_SIGNED_PAIR, quotient, remainder, op, a, b);
    case CN_FORM_UNSIGNED_PAIR:
        return divide_in(CN_FORM_UNSIGNED_PAIR, quotient, remainder, op, a, b);
    case CN_FORM_SIGNED_TRIPLE:
        return divide_in(CN_FORM_SIGNED_TRIPLE, quotient, remainder, op, a, b);
    case CN_FORM_UNSIGNED_TRIPLE:
        return divide_in(CN_FORM_UNSIGNED_TRIPLE, quotient, remainder, op, a, b);
    case CN_FORM_SIGNED_QUAD: return divide_in(CN_FORM_SIGNED_QUAD, quotient, remainder, op, a, b);
    case CN_FORM_UNSIGNED_QUAD:
        return divide_in(CN_FORM_UNSIGNED_QUAD, quotient, remainder, op, a, b);
    default: return divide_any(quotient, remainder, op, a, b);
    }
}

cnum_status cnum_div_mod(cnum_value *quotient, cnum_value *remainder, cnum_op op,
                         const cnum_value *a, const cnum_value *b) {
    if (CN_UNLIKELY(!cn_is_quotient(op) || op == CNUM_OP_DIV_CEIL || quotient == remainder)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (!CN_FAST ||
        CN_UNLIKELY(cn_is_counted(quotient) || cn_is_counted(remainder) || !cn_alike(a, b))) {
        return divide_any(quotient, remainder, op, a, b);
    }
    if (a->form == CN_FORM_SIGNED_WORD) {
        return divide_in(CN_FORM_SIGNED_WORD, quotient, remainder, op, a, b);
    }
    return a->form == CN_FORM_UNSIGNED_WORD
               ? divide_in(CN_FORM_UNSIGNED_WORD, quotient, remainder, op, a, b)
               : divide_wide(quotient, remainder, op, a, b);
}
