// The whole of each diagnostic about spelling, grammar and precedence.

#include "support/language.h"

#include <stdlib.h>

#define WRONG_CASE "has a letter in the wrong case: digits are upper case, and the rest lower"
#define NO_DIGITS "needs digits on both sides of its point, and after its prefix"
#define SUFFIX "has a suffix, and Carbon's numbers have none"
#define FOR_THE_HOST "for the host compiler: the evaluator has only constants and functions"

TEST(numbers_get_their_carbon_spelling) {
    reports("1 + «0x1a»", "syntax: the number `0x1a` " WRONG_CASE, "write `0x1A`");
    reports("«1.0E-5»", "syntax: the number `1.0E-5` " WRONG_CASE, "write `1.0e-5`");
    reports("«3e10»", "syntax: the number `3e10` has an exponent but no point", "write `3.0e10`");
    reports("«0x1p3»", "syntax: the number `0x1p3` has an exponent but no point",
            "write `0x1.0p3`");
    reports("«017»", "syntax: the number `017` has a leading zero",
            "write `17` for decimal, or `0o17` for octal");
    reports("«089»", "syntax: the number `089` has a leading zero", "write `89`");
    reports("«.5»", "syntax: the number `.5` " NO_DIGITS, "write `0.5`");
    reports("«0.e0»", "syntax: the number `0.e0` " NO_DIGITS, "write `0.0e0`");
    reports("«1'000»", "syntax: the number `1'000` separates its digits with `'`", "write `1_000`");
}

TEST(suffixes_become_conversions) {
    reports("«1u» + 2", "syntax: the number `1u` " SUFFIX, "write `(1 as u32)`");
    reports("«12L»", "syntax: the number `12L` " SUFFIX, "write `(12 as i64)`");
    reports("«1ULL»", "syntax: the number `1ULL` " SUFFIX, "write `(1 as u64)`");
    reports("«1.5f»", "syntax: the number `1.5f` " SUFFIX, "write `(1.5 as f32)`");
    reports("«7i16»", "syntax: the number `7i16` " SUFFIX, "write `(7 as i16)`");
    reports("«0xffu»", "syntax: the number `0xffu` " WRONG_CASE, "write `(0xFF as u32)`");
}

TEST(numbers_that_have_no_likely_meaning) {
    reports("«12px»", "syntax: the number `12px` " SUFFIX, "");
    reports("«1.5i32»", "syntax: the number `1.5i32` " SUFFIX, "");
    reports("«1bool»", "syntax: the number `1bool` " SUFFIX, "");
    reports("«0x»", "syntax: the number `0x` " NO_DIGITS, "");
    reports("«1__0»", "syntax: the number `1__0` has a `_` that does not stand between two digits",
            "");
    reports("«0b12»", "syntax: the number `0b12` has a digit that its radix lacks", "");
    reports(
        "«0b1.1»",
        "syntax: the number `0b1.1` has a point, which only decimal and hexadecimal numbers may",
        "");
    reports("«1.0e»", "syntax: the number `1.0e` has no digits in its exponent", "");
    reports("«1.2.3»", "syntax: the number `1.2.3` goes on past its end", "");
}

TEST(operators_of_other_languages) {
    reports("«~»x", "syntax: `~` is not an operator here", "the complement is `^x`");
    reports("«!»x", "syntax: `!` is not an operator here", "the negation of a bool is `not x`");
    reports("a «&&» b", "syntax: `&&` is not an operator here", "write `and`");
    reports("a «||» b", "syntax: `||` is not an operator here", "write `or`");
    reports("2 «**» 3", "syntax: `**` is not an operator here", "a power is `Pow(a, b)`");
    reports("c «?» a : b", "syntax: `?` is not an operator here",
            "a choice is `if c then a else b`");
    reports("x«++»;", "syntax: `++` is not an operator here", "an increment is `x = x + 1;`");
    reports("x «%=» 2;", "syntax: `%=` is not an operator here", "the long form is `x = x % (y);`");
    reports("«/*» a */", "syntax: `/*` is not an operator here",
            "a comment starts with `//`, and runs to the end of the line");
    reports("1 «#» a", "syntax: `#` is not an operator here", "a comment starts with `//`");
    reports("«'»a'", "syntax: `'` is not an operator here", "a string stands in double quotes");
    reports("«@»", "syntax: `@` is not an operator here", "");
    reports("«+»1", "syntax: expected an expression, but found `+`",
            "Carbon has no unary `+`, so leave it out");
}

