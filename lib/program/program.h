// A text that is being evaluated, and the frame around each of its statements.

#ifndef CN_PROGRAM_PROGRAM_H
#define CN_PROGRAM_PROGRAM_H

#include "rules/machine.h"
#include "syntax/parser.h"

struct cnum_program {
    cnum_scope *scope;
    cn_source source;
    uint32_t offset; // of the next statement
    bool is_too_long, has_ended;
    uint64_t work[2];  // taken, not taken
    cn_names failures; // of its declarations, if it is stepped through
    uint32_t failure_count;
};

CN_PRIVATE void cn_program_start(cnum_program *program, cnum_scope *scope, const char *text,
                                 size_t len);

// What parses and runs one statement. The parser is at its first token, and the machine is empty.
typedef struct {
    cn_parser parser;
    cn_machine machine;
} cn_frame;

// Every call of the first needs one of the second, even if it fails. The second takes the
// statement's status, completes its diagnostic, and returns it.
CN_PRIVATE cnum_status cn_frame_open(cn_frame *frame, cnum_program *program);
CN_PRIVATE cnum_status cn_frame_close(cn_frame *frame, cnum_program *program, cnum_status status);

// Hands the machine what the parser has read.
CN_INLINE cn_machine *cn_frame_machine(cn_frame *frame) {
    frame->machine.nodes = frame->parser.nodes.items;
    frame->machine.node_count = frame->parser.count;
    return &frame->machine;
}

// Parses a text as cn_parse_definition does, and runs `run` on it.
typedef cnum_status cn_definer(cn_machine *m, const cn_statement *statement, const void *request);
CN_PRIVATE cnum_status cn_with_definition(cnum_scope *scope, const char *text, size_t len,
                                          bool has_name, bool has_signature, cn_definer *run,
                                          const void *request);

#endif
