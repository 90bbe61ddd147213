// Splits a program into tokens. The lexer never fails: what is malformed becomes a token of its
// own kind, which the parser reports when it gets there.

#ifndef CN_SYNTAX_LEXER_H
#define CN_SYNTAX_LEXER_H

#include "scope/diagnostic.h"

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
    CN_TOKEN_PACKAGE,
    CN_TOKEN_FN,
    CN_TOKEN_TEMPLATE,
    CN_TOKEN_MATCH,
    CN_TOKEN_RETURN,
    CN_TOKEN_AUTO,
    CN_TOKEN_ARROW,      // ->
    CN_TOKEN_CASE_ARROW, // =>
    CN_TOKEN_BANG_COLON, // :!
    // These four are valid nowhere. The parser relies on their being last.
    CN_TOKEN_FOREIGN, // a keyword of Carbon that is the host compiler's business
    CN_TOKEN_BAD_NUMBER,
    CN_TOKEN_OPEN_STRING, // runs to the end of its line
    CN_TOKEN_STRAY
    // Punctuation is its own character: ( ) [ ] { } , . : ; =
} cn_token_kind;

typedef struct {
    int kind;
    uint32_t detail;
    cn_span span;
} cn_token;

// The first token at or after `offset`.
CN_PRIVATE void cn_lex(cn_token *token, const cn_source *source, uint32_t offset);

CN_INLINE cn_token cn_token_after(const cn_source *source, cn_token token) {
    cn_lex(&token, source, token.span.end);
    return token;
}

// Whether a token is this name. `case`, `struct` and their like are keywords only in their place.
CN_INLINE bool cn_is_word_token(const cn_source *source, cn_token token, const char *word) {
    return token.kind == CN_TOKEN_NAME && cn_spells(CN_QUOTE(source->text, token.span), word);
}

CN_INLINE bool cn_is_number_token(cn_token token) {
    return token.kind == CN_TOKEN_SMALL || token.kind == CN_TOKEN_NUMBER ||
           token.kind == CN_TOKEN_BAD_NUMBER;
}

// A token that is an operand by itself.
CN_INLINE bool cn_is_atom(cn_token token) {
    return cn_is_number_token(token) || token.kind == CN_TOKEN_STRING ||
           token.kind == CN_TOKEN_NAME || token.kind == CN_TOKEN_BOOL;
}

// After such a token, a `{` opens a block and not a struct.
CN_INLINE bool cn_ends_operand(cn_token token) {
    return cn_is_atom(token) || token.kind == ')' || token.kind == ']' || token.kind == '}' ||
           token.kind == CN_TOKEN_AUTO || token.kind == CN_TOKEN_CASE_ARROW;
}

CN_INLINE bool cn_is_operator_token(cn_token token, cnum_op op) {
    return token.kind == CN_TOKEN_OPERATOR && token.detail == (uint32_t)op;
}

// Whether a word is a letter and a width, as i32 and i7 are.
CN_PRIVATE bool cn_is_sized_word(const char *word, size_t length);

// Whether a word is spelled as a type, and so cannot be declared.
CN_PRIVATE bool cn_is_type_word(const char *word, size_t length);

// Decodes the string token in `span`. Reports a bad escape or byte.
CN_PRIVATE cnum_status cn_unquote(cn_text *contents, cnum_scope *scope, const char *text,
                                  cn_span span);

#endif
