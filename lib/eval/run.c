// The loop over nodes, and the nodes that make values: literals, structs and operators.

#include "eval/run.h"

#include "eval/branch.h"
#include "eval/call.h"
#include "literal/small.h"
#include "lookup/lookup.h"
#include "rules/budget.h"
#include "rules/operator.h"
#include "syntax/lexer.h"
#include "text/scan.h"

// ---- Literals

static CN_NOINLINE cnum_status run_number(cn_machine *m, cn_slot *slot, const cn_node *node) {
    uint32_t flags = m->source->spelling;
    CN_TRY(cn_spend_in_call(m, CN_NUMBER_WORK, node->span));
    cnum_status status = node->detail == 0 ? CNUM_OK : cn_spend(m, node->detail, node->span);
    if (status == CNUM_OK && (status = cnum_parse(&slot->value, CN_QUOTE(m->text, node->span),
                                                  flags)) == CNUM_ERR_LIMIT) {
        status =
            cn_error(m->scope, status, node->span, "`%q` passes the limit of %u bits in a literal",
                     CN_QUOTE(m->text, node->span), (uint64_t)CNUM_MAX_LITERAL_BITS);
    }
    if (status != CNUM_OK && cn_excuses(m, status)) {
        cn_spelling number;
        cn_scan_number(&number, CN_QUOTE(m->text, node->span), flags);
        return cnum_uninit(&slot->value, number.is_real ? CNUM_REAL_LITERAL : CNUM_INT_LITERAL);
    }
    return status;
}

static CN_NOINLINE cnum_status run_string(cn_machine *m, cn_slot *slot) {
    CN_TEXT(contents);
    CN_TRY(cn_unquote(&contents, m->scope, m->text, slot->span));
    return cnum_from_string(&slot->value, contents.bytes, contents.length);
}

// The slots are a name and a value for each field. Gives the type that they spell or have.
static cnum_status make_layout(cn_machine *m, cnum_value *type, cn_slot *slots,
                               const cn_node *node) {
    bool is_type = node->kind == CN_NODE_STRUCT_TYPE;
    size_t count = node->detail;
    size_t name_bytes = 0;
    for (size_t i = 0; i < count; i++) {
        CN_TRY(is_type ? cn_need_type(m, &slots[2 * i + 1]) : cn_need_value(m, &slots[2 * i + 1]));
        name_bytes += slots[2 * i].span.end - slots[2 * i].span.start;
    }
    CN_TRY(cn_layout_start(type, node->detail, name_bytes));
    for (size_t i = 0; i < count; i++) {
        cnum_value *field = cn_layout_add(type, CN_QUOTE(m->text, slots[2 * i].span));
        if (is_type) {
            cn_move(field, &slots[2 * i + 1].value);
        } else {
            cn_known_type(field, &slots[2 * i + 1].value);
        }
    }
    const cn_field *repeated = cn_layout_seal(type);
    if (repeated != NULL) {
        cn_span name = slots[2 * (repeated - cn_layout_of(type)->fields)].span;
        return cn_error(m->scope, CNUM_ERR_NAME, name, "the struct already has a field `%q`",
                        CN_QUOTE(m->text, name));
    }
    return cn_layout_of(type)->depth > CN_MAX_NESTING ? cn_too_deep(m->scope, node->span) : CNUM_OK;
}

static cnum_status make_struct(cn_machine *m, cnum_value *record, cn_slot *slots,
                               const cn_node *node) {
    CN_TRY(cn_spend_in_call(m, (node->detail + (uint64_t)1) * 4 * CN_NODE_WORK, node->span));
    CN_TRY(make_layout(m, record, slots, node));
    if (node->kind == CN_NODE_STRUCT) {
        CN_TRY(cn_struct_start(record, record));
        for (size_t i = 0; i < node->detail; i++) {
            cn_move(&cn_struct_of(record)->fields[i], &slots[2 * i + 1].value);
        }
        cn_struct_seal(record);
    }
    return CNUM_OK;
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

// ---- The loop

// Whether an operator needs neither the budget, the host, the environment nor a warning: its
// operands lie inside their values, its result is not much larger, and neither is written as -0.0.
CN_INLINE bool is_free(const cn_machine *m, cnum_op op, const cn_slot *a, const cn_slot *b) {
    if (op == CNUM_OP_AS || op == CNUM_OP_SHL || (a->role | b->role) != CN_ROLE_VALUE ||
        m->scope->env != 0) {
        return false;
    }
    if (a->value.form <= CN_FORM_F128 && b->value.form <= CN_FORM_F128) {
        return true;
    }
    return m->caller == NULL && !cn_is_counted(&a->value) && !cn_is_counted(&b->value) &&
           (cn_alike(&a->value, &b->value) ||
            (m->text[a->span.start] != '-' && m->text[b->span.start] != '-'));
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
    } else if (CN_FAST && is_free(m, op, a, b) &&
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
    CN_TRY(cn_buffer_reserve(m->scope, &m->slots, (m->height + (uint64_t)1) * sizeof(cn_slot),
                             node->span));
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
    case CN_NODE_LOCAL: return cnum_copy(&slot->value, &cn_local(m, node->detail)->value);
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

// Whether the node's result is counted already, under a name. Calls would count it again at each
// level.
CN_INLINE bool is_borrowed(const cn_machine *m, const cn_node *node) {
    return m->caller != NULL && (node->kind == CN_NODE_LOCAL || node->kind == CN_NODE_NAME);
}

cnum_status cn_run(cn_machine *m, uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++) {
        const cn_node *node = &m->nodes[i];
        switch (node->kind) {
        case CN_NODE_OPERATOR: CN_TRY(operator(m, node)); break;
        case CN_NODE_MEMBER: CN_TRY(cn_evaluate_member(m, cn_top(m, 0), node)); break;
        case CN_NODE_CALL:
        case CN_NODE_METHOD_CALL: CN_TRY(run_call(m, node)); break;
        case CN_NODE_NOT: CN_TRY(cn_run_negation(m, cn_top(m, 0))); break;
        case CN_NODE_LOGICAL: CN_TRY(cn_run_logical(m, node)); break;
        case CN_NODE_IF: CN_TRY(cn_run_conditional(m, node)); break;
        // These stand in the middle of an expression, and have no result.
        case CN_NODE_BINDING: i += node->detail; continue;
        case CN_NODE_SHORT_CIRCUIT: CN_TRY(cn_run_logical(m, node)); continue;
        case CN_NODE_THEN:
        case CN_NODE_ELSE: CN_TRY(cn_run_conditional(m, node)); continue;
        default: CN_TRY(push(m, node)); break;
        }
        cn_slot *result = cn_top(m, 0);
        result->span = node->span;
        if (CN_UNLIKELY(result->held > 0 ||
                        (cn_is_counted(&result->value) && !is_borrowed(m, node)))) {
            CN_TRY(cn_hold(m, result));
        }
    }
    // The caller may be about to change the scope.
    return CN_UNLIKELY(cn_is_interrupted(m->scope)) && end > first
               ? cn_spend(m, 1, m->nodes[end - 1].span)
               : CNUM_OK;
}
