// What a scope reports beside an error: the calls that led to it, follow-up errors, and warnings.

#include "support/language.h"

#include <stdio.h>

typedef const cnum_note *note_getter(const cnum_scope *, size_t);

// Each note as "kind start-end line:column message; fix", on a line of its own.
static void has_notes(const cnum_scope *scope, note_getter *get, const char *expected) {
    char log[2048] = "";
    const cnum_note *note;
    for (size_t i = 0; (note = get(scope, i)) != NULL; i++) {
        size_t used = strlen(log);
        (void)snprintf(log + used, sizeof log - used, "%s %zu-%zu %zu:%zu %s%s%s\n",
                       cnum_note_kind(note), cnum_note_start(note), cnum_note_end(note),
                       cnum_note_line(note), cnum_note_column(note), cnum_note_message(note),
                       *cnum_note_fix(note) != '\0' ? "; " : "", cnum_note_fix(note));
    }
    assert_string_equal(log, expected);
}

// ---- Calls

SCOPE_TEST(an_error_in_a_body_shows_the_calls) {
    reports_in(scope,
               "1;\nfn Div(a: i8, b: i8) -> i8 {\n  return a / «b»; }\nfn G() -> i8 { return "
               "Div(1, 2 - 2); }\n 1 + G()",
               "division-by-zero: 1 / 0 divides by zero", "");
    has_notes(scope, cnum_diagnostic_call,
              "call 72-85 4:23 in the call `Div(1, 0)`\ncall 94-97 5:6 in the call `G()`\n");
    reports_in(scope, "Div(1, «300»)",
               "out-of-range: 300 does not fit in i8, which holds -128 to 127", "");
    has_notes(scope, cnum_diagnostic_call, "");
}

SCOPE_TEST(a_place_in_an_earlier_text_is_quoted) {
    gives_in(
        scope,
        "fn Div(a: i8, b: i8) -> i8 { return a / (b + 0); } fn G() -> i8 { return Div(1, 0); }",
        "{} {}");
    reports_in(scope, "fn H() { «G()»; } H()", "division-by-zero: 1 / 0 divides by zero", "");
    has_notes(scope, cnum_diagnostic_call,
              "call 0-0 0:0 at `b + 0`\ncall 0-0 0:0 in the call `Div(1, 0)`\n"
              "call 9-12 1:10 in the call `G()`\ncall 16-19 1:17 in the call `H()`\n");
    gives_in(scope, "1", "IntLiteral 1");
    has_notes(scope, cnum_diagnostic_call, "");
}

SCOPE_TEST(a_long_trace_keeps_its_ends) {
    gives_in(scope, "fn F(n: i8) { 1 / n; F(n - 1); } F(20)", "division-by-zero");
    assert_string_equal(cnum_note_message(cnum_diagnostic_call(scope, 6)), "in the call `F(6)`");
    assert_string_equal(cnum_note_message(cnum_diagnostic_call(scope, 7)),
                        "through 13 more calls, in the call `F(20)`");
    assert_null(cnum_diagnostic_call(scope, 8));
}

static cnum_status evaluate(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                            size_t count, void *program) {
    (void)arguments, (void)count;
    return cnum_eval(out, scope, TEXT(program));
}

SCOPE_TEST(a_callbacks_text_lends_no_place_and_no_warning) {
    assert_ok(cnum_define_function(scope, CNUM_TEXT("Host()"), evaluate,
                                   "\n\n\n 2^3; fn In() { 1 / 0; } In()"));
    reports_in(scope, "fn F() { «Host()»; } F()", "division-by-zero: 1 / 0 divides by zero", "");
    has_notes(scope, cnum_diagnostic_call, "call 19-22 1:20 in the call `F()`\n");
    has_notes(scope, cnum_warning, "");
}

// ---- Follow-up errors

