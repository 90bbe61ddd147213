// What names mean: declared ones, built-in ones, and the members of each.
//
// A declared name hides a built-in one, so that a built-in added later breaks no program. For the
// same reason, the host's resolver is asked before any built-in that 0.1.0 lacked.

#include "eval/machine.h"

static const char *const policy_names[] = {
    [CNUM_POLICY_WRAP] = "Wrap",         [CNUM_POLICY_CHECKED] = "Checked",
    [CNUM_POLICY_TRAP] = "Trap",         [CNUM_POLICY_UNCHECKED] = "Unchecked",
    [CNUM_POLICY_SATURATE] = "Saturate",
};

static bool is_named(const char *name, size_t length, const char *known) {
    return known != NULL && known[0] == name[0] && cn_spells(name, length, known);
}

// i7 counts too: it is spelled as a type, and is a bad one.
static bool is_sized_word(const char *word, size_t length) {
    size_t digits = 1;
    while (digits < length && cn_is_digit(word[digits])) {
        digits++;
    }
    return length > 1 && digits == length && (*word == 'i' || *word == 'u' || *word == 'f');
}

bool cn_is_type_word(const char *word, size_t length) {
    return (is_sized_word(word, length) && word[1] != '0') || cn_spells(word, length, "bool") ||
           cn_spells(word, length, "type");
}

static CN_COLD cnum_status bad_type(cn_machine *m, cn_span span) {
    const char *word = m->text + span.start;
    cn_span width = {span.start + 1, span.end};
    cn_error(m->scope, CNUM_ERR_BAD_TYPE, span, "there is no type `%q`", CN_QUOTE(m->text, span));
    if (word[1] == '0' && width.end - width.start > 1) {
        return cn_advise(m->scope, "a width has no leading zero");
    }
    if (*word == 'f') {
        return cn_advise(m->scope,
                         "a float has 16, 32, 64 or 80 bits, or a multiple of 32 from 128 to 512; "
                         "the small formats have names such as `bf16` and `f8e4m3fn`");
    }
    CN_VALUE(bits);
    if (cnum_parse_as(&bits, CNUM_U32, CN_QUOTE(m->text, width), 0) != CNUM_OK ||
        cn_word(&bits) - 1 >= CNUM_MAX_WIDTH) {
        return cn_advise(m->scope, "an integer has 1 to %u bits", (uint64_t)CNUM_MAX_WIDTH);
    }
    return cn_advise(m->scope, "this spelling needs a multiple of 8 bits, so write `%sInt(%v)`",
                     *word == 'u' ? "U" : "", &bits);
}

// An operation that is no operator, or an operator's interface.
static bool find_operation(cn_slot *slot, const char *name, size_t length) {
    bool ends_in_with = length > 4 && memcmp(name + length - 4, "With", 4) == 0;
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        const cn_operation *operation = &cn_operations[op];
        if (operation->symbol == NULL && op != CNUM_OP_CONVERT &&
            is_named(name, length, operation->title)) {
            slot->role = CN_ROLE_OPERATION;
        } else if (is_named(name, length, operation->interface)) {
            slot->role = CN_ROLE_INTERFACE;
        } else if (ends_in_with && operation->arity == 2 &&
                   is_named(name, length - 4, operation->interface)) {
            slot->role = CN_ROLE_GENERIC;
        } else {
            continue;
        }
        slot->detail = op;
        slot->policy = CN_NO_POLICY;
        return true;
    }
    return false;
}

static bool find_built_in(cn_slot *slot, const char *name, size_t length) {
    cnum_type type;
    if (cnum_type_parse(&type, name, length) == CNUM_OK) {
        cn_set_type(&slot->value, type);
        return true;
    }
    if (is_named(name, length, "Int") || is_named(name, length, "UInt") ||
        is_named(name, length, "Pointer")) {
        slot->role = CN_ROLE_SIZED;
        slot->detail = *name == 'I'   ? CNUM_KIND_INT
                       : *name == 'U' ? CNUM_KIND_UINT
                                      : CNUM_KIND_POINTER;
        return true;
    }
    for (cnum_policy policy = 0; policy < (cnum_policy)CN_COUNT(policy_names); policy++) {
        if (is_named(name, length, policy_names[policy])) {
            slot->role = CN_ROLE_POLICY;
            slot->policy = policy;
            return true;
        }
    }
    return find_operation(slot, name, length);
}

