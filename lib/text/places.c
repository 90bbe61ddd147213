// Printing any number to a given count of decimal places, as %f and %e do.

#include "convert/convert.h"
#include "text/shortest.h"
#include "text/write.h"

enum { MOST_PLACES = 1000000 };

// top / bottom * 10^tens, rounded to a whole number.
static cnum_status scale_by_tens(cn_big *whole, const cn_big *top, const cn_big *bottom,
                                 int64_t tens) {
    CN_BIG(power);
    CN_BIG(product);
    CN_BIG(scaled);
    CN_BIG(rest);
    int64_t count = (int64_t)cn_magnitude(tens);
    CN_TRY(cn_big_power_of_five(&power, count));
    CN_TRY(cn_big_multiply(&product, tens < 0 ? bottom : top, &power));
    CN_TRY(cn_big_shift(&scaled, &product, count));
    return cn_big_divide(whole, &rest, tens < 0 ? top : &scaled, tens < 0 ? &scaled : bottom,
                         CN_TIES_TO_EVEN);
}

// The last `places` digits go after a point, and at least one before it.
static void write_with_places(cn_text *text, const cn_text *digits, size_t places) {
    size_t before = digits->length > places ? digits->length - places : 0;
    cn_text_note(text, digits->status);
    cn_write(text, before > 0 ? digits->bytes : "0", before > 0 ? before : 1);
    cn_write(text, ".", places > 0);
    for (size_t i = digits->length; i < places; i++) {
        cn_write_char(text, '0');
    }
    cn_write(text, digits->bytes + before, digits->length - before);
}

static cnum_status write_scaled(cn_text *digits, const cn_big *top, const cn_big *bottom,
                                int64_t tens) {
    CN_BIG(whole);
    CN_TRY(scale_by_tens(&whole, top, bottom, tens));
    digits->length = 0;
    cn_write_digits(digits, &whole, 10);
    return digits->status;
}

// The exponent is the least that leaves one digit before the point, once the number is rounded.
static cnum_status write_scientific(cn_text *text, const cn_big *top, const cn_big *bottom,
                                    uint32_t places) {
    // The number is above 2^twos. The logarithm is a little too small.
    int64_t twos = cn_big_bits(top) - cn_big_bits(bottom) - 1;
    int64_t exponent = top->size == 0 ? 0 : (twos * CN_LOG10_OF_2 - (1 << 25)) >> 32;
    CN_TEXT(digits);
    CN_TRY(write_scaled(&digits, top, bottom, places - exponent));
    while (digits.length > places + 1) {
        CN_TRY(write_scaled(&digits, top, bottom, places - ++exponent));
    }
    write_with_places(text, &digits, places);
    cn_write_string(text, exponent < 0 ? "e-" : "e+");
    cn_write(text, "0", cn_magnitude(exponent) < 10);
    cn_write_u64(text, cn_magnitude(exponent));
    return CNUM_OK;
}

static cnum_status write_to_places(cn_text *text, bool is_scientific, uint32_t places,
                                   const cnum_value *value) {
    CN_TRY(cn_require(value, CN_NUMBERS));
    CN_TRY(places <= MOST_PLACES ? CNUM_OK : CNUM_ERR_LIMIT);
    CN_VALUE(holder);
    CN_BIG(top);
    CN_BIG(bottom);
    cnum_status status = cn_exact_ratio(&top, &bottom, &holder, value);
    if (status == CNUM_ERR_OUT_OF_RANGE) { // an infinity or a NaN
        cn_write_value(text, value);
        return CNUM_OK;
    }
    CN_TRY(status);
    cn_write(text, "-", cn_is(value->type, CN_FLOATS) ? cn_float_sign_bit(value) : top.negative);
    if (is_scientific) {
        return write_scientific(text, &top, &bottom, places);
    }
    CN_TEXT(digits);
    CN_TRY(write_scaled(&digits, &top, &bottom, places));
    write_with_places(text, &digits, places);
    return CNUM_OK;
}

static ptrdiff_t format_places(char *buffer, size_t capacity, bool is_scientific, uint32_t places,
                               const cnum_value *value) {
    CN_TEXT(text);
    cn_text_note(&text, write_to_places(&text, is_scientific, places, value));
    return cn_text_deliver(buffer, capacity, &text);
}

ptrdiff_t cnum_format_fixed(char *buffer, size_t capacity, uint32_t places,
                            const cnum_value *value) {
    return format_places(buffer, capacity, false, places, value);
}

ptrdiff_t cnum_format_scientific(char *buffer, size_t capacity, uint32_t places,
                                 const cnum_value *value) {
    return format_places(buffer, capacity, true, places, value);
}
