// Which texts are numbers, in Carbon's spelling and in the relaxed one.

#include "support/notation.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RELAXED = CNUM_PARSE_RELAXED, IEEE_RANGE = CNUM_PARSE_IEEE_RANGE };

// Reads the text from a block in which `margin` digits stand on each side of it, into an output
// that holds `old`.
static void check_reading_within(size_t margin, const char *old, const char *type, uint32_t flags,
                                 const char *text, const char *expected) {
    size_t len = strlen(text);
    char *block = allocate(len + 2 * margin);
    char *start = block + margin;
    memset(block, '7', len + 2 * margin);
    memcpy(start, text, len); // NOLINT(bugprone-not-null-terminated-result)
    cnum_value out = {0};
    assert_ok(cnum_copy(&out, val(old)));
    cnum_status status = type ? cnum_parse_as(&out, type_named(type), start, len, flags)
                              : cnum_parse(&out, start, len, flags);
    free(block);
    bool right =
        status ? strcmp(cnum_status_name(status), expected) == 0 && cnum_identical(&out, val(old))
               : strpbrk(expected, " 0123456789") && cnum_identical(&out, val(expected));
    require(right, "\"%s\" with flags %u gives %s (%s), expected %s", text, (unsigned)flags,
            show(&out), cnum_status_name(status), expected);
    cnum_clear(&out);
}

// `type` is NULL for cnum_parse. `expected` is a value or the name of a status. A byte that is read
// outside the text shows to a sanitizer in a block of the exact size, and as a wrong value between
// digits. Only an output that owns no memory gets the fast paths.
static void check_reading(const char *type, uint32_t flags, const char *text,
                          const char *expected) {
    check_reading_within(0, "Int(300) -9", type, flags, text, expected);
    check_reading_within(0, "i8 -9", type, flags, text, expected);
    check_reading_within(16, "i8 -9", type, flags, text, expected);
}