TEST(what_is_for_the_host_compiler) {
    reports("«class» C {}", "syntax: `class` is " FOR_THE_HOST, "");
    reports("«struct» S {}", "syntax: `struct` is " FOR_THE_HOST, "");
    reports("«constraint» C {}", "syntax: `constraint` is " FOR_THE_HOST, "");
    reports("fn F() { «while» (true) {} }", "syntax: `while` is " FOR_THE_HOST, "");
    reports("var p: i32«*» = &x;", "syntax: pointer types, as in `i32*`, are " FOR_THE_HOST, "");
    reports("i32«*»;", "syntax: pointer types, as in `i32*`, are " FOR_THE_HOST, "");
    reports("fn F(p: T«**»);", "syntax: pointer types, as in `i32*`, are " FOR_THE_HOST, "");
    reports("fn F() -> T«*» { return p; }",
            "syntax: pointer types, as in `i32*`, are " FOR_THE_HOST, "");
    reports("«impl» i32 as I {}", "syntax: `impl` is " FOR_THE_HOST, "");
    reports("a«[»0]", "syntax: arrays are " FOR_THE_HOST, "");
    reports("1 + «*»p", "syntax: pointers, with `*p` and `&x`, are " FOR_THE_HOST, "");
}

TEST(what_has_its_place_elsewhere) {
    reports("«match» (1) {}", "syntax: `match` may stand only in a function", "");
    reports("«return» 1;", "syntax: `return` may stand only in a function", "");
    reports("«if» (true) { 1; }", "syntax: an `if` with a block may stand only in a function",
            "outside of one, use `if c then a else b`");
    reports("fn F() { «fn» G(); }", "syntax: `fn` may stand only outside of a function",
            "if the function before this has ended, its `}` is missing");
    reports("Int(«template» N:! BigInt)",
            "syntax: `template` may stand only in a function's parameters, or after `let`", "");
    reports("var T«:!» type = i8;", "syntax: `:!` declares a constant, which a `var` is not",
            "write `:`, or declare it with `let`");
    reports("let U:! type«»", "syntax: this declaration has no `;`",
            "add one: only a last expression may leave it out");
}

TEST(functions) {
    reports("fn F«;»", "syntax: expected `(` and the parameters, but found `;`", "");
    reports("fn F(x«)»;", "syntax: expected `:` and a type, but found `)`", "");
    reports("fn F[T«:» type]();", "syntax: expected `:!` and a type, but found `:`", "");
    reports("fn F() -> i8 «return» 1;",
            "syntax: expected `{` and a body, or `;`, but found `return`", "");
    reports("fn F() { 1 «}»", "syntax: expected an operator or `;`, but found `}`",
            "a statement ends with `;`, and a result is `return e;`");
    reports("fn F() { 1;«»", "syntax: expected a statement or `}`, but the text ends", "");
    reports("fn F() { if (true) «return»; }",
            "syntax: expected `{` and a block, but found `return`", "");
    reports("fn F() { match (1) { «1» => {} } }",
            "syntax: expected `case`, `default` or `}`, but found `1`", "");
    reports("fn F() { match (1) { case 1«:» {} } }", "syntax: expected `=>`, but found `:`", "");
    reports("fn F() { let N«.»x: i8 = 1; }", "syntax: expected `:` and a type, but found `.`", "");
    reports("fn F(x: i8, «x»: i8);", "name: `x` is already declared", "");
    reports("fn F(«u8»: i8);", "name: `u8` is spelled as a type, and cannot be declared", "");
}

TEST(statements_of_other_languages) {
    reports("let mut «x» = 1;", "syntax: expected `:` and a type, but found `x`",
            "a variable is `var x: T = e;`");
    reports("int «x» = 5;", "syntax: expected an operator or `;`, but found `x`",
            "a declaration is `var x: T = e;`, and a function is `fn F(x: T) -> T { ... }`");
    reports("1 as unsigned «long»", "syntax: expected an operator or `;`, but found `long`",
            "a type is one word, such as `u64` or `f80`");
    reports("u8«:»:MAX", "syntax: expected an operator or `;`, but found `:`",
            "a member is `u8.Max`");
    reports("fn F(x: i8) { if x > 0 «{» } }", "syntax: expected `then`, but found `{`",
            "put the condition in parentheses");
    reports("fn F() { match (1) { case «_» => {} } } F()", "name: `_` is not declared",
            "a case that takes any value is `default`");
    reports("«static_cast<int>(3.7)»",
            "precedence: `<` and `>` need parentheses: this could be `(static_cast<int)>(3.7)` or "
            "`static_cast<(int>(3.7))`",
            "a cast is `x as T`, or `Wrap.Convert(x, T)`");
    reports("«(u32)-1 / 2»", "type: `-` takes numbers, not type",
            "a cast is `Wrap.Convert(x, u32)`");
}

