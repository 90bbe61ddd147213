// A function that is being read: its statements so far, and which of its names can be seen.
//
// Each declaration gets a local of its own, so a name is looked up once, here, and a block that
// ends has nothing to undo when it runs.

#ifndef CN_SYNTAX_OUTLINE_H
#define CN_SYNTAX_OUTLINE_H

#include "syntax/grammar.h"

typedef struct cn_outline {
    cn_buffer statements;
    uint32_t count;
    uint32_t locals;
    bool takes_bindings;   // in the type of a parameter
    uint32_t result_depth; // in the result's type, the parser's depth there plus 1

    cn_names words;     // an entry's number counts from 1 to its innermost meaning, or is 0
    cn_buffer meanings; // of the names that are in sight, outermost first
    uint32_t meaning_count;
    uint32_t block; // how many of those are from outside of the innermost block
    size_t memory;  // in `words`
} cn_outline;

CN_INLINE cn_statement *cn_statement_at(const cn_parser *p, uint32_t index) {
    return (cn_statement *)p->outline->statements.items + index;
}

// Adds a statement, which ends with the last token that was taken.
CN_PRIVATE cnum_status cn_outline_add(cn_parser *p, cn_statement *statement);

// Whether the statement's name may be declared in the innermost block.
CN_PRIVATE bool cn_outline_accepts(const cn_parser *p, const cn_statement *statement);

// Brings its name into sight, as the name of its local.
CN_PRIVATE cnum_status cn_outline_declare(cn_parser *p, const cn_statement *statement);

// Whether the next token is the name of a local, and which.
CN_PRIVATE bool cn_outline_find(const cn_parser *p, uint32_t *local);

// The second takes what the first gave.
CN_PRIVATE uint32_t cn_outline_open_block(cn_outline *outline);
CN_PRIVATE void cn_outline_close_block(cn_outline *outline, uint32_t outer);

// Copies the function that `span` covers, with its text, into the parser's code.
CN_PRIVATE cnum_status cn_outline_pack(cn_parser *p, cn_span span);

CN_PRIVATE void cn_outline_free(cnum_scope *scope, cn_outline *outline);

// Reports a name that cannot be declared: one spelled as a type, or else one that is taken.
CN_PRIVATE CN_COLD cnum_status cn_refuse_name(cnum_scope *scope, const char *text, cn_span name);

#endif
