// Order, sign and class, on the general path.

#include "float/float.h"
#include "integer/integer.h"
#include "literal/literal.h"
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

bool cn_sign_bit(const cnum_value *a) {
    if (cn_is(a->type, CN_FLOATS)) {
        return cn_float_sign_bit(a);
    }
    return (cn_is(a->type, CN_LITERALS) ? cn_literal_sign(a) : cn_integer_sign(a)) ==
           CNUM_ORDER_LESS;
}

cnum_order cn_sign(const cnum_value *a) {
    return cn_sign_of(cn_class(a), cn_sign_bit(a));
}

cnum_status cn_order_of(cnum_order *order, const cnum_value *a, const cnum_value *b) {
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
    CN_TRY(cn_order_of(&order, a, b));
    cn_set_bool(out, cn_order_satisfies(op, order));
    return CNUM_OK;
}

cnum_status cn_compute_predicate(cnum_value *out, cnum_op op, const cnum_value *a) {
    cn_set_bool(out, cn_is_true_of(op, cn_class(a), cn_sign_bit(a)));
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
    CN_TRY(cn_order_of(&order, a, b));
    if (order == CNUM_ORDER_UNORDERED) {
        return choose_among_nans(out, op == CNUM_OP_MIN || op == CNUM_OP_MAX, a, b);
    }
    bool a_is_less = order == CNUM_ORDER_EQUAL ? cn_sign_bit(a) : order == CNUM_ORDER_LESS;
    return cnum_copy(out, a_is_less == cn_wants_less(op) ? a : b);
}
