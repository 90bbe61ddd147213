// Which conversions are legal.

#ifndef CN_CONVERT_LEGALITY_H
#define CN_CONVERT_LEGALITY_H

#include "core/type.h"

// Whether every value of one iN or uN is a value of another.
CN_INLINE bool cn_holds_integers(cnum_type to, cnum_type from) {
    return cn_kind(to) == cn_kind(from) ? to >= from
                                        : cn_is_signed(to) && cn_width(to) > cn_width(from);
}

// The same for any two sized numbers.
CN_INLINE bool cn_holds_all(cnum_type to, cnum_type from) {
    if (cn_is(from, CN_FLOATS)) {
        return cn_is(to, CN_FLOATS) && cn_width(to) >= cn_width(from);
    }
    return cn_is(to, CN_FLOATS) ? cn_width(from) - cn_is_signed(from) <= cn_format_of(to).precision
                                : cn_holds_integers(to, from);
}

// For valid types. A literal is taken to be in range.
cnum_legality cn_legality(cnum_type to, cnum_type from);

// For a conversion that is not refused.
CN_INLINE bool cn_may_round(cnum_type to, cnum_type from) {
    return cn_is(to, CN_FLOATS) && (cn_is(from, CN_LITERALS) || !cn_holds_all(to, from));
}

#endif
