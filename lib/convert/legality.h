// Which conversions are legal.

#ifndef CN_CONVERT_LEGALITY_H
#define CN_CONVERT_LEGALITY_H

#include "core/format.h"

// Whether every value of one iN or uN is a value of another.
CN_INLINE bool cn_holds_integers(cnum_type to, cnum_type from) {
    return cn_kind(to) == cn_kind(from) ? to >= from
                                        : cn_is_signed(to) && to > (from ^ CNUM_I8 ^ CNUM_U8);
}

// What a float must have to hold every value of a type.
typedef struct {
    uint32_t precision;
    int32_t least_exponent, greatest_exponent; // of the least and the greatest power of two
    uint32_t specials;
} cn_extent;

CN_INLINE cn_extent cn_extent_of_format(cn_format f) {
    return (cn_extent){f.precision, cn_least_exponent(f), f.greatest_exponent, f.specials};
}

CN_INLINE cn_extent cn_extent_of_integer(uint32_t width, bool is_signed) {
    return (cn_extent){width - is_signed, 0, (int32_t)width - 1, CN_HAS_SIGN};
}

CN_INLINE bool cn_holds(cn_format to, cn_extent from) {
    // A NaN at the top takes the place of what would be the greatest value.
    bool lacks_greatest = to.specials == CN_NAN_AT_TOP && from.specials != CN_NAN_AT_TOP &&
                          to.precision == from.precision &&
                          to.greatest_exponent == from.greatest_exponent;
    return to.precision >= from.precision && to.greatest_exponent >= from.greatest_exponent &&
           cn_least_exponent(to) <= from.least_exponent && cn_has(to, from.specials) &&
           !lacks_greatest;
}

// Whether every value of one sized number is a value of another.
CN_PRIVATE bool cn_holds_all(cnum_type to, cnum_type from);

// For valid types. A literal is taken to be in range.
CN_PRIVATE cnum_legality cn_legality(cnum_type to, cnum_type from);

// For a conversion that is not refused.
CN_INLINE bool cn_may_round(cnum_type to, cnum_type from) {
    return cn_is(to, CN_FLOATS) && (cn_is(from, CN_LITERALS) || !cn_holds_all(to, from));
}

#endif
