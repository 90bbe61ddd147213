// Errors about a name or a member that does not exist, with what may have been meant.

#ifndef CN_LOOKUP_UNKNOWN_H
#define CN_LOOKUP_UNKNOWN_H

#include "rules/machine.h"

CN_PRIVATE CN_COLD cnum_status cn_unknown_name(cn_machine *m, cn_span name);
CN_PRIVATE CN_COLD cnum_status cn_unknown_member(cn_machine *m, const cn_slot *owner, cn_span name);

#endif
