// The small formats as types: their conversions, their text, and what policies make of them.

#include "support/check.h"
#include "support/decimal.h"
#include "support/language.h"
#include "support/notation.h"
#include "support/random.h"
#include "support/tiny.h"

#include <carbonnum/gmp.h>
#include <math.h>
#include <stdlib.h>

TEST(names_and_numbers) {
    static const char *const names[] = {
        "bf16",       "tf32",          "f8e5m2",   "f8e4m3",   "f8e3m4",   "f8e4m3fn", "f8e5m2fnuz",
        "f8e4m3fnuz", "f8e4m3b11fnuz", "f6e2m3fn", "f6e3m2fn", "f4e2m1fn", "f8e8m0fnu"};
    static const uint32_t widths[] = {16, 19, 8, 8, 8, 8, 8, 8, 8, 6, 6, 4, 8};
    cnum_value out = {0};
    for (uint32_t i = 0; i < COUNT(names); i++) {
        cnum_type type = type_named(names[i]);
        assert_int_equal(type, 0x04010000 + (i << 16) + widths[i]);
        assert_string_equal(show_type(type), names[i]);
        assert_int_equal(cnum_type_kind(type), CNUM_KIND_FLOAT);
        assert_int_equal(cnum_type_width(type), widths[i]);
        assert_status(cnum_as(&out, type + 1, val("f32 1")), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_as(&out, type + (20 << 16), val("i8 1")), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_parse_ieee(&out, NULL, 0, type + 1, CNUM_TEXT("1"), 0),
                      CNUM_ERR_BAD_TYPE);
    }
    cnum_type type;
    assert_status(cnum_type_make(&type, CNUM_KIND_FLOAT, 8), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_type_make(&type, CNUM_KIND_FLOAT, 0x10010), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_type_parse(&type, CNUM_TEXT("f8e4m3f")), CNUM_ERR_BAD_TYPE);
}

// ---- Conversions

static void check_conversion(const tiny_format *to, cnum_env env, const cnum_value *a, double x,
                             bool signals) {
    tiny_result expected = tiny_round(to, env, x);
    if (signals || (isinf(x) && !isinf(expected.value))) {
        expected.raised = CNUM_RAISED_INVALID;
    }
    cnum_value out = {0};
    cnum_exceptions raised = 77;
    cnum_status status = cnum_convert_ieee(&out, &raised, env, to->type, a);
    require(tiny_agrees(to, expected, status, &out, raised), "%s to %s in %#x = %s, raising %u",
            show(a), show_type(to->type), (unsigned)env, show(&out), (unsigned)raised);
    if (env == 0 && cnum_type_of(a) != to->type) {
        cnum_flag overflow = 0;
        status = cnum_convert_checked(&out, &overflow, to->type, a);
        bool should_overflow = (raised & CNUM_RAISED_OVERFLOW) || (isinf(x) && !to->has_infinity);
        require(tiny_agrees(to, expected, status, &out, raised) &&
                    overflow == (!status && should_overflow),
                "%s to %s = %s, with flag %d", show(a), show_type(to->type), show(&out),
                (int)overflow);
    }
}

// A conversion is implicit just if every value survives it.
TEST(between_every_two) {
    cnum_value a = {0};
    for (size_t i = 0; i < (size_t)TINY_COUNT * TINY_COUNT; i++) {
        const tiny_format *from = tiny_at(i / TINY_COUNT), *to = tiny_at(i % TINY_COUNT);
        bool holds_all = true;
        for (uint32_t bits = 0; bits < 2 * from->sign; bits++) {
            double x = tiny_value(from, bits), y = tiny_round(to, 0, x).value;
            holds_all &= isnan(x) ? to->has_nan : x == y && !signbit(x) == !signbit(y);
            if (from->sign <= 128 || one_in(from->sign / 2000)) {
                cnum_env env = one_in(3) ? 0 : random_env();
                set_bits(&a, from->type, bits);
                check_conversion(to, env, &a, tiny_operand(from, env, bits),
                                 tiny_signals(from, bits));
            }
        }
        cnum_legality legality;
        assert_ok(cnum_check_conversion(&legality, NULL, to->type, from->type));
        set_bits(&a, from->type, 2);
        require((legality == CNUM_LEGALITY_IMPLICIT) == holds_all &&
                    (cnum_convert(&a, to->type, &a) == CNUM_OK) == holds_all,
                "%s to %s", show_type(from->type), show_type(to->type));
    }
}

