// A scope's float environment and spelling, interrupting it, and listing its names.

#include "support/language.h"

#include <stdio.h>

static void gives_under(cnum_env env, const char *program, const char *expected) {
    cnum_scope *scope = cnum_scope_new();
    assert_ok(cnum_scope_set_env(scope, env));
    gives_in(scope, program, expected);
    cnum_scope_free(scope);
}

TEST(operators_functions_and_conversions_round_in_the_direction) {
    static const char *const thirds[] = {
        "(1 as f32) / 3",
        "(1.0 / 3) as f32",
        "let t: f32 = 1.0 / 3;",
        "((1.0 / 3) as f64) as f32",
        "(0 as f32) + 1.0 / 3",
        "Wrap.Div(1 as f32, 3)",
        "Trap.Convert(1.0 / 3, f32)",
        "Pow(3 as f32, -1)",
        "Rsqrt(9 as f32)",
        "({.a = 1.0 / 3} as {.a: f32}).a",
        "fn F(x: f32) -> f32 { return x / 3; } F(1)",
    };
    for (size_t i = 0; i < COUNT(thirds); i++) {
        gives_under(CNUM_ENV_UP, thirds[i], "f32 0.33333334");
        gives_under(CNUM_ENV_DOWN, thirds[i], "f32 0.3333333");
    }
    gives_under(CNUM_ENV_DOWN, "(1 as f32) - 1", "f32 -0.0");
    gives_under(CNUM_ENV_UP, "(16777217 as i32) as f32", "f32 16777218.0");
    gives_under(CNUM_ENV_UP, "Rint(2.1 as f32) + Rint(2.1)", "f32 6.0");
}

TEST(options_and_targets) {
    gives_under(CNUM_ENV_FLUSH_OPERANDS, "f32.MinSubnormal == 0", "bool true");
    gives_under(CNUM_ENV_FLUSH_RESULTS, "f32.MinNormal / 2", "f32 0.0");
    gives_under(CNUM_ENV_SATURATE, "(1000 as f32) as f8e4m3fn == 448", "bool true");
    gives_under(CNUM_ENV_SATURATE, "let wide: f64 = f32.Infinity;", "f64 inf");
    gives_under(CNUM_ENV_X86, "BitCast((0 as f32) / 0, u32)", "u32 4290772992");
}

TEST(what_an_environment_leaves_alone) {
    cnum_env env = CNUM_ENV_UP | CNUM_ENV_X86;
    gives_under(env, "1.0e39 as f32", "out-of-range");
    gives_under(env, "(1 as f32) + 1.0e39", "out-of-range");
    gives_under(env, "let f: f32 = 1 as i32;", "type");
    gives_under(env, "Wrap.Convert(2.5 as f32, i8) + (7 as i8) / 2", "i8 5");
    gives_under(env, "(127 as i8) + 1", "overflow");
    gives_under(env, "var u: f32; u + 1", "f32 uninit");
    gives_under(env, "if true then 1 else Trap.Div(1 as f32, 0)", "f32 1.0");
}

SCOPE_TEST(a_fix_names_what_the_environment_gives) {
    assert_ok(cnum_scope_set_env(scope, CNUM_ENV_TOWARD_ZERO));
    reports_in(scope, "«70000» as f16",
               "out-of-range: 70000 does not fit in f16, which holds -65504.0 to 65504.0",
               "write `Wrap.Convert(70000, f16)` to round it to 65504.0");
}

TEST(a_policy_judges_overflow_in_the_environment) {
    gives_under(CNUM_ENV_NEAREST_AWAY, "Trap.Add(f32.Max, 1)", "f32 3.4028234e38");
    gives_under(CNUM_ENV_UP, "Trap.Add(f32.Max, 1)", "overflow");
    gives_under(CNUM_ENV_UP, "Saturate.Add(f32.Max, 1)", "f32 3.4028234e38");
    gives_under(CNUM_ENV_UP, "Saturate.Add(f32.Infinity, 1)", "f32 inf");
    gives_under(CNUM_ENV_DOWN, "Checked.Mul(f32.Max, 2)",
                "{.value: f32, .overflow: UInt(1)} {.value = 3.4028234e38, .overflow = 1}");
    gives_under(CNUM_ENV_DOWN,
                "Checked.Div(0 as f32, 0).overflow + Checked.Add(f32.NaN, 1).overflow",
                "UInt(1) 1");
    gives_under(CNUM_ENV_DOWN, "Wrap.Convert(1.0e39, f32)", "f32 3.4028234e38");
}

SCOPE_TEST(the_spelling_of_numbers) {
    assert_ok(cnum_scope_set_spelling(scope, CNUM_PARSE_C));
    gives_in(scope, "017 + 0xff + 1'000 + 1e1 + .5", "RealLiteral 1280.5");
    gives_in(scope, "1_000", "syntax");
    gives_in(scope, "true or 1e999999999999 % 2 == 0", "type");
    reports_in(scope, "«1u»", "syntax: the number `1u` has a suffix", "write `(1 as u32)`");
    reports_in(scope, "«017u»", "syntax: the number `017u` has a suffix", "write `(017 as u32)`");
    reports_in(scope, "«100 000»",
               "syntax: `100 000` is not one number, since a number has no spaces",
               "write `100'000`");
    gives_in(scope, "fn Octal() -> i8 { return 017; }", "{} {}");
    assert_ok(cnum_scope_set_spelling(scope, CNUM_PARSE_RUST));
    gives_in(scope, "017 - Octal()", "i8 2");
    assert_ok(cnum_scope_set_spelling(scope, CNUM_PARSE_RELAXED));
    gives_in(scope, "2 -1E1", "RealLiteral -8.0");
    gives_in(scope, "017", "syntax");
}

