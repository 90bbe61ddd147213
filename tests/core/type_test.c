// Types: their numbers, names, widths and ranges.

#include "support/ieee.h"
#include "support/notation.h"

#include <string.h>

static const struct {
    const char *name;
    cnum_type type;
    cnum_kind kind;
    uint32_t width, precision;
} COMMON[] = {
    {"IntLiteral", CNUM_INT_LITERAL, CNUM_KIND_INT_LITERAL, 0, 0},
    {"RealLiteral", CNUM_REAL_LITERAL, CNUM_KIND_REAL_LITERAL, 0, 0},
    {"i8", CNUM_I8, CNUM_KIND_INT, 8, 0},
    {"i16", CNUM_I16, CNUM_KIND_INT, 16, 0},
    {"i32", CNUM_I32, CNUM_KIND_INT, 32, 0},
    {"i64", CNUM_I64, CNUM_KIND_INT, 64, 0},
    {"i128", CNUM_I128, CNUM_KIND_INT, 128, 0},
    {"i256", CNUM_I256, CNUM_KIND_INT, 256, 0},
    {"u8", CNUM_U8, CNUM_KIND_UINT, 8, 0},
    {"u16", CNUM_U16, CNUM_KIND_UINT, 16, 0},
    {"u32", CNUM_U32, CNUM_KIND_UINT, 32, 0},
    {"u64", CNUM_U64, CNUM_KIND_UINT, 64, 0},
    {"u128", CNUM_U128, CNUM_KIND_UINT, 128, 0},
    {"u256", CNUM_U256, CNUM_KIND_UINT, 256, 0},
    {"f16", CNUM_F16, CNUM_KIND_FLOAT, 16, 11},
    {"f32", CNUM_F32, CNUM_KIND_FLOAT, 32, 24},
    {"f64", CNUM_F64, CNUM_KIND_FLOAT, 64, 53},
    {"f80", CNUM_F80, CNUM_KIND_FLOAT, 80, 64},
    {"f128", CNUM_F128, CNUM_KIND_FLOAT, 128, 113},
    {"f256", CNUM_F256, CNUM_KIND_FLOAT, 256, 237},
    {"bool", CNUM_BOOL, CNUM_KIND_BOOL, 1, 0},
    {"String", CNUM_STRING, CNUM_KIND_STRING, 0, 0},
    {"type", CNUM_TYPE, CNUM_KIND_TYPE, 0, 0},
};

TEST(the_constants) {
    for (size_t i = 0; i < COUNT(COMMON); i++) {
        cnum_type type = COMMON[i].type, made;
        assert_string_equal(show_type(type), COMMON[i].name);
        assert_int_equal(type_named(COMMON[i].name), type);
        assert_int_equal(cnum_type_kind(type), COMMON[i].kind);
        assert_int_equal(cnum_type_width(type), COMMON[i].width);
        assert_int_equal(cnum_type_precision(type), COMMON[i].precision);
        assert_ok(cnum_type_make(&made, COMMON[i].kind, COMMON[i].width));
        assert_int_equal(made, type);
    }
}

TEST(a_type_has_one_printed_name) {
    static const char *const names[][2] = {
        {"Int(32)", "i32"},
        {"UInt(24)", "u24"},
        {"Int(7)", "Int(7)"},
        {"f480", "f480"},
        {"UInt(1)", "UInt(1)"},
        {"Int(8388608)", "i8388608"},
        {"Pointer(64)", "Pointer(64)"},
        {"UInt(8388607)", "UInt(8388607)"},
    };
    for (size_t i = 0; i < COUNT(names); i++) {
        char name[16];
        assert_int_equal(cnum_type_format(name, sizeof name, type_named(names[i][0])),
                         strlen(names[i][1]));
        assert_string_equal(name, names[i][1]);
    }
}

TEST(other_text_is_no_type) {
    static const char *const refused[] = {
        "",
        "i",
        "i0",
        "i7",
        "u12",
        "i08",
        "i-8",
        "i+8",
        "I32",
        " i32",
        "i32 ",
        "i32x",
        "f8",
        "f24",
        "f96",
        "f144",
        "f544",
        "i8388616",
        "Int",
        "Int()",
        "Int(0)",
        "Int(7",
        "Int(7))",
        "Int(-1)",
        "int(7)",
        "Bool",
        "Pointer(0)",
        "Int(8388609)",
        "Pointer(65)",
        "i4294967304",
        "Int(16777224)",
        "i18446744073709551624",
    };
    for (size_t i = 0; i < COUNT(refused); i++) {
        cnum_type type = CNUM_HOST;
        cnum_status status = cnum_type_parse(&type, refused[i], strlen(refused[i]));
        require(status == CNUM_ERR_BAD_TYPE && type == CNUM_HOST, "\"%s\" is %s (%s)", refused[i],
                show_type(type), cnum_status_name(status));
    }
}

