// The library's operations within a scope's budget, and the diagnostics for them.

#include "rules/scalar.h"

#include "explain/explain.h"
#include "rules/budget.h"
#include "rules/environment.h"

CN_TABLE const char *const cn_policy_names[] = {
    [CNUM_POLICY_WRAP] = "Wrap",         [CNUM_POLICY_CHECKED] = "Checked",
    [CNUM_POLICY_TRAP] = "Trap",         [CNUM_POLICY_UNCHECKED] = "Unchecked",
    [CNUM_POLICY_SATURATE] = "Saturate",
};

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

// ^4 is -5, which no unsigned type holds. What was meant is the complement in that type.
static void advise_on_complement(cn_text *fix, const cnum_value *literal, cnum_type type) {
    CN_VALUE(mask);
    cnum_legality legality = CNUM_LEGALITY_REFUSED;
    cn_text_note(fix, cnum_complement(&mask, literal));
    cn_text_note(fix, cnum_check_value_conversion(&legality, NULL, type, &mask));
    if (legality == CNUM_LEGALITY_IMPLICIT) {
        fix->length = 0;
        cn_say(fix, "give the literal its type first: `^(%v as %t)`", &mask, type);
    }
}

// (u8)-1 reads as a subtraction. In C, the cast would be of a compound operand's first part alone.
static void advise_on_negated_cast(cn_text *fix, const cnum_value *type, const char *operand,
                                   size_t length) {
    if (cn_is_compound(operand, length)) {
        cn_say(fix, "a cast is `Wrap.Convert(x, %v)`", type);
    } else {
        cn_say(fix, "for a cast, write `Wrap.Convert(-%e, %v)`", operand, length, type);
    }
}

static CN_COLD cnum_status explain(cn_machine *m, cnum_status status, cnum_op op,
                                   cnum_policy policy, const cn_slot *slots,
                                   const cn_operands operands, cn_span span) {
    if (status == CNUM_ERR_NO_MEMORY) {
        return status;
    }
    cn_signature signature = {.converts = 0};
    cn_match_operands(&signature, op, operands, false);
    const cn_slot *slot = blamed_operand(status, op, slots, &signature);
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say_failure(&message, &fix, status, op, operands,
                   (cn_wording){CN_QUOTE(m->text, slots[0].span),
                                policy != CN_NO_POLICY ? cn_policy_names[policy] : NULL,
                                m->scope->env});
    cnum_type type = cn_destination(op, &signature);
    if (status == CNUM_ERR_OUT_OF_RANGE && slot != NULL && m->text[slot->span.start] == '^' &&
        slot->value.type == CNUM_INT_LITERAL && cn_kind(type) == CNUM_KIND_UINT) {
        advise_on_complement(&fix, &slot->value, type);
    }
    if (op == CNUM_OP_SUB && m->text[span.start] == '(' && operands[0]->form == CN_FORM_TYPE) {
        advise_on_negated_cast(&fix, operands[0], CN_QUOTE(m->text, slots[1].span));
    }
    return cn_error_texts(m->scope, status, slot != NULL ? slot->span : span, &message, &fix);
}

// A literal has one zero, so the minus of -0.0 is lost before it becomes a float.
static CN_COLD void warn_of_minus_zero(cn_machine *m, cnum_op op, const cn_slot *slot,
                                       const cn_operands operands) {
    cn_signature signature;
    if (cn_is_uninit(&slot->value) || cn_sign(&slot->value) != CNUM_ORDER_EQUAL ||
        cn_is_compound(CN_QUOTE(m->text, slot->span)) ||
        cn_match_operands(&signature, op, operands, false) != CNUM_OK) {
        return;
    }
    cnum_type type = cn_destination(op, &signature);
    if (!cn_is(type, CN_FLOATS) || (cn_format_of(type).specials & CN_HAS_NEGATIVE_ZERO) == 0) {
        return;
    }
    cn_span span = slot->span;
    for (; !cn_is_in_program(m); m = m->caller) {
        span = m->call;
    }
    cn_warn(m->scope, m->source, span, "negative-zero",
            "a literal has only one zero, so -0.0 becomes the +0.0 of %t",
            "for a negative zero, write `-(0.0 as %t)`", type);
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
    cn_operands operands = {a, &slots[arity > 1].value, &slots[arity > 2 ? 2 : 0].value};
    bool wraps = policy == CN_NO_POLICY && m->scope->mode == CNUM_MODE_HARDENED;
    uint64_t work = cn_operation_work(op, wraps ? CNUM_POLICY_WRAP : policy, operands);
    if (work == UINT64_MAX) {
        return CNUM_ERR_NO_MEMORY;
    }
    for (uint32_t i = 0; i < arity; i++) {
        if (slots[i].value.type == CNUM_REAL_LITERAL && m->text[slots[i].span.start] == '-') {
            warn_of_minus_zero(m, op, &slots[i], operands);
        }
    }
    CN_TRY(m->caller != NULL ? cn_spend_on_steps(m, cn_small_work(op, operands), span) : CNUM_OK);
    cnum_status spent = cn_spend(m, work, span);
    cnum_status status =
        spent != CNUM_OK ? spent : cn_compute_in_scope(m->scope, a, overflow, op, policy, operands);
    if (CN_LIKELY(status == CNUM_OK)) {
        return CNUM_OK;
    }
    cnum_status cause = find_cause(status, op, policy, operands);
    if (cause == CNUM_ERR_NO_MEMORY) {
        return cause;
    }
    if (!cn_excuses(m, cause)) {
        return spent != CNUM_OK ? spent : explain(m, status, op, policy, slots, operands, span);
    }
    cn_signature signature = {.result = a->type};
    if (cn_is_pointer_arithmetic(op, a->type, operands[1]->type)) {
        cn_pointer_result_type(&signature.result, op, a->type, operands[1]->type);
    } else if (cn_match_operands(&signature, op, operands, policy == CN_NO_POLICY) != CNUM_OK) {
        return explain(m, CNUM_ERR_TYPE, op, policy, slots, operands, span);
    }
    *overflow = CNUM_FLAG_UNINIT;
    cn_set_uninit(a, signature.result);
    return CNUM_OK;
}
