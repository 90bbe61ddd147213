// Printing: layout, exact numbers, other radixes and short buffers.

#include "support/decimal.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <stdlib.h>
#include <string.h>

// Also tries every buffer that is too short, and sees that no byte past it is written.
static void check_printing(uint32_t radix, const cnum_value *value, const char *expected) {
    size_t len = strlen(expected);
    char *text = allocate(len + 3);
    for (size_t capacity = len + 2; capacity-- > 0;) {
        memset(text, '@', len + 2);
        ptrdiff_t answer = cnum_format_radix(text, capacity, radix, value);
        require(answer == (ptrdiff_t)len && text[capacity] == '@' &&
                    (capacity == 0 ||
                     (text[capacity - 1] == '\0' && strncmp(text, expected, capacity - 1) == 0)),
                "%s in %zu bytes is %s, of length %td, expected %s", show(value), capacity, text,
                answer, expected);
    }
    free(text);
}

static void check_table(uint32_t radix, const char *const cases[][2], size_t count) {
    for (size_t i = 0; i < count; i++) {
        check_printing(radix, val(cases[i][0]), cases[i][1]);
    }
}

TEST(integers_and_other_values) {
    static const char *const cases[][2] = {
        {"0", "0"},
        {"i8 min", "-128"},
        {"Int(1) -1", "-1"},
        {"i64 min", "-9223372036854775808"},
        {"u128 max", "340282366920938463463374607431768211455"},
        {"true", "true"},
        {"false", "false"},
        {"f32 uninit", "uninit"},
        {"UInt(7)", "UInt(7)"},
    };
    check_table(10, cases, COUNT(cases));
}

TEST(real_literals) {
    static const char *const cases[][2] = {
        {"0/1", "0.0"},
        {"3/8", "0.375"},
        {"-2/1", "-2.0"},
        {"1/3", "1.0 / 3"},
        {"-7/30", "-7.0 / 30"},
        {"1.0e-6", "0.000001"},
        {"9.9e-7", "9.9e-7"},
        {"1.0e-30", "1.0e-30"},
        {"9.9e20", "990000000000000000000.0"},
        {"1.0e21", "1.0e21"},
        {"1234567890123456789012.5", "1234567890123456789012.5"},
        {"1234567890123456789012.0", "1.234567890123456789012e21"},
    };
    check_table(10, cases, COUNT(cases));
}

TEST(floats) {
    static const char *const cases[][2] = {
        {"f32 0.1", "0.1"},
        {"f32 -0", "-0.0"},
        {"f32 inf", "inf"},
        {"f32 -inf", "-inf"},
        {"f32 #FF800001", "nan"},
        {"f80 #3FFF4000000000000000", "nan"},
        {"f16 max", "65500.0"},
        {"f32 max", "3.4028234e38"},
        {"f64 max", "1.7976931348623157e308"},
        {"f64 #0000000000000001", "5.0e-324"},
        {"f64 1e-6", "0.000001"},
        {"f64 1e-7", "1.0e-7"},
        {"f64 1e20", "100000000000000000000.0"},
        {"f64 1e21", "1.0e21"},
        {"f64 1e23", "1.0e23"},
        {"f128 1234567890123456789012.5", "1234567890123456789012.5"},
    };
    check_table(10, cases, COUNT(cases));
}

TEST(other_radixes) {
    static const char *const hexadecimal[][2] = {
        {"0", "0x0"},         {"i16 -255", "-0xFF"}, {"f32 3", "0x1.8p1"}, {"1/3", "0x1.0 / 0x3"},
        {"f32 -inf", "-inf"}, {"f32 nan", "nan"},    {"true", "true"},     {"i8 uninit", "uninit"},
    };
    check_table(16, hexadecimal, COUNT(hexadecimal));
    check_printing(8, val("-15"), "-0o17");
    check_printing(2, val("u8 5"), "0b101");
    assert_int_equal(-cnum_format_radix(NULL, 0, 2, val("f32 1")), CNUM_ERR_TYPE);
    assert_int_equal(-cnum_format_radix(NULL, 0, 8, val("1.0")), CNUM_ERR_TYPE);
    assert_int_equal(-cnum_format_radix(NULL, 0, 0, val("1")), CNUM_ERR_INVALID_ARGUMENT);
    assert_int_equal(-cnum_format_radix(NULL, 0, 3, val("1")), CNUM_ERR_INVALID_ARGUMENT);
}

