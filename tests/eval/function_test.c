// Functions that a program declares: their signatures, deduction, overloads and bodies.

#include "support/language.h"

#include <stdlib.h>

static void declares(cnum_scope *scope, const char *program) {
    gives_in(scope, program, "{} {}");
}

// ---- Signatures

SCOPE_TEST(arguments_and_the_result_convert_implicitly) {
    declares(scope, "fn Sum(x: i32, y: i32,) -> i64 { return x + y; }");
    gives_in(scope, "Sum(4, 2 as u8)", "i64 6");
    gives_in(scope, "Sum(2_147_483_647, 1)", "overflow");
    reports_in(
        scope, "Sum(1, «1 << 31»)",
        "out-of-range: 2147483648 does not fit in i32, which holds -2147483648 to 2147483647", "");
    reports_in(scope, "«Sum(1)»", "type: `Sum` takes 2 arguments, not 1", "");
    gives_in(scope, "Sum(1, 2 as i64)", "type");
    gives_in(scope, "Sum(1, Sum)", "type");
    gives_in(scope, "var u: i8; Sum(u, 1)", "i64 uninit");
    gives_in(scope, "fn Small() -> i8 { return 300; } Small()", "out-of-range");
    gives_in(
        scope,
        "fn Swap(p: {.a: i8, .b: u8}) -> {.b: i16, .a: i16} { return p; }; Swap({.b = 1, .a = 2})",
        "{.b: i16, .a: i16} {.b = 1, .a = 2}");
    gives_in(
        scope,
        "fn Eight() -> Int(2 * {.a = 4}.a) { let n: Int(2 * {.a = 4}.a) = 1; return n; } Eight()",
        "i8 1");
    gives_in(scope, "fn Same(x: auto) -> auto { return x; } Same(1.5)", "RealLiteral 1.5");
}

SCOPE_TEST(a_parameter_may_be_the_type_of_a_later_one) {
    declares(scope, "fn To(template T:! type, x: T) -> T { return x; }");
    gives_in(scope, "To(u8, 200)", "u8 200");
    gives_in(scope, "To(i8, 200)", "out-of-range");
    gives_in(scope, "To(3, 200)", "type");
}

TEST(without_an_arrow_the_result_is_empty) {
    gives("fn F() {} F()", "{} {}");
    gives("fn F() { return; 1 / 0; } F()", "{} {}");
    gives("fn F() { return {}; } fn G() { return F(); } G()", "{} {}");
    reports("fn F() { return «1»; } F()",
            "type: the function has no `->`, so it cannot return IntLiteral",
            "add `-> auto` or a type after its parameters");
    reports("fn F() -> i8 { «return»; } F()",
            "type: the function has `-> i8`, so `return` needs a value", "");
    reports("fn F() -> auto { 1; «}» F()",
            "undefined: the function has `-> auto`, but ends without `return`", "");
}

SCOPE_TEST(a_declaration_only_checks_until_it_gets_a_body) {
    declares(scope,
             "fn Zero(_: IntLiteral(0)); fn Half(_: Int(32), _: bool) -> i32; fn Any() -> auto;");
    gives_in(scope, "Zero(1 - 1)", "{} {}");
    gives_in(scope, "Zero(1)", "type");
    gives_in(scope, "Zero(0 as i32)", "type");
    gives_in(scope, "Half(8, true)", "i32 uninit");
    gives_in(scope, "Any()", "IntLiteral uninit");
    declares(scope, "fn Half(n: i32, _: bool) -> i64 { return 1; }");
    gives_in(scope, "Half(8, true)", "i32 uninit");
    declares(scope,
             "fn Half(n: i32, b: bool) -> i32 { return n / 2; } fn Half(n: i32, b: bool) -> i32;");
    gives_in(scope, "Half(8, true)", "i32 4");

    declares(scope, "fn Of[template T:! type](a: T, b: Int(template N:! BigInt)) -> T if N > 8;"
                    "fn Of[template U:! Type](x: U, y: Int(template Bits:! BigInt)) -> U if Bits > "
                    "8 { return x; }");
    gives_in(scope, "Of(true, 1 as i16)", "bool true");
    declares(scope, "fn One(n: i8) -> i8 if n > 0; fn One(n: i8) -> i8 if n < 9 { return 1; }");
    gives_in(scope, "{.a = One(1), .b = One(0)}", "{.a: i8, .b: i8} {.a = uninit, .b = 1}");
}

