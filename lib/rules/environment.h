// What a scope's build mode and float environment make of an operation.

#ifndef CN_RULES_ENVIRONMENT_H
#define CN_RULES_ENVIRONMENT_H

#include "ops/operate.h"
#include "rules/machine.h"

// cnum_apply, or with a policy cnum_fold. `out` may be an operand.
CN_PRIVATE cnum_status cn_compute_in_scope(const cnum_scope *scope, cnum_value *out,
                                           cnum_flag *overflow, cnum_op op, cnum_policy policy,
                                           const cn_operands operands);

#endif
