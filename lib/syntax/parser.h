// Parses one statement into a flat list of nodes in postfix order.
//
// A statement is parsed whole before any of it runs, so a syntax error wins over the others. The
// list needs no recursion to run or to free, however long a chain of operators is.

#ifndef CN_EVAL_PARSER_H
#define CN_EVAL_PARSER_H

#include "ops/table.h"
#include "syntax/lexer.h"

// Each node takes its operands from a stack, and leaves its result there.
typedef enum {
    CN_NODE_SMALL,  // `detail` as in the token
    CN_NODE_NUMBER, // likewise
    CN_NODE_BOOL,   // likewise
    CN_NODE_STRING,
    CN_NODE_NAME,
    CN_NODE_AUTO,        // in a signature
    CN_NODE_OPERATOR,    // `detail` is the cnum_op
    CN_NODE_MEMBER,      // `detail` is where the member's name starts
    CN_NODE_CALL,        // the callee, and `detail` arguments
    CN_NODE_METHOD_CALL, // the receiver, the method, and `detail` arguments
    CN_NODE_FIELD,       // the name of a field, before its value or type
    CN_NODE_STRUCT,      // `detail` fields
    CN_NODE_STRUCT_TYPE,
    CN_NODE_NOT,
    CN_NODE_SHORT_CIRCUIT, // after the left operand of `and` or `or`; `detail` is 1 for `or`
    CN_NODE_LOGICAL,       // after the right one
    CN_NODE_THEN,          // after the condition
    CN_NODE_ELSE,          // after the first arm
    CN_NODE_IF             // after the second
} cn_node_kind;

typedef struct {
    cn_node_kind kind;
    uint32_t detail;
    cn_span span; // of the whole expression that the node completes
} cn_node;

typedef enum {
    CN_NO_STATEMENT, // the text has ended
    CN_EXPRESSION,
    CN_ASSIGNMENT,
    CN_LET,
    CN_VAR,
    CN_NAMESPACE_DECLARATION,
    CN_SIGNATURE
} cn_statement_kind;

// The nodes are the name, the type and the value, in that order. Any of them may be empty. A name
// is a CN_NODE_NAME and then a CN_NODE_MEMBER for each further part. In a signature, the type is
// all of the parameters, and the value is the result type.
typedef struct {
    cn_statement_kind kind;
    cn_span span;
    uint32_t name_end, type_end, value_end;
} cn_statement;

typedef struct {
    cnum_scope *scope;
    const char *text;
    uint32_t len;
    cn_token token;        // the next one
    uint32_t previous_end; // of the one before it
    uint32_t depth;
    cn_buffer nodes;
    uint32_t count;
} cn_parser;

CN_INLINE void cn_advance(cn_parser *p) {
    p->previous_end = p->token.span.end;
    cn_lex(&p->token, p->text, p->len, p->previous_end);
}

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

CN_INLINE cnum_status cn_emit(cn_parser *p, cn_node_kind kind, uint32_t detail, cn_span span) {
    if (CN_UNLIKELY((p->count + 1) * sizeof(cn_node) > p->nodes.capacity)) {
        CN_TRY(cn_buffer_grow(p->scope, &p->nodes, span));
    }
    ((cn_node *)p->nodes.items)[p->count++] = (cn_node){kind, detail, span};
    return CNUM_OK;
}

// ---- expression.c

// Takes a token of this kind, or reports that `wanted` is missing.
CN_PRIVATE cnum_status cn_expect(cn_parser *p, int kind, const char *wanted);
CN_PRIVATE cnum_status cn_parse_expression(cn_parser *p);

// ---- grammar.c

// Stops on the `;`, or at the end of the text.
CN_PRIVATE cnum_status cn_parse_statement(cn_parser *p, cn_statement *statement);

// The whole text as a name, a signature, or both.
CN_PRIVATE cnum_status cn_parse_definition(cn_parser *p, cn_statement *statement, bool has_name,
                                           bool has_signature);

// After a syntax error: where the statement that began at `start` most likely ends.
CN_PRIVATE uint32_t cn_recover(const char *text, uint32_t len, uint32_t start);

// ---- precedence.c

// An operator that has been read, and the operand before it.
typedef struct {
    cn_token token;
    cn_group group;
    uint32_t start; // of the left operand, or of the operator if it is a prefix
} cn_pending;

// Whether an operator of one group may have the other as an operand, without parentheses.
CN_PRIVATE bool cn_may_contain(cn_group outer, cn_group inner);

// Whether a group's operators may be chained, from left to right.
CN_PRIVATE bool cn_repeats(cn_group group);

// Reports `a first b second c`, with both readings. b starts at `middle`, and c has been read.
CN_PRIVATE CN_COLD cnum_status cn_ambiguous(cn_parser *p, const cn_pending *first, cn_span middle,
                                            cn_token second);

// Reports an operator whose operand, which has been read, needs parentheses.
CN_PRIVATE CN_COLD cnum_status cn_needs_parentheses(cn_parser *p, const cn_pending *outer,
                                                    cn_token inner);

#endif