// ---- Deduction

SCOPE_TEST(a_literal_keeps_its_type_through_a_template) {
    declares(scope, "fn F[template T:! Type](v: T) { var x: i32 = v * 2; }"
                    "fn TypeOf[template T:! Type](_: T) -> type { return T; }");
    gives_in(scope, "F(1_000_000_000)", "{} {}");
    gives_in(scope, "F(2_000_000_000)", "out-of-range");
    gives_in(scope, "F(2_000_000_000 as i32)", "overflow");
    gives_in(scope, "TypeOf(1 + 2)", "type IntLiteral(3)");
    gives_in(scope, "TypeOf({.a = 0.5, .b = {.c = 1 as u8}})",
             "type {.a: RealLiteral(0.5), .b: {.c: u8}}");
    gives_in(scope, "TypeOf(i8)", "type type");
    gives_in(scope, "var u: IntLiteral; TypeOf(u)", "type IntLiteral");
}

SCOPE_TEST(the_first_place_that_can_decide_does) {
    declares(scope, "fn Second[T:! type](a: T, b: T) -> T { return b; }"
                    "fn Wide[N:! BigInt](a: Int(2 * N), b: Int(N), c: Int(N)) -> auto { return {.a "
                    "= a, .b = b}; }");
    gives_in(scope, "Second(1 as i8, 2)", "i8 2");
    gives_in(scope, "Second(1, 1)", "IntLiteral 1");
    reports_in(scope, "Second(1, «2»)",
               "type: the IntLiteral 2 is not the one value of IntLiteral(1)",
               "an earlier literal has decided `T`, so give that one a type with `as`");
    gives_in(scope, "Wide(1, 2, 3 as i8)", "{.a: i16, .b: i8} {.a = 1, .b = 2}");
    reports_in(scope, "«Wide(1, 2, 3)»", "type: `N` cannot be deduced from these arguments", "");
}

SCOPE_TEST(values_widths_and_fields_are_deduced) {
    declares(scope, "fn Next(L: IntLiteral(template _:! BigInt)) -> auto { return L + 1; }"
                    "fn Real(_: RealLiteral(template R:! RealLiteral)) -> auto { return R * 2; }"
                    "fn Bits(_: UInt(template N:! u8)) -> auto { return N; }"
                    "fn Parts[A:! type, N:! BigInt](_: {.a: A, .in: {.b: Int(N)}}) -> auto { "
                    "return {.t = A, .n = N}; }"
                    "fn Inline(x: template T:! type) -> type { return T; }"
                    "fn Never[T:! type](x: i8) {}");
    gives_in(scope, "Next(1 << 64)", "IntLiteral 18446744073709551617");
    gives_in(scope, "Next(1 as i8)", "type");
    gives_in(scope, "Real(0.25)", "RealLiteral 0.5");
    gives_in(scope, "Bits(1 as UInt(13))", "u8 13");
    gives_in(scope, "Bits(1 as i8)", "type");
    reports_in(scope, "«Bits(1 as u256)»",
               "out-of-range: 256 does not fit in u8, which holds 0 to 255, in deducing `N`", "");
    gives_in(scope, "Parts({.in = {.b = 1 as Int(5)}, .a = true})",
             "{.t: type, .n: IntLiteral} {.t = bool, .n = 5}");
    gives_in(scope, "Parts({.a = true})", "type");
    gives_in(scope, "Parts(1)", "type");
    gives_in(scope, "Inline(\"\")", "type String");
    gives_in(scope, "Never(1)", "type");
}

// ---- Overloads

