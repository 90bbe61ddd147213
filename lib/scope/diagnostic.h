// What a scope reports: an error, the calls that led to it, and warnings.
//
// A fix that says "write `X`" means X in the place of the bytes at fault, unless it names another.

#ifndef CN_SCOPE_DIAGNOSTIC_H
#define CN_SCOPE_DIAGNOSTIC_H

#include "scope/scope.h"
#include "text/say.h"

// Sets the diagnostic from a pattern of cn_say. Returns the status, which becomes
// CNUM_ERR_NO_MEMORY if there was none for the message.
CN_PRIVATE CN_COLD cnum_status cn_error(cnum_scope *scope, cnum_status status, cn_span span,
                                        const char *pattern, ...);

// Adds the fix to the diagnostic that was just set, and returns its status.
CN_PRIVATE CN_COLD cnum_status cn_advise(cnum_scope *scope, const char *pattern, ...);

// Adds to its message, likewise.
CN_PRIVATE CN_COLD cnum_status cn_elaborate(cnum_scope *scope, const char *pattern, ...);

// cn_error and cn_advise for texts that are written already. The fix may be NULL.
CN_PRIVATE CN_COLD cnum_status cn_error_texts(cnum_scope *scope, cnum_status status, cn_span span,
                                              const cn_text *message, const cn_text *fix);

// Passes a status on. If it is a failure that has no diagnostic yet, it gets a plain one.
CN_PRIVATE CN_COLD cnum_status cn_diagnose(cnum_scope *scope, cnum_status status, cn_span span);

CN_INLINE void cn_forget_error(cnum_scope *scope) {
    scope->diagnostic.status = CNUM_OK;
}

// Lays the diagnostic at other bytes, which may be in another text.
CN_INLINE void cn_blame(cnum_scope *scope, cn_span span) {
    scope->diagnostic.span = span;
    scope->diagnostic.line = 0;
    scope->call_count = scope->calls_left_out = 0;
}

// Gives a note its place in the program, from a span of one of that program's sources.
CN_PRIVATE void cn_place(cnum_note *note, cn_source *source, cn_span span);

// Starts a note that has no place and no fix.
CN_PRIVATE CN_COLD void cn_note(cnum_note *note, const char *kind, const cn_text *message);

// Adds a warning of a kind that eval.h names. Each pattern reads the arguments from the first, and
// may leave the last ones out.
CN_PRIVATE CN_COLD void cn_warn(cnum_scope *scope, cn_source *source, cn_span span,
                                const char *kind, const char *message, const char *fix, ...);

#endif
