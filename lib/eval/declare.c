// Declarations. Each changes the scope only in its last step, which cannot fail.

#include "eval/declare.h"

#include "eval/run.h"
#include "lookup/failures.h"
#include "rules/coerce.h"
#include "syntax/outline.h"

// ---- Names

static cn_span part_of_name(const cn_machine *m, uint32_t index) {
    return cn_last_name(&m->nodes[index]);
}

// How far the parts of a name lead through namespaces that exist.
typedef struct {
    const cn_symbol *space; // the last of those, or NULL
    uint32_t index;         // of the next part
    cn_symbol *symbol;      // what that names, or NULL
} name_path;

static name_path follow_name(cn_machine *m, const cn_statement *statement) {
    for (name_path path = {NULL, statement->first, NULL};; path.index++) {
        path.symbol = cn_names_find(cn_members_of(m->scope, path.space),
                                    CN_QUOTE(m->text, part_of_name(m, path.index)));
        if (path.symbol == NULL || !cn_has_members(path.symbol) ||
            path.index == statement->name_end - 1) {
            return path;
        }
        path.space = path.symbol->kind == CN_PACKAGE ? NULL : path.symbol;
    }
}

cn_symbol *cn_find_function(cn_machine *m, const cn_statement *statement) {
    name_path path = follow_name(m, statement);
    bool is_found = path.symbol != NULL && path.index == statement->name_end - 1;
    return is_found && path.symbol->kind == CN_FUNCTION ? path.symbol : NULL;
}

cnum_status cn_new_symbol(cn_machine *m, cn_symbol **symbol, cn_symbol_kind kind,
                          const cn_statement *statement) {
    for (uint32_t i = statement->first; i < statement->name_end; i++) {
        if (cn_is_type_word(CN_QUOTE(m->text, part_of_name(m, i)))) {
            return cn_refuse_name(m->scope, m->text, part_of_name(m, i));
        }
    }
    *symbol = cn_symbol_new(kind, CN_QUOTE(m->text, part_of_name(m, statement->name_end - 1)));
    return *symbol != NULL ? CNUM_OK : CNUM_ERR_NO_MEMORY;
}

static size_t memory_of(const cn_symbol *symbol) {
    size_t size = cn_symbol_size(symbol->length);
    return cn_has_value(symbol) ? size + cn_footprint(&symbol->value) +
                                      (symbol->type != NULL ? symbol->type->footprint : 0)
                                : size;
}

static void insert_member(cn_names *names, const cn_symbol *space, cn_symbol *symbol) {
    if (!cn_has_value(symbol)) {
        symbol->space = space;
    }
    cn_names_insert(names, symbol);
}

static CN_COLD cnum_status refuse_path(cn_machine *m, name_path path,
                                       const cn_statement *statement) {
    cn_span whole = m->nodes[statement->name_end - 1].span;
    cn_span known = m->nodes[path.index].span;
    if (path.symbol != NULL) {
        return cn_error(m->scope, CNUM_ERR_NAME, whole,
                        known.end == whole.end ? "`%q` is already declared"
                                               : "`%q` is not a namespace",
                        CN_QUOTE(m->text, known));
    }
    cn_error(m->scope, CNUM_ERR_NAME, whole, "the namespace `%q` is not declared",
             CN_QUOTE(m->text, known));
    cn_check_follow_up(m, path.space, part_of_name(m, path.index));
    return cn_advise(m->scope, "put `namespace %e;` before this statement",
                     CN_QUOTE(m->text, known));
}

cnum_status cn_declare(cn_machine *m, cn_symbol **symbol, const cn_statement *statement) {
    name_path path = follow_name(m, statement);
    uint32_t index = statement->name_end - 1;
    if (path.symbol != NULL || (path.index < index && statement->kind != CN_SIGNATURE)) {
        return refuse_path(m, path, statement);
    }
    // Each missing namespace is made around the symbol, from the inside out.
    uint64_t memory = memory_of(*symbol);
    while (index-- > path.index && cn_has_room(m->scope, memory)) {
        cn_symbol *space = cn_symbol_new(CN_NAMESPACE, CN_QUOTE(m->text, part_of_name(m, index)));
        if (space == NULL) {
            return CNUM_ERR_NO_MEMORY;
        }
        insert_member(&space->members, space, *symbol);
        *symbol = space;
        memory += memory_of(space);
    }
    if (!cn_has_room(m->scope, memory)) {
        return cn_out_of_room(m->scope, m->nodes[statement->name_end - 1].span);
    }
    m->scope->memory += memory;
    insert_member(cn_members_of(m->scope, path.space), path.space, *symbol);
    *symbol = NULL;
    return CNUM_OK;
}

// ---- Statements

cnum_status cn_run_initializer(cn_machine *m, cnum_value *type, const cn_statement *statement) {
    bool has_type = cn_has_type_part(statement);
    if (!has_type && !cn_has_value_part(statement)) {
        return cn_error(m->scope, CNUM_ERR_TYPE, statement->span,
                        "`auto` needs a value to take its type from");
    }
    CN_TRY(has_type ? cn_run_type(m, statement) : CNUM_OK);
    if (!cn_has_value_part(statement)) {
        cn_move(type, &cn_top(m, 0)->value);
        return cn_make_uninit(m, &cn_top(m, 0)->value, type, statement->span);
    }
    if (has_type) {
        cn_pop_into(m, type);
    }
    CN_TRY(cn_run_value(m, statement));
    cn_slot *slot = cn_top(m, 0);
    CN_TRY(!has_type && statement->kind == CN_VAR ? cn_take_type(m, type, slot) : CNUM_OK);
    return cn_coerce(m, &slot->value, type, CN_IMPLICITLY, slot->span);
}

cnum_status cn_run_declaration(cn_machine *m, cnum_value *out, const cn_statement *statement) {
    cn_symbol_kind kind = statement->kind == CN_LET                     ? CN_CONSTANT
                          : statement->kind == CN_VAR                   ? CN_VARIABLE
                          : statement->kind == CN_NAMESPACE_DECLARATION ? CN_NAMESPACE
                                                                        : CN_PACKAGE;
    CN_SYMBOL(symbol);
    CN_VALUE(type);
    CN_VALUE(stored);
    CN_TRY(cn_new_symbol(m, &symbol, kind, statement));
    if (cn_has_value(symbol)) {
        CN_TRY(cn_run_initializer(m, &type, statement));
        cn_pop_into(m, &symbol->value);
        cnum_copy(&stored, &symbol->value);
    } else {
        CN_TRY(cn_empty_struct(&stored));
    }
    if (kind == CN_VARIABLE && cn_is_counted(&type)) {
        symbol->type = type.object;
        type = (cnum_value){0};
    }
    CN_TRY(cn_declare(m, &symbol, statement));
    cn_move(out, &stored);
    return CNUM_OK;
}

// If a namespace in the name is missing, that is what later statements will miss.
void cn_remember_failure(cn_machine *m, cn_names *failures, const cn_statement *statement) {
    name_path path = follow_name(m, statement);
    if (path.symbol == NULL) {
        cn_add_failure(failures, path.space, CN_QUOTE(m->text, part_of_name(m, path.index)));
    }
}
