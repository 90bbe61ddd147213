// Scalar expressions: literals, operators, conversions, names and the build modes.

#include "support/language.h"

TEST(literals_are_exact) {
    gives("1+2*3 // a comment", "IntLiteral 7");
    gives("0xFF + 0o17 + 0b11 + 1_000", "IntLiteral 1273");
    gives("0xE+1", "IntLiteral 15");
    gives("4294967295 + 4294967296", "IntLiteral 8589934591");
    gives("9223372036854775807 + 1", "IntLiteral 9223372036854775808");
    gives("(-9223372036854775807 - 1) / -1", "IntLiteral 9223372036854775808");
    gives("(1 << 100_000) >> 99_999", "IntLiteral 2");
    gives("-7 / 2", "IntLiteral -3");
    gives("-7 % 2", "IntLiteral -1");
    gives("-7 >> 1", "IntLiteral -4");
    gives("-1 ^ 1", "IntLiteral -2");
    gives("1--1", "IntLiteral 2");
    gives("1.0 / 2", "RealLiteral 0.5");
    gives("1.0 / 3", "RealLiteral 1.0 / 3");
    gives("1.0 / 3.0 * 3", "RealLiteral 1.0");
    gives("1_0.2_5e0_1", "RealLiteral 102.5");
    gives("1.0e+1-1", "RealLiteral 9.0");
    gives("0x1.8p-1", "RealLiteral 0.75");
    gives("0.0e999999999999", "RealLiteral 0.0");
    gives("1.0 / 0.0", "division-by-zero");
    gives("5.0 % 2.0", "type");
    gives("^1.0", "type");
}

SCOPE_TEST(each_operator) {
    gives_in(scope, "let a: i32 = 5; let b: i32 = 3; -a", "i32 -5");
    gives_in(scope, "^a", "i32 -6");
    gives_in(scope, "a + b", "i32 8");
    gives_in(scope, "a - b", "i32 2");
    gives_in(scope, "a * b", "i32 15");
    gives_in(scope, "a / b", "i32 1");
    gives_in(scope, "a % b", "i32 2");
    gives_in(scope, "a & b", "i32 1");
    gives_in(scope, "a | b", "i32 7");
    gives_in(scope, "a ^ b", "i32 6");
    gives_in(scope, "a << b", "i32 40");
    gives_in(scope, "a >> 1", "i32 2");
    gives_in(scope, "a == a and a != b and not (a == b) and not (a != a)", "bool true");
    gives_in(scope, "b < a and a <= a and not (a < a) and not (a <= b)", "bool true");
    gives_in(scope, "a > b and a >= a and not (a > a) and not (b >= a)", "bool true");
}

TEST(operands_of_different_types) {
    gives("(1 as u8) + (1 as u32)", "u32 2");
    gives("(200 as u8) + (-1 as i16)", "i16 199");
    gives("(1 as i24) + (0.5 as f32)", "f32 1.5");
    gives("(1 as u64) + (0.5 as f80)", "f80 1.5");
    gives("(1.0 as f32) + (0.5 as f64)", "f64 1.5");
    gives("(1 as i8) << (7 as u64)", "i8 -128");
    gives("(1 as u32) + (1 as i8)", "type");
    gives("(1 as i32) + (0.5 as f32)", "type");
    gives("(1 as i8) + 128", "out-of-range");
    gives("true + 1", "type");
}

TEST(comparisons) {
    gives("(-1 as i32) < (4_000_000_000 as u32)", "bool true");
    gives("1 << 200 > 1.0e60", "bool true");
    gives("0.1 + 0.2 == 0.3", "bool true");
    gives("(0.1 as f64) + 0.2 == 0.3", "bool false");
    gives("let n: f32 = (0 as f32) / 0; n == n or n <= n or n > n", "bool false");
    gives("-(0.0 as f32) == 0.0", "bool true");
    gives("true != false", "bool true");
    gives("true < false", "type");
    gives("(1 as i64) == (1.0 as f32)", "type");
    gives("(1 as i8) < 300", "out-of-range");
}

TEST(floats) {
    gives("(3.0e38 as f32) * 2", "f32 inf");
    gives("(-1.0 as f64) / 0.0", "f64 -inf");
    gives("(0.0 as f64) / 0.0", "f64 nan");
    gives("-0.0 as f64", "f64 0.0");
    gives("-(0.0 as f64)", "f64 -0.0");
    gives("-1.0e-400 as f64", "f64 -0.0");
    gives("(1.0 as f32) % (2.0 as f32)", "type");
}

TEST(declarations_convert_implicitly) {
    gives("var x: i32 = -2147483648;", "i32 -2147483648");
    gives("var z: f64 = 1.0 / 3.0;", "f64 0.3333333333333333");
    gives("var f: f32 = 16777217;", "f32 16777216.0");
    gives("var f: f32 = 3.4028234e38;", "f32 3.4028234e38");
    gives("var f: f16 = 65505;", "out-of-range");
    gives("var u: u32 = -1;", "out-of-range");
    gives("var i: i32 = 1.0;", "type");
    gives("var a: i32 = 1; var b: i64 = a;", "i64 1");
    gives("var a: i64 = 1; var b: i32 = a;", "type");
    gives("var a: i32 = 1; var b: f32 = a;", "type");
    gives("var n: i32 = true;", "type");
    gives("let v: auto = 1_000_000_000; var x: i32 = v * 2;", "i32 2000000000");
    gives("let v: auto = 2_000_000_000; var x: i32 = v * 2;", "out-of-range");
}

