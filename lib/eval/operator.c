// Operators and the library's operations, on values of every type.

#include "eval/machine.h"

bool cn_excuses(cn_machine *m, cnum_status status) {
    if (m->untaken == 0 || !(cn_is_programming_error(status) || status == CNUM_ERR_LIMIT ||
                             status == CNUM_ERR_UNDEFINED)) {
        return false;
    }
    cn_forget_error(m->scope);
    m->scope->is_exhausted = false;
    return true;
}

// ---- Scalars

// The operand that an error is about, or NULL if it is about them all.
static const cn_slot *blamed_operand(cnum_status status, cnum_op op, const cn_slot *slots,
                                     const cn_signature *signature) {
    if (status == CNUM_ERR_DIVISION_BY_ZERO || status == CNUM_ERR_SHIFT_RANGE) {
        return op == CNUM_OP_POW ? NULL : &slots[1];
    }
    if (status != CNUM_ERR_OUT_OF_RANGE) {
        return NULL;
    }
    for (uint32_t i = 0; i < signature->converts; i++) {
        if (slots[i].value.type != signature->common && cn_is(slots[i].value.type, CN_LITERALS)) {
            return op == CNUM_OP_FMA ? NULL : &slots[i];
        }
    }
    bool is_about_all =
        cn_is(signature->result, CN_FLOATS) && cn_operations[op].shape != CN_CONVERSION;
    return is_about_all ? NULL : &slots[op == CNUM_OP_POW];
}

static CN_COLD cnum_status explain(cn_machine *m, cnum_status status, cnum_op op,
                                   const cn_slot *slots, const cn_operands operands, cn_span span) {
    if (status == CNUM_ERR_NO_MEMORY) {
        return status;
    }
    cn_signature signature = {.converts = 0};
    cn_match_operands(&signature, op, operands, false);
    const cn_slot *slot = blamed_operand(status, op, slots, &signature);
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say_failure(&message, &fix, status, op, operands, CN_QUOTE(m->text, slots[0].span));
    // ^4 is -5, which no unsigned type holds. What was meant is the complement in that type.
    cnum_type type = cn_operations[op].shape == CN_CONVERSION ? signature.result : signature.common;
    if (status == CNUM_ERR_OUT_OF_RANGE && slot != NULL && m->text[slot->span.start] == '^' &&
        slot->value.type == CNUM_INT_LITERAL && cn_kind(type) == CNUM_KIND_UINT) {
        CN_VALUE(mask);
        cnum_legality legality = CNUM_LEGALITY_REFUSED;
        cn_text_note(&fix, cnum_complement(&mask, &slot->value));
        cn_text_note(&fix, cnum_check_value_conversion(&legality, NULL, type, &mask));
        if (legality == CNUM_LEGALITY_IMPLICIT) {
            cn_say(&fix, "give the literal its type first: `^(%v as %t)`", &mask, type);
        }
    }
    return cn_error_texts(m->scope, status, slot != NULL ? slot->span : span, &message, &fix);
}

// Pow(2, -1) is out of range, but it converts no literal: it is an operation with no answer. This
// gives CNUM_ERR_UNDEFINED for such a one, which a branch that is not taken excuses.
static CN_COLD cnum_status find_cause(cnum_status status, cnum_op op, cnum_policy policy,
                                      const cn_operands operands) {
    cn_signature signature;
    if (status != CNUM_ERR_OUT_OF_RANGE ||
        cn_match_operands(&signature, op, operands, false) != CNUM_OK) {
        return status;
    }
    const cnum_value *misfit = NULL;
    if (cn_operations[op].shape != CN_CONVERSION) {
        CN_TRY(cn_find_misfit(&misfit, &signature, operands));
    } else if (policy == CN_NO_POLICY && cn_is(operands[0]->type, CN_LITERALS)) {
        misfit = operands[0];
    }
    return misfit != NULL ? status : CNUM_ERR_UNDEFINED;
}

