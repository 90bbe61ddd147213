// After a syntax error, no code inside the rejected statement runs, and no statement after it is
// lost.

#include "support/language.h"

#include <stdio.h>
#include <stdlib.h>

// The statement stands between a declaration of x and two that must be reached.
static void is_skipped_whole(const char *statement) {
    char *text;
    assert_true(asprintf(&text, "var x: i32 = 1;\n%s\n300 as i8;\nx;", statement) > 0);
    cnum_scope *scope = cnum_scope_new();
    cnum_program *program = cnum_program_new(scope, TEXT(text));
    cnum_value value = {0};
    char log[256] = "";
    for (cnum_statement kind = CNUM_STATEMENT_EXPRESSION; kind != CNUM_STATEMENT_END;) {
        cnum_status status = cnum_program_step(&value, &kind, program);
        size_t used = strlen(log);
        (void)snprintf(log + used, sizeof log - used, "%s; ",
                       status != CNUM_OK ? cnum_status_name(status) : describe(&value));
    }
    require(strcmp(log, "i32 1; syntax; out-of-range; i32 1; i32 1; ") == 0, "%s gives %s",
            statement, log);
    cnum_program_free(program);
    cnum_scope_free(scope);
    free(text);
}

static void are_skipped_whole(const char *const statements[], size_t count) {
    for (size_t i = 0; i < count; i++) {
        is_skipped_whole(statements[i]);
    }
}

TEST(what_is_the_hosts) {
    static const char *const statements[] = {
        "constraint C {}",
        "struct S { var a: i32; var b: i32; };",
        "struct { x = 2; x = 3; }",
        "class C(T:! type) { fn F[self: Self]() { x = 2; } var v: T; }",
        "abstract class C { x = 2; x = 3; }",
        "interface I { let R:! type; fn Op(); }",
        "external impl i32 as I where .R = {.a: i32} { fn Op() { x = 2; x = 3; } }",
        "impl forall [T:! type] T* as I { x = 2; x = 3; }",
        "impl i32 as I;",
        "impl {} as I { x = 2; x = 3; }",
        "while (false) { .a = 1; x = 2; }",
        "for (i in x;",
        "import Math library \"a;b\";",
        "choice C { A, B }",
        "while (x < 3) { x = 2; x = 3; }",
        "for (var i: i32 in a) { x = 2; x = 3; }",
        "for (x = 5; x < 9; x = 7) { x = 2; x = 3; }",
        "var a: [i32; 2] = (1, 2);",
        "var a: [[i32; 2]; 3];",
        "var a: array(i32, 2) = (1, 2);",
        "var p: i32* = &x;",
        "*p = 2;",
    };
    are_skipped_whole(statements, COUNT(statements));
}

TEST(blocks_outside_of_a_function) {
    static const char *const statements[] = {
        "if (false) { x = 2; x = 3; }",
        "if (false) { x = 2; } else if (true) { x = 4; x = 5; } else { let y: i8; x = 7; }",
        "if (false) {} else {}",
        "if false { x = 2; x = 3; }",
        "match (x) { case 1 => { x = 2; x = 3; } default => { x = 4; } }",
        "{ x = 2; x = 3; }",
        "let y: auto = { x = 2; x = 3; };",
        "namespace N { x = 2; x = 3; }",
        "return x;",
        "else { x = 2; x = 3; }",
        "if (false) let x: i32 = 2;",
        "}",
    };
    are_skipped_whole(statements, COUNT(statements));
}

TEST(functions_with_an_error) {
    static const char *const statements[] = {
        "fn F() { 1 +; x = 2; var y: i8 = 1; x = 3; }",
        "fn F(var n: i32) -> {.a: i32} { x = 2; x = 3; }",
        "fn F(n: i32 -> {} { x = 2; x = 3; }",
        "fn F[T: type]() -> auto { x = 2; x = 3; };",
        "fn F() -> i32* { x = 2; x = 3; }",
        "fn F() { fn G() { x = 2; } x = 3; }",
        "fn F() { while (true) { x = 2; } x = 3; }",
        "fn F() { \"}\"; @ // }\n x = 2; x = 3; }",
        "fn (n: i32);",
        "fn F() { .a = 1; x = 2; }",
        "fn F() -> { x = 2; }",
        "void F() { x = 2; x = 3; }",
    };
    are_skipped_whole(statements, COUNT(statements));
}

TEST(strings_structs_and_other_languages_comments) {
    static const char *const statements[] = {
        "if (s == \"a) {\n x = 2; x = 3; }",
        "fn F() { \"open; }",
        "/* x = 2; x = 3;\n let y: i8 = 1; */",
        "/*/ x = 2; x = 3; */",
        "# x = 2; x = 3;",
        "1 + /* ; x = 3; */ 2;",
        "fn F() { /* } */ x = 2; x = 3; }",
        "let s: auto = {.a = 1, .b = };",
        "let s: auto = {.a = {.b = 1};",
        "let s: auto = {a = 1};",
        "if @ then {} else {.a = 1}.a;",
        "let fn: i8 = 1;",
        "a[0;",
        "if (false) { c = '}'; x = 2; }",
        "fn F() { let c: auto = '{'; }",
        "if (false) {\n s = \"a}b;\n x = 2;\n }",
        "fn F() {\n s = \"a{b;\n }",
        "let y: auto = {.a = 1; x = 2; };",
    };
    are_skipped_whole(statements, COUNT(statements));
}

// ---- At a prompt

SCOPE_TEST(an_unfinished_statement_is_told_from_a_wrong_one) {
    static const char *const unfinished[] = {
        "1 +",
        "(1 // one\n",
        "1; let x: i8 = 1",
        "x = 1",
        "if c then 1",
        "{.a = 1,",
        "fn F()",
        "fn F() {\n 1;",
        "fn F() { if (c) {}",
        "fn F() { 1 +* 2;",
        "class C {",
        "if (c) {\n x = 1;",
        "@; 1 +",
    };
    static const char *const finished[] = {
        "",     " // comment", "1",          "missing + 1;", "let x: i8 = 1;", "fn F() {}", "1 2",
        "1 +)", "\"open",      "class C {}", "2^3",
    };
    for (size_t i = 0; i < COUNT(unfinished); i++) {
        require(cnum_is_unfinished(scope, TEXT(unfinished[i])), "%s", unfinished[i]);
    }
    for (size_t i = 0; i < COUNT(finished); i++) {
        require(!cnum_is_unfinished(scope, TEXT(finished[i])), "%s", finished[i]);
        assert_ok(cnum_diagnostic_status(scope));
        assert_null(cnum_warning(scope, 0));
    }
    gives_in(scope, "x", "name");
    gives_in(scope, "F", "name");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_the_hosts),
        cmocka_unit_test(blocks_outside_of_a_function),
        cmocka_unit_test(functions_with_an_error),
        cmocka_unit_test(strings_structs_and_other_languages_comments),
        cmocka_unit_test(an_unfinished_statement_is_told_from_a_wrong_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
