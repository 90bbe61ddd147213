// What a prompt asks: whether a statement is unfinished, and which names there are.

#include "eval/run.h"
#include "lookup/builtin.h"
#include "program/program.h"

bool cnum_is_unfinished(cnum_scope *scope, const char *text, size_t len) {
    cnum_program program;
    cn_program_start(&program, scope, text, len);
    uint32_t warning_count = scope->warning_count;
    bool is_unfinished = false;
    while (!is_unfinished && !program.has_ended && program.offset < program.source.len) {
        cn_frame frame;
        cn_statement statement;
        if (cn_frame_open(&frame, &program) == CNUM_OK) {
            program.offset = cn_parse_statement(&frame.parser, &statement) == CNUM_OK
                                 ? frame.parser.token.span.end
                                 : cn_recover(&program.source, program.offset, &is_unfinished);
        }
        is_unfinished |= frame.parser.has_run_out;
        cn_frame_close(&frame, &program, CNUM_OK);
    }
    cn_forget_error(scope);
    scope->warning_count = warning_count;
    return is_unfinished;
}

typedef struct {
    cnum_name_visitor visit;
    void *context;
} name_listener;

// With NULL, those that need no namespace.
static void list_namespace(cnum_scope *scope, const cn_symbol *space,
                           const name_listener *listener) {
    for (const cn_symbol *symbol = cn_members_of(scope, space)->newest; symbol != NULL;
         symbol = symbol->older) {
        listener->visit(symbol->name, listener->context);
    }
    if (space == NULL) {
        cn_list_built_ins(listener->visit, listener->context);
    }
}

static cnum_status list_members(cn_machine *m, const cn_statement *statement, const void *request) {
    const name_listener *listener = request;
    CN_TRY(cn_run(m, statement->first, statement->name_end));
    const cn_slot *owner = m->height > 0 ? cn_top(m, 0) : NULL;
    if (owner == NULL || (owner->role == CN_ROLE_SYMBOL && cn_has_members(owner->symbol))) {
        list_namespace(m->scope,
                       owner == NULL || owner->symbol->kind == CN_PACKAGE ? NULL : owner->symbol,
                       listener);
        return CNUM_OK;
    }
    for (size_t i = 0; owner->value.type == CNUM_STRUCT && i < cnum_field_count(&owner->value);
         i++) {
        listener->visit(cnum_field_name(&owner->value, i), listener->context);
    }
    cn_list_built_in_members(owner, listener->visit, listener->context);
    return CNUM_OK;
}

cnum_status cnum_list_names(cnum_scope *scope, const char *owner, size_t len,
                            cnum_name_visitor visit, void *context) {
    if (visit == NULL) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return cn_with_definition(scope, owner, len, len > 0, false, list_members,
                              &(name_listener){visit, context});
}
