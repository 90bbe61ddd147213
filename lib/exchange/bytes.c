// The byte encoding. It is little-endian whatever the host is, and is for keeps.

#include "core/bytes.h"
#include "literal/literal.h"

enum { LIMB_BYTES = CN_LIMB_BITS / 8, HAS_BYTES = CN_NUMBERS | CN_BOOLS };

// Fills `count` limbs with the bytes, and then with `fill`.
static void read_limbs(mp_limb_t *limbs, mp_size_t count, const unsigned char *bytes, size_t len,
                       unsigned char fill) {
    memset(limbs, fill, (size_t)count * sizeof *limbs);
    memcpy(limbs, bytes, len);
    for (mp_size_t i = 0; __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && i < count; i++) {
        limbs[i] = (mp_limb_t)(__builtin_bswap64(limbs[i]) >> (64 - CN_LIMB_BITS));
    }
}

static void write_limbs(unsigned char *bytes, size_t len, const mp_limb_t *limbs) {
    for (size_t i = 0; i < len; i++) {
        bytes[i] = (unsigned char)(limbs[i / LIMB_BYTES] >> i % LIMB_BYTES * 8);
    }
}

static cnum_status read_signed(cn_big *n, const unsigned char *bytes, size_t len) {
    bool negative = bytes[len - 1] >= 0x80;
    unsigned char fill = negative ? 0xFF : 0;
    while (len > 0 && bytes[len - 1] == fill) {
        len--;
    }
    if (len > CNUM_MAX_LITERAL_BITS / 8) {
        return CNUM_ERR_LIMIT;
    }
    mp_size_t count = (mp_size_t)(len / LIMB_BYTES + 1);
    CN_TRY(cn_big_reserve(n, count));
    read_limbs(n->limbs, count, bytes, len, fill);
    if (negative) {
        mpn_neg(n->limbs, n->limbs, count);
    }
    cn_big_finish(n, count, negative);
    return CNUM_OK;
}

// Two's complement a byte at a time: a negative number is its complement plus one.
static void write_signed(unsigned char *bytes, size_t len, const cn_big *n) {
    size_t used = (size_t)(cn_big_bits(n) + 7) / 8;
    write_limbs(bytes, used, n->limbs);
    memset(bytes + used, 0, len - used);
    unsigned carry = 1;
    for (size_t i = 0; n->negative && i < len; i++, carry >>= 8) {
        carry += (unsigned char)~bytes[i];
        bytes[i] = (unsigned char)carry;
    }
}

