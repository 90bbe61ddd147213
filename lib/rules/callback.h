// Calling the host.

#ifndef CN_RULES_CALLBACK_H
#define CN_RULES_CALLBACK_H

#include "rules/machine.h"

// Converts the arguments and calls the host. `is_taken` says whether the arguments were accepted.
// `out` starts as zero, and the slots are unchanged.
CN_PRIVATE cnum_status cn_try_overload(cn_machine *m, cnum_value *out, bool *is_taken,
                                       const cn_overload *overload, const cn_slot *slots,
                                       cn_span span);

// Words what a callback returned, and places it in the running text.
CN_PRIVATE cnum_status cn_after_callback(cn_machine *m, cnum_status status, cn_span span);

#endif
