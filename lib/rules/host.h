// The operators and conversions of the host's types.

#ifndef CN_RULES_HOST_H
#define CN_RULES_HOST_H

#include "rules/coerce.h"

// A conversion from or to a host type, as cn_coerce has it.
CN_PRIVATE cnum_status cn_convert_through_host(cn_machine *m, cnum_value *value,
                                               const cnum_value *type, cn_strength strength,
                                               cn_span span);

// Converts a host value to a built-in type if it has an implicit conversion to one, and by choice
// to one of these kinds.
CN_PRIVATE cnum_status cn_decay(cn_machine *m, cn_slot *slot, uint32_t kinds);

// The same for the operands of an operation, to the types that suit it best.
CN_PRIVATE cnum_status cn_decay_operands(cn_machine *m, cnum_op op, cnum_policy policy,
                                         cn_slot *slots);

// Calls the first of the host's operators that takes the operands. If none does, they become
// built-in values where they can, and `is_done` is false.
CN_PRIVATE cnum_status cn_operate_on_host_values(cn_machine *m, bool *is_done, cnum_op op,
                                                 cnum_policy policy, cn_slot *slots, cn_span span);

#endif
