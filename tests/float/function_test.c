// The mathematical functions against the host's libm, and the parts of a float.

#include "support/check.h"
#include "support/functions.h"
#include "support/ieee.h"
#include "support/language.h"
#include "support/notation.h"
#include "support/random.h"
#include "support/tiny.h"

#include <math.h>

// libm is good to a few places of a double. Where that cannot settle it, as for an exact result, MPFR
// truncates, and an inexact result is then moved just off that.
static double witness(const tiny_format *f, cnum_op op, double a, double b) {
    double y = function_in_libm(op, a, b);
    if (isnan(y) || (isfinite(y) && !tiny_is_near_boundary(f, y))) {
        return y;
    }
    mpfr_t x[3];
    mpfr_inits2(40, x[0], x[1], x[2], (mpfr_ptr)NULL);
    mpfr_set_d(x[0], a, MPFR_RNDN);
    mpfr_set_d(x[1], b, MPFR_RNDN);
    bool is_inexact = function_in_mpfr(x[2], op, x[0], x[1], MPFR_RNDZ) != 0;
    y = mpfr_get_d(x[2], MPFR_RNDZ);
    is_inexact |= mpfr_cmp_d(x[2], y) != 0;
    mpfr_clears(x[0], x[1], x[2], (mpfr_ptr)NULL);
    return is_inexact && fabs(y) < 1e300 ? nextafter(y, copysign(INFINITY, y)) : y;
}

static void check(const tiny_format *f, cnum_op op, cnum_env env, uint32_t a_bits,
                  uint32_t b_bits) {
    double a = tiny_operand(f, env, a_bits), b = tiny_operand(f, env, b_bits);
    double y = witness(f, op, a, b);
    tiny_result expected = tiny_round(f, env, y);
    if (tiny_signals(f, a_bits) || tiny_signals(f, b_bits) ||
        (isnan(y) && !isnan(a) && !isnan(b))) {
        expected = (tiny_result){NAN, CNUM_RAISED_INVALID};
    } else if (isinf(y) && isfinite(a) && isfinite(b)) {
        expected.raised = CNUM_RAISED_DIVISION_BY_ZERO;
    }
    cnum_value in[2] = {0}, out = {0};
    set_bits(&in[0], f->type, a_bits);
    set_bits(&in[1], f->type, b_bits);
    operation o = {op, &in[0], cnum_op_arity(op) > 1 ? &in[1] : NULL, NULL};
    cnum_exceptions raised = 77;
    cnum_status status = call_ieee(&out, &raised, env, o);
    require(tiny_agrees(f, expected, status, &out, raised),
            "%s in %#x = %s, raising %u; expected %a, raising %u", show_call(BARE, o),
            (unsigned)env, show(&out), (unsigned)raised, expected.value, (unsigned)expected.raised);
}

// Each operand gets one random environment. tf32 is left out.
TEST(every_operand_of_up_to_sixteen_bits) {
    for (size_t i = 0; i < TINY_COUNT; i++) {
        const tiny_format *f = tiny_at(i);
        uint32_t step = scaled(100) < 100 && f->sign > 128 ? 29 : 1;
        for (cnum_op op = CNUM_OP_EXP; op <= CNUM_OP_LGAMMA && f->type != CNUM_TF32; op++) {
            for (uint32_t bits = 0; bits < 2 * f->sign && cnum_op_arity(op) == 1; bits += step) {
                check(f, op, one_in(4) ? random_env() : random_below(6), bits, bits);
            }
        }
    }
}

TEST(functions_of_two_operands) {
    static const cnum_op ops[] = {CNUM_OP_POW, CNUM_OP_HYPOT, CNUM_OP_ATAN2};
    REPEAT(150000) {
        const tiny_format *f = tiny_at(random_below(TINY_COUNT));
        check(f, PICK(ops), random_env(), random_below(2 * (size_t)f->sign),
              random_below(2 * (size_t)f->sign));
    }
}

