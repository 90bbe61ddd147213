// The evaluator: Carbon's constant expressions, with names, diagnostics and limits.

#ifndef CNUM_EVAL_H
#define CNUM_EVAL_H

#include "ieee.h"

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
    CNUM_STATEMENT_DECLARATION = 2, // also `fn`, `namespace` and `package`, which give {}
    CNUM_STATEMENT_ASSIGNMENT = 3
};

// Runs the next statement. After one that fails, the next call goes on with the one behind it,
// unless the program was interrupted, or has used up its work or the scope its memory: then the
// program is at its end. A statement with a syntax error is skipped whole, with all of its blocks.
cnum_status cnum_program_step(cnum_value *out, cnum_statement *statement, cnum_program *program);

// The build mode of the operators. It starts as CNUM_MODE_DEVELOPMENT.
cnum_status cnum_scope_set_mode(cnum_scope *scope, cnum_mode mode);

// The environment of every float operation, and of every conversion to a float. It starts as 0. A
// literal that is out of range stays an error, and a conversion to an integer still truncates.
cnum_status cnum_scope_set_env(cnum_scope *scope, cnum_env env);

// How numbers are spelled: 0 as in Carbon, CNUM_PARSE_RELAXED, or a language such as CNUM_PARSE_C.
// A function keeps the spelling in which it was declared.
cnum_status cnum_scope_set_spelling(cnum_scope *scope, uint32_t flags);

// Makes the running cnum_eval or program fail soon with CNUM_ERR_LIMIT, and end. The statement
// changes nothing. It has no effect on one that starts later. A signal handler or another thread
// may call it.
void cnum_scope_interrupt(cnum_scope *scope);

// Budgets. Going past one is CNUM_ERR_LIMIT. A unit of work is about one operation on a 64-bit
// word. It is estimated from the operands' sizes, so the outcome does not depend on the machine's
// speed. Work on values of up to 256 bits is free, except inside a `fn`.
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

// The bytes of the text that are at fault: from the start up to, but not including, the end. If
// they lie in a function that an earlier text declared, these are the bytes of the call.
size_t cnum_diagnostic_start(const cnum_scope *scope);
size_t cnum_diagnostic_end(const cnum_scope *scope);

// Where they start, counted from 1. The column counts Unicode code points.
size_t cnum_diagnostic_line(const cnum_scope *scope);
size_t cnum_diagnostic_column(const cnum_scope *scope);

// Whether all that is wrong is a name whose declaration failed earlier in the same cnum_program.
bool cnum_diagnostic_is_follow_up(const cnum_scope *scope);

// ---- Notes: the calls that led to an error, and warnings

// A note belongs to its scope, and lasts until the scope's next use.
typedef struct cnum_note cnum_note;

// The calls that led to the diagnostic, innermost first, and NULL past the last. Of more than
// eight, the last note counts those that are left out.
const cnum_note *cnum_diagnostic_call(const cnum_scope *scope, size_t index);

// The first eight warnings of the latest cnum_eval or step, and NULL past the last. A warning
// changes no value and no status. An evaluation inside a callback gives none.
const cnum_note *cnum_warning(const cnum_scope *scope, size_t index);

// "call", or the name of a warning:
//
//   "xor-as-power"       2^64
//   "negative-zero"      -0.0 becomes a float's +0
//   "comment"            7 // 2, as the only line of the text
//   "joined-lines"       with no `;`, a line that could stand alone goes on with the one before
//   "hidden-overload"    an earlier function takes all the calls of a new one
const char *cnum_note_kind(const cnum_note *note);

// As for a diagnostic. The numbers are all 0 for a place in a function from an earlier text.
const char *cnum_note_message(const cnum_note *note);
const char *cnum_note_fix(const cnum_note *note);
size_t cnum_note_start(const cnum_note *note);
size_t cnum_note_end(const cnum_note *note);
size_t cnum_note_line(const cnum_note *note);
size_t cnum_note_column(const cnum_note *note);

// ---- For a prompt

// Whether the text stops in the middle of a statement, so that a prompt should read another line
// before it evaluates. Nothing runs, and the diagnostic is cleared.
bool cnum_is_unfinished(cnum_scope *scope, const char *text, size_t len);

// Is given a name that ends in a NUL, and lasts for the call. It must not use the scope.
typedef void (*cnum_name_visitor)(const char *name, void *context);

// Visits, in no order, the names that may follow `owner.`: the members of a namespace, a policy, a
// type or a struct. With an empty owner it visits every declared and built-in name, some perhaps
// twice.
cnum_status cnum_list_names(cnum_scope *scope, const char *owner, size_t len,
                            cnum_name_visitor visit, void *context);

CNUM_END_

#endif
