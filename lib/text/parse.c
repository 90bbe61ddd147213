// The entry points of reading, and their fast paths. Each takes only spellings that are certainly
// right, and leaves all others to read.c.

#include "convert/quick.h"
#include "literal/literal.h"
#include "text/quick.h"
#include "text/read.h"

// ---- Integers

// The radix that a text's prefix names, or 0.
CN_INLINE uint32_t radix_of_prefix(const char *text, size_t len, bool relaxed) {
    int letter = len > 2 && text[0] == '0' ? text[1] | relaxed << 5 : 0;
    return letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 0;
}

// The text is not empty, and has no sign. Returns false unless it fits in `count` words.
CN_INLINE bool read_magnitude(cn_words *n, int count, const char *text, size_t len, bool relaxed) {
    if (text[0] != '0' || len == 1) {
        return cn_read_digits(n, count, text, len, 10, false);
    }
    uint32_t radix = radix_of_prefix(text, len, relaxed);
    return radix == 16 ? cn_read_digits(n, count, text + 2, len - 2, 16, relaxed)
                       : radix != 0 && cn_read_digits(n, count, text + 2, len - 2, radix, false);
}

// The same with a sign, where the flags allow one.
CN_INLINE bool read_whole(cn_whole *n, int count, const char *text, size_t len, uint32_t flags) {
    bool negative = cn_opaque((text[0] == '-') & (len > 1) & cn_is_relaxed(flags)) != 0;
    cn_words magnitude;
    if (!read_magnitude(&magnitude, count, text + negative, len - negative, cn_is_relaxed(flags))) {
        return false;
    }
    uint64_t sign = cn_ones_if(negative & (cn_words_any(count, magnitude) != 0));
    *n = (cn_whole){cn_words_extend(count, cn_words_negate_if(count, magnitude, sign), sign), sign};
    return true;
}

