// The ends of a type's range. Messages need them, and this is the lowest layer that sees both
// integers and floats.

#ifndef CN_TEXT_BOUND_H
#define CN_TEXT_BOUND_H

#include "float/float.h"
#include "integer/integer.h"

// The least or greatest finite value of an iN, uN or fN.
static inline cnum_status cn_type_bound(cnum_value *out, cnum_type type, bool greatest) {
    if (!cn_is(type, CN_FLOATS)) {
        return cn_integer_bound(out, type, greatest);
    }
    cn_float x;
    cn_float_greatest(&x, type, !greatest);
    return cn_float_store(out, &x);
}

#endif