TEST(types) {
    char text[16];
    assert_int_equal(cnum_format_type_of(text, sizeof text, val("2.5")), strlen("RealLiteral"));
    assert_string_equal(text, "RealLiteral");
    assert_int_equal(cnum_format_type_of(text, 4, val("UInt(7) uninit")), strlen("UInt(7)"));
    assert_string_equal(text, "UIn");
    assert_int_equal(cnum_type_format(text, 1, CNUM_I32), strlen("i32"));
    assert_string_equal(text, "");
}

// Frees the expected text.
static void assert_prints(uint32_t radix, const cnum_value *value, char *expected) {
    char *text = printed_in_radix(radix, value);
    require(strcmp(text, expected) == 0, "%s prints as %s, expected %s", show(value), text,
            expected);
    if (one_in(50)) {
        check_printing(radix, value, expected);
    }
    free(text);
    free(expected);
}

TEST(random_integers) {
    static const struct {
        int radix;
        const char *prefix;
    } radixes[] = {{10, ""}, {10, ""}, {16, "0x"}, {8, "0o"}, {2, "0b"}};
    cnum_value value = {0};
    mpz_t z;
    mpz_init(z);
    REPEAT(20000) {
        size_t i = random_below(COUNT(radixes));
        random_value(&value, one_in(3) ? CNUM_INT_LITERAL : random_int_type());
        get_integer(z, &value);
        bool negative = mpz_sgn(z) < 0;
        char *digits = mpz_get_str(NULL, -radixes[i].radix, z);
        assert_prints((uint32_t)radixes[i].radix, &value,
                      text_of("%s%s%s", negative ? "-" : "", radixes[i].prefix, digits + negative));
        free(digits);
    }
    mpz_clear(z);
    cnum_clear(&value);
}

// Reads a text that is a number or a quotient. Only its sign may be foreign to Carbon.
static void assert_evaluates_back(uint32_t radix, const cnum_value *value) {
    char *text = printed_in_radix(radix, value);
    const char *start = text + (text[0] == '-');
    const char *slash = strstr(start, " / ");
    cnum_value back = {0}, divisor = {0};
    size_t len = slash ? (size_t)(slash - start) : strlen(start);
    cnum_status status = is_float(cnum_type_of(value))
                             ? cnum_parse_as(&back, cnum_type_of(value), start, len, 0)
                             : cnum_parse(&back, start, len, 0);
    if (start != text) {
        assert_ok(cnum_neg(&back, &back));
    }
    if (slash) {
        assert_ok(cnum_parse(&divisor, slash + 3, strlen(slash + 3), 0));
        assert_ok(cnum_div(&back, &back, &divisor));
    }
    require(!status && cnum_identical(&back, value), "%s prints as %s", show(value), text);
    cnum_clear(&back);
    cnum_clear(&divisor);
    free(text);
}

TEST(random_real_literals) {
    cnum_value value = {0};
    mpq_t q;
    mpq_init(q);
    REPEAT(15000) {
        random_value(&value, CNUM_REAL_LITERAL);
        assert_evaluates_back(10, &value);
        assert_evaluates_back(16, &value);
        get_fraction(q, &value);
        char *expected = lay_out_fraction(q);
        if (expected) {
            assert_prints(10, &value, expected);
        }
    }
    mpq_clear(q);
    cnum_clear(&value);
}

TEST(random_floats_in_hexadecimal_are_exact) {
    cnum_value value = {0};
    REPEAT(10000) {
        random_value(&value, random_float_type());
        if (float_class(&value) >= CNUM_CLASS_INFINITE) {
            continue;
        }
        assert_evaluates_back(16, &value);
        char *text = printed_in_radix(16, &value);
        mpfr_t x, read;
        init_float(x, &value);
        mpfr_init2(read, mpfr_get_prec(x));
        require(mpfr_strtofr(read, text, NULL, 0, MPFR_RNDN) == 0 && mpfr_equal_p(read, x),
                "%s prints as %s", show(&value), text);
        mpfr_clears(x, read, (mpfr_ptr)NULL);
        free(text);
    }
    cnum_clear(&value);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_and_other_values),
        cmocka_unit_test(real_literals),
        cmocka_unit_test(floats),
        cmocka_unit_test(other_radixes),
        cmocka_unit_test(types),
        cmocka_unit_test(random_integers),
        cmocka_unit_test(random_real_literals),
        cmocka_unit_test(random_floats_in_hexadecimal_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
