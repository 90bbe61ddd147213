// The notes about the calls that led to an error.

#ifndef CN_EVAL_TRACE_H
#define CN_EVAL_TRACE_H

#include "rules/machine.h"

// Takes an error out of the function. It stays at the innermost place that the running program's
// text has, and notes tell the rest of the way.
CN_PRIVATE CN_COLD void cn_trace_error(cn_machine *f, const cn_slot *callee, uint32_t count);

// Writes "(1, 2)", with `by_type` in types where an argument is no literal.
CN_PRIVATE void cn_say_arguments(cn_text *text, const cn_slot *arguments, uint32_t count,
                                 bool by_type);

#endif
