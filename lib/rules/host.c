// The operators and conversions of the host's types, and the choice among them.

#include "rules/host.h"

#include "rules/budget.h"
#include "rules/callback.h"

static cnum_status run_conversion(cn_machine *m, cnum_value *value, bool *is_taken,
                                  const cn_overload *conversion, cn_span span) {
    CN_VALUE(result);
    CN_TRY(cn_try_overload(m, &result, is_taken, conversion,
                           &(cn_slot){.value = *value, .span = span}, span));
    cn_move(value, &result);
    return CNUM_OK;
}

// ---- Becoming a built-in value

static const cn_overload *next_implicit(cn_candidates *candidates) {
    const cn_overload *conversion = cn_next_candidate(candidates);
    while (conversion != NULL && conversion->op != CNUM_OP_CONVERT) {
        conversion = cn_next_candidate(candidates);
    }
    return conversion;
}

static cn_candidates conversions_to_built_in(const cn_machine *m, const cnum_value *value) {
    return value->type == CNUM_HOST ? cn_conversions_for(&m->scope->definitions, value, NULL)
                                    : (cn_candidates){.link = 0};
}

cnum_status cn_decay(cn_machine *m, cn_slot *slot, uint32_t kinds) {
    cn_candidates candidates = conversions_to_built_in(m, &slot->value);
    const cn_overload *first = next_implicit(&candidates);
    const cn_overload *chosen = first;
    while (chosen != NULL && !cn_is(cn_described(&chosen->types[1]), kinds)) {
        chosen = next_implicit(&candidates);
    }
    bool is_taken;
    return first == NULL ? CNUM_OK
                         : run_conversion(m, &slot->value, &is_taken,
                                          chosen != NULL ? chosen : first, slot->span);
}

// A conversion for each operand, or NULL, and the types that they then have.
typedef struct {
    const cn_overload *conversions[3];
    cnum_type types[3];
} decay_plan;

typedef struct {
    cnum_op op;
    bool is_carbon;
    const cn_slot *slots;
    decay_plan trial, best;
    int best_merit;
} decay_search;

// 0 if the operation does not take the types, and otherwise more for each conversion to the type of
// a built-in operand.
static int merit_of_trial(const decay_search *s) {
    const cn_operation *operation = &cn_operations[s->op];
    const cnum_type *t = s->trial.types;
    cnum_type types[] = {t[0], t[operation->arity > 1], t[operation->arity - 1]};
    cn_signature signature;
    bool are_objects_alike =
        operation->arity == 2 && types[0] == types[1] && !cn_is(types[0], CN_SCALARS);
    if (!are_objects_alike && !cn_is_pointer_arithmetic(s->op, types[0], types[1]) &&
        cn_match(&signature, s->op, types, s->is_carbon) != CNUM_OK) {
        return 0;
    }
    bool are_matched =
        !cn_keeps_second(operation->shape) || cn_matches_exponent(s->op, types[0], types[1]);
    int merit = 1;
    for (uint32_t i = 0; are_matched && i < operation->arity; i++) {
        for (uint32_t j = 0; j < operation->arity; j++) {
            merit +=
                s->trial.conversions[i] != NULL && s->trial.conversions[j] == NULL && t[i] == t[j];
        }
    }
    return merit;
}

// Tries each conversion of each operand from the `index`th on. The earliest of the best plans wins.
static cnum_status search_decay(cn_machine *m, decay_search *s, uint32_t index) {
    const cn_operation *operation = &cn_operations[s->op];
    if (index == operation->arity) {
        int merit = merit_of_trial(s);
        s->best = merit > s->best_merit ? s->trial : s->best;
        s->best_merit = merit > s->best_merit ? merit : s->best_merit;
        return cn_spend_in_call(m, CN_NODE_WORK, s->slots[0].span);
    }
    const cnum_value *value = &s->slots[index].value;
    cn_candidates candidates = conversions_to_built_in(m, value);
    const cn_overload *conversion = next_implicit(&candidates);
    do {
        const cnum_value *type = conversion != NULL ? &conversion->types[1] : value;
        bool is_type = conversion != NULL || (index == 1 && operation->shape == CN_CONVERSION);
        s->trial.conversions[index] = conversion;
        s->trial.types[index] = is_type ? cn_described(type) : value->type;
        CN_TRY(search_decay(m, s, index + 1));
    } while ((conversion = next_implicit(&candidates)) != NULL);
    return CNUM_OK;
}

cnum_status cn_decay_operands(cn_machine *m, cnum_op op, cnum_policy policy, cn_slot *slots) {
    decay_search s = {
        .op = op, .is_carbon = policy == CN_NO_POLICY, .slots = slots, .best_merit = -1};
    CN_TRY(search_decay(m, &s, 0));
    for (uint32_t i = 0; i < CN_COUNT(s.best.conversions); i++) {
        bool is_taken;
        if (s.best.conversions[i] != NULL) {
            CN_TRY(run_conversion(m, &slots[i].value, &is_taken, s.best.conversions[i],
                                  slots[i].span));
        }
    }
    return CNUM_OK;
}

// ---- Conversions

