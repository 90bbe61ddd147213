// Float operations on the general path: what computes each, and the order.

#include "float/float.h"

cnum_order cn_float_compare(const cn_float *x, const cn_float *y) {
    if (cn_float_is_nan(x) || cn_float_is_nan(y)) {
        return CNUM_ORDER_UNORDERED;
    }
    if (x->class == CNUM_CLASS_ZERO && y->class == CNUM_CLASS_ZERO) {
        return CNUM_ORDER_EQUAL;
    }
    int order = x->negative != y->negative ? 1
                : x->class != y->class     ? x->class - y->class
                : !cn_float_is_finite(x)   ? 0
                : x->exponent != y->exponent
                    ? (x->exponent > y->exponent ? 1 : -1)
                    : mpn_cmp(x->significand, y->significand, CN_FLOAT_LIMBS);
    order = (order > 0) - (order < 0);
    return x->negative ? -order : order;
}

int64_t cn_float_log2(const cn_float *x) {
    CN_BIG(n);
    cn_float_view(&n, x);
    return x->exponent + cn_big_bits(&n) - 1;
}

uint32_t cn_float_choose(const cn_float_operands *in) {
    cnum_order order = cn_float_compare(&in->at[0], &in->at[1]);
    if (order == CNUM_ORDER_UNORDERED) {
        return cn_float_is_nan(&in->at[0]);
    }
    bool is_less = order == CNUM_ORDER_EQUAL ? in->at[0].negative : order == CNUM_ORDER_LESS;
    return is_less != cn_wants_less(in->op);
}

// x * 2^count, for an x that is no NaN. Even with a count of 0, the environment may flush it.
static void scale_float(cn_float *result, cnum_env env, const cn_float *x, int64_t count) {
    *result = *x;
    if (cn_float_is_regular(x)) {
        CN_BIG(n);
        cn_float_view(&n, x);
        cn_float_round(result, env, x->type, &n, x->exponent + count, false);
    }
}

// ---- Remainders

// n * 2^count, less a multiple of the modulus.
static cnum_status shift_modulo(cn_big *result, const cn_big *n, int64_t count,
                                const cn_big *modulus) {
    CN_BIG(power);
    CN_BIG(square);
    CN_BIG(doubled);
    cn_big_set_i64(&power, 1);
    for (uint32_t bit = cn_bit_length((uint64_t)count); bit-- > 0;) {
        CN_TRY(cn_big_multiply(&square, &power, &power));
        CN_TRY(cn_big_shift(&doubled, &square, count >> bit & 1));
        CN_TRY(cn_big_apply(&power, CNUM_OP_MOD, &doubled, modulus));
    }
    return cn_big_multiply(result, n, &power);
}

// Of finite operands, and a divisor that is not zero. MPFR takes every remainder to the heap, and
// this lines the significands up on the stack. An even multiple of the divisor changes nothing, and
// nor does a divisor that is still more than twice the dividend.
static cnum_status take_float_remainder(cn_float *result, cnum_op op, cnum_env env,
                                        const cn_float in[]) {
    int64_t places = in[0].exponent - in[1].exponent;
    int64_t far = CN_MAX_FLOAT_WIDTH + 2;
    CN_BIG(dividend);
    CN_BIG(divisor);
    CN_BIG(a);
    CN_BIG(b);
    CN_BIG(rest);
    cn_float_view(&dividend, &in[0]);
    cn_float_view(&divisor, &in[1]);
    if (places > far) {
        CN_TRY(cn_big_shift(&b, &divisor, 1));
        CN_TRY(shift_modulo(&a, &dividend, places, &b));
    } else {
        CN_TRY(cn_big_shift(&a, &dividend, places > 0 ? places : 0));
    }
    CN_TRY(cn_big_shift(&b, &divisor, places > 0 ? 0 : places < -far ? far : -places));
    CN_TRY(cn_big_apply(&rest, op, &a, &b));
    cn_float_round(result, env, in[0].type, &rest, in[places > 0].exponent, false);
    result->negative = rest.size == 0 ? in[0].negative : rest.negative;
    return CNUM_OK;
}

