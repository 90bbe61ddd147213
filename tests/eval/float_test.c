// The small formats and the mathematical functions in the language.

#include "support/language.h"

TEST(names) {
    gives("Exp(1.0 as f64)", "f64 2.718281828459045");
    gives("Atan2(1 as f32, -1)", "f32 2.3561945");
    gives("Pow(2 as f32, -149)", "f32 1.0e-45");
    gives("Scalb(1.5 as f16, Ilogb(1000 as f64))", "f16 768.0");
    gives("FmodFloor(-7.5, 2)", "RealLiteral 0.5");
    gives("(1.5 as bf16) + (1 as f32)", "f32 2.5");
    gives("(464 as f32) as f8e4m3fn == 448", "bool true");
    gives("Checked.Mul(448 as f8e4m3fn, 2)",
          "{.value: f8e4m3fn, .overflow: UInt(1)} {.value = nan, .overflow = 1}");
    gives("let bf16: i8 = 1; let Sin: i8 = 2; bf16 + Sin", "i8 3");
}

static cnum_status own_three_names(cnum_scope *scope, const char *name, size_t len, void *context) {
    (void)context;
    bool is_ours = len == 4 && (memcmp(name, "Sqrt", 4) == 0 || memcmp(name, "Log2", 4) == 0 ||
                                memcmp(name, "tf32", 4) == 0);
    return is_ours ? cnum_define(scope, name, len, &(cnum_value){0}) : CNUM_ERR_NAME;
}

SCOPE_TEST(the_resolver_outranks_only_the_newer_names) {
    cnum_scope_set_resolver(scope, own_three_names, NULL);
    gives_in(scope, "Log2 + tf32", "IntLiteral 0");
    gives_in(scope, "Sqrt(Log10(10000 as bf16))", "bf16 2.0");
    assert_status(cnum_diagnostic_status(scope), CNUM_OK);
}

TEST(messages) {
    reports("«Fma(1 as bf16, 1, 1 as f16)»",
            "type: neither bf16 nor f16 converts implicitly to the other",
            "convert one of them with `as f32`, a type that holds both");
    reports("«Hypot(3 as f32, 4 as i32)»",
            "type: neither f32 nor i32 converts implicitly to the other",
            "convert one of them with `as f64`, a type that holds both");
    reports("var x: f8e4m3fn = «1 as f8e4m3»;",
            "type: f8e4m3 converts to f8e4m3fn only with `as`, since it may be infinite",
            "write `(1 as f8e4m3) as f8e4m3fn`");
    reports("«Sin(1)»", "type: Sin takes floats, not IntLiteral",
            "the literal needs a type, as in `(1 as f64)`");
    reports("«449» as f8e4m3fn",
            "out-of-range: 449 does not fit in f8e4m3fn, which holds -448.0 to 448.0",
            "write `Wrap.Convert(449, f8e4m3fn)` to round it to 448.0");
    reports(
        "«0» as f8e8m0fnu",
        "out-of-range: 0 does not fit in f8e8m0fnu, which holds powers of two from 2^-127 to 2^127",
        "");
    reports("«Sqrt(-1 as f4e2m1fn)»",
            "out-of-range: Sqrt(-1.0) is not a number, and f4e2m1fn has no NaN", "");
    reports("«Sqrt(-1 as f32)» as f4e2m1fn",
            "out-of-range: nan does not fit in f4e2m1fn, which holds -6.0 to 6.0", "");
    reports("Ilogb(«0 as f32»)", "out-of-range: 0.0 has no exponent, so Ilogb does not take it",
            "");
    reports("«(2 as f8e8m0fnu) * 2»",
            "type: `*` does not take f8e8m0fnu, which only converts and compares",
            "convert it first, as in `(x as f32)`");
    reports("«(1 as bf16) + (1 as f16)»",
            "type: neither bf16 nor f16 converts implicitly to the other",
            "convert one of them with `as f32`, a type that holds both");
}

TEST(no_answer_is_excused_in_a_branch_that_is_not_taken) {
    gives("if true then 1 else Sqrt(-1 as f4e2m1fn)", "f4e2m1fn 1.0");
    gives("if true then 1 else (0 as f4e2m1fn) / 0", "f4e2m1fn 1.0");
    gives("if true then 1 else Ilogb(0 as f32)", "i32 1");
    gives("if true then 1 else (0 as f4e2m1fn) / 7", "out-of-range");
}

SCOPE_TEST(functions_count_as_work) {
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 100000));
    gives_in(scope, "Sin(Cos(1.0e300 as f64)) < 1", "bool true");
    gives_in(scope, "Sin(0x1.0p100000 as f256)", "limit");
    gives_in(scope, "Erf(Erf(1 as f64))", "limit");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names),
        cmocka_unit_test(the_resolver_outranks_only_the_newer_names),
        cmocka_unit_test(messages),
        cmocka_unit_test(no_answer_is_excused_in_a_branch_that_is_not_taken),
        cmocka_unit_test(functions_count_as_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
