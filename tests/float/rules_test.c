// The rules for floats by example: ties, the ends of the range, NaNs, and the oddities of f80.

#include "support/check.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

TEST(ties_go_to_even) {
    check_equation("add(f16 2048, f16 1) = f16 2048");
    check_equation("add(f16 2050, f16 1) = f16 2052");
    check_equation("add(f32 1, f32 0x1p-24) = f32 #3F800000");
    check_equation("add(f32 1, f32 0x1.000002p-24) = f32 #3F800001");
    check_equation("add(f64 0.1, f64 0.2) = f64 #3FD3333333333334");
    check_equation("div(f80 1, f80 3) = f80 #3FFDAAAAAAAAAAAAAAAB");
    check_equation("div(f128 1, f128 3) = f128 #3FFD5555555555555555555555555555");
}

TEST(underflow_is_gradual) {
    check_equation("div(f32 #00000001, 2) = f32 0");
    check_equation("div(f32 #80000001, 2) = f32 -0");
    check_equation("div(f32 #00000003, 2) = f32 #00000002");
    check_equation("mul(f32 #00000001, f32 0x1.000002p-1) = f32 #00000001");
    check_equation("mul(f32 #00FFFFFF, 0.5) = f32 #00800000");
    check_equation("mul_checked(f64 1e-300, f64 1e-300) = f64 0");
}

TEST(zeros_have_signs) {
    check_equation("sub(f64 1, f64 1) = f64 0");
    check_equation("add(f64 -0, f64 0) = f64 0");
    check_equation("add(f64 -0, f64 -0) = f64 -0");
    check_equation("mul(f64 -1, 0) = f64 -0");
    check_equation("neg(f64 0) = f64 -0");
    check_equation("eq(f64 -0, f64 0) = true");
    check_equation("div(f64 1, f64 -0) = f64 -inf");
}

TEST(overflow_is_an_error_only_under_a_policy) {
    check_equation("add(f16 65504, f16 15.99) = f16 65504");
    check_equation("add(f16 65504, f16 16) = f16 inf");
    check_equation("add_checked(f16 65504, f16 16) = f16 inf, set");
    check_equation("add_checked(f16 inf, f16 16) = f16 inf");
    check_equation("div_trap(f32 1, 0) = traps overflow");
    check_equation("div_checked(f32 0, 0) = f32 #7FC00000, set");
    check_equation("div_checked(f32 nan, 0) = f32 #7FC00000");
    check_equation("sub_unchecked(f64 inf, f64 inf) = f64 uninit");
    check_equation("performance mul(f64 max, 2) = f64 inf");
    check_equation("mod(f64 1, f64 1) = type");
}

TEST(the_first_nan_is_quieted) {
    check_equation("add(f32 #FF800001, f32 #7FC00002) = f32 #FFC00001");
    check_equation("mul(f32 #7FC00002, f32 #FF800001) = f32 #7FC00002");
    check_equation("sub(f32 1, f32 #FF800001) = f32 #FFC00001");
    check_equation("mul(f32 -inf, 0) = f32 #7FC00000");
    check_equation("neg(f32 #7F800001) = f32 #FF800001");
    check_equation("sub(f80 inf, f80 inf) = f80 #7FFFC000000000000000");
    check_equation("eq(f32 nan, f32 nan) = false");
    check_equation("ne(f32 nan, f32 nan) = true");
    check_equation("ge(f32 nan, f32 -inf) = false");
    check_equation("convert(f32 #FF800001, f64) = f64 #FFF8000020000000");
    check_equation("as(f64 #7FF0000000000001, f16) = f16 #7E00");
    check_equation("as(f32 #7F800001, f32) = f32 #7F800001");
}

static const cnum_op ARITHMETIC[] = {CNUM_OP_ADD, CNUM_OP_SUB, CNUM_OP_MUL, CNUM_OP_DIV};

// A pseudo-denormal has its leading bit set and an exponent field of 0, which stands for 1.
TEST(an_f80_pseudo_denormal_has_its_value) {
    check_equation("eq(f80 #00008000000000000001, f80 #00018000000000000001) = true");
    check_equation("convert(f80 #00008000000000000000, f128) = f128 0x1p-16382");
    check_equation("neg(f80 #00008000000000000001) = f80 #80008000000000000001");
    cnum_value odd = {0}, usual = {0}, other = {0};
    mpz_t bits;
    mpz_init(bits);
    REPEAT(2000) {
        random_bits(bits, 63);
        set_fields(&usual, CNUM_F80, false, 1, bits);
        mpz_setbit(bits, 63);
        set_integer(&odd, CNUM_F80, bits);
        random_value(&other, CNUM_F80);
        cnum_op op = PICK(ARITHMETIC);
        verdict v = judge((operation){op, &usual, &other, NULL});
        check_verdict((operation){op, &odd, &other, NULL}, &v);
        v = judge((operation){op, &other, &usual, NULL});
        check_verdict((operation){op, &other, &odd, NULL}, &v);
    }
    mpz_clear(bits);
}

