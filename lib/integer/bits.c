// The operations that see an iN or uN as a row of N bits, at any width.

#include "integer/integer.h"

cnum_status cn_integer_pattern(cn_big *pattern, const cnum_value *a) {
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

// A word of the N bits, after `flip` has been applied to them.
static uint64_t pattern_word(const cnum_value *a, uint32_t index, uint64_t flip) {
    uint64_t word = cn_word_at(cn_limbs(a), index) ^ flip;
    return index == (cn_width(a->type) - 1) / 64 ? cn_extend(word, cn_width(a->type), false) : word;
}

uint32_t cn_integer_count(cnum_op op, const cnum_value *a) {
    uint32_t width = cn_width(a->type);
    uint32_t top = (width - 1) / 64;
    if (op == CNUM_OP_POPCOUNT) {
        mp_bitcnt_t below = top > 0 ? mpn_popcount(cn_limbs(a), (mp_size_t)top * CN_WORD_LIMBS) : 0;
        return (uint32_t)below + cn_popcount(pattern_word(a, top, 0));
    }
    if (op == CNUM_OP_CTZ) {
        return cn_integer_sign(a) == CNUM_ORDER_EQUAL ? width : (uint32_t)mpn_scan1(cn_limbs(a), 0);
    }
    uint64_t flip =
        cn_ones_if(op == CNUM_OP_CLS && pattern_word(a, top, 0) >> (width - 1) % 64 != 0);
    while (top > 0 && pattern_word(a, top, flip) == 0) {
        top--;
    }
    return width - 64 * top - cn_bit_length(pattern_word(a, top, flip)) - (op == CNUM_OP_CLS);
}

cnum_status cn_integer_apply_bits(cnum_value *out, cnum_op op, const cnum_value *a) {
    cnum_type type = a->type;
    CN_BIG(pattern);
    CN_BIG(result);
    switch (op) {
    case CNUM_OP_COMPLEMENT:
        CN_TRY(cn_integer_pattern(&pattern, a));
        mpn_com(pattern.limbs, pattern.limbs, cn_limb_count(type));
        return cn_set_bits(out, type, pattern.limbs);
    case CNUM_OP_REVERSE_BITS:
    case CNUM_OP_REVERSE_BYTES:
        CN_TRY(cn_integer_pattern(&pattern, a));
        CN_TRY(reverse(&result, op, &pattern, type));
        break;
    default: cn_big_set_i64(&result, cn_integer_count(op, a)); break;
    }
    return cn_integer_store_wrapped(out, type, &result);
}

// A word of the mask at a time. `packed` counts the mask's set bits below that word.
cnum_status cn_integer_apply_mask(cnum_value *out, cnum_op op, const cnum_value *a,
                                  const cnum_value *mask) {
    mp_size_t size = cn_limb_count(a->type) + CN_WORD_LIMBS;
    CN_BIG(bits);
    CN_BIG(places);
    CN_BIG(result);
    CN_TRY(cn_integer_pattern(&bits, a));
    CN_TRY(cn_integer_pattern(&places, mask));
    CN_TRY(cn_big_reserve(&result, size));
    mp_limb_t *limbs = result.limbs;
    mpn_zero(limbs, size);
    for (uint32_t i = 0, packed = 0; 64 * i < cn_width(a->type); i++) {
        uint64_t here = cn_word_at(places.limbs, i);
        if (op == CNUM_OP_PDEP) {
            cn_put_word(limbs, i, cn_deposit(cn_big_word(&bits, packed), here));
        } else {
            uint64_t word = cn_collect(cn_word_at(bits.limbs, i), here);
            cn_put_word(limbs, packed / 64, cn_word_at(limbs, packed / 64) | word << packed % 64);
            cn_put_word(limbs, packed / 64 + 1, cn_funnel_left(0, word, packed % 64));
        }
        packed += cn_popcount(here);
    }
    return cn_set_bits(out, a->type, limbs);
}

// The bits of `high`, moved up, and below them the top `count` bits of `low`.
static cnum_status join(cnum_value *out, cnum_type type, const cnum_value *high,
                        const cnum_value *low, uint32_t count) {
    CN_BIG(pattern);
    CN_BIG(upper);
    CN_BIG(lower);
    CN_BIG(result);
    CN_TRY(cn_integer_pattern(&pattern, high));
    CN_TRY(cn_big_shift(&upper, &pattern, count));
    CN_TRY(cn_integer_pattern(&pattern, low));
    CN_TRY(cn_big_shift(&lower, &pattern, (int64_t)count - cn_width(low->type)));
    CN_TRY(cn_big_add(&result, &upper, &lower));
    return cn_integer_store_wrapped(out, type, &result);
}

cnum_status cn_integer_funnel_left(cnum_value *out, const cnum_value *high, const cnum_value *low,
                                   uint32_t count) {
    return join(out, high->type, high, low, count);
}

cnum_status cn_integer_concat(cnum_value *out, const cnum_value *high, const cnum_value *low) {
    uint32_t width = cn_width(high->type) + cn_width(low->type);
    return join(out, cn_type(CNUM_KIND_UINT, width), high, low, cn_width(low->type));
}
