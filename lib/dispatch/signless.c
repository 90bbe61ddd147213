// The general path of cnum_fold_signless. It gives the operands the sign that the flags ask for,
// folds them as any others, and gives the result the type that is wanted.

#include "dispatch/signless.h"

#include "convert/convert.h"
#include "dispatch/dispatch.h"

enum { ROWS_OF_BITS = CN_SIZED_INTEGERS | CN_BOOLS };

// One instruction, whose operands have been checked.
typedef struct {
    cnum_op op;
    uint32_t flags;
    cn_operands operands;
    cnum_type result;
} instruction;

// The same bits in another type of the same width, where either may be a bool.
static cnum_status retype(cnum_value *out, cnum_type to, const cnum_value *value) {
    if (to == value->type) {
        return cnum_copy(out, value);
    }
    if (to != CNUM_BOOL && value->type != CNUM_BOOL) {
        return cnum_bit_cast(out, to, value);
    }
    cn_set_word(out, to, cn_extend(cn_word(value), 1, cn_is_signed(to)));
    return CNUM_OK;
}

// A float stays as it is.
static cnum_type type_with_sign(cnum_type type, bool is_signed) {
    return cn_is(type, CN_FLOATS) ? type : cn_integer_type(is_signed, cn_width(type));
}

static cnum_status read_with_sign(cnum_value *out, bool is_signed, const cnum_value *value) {
    return retype(out, type_with_sign(value->type, is_signed), value);
}

// ---- Checking

static bool is_signless_count(cnum_op op, uint32_t index) {
    cn_shape shape = cn_operations[op].shape;
    return index == (shape == CN_FUNNEL ? 2 : shape == CN_SHIFT || shape == CN_ROTATION ? 1 : 3);
}

static cnum_status check_conversion(instruction *in) {
    const cnum_value *destination = in->operands[1];
    cnum_type from = in->operands[0]->type;
    cnum_type to = destination->form == CN_FORM_TYPE ? destination->named_type : CNUM_TYPE;
    if (!cn_is(from, ROWS_OF_BITS | CN_FLOATS) || !cn_is(to, ROWS_OF_BITS | CN_FLOATS) ||
        (in->op == CNUM_OP_BIT_CAST && cn_width(to) != cn_width(from)) ||
        (in->op == CNUM_OP_AS && cn_legality(to, from) == CNUM_LEGALITY_REFUSED)) {
        return CNUM_ERR_TYPE;
    }
    bool has_integer = cn_is(to, ROWS_OF_BITS) || cn_is(from, ROWS_OF_BITS);
    uint32_t taken = has_integer ? CNUM_SIGNLESS_UNSIGNED : 0;
    if (in->op != CNUM_OP_BIT_CAST && cn_is(to, ROWS_OF_BITS)) {
        bool truncates = cn_is(from, ROWS_OF_BITS) && cn_width(to) <= cn_width(from);
        taken |= CNUM_SIGNLESS_SATURATE | (truncates ? CN_NO_WRAP : 0);
    }
    in->result = to;
    return (in->flags & ~taken) == 0 ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT;
}