// Values, ties and the quarters between them, exactly or a hair to one side.
TEST(from_f32_f64_and_text) {
    cnum_value a = {0}, read = {0}, converted = {0};
    REPEAT(100000) {
        const tiny_format *to = tiny_at(random_below(TINY_COUNT));
        uint32_t i = one_in(4)
                         ? to->greatest
                         : random_below(one_in(3) ? 2U << to->fraction_bits : to->greatest + 1);
        double x = to->values[i] + (to->values[i + 1] - to->values[i]) * random_below(5) / 4;
        x *= (one_in(2) ? -1 : 1) * (1 + (double)random_between(-1, 1) * 0x1p-23);
        x = one_in(2) && fabs(x) < 3e38 ? (float)x : x;
        cnum_env env = one_in(3) ? 0 : random_env() & ~(cnum_env)CNUM_ENV_FLUSH_OPERANDS;
        assert_ok(x == (float)x ? cnum_from_float(&a, (float)x) : cnum_from_double(&a, x));
        check_conversion(to, env, &a, x, false);

        char *text = text_of(one_in(3) ? "%a" : "%.160e", x);
        cnum_exceptions raised[2];
        assert_ok(
            cnum_parse_ieee(&read, &raised[0], env, to->type, TEXT(text), CNUM_PARSE_RELAXED));
        assert_ok(cnum_convert_ieee(&converted, &raised[1], env, to->type, &a));
        require(cnum_identical(&read, &converted) && raised[0] == raised[1], "%s as %s in %#x",
                text, show_type(to->type), (unsigned)env);
        free(text);
    }
}

TEST(integers_that_fit_convert_implicitly) {
    for (size_t i = 0; i < (size_t)TINY_COUNT * 28; i++) {
        const tiny_format *to = tiny_at(i / 28);
        bool is_signed = i % 2, holds_all = true;
        long width = (long)(i % 28 / 2 + 1);
        for (long n = is_signed ? -(1L << (width - 1)) : 0; n < 1L << (width - is_signed); n++) {
            holds_all &= tiny_round(to, 0, (double)n).raised == 0;
        }
        cnum_value a = {0};
        assert_ok(cnum_from_i64(&a, int_type(is_signed, (uint32_t)width), 0));
        require((cnum_convert(&a, to->type, &a) == CNUM_OK) == holds_all, "%ld bits to %s", width,
                show_type(to->type));
    }
}

TEST(exchange_with_mpfr) {
    cnum_value a = {0}, back = {0};
    mpfr_t x;
    mpfr_init2(x, 53);
    for (size_t i = 0; tiny_at(i)->sign <= 128; i++) {
        const tiny_format *f = tiny_at(i);
        for (uint32_t bits = 0; bits < 2 * f->sign; bits++) {
            set_bits(&a, f->type, bits);
            assert_ok(cnum_to_mpfr(x, &a));
            assert_true(tiny_agrees(f, (tiny_result){mpfr_get_d(x, MPFR_RNDN), 0},
                                    cnum_from_mpfr(&back, f->type, x), &back, 0));
            assert_true(mpfr_nan_p(x) ? isnan(tiny_value(f, bits)) : cnum_identical(&a, &back));
        }
        mpfr_set_inf(x, -1);
        assert_int_equal(cnum_from_mpfr(&back, f->type, x) == CNUM_OK, f->has_infinity);
        mpfr_set_zero(x, -1);
        assert_int_equal(cnum_from_mpfr(&back, f->type, x) == CNUM_OK, f->has_negative_zero);
        mpfr_set_nan(x);
        assert_int_equal(cnum_from_mpfr(&back, f->type, x) == CNUM_OK, f->has_nan);
    }
    mpfr_clear(x);
}

// ---- Text

// The closest of the decimals of `digits` digits that are in range and round to x, or NaN.
static double closest_decimal(const tiny_format *f, double x, int digits) {
    char *nearest = text_of("%.*e", digits - 1, x);
    long exponent = strtol(strchr(nearest, 'e') + 1, NULL, 10) - (digits - 1);
    long middle = lround(strtod(nearest, NULL) / pow(10, (double)exponent));
    free(nearest);
    double best = NAN;
    for (long i = 0; i < 3; i++) {
        char *text = text_of("%lde%ld", middle + (i == 2 ? -1 : i), exponent);
        double y = strtod(text, NULL);
        free(text);
        bool suits = y <= f->values[f->greatest] && tiny_round(f, 0, y).value == x;
        best = suits && !(fabs(best - x) <= fabs(y - x) * (1 + 1e-9)) ? y : best;
    }
    return best;
}

