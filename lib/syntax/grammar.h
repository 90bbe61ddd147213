// What the rules of the grammar share. Each rule is a function, with the rule above it.

#ifndef CN_SYNTAX_GRAMMAR_H
#define CN_SYNTAX_GRAMMAR_H

#include "syntax/parser.h"

// Three of the things that a rule may want next, for which foreign.c has advice.
#define CN_WANTS_THEN "`then`"
#define CN_WANTS_ARGUMENT_END "`,` or `)`"
#define CN_WANTS_STATEMENT_END "an operator or `;`"

CN_INLINE bool cn_skip(cn_parser *p, int kind) {
    if (p->token.kind != kind) {
        return false;
    }
    cn_advance(p);
    return true;
}

// From `start` to the end of the last token that was taken.
CN_INLINE cn_span cn_since(const cn_parser *p, uint32_t start) {
    return (cn_span){start, p->previous_end};
}

CN_INLINE cn_node *cn_node_at(const cn_parser *p, uint32_t index) {
    return (cn_node *)p->nodes.items + index;
}

CN_INLINE cnum_status cn_emit(cn_parser *p, cn_node_kind kind, uint32_t detail, cn_span span) {
    if (CN_UNLIKELY((p->count + (size_t)1) * sizeof(cn_node) > p->nodes.capacity)) {
        CN_TRY(cn_buffer_grow(p->scope, &p->nodes, span));
    }
    *cn_node_at(p, p->count++) = (cn_node){kind, detail, span};
    return CNUM_OK;
}

// A statement that begins at the next token, and has no parts yet.
CN_INLINE cn_statement cn_begin(const cn_parser *p, cn_statement_kind kind) {
    return (cn_statement){kind, p->token.span, p->count, p->count, p->count, p->count, 0, 0, 0};
}

// Goes a level deeper, within the limit on nesting.
CN_INLINE cnum_status cn_descend(cn_parser *p) {
    if (p->depth >= CN_MAX_NESTING) {
        return cn_too_deep(p->scope, p->token.span);
    }
    p->depth++;
    return CNUM_OK;
}

// ---- expression.c

// Takes a token of this kind, or reports that `wanted` is missing.
CN_PRIVATE cnum_status cn_expect(cn_parser *p, int kind, const char *wanted);

CN_PRIVATE cnum_status cn_parse_expression(cn_parser *p);

// An expression that is a level deeper.
CN_PRIVATE cnum_status cn_parse_nested(cn_parser *p);

// An operand with any prefixes, whatever the rules of precedence say, so that a message can quote
// it.
CN_PRIVATE CN_COLD cnum_status cn_skip_operand(cn_parser *p);

// ---- statement.c

// A name that is being declared. Only outside of a function may it be qualified.
CN_PRIVATE cnum_status cn_parse_name(cn_parser *p, cn_statement *statement);

// The `:` or `:!` before a type.
CN_PRIVATE cnum_status cn_parse_colon(cn_parser *p, bool needs_bang);

// The type of a statement, which may be `auto`.
CN_PRIVATE cnum_status cn_parse_type(cn_parser *p, cn_statement *statement);

// Whether the statement at the parser is an `if` with a block, and not an expression.
CN_PRIVATE bool cn_is_at_if_statement(const cn_parser *p);

// A declaration with `let` or `var`, an assignment or an expression, up to its `;`. The
// statement has just been begun.
CN_PRIVATE cnum_status cn_parse_simple(cn_parser *p, cn_statement *statement);

// Ends a statement at its `;`, which stays the next token.
CN_PRIVATE cnum_status cn_finish(cn_parser *p, cn_statement *statement);

// ---- function.c and body.c

CN_PRIVATE cnum_status cn_parse_function(cn_parser *p, cn_statement *statement);

// `template N:! T` inside a parameter's type.
CN_PRIVATE cnum_status cn_parse_inner_binding(cn_parser *p);

// Stops on the last `}`.
CN_PRIVATE cnum_status cn_parse_body(cn_parser *p);

#endif
