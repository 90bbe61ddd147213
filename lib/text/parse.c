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

// Up to three characters, as most numbers in a program have. Only 0 itself may begin with 0.
CN_INLINE cnum_status parse_short(cnum_value *out, cnum_type to, const char *text, size_t len,
                                  uint32_t flags) {
    static const uint8_t weights[][2] = {{0, 0}, {10, 0}, {100, 10}};
    uint32_t first = (uint32_t)(unsigned char)text[0] - '0';
    uint32_t middle = (uint32_t)(unsigned char)text[len / 2] - '0';
    uint32_t last = (uint32_t)(unsigned char)text[len - 1] - '0';
    uint32_t least = len > 1;
    if (CN_UNLIKELY(first - least > 9 - least || middle > 9 || last > 9)) {
        return parse_word(out, to, text, len, flags);
    }
    uint64_t n = first * weights[len - 1][0] + middle * weights[len - 1][1] + last;
    cn_conversion c = {.keep = false};
    cn_whole_to_words(out, &c, to, 1, (cn_whole){cn_words_of(n), 0});
    return c.overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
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

// Appends a run of digits. Once there are 124 bits, further ones are only counted.
static const char *read_long_digits(cn_words *digits, int64_t *dropped, const char *at,
                                    const char *end) {
    while (at != end && cn_is_digit(*at)) {
        uint64_t few = 0;
        ptrdiff_t most = digits->at[1] >> 32 == 0 ? 8 : 1;
        const char *stop = cn_quick_long_digits(&few, at, end - at > most ? at + most : end);
        if (digits->at[1] >> 60 == 0) {
            *digits = cn_words_scale(2, *digits, cn_tens[stop - at], &few);
        } else {
            ++*dropped;
        }
        at = stop;
    }
    return at;
}

// A decimal with a point and any number of digits, from below. What it drops is under 2^-124.
static bool read_long_decimal(cn_parts *x, const char *text, size_t len, bool relaxed) {
    const char *end = text + len;
    bool negative = relaxed & (text[0] == '-');
    const char *first = text + negative;
    cn_words digits = cn_words_of(0);
    int64_t dropped = 0, exponent = 0;
    const char *point = read_long_digits(&digits, &dropped, first, end);
    if (point == first || point == end || *point != '.' || (*first == '0' && point - first > 1)) {
        return false;
    }
    const char *last = read_long_digits(&digits, &dropped, point + 1, end);
    if (last == point + 1 || cn_words_any(2, digits) == 0 ||
        (last != end &&
         ((*last | relaxed << 5) != 'e' || !cn_quick_exponent(&exponent, last + 1, end)))) {
        return false;
    }
    exponent += dropped - (last - point - 1);
    if (cn_magnitude(exponent) > CN_LONGEST_EXPONENT) {
        return false;
    }
    *x = cn_long_decimal(negative, digits, (int32_t)exponent);
    return true;
}

// If two numbers that bracket the decimal give the same answer, so does the decimal.
static CN_NOINLINE cnum_status parse_long_decimal(cnum_value *out, cnum_type to, const char *text,
                                                  size_t len, uint32_t flags) {
    cn_parts ends[2];
    if (!read_long_decimal(&ends[0], text, len, cn_is_relaxed(flags))) {
        return cn_read_as(out, to, text, len, flags);
    }
    bool carry;
    ends[1] = ends[0];
    ends[1].significand =
        cn_words_add_carrying(2, ends[0].significand, cn_words_of(CN_LONG_SHORTFALL), &carry);
    if (carry) {
        ends[1] =
            (cn_parts){ends[0].negative, ends[0].exponent + 1, {{CN_LONG_SHORTFALL, CN_TOP_BIT}}};
    }
    cnum_value results[2] = {{0}, {0}};
    cnum_status statuses[2];
    for (int i = 0; i < 2; i++) {
        statuses[i] = store_float(&results[i], to, cn_real_of_parts(2, ends[i]), flags);
    }
    cn_words bits = cn_words_of_value(2, &results[0]);
    if (statuses[0] != statuses[1] || !cn_words_equal(2, bits, cn_words_of_value(2, &results[1]))) {
        return cn_read_as(out, to, text, len, flags);
    }
    CN_TRY(statuses[0]);
    cn_put_words(out, to, results[0].form, 2, bits);
    return CNUM_OK;
}

static CN_NOINLINE cnum_status parse_hexadecimal(cnum_value *out, cnum_type to, const char *text,
                                                 size_t len, uint32_t flags) {
    cn_real x;
    return read_hexadecimal(&x, text, len, cn_is_relaxed(flags))
               ? store_float(out, to, x, flags)
               : parse_long_decimal(out, to, text, len, flags);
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
    if (CN_LIKELY(cn_is_integer_within(to, 1))) {
        return len <= 3 ? parse_short(out, to, text, len, flags)
                        : parse_word(out, to, text, len, flags);
    }
    if (cn_is_integer_within(to, CN_MAX_WORDS)) {
        return parse_words(out, to, text, len, flags);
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
