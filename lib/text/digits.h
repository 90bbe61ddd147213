// Digits eight at a time, one to each byte of a word, with the first in the lowest.

#ifndef CN_TEXT_DIGITS_H
#define CN_TEXT_DIGITS_H

#include "core/bytes.h"
#include "core/words.h"

#define CN_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

// ---- Reading

// Joins neighbours into pairs, the pairs into fours, and the fours into one number.
CN_INLINE uint64_t cn_join_digits(uint64_t digits, uint64_t radix) {
    uint64_t square = radix * radix;
    digits = (digits * (1 + (radix << 8)) >> 8) & 0x00FF00FF00FF00FF;
    digits = (digits * (1 + (square << 16)) >> 16) & 0x0000FFFF0000FFFF;
    return digits * (1 + (square * square << 32)) >> 32;
}

// The values of characters from which '0' has been taken, in a radix of up to 16. It sets a bit in
// `flaws` if one is no digit.
CN_INLINE uint64_t cn_digit_values(uint64_t *flaws, uint64_t text, uint32_t radix, bool any_case) {
    if (radix <= 10) {
        *flaws |= (text | (text + CN_EACH_BYTE(0x80 - radix))) & CN_EACH_BYTE(0x80);
        return text;
    }
    uint64_t letters = text >> 6 & CN_EACH_BYTE(1);
    text |= letters << 5 & cn_ones_if(any_case);
    uint64_t values = (text ^ letters * 0x70) + letters * 9;
    uint64_t above_nine = values + CN_EACH_BYTE(0x80 - 10);
    uint64_t too_great = values + CN_EACH_BYTE(0x80 - radix);
    *flaws |= (text | too_great | (above_nine ^ letters << 7)) & CN_EACH_BYTE(0x80);
    return values;
}

// Reads a text of nothing but digits, and at least one. Returns false for any other, and for a
// number that does not fit in `count` words.
CN_INLINE bool cn_read_digits(cn_words *n, int count, const char *text, size_t len, uint32_t radix,
                              bool any_case) {
    size_t first = (len - 1) % 8 + 1;
    uint64_t flaws = 0;
    uint64_t eight = (cn_load_few(text, first) ^ CN_EACH_BYTE('0')) << 8 * (8 - first);
    *n = cn_words_of(cn_join_digits(cn_digit_values(&flaws, eight, radix, any_case), radix));
    uint64_t fourth = (uint64_t)radix * radix * radix * radix;
    for (size_t at = first; at < len && flaws == 0; at += 8) {
        eight = cn_load_bytes(text + at, 8) ^ CN_EACH_BYTE('0');
        uint64_t carry = cn_join_digits(cn_digit_values(&flaws, eight, radix, any_case), radix);
        *n = cn_words_scale(count, *n, fourth * fourth, &carry);
        flaws |= carry;
    }
    return flaws == 0;
}

// ---- Writing

// A number below 10^8. Each step splits every lane in two, and divides by multiplying with a
// reciprocal that is exact for lanes of that size.
CN_INLINE uint64_t cn_spread_digits(uint64_t n) {
    uint64_t fours = n / 10000 | n % 10000 << 32;
    uint64_t hundreds = (fours * 5243 >> 19) & 0x0000007F0000007F;
    uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = (pairs * 103 >> 10) & 0x000F000F000F000F;
    return tens | (pairs - 10 * tens) << 8;
}

// A number below 16^8. A digit above 9 also gets the gap between '9' and 'A'.
CN_INLINE uint64_t cn_spread_hex_digits(uint64_t n) {
    n = (n | n << 16) & 0x0000FFFF0000FFFF;
    n = (n | n << 8) & 0x00FF00FF00FF00FF;
    n = __builtin_bswap64((n | n << 4) & CN_EACH_BYTE(0x0F));
    return n + 7 * ((n + CN_EACH_BYTE(6)) >> 4 & CN_EACH_BYTE(1));
}

CN_INLINE void cn_store_digits(char *at, uint64_t digits) {
    cn_store_bytes(at, 8, digits + CN_EACH_BYTE('0'));
}

// The decimal digits of a number that is not zero.
CN_INLINE int32_t cn_count_digits(uint64_t n) {
    int32_t length = (64 - cn_clz(n)) * 1233 >> 12; // log10(2) * 2^12
    return length + (n >= cn_tens[length]);
}

#endif
