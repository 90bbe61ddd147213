// The cases of a `match`.

#ifndef CN_EVAL_MATCH_H
#define CN_EVAL_MATCH_H

#include "rules/machine.h"

// Tests a CN_CASE, and gives its name a value if it holds. It may leave slots on the stack.
CN_PRIVATE cnum_status cn_run_case(cn_machine *f, bool *holds, const cn_statement *pattern);

CN_PRIVATE CN_COLD cnum_status cn_no_case(cn_machine *f, const cn_statement *statement);

#endif
