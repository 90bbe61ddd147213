// Runs nodes: literals, structs, and the branches of `and`, `or` and `if`.
//
// Both sides of a branch always run, since even one that is not taken must be checked. What differs
// is `untaken`, which turns programming errors and limits into uninit.

#include "eval/machine.h"
#include "literal/small.h"

cnum_status cn_need_value(cn_machine *m, const cn_slot *slot) {
    if (CN_LIKELY(slot->role == CN_ROLE_VALUE)) {
        return CNUM_OK;
    }
    bool is_namespace = slot->role == CN_ROLE_POLICY ||
                        (slot->role == CN_ROLE_SYMBOL && slot->symbol->kind == CN_NAMESPACE);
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
        return cn_type_of_value(&slot->value, &slot->value);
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

// ---- Literals

static cnum_status run_number(cn_machine *m, cn_slot *slot, const cn_node *node) {
    cnum_status status = node->detail == 0 ? CNUM_OK : cn_spend(m, node->detail, node->span);
    if (status == CNUM_OK &&
        (status = cnum_parse(&slot->value, CN_QUOTE(m->text, node->span), 0)) == CNUM_ERR_LIMIT) {
        status =
            cn_error(m->scope, status, node->span, "`%q` passes the limit of %u bits in a literal",
                     CN_QUOTE(m->text, node->span), (uint64_t)CNUM_MAX_LITERAL_BITS);
    }
    if (status != CNUM_OK && cn_excuses(m, status)) {
        bool is_real =
            memchr(m->text + node->span.start, '.', node->span.end - node->span.start) != NULL;
        return cnum_uninit(&slot->value, is_real ? CNUM_REAL_LITERAL : CNUM_INT_LITERAL);
    }
    return status;
}

static CN_NOINLINE cnum_status run_string(cn_machine *m, cn_slot *slot) {
    CN_TEXT(contents);
    CN_TRY(cn_unquote(&contents, m->scope, m->text, slot->span));
    return cnum_from_string(&slot->value, contents.bytes, contents.length);
}

// The slots are a name and a value for each field.
static cnum_status make_struct(cn_machine *m, cnum_value *record, cn_slot *slots,
                               const cn_node *node) {
    bool is_type = node->kind == CN_NODE_STRUCT_TYPE;
    size_t count = node->detail;
    size_t name_bytes = 0;
    for (size_t i = 0; i < count; i++) {
        CN_TRY(is_type ? cn_need_type(m, &slots[2 * i + 1]) : cn_need_value(m, &slots[2 * i + 1]));
        name_bytes += slots[2 * i].span.end - slots[2 * i].span.start;
    }
    CN_TRY(cn_struct_start(record, is_type, node->detail, name_bytes));
    for (size_t i = 0; i < count; i++) {
        cn_move(cn_struct_add(record, CN_QUOTE(m->text, slots[2 * i].span)),
                &slots[2 * i + 1].value);
    }
    const cn_field *repeated = cn_struct_seal(record);
    if (repeated != NULL) {
        cn_span name = slots[2 * (repeated - cn_struct_of(record)->fields)].span;
        return cn_error(m->scope, CNUM_ERR_NAME, name, "the struct already has a field `%q`",
                        CN_QUOTE(m->text, name));
    }
    return cn_struct_of(record)->depth > CN_MAX_NESTING ? cn_too_deep(m->scope, node->span)
                                                        : CNUM_OK;
}

static CN_NOINLINE cnum_status run_struct_literal(cn_machine *m, const cn_node *node) {
    // This node has pushed a slot, so that there is one even for {}.
    cn_slot *first = cn_top(m, 2 * node->detail);
    CN_VALUE(record);
    cnum_status status = make_struct(m, &record, first, node);
    bool has_unknown_type = status == CNUM_ERR_UNDEFINED && cn_excuses(m, status);
    CN_TRY(has_unknown_type ? cnum_uninit(&record, CNUM_TYPE) : status);
    cn_move(&first->value, &record);
    first->role = CN_ROLE_VALUE;
    cn_pop(m, 2 * node->detail);
    return CNUM_OK;
}

// ---- Branches

static cnum_status need_bool(cn_machine *m, cn_slot *slot, const char *user) {
    CN_TRY(cn_need_value(m, slot));
    CN_TRY(cn_decay(m, slot));
    if (slot->value.type == CNUM_BOOL) {
        return CNUM_OK;
    }
    cnum_status status = cn_error(m->scope, CNUM_ERR_TYPE, slot->span, "`%s` takes a bool, not %T",
                                  user, &slot->value);
    return cn_is(slot->value.type, CN_NUMBERS)
               ? cn_advise(m->scope, "compare it with zero, as in `x != 0`")
               : status;
}

// Whether a condition is known to have this truth. Uninit has neither.
static bool is(const cn_slot *condition, bool truth) {
    return !cn_is_uninit(&condition->value) && cn_word(&condition->value) == truth;
}

// The right operand of `and` is taken when the left is true, and that of `or` when it is false.
static cnum_status run_logical(cn_machine *m, const cn_node *node) {
    bool is_or = node->detail != 0;
    CN_TRY(need_bool(m, cn_top(m, 0), is_or ? "or" : "and"));
    if (node->kind == CN_NODE_SHORT_CIRCUIT) {
        m->untaken += !is(cn_top(m, 0), !is_or);
        return CNUM_OK;
    }
    if (is(cn_top(m, 1), !is_or)) {
        cn_move(&cn_top(m, 1)->value, &cn_top(m, 0)->value);
    } else {
        m->untaken--;
    }
    cn_pop(m, 1);
    return CNUM_OK;
}

static cnum_status run_negation(cn_machine *m, cn_slot *slot) {
    CN_TRY(need_bool(m, slot, "not"));
    if (!cn_is_uninit(&slot->value)) {
        cn_set_bool(&slot->value, is(slot, false));
    }
    return CNUM_OK;
}

// Converts one arm to the other's type, which it also gives.
static cnum_status match_arm(cn_machine *m, cnum_value *type, cn_slot *arm, const cn_slot *other) {
    CN_TRY(cn_spend(m, cn_visiting_work(&other->value), other->span));
    CN_TRY(cn_type_of_value(type, &other->value));
    return cn_coerce(m, &arm->value, type, CN_IMPLICITLY, arm->span);
}

static cnum_status match_arms(cn_machine *m, cnum_value *type, cn_slot *arms) {
    cnum_status status = match_arm(m, type, &arms[1], &arms[0]);
    if (status != CNUM_ERR_TYPE) {
        return status;
    }
    cn_forget_error(m->scope);
    return match_arm(m, type, &arms[0], &arms[1]);
}

static CN_COLD cnum_status mismatched_arms(cn_machine *m, const cn_slot *arms, cn_span span) {
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say(&message, "the arms of `if` differ, and ");
    cn_say_mismatch(&message, &fix, &arms[0].value, &arms[1].value);
    return cn_error_texts(m->scope, CNUM_ERR_TYPE, span, &message, &fix);
}

static CN_NOINLINE cnum_status choose_arm(cn_machine *m, cn_slot *condition, cn_span span) {
    cn_slot *arms = condition + 1;
    CN_TRY(cn_need_value(m, &arms[0]));
    CN_TRY(cn_need_value(m, &arms[1]));
    CN_VALUE(type);
    cnum_status status = match_arms(m, &type, arms);
    if (status == CNUM_ERR_TYPE &&
        (arms[0].value.type == CNUM_HOST || arms[1].value.type == CNUM_HOST)) {
        // As operands do, they become built-in values where they can.
        cn_forget_error(m->scope);
        CN_TRY(cn_decay(m, &arms[0]));
        CN_TRY(cn_decay(m, &arms[1]));
        status = match_arms(m, &type, arms);
    }
    CN_TRY(status == CNUM_ERR_TYPE ? mismatched_arms(m, arms, span) : status);
    if (cn_is_uninit(&condition->value)) {
        CN_TRY(cn_make_uninit(m, &condition->value, &type, span));
    } else {
        cn_move(&condition->value, &arms[is(condition, false)].value);
    }
    cn_pop(m, 2);
    return CNUM_OK;
}

static cnum_status run_conditional(cn_machine *m, const cn_node *node) {
    switch (node->kind) {
    case CN_NODE_THEN:
        CN_TRY(need_bool(m, cn_top(m, 0), "if"));
        m->untaken += !is(cn_top(m, 0), true);
        return CNUM_OK;
    case CN_NODE_ELSE:
        m->untaken -= !is(cn_top(m, 1), true);
        m->untaken += !is(cn_top(m, 1), false);
        return CNUM_OK;
    default: m->untaken -= !is(cn_top(m, 2), false); return choose_arm(m, cn_top(m, 2), node->span);
    }
}

// ---- The loop

// Whether an operator needs neither the budget nor the host: its operands lie inside their values,
// and its result is not much larger.
CN_INLINE bool is_free(cnum_op op, const cn_slot *a, const cn_slot *b) {
    return op != CNUM_OP_AS && op != CNUM_OP_SHL && (a->role | b->role) == CN_ROLE_VALUE &&
           !cn_is_counted(&a->value) && !cn_is_counted(&b->value);
}

CN_INLINE cnum_status operator(cn_machine *m, const cn_node *node) {
    cnum_op op = (cnum_op)node->detail;
    uint32_t arity = cn_operations[op].arity;
    cn_slot *a = cn_top(m, arity - 1);
    const cn_slot *b = cn_top(m, 0);
    int64_t small;
    if (CN_FAST && (a->role | b->role) == CN_ROLE_VALUE &&
        (a->value.form | b->value.form) == CN_FORM_SMALL &&
        cn_small_apply(&small, op, a->value.small, b->value.small)) {
        a->value.small = small;
    } else if (CN_FAST && is_free(op, a, b) &&
               cnum_apply(&a->value, op, m->scope->mode, &a->value, arity == 2 ? &b->value : NULL,
                          NULL) == CNUM_OK) {
        // A failure changes nothing, and is met again below, where it gets its words.
    } else {
        CN_TRY(cn_evaluate(m, op, CN_NO_POLICY, a, node->span));
    }
    cn_pop(m, arity - 1);
    return CNUM_OK;
}

CN_INLINE cnum_status push(cn_machine *m, const cn_node *node) {
    if (CN_UNLIKELY((m->height + 1) * sizeof(cn_slot) > m->slots.capacity)) {
        CN_TRY(cn_buffer_grow(m->scope, &m->slots, node->span));
    }
    m->height++;
    cn_slot *slot = cn_top(m, 0);
    slot->value.type = CNUM_INT_LITERAL;
    slot->value.form = CN_FORM_SMALL;
    slot->value.small = 0;
    slot->span = node->span;
    slot->role = CN_ROLE_VALUE;
    slot->held = 0;
    switch (node->kind) {
    case CN_NODE_SMALL: slot->value.small = node->detail; return CNUM_OK;
    case CN_NODE_NUMBER: return run_number(m, slot, node);
    case CN_NODE_BOOL: return cnum_from_bool(&slot->value, node->detail != 0);
    case CN_NODE_STRING: return run_string(m, slot);
    case CN_NODE_NAME: return cn_evaluate_name(m, slot);
    case CN_NODE_STRUCT:
    case CN_NODE_STRUCT_TYPE: return run_struct_literal(m, node);
    default: slot->role = CN_ROLE_WORD; return CNUM_OK;
    }
}

static cnum_status run_call(cn_machine *m, const cn_node *node) {
    bool is_method = node->kind == CN_NODE_METHOD_CALL;
    cn_slot *first = cn_top(m, node->detail + is_method);
    CN_TRY((is_method ? cn_evaluate_method_call : cn_evaluate_call)(m, first, node->detail,
                                                                    node->span));
    cn_pop(m, node->detail + is_method);
    return CNUM_OK;
}

// Counts the result of a node against the scope's memory.
static cnum_status hold(cn_machine *m, cn_slot *slot) {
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

cnum_status cn_run(cn_machine *m, uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++) {
        const cn_node *node = &m->nodes[i];
        switch (node->kind) {
        case CN_NODE_OPERATOR: CN_TRY(operator(m, node)); break;
        case CN_NODE_MEMBER: CN_TRY(cn_evaluate_member(m, cn_top(m, 0), node)); break;
        case CN_NODE_CALL:
        case CN_NODE_METHOD_CALL: CN_TRY(run_call(m, node)); break;
        case CN_NODE_NOT: CN_TRY(run_negation(m, cn_top(m, 0))); break;
        case CN_NODE_LOGICAL: CN_TRY(run_logical(m, node)); break;
        case CN_NODE_IF: CN_TRY(run_conditional(m, node)); break;
        // These three stand in the middle of an expression, and have no result.
        case CN_NODE_SHORT_CIRCUIT: CN_TRY(run_logical(m, node)); continue;
        case CN_NODE_THEN:
        case CN_NODE_ELSE: CN_TRY(run_conditional(m, node)); continue;
        default: CN_TRY(push(m, node)); break;
        }
        cn_slot *result = cn_top(m, 0);
        result->span = node->span;
        if (CN_UNLIKELY(cn_is_counted(&result->value) || result->held > 0)) {
            CN_TRY(hold(m, result));
        }
    }
    return CNUM_OK;
}
