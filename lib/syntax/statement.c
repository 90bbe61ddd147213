// The grammar of statements outside of a function.

#include "syntax/surprise.h"
#include "syntax/unexpected.h"

// name: word [. word]...
cnum_status cn_parse_name(cn_parser *p, cn_statement *statement) {
    uint32_t start = p->token.span.start;
    cn_node_kind kind = CN_NODE_NAME;
    do {
        cn_span word = p->token.span;
        CN_TRY(cn_expect(p, CN_TOKEN_NAME, "a name"));
        CN_TRY(cn_emit(p, kind, word.end - word.start, cn_since(p, start)));
        kind = CN_NODE_MEMBER;
    } while (p->outline == NULL && cn_skip(p, '.'));
    statement->name_end = statement->type_end = statement->value_end = p->count;
    return CNUM_OK;
}

// colon: : | :!
cnum_status cn_parse_colon(cn_parser *p, bool needs_bang) {
    return needs_bang || p->token.kind == CN_TOKEN_BANG_COLON
               ? cn_expect(p, CN_TOKEN_BANG_COLON, "`:!` and a type")
               : cn_expect(p, ':', "`:` and a type");
}

// type: auto | expression
cnum_status cn_parse_type(cn_parser *p, cn_statement *statement) {
    bool was_in_type = p->is_in_type;
    p->is_in_type = true;
    CN_TRY(cn_skip(p, CN_TOKEN_AUTO) ? CNUM_OK : cn_parse_expression(p));
    if (p->token.kind == CN_TOKEN_STRAY) { // which may be the `**` of a pointer type
        return cn_unexpected(p, "");
    }
    p->is_in_type = was_in_type;
    statement->type_end = statement->value_end = p->count;
    return CNUM_OK;
}

static CN_COLD cnum_status refuse_ending(cn_parser *p, const cn_statement *statement) {
    cn_statement_kind kind = statement->kind;
    if (p->token.kind == CN_TOKEN_END && p->outline == NULL) {
        p->has_run_out = true;
        cn_error(p->scope, CNUM_ERR_SYNTAX, cn_since(p, p->previous_end), "this %s has no `;`",
                 kind == CN_ASSIGNMENT ? "assignment" : "declaration");
        return cn_advise(p->scope, "add one: only a last expression may leave it out");
    }
    cnum_status status = cn_unexpected(p, cn_has_value_part(statement) ? CN_WANTS_STATEMENT_END
                                          : kind == CN_LET || kind == CN_VAR ? "`=` or `;`"
                                                                             : "`;`");
    bool begins_line = memchr(p->source->text + p->previous_end, '\n',
                              p->token.span.start - p->previous_end) != NULL;
    bool is_plain = p->token.kind < CN_TOKEN_FOREIGN || p->token.kind == '}';
    return begins_line && is_plain ? cn_advise(p->scope, "end the line before this one with `;`")
                                   : status;
}

// Only an expression outside of a function may end with the text.
cnum_status cn_finish(cn_parser *p, cn_statement *statement) {
    statement->value_end = p->count;
    statement->span.end = p->previous_end;
    if (p->token.kind == ';') {
        return CNUM_OK;
    }
    if (p->token.kind == CN_TOKEN_END && statement->kind == CN_EXPRESSION && p->outline == NULL) {
        cn_warn_of_joined_lines(p, statement->span);
        return CNUM_OK;
    }
    return refuse_ending(p, statement);
}

// After the name, `:!` marks a constant that is known when compiling, as each of ours is.
static cnum_status colon(cn_parser *p, const cn_statement *statement, bool is_template) {
    if (p->token.kind == '=') {
        cn_unexpected(p, "`:` and a type");
        return cn_advise(p->scope, "write `: auto =` to take the value's type");
    }
    if (p->token.kind == CN_TOKEN_BANG_COLON && statement->kind == CN_VAR) {
        cn_error(p->scope, CNUM_ERR_SYNTAX, p->token.span,
                 "`:!` declares a constant, which a `var` is not");
        return cn_advise(p->scope, "write `:`, or declare it with `let`");
    }
    return cn_parse_colon(p, is_template);
}

// declaration: (let [template] | var) name (: | :!) type [= expression] ;
static CN_NOINLINE cnum_status declaration(cn_parser *p, cn_statement *statement) {
    statement->kind = p->token.kind == CN_TOKEN_LET ? CN_LET : CN_VAR;
    cn_advance(p);
    bool is_template = statement->kind == CN_LET && cn_skip(p, CN_TOKEN_TEMPLATE);
    CN_TRY(cn_parse_name(p, statement));
    CN_TRY(colon(p, statement, is_template));
    CN_TRY(cn_parse_type(p, statement));
    if (cn_skip(p, '=')) {
        CN_TRY(cn_parse_expression(p));
    }
    return cn_finish(p, statement);
}

static bool is_name(const cn_parser *p, uint32_t first) {
    for (uint32_t i = first + 1; i < p->count; i++) {
        if (cn_node_at(p, i)->kind != CN_NODE_MEMBER) {
            return false;
        }
    }
    return cn_node_at(p, first)->kind == CN_NODE_NAME ||
           cn_node_at(p, first)->kind == CN_NODE_LOCAL;
}

