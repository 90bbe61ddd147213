// The environment's rules, case by case.

#include "support/forms.h"
#include "support/language.h"
#include "support/notation.h"

enum {
    X = CNUM_RAISED_INEXACT,
    U = CNUM_RAISED_UNDERFLOW,
    O = CNUM_RAISED_OVERFLOW,
    Z = CNUM_RAISED_DIVISION_BY_ZERO,
    V = CNUM_RAISED_INVALID,
    X86 = CNUM_ENV_X86,
    ARM = CNUM_ENV_ARM,
    RISCV = CNUM_ENV_RISCV,
    DAZ = CNUM_ENV_FLUSH_OPERANDS,
    FTZ = CNUM_ENV_FLUSH_RESULTS
};

// By both entry points, with and without `raised`.
static void check_call(cnum_env env, cnum_op op, const char *result, cnum_exceptions expected,
                       const char *const operands[3]) {
    operation o = {op, val(operands[0]), operands[1] ? val(operands[1]) : NULL,
                   operands[2] ? val(operands[2]) : NULL};
    cnum_value out = {0}, again = {0};
    cnum_exceptions raised = 77;
    assert_ok(call_ieee(&out, &raised, env, o));
    assert_ok(cnum_fold_ieee(&again, NULL, op, env, o.a, o.b, o.c));
    require(cnum_identical(&out, val(result)) && cnum_identical(&again, &out) && raised == expected,
            "%s in %#x = %s, raising %u", show_call(BARE, o), (unsigned)env, show(&out),
            (unsigned)raised);
    cnum_clear(&out);
    cnum_clear(&again);
}

