// Programs: declarations, assignments, namespaces, and running a statement at a time.

#include "support/language.h"

#include <stdio.h>

TEST(a_program_gives_its_last_statement) {
    gives("1; 2", "IntLiteral 2");
    gives("1; 2; // done", "IntLiteral 2");
    gives("let x: i8 = 1;", "i8 1");
    gives("var x: i16 = 1; x = 2 as i8;", "i16 2");
    gives("namespace N;", "{} {}");
    gives("\xEF\xBB\xBF\t1 // a\r+ 2 // b\r\n+ 3 // \xFF\n\f\v", "IntLiteral 6");
    gives("", "syntax");
    gives("// nothing", "syntax");
    gives("1;;", "syntax");
    gives("let x: i8 = 1", "syntax");
}

SCOPE_TEST(the_text_is_a_pointer_and_a_length) {
    cnum_value value = {0};
    assert_ok(cnum_eval(&value, scope, "12345", 2));
    assert_string_equal(describe(&value), "IntLiteral 12");
    assert_ok(cnum_eval(&value, NULL, "\"a\0b\"", 5));
    assert_string_equal(describe(&value), "String \"a\\0b\"");
    assert_status(cnum_eval(&value, scope, "1\0", 2), CNUM_ERR_SYNTAX);
    assert_status(cnum_eval(&value, scope, NULL, 0), CNUM_ERR_SYNTAX);
    cnum_clear(&value);
}

TEST(names) {
    gives("let _a1: auto = 1; let _A1: auto = 2; _a1", "IntLiteral 1");
    gives("let iffy: auto = 1; let i32x: auto = 2; let i: auto = 3; iffy + i32x + i",
          "IntLiteral 6");
    gives("let Sqrt: auto = 4; Sqrt", "IntLiteral 4");
    gives("let x: i8 = x;", "name");
    gives("let x: i8 = 1; var x: i8 = 2;", "name");
    gives("let i32: auto = 1;", "name");
    gives("let bool: auto = 1;", "name");
    gives("let true: auto = 1;", "syntax");
}

// Each name is a prefix of others, and they are declared in no order.
SCOPE_TEST(many_similar_names) {
    char program[64];
    char expected[32];
    for (unsigned i = 0; i < 2 * 512; i++) {
        unsigned n = i * 197 % 512;
        (void)snprintf(program, sizeof program, "n%o", n);
        (void)snprintf(expected, sizeof expected, "IntLiteral %u", n);
        gives_in(scope, program, i < 512 ? "name" : expected);
        (void)snprintf(program, sizeof program, "let n%o: auto = %u;", n, n);
        gives_in(scope, program, i < 512 ? expected : "name");
    }
}

TEST(assignment) {
    gives("var x: i32 = 1; x = x + 4; x", "i32 5");
    gives("var x: i32; x = 7; x", "i32 7");
    gives("var x: i32 = 1; var n: i8; x = n; x", "i32 uninit");
    gives("var x: i32 = 1; let y: auto = x; x = 2; y", "i32 1");
    gives("var x: i1024 = 1; let y: auto = x; x = x + x; y", "i1024 1");
    gives("var T: auto = i32; T = u8; 1 as T", "u8 1");
    gives("var x: i8 = 1; x = 300;", "out-of-range");
    gives("var x: i8 = 1; x = 1 as i16;", "type");
    gives("let x: i32 = 1; x = 2;", "type");
    gives("i32 = u8;", "type");
    gives("x = 1;", "name");
    gives("var x: i8; var y: i8; x = y = 1;", "syntax");
}

TEST(a_var_with_auto_keeps_only_the_kind_of_a_literal) {
    gives("var x: auto = 1; x = 1 << 70; x", "IntLiteral 1180591620717411303424");
    gives("var x: auto = 1.5; x = 2;", "RealLiteral 2.0");
    gives("var x: auto = 1; x = 1.5;", "type");
    gives("var x: auto = 1; x = 1 as i8;", "type");
}

