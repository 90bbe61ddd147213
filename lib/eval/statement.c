// Declarations and assignments. Each changes the scope only in its last step, which cannot fail.

#include "eval/machine.h"

// ---- Declarations

cnum_status cn_new_symbol(cn_machine *m, cn_symbol **symbol, cn_symbol_kind kind, uint32_t count) {
    CN_TEXT(name);
    for (uint32_t i = 0; i < count; i++) {
        cn_span part = cn_last_name(&m->nodes[i]);
        if (cn_is_type_word(CN_QUOTE(m->text, part))) {
            return cn_error(m->scope, CNUM_ERR_NAME, part,
                            "`%q` is spelled as a type, and cannot be declared",
                            CN_QUOTE(m->text, part));
        }
        cn_write(&name, ".", i > 0);
        cn_write(&name, CN_QUOTE(m->text, part));
    }
    CN_TRY(name.status);
    *symbol = cn_symbol_new(kind, name.bytes, name.length);
    return *symbol != NULL ? CNUM_OK : CNUM_ERR_NO_MEMORY;
}

static size_t memory_of(const cn_symbol *symbol) {
    bool has_type = symbol->kind == CN_VARIABLE && symbol->type != NULL;
    return cn_symbol_size(symbol->length) + cn_footprint(&symbol->value) +
           (has_type ? symbol->type->footprint : 0);
}

// Checks the namespaces in a symbol's name, and chains new ones behind it if it `makes` them.
static cnum_status prepare_namespaces(cn_machine *m, cn_symbol *symbol, bool makes, cn_span span) {
    uint64_t memory = memory_of(symbol);
    for (const char *dot = symbol->name; (dot = strchr(dot, '.')) != NULL; dot++) {
        size_t length = (size_t)(dot - symbol->name);
        cn_symbol *space = cn_names_find(&m->scope->names, symbol->name, length);
        CN_TRY(cn_spend(m, length > 256 ? length : 0, span));
        if (space != NULL && space->kind != CN_NAMESPACE) {
            return cn_error(m->scope, CNUM_ERR_NAME, span, "`%q` is not a namespace", symbol->name,
                            length);
        }
        if (space == NULL && !makes) {
            cn_error(m->scope, CNUM_ERR_NAME, span, "the namespace `%q` is not declared",
                     symbol->name, length);
            return cn_advise(m->scope, "write `namespace %q;` first", symbol->name, length);
        }
        if (space == NULL && cn_has_room(m->scope, memory += cn_symbol_size(length))) {
            if ((space = cn_symbol_new(CN_NAMESPACE, symbol->name, length)) == NULL) {
                return CNUM_ERR_NO_MEMORY;
            }
            space->older = symbol->older;
            symbol->older = space;
        }
    }
    return cn_has_room(m->scope, memory) ? CNUM_OK : cn_out_of_room(m->scope, span);
}

cnum_status cn_declare(cn_machine *m, cn_symbol **symbol, bool makes_namespaces, cn_span span) {
    cnum_scope *scope = m->scope;
    if (cn_names_find(&scope->names, (*symbol)->name, (*symbol)->length) != NULL) {
        return cn_error(scope, CNUM_ERR_NAME, span, "`%q` is already declared", (*symbol)->name,
                        (size_t)(*symbol)->length);
    }
    CN_TRY(prepare_namespaces(m, *symbol, makes_namespaces, span));
    for (cn_symbol *older; *symbol != NULL; *symbol = older) {
        older = (*symbol)->older;
        scope->memory += memory_of(*symbol);
        cn_names_insert(&scope->names, *symbol);
    }
    return CNUM_OK;
}

// Leaves the value in the symbol, and gives its declared type.
static cnum_status initialize(cn_machine *m, cn_symbol *symbol, cnum_value *type,
                              const cn_statement *statement) {
    bool has_type = statement->type_end > statement->name_end;
    bool has_value = statement->value_end > statement->type_end;
    if (has_type) {
        CN_TRY(cn_run(m, statement->name_end, statement->type_end));
        CN_TRY(cn_need_type(m, cn_top(m, 0)));
        cn_move(type, &cn_top(m, 0)->value);
    }
    if (!has_value) {
        return has_type ? cn_make_uninit(m, &symbol->value, type, statement->span)
                        : cn_error(m->scope, CNUM_ERR_TYPE, statement->span,
                                   "`auto` needs a value to take its type from");
    }
    CN_TRY(cn_run(m, statement->type_end, statement->value_end));
    cn_slot *slot = cn_top(m, 0);
    CN_TRY(cn_need_value(m, slot));
    if (has_type) {
        CN_TRY(cn_coerce(m, &slot->value, type, CN_IMPLICITLY, slot->span));
    } else if (symbol->kind == CN_VARIABLE) {
        CN_TRY(cn_spend(m, cn_visiting_work(&slot->value), slot->span));
        CN_TRY(cn_type_of_value(type, &slot->value));
    }
    cn_move(&symbol->value, &slot->value);
    return CNUM_OK;
}

