// Extracting and inserting a field of bits.

#include "convert/convert.h"
#include "convert/quick.h"

// ---- The general path

static bool lies_within(cnum_type type, uint32_t offset, uint32_t count) {
    return type == CNUM_INT_LITERAL || (uint64_t)offset + count <= cn_width(type);
}

static cnum_status store_wrapping(cnum_value *out, cnum_type type, const cn_big *n) {
    cnum_status status = cn_store_whole(out, type, n, true);
    return status == CNUM_ERR_OVERFLOW ? CNUM_OK : status;
}

static CN_NOINLINE cnum_status extract_any(cnum_value *out, cnum_type to, uint32_t offset,
                                           uint32_t count, const cnum_value *a) {
    CN_TRY(cn_check_type(to));
    if (!cn_is(to, CN_INTEGERS) || !cn_is(a->type, CN_INTEGERS)) {
        return CNUM_ERR_TYPE;
    }
    if (!lies_within(a->type, offset, count) || !lies_within(to, 0, count)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    if (count > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    if (cn_is_uninit(a)) {
        return cnum_uninit(out, to);
    }
    CN_BIG(n);
    CN_BIG(field);
    CN_TRY(cn_load_integer(&n, a));
    CN_TRY(cn_big_field(&field, &n, offset, count, cn_is_signed(to)));
    return store_wrapping(out, to, &field);
}

// Adds the difference of the new field and the old one.
static cnum_status replace_field(cn_big *result, uint32_t offset, uint32_t count, const cn_big *n,
                                 const cn_big *bits) {
    CN_BIG(before);
    CN_BIG(after);
    CN_BIG(change);
    CN_BIG(moved);
    CN_TRY(cn_big_field(&before, n, offset, count, false));
    CN_TRY(cn_big_field(&after, bits, 0, count, false));
    CN_TRY(cn_big_subtract(&change, &after, &before));
    CN_TRY(cn_big_shift(&moved, &change, offset));
    return cn_big_add(result, n, &moved);
}

static CN_NOINLINE cnum_status insert_any(cnum_value *out, uint32_t offset, uint32_t count,
                                          const cnum_value *a, const cnum_value *bits) {
    if (!cn_is(a->type, CN_INTEGERS) || !cn_is(bits->type, CN_INTEGERS)) {
        return CNUM_ERR_TYPE;
    }
    if (!lies_within(a->type, offset, count)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    if ((uint64_t)offset + count > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    if (cn_is_uninit(a) || cn_is_uninit(bits)) {
        return cnum_uninit(out, a->type);
    }
    CN_BIG(n);
    CN_BIG(field);
    CN_BIG(result);
    CN_TRY(cn_load_integer(&n, a));
    CN_TRY(cn_load_integer(&field, bits));
    CN_TRY(replace_field(&result, offset, count, &n, &field));
    return store_wrapping(out, a->type, &result);
}

// ---- The fast paths. Each computes in `words` words, which hold the operand and the result.

// Whether the field is not empty, and lies within an integer of the kernel.
CN_INLINE bool is_quick_field(const cnum_value *out, uint32_t offset, uint32_t count,
                              const cnum_value *a) {
    return CN_FAST && !cn_is_counted(out) && cn_is_integer_form(a->form) && count > 0 &&
           (uint64_t)offset + count <= cn_short_width(a->type);
}

// The field goes to the top of the words, and comes down with its sign or with zeros.
CN_INLINE cnum_status extract_from(int words, cnum_value *out, cnum_type to, uint32_t offset,
                                   uint32_t count, cn_words a) {
    uint32_t spare = 64 * (uint32_t)words - count;
    cn_words top = cn_words_left(words, a, spare - offset);
    uint64_t sign = cn_spread_top(top.at[words - 1]) & cn_ones_if(cn_is_signed(to));
    cn_put_words(out, to, cn_integer_form(to, words == 1 ? 1 : (int)(cn_short_width(to) + 63) / 64),
                 words, cn_words_right(words, top, spare, sign));
    return CNUM_OK;
}

static CN_NOINLINE cnum_status extract_wide(cnum_value *out, cnum_type to, uint32_t offset,
                                            uint32_t count, const cnum_value *a) {
    cn_words bits = cn_whole_of_any(a).bits;
    return a->form <= CN_FORM_UNSIGNED_PAIR && cn_is_integer_within(to, 2)
               ? extract_from(2, out, to, offset, count, bits)
               : extract_from(CN_MAX_WORDS, out, to, offset, count, bits);
}

cnum_status cnum_extract_bits(cnum_value *out, cnum_type to, uint32_t offset, uint32_t count,
                              const cnum_value *a) {
    if (CN_UNLIKELY(!is_quick_field(out, offset, count, a) || count > cn_short_width(to))) {
        return extract_any(out, to, offset, count, a);
    }
    if (cn_is_word(a) && cn_is_integer_within(to, 1)) {
        return extract_from(1, out, to, offset, count, cn_words_of_value(1, a));
    }
    return (cn_is_integer_within(to, CN_MAX_WORDS) ? extract_wide : extract_any)(out, to, offset,
                                                                                 count, a);
}

CN_INLINE cnum_status insert_into(int words, cnum_value *out, uint32_t offset, uint32_t count,
                                  const cnum_value *a, const cnum_value *bits) {
    cn_words mask = cn_words_right(words, cn_words_filled(UINT64_MAX, UINT64_MAX),
                                   64 * (uint32_t)words - count, 0);
    cn_words n = cn_words_of_value(words, a);
    cn_words field = words == 1 ? cn_words_of_value(1, bits) : cn_whole_of_any(bits).bits;
    cn_words changes =
        cn_words_and(words, cn_words_xor(words, n, cn_words_left(words, field, offset)),
                     cn_words_left(words, mask, offset));
    cn_int_type t = {words, cn_is_signed_form(a->form), cn_short_width(a->type)};
    cn_put_words(out, a->type, a->form, words, cn_int_wrap(t, cn_words_xor(words, n, changes)));
    return CNUM_OK;
}

static CN_NOINLINE cnum_status insert_wide(cnum_value *out, uint32_t offset, uint32_t count,
                                           const cnum_value *a, const cnum_value *bits) {
    int words = cn_words_in(a->form);
    return words == 2   ? insert_into(2, out, offset, count, a, bits)
           : words == 3 ? insert_into(3, out, offset, count, a, bits)
                        : insert_into(4, out, offset, count, a, bits);
}

cnum_status cnum_insert_bits(cnum_value *out, uint32_t offset, uint32_t count, const cnum_value *a,
                             const cnum_value *bits) {
    if (CN_UNLIKELY(!is_quick_field(out, offset, count, a) || !cn_is_whole(bits))) {
        return insert_any(out, offset, count, a, bits);
    }
    return cn_is_word(a) ? insert_into(1, out, offset, count, a, bits)
                         : insert_wide(out, offset, count, a, bits);
}
