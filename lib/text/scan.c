// Checks the spelling of a number, and takes it apart. A language's spelling is a set of traits.

#include "text/scan.h"

// What a spelling has beyond the part that all share.
enum {
    HAS_SIGN = 1 << 0,
    HAS_ANY_CASE = 1 << 1,       // 0xff, 1.0E5
    HAS_UPPER_PREFIX = 1 << 2,   // 0X1
    HAS_0O = 1 << 3,             // 0o17
    HAS_UNDERSCORE = 1 << 4,     // 1_000
    HAS_APOSTROPHE = 1 << 5,     // 1'000
    HAS_PARTED_PREFIX = 1 << 6,  // 0x_1
    HAS_LOOSE_PARTS = 1 << 7,    // 1__0_, 1e_5
    HAS_BARE_FRACTION = 1 << 8,  // .5, and 5.e3
    HAS_BARE_POINT = 1 << 9,     // 5.
    HAS_BARE_EXPONENT = 1 << 10, // 1e5
    HAS_HEX_REAL = 1 << 11,      // 0x1.8p0
    HAS_HEX_POINT = 1 << 12,     // 0x1.8
    HAS_ZEROS = 1 << 13,         // 00, 017.5
    HAS_OLD_OCTAL = 1 << 14,     // 017 is 15
    HAS_PADDING = 1 << 15,       // 017 is 17

    CARBON_TRAITS = HAS_0O | HAS_UNDERSCORE | HAS_HEX_REAL | HAS_HEX_POINT,
    COMMON_TRAITS = HAS_ANY_CASE | HAS_BARE_POINT | HAS_BARE_EXPONENT | HAS_ZEROS,
    C_FAMILY_TRAITS = COMMON_TRAITS | HAS_UPPER_PREFIX | HAS_BARE_FRACTION
};

static uint32_t traits_of(uint32_t flags) {
    const uint32_t newer = HAS_0O | HAS_UNDERSCORE | HAS_PARTED_PREFIX;
    switch (flags & (CN_PARSE_LANGUAGE | CNUM_PARSE_RELAXED)) {
    case CNUM_PARSE_RELAXED: return CARBON_TRAITS | C_FAMILY_TRAITS | HAS_SIGN | HAS_APOSTROPHE;
    case CNUM_PARSE_C: return C_FAMILY_TRAITS | HAS_APOSTROPHE | HAS_HEX_REAL | HAS_OLD_OCTAL;
    case CNUM_PARSE_RUST: return COMMON_TRAITS | newer | HAS_LOOSE_PARTS | HAS_PADDING;
    case CNUM_PARSE_GO: return C_FAMILY_TRAITS | newer | HAS_HEX_REAL | HAS_OLD_OCTAL;
    case CNUM_PARSE_PYTHON: return C_FAMILY_TRAITS | newer;
    default: return CARBON_TRAITS;
    }
}

typedef struct {
    const char *at, *end;
    uint32_t traits;
} scanner;

static bool has_trait(const scanner *s, uint32_t trait) {
    return (s->traits & trait) != 0;
}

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

