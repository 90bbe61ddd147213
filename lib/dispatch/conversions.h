// What the fast paths of conversion share: whether one is legal, and what its overflow means.
// The destination is `use.type`, and may be made up.

#ifndef CN_DISPATCH_CONVERSIONS_H
#define CN_DISPATCH_CONVERSIONS_H

#include "convert/real.h"
#include "dispatch/use.h"

// Whether this is one of the language's conversions, and not a policy's cast between any numbers.
CN_INLINE bool cn_is_judged(cn_use use) {
    return use.op == CNUM_OP_AS || cn_is_carbon(use.rule);
}

CN_INLINE bool cn_is_literal_form(uint32_t form) {
    return form == CN_FORM_SMALL || (form >= CN_FORM_DECIMAL && form <= CN_FORM_BIG);
}

// ---- To a float

CN_INLINE cn_conversion cn_plan_float(cn_use use, bool is_strict) {
    return (cn_conversion){.keep = !is_strict && cn_keeps_overflow(use.rule, true),
                           .is_strict = is_strict,
                           .is_ieee = cn_is_ieee(use.rule),
                           .env = cn_env_of(use.rule)};
}

CN_INLINE cnum_status cn_conclude_float(cn_use use, cn_conversion c, bool negative) {
    if (CN_UNLIKELY(c.overflow) && !c.keep) {
        return c.is_strict ? CNUM_ERR_OUT_OF_RANGE
                           : cn_meet_overflow(use.out, use.overflow, use.rule, use.type,
                                              cn_side_of_sign(negative));
    }
    return cn_report(CNUM_OK, use.overflow, use.rule, c.overflow, c.raised);
}

// `to_small` is a constant, and says whether the destination has a row of formats.def. `to` is
// `use.type` again: Clang drops the other formats' code early only for a constant outside a struct.
CN_INLINE cnum_status cn_convert_real(cn_use use, uint32_t form, cnum_type from, cnum_type to,
                                      bool to_small, cn_real x) {
    cn_conversion c = cn_plan_float(use, cn_is_literal_form(form) && cn_is_judged(use));
    if (!cn_is_literal_form(form)) {
        c.must_hold = use.op == CNUM_OP_CONVERT && cn_is_carbon(use.rule);
        c.source = cn_is_float_form(form)
                       ? cn_extent_of_format(cn_format_in(form, from))
                       : cn_extent_of_integer(cn_short_width(from), cn_is_signed_form(form));
    }
    if (form == CN_FORM_BOOL || CN_UNLIKELY(!(to_small ? cn_real_to_small(use.out, &c, to, x)
                                                       : cn_real_to_sized(use.out, &c, to, x)))) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_conclude_float(use, c, x.parts.negative);
}

CN_INLINE cnum_status cn_convert_float(cn_use use, uint32_t form, cnum_type from, cnum_type to,
                                       bool to_small) {
    cn_format f = cn_format_in(form, from);
    cn_words a = cn_words_of_value(cn_count_of(f), use.a);
    if (use.type == f.type && !cn_is_ieee(use.rule)) {
        return cn_give_words(use, form, cn_count_of(f), a, false);
    }
    if (CN_UNLIKELY(!cn_is_usual_in(f, cn_env_of(use.rule), a))) {
        return cn_hand_to(cn_on_unusual_conversion, use);
    }
    return cn_convert_real(use, form, from, to, to_small,
                           cn_real_of_parts(cn_count_of(f), cn_unpack_usual(f, a)));
}

// ---- To an integer

// In the language a literal must fit, and `true` wraps to -1 in Int(1). In an environment only
// another integer wraps.
CN_INLINE cn_conversion cn_plan(cn_use use, uint32_t form) {
    if (cn_is_ieee(use.rule)) {
        cnum_env env = cn_env_of(use.rule);
        return (cn_conversion){.keep = !cn_is_float_form(form) && (env & CNUM_ENV_SATURATE) == 0,
                               .env = env};
    }
    bool is_strict = cn_is_literal_form(form) && cn_is_judged(use);
    return (cn_conversion){.keep = form == CN_FORM_BOOL ||
                                   (!is_strict && cn_keeps_overflow(use.rule, true)),
                           .is_strict = is_strict};
}

CN_INLINE cnum_status cn_conclude(cn_use use, uint32_t form, cn_conversion c, cnum_order side) {
    if (cn_is_kept(c)) {
        return cn_report(CNUM_OK, use.overflow, use.rule, c.overflow && form != CN_FORM_BOOL,
                         c.raised | c.overflow * CNUM_RAISED_OVERFLOW);
    }
    if (cn_is_ieee(use.rule)) {
        return cn_meet_misfit(use.out, use.overflow, c.env, use.type, side,
                              !cn_is_float_form(form));
    }
    return c.is_strict ? CNUM_ERR_OUT_OF_RANGE
                       : cn_meet_overflow(use.out, use.overflow, use.rule, use.type, side);
}

// For a destination that is an iN or uN.
CN_INLINE bool cn_may_become_integer(cn_use use, uint32_t form) {
    return form == CN_FORM_BOOL ? use.op == CNUM_OP_AS
                                : cn_is_literal_form(form) || !cn_is_judged(use) ||
                                      cn_holds_integers(use.type, use.a->type);
}

// A source and a destination of one word each, which an entry point has inline.
CN_INLINE cnum_status cn_convert_word(cn_use use, uint32_t form) {
    if (CN_UNLIKELY(!cn_may_become_integer(use, form))) {
        return CNUM_ERR_TYPE;
    }
    cn_conversion c = cn_plan(use, form);
    cn_whole n = cn_whole_of(form, use.a);
    cn_whole_to_words(use.out, &c, use.type, 1, n);
    return cn_conclude(use, form, c, cn_side_of_sign(n.sign != 0));
}

#endif