static cnum_status find_remainder(cn_float *result, const cn_float_operands *in) {
    if (CN_FAST && cn_float_is_finite(&in->at[0]) && cn_float_is_regular(&in->at[1])) {
        return take_float_remainder(result, in->op, in->env, in->at);
    }
    cn_float_apply_mpfr(result, in);
    return CNUM_OK;
}

// The exact remainder of fmod, and one more divisor if it has the wrong sign.
static cnum_status find_floored_remainder(cn_float *result, const cn_float_operands *in) {
    cn_float_operands step = {
        CNUM_OP_FMOD, in->env & CN_ENV_TARGET, {in->at[0], in->at[1], in->at[0]}, NULL};
    CN_TRY(find_remainder(result, &step));
    step = (cn_float_operands){CNUM_OP_ADD, in->env, {*result, in->at[1], *result}, NULL};
    if (result->class == CNUM_CLASS_ZERO) {
        result->negative = in->at[1].negative;
    } else if (cn_float_is_regular(result) && result->negative != in->at[1].negative) {
        cn_float_apply_mpfr(result, &step);
    } else {
        scale_float(result, in->env, &step.at[0], 0);
    }
    return CNUM_OK;
}

// ---- Whole numbers and neighbours

// The whole number may overflow, in a format whose greatest value has a fraction.
static cnum_status round_float_to_whole(cn_float *result, const cn_float_operands *in) {
    const cn_float *x = &in->at[0];
    *result = *x;
    if (!cn_float_is_regular(x) || x->exponent >= 0) {
        return CNUM_OK;
    }
    bool is_rint = in->op == CNUM_OP_RINT;
    CN_BIG(whole);
    bool is_exact;
    CN_TRY(cn_float_to_whole(&whole, &is_exact, x,
                             is_rint ? cn_direction_in(in->env) : cn_direction_of(in->op)));
    cn_float_round(result, CN_DEFAULT_ENV, x->type, &whole, 0, false);
    result->negative = x->negative;
    result->raised &= ~(uint32_t)CNUM_RAISED_INEXACT;
    result->raised |= is_rint && !is_exact ? CNUM_RAISED_INEXACT : 0;
    return CNUM_OK;
}

// The neighbour is what a number just beside the float rounds to, in that direction.
static cnum_status find_neighbour(cn_float *result, const cn_float *x, bool up) {
    if (x->class == CNUM_CLASS_INFINITE) {
        *result = *x;
        if (up == x->negative) {
            cn_float_greatest(result, x->type, x->negative);
        }
        return CNUM_OK;
    }
    CN_BIG(n);
    CN_BIG(quarters);
    CN_BIG(step);
    CN_BIG(moved);
    cn_float_view(&n, x);
    cn_big_set_word(&step, 1, !up);
    CN_TRY(cn_big_shift(&quarters, &n, 2));
    CN_TRY(cn_big_add(&moved, &quarters, &step));
    cn_float_round(result, up ? CNUM_ENV_UP : CNUM_ENV_DOWN, x->type, &moved, x->exponent - 2,
                   false);
    return CNUM_OK;
}

// Only next_after raises anything, unless the result is flushed.
static cnum_status take_step(cn_float *result, const cn_float_operands *in) {
    bool is_after = in->op == CNUM_OP_NEXT_AFTER;
    cnum_order order = cn_float_compare(&in->at[0], &in->at[1]);
    cn_float next = in->at[1];
    uint32_t raised = 0;
    if (!is_after || order != CNUM_ORDER_EQUAL) {
        CN_TRY(find_neighbour(&next, &in->at[0],
                              is_after ? order == CNUM_ORDER_LESS : in->op == CNUM_OP_NEXT_UP));
        raised = !is_after                        ? 0
                 : next.class < CNUM_CLASS_NORMAL ? CN_UNDERFLOWED
                 : next.class > CNUM_CLASS_NORMAL ? CN_OVERFLOWED
                                                  : 0;
    }
    next.raised &= CN_FAULT;
    scale_float(result, in->env, &next, 0);
    result->raised |= raised;
    return CNUM_OK;
}

