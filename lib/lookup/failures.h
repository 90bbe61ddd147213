// The declarations that have failed in a program. An error about such a name only follows from
// that.

#ifndef CN_LOOKUP_FAILURES_H
#define CN_LOOKUP_FAILURES_H

#include "rules/machine.h"

// Remembers that a name's declaration has failed. Without memory, it does not.
CN_PRIVATE CN_COLD void cn_add_failure(cn_names *failures, const cn_symbol *space, const char *name,
                                       size_t length);

// After an error that a name is missing: notes whether it is one of the running program's failures.
CN_PRIVATE CN_COLD void cn_check_follow_up(cn_machine *m, const cn_symbol *space, cn_span name);

#endif