static cnum_status run_declaration(cn_machine *m, cnum_value *out, const cn_statement *statement) {
    cn_symbol_kind kind = statement->kind == CN_LET   ? CN_CONSTANT
                          : statement->kind == CN_VAR ? CN_VARIABLE
                                                      : CN_NAMESPACE;
    CN_SYMBOL(symbol);
    CN_VALUE(type);
    CN_VALUE(stored);
    CN_TRY(cn_new_symbol(m, &symbol, kind, statement->name_end));
    if (kind == CN_NAMESPACE) { // it has no value, so the statement gives {}
        CN_TRY(cn_struct_start(&stored, false, 0, 0));
    } else {
        CN_TRY(initialize(m, symbol, &type, statement));
        cnum_copy(&stored, &symbol->value);
        cn_pop(m, m->height);
    }
    if (kind == CN_VARIABLE && cn_is_counted(&type)) {
        symbol->type = type.object;
        type = (cnum_value){0};
    }
    CN_TRY(cn_declare(m, &symbol, false, m->nodes[statement->name_end - 1].span));
    cn_move(out, &stored);
    return CNUM_OK;
}

// ---- Assignments

// Finds the variable, and leaves `next` at the first node that names a field of it.
static cnum_status find_variable(cn_machine *m, cn_symbol **variable, uint32_t *next,
                                 uint32_t end) {
    const cn_node *node = &m->nodes[0];
    *variable = cn_names_find(&m->scope->names, CN_QUOTE(m->text, node->span));
    if (*variable == NULL) { // a built-in name, an unknown one, or one for the resolver
        CN_TRY(cn_run(m, 0, 1));
        cn_pop(m, 1);
        *variable = cn_names_find(&m->scope->names, CN_QUOTE(m->text, node->span));
    }
    for (*next = 1; *variable != NULL && (*variable)->kind == CN_NAMESPACE && *next < end;
         ++*next) {
        node = &m->nodes[*next];
        CN_TRY(cn_find_member(m, variable, *variable, node));
    }
    if (*variable != NULL && (*variable)->kind == CN_VARIABLE) {
        return CNUM_OK;
    }
    cnum_status status = cn_error(m->scope, CNUM_ERR_TYPE, node->span,
                                  "`%q` is not a variable, and cannot be assigned to",
                                  CN_QUOTE(m->text, node->span));
    return *variable != NULL && (*variable)->kind == CN_CONSTANT
               ? cn_advise(m->scope, "declare it with `var`")
               : status;
}

// Gives `old` with the field that the nodes lead to replaced by the slot's value, converted.
static cnum_status replace(cn_machine *m, cnum_value *out, const cnum_value *old,
                           const cnum_value *type, const cn_node *path, uint32_t count) {
    cn_slot *slot = cn_top(m, 0);
    if (count == 0) {
        CN_TRY(cn_coerce(m, &slot->value, type, CN_IMPLICITLY, slot->span));
        return cnum_copy(out, &slot->value);
    }
    const cn_field *target = NULL;
    CN_TRY(cn_find_field(m, &target, old, path));
    const cn_struct *record = cn_struct_of(old);
    CN_TRY(cn_spend(m, 2 * record->size, path->span));
    CN_TRY(cn_struct_start_like(out, false, record));
    // A variable's fields are in the order of its type's.
    for (uint32_t i = 0; i < record->count; i++) {
        const cn_field *field = &record->fields[i];
        cnum_value *copy = &cn_struct_of(out)->fields[i].value;
        CN_TRY(field == target
                   ? replace(m, copy, &field->value, cnum_field_value(type, i), path + 1, count - 1)
                   : cnum_copy(copy, &field->value));
    }
    cn_struct_seal(out);
    return CNUM_OK;
}

static cnum_status run_assignment(cn_machine *m, cnum_value *out, const cn_statement *statement) {
    cn_symbol *variable;
    uint32_t next;
    CN_TRY(find_variable(m, &variable, &next, statement->name_end));
    CN_TRY(cn_run(m, statement->type_end, statement->value_end));
    CN_TRY(cn_need_value(m, cn_top(m, 0)));

    cnum_value type = {.type = CNUM_TYPE,
                       .form = CN_FORM_OBJECT | CN_COUNTED,
                       .object = variable->type}; // borrowed
    if (variable->type == NULL) {
        type = (cnum_value){
            .type = CNUM_TYPE, .form = CN_FORM_TYPE, .named_type = variable->value.type};
    }
    // A conversion may call the host, which may assign to this very variable, so hold on to it.
    CN_VALUE(old);
    CN_VALUE(updated);
    cnum_copy(&old, &variable->value);
    CN_TRY(replace(m, &updated, &old, &type, m->nodes + next, statement->name_end - next));
    size_t before = cn_footprint(&variable->value);
    size_t after = cn_footprint(&updated);
    if (after > before + cn_top(m, 0)->held &&
        !cn_has_room(m->scope, after - before - cn_top(m, 0)->held)) {
        return cn_out_of_room(m->scope, statement->span);
    }
    m->scope->memory = m->scope->memory - before + after;
    cn_move(&variable->value, &updated);
    cn_move(out, &cn_top(m, 0)->value);
    return CNUM_OK;
}

cnum_status cn_execute(cn_machine *m, cnum_value *out, const cn_statement *statement) {
    if (statement->kind != CN_EXPRESSION) {
        return (statement->kind == CN_ASSIGNMENT ? run_assignment : run_declaration)(m, out,
                                                                                     statement);
    }
    CN_TRY(cn_run(m, 0, statement->value_end));
    CN_TRY(cn_need_value(m, cn_top(m, 0)));
    cn_move(out, &cn_top(m, 0)->value);
    return CNUM_OK;
}
