// Splits a program into tokens. The lexer never fails: what is malformed becomes a token of its
// own kind, which the parser reports when it gets there.

#ifndef CN_EVAL_LEXER_H
#define CN_EVAL_LEXER_H

#include "scope/scope.h"

typedef enum {
    CN_TOKEN_END,
    CN_TOKEN_SMALL,  // an integer of up to nine digits; `detail` is its value
    CN_TOKEN_NUMBER, // `detail` is the work of reading it
    CN_TOKEN_STRING,
    CN_TOKEN_NAME,
    CN_TOKEN_BOOL,     // `detail` is its value
    CN_TOKEN_OPERATOR, // `detail` is the binary cnum_op
    CN_TOKEN_AND,
    CN_TOKEN_OR,
    CN_TOKEN_NOT,
    CN_TOKEN_IF,
    CN_TOKEN_THEN,
    CN_TOKEN_ELSE,
    CN_TOKEN_LET,
    CN_TOKEN_VAR,
    CN_TOKEN_NAMESPACE,
    CN_TOKEN_AUTO,
    CN_TOKEN_ARROW,
    CN_TOKEN_FOREIGN, // a keyword of Carbon that is the host compiler's business
    CN_TOKEN_BAD_NUMBER,
    CN_TOKEN_OPEN_STRING, // runs to the end of its line
    CN_TOKEN_STRAY
    // Punctuation is its own character: ( ) { } , . : ; =
} cn_token_kind;

typedef struct {
    int kind;
    uint32_t detail;
    cn_span span;
} cn_token;

// The first token at or after `offset`.
CN_PRIVATE void cn_lex(cn_token *token, const char *text, uint32_t len, uint32_t offset);

// Decodes the string token in `span`. Reports a bad escape or byte.
CN_PRIVATE cnum_status cn_unquote(cn_text *contents, cnum_scope *scope, const char *text,
                                  cn_span span);

// Reports a token that does not belong where it stands: `wanted` names what does. A token that
// belongs nowhere gets its own message, with Carbon's spelling if there is one.
CN_PRIVATE CN_COLD cnum_status cn_unexpected(cnum_scope *scope, const char *text, cn_token token,
                                             const char *wanted);
CN_PRIVATE CN_COLD cnum_status cn_unexpected_operand(cnum_scope *scope, const char *text,
                                                     cn_token token);

// The two arguments of a %q.
#define CN_QUOTE(text, span) (text) + (span).start, (size_t)((span).end - (span).start)

#endif
