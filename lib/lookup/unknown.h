// Errors about a name or a member that does not exist, with what may have been meant.

#ifndef CN_LOOKUP_UNKNOWN_H
#define CN_LOOKUP_UNKNOWN_H

#include "rules/machine.h"

CN_PRIVATE CN_COLD cnum_status cn_unknown_name(cn_machine *m, cn_span name);
CN_PRIVATE CN_COLD cnum_status cn_unknown_member(cn_machine *m, const cn_slot *owner, cn_span name);

// Remembers that a name's declaration has failed. Without memory, it does not.
CN_PRIVATE CN_COLD void cn_add_failure(cn_names *failures, const cn_symbol *space, const char *name,
                                       size_t length);

// After an error that a name is missing: notes whether it is one of the running program's failures.
CN_PRIVATE CN_COLD void cn_check_follow_up(cn_machine *m, const cn_symbol *space, cn_span name);

#endif
