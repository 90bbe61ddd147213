// The ends of a type's range, which saturation and messages need.

#ifndef CN_CONVERT_BOUND_H
#define CN_CONVERT_BOUND_H

#include "core/value.h"

// The least or greatest finite value of an iN, uN or float. It checks the type.
CN_PRIVATE cnum_status cn_type_bound(cnum_value *out, cnum_type type, bool greatest);

#endif
