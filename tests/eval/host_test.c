// The host's constants and functions, its resolver, and its failures.

#include "support/language.h"

#include <stdlib.h>

// Gives the value of the program that is its context.
static cnum_status run(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                       size_t count, void *program) {
    (void)arguments, (void)count;
    return cnum_eval(out, scope, TEXT(program));
}

// Gives its last argument, and counts its calls if it has a context.
static cnum_status last(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                        size_t count, void *calls) {
    (void)scope;
    assert_string_equal(describe(out), "IntLiteral 0");
    if (calls != NULL) {
        ++*(int *)calls;
    }
    return cnum_copy(out, arguments[count - 1]);
}

// Fails with the status of its first argument, and the words of its second if it has one.
static cnum_status fail_with(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                             size_t count, void *context) {
    (void)context;
    int64_t status;
    const char *words;
    size_t length;
    assert_ok(cnum_from_string(out, TEXT("left behind")));
    assert_ok(cnum_to_i64(&status, arguments[0]));
    if (count == 1) {
        return (cnum_status)status;
    }
    assert_ok(cnum_to_string(&words, &length, arguments[1]));
    return cnum_fail(scope, (cnum_status)status, words, length);
}

static void define(cnum_scope *scope, const char *signature, cnum_function function,
                   void *context) {
    assert_ok(cnum_define_function(scope, TEXT(signature), function, context));
}

SCOPE_TEST(constants) {
    cnum_value value = value_of("{.big = 1 << 300}");
    assert_ok(cnum_define(scope, TEXT("Foo.N.K"), &value));
    assert_ok(cnum_from_array(&value, 64, 1, 4, 10));
    assert_ok(cnum_define(scope, "pointer", 1, &value));
    cnum_clear(&value);
    gives_in(scope, "Foo.N.K.big >> 299", "IntLiteral 2");
    gives_in(scope, "let Foo.N.L: auto = 1;", "IntLiteral 1");
    gives_in(scope, "Foo.N.K = {.big = 1};", "type");
    gives_in(scope, "Wrap.Sub(Wrap.Add(p, 3), p)", "u64 3");
    gives_in(scope, "Unchecked.Add(p, 11)", "undefined");
    gives_in(scope, "false and Wrap.Sub(Unchecked.Add(p, 11), p) == 0", "bool false");
}

SCOPE_TEST(arguments_and_results_convert_implicitly) {
    define(scope, "Second(bool, i16) -> i64", last, NULL);
    define(scope, "Point({.x: f32})", last, NULL);
    define(scope, "Zero(IntLiteral(0))", last, NULL);
    define(scope, "Foo.N.F() -> u8", run, "7");
    gives_in(scope, "Second(true, 2 as u8)", "i64 2");
    gives_in(scope, "Point({.x = 1})", "{.x: f32} {.x = 1.0}");
    gives_in(scope, "Zero(1 - 1)", "IntLiteral 0");
    gives_in(scope, "Foo.N.F() + 1", "u8 8");
    gives_in(scope, "Zero(1)", "type");
    reports_in(scope, "Second(true, «40000»)",
               "out-of-range: 40000 does not fit in i16, which holds -32768 to 32767", "");
    reports_in(scope, "Second(«1», 2)", "type: IntLiteral does not convert to bool",
               "write `(1 != 0)` to compare it with zero");
    reports_in(scope, "«Second(true)»", "type: `Second` takes 2 arguments, not 1", "");
    reports_in(scope, "«Foo.N.F» + 1", "type: `Foo.N.F` is a function, not a value", "");
    gives_in(scope, "Second(true, 2 as i32)", "type");
}

SCOPE_TEST(auto_takes_any_value_as_it_is) {
    define(scope, "Same(auto)", last, NULL);
    gives_in(scope, "Same(1.0 / 3)", "RealLiteral 1.0 / 3");
    gives_in(scope, "Same(i32)", "type i32");
    gives_in(scope, "Same({.a = \"b\"}).a", "String \"b\"");
    gives_in(scope, "Same(Same)", "type");
}

SCOPE_TEST(the_first_overload_that_takes_the_arguments_wins) {
    define(scope, "F(i8)", last, NULL);
    define(scope, "F(f32)", last, NULL);
    define(scope, "F(f64)", last, NULL);
    define(scope, "F(i8, bool)", last, NULL);
    gives_in(scope, "F(127)", "i8 127");
    gives_in(scope, "F(128)", "f32 128.0");
    gives_in(scope, "F(1.3)", "f32 1.3");
    gives_in(scope, "F(1.0e39)", "f64 1.0e39");
    gives_in(scope, "F(1 as i32)", "f64 1.0");
    gives_in(scope, "F(1, true)", "bool true");
    reports_in(scope, "«F(1.0e400)»", "out-of-range: no overload of `F` takes (1.0e400)", "");
    reports_in(scope, "«F(1 as i64, 2)»", "type: no overload of `F` takes (i64, 2)", "");
    reports_in(scope, "«F(1, 2, 3, 4, 5)»", "type: no overload of `F` takes (1, 2, 3, 4, ...)", "");
}

