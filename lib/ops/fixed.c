// The functions of carbonnum/fixed.h once more, as exported symbols that assume nothing.

#define CNUM_FIXED_LINKAGE_
#define CNUM_FIXED_ASSUME_(fine) ((void)(fine))

// The header's definitions are their own prototypes.
#pragma GCC diagnostic ignored "-Wmissing-prototypes"

#include "core/base.h"
