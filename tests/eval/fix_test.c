// Every fix that quotes code is applied, and the program must then give what its writer meant.

#include "support/language.h"

#include <stdio.h>

enum { MOST_TEXT = 512 };

// Names for the fixes that speak in general, as `Pow(a, b)` does.
static const char prelude[] =
    "let a: auto = 7; let b: auto = 2; let c: bool = true; var x: i32 = 5; let y: i32 = 3;";

typedef struct {
    char text[MOST_TEXT];
    size_t start, end; // of the part between the marks, if it has any
} marked_program;

static marked_program unmark(const char *marked) {
    marked_program p = {"", 0, 0};
    for (size_t length = 0; *marked != '\0';) {
        bool opens = strncmp(marked, TEXT("«")) == 0;
        if (opens || strncmp(marked, TEXT("»")) == 0) {
            *(opens ? &p.start : &p.end) = length;
            marked += strlen("«");
        } else {
            p.text[length++] = *marked++;
        }
    }
    return p;
}

static cnum_scope *open_scope(void) {
    cnum_scope *scope = cnum_scope_new();
    gives_in(scope, prelude, "i32 3");
    return scope;
}

// Puts the fix's quotation of this index in the place of the bytes at fault, or of the marked ones.
// The fix is that of the error, or else of the warning.
static void mends_with(size_t index, const char *marked, const char *expected) {
    marked_program p = unmark(marked);
    cnum_scope *scope = open_scope();
    outcome(scope, p.text);
    const cnum_note *warning =
        cnum_diagnostic_status(scope) == CNUM_OK ? cnum_warning(scope, 0) : NULL;
    const char *fix = warning != NULL ? cnum_note_fix(warning) : cnum_diagnostic_fix(scope);
    if (p.end == 0) {
        p.start = warning != NULL ? cnum_note_start(warning) : cnum_diagnostic_start(scope);
        p.end = warning != NULL ? cnum_note_end(warning) : cnum_diagnostic_end(scope);
    }
    const char *quotation = fix;
    for (size_t ticks = 0; ticks <= 2 * index; ticks++) {
        quotation = strchr(quotation, '`');
        require(quotation++ != NULL, "%s has the fix \"%s\"", marked, fix);
    }
    char mended[2 * MOST_TEXT];
    (void)snprintf(mended, sizeof mended, "%.*s%.*s%s", (int)p.start, p.text,
                   (int)strcspn(quotation, "`"), quotation, p.text + p.end);
    cnum_scope_free(scope);
    scope = open_scope();
    gives_in(scope, mended, expected);
    require(cnum_warning(scope, 0) == NULL, "%s has a warning", mended);
    cnum_scope_free(scope);
}

static void mends(const char *marked, const char *expected) {
    mends_with(0, marked, expected);
}

static void has_no_fix(const char *program) {
    cnum_scope *scope = cnum_scope_new();
    gives_in(scope, program, "syntax");
    require(*cnum_diagnostic_fix(scope) == '\0', "%s: %s", program, cnum_diagnostic_fix(scope));
    cnum_scope_free(scope);
}

TEST(spellings) {
    mends("0Xff + 1", "IntLiteral 256");
    mends("1E3", "RealLiteral 1000.0");
    mends("0x1p-2", "RealLiteral 0.25");
    mends("1 - .5", "RealLiteral 0.5");
    mends("5. / 2", "RealLiteral 2.5");
    mends("1'000'000", "IntLiteral 1000000");
    mends("017", "IntLiteral 17");
    mends_with(1, "017", "IntLiteral 15");
    mends("089", "IntLiteral 89");
    mends("0B1000000000000000000000000000000000000000000000000000000000000000",
          "IntLiteral 9223372036854775808");
}

// The values and types are those of GCC on x86-64, and of rustc.
TEST(suffixes) {
    mends("0777u", "u32 511");
    mends("00L", "i64 0");
    mends("0777u32", "u32 777");
    mends("0777usize", "u64 777");
    mends("4294967295U", "u32 4294967295");
    mends("4294967296U", "u64 4294967296");
    mends("0x8000000000000000L", "u64 9223372036854775808");
    mends("0x7fffffffffffffffLL", "i64 9223372036854775807");
    mends("1ULL<<40", "u64 1099511627776");
    mends("2 * 3u + 1", "u32 7");
    mends("1.0f / 3.0", "f32 0.33333334");
    mends("1f / 4", "f32 0.25");
    mends("1.5L", "f80 1.5");
    mends("0x1.8p1f", "f32 3.0");
    mends("3.40282347e+38F", "f32 3.4028234e38");
    mends("1e39f", "f32 inf");
    mends("255_u8", "u8 255");
    mends("1.5bf16", "bf16 1.5");
    mends("3uwb", "UInt(2) 3");
    has_no_fix("256u8");
    has_no_fix("-128i8");
    has_no_fix("089u");
    has_no_fix("99999999999999999999999L");
    has_no_fix("1lul");
}

