// What a careless FFI passes: made-up constants, wrong lengths and short buffers. Each gets an
// error, and leaves the outputs as they were.

#include "support/notation.h"

#include <carbonnum/gmp.h>

#include <stdlib.h>
#include <string.h>

static const cnum_type made_up_types[] = {
    0x00000001, 0x01000040, 0x02000000, 0x02800001, 0x03000000, 0x03FFFFFF, 0x04000000,
    0x04000018, 0x04000060, 0x04000220, 0x05000000, 0x05000008, 0x06000000, 0x06000041,
    0x07000001, 0x0B000000, 0x22000020, 0x82000020, 0xFFFFFFFF};

static const int32_t made_up_numbers[] = {-1, 199, 1 << 16, INT32_MAX, INT32_MIN};

static cnum_value out;
static char text[8];

static void refused(cnum_status got, cnum_status wanted, int line) {
    require(got == wanted, "line %d: %s", line, cnum_status_name(got));
    require(cnum_identical(&out, &(cnum_value){0}) && text[0] == '\0', "line %d: an output changed",
            line);
}

#define BAD_TYPE(call) refused(call, CNUM_ERR_BAD_TYPE, __LINE__)
#define INVALID(call) refused(call, CNUM_ERR_INVALID_ARGUMENT, __LINE__)

static void convert_to_made_up_type(cnum_type type, const cnum_value *a) {
    cnum_flag flag;
    cnum_legality legality;
    BAD_TYPE(cnum_convert(&out, type, a));
    BAD_TYPE(cnum_as(&out, type, a));
    BAD_TYPE(cnum_convert_wrap(&out, type, a));
    BAD_TYPE(cnum_convert_checked(&out, &flag, type, a));
    BAD_TYPE(cnum_convert_trap(&out, type, a));
    BAD_TYPE(cnum_convert_unchecked(&out, type, a));
    BAD_TYPE(cnum_convert_saturate(&out, type, a));
    BAD_TYPE(cnum_bit_cast(&out, type, a));
    BAD_TYPE(cnum_check_value_conversion(&legality, NULL, type, a));
    BAD_TYPE(-cnum_explain_value_conversion(text, sizeof text, type, a));
}

static void exchange_with_made_up_type(cnum_type type) {
    mpq_t q;
    MPFR_DECL_INIT(x, 10);
    mpq_init(q);
    BAD_TYPE(cnum_from_mpz(&out, type, mpq_numref(q)));
    BAD_TYPE(cnum_from_mpq(&out, type, q));
    BAD_TYPE(cnum_from_mpfr(&out, type, x));
    mpq_clear(q);
}

TEST(made_up_types_are_refused) {
    for (size_t i = 0; i < COUNT(made_up_types); i++) {
        cnum_type type = made_up_types[i], other;
        cnum_legality legality;
        assert_int_equal(cnum_type_kind(type), CNUM_KIND_INVALID);
        assert_int_equal(cnum_type_width(type) + cnum_type_precision(type), 0);
        BAD_TYPE(-cnum_type_format(text, sizeof text, type));
        BAD_TYPE(cnum_type_least(&out, type));
        BAD_TYPE(cnum_type_greatest(&out, type));
        BAD_TYPE(cnum_uninit(&out, type));
        BAD_TYPE(cnum_from_type(&out, type));
        BAD_TYPE(cnum_from_i64(&out, type, 1));
        BAD_TYPE(cnum_from_u64(&out, type, 1));
        BAD_TYPE(cnum_from_bytes(&out, type, "abcd", 4));
        BAD_TYPE(cnum_parse_as(&out, type, CNUM_TEXT("1"), 0));
        BAD_TYPE(-cnum_explain_parse(text, sizeof text, type, CNUM_TEXT("1"), 0));
        BAD_TYPE(cnum_result_type(&other, CNUM_OP_ADD, type, CNUM_I8));
        BAD_TYPE(cnum_result_type(&other, CNUM_OP_ADD, CNUM_I8, type));
        BAD_TYPE(cnum_check_conversion(&legality, NULL, type, CNUM_I8));
        BAD_TYPE(cnum_check_conversion(&legality, NULL, CNUM_I8, type));
        BAD_TYPE(-cnum_explain_conversion(text, sizeof text, type, CNUM_I8));
        BAD_TYPE(-cnum_explain_conversion(text, sizeof text, CNUM_I8, type));
        convert_to_made_up_type(type, val("1"));
        convert_to_made_up_type(type, val("f64 1"));
        exchange_with_made_up_type(type);
        cnum_fixed_trap(CNUM_OP_ADD, type, 0, 0, 0, 0); // a trap would abort
    }
}

