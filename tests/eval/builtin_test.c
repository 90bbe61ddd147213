// The built-in names: interfaces, policies, and the other operations as functions.

#include "support/language.h"

#include <stdio.h>

SCOPE_TEST(every_interface) {
    static const struct {
        const char *interface, *method, *result;
    } binaries[] = {
        {"Addable", "Add", "i16 17"},
        {"Subtractable", "Subtract", "i16 11"},
        {"Multipliable", "Multiply", "i16 42"},
        {"Dividable", "Divide", "i16 4"},
        {"Modable", "Mod", "i16 2"},
        {"BitAnd", "Op", "i16 2"},
        {"BitOr", "Op", "i16 15"},
        {"BitXor", "Op", "i16 13"},
        {"LeftShift", "Op", "i16 112"},
        {"RightShift", "Op", "i16 1"},
    };
    gives_in(scope, "let a: i16 = 14; a.(Negatable.Negate)()", "i16 -14");
    gives_in(scope, "a.(BitComplement.Op)()", "i16 -15");
    for (size_t i = 0; i < 2 * COUNT(binaries); i++) {
        char program[64];
        (void)snprintf(program, sizeof program, "a.(%s%s.%s)(3)", binaries[i / 2].interface,
                       i % 2 == 0 ? "" : "With(u8)", binaries[i / 2].method);
        gives_in(scope, program, binaries[i / 2].result);
    }
}

TEST(a_method_converts_its_argument_and_is_then_the_operator) {
    gives("(1 as i8).(AddableWith(i32).Add)(300)", "i32 301");
    gives("(1).(Addable.Add)(2).(Multipliable.Multiply)(3)", "IntLiteral 9");
    gives("\"a\".(Addable.Add)(\"b\")", "String \"ab\"");
    gives("(1 as i32).(AddableWith(i8).Add)(300)", "out-of-range");
    gives("(1 as i8).(Addable.Add)(1 as i32)", "type");
    gives("(1 as i32).(AddableWith(u32).Add)(1)", "type");
    gives("(5 as u32).(Negatable.Negate)()", "type");
    gives("(5 as i32).(DividableWith(i32).Divide)(0)", "division-by-zero");
    gives("(1).(Negatable.Negate)(2)", "type");
    gives("(1).(NegatableWith(i32).Negate)()", "name");
    gives("(1).(AddableWith(2).Add)(2)", "type");
}

// A call under each policy. Checked gives the wrapped value, and Unchecked follows Trap.
static void by_policy(const char *call, const char *wrapped, const char *trapped,
                      const char *saturated) {
    const char *const rows[][3] = {
        {"Wrap", "", wrapped},
        {"Checked", ".value", wrapped},
        {"Checked", ".overflow", strcmp(wrapped, trapped) == 0 ? "UInt(1) 0" : "UInt(1) 1"},
        {"Trap", "", trapped},
        {"Unchecked", "", trapped},
        {"Saturate", "", saturated},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        char program[96];
        (void)snprintf(program, sizeof program, "%s.%s%s", rows[i][0], call, rows[i][1]);
        gives(program, rows[i][2]);
    }
}

