// The limits of nesting, work and memory, each met with small input.

#include "support/language.h"

#include <stdlib.h>

static void nests_256_deep(const char *opening, const char *middle, const char *closing,
                           const char *expected) {
    char *deepest = nest(256, opening, middle, closing);
    char *too_deep = nest(257, opening, middle, closing);
    gives(deepest, expected);
    gives(too_deep, "limit");
    free(deepest);
    free(too_deep);
}

TEST(nesting_stops_at_256_levels) {
    nests_256_deep("(", "1", ")", "IntLiteral 1");
    nests_256_deep("1 + (", "0", ")", "IntLiteral 256");
    nests_256_deep("-(", "1", ")", "IntLiteral 1");
    nests_256_deep("Abs(", "-1", ")", "IntLiteral 1");
    nests_256_deep("{.a = ", "1", "}.a", "IntLiteral 1");
    nests_256_deep("if false then 0 else ", "1", "", "IntLiteral 1");
    nests_256_deep("1.0 .(Multipliable.Multiply)(", "2", ")", "RealLiteral 2.0");

    char *marked = nest(257, "(", "«1»", ")");
    reports(marked, "limit: this passes the limit of 256 levels of nesting", "");
    free(marked);
}

SCOPE_TEST(a_flat_chain_is_not_nesting) {
    char *sum = nest(3000, "1 + ", "0", "");
    char *all = nest(3000, "true and ", "true", "");
    gives_in(scope, sum, "IntLiteral 3000");
    gives_in(scope, all, "bool true");
    free(sum);
    free(all);
}

TEST(a_literal_has_a_greatest_size) {
    gives("(1 << 16777215) >> 16777214", "IntLiteral 2");
    reports("«1 << 16777216»",
            "limit: 1 << 16777216 would pass the limit of 16777216 bits in a literal", "");
    reports("1 + «1.0e999999999999»",
            "limit: `1.0e999999999999` passes the limit of 16777216 bits in a literal", "");
}

TEST(a_concatenation_has_a_greatest_width) {
    gives("Concat(0 as UInt(8388600), 1 as u8) == 1", "bool true");
    reports("«Concat(0 as UInt(8388601), 1 as u8)»",
            "bad-type: Concat of UInt(8388601) and u8 would pass the limit of 8388608 bits in an "
            "integer",
            "");
}

SCOPE_TEST(roots_and_divisors_cost_more_than_sums) {
    gives_in(scope, "let n: auto = UInt(640000).Max; n > 0", "bool true");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 200000));
    gives_in(scope, "n - 2 > 0", "bool true");
    gives_in(scope, "Isqrt(n) > 0", "limit");
    gives_in(scope, "Gcd(n, n - 2) > 0", "limit");
}

SCOPE_TEST(the_work_of_a_statement) {
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 0));
    gives_in(scope, "((1 as i256) << 200) / 3 > 1 << 100", "bool true");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 1000));
    gives_in(scope, "1 << 6400 > 0; 1 << 6400 > 0; 1 << 6400 > 0", "bool true");
    reports_in(scope, "«1 << 64000» > 0",
               "limit: this passes the limit of 1000 units of work in a statement", "");
    gives_in(scope, "if true then 1 else 1 << 64000", "IntLiteral 1");
    gives_in(scope, "(true or 1 << 6400 > 0) and 1 << 6400 > 0", "bool true");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, UINT64_MAX));
    gives_in(scope, "1 << 64000 > 0", "bool true");
}

SCOPE_TEST(the_work_of_a_program) {
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_PROGRAM_WORK, 1000));
    gives_in(scope, "1 << 6400 > 0", "bool true");
    gives_in(scope, "1 << 6400 > 0", "bool true");
    reports_in(scope, "1 << 6400 > 0; «1 << 6400» > 0",
               "limit: this passes the limit of 1000 units of work in a program", "");
}

static void ends_after_a_limit(cnum_limit limit, cnum_statement next) {
    cnum_scope *scope = cnum_scope_new();
    cnum_program *program = cnum_program_new(scope, TEXT("1 << 640_000 > 0; 2"));
    cnum_value value = {0};
    cnum_statement kind;
    assert_ok(cnum_scope_set_limit(scope, limit, 10000));
    assert_status(cnum_program_step(&value, &kind, program), CNUM_ERR_LIMIT);
    assert_ok(cnum_program_step(&value, &kind, program));
    assert_int_equal(kind, next);
    gives_in(scope, "3", "IntLiteral 3");
    cnum_program_free(program);
    cnum_scope_free(scope);
}

TEST(a_program_ends_with_its_work_or_memory) {
    ends_after_a_limit(CNUM_LIMIT_STATEMENT_WORK, CNUM_STATEMENT_EXPRESSION);
    ends_after_a_limit(CNUM_LIMIT_PROGRAM_WORK, CNUM_STATEMENT_END);
    ends_after_a_limit(CNUM_LIMIT_MEMORY, CNUM_STATEMENT_END);
}

// Each of these numbers takes 40,000 bytes.
SCOPE_TEST(memory_counts_what_is_held) {
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_MEMORY, 100000));
    gives_in(scope, "var a: auto = 1 << 320_000; var b: auto = 3 << 320_000; true", "bool true");
    reports_in(scope, "let c: auto = «5 << 320_000»;",
               "limit: this passes the scope's limit of 100000 bytes of memory", "");
    gives_in(scope, "if true then 1 else 5 << 320_000", "IntLiteral 1");
    gives_in(scope, "b = 0;", "IntLiteral 0");
    for (int i = 0; i < 20; i++) {
        gives_in(scope, "a = 7 << 320_000; true", "bool true");
        gives_in(scope, "(5 << 320_000) + missing", "name");
    }
    gives_in(scope, "let c: auto = 5 << 320_000; true", "bool true");
}

SCOPE_TEST(doubling_a_string_or_a_struct_stops) {
    char *strings = nest(40, "s = s + s;", "", "");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_MEMORY, 100000));
    gives_in(scope, "var s: auto = \"a\";", "String \"a\"");
    gives_in(scope, strings, "limit");
    gives_in(scope, "{.a = s, .b = s, .c = s, .d = s}.a == s", "limit");
    free(strings);
}

SCOPE_TEST(a_made_up_limit_is_refused) {
    assert_status(cnum_scope_set_limit(scope, 3, 0), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_scope_set_limit(scope, -1, 0), CNUM_ERR_INVALID_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting_stops_at_256_levels),
        cmocka_unit_test(a_flat_chain_is_not_nesting),
        cmocka_unit_test(a_literal_has_a_greatest_size),
        cmocka_unit_test(a_concatenation_has_a_greatest_width),
        cmocka_unit_test(roots_and_divisors_cost_more_than_sums),
        cmocka_unit_test(the_work_of_a_statement),
        cmocka_unit_test(the_work_of_a_program),
        cmocka_unit_test(a_program_ends_with_its_work_or_memory),
        cmocka_unit_test(memory_counts_what_is_held),
        cmocka_unit_test(doubling_a_string_or_a_struct_stops),
        cmocka_unit_test(a_made_up_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
