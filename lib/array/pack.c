// Elements of under 8 bits, packed. Eight of them make a group, which takes N bytes.

#include "core/bytes.h"
#include "core/type.h"
#include "core/word.h"

static cnum_status check_packing(const void *out, cnum_type type, const void *in, size_t count) {
    CN_TRY(cn_check_type(type));
    if (!cn_is(type, CN_SIZED_NUMBERS | CN_BOOLS) || cn_width(type) >= 8) {
        return CNUM_ERR_TYPE;
    }
    return count == 0 || (out != NULL && in != NULL && count <= PTRDIFF_MAX)
               ? CNUM_OK
               : CNUM_ERR_INVALID_ARGUMENT;
}

// The low `bits` of each field of a word, where a field has 16, 32 or 64 bits.
CN_INLINE uint64_t low_in_fields(uint32_t field, uint32_t bits) {
    return UINT64_MAX / cn_mask(field) * cn_mask(bits);
}

// In each field, closes the gap between the bits of its two halves, or opens it.
CN_INLINE uint64_t join_halves(uint64_t word, uint32_t field, uint32_t bits) {
    uint64_t low = low_in_fields(field, bits);
    return (word & low) | (word >> field / 2 & low) << bits;
}

CN_INLINE uint64_t part_halves(uint64_t word, uint32_t field, uint32_t bits) {
    uint64_t low = low_in_fields(field, bits);
    return (word & low) | (word >> bits & low) << field / 2;
}

CN_INLINE uint64_t pack_group(uint64_t bytes, uint32_t n) {
    return join_halves(join_halves(join_halves(bytes, 16, n), 32, 2 * n), 64, 4 * n);
}

CN_INLINE uint64_t unpack_group(uint64_t bits, uint32_t n) {
    return part_halves(part_halves(part_halves(bits, 64, 4 * n), 32, 2 * n), 16, n);
}

// How many groups, from the first, have a whole word of the packed array at their start.
CN_INLINE size_t groups_with_room(size_t count, uint32_t n) {
    size_t without = 7 / n;
    return count / 8 > without ? count / 8 - without : 0;
}

CN_INLINE size_t left_in_group(size_t count, size_t group) {
    return count - 8 * group < 8 ? count - 8 * group : 8;
}

cnum_status cnum_pack(void *out, cnum_type type, const void *in, size_t count) {
    CN_TRY(check_packing(out, type, in, count));
    unsigned char *packed = out;
    const unsigned char *bytes = in;
    uint32_t n = cn_width(type);
    size_t group = 0;
    for (size_t end = groups_with_room(count, n); group < end; group++) {
        cn_store_bytes(packed + group * n, 8, pack_group(cn_load_bytes(bytes + 8 * group, 8), n));
    }
    for (; 8 * group < count; group++) {
        size_t left = left_in_group(count, group);
        cn_store_few(packed + group * n, (left * n + 7) / 8,
                     pack_group(cn_load_few(bytes + 8 * group, left), n));
    }
    return CNUM_OK;
}

// It starts from the end, since `out` may be `in`.
cnum_status cnum_unpack(void *out, cnum_type type, const void *in, size_t count) {
    CN_TRY(check_packing(out, type, in, count));
    unsigned char *bytes = out;
    const unsigned char *packed = in;
    uint32_t n = cn_width(type);
    size_t group = (count + 7) / 8;
    for (size_t end = groups_with_room(count, n); group > end;) {
        size_t left = left_in_group(count, --group);
        cn_store_few(bytes + 8 * group, left,
                     unpack_group(cn_load_few(packed + group * n, (left * n + 7) / 8), n));
    }
    while (group-- > 0) {
        cn_store_bytes(bytes + 8 * group, 8, unpack_group(cn_load_bytes(packed + group * n, 8), n));
    }
    return CNUM_OK;
}
