// Deduces a function's names from an argument.

#ifndef CN_EVAL_DEDUCE_H
#define CN_EVAL_DEDUCE_H

#include "rules/machine.h"

// Lays the nodes of a parameter's type over the argument, and gives a value to each deduced name
// that it meets and that has none yet. It does not check that the argument has that type.
CN_PRIVATE cnum_status cn_deduce(cn_machine *f, const cn_code *code, uint32_t first, uint32_t end,
                                 const cnum_value *argument);

#endif
