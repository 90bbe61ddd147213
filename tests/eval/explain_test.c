// The sentences that a compiler can ask for without the evaluator.

#include "support/language.h"
#include "support/notation.h"

static char text[512];

static void says(ptrdiff_t length, const char *expected) {
    assert_string_equal(text, expected);
    assert_int_equal(length, strlen(expected));
}

static void failure_of(cnum_status status, cnum_op op, const cnum_value *a, const cnum_value *b,
                       const char *expected) {
    says(cnum_explain(text, sizeof text, status, op, a, b, NULL), expected);
}

static void between(cnum_type from, cnum_type to, const char *expected) {
    says(cnum_explain_conversion(text, sizeof text, to, from), expected);
}

static void of_value(const char *value, cnum_type to, const char *expected) {
    says(cnum_explain_value_conversion(text, sizeof text, to, val(value)), expected);
}

TEST(failed_operations) {
    failure_of(CNUM_ERR_OVERFLOW, CNUM_OP_ADD, val("i8 127"), val("1"),
               "127 + 1 overflows i8, which holds -128 to 127");
    failure_of(CNUM_ERR_OVERFLOW, CNUM_OP_ABS, val("i8 min"), NULL,
               "abs(-128) overflows i8, which holds -128 to 127");
    failure_of(CNUM_ERR_DIVISION_BY_ZERO, CNUM_OP_DIV, val("2^2000"), val("0"),
               "(a number of 2001 bits) / 0 divides by zero");
    failure_of(CNUM_ERR_TYPE, CNUM_OP_LT, val("i8 1"), val("1"),
               "`<` takes these operands, but in an environment it needs floats");
    failure_of(CNUM_ERR_TYPE, CNUM_OP_SHL, val("i8 1"), val("1"), "`<<` does not saturate");
    failure_of(CNUM_ERR_TYPE, CNUM_OP_AS, val("1"), val("2"),
               "a conversion needs a type, and 2 is not one");
    failure_of(
        CNUM_ERR_LIMIT, CNUM_OP_POW, val("u8388608 3"), val("2^100"),
        "3 to the power 1267650600228229401496703205376 would pass the limit of work for a wrapped "
        "power in u8388608");
    failure_of(CNUM_ERR_NO_MEMORY, CNUM_OP_ADD, val("1"), val("2"), "1 + 2: no-memory");
}

TEST(no_sentence_names_a_function_of_our_language) {
    failure_of(CNUM_ERR_OVERFLOW, CNUM_OP_MUL_POW2, val("i32 20"), val("i32 31"),
               "20 << 31 overflows i32, which holds -2147483648 to 2147483647");
    failure_of(CNUM_ERR_SHIFT_RANGE, CNUM_OP_MUL_POW2, val("i8 1"), val("8"),
               "the shift count in 1 << 8 is too large for i8, which takes 0 to 7");
    failure_of(CNUM_ERR_TYPE, CNUM_OP_MUL_POW2, val("f32 1"), val("1"),
               "`<<` takes integers, not f32");
    failure_of(CNUM_ERR_OVERFLOW, CNUM_OP_DIV_FLOOR, val("i8 min"), val("-1"),
               "-128 / -1, rounded down, overflows i8, which holds -128 to 127");
    failure_of(CNUM_ERR_DIVISION_BY_ZERO, CNUM_OP_MOD_EUCLID, val("1"), val("0"),
               "1 modulo 0 divides by zero");
    failure_of(CNUM_ERR_TYPE, CNUM_OP_COMPLEMENT, val("f32 1"), NULL,
               "complement takes integers, not f32");
    failure_of(CNUM_ERR_OUT_OF_RANGE, CNUM_OP_ILOG2, val("i8 0"), NULL,
               "ilog2 takes numbers from 1 up, not 0");
    static const char *const values[] = {"i8 min", "f32 nan", "0", "true", "i8"};
    for (cnum_op op = 0; cnum_op_name(op) != NULL; op++) {
        for (size_t i = 0; i < 7 * COUNT(values) * COUNT(values); i++) {
            const cnum_value *a = val(values[i / 7 % COUNT(values)]);
            const cnum_value *b = cnum_op_arity(op) > 1 ? val(values[i / 7 / COUNT(values)]) : NULL;
            cnum_explain(text, sizeof text, CNUM_ERR_TYPE + (cnum_status)i % 7, op, a, b,
                         cnum_op_arity(op) > 2 ? a : NULL);
            // The other capitals are those of IntLiteral, NaN and Euclidean.
            require(!strpbrk(text, "ABCDFGHMPRSTWX") && !strstr(text, "Il") && !strstr(text, "Is"),
                    "%s", text);
        }
    }
}

TEST(failed_pointer_arithmetic) {
    cnum_value pointer = {0};
    assert_ok(cnum_from_array(&pointer, 32, 7, 4, 10));
    failure_of(CNUM_ERR_TYPE, CNUM_OP_ADD, &pointer, &pointer,
               "pointers have only pointer + integer, pointer - integer and pointer - pointer, "
               "under the wrap and unchecked policies");
    failure_of(CNUM_ERR_UNDEFINED, CNUM_OP_ADD, &pointer, val("11"),
               "(&array7[0]) + 11 does not stay within one array");
}

