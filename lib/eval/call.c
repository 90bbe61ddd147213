// Calls: of operations, type constructors, interfaces' methods and overloaded functions.

#include "eval/call.h"

#include "eval/invoke.h"
#include "eval/trace.h"
#include "rules/budget.h"
#include "rules/callback.h"
#include "rules/host.h"
#include "rules/operator.h"

static cnum_status need_count(cn_machine *m, const cn_slot *callee, uint32_t wanted, uint32_t count,
                              cn_span span) {
    if (count == wanted) {
        return CNUM_OK;
    }
    return cn_error(m->scope, CNUM_ERR_TYPE, span, "`%q` takes %u argument%s, not %u",
                    CN_QUOTE(m->text, callee->span), (uint64_t)wanted, wanted == 1 ? "" : "s",
                    (uint64_t)count);
}

// Int(N), UInt(N) and Pointer(N).
static CN_NOINLINE cnum_status sized_type(cn_machine *m, cnum_value *out, cnum_kind kind,
                                          cn_slot *argument) {
    CN_TRY(cn_decay(m, argument, CN_INTEGERS));
    uint64_t width = 0;
    cnum_type type;
    cnum_status status = cnum_to_u64(&width, &argument->value);
    if (status == CNUM_ERR_UNDEFINED || status == CNUM_ERR_NO_MEMORY) {
        return status == CNUM_ERR_UNDEFINED ? cnum_uninit(out, CNUM_TYPE) : status;
    }
    if (status == CNUM_ERR_TYPE) {
        return cn_error(m->scope, status, argument->span, "a width is an integer, not %T",
                        &argument->value);
    }
    if (width > CNUM_MAX_WIDTH || cnum_type_make(&type, kind, (uint32_t)width) != CNUM_OK) {
        return cn_error(m->scope, CNUM_ERR_BAD_TYPE, argument->span, "%s has 1 to %u bits, not %v",
                        kind == CNUM_KIND_POINTER ? "a pointer" : "an integer",
                        (uint64_t)(kind == CNUM_KIND_POINTER ? 64 : CNUM_MAX_WIDTH),
                        &argument->value);
    }
    return cnum_from_type(out, type);
}

// IntLiteral(3) and RealLiteral(0.5).
static cnum_status call_literal_type(cn_machine *m, cnum_value *kind, cn_slot *argument) {
    CN_TRY(cn_coerce(m, &argument->value, kind, CN_IMPLICITLY, argument->span));
    return cn_is_uninit(&argument->value) ? cnum_uninit(kind, CNUM_TYPE)
                                          : cn_literal_type_new(kind, &argument->value);
}

static CN_COLD cnum_status no_overload(cn_machine *m, cnum_status status, const cn_slot *callee,
                                       uint32_t count, cn_span span) {
    CN_TEXT(message);
    cn_say(&message, "no overload of `%q` takes ", CN_QUOTE(m->text, callee->span));
    cn_say_arguments(&message, callee + 1, count, true);
    return cn_error_texts(m->scope, status, span, &message, NULL);
}

static uint32_t count_parameters(const cn_overload *overload) {
    return overload->code != NULL ? overload->code->parameters : overload->count;
}

// What trying the overloads has come to.
typedef struct {
    bool is_taken, has_code, has_misfit;
} call_trial;

// Gives the status of the overload that takes the arguments, or else the last one's refusal.
CN_INLINE cnum_status try_overloads(cn_machine *m, call_trial *t, cn_slot *callee, uint32_t count,
                                    bool is_lenient, cn_span span) {
    cnum_status status = CNUM_ERR_TYPE;
    for (const cn_overload *overload = callee->symbol->overloads.first;
         overload != NULL && !t->is_taken && cn_is_refusal(status); overload = overload->next[0]) {
        t->has_code |= overload->code != NULL;
        if (count_parameters(overload) != count) {
            CN_TRY(t->has_code || m->caller != NULL ? cn_spend_on_steps(m, CN_NODE_WORK, span)
                                                    : CNUM_OK);
            continue;
        }
        status = overload->code != NULL
                     ? cn_invoke(m, callee, &t->is_taken, overload->code, is_lenient, span)
                     : cn_try_overload(m, &callee->value, &t->is_taken, overload, callee + 1, span);
        t->has_misfit |= status == CNUM_ERR_OUT_OF_RANGE;
    }
    return status;
}

// A guard on a value is like a programming error: a branch that is not taken may be there to keep
// such a value from the call. So there, the overloads get a second try without those guards.
//
// A refusal among several overloads is `type`. Among the host's alone, it is `out-of-range` if some
// literal was.
static cnum_status call_overloads(cn_machine *m, cn_slot *callee, uint32_t count, cn_span span) {
    const cn_overload *first = callee->symbol->overloads.first;
    bool is_alone = first->next[0] == NULL;
    CN_TRY(is_alone ? need_count(m, callee, count_parameters(first), count, span) : CNUM_OK);
    call_trial t = {false, false, false};
    cnum_status status = CNUM_ERR_TYPE;
    for (int round = 0; round < (t.has_code && m->untaken > 0 ? 2 : 1); round++) {
        status = try_overloads(m, &t, callee, count, round > 0, span);
        if (t.is_taken || !cn_is_refusal(status)) {
            return status;
        }
    }
    return is_alone
               ? status
               : no_overload(m, t.has_misfit && !t.has_code ? CNUM_ERR_OUT_OF_RANGE : CNUM_ERR_TYPE,
                             callee, count, span);
}

