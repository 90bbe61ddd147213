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
    bool has_second = cn_row_of(use.op).arity > 1 && !cn_keeps_second(cn_row_of(use.op).shape);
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

// Past one word, the general path is a small part of the work.
CN_INLINE cnum_status cn_on_integer_divisor(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    if (in.t.count > 1) {
        return cn_hand_to(cn_on_anything, use);
    }
    uint64_t gcd = cn_gcd(cn_words_negate_if(1, in.a, cn_int_sign(in.t, in.a)).at[0],
                          cn_words_negate_if(1, in.b, cn_int_sign(in.t, in.b)).at[0]);
    cn_words wrapped = cn_int_wrap(in.t, cn_words_of(gcd));
    return cn_give_integer(use, form, (cn_int){wrapped, cn_int_sign(in.t, wrapped) != 0}, in);
}

CN_INLINE cnum_status cn_on_integer_root(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_int_sign(in.t, in.a) != 0 ? CNUM_ERR_OUT_OF_RANGE
                                        : cn_give_exact(use, form, cn_int_root(in.t.count, in.a));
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
    if (use.op == CNUM_OP_ILOG2 &&
        CN_UNLIKELY(cn_int_sign(in.t, in.a) != 0 || cn_words_any(in.t.count, in.a) == 0)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    return cn_give_exact(use, form,
                         cn_int_wrap(in.t, cn_words_of(cn_int_count(in.t, use.op, in.a))));
}

CN_INLINE cnum_status cn_on_integer_reversal(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_refuses_integer(use.op, use.type, in.t.is_signed, cn_is_carbon(use.rule))
               ? CNUM_ERR_TYPE
               : cn_give_exact(use, form, cn_int_reverse(in.t, use.op, in.a));
}

CN_INLINE cnum_status cn_on_integer_masked(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    return cn_give_exact(use, form, cn_int_apply_mask(in.t, use.op, in.a, in.b));
}

// The second operand has any type. The result has `count` words at most.
CN_INLINE cnum_status cn_give_joined(cn_use use, int count, cn_words high) {
    uint32_t places = cn_short_width(use.b->type);
    cn_words ones = cn_words_left(count, cn_words_filled(UINT64_MAX, UINT64_MAX), places);
    cn_words low =
        cn_words_and(count, cn_whole_of_any(use.b).bits, cn_words_flip(count, ones, UINT64_MAX));
    cn_words joined = cn_words_or(count, cn_words_left(count, high, places), low);
    return cn_give_words(use, cn_sized_form(use.type), count, joined, false);
}

CN_INLINE cnum_status cn_on_integer_joining(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    uint32_t width = in.t.width + cn_short_width(use.b->type);
    if (CN_UNLIKELY(!cn_is_integer_form(use.b->form) || width > 64 * CN_MAX_WORDS)) {
        return cn_hand_to(cn_on_anything, use);
    }
    cn_words high = cn_words_extend(in.t.count, cn_int_pattern(in.t, in.a), 0);
    use.type = cn_type(CNUM_KIND_UINT, width);
    return in.t.count == 1 && width <= 64 ? cn_give_joined(use, 1, high)
                                          : cn_give_joined(use, CN_MAX_WORDS, high);
}

// ---- With a count

// A shift count or an exponent of any integer type: its low word, and whether the rest is not zero.
typedef struct {
    uint64_t low;
    bool has_more;
} cn_count;

// Returns false for what is no integer, and for a wide count of a word, which is too rare to be
// worth its registers. A negative word is at least 2^63 here.
CN_INLINE bool cn_read_count(cn_count *count, const cnum_value *b, cn_int_type t) {
    *count = (cn_count){cn_word(b), false};
    if (CN_LIKELY(b->form <= CN_FORM_UNSIGNED_WORD)) {
        return b->form != CN_FORM_BOOL;
    }
    if (t.count == 1 || !cn_is_integer_form(b->form)) {
        return false;
    }
    count->has_more = cn_has_upper_words(b);
    return true;
}

CN_INLINE cnum_status cn_on_integer_shift(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    cn_int_type t = in.t;
    cn_shape shape = cn_row_of(use.op).shape;
    cn_count count;
    if (CN_UNLIKELY(!cn_read_count(&count, shape == CN_FUNNEL ? use.c : use.b, t))) {
        return cn_hand_to(cn_on_anything, use);
    }
    bool is_outside = (count.low | cn_ones_if(count.has_more)) >= t.width;
    bool is_bad = is_outside && shape == CN_SHIFT;
    if (!cn_keeps_bad_count(use.rule) && CN_UNLIKELY(is_bad)) {
        return cn_meet_bad_count(use.out, use.overflow, use.a, use.b, use.rule, use.op);
    }
    // Modulo a power of two, only the low bits count. Any other modulus is the general path's.
    uint32_t places = (uint32_t)count.low & (t.width - 1);
    if (CN_UNLIKELY((t.width & (t.width - 1)) != 0)) {
        if (is_outside) {
            return cn_hand_to(cn_on_anything, use);
        }
        places = (uint32_t)count.low;
    }
    if (shape != CN_SHIFT) {
        return cn_give_exact(use, form,
                             cn_int_funnel(t, cn_funnels_left(use.op), in.a, in.b, places));
    }
    cn_int result = cn_int_shift(t, use.op, in.a, places);
    result.overflow |= is_bad;
    return cn_give_integer(use, form, result, in);
}

CN_INLINE cnum_status cn_on_integer_power(cn_use use, uint32_t form) {
    cn_int_operands in = cn_load_integers(use, form);
    cn_count exponent;
    if (CN_UNLIKELY(!cn_read_count(&exponent, use.b, in.t) || exponent.has_more ||
                    exponent.low > INT64_MAX)) {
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