TEST(powers) {
    check_equation("pow(f32 2, -149) = f32 0x1p-149");
    check_equation("pow(f32 -1, 2^24+1) = f32 -1"); // as an f32, the exponent would be even
    check_equation("pow(f512 -1, 2^9000+1) = f512 -1");
    check_equation("pow(f64 -0x1.0000000000001p0, -2^9000+1) = f64 -0");
    check_equation("pow(f64 nan, u8 0) = f64 1");
    check_equation("pow(f64 1, f64 nan) = f64 1");
    check_equation("pow(f32 1, f32 #7F800001) = f32 #7FC00001");
    check_equation("pow(f64 4, 0.5) = f64 2");
    check_equation("pow(4, f16 0.5) = f16 2");
    check_equation("pow(f16 4, f64 0.5) = f64 2");
    check_equation("pow(4.0, 0.5) = type");
    check_equation("pow_checked(f32 -0, i8 -3) = f32 -inf, set");
    check_equation("pow_saturate(f32 -10, 99) = f32 -max");
    check_equation("fold log_trap(f32 -1) = overflow");
    check_equation("sin(1.0) = type");
}

// The host's libm says the same of the greatest f64.
TEST(a_huge_angle_is_answered) {
    check_equation("sin(f64 max) = f64 0x1.452FC98B34E97p-8");
    cnum_value s = {0}, c = {0};
    double length;
    assert_ok(cnum_sin(&s, val("f512 max")));
    assert_ok(cnum_cos(&c, val("f512 max")));
    assert_ok(cnum_hypot(&s, &s, &c));
    assert_ok(cnum_to_double(&length, &s));
    assert_true(length == 1);
    cnum_clear(&s);
    cnum_clear(&c);
}

// ---- Parts

TEST(frexp_splits_exactly) {
    cnum_value a = {0}, fraction = {0}, n = {0};
    int32_t exponent;
    REPEAT(5000) {
        cnum_type type = random_float_type();
        random_value(&a, type);
        assert_ok(cnum_frexp(&fraction, &exponent, &a));
        if (float_class(&a) == CNUM_CLASS_NORMAL || float_class(&a) == CNUM_CLASS_SUBNORMAL) {
            assert_int_equal(exponent_field(&fraction), format_of(type).bias - 1);
        } else {
            assert_int_equal(exponent, 0);
        }
        assert_ok(cnum_from_i64(&n, CNUM_I32, exponent));
        assert_ok(cnum_scalb(&fraction, &fraction, &n));
        assert_true(is_nan(&a) ? is_nan(&fraction) : cnum_identical(&fraction, &a));
    }
    assert_ok(cnum_frexp(&fraction, &exponent, val("f8e4m3fn #FF")));
    assert_value(&fraction, "f8e4m3fn #FF");
    assert_status(cnum_frexp(&fraction, &exponent, val("f4e2m1fn #7")), CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_frexp(&fraction, &exponent, val("1.5")), CNUM_ERR_TYPE);
    assert_status(cnum_frexp(&fraction, &exponent, val("f32 uninit")), CNUM_ERR_UNDEFINED);
    cnum_clear(&a);
    cnum_clear(&fraction);
}

static void check_rising(const char *const rising[], size_t count) {
    for (size_t i = 0; i < count * count; i++) {
        cnum_order order;
        size_t a = i / count, b = i % count;
        assert_ok(cnum_total_order(&order, val(rising[a]), val(rising[b])));
        require(order == (a > b) - (a < b), "%s and %s", rising[a], rising[b]);
    }
}

#define RISING(...)                                                                                \
    check_rising((const char *const[]){__VA_ARGS__}, COUNT(((const char *const[]){__VA_ARGS__})))

