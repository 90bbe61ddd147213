// A `fn` adds an overload, unless it has the signature of an earlier one that lacks a body.

#include "program/function.h"

#include "eval/declare.h"
#include "eval/invoke.h"
#include "eval/run.h"
#include "rules/coerce.h"

cnum_status cn_declare_overload(cn_machine *m, cn_overload **overload,
                                const cn_statement *statement) {
    cn_symbol *function = cn_find_function(m, statement);
    if (function == NULL) {
        CN_SYMBOL(symbol);
        CN_TRY(cn_new_symbol(m, &symbol, CN_FUNCTION, statement));
        function = symbol;
        CN_TRY(cn_declare(m, &symbol, statement));
    }
    cn_add_overload(&m->scope->definitions, &function->overloads, overload);
    return CNUM_OK;
}

// ---- Comparing signatures

// A statement of a signature. Its name does not count, since a use of that is a local's number.
typedef struct {
    cn_code *code;
    const cn_statement *statement;
} signature_part;

static bool is_same_node(const cn_code *a_code, const cn_node *a, const cn_code *b_code,
                         const cn_node *b) {
    bool is_spelled = a->kind == CN_NODE_NUMBER || a->kind == CN_NODE_STRING ||
                      a->kind == CN_NODE_NAME || a->kind == CN_NODE_MEMBER ||
                      a->kind == CN_NODE_FIELD;
    cn_span x = cn_last_name(a);
    cn_span y = cn_last_name(b);
    return a->kind == b->kind && (a->kind == CN_NODE_NAME || a->detail == b->detail) &&
           (!is_spelled ||
            (x.end - x.start == y.end - y.start &&
             memcmp(b_code->source.text + y.start, CN_QUOTE(a_code->source.text, x)) == 0));
}

static bool is_written_alike(signature_part a, signature_part b) {
    uint32_t count = a.statement->value_end - a.statement->name_end;
    bool is_alike = count == b.statement->value_end - b.statement->name_end;
    for (uint32_t i = 0; is_alike && i < count; i++) {
        const cn_node *node = &a.code->nodes[a.statement->name_end + i];
        is_alike = is_same_node(a.code, node, b.code, &b.code->nodes[b.statement->name_end + i]);
        i += is_alike && node->kind == CN_NODE_BINDING ? node->detail : 0; // that is another part
    }
    return is_alike;
}

// Gives the part's type if that needs no argument, and is right. Otherwise it leaves `auto`.
static cnum_status find_fixed_type(cn_machine *m, cnum_value *type, signature_part part,
                                   const cn_symbol *function, cn_span span) {
    const cn_statement *statement = part.statement;
    bool is_fixed = cn_has_type_part(statement) && m->scope->nesting < CN_MAX_NESTING;
    for (uint32_t i = statement->name_end; i < statement->type_end; i++) {
        is_fixed &= part.code->nodes[i].kind != CN_NODE_LOCAL;
    }
    CN_TRY(cn_spend(
        m, CN_CALL_WORK + (statement->type_end - statement->name_end) * (uint64_t)CN_NODE_WORK,
        span));
    if (!is_fixed) {
        return CNUM_OK;
    }
    cn_machine f;
    cn_machine_open(&f, m, part.code, function->space, span);
    cnum_status status = cn_run_type(&f, statement);
    if (status == CNUM_OK) {
        cn_pop_into(&f, type);
    }
    cn_machine_close(&f);
    cn_blame(m->scope, span);
    return status == CNUM_OK || status == CNUM_ERR_NO_MEMORY || status == CNUM_ERR_LIMIT
               ? status
               : cn_spend(m, CN_REFUSAL_WORK, span);
}