TEST(every_value_prints_shortest_and_reads_back) {
    cnum_value a = {0}, back = {0};
    for (size_t i = 0; i < TINY_COUNT; i++) {
        const tiny_format *f = tiny_at(i);
        for (uint32_t bits = 1; bits <= f->greatest; bits += f->type == CNUM_TF32 ? 13 : 1) {
            double shortest = NAN;
            for (int digits = 1; isnan(shortest); digits++) {
                shortest = closest_decimal(f, f->values[bits], digits);
            }
            set_bits(&a, f->type, bits);
            char *text = printed(&a);
            require(strtod(text, NULL) == shortest, "%s prints as %s, not %g", show(&a), text,
                    shortest);
            assert_ok(cnum_parse_as(&back, f->type, TEXT(text), 0));
            assert_identical(&back, &a);
            free(text);
        }
    }
}

// ---- Policies

TEST(a_missing_infinity_is_an_overflow) {
    check_equation("add_checked(f8e4m3fn #7E, f8e4m3fn #58) = f8e4m3fn #7E"); // 448 + 16
    check_equation("add_checked(f8e4m3fn #FE, f8e4m3fn #D9) = f8e4m3fn #FF, set");
    check_equation("add_saturate(f8e4m3fn #FE, f8e4m3fn #D9) = f8e4m3fn #FE");
    check_equation("mul_saturate(f8e4m3fnuz #7F, f8e4m3fnuz #7F) = f8e4m3fnuz #7F");
    check_equation("mul_trap(f4e2m1fn #7, f4e2m1fn #F) = traps overflow");
    check_equation("div_checked(f4e2m1fn #9, f4e2m1fn #0) = f4e2m1fn #F, set");
    check_equation("div_unchecked(f6e2m3fn #1, f6e2m3fn #0) = f6e2m3fn uninit");
    check_equation("convert_checked(f32 -inf, f4e2m1fn) = f4e2m1fn #F, set");
    check_equation("convert_saturate(f32 inf, f8e4m3fn) = f8e4m3fn #7E");
    check_equation("convert_saturate(f32 inf, f8e4m3) = f8e4m3 #78");
    check_equation("fold ceil_checked(f6e2m3fn #1F) = f6e2m3fn #1F, set");
    check_equation("fold next_up_checked(f8e4m3fn #7E) = f8e4m3fn #7F, set");
}

TEST(a_missing_nan_is_out_of_range) {
    check_equation("div(f4e2m1fn #0, f4e2m1fn #0) = out-of-range");
    check_equation("div_trap(f4e2m1fn #0, f4e2m1fn #8) = out-of-range");
    check_equation("div_unchecked(f6e3m2fn #0, f6e3m2fn #0) = out-of-range");
    check_equation("div_saturate(f6e3m2fn #0, f6e3m2fn #0) = out-of-range");
    check_equation("log(f6e2m3fn #28) = out-of-range");
    check_equation("convert_wrap(f32 nan, f4e2m1fn) = out-of-range");
    check_equation("as(f8e4m3fn #7F, f6e2m3fn) = out-of-range");
}

TEST(a_missing_negative_zero) {
    check_equation("neg(f8e4m3fnuz #00) = f8e4m3fnuz #00");
    check_equation("neg(f8e4m3fnuz #80) = f8e4m3fnuz #80");
    check_equation("abs(f8e5m2fnuz #80) = f8e5m2fnuz #80");
    check_equation("abs(f8e5m2fnuz #81) = f8e5m2fnuz #01");
    check_equation("copysign(f8e5m2fnuz #00, f8e5m2fnuz #81) = f8e5m2fnuz #00");
    check_equation("next_up(f8e5m2fnuz #81) = f8e5m2fnuz #00");
    check_equation("trunc(f8e5m2fnuz #81) = f8e5m2fnuz #00");
}

// ---- The scale

