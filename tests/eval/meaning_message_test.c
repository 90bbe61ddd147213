// The whole of each diagnostic about names, types and values.

#include "support/language.h"

TEST(names) {
    reports("1 + «x»", "name: `x` is not declared", "");
    reports("«sqrt»(2)", "name: `sqrt` is not declared", "did you mean `Sqrt`?");
    reports("«Convert»(2, i8)", "name: `Convert` is not declared", "did you mean `Wrap.Convert`?");
    reports("let x: i8 = 1;\nlet «x»: i8 = 2;", "name: `x` is already declared", "");
    reports("let «u8»: auto = 1;", "name: `u8` is spelled as a type, and cannot be declared", "");
    reports("let «M.K»: auto = 1;", "name: the namespace `M` is not declared",
            "put `namespace M;` before this statement");
    reports("let M: auto = 1; namespace «M.N»;", "name: `M` is not a namespace", "");
}

TEST(members) {
    reports("namespace N; N. // a.b\n«K»", "name: `N` has no member `K`", "");
    reports("(Wrap).«Nothing»", "name: `Wrap` has no member `Nothing`", "");
    reports("Trap.«add»(1, 2)", "name: `Trap` has no member `add`", "did you mean `Add`?");
    reports("Wrap.«Sqrt»(2)", "name: `Wrap` has no member `Sqrt`", "call `Sqrt` without a policy");
    reports("Saturate.«Mod»(1, 2)", "name: `Saturate` has no member `Mod`",
            "`Mod` does not saturate, so use another policy");
    reports("Addable.«Op»", "name: `Addable` has no member `Op`", "its method is `Add`");
    reports("AddableWith.«Add»", "name: `AddableWith` has no member `Add`",
            "give it the right operand's type first, as in `AddableWith(i32)`");
    reports("{.a = 1}.«b»", "name: {.a: IntLiteral} has no field `b`", "");
    reports("true.«b»", "type: bool is not a struct, and has no field `b`", "");
    reports("{.a = 1, .«a» = 2}", "name: the struct already has a field `a`", "");
}

TEST(types) {
    reports("1 as «u7»", "bad-type: there is no type `u7`",
            "this spelling needs a multiple of 8 bits, so write `UInt(7)`");
    reports("«f24»", "bad-type: there is no type `f24`",
            "a float has 16, 32, 64 or 80 bits, or a multiple of 32 from 128 to 512; the small "
            "formats have names such as `bf16` and `f8e4m3fn`");
    reports("«i8388616»", "bad-type: there is no type `i8388616`",
            "an integer has 1 to 8388608 bits");
    reports("«i08»", "bad-type: there is no type `i08`", "a width has no leading zero");
    reports("Int(«-1»)", "bad-type: an integer has 1 to 8388608 bits, not -1", "");
    reports("Int(«true»)", "type: a width is an integer, not bool", "");
    reports("1 as «2»", "type: expected a type, but this is the IntLiteral 2", "");
    reports("Wrap.Convert(1, «2»)", "type: expected a type, but this is the IntLiteral 2", "");
    reports("var T: type; 1 as «T»", "undefined: the type `T` is uninit", "");
    reports("«var x: auto»;", "type: `auto` needs a value to take its type from", "");
}

TEST(what_is_not_a_value_or_a_variable) {
    reports("1 + «Wrap»", "type: `Wrap` is a namespace, not a value", "");
    reports("«Wrap.Add»", "type: `Wrap.Add` is a function, not a value", "");
    reports("«AddableWith(i8)»", "type: `AddableWith(i8)` is an interface, not a value", "");
    reports("let x: i8 = 1; «x» = 2;", "type: `x` is not a variable, and cannot be assigned to",
            "declare it with `var`");
    reports("«Abs» = 2;", "type: `Abs` is not a variable, and cannot be assigned to", "");
}

TEST(calls) {
    reports("«Sqrt(1, 2)»", "type: `Sqrt` takes 1 argument, not 2", "");
    reports("«Wrap.Add(1)»", "type: `Wrap.Add` takes 2 arguments, not 1", "");
    reports("«2»(3)", "type: `2` cannot be called", "");
    reports("«i32(3)»", "type: `i32` cannot be called", "to convert, write `(3 as i32)`");
    reports("«Addable.Add»(1, 2)", "type: `Addable.Add` cannot be called",
            "a method needs its left operand, as in `a.(Addable.Add)(b)`");
    reports("(1).(«Abs»)()", "type: `Abs` is not a method of an interface",
            "a call looks like `a.(AddableWith(i32).Add)(b)`");
}