TEST(literal_types) {
    gives("IntLiteral(1 + 2)", "type IntLiteral(3)");
    gives("RealLiteral(1.0 / 3)", "type RealLiteral(1.0 / 3)");
    gives("var t: IntLiteral(3) = 1 + 2;", "IntLiteral 3");
    gives("var h: RealLiteral(0.5) = 1.0 / 2;", "RealLiteral 0.5");
    gives("((1 << 300) as IntLiteral(1 << 300)) >> 299", "IntLiteral 2");
    gives("var t: IntLiteral(3); t = 3;", "IntLiteral 3");
    gives("var t: IntLiteral(3) = 3; t = 4;", "type");
    gives("var z: IntLiteral(0) = 1;", "type");
    gives("var t: IntLiteral(1) = 1.0;", "type");
    gives("var t: RealLiteral(1.0) = 1;", "type");
    gives("var t: IntLiteral(1) = 1 as i8;", "type");
    gives("IntLiteral(0.5)", "type");
}

TEST(namespaces) {
    gives("namespace N; let N.Size: u32 = 4; N.Size * 2", "u32 8");
    gives("namespace N; namespace N.M; let N.M.K: auto = 3; (N . M).K", "IntLiteral 3");
    gives("namespace N; var N.p: auto = {.x = 1}; N.p.x = 2; N.p.x", "IntLiteral 2");
    gives("namespace N; let N.K: auto = 1; let K: auto = 2; N.K + K", "IntLiteral 3");
    gives("namespace N; let N.K: auto = 1; K", "name");
    gives("namespace N; let K: auto = 1; N.K", "name");
    gives("namespace N; namespace N;", "name");
    gives("namespace N.M;", "name");
    gives("let M.K: auto = 1;", "name");
    gives("namespace N; N", "type");
    gives("namespace N; N = 1;", "type");
    gives("namespace N; let N.K: auto = 1; N.K = 2;", "type");
}

SCOPE_TEST(a_failed_statement_changes_nothing_and_earlier_ones_stand) {
    gives_in(scope, "var a: i8 = 1; let b: i8 = 300; let c: i8 = 3;", "out-of-range");
    gives_in(scope, "b", "name");
    gives_in(scope, "c", "name");
    gives_in(scope, "a = 2; a = a + 127;", "overflow");
    gives_in(scope, "a = 3 4;", "syntax");
    gives_in(scope, "a = 5", "syntax");
    gives_in(scope, "var a: i8 = 6;", "name");
    gives_in(scope, "a", "i8 2");
    gives_in(scope, "var p: {.x: i8, .y: i8} = {.x = 1, .y = 2}; p = {.x = 5, .y = 300};",
             "out-of-range");
    gives_in(scope, "p.y = 300;", "out-of-range");
    gives_in(scope, "p", "{.x: i8, .y: i8} {.x = 1, .y = 2}");
    gives_in(scope, "false and missing", "name");
    gives_in(scope, "1 / 0", "division-by-zero");
}

// Steps through a program. Each statement gives its kind and value, or its status and place.
static void steps(const char *text, const char *expected) {
    static const char *const kinds[] = {"", "expression", "declaration", "assignment"};
    cnum_scope *scope = cnum_scope_new();
    cnum_program *program = cnum_program_new(scope, TEXT(text));
    cnum_value value = {0};
    char log[512] = "";
    for (cnum_statement kind = CNUM_STATEMENT_EXPRESSION; kind != CNUM_STATEMENT_END;) {
        size_t used = strlen(log);
        assert_true(used < sizeof log - 1);
        cnum_status status = cnum_program_step(&value, &kind, program);
        if (status != CNUM_OK) {
            (void)snprintf(log + used, sizeof log - used, "%s at %zu:%zu; ",
                           cnum_status_name(status), cnum_diagnostic_line(scope),
                           cnum_diagnostic_column(scope));
        } else if (kind != CNUM_STATEMENT_END) {
            (void)snprintf(log + used, sizeof log - used, "%s %s; ", kinds[kind], describe(&value));
        }
    }
    assert_string_equal(log, expected);
    assert_ok(cnum_diagnostic_status(scope));
    cnum_clear(&value);
    cnum_program_free(program);
    cnum_scope_free(scope);
}