#define GIVES(result, raised, env, op, ...)                                                        \
    check_call(env, CNUM_OP_##op, result, raised, (const char *const[3]){__VA_ARGS__})

TEST(directions) {
    static const char *const tie[] = {"f16 2048", "f16 2048", "f16 2048",
                                      "f16 2050", "f16 2050", "f16 2050"};
    static const char *const huge[] = {"f256 -inf", "f256 -max", "f256 -inf",
                                       "f256 -max", "f256 -inf", "f256 -max"};
    for (cnum_env env = 0; env <= CNUM_ENV_TO_ODD; env++) {
        GIVES(tie[env], X, env, ADD, "f16 2048", "f16 1");
        GIVES(huge[env], O | X, env, MUL, "f256 max", "f256 -2");
        GIVES(env == CNUM_ENV_DOWN ? "f64 -0" : "f64 0", 0, env, SUB, "f64 1", "f64 1");
        GIVES(env == CNUM_ENV_DOWN ? "f256 -0" : "f256 0", 0, env, FMA, "f256 0", "f256 1",
              "f256 -0");
        GIVES("f32 2", 0, env, FLOOR, "f32 2.5");
    }
    GIVES("f32 3", X, CNUM_ENV_UP, RINT, "f32 2.25");
    GIVES("f32 1", X, CNUM_ENV_UP, FMOD_FLOOR, "f32 -1e-30", "f32 1");
    GIVES("f32 0x1.FFFFFEp-1", X, CNUM_ENV_DOWN, FMOD_FLOOR, "f32 -1e-30", "f32 1");
}

TEST(tininess_and_flushing) {
    const char *almost = "f64 0x1.FFFFFFFp-127";
    GIVES("f32 0x1p-126", X, FTZ, CONVERT, almost, "f32");
    GIVES("f32 0x1p-126", U | X, CNUM_ENV_TINY_BEFORE_ROUNDING, CONVERT, almost, "f32");
    GIVES("f32 0", U, ARM | FTZ, CONVERT, almost, "f32");
    GIVES("f32 -0", U | X, FTZ, ADD, "f32 -0x1p-140", "f32 0");
    GIVES("f32 -0", U | X, FTZ, MIN, "f32 -0x1p-140", "f32 0");
    GIVES("f32 -inf", Z, DAZ, DIV, "f32 1", "f32 -0x1p-140");
    GIVES("true", 0, DAZ, EQ, "f32 0", "f32 -0x1p-140");
    GIVES("f64 0", 0, DAZ, MUL, "f64 1", "f32 0x1p-140");
    GIVES("f32 0x1p-140", 0, DAZ | FTZ, NEG, "f32 -0x1p-140");
    GIVES("f32 0x1p-149", U | X, 0, NEXT_AFTER, "f32 0", "f32 1");
    GIVES("f32 0x1p-149", 0, 0, NEXT_UP, "f32 0");
}

TEST(saturation) {
    GIVES("f32 -max", Z, CNUM_ENV_SATURATE, DIV, "f32 -1", "f32 0");
    GIVES("f32 max", 0, CNUM_ENV_SATURATE, ADD, "f32 inf", "f32 0");
    GIVES("f32 max", V, CNUM_ENV_SATURATE, CONVERT, "f32 inf", "f32");
    GIVES("f64 max", O | X, CNUM_ENV_SATURATE, EXP, "f64 1000");
    GIVES("f32 inf", 0, CNUM_ENV_SATURATE, ABS, "f32 -inf");
}

TEST(nans_by_target) {
    const char *quiet = "f32 #FFC00001", *signaling = "f32 #7F800002", *fresh = "f32 #7FC00000";
    GIVES("f32 #FFC00000", V, X86, SQRT, "f32 -1");
    GIVES(quiet, V, X86, ADD, quiet, signaling);
    GIVES("f32 #7FC00002", V, ARM, ADD, quiet, signaling);
    GIVES(fresh, 0, RISCV, SIN, quiet);
    GIVES("f32 #7FC00003", 0, ARM, FMA, quiet, "f32 1", "f32 #7FC00003");
    GIVES(quiet, V, 0, FMA, "f32 0", "f32 inf", quiet);
    GIVES(quiet, 0, X86, FMA, "f32 0", "f32 inf", quiet);
    GIVES(fresh, V, ARM, FMA, "f32 inf", "f32 0", quiet);
    GIVES("f64 #FFF8000020000000", 0, 0, CONVERT, quiet, "f64");
    GIVES("f64 #7FF8000000000000", 0, RISCV, CONVERT, quiet, "f64");
    GIVES("f32 #FFC00000", 0, X86, CONVERT, "f8e4m3fn #7F", "f32");
    GIVES("false", V, 0, LT, quiet, "f32 1");
    GIVES("true", 0, 0, NE, quiet, "f32 1");
    GIVES("false", V, 0, EQ, "f32 1", signaling);
    GIVES("true", 0, 0, IS_NAN, signaling);
    GIVES("f32 1", V, 0, MIN_NUMBER, signaling, "f32 1");
    GIVES("f32 #FF800002", 0, RISCV, NEG, signaling);
}

TEST(conversions_to_integers) {
    GIVES("i8 -3", X, CNUM_ENV_DOWN, CONVERT, "f32 -2.25", "i8");
    GIVES("u8 0", X, 0, CONVERT, "f32 -0.25", "u8");
    GIVES("u8 0", V, CNUM_ENV_DOWN, CONVERT, "f32 -0.25", "u8");
    GIVES("i8 127", V, 0, CONVERT, "255/2", "i8");
    GIVES("i8 -128", V, X86, CONVERT, "f64 1000", "i8");
    GIVES("u320 max", V, X86, CONVERT, "f64 -1", "u320");
    GIVES("i32 0", V, ARM, CONVERT, "f16 nan", "i32");
    GIVES("i32 max", V, RISCV, CONVERT, "f16 nan", "i32");
    GIVES("3", X, CNUM_ENV_TO_ODD, CONVERT, "f256 2.5", "IntLiteral");
    GIVES("i8 44", O, 0, CONVERT, "i32 300", "i8");
    GIVES("u8 0", O, CNUM_ENV_SATURATE | X86, CONVERT, "-300", "u8");
    GIVES("i8 1", 0, 0, AS, "true", "i8");
    GIVES("i32 1", 0, DAZ, BIT_CAST, "f32 0x1p-149", "i32");
}

TEST(a_literal_is_converted_in_the_environment) {
    GIVES("f16 #2E67", X, CNUM_ENV_UP, MUL, "f16 1", "0.1");
    GIVES("f16 #2E66", X, CNUM_ENV_DOWN, MUL, "1/10", "f16 1");
    GIVES("f16 inf", O | X, 0, ADD, "f16 1", "100000");
    GIVES("f16 max", O | X, CNUM_ENV_TOWARD_ZERO, FMA, "f16 1", "0", "2^300");
    GIVES("true", U | X, 0, EQ, "f16 0", "1.0e-30");
    GIVES("f16 uninit", 0, 0, ADD, "f16 uninit", "0.1");
}

TEST(a_narrower_operand_widens_exactly) {
    GIVES("true", 0, CNUM_ENV_SATURATE, EQ, "f16 inf", "f32 inf");
    GIVES("f32 0", 0, CNUM_ENV_SATURATE, DIV, "f32 1", "f16 inf");
    GIVES("f32 0x1p-33", 0, FTZ, MUL, "bf16 #0001", "f32 0x1p100");
    GIVES("f256 0", 0, CNUM_ENV_SATURATE, DIV, "f256 1", "f16 inf");
    GIVES("f32 -1", 0, RISCV, COPYSIGN, "f32 1", "f16 #FE00");
    GIVES("f32 0x1p-24", 0, DAZ, COPYSIGN, "f16 #0001", "f32 1");
    GIVES("f32 inf", 0, CNUM_ENV_SATURATE, COPYSIGN, "f16 inf", "f32 1");
}

static void check_reading(cnum_env env, const char *text, const char *result,
                          cnum_exceptions expected) {
    cnum_value out = {0};
    cnum_exceptions raised = 77;
    assert_ok(cnum_parse_ieee(&out, &raised, env, cnum_type_of(val(result)), TEXT(text),
                              CNUM_PARSE_RELAXED));
    require(cnum_identical(&out, val(result)) && raised == expected, "%s = %s, raising %u", text,
            show(&out), (unsigned)raised);
}

TEST(reading) {
    check_reading(CNUM_ENV_DOWN, "0.1", "f64 #3FB9999999999999", X);
    check_reading(CNUM_ENV_UP, "0.375", "f64 0.375", 0);
    check_reading(CNUM_ENV_UP, "0.37500000000000000000000000000000000000000000000000", "f64 0.375",
                  0);
    check_reading(CNUM_ENV_UP, "0.37500000000000000000000000000000000000000000000001",
                  "f32 #3EC00001", X);
    check_reading(CNUM_ENV_UP, "1e-99999999999", "f256 #1", U | X);
    check_reading(CNUM_ENV_UP, "-1e99999999999", "f32 -max", O | X);
    check_reading(0, "-inf", "f4e2m1fn #F", V);
    check_reading(CNUM_ENV_DOWN, "-2.5", "i8 -3", X);
    check_reading(0, "300", "i8 44", O);
}

TEST(a_refusal_changes_nothing) {
    static const cnum_env made_up[] = {6, 7, 8, 15, 0x400, 0x80000000, UINT32_MAX, UINT32_MAX - 1};
    cnum_value out = {0};
    cnum_exceptions raised = 77;
    const cnum_value *one = val("f32 1");
    for (size_t i = 0; i < COUNT(made_up); i++) {
        for (cnum_op op = 0; op < OP_COUNT; op++) {
            uint32_t arity = cnum_op_arity(op);
            bool converts = op >= CNUM_OP_CONVERT && op <= CNUM_OP_BIT_CAST;
            cnum_value type = {0};
            assert_ok(cnum_from_type(&type, CNUM_F32));
            operation o = {op, one,
                           converts    ? &type
                           : arity > 1 ? one
                                       : NULL,
                           arity > 2 ? one : NULL};
            assert_status(call_ieee(&out, &raised, made_up[i], o), CNUM_ERR_INVALID_ARGUMENT);
        }
        assert_status(cnum_parse_ieee(&out, &raised, made_up[i], CNUM_F32, CNUM_TEXT("1"), 0),
                      CNUM_ERR_INVALID_ARGUMENT);
    }
    assert_status(cnum_fold_ieee(&out, &raised, OP_COUNT, 0, one, one, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_add_ieee(&out, &raised, 0, val("i8 1"), val("i8 1")), CNUM_ERR_TYPE);
    assert_status(cnum_add_ieee(&out, &raised, 0, val("i8 1"), val("i16 1")), CNUM_ERR_TYPE);
    assert_status(cnum_add_ieee(&out, &raised, 0, val("1"), val("0.1")), CNUM_ERR_TYPE);
    assert_status(cnum_add_ieee(&out, &raised, 0, one, val("i32 1")), CNUM_ERR_TYPE);
    assert_status(cnum_convert_ieee(&out, &raised, 0, CNUM_I8, val("true")), CNUM_ERR_TYPE);
    assert_status(cnum_convert_ieee(&out, &raised, 0, CNUM_INT_LITERAL, val("f32 inf")),
                  CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_div_ieee(&out, &raised, 0, val("f4e2m1fn #0"), val("0.1")),
                  CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_parse_ieee(&out, &raised, 0, CNUM_F32, CNUM_TEXT("1x"), 0), CNUM_ERR_SYNTAX);
    assert_status(cnum_parse_ieee(&out, &raised, 0, CNUM_F32, CNUM_TEXT("1"), 4),
                  CNUM_ERR_INVALID_ARGUMENT);
    assert_value(&out, "0");
    assert_int_equal(raised, 77);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(directions),
        cmocka_unit_test(tininess_and_flushing),
        cmocka_unit_test(saturation),
        cmocka_unit_test(nans_by_target),
        cmocka_unit_test(conversions_to_integers),
        cmocka_unit_test(a_literal_is_converted_in_the_environment),
        cmocka_unit_test(a_narrower_operand_widens_exactly),
        cmocka_unit_test(reading),
        cmocka_unit_test(a_refusal_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