static void assert_class(const cnum_value *value, cnum_class expected) {
    cnum_class class;
    assert_ok(cnum_classify(&class, value));
    require(class == expected, "%s has class %d", show(value), (int)class);
}

TEST(other_invalid_f80_encodings_are_nans) {
    static const char *const invalid[] = {
        "f80 #3FFF4000000000000000", // an unnormal
        "f80 #C0000000000000000000", // a pseudo-zero
        "f80 #7FFF0000000000000000", // a pseudo-infinity
        "f80 #FFFF4000000000000001", // a pseudo-NaN
    };
    cnum_value out = {0};
    for (size_t i = 0; i < COUNT(invalid); i++) {
        const cnum_value *a = val(invalid[i]);
        assert_class(a, CNUM_CLASS_SIGNALING_NAN);
        for (size_t j = 0; j < COUNT(ARITHMETIC); j++) {
            cnum_flag flag;
            assert_ok(
                cnum_fold(&out, &flag, ARITHMETIC[j], CNUM_POLICY_CHECKED, val("f80 1"), a, NULL));
            assert_class(&out, CNUM_CLASS_QUIET_NAN);
            assert_int_equal(flag, CNUM_FLAG_CLEAR);
        }
        assert_ok(cnum_eq(&out, a, a));
        assert_value(&out, "false");
        assert_ok(cnum_as(&out, CNUM_F64, a));
        assert_class(&out, CNUM_CLASS_QUIET_NAN);
        assert_status(cnum_convert_wrap(&out, CNUM_REAL_LITERAL, a), CNUM_ERR_OUT_OF_RANGE);
    }
}

TEST(saturation_keeps_a_nan) {
    check_equation("mul_saturate(f32 -max, 2) = f32 -max");
    check_equation("div_saturate(f32 1, 0) = f32 max");
    check_equation("add_saturate(f32 inf, 1) = f32 inf");
    check_equation("div_saturate(f32 0, 0) = f32 nan");
}

TEST(other_operations) {
    check_equation("sqrt(f64 2) = f64 #3FF6A09E667F3BCD");
    check_equation("sqrt(f64 -0) = f64 -0");
    check_equation("sqrt(f64 -1) = f64 nan");
    check_equation("fma(f64 0.1, 10, -1) = f64 0x1p-54");
    check_equation("fma(f32 max, 2, f32 -max) = f32 max");
    check_equation("fma(f32 0, f32 inf, f32 #7F800005) = f32 #7FC00005");
    check_equation("fmod(f32 -6, 3) = f32 -0");
    check_equation("remainder(f32 7, 2) = f32 -1");
    check_equation("ceil(f32 -0.5) = f32 -0");
    check_equation("round_even(f32 2.5) = f32 2");
    check_equation("round_away(f32 2.5) = f32 3");
    check_equation("round_away(f32 0x1.fffffep-2) = f32 0");
    check_equation("abs(f32 #FF800001) = f32 #7F800001");
    check_equation("copysign(f32 #7F800001, f32 -0) = f32 #FF800001");
    check_equation("next_up(f32 #80000001) = f32 -0");
    check_equation("next_up(f32 max) = f32 inf");
    check_equation("next_down(f32 0) = f32 #80000001");
    check_equation("next_down(f32 inf) = f32 max");
    check_equation("next_up(f80 #00007FFFFFFFFFFFFFFF) = f80 #00018000000000000000");
    check_equation("min(f32 0, f32 -0) = f32 -0");
    check_equation("max(f32 -0, f32 0) = f32 0");
    check_equation("max(f32 inf, f32 #7F800001) = f32 #7FC00001");
    check_equation("min_number(f32 #7F800001, f32 1) = f32 1");
}

TEST(classes) {
    assert_class(val("0"), CNUM_CLASS_ZERO);
    assert_class(val("u8 1"), CNUM_CLASS_NORMAL);
    assert_class(val("1.0e-999"), CNUM_CLASS_NORMAL);
    assert_class(val("f80 #00008000000000000000"), CNUM_CLASS_NORMAL);
    cnum_class class;
    assert_status(cnum_classify(&class, val("f32 uninit")), CNUM_ERR_UNDEFINED);
    assert_status(cnum_classify(&class, val("true")), CNUM_ERR_TYPE);
    cnum_value value = {0};
    REPEAT(5000) {
        random_value(&value, random_float_type());
        assert_class(&value, float_class(&value));
    }
    cnum_clear(&value);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ties_go_to_even),
        cmocka_unit_test(underflow_is_gradual),
        cmocka_unit_test(zeros_have_signs),
        cmocka_unit_test(overflow_is_an_error_only_under_a_policy),
        cmocka_unit_test(the_first_nan_is_quieted),
        cmocka_unit_test(an_f80_pseudo_denormal_has_its_value),
        cmocka_unit_test(other_invalid_f80_encodings_are_nans),
        cmocka_unit_test(saturation_keeps_a_nan),
        cmocka_unit_test(other_operations),
        cmocka_unit_test(classes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