TEST(the_total_order) {
    RISING("f32 #FFC00001", "f32 #FFC00000", "f32 #FF800001", "f32 -inf", "f32 -1", "f32 -0",
           "f32 0", "f32 0x1p-149", "f32 max", "f32 inf", "f32 #7F800001", "f32 #7FC00000");
    RISING("f8e4m3fnuz #80", "f8e4m3fnuz #FF", "f8e4m3fnuz #81", "f8e4m3fnuz #00",
           "f8e4m3fnuz #7F");
    // A pseudo-denormal has its value, and an unnormal is a NaN.
    RISING("f80 #00018000000000000000", "f80 #00008000000000000005", "f80 #00018000000000000005",
           "f80 inf", "f80 #3FFF0000000000000005", "f80 nan");
    cnum_order order;
    assert_ok(cnum_total_order(&order, val("f512 -2"), val("f512 -1")));
    assert_int_equal(order, CNUM_ORDER_LESS);
    assert_ok(cnum_total_order(&order, val("f32 1"), val("f32 uninit")));
    assert_int_equal(order, CNUM_ORDER_UNINIT);
    assert_status(cnum_total_order(&order, val("f32 1"), val("f64 1")), CNUM_ERR_TYPE);
}

static void check_made(cnum_status status, const cnum_value *out, const char *expected) {
    if (strchr(expected, ' ') == NULL) {
        assert_string_equal(cnum_status_name(status), expected);
    } else {
        assert_ok(status);
        assert_value(out, expected);
    }
}

#define MAKES(expected, function, ...) check_made(function(&out, __VA_ARGS__), &out, expected)

TEST(special_values) {
    cnum_value out = {0};
    MAKES("f80 -inf", cnum_type_infinity, CNUM_F80, true);
    MAKES("out-of-range", cnum_type_infinity, CNUM_F8E4M3FN, false);
    MAKES("type", cnum_type_infinity, CNUM_I8, false);
    MAKES("bad-type", cnum_type_epsilon, CNUM_F32 + 1);
    MAKES("f64 0x1p-52", cnum_type_epsilon, CNUM_F64);
    MAKES("f4e2m1fn #1", cnum_type_epsilon, CNUM_F4E2M1FN);
    MAKES("f128 0x1p-16382", cnum_type_least_normal, CNUM_F128);
    MAKES("f8e8m0fnu #00", cnum_type_least_normal, CNUM_F8E8M0FNU);
    MAKES("f80 #1", cnum_type_least_subnormal, CNUM_F80);
    MAKES("out-of-range", cnum_type_least_subnormal, CNUM_F8E8M0FNU);
}

TEST(nans_and_payloads) {
    cnum_value out = {0};
    MAKES("f32 #7FC00000", cnum_type_nan, CNUM_F32, false, false, NULL);
    MAKES("f32 #FF800001", cnum_type_nan, CNUM_F32, true, true, NULL);
    MAKES("f32 #7FFFFFFF", cnum_type_nan, CNUM_F32, false, false, val("2^22-1"));
    MAKES("f80 #7FFF8000000000000005", cnum_type_nan, CNUM_F80, false, true, val("u8 5"));
    MAKES("f8e4m3fnuz #80", cnum_type_nan, CNUM_F8E4M3FNUZ, false, false, NULL);
    MAKES("out-of-range", cnum_type_nan, CNUM_F32, false, false, val("2^22"));
    MAKES("out-of-range", cnum_type_nan, CNUM_F32, false, false, val("-1"));
    MAKES("out-of-range", cnum_type_nan, CNUM_F32, false, true, val("0"));
    MAKES("out-of-range", cnum_type_nan, CNUM_F8E4M3FN, false, true, NULL);
    MAKES("out-of-range", cnum_type_nan, CNUM_F4E2M1FN, false, false, NULL);
    MAKES("type", cnum_type_nan, CNUM_F32, false, false, val("0.5"));
    MAKES("out-of-range", cnum_nan_payload, val("f32 inf"));
    assert_ok(cnum_type_nan(&out, CNUM_F256, true, false, val("2^200+3")));
    assert_ok(cnum_nan_payload(&out, &out));
    assert_value(&out, "2^200+3");
    assert_ok(cnum_nan_payload(&out, val("f8e4m3fn #FF")));
    assert_value(&out, "0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operand_of_up_to_sixteen_bits),
        cmocka_unit_test(functions_of_two_operands),
        cmocka_unit_test(powers),
        cmocka_unit_test(a_huge_angle_is_answered),
        cmocka_unit_test(frexp_splits_exactly),
        cmocka_unit_test(the_total_order),
        cmocka_unit_test(special_values),
        cmocka_unit_test(nans_and_payloads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
