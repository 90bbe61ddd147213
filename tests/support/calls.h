// The written-out calls of check.h that are not one operation under a policy.

#ifndef SUPPORT_CALLS_H
#define SUPPORT_CALLS_H

#include "support/test.h"

// Returns false if no such call has this name. The arguments end with NULL, and `flag` is written only
// by a call that has one.
bool make_other_call(cnum_status *status, cnum_value *out, cnum_flag *flag, const char *name,
                     char *const *arguments);

#endif
