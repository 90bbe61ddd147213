// A float prints with the fewest digits that convert back to it, and the closest of those.

#include "support/decimal.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <stdlib.h>
#include <string.h>

// The float rounded to this many digits, if that converts back to it.
static char *candidate(const cnum_value *value, size_t count, mpfr_rnd_t rounding) {
    mpfr_t x;
    init_float(x, value);
    mpfr_exp_t point;
    char *digits = mpfr_get_str(NULL, &point, 10, count, x, rounding);
    char *text = lay_out(digits, point);
    mpfr_free_str(digits);
    mpfr_clear(x);

    cnum_value back = {0};
    read_float(&back, cnum_type_of(value), text);
    if (!cnum_identical(&back, value) || !text_is_in_range(cnum_type_of(value), text)) {
        free(text);
        text = NULL;
    }
    cnum_clear(&back);
    return text;
}

// If any text of this length converts back, one of the two nearest does.
static char *closest_of_length(const cnum_value *value, size_t count) {
    char *text = candidate(value, count, MPFR_RNDN);
    text = text ? text : candidate(value, count, MPFR_RNDZ);
    return text ? text : candidate(value, count, MPFR_RNDA);
}

// A length that works still works with a zero added, so the least one can be found by halving.
static char *shortest(const cnum_value *value) {
    size_t too_few = 0, enough = (size_t)format_of(cnum_type_of(value)).precision / 3 + 3;
    while (enough - too_few > 1) {
        size_t count = (too_few + enough) / 2;
        char *text = closest_of_length(value, count);
        *(text ? &enough : &too_few) = count;
        free(text);
    }
    return closest_of_length(value, enough);
}

static void check_shortest(const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    char *text = printed(value);
    char *expected = is_nan(value) ? text_of("nan")
                     : float_class(value) == CNUM_CLASS_INFINITE
                         ? text_of(float_is_negative(value) ? "-inf" : "inf")
                         : shortest(value);
    require(strcmp(text, expected) == 0, "%s prints as %s, expected %s", show(value), text,
            expected);
    cnum_value back = {0};
    assert_ok(cnum_parse_as(&back, type, text, strlen(text), CNUM_PARSE_RELAXED));
    require(is_nan(value) || cnum_identical(&back, value), "%s reads back as %s", text,
            show(&back));
    cnum_clear(&back);
    free(text);
    free(expected);
}

TEST(every_f16) {
    cnum_value value = {0};
    for (int bits = 0; bits <= UINT16_MAX; bits++) {
        set_small(&value, CNUM_F16, bits);
        check_shortest(&value);
    }
}

TEST(random_floats) {
    cnum_value value = {0};
    REPEAT(10000) {
        random_value(&value, one_in(4) ? random_float_type() : one_in(3) ? CNUM_F32 : CNUM_F64);
        check_shortest(&value);
    }
    cnum_clear(&value);
}

TEST(floats_near_short_decimals) {
    cnum_value value = {0};
    REPEAT(5000) {
        cnum_type type = one_in(2) ? CNUM_F64 : random_float_type();
        char *text = random_real_text(type);
        read_float(&value, type, text);
        check_shortest(&value);
        free(text);
    }
    cnum_clear(&value);
}

// The gap below a power of two is half the gap above it.
TEST(every_power_of_two_in_f32_and_f64) {
    cnum_value value = {0};
    mpz_t zero;
    mpz_init(zero);
    for (size_t i = 1; i <= 2; i++) {
        for (long field = 1; field <= 2 * format_of(float_type(i)).bias; field++) {
            set_fields(&value, float_type(i), false, field, zero);
            check_shortest(&value);
        }
    }
    mpz_clear(zero);
}

TEST(the_ends_of_every_format) {
    cnum_value value = {0};
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        set_greatest_float(&value, float_type(i), i % 2);
        check_shortest(&value);
        set_small(&value, float_type(i), 1);
        check_shortest(&value);
    }
    cnum_clear(&value);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_f16),
        cmocka_unit_test(random_floats),
        cmocka_unit_test(floats_near_short_decimals),
        cmocka_unit_test(every_power_of_two_in_f32_and_f64),
        cmocka_unit_test(the_ends_of_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