TEST(a_name_needs_no_nul) {
    cnum_type type;
    assert_ok(cnum_type_parse(&type, "i168", 3));
    assert_int_equal(type, CNUM_I16);
    assert_status(cnum_type_parse(&type, "i16", 4), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_type_parse(&type, NULL, 0), CNUM_ERR_BAD_TYPE);
}

TEST(which_widths_exist) {
    cnum_type type;
    size_t formats = 0;
    for (uint32_t width = 0; width < 1100; width++) {
        assert_int_equal(!cnum_type_make(&type, CNUM_KIND_INT, width), width >= 1);
        assert_int_equal(!cnum_type_make(&type, CNUM_KIND_BOOL, width), width == 1);
        assert_int_equal(!cnum_type_make(&type, CNUM_KIND_INT_LITERAL, width), width == 0);
        assert_int_equal(!cnum_type_make(&type, CNUM_KIND_POINTER, width), width - 1 < 64);
        if (cnum_type_make(&type, CNUM_KIND_FLOAT, width) == CNUM_OK) {
            assert_int_equal(cnum_type_precision(type), format_of(type).precision);
            formats++;
        }
    }
    assert_int_equal(formats, FORMAT_COUNT);
    assert_status(cnum_type_make(&type, CNUM_KIND_UINT, CNUM_MAX_WIDTH + 1), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_type_make(&type, CNUM_KIND_INT, (1U << 24) + 8), CNUM_ERR_BAD_TYPE);
    assert_int_not_equal(cnum_type_make(&type, CNUM_KIND_INVALID, 8), CNUM_OK);
    assert_int_not_equal(cnum_type_make(&type, 256 + CNUM_KIND_INT, 8), CNUM_OK);
}

TEST(made_up_numbers_are_no_types) {
    static const cnum_type made_up[] = {
        1,          CNUM_I8 - 8, CNUM_F32 + 1, CNUM_BOOL + 1, CNUM_STRING + 1,
        0x02800001, 0x0B000000,  UINT32_MAX};
    cnum_value out = {0};
    for (size_t i = 0; i < COUNT(made_up); i++) {
        cnum_type type = made_up[i];
        assert_int_equal(cnum_type_kind(type), CNUM_KIND_INVALID);
        assert_int_equal(cnum_type_width(type), 0);
        assert_int_equal(cnum_type_precision(type), 0);
        assert_int_equal(-cnum_type_format(NULL, 0, type), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_type_least(&out, type), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_uninit(&out, type), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_from_i64(&out, type, 0), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_from_bytes(&out, type, "", 1), CNUM_ERR_BAD_TYPE);
        assert_status(cnum_parse_as(&out, type, "1", 1, 0), CNUM_ERR_BAD_TYPE);
    }
}

static void check_range(cnum_type type) {
    static const char *const ends[][2] = {{"min", "max"}, {"-max", "max"}};
    cnum_value out = {0};
    for (int greatest = 0; greatest <= 1; greatest++) {
        char expected[32];
        gmp_snprintf(expected, sizeof expected, "%s %s", show_type(type),
                     ends[is_float(type)][greatest]);
        assert_ok((greatest ? cnum_type_greatest : cnum_type_least)(&out, type));
        assert_value(&out, expected);
    }
    cnum_clear(&out);
}

TEST(least_and_greatest_values) {
    for (uint32_t width = 1; width <= 330; width++) {
        check_range(int_type(true, width));
        check_range(int_type(false, width));
    }
    check_range(int_type(true, CNUM_MAX_WIDTH));
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        check_range(float_type(i));
    }
    cnum_value out = {0};
    assert_status(cnum_type_least(&out, CNUM_INT_LITERAL), CNUM_ERR_TYPE);
    assert_status(cnum_type_greatest(&out, CNUM_BOOL), CNUM_ERR_TYPE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_constants),
        cmocka_unit_test(a_type_has_one_printed_name),
        cmocka_unit_test(other_text_is_no_type),
        cmocka_unit_test(a_name_needs_no_nul),
        cmocka_unit_test(which_widths_exist),
        cmocka_unit_test(made_up_numbers_are_no_types),
        cmocka_unit_test(least_and_greatest_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