TEST(carbon_spelling) {
    static const char *const cases[][2] = {
        {"0", "0"},
        {"42", "42"},
        {"1_2_3", "123"},
        {"18446744073709551616", "2^64"},
        {"0xFF", "255"},
        {"0x00_1E", "30"},
        {"0x1E3", "483"},
        {"0o17", "15"},
        {"0b1_01", "5"},
        {"0.0", "0.0"},
        {"0.000", "0.0"},
        {"1.50", "3/2"},
        {"1_0.2_5", "41/4"},
        {"6.02e23", "602000000000000000000000.0"},
        {"1.0e+2", "100.0"},
        {"2.5e-1", "1/4"},
        {"1.0e1_0", "10000000000.0"},
        {"0x1.8", "3/2"},
        {"0x1.8p-3", "3/16"},
        {"0xA.Ep+4", "174.0"},
        {"0.0e99999999999999999999", "0.0"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        check_reading(NULL, 0, cases[i][0], cases[i][1]);
        check_reading(NULL, RELAXED, cases[i][0], cases[i][1]);
    }
}

TEST(only_in_the_relaxed_spelling) {
    static const char *const cases[][2] = {
        {"-5", "-5"},          {"+5", "5"},       {"-0", "0"},       {"00", "0"},
        {"-0.0", "0.0"},       {"-0x10", "-16"},  {"0xff", "255"},   {"0XFF", "255"},
        {"0O17", "15"},        {"0B11", "3"},     {"1e3", "1000.0"}, {"1E-3", "0.001"},
        {"1.0E3", "1000.0"},   {".5", "1/2"},     {"5.", "5.0"},     {"-.5e1", "-5.0"},
        {"0.e0", "0.0"},       {"0x1p3", "8.0"},  {"0x.8P1", "1.0"}, {"0x1.p0", "1.0"},
        {"0x1.8e", "199/128"}, {"1'000", "1000"}, {"0.2'5", "1/4"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        check_reading(NULL, 0, cases[i][0], "syntax");
        check_reading(NULL, RELAXED, cases[i][0], cases[i][1]);
    }
}

TEST(in_neither_spelling) {
    static const char *const cases[] = {
        "",        " 1",      "1 ",       "1 000", "1\n",  "017",   "0_1",     "-017",   "12L",
        "1u",      "1.0f",    "0x",       "0b",    "0o",   "0b2",   "0o8",     "0xG",    "1A",
        "_1",      "1_",      "1__0",     "0x_1",  "1_.0", "1._0",  "1.0_",    "1.0_e1", "1.0e_1",
        "'1",      "1'",      "1''0",     "1_'0",  ".",    "-",     "+",       "--1",    "+-1",
        "- 1",     ".e1",     "e1",       "1e",    "1.0e", "1.0e+", "1.0e1.0", "1.0p1",  "0x1.0p",
        "0x.p1",   "0x1.0pA", "1.2.3",    "1..2",  "1,5",  "0b1.1", "0o1.4",   "0b1e1",  "in",
        "infinit", "nan1",    "\xD9\xA1",
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (uint32_t flags = 0; flags <= RELAXED; flags++) {
            check_reading(NULL, flags, cases[i], "syntax");
            check_reading("f64", flags, cases[i], "syntax");
            check_reading("i32", flags, cases[i], "syntax");
        }
    }
}

TEST(reading_into_a_type) {
    static const struct {
        const char *type;
        uint32_t flags;
        const char *text, *expected;
    } cases[] = {
        {"i8", 0, "127", "i8 127"},
        {"i8", 0, "128", "out-of-range"},
        {"i8", 0, "0xFF", "out-of-range"},
        {"i8", IEEE_RANGE, "128", "out-of-range"},
        {"i8", RELAXED, "-128", "i8 -128"},
        {"i8", RELAXED, "-5", "i8 -5"},
        {"i128", RELAXED, "-5", "i128 -5"},
        {"u8", RELAXED, "-1", "out-of-range"},
        {"u8", RELAXED, "-0", "u8 0"},
        {"i8", 0, "1.0", "type"},
        {"i32", RELAXED, "1e3", "type"},
        {"bool", 0, "1", "type"},
        {"IntLiteral", 0, "1.0", "type"},
        {"RealLiteral", 0, "3", "3.0"},
        {"f32", 0, "0b11", "f32 3"},
        {"f32", 0, "0o17", "f32 15"},
        {"f32", 0, "16_777_217", "f32 16777216"},
        {"f32", RELAXED, "-0.0", "f32 -0"},
        {"f32", RELAXED, "-0", "f32 -0"},
        {"f32", RELAXED, "inf", "f32 inf"},
        {"f32", RELAXED, "-Infinity", "f32 -inf"},
        {"f32", RELAXED, "NaN", "f32 #7FC00000"},
        {"f32", 0, "inf", "syntax"},
        {"f32", 0, "nan", "syntax"},
        {"i32", RELAXED, "inf", "syntax"},
        {NULL, RELAXED, "nan", "syntax"},
        {"f32", 0, "3.4028234e38", "f32 max"},
        {"f32", 0, "3.4028235e38", "out-of-range"},
        {"f32", IEEE_RANGE, "3.4028235e38", "f32 max"},
        {"f16", IEEE_RANGE, "65519.999", "f16 max"},
        {"f16", IEEE_RANGE | RELAXED, "-65520", "f16 -inf"},
        {"f32", 4, "1", "invalid-argument"},
        {NULL, 4, "1", "invalid-argument"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        check_reading(cases[i].type, cases[i].flags, cases[i].text, cases[i].expected);
    }
}

TEST(huge_exponents) {
    static const char *const exponents[] = {"99999999",
                                            "2147483648",
                                            "4294967297",
                                            "9223372036854775807",
                                            "18446744073709551617",
                                            "999999999999999999999999999999999999999999"};
    for (size_t i = 0; i < 2 * COUNT(exponents); i++) {
        const char *start = i % 2 ? "0x1.5p" : "1.5e";
        char huge[64], tiny[64];
        (void)snprintf(huge, sizeof huge, "%s%s", start, exponents[i / 2]);
        (void)snprintf(tiny, sizeof tiny, "-%s-%s", start, exponents[i / 2]);
        check_reading(NULL, 0, huge, "limit");
        check_reading(NULL, RELAXED, tiny, "limit");
        check_reading("f512", 0, huge, "out-of-range");
        check_reading("f64", IEEE_RANGE, huge, "f64 inf");
        check_reading("f64", RELAXED, tiny, "f64 -0");
        check_reading("f512", RELAXED, tiny, "f512 -0");
    }
}

TEST(the_limit_of_a_literal) {
    check_reading(NULL, 0, "0x1.0p16777216", "limit");
    check_reading(NULL, 0, "0x1.0p-16777216", "limit");
    static const char text[] = "0x2.0p-16777216";
    cnum_value out = {0};
    assert_ok(cnum_parse(&out, text, strlen(text), 0));
    assert_ok(cnum_denominator(&out, &out));
    assert_value(&out, "2^16777215");
    cnum_clear(&out);
}

TEST(the_length_alone_ends_the_text) {
    cnum_value out = {0};
    assert_ok(cnum_parse(&out, "123.5", 2, 0));
    assert_value(&out, "12");
    assert_status(cnum_parse(&out, "12", 3, 0), CNUM_ERR_SYNTAX);
    assert_status(cnum_parse(&out, NULL, 0, RELAXED), CNUM_ERR_SYNTAX);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(carbon_spelling),
        cmocka_unit_test(only_in_the_relaxed_spelling),
        cmocka_unit_test(in_neither_spelling),
        cmocka_unit_test(reading_into_a_type),
        cmocka_unit_test(huge_exponents),
        cmocka_unit_test(the_limit_of_a_literal),
        cmocka_unit_test(the_length_alone_ends_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
