// From an entry point to the path for its operands.
//
// Operands of one type and form go straight to the path of their kind: cn_on_integers, cn_on_floats
// or cn_on_literals. An entry point has the first inline, for the integers of one word. For the
// other forms it jumps to the copy that routes.c has compiled. All else goes to cn_on_others.

#ifndef CN_DISPATCH_DISPATCH_H
#define CN_DISPATCH_DISPATCH_H

#include "dispatch/conversions.h"
#include "dispatch/integers.h"

enum { CN_ROUTED_FORMS = CN_FORM_BIG + 1 };

// The path for each operation and form, and for a conversion from each form.
extern CN_HIDDEN cn_path *const cn_routes[CN_OPERATION_COUNT][CN_ROUTED_FORMS];
extern CN_HIDDEN cn_path *const cn_conversion_routes[CN_ROUTED_FORMS];

// Whether the first operand's form says which path to take. A count is not matched with it.
CN_INLINE bool cn_is_matched(cn_use use) {
    bool are_alike = cn_alike(use.a, use.b) && cn_alike(use.a, use.c);
    return CN_FAST && !cn_is_counted(use.out) &&
           (are_alike || cn_has_count(cn_row_of(use.op).shape));
}

// Any operation but a conversion. It need not be a constant.
CN_INLINE cnum_status cn_dispatch(cn_use use) {
    bool has_route = cn_is_matched(use) && use.a->form < CN_ROUTED_FORMS;
    return cn_hand_to(CN_LIKELY(has_route) ? cn_routes[use.op][use.a->form] : cn_on_others, use);
}

CN_INLINE cnum_status cn_dispatch_conversion(cn_use use) {
    bool has_route = cn_is_matched(use) && use.a->form < CN_ROUTED_FORMS;
    cn_path *path = CN_UNLIKELY(!has_route)      ? cn_on_anything
                    : use.op == CNUM_OP_BIT_CAST ? cn_on_bit_cast
                                                 : cn_conversion_routes[use.a->form];
    return cn_hand_to(path, use);
}

// Whether an entry point can take its inline path for this form.
CN_INLINE bool cn_has_form(cn_use use, uint32_t form) {
    return CN_LIKELY(cn_is_matched(use) && use.a->form == form);
}

CN_INLINE cnum_status cn_enter_conversion(cn_use use) {
    if (CN_LIKELY(cn_is_matched(use)) && use.op != CNUM_OP_BIT_CAST &&
        cn_is_integer_within(use.type, 1)) {
        if (CN_LIKELY(use.a->form == CN_FORM_SIGNED_WORD)) {
            return cn_convert_word(use, CN_FORM_SIGNED_WORD);
        }
        if (use.a->form == CN_FORM_UNSIGNED_WORD) {
            return cn_convert_word(use, CN_FORM_UNSIGNED_WORD);
        }
        if (use.a->form == CN_FORM_SMALL) {
            return cn_convert_word(use, CN_FORM_SMALL);
        }
    }
    return cn_dispatch_conversion(use);
}

#endif
