// What names and members mean.

#ifndef CN_LOOKUP_LOOKUP_H
#define CN_LOOKUP_LOOKUP_H

#include "rules/machine.h"

// Each fills in the slot. If that is for a declared name, `symbol` is set, also for a value.
CN_PRIVATE cnum_status cn_evaluate_name(cn_machine *m, cn_slot *slot);
CN_PRIVATE cnum_status cn_evaluate_member(cn_machine *m, cn_slot *slot, const cn_node *node);

// The index of a struct's field, which must exist.
CN_PRIVATE cnum_status cn_find_field(cn_machine *m, uint32_t *index, const cnum_value *value,
                                     const cn_node *node);

#endif
