// The statements of a function's body. Only those that are reached are checked.

#include "eval/body.h"

#include "eval/assign.h"
#include "eval/declare.h"
#include "eval/invoke.h"
#include "eval/run.h"
#include "rules/coerce.h"
#include "rules/operator.h"
#include "syntax/outline.h"

cnum_status cn_need_truth(cn_machine *f, cn_slot *condition) {
    CN_TRY(cn_need_bool(f, condition, "if"));
    return cn_is_uninit(&condition->value)
               ? cn_error(f->scope, CNUM_ERR_UNDEFINED, condition->span,
                          "this condition is uninit, so no branch can be taken")
               : CNUM_OK;
}

// Moves the slot on top to a local, with the memory that it holds.
static cnum_status keep_local(cn_machine *f, uint32_t number, bool is_variable) {
    cn_slot *local = cn_local(f, number);
    *local = *cn_top(f, 0);
    local->detail = is_variable;
    f->height--;
    return cn_hold(f, local);
}

static CN_NOINLINE cnum_status run_local_declaration(cn_machine *f, const cn_statement *statement) {
    CN_VALUE(type);
    CN_TRY(cn_run_initializer(f, &type, statement));
    if (statement->kind == CN_VAR) {
        cn_move(&cn_local(f, statement->local + 1)->value, &type);
    }
    return keep_local(f, statement->local, statement->kind == CN_VAR);
}

// ---- match

static CN_NOINLINE cnum_status test_operands(cn_machine *f, bool *are_equal, const cnum_value *a,
                                             const cnum_value *b, cn_span span) {
    cn_slot slots[2] = {{.span = span}, {.span = span}};
    cnum_copy(&slots[0].value, a);
    cnum_copy(&slots[1].value, b);
    cnum_status status =
        cn_count_refusal(f, cn_evaluate(f, CNUM_OP_EQ, CN_NO_POLICY, slots, span), span);
    // Values that cannot be compared are not equal. But if one type has no `==`, there is no telling.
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
        CN_TRY(cn_spend(f, 2 * CN_NODE_WORK + field->length, span));
        CN_TRY(*are_equal ? test_equality(f, are_equal, &cn_struct_of(a)->fields[i],
                                          &cn_struct_of(b)->fields[index], span)
                          : CNUM_OK);
    }
    return CNUM_OK;
}

static CN_NOINLINE cnum_status run_case(cn_machine *f, bool *holds, const cn_statement *pattern) {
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

static CN_COLD cnum_status no_case(cn_machine *f, const cn_statement *statement) {
    const cnum_value *subject = &cn_local(f, statement->subject)->value;
    cn_error(f->scope, CNUM_ERR_TYPE, statement->span, "no case takes the %T %v", subject, subject);
    return cn_advise(f->scope, "add a case for it, or a `default`");
}

// ---- The way out

// `statement` is a `return` or the body's end.
static CN_NOINLINE cnum_status give_nothing(cn_machine *f, cnum_value *out,
                                            const cn_statement *statement,
                                            const cn_statement *result) {
    if (result->kind == CN_NO_RESULT) {
        return cn_struct_start(out, &cn_local(f, result->local)->value);
    }
    return statement->kind == CN_END ? cn_error(f->scope, CNUM_ERR_UNDEFINED, statement->span,
                                                "the function has `%q`, but ends without `return`",
                                                CN_QUOTE(f->text, result->span))
                                     : cn_error(f->scope, CNUM_ERR_TYPE, statement->span,
                                                "the function has `%q`, so `return` needs a value",
                                                CN_QUOTE(f->text, result->span));
}

static CN_NOINLINE cnum_status give_top(cn_machine *f, cnum_value *out,
                                        const cn_statement *result) {
    cn_slot *slot = cn_top(f, 0);
    const cnum_value *type = &cn_local(f, result->local)->value;
    if (result->kind == CN_NO_RESULT && !cn_is_empty_struct(&slot->value)) {
        cn_error(f->scope, CNUM_ERR_TYPE, slot->span,
                 "the function has no `->`, so it cannot return %T", &slot->value);
        return cn_advise(f->scope, "add `-> auto` or a type after its parameters");
    }
    CN_TRY(cn_is_auto(type) ? CNUM_OK
                            : cn_coerce(f, &slot->value, type, CN_IMPLICITLY, slot->span));
    cn_pop_into(f, out);
    return CNUM_OK;
}

// Runs any statement that does not end the call. `holds` becomes false if it is to jump.
static cnum_status run_step(cn_machine *f, bool *holds, const cn_statement *statement) {
    switch (statement->kind) {
    case CN_LET:
    case CN_VAR: return run_local_declaration(f, statement);
    case CN_ASSIGNMENT: return cn_run_assignment(f, NULL, statement);
    case CN_JUMP: *holds = false; return CNUM_OK;
    case CN_CONDITION:
        CN_TRY(cn_run_value(f, statement));
        CN_TRY(cn_need_truth(f, cn_top(f, 0)));
        *holds = cn_is_known(cn_top(f, 0), true);
        return CNUM_OK;
    case CN_MATCH:
        CN_TRY(cn_run_value(f, statement));
        return keep_local(f, statement->local, false);
    case CN_CASE: return run_case(f, holds, statement);
    case CN_NO_CASE: return no_case(f, statement);
    case CN_BAD_NAME: return cn_refuse_name(f->scope, f->text, f->nodes[statement->first].span);
    default: return cn_run_value(f, statement);
    }
}

cnum_status cn_run_body(cn_machine *f, cnum_value *out, const cn_code *code) {
    const cn_statement *result = &code->statements[code->bindings + CN_RESULT_INDEX];
    const cn_statement *statement = &code->statements[code->bindings + CN_BODY_INDEX];
    while (statement->kind != CN_RETURN && statement->kind != CN_END) {
        bool holds = true;
        CN_TRY(cn_spend_on(f, statement));
        CN_TRY(run_step(f, &holds, statement));
        cn_pop(f, f->height - code->locals);
        statement = holds ? statement + 1 : &code->statements[statement->next];
    }
    if (!cn_has_value_part(statement)) {
        return give_nothing(f, out, statement, result);
    }
    CN_TRY(cn_spend_on(f, statement));
    CN_TRY(cn_run_value(f, statement));
    return give_top(f, out, result);
}
