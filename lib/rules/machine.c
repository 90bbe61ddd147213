// What a slot must be, what it costs in memory, and which errors a branch excuses.

#include "rules/machine.h"

#include "rules/budget.h"

cnum_status cn_hold(cn_machine *m, cn_slot *slot) {
    cnum_scope *scope = m->scope;
    scope->memory -= slot->held;
    slot->held = 0;
    if (!cn_has_room(scope, cn_footprint(&slot->value))) {
        bool is_excused = m->untaken > 0 && cnum_uninit(&slot->value, slot->value.type) == CNUM_OK;
        return is_excused ? CNUM_OK : cn_out_of_room(scope, slot->span);
    }
    slot->held = cn_footprint(&slot->value);
    scope->memory += slot->held;
    return CNUM_OK;
}

cnum_status cn_keep_type(cn_machine *m, uint32_t local, cnum_value *type, cn_span span) {
    if (!cn_has_room(m->scope, cn_footprint(type))) {
        return cn_out_of_room(m->scope, span);
    }
    cn_move(&cn_local(m, local)->value, type);
    return cn_hold(m, cn_local(m, local));
}

cnum_status cn_need_value(cn_machine *m, const cn_slot *slot) {
    if (CN_LIKELY(slot->role == CN_ROLE_VALUE)) {
        return CNUM_OK;
    }
    bool is_namespace = slot->role == CN_ROLE_POLICY ||
                        (slot->role == CN_ROLE_SYMBOL && cn_has_members(slot->symbol));
    bool is_interface = slot->role == CN_ROLE_GENERIC || slot->role == CN_ROLE_INTERFACE;
    return cn_error(m->scope, CNUM_ERR_TYPE, slot->span, "`%q` is %s, not a value",
                    CN_QUOTE(m->text, slot->span),
                    is_namespace   ? "a namespace"
                    : is_interface ? "an interface"
                                   : "a function");
}

cnum_status cn_need_type(cn_machine *m, cn_slot *slot) {
    CN_TRY(cn_need_value(m, slot));
    if (cn_is_empty_struct(&slot->value)) {
        cn_known_type(&slot->value, &slot->value);
        return CNUM_OK;
    }
    if (slot->value.type != CNUM_TYPE) {
        return cn_error(m->scope, CNUM_ERR_TYPE, slot->span,
                        "expected a type, but this is the %T %v", &slot->value, &slot->value);
    }
    if (cn_is_uninit(&slot->value)) {
        return cn_error(m->scope, CNUM_ERR_UNDEFINED, slot->span, "the type `%q` is uninit",
                        CN_QUOTE(m->text, slot->span));
    }
    return CNUM_OK;
}

bool cn_would_excuse(const cn_machine *m, cnum_status status) {
    return m->untaken > 0 && !cn_is_interrupted(m->scope) &&
           (cn_is_programming_error(status) || status == CNUM_ERR_LIMIT ||
            status == CNUM_ERR_UNDEFINED);
}

bool cn_excuses(cn_machine *m, cnum_status status) {
    if (!cn_would_excuse(m, status)) {
        return false;
    }
    cn_forget_error(m->scope);
    m->scope->is_exhausted = false;
    if (m->caller != NULL) { // the function's statement pays for meeting the error
        cn_work *done = &m->scope->work[m->is_tentative];
        *done = (cn_work){done->statement + CN_EXCUSE_WORK, done->program + CN_EXCUSE_WORK};
    }
    return true;
}
