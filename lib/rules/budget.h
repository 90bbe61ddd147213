// The budget of work. A unit is about one operation on a 64-bit word.

#ifndef CN_RULES_BUDGET_H
#define CN_RULES_BUDGET_H

#include "ops/operate.h"
#include "rules/machine.h"

// A program's text bounds how many small steps it takes, until it calls a function. So only inside
// of one do these count.
enum {
    CN_NODE_WORK = 30,
    CN_CALL_WORK = 200,
    CN_NUMBER_WORK = 300,
    CN_EXCUSE_WORK = 300,
    CN_CALLBACK_WORK = 500,
    CN_REFUSAL_WORK = 3000 // an error is worded, and then another overload or case is tried
};

// Counts work, or reports that it would pass a limit, or that the scope was interrupted.
CN_PRIVATE cnum_status cn_spend(cn_machine *m, uint64_t work, cn_span span);

// The same for those small steps. A branch that is not taken must not excuse them, or it would lose
// the types of its calls. So they go to the account of the function's statement, wherever in it
// they are.
CN_PRIVATE cnum_status cn_spend_on_steps(cn_machine *m, uint64_t work, cn_span span);

CN_INLINE cnum_status cn_spend_in_call(cn_machine *m, uint64_t work, cn_span span) {
    return m->caller != NULL ? cn_spend_on_steps(m, work, span) : CNUM_OK;
}

// ---- estimate.c

// The work in an operation, and in printing a value. The first gives UINT64_MAX if
// there was no memory to make it.
CN_PRIVATE uint64_t cn_operation_work(cnum_op op, cnum_policy policy, const cn_operands operands);
CN_PRIVATE uint64_t cn_printing_work(const cnum_value *value);

// What an operation costs beyond that estimate, which counts only inside a function.
CN_PRIVATE uint64_t cn_small_work(cnum_op op, const cn_operands operands);

// The work of visiting every part of a value once.
CN_INLINE uint64_t cn_visiting_work(const cnum_value *value) {
    return cn_footprint(value) / (cn_layout_of(value) != NULL ? 1 : 4);
}

#endif
