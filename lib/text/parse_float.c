// The fast paths of reading a float: a short decimal, then hexadecimal, then a long decimal. Each
// takes only spellings that are certainly right, and leaves all others to read.c.

#include "convert/real.h"
#include "text/quick.h"
#include "text/read.h"

typedef struct {
    cnum_value *out;
    cnum_exceptions *raised; // may be NULL
    cnum_env env;
    cnum_type to;
    const char *text;
    size_t len;
    uint32_t flags;
} float_request;

CN_INLINE cnum_status store_float(float_request r, cn_real x) {
    bool may_overflow = (r.flags & CNUM_PARSE_IEEE_RANGE) != 0;
    cn_conversion c = {.keep = may_overflow, .is_strict = !may_overflow, .env = r.env};
    cn_real_to_float(r.out, &c, r.to, x);
    if (r.raised != NULL) {
        *r.raised = c.raised;
    }
    return c.overflow && !may_overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

// 0x1.8p-3, with all three parts and at most 32 digits.
static bool read_hexadecimal(cn_real *x, const char *text, size_t len, uint32_t flags) {
    const char *end = text + len;
    bool negative = cn_is_relaxed(flags) & (text[0] == '-');
    if (cn_radix_of_prefix(text + negative, len - negative, flags) != 16 ||
        !cn_has_hex_reals(flags)) {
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
        !cn_read_digits(&whole, 2, first, (size_t)(point - first), 16, cn_is_lenient(flags)) ||
        !cn_read_digits(&fraction, 2, point + 1, places / 4, 16, cn_is_lenient(flags))) {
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
static bool read_long_decimal(cn_parts *x, const char *text, size_t len, uint32_t flags) {
    const char *end = text + len;
    bool negative = cn_is_relaxed(flags) & (text[0] == '-');
    const char *first = text + negative;
    cn_words digits = cn_words_of(0);
    int64_t dropped = 0, exponent = 0;
    const char *point = read_long_digits(&digits, &dropped, first, end);
    if (point == first || point == end || *point != '.' || (*first == '0' && point - first > 1)) {
        return false;
    }
    const char *last = read_long_digits(&digits, &dropped, point + 1, end);
    if (last == point + 1 || cn_words_any(2, digits) == 0 ||
        (last != end && ((*last | cn_is_lenient(flags) << 5) != 'e' ||
                         !cn_quick_exponent(&exponent, last + 1, end)))) {
        return false;
    }
    exponent += dropped - (last - point - 1);
    if (cn_magnitude(exponent) > CN_LONGEST_EXPONENT) {
        return false;
    }
    *x = cn_long_decimal(negative, digits, (int32_t)exponent);
    return true;
}

// Whether no float and no tie lies from a long decimal's estimate up to its true value.
static bool is_between_floats(cn_parts low, uint32_t precision) {
    cn_words below = cn_words_left(2, low.significand, precision + 1);
    bool carry;
    cn_words_add_carrying(2, below, cn_words_left(2, cn_words_of(CN_LONG_SHORTFALL), precision + 1),
                          &carry);
    return !carry && cn_words_any(2, below) != 0;
}

// A float lies there, as it does for the constants of <float.h>. To nearest, it is the answer if
// both ends give it, though it may or may not be exact.
static bool has_one_nearest(const float_request *r, cn_parts low) {
    cn_parts high = low;
    bool carry;
    high.significand =
        cn_words_add_carrying(2, low.significand, cn_words_of(CN_LONG_SHORTFALL), &carry);
    if (carry) {
        high = (cn_parts){low.negative, low.exponent + 1, {{CN_LONG_SHORTFALL, CN_TOP_BIT}}};
    }
    cnum_value results[2] = {{0}, {0}};
    cnum_status statuses[2];
    for (int i = 0; i < 2; i++) {
        float_request trial = {.out = &results[i], .to = r->to, .flags = r->flags};
        statuses[i] = store_float(trial, cn_real_of_parts(2, i == 0 ? low : high));
    }
    return statuses[0] == statuses[1] &&
           cn_words_equal(2, cn_words_of_value(2, &results[0]), cn_words_of_value(2, &results[1]));
}

static CN_NOINLINE cnum_status parse_long_decimal(const float_request *r) {
    cn_parts low;
    if (read_long_decimal(&low, r->text, r->len, r->flags) &&
        (is_between_floats(low, cn_format_of(r->to).precision) ||
         (r->raised == NULL && r->env == CN_DEFAULT_ENV && has_one_nearest(r, low)))) {
        return store_float(*r, cn_real_of_parts(2, low));
    }
    return cn_read_float(r->out, r->raised, r->env, r->to, r->text, r->len, r->flags);
}

static CN_NOINLINE cnum_status parse_hexadecimal(const float_request *r) {
    cn_real x;
    return read_hexadecimal(&x, r->text, r->len, r->flags) ? store_float(*r, x)
                                                           : parse_long_decimal(r);
}

CN_INLINE cnum_status parse(float_request r) {
    cn_quick_number number;
    cn_real x;
    if (CN_UNLIKELY(!cn_quick_scan(&number, r.text, r.len, r.flags) ||
                    !cn_real_of_decimal(&x, cn_short_width(r.to) > 64, number.negative,
                                        number.digits, number.exponent))) {
        return parse_hexadecimal(
            &(float_request){r.out, r.raised, r.env, r.to, r.text, r.len, r.flags});
    }
    return store_float(r, x);
}

// f64 has a copy of its own, which is what it takes to keep up with std::from_chars.
cnum_status cn_parse_f64(cnum_value *out, const char *text, size_t len, uint32_t flags) {
    return parse((float_request){out, NULL, CN_DEFAULT_ENV, CNUM_F64, text, len, flags});
}

cnum_status cn_parse_float(cnum_value *out, cnum_type to, const char *text, size_t len,
                           uint32_t flags) {
    return parse((float_request){out, NULL, CN_DEFAULT_ENV, to, text, len, flags});
}

cnum_status cn_parse_float_in(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                              const char *text, size_t len, uint32_t flags) {
    flags |= CNUM_PARSE_IEEE_RANGE;
    if (CN_FAST && CN_LIKELY(cn_is_kernel_float(to) && len != 0 && !cn_is_counted(out))) {
        return parse((float_request){out, raised, env, to, text, len, flags});
    }
    CN_TRY(cn_check_type(to));
    return cn_read_float(out, raised, env, to, text, len, flags);
}
