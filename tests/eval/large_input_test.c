// Huge and hostile programs, with the default limits, in 1 GiB of address space and on a thread
// with a 256 KiB stack. Nothing here is timed: without its limit, each would take hours or crash.

#include "support/notation.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

// The program that is being written, and what became of it.
static struct {
    FILE *stream;
    char *text;
    size_t length;
    cnum_scope *scope;
    cnum_status status; // of its last statement
    size_t errors;
    size_t stack_kib;
    char answer[512]; // the last value or message
} program;

static void start(void) {
    program.stream = open_memstream(&program.text, &program.length);
    program.scope = cnum_scope_new();
    program.stack_kib = 256;
}

// Writes a pattern many times. In it, the first %d counts from 1, and the second from 0.
static void repeat(int count, const char *pattern) {
    bool is_plain = strchr(pattern, '%') == NULL;
    for (int i = 1; i <= count; i++) {
        assert_true((is_plain ? fputs(pattern, program.stream)
                              : fprintf(program.stream, pattern, i, i - 1, i - 1)) >= 0);
    }
}

static void add(const char *text) {
    repeat(1, text);
}

// As the command does, it goes on after an error.
static void *run(void *unused) {
    cnum_program *steps = cnum_program_new(program.scope, program.text, program.length);
    cnum_value value = {0};
    program.errors = 0;
    for (cnum_statement kind = CNUM_STATEMENT_EXPRESSION;;) {
        cnum_status status = cnum_program_step(&value, &kind, steps);
        if (status == CNUM_OK && kind == CNUM_STATEMENT_END) {
            break;
        }
        program.status = status;
        program.errors += status != CNUM_OK;
        (void)snprintf(program.answer, sizeof program.answer, "%s",
                       cnum_diagnostic_message(program.scope));
    }
    if (program.status == CNUM_OK) {
        cnum_format(program.answer, sizeof program.answer, &value);
    }
    cnum_clear(&value);
    cnum_program_free(steps);
    cnum_scope_free(program.scope);
    return unused;
}

// The answer is a value's whole text, or a part of the message.
static void expect(cnum_status status, const char *answer) {
    pthread_attr_t attributes;
    pthread_t thread;
    assert_int_equal(fclose(program.stream), 0);
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(
                         &attributes, (size_t)(HAS_SANITIZER ? 4096 : program.stack_kib) << 10),
                     0);
    assert_int_equal(pthread_create(&thread, &attributes, run, NULL), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    free(program.text);
    bool matches = status == CNUM_OK ? strcmp(program.answer, answer) == 0
                                     : strstr(program.answer, answer) != NULL;
    require(program.status == status && matches && strlen(program.answer) < 200, "%s: %s",
            cnum_status_name(program.status), program.answer);
    assert_in_range(program.errors, status != CNUM_OK, status == CNUM_OK ? 0 : 64);
}

// ---- Refused

TEST(a_million_levels_of_nesting) {
    static const char *const openings[] = {"(",      "-(", "{.a = ", "Abs(", "if true then 1 else ",
                                           "1 + if "};
    for (size_t i = 0; i < COUNT(openings); i++) {
        start();
        repeat(1000000, openings[i]);
        expect(CNUM_ERR_LIMIT, "256 levels of nesting");
    }
    start();
    repeat(1000000, "- ");
    add("1");
    expect(CNUM_ERR_PRECEDENCE, "needs parentheses");
}

TEST(huge_literals) {
    start();
    repeat(3000000, "1234567890");
    expect(CNUM_ERR_LIMIT, "16777216 bits");
    start();
    add("1.0e-");
    repeat(1000, "9");
    expect(CNUM_ERR_LIMIT, "16777216 bits");
}

TEST(repeated_squaring) {
    start();
    add("var x: auto = 3;");
    repeat(40, "x = x * x;");
    expect(CNUM_ERR_LIMIT, "16777216 bits");
    start();
    add("var x: auto = 2.0 / 3;");
    repeat(40, "x = x * x + 1;");
    expect(CNUM_ERR_LIMIT, "units of work");
}

TEST(strings_and_structs_that_double) {
    start();
    add("let s0: String = \"0123456789\";");
    repeat(60, "let s%d: auto = s%d + s%d;");
    expect(CNUM_ERR_LIMIT, "bytes of memory");
    start();
    add("let s0: auto = {.n = 1};");
    repeat(60, "let s%d: auto = {.a = s%d, .b = s%d};");
    expect(CNUM_ERR_LIMIT, "bytes of memory");
    start();
    add("let t0: type = {.n: u8388608};");
    repeat(12, "let t%d: type = {.a: t%d, .b: t%d};");
    add("let s0: auto = {.n = 1};");
    repeat(12, "let s%d: auto = {.a = s%d, .b = s%d};");
    add("s12 as t12");
    expect(CNUM_ERR_LIMIT, "bytes of memory");
}

