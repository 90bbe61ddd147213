// The general path of every operation: match the operands, convert them, compute, and hand an
// error to the caller's policy or build mode. It is right for every input.

#include "convert/convert.h"
#include "ops/operate.h"

static cnum_status flagged(const cn_call *c, cnum_status status, bool overflow) {
    return cn_flagged(status, c->overflow, overflow);
}

// The end of its type's range that an integer result left.
static cnum_status find_side(cnum_order *side, const cn_call *c) {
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

static cnum_status compute_sized(cnum_value *out, const cn_call *c) {
    bool keep = cn_keeps_overflow(c->rule,
                                  cn_kind(c->result) == CNUM_KIND_UINT && cn_wraps_unsigned(c->op));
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

// Nothing excuses an error among literals.
static cnum_status compute_exact(cnum_value *out, const cn_call *c) {
    return cn_is(c->result, CN_LITERALS)
               ? flagged(c, cn_compute(out, c->op, c->operands, false), false)
               : compute_sized(out, c);
}

static cnum_status convert_generally(cnum_value *out, const cn_call *c) {
    // The language's conversions leave the rule no say, but for `as` from a typed number. An
    // environment has a say in that of any number.
    cnum_type from = c->operands[0]->type;
    bool has_say = cn_is_ieee(c->rule)   ? cn_is(from, CN_NUMBERS)
                   : c->op == CNUM_OP_AS ? cn_is(from, CN_SIZED_NUMBERS)
                                         : !cn_is_carbon(c->rule);
    if (!has_say) {
        return flagged(c, cn_convert_legal(out, c->result, c->operands[0]), false);
    }
    return cn_is(c->result, CN_FLOATS) ? cn_convert_to_float(out, c)
           : cn_is_ieee(c->rule)       ? cn_convert_to_exact(out, c)
                                       : compute_exact(out, c);
}

static bool has_uninit(const cn_call *c) {
    return cn_is_uninit(c->operands[0]) || cn_is_uninit(c->operands[1]) ||
           cn_is_uninit(c->operands[2]);
}

static cnum_status run_general(cnum_value *out, const cn_call *c) {
    if (has_uninit(c)) {
        return cn_meet_uninit(out, c->overflow, c->rule, c->result);
    }
    if (c->op == CNUM_OP_BIT_CAST) {
        return flagged(c, cn_bit_cast(out, c->result, c->operands[0]), false);
    }
    if (cn_operations[c->op].shape == CN_CONVERSION) {
        return convert_generally(out, c);
    }
    return cn_is(c->operands[0]->type, CN_FLOATS) ? cn_operate_on_floats(out, c)
                                                  : compute_exact(out, c);
}

// Brings an operand to the common type, and adds what that raised.
static cnum_status convert_operand(cnum_value *out, cnum_flag *raised, const cn_call *c,
                                   cnum_type to, const cnum_value *a) {
    if (!cn_is_ieee(c->rule) || cn_is_uninit(a)) {
        return cn_convert_legal(out, to, a);
    }
    cnum_flag more = 0;
    cn_rule rule = cn_rule_for_operand(c->rule, c->op, a->type);
    CN_TRY(cn_convert_to_float(out, &(cn_call){&more, CNUM_OP_CONVERT, rule, to, {a, a, a}}));
    *raised |= more;
    return CNUM_OK;
}

static void release_three(cnum_value (*values)[3]) {
    for (int i = 0; i < 3; i++) {
        cn_release(&(*values)[i]);
    }
}

static cnum_status match_and_run(cnum_value *out, cn_call *c) {
    cn_signature signature;
    CN_TRY(cn_match_operands(&signature, c->op, c->operands, cn_is_carbon(c->rule)));
    if (cn_is_ieee(c->rule) && cn_operations[c->op].shape != CN_CONVERSION &&
        !cn_is(signature.common, CN_FLOATS)) {
        return CNUM_ERR_TYPE;
    }
    c->result = signature.result;
    cnum_flag raised = 0;
    cnum_value converted[3] __attribute__((cleanup(release_three)));
    converted[0].form = converted[1].form = converted[2].form = CN_FORM_SMALL;
    for (uint32_t i = 0; signature.converts > 0 && i < 3; i++) {
        if (i >= cn_operations[c->op].arity) {
            c->operands[i] = c->operands[0];
        } else if (i < signature.converts && c->operands[i]->type != signature.common) {
            CN_TRY(convert_operand(&converted[i], &raised, c, signature.common, c->operands[i]));
            c->operands[i] = &converted[i];
        }
    }
    raised = has_uninit(c) ? 0 : raised;
    return cn_also_raised(run_general(out, c), c->overflow, raised);
}

cnum_status cn_operate(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                       const cn_operands operands) {
    if (cn_is_pointer_arithmetic(op, operands[0]->type, operands[1]->type)) {
        bool is_uninit = cn_is_uninit(operands[0]) || cn_is_uninit(operands[1]);
        return cn_flagged(cn_pointer_operate(out, op, rule, operands[0], operands[1]), overflow,
                          is_uninit ? CNUM_FLAG_UNINIT : CNUM_FLAG_CLEAR);
    }
    return match_and_run(
        out, &(cn_call){overflow, op, rule, 0, {operands[0], operands[1], operands[2]}});
}
