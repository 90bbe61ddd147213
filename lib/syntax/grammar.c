// The grammar of statements and of the host's signatures, and where to go on after an error.

#include "syntax/parser.h"

// name: word [. word]...
static cnum_status qualified_name(cn_parser *p) {
    uint32_t start = p->token.span.start;
    cn_node_kind kind = CN_NODE_NAME;
    do {
        CN_TRY(cn_emit(p, kind, p->token.span.start, (cn_span){start, p->token.span.end}));
        CN_TRY(cn_expect(p, CN_TOKEN_NAME, "a name"));
        kind = CN_NODE_MEMBER;
    } while (cn_skip(p, '.'));
    return CNUM_OK;
}

// Only an expression may end with the text.
static cnum_status finish(cn_parser *p, cn_statement *statement) {
    statement->value_end = p->count;
    statement->span.end = p->previous_end;
    bool is_expression = statement->kind == CN_EXPRESSION;
    if (p->token.kind == ';' || (is_expression && p->token.kind == CN_TOKEN_END)) {
        return CNUM_OK;
    }
    if (p->token.kind == CN_TOKEN_END) {
        cn_error(p->scope, CNUM_ERR_SYNTAX, (cn_span){p->previous_end, p->previous_end},
                 "this %s has no `;`",
                 statement->kind == CN_ASSIGNMENT ? "assignment" : "declaration");
        return cn_advise(p->scope, "add one: only a last expression may leave it out");
    }
    return cn_unexpected(p->scope, p->text, p->token,
                         statement->value_end > statement->type_end    ? "an operator or `;`"
                         : statement->kind == CN_NAMESPACE_DECLARATION ? "`;`"
                                                                       : "`=` or `;`");
}

// declaration: (let | var) name : (auto | expression) [= expression] ;
static cnum_status declaration(cn_parser *p, cn_statement *statement) {
    CN_TRY(qualified_name(p));
    statement->name_end = p->count;
    if (p->token.kind == '=') {
        cn_unexpected(p->scope, p->text, p->token, "`:` and a type");
        return cn_advise(p->scope, "write `: auto` after the name to take the value's type");
    }
    CN_TRY(cn_expect(p, ':', "`:` and a type"));
    if (!cn_skip(p, CN_TOKEN_AUTO)) {
        CN_TRY(cn_parse_expression(p));
    }
    statement->type_end = p->count;
    if (cn_skip(p, '=')) {
        CN_TRY(cn_parse_expression(p));
    }
    return finish(p, statement);
}

static bool is_name(const cn_parser *p) {
    const cn_node *nodes = p->nodes.items;
    for (uint32_t i = 0; i < p->count; i++) {
        if (nodes[i].kind != (i == 0 ? CN_NODE_NAME : CN_NODE_MEMBER)) {
            return false;
        }
    }
    return true;
}

// statement: declaration  |  namespace name ;  |  name = expression ;  |  expression ;
cnum_status cn_parse_statement(cn_parser *p, cn_statement *statement) {
    int first = p->token.kind;
    *statement = (cn_statement){.kind = CN_NO_STATEMENT, .span = p->token.span};
    if (first == CN_TOKEN_END) {
        return CNUM_OK;
    }
    if (cn_skip(p, CN_TOKEN_LET) || cn_skip(p, CN_TOKEN_VAR)) {
        statement->kind = first == CN_TOKEN_LET ? CN_LET : CN_VAR;
        return declaration(p, statement);
    }
    if (cn_skip(p, CN_TOKEN_NAMESPACE)) {
        statement->kind = CN_NAMESPACE_DECLARATION;
        CN_TRY(qualified_name(p));
        statement->name_end = statement->type_end = p->count;
        return finish(p, statement);
    }
    statement->kind = CN_EXPRESSION;
    CN_TRY(cn_parse_expression(p));
    if (p->token.kind == '=') {
        if (!is_name(p)) {
            cn_error(p->scope, CNUM_ERR_SYNTAX, cn_since(p, statement->span.start),
                     "only a variable or its field can be assigned to");
            return cn_advise(p->scope, "to compare, write `==`");
        }
        statement->kind = CN_ASSIGNMENT;
        statement->name_end = statement->type_end = p->count;
        cn_advance(p);
        CN_TRY(cn_parse_expression(p));
    }
    return finish(p, statement);
}

// signature: ( [(auto | expression), ...] ) [-> expression]
static cnum_status signature(cn_parser *p, cn_statement *statement) {
    CN_TRY(cn_expect(p, '(', "`(` and the parameters' types"));
    while (p->token.kind != ')') {
        cn_span span = p->token.span;
        CN_TRY(cn_skip(p, CN_TOKEN_AUTO) ? cn_emit(p, CN_NODE_AUTO, 0, span)
                                         : cn_parse_expression(p));
        if (!cn_skip(p, ',')) {
            break;
        }
    }
    CN_TRY(cn_expect(p, ')', "`,` or `)`"));
    statement->type_end = p->count;
    return cn_skip(p, CN_TOKEN_ARROW) ? cn_parse_expression(p) : CNUM_OK;
}

cnum_status cn_parse_definition(cn_parser *p, cn_statement *statement, bool has_name,
                                bool has_signature) {
    *statement = (cn_statement){.kind = CN_SIGNATURE, .span = p->token.span};
    if (has_name) {
        CN_TRY(qualified_name(p));
    }
    statement->name_end = statement->type_end = p->count;
    if (has_signature) {
        CN_TRY(signature(p, statement));
    }
    statement->value_end = p->count;
    statement->span.end = p->previous_end;
    return cn_expect(p, CN_TOKEN_END, "nothing more");
}

// That is after its `;`, after a string that lacks its end, or before the next declaration. What
// begins with one of the host compiler's keywords may instead end with a block.
uint32_t cn_recover(const char *text, uint32_t len, uint32_t start) {
    cn_token token;
    cn_lex(&token, text, len, start);
    bool is_foreign = token.kind == CN_TOKEN_FOREIGN;
    for (size_t depth = 0; token.kind != CN_TOKEN_END;) {
        bool closes = token.kind == '}' && depth > 0;
        depth = depth + (is_foreign && token.kind == '{') - closes;
        if (depth == 0 && (token.kind == ';' || token.kind == CN_TOKEN_OPEN_STRING || closes)) {
            return token.span.end;
        }
        cn_lex(&token, text, len, token.span.end);
        if (depth == 0 && (token.kind == CN_TOKEN_LET || token.kind == CN_TOKEN_VAR ||
                           token.kind == CN_TOKEN_NAMESPACE)) {
            return token.span.start;
        }
    }
    return len;
}
