// What a conversion gives. Each is computed once, as a wrapped result and an overflow.

#include "convert/convert.h"

#include "integer/integer.h"
#include "literal/literal.h"

cnum_status cn_round_number(cn_float *x, cnum_env env, cnum_type to, const cnum_value *value) {
    if (cn_is(value->type, CN_FLOATS)) {
        cn_float source;
        cn_float_load_operand(&source, env, value);
        cn_float_convert(x, env, to, &source);
        return CNUM_OK;
    }
    CN_BIG(n);
    if (value->type == CNUM_REAL_LITERAL) {
        CN_BIG(denominator);
        CN_TRY(cn_literal_ratio(&n, &denominator, value));
        return cn_float_round_ratio(x, env, to, &n, &denominator, 0);
    }
    CN_TRY(cn_load_integer(&n, value));
    cn_float_round(x, env, to, &n, 0, false);
    return CNUM_OK;
}

cnum_status cn_store_whole(cnum_value *out, cnum_type to, const cn_big *n, bool keep) {
    if (to == CNUM_REAL_LITERAL) {
        return cn_literal_set_scaled(out, n, 0, 0);
    }
    return to == CNUM_INT_LITERAL ? cn_literal_set_integer(out, n)
                                  : cn_integer_store(out, to, n, keep);
}

static cnum_status float_to_exact(cnum_value *out, bool *is_exact, cn_direction direction,
                                  cnum_type to, const cn_float *x, bool keep) {
    CN_BIG(n);
    if (!cn_float_is_finite(x)) {
        return cn_is(to, CN_LITERALS) ? CNUM_ERR_OUT_OF_RANGE
                                      : cn_integer_store_overflowed(out, to, &n, keep);
    }
    cn_float_view(&n, x);
    if (to == CNUM_REAL_LITERAL) {
        return cn_literal_set_scaled(out, &n, x->exponent, 0);
    }
    // Past the width, more zeros would change nothing.
    bool is_capped = to != CNUM_INT_LITERAL && x->exponent > cn_width(to);
    CN_BIG(whole);
    CN_TRY(x->exponent < 0 ? cn_float_to_whole(&whole, is_exact, x, direction)
                           : cn_big_shift(&whole, &n, is_capped ? cn_width(to) : x->exponent));
    return cn_store_whole(out, to, &whole, keep);
}

cnum_status cn_round_to_exact(cnum_value *out, bool *is_exact, cnum_env env, cnum_type to,
                              const cnum_value *value, bool keep) {
    *is_exact = true;
    if (to == value->type) {
        return cnum_copy(out, value);
    }
    if (cn_is(value->type, CN_FLOATS)) {
        cn_float x;
        cn_float_load_operand(&x, env, value);
        return float_to_exact(out, is_exact, cn_direction_in(env), to, &x, keep);
    }
    CN_BIG(whole);
    if (value->type == CNUM_REAL_LITERAL) {
        CN_BIG(numerator);
        CN_BIG(denominator);
        CN_BIG(rest);
        CN_TRY(cn_literal_ratio(&numerator, &denominator, value));
        CN_TRY(cn_big_divide(&whole, &rest, &numerator, &denominator, cn_direction_in(env)));
        *is_exact = rest.size == 0;
    } else {
        CN_TRY(cn_load_integer(&whole, value));
    }
    return cn_store_whole(out, to, &whole, keep);
}

cnum_status cn_convert_any(cnum_value *out, cnum_type to, const cnum_value *value, bool keep) {
    bool is_exact;
    return cn_round_to_exact(out, &is_exact, CNUM_ENV_TOWARD_ZERO, to, value, keep);
}

cnum_status cn_convert_legal(cnum_value *out, cnum_type to, const cnum_value *value) {
    if (cn_is_uninit(value)) {
        cn_set_uninit(out, to);
        return CNUM_OK;
    }
    // A typed value may overflow here: to infinity, or as `true` does in Int(1).
    bool is_literal = cn_is(value->type, CN_LITERALS);
    if (cn_is(to, CN_FLOATS) && to != value->type) {
        cn_float x;
        CN_TRY(cn_round_number(&x, CN_DEFAULT_ENV, to, value));
        return is_literal && (x.raised & CN_OUTSIDE) != 0 ? CNUM_ERR_OUT_OF_RANGE
                                                          : cn_float_store(out, &x);
    }
    cnum_status status = cn_convert_any(out, to, value, !is_literal);
    return status != CNUM_ERR_OVERFLOW ? status : is_literal ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

cnum_status cn_exact_ratio(cn_big *numerator, cn_big *denominator, cnum_value *holder,
                           const cnum_value *value) {
    CN_TRY(cn_require(value, CN_NUMBERS));
    CN_TRY(cn_convert_any(holder,
                          cn_is(value->type, CN_INTEGERS) ? CNUM_INT_LITERAL : CNUM_REAL_LITERAL,
                          value, false));
    return cn_literal_ratio(numerator, denominator, holder);
}

cnum_status cn_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value) {
    CN_BIG(bits);
    CN_TRY(cn_big_reserve(&bits, cn_limb_count(to)));
    mpn_copyi(bits.limbs, cn_limbs(value), cn_limb_count(to));
    return cn_set_bits(out, to, bits.limbs);
}
