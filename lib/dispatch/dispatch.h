// From an entry point to the path for its operands.
//
// Operands of one type and form go straight to the operation's path in integers.h, floats.h or
// literals.h. An entry point has it inline for what fits in one word. For the other forms it jumps
// to the copy that routes.c has compiled. All else goes to one of the shared paths of use.h.

#ifndef CN_DISPATCH_DISPATCH_H
#define CN_DISPATCH_DISPATCH_H

#include "dispatch/conversions.h"
#include "dispatch/integers.h"
#include "dispatch/literals.h"

enum { CN_ROUTED_FORMS = CN_FORM_BIG + 1, CN_FLOAT_FORMS = CN_FORM_MINIFLOAT + 1 - CN_FORM_F16 };

// The path for each operation and form, and the same for floats in an environment.
CN_PRIVATE cn_path *const cn_routes[CN_OPERATION_COUNT][CN_ROUTED_FORMS];
CN_PRIVATE cn_path *const cn_ieee_routes[CN_OPERATION_COUNT][CN_FLOAT_FORMS];

// The path for a conversion: [in an environment][from this form][to an integer, an fN or a small
// one].
CN_PRIVATE cn_path *const cn_conversion_routes[2][CN_ROUTED_FORMS][3];

// In an environment, the form is a float's.
CN_INLINE cnum_status cn_take_route(cn_use use, uint32_t form) {
    return cn_hand_to(cn_is_ieee(use.rule) ? cn_ieee_routes[use.op][form - CN_FORM_F16]
                                           : cn_routes[use.op][form],
                      use);
}

// The form that chooses a path. No fast path has to release what its output held.
CN_INLINE uint32_t cn_leading_form(cn_use use) {
    return CN_FAST && CN_LIKELY(!cn_is_counted(use.out)) ? use.a->form : CN_COUNTED;
}

// Whether the operands that must have one type and form do.
CN_INLINE bool cn_is_matched(cn_use use) {
    return CN_LIKELY((cn_alike(use.a, use.b) &&
                      (cn_alike(use.a, use.c) || cn_row_of(use.op).shape == CN_FUNNEL)) ||
                     cn_keeps_second(cn_row_of(use.op).shape));
}

// Whether an iN or uN of one word takes the other operand as it is. A narrower word, or a small
// literal in range, is already the word that the wider type wants.
CN_INLINE bool cn_word_takes(cnum_type type, bool is_signed, const cnum_value *other) {
    if (other->form != CN_FORM_SMALL) {
        return cn_is_word(other) && cn_holds_integers(type, other->type);
    }
    uint64_t n = cn_word(other);
    return cn_extend(n, cn_short_width(type), is_signed) == n && (is_signed || n <= INT64_MAX);
}

// Whether an entry point can take its inline path for this form.
CN_INLINE bool cn_has_form(cn_use use, uint32_t form) {
    return CN_LIKELY(cn_leading_form(use) == form) &&
           CN_LIKELY(
               cn_is_matched(use) ||
               (form != CN_FORM_SMALL && cn_word_takes(use.type, cn_is_signed_form(form), use.b)));
}

CN_INLINE bool cn_is_past_words(cn_use use) {
    return CN_LIKELY(cn_leading_form(use) > CN_FORM_UNSIGNED_WORD);
}

// Any operation but a conversion. It need not be a constant.
CN_INLINE cnum_status cn_dispatch(cn_use use) {
    uint32_t form = cn_leading_form(use);
    if (CN_UNLIKELY(form >= CN_ROUTED_FORMS)) {
        return cn_hand_to(cn_on_large, use);
    }
    if (cn_is_ieee(use.rule) && CN_UNLIKELY(!cn_is_float_form(form)) && cn_is_matched(use)) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_is_matched(use) ? cn_take_route(use, form) : cn_hand_to(cn_on_unlike, use);
}

CN_INLINE cnum_status cn_dispatch_conversion(cn_use use) {
    uint32_t form = cn_leading_form(use);
    if (CN_UNLIKELY(form >= CN_ROUTED_FORMS)) {
        return cn_hand_to(cn_on_anything, use);
    }
    size_t to =
        cn_kind(use.type) == CNUM_KIND_FLOAT ? 1 + (cn_format_row(use.type) != CN_NO_ROW) : 0;
    return cn_hand_to(use.op == CNUM_OP_BIT_CAST
                          ? cn_on_bit_cast
                          : cn_conversion_routes[cn_is_ieee(use.rule)][form][to],
                      use);
}

// The same for an entry point, which has the conversions between words inline.
CN_INLINE cnum_status cn_enter_conversion(cn_use use) {
    uint32_t form = cn_leading_form(use);
    if (use.op != CNUM_OP_BIT_CAST && cn_is_integer_within(use.type, 1)) {
        // With no flag to set, wrapping looks only at the low word of any integer.
        bool needs_low_word = use.rule == CN_WRAP && use.overflow == NULL;
        if (CN_LIKELY(form == CN_FORM_SIGNED_WORD ||
                      (needs_low_word && cn_is_integer_form(form)))) {
            return cn_convert_word(use, CN_FORM_SIGNED_WORD);
        }
        if (form == CN_FORM_UNSIGNED_WORD) {
            return cn_convert_word(use, CN_FORM_UNSIGNED_WORD);
        }
        if (form == CN_FORM_SMALL) {
            return cn_convert_word(use, CN_FORM_SMALL);
        }
    }
    return cn_dispatch_conversion(use);
}

#endif
