// The table of overflow policies and the build modes, row by row, and the generic entry points.

#include "support/check.h"
#include "support/notation.h"

#include <stdio.h>

TEST(the_carbon_operators) {
    check_equation("add(i8 127, 1) = overflow");
    check_equation("add(u8 255, 1) = u8 0");
    check_equation("div(i32 min, -1) = overflow");
    check_equation("mod(i32 min, -1) = overflow");
    check_equation("div(u8 1, 0) = division-by-zero");
    check_equation("neg(i8 min) = overflow");
    check_equation("neg(u8 0) = type");
    check_equation("shl(i8 127, 7) = i8 -128");
    check_equation("shl(i8 1, 8) = shift-range");
    check_equation("shr(i8 -1, -1) = shift-range");
    check_equation("shr(i8 -5, u256 1) = i8 -3");
    check_equation("add(i8 uninit, 1) = i8 uninit");
    check_equation("lt(i8 uninit, 1) = bool uninit");
}

TEST(wrap) {
    check_equation("add_wrap(i8 127, 1) = i8 -128");
    check_equation("neg_wrap(u8 1) = u8 255");
    check_equation("mod_wrap(i8 min, -1) = i8 0");
    check_equation("shl_wrap(u8 1, 9) = u8 2");
    check_equation("shl_wrap(UInt(7) 1, -1) = UInt(7) 64");
    check_equation("mul_wrap(f32 max, 2) = f32 inf");
    check_equation("div_wrap(i8 1, 0) = division-by-zero");
    check_equation("add_wrap(i8 uninit, 1) = i8 uninit");
}

TEST(checked) {
    check_equation("add_checked(i8 126, 1) = i8 127");
    check_equation("add_checked(i8 127, 1) = i8 -128, set");
    check_equation("sub_checked(u8 0, 1) = u8 255, set");
    check_equation("neg_checked(u8 0) = u8 0");
    check_equation("shl_checked(u8 255, 1) = u8 254");
    check_equation("shr_checked(u8 4, 9) = u8 2, set");
    check_equation("div_checked(i8 1, 0) = division-by-zero");
    check_equation("add_checked(i8 1, i8 uninit) = i8 uninit");
}

TEST(trap) {
    check_equation("add_trap(i8 126, 1) = i8 127");
    check_equation("add_trap(u8 255, 1) = traps overflow");
    check_equation("mod_trap(i8 min, -1) = traps overflow");
    check_equation("shl_trap(i8 1, 8) = traps shift-range");
    check_equation("div_trap(i8 1, 0) = traps division-by-zero");
    check_equation("add_trap(i8 uninit, 1) = undefined");
    check_equation("and_trap(i8 uninit, 0) = undefined");
    check_equation("add_trap(i8 1, 300) = out-of-range");
    check_equation("add_trap(i8 1, u8 1) = type");
}

TEST(unchecked) {
    check_equation("add_unchecked(i8 126, 1) = i8 127");
    check_equation("add_unchecked(u8 255, 1) = u8 uninit");
    check_equation("shl_unchecked(i8 1, 8) = i8 uninit");
    check_equation("div_unchecked(i8 1, 0) = i8 uninit");
    check_equation("add_unchecked(i8 uninit, 1) = i8 uninit");
}

TEST(saturate) {
    check_equation("add_saturate(i8 127, 1) = i8 127");
    check_equation("sub_saturate(u8 0, 1) = u8 0");
    check_equation("mul_saturate(i8 -100, 2) = i8 -128");
    check_equation("div_saturate(i8 min, -1) = i8 127");
    check_equation("neg_saturate(u8 1) = u8 0");
    check_equation("div_saturate(i8 1, 0) = division-by-zero");
    check_equation("add_saturate(i8 uninit, 1) = i8 uninit");
    check_equation("fold mod_saturate(i8 1, 1) = type");
    check_equation("fold shl_saturate(i8 1, 1) = type");
}

TEST(folding_never_traps) {
    check_equation("fold add_wrap(i8 127, 1) = i8 -128, set");
    check_equation("fold add_checked(i8 127, 1) = i8 -128, set");
    check_equation("fold add_saturate(i8 127, 1) = i8 127, set");
    check_equation("fold add_trap(i8 127, 1) = overflow");
    check_equation("fold div_trap(i8 1, 0) = division-by-zero");
    check_equation("fold add_trap(i8 uninit, 1) = undefined");
    check_equation("fold add_unchecked(u8 255, 1) = overflow");
    check_equation("fold shl_unchecked(i8 1, 8) = shift-range");
    check_equation("fold div_unchecked(i8 1, 0) = division-by-zero");
    check_equation("fold add_unchecked(i8 uninit, 1) = i8 uninit");
}

