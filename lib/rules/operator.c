// Operators and the library's operations, on values of every type.

#include "rules/operator.h"

#include "object/string.h"
#include "rules/budget.h"
#include "rules/host.h"
#include "rules/scalar.h"

// {.value: T, .overflow: UInt(1)}
static CN_NOINLINE cnum_status pair_with_flag(cnum_value *value, cnum_flag overflow) {
    CN_VALUE(type);
    CN_VALUE(pair);
    CN_TRY(cn_layout_start(&type, 2, strlen("value") + strlen("overflow")));
    cn_known_type(cn_layout_add(&type, CNUM_TEXT("value")), value);
    cn_set_type(cn_layout_add(&type, CNUM_TEXT("overflow")), CNUM_U1);
    cn_layout_seal(&type);
    CN_TRY(cn_struct_start(&pair, &type));
    cnum_value *fields = cn_struct_of(&pair)->fields;
    CN_TRY(overflow == CNUM_FLAG_UNINIT ? cnum_uninit(&fields[1], CNUM_U1)
                                        : cnum_from_i64(&fields[1], CNUM_U1, overflow));
    cn_move(&fields[0], value);
    cn_struct_seal(&pair);
    cn_move(value, &pair);
    return CNUM_OK;
}

static cnum_status attach_flag(cnum_value *result, cnum_policy policy, cnum_flag overflow) {
    return policy == CNUM_POLICY_CHECKED ? pair_with_flag(result, overflow) : CNUM_OK;
}

// ---- Strings

cnum_status cn_concatenate(cn_machine *m, cnum_value *a, const cnum_value *b, size_t owners,
                           cn_span span) {
    size_t cost = cn_string_append_cost(a, b, owners);
    CN_TRY(cn_has_room(m->scope, cost) ? cn_spend(m, cost / 4, span)
                                       : cn_out_of_room(m->scope, span));
    return cn_string_append(a, b, owners);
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
        cnum_status status = op == CNUM_OP_ADD ? cn_concatenate(m, a, b, 1, span)
                                               : compare_strings(m, op, a, b, span);
        if (!cn_excuses(m, status)) {
            return status;
        }
    }
    return cnum_uninit(a, op == CNUM_OP_ADD ? CNUM_STRING : CNUM_BOOL);
}

// ---- Types

static bool is_type_operand(const cnum_value *value) {
    return value->type == CNUM_TYPE || cn_is_empty_struct(value);
}

static cnum_status on_types(cn_machine *m, cnum_op op, cn_slot *slots, cn_span span) {
    cnum_value *a = &slots[0].value;
    if (cn_is_uninit(a) || cn_is_uninit(&slots[1].value)) {
        return cnum_uninit(a, CNUM_BOOL);
    }
    bool are_equal;
    CN_TRY(cn_need_type(m, &slots[0]));
    CN_TRY(cn_need_type(m, &slots[1]));
    cnum_status status = cn_compare_types(m, &are_equal, a, &slots[1].value, span);
    if (status != CNUM_OK) {
        return cn_excuses(m, status) ? cnum_uninit(a, CNUM_BOOL) : status;
    }
    cn_set_bool(a, are_equal == (op == CNUM_OP_EQ));
    return CNUM_OK;
}

// ---- Any value

static cnum_status cast(cn_machine *m, cn_slot *slots, cn_span span) {
    cnum_status status = cn_coerce(m, &slots[0].value, &slots[1].value, CN_WITH_AS, slots[0].span);
    // The whole cast is at fault, unless a field is.
    if (status == CNUM_ERR_TYPE && m->scope->diagnostic.span.start == slots[0].span.start) {
        cn_blame(m->scope, span);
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
        CN_TRY(cn_operate_on_host_values(m, &is_done, op, policy, slots, span));
        if (is_done) {
            return CNUM_OK;
        }
    }
    bool has_string =
        slots[0].value.type == CNUM_STRING || slots[operation->arity - 1].value.type == CNUM_STRING;
    if (CN_UNLIKELY(has_string) && operation->symbol != NULL && policy == CN_NO_POLICY) {
        return on_strings(m, op, slots, span);
    }
    if ((op == CNUM_OP_EQ || op == CNUM_OP_NE) && is_type_operand(&slots[0].value) &&
        is_type_operand(&slots[1].value)) {
        return on_types(m, op, slots, span);
    }
    cnum_flag overflow = CNUM_FLAG_CLEAR;
    CN_TRY(cn_evaluate_scalar(m, &overflow, op, policy, slots, span));
    return attach_flag(&slots[0].value, policy, overflow);
}

cnum_status cn_need_bool(cn_machine *m, cn_slot *slot, const char *user) {
    CN_TRY(cn_need_value(m, slot));
    CN_TRY(CN_LIKELY(slot->value.type == CNUM_BOOL) ? CNUM_OK : cn_decay(m, slot, CN_BOOLS));
    if (slot->value.type == CNUM_BOOL) {
        return CNUM_OK;
    }
    cnum_status status = cn_error(m->scope, CNUM_ERR_TYPE, slot->span, "`%s` takes a bool, not %T",
                                  user, &slot->value);
    return cn_is(slot->value.type, CN_NUMBERS)
               ? cn_advise(m->scope, "write `(%o != 0)` to compare it with zero",
                           CN_QUOTE(m->text, slot->span))
               : status;
}

cnum_status cn_need_truth(cn_machine *m, cn_slot *condition) {
    CN_TRY(cn_need_bool(m, condition, "if"));
    return cn_is_uninit(&condition->value)
               ? cn_error(m->scope, CNUM_ERR_UNDEFINED, condition->span,
                          "this condition is uninit, so no branch can be taken")
               : CNUM_OK;
}