cnum_status cn_evaluate_scalar(cn_machine *m, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                               cn_slot *slots, cn_span span) {
    uint32_t arity = cn_operations[op].arity;
    cnum_value *a = &slots[0].value;
    const cnum_value *b = arity > 1 ? &slots[1].value : NULL;
    const cnum_value *c = arity > 2 ? &slots[2].value : NULL;
    cn_operands operands = {a, arity > 1 ? b : a, arity > 2 ? c : a};
    bool wraps = policy == CN_NO_POLICY && m->scope->mode == CNUM_MODE_HARDENED;
    uint64_t work = cn_operation_work(op, wraps ? CNUM_POLICY_WRAP : policy, operands);
    if (work == UINT64_MAX) {
        return CNUM_ERR_NO_MEMORY;
    }
    cnum_status spent = cn_spend(m, work, span);
    cnum_status status = spent != CNUM_OK         ? spent
                         : policy == CN_NO_POLICY ? cnum_apply(a, op, m->scope->mode, a, b, c)
                                                  : cnum_fold(a, overflow, op, policy, a, b, c);
    if (CN_LIKELY(status == CNUM_OK)) {
        return CNUM_OK;
    }
    cnum_status cause = find_cause(status, op, policy, operands);
    if (cause == CNUM_ERR_NO_MEMORY) {
        return cause;
    }
    if (!cn_excuses(m, cause)) {
        return spent != CNUM_OK ? spent : explain(m, status, op, slots, operands, span);
    }
    cn_signature signature = {.result = a->type};
    if (cn_is_pointer_arithmetic(op, a->type, operands[1]->type)) {
        cn_pointer_result_type(&signature.result, op, a->type, operands[1]->type);
    } else if (cn_match_operands(&signature, op, operands, policy == CN_NO_POLICY) != CNUM_OK) {
        return explain(m, CNUM_ERR_TYPE, op, slots, operands, span);
    }
    *overflow = CNUM_FLAG_UNINIT;
    cn_set_uninit(a, signature.result);
    return CNUM_OK;
}

// {.value: T, .overflow: UInt(1)}
static cnum_status pair_with_flag(cnum_value *value, cnum_flag overflow) {
    CN_VALUE(pair);
    CN_TRY(cn_struct_start(&pair, false, 2, strlen("value") + strlen("overflow")));
    cn_move(cn_struct_add(&pair, "value", strlen("value")), value);
    cnum_value *flag = cn_struct_add(&pair, "overflow", strlen("overflow"));
    cnum_type bit = cn_type(CNUM_KIND_UINT, 1);
    CN_TRY(overflow == CNUM_FLAG_UNINIT ? cnum_uninit(flag, bit)
                                        : cnum_from_i64(flag, bit, overflow));
    cn_struct_seal(&pair);
    cn_move(value, &pair);
    return CNUM_OK;
}

static cnum_status attach_flag(cnum_value *result, cnum_policy policy, cnum_flag overflow) {
    return policy == CNUM_POLICY_CHECKED ? pair_with_flag(result, overflow) : CNUM_OK;
}

// ---- Strings

static cnum_status concatenate(cn_machine *m, cnum_value *a, const cnum_value *b, cn_span span) {
    size_t cost = cn_string_append_cost(a, b);
    CN_TRY(cn_has_room(m->scope, cost) ? cn_spend(m, cost / 4, span)
                                       : cn_out_of_room(m->scope, span));
    return cn_string_append(a, b);
}

static cnum_status compare_strings(cn_machine *m, cnum_op op, cnum_value *a, const cnum_value *b,
                                   cn_span span) {
    CN_TRY(cn_spend(m, cn_visiting_work(a), span));
    cn_set_bool(a, cnum_identical(a, b) == (op == CNUM_OP_EQ));
    return CNUM_OK;
}

static cnum_status on_strings(cn_machine *m, cnum_op op, cn_slot *slots, cn_span span) {
    cnum_value *a = &slots[0].value;
    const cnum_value *b = &slots[cn_operations[op].arity - 1].value;
    if (op != CNUM_OP_ADD && op != CNUM_OP_EQ && op != CNUM_OP_NE) {
        return cn_error(m->scope, CNUM_ERR_TYPE, span,
                        "a String has `+`, `==` and `!=`, but not `%s`", cn_operations[op].symbol);
    }
    if (a->type != b->type) {
        return cn_error(m->scope, CNUM_ERR_TYPE, span,
                        "`%s` takes two Strings or none, not %T and %T", cn_operations[op].symbol,
                        a, b);
    }
    if (!cn_is_uninit(a) && !cn_is_uninit(b)) {
        cnum_status status =
            op == CNUM_OP_ADD ? concatenate(m, a, b, span) : compare_strings(m, op, a, b, span);
        if (!cn_excuses(m, status)) {
            return status;
        }
    }
    return cnum_uninit(a, op == CNUM_OP_ADD ? CNUM_STRING : CNUM_BOOL);
}

