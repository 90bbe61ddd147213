// Operations on integer literals.

#include "literal/small.h"

int64_t cn_literal_count(cnum_op op, const cn_big *a) {
    if (op == CNUM_OP_POPCOUNT ? a->negative : a->size == 0) {
        return -1;
    }
    return op == CNUM_OP_POPCOUNT ? cn_big_popcount(a) : cn_big_trailing_zeros(a);
}

// A large product goes straight into the block of an output that has room for it. A fresh block
// would cost a tenth more, in page faults. Returns whether it could.
static bool multiply_in_place(cnum_value *out, const cn_big *a, const cn_big *b) {
    mp_size_t size = a->size + b->size;
    mp_limb_t *room = cn_own_room(out, size);
    if (room == NULL || room == a->limbs || room == b->limbs || a->size == 0 || b->size == 0 ||
        size <= CN_INLINE_LIMBS + 1 || size * CN_LIMB_BITS > CNUM_MAX_LITERAL_BITS) {
        return false;
    }
    cn_multiply_limbs(room, a, b);
    size -= room[size - 1] == 0;
    cn_put_header(out, CNUM_INT_LITERAL, CN_FORM_BIG | CN_COUNTED);
    out->numerator_size = (int32_t)(a->negative != b->negative ? -size : size);
    out->denominator_size = 0;
    return true;
}

cnum_status cn_literal_apply_integer(cnum_value *out, cnum_op op, const cnum_value *a,
                                     const cnum_value *b) {
    int64_t small;
    if (CN_FAST && a->form == CN_FORM_SMALL && b->form == CN_FORM_SMALL &&
        cn_small_apply(&small, op, a->small, b->small)) {
        cn_set_small(out, small);
        return CNUM_OK;
    }
    CN_BIG(x);
    CN_BIG(y);
    CN_BIG(result);
    CN_TRY(cn_load_integer(&x, a));
    CN_TRY(cn_load_integer(&y, b));
    if (op == CNUM_OP_NEG || op == CNUM_OP_ABS) {
        x.negative = op == CNUM_OP_NEG && !x.negative && x.size > 0;
        return cn_literal_set_integer(out, &x);
    }
    if (op == CNUM_OP_POPCOUNT || op == CNUM_OP_CTZ) {
        cn_big_set_i64(&result, cn_literal_count(op, &x));
        return result.negative ? CNUM_ERR_OUT_OF_RANGE : cn_literal_set_integer(out, &result);
    }
    if (op == CNUM_OP_MUL && cn_big_bits(&x) + cn_big_bits(&y) - 1 > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    if (CN_FAST && op == CNUM_OP_MUL && multiply_in_place(out, &x, &y)) {
        return CNUM_OK;
    }
    CN_TRY(cn_big_apply(&result, op, &x, &y));
    return cn_literal_set_integer(out, &result);
}

cnum_status cn_literal_shift(cnum_value *out, cnum_op op, const cnum_value *a,
                             const cn_big *count) {
    if (count->negative) {
        return CNUM_ERR_SHIFT_RANGE;
    }
    CN_BIG(x);
    CN_BIG(result);
    CN_TRY(cn_load_integer(&x, a));
    // Every count from this cap up has the same outcome.
    int64_t places = (int64_t)cn_big_capped(count, CNUM_MAX_LITERAL_BITS);
    if (op != CNUM_OP_SHR && cn_big_bits(&x) + places > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    CN_TRY(cn_big_shift(&result, &x, op == CNUM_OP_SHR ? -places : places));
    return cn_literal_set_integer(out, &result);
}
