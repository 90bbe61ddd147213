// Builds the texts of decimal.h.

#include "support/decimal.h"

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <stdlib.h>
#include <string.h>

// Asks for the length first, so that a sanitizer sees any byte written past it.
char *printed_in_radix(uint32_t radix, const cnum_value *value) {
    ptrdiff_t len = cnum_format_radix(NULL, 0, radix, value);
    require(len >= 0, "printing %s: %s", show(value), cnum_status_name((cnum_status)-len));
    char *text = allocate((size_t)len + 1);
    ptrdiff_t written = radix == 10 ? cnum_format(text, (size_t)len + 1, value)
                                    : cnum_format_radix(text, (size_t)len + 1, radix, value);
    require(written == len && strlen(text) == (size_t)len, "%s prints as %s, of length %td",
            show(value), text, len);
    return text;
}

char *printed(const cnum_value *value) {
    return printed_in_radix(10, value);
}

char *text_of(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text;
    gmp_vasprintf(&text, format, arguments); // with malloc, as no test sets GMP's hooks
    va_end(arguments);
    return text;
}

char *lay_out(const char *digits, long point) {
    static const char zeros[] = "000000000000000000000";
    const char *sign = digits[0] == '-' ? "-" : "";
    digits += strlen(sign);
    int count = (int)strlen(digits);
    while (count > 0 && digits[count - 1] == '0') {
        count--;
    }
    if (count == 0) {
        return text_of("%s0.0", sign);
    }
    if (point > 0 && point < count) {
        return text_of("%s%.*s.%.*s", sign, (int)point, digits, count - (int)point, digits + point);
    }
    if (point > 0 && point <= 21) {
        return text_of("%s%.*s%.*s.0", sign, count, digits, (int)point - count, zeros);
    }
    if (point <= 0 && point >= -5) {
        return text_of("%s0.%.*s%.*s", sign, (int)-point, zeros, count, digits);
    }
    return text_of("%s%c.%.*se%ld", sign, digits[0], count > 1 ? count - 1 : 1,
                   count > 1 ? digits + 1 : zeros, point - 1);
}

char *lay_out_fraction(const mpq_t q) {
    long places = (long)mpz_sizeinbase(mpq_denref(q), 2); // enough, if any number is
    mpq_t whole;
    mpq_init(whole);
    mpq_set(whole, q);
    scale_fraction(whole, 10, places);
    char *text = NULL;
    if (mpz_cmp_ui(mpq_denref(whole), 1) == 0) {
        char *digits = text_of("%Qd", whole);
        text = lay_out(digits, (long)strlen(digits) - (mpq_sgn(q) < 0) - places);
        free(digits);
    }
    mpq_clear(whole);
    return text;
}

char *random_real_text(cnum_type type) {
    static const uint32_t sizes[] = {4, 10, 24, 50, 54, 63, 64, 66, 128, 600};
    // Exponents beyond those of f128 are slow, so they are rare.
    float_format format = format_of(cnum_type_width(type) <= 128 || one_in(20) ? type : CNUM_F128);
    bool hex = one_in(5);
    mpz_t z;
    mpz_init(z);
    random_bits(z, PICK(sizes));
    char *digits = text_of(hex ? "%ZX" : "%Zd", z);
    mpz_clear(z);

    const long powers_of_two[] = {0, random_between(-100, 100), format.bias,
                                  random_between(-format.bias, format.bias),
                                  -format.bias - random_between(0, format.precision)};
    long power = PICK(powers_of_two);
    int whole = 1 + (int)random_below(strlen(digits));
    long exponent = hex ? power - 4L * (whole - 1) : (long)((double)power * 0.30103) - (whole - 1);
    char *text = text_of(hex ? "0x%.*s.%sp%ld" : "%.*s.%se%ld", whole, digits,
                         digits[whole] ? digits + whole : "0", exponent + random_between(-1, 1));
    free(digits);
    return text;
}
