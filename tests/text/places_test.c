// Printing to a given number of places, against MPFR's printf.

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <string.h>

static void check(bool is_scientific, uint32_t places, const cnum_value *value,
                  const char *expected) {
    char text[6000] = "";
    ptrdiff_t length = (is_scientific ? cnum_format_scientific
                                      : cnum_format_fixed)(text, sizeof text, places, value);
    require(length == (ptrdiff_t)strlen(expected) && strcmp(text, expected) == 0,
            "%s to %u places is %.200s, not %.200s", show(value), (unsigned)places, text, expected);
}

TEST(floats) {
    cnum_value value = {0};
    REPEAT(10000) {
        random_value(&value, float_type(random_below(one_in(4) ? 5 : 3)));
        bool is_scientific = one_in(2);
        uint32_t places = random_below(one_in(4) ? 80 : 8);
        mpfr_t x;
        init_float(x, &value);
        char *expected;
        mpfr_asprintf(&expected, is_scientific ? "%.*Re" : "%.*Rf", (int)places, x);
        check(is_scientific, places, &value, expected);
        mpfr_free_str(expected);
        mpfr_clear(x);
    }
}

TEST(other_numbers) {
    check(false, 0, val("2.5"), "2");
    check(false, 1, val("0.35"), "0.4");
    check(false, 2, val("-1/3000"), "-0.00");
    check(false, 3, val("i8 -128"), "-128.000");
    check(false, 0, val("2^70"), "1180591620717411303424");
    check(true, 2, val("9995"), "1.00e+04");
    check(true, 0, val("0"), "0e+00");
    check(true, 4, val("-2/3"), "-6.6667e-01");
    check(true, 1, val("1.0e-300"), "1.0e-300");
    check(true, 3, val("f512 max"), "2.065e+1262611");
    check(false, 1, val("f8e4m3fn #7E"), "448.0");
}

TEST(refusals) {
    char text[4] = "old";
    assert_int_equal(cnum_format_fixed(text, sizeof text, 1, val("true")), -CNUM_ERR_TYPE);
    assert_int_equal(cnum_format_fixed(text, sizeof text, 1, val("f32 uninit")),
                     -CNUM_ERR_UNDEFINED);
    assert_int_equal(cnum_format_scientific(text, sizeof text, 1000001, val("1")), -CNUM_ERR_LIMIT);
    assert_string_equal(text, "old");
    assert_int_equal(cnum_format_fixed(text, sizeof text, 1000000, val("1/7")), 1000002);
    assert_string_equal(text, "0.1");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(floats), cmocka_unit_test(other_numbers),
                                       cmocka_unit_test(refusals)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
