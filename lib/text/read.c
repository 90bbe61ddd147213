// The general path of reading: from a spelling to a literal, an integer or a correctly rounded
// float.

#include "text/read.h"

#include "float/float.h"
#include "integer/integer.h"
#include "literal/literal.h"
#include "text/scan.h"

// The significant digits of a spelling. Its value is those digits * radix^scale * base^exponent,
// where the base is 10 for a decimal and 2 otherwise.
typedef struct {
    const char *first; // the first digit that is not zero
    int64_t count;     // from there to the last one that is not zero
    int64_t scale;
    int64_t exponent;
} significant_digits;

// An exponent is capped here, far past every limit and far short of overflow.
static const int64_t endless = INT64_C(1) << 56;

static int64_t read_exponent(const cn_spelling *number) {
    int64_t exponent = 0;
    for (const char *c = number->exponent.start; c < number->exponent.end && exponent < endless;
         c++) {
        exponent = cn_is_digit(*c) ? exponent * 10 + (*c - '0') : exponent;
    }
    return number->has_negative_exponent ? -exponent : exponent;
}

static significant_digits measure(const cn_spelling *number) {
    significant_digits digits = {.exponent = read_exponent(number)};
    int64_t seen = 0;
    int64_t places = 0;
    for (const char *c = number->whole.start; c < number->fraction.end; c++) {
        if (cn_digit_value(*c) >= number->radix) { // a separator or the point
            continue;
        }
        places += c >= number->fraction.start;
        digits.first = digits.first == NULL && *c != '0' ? c : digits.first;
        seen += digits.first != NULL;
        digits.count = *c != '0' ? seen : digits.count;
    }
    digits.scale = seen - digits.count - places;
    return digits;
}

// The first `count` significant digits as an integer, with the number's sign.
static cnum_status read_digits(cn_big *n, const cn_spelling *number, const char *at,
                               int64_t count) {
    if (count == 0) {
        return CNUM_OK;
    }
    CN_TEXT(buffer);
    unsigned char *values = (unsigned char *)cn_text_room(&buffer, (size_t)count);
    CN_TRY(buffer.status);
    for (int64_t i = 0; i < count; at++) {
        values[i] = (unsigned char)cn_digit_value(*at);
        i += values[i] < number->radix;
    }
    // No digit is worth more than 4 bits, and mpn_set_str wants a limb to spare.
    CN_TRY(cn_big_reserve(n, (mp_size_t)(count * 4 / CN_LIMB_BITS + 2)));
    CN_KEEP_ERRNO();
    cn_big_finish(n, mpn_set_str(n->limbs, values, (size_t)count, (int)number->radix),
                  number->negative);
    return CNUM_OK;
}

// At least this many bits are in an integer of `count` digits.
static int64_t least_bits(uint32_t radix, int64_t count) {
    return radix == 10 ? (count - 1) * 33219 / 10000 : (count - 1) * cn_ctz(radix);
}

uint32_t cn_reading_work(const cn_spelling *number) {
    int64_t count = number->fraction.end - number->whole.start;
    int64_t exponent = (int64_t)cn_magnitude(read_exponent(number));
    if (count > CNUM_MAX_LITERAL_BITS || exponent > CNUM_MAX_LITERAL_BITS ||
        count + exponent <= 77) {
        return 0; // refused at once, or small
    }
    if (number->radix != 10) {
        return (uint32_t)(count + exponent / 16);
    }
    uint64_t words = (uint64_t)(count < 6000000 ? count : 0) / 19 + 1;
    uint64_t power = (uint64_t)(exponent < 6000000 ? exponent : 0) / 27 + 1;
    return (uint32_t)(4 * cn_multiply_work(words, words) + cn_multiply_work(power, power));
}

static cnum_status read_integer(cn_big *n, const cn_spelling *number, int64_t most_bits,
                                cnum_status if_too_large) {
    significant_digits digits = measure(number);
    int64_t count = digits.count + digits.scale;
    if (least_bits(number->radix, count) > most_bits) {
        return if_too_large;
    }
    return read_digits(n, number, digits.first, count);
}

