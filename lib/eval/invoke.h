// Calling a `fn`.

#ifndef CN_EVAL_INVOKE_H
#define CN_EVAL_INVOKE_H

#include "rules/budget.h"

// Tries one overload on the arguments after `callee`, whose value takes the result. `is_taken` says
// whether they were accepted. With `is_lenient`, a guard on a value that is no literal or type is
// passed over.
CN_PRIVATE cnum_status cn_invoke(cn_machine *m, cn_slot *callee, bool *is_taken, cn_code *code,
                                 bool is_lenient, cn_span span);

// Sets up a machine for a function's code, which has no locals yet, and takes it down.
CN_PRIVATE void cn_machine_open(cn_machine *f, cn_machine *caller, cn_code *code,
                                const cn_symbol *space, cn_span call);
CN_PRIVATE void cn_machine_close(cn_machine *f);

// Counts the work of running a statement of a function.
CN_INLINE cnum_status cn_spend_on(cn_machine *f, const cn_statement *statement) {
    return cn_spend_on_steps(f,
                             (statement->value_end - statement->first + (uint64_t)1) *
                                     CN_NODE_WORK +
                                 (statement->span.end - statement->span.start),
                             statement->span);
}

#endif