TEST(verilog) {
    mends("8'hFF", "u8 255");
    mends("1 + 12'hab_c", "UInt(12) 2749");
    mends("4'b1010", "UInt(4) 10");
    mends("6'o17", "UInt(6) 15");
    mends("8'd010", "u8 10");
    mends("8'shFF", "i8 -1");
    mends("4'hFF", "UInt(4) 15");
    has_no_fix("4'b102");
}

TEST(groups_of_digits) {
    mends("100 000", "IntLiteral 100000");
    mends("1 + 12 345 678", "IntLiteral 12345679");
    mends("1\xE2\x80\xAF"
          "000",
          "IntLiteral 1000");
    mends("1,000", "IntLiteral 1000");
    mends_with(1, "1,250", "RealLiteral 1.25");
    mends("1,234,000.5 * 2", "RealLiteral 2468001.0");
    mends("1 234,5", "RealLiteral 1234.5");
    mends("0,125", "RealLiteral 0.125");
    mends("Abs(2,000)", "IntLiteral 2000");
    has_no_fix("1,2,3");
    has_no_fix("1234 567");
}

TEST(casts) {
    mends("(u8)300", "u8 44");
    mends("1 + (int)2.9 * 2", "i32 5");
    mends("(unsigned char)-1", "u8 255");
    mends("(unsigned long long)Abs(-1) << 40", "u64 1099511627776");
    mends("(long double)1", "f80 1.0");
    mends("(uint16_t)x", "u16 5");
    mends("(u8)-1", "u8 255");
    mends("(u8)(299 + 1)", "u8 44");
    mends("f32(1 + 2) * 2", "f32 6.0");
    mends("i32(2.5)", "i32 2");
}

TEST(conversions) {
    mends("300 as u8", "u8 44");
    mends("-1 as u16 == 65535", "bool true");
    mends("3.40282347e+38 as f32", "f32 3.4028234e38");
    mends("({.n = 256} as {.n: u8}).n", "u8 0");
    mends("(x + 1) as i8", "i8 6");
    mends("(x + 295) as i8", "i8 44");
    mends_with(1, "-1.5 as u8", "u8 0");
    mends_with(1, "2.5 as u8", "u8 2");
    mends("let n: i32 = 5.0 / 2;", "i32 2");
    mends("let f: f32 = x + 1;", "f32 6.0");
    mends("let n: i8 = c;", "i8 1");
    mends("IntLiteral(x)", "type IntLiteral(5)");
    mends("(x & 4) as bool == c", "bool true");
    mends("not x", "bool false");
    mends("if x & 2 then 1 else 0", "IntLiteral 0");
    mends("(7 as u32) & ^4", "u32 3");
    mends("(x «») + (1 as u32)", "i64 6");
    mends("«(1 as f8e8m0fnu)» * 2", "f32 10.0");
}

TEST(operands_that_need_a_type) {
    mends("«1» << y", "i32 8");
    mends("«1» << (x * 8)", "i64 1099511627776");
    mends("«3» << (x * 6)", "u32 3221225472");
    mends("Clz(«1 << 40»)", "i64 23");
    mends("Sqrt(«1.0 / 4»)", "f64 0.5");
    mends("Pow(«4», 0.5)", "f64 2.0");
    mends_with(1, "Sqrt(«1/4»)", "f64 0.5");
    mends("Pow(«2», -1)", "RealLiteral 0.5");
    mends("BitCast(«1.0», u32)", "u32 1065353216");
    mends("BitCast(«0x3C00», f16)", "f16 1.0");
}

