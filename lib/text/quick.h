// The fast paths of reading: an integer with no separator, and a plain decimal number of at most 19
// significant digits. They take only spellings that are certainly right, and leave all others to
// scan.c.

#ifndef CN_TEXT_QUICK_H
#define CN_TEXT_QUICK_H

#include "core/text.h"
#include "text/digits.h"
#include "text/flags.h"

// ---- Integers. The text is not empty, and has no sign.

// The radix that a text's prefix names, or 0. Rust has no prefix in upper case, and C no 0o.
CN_INLINE uint32_t cn_radix_of_prefix(const char *text, size_t len, uint32_t flags) {
    int letter = len > 2 && text[0] == '0' ? text[1] | cn_is_relaxed(flags) << 5 : 0;
    return letter == 'x'                                            ? 16
           : letter == 'o' && cn_language_in(flags) != CNUM_PARSE_C ? 8
           : letter == 'b'                                          ? 2
                                                                    : 0;
}

// Returns false unless it fits in `count` words.
CN_INLINE bool cn_read_magnitude(cn_words *n, int count, const char *text, size_t len,
                                 uint32_t flags) {
    if (text[0] != '0' || len == 1) {
        return cn_read_digits(n, count, text, len, 10, false);
    }
    uint32_t radix = cn_radix_of_prefix(text, len, flags);
    if (radix == 16) {
        return cn_read_digits(n, count, text + 2, len - 2, 16, cn_is_lenient(flags));
    }
    size_t prefix = radix != 0 ? 2 : 1;
    return (radix != 0 || cn_has_old_octal(flags)) &&
           cn_read_digits(n, count, text + prefix, len - prefix, radix != 0 ? radix : 8, false);
}

// Up to three decimal digits, as most numbers in a program have. Only 0 itself may begin with 0.
CN_INLINE bool cn_read_short(cn_words *n, const char *text, size_t len) {
    static const uint8_t weights[][2] = {{0, 0}, {10, 0}, {100, 10}};
    if (len > 3) {
        return false;
    }
    uint32_t first = (uint32_t)(unsigned char)text[0] - '0';
    uint32_t middle = (uint32_t)(unsigned char)text[len / 2] - '0';
    uint32_t last = (uint32_t)(unsigned char)text[len - 1] - '0';
    uint32_t least = len > 1;
    *n = cn_words_of(first * weights[len - 1][0] + middle * weights[len - 1][1] + last);
    return CN_LIKELY(first - least <= 9 - least && middle <= 9 && last <= 9);
}

// ---- Decimals

// digits * 10^exponent.
typedef struct {
    uint64_t digits;
    int64_t exponent;
    bool negative;
    bool is_real;
} cn_quick_number;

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
        uint64_t eight = cn_load_bytes(at, 8) ^ CN_EACH_BYTE('0');
        if (((eight | (eight + CN_EACH_BYTE(0x80 - 10))) & CN_EACH_BYTE(0x80)) != 0) {
            break; // a byte is over 9
        }
        *digits = *digits * 100000000 + cn_join_digits(eight, 10);
    }
    return cn_quick_digits(digits, at, end);
}

// The rest of the text, after an exponent's letter: an optional sign and up to five digits.
CN_INLINE bool cn_quick_exponent(int64_t *exponent, const char *at, const char *end) {
    if (at == end) {
        return false;
    }
    bool negative = *at == '-';
    at += negative | (*at == '+');
    uint64_t magnitude = 0;
    if (at == end || end - at > 5 || cn_quick_digits(&magnitude, at, end) != end) {
        return false;
    }
    *exponent = negative ? -(int64_t)magnitude : (int64_t)magnitude;
    return true;
}

CN_INLINE bool cn_quick_scan(cn_quick_number *number, const char *text, size_t len,
                             uint32_t flags) {
    if (CN_UNLIKELY(len == 0)) {
        return false;
    }
    const char *end = text + len;
    *number = (cn_quick_number){.negative = cn_is_relaxed(flags) & (*text == '-')};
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
    int64_t exponent = 0;
    if (at != end &&
        !((cn_is_lenient(flags) ? (*at | 0x20) == 'e' : *at == 'e' && number->is_real) &&
          cn_quick_exponent(&exponent, at + 1, end))) {
        return false;
    }
    number->exponent += exponent;
    number->is_real |= at != end;
    return true;
}

#endif
