// The paths of iN and uN of up to 256 bits: from operands to the kernel, and from its result to
// the caller or the policy. ops/operations.def says which path each operation takes.
//
// The operands have the path's form, or are narrower words that are extended to it.

#ifndef CN_DISPATCH_INTEGERS_H
#define CN_DISPATCH_INTEGERS_H

#include "convert/quick.h"
#include "dispatch/use.h"
#include "integer/division.h"

typedef struct {
    cn_int_type t;
    cn_words a, b;
} cn_int_operands;

// An operation that has no second operand of its type repeats the first.
CN_INLINE cn_int_operands cn_load_integers(cn_use use, uint32_t form) {
    cn_int_type t = cn_int_type_of(form, use.type);
    bool has_second = cn_row_of(use.op).arity > 1 && !cn_has_count(cn_row_of(use.op).shape);
    return (cn_int_operands){t, cn_words_of_value(t.count, use.a),
                             cn_words_of_value(t.count, has_second ? use.b : use.a)};
}

// For what cannot overflow.
CN_INLINE cnum_status cn_give_exact(cn_use use, uint32_t form, cn_words result) {
    return cn_give_words(use, form, cn_words_in(form), result, false);
}

// The rule is tested first, so that wrap and checked never branch on the overflow itself.
CN_INLINE cnum_status cn_give_integer(cn_use use, uint32_t form, cn_int result,
                                      cn_int_operands in) {
    if (!cn_keeps_overflow(use.rule, !in.t.is_signed && cn_wraps_unsigned(use.op)) &&
        CN_UNLIKELY(result.overflow)) {
        bool b = use.op == CNUM_OP_POW ? cn_word(use.b) % 2 != 0 : cn_int_sign(in.t, in.b) != 0;
        return cn_meet_overflow(use.out, use.overflow, use.rule, use.type,
                                cn_side_of(use.op, cn_int_sign(in.t, in.a) != 0, b));
    }
    return cn_give_words(use, form, in.t.count, result.bits, result.overflow);
}

// ---- Arithmetic

CN_INLINE cnum_status cn_on_integer_sum(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    if (cn_refuses_integer(use.op, use.type, in.t.is_signed, cn_is_carbon(use.rule))) {
        return CNUM_ERR_TYPE;
    }
    cn_int result = use.op == CNUM_OP_ABS   ? cn_int_abs(in.t, in.a)
                    : use.op == CNUM_OP_NEG ? cn_int_negate(in.t, in.a)
                                            : cn_int_add(in.t, use.op == CNUM_OP_SUB, in.a, in.b);
    return cn_give_integer(use, form, result, in);
}

CN_INLINE cnum_status cn_on_integer_product(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return use.op == CNUM_OP_MUL ? cn_give_integer(use, form, cn_int_multiply(in.t, in.a, in.b), in)
                                 : cn_give_exact(use, form, cn_int_multiply_high(in.t, in.a, in.b));
}

CN_INLINE cnum_status cn_on_integer_division(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    if (CN_UNLIKELY(cn_words_any(in.t.count, in.b) == 0)) {
        return cn_meet_zero_divisor(use.out, use.overflow, use.rule, use.type);
    }
    return cn_give_integer(use, form, cn_int_divide(in.t, use.op, in.a, in.b), in);
}

// Rounding leaves a whole number as it is.
CN_INLINE cnum_status cn_on_integer_whole(cn_use use, uint32_t form) {
    return cn_give_exact(use, form, cn_load_integers(use, form).a);
}

// ---- Bits

CN_INLINE cnum_status cn_on_integer_logic(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_give_exact(use, form, cn_int_logic(in.t, use.op, in.a, in.b));
}

CN_INLINE cnum_status cn_on_integer_count(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_give_exact(use, form,
                         cn_int_wrap(in.t, cn_words_of(cn_int_count(in.t, use.op, in.a))));
}

CN_INLINE cnum_status cn_on_integer_reversal(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_refuses_integer(use.op, use.type, in.t.is_signed, cn_is_carbon(use.rule))
               ? CNUM_ERR_TYPE
               : cn_give_exact(use, form, cn_int_reverse(in.t, use.op, in.a));
}

// ---- With a count

// A shift count or an exponent, of any integer type.
typedef struct {
    uint64_t low;
    bool is_negative, is_long;
} cn_count;

// Returns false for what is no integer, or lies outside its value.
CN_INLINE bool cn_read_count(cn_count *count, const cnum_value *b) {
    if (CN_UNLIKELY(!cn_is_whole(b))) {
        return false;
    }
    cn_whole n = cn_whole_of_any(b);
    *count = (cn_count){n.bits.at[0], n.sign != 0, cn_is_long(n)};
    return true;
}

CN_INLINE cnum_status cn_on_integer_shift(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    cn_int_type t = in.t;
    cn_count count;
    if (CN_UNLIKELY(!cn_read_count(&count, use.b))) {
        return cn_hand_to(cn_on_anything, use);
    }
    bool is_outside = (count.low >= t.width) | count.is_negative | count.is_long;
    bool is_bad = is_outside && cn_row_of(use.op).shape == CN_SHIFT;
    if (!cn_keeps_bad_count(use.rule) && CN_UNLIKELY(is_bad)) {
        return cn_meet_bad_count(use.out, use.overflow, use.a, use.b, use.rule, use.op);
    }
    // Modulo a power of two, only the low bits count.
    uint32_t places = (uint32_t)count.low & (t.width - 1);
    if (CN_UNLIKELY((t.width & (t.width - 1)) != 0)) {
        if (count.is_long) {
            return cn_hand_to(cn_on_anything, use);
        }
        places = (uint32_t)(!is_outside         ? count.low
                            : count.is_negative ? t.width - 1 - ~count.low % t.width
                                                : count.low % t.width);
    }
    cn_int result = cn_int_shift(t, use.op, in.a, places);
    result.overflow |= is_bad;
    return cn_give_integer(use, form, result, in);
}

CN_INLINE cnum_status cn_on_integer_power(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    cn_count exponent;
    if (CN_UNLIKELY(!cn_read_count(&exponent, use.b) || exponent.is_negative || exponent.is_long)) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_give_integer(use, form, cn_int_power(in.t, in.a, exponent.low), in);
}

// ---- Order and class

CN_INLINE cnum_status cn_on_integer_comparison(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_give_bool(use, cn_satisfies(use.op, cn_int_less(in.t, in.a, in.b),
                                          cn_words_equal(in.t.count, in.a, in.b),
                                          cn_int_less(in.t, in.b, in.a)));
}

CN_INLINE cnum_status cn_on_integer_choice(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    bool takes_a = cn_int_less(in.t, in.a, in.b) == cn_wants_less(use.op);
    return cn_give_exact(use, form, cn_words_select(in.t.count, cn_ones_if(takes_a), in.a, in.b));
}

CN_INLINE cnum_status cn_on_integer_predicate(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    cnum_class class = cn_words_any(in.t.count, in.a) != 0 ? CNUM_CLASS_NORMAL : CNUM_CLASS_ZERO;
    return cn_give_bool(use, cn_is_true_of(use.op, class, cn_int_sign(in.t, in.a) != 0));
}

CN_INLINE cnum_status cn_on_integer_none(cn_use use, uint32_t form) {
    (void)form;
    return cn_hand_to(cn_on_anything, use);
}

#endif
