// The general path of printing values, in Carbon's spelling.

#include "text/write.h"

#include "integer/integer.h"
#include "literal/literal.h"
#include "text/scan.h"
#include "text/shortest.h"

void cn_write_digits(cn_text *text, const cn_big *n, uint32_t radix) {
    if (radix == 10 && n->size <= CN_WORD_LIMBS) {
        cn_write_u64(text, cn_big_word(n, 0));
        return;
    }
    mpz_t magnitude;
    CN_BIG(view);
    cn_big_view(&view, n->limbs, n->size, false);
    cn_big_mpz(magnitude, &view);
    char *room = cn_text_room(text, mpz_sizeinbase(magnitude, (int)radix) + 2);
    if (room != NULL) { // a negative base asks for capitals
        CN_KEEP_ERRNO();
        text->length += strlen(mpz_get_str(room, -(int)radix, magnitude));
    }
}

static void write_sign(cn_text *text, bool negative) {
    cn_write(text, "-", negative);
}

static void write_integer(cn_text *text, const cn_big *n, uint32_t radix) {
    write_sign(text, n->negative);
    cn_write_string(text, cn_radix_prefix(radix));
    cn_write_digits(text, n, radix);
}

static void write_exponent(cn_text *text, char letter, int64_t exponent) {
    cn_write_char(text, letter);
    write_sign(text, exponent < 0);
    cn_write_u64(text, cn_magnitude(exponent));
}

static void write_zeros(cn_text *text, int64_t count) {
    for (; count > 0; count--) {
        cn_write_char(text, '0');
    }
}

// The digits of n without the zeros at their end, of which it returns the count.
static int64_t write_significant(cn_text *text, const cn_big *n, uint32_t radix) {
    cn_write_digits(text, n, radix);
    size_t length = text->length;
    while (text->length > 1 && text->bytes[text->length - 1] == '0') {
        text->length--;
    }
    return (int64_t)(length - text->length);
}

// Puts a point after `whole` of the digits, with a digit on both sides of it.
static void write_with_point(cn_text *text, const cn_text *digits, int64_t whole) {
    int64_t count = (int64_t)digits->length;
    int64_t before = whole < 0 ? 0 : whole < count ? whole : count;
    cn_text_note(text, digits->status);
    cn_write(text, digits->bytes, (size_t)before);
    write_zeros(text, whole > 0 ? whole - count : 1);
    cn_write_char(text, '.');
    write_zeros(text, whole < count ? -whole : 1);
    cn_write(text, digits->bytes + before, (size_t)(count - before));
}

// |n| * 10^exponent.
static void write_decimal(cn_text *text, const cn_big *n, int64_t exponent) {
    CN_TEXT(digits);
    exponent = n->size == 0 ? 0 : exponent;
    exponent += write_significant(&digits, n, 10);
    int64_t leading = (int64_t)digits.length + exponent - 1;
    bool is_plain = leading >= CN_LEAST_PLAIN_EXPONENT &&
                    (leading <= CN_GREATEST_PLAIN_EXPONENT || exponent < 0);
    write_with_point(text, &digits, is_plain ? leading + 1 : 1);
    if (!is_plain) {
        write_exponent(text, 'e', leading);
    }
}

// |n| * 2^exponent, as in 0x1.8p1.
static cnum_status write_hexadecimal(cn_text *text, const cn_big *n, int64_t exponent) {
    int64_t places = n->size == 0 ? 0 : cn_big_bits(n) - 1;
    CN_BIG(aligned);
    CN_TEXT(digits);
    CN_TRY(cn_big_shift(&aligned, n, -places & 3));
    write_significant(&digits, &aligned, 16);
    cn_write_string(text, "0x");
    write_with_point(text, &digits, 1);
    write_exponent(text, 'p', n->size == 0 ? 0 : exponent + places);
    return CNUM_OK;
}

static cnum_status write_float(cn_text *text, const cnum_value *value, uint32_t radix) {
    cn_float x;
    cn_float_load(&x, value);
    write_sign(text, x.negative && !cn_float_is_nan(&x));
    if (!cn_float_is_finite(&x)) {
        cn_write_string(text, cn_float_is_nan(&x) ? "nan" : "inf");
        return CNUM_OK;
    }
    CN_BIG(n);
    if (radix == 16) {
        cn_float_view(&n, &x);
        return write_hexadecimal(text, &n, x.exponent);
    }
    int64_t exponent = 0;
    if (x.class != CNUM_CLASS_ZERO) {
        CN_TRY(cn_shortest(&n, &exponent, &x));
    }
    write_decimal(text, &n, exponent);
    return CNUM_OK;
}

