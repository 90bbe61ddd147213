// The grammar of a function's body. Its blocks become one list of statements, with jumps.

#include "syntax/outline.h"
#include "syntax/unexpected.h"

static cnum_status body_statement(cn_parser *p);

// Statements up to a `}`, which stays the next token.
static cnum_status statements_to_brace(cn_parser *p) {
    CN_TRY(cn_descend(p));
    while (p->token.kind != '}') {
        CN_TRY(p->token.kind == CN_TOKEN_END ? cn_unexpected(p, "a statement or `}`")
                                             : body_statement(p));
    }
    p->depth--;
    return CNUM_OK;
}

// block: { statement... }
static cnum_status inner_block(cn_parser *p) {
    CN_TRY(cn_expect(p, '{', "`{` and a block"));
    uint32_t outer = cn_outline_open_block(p->outline);
    CN_TRY(statements_to_brace(p));
    cn_outline_close_block(p->outline, outer);
    cn_advance(p);
    return CNUM_OK;
}

// Jumps that all lead to a statement which is not there yet. Until it is, each holds in `next` the
// index of the one before, and 0 ends the chain: that index is the signature's.
typedef uint32_t jump_chain;

static CN_NOINLINE cnum_status add_to_chain(cn_parser *p, jump_chain *chain,
                                            cn_statement *statement) {
    statement->next = *chain;
    *chain = p->outline->count;
    return cn_outline_add(p, statement);
}

static CN_NOINLINE cnum_status add_jump(cn_parser *p, jump_chain *chain) {
    cn_statement jump = cn_begin(p, CN_JUMP);
    jump.span = (cn_span){p->previous_end - 1, p->previous_end};
    return add_to_chain(p, chain, &jump);
}

// Leads the chain to the next statement that is added.
static void land(cn_parser *p, jump_chain chain) {
    while (chain != 0) {
        cn_statement *statement = cn_statement_at(p, chain);
        chain = statement->next;
        statement->next = p->outline->count;
    }
}

static cnum_status value_part(cn_parser *p, cn_statement *statement) {
    CN_TRY(cn_parse_nested(p));
    statement->value_end = p->count;
    return CNUM_OK;
}

// head: keyword ( expression )
static cnum_status keyword_and_value(cn_parser *p, cn_statement *statement, const char *wanted) {
    cn_advance(p);
    CN_TRY(cn_expect(p, '(', wanted));
    CN_TRY(value_part(p, statement));
    return cn_expect(p, ')', "an operator or `)`");
}

static CN_NOINLINE cnum_status if_head(cn_parser *p, jump_chain *otherwise) {
    cn_statement condition = cn_begin(p, CN_CONDITION);
    CN_TRY(keyword_and_value(p, &condition, "`(` and a condition"));
    return add_to_chain(p, otherwise, &condition);
}

// if: if ( expression ) block [else (if | block)]
static cnum_status if_statement(cn_parser *p) {
    jump_chain done = 0;
    bool has_else;
    do {
        jump_chain otherwise = 0;
        CN_TRY(if_head(p, &otherwise));
        CN_TRY(inner_block(p));
        has_else = p->token.kind == CN_TOKEN_ELSE;
        CN_TRY(has_else ? add_jump(p, &done) : CNUM_OK);
        land(p, otherwise);
    } while (cn_skip(p, CN_TOKEN_ELSE) && p->token.kind == CN_TOKEN_IF);
    CN_TRY(has_else ? inner_block(p) : CNUM_OK);
    land(p, done);
    return CNUM_OK;
}

// Gives a declaration its locals. A name that cannot be declared is an error only if that runs.
static cnum_status declare_local(cn_parser *p, cn_statement *statement) {
    if (!cn_outline_accepts(p, statement)) {
        statement->kind = CN_BAD_NAME;
        return CNUM_OK;
    }
    statement->local = p->outline->locals;
    p->outline->locals += statement->kind == CN_VAR ? 2 : 1;
    return cn_outline_declare(p, statement);
}

