// A call of a `fn`: binding its arguments, and deciding whether it runs.
//
// The caller's machine is `m`, and the function's own is `f`. An error lies in the text of one of
// them.

#include "eval/invoke.h"

#include "eval/body.h"
#include "eval/deduce.h"
#include "eval/run.h"
#include "eval/trace.h"
#include "rules/coerce.h"
#include "rules/operator.h"

typedef struct {
    cn_machine f;
    cn_code *code;
    const cn_slot *callee; // the arguments follow it
    bool is_lenient;
    bool blames_caller; // whether the error lies in the caller's text
} activation;

void cn_machine_open(cn_machine *f, cn_machine *caller, cn_code *code, const cn_symbol *space,
                     cn_span call) {
    cn_machine_start(f, caller->scope, &code->source);
    f->nodes = code->nodes;
    f->node_count = code->node_count;
    f->untaken = caller->untaken > 0;
    f->program = caller->program;
    f->caller = caller;
    f->call = call;
    f->space = space;
    f->is_tentative = caller->is_tentative;
    f->scope->nesting++;
}

void cn_machine_close(cn_machine *f) {
    cn_pop(f, f->height);
    cn_buffer_give_back(f->scope, &f->scope->spare_slots, f->slots);
    f->scope->nesting--;
    f->scope->work[0].program += 4 * f->source->scanned;
    f->source->scanned = 0;
}

// ---- The signature

static cnum_status blame_caller(activation *a, cnum_status status) {
    a->blames_caller = status != CNUM_OK;
    CN_TRY(cn_is_refusal(status) ? cn_spend_on_steps(&a->f, CN_REFUSAL_WORK, a->f.call) : CNUM_OK);
    return status;
}

static cnum_status make_locals(activation *a) {
    cn_machine *f = &a->f;
    uint32_t count = a->code->locals;
    CN_TRY(f->scope->nesting > CN_MAX_NESTING ? cn_too_deep(f->scope, f->call) : CNUM_OK);
    CN_TRY(cn_spend_on_steps(f, CN_CALL_WORK + (uint64_t)count * CN_NODE_WORK / 2, f->call));
    CN_TRY(cn_buffer_reserve(f->scope, &f->slots, (uint64_t)count * sizeof(cn_slot), f->call));
    for (; f->height < count; f->height++) {
        *cn_local(f, f->height) = (cn_slot){.role = CN_ROLE_WORD};
    }
    return CNUM_OK;
}

// Leaves `type` as `auto` if it is that, or if a branch that is not taken has made it uninit.
static cnum_status run_signature_type(cn_machine *f, cnum_value *type,
                                      const cn_statement *statement) {
    CN_TRY(cn_spend_on(f, statement));
    if (!cn_has_type_part(statement)) {
        return CNUM_OK;
    }
    CN_TRY(cn_run(f, statement->name_end, statement->type_end));
    cnum_status status = cn_need_type(f, cn_top(f, 0));
    if (cn_excuses(f, status)) {
        cn_pop(f, 1);
        return CNUM_OK;
    }
    CN_TRY(status);
    cn_pop_into(f, type);
    return CNUM_OK;
}

static cnum_status convert_deduced(const activation *a, const cn_statement *binding,
                                   const cnum_value *type) {
    cn_machine *m = a->f.caller;
    cn_slot *local = cn_local(&a->f, binding->local);
    cn_span name = a->f.nodes[binding->first].span;
    if (local->role != CN_ROLE_VALUE) {
        return cn_error(m->scope, CNUM_ERR_TYPE, a->f.call,
                        "`%q` cannot be deduced from these arguments", CN_QUOTE(a->f.text, name));
    }
    cnum_status status = cn_coerce(m, &local->value, type, CN_IMPLICITLY, a->f.call);
    return cn_is_refusal(status) ? cn_error(m->scope, status, a->f.call, "%s, in deducing `%q`",
                                            m->scope->diagnostic.message, CN_QUOTE(a->f.text, name))
                                 : status;
}