SCOPE_TEST(an_assignment_in_place_leaves_other_values_alone) {
    cnum_value kept = {0};
    gives_in(scope,
             "var s: String = \"a\"; s = s + \"b\"; s = s + \"c\"; let t: auto = s; s = s + \"d\"; "
             "t + s",
             "String \"abcabcd\"");
    assert_ok(cnum_eval(&kept, scope, TEXT("s = s + \"e\";")));
    gives_in(scope, "s = s + \"\" + s + \"f\";", "String \"abcdeabcdef\"");
    assert_string_equal(describe(&kept), "String \"abcde\"");
    gives_in(scope, "s = t + \"1\" + \"2\";", "String \"abc12\"");
    gives_in(scope, "s = s + \"x\" + \"y\" + 1;", "type");
    gives_in(scope, "s = s + \"x\" + missing;", "name");
    gives_in(scope, "s = if s + \"x\" == t then t else s + \"3\";", "String \"abc123\"");
    gives_in(scope, "var u: String; s = s + \"x\" + u + \"y\";", "String uninit");

    assert_ok(cnum_eval(&kept, scope, TEXT("var p: auto = {.in = {.n = 1}, .k = 2};")));
    gives_in(scope, "let in: auto = p.in; p.in.n = 5; p.k = 6; in.n", "IntLiteral 1");
    gives_in(scope, "p.in = {.m = 1};", "type");
    gives_in(scope, "p.in.n + p.k", "IntLiteral 11");
    assert_string_equal(describe(&kept),
                        "{.in: {.n: IntLiteral}, .k: IntLiteral} {.in = {.n = 1}, .k = 2}");
    gives_in(scope,
             "let z: {.n: IntLiteral(0)} = {.n = 0}; var w: auto = {.z = z}; w.z.n = 1; w.z as "
             "{.n: IntLiteral(0)}",
             "type");
    cnum_clear(&kept);
}

TEST(stepping_tells_the_kinds_apart) {
    steps("package P api; fn F() {} fn G(); F()",
          "declaration {} {}; declaration {} {}; declaration {} {}; expression {} {}; ");
    steps(
        "var x: i8 = 1; x = 2; x; namespace N; x + 1",
        "declaration i8 1; assignment i8 2; expression i8 2; declaration {} {}; expression i8 3; ");
    steps("", "");
    steps(" // nothing\n", "");
}

TEST(stepping_goes_on_after_an_error) {
    steps("1 / 0; x;\n 2", "division-by-zero at 1:5; name at 1:8; expression IntLiteral 2; ");
    steps("1 2 3;\r\n(4;\r5 % 6 % 7;\n8",
          "syntax at 1:3; syntax at 2:3; precedence at 3:1; expression IntLiteral 8; ");
    steps("{.a = 1; 2", "syntax at 1:8; expression IntLiteral 2; ");
    steps("@ \";\" // ;\n; 2", "syntax at 1:1; expression IntLiteral 2; ");
    steps("\"open\n2", "syntax at 1:1; expression IntLiteral 2; ");
    steps("let a: i8 = 1\nlet b: i8 = 2;", "syntax at 2:1; declaration i8 2; ");
    steps("class C { let a: i8 = 1; if (a) { 2; } } 3", "syntax at 1:1; expression IntLiteral 3; ");
    steps(";; }", "syntax at 1:1; syntax at 1:2; syntax at 1:4; ");
    steps("1 +\n\n", "syntax at 1:4; ");
}

SCOPE_TEST(the_end_of_a_program_is_final_and_changes_nothing) {
    cnum_program *program = cnum_program_new(scope, TEXT("7; "));
    cnum_value value = {0};
    for (int step = 0; step < 3; step++) {
        cnum_statement kind;
        assert_ok(cnum_program_step(&value, &kind, program));
        assert_int_equal(kind, step == 0 ? CNUM_STATEMENT_EXPRESSION : CNUM_STATEMENT_END);
        assert_string_equal(describe(&value), "IntLiteral 7");
    }
    cnum_program_free(program);
    cnum_program_free(NULL);
    cnum_scope_free(NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_gives_its_last_statement),
        cmocka_unit_test(the_text_is_a_pointer_and_a_length),
        cmocka_unit_test(names),
        cmocka_unit_test(many_similar_names),
        cmocka_unit_test(assignment),
        cmocka_unit_test(a_var_with_auto_keeps_only_the_kind_of_a_literal),
        cmocka_unit_test(literal_types),
        cmocka_unit_test(namespaces),
        cmocka_unit_test(a_failed_statement_changes_nothing_and_earlier_ones_stand),
        cmocka_unit_test(an_assignment_in_place_leaves_other_values_alone),
        cmocka_unit_test(stepping_tells_the_kinds_apart),
        cmocka_unit_test(stepping_goes_on_after_an_error),
        cmocka_unit_test(the_end_of_a_program_is_final_and_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