SCOPE_TEST(the_first_overload_that_takes_the_arguments_wins) {
    declares(scope, "fn W(_: i8) -> u8 { return 8; } fn W(_: i64) -> u8 { return 64; } fn W() -> "
                    "u8 { return 300; }");
    gives_in(scope, "W(3)", "u8 8");
    gives_in(scope, "W(300)", "u8 64");
    reports_in(scope, "«W(1 << 70)»", "type: no overload of `W` takes (1180591620717411303424)",
               "");
    reports_in(scope, "«W(true, 1, 2, 3, 4)»",
               "type: no overload of `W` takes (bool, 1, 2, 3, ...)", "");
    declares(scope, "fn W() -> i16 { return 300; }");
    gives_in(scope, "W()", "out-of-range"); // an error in the body is no refusal
    gives_in(scope, "let W: i8 = 1;", "name");
    gives_in(scope, "let V: i8 = 1; fn V();", "name");
}

SCOPE_TEST(a_guard_refuses) {
    declares(scope, "fn B[template N:! BigInt](_: IntLiteral(N)) -> i8 if N >= -128 and N <= 127 { "
                    "return N as i8; }");
    gives_in(scope, "B(-128)", "i8 -128");
    reports_in(scope, "«B(128)»",
               "type: `B` does not take (128), since `N >= -128 and N <= 127` is false", "");
    declares(scope, "fn B(n: auto) -> i64 if n > 0 { return n; }");
    gives_in(scope, "B(128)", "i64 128");
    gives_in(scope, "B(-129)", "type");
    gives_in(scope, "var u: i8; B(u)", "undefined");
    gives_in(scope, "fn G(n: i8) if n {} fn G(n: i8) {} G(1)",
             "type"); // an error in the guard is no refusal
}

static cnum_status give_seven(cnum_value *out, cnum_scope *scope,
                              const cnum_value *const *arguments, size_t count, void *calls) {
    (void)scope, (void)arguments, (void)count;
    ++*(int *)calls;
    return cnum_from_i64(out, CNUM_I32, 7);
}

SCOPE_TEST(the_hosts_functions_share_the_list) {
    int calls = 0;
    assert_ok(
        cnum_define_function(scope, CNUM_TEXT("F(low: i8, any: auto) -> i32"), give_seven, &calls));
    declares(scope, "fn F(a: i16, b: bool) -> i32 { return F(1, b) + a; }");
    gives_in(scope, "F(1000, true)", "i32 1007");
    gives_in(scope, "F(100_000, true)", "type");
    calls = 0;
    gives_in(scope, "if true then 0 else F(1, true) + F(1000, true)", "i32 0");
    assert_int_equal(calls, 1);
}

// ---- Bodies

SCOPE_TEST(if_statements) {
    declares(scope, "fn Sign(n: i32) -> i32 { var r: auto = 5;"
                    "  if (n < 0) { r = -1; } else if (n == 0) { r = 0; } else if (n == 1) { "
                    "return 100; } else { r = 1; }"
                    "  if (n > 9) { r = r + 10; } return r; }");
    gives_in(scope, "{.a = Sign(-4), .b = Sign(0), .c = Sign(1), .d = Sign(2), .e = Sign(10)}",
             "{.a: i32, .b: i32, .c: i32, .d: i32, .e: i32} {.a = -1, .b = 0, .c = 100, .d = 1, .e "
             "= 11}");
    gives_in(scope, "var u: i32; Sign(u)", "undefined");
    gives("fn F() { if (1) {} } F()", "type");
    gives(
        "fn F() -> i8 { if (true) then 1 else 2; if (true) and true then 1 else 2; return 3; } F()",
        "i8 3");
}

TEST(a_block_that_is_not_taken_is_not_checked) {
    gives("fn F() { missing; 300 as i8; }", "{} {}");
    gives("fn F() -> i8 { if (false) { missing + true; let i8: i7; } return 1; } F()", "i8 1");
    gives("fn F() -> i8 { match (1) { case 1 => { return 1; } case missing => { missing; } } } F()",
          "i8 1");
    gives("fn F() { if (false) { 1 + ; } }", "syntax");
}