SCOPE_TEST(a_made_up_setting_is_refused) {
    assert_status(cnum_scope_set_env(scope, 6), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_scope_set_spelling(scope, CNUM_PARSE_IEEE_RANGE), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_scope_set_spelling(scope, CNUM_PARSE_C | CNUM_PARSE_RELAXED),
                  CNUM_ERR_INVALID_ARGUMENT);
    gives_in(scope, "1e1", "syntax");
}

// ---- Interrupting

static cnum_status interrupt(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                             size_t count, void *context) {
    (void)out, (void)arguments, (void)count, (void)context;
    cnum_scope_interrupt(scope);
    return CNUM_OK;
}

SCOPE_TEST(an_interrupt_drops_the_statement_and_ends_the_program) {
    assert_ok(cnum_define_function(scope, CNUM_TEXT("Stop() -> i8"), interrupt, NULL));
    reports_in(scope, "var x: i8 = 1; x = «Stop() + 2»; x = 3;",
               "limit: the evaluation was interrupted", "");
    gives_in(scope, "x", "i8 1");
    gives_in(scope, "fn F() -> auto { Stop(); return 1; } true or F() == 1", "limit");

    cnum_scope_interrupt(scope);
    cnum_program *program = cnum_program_new(scope, CNUM_TEXT("1; namespace N; 3;"));
    cnum_value value = {0};
    cnum_statement kind;
    assert_ok(cnum_program_step(&value, &kind, program));
    cnum_scope_interrupt(scope);
    assert_status(cnum_program_step(&value, &kind, program), CNUM_ERR_LIMIT);
    assert_ok(cnum_program_step(&value, &kind, program));
    assert_int_equal(kind, CNUM_STATEMENT_END);
    cnum_program_free(program);
    gives_in(scope, "N", "name");
}

// ---- Listing names

enum { MOST_NAMES = 4096 };

static void add_name(const char *name, void *list) {
    size_t used = strlen(list);
    assert_true(snprintf((char *)list + used, MOST_NAMES - used, "%s ", name) <
                (int)(MOST_NAMES - used));
}

static const char *names_in(cnum_scope *scope, const char *owner) {
    static char list[MOST_NAMES];
    list[0] = '\0';
    assert_ok(cnum_list_names(scope, TEXT(owner), add_name, list));
    return list;
}

SCOPE_TEST(members_are_listed) {
    gives_in(scope, "package P; namespace N; fn N.F(); let N.s: auto = {.a = 1, .b = 2}; 1",
             "IntLiteral 1");
    assert_string_equal(names_in(scope, "P.N"), "s F ");
    assert_string_equal(names_in(scope, "N.s"), "a b ");
    assert_string_equal(names_in(scope, "N.F"), "");
    assert_string_equal(names_in(scope, "u8388608"), "Min Max Width ");
    assert_string_equal(names_in(scope, "f8e4m3fn"),
                        "Min Max Width NaN Epsilon MinNormal MinSubnormal ");
    assert_string_equal(names_in(scope, "Negatable"), "Negate ");
    assert_non_null(strstr(names_in(scope, "Saturate"), " MulPow2 "));
    assert_null(strstr(names_in(scope, "Saturate"), " Shl "));
    assert_status(cnum_list_names(scope, CNUM_TEXT("M"), add_name, NULL), CNUM_ERR_NAME);
    assert_status(cnum_list_names(scope, CNUM_TEXT("N.F()"), add_name, NULL), CNUM_ERR_SYNTAX);
    assert_status(cnum_list_names(scope, CNUM_TEXT("N"), NULL, NULL), CNUM_ERR_INVALID_ARGUMENT);
}

SCOPE_TEST(every_listed_name_exists) {
    gives_in(scope, "let own: i8 = 1;", "i8 1");
    char list[MOST_NAMES];
    (void)snprintf(list, sizeof list, " %s", names_in(scope, ""));
    static const char *const wanted[] = {" own ",  " bf16 ",   " Sqrt ",       " Wrap ",
                                         " UInt ", " BigInt ", " AddableWith "};
    for (size_t i = 0; i < COUNT(wanted); i++) {
        require(strstr(list, wanted[i]) != NULL, "%s is missing", wanted[i]);
    }
    for (const char *name = strtok(list, " "); name != NULL; name = strtok(NULL, " ")) {
        require(strcmp(outcome(scope, name), "name") != 0, "%s does not exist", name);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_functions_and_conversions_round_in_the_direction),
        cmocka_unit_test(options_and_targets),
        cmocka_unit_test(what_an_environment_leaves_alone),
        cmocka_unit_test(a_fix_names_what_the_environment_gives),
        cmocka_unit_test(a_policy_judges_overflow_in_the_environment),
        cmocka_unit_test(the_spelling_of_numbers),
        cmocka_unit_test(a_made_up_setting_is_refused),
        cmocka_unit_test(an_interrupt_drops_the_statement_and_ends_the_program),
        cmocka_unit_test(members_are_listed),
        cmocka_unit_test(every_listed_name_exists),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
