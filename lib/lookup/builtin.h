// The names that need no declaration, and their members.

#ifndef CN_LOOKUP_BUILTIN_H
#define CN_LOOKUP_BUILTIN_H

#include "ops/table.h"
#include "rules/machine.h"

// Each fills in the slot, and returns whether there is such a name. The second is for what is no
// value.
CN_PRIVATE bool cn_find_built_in(cn_slot *slot, const char *name, size_t length);
CN_PRIVATE bool cn_find_built_in_member(cn_slot *slot, const char *name, size_t length);

// Whether 0.1.0 had the name that the first has found. The resolver is asked before any other, so
// that a built-in which is added takes no name from a host.
CN_PRIVATE bool cn_outranks_resolver(const cn_slot *built_in, const char *name, size_t length);

// A member such as i32.Max. CNUM_ERR_NAME if the type has none of that name. It sets no diagnostic.
CN_PRIVATE cnum_status cn_type_member(cnum_value *out, const cnum_value *type, const char *name,
                                      size_t length);

// Visit the built-in names, with the common ones among the sized types, and the built-in members of
// a slot.
CN_PRIVATE void cn_list_built_ins(cnum_name_visitor visit, void *context);
CN_PRIVATE void cn_list_built_in_members(const cn_slot *slot, cnum_name_visitor visit,
                                         void *context);

CN_INLINE bool cn_has_policy(cnum_op op, cnum_policy policy) {
    return policy == CNUM_POLICY_SATURATE ? cn_operations[op].saturates
                                          : cn_operations[op].has_policies;
}

#endif
