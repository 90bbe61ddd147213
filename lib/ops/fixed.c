// The functions of carbonnum/fixed.h once more, as exported symbols that assume nothing.

#include "core/base.h"

#define CNUM_FIXED_LINKAGE_
#define CNUM_FIXED_ASSUME_(fine) ((void)(fine))

CNUM_FIXED_EACH_(CNUM_FIXED_)
