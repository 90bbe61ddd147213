// The general path of what takes or gives a float, and of every conversion in an environment. The
// operands are matched, and none is uninit.

#include "convert/convert.h"
#include "ops/operate.h"

static cnum_status report(cnum_status status, const cn_call *c, uint32_t raised) {
    return cn_report(status, c->overflow, c->rule, (raised & CN_FAULT) != 0,
                     raised & CN_EXCEPTIONS);
}

// Hands a result to the caller, or its overflow to the rule.
static cnum_status conclude(cnum_value *out, const cn_call *c, cn_float *x) {
    bool has_no_answer = cn_float_is_nan(x) && !cn_has(cn_format_of(x->type), CN_HAS_NAN);
    if ((x->raised & CN_FAULT) != 0 && !cn_keeps_overflow(c->rule, true) && !has_no_answer) {
        return cn_meet_overflow(out, c->overflow, c->rule, x->type,
                                cn_sign_of(x->class, x->negative));
    }
    cn_float_saturate(x, cn_env_of(c->rule));
    return report(cn_float_store(out, x), c, x->raised);
}

static cnum_status compare(cnum_value *out, const cn_call *c, const cn_float in[]) {
    bool is_invalid = cn_is_invalid_comparison(c->op, in[0].class) ||
                      cn_is_invalid_comparison(c->op, in[1].class);
    cn_set_bool(out, cn_order_satisfies(c->op, cn_float_compare(&in[0], &in[1])));
    return report(CNUM_OK, c, is_invalid ? CNUM_RAISED_INVALID : 0);
}

static cnum_status set_sign(cnum_value *out, const cn_call *c) {
    bool negative = c->op == CNUM_OP_NEG
                        ? !cn_float_sign_bit(c->operands[0])
                        : c->op == CNUM_OP_COPYSIGN && cn_float_sign_bit(c->operands[1]);
    return report(cn_float_with_sign(out, c->operands[0], negative), c, 0);
}

// Nothing is rounded here, so even a pseudo-denormal f80 keeps its bits.
static bool gives_operand_as_it_is(const cn_float_operands *in, const cn_float *result) {
    return cn_operations[in->op].shape == CN_CHOICE && result->class == CNUM_CLASS_NORMAL;
}

cnum_status cn_operate_on_floats(cnum_value *out, const cn_call *c) {
    if (cn_only_sets_sign(c->op)) {
        return set_sign(out, c);
    }
    cn_float_operands in;
    in.op = c->op;
    in.env = cn_env_of(c->rule);
    in.count = NULL;
    CN_BIG(count);
    if (cn_is(c->operands[1]->type, CN_INTEGERS)) {
        CN_TRY(cn_load_integer(&count, c->operands[1]));
        in.count = &count;
    }
    cn_float_load_operand(&in.at[0], in.env, c->operands[0]);
    for (int i = 1; i < 3; i++) {
        in.at[i] = in.at[0];
        if (c->operands[i] != c->operands[0] && in.count == NULL) {
            cn_float_load_operand(&in.at[i], in.env, c->operands[i]);
        }
    }
    switch (cn_operations[c->op].shape) {
    case CN_COMPARISON: return compare(out, c, in.at);
    case CN_PREDICATE:
        cn_set_bool(out, cn_is_true_of(c->op, in.at[0].class, in.at[0].negative));
        return report(CNUM_OK, c, 0);
    case CN_EXPONENT:
        CN_TRY(cn_float_is_regular(&in.at[0]) ? CNUM_OK : CNUM_ERR_OUT_OF_RANGE);
        cn_set_word(out, CNUM_I32, (uint64_t)cn_float_log2(&in.at[0]));
        return report(CNUM_OK, c, 0);
    default: break;
    }
    cn_float result;
    CN_TRY(cn_float_apply(&result, &in));
    return gives_operand_as_it_is(&in, &result)
               ? report(cnum_copy(out, c->operands[cn_float_choose(&in)]), c, result.raised)
               : conclude(out, c, &result);
}

// ---- Conversions

cnum_status cn_convert_to_float(cnum_value *out, const cn_call *c) {
    const cnum_value *a = c->operands[0];
    if (a->type == c->result && !cn_is_ieee(c->rule)) {
        return report(cnum_copy(out, a), c, 0);
    }
    cn_float x;
    CN_TRY(cn_round_number(&x, cn_env_of(c->rule), c->result, a));
    return conclude(out, c, &x);
}

cnum_status cn_convert_to_exact(cnum_value *out, const cn_call *c) {
    const cnum_value *a = c->operands[0];
    cnum_env env = cn_env_of(c->rule);
    bool is_whole = !cn_is(a->type, CN_FLOATS | CN_REAL_LITERALS);
    bool wraps = is_whole && (env & CNUM_ENV_SATURATE) == 0;
    cnum_order side = cn_sign(a);
    bool is_exact;
    cnum_status status = cn_round_to_exact(out, &is_exact, env, c->result, a, wraps);
    if (status != CNUM_ERR_OVERFLOW) {
        return report(status, c, is_exact ? 0 : CNUM_RAISED_INEXACT);
    }
    return wraps ? report(CNUM_OK, c, CNUM_RAISED_OVERFLOW)
                 : cn_meet_misfit(out, c->overflow, env, c->result, side, is_whole);
}
