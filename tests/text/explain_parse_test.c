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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_that_reads_needs_no_explanation),
        cmocka_unit_test(malformed_numbers),
        cmocka_unit_test(numbers_that_do_not_convert),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