// `answer` is the type of a comparison's result, or NULL.
static cnum_status check_operation(instruction *in, const cnum_value *answer) {
    const cn_operation *operation = &cn_operations[in->op];
    cnum_type first = in->operands[0]->type;
    bool are_floats = operation->shape == CN_COMPARISON && cn_is(first, CN_FLOATS) &&
                      first == in->operands[1]->type;
    if ((in->flags & ~(are_floats ? 0 : cn_signless_flags_of(in->op))) != 0 ||
        (answer != NULL && answer->form != CN_FORM_TYPE)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    cnum_type types[3];
    for (uint32_t i = 0; i < 3; i++) {
        cnum_type type = in->operands[i]->type;
        bool is_free =
            (i == 1 && cn_keeps_second(operation->shape)) || is_signless_count(in->op, i);
        if (!are_floats &&
            (!cn_is(type, ROWS_OF_BITS) || (!is_free && cn_width(type) != cn_width(first)))) {
            return CNUM_ERR_TYPE;
        }
        types[i] = type_with_sign(type, true);
    }
    cn_signature signature;
    CN_TRY(cn_match(&signature, in->op, types, false));
    in->result = answer != NULL                 ? answer->named_type
                 : signature.result == types[0] ? first
                                                : signature.result;
    return cn_is(in->result, ROWS_OF_BITS) ? CNUM_OK : CNUM_ERR_TYPE;
}

// ---- Computing

// Takes a shift's count modulo the width, where the flags say so. Returns whether it is then in
// range.
static cnum_status reduce_count(bool *is_in_range, cnum_value *count, const instruction *in) {
    uint32_t width = cn_width(in->operands[0]->type);
    CN_BIG(n);
    CN_TRY(cn_load_integer(&n, count));
    uint64_t places = cn_big_capped(&n, width);
    if (places == width && (in->flags & CNUM_SIGNLESS_MODULO) != 0) {
        places = mpn_mod_1(n.limbs, n.size, width);
    }
    *is_in_range = places < width;
    cn_set_small(count, (int64_t)places);
    return CNUM_OK;
}

// Folds with the operands read as signed or unsigned. An exponent is read as the flags say.
static cnum_status fold_reading(cnum_value *out, cnum_flag *wraps, const instruction *in,
                                bool is_signed, cn_rule rule) {
    CN_VALUE(a);
    CN_VALUE(b);
    CN_VALUE(c);
    CN_TRY(read_with_sign(&a, is_signed, in->operands[0]));
    if (cn_operations[in->op].shape == CN_CONVERSION) {
        return cn_dispatch_conversion((cn_use){CNUM_OP_CONVERT, rule, out, wraps, &a, &a, &a,
                                               type_with_sign(in->result, is_signed)});
    }
    uint32_t arity = cn_operations[in->op].arity;
    is_signed = in->op == CNUM_OP_POW ? cn_reads_signed(in->flags) : is_signed;
    CN_TRY(arity > 1
               ? read_with_sign(&b, is_signed && !is_signless_count(in->op, 1), in->operands[1])
               : CNUM_OK);
    CN_TRY(arity > 2 ? read_with_sign(&c, false, in->operands[2]) : CNUM_OK);
    bool is_in_range = true;
    CN_TRY(cn_operations[in->op].shape == CN_SHIFT ? reduce_count(&is_in_range, &b, in) : CNUM_OK);
    if (!is_in_range) {
        return CNUM_ERR_SHIFT_RANGE;
    }
    cnum_op op = in->op == CNUM_OP_SHL ? CNUM_OP_MUL_POW2 : in->op;
    return cn_dispatch(
        (cn_use){op, rule, out, wraps, &a, arity > 1 ? &b : &a, arity > 2 ? &c : &a, a.type});
}

// Whether CNUM_SIGNLESS_EXACT is broken: the remainder, the common bits or the dropped bits are not
// zero. A remainder is zero in every direction or in none.
static cnum_status is_inexact(bool *answer, const instruction *in) {
    if (in->op == CNUM_OP_SHR) {
        CN_VALUE(bits);
        CN_VALUE(count);
        bool is_in_range;
        CN_TRY(read_with_sign(&bits, false, in->operands[0]));
        CN_TRY(read_with_sign(&count, false, in->operands[1]));
        CN_TRY(reduce_count(&is_in_range, &count, in));
        *answer = cnum_ctz_u32(&bits) < count.small;
        return CNUM_OK;
    }
    instruction test = *in;
    test.op = in->op == CNUM_OP_OR ? CNUM_OP_AND : CNUM_OP_MOD;
    CN_VALUE(rest);
    CN_TRY(fold_reading(&rest, NULL, &test, cn_reads_signed(in->flags), CN_WRAP));
    *answer = !cnum_is_zero(&rest);
    return CNUM_OK;
}

// Whether a promise in the flags is broken. `wraps` is that of the flags' own reading.
static cnum_status breaks_promise(bool *answer, const instruction *in, cnum_flag wraps) {
    bool is_signed = cn_reads_signed(in->flags);
    *answer = wraps && (in->flags & (is_signed ? CNUM_SIGNLESS_NSW : CNUM_SIGNLESS_NUW)) != 0;
    if (!*answer && (in->flags & (is_signed ? CNUM_SIGNLESS_NUW : CNUM_SIGNLESS_NSW)) != 0) {
        CN_VALUE(other);
        CN_TRY(fold_reading(&other, &wraps, in, !is_signed, CN_UNCHECKED));
        *answer = wraps;
    }
    return (in->flags & CNUM_SIGNLESS_EXACT) != 0 ? is_inexact(answer, in) : CNUM_OK;
}

// No operand is uninit.
static cnum_status execute(cnum_value *out, const instruction *in) {
    if (in->op == CNUM_OP_BIT_CAST) {
        return retype(out, in->result, in->operands[0]);
    }
    bool is_from_float = cn_is(in->operands[0]->type, CN_FLOATS) && cn_is(in->result, ROWS_OF_BITS);
    cn_rule rule = (in->flags & CNUM_SIGNLESS_SATURATE) != 0 ? CN_SATURATE
                   : cn_is_division(in->op)                  ? CN_TRAP
                   : is_from_float                           ? CN_UNCHECKED
                                                             : CN_CHECKED;
    CN_VALUE(result);
    cnum_flag wraps = CNUM_FLAG_CLEAR;
    cnum_status status = fold_reading(&result, &wraps, in, cn_reads_signed(in->flags), rule);
    bool is_poison = status == CNUM_ERR_SHIFT_RANGE || cn_is_uninit(&result);
    CN_TRY(is_poison ? CNUM_OK : status);
    CN_TRY(is_poison ? CNUM_OK : breaks_promise(&is_poison, in, wraps));
    if (is_poison) {
        return cnum_uninit(out, in->result);
    }
    if (result.type == CNUM_BOOL && in->result != CNUM_BOOL) {
        return cnum_as(out, in->result, &result);
    }
    return retype(out, in->result, &result);
}

cnum_status cn_signless_any(cnum_value *out, cnum_op op, uint32_t flags, const cnum_value *a,
                            const cnum_value *b, const cnum_value *c) {
    instruction in = {.op = op, .flags = flags};
    bool compares = cn_is_operation(op) && cn_operations[op].shape == CN_COMPARISON;
    CN_TRY(cn_gather(in.operands, op, a, b, compares ? NULL : c));
    CN_TRY(cn_operations[op].shape == CN_CONVERSION ? check_conversion(&in)
                                                    : check_operation(&in, compares ? c : NULL));
    if (cn_is_division(op) && (cn_is_uninit(b) || cnum_is_zero(b))) {
        return cn_is_uninit(b) ? CNUM_ERR_UNDEFINED : CNUM_ERR_DIVISION_BY_ZERO;
    }
    if (cn_is_uninit(a) || cn_is_uninit(in.operands[1]) || cn_is_uninit(in.operands[2])) {
        return cnum_uninit(out, in.result);
    }
    return execute(out, &in);
}
