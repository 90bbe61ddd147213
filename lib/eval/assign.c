// An assignment changes its variable in place, in a last step that cannot fail. So one to a field
// does not copy the struct, and `s = s + "..."` does not copy the string.

#include "eval/assign.h"

#include "eval/run.h"
#include "lookup/lookup.h"
#include "object/string.h"
#include "rules/budget.h"
#include "rules/coerce.h"
#include "rules/operator.h"

typedef struct {
    cn_symbol *symbol; // or NULL for a local
    uint32_t local;
    const cn_node *fields, *fields_end; // the nodes that lead from the variable to what is assigned
    cnum_value type;                    // of that, borrowed from the variable
} assignee;

static cnum_value *variable_of(const cn_machine *m, const assignee *to) {
    return to->symbol != NULL ? &to->symbol->value : &cn_local(m, to->local)->value;
}

static CN_COLD cnum_status refuse_assignment(cn_machine *m, cn_span name, const char *advice) {
    cnum_status status =
        cn_error(m->scope, CNUM_ERR_TYPE, name, "`%q` is not a variable, and cannot be assigned to",
                 CN_QUOTE(m->text, name));
    return advice != NULL ? cn_advise(m->scope, "%s", advice) : status;
}

static cnum_status find_local(cn_machine *m, assignee *to, const cn_node *name) {
    to->local = name->detail;
    to->fields = name + 1;
    if (!cn_local(m, to->local)->detail) {
        return refuse_assignment(m, name->span, "only a name that `var` declares can be");
    }
    to->type = cn_local(m, cn_type_local(to->local))->value;
    return CNUM_OK;
}

static cnum_status find_declared_variable(cn_machine *m, assignee *to, const cn_node *name) {
    cn_slot slot = {.span = name->span};
    cnum_status status = cn_evaluate_name(m, &slot);
    while (status == CNUM_OK && slot.role == CN_ROLE_SYMBOL && cn_has_members(slot.symbol) &&
           name + 1 < to->fields_end) {
        status = cn_evaluate_member(m, &slot, ++name);
    }
    cn_release(&slot.value);
    CN_TRY(status);
    to->symbol = slot.role == CN_ROLE_VALUE ? (cn_symbol *)slot.symbol : NULL;
    to->fields = name + 1;
    if (to->symbol == NULL || to->symbol->kind != CN_VARIABLE) {
        return refuse_assignment(m, name->span,
                                 to->symbol != NULL && m->caller == NULL ? "declare it with `var`"
                                                                         : NULL);
    }
    if (m->caller != NULL) {
        return cn_error(m->scope, CNUM_ERR_TYPE, name->span,
                        "`%q` is declared outside of the function, which may only read it",
                        CN_QUOTE(m->text, name->span));
    }
    if (to->symbol->type != NULL) {
        cn_set_object(&to->type, CNUM_TYPE, to->symbol->type);
    } else {
        cn_set_type(&to->type, to->symbol->value.type);
    }
    return CNUM_OK;
}

static CN_NOINLINE cnum_status find_assignee(cn_machine *m, assignee *to,
                                             const cn_statement *statement) {
    const cn_node *name = &m->nodes[statement->first];
    *to = (assignee){.fields_end = &m->nodes[statement->name_end]};
    CN_TRY((name->kind == CN_NODE_LOCAL ? find_local : find_declared_variable)(m, to, name));
    const cnum_value *value = variable_of(m, to);
    for (const cn_node *node = to->fields; node < to->fields_end; node++) {
        uint32_t index = 0;
        CN_TRY(cn_find_field(m, &index, value, node));
        value = &cn_struct_of(value)->fields[index]; // its fields are in the order of its type's
        to->type = cn_layout_of(&to->type)->fields[index].type;
    }
    return CNUM_OK;
}

// ---- Sums of strings

static bool is_sum(const cn_node *node) {
    return node->kind == CN_NODE_OPERATOR && node->detail == CNUM_OP_ADD;
}

// Where the first operand of a chain of `+` ends. Only it and the chain start as far left as it
// does.
static uint32_t end_of_first_term(const cn_machine *m, const cn_statement *statement) {
    uint32_t end = statement->value_end;
    uint32_t start = m->nodes[statement->type_end].span.start;
    while (m->nodes[end - 1].span.start > start || is_sum(&m->nodes[end - 1])) {
        end--;
    }
    return end;
}

// Adds the tail, which is `depth` below the top, to the slot under it, and takes it off the stack.
static cnum_status join_tail(cn_machine *m, uint32_t depth, cn_span span) {
    CN_TRY(cn_evaluate(m, CNUM_OP_ADD, CN_NO_POLICY, cn_top(m, depth + 1), span));
    cn_slot tail = *cn_top(m, depth);
    *cn_top(m, depth) = *cn_top(m, 0);
    *cn_top(m, 0) = tail;
    cn_pop(m, 1);
    return cn_hold(m, cn_top(m, depth));
}

static bool holds_string(const cn_slot *slot) {
    return slot->role == CN_ROLE_VALUE && cn_is_string(&slot->value);
}