// Says so if `as` would have done it.
static CN_COLD cnum_status refuse_for_host(cn_machine *m, const cnum_value *value,
                                           const cnum_value *type, cn_span span) {
    cn_candidates candidates = cn_conversions_for(&m->scope->definitions, value, type);
    for (const cn_overload *overload;
         value->type == CNUM_HOST && (overload = cn_next_candidate(&candidates)) != NULL;) {
        if (overload->op == CNUM_OP_AS &&
            cnum_identical(&overload->types[0], cn_host_type_of(value)) &&
            cnum_identical(&overload->types[1], type)) {
            cn_error(m->scope, CNUM_ERR_TYPE, span, "%T converts to %v only with `as`", value,
                     type);
            return cn_advise(m->scope, "write `%o as %v`", CN_QUOTE(m->text, span), type);
        }
    }
    return cn_refuse_conversion(m, value, type, span);
}

// A host value becomes a built-in one, and converts as that does.
static CN_NOINLINE cnum_status convert_decayed(cn_machine *m, cnum_value *value,
                                               const cnum_value *type, cn_strength strength,
                                               cn_span span) {
    cn_slot slots[2] = {{.span = span}, {.value = *type, .span = span}}; // the type is borrowed
    cnum_value *built_in = &slots[0].value;
    cnum_copy(built_in, value);
    cnum_status status =
        cn_described(type) == CNUM_HOST
            ? CNUM_OK
            : cn_decay_operands(m, strength == CN_WITH_AS ? CNUM_OP_AS : CNUM_OP_CONVERT,
                                CN_NO_POLICY, slots);
    if (status == CNUM_OK) {
        status = built_in->type != value->type ? cn_coerce(m, built_in, type, strength, span)
                                               : refuse_for_host(m, value, type, span);
    }
    if (status == CNUM_OK) {
        cn_move(value, built_in);
    }
    cn_release(built_in);
    return status;
}

// The first conversion wins that gives this very type and takes the value.
CN_NOINLINE cnum_status cn_convert_through_host(cn_machine *m, cnum_value *value,
                                                const cnum_value *type, cn_strength strength,
                                                cn_span span) {
    cn_candidates candidates = cn_conversions_for(&m->scope->definitions, value, type);
    const cn_overload *misfit = NULL;
    bool is_taken = false;
    for (const cn_overload *overload; (overload = cn_next_candidate(&candidates)) != NULL;) {
        if ((overload->op == CNUM_OP_CONVERT || strength == CN_WITH_AS) &&
            cnum_identical(&overload->types[1], type)) {
            cnum_status status = run_conversion(m, value, &is_taken, overload, span);
            if (is_taken || !cn_is_refusal(status)) {
                return status;
            }
            misfit = misfit == NULL && status == CNUM_ERR_OUT_OF_RANGE ? overload : misfit;
            cn_forget_error(m->scope);
        }
    }
    return misfit != NULL ? run_conversion(m, value, &is_taken, misfit, span)
                          : convert_decayed(m, value, type, strength, span);
}

// ---- Operators

static cnum_status try_operators(cn_machine *m, bool *is_done, cnum_op op, cn_slot *slots,
                                 cn_span span) {
    cn_candidates candidates =
        cn_operators_for(&m->scope->definitions, op, &slots[0].value,
                         cn_operations[op].arity > 1 ? &slots[1].value : NULL);
    const cn_overload *misfit = NULL;
    CN_VALUE(result);
    for (const cn_overload *overload; (overload = cn_next_candidate(&candidates)) != NULL;) {
        cnum_status status = cn_try_overload(m, &result, is_done, overload, slots, span);
        if (*is_done || !cn_is_refusal(status)) {
            CN_TRY(status);
            cn_move(&slots[0].value, &result);
            return CNUM_OK;
        }
        misfit = misfit == NULL && status == CNUM_ERR_OUT_OF_RANGE ? overload : misfit;
    }
    cn_forget_error(m->scope);
    // The types were right, so the refused value is the news.
    return misfit != NULL ? cn_try_overload(m, &result, is_done, misfit, slots, span) : CNUM_OK;
}

cnum_status cn_operate_on_host_values(cn_machine *m, bool *is_done, cnum_op op, cnum_policy policy,
                                      cn_slot *slots, cn_span span) {
    const cn_operation *operation = &cn_operations[op];
    bool is_operator = policy == CN_NO_POLICY && operation->symbol != NULL;
    CN_TRY(is_operator ? try_operators(m, is_done, op, slots, span) : CNUM_OK);
    CN_TRY(*is_done ? CNUM_OK : cn_decay_operands(m, op, policy, slots));
    const cnum_value *a = &slots[0].value;
    const cnum_value *b = &slots[operation->arity - 1].value;
    if (*is_done || !is_operator || (a->type != CNUM_HOST && b->type != CNUM_HOST)) {
        return CNUM_OK;
    }
    return cn_error(m->scope, CNUM_ERR_TYPE, span,
                    operation->arity == 1 ? "there is no `%s` for %T"
                                          : "there is no `%s` for %T and %T",
                    operation->symbol, a, b);
}