// `to` has at most `count` words.
CN_INLINE cnum_status parse_integer(cnum_value *out, cnum_type to, int count, const char *text,
                                    size_t len, uint32_t flags) {
    cn_whole n;
    if (CN_UNLIKELY(!read_whole(&n, count, text, len, flags))) {
        return cn_read_as(out, to, text, len, flags);
    }
    cn_conversion c = {.keep = false};
    if (count == 1) {
        cn_whole_to_words(out, &c, to, 1, n);
    } else {
        cn_whole_to_integer(out, &c, to, n);
    }
    return c.overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

static CN_NOINLINE cnum_status parse_word(cnum_value *out, cnum_type to, const char *text,
                                          size_t len, uint32_t flags) {
    return parse_integer(out, to, 1, text, len, flags);
}

static CN_NOINLINE cnum_status parse_words(cnum_value *out, cnum_type to, const char *text,
                                           size_t len, uint32_t flags) {
    return parse_integer(out, to, CN_MAX_WORDS, text, len, flags);
}

// ---- Floats

CN_INLINE cnum_status store_float(cnum_value *out, cnum_type to, cn_real x, uint32_t flags) {
    bool may_overflow = (flags & CNUM_PARSE_IEEE_RANGE) != 0;
    cn_conversion c = {.keep = may_overflow, .is_strict = !may_overflow};
    cn_real_to_float(out, &c, to, x);
    return c.overflow && !may_overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

// 0x1.8p-3, with all three parts and at most 32 digits.
static bool read_hexadecimal(cn_real *x, const char *text, size_t len, bool relaxed) {
    const char *end = text + len;
    bool negative = relaxed & (text[0] == '-');
    if (radix_of_prefix(text + negative, len - negative, relaxed) != 16) {
        return false;
    }
    const char *first = text + negative + 2;
    const char *point = first;
    const char *letter = end - 1;
    while (point < letter && *point != '.') {
        point++;
    }
    while (letter > point && *letter != 'p') {
        letter--;
    }
    if (point == first || letter - point < 2 || letter - first > 33) {
        return false;
    }
    uint32_t places = 4 * (uint32_t)(letter - point - 1);
    int64_t exponent;
    cn_words whole, fraction;
    if (!cn_quick_exponent(&exponent, letter + 1, end) ||
        !cn_read_digits(&whole, 2, first, (size_t)(point - first), 16, relaxed) ||
        !cn_read_digits(&fraction, 2, point + 1, places / 4, 16, relaxed)) {
        return false;
    }
    cn_words digits = cn_words_or(2, cn_words_left(2, whole, places), fraction);
    *x = cn_real_zero(negative);
    if (cn_words_any(2, digits) != 0) {
        *x = cn_real_of_parts(2, cn_parts_of_integer(2, negative, digits));
        x->parts.exponent += (int32_t)exponent - (int32_t)places;
    }
    return true;
}

static CN_NOINLINE cnum_status parse_hexadecimal(cnum_value *out, cnum_type to, const char *text,
                                                 size_t len, uint32_t flags) {
    cn_real x;
    return read_hexadecimal(&x, text, len, cn_is_relaxed(flags))
               ? store_float(out, to, x, flags)
               : cn_read_as(out, to, text, len, flags);
}

CN_INLINE cnum_status parse_decimal(cnum_value *out, cnum_type to, const char *text, size_t len,
                                    uint32_t flags) {
    cn_quick_number number;
    cn_real x;
    if (CN_UNLIKELY(!cn_quick_scan(&number, text, len, cn_is_relaxed(flags)) ||
                    !cn_real_of_decimal(&x, cn_width(to) > 64, number.negative, number.digits,
                                        number.exponent))) {
        return parse_hexadecimal(out, to, text, len, flags);
    }
    return store_float(out, to, x, flags);
}

// f64 has a copy of its own, which is what it takes to keep up with std::from_chars.
static CN_NOINLINE cnum_status parse_f64(cnum_value *out, const char *text, size_t len,
                                         uint32_t flags) {
    return parse_decimal(out, CNUM_F64, text, len, flags);
}

static CN_NOINLINE cnum_status parse_float(cnum_value *out, cnum_type to, const char *text,
                                           size_t len, uint32_t flags) {
    return parse_decimal(out, to, text, len, flags);
}

// ---- The entry points

cnum_status cnum_parse_as(cnum_value *out, cnum_type to, const char *text, size_t len,
                          uint32_t flags) {
    if (!CN_FAST || CN_UNLIKELY(cn_is_counted(out) || len == 0 || !cn_are_parse_flags(flags))) {
        return cn_read_as(out, to, text, len, flags);
    }
    if (cn_is_integer_within(to, CN_MAX_WORDS)) {
        return (cn_width(to) <= 64 ? parse_word : parse_words)(out, to, text, len, flags);
    }
    if (to == CNUM_F64) {
        return parse_f64(out, text, len, flags);
    }
    return (cn_is_kernel_float(to) ? parse_float : cn_read_as)(out, to, text, len, flags);
}

// An integer with a prefix, which cn_quick_scan does not take.
static CN_NOINLINE cnum_status parse_prefixed(cnum_value *out, const char *text, size_t len,
                                              uint32_t flags) {
    cn_whole n;
    if (len == 0 || !read_whole(&n, 1, text, len, flags) || cn_spread_top(n.bits.at[0]) != n.sign) {
        return cn_read(out, text, len, flags);
    }
    cn_set_small(out, (int64_t)n.bits.at[0]);
    return CNUM_OK;
}

cnum_status cnum_parse(cnum_value *out, const char *text, size_t len, uint32_t flags) {
    cn_quick_number number;
    if (!CN_FAST || !cn_are_parse_flags(flags)) {
        return cn_read(out, text, len, flags);
    }
    if (!cn_quick_scan(&number, text, len, cn_is_relaxed(flags)) || number.digits > INT64_MAX ||
        cn_magnitude(number.exponent) > CN_MAX_DECIMAL_EXPONENT) {
        return parse_prefixed(out, text, len, flags);
    }
    int64_t digits = number.negative ? -(int64_t)number.digits : (int64_t)number.digits;
    if (number.is_real) {
        cn_literal_set_decimal(out, digits, number.exponent);
    } else {
        cn_set_small(out, digits);
    }
    return CNUM_OK;
}