static cnum_status convert_argument(const activation *a, const cn_statement *binding,
                                    const cnum_value *type, cn_span span) {
    cn_machine *m = a->f.caller;
    cnum_value *value = &cn_local(&a->f, binding->local)->value;
    cnum_status status = cn_coerce(m, value, type, CN_IMPLICITLY, span);
    const cn_node *written = &a->f.nodes[binding->type_end - 1];
    if (status == CNUM_ERR_TYPE && cn_literal_of_type(type) != NULL &&
        written->kind == CN_NODE_LOCAL && a->code->statements[written->detail].kind == CN_DEDUCED) {
        return cn_advise(m->scope,
                         "an earlier literal has decided `%q`, so give that one a type with `as`",
                         CN_QUOTE(a->f.text, written->span));
    }
    return status;
}

// `argument` is NULL for a deduced name.
static cnum_status bind_one(activation *a, const cn_statement *binding, const cn_slot *argument) {
    CN_VALUE(type);
    CN_TRY(run_signature_type(&a->f, &type, binding));
    cn_slot *local = cn_local(&a->f, binding->local);
    if (argument == NULL) {
        CN_TRY(blame_caller(a, convert_deduced(a, binding, &type)));
    } else {
        cnum_copy(&local->value, &argument->value);
        CN_TRY(blame_caller(a, convert_argument(a, binding, &type, argument->span)));
    }
    local->role = CN_ROLE_VALUE;
    local->span = binding->span;
    return argument != NULL && cn_share_object(&local->value, &argument->value)
               ? CNUM_OK
               : cn_hold(&a->f, local);
}

// Every name is deduced first, since a parameter's type may use one that a later parameter gives.
static CN_NOINLINE cnum_status bind_all(activation *a) {
    const cn_statement *bindings = a->code->statements;
    const cn_slot *argument = a->callee;
    for (uint32_t i = 0; a->code->bindings > a->code->parameters && i < a->code->bindings; i++) {
        if (bindings[i].kind == CN_PARAMETER) {
            CN_TRY(cn_spend_on(&a->f, &bindings[i]));
            CN_TRY(cn_deduce(&a->f, a->code, bindings[i].name_end, bindings[i].type_end,
                             &(++argument)->value));
        }
    }
    argument = a->callee;
    for (uint32_t i = 0; i < a->code->bindings; i++) {
        CN_TRY(bind_one(a, &bindings[i], bindings[i].kind == CN_PARAMETER ? ++argument : NULL));
    }
    return CNUM_OK;
}

// Printing a wide float takes long. Any other value is cut short first.
static CN_COLD cnum_status refuse_by_guard(activation *a, const cn_statement *guard) {
    for (const cn_slot *argument = a->callee + a->code->parameters; argument > a->callee;
         argument--) {
        bool is_float = cn_is(argument->value.type, CN_FLOATS);
        CN_TRY(cn_spend_on_steps(
            &a->f, is_float ? UINT64_C(50) * cn_width(argument->value.type) : 0, a->f.call));
    }
    CN_TEXT(message);
    cn_say(&message, "`%q` does not take ", CN_QUOTE(a->f.caller->text, a->callee->span));
    cn_say_arguments(&message, a->callee + 1, a->code->parameters, false);
    cn_say(&message, ", since `%q` is false", CN_QUOTE(a->f.text, guard->span));
    return cn_error_texts(a->f.scope, CNUM_ERR_TYPE, a->f.call, &message, NULL);
}

// Whether the guard reads a parameter that is neither a literal nor a type.
static bool reads_sized_value(const cn_machine *f, const cn_statement *guard) {
    for (const cn_node *node = &f->nodes[guard->type_end]; node < &f->nodes[guard->value_end];
         node++) {
        if (node->kind == CN_NODE_LOCAL &&
            !cn_is(cn_local(f, node->detail)->value.type, CN_LITERALS | 1 << CNUM_KIND_TYPE)) {
            return true;
        }
    }
    return false;
}

