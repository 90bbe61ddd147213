// The paths of floats of up to 128 bits: from operands to the kernel, and from its result to the
// caller or the policy. ops/operations.def says which path each operation takes.

#ifndef CN_DISPATCH_FLOATS_H
#define CN_DISPATCH_FLOATS_H

#include "dispatch/use.h"
#include "float/kernel.h"

CN_INLINE cn_floats cn_load_floats(cn_use use, uint32_t form) {
    cn_format f = cn_format_in(form);
    int count = cn_count_of(f);
    uint32_t arity = cn_row_of(use.op).arity;
    return (cn_floats){f,
                       use.op,
                       cn_words_of_value(count, use.a),
                       cn_words_of_value(count, arity > 1 ? use.b : use.a),
                       cn_words_of_value(count, arity > 2 ? use.c : use.a),
                       true};
}

// The end of the range that a float which overflowed has left.
CN_INLINE cnum_order cn_side_of_float(cn_format f, cn_words a) {
    return cn_is_nan(f, a)        ? CNUM_ORDER_UNORDERED
           : cn_is_negative(f, a) ? CNUM_ORDER_LESS
                                  : CNUM_ORDER_GREATER;
}

CN_INLINE cnum_status cn_give_float(cn_use use, uint32_t form, cn_encoded result) {
    cn_format f = cn_format_in(form);
    use.type = cn_type_of_float_form(form);
    if (CN_UNLIKELY(result.overflow) && !cn_keeps_overflow(use.rule, true)) {
        return cn_meet_overflow(use.out, use.overflow, use.rule, use.type,
                                cn_side_of_float(f, result.bits));
    }
    return cn_give_words(use, form, cn_count_of(f), result.bits, result.overflow);
}

// ---- What rounds. Each has normal operands inline, and leaves the rest to one shared function.

CN_INLINE cnum_status cn_on_float_sum(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_sum(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_product(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_product(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_division(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_quotient(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_root(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in) && !cn_is_negative(in.f, in.a))
               ? cn_give_float(use, form, cn_kernel_root(in))
               : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_fused(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_fused(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_remainder(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_remainder(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

CN_INLINE cnum_status cn_on_float_whole(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return CN_LIKELY(cn_are_normal(in)) ? cn_give_float(use, form, cn_kernel_whole(in))
                                        : cn_hand_to(cn_on_unusual_floats, use);
}

// ---- What does not

CN_INLINE cnum_status cn_on_float_sign(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    bool negative = use.op == CNUM_OP_COPYSIGN && cn_is_negative(in.f, in.b);
    cn_words result = use.op == CNUM_OP_NEG ? cn_flip_sign(in.f, in.a, true)
                                            : cn_flip_sign(in.f, cn_unsigned(in.f, in.a), negative);
    return cn_give_float(use, form, (cn_encoded){result, false});
}

CN_INLINE cnum_status cn_on_float_step(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_give_float(use, form, cn_step_float(in.f, use.op == CNUM_OP_NEXT_UP, in.a));
}

CN_INLINE cnum_status cn_on_float_comparison(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_give_bool(use, cn_order_satisfies(use.op, cn_order_of_floats(in.f, in.a, in.b)));
}

CN_INLINE cnum_status cn_on_float_choice(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_give_float(use, form, (cn_encoded){cn_choose_float(in.f, use.op, in.a, in.b), false});
}

CN_INLINE cnum_status cn_on_float_predicate(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    return cn_give_bool(use,
                        cn_is_true_of(use.op, cn_classify(in.f, in.a), cn_is_negative(in.f, in.a)));
}

CN_INLINE cnum_status cn_on_float_none(cn_use use, uint32_t form) {
    (void)form;
    return cn_hand_to(cn_on_anything, use);
}

#endif
