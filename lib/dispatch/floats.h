// The paths of floats of up to 128 bits: from operands to the kernel, and from its result to the
// caller or the policy. ops/operations.def says which path each operation takes.

#ifndef CN_DISPATCH_FLOATS_H
#define CN_DISPATCH_FLOATS_H

#include "dispatch/use.h"
#include "float/kernel.h"

CN_INLINE cn_floats cn_load_floats(cn_use use, uint32_t form) {
    cn_format f = cn_format_in(form, use.type);
    int count = cn_count_of(f);
    uint32_t arity = cn_has_count(cn_row_of(use.op).shape) ? 1 : cn_row_of(use.op).arity;
    return (cn_floats){f,
                       use.op,
                       cn_env_of(use.rule),
                       cn_words_of_value(count, use.a),
                       cn_words_of_value(count, arity > 1 ? use.b : use.a),
                       cn_words_of_value(count, arity > 2 ? use.c : use.a),
                       true};
}

CN_INLINE cnum_status cn_give_float(cn_use use, uint32_t form, cn_encoded result) {
    cn_format f = cn_format_in(form, use.type);
    if (CN_UNLIKELY(result.side != 0) && !cn_keeps_overflow(use.rule, true)) {
        return cn_meet_overflow(use.out, use.overflow, use.rule, f.type, result.side);
    }
    cn_put_words(use.out, f.type, form, cn_count_of(f), result.bits);
    return cn_report(CNUM_OK, use.overflow, use.rule, result.side != 0, result.raised);
}

// ---- What rounds. Each has the usual operands inline, and leaves the rest to one shared function.

CN_INLINE cnum_status cn_on_float_sum(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_sum(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_product(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_product(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_division(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_quotient(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

// The four operators and fma in a small format, for which any finite operand is usual.
CN_INLINE cnum_status cn_on_small_floats(cn_use use) {
    cn_floats in = cn_load_floats(use, CN_FORM_MINIFLOAT);
    bool are_usual =
        CN_UNLIKELY((in.env & CNUM_ENV_FLUSH_OPERANDS) != 0)
            ? cn_are_usual(in)
            : cn_is_finite(in.f, in.a) && cn_is_finite(in.f, in.b) && cn_is_finite(in.f, in.c);
    if (CN_UNLIKELY(!are_usual || (use.op == CNUM_OP_DIV && cn_is_zero(in.f, in.b)))) {
        return cn_hand_to(cn_on_unusual_floats, use);
    }
    return cn_give_float(use, CN_FORM_MINIFLOAT,
                         cn_small_arithmetic(in.f, use.op, in.env, in.a, in.b, in.c));
}

CN_INLINE cnum_status cn_on_float_root(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in) && !cn_is_negative(in.f, in.a))
               ? cn_give_float(use, form, cn_kernel_root(in))
               : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_fused(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_fused(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_remainder(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_remainder(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_whole(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_usual(in)) ? cn_give_float(use, form, cn_kernel_whole(in))
                                       : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_scaling(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    int64_t count = (int64_t)cn_word(use.b);
    bool is_short = (use.b->form == CN_FORM_SMALL || use.b->form == CN_FORM_SIGNED_WORD) &&
                    count == (int16_t)count;
    if (CN_UNLIKELY(!is_short || !cn_are_usual(in))) {
        return cn_hand_to(cn_on_anything, use);
    }
    cn_parts x = cn_take(in, in.a);
    x.exponent += (int32_t)count;
    return cn_give_float(use, form, cn_round(in.f, in.env, x));
}

CN_INLINE cnum_status cn_on_float_function(cn_use use, uint32_t form) {
    (void)form;
    return cn_hand_to(cn_on_function, use);
}

// ---- What does not. The general path takes over wherever an environment has a say.

CN_INLINE bool cn_needs_environment(cn_use use, cn_floats in) {
    return cn_is_ieee(use.rule) &&
           CN_UNLIKELY((in.env & CN_ENV_MEDDLES) != 0
                           ? !cn_is_normal(in.f, in.a) || !cn_is_normal(in.f, in.b)
                           : cn_is_nan(in.f, in.a) || cn_is_nan(in.f, in.b));
}

CN_INLINE cnum_status cn_on_float_sign(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    bool flips =
        use.op == CNUM_OP_NEG ||
        cn_is_negative(in.f, in.a) != (use.op == CNUM_OP_COPYSIGN && cn_is_negative(in.f, in.b));
    flips &= cn_has(in.f, CN_HAS_NEGATIVE_ZERO) || !cn_is_zero(in.f, in.a);
    return cn_give_float(use, form, cn_exactly(cn_flip_sign(in.f, in.a, flips)));
}

CN_INLINE cnum_status cn_on_float_step(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    bool is_after = use.op == CNUM_OP_NEXT_AFTER;
    cnum_order order = is_after                    ? cn_order_of_floats(in.f, in.a, in.b)
                       : use.op == CNUM_OP_NEXT_UP ? CNUM_ORDER_LESS
                                                   : CNUM_ORDER_GREATER;
    bool up = order == CNUM_ORDER_LESS;
    cn_words next = cn_neighbour(in.f, in.a, up);
    bool may_raise = cn_is_ieee(use.rule) && (is_after || (in.env & CN_ENV_MEDDLES) != 0);
    bool may_have_no_next =
        !cn_has(in.f, CN_HAS_INFINITY) && cn_unsigned(in.f, in.a).at[0] == in.f.greatest_bits;
    if (CN_UNLIKELY(order % 2 == 0 || may_have_no_next || cn_is_nan(in.f, in.a) ||
                    (may_raise && (!cn_is_normal(in.f, next) || cn_needs_environment(use, in))))) {
        return cn_hand_to(cn_on_anything, use);
    }
    if (CN_UNLIKELY(!cn_is_finite(in.f, next))) { // it has reached infinity, or was there
        cn_words infinity = cn_infinity(in.f, !up);
        return cn_give_float(
            use, form, (cn_encoded){infinity, 0, cn_is_finite(in.f, in.a) * cn_side_of_sign(!up)});
    }
    return cn_give_float(use, form, cn_exactly(next));
}

CN_INLINE cnum_status cn_on_float_exponent(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    if (CN_UNLIKELY(!cn_are_usual(in))) {
        return cn_hand_to(cn_on_anything, use);
    }
    use.type = CNUM_I32;
    return cn_give_words(use, CN_FORM_SIGNED_WORD, 1,
                         cn_words_of((uint64_t)(int64_t)cn_take(in, in.a).exponent), false);
}

CN_INLINE cnum_status cn_on_float_comparison(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_needs_environment(use, in)
               ? cn_hand_to(cn_on_anything, use)
               : cn_give_bool(use,
                              cn_order_satisfies(use.op, cn_order_of_floats(in.f, in.a, in.b)));
}

CN_INLINE cnum_status cn_on_float_choice(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_needs_environment(use, in)
               ? cn_hand_to(cn_on_anything, use)
               : cn_give_float(use, form, cn_exactly(cn_choose_float(in.f, use.op, in.a, in.b)));
}

CN_INLINE cnum_status cn_on_float_predicate(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return (in.env & CNUM_ENV_FLUSH_OPERANDS) != 0 && !cn_is_normal(in.f, in.a)
               ? cn_hand_to(cn_on_anything, use)
               : cn_give_bool(use, cn_is_true_of(use.op, cn_classify(in.f, in.a),
                                                 cn_is_negative(in.f, in.a)));
}

CN_INLINE cnum_status cn_on_float_none(cn_use use, uint32_t form) {
    (void)form;
    return cn_hand_to(cn_on_anything, use);
}

#endif