TEST(conditions_and_strings) {
    reports("if «1» then 2 else 3", "type: `if` takes a bool, not IntLiteral",
            "write `(1 != 0)` to compare it with zero");
    reports("true or «\"a\"»", "type: `or` takes a bool, not String", "");
    reports("«if true then 1 as i8 else 1 as u8»",
            "type: the arms of `if` differ, and neither i8 nor u8 converts implicitly to the other",
            "convert one of them with `as i16`, a type that holds both");
    reports("«\"a\" * \"b\"»", "type: a String has `+`, `==` and `!=`, but not `*`", "");
    reports("«\"a\" + 1»", "type: `+` takes two Strings or none, not String and IntLiteral", "");
}

TEST(literals_that_do_not_fit) {
    reports("var c: i8 = «300»;", "out-of-range: 300 does not fit in i8, which holds -128 to 127",
            "");
    reports("«-1» + (1 as u128)",
            "out-of-range: -1 does not fit in u128, which holds 0 to 2^128 - 1", "");
    reports(
        "(«1 << 2000») as i128",
        "out-of-range: a number of 2001 bits does not fit in i128, which holds -2^127 to 2^127 - 1",
        "write `Wrap.Convert(1 << 2000, i128)` to wrap it to 0");
    reports(
        "«3.4028235e38» as f32",
        "out-of-range: 3.4028235e38 does not fit in f32, which holds -3.4028234e38 to 3.4028234e38",
        "write `Wrap.Convert(3.4028235e38, f32)` to round it to 3.4028234e38");
    reports("«65505» as f16",
            "out-of-range: 65505 does not fit in f16, which holds -65504.0 to 65504.0",
            "write `Wrap.Convert(65505, f16)` to round it to 65504.0");
    reports("(7 as u32) & «^4»",
            "out-of-range: -5 does not fit in u32, which holds 0 to 4294967295",
            "give the literal its type first: `^(4 as u32)`");
    reports("(7 as u8) & «^400»", "out-of-range: -401 does not fit in u8, which holds 0 to 255",
            "");
    reports("Wrap.Convert(«(1 as f32) / 0», IntLiteral)",
            "out-of-range: inf does not fit in IntLiteral, which holds only finite numbers", "");
}

TEST(conversions) {
    reports("«(1 as i64) as i32»",
            "type: i64 does not convert to i32, which cannot hold all of its values",
            "write `Trap.Convert(1 as i64, i32)` to refuse what does not fit, or `Wrap.Convert(1 "
            "as i64, i32)` to wrap it");
    reports("let n: i32 = «1.5»;",
            "type: RealLiteral does not convert to i32, which holds only whole numbers",
            "write `Trap.Convert(1.5, i32)` to drop the fraction, or `Wrap.Convert(1.5, i32)` to "
            "also wrap what does not fit");
    reports("IntLiteral(«1 as i8»)",
            "type: i8 does not convert to IntLiteral, since a typed value never becomes a literal "
            "by itself",
            "write `Trap.Convert(1 as i8, IntLiteral)`");
    reports("let f: f32 = «1 as i32»;",
            "type: i32 converts to f32 only with `as`, since it may be rounded",
            "write `(1 as i32) as f32`");
    reports("«1 as bool»", "type: IntLiteral does not convert to bool",
            "write `(1 != 0)` to compare it with zero");
    reports("«\"1\" as i8»", "type: String does not convert to i8", "");
    reports("«Wrap.Convert(\"a\", String)»", "type: a policy converts only numbers, not String",
            "");
    reports("«Wrap.Convert(1, IntLiteral(3))»",
            "type: a policy does not convert to IntLiteral(3), which has only one value", "");
    reports("«BitCast(1 as f32, u64)»",
            "type: BitCast needs two sized numeric types of one width, not f32 and u64", "");
    reports("let z: IntLiteral(0) = «1»;",
            "type: the IntLiteral 1 is not the one value of IntLiteral(0)", "");
}

