// The general path of every operation: match the operands, compute, and meet an error as the
// caller's policy or build mode asks.

#include "integer/integer.h"
#include "ops/convert.h"
#include "ops/quick.h"
#include "text/bound.h"

typedef enum {
    REPORT, // return the cause
    KEEP,   // give the wrapped result
    TRAP,
    POISON, // give uninit
    CLAMP,
    SHIFT_OUT
} reaction;

// clang-format off
static const struct {
    reaction to_overflow, to_bad_count, to_zero_divisor, to_uninit;
} reactions[] = {
    [CN_WRAP]             = {KEEP,   KEEP,      REPORT, POISON},
    [CN_CHECKED]          = {KEEP,   KEEP,      REPORT, POISON},
    [CN_TRAP]             = {TRAP,   TRAP,      TRAP,   REPORT},
    [CN_UNCHECKED]        = {POISON, POISON,    POISON, POISON},
    [CN_SATURATE]         = {CLAMP,  CLAMP,     REPORT, POISON},
    [CN_FOLDED_TRAP]      = {REPORT, REPORT,    REPORT, REPORT},
    [CN_FOLDED_UNCHECKED] = {REPORT, REPORT,    REPORT, POISON},
    [CN_DEVELOPMENT]      = {REPORT, REPORT,    REPORT, POISON},
    [CN_PERFORMANCE]      = {POISON, POISON,    POISON, POISON},
    [CN_HARDENED]         = {KEEP,   SHIFT_OUT, REPORT, POISON},
};
// clang-format on

// One use of an operation, with its operands matched.
typedef struct {
    cnum_op op;
    cn_rule rule;
    cnum_type result;
    cn_operands operands;
    cnum_flag overflow;
    bool must_trap;
} call;

static cnum_status set_small_integer(cnum_value *out, cnum_type type, int64_t value) {
    CN_BIG(n);
    cn_big_set_i64(&n, value);
    return cn_integer_store_wrapped(out, type, &n);
}

// Whether the exact result of an integer operation that overflowed is above the type's range.
static cnum_status is_too_great(bool *above, cnum_op op, const cn_operands operands) {
    bool is_a_negative = cn_sign_bit(operands[0]);
    CN_BIG(exponent);
    switch (op) {
    case CNUM_OP_SUB: *above = cn_sign_bit(operands[1]); break;
    case CNUM_OP_NEG:
    case CNUM_OP_ABS: *above = is_a_negative; break;
    case CNUM_OP_MUL:
    case CNUM_OP_DIV:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_DIV_EUCLID: *above = is_a_negative == cn_sign_bit(operands[1]); break;
    case CNUM_OP_POW:
        CN_TRY(cn_load_integer(&exponent, operands[1]));
        *above = !is_a_negative || !cn_big_bit(&exponent, 0);
        break;
    default: *above = !is_a_negative; break;
    }
    return CNUM_OK;
}

static cnum_status clamp_float(cnum_value *out, const call *c) {
    CN_VALUE(result);
    cnum_status status = cn_compute(&result, c->op, c->operands, true);
    if (status != CNUM_ERR_OVERFLOW) {
        return status;
    }
    if (cn_class(&result) == CNUM_CLASS_INFINITE) {
        return cn_type_bound(out, c->result, !cn_sign_bit(&result));
    }
    cn_move(out, &result);
    return CNUM_OK;
}

static cnum_status clamp(cnum_value *out, call *c, cnum_status cause) {
    if (cn_is(c->result, CN_FLOATS)) {
        return clamp_float(out, c);
    }
    cnum_order sign = cn_sign(c->operands[0]);
    if (cause == CNUM_ERR_SHIFT_RANGE && cn_sign_bit(c->operands[1])) {
        return cause;
    }
    if (cause == CNUM_ERR_SHIFT_RANGE && sign == CNUM_ORDER_EQUAL) { // 0 * 2^count is exact
        c->overflow = CNUM_FLAG_CLEAR;
        return cnum_copy(out, c->operands[0]);
    }
    if (sign == CNUM_ORDER_UNORDERED) {
        return set_small_integer(out, c->result, 0);
    }
    bool above = false;
    CN_TRY(is_too_great(&above, c->op, c->operands));
    return cn_integer_bound(out, c->result, above);
}