static void check_scale(cnum_env env, const char *from, uint32_t bits, cnum_exceptions expected) {
    cnum_value out = {0};
    cnum_exceptions raised;
    assert_ok(cnum_convert_ieee(&out, &raised, env, CNUM_F8E8M0FNU, val(from)));
    require(get_bits(&out) == bits && raised == expected, "%s gives %s, raising %u", from,
            show(&out), (unsigned)raised);
}

TEST(a_scale_rounds_to_one_bit) {
    enum {
        X = CNUM_RAISED_INEXACT,
        U = CNUM_RAISED_UNDERFLOW,
        O = CNUM_RAISED_OVERFLOW,
        V = CNUM_RAISED_INVALID
    };
    check_scale(0, "f32 3", 0x81, X);
    check_scale(0, "f32 6", 0x82, X);
    check_scale(0, "f64 2.99", 0x80, X);
    check_scale(CNUM_ENV_TO_ODD, "f64 3.99", 0x80, X);
    check_scale(CNUM_ENV_UP, "5", 0x82, X);
    check_scale(0, "f32 0x1p-127", 0x00, 0);
    check_scale(CNUM_ENV_DOWN | CNUM_ENV_FLUSH_RESULTS, "f64 0x1p-128", 0x00, U | X);
    check_scale(0, "f64 0x1.Fp-128", 0x00, U | X);
    check_scale(0, "f32 0x1.8p127", 0xFF, O | X);
    check_scale(CNUM_ENV_SATURATE, "f32 0x1.8p127", 0xFE, O | X);
    check_scale(CNUM_ENV_TOWARD_ZERO, "f64 1e300", 0xFE, O | X);
    check_scale(0, "f32 inf", 0xFF, V);
    check_scale(CNUM_ENV_SATURATE, "f32 inf", 0xFE, V);
    check_scale(CNUM_ENV_SATURATE, "f32 -inf", 0xFF, V);
    check_scale(CNUM_ENV_X86, "f32 0", 0xFF, V);
    check_scale(0, "i8 0", 0xFF, V);
    check_scale(0, "-1/3", 0xFF, V);
    check_scale(0, "f32 nan", 0xFF, 0);
}

TEST(every_scale) {
    cnum_value a = {0}, back = {0};
    for (uint32_t bits = 0; bits < 255; bits++) {
        double x;
        set_bits(&a, CNUM_F8E8M0FNU, bits);
        assert_ok(cnum_to_double(&x, &a));
        assert_true(x == ldexp(1, (int)bits - 127));
        char *text = printed(&a);
        assert_ok(cnum_parse_as(&back, CNUM_F8E8M0FNU, TEXT(text), 0));
        assert_identical(&back, &a);
        free(text);
    }
    assert_ok(cnum_type_least(&a, CNUM_F8E8M0FNU));
    assert_value(&a, "f8e8m0fnu #00");
}

TEST(a_scale_only_converts_and_compares) {
    check_equation("lt(f8e8m0fnu #7F, f8e8m0fnu #80) = true");
    check_equation("eq(f8e8m0fnu #FF, f8e8m0fnu #FF) = false");
    check_equation("sign_bit(f8e8m0fnu #80) = false");
    check_equation("mul(f8e8m0fnu #80, f32 3) = f32 6");
    check_equation("mul(f8e8m0fnu #80, f16 3) = type");
    check_equation("mul(f8e8m0fnu #80, f8e8m0fnu #80) = type");
    check_equation("neg(f8e8m0fnu #80) = type");
    check_equation("pow(f8e8m0fnu #80, 2) = type");
    check_equation("convert(0, f8e8m0fnu) = out-of-range");
    check_equation("convert_checked(f32 -2, f8e8m0fnu) = f8e8m0fnu #FF, set");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_and_numbers),
        cmocka_unit_test(between_every_two),
        cmocka_unit_test(from_f32_f64_and_text),
        cmocka_unit_test(integers_that_fit_convert_implicitly),
        cmocka_unit_test(exchange_with_mpfr),
        cmocka_unit_test(every_value_prints_shortest_and_reads_back),
        cmocka_unit_test(a_missing_infinity_is_an_overflow),
        cmocka_unit_test(a_missing_nan_is_out_of_range),
        cmocka_unit_test(a_missing_negative_zero),
        cmocka_unit_test(a_scale_rounds_to_one_bit),
        cmocka_unit_test(every_scale),
        cmocka_unit_test(a_scale_only_converts_and_compares),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