TEST(conversions_of_structs) {
    reports("let a: {.n: i8} = «1»;", "type: IntLiteral does not convert to {.n: i8}", "");
    reports("let a: {.n: i8} = {.«m» = 1};",
            "type: {.n: i8} has no field `m`, and its field `n` is missing", "");
    reports("let a: {.n: i8} = {.n = 1, .«m» = 2};", "type: {.n: i8} has no field `m`", "");
    reports("let a: {.n: i8, .m: i8} = «{.n = 1}»;",
            "type: the field `m` of {.n: i8, .m: i8} is missing", "");
    reports(
        "let a: {.n: i8} = {.n = «1 as i64»};",
        "type: i64 does not convert to i8, which cannot hold all of its values, in the field `n`",
        "write `Trap.Convert(1 as i64, i8)` to refuse what does not fit, or `Wrap.Convert(1 as "
        "i64, i8)` to wrap it");
    reports("let a: {.k: i8, .n: {.m: i8}} = {.n = ({.m = «300»}), .k = {.x = 1}.x};",
            "out-of-range: 300 does not fit in i8, which holds -128 to 127, in the field `m`, in "
            "the field `n`",
            "");
    reports("{.a = 1, .b = «true»} as {.a: i8, .b: String}",
            "type: bool does not convert to String, in the field `b`", "");
}

TEST(a_struct_that_is_not_written_out_is_blamed_whole) {
    reports(
        "let s: auto = {.n = 1 as i64}; let a: {.n: i8} = «s»;",
        "type: i64 does not convert to i8, which cannot hold all of its values, in the field `n`",
        "");
    reports("let a: {.n: i8} = «{.s = {.m = 1}}.s»;",
            "type: {.n: i8} has no field `m`, and its field `n` is missing", "");
}

TEST(a_float_is_shown_exactly_where_its_shortest_text_would_mislead) {
    reports("«Trap.Convert(2147483648 as f32, i32)»",
            "overflow: 2147483648.0 does not fit in i32, which holds -2147483648 to 2147483647",
            "");
    reports("«Trap.Convert((1 << 127) as f32, i128)»",
            "overflow: 1.70141183460469231731687303715884105728e38 does not fit in i128, which "
            "holds -2^127 to 2^127 - 1",
            "");
    reports("«Trap.Convert(1.0e30 as f32, i8)»",
            "overflow: 1.0e30 does not fit in i8, which holds -128 to 127", "");
    reports("«Trap.Mul(448 as f8e4m3fn, 2)»",
            "overflow: 448.0 * 2 has no finite result in f8e4m3fn", "");
}

TEST(operands_that_do_not_match) {
    reports("«(1 as i32) + (1 as u32)»",
            "type: neither i32 nor u32 converts implicitly to the other",
            "convert one of them with `as i64`, a type that holds both");
    reports("«(1 as i32) * 0.5»",
            "type: neither i32 nor RealLiteral converts implicitly to the other",
            "convert one of them with `as f64`, a type that holds both");
    reports("«true == 1»", "type: neither bool nor IntLiteral converts implicitly to the other",
            "");
    reports("«-(1 as u8)»", "type: u8 is unsigned, and has no unary `-`",
            "use `Wrap.Neg(x)` for the wrapped result, or convert to a signed type first");
}

TEST(operands_of_the_wrong_kind) {
    reports("«1 + true»", "type: `+` takes numbers, not bool", "");
    reports("«Wrap.Add(1, true)»", "type: Wrap.Add takes numbers, not bool", "");
    reports("«i8 == 8»", "type: `==` takes numbers and bools, not type", "");
    reports("«5 % 2.0»", "type: `%` takes integers, not RealLiteral",
            "use `Fmod(a, b)` or `Remainder(a, b)`");
    reports("«1.5 << 1»", "type: `<<` takes integers, not RealLiteral", "");
    reports("«Pow(true, 2)»", "type: Pow takes numbers, not bool", "");
    reports("«Fma(1 as f32, 1 as i8, 1 as i64)»",
            "type: neither f32 nor i64 converts implicitly to the other",
            "convert one of them with `as f128`, a type that holds both");
    reports("«ReverseBytes(1 as Int(7))»",
            "type: ReverseBytes needs whole bytes, which Int(7) is not", "");
    reports("«1 << 0.5»", "type: the count of `<<` must be an integer, not RealLiteral", "");
    reports("«Pow(2, 0.5)»", "type: the exponent of Pow must be an integer, not RealLiteral",
            "the literal needs a type, as in `(2 as f64)`");
}