// Runs `a + b + c` as a and `b + c`, for as long as all are strings. `has_tail` says that it left
// two slots.
static CN_NOINLINE cnum_status run_string_sum(cn_machine *m, bool *has_tail,
                                              const cn_statement *statement) {
    uint32_t start = m->nodes[statement->type_end].span.start;
    uint32_t at = end_of_first_term(m, statement);
    CN_TRY(cn_run(m, statement->type_end, at));
    for (uint32_t sum = at; at < statement->value_end && holds_string(cn_top(m, 0)); at = ++sum) {
        while (m->nodes[sum].span.start > start) {
            sum++;
        }
        CN_TRY(cn_run(m, at, sum));
        if (!holds_string(cn_top(m, 0))) {
            CN_TRY(*has_tail ? join_tail(m, 1, m->nodes[sum].span) : CNUM_OK);
            *has_tail = false;
            return cn_run(m, sum, statement->value_end);
        }
        if (*has_tail) {
            CN_TRY(cn_concatenate(m, &cn_top(m, 1)->value, &cn_top(m, 0)->value, 1,
                                  m->nodes[sum].span));
            cn_pop(m, 1);
            CN_TRY(cn_hold(m, cn_top(m, 0)));
        }
        *has_tail = true;
    }
    return cn_run(m, at, statement->value_end);
}

// ---- Storing

static cnum_value *field_named(const cn_machine *m, const cnum_value *value, const cn_node *node) {
    return &cn_struct_of(value)->fields[cn_layout_find(cn_layout_of(value),
                                                       CN_QUOTE(m->text, cn_last_name(node)))];
}

// Copies each struct on the way that another value shares, which changes nothing that can be seen.
static cnum_status find_place(cn_machine *m, cnum_value **place, const assignee *to) {
    *place = variable_of(m, to);
    for (const cn_node *node = to->fields; node < to->fields_end; node++) {
        CN_TRY(cn_spend(m, cn_is_sole_owner((*place)->object) ? 0 : cn_layout_of(*place)->size,
                        node->span));
        CN_TRY(cn_struct_unshare(*place));
        *place = field_named(m, *place, node);
    }
    return CNUM_OK;
}

// The difference wraps if it is negative.
static void count_growth(cn_machine *m, const assignee *to, size_t difference) {
    cnum_value *value = variable_of(m, to);
    for (const cn_node *node = to->fields; node < to->fields_end;
         value = field_named(m, value, node++)) {
        value->object->footprint += difference;
    }
    m->scope->memory = (size_t)(m->scope->memory + difference);
    if (to->symbol == NULL) {
        cn_local(m, to->local)->held += difference;
    }
}

// `out` may still hold the string from the statement before, and is about to lose it.
static cnum_status append_in_place(cn_machine *m, cnum_value *place, const cnum_value *out,
                                   cn_span span) {
    cnum_clear(&cn_top(m, 1)->value);
    CN_TRY(cn_hold(m, cn_top(m, 1)));
    return cn_concatenate(m, place, &cn_top(m, 0)->value,
                          out != NULL && cn_share_object(out, place) ? 2 : 1, span);
}

static cnum_status overwrite(cn_machine *m, cnum_value *place, cn_span span) {
    const cn_slot *slot = cn_top(m, 0);
    size_t freed = cn_footprint(place) + slot->held;
    size_t needed = cn_footprint(&slot->value);
    return needed > freed && !cn_has_room(m->scope, needed - freed)
               ? cn_out_of_room(m->scope, span)
               : cnum_copy(place, &slot->value);
}

static CN_NOINLINE cnum_status store(cn_machine *m, cnum_value *out, const assignee *to,
                                     bool has_tail, cn_span span) {
    cnum_value *place;
    CN_TRY(find_place(m, &place, to));
    size_t before = cn_footprint(place);
    if (has_tail && cn_share_object(&cn_top(m, 1)->value, place)) {
        CN_TRY(append_in_place(m, place, out, span));
    } else {
        CN_TRY(has_tail ? join_tail(m, 0, span) : CNUM_OK);
        CN_TRY(overwrite(m, place, span));
    }
    count_growth(m, to, cn_footprint(place) - before);
    return out != NULL ? cnum_copy(out, place) : CNUM_OK;
}

// The place is found last. The value may call the host, which may assign to this very variable.
cnum_status cn_run_assignment(cn_machine *m, cnum_value *out, const cn_statement *statement) {
    assignee to;
    bool has_tail = false;
    CN_TRY(find_assignee(m, &to, statement));
    CN_TRY(cn_described(&to.type) == CNUM_STRING && m->untaken == 0
               ? run_string_sum(m, &has_tail, statement)
               : cn_run(m, statement->type_end, statement->value_end));
    cn_slot *slot = cn_top(m, 0);
    CN_TRY(cn_need_value(m, slot));
    CN_TRY(cn_coerce(m, &slot->value, &to.type, CN_IMPLICITLY, slot->span));
    return store(m, out, &to, has_tail, statement->span);
}