TEST(digits_in_groups_and_casts) {
    reports("1 + «100 000»", "syntax: `100 000` is not one number, since a number has no spaces",
            "write `100_000`");
    reports("«1,000»", "syntax: `1,000` is not one number, since a number has no commas",
            "write `1_000` for thousands, or `1.000` for a fraction");
    reports("12 «05»", "syntax: expected an operator or `;`, but found `05`", "");
    reports("x1«,»000", "syntax: expected an operator or `;`, but found `,`", "");
    reports("«8'hFF»", "syntax: the number `8'hFF` has a width and a radix, as in Verilog",
            "write `(0xFF as u8)`");
    reports("«8'hxz»", "syntax: the number `8'hxz` has a width and a radix, as in Verilog", "");
    reports("«(u8)300» + 1", "syntax: a cast is not written as in C",
            "write `Wrap.Convert(300, u8)`, which converts as C does");
    reports("(x) «300»", "syntax: expected an operator or `;`, but found `300`", "");
    reports("1 + 1\n«2» + 2", "syntax: expected an operator or `;`, but found `2`",
            "end the line before this one with `;`");
}

TEST(pasted_characters_are_named) {
    reports("1 «−» 2", "syntax: the minus sign U+2212 is no part of Carbon",
            "write `-` in its place");
    reports("1 «×» 2", "syntax: the multiplication sign U+00D7 is no part of Carbon",
            "write `*` in its place");
    reports("1«\xC2\xA0»+ 2", "syntax: the no-break space U+00A0 is no part of Carbon",
            "write a plain space in its place");
    reports("«“»a”", "syntax: the left curly double quote U+201C is no part of Carbon",
            "write `\"` in its place");
    reports("1«\xE2\x80\x8B»", "syntax: the zero-width space U+200B is no part of Carbon",
            "delete it");
    reports("«π»", "syntax: the character U+03C0 may stand only in a string or a comment", "");
    reports("«\033»[1m1", "syntax: the character U+001B may stand only in a string or a comment",
            "it begins a terminal's colour code, so copy the text without colours");
    reports("1 «\xD7» 2", "syntax: the byte 0xD7 is not UTF-8", "save the file as UTF-8");
}

SCOPE_TEST(a_nul_suggests_utf16) {
    cnum_value value = {0};
    assert_status(cnum_eval(&value, scope, "1\0+\0", 4), CNUM_ERR_SYNTAX);
    has_reported(scope, "1«0»",
                 "syntax: the character U+0000 may stand only in a string or a comment",
                 "if the file is UTF-16 without a byte-order mark, save it as UTF-8");
}

TEST(strings) {
    reports("1 + «\"open»\n\"", "syntax: this string has no closing `\"` on its line", "");
    reports("\"a«\\q»b\"", "syntax: `\\q` does not begin a valid escape",
            "the escapes are \\t \\n \\r \\\" \\' \\\\ \\0 \\xHH and \\u{H}");
    reports("\"caf«\xE9»\"", "syntax: this byte in a string is not UTF-8",
            "save the file as UTF-8, or write the byte as `\\xHH`");
}

TEST(expressions) {
    reports("1 +«»", "syntax: expected an expression, but the text ends", "");
    reports("(1«» // open\n\n", "syntax: expected an operator or `)`, but the text ends", "");
    reports("(«)»", "syntax: expected an expression, but found `)`",
            "there are no tuples, and the empty value is `{}`");
    reports("1 «2»", "syntax: expected an operator or `;`, but found `2`", "");
    reports("Abs(1 «2»)", "syntax: expected `,` or `)`, but found `2`", "");
    reports("x.«if»", "syntax: expected a member's name, but found `if`", "");
    reports("x.(M «1»)", "syntax: expected `)`, but found `1`", "");
    reports("x.(M)«;»", "syntax: expected `(` and the method's arguments, but found `;`", "");
    reports("if true «1»", "syntax: expected `then`, but found `1`", "");
    reports("if true then 1«;»", "syntax: expected `else`, but found `;`", "");
    reports("{«a» = 1}", "syntax: expected a field such as `.x = 1`, or `}`, but found `a`", "");
    reports("{.«=» 1}", "syntax: expected the field's name, but found `=`", "");
    reports("{.a = 1, .b«:» i8}", "syntax: expected `=` and the field's value, but found `:`", "");
    reports("{.a: i8, .b «=» 1}", "syntax: expected `:` and the field's type, but found `=`", "");
    reports("{.a = 1«)»", "syntax: expected `,` or `}`, but found `)`", "");
}