static cnum_status react(cnum_value *out, call *c, cnum_status cause) {
    c->overflow = CNUM_FLAG_SET;
    switch (cause == CNUM_ERR_OVERFLOW      ? reactions[c->rule].to_overflow
            : cause == CNUM_ERR_SHIFT_RANGE ? reactions[c->rule].to_bad_count
                                            : reactions[c->rule].to_zero_divisor) {
    case KEEP:
        return cause == CNUM_ERR_OVERFLOW ? CNUM_OK : cn_shift_modulo(out, c->op, c->operands);
    case POISON: cn_set_uninit(out, c->result); return CNUM_OK;
    case CLAMP: return clamp(out, c, cause);
    case SHIFT_OUT:
        return set_small_integer(out, c->result,
                                 c->op == CNUM_OP_SHR && cn_sign_bit(c->operands[0]) ? -1 : 0);
    case TRAP: c->must_trap = true; return cause;
    default: return cause;
    }
}

// In Carbon, floats and unsigned arithmetic have no overflow.
static bool overflow_is_no_error(const call *c) {
    return cn_is_carbon(c->rule) &&
           (cn_is(c->result, CN_FLOATS) ||
            (cn_kind(c->result) == CNUM_KIND_UINT && cn_operations[c->op].wraps_unsigned));
}

static cnum_status run(cnum_value *out, call *c) {
    if (cn_is_uninit(c->operands[0]) || cn_is_uninit(c->operands[1]) ||
        cn_is_uninit(c->operands[2])) {
        if (reactions[c->rule].to_uninit == REPORT) {
            return CNUM_ERR_UNDEFINED;
        }
        c->overflow = CNUM_FLAG_UNINIT;
        cn_set_uninit(out, c->result);
        return CNUM_OK;
    }
    // The language's conversions. Only `as` from a typed number has an overflow for a policy to
    // judge.
    bool is_typed = cn_is(c->operands[0]->type, CN_SIZED_NUMBERS);
    if (c->op == CNUM_OP_AS ? !is_typed : c->op == CNUM_OP_CONVERT && cn_is_carbon(c->rule)) {
        return cn_convert_legal(out, c->result, c->operands[0]);
    }
    bool is_lenient = overflow_is_no_error(c);
    cnum_status status =
        cn_compute(out, c->op, c->operands, is_lenient || reactions[c->rule].to_overflow == KEEP);
    if (status == CNUM_ERR_OVERFLOW && is_lenient) {
        return CNUM_OK;
    }
    // Nothing excuses an error among literals.
    return cn_is_programming_error(status) && !cn_is(c->result, CN_LITERALS) ? react(out, c, status)
                                                                             : status;
}

cnum_status cn_match_operands(cn_signature *signature, cnum_op op, const cn_operands operands,
                              bool is_carbon) {
    cnum_type types[] = {operands[0]->type, operands[1]->type, operands[2]->type};
    if (cn_operations[op].shape == CN_CONVERSION) {
        if (operands[1]->form != CN_FORM_TYPE) { // the evaluator converts to the other types
            return CNUM_ERR_TYPE;
        }
        types[1] = operands[1]->named_type;
    }
    return cn_match(signature, op, types, is_carbon);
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
    call c = {.op = op, .rule = rule, .operands = {operands[0], operands[1], operands[2]}};
    cnum_status status;
    if (cn_is_pointer_arithmetic(op, operands[0]->type, operands[1]->type)) {
        c.overflow = cn_is_uninit(operands[0]) || cn_is_uninit(operands[1]) ? CNUM_FLAG_UNINIT
                                                                            : CNUM_FLAG_CLEAR;
        status = cn_pointer_operate(out, op, rule, operands[0], operands[1]);
    } else {
        status = match_and_run(out, &c);
    }
    if (c.must_trap) {
        cn_trap(status, op, operands);
    } else if (status == CNUM_OK && overflow != NULL) {
        *overflow = c.overflow;
    }
    return status;
}

cnum_status cn_operate_two(CN_PATH_PARAMETERS, cnum_op op) {
    return cn_operate(out, overflow, op, rule, (cn_operands){a, b, a});
}