SCOPE_TEST(own_names_hide_outer_ones_and_end_with_their_block) {
    gives_in(scope, "var g: i32 = 1; let x: i8 = 2;", "i8 2");
    declares(scope, "fn F(g: i32) -> auto { let before: auto = x; let x: auto = x * 10;"
                    "  if (true) { let x: auto = x + 1; var g: i8 = 0; g = x; }"
                    "  return {.g = g, .before = before, .x = x}; }");
    gives_in(scope, "F(5)", "{.g: i32, .before: i8, .x: i8} {.g = 5, .before = 2, .x = 20}");
    gives_in(scope, "before", "name");
    gives_in(scope, "fn G() -> i8 { if (true) { let y: i8 = 1; } return y; } G()", "name");
    gives_in(
        scope,
        "fn Inner() -> i8 { return own; } fn Outer(own: i8) -> i8 { return Inner(); } Outer(1)",
        "name");
    gives_in(scope, "fn Read() -> i32 { return g + later; } g = 7; let later: i8 = 1; Read()",
             "i32 8");
    reports("fn F(n: i8) { let «n»: i8 = 1; } F(1)", "name: `n` is already declared", "");
    gives("fn F(_: i8, _: i8) -> i8 { let _: i8 = 1; let _: i8 = _ + 1; return _; } F(0, 0)",
          "i8 2");
    gives("fn F(_: i8) -> i8 { return _; } F(0)", "name");
    gives("fn F(case: i8, default: i8, struct: i8) -> i8 { return case + default + struct; } F(1, "
          "2, 3)",
          "i8 6");
}

SCOPE_TEST(only_own_variables_are_assigned) {
    reports_in(scope, "var g: i32 = 1; fn F() { «g» = 2; } F()",
               "type: `g` is declared outside of the function, which may only read it", "");
    reports("fn F(n: i32) { «n» = 2; } F(1)",
            "type: `n` is not a variable, and cannot be assigned to",
            "only a name that `var` declares can be");
    gives("fn F() { missing = 1; } F()", "name");
    gives("fn F() { var n: i8; n = 300; } F()", "out-of-range");
    gives("let p: auto = {.a = 1, .s = \"x\"};"
          "fn F() -> auto { var q: auto = p; q.a = 2; q.s = q.s + \"y\"; return q; } {.f = F(), .p "
          "= p}",
          "{.f: {.a: IntLiteral, .s: String}, .p: {.a: IntLiteral, .s: String}} "
          "{.f = {.a = 2, .s = \"xy\"}, .p = {.a = 1, .s = \"x\"}}");
}

SCOPE_TEST(match_takes_the_first_case_that_fits) {
    declares(scope, "fn M(x: auto) -> auto { match (x) {"
                    "  case 0 => { return \"zero\"; }"
                    "  case \"a\" => { return \"letter\"; }"
                    "  case {.b = 2, .a = {.c = 1}} => { return \"pair\"; }"
                    "  case i8 => { return \"type\"; }"
                    "  case n: i8 if n < 0 => { return -n; }"
                    "  case n: u8 => { return n; }"
                    "  case n: f32 => { return n; }"
                    "  case _: f64 => { }"
                    "  default => { return \"other\"; } }"
                    "  return \"after\"; }");
    gives_in(scope, "M(0.0 as f16)", "String \"zero\"");
    gives_in(scope, "M(\"a\")", "String \"letter\"");
    gives_in(scope, "M({.a = {.c = 1 as u8}, .b = 2.0})", "String \"pair\"");
    gives_in(scope, "M({.a = {.c = 5}, .b = 2})", "String \"other\"");
    gives_in(scope, "M({.a = {.c = 1}, .z = 2})", "String \"other\"");
    gives_in(scope, "M(Int(8))", "String \"type\"");
    gives_in(scope, "M(-3)", "i8 3");
    gives_in(scope, "M(3)", "u8 3");
    gives_in(scope, "M(1.3)", "f32 1.3");
    gives_in(scope, "M(1.0e100)", "String \"after\"");
    gives_in(scope, "M(true)", "String \"other\"");
    gives_in(scope, "var u: i8; M(u)", "undefined");
    reports("fn F() { «match (300)» { case _: i8 => {} } } F()",
            "type: no case takes the IntLiteral 300", "add a case for it, or a `default`");
    gives("fn F() -> auto { match (1) { case n: auto => { } } return n; } F()", "name");
    gives(
        "fn F() -> auto { match (5 as i8) { case 300 => { } case n: auto => { return n; } } } F()",
        "i8 5");
}