TEST(structs_that_nest_a_statement_at_a_time) {
    start();
    add("var s0: auto = {.n = 1};");
    repeat(256, "var s%d: auto = {.a = s%d};");
    expect(CNUM_ERR_LIMIT, "256 levels of nesting");
}

TEST(many_operations_on_huge_numbers) {
    start();
    add("let n: auto = (1 << 8000000) - 1; n");
    repeat(100000, " ^ n");
    expect(CNUM_ERR_LIMIT, "units of work in a statement");
    start();
    add("let n: auto = (1 << 8000000) - 1; var x: auto = 0;");
    repeat(100000, "x = n * n;");
    expect(CNUM_ERR_LIMIT, "units of work in a program");
    start();
    add("let n: auto = (1 << 8000000) - 1;");
    repeat(100000, "n;");
    expect(CNUM_ERR_LIMIT, "units of work in a program");
}

TEST(many_huge_numbers_in_names) {
    start();
    repeat(20000, "let n%d: auto = (1 << 8000000) + %d;");
    expect(CNUM_ERR_LIMIT, "bytes of memory");
}

TEST(errors_about_huge_values) {
    start();
    add("(1 << 16000000) as i8");
    expect(CNUM_ERR_OUT_OF_RANGE, "a number of 16000001 bits does not fit in i8");
    start();
    add("((1 << 8388606) as i8388608) * -3");
    expect(CNUM_ERR_OVERFLOW, "a number of 8388607 bits");
}

TEST(recursion_that_runs_away) {
    static const char *const endless[] = {
        "fn F(n: i32) -> i32 { return F(n); } F(1)",
        "fn F(n: i32) { var s: String = \"\"; s = s + F(n); } F(1)",
        "fn F(n: i32) { match (n) { case F(n) => {} } } F(1)",
        "fn F(n: i32) { let x: F(n); } F(1)",
        "fn F(n: i32) if F(n); F(1)",
        "fn F[N:! F(1)](n: IntLiteral(N)); F(1)",
    };
    for (size_t i = 0; i < COUNT(endless); i++) {
        start();
#ifndef __OPTIMIZE__ // a call's frames are then larger, and get the whole stack that the manual asks for
        program.stack_kib = 768;
#elif defined(__s390x__) // its ABI adds 160 bytes to every frame, and 256 calls then take 308 KiB
        program.stack_kib = 320;
#endif
        add(endless[i]);
        expect(CNUM_ERR_LIMIT, "256 levels of nesting");
    }
    start();
    add("fn F(n: i32) -> i32 { return if n == 0 then 0 else F(n - 1) + F(n - 1); } F(100)");
    expect(CNUM_ERR_LIMIT, "units of work in a statement");
}

// ---- Ordinary

TEST(flat_chains_of_a_million_terms) {
    start();
    repeat(1000000, "%d + ");
    add("0");
    expect(CNUM_OK, "500000500000");
    start();
    repeat(1000000, "true and ");
    add("true");
    expect(CNUM_OK, "true");
    start();
    repeat(1000000, "\"ab\" + ");
    add("\"\" == \"\"");
    expect(CNUM_OK, "false");
}

TEST(many_names_and_fields) {
    start();
    add("let n0: i64 = 0;");
    repeat(200000, "let n%d: i64 = n%d + 1;");
    expect(CNUM_OK, "200000");
    start();
    add("{");
    repeat(200000, ".f_%d = %d, ");
    add("}.f_200000");
    expect(CNUM_OK, "199999");
}

// Each of these would pass the limit of work if a statement's cost grew with what is already there.
TEST(assigning_each_field_once) {
    start();
    add("let T: type = {");
    repeat(50000, ".f_%d: i32, ");
    add("}; var s: {.in: T};");
    repeat(50000, "s.in.f_%d = %d;");
    add("s.in.f_50000");
    expect(CNUM_OK, "49999");
}

TEST(converting_a_struct_to_the_type_that_it_has) {
    start();
    add("let T: type = {");
    repeat(50000, ".f_%d: i32, ");
    add("}; var s: auto = {");
    repeat(50000, ".f_%d = %d as i32, ");
    add("}; fn Same(p: T) -> T { return if true then p else p; }");
    repeat(20000, "s.f_%d = (s as T).f_50000 + Same(s).f_2;");
    add("s.f_1");
    expect(CNUM_OK, "50000");
}

TEST(appending_to_a_string) {
    start();
    add("var s: String = \"\"; var p: auto = {.s = s};");
    repeat(100000, "s = s + \"01234567890123456789\" + \"012345678901234567890123456789\";");
    repeat(100000, "p.s = (p.s + \"01234567890123456789012345678901234567890123456789\");");
    add("s == p.s");
    expect(CNUM_OK, "true");
}