// ---- NaN operands

static bool is_one(const cn_float *x) {
    CN_BIG(n);
    cn_float_view(&n, x);
    return cn_float_is_regular(x) && !x->negative && cn_big_popcount(&n) == 1 &&
           cn_float_log2(x) == 0;
}

// A few results are the same whatever number stood in the place of a quiet NaN. Returns whether
// this is one.
static bool ignore_nan(cn_float *result, const cn_float_operands *in) {
    const cn_float *a = &in->at[0];
    const cn_float *b = &in->at[1];
    if (in->op == CNUM_OP_HYPOT &&
        (a->class == CNUM_CLASS_INFINITE || b->class == CNUM_CLASS_INFINITE)) {
        cn_float_special(result, a->type, CNUM_CLASS_INFINITE, false);
        return true;
    }
    if (in->op == CNUM_OP_POW &&
        (is_one(a) || (in->count != NULL ? in->count->size == 0 : b->class == CNUM_CLASS_ZERO))) {
        CN_BIG(one);
        cn_big_set_i64(&one, 1);
        cn_float_round(result, CN_DEFAULT_ENV, a->type, &one, 0, false);
        return true;
    }
    return false;
}

static void pass_nan(cn_float *result, const cn_float_operands *in) {
    cnum_class classes[] = {in->at[0].class, in->at[1].class, in->at[2].class};
    cn_nan_choice choice = cn_choose_nan(in->env, in->op, classes);
    bool nan_loses = in->op == CNUM_OP_MIN_NUMBER || in->op == CNUM_OP_MAX_NUMBER;
    if (nan_loses && cn_is_nan_class(classes[0]) != cn_is_nan_class(classes[1])) {
        scale_float(result, in->env, &in->at[cn_float_choose(in)], 0);
        result->raised |= choice.raised;
    } else if (choice.raised != 0 || !ignore_nan(result, in)) {
        cn_float_invalid(result, in->env, in->at[0].type);
        if (choice.operand != CN_NEW_NAN) {
            cn_float_quiet(result, in->at[0].type, &in->at[choice.operand]);
        }
        result->raised = choice.raised;
    }
}

// ---- Any operation

cnum_status cn_float_apply(cn_float *result, const cn_float_operands *in) {
    if (cn_float_is_nan(&in->at[0]) || cn_float_is_nan(&in->at[1]) || cn_float_is_nan(&in->at[2])) {
        pass_nan(result, in);
        return CNUM_OK;
    }
    switch (in->op) {
    case CNUM_OP_FMOD:
    case CNUM_OP_REMAINDER: return find_remainder(result, in);
    case CNUM_OP_FMOD_FLOOR: return find_floored_remainder(result, in);
    case CNUM_OP_FLOOR:
    case CNUM_OP_CEIL:
    case CNUM_OP_TRUNC:
    case CNUM_OP_ROUND_EVEN:
    case CNUM_OP_ROUND_AWAY:
    case CNUM_OP_RINT: return round_float_to_whole(result, in);
    case CNUM_OP_NEXT_UP:
    case CNUM_OP_NEXT_DOWN:
    case CNUM_OP_NEXT_AFTER: return take_step(result, in);
    case CNUM_OP_MIN:
    case CNUM_OP_MAX:
    case CNUM_OP_MIN_NUMBER:
    case CNUM_OP_MAX_NUMBER: scale_float(result, in->env, &in->at[cn_float_choose(in)], 0); break;
    case CNUM_OP_SCALB: {
        int64_t places = (int64_t)cn_big_capped(in->count, INT32_MAX);
        scale_float(result, in->env, &in->at[0], in->count->negative ? -places : places);
        break;
    }
    default: cn_float_apply_mpfr(result, in); break;
    }
    return CNUM_OK;
}