SCOPE_TEST(numbers_of_unlike_types_match_exactly) {
    declares(scope, "fn Same(a: auto, b: auto) -> bool { match (a) { case b => { return true; } "
                    "default => { return false; } } }");
    gives_in(scope, "Same(1 as i32, 1.0) and Same(2 as f32, 2 as u64) and Same(0.1 as f32, 0.1)",
             "bool true");
    gives_in(
        scope,
        "Same(1 as i32, 1.5) or Same(16777216 as f32, 16777217 as i32) or Same(f32.NaN, 0 as i32)",
        "bool false");
}

SCOPE_TEST(a_value_that_cannot_be_compared_does_not_slip_past_a_case) {
    cnum_value pointer = {0};
    assert_ok(cnum_from_array(&pointer, 64, 1, 4, 10));
    assert_ok(cnum_define(scope, CNUM_TEXT("p"), &pointer));
    gives_in(scope, "fn F() { match (p) { case p => {} default => {} } } F()", "type");
}

// ---- Branches that are not taken, and recursion

SCOPE_TEST(a_call_that_is_not_taken_checks_its_arguments_and_does_not_run) {
    declares(scope, "fn Bad(n: i8) -> i16 { return missing; } fn Nothing() { missing; }"
                    "fn Of[N:! BigInt](_: IntLiteral(N)) -> u8 if N > 0 { return N; }");
    gives_in(scope, "if true then 1 else Bad(1)", "i16 1");
    gives_in(scope, "if true then {} else Nothing()", "{} {}");
    gives_in(scope, "if true then 1 else Bad(300)", "out-of-range");
    gives_in(scope, "if true then 1 else Of(0)", "type");
    gives_in(scope, "if true then 1 else Of(1 / 0)", "u8 1");
    gives_in(scope,
             "fn Fact(n: u64) -> u64 { return if n == 0 then 1 else n * Fact(n - 1); } Fact(20)",
             "u64 2432902008176640000");
}

SCOPE_TEST(a_branch_may_keep_a_value_from_a_guard) {
    declares(scope,
             "fn Fact(n: i32) -> i32 if n >= 0 { return if n == 0 then 1 else n * Fact(n - 1); }"
             "fn Kind(n: i8) -> i8 if n > 0 { return 1; } fn Kind(n: i8) -> String if n < 0 { "
             "return \"\"; }");
    gives_in(scope, "Fact(5)", "i32 120");
    gives_in(scope, "Fact(-1)", "type");
    gives_in(scope, "if true then \"a\" else Kind(-1)", "String \"a\"");
    gives_in(scope, "if true then 1 else Kind(0)", "i8 1");
    gives_in(scope, "if true then 1 else Kind(true)", "type");
}

SCOPE_TEST(a_result_that_is_auto_is_found_by_running) {
    declares(scope,
             "fn Ratio(n: i8) -> auto { return 100 / n; }"
             "fn Down(n: i8) -> auto { if (n == 0) { return \"end\"; } return Down(n - 1); }"
             "fn Fib(n: auto) -> auto { return if n < 2 then n else Fib(n - 1) + Fib(n - 2); }"
             "fn Bad() -> auto { return missing; }");
    gives_in(scope, "if true then 1 else Ratio(0)", "i8 1");
    gives_in(scope, "if true then \"a\" else Down(3)", "String \"a\"");
    gives_in(scope, "Fib(10)", "IntLiteral 55");
    gives_in(scope, "true or Bad()", "name");
    reports("fn Even(n: i32) -> auto { return n == 0 or not «Even(n - 1)»; } Even(2)",
            "type: `not` takes a bool, not IntLiteral",
            "a function that calls itself needs its result's type written out, and not `auto`");
    gives_in(scope, "if true then 1 else Down(Ratio(0))", "IntLiteral 1");
}

SCOPE_TEST(no_limit_takes_its_written_type_from_a_call) {
    declares(scope,
             "fn Half() -> f64 { return 0.5; }"
             "fn H(n: i32) -> f64 { return (if n == 0 then 1 else H(n - 1)) / 2; }"
             "fn Fib(n: auto) -> auto { return if n < 2 then n else Fib(n - 1) + Fib(n - 2); }");
    gives_in(scope, "H(254) == 0x1.0p-255", "bool true");
    gives_in(scope, "H(255)", "limit");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 1000000));
    gives_in(scope,
             "fn Burn(n: i32) -> auto { if (n > 0) { Burn(n - 1); Burn(n - 1); } return 1; }"
             "(if true then 1 else Burn(30) + Half()) / 2",
             "f64 0.5");
    gives_in(scope, "Fib(10)", "IntLiteral 55");
}

