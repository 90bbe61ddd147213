// A text that is being evaluated, and the frame around each of its statements.

#ifndef CN_EVAL_PROGRAM_H
#define CN_EVAL_PROGRAM_H

#include "eval/machine.h"

struct cnum_program {
    cnum_scope *scope;
    const char *text;
    size_t len;
    uint32_t offset; // of the next statement
    bool has_ended;
    cn_position position; // of the latest diagnostic
    uint64_t work[2];     // taken, not taken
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

#endif
