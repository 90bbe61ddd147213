// Structs, strings and types: in the language, and as values in the host's hands.

#include "support/language.h"

TEST(struct_values) {
    gives("{.a = 1, .b = 2 as u8,}", "{.a: IntLiteral, .b: u8} {.a = 1, .b = 2}");
    gives("{.hello = 1, .world = 2}.world", "IntLiteral 2");
    gives("{.a = {.b = 1.5}}.a.b * 2", "RealLiteral 3.0");
    gives("{.s = \"a\" + \"b\"}.s + \"c\"", "String \"abc\"");
    gives("1 as {.T = u8}.T", "u8 1");
    gives("{.a = 1}.b", "name");
    gives("{.a = 1, .b = 2, .a = 3}", "name");
    gives("{.a = Sqrt}", "type");
    gives("{.a = 1} == {.a = 1}", "type");
}

TEST(struct_types) {
    gives("{.a: i32, .b: {.c: IntLiteral(1)}}", "type {.a: i32, .b: {.c: IntLiteral(1)}}");
    gives("var p: {.a: i8, .b: {.c: String}};",
          "{.a: i8, .b: {.c: String}} {.a = uninit, .b = {.c = uninit}}");
    gives("{.a: 1}", "type");
    gives("{.a: i8, .a: i8}", "name");
}

TEST(the_empty_struct_is_also_its_type) {
    gives("{}", "{} {}");
    gives("let e: {} = {};", "{} {}");
    gives("let e: {.a: {}} = {.a = {}};", "{.a: {}} {.a = {}}");
    gives("let T: type = {};", "type {}");
    gives("let T: type = {}; let e: T = {};", "{} {}");
}

TEST(structs_convert_field_by_field_by_name) {
    gives("let a: {.x: i8, .y: f32} = {.y = 1, .x = 2};", "{.x: i8, .y: f32} {.x = 2, .y = 1.0}");
    gives("let a: {.n: {.m: i32}} = {.n = {.m = 5 as i16}}; -a.n.m", "i32 -5");
    gives("{.n = true} as {.n: u8}", "{.n: u8} {.n = 1}");
    gives("let a: {.n: u8} = {.n = true};", "type");
    gives("let a: {.n: i8} = {.n = 300};", "out-of-range");
    gives("let a: {.n: i8} = {.m = 1};", "type");
    gives("let a: {.n: i8} = {.n = 1, .m = 1};", "type");
    gives("let a: {.n: i8} = {};", "type");
    gives("let a: {.n: i8} = 1;", "type");
    gives("let a: i8 = {.n = 1};", "type");
}

SCOPE_TEST(assigning_to_a_field) {
    gives_in(scope, "var p: {.x: i8, .in: {.y: f32, .z: IntLiteral(0)}}; p.x = 1;", "i8 1");
    gives_in(scope, "let before: auto = p; p.in.y = p.x;", "f32 1.0");
    gives_in(scope, "p.in", "{.y: f32, .z: IntLiteral} {.y = 1.0, .z = uninit}");
    gives_in(scope, "before.in.y", "f32 uninit");
    gives_in(scope, "p.in = {.z = 0, .y = 2}; p.in.y = p.in.y + 1;", "f32 3.0");
    gives_in(scope, "p.in.z = 1;", "type");
    gives_in(scope, "p.w = 1;", "name");
    gives_in(scope, "p.x.w = 1;", "type");
    gives_in(scope, "before.x = 1;", "type");
    gives_in(scope, "var q: auto = {.a = 1, .b = 2}; q.a = q.b; q.a", "IntLiteral 2");
}

TEST(strings) {
    gives("\"con\" + \"\" + \"cat\"", "String \"concat\"");
    gives("\"größe // ;\"", "String \"größe // ;\"");
    gives("\"a\" == \"a\" and \"a\" != \"ab\" and \"a\\0b\" != \"a\\0c\"", "bool true");
    gives("var s: String = \"a\"; s = s + s; s = s + s + s;", "String \"aaaaaa\"");
    gives("let s: auto = \"a\" + \"b\" + \"c\" + \"d\" + \"e\"; s + \"f\"; s", "String \"abcde\"");
    gives("var s: String; s + \"a\"", "String uninit");
    gives("var s: String; \"a\" == s", "bool uninit");
    gives("\"a\" + 1", "type");
    gives("\"a\" < \"b\"", "type");
    gives("1 as String", "type");
}

