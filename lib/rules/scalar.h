// The library's operations, as a scope runs them.

#ifndef CN_RULES_SCALAR_H
#define CN_RULES_SCALAR_H

#include "rules/machine.h"

// "Wrap" and the others, by their cnum_policy.
enum { CN_POLICY_COUNT = CNUM_POLICY_SATURATE + 1 };
CN_PRIVATE const char *const cn_policy_names[CN_POLICY_COUNT];

// An operation within the budget, in the scope's mode and environment, and with a diagnostic. The
// operands are slots in a row, and the result replaces the first one's value.
CN_PRIVATE cnum_status cn_evaluate_scalar(cn_machine *m, cnum_flag *overflow, cnum_op op,
                                          cnum_policy policy, cn_slot *slots, cn_span span);

#endif