static cnum_status read_literal(cnum_value *out, const cn_spelling *number, bool as_real) {
    CN_BIG(n);
    if (!as_real) {
        CN_TRY(read_integer(&n, number, CNUM_MAX_LITERAL_BITS, CNUM_ERR_LIMIT));
        return cn_literal_set_integer(out, &n);
    }
    significant_digits digits = measure(number);
    if (least_bits(number->radix, digits.count) > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    CN_TRY(read_digits(&n, number, digits.first, digits.count));
    if (number->radix == 10) {
        return cn_literal_set_scaled(out, &n, digits.scale + digits.exponent,
                                     digits.scale + digits.exponent);
    }
    return cn_literal_set_scaled(out, &n, digits.scale * cn_ctz(number->radix) + digits.exponent,
                                 0);
}

// Reads at most `most` digits. If there are more, one last digit 1 stands for all of them. That
// rounds the same, provided no float and no tie between two floats has more than `most` digits.
static cnum_status read_enough(cn_big *n, significant_digits *digits, const cn_spelling *number,
                               int64_t most) {
    int64_t count = digits->count <= most ? digits->count : most + 1;
    CN_TRY(read_digits(n, number, digits->first, count));
    if (count < digits->count) { // an odd last digit is as good as a 1
        n->limbs[0] |= 1;
        digits->scale += digits->count - count;
    }
    return CNUM_OK;
}

// n * 10^exponent, without building the power: if two numbers that bracket the product round in the
// same way, so does the product.
static cnum_status round_bracketed(bool *is_settled, cn_float *x, cnum_env env, cnum_type type,
                                   const cn_big *n, int64_t exponent) {
    CN_BIG(power);
    CN_BIG(low);
    CN_BIG(high);
    int64_t twos;
    CN_TRY(cn_bracket_power_of_five(&power, &twos, exponent));
    CN_TRY(cn_bracket_product(&low, &high, n, &power));
    cn_float other;
    cn_float_round(x, env, type, &low, twos + exponent, false);
    cn_float_round(&other, env, type, &high, twos + exponent, false);
    *is_settled = other.raised == x->raised && cn_float_compare(&other, x) == CNUM_ORDER_EQUAL;
    return CNUM_OK;
}

// n * 10^exponent.
static cnum_status round_scaled(cn_float *x, cnum_env env, cnum_type type, const cn_big *n,
                                int64_t exponent) {
    bool is_settled = false;
    if (CN_FAST && cn_magnitude(exponent) > CN_MOST_EXACT_FIVES) {
        CN_TRY(round_bracketed(&is_settled, x, env, type, n, exponent));
    }
    if (is_settled) {
        return CNUM_OK;
    }
    CN_BIG(power);
    CN_TRY(cn_big_power_of_five(&power, exponent < 0 ? -exponent : exponent));
    if (exponent < 0) {
        return cn_float_round_ratio(x, env, type, n, &power, exponent);
    }
    CN_BIG(product);
    CN_TRY(cn_big_multiply(&product, n, &power));
    cn_float_round(x, env, type, &product, exponent, false);
    return CNUM_OK;
}

static cnum_status round_decimal(cn_float *x, cnum_env env, cnum_type type,
                                 const cn_spelling *number, significant_digits digits) {
    cn_format format = cn_format_of(type);
    CN_BIG(n);
    // The value is below 10^magnitude and not below a tenth of that. Where that is plainly out of
    // the format's range, a power of two on the same side stands in for it.
    int64_t magnitude = digits.count + digits.scale + digits.exponent;
    if (magnitude > format.greatest_exponent / 3 + 2 ||
        magnitude < cn_least_exponent(format) / 3 - 2) {
        cn_big_set_word(&n, 1, number->negative);
        cn_float_round(x, env, type, &n, magnitude > 0 ? INT32_MAX : INT32_MIN, false);
        return CNUM_OK;
    }
    // Floats and ties of this magnitude are multiples of 2^-places, so they end within that many
    // decimal places.
    int64_t places = format.precision + 8 + (magnitude < 0 ? -4 * magnitude : 0);
    CN_TRY(read_enough(&n, &digits, number, magnitude + places));
    return round_scaled(x, env, type, &n, digits.scale + digits.exponent);
}

static cnum_status round_spelling(cn_float *x, cnum_env env, cnum_type type,
                                  const cn_spelling *number) {
    significant_digits digits = measure(number);
    if (digits.count == 0) {
        cn_float_convert_special(x, env, type, CNUM_CLASS_ZERO, number->negative);
        return CNUM_OK;
    }
    if (number->radix == 10) {
        return round_decimal(x, env, type, number, digits);
    }
    CN_BIG(n);
    CN_TRY(read_enough(&n, &digits, number, cn_format_of(type).precision + 2));
    cn_float_round(x, env, type, &n, digits.scale * cn_ctz(number->radix) + digits.exponent, false);
    return CNUM_OK;
}

// inf, infinity or nan, in any case and with an optional sign.
static cnum_status read_special(cn_float *x, cnum_env env, cnum_type type, const char *text,
                                size_t len) {
    size_t sign = len > 0 && (*text == '-' || *text == '+');
    char word[8];
    size_t count = len - sign;
    if (count > sizeof word) {
        return CNUM_ERR_SYNTAX;
    }
    for (size_t i = 0; i < count; i++) {
        word[i] = (char)(text[sign + i] | 0x20);
    }
    if (cn_spells(word, count, "nan")) {
        cn_float_special(x, type, CNUM_CLASS_QUIET_NAN, *text == '-');
    } else if (cn_spells(word, count, "inf") || cn_spells(word, count, "infinity")) {
        cn_float_convert_special(x, env, type, CNUM_CLASS_INFINITE, *text == '-');
    } else {
        return CNUM_ERR_SYNTAX;
    }
    return CNUM_OK;
}

cnum_status cn_read_float(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                          const char *text, size_t len, uint32_t flags) {
    cn_spelling number;
    cn_float x;
    if (cn_scan_number(&number, text, len, flags) == CN_FLAW_NONE) {
        CN_TRY(round_spelling(&x, env, to, &number));
    } else {
        CN_TRY(cn_is_relaxed(flags) ? read_special(&x, env, to, text, len) : CNUM_ERR_SYNTAX);
    }
    if ((flags & CNUM_PARSE_IEEE_RANGE) == 0 && (x.raised & CN_OUTSIDE) != 0) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    cn_float_saturate(&x, env);
    CN_TRY(cn_float_store(out, &x));
    if (raised != NULL) {
        *raised = x.raised & CN_EXCEPTIONS;
    }
    return CNUM_OK;
}

cnum_status cn_read(cnum_value *out, const char *text, size_t len, uint32_t flags) {
    cn_spelling number;
    if (!cn_are_parse_flags(flags)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (cn_scan_number(&number, text, len, flags) != CN_FLAW_NONE) {
        return CNUM_ERR_SYNTAX;
    }
    return read_literal(out, &number, number.is_real);
}

cnum_status cn_read_as(cnum_value *out, cnum_type to, const char *text, size_t len,
                       uint32_t flags) {
    CN_TRY(cn_check_type(to));
    if (!cn_are_parse_flags(flags)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (cn_is(to, CN_FLOATS)) {
        return cn_read_float(out, NULL, CN_DEFAULT_ENV, to, text, len, flags);
    }
    cn_spelling number;
    if (cn_scan_number(&number, text, len, flags) != CN_FLAW_NONE) {
        return CNUM_ERR_SYNTAX;
    }
    if (to != CNUM_REAL_LITERAL && (number.is_real || !cn_is(to, CN_INTEGERS))) {
        return CNUM_ERR_TYPE;
    }
    if (cn_is(to, CN_LITERALS)) {
        return read_literal(out, &number, to == CNUM_REAL_LITERAL);
    }
    CN_BIG(n);
    CN_TRY(read_integer(&n, &number, cn_width(to), CNUM_ERR_OUT_OF_RANGE));
    return cn_overflow_as_range(cn_integer_store(out, to, &n, false));
}