// Any number of digits, with separators among them. `may_lead` lets one come before the first
// digit.
static cn_flaw scan_digits(cn_digits *digits, scanner *s, uint32_t radix, bool may_lead) {
    digits->start = s->at;
    for (bool has_digit = false;; s->at++) {
        char c = peek_spelling(s, 0);
        if (has_trait(s, c == '_' ? HAS_UNDERSCORE : c == '\'' ? HAS_APOSTROPHE : 0)) {
            if ((!has_digit && !may_lead) ||
                (!has_trait(s, HAS_LOOSE_PARTS) && cn_digit_value(peek_spelling(s, 1)) >= radix)) {
                return CN_FLAW_SEPARATOR;
            }
        } else if (cn_digit_value(c) >= radix) {
            digits->end = has_digit ? s->at : digits->start;
            return cn_is_digit(c) ? CN_FLAW_DIGIT : CN_FLAW_NONE;
        } else if (c >= 'a' && !has_trait(s, HAS_ANY_CASE)) {
            return CN_FLAW_CASE;
        } else {
            has_digit = true;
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
    if (letter == 'o' && !has_trait(s, HAS_0O)) {
        return CN_FLAW_PREFIX;
    }
    if (letter != peek_spelling(s, 1) && !has_trait(s, HAS_UPPER_PREFIX)) {
        return CN_FLAW_CASE;
    }
    s->at += 2;
    return CN_FLAW_NONE;
}

static bool may_be_real(const cn_spelling *number, const scanner *s) {
    return number->radix == 10 || (number->radix == 16 && has_trait(s, HAS_HEX_REAL));
}

// significand: digits [. digits]
static cn_flaw scan_significand(cn_spelling *number, scanner *s) {
    cn_flaw flaw = scan_digits(&number->whole, s, number->radix,
                               number->radix != 10 && has_trait(s, HAS_PARTED_PREFIX));
    number->fraction = number->exponent = (cn_digits){s->at, s->at};
    number->is_real = peek_spelling(s, 0) == '.';
    if (flaw == CN_FLAW_NONE && number->is_real) {
        if (!may_be_real(number, s)) {
            return CN_FLAW_POINT;
        }
        s->at++;
        flaw = scan_digits(&number->fraction, s, number->radix, false);
    }
    if (flaw != CN_FLAW_NONE) {
        return flaw;
    }
    bool has_fraction = !is_empty(number->fraction);
    bool has_enough = is_empty(number->whole)
                          ? has_fraction && has_trait(s, HAS_BARE_FRACTION)
                          : has_fraction || !number->is_real ||
                                has_trait(s, s->at == s->end ? HAS_BARE_POINT : HAS_BARE_FRACTION);
    return has_enough ? CN_FLAW_NONE : CN_FLAW_NO_DIGITS;
}

// exponent: [(e | p) [sign] digits]
static cn_flaw scan_exponent(cn_spelling *number, scanner *s) {
    char letter = number->radix == 16 ? 'p' : 'e';
    if (!may_be_real(number, s) || (peek_spelling(s, 0) | 0x20) != letter) {
        bool needs_one = number->is_real && number->radix == 16 && !has_trait(s, HAS_HEX_POINT);
        return needs_one ? CN_FLAW_NO_EXPONENT : CN_FLAW_NONE;
    }
    if (!number->is_real && !has_trait(s, HAS_BARE_EXPONENT)) {
        return CN_FLAW_NO_POINT;
    }
    if (peek_spelling(s, 0) != letter && !has_trait(s, HAS_ANY_CASE)) {
        return CN_FLAW_CASE;
    }
    s->at++;
    number->is_real = true;
    number->has_negative_exponent = scan_sign(s);
    cn_flaw flaw = scan_digits(&number->exponent, s, 10, has_trait(s, HAS_LOOSE_PARTS));
    return flaw == CN_FLAW_NONE && is_empty(number->exponent) ? CN_FLAW_EMPTY_EXPONENT : flaw;
}

// Of decimal digits that begin with 0, and go on. Makes them octal where the language says so.
static cn_flaw judge_leading_zero(cn_spelling *number, const scanner *s) {
    cn_digits whole = number->whole;
    if (number->radix != 10 || whole.end - whole.start < 2 || *whole.start != '0') {
        return CN_FLAW_NONE;
    }
    char greatest = '0';
    for (const char *c = whole.start; c < whole.end; c++) {
        greatest = (char)(cn_is_digit(*c) && *c > greatest ? *c : greatest);
    }
    if (!number->is_real && has_trait(s, HAS_OLD_OCTAL)) {
        number->radix = 8;
        return greatest > '7' ? CN_FLAW_DIGIT : CN_FLAW_NONE;
    }
    bool is_decimal = has_trait(s, number->is_real || greatest == '0' ? HAS_ZEROS : HAS_PADDING);
    return is_decimal ? CN_FLAW_NONE : CN_FLAW_LEADING_ZERO;
}

cn_flaw cn_scan_number(cn_spelling *number, const char *text, size_t len, uint32_t flags) {
    text = len > 0 ? text : "";
    scanner s = {text, text + len, traits_of(flags)};
    *number = (cn_spelling){.negative = has_trait(&s, HAS_SIGN) && scan_sign(&s)};
    cn_flaw flaw = scan_prefix(number, &s);
    flaw = flaw != CN_FLAW_NONE ? flaw : scan_significand(number, &s);
    flaw = flaw != CN_FLAW_NONE ? flaw : scan_exponent(number, &s);
    number->stop = s.at;
    if (flaw != CN_FLAW_NONE) {
        return flaw;
    }
    flaw = judge_leading_zero(number, &s);
    return s.at != s.end && flaw != CN_FLAW_DIGIT ? CN_FLAW_SUFFIX : flaw;
}
