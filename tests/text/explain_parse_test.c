// The sentences of cnum_explain_parse.

#include "support/test.h"

#include <string.h>

static void explains(cnum_type to, const char *text, uint32_t flags, const char *expected) {
    char sentence[512];
    assert_int_equal(cnum_explain_parse(sentence, sizeof sentence, to, text, strlen(text), flags),
                     strlen(expected));
    assert_string_equal(sentence, expected);
}

TEST(a_number_that_reads_needs_no_explanation) {
    explains(CNUM_I8, "127", 0, "");
    explains(CNUM_F32, "-inf", CNUM_PARSE_RELAXED, "");
}

TEST(malformed_numbers) {
    explains(CNUM_I8, "", 0, "`` is not a number");
    explains(CNUM_I8, "nan", CNUM_PARSE_RELAXED, "`nan` is not a number");
    explains(CNUM_I8, "\033[0m", 0, "`?[0m` is not a number");
    explains(CNUM_I8, "-5", 0, "`-5` has a sign, which is an operator in Carbon's spelling");
    explains(CNUM_F64, "3e10", 0, "the number `3e10` has an exponent but no point; write `3.0e10`");
    explains(CNUM_I8, "-017", CNUM_PARSE_RELAXED, "the number `-017` has a leading zero");
}

TEST(numbers_that_do_not_convert) {
    explains(CNUM_U32, "-1", CNUM_PARSE_RELAXED,
             "`-1` does not fit in u32, which holds 0 to 4294967295");
    explains(CNUM_F32, "1.0e39", 0,
             "`1.0e39` does not fit in f32, which holds -3.4028234e38 to 3.4028234e38");
    explains(CNUM_I8, "1.0", 0, "`1.0` is a real number, and does not convert to i8");
    explains(CNUM_BOOL, "1", 0, "`1` is a number, and does not convert to bool");
    explains(CNUM_REAL_LITERAL, "1.0e99999999", 0,
             "`1.0e99999999` passes the limit of 16777216 bits in a literal");
}

TEST(other_languages_get_no_advice_in_carbon) {
    explains(CNUM_I8, "017", CNUM_PARSE_PYTHON, "the number `017` has a leading zero");
    explains(CNUM_I8, "08", CNUM_PARSE_GO, "the number `08` has a digit that its radix lacks");
    explains(CNUM_I8, "0o7", CNUM_PARSE_C,
             "the number `0o7` has the prefix `0o`, where C has only `0`");
    explains(CNUM_I8, "1_0", CNUM_PARSE_C, "the number `1_0` separates its digits with `_`");
    explains(CNUM_I8, "0X1", CNUM_PARSE_RUST, "the number `0X1` has its prefix in upper case");
    explains(CNUM_I8, "1u", CNUM_PARSE_C, "the number `1u` has a suffix");
    explains(CNUM_I8, "-1", CNUM_PARSE_C, "`-1` has a sign, which is an operator in this spelling");
    explains(CNUM_F32, "0x1.8", CNUM_PARSE_C,
             "the number `0x1.8` is hexadecimal and has a point, so it needs an exponent");
}

static void explains_token(const char *text, uint32_t language, const char *expected) {
    char sentence[512];
    assert_int_equal(cnum_explain_token(sentence, sizeof sentence, text, strlen(text),
                                        language | CNUM_MODEL_LP64),
                     strlen(expected));
    assert_string_equal(sentence, expected);
}

TEST(tokens) {
    explains_token("1ull", CNUM_PARSE_C, "");
    explains_token("1lul", CNUM_PARSE_C, "`lul` is not a suffix that C has for `1`");
    explains_token("1.0u8\033", CNUM_PARSE_RUST, "`u8?` is not a suffix that Rust has for `1.0`");
    explains_token("09u", CNUM_PARSE_C, "the number `09u` has a digit that its radix lacks");
    explains_token("1.0L", CNUM_PARSE_C, "the type of `1.0L` is not supported for this target");
    explains_token("9223372036854775808", CNUM_PARSE_C,
                   "`9223372036854775808` is too large for any type that C allows it");
    explains_token("256u8", CNUM_PARSE_RUST, "`256u8` does not fit in u8, which holds 0 to 255");
    assert_int_equal(cnum_explain_token(NULL, 0, CNUM_TEXT("1"), 0), -CNUM_ERR_INVALID_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_that_reads_needs_no_explanation),
        cmocka_unit_test(malformed_numbers),
        cmocka_unit_test(numbers_that_do_not_convert),
        cmocka_unit_test(other_languages_get_no_advice_in_carbon),
        cmocka_unit_test(tokens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
