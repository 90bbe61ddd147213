// Order, sign and class.

#include "integer/integer.h"
#include "literal/literal.h"
#include "ops/convert.h"
#include "ops/operate.h"

cnum_class cn_class(const cnum_value *a) {
    if (cn_is(a->type, CN_FLOATS)) {
        cn_float x;
        cn_float_load(&x, a);
        return x.class;
    }
    cnum_order sign = cn_is(a->type, CN_LITERALS) ? cn_literal_sign(a) : cn_integer_sign(a);
    return sign == CNUM_ORDER_EQUAL ? CNUM_CLASS_ZERO : CNUM_CLASS_NORMAL;
}

static bool is_nan(cnum_class class) {
    return class == CNUM_CLASS_QUIET_NAN || class == CNUM_CLASS_SIGNALING_NAN;
}

bool cn_sign_bit(const cnum_value *a) {
    if (cn_is(a->type, CN_FLOATS)) {
        return cn_float_sign_bit(a);
    }
    return (cn_is(a->type, CN_LITERALS) ? cn_literal_sign(a) : cn_integer_sign(a)) ==
           CNUM_ORDER_LESS;
}

cnum_order cn_sign(const cnum_value *a) {
    cnum_class class = cn_class(a);
    if (class == CNUM_CLASS_ZERO || is_nan(class)) {
        return is_nan(class) ? CNUM_ORDER_UNORDERED : CNUM_ORDER_EQUAL;
    }
    return cn_sign_bit(a) ? CNUM_ORDER_LESS : CNUM_ORDER_GREATER;
}

// Two floats of one type, two literals, or two of any sized integer type or bool.
static cnum_status order_of(cnum_order *order, const cnum_value *a, const cnum_value *b) {
    if (cn_is(a->type, CN_FLOATS)) {
        *order = cn_float_compare(a, b);
        return CNUM_OK;
    }
    if (a->type == CNUM_REAL_LITERAL || b->type == CNUM_REAL_LITERAL) {
        return cn_literal_compare(order, a, b);
    }
    CN_BIG(x);
    CN_BIG(y);
    CN_TRY(cn_load_integer(&x, a));
    CN_TRY(cn_load_integer(&y, b));
    *order = cn_big_compare(&x, &y);
    return CNUM_OK;
}

cnum_status cn_compute_comparison(cnum_value *out, cnum_op op, const cnum_value *a,
                                  const cnum_value *b) {
    cnum_order order;
    CN_TRY(order_of(&order, a, b));
    cn_set_bool(out, cn_order_satisfies(op, order));
    return CNUM_OK;
}

cnum_status cn_compute_predicate(cnum_value *out, cnum_op op, const cnum_value *a) {
    cnum_class class = cn_class(a);
    switch (op) {
    case CNUM_OP_IS_NAN: cn_set_bool(out, is_nan(class)); break;
    case CNUM_OP_IS_INFINITE: cn_set_bool(out, class == CNUM_CLASS_INFINITE); break;
    case CNUM_OP_IS_FINITE: cn_set_bool(out, class != CNUM_CLASS_INFINITE && !is_nan(class)); break;
    case CNUM_OP_IS_NORMAL: cn_set_bool(out, class == CNUM_CLASS_NORMAL); break;
    case CNUM_OP_IS_SUBNORMAL: cn_set_bool(out, class == CNUM_CLASS_SUBNORMAL); break;
    default: cn_set_bool(out, cn_sign_bit(a)); break;
    }
    return CNUM_OK;
}

static cnum_status choose_among_nans(cnum_value *out, bool nan_wins, const cnum_value *a,
                                     const cnum_value *b) {
    cn_float x, y, quiet;
    cn_float_load(&x, a);
    cn_float_load(&y, b);
    if (!nan_wins && cn_float_is_nan(&x) != cn_float_is_nan(&y)) {
        return cnum_copy(out, cn_float_is_nan(&x) ? b : a);
    }
    cn_float_quiet(&quiet, a->type, cn_float_is_nan(&x) ? &x : &y);
    return cn_float_store(out, &quiet);
}

cnum_status cn_compute_choice(cnum_value *out, cnum_op op, const cnum_value *a,
                              const cnum_value *b) {
    cnum_order order;
    CN_TRY(order_of(&order, a, b));
    if (order == CNUM_ORDER_UNORDERED) {
        return choose_among_nans(out, op == CNUM_OP_MIN || op == CNUM_OP_MAX, a, b);
    }
    bool a_is_less = order == CNUM_ORDER_EQUAL ? cn_sign_bit(a) : order == CNUM_ORDER_LESS;
    bool wants_less = op == CNUM_OP_MIN || op == CNUM_OP_MIN_NUMBER;
    return cnum_copy(out, a_is_less == wants_less ? a : b);
}

cnum_status cnum_compare(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    if (CN_FAST && cn_alike(a, b) && cn_compare_words(out, a, b)) {
        return CNUM_OK;
    }
    cn_signature signature;
    CN_TRY(cn_match(&signature, CNUM_OP_LT, (cnum_type[]){a->type, b->type}, true));
    CN_VALUE(converted);
    if (signature.converts && a->type != b->type) {
        const cnum_value **other = a->type == signature.common ? &b : &a;
        CN_TRY(cn_convert_legal(&converted, signature.common, *other));
        *other = &converted;
    }
    if (cn_is_uninit(a) || cn_is_uninit(b)) {
        *out = CNUM_ORDER_UNINIT;
        return CNUM_OK;
    }
    return order_of(out, a, b);
}

cnum_status cnum_sign(cnum_order *out, const cnum_value *a) {
    if (!cn_is(a->type, CN_NUMBERS)) {
        return CNUM_ERR_TYPE;
    }
    *out = cn_is_uninit(a) ? CNUM_ORDER_UNINIT : cn_sign(a);
    return CNUM_OK;
}

cnum_status cnum_classify(cnum_class *out, const cnum_value *a) {
    CN_TRY(cn_require(a, CN_NUMBERS));
    *out = cn_class(a);
    return CNUM_OK;
}
