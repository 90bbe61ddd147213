// Parses one statement. It is parsed whole before any of it runs, so a syntax error wins over the
// others.

#ifndef CN_SYNTAX_PARSER_H
#define CN_SYNTAX_PARSER_H

#include "syntax/code.h"
#include "syntax/lexer.h"

typedef struct {
    cnum_scope *scope;
    cn_source *source;
    cn_token token;        // the next one
    uint32_t previous_end; // of the one before it
    uint32_t depth;
    cn_buffer nodes;
    uint32_t count;
    bool is_in_type;
    bool has_run_out;           // an error was that the text ended
    struct cn_outline *outline; // of the function that is being read, or NULL
    cn_code *code;              // of the function that has been read; the caller frees it
} cn_parser;

CN_INLINE void cn_advance(cn_parser *p) {
    p->previous_end = p->token.span.end;
    cn_lex(&p->token, p->source, p->previous_end);
}

// Leaves the parser on the statement's last token, or at the end of the text. After an error, the
// statement still has its kind, and its name if that was read.
CN_PRIVATE cnum_status cn_parse_statement(cn_parser *p, cn_statement *statement);

// The whole text as a name, a signature, or both.
CN_PRIVATE cnum_status cn_parse_definition(cn_parser *p, cn_statement *statement, bool has_name,
                                           bool has_signature);

// After a syntax error: where the statement that began at `start` most likely ends. `is_open` says
// whether the text ends inside one of its blocks.
CN_PRIVATE uint32_t cn_recover(const cn_source *source, uint32_t start, bool *is_open);

#endif
