// The host's definitions: constants, types, functions, operators and conversions.

#include "eval/program.h"

// What the host has asked for. Each kind of definition uses some of it.
typedef struct {
    const cnum_value *value;
    cnum_value *type;
    cnum_host_printer print;
    cnum_host_finalizer finalize;
    cnum_op op;
    cnum_function function;
    void *context;
} request;

typedef cnum_status definer(cn_machine *m, const cn_statement *statement, const request *r);

static cnum_status define(cnum_scope *scope, const char *text, size_t len, definer *run,
                          const request *r, bool has_name, bool has_signature) {
    cnum_program program;
    cn_frame frame;
    cn_statement statement;
    cn_program_start(&program, scope, text, len);
    cnum_status status = cn_frame_open(&frame, &program);
    if (status == CNUM_OK) {
        status = cn_parse_definition(&frame.parser, &statement, has_name, has_signature);
    }
    if (status == CNUM_OK) {
        frame.machine.nodes = frame.parser.nodes.items;
        status = run(&frame.machine, &statement, r);
    }
    return cn_frame_close(&frame, &program, status);
}

// ---- Constants and types

static cnum_status define_constant(cn_machine *m, const cn_statement *statement, const request *r) {
    CN_SYMBOL(symbol);
    CN_TRY(cn_new_symbol(m, &symbol, CN_CONSTANT, statement->name_end));
    cnum_copy(&symbol->value, r->value);
    return cn_declare(m, &symbol, true, statement->span);
}

cnum_status cnum_define(cnum_scope *scope, const char *name, size_t len, const cnum_value *value) {
    return define(scope, name, len, define_constant, &(request){.value = value}, true, false);
}

static cnum_status define_type(cn_machine *m, const cn_statement *statement, const request *r) {
    CN_SYMBOL(symbol);
    CN_VALUE(type);
    CN_TRY(cn_new_symbol(m, &symbol, CN_CONSTANT, statement->name_end));
    CN_TRY(
        cn_host_type_new(&type, symbol->name, symbol->length, r->print, r->finalize, r->context));
    cnum_copy(&symbol->value, &type);
    CN_TRY(cn_declare(m, &symbol, true, statement->span));
    cn_move(r->type, &type);
    return CNUM_OK;
}

cnum_status cnum_define_type(cnum_value *type, cnum_scope *scope, const char *name, size_t len,
                             cnum_host_printer print, cnum_host_finalizer finalize, void *context) {
    request r = {.type = type, .print = print, .finalize = finalize, .context = context};
    return define(scope, name, len, define_type, &r, true, false);
}

// ---- Functions and operators

static void free_at_exit(cn_overload **overload) {
    cn_overloads_free(*overload);
}

// Evaluates the types of a signature.
static cnum_status new_overload(cn_machine *m, cn_overload **overload,
                                const cn_statement *statement, const request *r) {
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
    size_t size = sizeof(cn_overload) + (count + 1) * sizeof(cnum_value);
    if ((*overload = cn_allocate(size)) == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    memset(*overload, 0, size);
    **overload = (cn_overload){NULL, r->op, r->function, r->context, count};
    for (uint32_t i = 0; i < m->height; i++) {
        cn_move(&(*overload)->types[i], &slots[i].value);
    }
    return CNUM_OK;
}

// Moves an overload to the end of a list.
static void append(cn_overload **list, cn_overload **overload) {
    while (*list != NULL) {
        list = &(*list)->next;
    }
    *list = *overload;
    *overload = NULL;
}

static cnum_status define_function(cn_machine *m, const cn_statement *statement, const request *r) {
    cn_overload *overload __attribute__((cleanup(free_at_exit))) = NULL;
    CN_SYMBOL(symbol);
    CN_TRY(cn_new_symbol(m, &symbol, CN_FUNCTION, statement->name_end));
    CN_TRY(new_overload(m, &overload, statement, r));
    cn_symbol *existing = cn_names_find(&m->scope->names, symbol->name, symbol->length);
    if (existing != NULL && existing->kind == CN_FUNCTION) {
        append(&existing->overloads, &overload);
        return CNUM_OK;
    }
    append(&symbol->overloads, &overload);
    return cn_declare(m, &symbol, true, m->nodes[statement->name_end - 1].span);
}

cnum_status cnum_define_function(cnum_scope *scope, const char *signature, size_t len,
                                 cnum_function function, void *context) {
    request r = {.op = -1, .function = function, .context = context};
    return define(scope, signature, len, define_function, &r, true, true);
}

static bool is_host_type(const cnum_value *type) {
    return type->type == CNUM_TYPE && cn_described(type) == CNUM_HOST;
}

// Returns what is wrong with an operator's signature, or NULL, and fills in its default result.
static const char *complete_operator(cn_overload *overload) {
    const cn_operation *operation = &cn_operations[overload->op];
    bool is_conversion = operation->shape == CN_CONVERSION;
    cnum_value *result = &overload->types[overload->count];
    if (overload->count != (is_conversion ? 1 : operation->arity)) {
        return operation->arity == 2 && !is_conversion ? "two parameters" : "one parameter";
    }
    if (!is_host_type(&overload->types[0]) &&
        !is_host_type(&overload->types[operation->arity - 1])) {
        return "a host type in its signature";
    }
    if (result->type != CNUM_TYPE && is_conversion) {
        return "`->` and the type that it gives";
    }
    if (result->type != CNUM_TYPE && operation->shape == CN_COMPARISON) {
        cn_set_type(result, CNUM_BOOL);
    } else if (result->type != CNUM_TYPE) {
        cnum_copy(result, &overload->types[0]);
    }
    return NULL;
}

static cnum_status define_operator(cn_machine *m, const cn_statement *statement, const request *r) {
    if (!cn_is_operation(r->op) ||
        (cn_operations[r->op].symbol == NULL && r->op != CNUM_OP_CONVERT)) {
        return cn_error(m->scope, CNUM_ERR_INVALID_ARGUMENT, statement->span,
                        "only an operator or a conversion can be defined");
    }
    cn_overload *overload __attribute__((cleanup(free_at_exit))) = NULL;
    CN_TRY(new_overload(m, &overload, statement, r));
    const char *lack = complete_operator(overload);
    if (lack != NULL) {
        return cn_error(m->scope, CNUM_ERR_TYPE, statement->span, "a definition of %s needs %s",
                        cnum_op_name(r->op), lack);
    }
    append(&m->scope->operators, &overload);
    return CNUM_OK;
}

cnum_status cnum_define_operator(cnum_scope *scope, cnum_op op, const char *signature, size_t len,
                                 cnum_function function, void *context) {
    request r = {.op = op, .function = function, .context = context};
    return define(scope, signature, len, define_operator, &r, false, true);
}