// Each error is `E`, or `f` if it is a follow-up.
static void has_errors(const char *text, const char *expected) {
    cnum_scope *scope = cnum_scope_new();
    cnum_program *program = cnum_program_new(scope, TEXT(text));
    cnum_value value = {0};
    char log[32] = "";
    for (cnum_statement kind = CNUM_STATEMENT_EXPRESSION; kind != CNUM_STATEMENT_END;) {
        if (cnum_program_step(&value, &kind, program) != CNUM_OK) {
            log[strlen(log)] = cnum_diagnostic_is_follow_up(scope) ? 'f' : 'E';
        }
    }
    require(strcmp(log, expected) == 0, "%s has %s", text, log);
    cnum_program_free(program);
    gives_in(scope, "a", "name");
    assert_false(cnum_diagnostic_is_follow_up(scope));
    cnum_clear(&value);
    cnum_scope_free(scope);
}

TEST(an_error_about_a_name_that_failed_is_a_follow_up) {
    has_errors("let a: i8 = 300; let b: i8 = a; b + 1; a = 2; c; 1 / 0", "EfffEE");
    has_errors("var a: i8 = 1 +; a; fn F() { 1 + } F(); class C {} C; fn G() { a; } G();",
               "EfEfEff");
    has_errors("namespace N; let N.a: i7; N.a; a; N.b; fn N.F() { a; } N.F()", "EfEEf");
    has_errors("let M.k: i8 = 1; M.k; let M.j: i8 = 1;", "Eff");
    has_errors("let b: i8 = 300; let b: i8 = 1; b + true; b.x", "EEE");
}

// ---- Warnings

static void warns(const char *program, const char *value, const char *expected) {
    cnum_scope *scope = cnum_scope_new();
    gives_in(scope, program, value);
    has_notes(scope, cnum_warning, expected);
    gives_in(scope, "1", "IntLiteral 1");
    has_notes(scope, cnum_warning, "");
    cnum_scope_free(scope);
}

// The kinds alone.
static void warns_of(const char *program, const char *expected) {
    cnum_scope *scope = cnum_scope_new();
    char log[256] = "";
    outcome(scope, program);
    for (size_t i = 0; cnum_warning(scope, i) != NULL; i++) {
        size_t used = strlen(log);
        (void)snprintf(log + used, sizeof log - used, "%s%s", i > 0 ? " " : "",
                       cnum_note_kind(cnum_warning(scope, i)));
    }
    require(strcmp(log, expected) == 0, "%s warns of \"%s\"", program, log);
    cnum_scope_free(scope);
}

TEST(exclusive_or_of_decimal_literals) {
    warns("1;\n(2^64) - 1", "IntLiteral 65",
          "xor-as-power 4-8 2:2 `^` is exclusive or, and not a power; write `Pow(2, 64)` for the "
          "power; exclusive or has no warning with an operand in hexadecimal\n");
    warns_of("10 ^ -3; 10_000_000_000 ^ 2; fn F() { 2^8; }",
             "xor-as-power xor-as-power xor-as-power");
    warns_of("0x2 ^ 64; 2 ^ 0b1; let x: i8 = 1; x ^ 2; 2 ^ x; ^2; Abs(2) ^ 3; 2 ^ Abs(3); 2 | 64; "
             "1 ^ 2; 0 ^ 0",
             "");
}

TEST(minus_zero_that_becomes_a_float) {
    warns(
        "-0.0 as f32", "f32 0.0",
        "negative-zero 0-4 1:1 a literal has only one zero, so -0.0 becomes the +0.0 of f32; for a "
        "negative zero, write `-(0.0 as f32)`\n");
    static const char *const programs[] = {"let z: f64 = -0.0e5;",
                                           "(1 as f32) * -0.0",
                                           "-0.0 / (1 as f16)",
                                           "CopySign(1 as f32, -0.0)",
                                           "Wrap.Convert(-0.0, bf16)",
                                           "{.a = -0.0} as {.a: f32}",
                                           "if true then -0.0 else 1 as f32",
                                           "fn F() -> f32 { return -0.0; } F(); F()",
                                           "fn F(x: f32); F(-0.0)"};
    for (size_t i = 0; i < COUNT(programs); i++) {
        warns_of(programs[i], "negative-zero");
    }
    warns_of("-0.0; -0.0 + 1; -(0.0 as f32); -0.5 as f32; (-1.0 + 1) as f32; -0.0 as f8e5m2fnuz; "
             "-0 as f32",
             "");
}