// assignment: name = expression ;
static CN_NOINLINE cnum_status assignment(cn_parser *p, cn_statement *statement) {
    if (!is_name(p, statement->first)) {
        cn_error(p->scope, CNUM_ERR_SYNTAX, cn_since(p, statement->span.start),
                 "only a variable or its field can be assigned to");
        return cn_advise(p->scope, "to compare, use `==`");
    }
    statement->kind = CN_ASSIGNMENT;
    statement->name_end = statement->type_end = p->count;
    cn_advance(p);
    CN_TRY(cn_parse_expression(p));
    return cn_finish(p, statement);
}

// The name is kept, so that later errors about it are known to follow from this one.
static CN_COLD cnum_status host_declaration(cn_parser *p, cn_statement *statement) {
    cn_span keyword = p->token.span;
    cn_advance(p);
    if (p->token.kind == CN_TOKEN_NAME && !cn_spells(CN_QUOTE(p->source->text, keyword), "impl")) {
        statement->kind = CN_HOST_DECLARATION;
        cn_parse_name(p, statement);
    }
    return cn_leave_to_host(p, keyword, NULL);
}

CN_INLINE cnum_status simple(cn_parser *p, cn_statement *statement) {
    statement->kind = CN_EXPRESSION;
    if (p->token.kind == CN_TOKEN_LET || p->token.kind == CN_TOKEN_VAR) {
        return declaration(p, statement);
    }
    if (CN_UNLIKELY(cn_begins_host_statement(p->source, p->token))) {
        return host_declaration(p, statement);
    }
    CN_TRY(cn_parse_expression(p));
    return p->token.kind == '=' ? assignment(p, statement) : cn_finish(p, statement);
}

cnum_status cn_parse_simple(cn_parser *p, cn_statement *statement) {
    return simple(p, statement);
}

// The condition is read twice. This stops wherever cn_recover may, so that no text is read many
// times.
bool cn_is_at_if_statement(const cn_parser *p) {
    cn_token token = p->token;
    if (CN_LIKELY(token.kind != CN_TOKEN_IF) ||
        (token = cn_token_after(p->source, token)).kind != '(') {
        return false;
    }
    for (size_t depth = 1; depth > 0;) {
        bool opens_block = cn_ends_operand(token);
        token = cn_token_after(p->source, token);
        if (token.kind == ';' || token.kind == CN_TOKEN_END || token.kind == CN_TOKEN_OPEN_STRING ||
            (token.kind == '{' && opens_block)) {
            return p->outline != NULL;
        }
        depth = depth + (token.kind == '(') - (token.kind == ')');
    }
    token = cn_token_after(p->source, token);
    return token.kind != CN_TOKEN_THEN && token.kind != CN_TOKEN_OPERATOR &&
           token.kind != CN_TOKEN_AND && token.kind != CN_TOKEN_OR && token.kind != '.' &&
           token.kind != '(' && (token.kind == '{' || p->outline != NULL);
}

// namespace: namespace name ;
// package: package word [library string] [api | impl] ;
static CN_NOINLINE cnum_status namespace_or_package(cn_parser *p, cn_statement *statement) {
    cn_advance(p);
    CN_TRY(cn_parse_name(p, statement));
    if (statement->kind == CN_PACKAGE_DECLARATION) {
        if (cn_is_word_token(p->source, p->token, "library")) {
            cn_advance(p);
            CN_TRY(cn_expect(p, CN_TOKEN_STRING, "the library's name in quotes"));
        }
        if (cn_spells(CN_QUOTE(p->source->text, p->token.span), "api") ||
            cn_spells(CN_QUOTE(p->source->text, p->token.span), "impl")) {
            cn_advance(p);
        }
    }
    return cn_finish(p, statement);
}

static CN_COLD cnum_status refuse_if_statement(cn_parser *p) {
    cn_error(p->scope, CNUM_ERR_SYNTAX, p->token.span,
             "an `if` with a block may stand only in a function");
    return cn_advise(p->scope, "outside of one, use `if c then a else b`");
}

// statement: function | namespace | package | declaration | assignment | expression ;
CN_INLINE cnum_status any_statement(cn_parser *p, cn_statement *statement) {
    *statement = cn_begin(p, CN_NO_STATEMENT);
    switch (p->token.kind) {
    case CN_TOKEN_END: return CNUM_OK;
    case CN_TOKEN_FN:
        statement->kind = CN_FUNCTION_DECLARATION;
        return cn_parse_function(p, statement);
    case CN_TOKEN_NAMESPACE:
        statement->kind = CN_NAMESPACE_DECLARATION;
        return namespace_or_package(p, statement);
    case CN_TOKEN_PACKAGE:
        statement->kind = CN_PACKAGE_DECLARATION;
        return namespace_or_package(p, statement);
    default:
        return p->token.kind == CN_TOKEN_IF && cn_is_at_if_statement(p) ? refuse_if_statement(p)
                                                                        : simple(p, statement);
    }
}

cnum_status cn_parse_statement(cn_parser *p, cn_statement *statement) {
    cnum_status status = any_statement(p, statement);
    if (CN_UNLIKELY(p->token.kind == CN_TOKEN_END && p->previous_end != p->token.span.start) &&
        statement->kind != CN_NO_STATEMENT) {
        cn_warn_of_comment(p);
    }
    return status;
}
