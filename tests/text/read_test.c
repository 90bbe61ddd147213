// Reading gives the exact number, or the correctly rounded float.

#include "support/decimal.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <stdlib.h>
#include <string.h>

static void assert_read_as(const char *text, const char *route, cnum_status status,
                           const cnum_value *out, bool in_range, const cnum_value *expected) {
    require(in_range ? !status && cnum_identical(out, expected) : status == CNUM_ERR_OUT_OF_RANGE,
            "%s gives %s (%s), expected %s, for %s", route, show(out), cnum_status_name(status),
            in_range ? show(expected) : "out-of-range", text);
}

// Reads the text by each route, and frees it. An exact literal is too costly in the widest formats.
static void check_float_text(cnum_type type, char *text) {
    cnum_value expected = {0}, out = {0};
    size_t len = strlen(text);
    bool in_range = text_is_in_range(type, text);
    read_float(&expected, type, text);
    cnum_status status = cnum_parse_as(&out, type, text, len, CNUM_PARSE_IEEE_RANGE);
    assert_read_as(text, "the IEEE range", status, &out, true, &expected);
    cnum_clear(&out);
    status = cnum_parse_as(&out, type, text, len, 0);
    assert_read_as(text, "cnum_parse_as", status, &out, in_range, &expected);
    if (cnum_type_width(type) <= 128) {
        assert_ok(cnum_parse(&out, text, len, 0));
        status = cnum_convert(&out, type, &out);
        assert_read_as(text, "cnum_convert", status, &out, in_range, &expected);
    }
    cnum_clear(&expected);
    cnum_clear(&out);
    free(text);
}

TEST(random_floats) {
    REPEAT(40000) {
        cnum_type type = one_in(2) ? CNUM_F64 : random_float_type();
        check_float_text(type, random_real_text(type));
    }
}

// Reads a binary fraction in decimal, and with its digits one off in some place, early or late.
static void check_around(cnum_type type, const mpq_t centre) {
    long all = (long)mpz_sizeinbase(mpq_denref(centre), 2);
    mpq_t scaled_up;
    mpq_init(scaled_up);
    mpq_set(scaled_up, centre);
    scale_fraction(scaled_up, 10, all);
    mpz_ptr digits = mpq_numref(scaled_up);
    long count = (long)mpz_sizeinbase(digits, 10);
    const long extras[] = {0, 1, one_in(10) ? 3000 : 30, random_between(15, 21) - count,
                           -random_between(0, count - 1)};
    long extra = PICK(extras);
    scale_fraction(scaled_up, 10, extra);
    mpz_tdiv_q(digits, digits, mpq_denref(scaled_up));
    mpz_sub_ui(digits, digits, mpz_sgn(digits) != 0);
    for (int i = 0; i < 3; i++) {
        check_float_text(type, text_of("%Zd.0e%ld", digits, -all - extra));
        mpz_add_ui(digits, digits, 1);
    }
    mpq_clear(scaled_up);
}

// Checks the number half an ulp above a float, whose sign is ignored.
static void check_halfway_above(const cnum_value *value) {
    float_format format = format_of(cnum_type_of(value));
    long field = exponent_field(value);
    mpq_t q, half;
    mpq_inits(q, half, NULL);
    get_exact(q, value);
    mpq_abs(q, q);
    mpq_set_ui(half, 1, 1);
    scale_fraction(half, 2, (field ? field : 1) - format.bias - format.precision);
    mpq_add(q, q, half);
    check_around(cnum_type_of(value), q);
    mpq_clears(q, half, NULL);
}

TEST(halfway_cases_and_their_neighbours) {
    cnum_value value = {0};
    REPEAT(10000) {
        random_value(&value,
                     one_in(30) ? float_type(3 + random_below(3)) : float_type(random_below(3)));
        if (float_class(&value) < CNUM_CLASS_INFINITE) {
            check_halfway_above(&value);
        }
    }
}

TEST(the_ends_of_the_range) {
    cnum_value end = {0};
    mpq_t q;
    mpq_init(q);
    REPEAT(150) {
        cnum_type type = float_type(random_below(5));
        set_small(&end, type, 0);
        check_halfway_above(&end);
        set_greatest_float(&end, type, false);
        check_halfway_above(&end);
        get_exact(q, &end);
        check_around(type, q);
    }
    mpq_clear(q);
}