TEST(a_literal_that_needs_a_type_is_offered_one_that_holds_it) {
    reports("let n: i32 = 3; «1 << n»",
            "type: a literal can be shifted only by a literal, not by i32",
            "the literal needs a type, as in `(1 as i32)`");
    reports("«(1<<40) >> (1 as u8)»", "type: a literal can be shifted only by a literal, not by u8",
            "the literal needs a type, as in `((1<<40) as i64)`");
    reports("«Clz(-1)»", "type: Clz takes sized integers, not IntLiteral",
            "the literal needs a type, as in `(-1 as i32)`");
    reports("«Clz(1 << 300)»", "type: Clz takes sized integers, not IntLiteral", "");
    reports("«Sqrt(1.0 / 3)»", "type: Sqrt takes floats, not RealLiteral",
            "the literal needs a type, as in `((1.0 / 3) as f64)`");
}

TEST(programming_errors) {
    reports("1 + («(127 as i8) + 1»)", "overflow: 127 + 1 overflows i8, which holds -128 to 127",
            "use a wider type, or `Wrap.Add` or `Saturate.Add`");
    reports("«-(-128 as i8)»", "overflow: -(-128) overflows i8, which holds -128 to 127",
            "use a wider type, or `Wrap.Neg` or `Saturate.Neg`");
    reports("«Pow(2 as u8, 9)»", "overflow: Pow(2, 9) overflows u8, which holds 0 to 255",
            "use a wider type, or `Wrap.Pow` or `Saturate.Pow`");
    reports("«(-128 as i8) % -1»", "overflow: -128 % -1 overflows i8, because its quotient does",
            "");
    reports("«Trap.Div(3.0e38 as f32, 1.0 / 3)»",
            "overflow: 3.0e38 / (1.0 / 3) has no finite result in f32", "");
    reports("«Trap.Convert(300, i8)»", "overflow: 300 does not fit in i8, which holds -128 to 127",
            "");
    reports("7 / («1 - 1»)", "division-by-zero: 7 / 0 divides by zero", "");
    reports("«Pow(0.0, -1)»", "division-by-zero: Pow(0.0, -1) divides by zero", "");
    reports("(1 as u8) << «8»",
            "shift-range: the shift count in 1 << 8 is too large for u8, which takes 0 to 7", "");
    reports("(1 as u8) >> «-1»", "shift-range: the shift count in 1 >> -1 is negative", "");
}

TEST(operations_that_have_no_answer) {
    reports("Pow(2, «-1»)",
            "out-of-range: the exponent -1 is negative, which only a real literal's may be",
            "make the base one, as in `(2 as RealLiteral)`");
    reports("PopCount(«-1»)", "out-of-range: PopCount(-1) is endless, since a literal has no width",
            "");
    reports("var n: u8; «Trap.Add(n, 1)»",
            "undefined: uninit + 1 has an uninit operand, which the trap policy refuses", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names),
        cmocka_unit_test(members),
        cmocka_unit_test(types),
        cmocka_unit_test(what_is_not_a_value_or_a_variable),
        cmocka_unit_test(calls),
        cmocka_unit_test(conditions_and_strings),
        cmocka_unit_test(literals_that_do_not_fit),
        cmocka_unit_test(conversions),
        cmocka_unit_test(conversions_of_structs),
        cmocka_unit_test(a_struct_that_is_not_written_out_is_blamed_whole),
        cmocka_unit_test(a_float_is_shown_exactly_where_its_shortest_text_would_mislead),
        cmocka_unit_test(operands_that_do_not_match),
        cmocka_unit_test(operands_of_the_wrong_kind),
        cmocka_unit_test(a_literal_that_needs_a_type_is_offered_one_that_holds_it),
        cmocka_unit_test(programming_errors),
        cmocka_unit_test(operations_that_have_no_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