TEST(made_up_constants_are_refused) {
    const cnum_value *a = val("i8 1");
    cnum_scope *scope = cnum_scope_new();
    for (size_t i = 0; i < COUNT(made_up_numbers); i++) {
        int32_t n = made_up_numbers[i];
        uint32_t word;
        assert_string_equal(cnum_status_name(n), "unknown");
        assert_true(cnum_op_name(n) == NULL && cnum_op_arity(n) == 0);
        BAD_TYPE(cnum_type_make(&word, n, 8));
        INVALID(cnum_run(&out, NULL, n, CNUM_POLICY_WRAP, a, a, NULL));
        INVALID(cnum_run(&out, NULL, CNUM_OP_ADD, n, a, a, NULL));
        INVALID(cnum_fold(&out, NULL, n, CNUM_POLICY_WRAP, a, a, NULL));
        INVALID(cnum_fold(&out, NULL, CNUM_OP_ADD, n, a, a, NULL));
        INVALID(cnum_apply(&out, n, CNUM_MODE_HARDENED, a, a, NULL));
        INVALID(cnum_apply(&out, CNUM_OP_ADD, n, a, a, NULL));
        INVALID(cnum_result_type(&word, n, CNUM_I8, CNUM_I8));
        INVALID(-cnum_explain(text, sizeof text, CNUM_ERR_TYPE, n, a, a, NULL));
        INVALID(-cnum_explain(text, sizeof text, n, CNUM_OP_ADD, a, a, NULL));
        INVALID(cnum_parse(&out, CNUM_TEXT("1"), (uint32_t)n));
        INVALID(cnum_parse_as(&out, CNUM_F64, CNUM_TEXT("1"), (uint32_t)n));
        INVALID(-cnum_format_radix(text, sizeof text, (uint32_t)n, a));
        INVALID(cnum_least_width(&word, n, a));
        INVALID(cnum_scope_set_mode(scope, n));
        INVALID(cnum_scope_set_limit(scope, n, 1));
        INVALID(cnum_define_operator(scope, n, CNUM_TEXT("(i8)"), NULL, NULL));
        cnum_fixed_trap(n, CNUM_I8, 0, 0, 0, 0);
    }
    cnum_scope_free(scope);
}

TEST(wrong_counts_are_refused) {
    const cnum_value *a = val("i32 1");
    INVALID(cnum_run(&out, NULL, CNUM_OP_ADD, CNUM_POLICY_WRAP, a, NULL, NULL));
    INVALID(cnum_run(&out, NULL, CNUM_OP_ADD, CNUM_POLICY_WRAP, NULL, a, NULL));
    INVALID(cnum_run(&out, NULL, CNUM_OP_NEG, CNUM_POLICY_WRAP, a, a, NULL));
    INVALID(cnum_run(&out, NULL, CNUM_OP_FMA, CNUM_POLICY_WRAP, a, NULL, a));
    static const size_t lengths[] = {0, 3, 5, SIZE_MAX};
    for (size_t i = 0; i < COUNT(lengths); i++) {
        INVALID(cnum_from_bytes(&out, CNUM_I32, text, lengths[i]));
        INVALID(cnum_to_bytes(text, lengths[i], a));
    }
    refused(cnum_parse(&out, NULL, 0, 0), CNUM_ERR_SYNTAX, __LINE__);
    refused(cnum_parse_as(&out, CNUM_F64, NULL, 0, CNUM_PARSE_RELAXED), CNUM_ERR_SYNTAX, __LINE__);
    assert_null(cnum_program_new(NULL, CNUM_TEXT("1")));
    refused(cnum_eval(&out, NULL, NULL, 0), CNUM_ERR_SYNTAX, __LINE__);
    refused(cnum_from_string(&out, text, SIZE_MAX), CNUM_ERR_NO_MEMORY, __LINE__);
}

// Each buffer is exactly as long as its capacity, so a sanitizer sees any write past it.
TEST(a_short_buffer_gets_the_start_of_the_text) {
    static const char *const values[] = {"f64 -0.001953125", "f256 1e-300", "-2^200", "-22/7",
                                         "true"};
    for (size_t i = 0; i < COUNT(values); i++) {
        char whole[100];
        ptrdiff_t length = cnum_format(whole, sizeof whole, val(values[i]));
        assert_int_equal(cnum_format(NULL, 0, val(values[i])), length);
        for (size_t capacity = 1; capacity <= (size_t)length + 1; capacity++) {
            char *buffer = allocate(capacity);
            assert_int_equal(cnum_format(buffer, capacity, val(values[i])), length);
            assert_true(strlen(buffer) == capacity - 1 && memcmp(buffer, whole, capacity - 1) == 0);
            free(buffer);
        }
    }
}

// cnum_explain is told of failures that never happened.
TEST(any_status_can_be_explained_for_any_operands) {
    static const char *const values[] = {"-5",        "1/3",      "u8 200",
                                         "f32 nan",   "i512 min", "true",
                                         "i8 uninit", "f64",      "Pointer(8) uninit"};
    char sentence[512];
    for (cnum_op op = 0; cnum_op_name(op) != NULL; op++) {
        for (size_t i = 0; i < COUNT(values) * COUNT(values); i++) {
            const cnum_value *a = val(values[i % COUNT(values)]);
            const cnum_value *b = cnum_op_arity(op) > 1 ? val(values[i / COUNT(values)]) : NULL;
            for (cnum_status status = 0; status <= CNUM_ERR_INVALID_ARGUMENT; status++) {
                ptrdiff_t length = cnum_explain(sentence, sizeof sentence, status, op, a, b,
                                                cnum_op_arity(op) > 2 ? a : NULL);
                assert_in_range(length, 1, sizeof sentence - 1);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(made_up_types_are_refused),
        cmocka_unit_test(made_up_constants_are_refused),
        cmocka_unit_test(wrong_counts_are_refused),
        cmocka_unit_test(a_short_buffer_gets_the_start_of_the_text),
        cmocka_unit_test(any_status_can_be_explained_for_any_operands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