SCOPE_TEST(an_uninit_argument_spares_the_call_if_the_result_type_is_known) {
    int calls = 0;
    define(scope, "Known(i8) -> i32", last, &calls);
    define(scope, "Unknown(i8)", last, &calls);
    gives_in(scope, "var n: i8; Known(n)", "i32 uninit");
    assert_int_equal(calls, 0);
    gives_in(scope, "Unknown(n)", "i8 uninit");
    assert_int_equal(calls, 1);
    gives_in(scope, "false and Known(1) == 1", "bool false");
    assert_int_equal(calls, 2);
}

SCOPE_TEST(a_callback_may_fail) {
    define(scope, "Fail(i32) -> bool", fail_with, NULL);
    define(scope, "Fail(i32, String) -> bool", fail_with, NULL);
    define(scope, "Fail(auto) -> bool", run, "true");
    reports_in(scope, "not\n «Fail(5)»", "type: the host refused `Fail(5)`: type", "");
    reports_in(scope, "not «Fail(7, \"too much\")»", "overflow: too much", "");
    reports_in(scope, "«Fail(7, \"a\\n\\x1B[0m\\xFF%s\")»", "overflow: a ?[0m?%s", "");
    reports_in(scope, "«Fail(7, \"\")»", "overflow: the host refused `Fail(7, \"\")`: overflow",
               "");
    reports_in(scope, "«Fail(99)»",
               "invalid-argument: the host answered `Fail(99)` with a number that is no status",
               "");
    gives_in(scope, "Fail(12)", "no-memory");
    gives_in(scope, "false and Fail(7, \"excused\")", "bool false");
    gives_in(scope, "false and Fail(6, \"not excused\")", "out-of-range");
}

static cnum_status refuse_with_fix(cnum_value *out, cnum_scope *scope,
                                   const cnum_value *const *arguments, size_t count,
                                   void *context) {
    (void)out, (void)arguments, (void)count, (void)context;
    cnum_fail(scope, CNUM_ERR_TYPE, TEXT("Old is gone"));
    return cnum_suggest(scope, TEXT("call\n`New`"));
}

SCOPE_TEST(a_host_may_suggest_a_fix) {
    define(scope, "Old()", refuse_with_fix, NULL);
    reports_in(scope, "1 + «Old()»", "type: Old is gone", "call `New`");
}

SCOPE_TEST(long_words_are_cut_between_characters) {
    char *words = nest(1000, "€", "", "");
    assert_status(cnum_fail(scope, CNUM_ERR_TYPE, TEXT(words)), CNUM_ERR_TYPE);
    const char *message = cnum_diagnostic_message(scope);
    const char *cut = strstr(message, "€...€");
    assert_non_null(cut);
    assert_in_range(strlen(message), 100, 511);
    assert_int_equal(strlen(message) % strlen("€"), 0);
    free(words);
}

SCOPE_TEST(a_wrong_result_is_blamed_on_the_host) {
    define(scope, "Wide() -> i8", run, "1 as i64");
    define(scope, "Large() -> i8", run, "300");
    reports_in(scope, "«Wide()»",
               "type: the host's result for `Wide()` is wrong: i64 does not convert to i8, which "
               "cannot hold all of its values",
               "");
    gives_in(scope, "Large()", "out-of-range");
}

SCOPE_TEST(a_callback_may_use_the_scope) {
    define(scope, "Next()", run, "n = n + 1;");
    define(scope, "Broken()", run, "\n\n1 / 0");
    define(scope, "Forever()", run, "Forever()");
    gives_in(scope, "var n: auto = 1 << 300; (n + Next() + Next()) & 0xFF", "IntLiteral 3");
    gives_in(scope, "n = Next() & 0xFF; n", "IntLiteral 3");
    reports_in(scope, "1 + «Broken()»", "division-by-zero: 1 / 0 divides by zero", "");
    reports_in(scope, "«Forever()»", "limit: this passes the limit of 256 levels of nesting", "");
}

// ---- The resolver

static const char *const library[][2] = {
    {"A", "let A: auto = B + B;"},
    {"B", "let B: i32 = 21;"},
    {"V", "var V: i8 = 1;"},
    {"N", "namespace N;"},
    {"N.K", "let N.K: auto = A;"},
    {"Chicken", "let Chicken: auto = Egg;"},
    {"Egg", "let Egg: auto = Chicken;"},
    {"Broken", "let Broken: auto = Missing;"},
    {"Forgotten", "1"},
};

// Declares a name from the library, and notes that it was asked for it.
static cnum_status resolve(cnum_scope *scope, const char *name, size_t length, void *asked) {
    if (asked != NULL) {
        char *end = strchr(asked, '\0');
        memcpy(end, name, length);
        memcpy(end + length, " ", 2);
    }
    for (size_t i = 0; i < COUNT(library); i++) {
        if (strlen(library[i][0]) == length && memcmp(library[i][0], name, length) == 0) {
            cnum_value value = {0};
            cnum_status status = cnum_eval(&value, scope, TEXT(library[i][1]));
            cnum_clear(&value);
            return status;
        }
    }
    return CNUM_ERR_NAME;
}

