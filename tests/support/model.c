// The oracle's front: which operands an operation takes, how they are matched, and what needs no
// arithmetic, which is comparing and classifying.

#include "support/model.h"

#include "support/ieee.h"

enum {
    SIZED = 1 << CNUM_KIND_INT | 1 << CNUM_KIND_UINT,
    INTEGERS = SIZED | 1 << CNUM_KIND_INT_LITERAL,
    LITERALS = 1 << CNUM_KIND_INT_LITERAL | 1 << CNUM_KIND_REAL_LITERAL,
    FLOATS = 1 << CNUM_KIND_FLOAT,
    NUMBERS = INTEGERS | LITERALS | FLOATS,
    BOOLS = 1 << CNUM_KIND_BOOL
};

static int domain_of(cnum_op op) {
    switch (op) {
    case CNUM_OP_EQ:
    case CNUM_OP_NE: return NUMBERS | BOOLS;
    case CNUM_OP_MOD:
    case CNUM_OP_SHL:
    case CNUM_OP_SHR:
    case CNUM_OP_AND:
    case CNUM_OP_OR:
    case CNUM_OP_XOR:
    case CNUM_OP_COMPLEMENT:
    case CNUM_OP_MUL_POW2:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID:
    case CNUM_OP_DIV_CEIL:
    case CNUM_OP_GCD:
    case CNUM_OP_ISQRT:
    case CNUM_OP_ILOG2:
    case CNUM_OP_POPCOUNT:
    case CNUM_OP_CTZ: return INTEGERS;
    case CNUM_OP_MUL_HIGH:
    case CNUM_OP_ROTL:
    case CNUM_OP_ROTR:
    case CNUM_OP_CLZ:
    case CNUM_OP_REVERSE_BITS:
    case CNUM_OP_REVERSE_BYTES: return SIZED;
    case CNUM_OP_SQRT:
    case CNUM_OP_NEXT_UP:
    case CNUM_OP_NEXT_DOWN: return FLOATS;
    case CNUM_OP_FMA:
    case CNUM_OP_FMOD:
    case CNUM_OP_REMAINDER:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_COPYSIGN: return FLOATS | LITERALS;
    default: return op >= CNUM_OP_FSHL ? SIZED : op >= CNUM_OP_NEXT_AFTER ? FLOATS : NUMBERS;
    }
}

bool is_defined_on(cnum_op op, cnum_type type) {
    if (op == CNUM_OP_REVERSE_BYTES && cnum_type_width(type) % 8 != 0) {
        return false;
    }
    return domain_of(op) >> cnum_type_kind(type) & 1;
}

bool takes_count(cnum_op op) {
    return op == CNUM_OP_SHL || op == CNUM_OP_SHR || op == CNUM_OP_MUL_POW2 || op == CNUM_OP_POW ||
           op == CNUM_OP_ROTL || op == CNUM_OP_ROTR || op == CNUM_OP_SCALB;
}

bool is_conversion(cnum_op op) {
    return op >= CNUM_OP_CONVERT && op <= CNUM_OP_BIT_CAST;
}

bool is_comparison(cnum_op op) {
    return op >= CNUM_OP_EQ && op <= CNUM_OP_GE;
}

static bool is_predicate(cnum_op op) {
    return op >= CNUM_OP_IS_NAN && op <= CNUM_OP_SIGN_BIT;
}

static bool saturates(cnum_op op) {
    return op != CNUM_OP_MOD && op != CNUM_OP_MOD_FLOOR && op != CNUM_OP_MOD_EUCLID &&
           op != CNUM_OP_SHL && op != CNUM_OP_SHR;
}

void refuse(verdict *v, cnum_status status) {
    v->bare_refusal = v->bare_refusal ? v->bare_refusal : status;
    v->policy_refusal = v->policy_refusal ? v->policy_refusal : status;
}

void clear_verdict(verdict *v) {
    cnum_clear(&v->wrapped);
    cnum_clear(&v->saturated);
    cnum_clear(&v->shifted_out);
}

// Adds the rules that depend only on the operation and the type of its operands.
void finish_verdict(verdict *v, cnum_op op, cnum_type type) {
    if (cnum_type_kind(type) == CNUM_KIND_UINT) {
        v->tolerated = op == CNUM_OP_ADD || op == CNUM_OP_SUB || op == CNUM_OP_MUL;
        if (op == CNUM_OP_NEG) {
            v->bare_refusal = CNUM_ERR_TYPE;
        }
    }
    if (is_literal(type) && v->fault) {
        refuse(v, v->fault);
    }
    if (!saturates(op)) {
        v->saturate_refusal = CNUM_ERR_TYPE;
    }
}

