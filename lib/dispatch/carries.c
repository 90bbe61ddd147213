// A sum with its carry, and a difference with its borrow.

#include "integer/integer.h"
#include "integer/kernel.h"
#include "ops/operate.h"

static CN_NOINLINE cnum_status carry_any(cnum_value *out, cnum_flag *carry_out, const cnum_value *a,
                                         const cnum_value *b, cnum_flag carry, cnum_op op) {
    cnum_type type = a->type;
    if ((uint32_t)carry > CNUM_FLAG_UNINIT) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (!cn_is(type, CN_SIZED_INTEGERS) || !cn_is(b->type, CN_SIZED_INTEGERS) ||
        cn_width(type) != cn_width(b->type)) {
        return CNUM_ERR_TYPE;
    }
    if (cn_is_uninit(a) || cn_is_uninit(b) || carry == CNUM_FLAG_UNINIT) {
        return cn_meet_uninit(out, carry_out, CN_CHECKED, type);
    }
    CN_BIG(x);
    CN_BIG(y);
    CN_BIG(partial);
    CN_BIG(exact);
    CN_TRY(cn_integer_pattern(&x, a));
    CN_TRY(cn_integer_pattern(&y, b));
    CN_TRY(cn_big_apply(&partial, op, &x, &y));
    cn_big_set_i64(&y, carry);
    CN_TRY(cn_big_apply(&exact, op, &partial, &y));
    return cn_flagged(cn_integer_store_wrapped(out, type, &exact), carry_out,
                      !cn_big_fits(&exact, cn_width(type), false));
}

// At most one of the two steps carries.
CN_INLINE cnum_status carry_in_words(int count, cnum_value *out, cnum_flag *carry_out,
                                     const cnum_value *a, const cnum_value *b, cnum_flag carry,
                                     cnum_op op) {
    cn_int_type t = {count, false, cn_short_width(a->type)};
    cn_int first = cn_int_add(t, op == CNUM_OP_SUB, cn_int_wrap(t, cn_words_of_value(count, a)),
                              cn_int_wrap(t, cn_words_of_value(count, b)));
    cn_int second = cn_int_add(t, op == CNUM_OP_SUB, first.bits, cn_words_of((uint64_t)carry));
    t.is_signed = cn_is_signed_form(a->form);
    cn_put_words(out, a->type, a->form, count, cn_int_wrap(t, second.bits));
    return cn_flagged(CNUM_OK, carry_out, first.overflow | second.overflow);
}

static CN_NOINLINE cnum_status carry_wide(cnum_value *out, cnum_flag *carry_out,
                                          const cnum_value *a, const cnum_value *b, cnum_flag carry,
                                          cnum_op op) {
    int count = cn_words_in(a->form);
    return count == 2   ? carry_in_words(2, out, carry_out, a, b, carry, op)
           : count == 3 ? carry_in_words(3, out, carry_out, a, b, carry, op)
                        : carry_in_words(4, out, carry_out, a, b, carry, op);
}

CN_INLINE cnum_status enter_carry(cnum_value *out, cnum_flag *carry_out, const cnum_value *a,
                                  const cnum_value *b, cnum_flag carry, cnum_op op) {
    if (!CN_FAST ||
        CN_UNLIKELY(cn_is_counted(out) || !cn_is_integer_form(a->form) || b->form == CN_FORM_BOOL ||
                    !cn_has_width_of(b, a) || (uint32_t)carry > CNUM_FLAG_SET)) {
        return carry_any(out, carry_out, a, b, carry, op);
    }
    return cn_is_word(a) ? carry_in_words(1, out, carry_out, a, b, carry, op)
                         : carry_wide(out, carry_out, a, b, carry, op);
}

cnum_status cnum_add_carry(cnum_value *out, cnum_flag *carry_out, const cnum_value *a,
                           const cnum_value *b, cnum_flag carry) {
    return enter_carry(out, carry_out, a, b, carry, CNUM_OP_ADD);
}

cnum_status cnum_sub_borrow(cnum_value *out, cnum_flag *borrow_out, const cnum_value *a,
                            const cnum_value *b, cnum_flag borrow) {
    return enter_carry(out, borrow_out, a, b, borrow, CNUM_OP_SUB);
}
