// The storage of a cn_big, and its bits.

#include "core/big.h"

cnum_status cn_big_allocate(cn_big *big, mp_size_t count) {
    mp_limb_t *heap = cn_allocate((size_t)count * sizeof *heap);
    if (heap == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    cn_free(big->heap);
    big->limbs = big->heap = heap;
    return CNUM_OK;
}

cnum_status cn_big_copy(cn_big *result, const cn_big *a) {
    CN_TRY(cn_big_reserve(result, a->size));
    memcpy(result->limbs, a->limbs, (size_t)a->size * sizeof *a->limbs);
    cn_big_finish(result, a->size, a->negative);
    return CNUM_OK;
}

cnum_status cn_big_from_twos(cn_big *result, const mp_limb_t *limbs, mp_size_t count,
                             bool is_signed) {
    if (!is_signed || limbs[count - 1] >> (CN_LIMB_BITS - 1) == 0) {
        cn_big_view(result, limbs, count, false);
        return CNUM_OK;
    }
    CN_TRY(cn_big_reserve(result, count));
    mpn_neg(result->limbs, limbs, count);
    cn_big_finish(result, count, true);
    return CNUM_OK;
}

void cn_big_to_twos(mp_limb_t *limbs, mp_size_t count, const cn_big *a) {
    mp_size_t used = a->size < count ? a->size : count;
    memcpy(limbs, a->limbs, (size_t)used * sizeof *limbs);
    memset(limbs + used, 0, (size_t)(count - used) * sizeof *limbs);
    if (a->negative) {
        mpn_neg(limbs, limbs, count);
    }
}

static mp_limb_t limb_or_zero(const cn_big *a, int64_t index) {
    return index >= 0 && index < a->size ? a->limbs[index] : 0;
}

void cn_big_extract(mp_limb_t *limbs, mp_size_t count, const cn_big *a, int64_t from) {
    int shift = (int)(from & (CN_LIMB_BITS - 1));
    int64_t first = (from - shift) / CN_LIMB_BITS;
    for (mp_size_t i = 0; i < count; i++) {
        // The upper limb moves in two steps, since one step of a whole limb is undefined.
        limbs[i] = limb_or_zero(a, first + i) >> shift | limb_or_zero(a, first + i + 1)
                                                             << 1 << (CN_LIMB_BITS - 1 - shift);
    }
}

int64_t cn_big_signed_width(const cn_big *a) {
    int64_t bits = cn_big_bits(a);
    bool is_least_of_its_width = a->negative && cn_big_trailing_zeros(a) == bits - 1;
    return is_least_of_its_width ? bits : bits + 1;
}

cnum_order cn_big_compare_magnitudes(const cn_big *a, const cn_big *b) {
    if (a->size != b->size) {
        return a->size < b->size ? CNUM_ORDER_LESS : CNUM_ORDER_GREATER;
    }
    int order = a->size == 0 ? 0 : mpn_cmp(a->limbs, b->limbs, a->size);
    return (order > 0) - (order < 0);
}

cnum_order cn_big_compare(const cn_big *a, const cn_big *b) {
    if (a->negative != b->negative) {
        return a->negative ? CNUM_ORDER_LESS : CNUM_ORDER_GREATER;
    }
    return a->negative ? cn_big_compare_magnitudes(b, a) : cn_big_compare_magnitudes(a, b);
}

static cnum_status shift_left(cn_big *result, const cn_big *a, int64_t count) {
    mp_size_t whole = (mp_size_t)(count / CN_LIMB_BITS);
    unsigned part = (unsigned)(count % CN_LIMB_BITS);
    CN_TRY(cn_big_reserve(result, whole + a->size + 1));
    mp_limb_t *moved = result->limbs + whole;
    memset(result->limbs, 0, (size_t)whole * sizeof *moved);
    if (part == 0) { // mpn_lshift takes no count of 0
        mpn_copyi(moved, a->limbs, a->size);
        moved[a->size] = 0;
    } else {
        moved[a->size] = mpn_lshift(moved, a->limbs, a->size, part);
    }
    cn_big_finish(result, whole + a->size + 1, a->negative);
    return CNUM_OK;
}

static cnum_status shift_right(cn_big *result, const cn_big *a, int64_t count) {
    if (count >= cn_big_bits(a)) {
        cn_big_set_i64(result, a->negative ? -1 : 0);
        return CNUM_OK;
    }
    mp_size_t whole = (mp_size_t)(count / CN_LIMB_BITS);
    unsigned part = (unsigned)(count % CN_LIMB_BITS);
    mp_size_t size = a->size - whole;
    CN_TRY(cn_big_reserve(result, size + 1));
    if (part == 0) {
        mpn_copyi(result->limbs, a->limbs + whole, size);
    } else {
        mpn_rshift(result->limbs, a->limbs + whole, size, part);
    }
    bool grows = a->negative && cn_big_trailing_zeros(a) < count;
    result->limbs[size] = mpn_add_1(result->limbs, result->limbs, size, grows);
    cn_big_finish(result, size + 1, a->negative);
    return CNUM_OK;
}

cnum_status cn_big_shift(cn_big *result, const cn_big *a, int64_t count) {
    return count >= 0 && a->size > 0 ? shift_left(result, a, count)
                                     : shift_right(result, a, count < 0 ? -count : 0);
}

cnum_status cn_big_field(cn_big *result, const cn_big *a, uint32_t from, uint32_t count,
                         bool is_signed) {
    if (count == 0) {
        cn_big_set_i64(result, 0);
        return CNUM_OK;
    }
    size_t top = (count - 1) / 64;
    mp_size_t size = (mp_size_t)(top + 1) * CN_WORD_LIMBS;
    CN_BIG(moved);
    CN_TRY(cn_big_shift(&moved, a, -(int64_t)from));
    CN_TRY(cn_big_reserve(result, size));
    cn_big_to_twos(result->limbs, size, &moved);
    uint64_t word = cn_extend(cn_word_at(result->limbs, top), count, is_signed);
    cn_put_word(result->limbs, top, word);
    bool negative = is_signed && cn_spread_top(word) != 0;
    if (negative) {
        mpn_neg(result->limbs, result->limbs, size);
    }
    cn_big_finish(result, size, negative);
    return CNUM_OK;
}