void get_exact(mpq_t out, const cnum_value *value) {
    if (!is_float(cnum_type_of(value))) {
        get_fraction(out, value);
        return;
    }
    mpfr_t x;
    init_float(x, value);
    mpfr_get_q(out, x);
    mpfr_clear(x);
}

// ---- Comparing and classifying

static cnum_order order_of(const cnum_value *a, const cnum_value *b) {
    if (is_nan(a) || is_nan(b)) {
        return CNUM_ORDER_UNORDERED;
    }
    int sign;
    if (is_float(cnum_type_of(a))) {
        mpfr_t x, y;
        init_float(x, a);
        init_float(y, b);
        sign = mpfr_cmp(x, y);
        mpfr_clear(x);
        mpfr_clear(y);
    } else {
        mpq_t x, y;
        mpq_inits(x, y, NULL);
        get_fraction(x, a);
        get_fraction(y, b);
        sign = mpq_cmp(x, y);
        mpq_clears(x, y, NULL);
    }
    return (sign > 0) - (sign < 0);
}

bool order_satisfies(cnum_order order, cnum_op comparison) {
    switch (comparison) {
    case CNUM_OP_EQ: return order == CNUM_ORDER_EQUAL;
    case CNUM_OP_NE: return order != CNUM_ORDER_EQUAL;
    case CNUM_OP_LT: return order == CNUM_ORDER_LESS;
    case CNUM_OP_LE: return order == CNUM_ORDER_LESS || order == CNUM_ORDER_EQUAL;
    case CNUM_OP_GT: return order == CNUM_ORDER_GREATER;
    default: return order == CNUM_ORDER_GREATER || order == CNUM_ORDER_EQUAL;
    }
}

static bool predicate_holds(cnum_op op, const cnum_value *a) {
    static const cnum_value zero;
    bool floating = is_float(cnum_type_of(a));
    cnum_class class = floating             ? float_class(a)
                       : order_of(a, &zero) ? CNUM_CLASS_NORMAL
                                            : CNUM_CLASS_ZERO;
    switch (op) {
    case CNUM_OP_IS_NAN: return is_nan(a);
    case CNUM_OP_IS_INFINITE: return class == CNUM_CLASS_INFINITE;
    case CNUM_OP_IS_FINITE: return class < CNUM_CLASS_INFINITE;
    case CNUM_OP_IS_NORMAL: return class == CNUM_CLASS_NORMAL;
    case CNUM_OP_IS_SUBNORMAL: return class == CNUM_CLASS_SUBNORMAL;
    default: return floating ? float_is_negative(a) : order_of(a, &zero) == CNUM_ORDER_LESS;
    }
}

static void judge_extremum(verdict *v, operation o) {
    bool nan_wins = o.op == CNUM_OP_MIN || o.op == CNUM_OP_MAX;
    bool wants_less = o.op == CNUM_OP_MIN || o.op == CNUM_OP_MIN_NUMBER;
    cnum_order order = order_of(o.a, o.b);
    bool takes_a;
    if (order == CNUM_ORDER_UNORDERED) {
        takes_a = nan_wins ? is_nan(o.a) : is_nan(o.b);
    } else if (order == CNUM_ORDER_EQUAL) {
        takes_a = predicate_holds(CNUM_OP_SIGN_BIT, o.a) == wants_less;
    } else {
        takes_a = (order == CNUM_ORDER_LESS) == wants_less;
    }
    const cnum_value *taken = takes_a ? o.a : o.b;
    if (is_nan(taken)) {
        set_quieted(&v->wrapped, cnum_type_of(taken), taken);
    } else {
        rebuild(&v->wrapped, taken);
    }
}

// ---- Matching operands

static bool has_uninit(operation o) {
    return cnum_is_uninit(o.a) || (o.b && cnum_is_uninit(o.b)) || (o.c && cnum_is_uninit(o.c));
}

