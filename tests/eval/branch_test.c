// `and`, `or`, `not` and `if`, and what is still checked in a branch that is not taken.

#include "support/language.h"

#include <stdio.h>

SCOPE_TEST(truth_tables) {
    static const char *const truths[] = {"bool false", "bool true", "bool uninit"};
    static const char *const names[] = {"false", "true", "unknown"};
    enum { NO, YES, UNKNOWN };
    gives_in(scope, "var unknown: bool; not unknown", "bool uninit");
    gives_in(scope, "not true", "bool false");
    gives_in(scope, "not false", "bool true");
    for (int a = NO; a <= UNKNOWN; a++) {
        for (int b = NO; b <= UNKNOWN; b++) {
            char program[32];
            (void)snprintf(program, sizeof program, "%s and %s", names[a], names[b]);
            gives_in(scope, program, truths[a == YES ? b : a]);
            (void)snprintf(program, sizeof program, "%s or %s", names[a], names[b]);
            gives_in(scope, program, truths[a == NO ? b : a]);
        }
    }
}

TEST(conditions_are_bools) {
    gives("1 and true", "type");
    gives("false and 1", "type");
    gives("true or 1", "type");
    gives("not 0", "type");
    gives("if 1 then 2 else 3", "type");
}

TEST(arms_are_matched_as_operands_are) {
    gives("if true then 1 else 2", "IntLiteral 1");
    gives("if false then 1 else 2", "IntLiteral 2");
    gives("if true then 1 else 2.5", "RealLiteral 1.0");
    gives("if true then 1 else 2 as i64", "i64 1");
    gives("if false then 1 as i64 else 2 as u8", "i64 2");
    gives("if false then \"a\" else \"b\"", "String \"b\"");
    gives("if true then {.a = 1} else {.a = 2 as i8}", "{.a: i8} {.a = 1}");
    gives("if true then 1 as i8 else 300", "out-of-range");
    gives("if true then 1 as i8 else 1 as u8", "type");
    gives("if true then 1 else false", "type");
    gives("if true then Sqrt else Abs", "type");
}

TEST(a_branch_not_taken_has_no_programming_errors) {
    gives("false and 1 / 0 == 1", "bool false");
    gives("true or (127 as i8) + 1 == 0", "bool true");
    gives("false and (1 as u8) << 8 == 0", "bool false");
    gives("false and Trap.Add(255 as u8, 1) == 0", "bool false");
    gives("var n: u8; false and Trap.Add(n, 1) == 0", "bool false");
    gives("false and Checked.Div(1 as u8, 0).overflow == 0", "bool false");
    gives("let n: i32 = 0; if n != 0 then 100 / n else 0", "i32 0");
    gives("if true then 1 else (1 as i8) + 1 / 0", "i8 1");
    gives("let n: i32 = -1; if n >= 0 then Pow(2 as i32, n) else 0", "i32 0");
    gives("let n: f32 = 0; if n != 0 then Trap.Convert(1 / n, RealLiteral) else 0",
          "RealLiteral 0.0");
    gives("if true then 1 else Ctz(0)", "IntLiteral 1");
}

TEST(a_branch_not_taken_has_no_limits) {
    gives("if true then 1 else 1 << (1 << 1000)", "IntLiteral 1");
    gives("if true then 1 else Pow(10, 1_000_000_000_000)", "IntLiteral 1");
    gives("if true then 1 else 1.0e999999999999", "RealLiteral 1.0");
}

TEST(a_branch_not_taken_may_have_an_unknown_type) {
    gives("if true then 1 else 2 as Int(1 / 0)", "IntLiteral 1");
    gives("if true then 1 else Wrap.Convert(2, Int(1 / 0))", "IntLiteral 1");
    gives("if true then 1 else Checked.Convert(2, Int(1 / 0)).value", "IntLiteral 1");
    gives("if true then 1 else (2).(AddableWith(Int(1 / 0)).Add)(3)", "IntLiteral 1");
    gives("if true then i8 else {.a: Int(1 / 0)}", "type i8");
    gives("if true then i8 else IntLiteral(1 / 0)", "type i8");
}

TEST(a_branch_not_taken_is_still_checked) {
    gives("if true then 1 else missing", "name");
    gives("if true then 1 else {.a = 1}.b", "name");
    gives("false and 1 + true == 2", "type");
    gives("false and 1 / 0 + true == 2", "type");
    gives("false and Sqrt(1, 2) == 1", "type");
    gives("false and 1 as i7 == 1", "bad-type");
    gives("false and 300 as i8 == 1", "out-of-range");
    gives("false and 1 + 2 % 3 == 1", "precedence");
}

TEST(the_excuse_ends_with_the_branch) {
    gives("true and 1 / 0 == 1", "division-by-zero");
    gives("(false and true) or 1 / 0 == 1", "division-by-zero");
    gives("if false then 1 else 1 / 0", "division-by-zero");
    gives("(if true then 1 else 2) / 0", "division-by-zero");
    gives("false and true and 1 / 0 == 1", "bool false");
    gives("if false then (if true then 1 / 0 else 2) else 3", "IntLiteral 3");
}

TEST(an_uninit_condition_takes_no_branch) {
    gives("var c: bool; if c then 1 / 0 else (1 as i8) / 0", "i8 uninit");
    gives("var c: bool; c and 1 / 0 == 1", "bool uninit");
    gives("var c: bool; if c then {.a = 1} else {.a = 2}", "{.a: IntLiteral} {.a = uninit}");
    gives("var c: bool; if c then 1 else missing", "name");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(truth_tables),
        cmocka_unit_test(conditions_are_bools),
        cmocka_unit_test(arms_are_matched_as_operands_are),
        cmocka_unit_test(a_branch_not_taken_has_no_programming_errors),
        cmocka_unit_test(a_branch_not_taken_has_no_limits),
        cmocka_unit_test(a_branch_not_taken_may_have_an_unknown_type),
        cmocka_unit_test(a_branch_not_taken_is_still_checked),
        cmocka_unit_test(the_excuse_ends_with_the_branch),
        cmocka_unit_test(an_uninit_condition_takes_no_branch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