TEST(as_adds_rounding_and_bool) {
    gives("(16777217 as i32) as f32", "f32 16777216.0");
    gives("(1.0e39 as f64) as f32", "f32 inf");
    gives("true as u8", "u8 1");
    gives("true as Int(1)", "Int(1) -1");
    gives("1.0e39 as f32", "out-of-range");
    gives("(1 as i32) as u32", "type");
    gives("(1.0 as f64) as i64", "type");
    gives("1 as bool", "type");
}

TEST(types_are_values) {
    gives("i32", "type i32");
    gives("type", "type type");
    gives("Int(4 * 8)", "type i32");
    gives("Pointer(64)", "type Pointer(64)");
    reports("Pointer(«65»)", "bad-type: a pointer has 1 to 64 bits, not 65", "");
    gives("UInt(7 as u8)", "type UInt(7)");
    gives("1 as u8388608", "u8388608 1");
    gives("let T: auto = u16; 7 as T", "u16 7");
    gives("let T: type = f32; let x: T = 1;", "f32 1.0");
    gives("let x: if 1 < 2 then i8 else f32 = 1;", "i8 1");
    gives("1 as i7", "bad-type");
    gives("1 as f24", "bad-type");
    gives("Int(0)", "bad-type");
    gives("Int(8388609)", "bad-type");
    gives("Int((1 << 32) + 8)", "bad-type");
    gives("Int(1 << 64)", "bad-type");
    gives("1 as 2", "type");
    gives("i32 < i32", "type");
}

SCOPE_TEST(uninit_spreads) {
    gives_in(scope, "var n: i32;", "i32 uninit");
    gives_in(scope, "n + 1", "i32 uninit");
    gives_in(scope, "-n", "i32 uninit");
    gives_in(scope, "n / 0", "i32 uninit");
    gives_in(scope, "n < 1", "bool uninit");
    gives_in(scope, "n as f32", "f32 uninit");
    gives_in(scope, "let wide: i64 = n;", "i64 uninit");
    gives_in(scope, "let same: auto = n;", "i32 uninit");
    gives_in(scope, "let narrow: i8 = n;", "type");
    gives_in(scope, "n + (1 << 40)", "out-of-range");
    gives_in(scope, "Int(n)", "type uninit");
    gives_in(scope, "1 as Int(n)", "undefined");
    gives_in(scope, "Wrap.Convert(1, Int(n))", "undefined");
    gives_in(scope, "BitCast(n, Int(n))", "undefined");
    gives_in(scope, "var k: IntLiteral; k + 1", "IntLiteral uninit");
}

static void by_mode(const char *program, const char *development, const char *performance,
                    const char *hardened) {
    cnum_scope *scope = cnum_scope_new();
    gives_in(scope, program, development);
    assert_ok(cnum_scope_set_mode(scope, CNUM_MODE_PERFORMANCE));
    gives_in(scope, program, performance);
    assert_ok(cnum_scope_set_mode(scope, CNUM_MODE_HARDENED));
    gives_in(scope, program, hardened);
    assert_ok(cnum_scope_set_mode(scope, CNUM_MODE_DEVELOPMENT));
    gives_in(scope, program, development);
    cnum_scope_free(scope);
}

TEST(build_modes) {
    by_mode("(127 as i8) + 1", "overflow", "i8 uninit", "i8 -128");
    by_mode("-(-128 as i8)", "overflow", "i8 uninit", "i8 -128");
    by_mode("(-128 as i8) % -1", "overflow", "i8 uninit", "i8 0");
    by_mode("(1 as u8) << 8", "shift-range", "u8 uninit", "u8 0");
    by_mode("(-5 as i8) >> 9", "shift-range", "i8 uninit", "i8 -1");
    by_mode("(1 as u8) / 0", "division-by-zero", "u8 uninit", "division-by-zero");
    by_mode("(127 as i8).(Addable.Add)(1)", "overflow", "i8 uninit", "i8 -128");
}

TEST(what_no_mode_changes) {
    by_mode("(255 as u8) + 1", "u8 0", "u8 0", "u8 0");
    by_mode("1 / 0", "division-by-zero", "division-by-zero", "division-by-zero");
    by_mode("1 << -1", "shift-range", "shift-range", "shift-range");
    by_mode("300 as i8", "out-of-range", "out-of-range", "out-of-range");
    by_mode("Trap.Add(127 as i8, 1)", "overflow", "overflow", "overflow");
}

SCOPE_TEST(a_made_up_mode_is_refused) {
    assert_status(cnum_scope_set_mode(scope, 3), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_scope_set_mode(scope, -1), CNUM_ERR_INVALID_ARGUMENT);
    gives_in(scope, "(127 as i8) + 1", "overflow");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(literals_are_exact),
        cmocka_unit_test(each_operator),
        cmocka_unit_test(operands_of_different_types),
        cmocka_unit_test(comparisons),
        cmocka_unit_test(floats),
        cmocka_unit_test(declarations_convert_implicitly),
        cmocka_unit_test(as_adds_rounding_and_bool),
        cmocka_unit_test(types_are_values),
        cmocka_unit_test(uninit_spreads),
        cmocka_unit_test(build_modes),
        cmocka_unit_test(what_no_mode_changes),
        cmocka_unit_test(a_made_up_mode_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