static void judge_matched(verdict *v, operation o) {
    cnum_type type = cnum_type_of(o.a);
    bool gives_bool = is_comparison(o.op) || is_predicate(o.op);
    o.op = o.op == CNUM_OP_RINT ? CNUM_OP_ROUND_EVEN : o.op;
    bool on_fractions =
        (o.op >= CNUM_OP_FMA && o.op <= CNUM_OP_COPYSIGN) || o.op == CNUM_OP_FMOD_FLOOR;
    if (has_uninit(o)) {
        assert_ok(cnum_uninit(&v->wrapped, gives_bool               ? CNUM_BOOL
                                           : o.op == CNUM_OP_ILOGB  ? CNUM_I32
                                           : o.op == CNUM_OP_CONCAT ? joined_type(o)
                                                                    : type));
    } else if (is_comparison(o.op)) {
        set_small(&v->wrapped, CNUM_BOOL, order_satisfies(order_of(o.a, o.b), o.op));
    } else if (is_predicate(o.op)) {
        set_small(&v->wrapped, CNUM_BOOL, predicate_holds(o.op, o.a));
    } else if (o.op >= CNUM_OP_MIN && o.op <= CNUM_OP_MAX_NUMBER) {
        judge_extremum(v, o);
    } else if (mixes_bits(o.op)) {
        judge_mixed_bits(v, o);
    } else if (is_float(type)) {
        judge_float(v, o);
    } else if (type == CNUM_REAL_LITERAL || on_fractions) {
        judge_fraction(v, o);
    } else {
        judge_integer(v, o);
    }
}

static bool converts(const cnum_value *value, cnum_type to) {
    return !value || legality_of(to, cnum_type_of(value)) == CNUM_LEGALITY_IMPLICIT;
}

// The third operand of a funnel shift is a count.
static bool is_funnel(cnum_op op) {
    return op == CNUM_OP_FSHL || op == CNUM_OP_FSHR;
}

// The type of an operand to which the others convert, or else one that no operation takes.
static cnum_type common_type(operation o) {
    o.c = is_funnel(o.op) ? NULL : o.c;
    const cnum_value *operands[] = {o.a, o.b, o.c};
    for (size_t i = 0; i < COUNT(operands) && operands[i]; i++) {
        cnum_type type = cnum_type_of(operands[i]);
        if (converts(o.a, type) && converts(o.b, type) && converts(o.c, type)) {
            return type;
        }
    }
    return CNUM_HOST;
}

static void convert_and_judge(verdict *v, operation o, cnum_type type) {
    const cnum_value **operands[] = {&o.a, &o.b, &o.c};
    verdict converted[COUNT(operands)] = {0};
    for (size_t i = 0; i < (is_funnel(o.op) ? 2U : 3U) && *operands[i]; i++) {
        if (cnum_type_of(*operands[i]) != type) {
            judge_conversion(&converted[i], CNUM_OP_CONVERT, type, *operands[i]);
            refuse(v, converted[i].bare_refusal);
            *operands[i] = &converted[i].wrapped;
        }
    }
    if (!v->bare_refusal) {
        judge_matched(v, o);
    }
    for (size_t i = 0; i < COUNT(converted); i++) {
        clear_verdict(&converted[i]);
    }
}

static bool count_is_legal(operation o) {
    bool needs_literal = is_literal(cnum_type_of(o.a)) && o.op != CNUM_OP_POW;
    return needs_literal ? cnum_type_of(o.b) == CNUM_INT_LITERAL : is_integer(cnum_type_of(o.b));
}

verdict judge(operation o) {
    verdict v = {0};
    cnum_type type = cnum_type_of(o.a);
    if (is_conversion(o.op)) {
        assert_ok(cnum_to_type(&type, o.b));
        judge_conversion(&v, o.op, type, o.a);
        return v;
    }
    bool has_count = takes_count(o.op) && !(o.op == CNUM_OP_POW && !is_integer(cnum_type_of(o.b)) &&
                                            (is_float(type) || is_float(cnum_type_of(o.b))));
    bool unmatched =
        has_count || o.op == CNUM_OP_CONCAT ||
        (is_comparison(o.op) && is_sized_integer(type) && is_sized_integer(cnum_type_of(o.b)));
    type = unmatched ? type : common_type(o);
    if (!is_defined_on(o.op, type) || (has_count && !count_is_legal(o)) ||
        (is_funnel(o.op) && !is_integer(cnum_type_of(o.c))) ||
        (o.op == CNUM_OP_CONCAT && !is_sized_integer(cnum_type_of(o.b)))) {
        refuse(&v, CNUM_ERR_TYPE);
    } else if (unmatched) {
        judge_matched(&v, o);
    } else {
        convert_and_judge(&v, o, type);
    }
    finish_verdict(&v, o.op, type);
    return v;
}