static cnum_status operation(cn_machine *m, cn_slot *callee, uint32_t count, cn_span span) {
    CN_TRY(need_count(m, callee, cn_operations[callee->detail].arity, count, span));
    CN_TRY(cn_evaluate(m, callee->detail, callee->policy, callee + 1, span));
    cn_move(&callee->value, &callee[1].value);
    return CNUM_OK;
}

// i32(x) and (i32)(x) are casts in other languages.
static cnum_status advise_on_cast(cn_machine *m, const cn_slot *callee, cn_span span) {
    const cn_slot *argument = callee + 1;
    cnum_legality legality = CNUM_LEGALITY_EXPLICIT;
    if (callee->value.form == CN_FORM_TYPE && cn_is(callee->value.named_type, CN_NUMBERS) &&
        cn_is(argument->value.type, CN_NUMBERS)) {
        CN_TRY(cnum_check_value_conversion(&legality, NULL, callee->value.named_type,
                                           &argument->value));
    }
    cn_blame(m->scope, span);
    return cn_advise(m->scope,
                     legality != CNUM_LEGALITY_REFUSED ? "to convert, write `(%o as %o)`"
                                                       : "to convert, write `Wrap.Convert(%e, %e)`",
                     CN_QUOTE(m->text, argument->span), CN_QUOTE(m->text, callee->span));
}

static CN_COLD cnum_status not_callable(cn_machine *m, const cn_slot *callee, uint32_t count,
                                        cn_span span) {
    cnum_status status = cn_error(m->scope, CNUM_ERR_TYPE, callee->span, "`%q` cannot be called",
                                  CN_QUOTE(m->text, callee->span));
    if (callee->role == CN_ROLE_METHOD) {
        return cn_advise(m->scope, "a method needs its left operand, as in `a.(%q)(b)`",
                         CN_QUOTE(m->text, callee->span));
    }
    bool is_type = callee->role == CN_ROLE_VALUE && callee->value.type == CNUM_TYPE;
    return is_type && count == 1 ? advise_on_cast(m, callee, span) : status;
}

static cnum_status need_values(cn_machine *m, const cn_slot *slots, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        CN_TRY(cn_need_value(m, &slots[i]));
    }
    return CNUM_OK;
}

cnum_status cn_evaluate_call(cn_machine *m, cn_slot *callee, uint32_t count, cn_span span) {
    cn_role role = callee->role;
    bool is_function = role == CN_ROLE_SYMBOL && callee->symbol->kind == CN_FUNCTION;
    bool is_literal_kind = role == CN_ROLE_VALUE && callee->value.form == CN_FORM_TYPE &&
                           cn_is(callee->value.named_type, CN_LITERALS);
    if (!is_function && !is_literal_kind && role != CN_ROLE_OPERATION && role != CN_ROLE_SIZED &&
        role != CN_ROLE_GENERIC) {
        return not_callable(m, callee, count, span);
    }
    CN_TRY(need_values(m, callee + 1, count));
    callee->role = role == CN_ROLE_GENERIC ? CN_ROLE_INTERFACE : CN_ROLE_VALUE;
    if (is_function || role == CN_ROLE_OPERATION) {
        return (is_function ? call_overloads : operation)(m, callee, count, span);
    }
    CN_TRY(need_count(m, callee, 1, count, span));
    if (role == CN_ROLE_GENERIC) {
        cnum_status status = cn_need_type(m, callee + 1);
        return status == CNUM_OK || cn_excuses(m, status)
                   ? cnum_copy(&callee->value, &callee[1].value)
                   : status;
    }
    return is_literal_kind ? call_literal_type(m, &callee->value, callee + 1)
                           : sized_type(m, &callee->value, callee->detail, callee + 1);
}

// a.(AddableWith(U).Add)(b) converts b to U, and is then a + b. With Addable, U is the type of a,
// and the result must have that type too.
cnum_status cn_evaluate_method_call(cn_machine *m, cn_slot *receiver, uint32_t count,
                                    cn_span span) {
    cn_slot *method = receiver + 1;
    CN_TRY(cn_need_value(m, receiver));
    if (method->role != CN_ROLE_METHOD) {
        cn_error(m->scope, CNUM_ERR_TYPE, method->span, "`%q` is not a method of an interface",
                 CN_QUOTE(m->text, method->span));
        return cn_advise(m->scope, "a call looks like `a.(AddableWith(i32).Add)(b)`");
    }
    cnum_op op = method->detail;
    CN_TRY(need_count(m, method, cn_operations[op].arity - 1, count, span));
    if (count == 0) {
        return cn_evaluate(m, op, CN_NO_POLICY, receiver, span);
    }
    cn_slot *argument = method + 1;
    bool is_self = cn_is_auto(&method->value);
    CN_VALUE(type);
    CN_TRY(cn_need_value(m, argument));
    CN_TRY(is_self ? cn_take_type(m, &type, receiver) : cnum_copy(&type, &method->value));
    if (!cn_is_uninit(&type)) { // which it may be in a branch that is not taken
        CN_TRY(cn_coerce(m, &argument->value, &type, CN_IMPLICITLY, argument->span));
    }
    // The operands of an operator are neighbours.
    cn_move(&method->value, &argument->value);
    method->span = argument->span;
    method->role = CN_ROLE_VALUE;
    CN_TRY(cn_evaluate(m, op, CN_NO_POLICY, receiver, span));
    return is_self ? cn_coerce(m, &receiver->value, &type, CN_BUILT_IN_ONLY, span) : CNUM_OK;
}