// The status need not be one that the operands could give.
TEST(any_status_has_a_sentence_that_fits) {
    static const char *const values[] = {"-2^1399",   "1/3",  "i8 uninit", "u256 max",
                                         "f256 -max", "true", "f32"};
    for (cnum_op op = 0; cnum_op_name(op) != NULL; op++) {
        for (size_t i = 0; i < COUNT(values) * COUNT(values); i++) {
            const cnum_value *a = val(values[i % COUNT(values)]);
            const cnum_value *b = cnum_op_arity(op) > 1 ? val(values[i / COUNT(values)]) : NULL;
            cnum_status status =
                CNUM_ERR_TYPE + (cnum_status)(i + i / COUNT(values) + (size_t)op) % 7;
            ptrdiff_t length =
                cnum_explain(text, sizeof text, status, op, a, b, cnum_op_arity(op) > 2 ? a : NULL);
            assert_in_range(length, 10, sizeof text - 1);
        }
    }
}

TEST(conversions_of_types) {
    between(CNUM_I8, CNUM_I8, "i8 needs no conversion to i8");
    between(CNUM_U8, CNUM_I16, "u8 converts implicitly to i16, which holds all of its values");
    between(CNUM_INT_LITERAL, CNUM_I8, "IntLiteral converts implicitly to i8 if it is in range");
    between(CNUM_REAL_LITERAL, CNUM_F32,
            "RealLiteral converts implicitly to f32 if it is in range, and may be rounded");
    between(CNUM_F64, CNUM_F32, "f64 converts to f32 only with `as`, since it may be rounded");
    between(CNUM_BOOL, CNUM_U8, "bool converts to u8 only with `as`");
    between(CNUM_I8, CNUM_U64, "i8 does not convert to u64, which holds no negative numbers");
    between(CNUM_U8, CNUM_I8, "u8 does not convert to i8, which cannot hold all of its values");
    between(CNUM_F32, CNUM_I64, "f32 does not convert to i64, which holds only whole numbers");
    between(CNUM_F32, CNUM_REAL_LITERAL,
            "f32 does not convert to RealLiteral, since a typed value never becomes a literal by "
            "itself");
    between(CNUM_BOOL, CNUM_F32, "bool does not convert to f32");
}

TEST(conversions_of_values) {
    of_value("300", CNUM_I8, "300 does not fit in i8, which holds -128 to 127");
    of_value("2^262144", CNUM_F256,
             "a number of 262145 bits does not fit in f256, which holds magnitudes below 2^262144");
    of_value("0.5", CNUM_F32, "0.5 converts implicitly to f32, exactly");
    of_value("0.1", CNUM_F32, "0.1 converts implicitly to f32, and is rounded");
    of_value("1.0", CNUM_I8, "RealLiteral does not convert to i8, which holds only whole numbers");
    of_value("i64 1", CNUM_I8, "i64 does not convert to i8, which cannot hold all of its values");
}

TEST(a_short_buffer_gets_what_snprintf_would_write) {
    const ptrdiff_t length = (ptrdiff_t)strlen("i8 needs no conversion to i8");
    assert_int_equal(cnum_explain_conversion(NULL, 0, CNUM_I8, CNUM_I8), length);
    assert_int_equal(cnum_explain_conversion(text, 5, CNUM_I8, CNUM_I8), length);
    assert_string_equal(text, "i8 n");
}

TEST(made_up_arguments_give_a_negative_status) {
    const cnum_value *one = val("1");
    assert_int_equal(cnum_explain(text, sizeof text, 99, CNUM_OP_ADD, one, one, NULL),
                     -CNUM_ERR_INVALID_ARGUMENT);
    assert_int_equal(cnum_explain(text, sizeof text, CNUM_ERR_TYPE, -1, one, one, NULL),
                     -CNUM_ERR_INVALID_ARGUMENT);
    assert_int_equal(cnum_explain(text, sizeof text, CNUM_ERR_TYPE, CNUM_OP_ADD, one, NULL, NULL),
                     -CNUM_ERR_INVALID_ARGUMENT);
    assert_int_equal(cnum_explain_conversion(text, sizeof text, CNUM_I8, UINT32_MAX),
                     -CNUM_ERR_BAD_TYPE);
    assert_int_equal(cnum_explain_value_conversion(text, sizeof text, UINT32_MAX, one),
                     -CNUM_ERR_BAD_TYPE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(failed_operations),
        cmocka_unit_test(no_sentence_names_a_function_of_our_language),
        cmocka_unit_test(failed_pointer_arithmetic),
        cmocka_unit_test(any_status_has_a_sentence_that_fits),
        cmocka_unit_test(conversions_of_types),
        cmocka_unit_test(conversions_of_values),
        cmocka_unit_test(a_short_buffer_gets_what_snprintf_would_write),
        cmocka_unit_test(made_up_arguments_give_a_negative_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
