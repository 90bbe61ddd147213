// The fast path of reading: a plain decimal number of at most 19 significant digits, in one pass.
// It takes only spellings that are certainly right, and leaves all others to scan.c.

#ifndef CN_TEXT_QUICK_H
#define CN_TEXT_QUICK_H

#include "core/text.h"
#include "core/word.h"

// digits * 10^exponent.
typedef struct {
    uint64_t digits;
    int64_t exponent;
    bool negative;
    bool is_real;
} cn_quick_number;

// Eight characters, the first in the lowest byte.
CN_INLINE uint64_t cn_load_eight(const char *text) {
    uint64_t word;
    memcpy(&word, text, sizeof word);
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

// Appends a run of digits to `digits`, modulo 2^64, and returns where it ends.
CN_INLINE const char *cn_quick_digits(uint64_t *digits, const char *at, const char *end) {
    for (uint64_t digit; at != end && (digit = (uint64_t)(unsigned char)*at - '0') < 10; at++) {
        *digits = *digits * 10 + digit;
    }
    return at;
}

// The same for a run that is likely to be long, eight digits at a time.
CN_INLINE const char *cn_quick_long_digits(uint64_t *digits, const char *at, const char *end) {
    for (; end - at >= 8; at += 8) {
        uint64_t eight = cn_load_eight(at) ^ 0x3030303030303030;
        if (((eight | (eight + 0x7676767676767676)) & 0x8080808080808080) !=
            0) { // a byte is over 9
            break;
        }
        // Join neighbours into pairs, the pairs into fours, and the fours into one number.
        eight = (eight * (1 + (10 << 8)) >> 8) & 0x00FF00FF00FF00FF;
        eight = (eight * (1 + (100 << 16)) >> 16) & 0x0000FFFF0000FFFF;
        *digits = *digits * 100000000 + (eight * (1 + (UINT64_C(10000) << 32)) >> 32);
    }
    return cn_quick_digits(digits, at, end);
}

// The rest of the text: a letter, an optional sign and up to four digits.
CN_INLINE bool cn_quick_exponent(cn_quick_number *number, const char *at, const char *end,
                                 bool relaxed) {
    if (!(relaxed ? (*at | 0x20) == 'e' : *at == 'e' && number->is_real) || at + 1 == end) {
        return false;
    }
    at++;
    bool negative = *at == '-';
    at += negative | (*at == '+');
    uint64_t exponent = 0;
    if (at == end || end - at > 4 || cn_quick_digits(&exponent, at, end) != end) {
        return false;
    }
    number->exponent += negative ? -(int64_t)exponent : (int64_t)exponent;
    number->is_real = true;
    return true;
}

CN_INLINE bool cn_quick_scan(cn_quick_number *number, const char *text, size_t len, bool relaxed) {
    if (CN_UNLIKELY(len == 0)) {
        return false;
    }
    const char *end = text + len;
    *number = (cn_quick_number){.negative = relaxed & (*text == '-')};
    const char *first = text + number->negative;
    const char *at = cn_quick_digits(&number->digits, first, end);
    ptrdiff_t count = at - first;
    if (CN_UNLIKELY(count == 0 || (count > 1 && *first == '0'))) {
        return false;
    }
    if (at != end && *at == '.') {
        const char *fraction = at + 1;
        at = cn_quick_long_digits(&number->digits, fraction, end);
        if (CN_UNLIKELY(at == fraction)) {
            return false;
        }
        number->exponent = fraction - at;
        number->is_real = true;
        count += at - fraction;
    }
    if (CN_UNLIKELY(count > 19)) { // leading zeros, as in 0.00123, did not make it wrap
        for (; first != at && (*first == '0' || *first == '.'); first++) {
            count -= *first == '0';
        }
        if (count > 19) {
            return false;
        }
    }
    return at == end || cn_quick_exponent(number, at, end, relaxed);
}

#endif