static CN_NOINLINE cnum_status check_guard(activation *a) {
    const cn_statement *guard = &a->code->statements[a->code->bindings + CN_GUARD_INDEX];
    if (!cn_has_value_part(guard) || (a->is_lenient && reads_sized_value(&a->f, guard))) {
        return CNUM_OK;
    }
    CN_TRY(cn_spend_on(&a->f, guard));
    CN_TRY(cn_run_value(&a->f, guard));
    cn_slot *condition = cn_top(&a->f, 0);
    CN_TRY(a->f.untaken > 0 ? cn_need_bool(&a->f, condition, "if")
                            : cn_need_truth(&a->f, condition));
    bool fails = cn_is_known(condition, false);
    cn_pop(&a->f, 1);
    return fails ? blame_caller(a, refuse_by_guard(a, guard)) : CNUM_OK;
}

// Keeps the result's type in its local. Without `->` that is {}.
static CN_NOINLINE cnum_status find_result_type(activation *a) {
    const cn_statement *result = &a->code->statements[a->code->bindings + CN_RESULT_INDEX];
    CN_VALUE(type);
    CN_TRY(result->kind == CN_NO_RESULT ? cn_layout_start(&type, 0, 0)
                                        : run_signature_type(&a->f, &type, result));
    return cn_keep_type(&a->f, result->local, &type, result->span);
}

// ---- The call

// A branch that is not taken runs a body only for its type. If the body cannot give one, the
// outermost such call guesses the one that goes furthest. So a recursion that has no end is left at
// once, and is not tried again in this statement.
static CN_NOINLINE cnum_status run_for_type(activation *a, cnum_value *out) {
    cn_machine *m = a->f.caller;
    if (m->is_tentative) {
        return cn_run_body(&a->f, out, a->code);
    }
    a->f.is_tentative = true;
    cnum_status status = a->code->endless_in == m->scope->statements
                             ? CNUM_ERR_LIMIT
                             : cn_run_body(&a->f, out, a->code);
    if (!cn_excuses(m, status)) {
        return status;
    }
    if (status == CNUM_ERR_LIMIT) {
        a->code->endless_in = m->scope->statements;
        m->has_guessed = true;
    }
    return cnum_uninit(out, CNUM_INT_LITERAL);
}

static cnum_status run_activation(activation *a, cnum_value *out) {
    CN_TRY(blame_caller(a, make_locals(a)));
    CN_TRY(bind_all(a));
    CN_TRY(check_guard(a));
    CN_TRY(find_result_type(a));
    const cn_statement *result = &a->code->statements[a->code->bindings + CN_RESULT_INDEX];
    if (a->code->has_body && a->f.untaken == 0) {
        return cn_run_body(&a->f, out, a->code);
    }
    if (a->code->has_body && result->kind == CN_RESULT && !cn_has_type_part(result)) {
        return run_for_type(a, out);
    }
    return cn_make_uninit(&a->f, out, &cn_local(&a->f, result->local)->value, result->span);
}

// An error that is going to be excused is not worth a trace.
static CN_COLD void leave_with_error(activation *a, cnum_status status) {
    cn_machine *m = a->f.caller;
    cn_diagnose(m->scope, status, a->blames_caller ? a->f.call : (cn_span){0, 0});
    if (status == CNUM_ERR_NO_MEMORY || (m->is_tentative && cn_would_excuse(m, status))) {
        cn_blame(m->scope, a->f.call);
    } else if (!a->blames_caller) {
        cn_trace_error(&a->f, a->callee, a->code->parameters);
    }
}

cnum_status cn_invoke(cn_machine *m, cn_slot *callee, bool *is_taken, cn_code *code,
                      bool is_lenient, cn_span span) {
    activation a;
    a.code = code;
    a.callee = callee;
    a.is_lenient = is_lenient;
    a.blames_caller = false;
    cn_machine_open(&a.f, m, code, callee->symbol->space, span);
    cnum_status status = run_activation(&a, &callee->value);
    if (status != CNUM_OK) {
        leave_with_error(&a, status);
    }
    cn_machine_close(&a.f);
    *is_taken = !a.blames_caller;
    return status;
}
