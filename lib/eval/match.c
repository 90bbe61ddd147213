// Whether a case of a `match` fits: by its value, or by its type.

#include "eval/match.h"

#include "eval/run.h"
#include "rules/budget.h"
#include "rules/coerce.h"
#include "rules/operator.h"

// Two numbers that `==` does not take, as 1.0 and an i32, are compared exactly.
static cnum_status compare_exactly(cn_machine *f, cn_slot *slots, cn_span span) {
    for (int i = 0; i < 2; i++) {
        cn_slot conversion[2] = {slots[i], {.span = span}};
        cn_set_type(&conversion[1].value, CNUM_REAL_LITERAL);
        cnum_status status = cn_evaluate(f, CNUM_OP_CONVERT, CNUM_POLICY_WRAP, conversion, span);
        slots[i] = conversion[0];
        CN_TRY(cn_count_refusal(f, status, span));
    }
    return cn_evaluate(f, CNUM_OP_EQ, CN_NO_POLICY, slots, span);
}

static CN_NOINLINE cnum_status test_operands(cn_machine *f, bool *are_equal, const cnum_value *a,
                                             const cnum_value *b, cn_span span) {
    cn_slot slots[2] = {{.span = span}, {.span = span}};
    cnum_copy(&slots[0].value, a);
    cnum_copy(&slots[1].value, b);
    cnum_status status =
        cn_count_refusal(f, cn_evaluate(f, CNUM_OP_EQ, CN_NO_POLICY, slots, span), span);
    if (cn_is_refusal(status) && cn_is(slots[0].value.type, CN_NUMBERS) &&
        cn_is(slots[1].value.type, CN_NUMBERS)) {
        status = compare_exactly(f, slots, span);
    }
    // Values that cannot be compared are not equal. But if one type has no `==`, there is no
    // telling.
    bool differ = cn_is_refusal(status) && !cnum_same_type(a, b);
    status = differ ? CNUM_OK : status != CNUM_OK ? status : cn_need_truth(f, &slots[0]);
    *are_equal = !differ && status == CNUM_OK && cn_is_known(&slots[0], true);
    cn_release(&slots[0].value);
    cn_release(&slots[1].value);
    return status;
}

// Structs have no `==`, and match field by field.
static cnum_status test_equality(cn_machine *f, bool *are_equal, const cnum_value *a,
                                 const cnum_value *b, cn_span span) {
    if (a->type != CNUM_STRUCT || b->type != CNUM_STRUCT) {
        return test_operands(f, are_equal, a, b, span);
    }
    const cn_layout *layout = cn_layout_of(a);
    *are_equal = layout->count == cn_layout_of(b)->count;
    for (uint32_t i = 0; *are_equal && i < layout->count; i++) {
        const cn_field *field = &layout->fields[i];
        uint32_t index = cn_layout_find(cn_layout_of(b), field->name, field->length);
        *are_equal = index < layout->count;
        CN_TRY(cn_spend_on_steps(f, UINT64_C(2) * CN_NODE_WORK + field->length, span));
        CN_TRY(*are_equal ? test_equality(f, are_equal, &cn_struct_of(a)->fields[i],
                                          &cn_struct_of(b)->fields[index], span)
                          : CNUM_OK);
    }
    return CNUM_OK;
}

cnum_status cn_run_case(cn_machine *f, bool *holds, const cn_statement *pattern) {
    if (cn_has_value_part(pattern)) {
        CN_TRY(cn_run_value(f, pattern));
        return test_equality(f, holds, &cn_local(f, pattern->subject)->value, &cn_top(f, 0)->value,
                             cn_top(f, 0)->span);
    }
    CN_TRY(cn_has_type_part(pattern) ? cn_run_type(f, pattern) : CNUM_OK);
    const cn_slot *subject = cn_local(f, pattern->subject);
    cn_slot *local = cn_local(f, pattern->local);
    *local = (cn_slot){.span = pattern->span};
    cnum_copy(&local->value, &subject->value);
    cnum_status status =
        cn_has_type_part(pattern)
            ? cn_coerce(f, &local->value, &cn_top(f, 0)->value, CN_IMPLICITLY, subject->span)
            : CNUM_OK;
    status = cn_count_refusal(f, status, pattern->span);
    *holds = status == CNUM_OK;
    return *holds ? cn_hold(f, local) : cn_is_refusal(status) ? CNUM_OK : status;
}

cnum_status cn_no_case(cn_machine *f, const cn_statement *statement) {
    const cnum_value *subject = &cn_local(f, statement->subject)->value;
    cn_error(f->scope, CNUM_ERR_TYPE, statement->span, "no case takes the %T %v", subject, subject);
    return cn_advise(f->scope, "add a case for it, or a `default`");
}
