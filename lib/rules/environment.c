// The language's operations in a float environment. Which operands they take, and which literals
// are out of range, stays as it is by default. Only a float's value changes.

#include "rules/environment.h"

#include "explain/explain.h"

typedef struct {
    cnum_op op;
    cnum_policy policy;
    const cnum_value *const *operands;
    const cnum_value *b, *c; // or NULL
    cn_signature signature;
} scoped_call;

static cnum_status compute_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                                const scoped_call *call) {
    const cnum_value *a = call->operands[0];
    if (cn_operations[call->op].shape != CN_CONVERSION) {
        return cnum_fold_ieee(out, raised, call->op, env, a, call->b, call->c);
    }
    if (call->op == CNUM_OP_CONVERT && call->policy == CN_NO_POLICY) { // as an operand converts
        env = cn_env_of(cn_rule_for_operand(cn_rule_in(env), call->op, a->type));
    }
    return cnum_convert_ieee(out, raised, env, call->signature.result, a);
}

// To a policy, an overflow is one that IEEE raises, a division by zero, or a NaN that is new.
static bool counts_as_overflow(cnum_exceptions raised, const scoped_call *call) {
    bool had_nan = false;
    for (size_t i = 0; i < 3; i++) {
        had_nan |= cn_is(call->operands[i]->type, CN_FLOATS) &&
                   cn_is_nan_class(cn_class(call->operands[i]));
    }
    return (raised & (CNUM_RAISED_OVERFLOW | CNUM_RAISED_DIVISION_BY_ZERO)) != 0 ||
           ((raised & CNUM_RAISED_INVALID) != 0 && !had_nan);
}

static cnum_status compute_float(cnum_value *out, cnum_flag *overflow, cnum_env env,
                                 const scoped_call *call) {
    cn_signature converted = call->signature;
    if (cn_operations[call->op].shape == CN_CONVERSION) {
        converted =
            (cn_signature){.converts = call->policy == CN_NO_POLICY, .common = converted.result};
    }
    const cnum_value *misfit;
    CN_TRY(cn_find_misfit(&misfit, &converted, call->operands));
    if (misfit != NULL) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    CN_VALUE(result);
    cnum_exceptions raised;
    CN_TRY(compute_ieee(&result, &raised, env, call));
    bool has_overflowed = counts_as_overflow(raised, call);
    if (has_overflowed &&
        (call->policy == CNUM_POLICY_TRAP || call->policy == CNUM_POLICY_UNCHECKED)) {
        return CNUM_ERR_OVERFLOW;
    }
    if (has_overflowed && call->policy == CNUM_POLICY_SATURATE) {
        CN_TRY(compute_ieee(&result, NULL, env | CNUM_ENV_SATURATE, call));
    }
    *overflow = has_overflowed;
    cn_move(out, &result);
    return CNUM_OK;
}

static cnum_status round_literal(cnum_value *out, cnum_env env, const cnum_value *literal) {
    CN_VALUE(whole);
    CN_TRY(cnum_convert_ieee(&whole, NULL, env, CNUM_INT_LITERAL, literal));
    return cnum_convert(out, CNUM_REAL_LITERAL, &whole);
}

// Fills in the signature, and returns whether the operation computes a float or from floats.
static bool is_on_floats(scoped_call *call) {
    const cnum_value *const *operands = call->operands;
    if (call->op == CNUM_OP_BIT_CAST || cn_is_uninit(operands[0]) || cn_is_uninit(operands[1]) ||
        cn_is_uninit(operands[2]) ||
        cn_match_operands(&call->signature, call->op, operands, call->policy == CN_NO_POLICY) !=
            CNUM_OK) {
        return false;
    }
    return cn_is(cn_destination(call->op, &call->signature), CN_FLOATS);
}

cnum_status cn_compute_in_scope(const cnum_scope *scope, cnum_value *out, cnum_flag *overflow,
                                cnum_op op, cnum_policy policy, const cn_operands operands) {
    uint32_t arity = cn_operations[op].arity;
    const cnum_value *a = operands[0];
    scoped_call call = {
        op,       policy, operands, arity > 1 ? operands[1] : NULL, arity > 2 ? operands[2] : NULL,
        {0, 0, 0}};
    if (CN_UNLIKELY(scope->env != CN_DEFAULT_ENV)) {
        if (is_on_floats(&call)) {
            return compute_float(out, overflow, scope->env, &call);
        }
        if (op == CNUM_OP_RINT && cn_require(a, CN_REAL_LITERALS) == CNUM_OK) {
            return round_literal(out, scope->env, a);
        }
    }
    return policy == CN_NO_POLICY ? cnum_apply(out, op, scope->mode, a, call.b, call.c)
                                  : cnum_fold(out, overflow, op, policy, a, call.b, call.c);
}
