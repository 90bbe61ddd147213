// Assignment to a variable or its field.

#ifndef CN_EVAL_ASSIGN_H
#define CN_EVAL_ASSIGN_H

#include "rules/machine.h"

// Gives the stored value, unless `out` is NULL.
CN_PRIVATE cnum_status cn_run_assignment(cn_machine *m, cnum_value *out,
                                         const cn_statement *statement);

#endif