TEST(deep_namespaces) {
    start();
    for (int depth = 0; depth < 3000; depth++) {
        add("namespace N");
        repeat(depth, ".N");
        add(";");
    }
    add("let ");
    repeat(3000, "N.");
    add("x: i8 = 7; ");
    repeat(3000, "N.");
    add("x");
    expect(CNUM_OK, "7");
}

// There are too many errors here for `expect`.
TEST(many_statements_that_stay_open) {
    static const char *const statements[] = {"if (x {} ", "if (\"open\n", "{.a = 1;", "for (;"};
    for (size_t i = 0; i < COUNT(statements); i++) {
        start();
        repeat(100000, statements[i]);
        assert_int_equal(fclose(program.stream), 0);
        run(NULL);
        free(program.text);
        assert_int_equal(program.errors, 100000);
    }
}

TEST(a_long_function) {
    start();
    add("fn F(n0: i64) -> i64 {");
    repeat(100000, "let n%d: i64 = n%d + 1;");
    add("match (n100000) {");
    repeat(100000, "case %d => { return %d; }");
    add("} } F(0)");
    expect(CNUM_OK, "99999");
}

// These collide under the usual multiply-and-add hashes, and share long prefixes.
TEST(names_chosen_to_collide) {
    start();
    for (int i = 0; i < 1 << 17; i++) {
        add("let ");
        for (int bit = 0; bit < 17; bit++) {
            add((i >> bit & 1) != 0 ? "Aa" : "BB");
        }
        add(": i8 = 1;");
    }
    repeat(17, "Aa");
    expect(CNUM_OK, "1");
}

TEST(a_literal_of_a_million_digits) {
    start();
    repeat(1000000, "9");
    add(" + 1 == Pow(10, 1000000)");
    expect(CNUM_OK, "true");
}

TEST(the_deepest_legal_input) {
    static const char *const levels[][2] = {
        {"true or 1 == 1 + 1 * -Abs(if ", " then 1 else 2)"},
        {"true or 1 == 1 + 1 * -(1).(Addable.Add)(if ", " then 1 else 2)"},
        {"true or not {.a = true or not {.a = ", "}.a}.a"},
    };
    for (size_t i = 0; i < COUNT(levels); i++) {
        start();
        repeat(128, levels[i][0]);
        add("true");
        repeat(128, levels[i][1]);
        expect(CNUM_OK, "true");
    }
    start();
    add("var s: ");
    repeat(256, "{.a: ");
    add("f512");
    repeat(256, "}");
    add(" = ");
    repeat(256, "{.a = ");
    add("1.0e-1000000");
    repeat(256, "}");
    add("; s");
    repeat(256, ".a");
    add(" = Pow(7.0, 500000) / Pow(3, 900000); s");
    repeat(256, ".a");
    add(" < 1");
    expect(CNUM_OK, "true");
}

// Each name is defined by evaluating the next, without end.
static cnum_status resolve_for_ever(cnum_scope *scope, const char *name, size_t len,
                                    void *context) {
    cnum_value value = {0};
    (void)context;
    return cnum_eval(&value, scope, name, len);
}

TEST(callbacks_that_never_end) {
    start();
    cnum_scope_set_resolver(program.scope, resolve_for_ever, NULL);
    add("namespace N; N.x");
    expect(CNUM_ERR_LIMIT, "256 levels of nesting");
}

int main(void) {
    // A sanitizer reserves far more address space than this.
    if (!HAS_SANITIZER && setrlimit(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30}) != 0) {
        return EXIT_FAILURE;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_million_levels_of_nesting),
        cmocka_unit_test(huge_literals),
        cmocka_unit_test(repeated_squaring),
        cmocka_unit_test(strings_and_structs_that_double),
        cmocka_unit_test(structs_that_nest_a_statement_at_a_time),
        cmocka_unit_test(many_operations_on_huge_numbers),
        cmocka_unit_test(many_huge_numbers_in_names),
        cmocka_unit_test(errors_about_huge_values),
        cmocka_unit_test(recursion_that_runs_away),
        cmocka_unit_test(flat_chains_of_a_million_terms),
        cmocka_unit_test(many_names_and_fields),
        cmocka_unit_test(assigning_each_field_once),
        cmocka_unit_test(converting_a_struct_to_the_type_that_it_has),
        cmocka_unit_test(appending_to_a_string),
        cmocka_unit_test(deep_namespaces),
        cmocka_unit_test(many_statements_that_stay_open),
        cmocka_unit_test(a_long_function),
        cmocka_unit_test(names_chosen_to_collide),
        cmocka_unit_test(a_literal_of_a_million_digits),
        cmocka_unit_test(the_deepest_legal_input),
        cmocka_unit_test(callbacks_that_never_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