// ---- Host types

// An operator is found through an operand that has one of its parameters' own host types.
static bool is_candidate(const cn_overload *overload, cnum_op op, const cn_slot *slots) {
    for (uint32_t i = 0; overload->op == op && i < overload->count; i++) {
        if (slots[i].value.type == CNUM_HOST &&
            cnum_identical(&overload->types[i], cn_host_type_of(&slots[i].value))) {
            return true;
        }
    }
    return false;
}

// Calls the first of the host's operators that takes the operands. If none does, they become
// built-in values where they can, and `is_done` is false.
static cnum_status on_host_values(cn_machine *m, bool *is_done, cnum_op op, bool has_policy,
                                  cn_slot *slots, cn_span span) {
    uint32_t arity = cn_operations[op].arity;
    const cn_overload *misfit = NULL;
    CN_VALUE(result);
    for (const cn_overload *overload = m->scope->operators; !has_policy && overload != NULL;
         overload = overload->next) {
        if (!is_candidate(overload, op, slots)) {
            continue;
        }
        cnum_status status = cn_try_overload(m, &result, is_done, overload, slots, span);
        if (*is_done || !cn_is_refusal(status)) {
            CN_TRY(status);
            cn_move(&slots[0].value, &result);
            return CNUM_OK;
        }
        misfit = misfit == NULL && status == CNUM_ERR_OUT_OF_RANGE ? overload : misfit;
    }
    cn_forget_error(m->scope);
    if (misfit != NULL) { // the types were right, so the refused value is the news
        return cn_try_overload(m, &result, is_done, misfit, slots, span);
    }
    for (uint32_t i = 0; i < arity; i++) {
        CN_TRY(cn_decay(m, &slots[i]));
    }
    const cnum_value *a = &slots[0].value;
    const cnum_value *b = &slots[arity - 1].value;
    if (cn_operations[op].group == CN_PRIMARY || has_policy ||
        (a->type != CNUM_HOST && b->type != CNUM_HOST)) {
        return CNUM_OK;
    }
    return cn_error(m->scope, CNUM_ERR_TYPE, span,
                    arity == 1 ? "there is no `%s` for %T" : "there is no `%s` for %T and %T",
                    cn_operations[op].symbol, a, b);
}

// ---- Any value

static cnum_status cast(cn_machine *m, cn_slot *slots, cn_span span) {
    cnum_status status = cn_coerce(m, &slots[0].value, &slots[1].value, CN_WITH_AS, slots[0].span);
    if (status == CNUM_ERR_TYPE) {
        m->scope->diagnostic.span = span;
    }
    return status;
}

cnum_status cn_evaluate(cn_machine *m, cnum_op op, cnum_policy policy, cn_slot *slots,
                        cn_span span) {
    const cn_operation *operation = &cn_operations[op];
    bool has_host = false;
    for (uint32_t i = 0; i < operation->arity; i++) {
        CN_TRY(cn_need_value(m, &slots[i]));
        has_host |= slots[i].value.type == CNUM_HOST;
    }
    if (operation->shape == CN_CONVERSION) {
        cnum_status status = cn_need_type(m, &slots[1]);
        if (cn_excuses(m, status)) { // the type is unknown, and an integer literal goes furthest
            cn_set_uninit(&slots[0].value, CNUM_INT_LITERAL);
            return attach_flag(&slots[0].value, policy, CNUM_FLAG_UNINIT);
        }
        CN_TRY(status);
    }
    if (op == CNUM_OP_AS) {
        return cast(m, slots, span);
    }
    if (CN_UNLIKELY(has_host)) {
        bool is_done = false;
        CN_TRY(on_host_values(m, &is_done, op, policy != CN_NO_POLICY, slots, span));
        if (is_done) {
            return CNUM_OK;
        }
    }
    bool has_string =
        slots[0].value.type == CNUM_STRING || slots[operation->arity - 1].value.type == CNUM_STRING;
    if (CN_UNLIKELY(has_string) && operation->symbol != NULL && policy == CN_NO_POLICY) {
        return on_strings(m, op, slots, span);
    }
    cnum_flag overflow = CNUM_FLAG_CLEAR;
    CN_TRY(cn_evaluate_scalar(m, &overflow, op, policy, slots, span));
    return attach_flag(&slots[0].value, policy, overflow);
}