SCOPE_TEST(a_warning_in_an_earlier_text_stands_at_the_call) {
    gives_in(scope, "fn Zero() -> f32 { return -0.0; }", "{} {}");
    gives_in(scope, "1 + Zero()", "f32 1.0");
    assert_int_equal(cnum_note_start(cnum_warning(scope, 0)), 4);
    assert_int_equal(cnum_note_end(cnum_warning(scope, 0)), 10);
}

TEST(a_comment_that_reads_as_a_division) {
    warns("7 // 2", "IntLiteral 7",
          "comment 2-4 1:3 `//` starts a comment, so the rest of the line is left out; write `/` "
          "to divide; "
          "`DivFloor(a, b)` rounds down\n");
    static const char *const programs[] = {"7//-2\n", "(7 // 2) + 1", "let n: i8 = 2; 7 // n",
                                           "let n: i8 = 7 // 2;"};
    for (size_t i = 0; i < COUNT(programs); i++) {
        warns_of(programs[i], "comment");
    }
    static const char *const meant[] = {"7; // 2", "7 // seven", "7 // 7 days", "7 //",
                                        "// 2",    "1;\n7 // 2", "7 \n"};
    for (size_t i = 0; i < COUNT(meant); i++) {
        warns_of(meant[i], "");
    }
}

TEST(lines_that_join) {
    warns("10 - 3\n-2 * 4", "IntLiteral -1",
          "joined-lines 7-8 2:1 the line before has no `;`, so this one goes on with its "
          "expression; end each "
          "statement with `;`\n");
    warns_of("0x1 // one\r\n  ^2\n", "joined-lines");
    warns_of("10 - 3\n+4", "joined-lines");
    warns_of("5\n(2 + 3)", "joined-lines");
    static const char *const meant[] = {"10\n- 2;",  "10 -\n2", "10\n+ 2",
                                        "(10\n- 2)", "10;\n-2", "if true then 1\n-2 else 3"};
    for (size_t i = 0; i < COUNT(meant); i++) {
        warns_of(meant[i], "");
    }
}

TEST(an_overload_that_is_never_called) {
    warns("fn F(a: i8) -> i8 { return 1; } fn F(b: i8) -> i8 { return 2; } F(0)", "i8 1",
          "hidden-overload 35-36 1:36 an earlier `F` takes the same arguments, so this one is "
          "never called; give this one another name\n");
    warns_of("fn F(a: i8) -> i8; fn F(a: i8) -> u8 { return 1; } fn F(a: i8) if a > 0 {}",
             "hidden-overload hidden-overload");
    warns_of("fn F(a: i8); fn F(a: i8) {} fn F(a: i8); fn F(a: u8) {} fn F(a: i16) if a > 0 {} fn "
             "F(a: i16) {}",
             "");
}

SCOPE_TEST(each_step_has_its_own_warnings_and_at_most_eight) {
    cnum_program *program = cnum_program_new(
        scope, CNUM_TEXT("(2^1)+(2^2)+(2^3)+(2^4)+(2^5)+(2^6)+(2^7)+(2^8)+(2^9); 2"));
    cnum_value value = {0};
    cnum_statement kind;
    assert_ok(cnum_program_step(&value, &kind, program));
    assert_int_equal(cnum_note_column(cnum_warning(scope, 7)), 44);
    assert_null(cnum_warning(scope, 8));
    assert_ok(cnum_program_step(&value, &kind, program));
    assert_null(cnum_warning(scope, 0));
    cnum_program_free(program);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_in_a_body_shows_the_calls),
        cmocka_unit_test(a_place_in_an_earlier_text_is_quoted),
        cmocka_unit_test(a_long_trace_keeps_its_ends),
        cmocka_unit_test(a_callbacks_text_lends_no_place_and_no_warning),
        cmocka_unit_test(an_error_about_a_name_that_failed_is_a_follow_up),
        cmocka_unit_test(exclusive_or_of_decimal_literals),
        cmocka_unit_test(minus_zero_that_becomes_a_float),
        cmocka_unit_test(a_warning_in_an_earlier_text_stands_at_the_call),
        cmocka_unit_test(a_comment_that_reads_as_a_division),
        cmocka_unit_test(lines_that_join),
        cmocka_unit_test(an_overload_that_is_never_called),
        cmocka_unit_test(each_step_has_its_own_warnings_and_at_most_eight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
