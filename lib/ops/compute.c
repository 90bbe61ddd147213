// Hands an operation on matched operands to the folder that knows their kind.

#include "convert/convert.h"
#include "integer/integer.h"
#include "literal/literal.h"
#include "ops/operate.h"

static cnum_status on_literals(cnum_value *out, cnum_op op, const cnum_value *a,
                               const cnum_value *b) {
    return a->type == CNUM_INT_LITERAL ? cn_literal_apply_integer(out, op, a, b)
                                       : cn_literal_apply_real(out, op, a, b);
}

// Literals are exact, so two of their operations are made of others.
static cnum_status compute_literal(cnum_value *out, cnum_op op, const cn_operands operands) {
    const cnum_value *a = operands[0];
    if (op == CNUM_OP_FMA) {
        CN_VALUE(product);
        CN_TRY(on_literals(&product, CNUM_OP_MUL, a, operands[1]));
        return on_literals(out, CNUM_OP_ADD, &product, operands[2]);
    }
    if (op == CNUM_OP_COPYSIGN) {
        return cn_sign_bit(a) == cn_sign_bit(operands[1]) ? cnum_copy(out, a)
                                                          : on_literals(out, CNUM_OP_NEG, a, a);
    }
    return on_literals(out, op, a, operands[1]);
}

static cnum_status compute_arithmetic(cnum_value *out, cnum_op op, const cn_operands operands,
                                      bool keep) {
    if (cn_is(operands[0]->type, CN_LITERALS)) {
        return compute_literal(out, op, operands);
    }
    return cn_integer_apply(out, op, operands[0], operands[1], keep);
}

cnum_status cn_shift_modulo(cnum_value *out, cnum_op op, const cn_operands operands) {
    const cnum_value *a = operands[0];
    cn_shape shape = cn_operations[op].shape;
    CN_BIG(count);
    CN_TRY(cn_load_integer(&count, operands[shape == CN_FUNNEL ? 2 : 1]));
    uint32_t width = cn_width(a->type);
    uint32_t rest = count.size == 0 ? 0 : (uint32_t)mpn_mod_1(count.limbs, count.size, width);
    uint32_t places = count.negative && rest != 0 ? width - rest : rest;
    if (shape == CN_SHIFT) {
        return cn_integer_shift(out, op == CNUM_OP_MUL_POW2 ? CNUM_OP_SHL : op, a, places, true);
    }
    return cn_integer_funnel_left(out, a, shape == CN_FUNNEL ? operands[1] : a,
                                  cn_funnels_left(op) ? places : width - places);
}

static cnum_status compute_shift(cnum_value *out, cnum_op op, const cn_operands operands,
                                 bool keep) {
    const cnum_value *a = operands[0];
    CN_BIG(count);
    CN_TRY(cn_load_integer(&count, operands[1]));
    if (a->type == CNUM_INT_LITERAL) {
        return cn_literal_shift(out, op, a, &count);
    }
    uint32_t places = (uint32_t)cn_big_capped(&count, cn_width(a->type));
    if (count.negative || places == cn_width(a->type)) {
        return CNUM_ERR_SHIFT_RANGE;
    }
    return cn_integer_shift(out, op, a, places, keep);
}

static cnum_status compute_power(cnum_value *out, const cn_operands operands, bool keep) {
    const cnum_value *a = operands[0];
    CN_BIG(exponent);
    CN_TRY(cn_load_integer(&exponent, operands[1]));
    if (exponent.negative && a->type != CNUM_REAL_LITERAL) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    return cn_is(a->type, CN_LITERALS) ? cn_literal_power(out, a, &exponent)
                                       : cn_integer_power(out, a, &exponent, keep);
}

cnum_status cn_compute(cnum_value *out, cnum_op op, const cn_operands operands, bool keep) {
    const cnum_value *a = operands[0];
    const cnum_value *b = operands[1];
    switch (cn_operations[op].shape) {
    case CN_SHIFT: return compute_shift(out, op, operands, keep);
    case CN_ROTATION:
    case CN_FUNNEL: return cn_shift_modulo(out, op, operands);
    case CN_JOINING: return cn_integer_concat(out, a, b);
    case CN_POWER: return compute_power(out, operands, keep);
    case CN_COMPARISON: return cn_compute_comparison(out, op, a, b);
    case CN_PREDICATE: return cn_compute_predicate(out, op, a);
    case CN_CHOICE: return cn_compute_choice(out, op, a, b);
    case CN_CONVERSION: return cn_convert_any(out, b->named_type, a, keep);
    case CN_ROUNDING:
        return cn_is(a->type, CN_INTEGERS) ? cnum_copy(out, a)
                                           : compute_arithmetic(out, op, operands, keep);
    default: return compute_arithmetic(out, op, operands, keep);
    }
}
