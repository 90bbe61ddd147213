// The operations that see an iN or uN as a row of N bits, at any width.

#include "integer/integer.h"

// The N bits as an unsigned number. All of the type's limbs are written.
static cnum_status load_pattern(cn_big *pattern, const cnum_value *a) {
    mp_size_t count = cn_limb_count(a->type);
    size_t top = (cn_width(a->type) - 1) / 64;
    CN_TRY(cn_big_reserve(pattern, count));
    mpn_copyi(pattern->limbs, cn_limbs(a), count);
    cn_put_word(pattern->limbs, top,
                cn_extend(cn_word_at(pattern->limbs, top), cn_width(a->type), false));
    cn_big_finish(pattern, count, false);
    return CNUM_OK;
}

// Reverses the whole words, and then drops the padding that has moved to the bottom.
static cnum_status reverse(cn_big *result, cnum_op op, const cn_big *pattern, cnum_type type) {
    size_t words = (cn_width(type) + 63) / 64;
    CN_BIG(reversed);
    CN_TRY(cn_big_reserve(&reversed, cn_limb_count(type)));
    for (size_t i = 0; i < words; i++) {
        uint64_t word = cn_word_at(pattern->limbs, words - 1 - i);
        cn_put_word(reversed.limbs, i,
                    op == CNUM_OP_REVERSE_BITS ? cn_reverse_bits(word) : __builtin_bswap64(word));
    }
    cn_big_finish(&reversed, cn_limb_count(type), false);
    return cn_big_shift(result, &reversed, (int64_t)cn_width(type) - (int64_t)words * 64);
}

cnum_status cn_integer_apply_bits(cnum_value *out, cnum_op op, const cnum_value *a) {
    cnum_type type = a->type;
    int64_t width = cn_width(type);
    CN_BIG(pattern);
    CN_BIG(result);
    CN_TRY(load_pattern(&pattern, a));
    switch (op) {
    case CNUM_OP_COMPLEMENT:
        mpn_com(pattern.limbs, pattern.limbs, cn_limb_count(type));
        return cn_set_bits(out, type, pattern.limbs);
    case CNUM_OP_POPCOUNT: cn_big_set_i64(&result, cn_big_popcount(&pattern)); break;
    case CNUM_OP_CLZ: cn_big_set_i64(&result, width - cn_big_bits(&pattern)); break;
    case CNUM_OP_CTZ:
        cn_big_set_i64(&result, pattern.size == 0 ? width : cn_big_trailing_zeros(&pattern));
        break;
    default: CN_TRY(reverse(&result, op, &pattern, type)); break;
    }
    return cn_integer_store_wrapped(out, type, &result);
}

cnum_status cn_integer_rotate_left(cnum_value *out, const cnum_value *a, uint32_t count) {
    CN_BIG(pattern);
    CN_BIG(upper);
    CN_BIG(lower);
    CN_BIG(result);
    CN_TRY(load_pattern(&pattern, a));
    CN_TRY(cn_big_shift(&upper, &pattern, count));
    CN_TRY(cn_big_shift(&lower, &pattern, (int64_t)count - cn_width(a->type)));
    CN_TRY(cn_big_add(&result, &upper, &lower));
    return cn_integer_store_wrapped(out, a->type, &result);
}