// Finds digits and places with numerator / denominator = digits / 10^places. Leaves the places
// negative if the decimal does not end, or has too many digits to be read back.
static cnum_status to_decimal(cn_big *digits, int64_t *places, const cn_big *numerator,
                              const cn_big *denominator) {
    int64_t twos = cn_big_trailing_zeros(denominator);
    // Only one power of five has the length of the odd part. The constant is 2^32 / log2(5).
    int64_t fives = ((cn_big_bits(denominator) - twos) * 1849741732 + (1 << 24)) >> 32;
    CN_BIG(odd);
    CN_BIG(power);
    CN_TRY(cn_big_shift(&odd, denominator, -twos));
    CN_TRY(cn_big_power_of_five(&power, fives));
    if (cn_big_bits(&power) > cn_big_bits(&odd)) { // the estimate is never too low
        CN_TRY(cn_big_power_of_five(&power, --fives));
    }
    int64_t growth = twos > fives ? (twos - fives) * 7 / 3 + 1 : fives - twos;
    if (cn_big_compare(&power, &odd) != CNUM_ORDER_EQUAL ||
        cn_big_bits(numerator) + growth > CNUM_MAX_LITERAL_BITS) {
        *places = -1;
        return CNUM_OK;
    }
    *places = twos > fives ? twos : fives;
    CN_BIG(product);
    CN_TRY(cn_big_power_of_five(&power, *places - fives));
    CN_TRY(cn_big_multiply(&product, numerator, &power));
    return cn_big_shift(digits, &product, *places - twos);
}

static cnum_status write_real(cn_text *text, const cnum_value *value, uint32_t radix) {
    CN_BIG(digits);
    if (radix == 10 && value->form == CN_FORM_DECIMAL) {
        cn_big_set_i64(&digits, value->decimal.digits);
        write_sign(text, digits.negative);
        write_decimal(text, &digits, value->decimal.exponent);
        return CNUM_OK;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_literal_ratio(&numerator, &denominator, value));
    if (radix == 16 && cn_big_popcount(&denominator) == 1) {
        write_sign(text, numerator.negative);
        return write_hexadecimal(text, &numerator, 1 - cn_big_bits(&denominator));
    }
    int64_t places = -1;
    if (radix == 10) {
        CN_TRY(to_decimal(&digits, &places, &numerator, &denominator));
    }
    if (places >= 0) {
        write_sign(text, numerator.negative);
        write_decimal(text, &digits, -places);
    } else {
        write_integer(text, &numerator, radix);
        cn_write_string(text, ".0 / ");
        write_integer(text, &denominator, radix);
    }
    return CNUM_OK;
}

static cnum_status write_number(cn_text *text, const cnum_value *value, uint32_t radix) {
    if (cn_is(value->type, CN_INTEGERS)) {
        CN_BIG(n);
        CN_TRY(cn_load_integer(&n, value));
        write_integer(text, &n, radix);
        return CNUM_OK;
    }
    if (radix < 10) {
        return CNUM_ERR_TYPE;
    }
    return value->type == CNUM_REAL_LITERAL ? write_real(text, value, radix)
                                            : write_float(text, value, radix);
}

static void write_pointer(cn_text *text, const cnum_value *value) {
    bool is_at_element = value->pointer.offset % value->pointer.element_size == 0;
    cn_write_string(text, "&array");
    cn_write_u64(text, value->pointer.array);
    cn_write_string(text, is_at_element ? "[" : " + ");
    cn_write_u64(text, value->pointer.offset / (is_at_element ? value->pointer.element_size : 1));
    cn_write_string(text, is_at_element ? "]" : " bytes");
}

void cn_write_in_radix(cn_text *text, const cnum_value *value, uint32_t radix) {
    if (cn_is_uninit(value)) {
        cn_write_string(text, "uninit");
        return;
    }
    switch (cn_form(value)) {
    case CN_FORM_BOOL: cn_write_string(text, cn_word(value) != 0 ? "true" : "false"); break;
    case CN_FORM_POINTER: write_pointer(text, value); break;
    case CN_FORM_TYPE: cn_write_type(text, value->named_type); break;
    case CN_FORM_OBJECT: value->object->methods->write(text, value->object); break;
    default: cn_text_note(text, write_number(text, value, radix)); break;
    }
}

void cn_write_value(cn_text *text, const cnum_value *value) {
    cn_write_in_radix(text, value, 10);
}

void cn_write_type_of(cn_text *text, const cnum_value *value) {
    if (value->type == CNUM_STRUCT || value->type == CNUM_HOST) {
        value->object->methods->write_type(text, value->object);
    } else {
        cn_write_type(text, value->type);
    }
}
