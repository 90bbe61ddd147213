// The grammar of a function's signature.

#include "syntax/outline.h"

// binding: [template] name (: | :!) type
static cnum_status binding(cn_parser *p, cn_statement_kind kind) {
    cn_statement statement = cn_begin(p, kind);
    bool needs_bang = cn_skip(p, CN_TOKEN_TEMPLATE) || kind == CN_DEDUCED;
    CN_TRY(cn_parse_name(p, &statement));
    CN_TRY(cn_parse_colon(p, needs_bang));
    bool took_bindings = p->outline->takes_bindings;
    p->outline->takes_bindings = kind == CN_PARAMETER;
    CN_TRY(cn_parse_type(p, &statement));
    p->outline->takes_bindings = took_bindings;

    if (!cn_outline_accepts(p, &statement)) {
        return cn_refuse_name(p->scope, p->source->text, cn_node_at(p, statement.first)->span);
    }
    statement.local = p->outline->locals++;
    CN_TRY(cn_outline_declare(p, &statement));
    return cn_outline_add(p, &statement);
}

cnum_status cn_parse_inner_binding(cn_parser *p) {
    uint32_t start = p->token.span.start;
    uint32_t marker = p->count;
    CN_TRY(cn_emit(p, CN_NODE_BINDING, 0, p->token.span));
    CN_TRY(binding(p, CN_DEDUCED));
    cn_node_at(p, marker)->detail = p->count - marker - 1;
    return cn_emit(p, CN_NODE_LOCAL, p->outline->locals - 1, cn_since(p, start));
}

// bindings: [binding, ...] and the closing bracket
static cnum_status bindings(cn_parser *p, cn_statement_kind kind, int closing) {
    while (p->token.kind != closing) {
        CN_TRY(binding(p, kind));
        if (!cn_skip(p, ',')) {
            break;
        }
    }
    return cn_expect(p, closing, closing == ')' ? CN_WANTS_ARGUMENT_END : "`,` or `]`");
}

// ending: [-> type] [if expression]
static cnum_status result_and_guard(cn_parser *p) {
    cn_statement result = cn_begin(p, CN_NO_RESULT);
    if (cn_skip(p, CN_TOKEN_ARROW)) {
        result.kind = CN_RESULT;
        p->outline->result_depth = p->depth + 1;
        CN_TRY(cn_parse_type(p, &result));
        p->outline->result_depth = 0;
    }
    result.local = p->outline->locals++;
    CN_TRY(cn_outline_add(p, &result));

    cn_statement guard = cn_begin(p, CN_GUARD);
    if (cn_skip(p, CN_TOKEN_IF)) {
        guard.span = p->token.span;
        CN_TRY(cn_parse_expression(p));
        guard.value_end = p->count;
    }
    return cn_outline_add(p, &guard);
}

// function: fn name [[ bindings ]] ( bindings ) ending (; | block [;])
static cnum_status function_after_name(cn_parser *p, cn_statement *statement) {
    if (cn_skip(p, '[')) {
        CN_TRY(bindings(p, CN_DEDUCED, ']'));
    }
    CN_TRY(cn_expect(p, '(', "`(` and the parameters"));
    CN_TRY(bindings(p, CN_PARAMETER, ')'));
    CN_TRY(result_and_guard(p));
    if (p->token.kind != ';') {
        CN_TRY(cn_expect(p, '{', "`{` and a body, or `;`"));
        CN_TRY(cn_parse_body(p));
        if (cn_token_after(p->source, p->token).kind == ';') {
            cn_advance(p);
        }
    }
    statement->span.end = p->token.span.end;
    return cn_outline_pack(p, statement->span);
}

cnum_status cn_parse_function(cn_parser *p, cn_statement *statement) {
    cn_advance(p);
    CN_TRY(cn_parse_name(p, statement));
    cn_outline outline = {.count = 0};
    p->outline = &outline;
    cnum_status status = function_after_name(p, statement);
    p->outline = NULL;
    cn_outline_free(p->scope, &outline);
    return status;
}