static void spells(const char *literal, const char *bytes, size_t count) {
    cnum_value value = value_of(literal);
    const char *text;
    size_t length;
    assert_ok(cnum_to_string(&text, &length, &value));
    assert_int_equal(length, count);
    assert_memory_equal(text, bytes, count + 1);
    cnum_clear(&value);
}

TEST(escapes) {
    spells("\"\"", "", 0);
    spells("\"\\t\\n\\r\\\"\\'\\0\\\\\"", "\t\n\r\"'\0\\", 7);
    spells("\"\\x41\\xFF0\"", "A\3770", 3);
    spells("\"\\u{7F}\\u{80}\\u{7FF}\\u{800}\"", TEXT("\x7F\xC2\x80\xDF\xBF\xE0\xA0\x80"));
    spells("\"\\u{FFFF}\\u{10000}\\u{10FFFF}\"",
           TEXT("\xEF\xBF\xBF\xF0\x90\x80\x80\xF4\x8F\xBF\xBF"));
    gives("\"\\x4\"", "syntax");
    gives("\"\\u\"", "syntax");
    gives("\"\\u{}\"", "syntax");
    gives("\"\\u{41\"", "syntax");
    gives("\"\\u{D800}\"", "syntax");
    gives("\"\\u{110000}\"", "syntax");
    gives("\"\\u{100000041}\"", "syntax");
    gives("\"\\\"", "syntax");
    gives("\"\\", "syntax");
}

TEST(any_string_prints_as_text_that_reads_back) {
    for (int byte = 0; byte < 256; byte++) {
        char bytes[] = {(char)byte, '0', '\xC2', (char)byte, '\0'};
        char literal[64];
        cnum_value value = {0};
        assert_ok(cnum_from_string(&value, bytes, 4));
        assert_in_range(cnum_format(literal, sizeof literal, &value), 6, sizeof literal - 1);
        for (const char *at = literal; *at != '\0'; at++) {
            assert_true((unsigned char)*at >= ' ' && *at != '\x7F');
        }
        spells(literal, bytes, 4);
        cnum_clear(&value);
    }
}

// ---- In the host's hands. Each value here has outlived its scope.

TEST(reading_fields) {
    cnum_value record = value_of("let s: auto = \"x\"; {.z = 1 as u8, .a = {.s = s}}");
    assert_int_equal(cnum_type_of(&record), CNUM_STRUCT);
    assert_int_equal(cnum_field_count(&record), 2);
    assert_string_equal(cnum_field_name(&record, 0), "z");
    assert_string_equal(cnum_field_name(&record, 1), "a");
    assert_string_equal(describe(cnum_field_value(&record, 0)), "u8 1");
    assert_null(cnum_field_name(&record, 2));
    assert_null(cnum_field_value(&record, 2));

    assert_ok(cnum_copy(&record, cnum_field_value(cnum_field_value(&record, 1), 0)));
    assert_string_equal(describe(&record), "String \"x\"");
    assert_int_equal(cnum_field_count(&record), 0);
    assert_null(cnum_field_name(&record, 0));
    cnum_clear(&record);
}

TEST(reading_types) {
    cnum_type type;
    cnum_value value = value_of("{.a: IntLiteral(3), .b: u8}");
    assert_int_equal(cnum_type_of(&value), CNUM_TYPE);
    assert_ok(cnum_to_type(&type, &value));
    assert_int_equal(type, CNUM_STRUCT);
    assert_ok(cnum_to_type(&type, cnum_field_value(&value, 0)));
    assert_int_equal(type, CNUM_INT_LITERAL);
    assert_string_equal(describe(cnum_field_value(&value, 1)), "type u8");

    assert_ok(cnum_from_type(&value, CNUM_STRING));
    assert_status(cnum_from_type(&value, CNUM_STRUCT), CNUM_ERR_TYPE);
    assert_status(cnum_from_type(&value, CNUM_HOST), CNUM_ERR_TYPE);
    assert_string_equal(describe(&value), "type String");
}