// Types that are written differently may still be one, as i32 and Int(32) are. That is worth
// finding out only to give a function its body.
static cnum_status compare_parts(cn_machine *m, bool *are_same, cn_code *old, cn_code *new,
                                 uint32_t index, const cn_symbol *function, cn_span span) {
    signature_part a = {old, &old->statements[index]};
    signature_part b = {new, &new->statements[index]};
    CN_TRY(cn_spend(m, CN_NODE_WORK + (b.statement->span.end - b.statement->span.start), span));
    *are_same = a.statement->kind == b.statement->kind && is_written_alike(a, b);
    if (*are_same || a.statement->kind != b.statement->kind || old->has_body || !new->has_body) {
        return CNUM_OK;
    }
    CN_VALUE(old_type);
    CN_VALUE(new_type);
    CN_TRY(find_fixed_type(m, &old_type, a, function, span));
    CN_TRY(find_fixed_type(m, &new_type, b, function, span));
    return cn_is_auto(&old_type) ? CNUM_OK
                                 : cn_compare_types(m, are_same, &old_type, &new_type, span);
}

// What the earlier overloads are to a new one.
typedef struct {
    cn_overload *twin; // the first with its signature, or NULL
    bool is_hidden;    // whether one has its parameters, and its guard or none
} kinship;

static cnum_status compare_signatures(cn_machine *m, kinship *kin, cn_overload *overload,
                                      cn_code *new, const cn_symbol *function, cn_span span) {
    cn_code *old = overload->code;
    uint32_t count = old->bindings;
    bool are_same = count == new->bindings;
    CN_TRY(cn_spend(m, CN_NODE_WORK, span));
    for (uint32_t i = 0; are_same && i < count; i++) {
        CN_TRY(compare_parts(m, &are_same, old, new, i, function, span));
    }
    kin->is_hidden |= are_same && !cn_has_value_part(&old->statements[count + CN_GUARD_INDEX]);
    CN_TRY(are_same ? compare_parts(m, &are_same, old, new, count + CN_GUARD_INDEX, function, span)
                    : CNUM_OK);
    kin->is_hidden |= are_same;
    CN_TRY(are_same ? compare_parts(m, &are_same, old, new, count + CN_RESULT_INDEX, function, span)
                    : CNUM_OK);
    kin->twin = are_same ? overload : NULL;
    return CNUM_OK;
}

static cnum_status find_kin(cn_machine *m, kinship *kin, const cn_statement *statement,
                            cn_code *code) {
    const cn_symbol *function = cn_find_function(m, statement);
    cn_span name = m->nodes[statement->name_end - 1].span;
    for (cn_overload *overload = function != NULL ? function->overloads.first : NULL;
         overload != NULL && kin->twin == NULL; overload = overload->next[0]) {
        CN_TRY(overload->code != NULL ? compare_signatures(m, kin, overload, code, function, name)
                                      : CNUM_OK);
    }
    return CNUM_OK;
}

// ---- The declaration

static cnum_status add_function(cn_machine *m, const cn_statement *statement, cn_code *code,
                                bool is_hidden) {
    CN_OVERLOAD(overload);
    if ((overload = cn_overload_new(0)) == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    cn_overload *added = overload;
    CN_TRY(cn_declare_overload(m, &overload, statement));
    added->code = code;
    if (is_hidden) {
        cn_span name = m->nodes[statement->name_end - 1].span;
        cn_warn(m->scope, m->source, name, "hidden-overload",
                "an earlier `%q` takes the same arguments, so this one is never called",
                "give this one another name", CN_QUOTE(m->text, name));
    }
    return CNUM_OK;
}

cnum_status cn_run_function_declaration(cn_machine *m, cnum_value *out,
                                        const cn_statement *statement, cn_code **code) {
    CN_VALUE(nothing);
    kinship kin = {NULL, false};
    CN_TRY(cn_empty_struct(&nothing));
    CN_TRY(find_kin(m, &kin, statement, *code));
    if (kin.twin == NULL || (*code)->has_body) { // or else it says nothing new
        if (kin.twin != NULL && !kin.twin->code->has_body) {
            kin.twin->declaration = kin.twin->code;
            kin.twin->code = *code;
        } else {
            CN_TRY(add_function(m, statement, *code, kin.is_hidden));
        }
        m->scope->memory += (*code)->size + sizeof(cn_overload);
        *code = NULL;
    }
    cn_move(out, &nothing);
    return CNUM_OK;
}
