// The path of literals that fit in words. A result that does not is left to large.c.

#ifndef CN_DISPATCH_LITERALS_H
#define CN_DISPATCH_LITERALS_H

#include "dispatch/use.h"
#include "literal/small.h"

CN_INLINE cnum_status cn_on_small(cn_use use) {
    int64_t a = use.a->small;
    int64_t b = use.b->small;
    int64_t result;
    cn_shape shape = cn_row_of(use.op).shape;
    if (shape == CN_COMPARISON) {
        return cn_give_bool(use, cn_satisfies(use.op, a < b, a == b, a > b));
    }
    if ((cn_has_count(shape) && use.b->form != CN_FORM_SMALL) ||
        !cn_small_apply(&result, use.op, a, b)) {
        return cn_hand_to(cn_on_literals, use);
    }
    cn_put_header(use.out, CNUM_INT_LITERAL, CN_FORM_SMALL);
    use.out->small = result;
    return cn_flagged(CNUM_OK, use.overflow, false);
}

CN_INLINE cnum_status cn_on_decimals(cn_use use) {
    return cn_decimal_apply(use.out, use.op, use.a, use.b)
               ? cn_flagged(CNUM_OK, use.overflow, false)
               : cn_hand_to(cn_on_literals, use);
}

CN_INLINE cnum_status cn_on_fractions(cn_use use) {
    return cn_row_of(use.op).shape == CN_ARITHMETIC &&
                   cn_fraction_apply(use.out, use.op, cn_fraction_in(use.a), cn_fraction_in(use.b))
               ? cn_flagged(CNUM_OK, use.overflow, false)
               : cn_hand_to(cn_on_literals, use);
}

#endif
