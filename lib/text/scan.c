// Checks the spelling of a number, and takes it apart.

#include "text/scan.h"

typedef struct {
    const char *at, *end;
    bool relaxed;
} scanner;

static char peek_spelling(const scanner *s, ptrdiff_t ahead) {
    return (char)(s->end - s->at > ahead ? s->at[ahead] : '\0');
}

static bool is_empty(cn_digits digits) {
    return digits.start == digits.end;
}

// Returns whether it was a minus.
static bool scan_sign(scanner *s) {
    char c = peek_spelling(s, 0);
    s->at += c == '+' || c == '-';
    return c == '-';
}

// Any number of digits, with one separator allowed between two of them.
static cn_flaw scan_digits(cn_digits *digits, scanner *s, uint32_t radix) {
    digits->start = s->at;
    for (;; s->at++) {
        char c = peek_spelling(s, 0);
        if (c == '_' || (c == '\'' && s->relaxed)) {
            if (s->at == digits->start || cn_digit_value(peek_spelling(s, 1)) >= radix) {
                return CN_FLAW_SEPARATOR;
            }
        } else if (cn_digit_value(c) >= radix) {
            digits->end = s->at;
            return cn_is_digit(c) ? CN_FLAW_DIGIT : CN_FLAW_NONE;
        } else if (c >= 'a' && !s->relaxed) {
            return CN_FLAW_CASE;
        }
    }
}

// prefix: 0x | 0o | 0b | nothing
static cn_flaw scan_prefix(cn_spelling *number, scanner *s) {
    char letter = (char)(peek_spelling(s, 0) == '0' ? peek_spelling(s, 1) | 0x20 : '\0');
    number->radix = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
    if (number->radix == 10) {
        return CN_FLAW_NONE;
    }
    if (letter != peek_spelling(s, 1) && !s->relaxed) {
        return CN_FLAW_CASE;
    }
    s->at += 2;
    return CN_FLAW_NONE;
}

// significand: digits [. digits]
static cn_flaw scan_significand(cn_spelling *number, scanner *s) {
    cn_flaw flaw = scan_digits(&number->whole, s, number->radix);
    number->fraction = number->exponent = (cn_digits){s->at, s->at};
    number->is_real = peek_spelling(s, 0) == '.';
    if (flaw == CN_FLAW_NONE && number->is_real) {
        if (number->radix < 10) {
            return CN_FLAW_POINT;
        }
        s->at++;
        flaw = scan_digits(&number->fraction, s, number->radix);
    }
    if (flaw != CN_FLAW_NONE) {
        return flaw;
    }
    bool lacks_digits =
        s->relaxed ? is_empty(number->whole) && is_empty(number->fraction)
                   : is_empty(number->whole) || (number->is_real && is_empty(number->fraction));
    return lacks_digits ? CN_FLAW_NO_DIGITS : CN_FLAW_NONE;
}

// exponent: [(e | p) [sign] digits]
static cn_flaw scan_exponent(cn_spelling *number, scanner *s) {
    char letter = number->radix == 16 ? 'p' : 'e';
    if (number->radix < 10 || (peek_spelling(s, 0) | 0x20) != letter) {
        return CN_FLAW_NONE;
    }
    if (!s->relaxed && (!number->is_real || peek_spelling(s, 0) != letter)) {
        return number->is_real ? CN_FLAW_CASE : CN_FLAW_NO_POINT;
    }
    s->at++;
    number->is_real = true;
    number->has_negative_exponent = scan_sign(s);
    cn_flaw flaw = scan_digits(&number->exponent, s, 10);
    return flaw == CN_FLAW_NONE && is_empty(number->exponent) ? CN_FLAW_EMPTY_EXPONENT : flaw;
}

// 017 is 15 in C and 17 in Rust. Other languages agree on 00 and on 017.5, and Carbon has neither.
static bool has_leading_zero(const cn_spelling *number, bool relaxed) {
    cn_digits whole = number->whole;
    if (number->radix != 10 || whole.end - whole.start < 2 || *whole.start != '0') {
        return false;
    }
    bool is_zero = true;
    for (const char *c = whole.start; c < whole.end; c++) {
        is_zero = is_zero && (*c == '0' || !cn_is_digit(*c));
    }
    return !relaxed || !(number->is_real || is_zero);
}

cn_flaw cn_scan_number(cn_spelling *number, const char *text, size_t len, bool relaxed) {
    text = len > 0 ? text : "";
    scanner s = {text, text + len, relaxed};
    *number = (cn_spelling){.negative = relaxed && scan_sign(&s)};
    cn_flaw flaw = scan_prefix(number, &s);
    flaw = flaw != CN_FLAW_NONE ? flaw : scan_significand(number, &s);
    flaw = flaw != CN_FLAW_NONE ? flaw : scan_exponent(number, &s);
    number->stop = s.at;
    if (flaw != CN_FLAW_NONE || s.at != s.end) {
        return flaw != CN_FLAW_NONE ? flaw : CN_FLAW_SUFFIX;
    }
    return has_leading_zero(number, relaxed) ? CN_FLAW_LEADING_ZERO : CN_FLAW_NONE;
}