static cnum_status decode_literal(cnum_value *out, cnum_type type, const unsigned char *bytes,
                                  size_t len) {
    bool is_real = type == CNUM_REAL_LITERAL;
    if (len == 0 || (is_real && len % 2 != 0)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(read_signed(&numerator, bytes, is_real ? len / 2 : len));
    if (!is_real) {
        return cn_literal_set_integer(out, &numerator);
    }
    CN_TRY(read_signed(&denominator, bytes + len / 2, len / 2));
    if (denominator.size == 0 || denominator.negative) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return cn_literal_set_quotient(out, &numerator, &denominator);
}

// An f80 may come with the padding that a long double has on x86.
static bool takes_length(cnum_type type, size_t len) {
    return len == cn_byte_count(type) || (type == CNUM_F80 && (len == 12 || len == 16));
}

// The bytes of an iN, uN, float or bool, a word at a time. Writing drops the bits above N.
CN_INLINE void read_sized(mp_limb_t *limbs, cnum_type type, const unsigned char *bytes,
                          size_t len) {
    size_t top = (len - 1) / 8;
    for (size_t i = 0; i < top; i++) {
        cn_put_word(limbs, i, cn_load_bytes(bytes + 8 * i, 8));
    }
    uint64_t word =
        len % 8 == 0 ? cn_load_bytes(bytes + 8 * top, 8) : cn_load_few(bytes + 8 * top, len % 8);
    cn_put_word(limbs, top, cn_extend(word, cn_width(type), cn_is_signed(type)));
}

CN_INLINE void write_sized(unsigned char *bytes, size_t len, cnum_type type,
                           const mp_limb_t *limbs) {
    size_t top = (len - 1) / 8;
    for (size_t i = 0; i < top; i++) {
        cn_store_bytes(bytes + 8 * i, 8, cn_word_at(limbs, i));
    }
    cn_store_few(bytes + 8 * top, len - 8 * top,
                 cn_extend(cn_word_at(limbs, top), cn_width(type), false));
}

static CN_NOINLINE cnum_status read_any(cnum_value *out, cnum_type type, const void *bytes,
                                        size_t len) {
    CN_TRY(cn_check_type(type));
    if (!cn_is(type, HAS_BYTES)) {
        return CNUM_ERR_TYPE;
    }
    if (cn_is(type, CN_LITERALS)) {
        return decode_literal(out, type, bytes, len);
    }
    if (!takes_length(type, len)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_BIG(bits);
    CN_TRY(cn_big_reserve(&bits, cn_limb_count(type)));
    read_sized(bits.limbs, type, bytes, cn_byte_count(type));
    return cn_set_bits(out, type, bits.limbs);
}

cnum_status cnum_from_bytes(cnum_value *out, cnum_type type, const void *bytes, size_t len) {
    bool is_inline = cn_is_integer_within(type, CN_MAX_WORDS) || cn_is_kernel_float(type);
    if (!CN_FAST || !is_inline || !takes_length(type, len) || cn_is_counted(out)) {
        return read_any(out, type, bytes, len);
    }
    read_sized(out->limbs, type, bytes, cn_byte_count(type));
    cn_put_header(out, type, cn_sized_form(type));
    return CNUM_OK;
}

// Loads a literal, and gives the least length of its encoding.
static cnum_status measure_literal(size_t *len, cn_big *numerator, cn_big *denominator,
                                   const cnum_value *literal) {
    CN_TRY(cn_literal_ratio(numerator, denominator, literal));
    size_t top = (size_t)(cn_big_signed_width(numerator) + 7) / 8;
    size_t bottom = (size_t)(cn_big_signed_width(denominator) + 7) / 8;
    *len = literal->type == CNUM_INT_LITERAL ? top : 2 * (top > bottom ? top : bottom);
    return CNUM_OK;
}

static CN_NOINLINE cnum_status write_literal(unsigned char *bytes, size_t len,
                                             const cnum_value *literal) {
    bool is_real = literal->type == CNUM_REAL_LITERAL;
    if (len == 0 || (is_real && len % 2 != 0)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    size_t least;
    CN_TRY(measure_literal(&least, &numerator, &denominator, literal));
    if (len < least) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    write_signed(bytes, is_real ? len / 2 : len, &numerator);
    if (is_real) {
        write_signed(bytes + len / 2, len / 2, &denominator);
    }
    return CNUM_OK;
}

cnum_status cnum_to_bytes(void *bytes, size_t len, const cnum_value *value) {
    CN_TRY(cn_require(value, HAS_BYTES));
    if (cn_is(value->type, CN_LITERALS)) {
        return write_literal(bytes, len, value);
    }
    size_t used = cn_byte_count(value->type);
    if (CN_UNLIKELY(len != used)) {
        if (!takes_length(value->type, len)) {
            return CNUM_ERR_INVALID_ARGUMENT;
        }
        cn_store_few((unsigned char *)bytes + used, len - used, 0);
    }
    write_sized(bytes, used, value->type, cn_limbs(value));
    return CNUM_OK;
}

cnum_status cnum_byte_size(size_t *out, const cnum_value *value) {
    CN_TRY(cn_require(value, HAS_BYTES));
    if (!cn_is(value->type, CN_LITERALS)) {
        *out = cn_byte_count(value->type);
        return CNUM_OK;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    return measure_literal(out, &numerator, &denominator, value);
}
