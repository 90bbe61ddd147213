// The host's definitions: constants, types, functions, operators and conversions.

#include "eval/declare.h"
#include "eval/run.h"
#include "ops/table.h"
#include "program/function.h"
#include "program/program.h"

// ---- Constants and types

static cnum_status define_constant(cn_machine *m, const cn_statement *statement,
                                   const void *value) {
    CN_SYMBOL(symbol);
    CN_TRY(cn_new_symbol(m, &symbol, CN_CONSTANT, statement));
    cnum_copy(&symbol->value, value);
    return cn_declare(m, &symbol, statement);
}

cnum_status cnum_define(cnum_scope *scope, const char *name, size_t len, const cnum_value *value) {
    return cn_with_definition(scope, name, len, true, false, define_constant, value);
}

typedef struct {
    cnum_value *type;
    cnum_host_printer print;
    cnum_host_finalizer finalize;
    void *context;
} type_request;

static cnum_status define_type(cn_machine *m, const cn_statement *statement, const void *request) {
    const type_request *r = request;
    CN_SYMBOL(symbol);
    CN_VALUE(type);
    CN_TEXT(name);
    CN_TRY(cn_new_symbol(m, &symbol, CN_CONSTANT, statement));
    for (uint32_t i = 0; i < statement->name_end; i++) {
        cn_write(&name, ".", i > 0);
        cn_write(&name, CN_QUOTE(m->text, cn_last_name(&m->nodes[i])));
    }
    CN_TRY(name.status);
    CN_TRY(cn_host_type_new(&type, name.bytes, name.length, r->print, r->finalize, r->context));
    cnum_copy(&symbol->value, &type);
    CN_TRY(cn_declare(m, &symbol, statement));
    cn_move(r->type, &type);
    return CNUM_OK;
}

cnum_status cnum_define_type(cnum_value *type, cnum_scope *scope, const char *name, size_t len,
                             cnum_host_printer print, cnum_host_finalizer finalize, void *context) {
    return cn_with_definition(scope, name, len, true, false, define_type,
                              &(type_request){type, print, finalize, context});
}

// ---- Functions and operators

typedef struct {
    cnum_op op;
    cnum_function function;
    void *context;
} callback_request;

// Evaluates the types of a signature.
static cnum_status new_overload(cn_machine *m, cn_overload **overload,
                                const cn_statement *statement, const callback_request *r) {
    if (r->function == NULL) {
        return cn_error(m->scope, CNUM_ERR_INVALID_ARGUMENT, statement->span,
                        "the callback is NULL");
    }
    CN_TRY(cn_run(m, statement->name_end, statement->type_end));
    uint32_t count = m->height;
    CN_TRY(cn_run(m, statement->type_end, statement->value_end));
    cn_slot *slots = m->slots.items;
    for (uint32_t i = 0; i < m->height; i++) {
        CN_TRY(slots[i].role == CN_ROLE_WORD ? CNUM_OK : cn_need_type(m, &slots[i]));
    }
    if ((*overload = cn_overload_new(count)) == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    (*overload)->op = r->op;
    (*overload)->function = r->function;
    (*overload)->context = r->context;
    for (uint32_t i = 0; i < m->height; i++) {
        cn_move(&(*overload)->types[i], &slots[i].value);
    }
    return CNUM_OK;
}

static cnum_status define_function(cn_machine *m, const cn_statement *statement,
                                   const void *request) {
    CN_OVERLOAD(overload);
    CN_TRY(new_overload(m, &overload, statement, request));
    return cn_declare_overload(m, &overload, statement);
}

cnum_status cnum_define_function(cnum_scope *scope, const char *signature, size_t len,
                                 cnum_function function, void *context) {
    return cn_with_definition(scope, signature, len, true, true, define_function,
                              &(callback_request){-1, function, context});
}

// Returns what is wrong with an operator's signature, or NULL, and fills in its default result.
static const char *complete_operator(cn_overload *overload) {
    const cn_operation *operation = &cn_operations[overload->op];
    bool is_conversion = operation->shape == CN_CONVERSION;
    cnum_value *result = &overload->types[overload->count];
    if (overload->count != (is_conversion ? 1 : operation->arity)) {
        return operation->arity == 2 && !is_conversion ? "two parameters" : "one parameter";
    }
    if (!cn_is_host_type(&overload->types[0]) &&
        !cn_is_host_type(&overload->types[operation->arity - 1])) {
        return "a host type in its signature";
    }
    if (cn_is_auto(result) && is_conversion) {
        return "`->` and the type that it gives";
    }
    if (cn_is_auto(result) && operation->shape == CN_COMPARISON) {
        cn_set_type(result, CNUM_BOOL);
    } else if (cn_is_auto(result)) {
        cnum_copy(result, &overload->types[0]);
    }
    return NULL;
}

static cnum_status define_operator(cn_machine *m, const cn_statement *statement,
                                   const void *request) {
    const callback_request *r = request;
    if (!cn_is_operation(r->op) ||
        (cn_operations[r->op].symbol == NULL && r->op != CNUM_OP_CONVERT)) {
        return cn_error(m->scope, CNUM_ERR_INVALID_ARGUMENT, statement->span,
                        "only an operator or a conversion can be defined");
    }
    CN_OVERLOAD(overload);
    CN_TRY(new_overload(m, &overload, statement, r));
    const char *lack = complete_operator(overload);
    if (lack != NULL) {
        return cn_error(m->scope, CNUM_ERR_TYPE, statement->span, "a definition of %s needs %s",
                        cnum_op_name(r->op), lack);
    }
    return cn_add_operator(&m->scope->definitions, &overload);
}

cnum_status cnum_define_operator(cnum_scope *scope, cnum_op op, const char *signature, size_t len,
                                 cnum_function function, void *context) {
    return cn_with_definition(scope, signature, len, false, true, define_operator,
                              &(callback_request){op, function, context});
}
