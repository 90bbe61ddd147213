// The nodes of `and`, `or`, `not` and `if`.

#ifndef CN_EVAL_BRANCH_H
#define CN_EVAL_BRANCH_H

#include "rules/machine.h"

CN_PRIVATE cnum_status cn_run_logical(cn_machine *m, const cn_node *node);
CN_PRIVATE cnum_status cn_run_negation(cn_machine *m, cn_slot *slot);
CN_PRIVATE cnum_status cn_run_conditional(cn_machine *m, const cn_node *node);

#endif