SCOPE_TEST(the_resolver_is_asked_once_for_what_the_scope_lacks) {
    char asked[128] = "";
    cnum_scope_set_resolver(scope, resolve, asked);
    gives_in(scope, "let own: i8 = 1; Abs(N.K + A + N.K) + own", "i32 127");
    gives_in(scope, "V = 2; V", "i8 2");
    gives_in(scope, "W = 2;", "name");
    gives_in(scope, "i32 = 2;", "type");
    gives_in(scope, "i7", "bad-type");
    assert_string_equal(asked, "N N.K A B V W ");
    cnum_scope_set_resolver(scope, NULL, NULL);
    gives_in(scope, "Egg", "name");
    gives_in(scope, "B", "i32 21");
}

SCOPE_TEST(what_the_resolver_cannot_resolve) {
    cnum_scope_set_resolver(scope, resolve, NULL);
    reports_in(scope, "1 + «Missing»", "name: `Missing` is not declared", "");
    reports_in(scope, "N.«Missing»", "name: `N` has no member `Missing`", "");
    reports_in(scope, "1 + «Forgotten»", "name: `Forgotten` is not declared", "");
    reports_in(scope, "1 + «Broken»", "name: `Missing` is not declared", "");
    reports_in(scope, "1 + «Egg»",
               "limit: `Egg` is defined by itself (Egg -> Chicken -> Egg), and this passes the "
               "limit of 256 levels of nesting",
               "");
    gives_in(scope, "A", "i32 42");
}

// ---- Bad definitions

SCOPE_TEST(a_bad_constant_changes_nothing) {
    const cnum_value zero = {0};
    assert_ok(cnum_define(scope, TEXT("K"), &zero));
    assert_status(cnum_define(scope, TEXT("K"), &zero), CNUM_ERR_NAME);
    has_reported(scope, "«K»", "name: `K` is already declared", "");
    assert_status(cnum_define(scope, TEXT("K.L"), &zero), CNUM_ERR_NAME);
    has_reported(scope, "«K.L»", "name: `K` is not a namespace", "");
    assert_status(cnum_define(scope, TEXT("a b"), &zero), CNUM_ERR_SYNTAX);
    has_reported(scope, "a «b»", "syntax: expected nothing more, but found `b`", "");
    assert_status(cnum_define(scope, NULL, 0, &zero), CNUM_ERR_SYNTAX);
    has_reported(scope, "«»", "syntax: expected a name, but the text ends", "");
    assert_status(cnum_define(scope, TEXT("N.u8"), &zero), CNUM_ERR_NAME);
    gives_in(scope, "namespace N; let a: auto = K;", "IntLiteral 0");
}

static void refuses(cnum_scope *scope, const char *signature, const char *marked,
                    const char *message) {
    cnum_status status = cnum_define_function(scope, TEXT(signature), last, NULL);
    assert_status(cnum_diagnostic_status(scope), status);
    has_reported(scope, marked, message, "");
}

SCOPE_TEST(a_bad_function_changes_nothing) {
    gives_in(scope, "let K: auto = 1;", "IntLiteral 1");
    refuses(scope, "N.F", "N.F«»",
            "syntax: expected `(` and the parameters' types, but the text ends");
    refuses(scope, "N.F(i8 i8)", "N.F(i8 «i8»)", "syntax: expected `,` or `)`, but found `i8`");
    refuses(scope, "N.F(T)", "N.F(«T»)", "name: `T` is not declared");
    refuses(scope, "N.F() -> 1", "N.F() -> «1»",
            "type: expected a type, but this is the IntLiteral 1");
    refuses(scope, "K(i8)", "«K»(i8)", "name: `K` is already declared");
    assert_status(cnum_define_function(scope, TEXT("N.F()"), NULL, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
    has_reported(scope, "«N.F()»", "invalid-argument: the callback is NULL", "");
    gives_in(scope, "namespace N; K", "IntLiteral 1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constants),
        cmocka_unit_test(arguments_and_results_convert_implicitly),
        cmocka_unit_test(auto_takes_any_value_as_it_is),
        cmocka_unit_test(the_first_overload_that_takes_the_arguments_wins),
        cmocka_unit_test(an_uninit_argument_spares_the_call_if_the_result_type_is_known),
        cmocka_unit_test(a_callback_may_fail),
        cmocka_unit_test(a_host_may_suggest_a_fix),
        cmocka_unit_test(long_words_are_cut_between_characters),
        cmocka_unit_test(a_wrong_result_is_blamed_on_the_host),
        cmocka_unit_test(a_callback_may_use_the_scope),
        cmocka_unit_test(the_resolver_is_asked_once_for_what_the_scope_lacks),
        cmocka_unit_test(what_the_resolver_cannot_resolve),
        cmocka_unit_test(a_bad_constant_changes_nothing),
        cmocka_unit_test(a_bad_function_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