// Each of these numbers takes 10,000 bytes.
SCOPE_TEST(a_call_counts_the_memory_that_it_adds) {
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_MEMORY, 200000));
    declares(scope, "let big: auto = 1 << 80_000;"
                    "fn Pass(x: auto, y: auto, n: i8) { if (n > 0) { Pass(x, big, n - 1); } }"
                    "fn Typed(n: i8) { var x: IntLiteral(big + 1); if (n > 0) { Typed(n - 1); } }"
                    "fn Result(n: i8) -> IntLiteral(big + 1) { if (n > 0) { return Result(n - 1); "
                    "} return big + 1; }");
    gives_in(scope, "Pass(big, big, 50); Typed(5); Result(5) > 0", "bool true");
    gives_in(scope, "Typed(50)", "limit");
    gives_in(scope, "Result(50)", "limit");
}

SCOPE_TEST(calls_count_as_nesting_and_as_work) {
    declares(scope, "fn Depth(n: i32) -> i32 { if (n == 1) { return 1; } return 1 + Depth(n - 1); }"
                    "fn Even(n: u8) -> bool { return n == 0 or Odd(n - 1); }"
                    "fn Odd(n: u8) -> bool { return n != 0 and Even(n - 1); }");
    gives_in(scope, "Depth(256)", "i32 256");
    gives_in(scope, "Depth(257)", "limit");
    gives_in(scope, "Even(100)", "bool true");
    gives_in(scope, "fn T(x: T(1)) {} T(1)", "limit");
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 20000));
    gives_in(scope, "Depth(5)", "i32 5");
    gives_in(scope, "Depth(200)", "limit");
}

TEST(blocks_nest_but_a_chain_of_else_if_does_not) {
    const struct {
        size_t count;
        const char *opening, *closing, *expected;
    } shapes[] = {{255, "if (true) {", "}", "i8 1"},
                  {256, "if (true) {", "}", "limit"},
                  {255, "match (1) { default => {", "}}", "i8 1"},
                  {2000, "if (false) {} else ", "", "i8 1"}};
    for (size_t i = 0; i < COUNT(shapes); i++) {
        char *body =
            nest(shapes[i].count, shapes[i].opening,
                 *shapes[i].closing != '\0' ? "return 1;" : "{ return 1; }", shapes[i].closing);
        char *program = nest(1, "fn F() -> i8 {", body, "} F()");
        gives(program, shapes[i].expected);
        free(body);
        free(program);
    }
}

// ---- Namespaces, packages and types

SCOPE_TEST(a_function_sees_its_namespace) {
    gives_in(scope,
             "namespace A; namespace A.B; let k: i8 = 1; let A.k: i8 = 2; let A.B.own: i8 = 10;",
             "i8 10");
    declares(scope, "fn A.B.F() -> i8 { return k + own + B.own; } fn G() -> i8 { return k; }");
    gives_in(scope, "A.B.F() + G()", "i8 23");
    gives_in(scope, "F()", "name");
}

SCOPE_TEST(a_package_is_another_way_to_every_name) {
    declares(scope, "package P api; package Q library \"x\" impl; package R;");
    gives_in(scope,
             "var P.x: i8 = 1; namespace P.N; fn Q.N.F(x: i8) -> i8 { return x + P.x; } R.x = 3; "
             "P.N.F(x)",
             "i8 6");
    gives_in(scope, "P.Abs(-1 as P.i8)", "i8 1");
    gives_in(scope, "fn Bits[B:! BigInt](_: P.Int(B)) -> auto { return B; } Bits(x)",
             "IntLiteral 8");
    gives_in(scope, "P.missing", "name");
    gives_in(scope, "let P.x: i8 = 1;", "name");
    gives_in(scope, "P", "type");
}

