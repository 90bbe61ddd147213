// Operators and the library's operations, on values of every type.

#ifndef CN_RULES_OPERATOR_H
#define CN_RULES_OPERATOR_H

#include "rules/machine.h"

// Any operation. The operands are slots in a row, and the result replaces the first one's value.
// The checked policy gives a struct.
CN_PRIVATE cnum_status cn_evaluate(cn_machine *m, cnum_op op, cnum_policy policy, cn_slot *slots,
                                   cn_span span);

// cn_string_append, within the budgets.
CN_PRIVATE cnum_status cn_concatenate(cn_machine *m, cnum_value *a, const cnum_value *b,
                                      size_t owners, cn_span span);

// Makes the slot a bool, which may be uninit, or reports that `user` takes nothing else.
CN_PRIVATE cnum_status cn_need_bool(cn_machine *m, cn_slot *slot, const char *user);

// Makes it true or false, as a statement's condition must be.
CN_PRIVATE cnum_status cn_need_truth(cn_machine *m, cn_slot *condition);

// Whether a condition is known to have this truth. Uninit has neither.
CN_INLINE bool cn_is_known(const cn_slot *condition, bool truth) {
    return !cn_is_uninit(&condition->value) && cn_word(&condition->value) == truth;
}

#endif