static bool outranks_resolver(const cn_slot *built_in) {
    return built_in->role == CN_ROLE_OPERATION
               ? built_in->detail <= CNUM_OP_MAX_NUMBER
               : built_in->value.form != CN_FORM_TYPE ||
                     !cn_is_small_format(built_in->value.named_type);
}

// The declared symbol, after asking the resolver if need be, or NULL.
static cnum_status resolve(cn_machine *m, cn_symbol **symbol, const char *name, size_t length,
                           cn_span span) {
    cnum_scope *scope = m->scope;
    *symbol = cn_names_find(&scope->names, name, length);
    if (*symbol != NULL || scope->resolver == NULL) {
        return CNUM_OK;
    }
    cn_forget_error(scope);
    cnum_status status = scope->resolver(scope, name, length, scope->resolver_context);
    if (status != CNUM_ERR_NAME || scope->diagnostic.status == status) {
        CN_TRY(cn_after_callback(m, status, span));
    }
    *symbol = cn_names_find(&scope->names, name, length);
    return CNUM_OK;
}

static cnum_status load_symbol(cn_slot *slot, const cn_symbol *symbol) {
    slot->role = symbol->kind == CN_NAMESPACE || symbol->kind == CN_FUNCTION ? CN_ROLE_SYMBOL
                                                                             : CN_ROLE_VALUE;
    slot->symbol = symbol;
    return cnum_copy(&slot->value, &symbol->value);
}

// The operation that has this title, or this name in the C API; or NULL.
static const cn_operation *operation_like(const char *name, size_t length) {
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        const cn_operation *operation = &cn_operations[op];
        if (operation->title != NULL &&
            (is_named(name, length, operation->name) || is_named(name, length, operation->title))) {
            return operation;
        }
    }
    return NULL;
}

static CN_COLD cnum_status unknown_name(cn_machine *m, cn_span span) {
    const char *name = m->text + span.start;
    size_t length = span.end - span.start;
    cnum_status status =
        cn_error(m->scope, CNUM_ERR_NAME, span, "`%q` is not declared", name, length);
    const cn_operation *meant = operation_like(name, length);
    if (meant == NULL) {
        return status;
    }
    bool needs_policy = meant->symbol != NULL || meant == &cn_operations[CNUM_OP_CONVERT];
    return cn_advise(m->scope, "did you mean `%s%s`?", needs_policy ? "Wrap." : "", meant->title);
}

cnum_status cn_evaluate_name(cn_machine *m, cn_slot *slot) {
    const char *name = m->text + slot->span.start;
    size_t length = slot->span.end - slot->span.start;
    cn_symbol *symbol = cn_names_find(&m->scope->names, name, length);
    bool is_built_in = symbol == NULL && find_built_in(slot, name, length);
    if (is_built_in && outranks_resolver(slot)) {
        return CNUM_OK;
    }
    if (symbol == NULL && !cn_is_type_word(name, length)) {
        CN_TRY(resolve(m, &symbol, name, length, slot->span));
    }
    if (symbol == NULL && !is_built_in) {
        return is_sized_word(name, length) ? bad_type(m, slot->span) : unknown_name(m, slot->span);
    }
    return symbol != NULL ? load_symbol(slot, symbol) : CNUM_OK;
}

// ---- Members

static CN_COLD cnum_status no_member(cn_machine *m, const char *owner, size_t length,
                                     const cn_node *node) {
    cn_span name = cn_last_name(node);
    return cn_error(m->scope, CNUM_ERR_NAME, name, "`%q` has no member `%q`", owner, length,
                    CN_QUOTE(m->text, name));
}

