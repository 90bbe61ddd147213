// The general path of every operation: match the operands, convert them, compute, and hand an
// error to the caller's policy or build mode. It is right for every input.

#include "convert/convert.h"
#include "ops/operate.h"

// One use of an operation, with its operands matched.
typedef struct {
    cnum_flag *overflow;
    cnum_op op;
    cn_rule rule;
    cnum_type result;
    cn_operands operands;
} call;

static cnum_status flagged(const call *c, cnum_status status, bool overflow) {
    return cn_flagged(status, c->overflow, overflow);
}

// The end of its type's range that an integer result left.
static cnum_status find_side(cnum_order *side, const call *c) {
    const cnum_value *a = c->operands[0];
    const cnum_value *b = c->operands[1];
    if (cn_operations[c->op].shape == CN_CONVERSION) {
        *side = cn_sign(a);
    } else if (c->op == CNUM_OP_POW) {
        CN_BIG(exponent);
        CN_TRY(cn_load_integer(&exponent, b));
        *side = cn_side_of(c->op, cn_sign_bit(a), cn_big_bit(&exponent, 0));
    } else {
        *side = cn_side_of(c->op, cn_sign_bit(a), cn_sign_bit(b));
    }
    return CNUM_OK;
}

// Only the result can tell which way a float overflowed.
static cnum_status clamp_float(cnum_value *out, const call *c) {
    CN_VALUE(result);
    cnum_status status = cn_compute(&result, c->op, c->operands, true);
    if (status == CNUM_ERR_OVERFLOW) {
        return cn_meet_overflow(out, c->overflow, c->rule, c->result, cn_sign(&result));
    }
    return flagged(c, status == CNUM_OK ? cnum_copy(out, &result) : status, false);
}

static cnum_status compute_sized(cnum_value *out, const call *c) {
    bool is_float = cn_is(c->result, CN_FLOATS);
    if (is_float && c->rule == CN_SATURATE) {
        return clamp_float(out, c);
    }
    bool keep = cn_keeps_overflow(
        c->rule, is_float || (cn_kind(c->result) == CNUM_KIND_UINT && cn_wraps_unsigned(c->op)));
    cnum_status status = cn_compute(out, c->op, c->operands, keep);
    cnum_order side = CNUM_ORDER_UNORDERED;
    switch (status) {
    case CNUM_ERR_OVERFLOW:
        if (keep) {
            return flagged(c, CNUM_OK, true);
        }
        CN_TRY(c->rule == CN_SATURATE ? find_side(&side, c) : CNUM_OK);
        return cn_meet_overflow(out, c->overflow, c->rule, c->result, side);
    case CNUM_ERR_SHIFT_RANGE:
        return cn_keeps_bad_count(c->rule)
                   ? flagged(c, cn_shift_modulo(out, c->op, c->operands), true)
                   : cn_meet_bad_count(out, c->overflow, c->operands[0], c->operands[1], c->rule,
                                       c->op);
    case CNUM_ERR_DIVISION_BY_ZERO:
        return cn_meet_zero_divisor(out, c->overflow, c->rule, c->result);
    default: return flagged(c, status, false);
    }
}

static cnum_status run(cnum_value *out, const call *c) {
    if (cn_is_uninit(c->operands[0]) || cn_is_uninit(c->operands[1]) ||
        cn_is_uninit(c->operands[2])) {
        return cn_meet_uninit(out, c->overflow, c->rule, c->result);
    }
    // The language's conversions. Only `as` from a typed number has an overflow for a policy to
    // judge.
    bool is_typed = cn_is(c->operands[0]->type, CN_SIZED_NUMBERS);
    if (c->op == CNUM_OP_AS ? !is_typed : c->op == CNUM_OP_CONVERT && cn_is_carbon(c->rule)) {
        return flagged(c, cn_convert_legal(out, c->result, c->operands[0]), false);
    }
    // Nothing excuses an error among literals.
    return cn_is(c->result, CN_LITERALS)
               ? flagged(c, cn_compute(out, c->op, c->operands, false), false)
               : compute_sized(out, c);
}

static void release_three(cnum_value (*values)[3]) {
    for (int i = 0; i < 3; i++) {
        cn_release(&(*values)[i]);
    }
}

static cnum_status match_and_run(cnum_value *out, call *c) {
    cn_signature signature;
    CN_TRY(cn_match_operands(&signature, c->op, c->operands, cn_is_carbon(c->rule)));
    c->result = signature.result;
    cnum_value converted[3] __attribute__((cleanup(release_three)));
    converted[0].form = converted[1].form = converted[2].form = CN_FORM_SMALL;
    for (uint32_t i = 0; signature.converts && i < 3; i++) {
        if (i >= cn_operations[c->op].arity) {
            c->operands[i] = c->operands[0];
        } else if (c->operands[i]->type != signature.common) {
            CN_TRY(cn_convert_legal(&converted[i], signature.common, c->operands[i]));
            c->operands[i] = &converted[i];
        }
    }
    return run(out, c);
}

cnum_status cn_operate(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                       const cn_operands operands) {
    if (cn_is_pointer_arithmetic(op, operands[0]->type, operands[1]->type)) {
        bool is_uninit = cn_is_uninit(operands[0]) || cn_is_uninit(operands[1]);
        return cn_flagged(cn_pointer_operate(out, op, rule, operands[0], operands[1]), overflow,
                          is_uninit ? CNUM_FLAG_UNINIT : CNUM_FLAG_CLEAR);
    }
    return match_and_run(out,
                         &(call){overflow, op, rule, 0, {operands[0], operands[1], operands[2]}});
}
