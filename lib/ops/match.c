// Which types an operation takes, and which it gives.

#include "ops/match.h"

#include "convert/legality.h"
#include "ops/operate.h"

static bool converts(cnum_op op, cnum_type to, cnum_type from, bool is_carbon) {
    if (op == CNUM_OP_BIT_CAST) {
        return cn_is(to, CN_SIZED_NUMBERS) && cn_is(from, CN_SIZED_NUMBERS) &&
               cn_width(to) == cn_width(from);
    }
    if (op == CNUM_OP_AS) {
        return cn_legality(to, from) != CNUM_LEGALITY_REFUSED;
    }
    return is_carbon ? cn_legality(to, from) == CNUM_LEGALITY_IMPLICIT
                     : cn_is(to, CN_NUMBERS) && cn_is(from, CN_NUMBERS);
}

// Any two sized integers, and any two literals, compare as they are.
static bool compare_directly(cnum_type a, cnum_type b) {
    return (cn_is(a, CN_SIZED_INTEGERS) && cn_is(b, CN_SIZED_INTEGERS)) ||
           (cn_is(a, CN_LITERALS) && cn_is(b, CN_LITERALS));
}

// The common type of three is one of theirs that both others convert to.
static bool find_common(cnum_type *common, const cnum_type types[], uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        uint32_t converting = 0;
        for (uint32_t j = 0; j < count; j++) {
            converting +=
                types[i] == types[j] || cn_legality(types[i], types[j]) == CNUM_LEGALITY_IMPLICIT;
        }
        if (converting == count) {
            *common = types[i];
            return true;
        }
    }
    return false;
}

static bool takes(cn_signature *signature, cnum_op op, const cnum_type types[], bool is_carbon) {
    const cn_operation *operation = &cn_operations[op];
    cnum_type a = types[0];
    *signature = (cn_signature){.converts = 0, .common = a, .result = a};
    switch (operation->shape) {
    case CN_CONVERSION: signature->result = types[1]; return converts(op, types[1], a, is_carbon);
    case CN_SHIFT:
        return cn_is(a, operation->takes) &&
               cn_is(types[1], a == CNUM_INT_LITERAL ? CN_INT_LITERALS : CN_INTEGERS);
    case CN_ROTATION:
    case CN_POWER:
        if (cn_matches_exponent(op, a, types[1])) {
            break;
        }
        return cn_is(a, operation->takes) && cn_is(types[1], CN_INTEGERS);
    case CN_JOINING:
        signature->result = cn_type(CNUM_KIND_UINT, (cn_width(a) + cn_width(types[1])) & 0xFFFFFF);
        return cn_is(a, operation->takes) && cn_is(types[1], operation->takes);
    case CN_FUNNEL:
        signature->converts = 2;
        if (!find_common(&signature->common, types, 2)) {
            return false;
        }
        signature->result = signature->common;
        return cn_is(signature->common, operation->takes) && cn_is(types[2], CN_INTEGERS);
    case CN_EXPONENT: signature->result = CNUM_I32; return cn_is(a, operation->takes);
    case CN_PREDICATE: signature->result = CNUM_BOOL; return cn_is(a, operation->takes);
    default: break;
    }
    bool is_direct = operation->shape == CN_COMPARISON && compare_directly(a, types[1]);
    signature->converts = is_direct ? 0 : operation->arity;
    if (!is_direct && !find_common(&signature->common, types, operation->arity)) {
        return false;
    }
    signature->result = operation->shape == CN_COMPARISON ? CNUM_BOOL : signature->common;
    return cn_is(signature->common, operation->takes) &&
           !(cn_is(a, CN_SIZED_INTEGERS) && cn_refuses_integer(op, a, cn_is_signed(a), is_carbon));
}

cnum_status cn_match(cn_signature *signature, cnum_op op, const cnum_type types[], bool is_carbon) {
    if (!takes(signature, op, types, is_carbon) || cn_refuses_scale(op, signature->common)) {
        return CNUM_ERR_TYPE;
    }
    return cn_operations[op].shape == CN_JOINING ? cn_check_type(signature->result) : CNUM_OK;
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

cnum_status cnum_result_type(cnum_type *out, cnum_op op, cnum_type a, cnum_type b) {
    if (!cn_is_operation(op)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    b = cn_operations[op].arity == 1 ? a : b;
    CN_TRY(cn_check_type(a));
    CN_TRY(cn_check_type(b));
    if (cn_is_pointer_arithmetic(op, a, b)) {
        return cn_pointer_result_type(out, op, a, b);
    }
    cn_signature signature;
    CN_TRY(cn_match(&signature, op, (cnum_type[]){a, b, b}, true));
    *out = signature.result;
    return CNUM_OK;
}