TEST(statements) {
    reports("let «if»: i8 = 1;", "syntax: expected a name, but found `if`", "");
    reports("let x «=» 1;", "syntax: expected `:` and a type, but found `=`",
            "write `: auto =` to take the value's type");
    reports("let x«;»", "syntax: expected `:` and a type, but found `;`", "");
    reports("let x: i8 «1»;", "syntax: expected `=` or `;`, but found `1`", "");
    reports("namespace N «{»}", "syntax: expected `;`, but found `{`", "");
    reports("let x: i8 = 1«»\n", "syntax: this declaration has no `;`",
            "add one: only a last expression may leave it out");
    reports("x = 1«»", "syntax: this assignment has no `;`",
            "add one: only a last expression may leave it out");
    reports("«1 + 1» = 2", "syntax: only a variable or its field can be assigned to",
            "to compare, use `==`");
}

TEST(precedence_shows_the_readings) {
    reports(
        "«2 + 3 % 5»",
        "precedence: `+` and `%` need parentheses: this could be `(2 + 3) % 5` or `2 + (3 % 5)`",
        "");
    reports("0 == «1 * 2 + 3 & -4» & 5",
            "precedence: `+` and `&` need parentheses: this could be `(1 * 2 + 3) & -4` or `1 * 2 "
            "+ (3 & -4)`",
            "");
    reports("«not a == b»",
            "precedence: `not` and `==` need parentheses: this could be `(not a) == b` or `not (a "
            "== b)`",
            "");
    reports(
        "«1 < 2 <= 3»",
        "precedence: `<` and `<=` need parentheses: this could be `(1 < 2) <= 3` or `1 < (2 <= 3)`",
        "to test both, write `1 < 2 and 2 <= 3`");
    reports("«1 < 2 == true»",
            "precedence: `<` and `==` need parentheses: this could be `(1 < 2) == true` or `1 < (2 "
            "== true)`",
            "");
    reports("- «-4»", "precedence: `-` needs parentheses after `-`: write `-(-4)`", "");
    reports("a == «not b»", "precedence: `not` needs parentheses after `==`: write `a == (not b)`",
            "");
    reports("1 + «if c then 1 else 2»",
            "precedence: `if` needs parentheses after `+`: write `1 + (if c then 1 else 2)`", "");
}

SCOPE_TEST(columns_count_code_points_and_lines_end_three_ways) {
    reports_in(scope, "1;\n2;\r\n3;\r\t\"é€😀\"; «x»", "name: `x` is not declared", "");
    assert_int_equal(cnum_diagnostic_line(scope), 4);
    assert_int_equal(cnum_diagnostic_column(scope), 9);
    gives_in(scope, "\xEF\xBB\xBFx", "name");
    assert_int_equal(cnum_diagnostic_start(scope), 3);
    assert_int_equal(cnum_diagnostic_column(scope), 1);
}

SCOPE_TEST(a_success_clears_the_diagnostic) {
    gives_in(scope, " 0x1a", "syntax");
    gives_in(scope, "0x1A", "IntLiteral 26");
    assert_string_equal(cnum_diagnostic_fix(scope), "");
    assert_int_equal(cnum_diagnostic_start(scope) + cnum_diagnostic_end(scope), 0);
    assert_int_equal(cnum_diagnostic_line(scope) + cnum_diagnostic_column(scope), 0);
}

TEST(a_quotation_is_short_and_safe) {
    char *name = nest(500, "a", "", "z");
    char *marked = nest(1, "«", name, "»");
    reports(marked, "name: `aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa...zzzzzzzzzzzzzzz` is not declared", "");
    reports("1 «\"\033[2J\t\xE2\x80\xA8\"»",
            "syntax: expected an operator or `;`, but found `\"?[2J ?\"`", "");
    free(name);
    free(marked);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_get_their_carbon_spelling),
        cmocka_unit_test(suffixes_become_conversions),
        cmocka_unit_test(numbers_that_have_no_likely_meaning),
        cmocka_unit_test(operators_of_other_languages),
        cmocka_unit_test(what_is_for_the_host_compiler),
        cmocka_unit_test(what_has_its_place_elsewhere),
        cmocka_unit_test(functions),
        cmocka_unit_test(statements_of_other_languages),
        cmocka_unit_test(digits_in_groups_and_casts),
        cmocka_unit_test(pasted_characters_are_named),
        cmocka_unit_test(a_nul_suggests_utf16),
        cmocka_unit_test(strings),
        cmocka_unit_test(expressions),
        cmocka_unit_test(statements),
        cmocka_unit_test(precedence_shows_the_readings),
        cmocka_unit_test(columns_count_code_points_and_lines_end_three_ways),
        cmocka_unit_test(a_success_clears_the_diagnostic),
        cmocka_unit_test(a_quotation_is_short_and_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