TEST(every_policy_function) {
    by_policy("Add(1 as u8, 2)", "u8 3", "u8 3", "u8 3");
    by_policy("Add(255 as u8, 1)", "u8 0", "overflow", "u8 255");
    by_policy("Sub(2 as u8, 3)", "u8 255", "overflow", "u8 0");
    by_policy("Mul(-100 as i8, 2)", "i8 56", "overflow", "i8 -128");
    by_policy("Div(-128 as i8, -1)", "i8 -128", "overflow", "i8 127");
    by_policy("Mod(-128 as i8, -1)", "i8 0", "overflow", "name");
    by_policy("Neg(1 as u8)", "u8 255", "overflow", "u8 0");
    by_policy("Shl(1 as u8, 9)", "u8 2", "shift-range", "name");
    by_policy("Shr(4 as u8, 9)", "u8 2", "shift-range", "name");
    by_policy("And(6 as u8, 3)", "u8 2", "u8 2", "name");
    by_policy("Or(6 as u8, 3)", "u8 7", "u8 7", "name");
    by_policy("Xor(6 as u8, 3)", "u8 5", "u8 5", "name");
    by_policy("Complement(6 as u8)", "u8 249", "u8 249", "name");
    by_policy("Abs(-128 as i8)", "i8 -128", "overflow", "i8 127");
    by_policy("Pow(3 as u8, 6)", "u8 217", "overflow", "u8 255");
    by_policy("MulPow2(3 as u8, 7)", "u8 128", "overflow", "u8 255");
    by_policy("DivFloor(-7 as i8, 2)", "i8 -4", "i8 -4", "i8 -4");
    by_policy("ModFloor(7 as i8, -2)", "i8 -1", "i8 -1", "name");
    by_policy("DivEuclid(-7 as i8, -2)", "i8 4", "i8 4", "i8 4");
    by_policy("ModEuclid(-7 as i8, -2)", "i8 1", "i8 1", "name");
    by_policy("DivCeil(-128 as i8, -1)", "i8 -128", "overflow", "i8 127");
    by_policy("Gcd(-128 as i8, 0)", "i8 -128", "overflow", "i8 127");
    by_policy("Convert(300, i8)", "i8 44", "overflow", "i8 127");
    by_policy("Convert(-1 as i32, u16)", "u16 65535", "overflow", "u16 0");
    by_policy("Convert(-2.9 as f64, i32)", "i32 -2", "i32 -2", "i32 -2");
    by_policy("Mul(3.0e38 as f32, 2)", "f32 inf", "overflow", "f32 3.4028234e38");
}

SCOPE_TEST(policies_on_a_zero_divisor_and_on_uninit) {
    gives("Wrap.Div(1 as u8, 0)", "division-by-zero");
    gives("Checked.Div(1 as u8, 0)", "division-by-zero");
    gives("Trap.Div(1 as u8, 0)", "division-by-zero");
    gives("Unchecked.Div(1 as u8, 0)", "division-by-zero");
    gives_in(scope, "var n: u8; Wrap.Add(n, 1)", "u8 uninit");
    gives_in(scope, "Checked.Add(n, 1)",
             "{.value: u8, .overflow: UInt(1)} {.value = uninit, .overflow = uninit}");
    gives_in(scope, "Trap.Add(n, 1)", "undefined");
    gives_in(scope, "Unchecked.Add(n, 1)", "u8 uninit");
    gives_in(scope, "Saturate.Add(n, 1)", "u8 uninit");
}

TEST(integer_functions) {
    gives("Abs(-3)", "IntLiteral 3");
    gives("Pow(10, 20)", "IntLiteral 100000000000000000000");
    gives("Pow(2.0, -2)", "RealLiteral 0.25");
    gives("MulPow2(3 as u8, 2)", "u8 12");
    gives("DivFloor(7, -2)", "IntLiteral -4");
    gives("ModFloor(7, -2)", "IntLiteral -1");
    gives("DivEuclid(7, -2)", "IntLiteral -3");
    gives("ModEuclid(-7, -2)", "IntLiteral 1");
    gives("MulHigh(200 as u8, 200)", "u8 156");
    gives("Rotl(0x81 as u8, 1)", "u8 3");
    gives("Rotr(0x81 as u8, 9)", "u8 192");
    gives("PopCount(255 as u16)", "u16 8");
    gives("Clz(4 as u16)", "u16 13");
    gives("Ctz(4 as u16)", "u16 2");
    gives("ReverseBits(1 as u16)", "u16 32768");
    gives("ReverseBytes(1 as u16)", "u16 256");
    gives("DivCeil(7, 2)", "IntLiteral 4");
    gives("Gcd(-12, 18)", "IntLiteral 6");
    gives("Isqrt(Pow(10, 40) - 1)", "IntLiteral 99999999999999999999");
    gives("Isqrt(-1)", "out-of-range");
    gives("Ilog2(1023 as u16)", "u16 9");
    gives("Fshl(0x12 as u8, 0x34, 4)", "u8 35");
    gives("Fshr(0x12 as u8, 0x34, 300)", "u8 35");
    gives("Cls(-3 as i8)", "i8 5");
    gives("Pdep(5 as u8, 0xF0)", "u8 80");
    gives("Pext(0x5A as u8, 0xF0)", "u8 5");
    gives("Concat(1 as u8, -1 as i8)", "u16 511");
    gives("BitCast(1.0 as f32, u32)", "u32 1065353216");
}