TEST(long_runs_of_zeros) {
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        check_float_text(float_type(i), text_of("0.%0*de20000", 20000, 15));
        check_float_text(float_type(i), text_of("15%0*d.0e-20000", 20000, 0));
        check_float_text(float_type(i), text_of("0x1.002%0*dp0", 20000, 1));
    }
}

TEST(random_real_literals) {
    cnum_value out = {0}, expected = {0};
    REPEAT(20000) {
        char *text = random_real_text(float_type(random_below(3)));
        if (text[1] == 'x') {
            mpfr_t x;
            mpq_t q;
            mpq_init(q);
            mpfr_init2(x, 4 * (mpfr_prec_t)strlen(text));
            assert_int_equal(mpfr_strtofr(x, text, NULL, 0, MPFR_RNDN), 0);
            mpfr_get_q(q, x);
            set_fraction(&expected, q);
            mpfr_clear(x);
            mpq_clear(q);
        } else {
            read_decimal(&expected, text);
        }
        cnum_status status = cnum_parse(&out, text, strlen(text), 0);
        assert_read_as(text, "cnum_parse", status, &out, true, &expected);
        free(text);
    }
    cnum_clear(&out);
    cnum_clear(&expected);
}

// The number in a random radix, perhaps with separators among its digits.
static char *spell(const mpz_t z) {
    static const struct {
        int base; // negative for upper case
        const char *prefix;
    } radixes[] = {{10, ""}, {10, ""}, {-16, "0x"}, {8, "0o"}, {2, "0b"}};
    size_t radix = random_below(COUNT(radixes));
    char *digits = mpz_get_str(NULL, radixes[radix].base, z);
    char *text = allocate(2 * strlen(digits) + 3);
    char *end = stpcpy(stpcpy(text, mpz_sgn(z) < 0 ? "-" : ""), radixes[radix].prefix);
    bool separated = one_in(3);
    for (const char *digit = digits + (mpz_sgn(z) < 0); *digit; digit++) {
        *end++ = *digit;
        if (separated && digit[1] && one_in(3)) {
            *end++ = '_';
        }
    }
    free(digits);
    return text;
}

TEST(random_integers) {
    cnum_value literal = {0}, out = {0};
    mpz_t z;
    mpz_init(z);
    REPEAT(20000) {
        random_value(&literal, CNUM_INT_LITERAL);
        get_integer(z, &literal);
        char *text = spell(z);
        uint32_t flags = mpz_sgn(z) < 0 ? CNUM_PARSE_RELAXED : 0;
        cnum_status status = cnum_parse(&out, text, strlen(text), flags);
        assert_read_as(text, "cnum_parse", status, &out, true, &literal);

        cnum_type type = random_number_type();
        verdict v = judge((operation){CNUM_OP_CONVERT, &literal, type_value(type), NULL});
        status = cnum_parse_as(&out, type, text, strlen(text), flags);
        assert_read_as(text, show_type(type), status, &out, !v.bare_refusal, &v.wrapped);
        clear_verdict(&v);
        free(text);
    }
    mpz_clear(z);
    cnum_clear(&literal);
    cnum_clear(&out);
}

TEST(an_exponent_past_64_bits_keeps_its_sign) {
    cnum_value out = {0};
    assert_ok(cnum_parse_as(&out, CNUM_F32, CNUM_TEXT("0.001e-92732400000000000000"), 0));
    assert_value(&out, "f32 0");
    assert_ok(cnum_parse_as(&out, CNUM_F32, CNUM_TEXT("1000.0e92732400000000000000"),
                            CNUM_PARSE_IEEE_RANGE));
    assert_value(&out, "f32 inf");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exponent_past_64_bits_keeps_its_sign),
        cmocka_unit_test(random_floats),
        cmocka_unit_test(halfway_cases_and_their_neighbours),
        cmocka_unit_test(the_ends_of_the_range),
        cmocka_unit_test(long_runs_of_zeros),
        cmocka_unit_test(random_real_literals),
        cmocka_unit_test(random_integers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