cnum_status cn_find_member(cn_machine *m, cn_symbol **member, const cn_symbol *space,
                           const cn_node *node) {
    size_t own_length = node->span.end - node->detail;
    size_t length = space->length + 1 + own_length;
    // The name is on the heap, since the resolver may come back here many levels deep.
    char *name = cn_allocate(length);
    if (name == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    memcpy(name, space->name, space->length);
    name[space->length] = '.';
    memcpy(name + space->length + 1, m->text + node->detail, own_length);
    cnum_status status = resolve(m, member, name, length, node->span);
    cn_free(name);
    return status != CNUM_OK || *member != NULL ? status
                                                : no_member(m, space->name, space->length, node);
}

cnum_status cn_find_field(cn_machine *m, const cn_field **field, const cnum_value *value,
                          const cn_node *node) {
    cn_span name = cn_last_name(node);
    if (value->type != CNUM_STRUCT) {
        return cn_error(m->scope, CNUM_ERR_TYPE, name, "%T is not a struct, and has no field `%q`",
                        value, CN_QUOTE(m->text, name));
    }
    *field = cn_struct_find(cn_struct_of(value), CN_QUOTE(m->text, name));
    return *field != NULL ? CNUM_OK
                          : cn_error(m->scope, CNUM_ERR_NAME, name, "%T has no field `%q`", value,
                                     CN_QUOTE(m->text, name));
}

static bool has_policy(const cn_operation *operation, cnum_policy policy) {
    return policy == CNUM_POLICY_SATURATE ? operation->saturates : operation->has_policies;
}

static CN_COLD cnum_status advise_on_policy(cn_machine *m, cnum_policy policy,
                                            const cn_operation *meant) {
    if (has_policy(meant, policy)) {
        return cn_advise(m->scope, "did you mean `%s.%s`?", policy_names[policy], meant->title);
    }
    return cn_advise(m->scope,
                     meant->has_policies ? "`%s` does not saturate, so use another policy"
                                         : "call `%s` without a policy",
                     meant->title);
}

static bool find_policy_member(cn_slot *slot, const char *name, size_t length) {
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        const cn_operation *operation = &cn_operations[op];
        if (has_policy(operation, slot->policy) && is_named(name, length, operation->title)) {
            slot->role = CN_ROLE_OPERATION;
            slot->detail = op;
            return true;
        }
    }
    return false;
}

cnum_status cn_evaluate_member(cn_machine *m, cn_slot *slot, const cn_node *node) {
    cn_span name = cn_last_name(node);
    if (slot->role == CN_ROLE_VALUE) {
        const cn_field *field = NULL;
        CN_TRY(cn_find_field(m, &field, &slot->value, node));
        return cnum_copy(&slot->value, &field->value);
    }
    if (slot->role == CN_ROLE_SYMBOL && slot->symbol->kind == CN_NAMESPACE) {
        cn_symbol *member;
        CN_TRY(cn_find_member(m, &member, slot->symbol, node));
        return load_symbol(slot, member);
    }
    if (slot->role == CN_ROLE_INTERFACE &&
        cn_spells(CN_QUOTE(m->text, name), cn_operations[slot->detail].method)) {
        slot->role = CN_ROLE_METHOD;
        return CNUM_OK;
    }
    if (slot->role == CN_ROLE_POLICY && find_policy_member(slot, CN_QUOTE(m->text, name))) {
        return CNUM_OK;
    }
    cnum_status status = no_member(m, CN_QUOTE(m->text, slot->span), node);
    const cn_operation *meant = operation_like(CN_QUOTE(m->text, name));
    if (slot->role == CN_ROLE_POLICY && meant != NULL) {
        return advise_on_policy(m, slot->policy, meant);
    }
    if (slot->role == CN_ROLE_INTERFACE) {
        return cn_advise(m->scope, "its method is `%s`", cn_operations[slot->detail].method);
    }
    return slot->role == CN_ROLE_GENERIC
               ? cn_advise(m->scope, "give it the right operand's type first, as in `%q(i32)`",
                           CN_QUOTE(m->text, slot->span))
               : status;
}