TEST(accessors_refuse_other_types_and_uninit) {
    cnum_value value = {0};
    cnum_type type;
    const char *text;
    size_t length;
    assert_status(cnum_to_type(&type, &value), CNUM_ERR_TYPE);
    assert_status(cnum_to_string(&text, &length, &value), CNUM_ERR_TYPE);
    assert_ok(cnum_uninit(&value, CNUM_TYPE));
    assert_status(cnum_to_type(&type, &value), CNUM_ERR_UNDEFINED);
    assert_ok(cnum_uninit(&value, CNUM_STRING));
    assert_status(cnum_to_string(&text, &length, &value), CNUM_ERR_UNDEFINED);
}

TEST(a_string_may_be_made_from_its_own_bytes) {
    cnum_value value = value_of("\"abc\"");
    const char *text;
    size_t length;
    assert_ok(cnum_to_string(&text, &length, &value));
    assert_ok(cnum_from_string(&value, text + 1, length - 1));
    assert_string_equal(describe(&value), "String \"bc\"");
    assert_ok(cnum_from_string(&value, NULL, 0));
    assert_string_equal(describe(&value), "String \"\"");
    cnum_clear(&value);
}

typedef enum { UNLIKE, SAME_TYPE, IDENTICAL } likeness;

static void are(likeness expected, const char *first, const char *second) {
    cnum_value a = value_of(first);
    cnum_value b = value_of(second);
    require(cnum_same_type(&a, &b) == (expected >= SAME_TYPE) &&
                cnum_same_type(&b, &a) == (expected >= SAME_TYPE) &&
                cnum_identical(&a, &b) == (expected == IDENTICAL) &&
                cnum_identical(&b, &a) == (expected == IDENTICAL) &&
                (expected != IDENTICAL || cnum_hash(&a) == cnum_hash(&b)),
            "%s and %s are misjudged", first, second);
    cnum_clear(&a);
    cnum_clear(&b);
}

TEST(identity_and_same_type) {
    are(IDENTICAL, "\"ab\"", "\"a\" + \"b\"");
    are(IDENTICAL, "Int(32)", "i32");
    are(IDENTICAL, "IntLiteral(1 << 300)", "IntLiteral(2 << 299)");
    are(IDENTICAL, "{.a: i8}", "{.a: Int(8)}");
    are(IDENTICAL, "{.a = {.b = 0.5}}", "{.a = {.b = 1.0 / 2}}");
    are(IDENTICAL, "var p: {.a: i8};", "var q: {.a: i8};");
    are(SAME_TYPE, "\"a\"", "\"b\"");
    are(SAME_TYPE, "\"\"", "var s: String;");
    are(SAME_TYPE, "IntLiteral(1)", "IntLiteral");
    are(SAME_TYPE, "IntLiteral(1)", "RealLiteral(1.0)");
    are(SAME_TYPE, "{.a: i8}", "{.a: u8}");
    are(SAME_TYPE, "{.a = 1 as i8}", "{.a = 2 as i8}");
    are(UNLIKE, "{.a = 1}", "{.a = 2}");
    are(UNLIKE, "{.a = true}", "{.b = true}");
    are(UNLIKE, "{.a = true}", "{.a = true, .b = true}");
    are(UNLIKE, "{.a = i8}", "{.a: i8}");
    are(UNLIKE, "\"1\"", "1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(struct_values),
        cmocka_unit_test(struct_types),
        cmocka_unit_test(the_empty_struct_is_also_its_type),
        cmocka_unit_test(structs_convert_field_by_field_by_name),
        cmocka_unit_test(assigning_to_a_field),
        cmocka_unit_test(strings),
        cmocka_unit_test(escapes),
        cmocka_unit_test(any_string_prints_as_text_that_reads_back),
        cmocka_unit_test(reading_fields),
        cmocka_unit_test(reading_types),
        cmocka_unit_test(accessors_refuse_other_types_and_uninit),
        cmocka_unit_test(a_string_may_be_made_from_its_own_bytes),
        cmocka_unit_test(identity_and_same_type),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