TEST(operations) {
    mends("«7 % 2.0»", "IntLiteral 1");
    mends_with(1, "«7 % 2.0»", "IntLiteral -1");
    mends("«-(5 as u8)»", "i32 -5");
    mends("«Pow»(2 as u8, 8)", "u8 0");
    mends_with(1, "«Pow»(2 as u8, 8)", "u8 255");
    mends_with(1, "«7.0 ^ 2»", "IntLiteral 49");
    mends_with(1, "«7^2 - 1»", "IntLiteral 49");
    mends("1 < 2 <= 3", "bool true");
}

TEST(names) {
    mends("0.1 as double", "f64 0.1");
    mends("1 as uint8_t", "u8 1");
    mends("1 as float32", "f32 1.0");
    mends("1 as U8", "u8 1");
    mends("1 as u7", "UInt(7) 1");
    mends("Round(2.5)", "RealLiteral 2.0");
    mends_with(1, "round(2.5)", "RealLiteral 3.0");
    mends("-inf", "f64 -inf");
    mends("INFINITY", "f64 inf");
    mends("NaN", "f64 nan");
    mends("pi", "f64 3.141592653589793");
    mends("ln(1 as f32)", "f32 0.0");
    mends("fabs(-2.5)", "RealLiteral 2.5");
    mends("True or c", "bool true");
    mends("False", "bool false");
    mends("INT_MIN", "i32 -2147483648");
    mends("INT_MAX", "i32 2147483647");
    mends("UINT_MAX", "u32 4294967295");
    mends("FLT_MAX", "f32 3.4028234e38");
    mends("DBL_MAX", "f64 1.7976931348623157e308");
    mends("FLT_EPSILON", "f32 1.1920929e-7");
    mends("DBL_EPSILON", "f64 2.220446049250313e-16");
    mends("div_floor(-7, 2)", "IntLiteral -4");
    mends("Add(1, 2)", "IntLiteral 3");
    mends("let k: auto = 1; «»let M.k: auto = 2;", "IntLiteral 2");
}

TEST(members) {
    mends("Saturate.Shl(3 as u8, 7)", "u8 255");
    mends("Trap.add(1, 2)", "IntLiteral 3");
    mends("«Wrap.Floor»(2.5)", "RealLiteral 2.0");
    mends("u8.MAX", "u8 255");
    mends("f16.min_normal == 0x1.0p-14", "bool true");
    mends("x.(Addable.Op)(1)", "i32 6");
    mends("x.(«AddableWith».Add)(1)", "i32 6");
    mends("«Addable.Add(a, b)»", "IntLiteral 9");
    mends("«x.(Abs)()»", "i32 9");
}

TEST(operators_and_statements) {
    mends("«~x»", "i32 -6");
    mends("c && c", "bool true");
    mends("c || c", "bool true");
    mends("«a ** b»", "IntLiteral 49");
    mends("«c ? a : b»", "IntLiteral 7");
    mends("«x++;»", "i32 6");
    mends("«x *= y;»", "i32 15");
    mends("6 × 7", "IntLiteral 42");
    mends("6 − 7", "IntLiteral -1");
    mends("6 ÷ 2", "IntLiteral 3");
    mends("1 + 1 «=» 2", "bool true");
    mends("let k = 1;", "IntLiteral 1");
    mends("var T:! type = i8;", "type i8");
    mends("«if (c) { a; } else { b; }»", "IntLiteral 7");
    mends("1 + 1«»\n2 + 2", "IntLiteral 4");
    mends("fn F()«» { return 1; } F()", "IntLiteral 1");
}

TEST(warnings) {
    mends("2^64", "IntLiteral 18446744073709551616");
    mends("-2^63", "IntLiteral -9223372036854775808");
    mends("(-2)^2", "IntLiteral 4");
    mends("10^-3", "RealLiteral 0.001");
    mends("-0.0 as f32", "f32 -0.0");
    mends("(1 as f16) / -0.0", "f16 -inf");
    mends("7 // 2", "IntLiteral 3");
    mends("10 - 3«»\n-2 * 4", "IntLiteral -8");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spellings),
        cmocka_unit_test(suffixes),
        cmocka_unit_test(verilog),
        cmocka_unit_test(groups_of_digits),
        cmocka_unit_test(casts),
        cmocka_unit_test(conversions),
        cmocka_unit_test(operands_that_need_a_type),
        cmocka_unit_test(operations),
        cmocka_unit_test(names),
        cmocka_unit_test(members),
        cmocka_unit_test(operators_and_statements),
        cmocka_unit_test(warnings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
