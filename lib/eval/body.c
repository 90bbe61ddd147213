// The statements of a function's body. Only those that are reached are checked.

#include "eval/body.h"

#include "eval/assign.h"
#include "eval/declare.h"
#include "eval/invoke.h"
#include "eval/match.h"
#include "eval/run.h"
#include "rules/coerce.h"
#include "rules/operator.h"
#include "syntax/outline.h"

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
        CN_TRY(cn_keep_type(f, cn_type_local(statement->local), &type, statement->span));
    }
    return keep_local(f, statement->local, statement->kind == CN_VAR);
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
    CN_TRY(cn_coerce(f, &slot->value, type, CN_IMPLICITLY, slot->span));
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
    case CN_CASE: return cn_run_case(f, holds, statement);
    case CN_NO_CASE: return cn_no_case(f, statement);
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
