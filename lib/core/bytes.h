// Up to eight bytes as a word, with the first in the lowest place on every host.

#ifndef CN_CORE_BYTES_H
#define CN_CORE_BYTES_H

#include "core/base.h"

CN_INLINE uint64_t cn_little_endian(uint64_t word) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

// With a constant count, each of these two is one instruction.
CN_INLINE uint64_t cn_load_bytes(const void *bytes, size_t count) {
    uint64_t word = 0;
    memcpy(&word, bytes, count);
    return cn_little_endian(word);
}

CN_INLINE void cn_store_bytes(void *bytes, size_t count, uint64_t word) {
    word = cn_little_endian(word);
    memcpy(bytes, &word, count);
}

// The same for any count from 1 to 8, in pieces that may overlap. A number's length cannot be
// predicted, so the load has no branch: fewer than four bytes take their two halves from zeros.
CN_INLINE uint64_t cn_load_few(const void *bytes, size_t count) {
    static const unsigned char zeros[4];
    const unsigned char *at = bytes;
    const unsigned char *sources[] = {zeros, at};
    const unsigned char *halves = sources[count >= 4];
    size_t second = (count - 4) & (0 - (size_t)(count >= 4));
    return cn_load_bytes(halves, 4) | cn_load_bytes(halves + second, 4) << 8 * second | at[0] |
           (uint64_t)at[count / 2] << 8 * (count / 2) | (uint64_t)at[count - 1] << 8 * (count - 1);
}

CN_INLINE void cn_store_few(void *bytes, size_t count, uint64_t word) {
    unsigned char *at = bytes;
    if (count >= 4) {
        cn_store_bytes(at, 4, word);
        cn_store_bytes(at + count - 4, 4, word >> 8 * (count - 4));
    } else {
        at[0] = (unsigned char)word;
        at[count / 2] = (unsigned char)(word >> 8 * (count / 2));
        at[count - 1] = (unsigned char)(word >> 8 * (count - 1));
    }
}

#endif
