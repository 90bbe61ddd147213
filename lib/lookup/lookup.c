// What a name means. The first of these wins, after a function's own names, which the parser has
// found:
//
//   a name in the function's namespace, or in one around that
//   a declared name
//   a built-in name of 0.1.0
//   the resolver's answer
//   a later built-in name

#include "lookup/lookup.h"

#include "lookup/builtin.h"
#include "lookup/unknown.h"
#include "rules/budget.h"
#include "rules/callback.h"
#include "syntax/lexer.h"

static CN_NOINLINE cnum_status ask_resolver(cn_machine *m, const cn_symbol *space, cn_span name,
                                            cn_span span) {
    cnum_scope *scope = m->scope;
    CN_TEXT(qualified);
    cn_write_qualified(&qualified, space, CN_QUOTE(m->text, name));
    CN_TRY(qualified.status);
    CN_TRY(cn_spend(m, qualified.length > 256 ? 8 * qualified.length : 0, span));
    CN_TRY(cn_spend_in_call(m, CN_CALLBACK_WORK, span));

    cn_question question = {qualified.bytes, qualified.length, scope->question};
    cn_forget_error(scope);
    scope->question = &question;
    cnum_status status =
        scope->resolver(scope, question.name, question.length, scope->resolver_context);
    scope->question = question.outer;
    return status != CNUM_ERR_NAME || scope->diagnostic.status == status
               ? cn_after_callback(m, status, span)
               : CNUM_OK;
}

// Asks the resolver if the name is missing, and then gives the symbol or NULL.
static cnum_status resolve(cn_machine *m, const cn_symbol **symbol, const cn_symbol *space,
                           cn_span name, cn_span span) {
    if (*symbol == NULL && m->scope->resolver != NULL) {
        CN_TRY(ask_resolver(m, space, name, span));
        *symbol = cn_names_find(cn_members_of(m->scope, space), CN_QUOTE(m->text, name));
    }
    return CNUM_OK;
}

static cnum_status load_symbol(cn_slot *slot, const cn_symbol *symbol) {
    slot->role = cn_has_value(symbol) ? CN_ROLE_VALUE : CN_ROLE_SYMBOL;
    slot->symbol = symbol;
    return cnum_copy(&slot->value, cn_has_value(symbol) ? &symbol->value : &(cnum_value){0});
}

// A name outside of every namespace.
static cnum_status evaluate_global(cn_machine *m, cn_slot *slot, cn_span name, cn_span span) {
    const cn_symbol *symbol = cn_names_find(&m->scope->names, CN_QUOTE(m->text, name));
    if (symbol != NULL) {
        return load_symbol(slot, symbol);
    }
    slot->role = CN_ROLE_VALUE;
    slot->symbol = NULL;
    bool is_built_in = cn_find_built_in(slot, CN_QUOTE(m->text, name));
    CN_TRY(cn_spend_in_call(m, slot->role != CN_ROLE_VALUE ? 10 * CN_NODE_WORK : 0, span));
    if (is_built_in && cn_outranks_resolver(slot, CN_QUOTE(m->text, name))) {
        return CNUM_OK;
    }
    CN_TRY(cn_is_type_word(CN_QUOTE(m->text, name)) ? CNUM_OK
                                                    : resolve(m, &symbol, NULL, name, span));
    return symbol != NULL ? load_symbol(slot, symbol)
           : is_built_in  ? CNUM_OK
                          : cn_unknown_name(m, name);
}

cnum_status cn_evaluate_name(cn_machine *m, cn_slot *slot) {
    for (const cn_symbol *space = m->space; space != NULL; space = space->space) {
        CN_TRY(
            cn_spend_on_steps(m, CN_NODE_WORK + (slot->span.end - slot->span.start), slot->span));
        const cn_symbol *symbol = cn_names_find(&space->members, CN_QUOTE(m->text, slot->span));
        if (symbol != NULL) {
            return load_symbol(slot, symbol);
        }
    }
    return evaluate_global(m, slot, slot->span, slot->span);
}

// ---- Members

cnum_status cn_find_field(cn_machine *m, uint32_t *index, const cnum_value *value,
                          const cn_node *node) {
    cn_span name = cn_last_name(node);
    if (value->type != CNUM_STRUCT) {
        return cn_error(m->scope, CNUM_ERR_TYPE, name, "%T is not a struct, and has no field `%q`",
                        value, CN_QUOTE(m->text, name));
    }
    *index = cn_layout_find(cn_layout_of(value), CN_QUOTE(m->text, name));
    return *index < cn_layout_of(value)->count
               ? CNUM_OK
               : cn_error(m->scope, CNUM_ERR_NAME, name, "%T has no field `%q`", value,
                          CN_QUOTE(m->text, name));
}

static cnum_status evaluate_type_member(cn_machine *m, cn_slot *slot, const cn_node *node) {
    cn_span name = cn_last_name(node);
    CN_TRY(cn_spend_in_call(m, UINT64_C(4) * CN_NODE_WORK, node->span));
    cnum_status status = cn_need_type(m, slot);
    if (status == CNUM_OK && cn_width(cn_described(&slot->value)) > 256) {
        status = cn_spend(m, cn_width(cn_described(&slot->value)) / 16, node->span);
    }
    if (status != CNUM_OK) {
        return cn_excuses(m, status) ? cnum_uninit(&slot->value, CNUM_INT_LITERAL) : status;
    }
    status = cn_type_member(&slot->value, &slot->value, CN_QUOTE(m->text, name));
    return status == CNUM_ERR_NAME ? cn_unknown_member(m, slot, name) : status;
}

static cnum_status evaluate_in_namespace(cn_machine *m, cn_slot *slot, const cn_node *node) {
    cn_span name = cn_last_name(node);
    const cn_symbol *space = slot->symbol;
    if (space->kind == CN_PACKAGE) {
        return evaluate_global(m, slot, name, node->span);
    }
    const cn_symbol *member = cn_names_find(&space->members, CN_QUOTE(m->text, name));
    CN_TRY(resolve(m, &member, space, name, node->span));
    return member != NULL ? load_symbol(slot, member) : cn_unknown_member(m, slot, name);
}

cnum_status cn_evaluate_member(cn_machine *m, cn_slot *slot, const cn_node *node) {
    if (slot->role == CN_ROLE_VALUE && slot->value.type == CNUM_TYPE) {
        return evaluate_type_member(m, slot, node);
    }
    if (slot->role == CN_ROLE_VALUE) {
        uint32_t index = 0;
        CN_TRY(cn_find_field(m, &index, &slot->value, node));
        return cnum_copy(&slot->value, &cn_struct_of(&slot->value)->fields[index]);
    }
    if (slot->role == CN_ROLE_SYMBOL && cn_has_members(slot->symbol)) {
        return evaluate_in_namespace(m, slot, node);
    }
    cn_span name = cn_last_name(node);
    return cn_find_built_in_member(slot, CN_QUOTE(m->text, name))
               ? CNUM_OK
               : cn_unknown_member(m, slot, name);
}