TEST(build_modes) {
    check_equation("development add(i8 127, 1) = overflow");
    check_equation("performance add(i8 127, 1) = i8 uninit");
    check_equation("performance add(u8 255, 1) = u8 0");
    check_equation("performance div(i8 1, 0) = i8 uninit");
    check_equation("performance shl(i8 1, 8) = i8 uninit");
    check_equation("performance add(i8 1, 300) = out-of-range");
    check_equation("hardened add(i8 127, 1) = i8 -128");
    check_equation("hardened div(i8 min, -1) = i8 min");
    check_equation("hardened shl(i8 -1, 8) = i8 0");
    check_equation("hardened shr(i8 -5, 8) = i8 -1");
    check_equation("hardened shr(u8 255, -1) = u8 0");
    check_equation("hardened div(i8 1, 0) = division-by-zero");
    check_equation("hardened neg(u8 1) = type");
}

TEST(the_flag_of_fold_is_optional) {
    cnum_value out = {0};
    assert_ok(
        cnum_fold(&out, NULL, CNUM_OP_ADD, CNUM_POLICY_CHECKED, val("u8 255"), val("2"), NULL));
    assert_value(&out, "u8 1");
}

TEST(made_up_arguments_are_refused) {
    static const int32_t made_up[] = {-1, OP_COUNT, INT32_MAX, INT32_MIN};
    const cnum_value *one = val("i8 1");
    cnum_value out = {0};
    cnum_type type;
    for (size_t i = 0; i < COUNT(made_up); i++) {
        int32_t n = made_up[i];
        const cnum_status answers[] = {
            cnum_fold(&out, NULL, n, CNUM_POLICY_WRAP, one, one, NULL),
            cnum_fold(&out, NULL, CNUM_OP_ADD, n, one, one, NULL),
            cnum_apply(&out, n, CNUM_MODE_HARDENED, one, one, NULL),
            cnum_apply(&out, CNUM_OP_ADD, n, one, one, NULL),
            cnum_result_type(&type, n, CNUM_I8, CNUM_I8),
        };
        for (size_t j = 0; j < COUNT(answers); j++) {
            assert_status(answers[j], CNUM_ERR_INVALID_ARGUMENT);
        }
        assert_null(cnum_op_name(n));
        assert_int_equal(cnum_op_arity(n), 0);
    }
    assert_status(cnum_fold(&out, NULL, CNUM_OP_ADD, CNUM_POLICY_SATURATE + 1, one, one, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_apply(&out, CNUM_OP_ADD, CNUM_MODE_HARDENED + 1, one, one, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_apply(&out, CNUM_OP_AS, CNUM_MODE_HARDENED, one, one, NULL), CNUM_ERR_TYPE);
    assert_value(&out, "0");
}

TEST(operations_have_names_and_arities) {
    static const char expected[] =
        "add/2 sub/2 mul/2 div/2 mod/2 neg/1 shl/2 shr/2 and/2 or/2 xor/2 complement/1 eq/2 ne/2 "
        "lt/2 le/2 gt/2 ge/2 convert/2 as/2 bit_cast/2 abs/1 pow/2 mul_pow2/2 div_floor/2 "
        "mod_floor/2 div_euclid/2 mod_euclid/2 mul_high/2 rotl/2 rotr/2 popcount/1 clz/1 ctz/1 "
        "reverse_bits/1 reverse_bytes/1 sqrt/1 fma/3 fmod/2 remainder/2 floor/1 ceil/1 trunc/1 "
        "round_even/1 round_away/1 copysign/2 next_up/1 next_down/1 is_nan/1 is_infinite/1 "
        "is_finite/1 is_normal/1 is_subnormal/1 sign_bit/1 min/2 max/2 min_number/2 max_number/2 "
        "rint/1 fmod_floor/2 next_after/2 scalb/2 ilogb/1 exp/1 exp2/1 exp10/1 expm1/1 log/1 "
        "log2/1 log10/1 log1p/1 cbrt/1 rsqrt/1 hypot/2 sin/1 cos/1 tan/1 asin/1 acos/1 atan/1 "
        "atan2/2 sinh/1 cosh/1 tanh/1 asinh/1 acosh/1 atanh/1 erf/1 erfc/1 tgamma/1 lgamma/1 "
        "div_ceil/2 gcd/2 isqrt/1 ilog2/1 fshl/3 fshr/3 cls/1 pdep/2 pext/2 concat/2 ";
    char actual[2 * sizeof expected];
    int len = 0;
    for (cnum_op op = 0; op < OP_COUNT; op++) {
        len += snprintf(actual + len, sizeof actual - (size_t)len, "%s/%u ", cnum_op_name(op),
                        (unsigned)cnum_op_arity(op));
    }
    assert_string_equal(actual, expected);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_carbon_operators),
        cmocka_unit_test(wrap),
        cmocka_unit_test(checked),
        cmocka_unit_test(trap),
        cmocka_unit_test(unchecked),
        cmocka_unit_test(saturate),
        cmocka_unit_test(folding_never_traps),
        cmocka_unit_test(build_modes),
        cmocka_unit_test(the_flag_of_fold_is_optional),
        cmocka_unit_test(made_up_arguments_are_refused),
        cmocka_unit_test(operations_have_names_and_arities),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