TEST(overflow_without_a_policy_is_reported) {
    gives("Abs(-128 as i8)", "overflow");
    gives("Pow(2 as i8, 7)", "overflow");
    gives("Pow(2 as u8, 8)", "overflow");
    gives("MulPow2(3 as u8, 7)", "overflow");
    gives("DivFloor(-128 as i8, -1)", "overflow");
}

TEST(float_functions) {
    gives("Sqrt(2.0 as f64)", "f64 1.4142135623730951");
    gives("Fma(2 as f32, 3, 0.5)", "f32 6.5");
    gives("Fmod(7 as f32, 4)", "f32 3.0");
    gives("Remainder(7 as f32, 4)", "f32 -1.0");
    gives("Floor(-2.5)", "RealLiteral -3.0");
    gives("Ceil(2.5 as f32)", "f32 3.0");
    gives("Trunc(-2.7)", "RealLiteral -2.0");
    gives("RoundEven(2.5) + RoundEven(3.5)", "RealLiteral 6.0");
    gives("RoundAway(2.5) - RoundAway(-0.5)", "RealLiteral 4.0");
    gives("CopySign(2 as f32, -1)", "f32 -2.0");
    gives("NextUp(1 as f32)", "f32 1.0000001");
    gives("NextDown(1 as f32)", "f32 0.99999994");
}

SCOPE_TEST(classes_and_order) {
    gives_in(scope, "let inf: f32 = (1 as f32) / 0; let nan: f32 = inf - inf;", "f32 nan");
    gives_in(scope, "IsNan(nan) and not IsNan(inf)", "bool true");
    gives_in(scope, "IsInfinite(inf) and not IsInfinite(nan)", "bool true");
    gives_in(scope, "IsFinite(0 as f32) and not IsFinite(inf)", "bool true");
    gives_in(scope, "IsNormal(1 as f32) and not IsNormal(0 as f32)", "bool true");
    gives_in(scope, "IsSubnormal(1.0e-40 as f32) and not IsSubnormal(0 as f32)", "bool true");
    gives_in(scope, "SignBit(-(0 as f32)) and not SignBit(0 as f32)", "bool true");
    gives_in(scope, "Min(1, 2) * 10 + Max(1, 2,)", "IntLiteral 12");
    gives_in(scope, "Min(nan, 1)", "f32 nan");
    gives_in(scope, "Max(1, nan)", "f32 nan");
    gives_in(scope, "MinNumber(MinNumber(nan, 1), 2)", "f32 1.0");
    gives_in(scope, "MaxNumber(MaxNumber(nan, 1), 2)", "f32 2.0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_interface),
        cmocka_unit_test(a_method_converts_its_argument_and_is_then_the_operator),
        cmocka_unit_test(every_policy_function),
        cmocka_unit_test(policies_on_a_zero_divisor_and_on_uninit),
        cmocka_unit_test(integer_functions),
        cmocka_unit_test(overflow_without_a_policy_is_reported),
        cmocka_unit_test(float_functions),
        cmocka_unit_test(classes_and_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