TEST(types_compare_and_have_members) {
    gives("let T:! type = i16; let template N:! BigInt = 5; N as T", "i16 5");
    gives("Type == type and BigInt == IntLiteral and StringView == String", "bool true");
    gives("IntLiteral(1 + 2) == IntLiteral(3) and IntLiteral(3) != IntLiteral and Int(32) != u32",
          "bool true");
    gives("{.a: i8} == {.a: Int(8)} and {.a: i8, .b: i8} != {.b: i8, .a: i8} and {} != i8",
          "bool true");
    gives("var T: type; T == i8", "bool uninit");
    gives("{.a = i8.Min, .b = UInt(3).Max, .c = bool.Max}",
          "{.a: i8, .b: UInt(3), .c: bool} {.a = -128, .b = 7, .c = true}");
    gives("f80.Width + bool.Width + Pointer(16).Width + tf32.Width", "IntLiteral 116");
    gives("f32.Min == -f32.Max and f32.Max == 0x1.FFFFFEp127 and f32.Epsilon == 0x1.0p-23",
          "bool true");
    gives("f16.MinNormal == 0x1.0p-14 and f16.MinSubnormal == 0x1.0p-24", "bool true");
    gives("{.i = -bf16.Infinity, .n = f64.NaN}", "{.i: bf16, .n: f64} {.i = -inf, .n = nan}");
    reports("f8e4m3fn.«Infinity»", "name: the type f8e4m3fn has no member `Infinity`", "");
    gives("i8.Epsilon", "name");
    gives("IntLiteral.Width", "name");
    gives("var T: type; T.Max", "undefined");
    gives("true or Int(1 / 0).Max > 0", "bool true");
}

static cnum_status resolve_to_one(cnum_scope *scope, const char *name, size_t len, void *context) {
    (void)context;
    cnum_value one = value_of("1");
    return cnum_define(scope, name, len, &one);
}

SCOPE_TEST(the_new_names_rank_below_the_hosts) {
    cnum_scope_set_resolver(scope, resolve_to_one, NULL);
    gives_in(scope, "Type + BigInt + StringView", "IntLiteral 3");
    gives_in(scope, "String", "type String");
    gives("let constraint: i8 = 1; let api: i8 = 2; let Type: i8 = 3; constraint + api + Type",
          "i8 6");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arguments_and_the_result_convert_implicitly),
        cmocka_unit_test(a_parameter_may_be_the_type_of_a_later_one),
        cmocka_unit_test(without_an_arrow_the_result_is_empty),
        cmocka_unit_test(a_declaration_only_checks_until_it_gets_a_body),
        cmocka_unit_test(a_literal_keeps_its_type_through_a_template),
        cmocka_unit_test(the_first_place_that_can_decide_does),
        cmocka_unit_test(values_widths_and_fields_are_deduced),
        cmocka_unit_test(the_first_overload_that_takes_the_arguments_wins),
        cmocka_unit_test(a_guard_refuses),
        cmocka_unit_test(the_hosts_functions_share_the_list),
        cmocka_unit_test(if_statements),
        cmocka_unit_test(a_block_that_is_not_taken_is_not_checked),
        cmocka_unit_test(own_names_hide_outer_ones_and_end_with_their_block),
        cmocka_unit_test(only_own_variables_are_assigned),
        cmocka_unit_test(match_takes_the_first_case_that_fits),
        cmocka_unit_test(numbers_of_unlike_types_match_exactly),
        cmocka_unit_test(a_value_that_cannot_be_compared_does_not_slip_past_a_case),
        cmocka_unit_test(a_call_that_is_not_taken_checks_its_arguments_and_does_not_run),
        cmocka_unit_test(a_branch_may_keep_a_value_from_a_guard),
        cmocka_unit_test(a_result_that_is_auto_is_found_by_running),
        cmocka_unit_test(no_limit_takes_its_written_type_from_a_call),
        cmocka_unit_test(a_call_counts_the_memory_that_it_adds),
        cmocka_unit_test(calls_count_as_nesting_and_as_work),
        cmocka_unit_test(blocks_nest_but_a_chain_of_else_if_does_not),
        cmocka_unit_test(a_function_sees_its_namespace),
        cmocka_unit_test(a_package_is_another_way_to_every_name),
        cmocka_unit_test(types_compare_and_have_members),
        cmocka_unit_test(the_new_names_rank_below_the_hosts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
