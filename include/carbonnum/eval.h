// The evaluator: Carbon's constant expressions, with names, diagnostics and limits.

#ifndef CNUM_EVAL_H
#define CNUM_EVAL_H

#include "fold.h"

CNUM_BEGIN_

// Holds names, settings and the latest diagnostic.
typedef struct cnum_scope cnum_scope;

// NULL if there is no memory. cnum_scope_free ignores NULL.
cnum_scope *cnum_scope_new(void);
void cnum_scope_free(cnum_scope *scope);

// Runs a program of UTF-8 text, and gives the value of its last statement. It stops at the first
// statement that fails. That one changes nothing, and earlier ones stand. With a NULL scope, the
// names and the diagnostic are thrown away. A text with no statement has no value, and is
// CNUM_ERR_SYNTAX.
cnum_status cnum_eval(cnum_value *out, cnum_scope *scope, const char *text, size_t len);

// A program that runs a statement at a time, to see every value and every error.
typedef struct cnum_program cnum_program;

// NULL if there is no memory, or no scope. The scope and the text must outlive the program.
// cnum_program_free ignores NULL.
cnum_program *cnum_program_new(cnum_scope *scope, const char *text, size_t len);
void cnum_program_free(cnum_program *program);

typedef int32_t cnum_statement;
enum {
    CNUM_STATEMENT_END = 0, // there are no more, and `out` is unchanged
    CNUM_STATEMENT_EXPRESSION = 1,
    CNUM_STATEMENT_DECLARATION = 2,
    CNUM_STATEMENT_ASSIGNMENT = 3
};

// Runs the next statement. After one that fails, the next call goes on with the one behind it,
// unless the program has used up its work or the scope its memory: then the program is at its end.
cnum_status cnum_program_step(cnum_value *out, cnum_statement *statement, cnum_program *program);

// The build mode of the operators. It starts as CNUM_MODE_DEVELOPMENT.
cnum_status cnum_scope_set_mode(cnum_scope *scope, cnum_mode mode);

// Budgets. Going past one is CNUM_ERR_LIMIT. A unit of work is about one operation on a 64-bit
// word. It is estimated from the operands' sizes, so the outcome does not depend on the machine's
// speed. Work on values of up to 256 bits is free.
typedef int32_t cnum_limit;
enum {
    CNUM_LIMIT_STATEMENT_WORK = 0, // in one statement; 2,000,000,000 at first
    CNUM_LIMIT_PROGRAM_WORK = 1,   // in one cnum_eval or cnum_program; 4,000,000,000 at first
    CNUM_LIMIT_MEMORY = 2          // bytes in names and in the running statement; 256 MiB at first
};
cnum_status cnum_scope_set_limit(cnum_scope *scope, cnum_limit limit, uint64_t amount);

// The diagnostic of the scope's latest evaluation or definition. After one that succeeded, the
// status is CNUM_OK, the texts are empty and the numbers are 0.
cnum_status cnum_diagnostic_status(const cnum_scope *scope);

// What is wrong, and how to mend it, or "" if there is no advice. Both are UTF-8 without control
// characters, and end in a NUL. They belong to the scope, and last until its next use.
const char *cnum_diagnostic_message(const cnum_scope *scope);
const char *cnum_diagnostic_fix(const cnum_scope *scope);

// The bytes of the text that are at fault: from the start up to, but not including, the end.
size_t cnum_diagnostic_start(const cnum_scope *scope);
size_t cnum_diagnostic_end(const cnum_scope *scope);

// Where they start, counted from 1. The column counts Unicode code points.
size_t cnum_diagnostic_line(const cnum_scope *scope);
size_t cnum_diagnostic_column(const cnum_scope *scope);

CNUM_END_

#endif