// pattern: name : type  |  expression
static cnum_status case_pattern(cn_parser *p, jump_chain *otherwise, uint32_t subject) {
    cn_statement pattern = cn_begin(p, CN_CASE);
    pattern.subject = subject;
    if (p->token.kind == CN_TOKEN_NAME && cn_token_after(p->source, p->token).kind == ':') {
        CN_TRY(cn_parse_name(p, &pattern));
        cn_advance(p);
        CN_TRY(cn_parse_type(p, &pattern));
        CN_TRY(declare_local(p, &pattern));
    } else {
        CN_TRY(value_part(p, &pattern));
    }
    return add_to_chain(p, otherwise, &pattern);
}

// head: (case pattern [if expression] | default) =>
static CN_NOINLINE cnum_status case_head(cn_parser *p, jump_chain *otherwise, uint32_t subject) {
    bool is_default = cn_is_word_token(p->source, p->token, "default");
    if (!is_default && !cn_is_word_token(p->source, p->token, "case")) {
        return cn_unexpected(p, "`case`, `default` or `}`");
    }
    cn_advance(p);
    CN_TRY(is_default ? CNUM_OK : case_pattern(p, otherwise, subject));
    if (!is_default && p->token.kind == CN_TOKEN_IF) {
        cn_statement guard = cn_begin(p, CN_CONDITION);
        cn_advance(p);
        CN_TRY(value_part(p, &guard));
        CN_TRY(add_to_chain(p, otherwise, &guard));
    }
    return cn_expect(p, CN_TOKEN_CASE_ARROW, "`=>`");
}

static CN_NOINLINE cnum_status match_head(cn_parser *p) {
    cn_statement match = cn_begin(p, CN_MATCH);
    CN_TRY(keyword_and_value(p, &match, "`(` and a value"));
    match.local = p->outline->locals++;
    CN_TRY(cn_outline_add(p, &match));
    return cn_expect(p, '{', "`{` and the cases");
}

static CN_NOINLINE cnum_status match_end(cn_parser *p, uint32_t head) {
    cn_statement no_case = cn_begin(p, CN_NO_CASE);
    no_case.subject = cn_statement_at(p, head)->local;
    CN_TRY(cn_outline_add(p, &no_case));
    cn_statement_at(p, p->outline->count - 1)->span = cn_statement_at(p, head)->span;
    cn_advance(p);
    return CNUM_OK;
}

// match: match ( expression ) { (head block)... }
static cnum_status match_statement(cn_parser *p) {
    uint32_t head = p->outline->count;
    jump_chain done = 0;
    CN_TRY(match_head(p));
    while (p->token.kind != '}') {
        jump_chain otherwise = 0;
        uint32_t outer = cn_outline_open_block(p->outline);
        CN_TRY(case_head(p, &otherwise, cn_statement_at(p, head)->local));
        CN_TRY(inner_block(p));
        cn_outline_close_block(p->outline, outer);
        CN_TRY(add_jump(p, &done));
        land(p, otherwise);
    }
    CN_TRY(match_end(p, head));
    land(p, done);
    return CNUM_OK;
}

// simple: (return [expression] | declaration | assignment | expression) ;
static CN_NOINLINE cnum_status simple_statement(cn_parser *p) {
    cn_statement statement = cn_begin(p, CN_RETURN);
    if (cn_skip(p, CN_TOKEN_RETURN)) {
        CN_TRY(p->token.kind == ';' ? CNUM_OK : cn_parse_expression(p));
        CN_TRY(cn_finish(p, &statement));
    } else {
        CN_TRY(cn_parse_simple(p, &statement));
    }
    if (statement.kind == CN_LET || statement.kind == CN_VAR) {
        CN_TRY(declare_local(p, &statement));
    }
    CN_TRY(cn_outline_add(p, &statement));
    cn_advance(p);
    return CNUM_OK;
}

// statement: if | match | simple
static cnum_status body_statement(cn_parser *p) {
    if (p->token.kind == CN_TOKEN_MATCH) {
        return match_statement(p);
    }
    return cn_is_at_if_statement(p) ? if_statement(p) : simple_statement(p);
}

// The parameters belong to the body's own block.
cnum_status cn_parse_body(cn_parser *p) {
    CN_TRY(statements_to_brace(p));
    cn_statement end = cn_begin(p, CN_END);
    return cn_outline_add(p, &end);
}
