// Order, sign and class, on the general path.

#include "float/float.h"
#include "integer/integer.h"
#include "literal/literal.h"
#include "ops/operate.h"

static cnum_order sign_of_exact(const cnum_value *a) {
    return cn_is(a->type, CN_LITERALS) ? cn_literal_sign(a) : cn_integer_sign(a);
}

cnum_class cn_class(const cnum_value *a) {
    if (cn_is(a->type, CN_FLOATS)) {
        cn_float x;
        cn_float_load(&x, a);
        return x.class;
    }
    return sign_of_exact(a) == CNUM_ORDER_EQUAL ? CNUM_CLASS_ZERO : CNUM_CLASS_NORMAL;
}

bool cn_sign_bit(const cnum_value *a) {
    return cn_is(a->type, CN_FLOATS) ? cn_float_sign_bit(a) : sign_of_exact(a) == CNUM_ORDER_LESS;
}

cnum_order cn_sign(const cnum_value *a) {
    return cn_sign_of(cn_class(a), cn_sign_bit(a));
}

cnum_status cn_order_of(cnum_order *order, const cnum_value *a, const cnum_value *b) {
    if (cn_is(a->type, CN_FLOATS)) {
        cn_float x, y;
        cn_float_load(&x, a);
        cn_float_load(&y, b);
        *order = cn_float_compare(&x, &y);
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

cnum_status cn_compute_choice(cnum_value *out, cnum_op op, const cnum_value *a,
                              const cnum_value *b) {
    cnum_order order;
    CN_TRY(cn_order_of(&order, a, b));
    return cnum_copy(out, (order == CNUM_ORDER_LESS) == cn_wants_less(op) ? a : b);
}
