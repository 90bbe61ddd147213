// Pointer arithmetic under the two policies that have it.

#include "support/check.h"
#include "support/notation.h"

enum { ARRAY = 7 };

// A pointer to an element, or to where it would be. Pointers own no memory.
static cnum_value pointer_to(uint32_t width, uint64_t array, uint64_t size, uint64_t length,
                             int64_t index) {
    cnum_value pointer = {0}, count = {0};
    set_small(&count, CNUM_I64, index);
    assert_ok(cnum_from_array(&pointer, width, array, size, length));
    assert_ok(cnum_add_wrap(&pointer, &pointer, &count));
    return pointer;
}

static void assert_offset(const cnum_value *pointer, uint64_t expected) {
    uint64_t array, offset;
    assert_ok(cnum_to_offset(&array, &offset, pointer));
    assert_int_equal(array, ARRAY);
    assert_int_equal(offset, expected);
}

TEST(arrays_must_fit) {
    cnum_value p = {0};
    assert_status(cnum_from_array(&p, 0, ARRAY, 1, 0), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_from_array(&p, 65, ARRAY, 1, 1), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_from_array(&p, 8, ARRAY, 0, 1), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_from_array(&p, 8, ARRAY, 4, 64), CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_from_array(&p, 64, ARRAY, 1ULL << 32, 1ULL << 32), CNUM_ERR_OUT_OF_RANGE);
    assert_value(&p, "0");
    assert_ok(cnum_from_array(&p, 8, ARRAY, 5, 51));
    assert_ok(cnum_from_array(&p, 64, ARRAY, 1, UINT64_MAX));
    assert_int_equal(cnum_type_of(&p), type_named("Pointer(64)"));
    assert_offset(&p, 0);

    uint64_t array, offset;
    assert_status(cnum_to_offset(&array, &offset, val("u64 0")), CNUM_ERR_TYPE);
    assert_status(cnum_to_offset(&array, &offset, val("Pointer(8) uninit")), CNUM_ERR_UNDEFINED);
}

// `wrapped` is the result under wrap, and `inside` says whether unchecked gives it too.
static void check_policies(operation o, const cnum_value *wrapped, bool inside) {
    cnum_value uninit = {0};
    assert_ok(cnum_uninit(&uninit, cnum_type_of(wrapped)));
    for (form how = BARE; how < FORM_COUNT; how++) {
        bool wraps = how == WRAP || how == FOLD_WRAP;
        cnum_status expected = !wraps && how != UNCHECKED && how != FOLD_UNCHECKED ? CNUM_ERR_TYPE
                               : how == FOLD_UNCHECKED && !inside ? CNUM_ERR_UNDEFINED
                                                                  : CNUM_OK;
        cnum_value out = {0};
        cnum_flag flag;
        cnum_status status = call_form(&out, &flag, how, o);
        require(status == expected &&
                    (status || cnum_identical(&out, wraps || inside ? wrapped : &uninit)),
                "%s = %s (%s)", show_call(how, o), show(&out), cnum_status_name(status));
    }
}

// Ten elements of three bytes, so no two of these indexes have the same offset modulo 256.
TEST(every_step_in_and_around_a_small_array) {
    enum { SIZE = 3, LENGTH = 10 };
    cnum_value step = {0}, back = {0}, distance = {0};
    for (int from = -3; from <= LENGTH + 3; from++) {
        for (int to = -3; to <= LENGTH + 3; to++) {
            cnum_value p = pointer_to(8, ARRAY, SIZE, LENGTH, from);
            cnum_value q = pointer_to(8, ARRAY, SIZE, LENGTH, to);
            assert_offset(&q, (uint8_t)(SIZE * to));
            bool inside = from >= 0 && from <= LENGTH && to >= 0 && to <= LENGTH;
            set_small(&step, CNUM_INT_LITERAL, to - from);
            set_small(&back, CNUM_I256, from - to);
            set_small(&distance, CNUM_U8, to - from);
            check_policies((operation){CNUM_OP_ADD, &p, &step, NULL}, &q, inside);
            check_policies((operation){CNUM_OP_ADD, &step, &p, NULL}, &q, inside);
            check_policies((operation){CNUM_OP_SUB, &p, &back, NULL}, &q, inside);
            check_policies((operation){CNUM_OP_SUB, &q, &p, NULL}, &distance, inside);
        }
    }
}

TEST(a_step_that_wraps_all_the_way_round_has_left_the_array) {
    static const char *const steps[] = {"2^62+1", "u64 2^63+1", "-2^64+1", "Int(300) 2^200+1"};
    cnum_value start = pointer_to(64, ARRAY, 4, 10, 0), next = pointer_to(64, ARRAY, 4, 10, 1);
    for (size_t i = 0; i < COUNT(steps); i++) {
        check_policies((operation){CNUM_OP_ADD, &start, val(steps[i]), NULL}, &next, false);
    }
}

TEST(a_difference_in_the_largest_array) {
    cnum_value start = pointer_to(8, ARRAY, 5, 51, 0), end = pointer_to(8, ARRAY, 5, 51, 51);
    check_policies((operation){CNUM_OP_SUB, &end, &start, NULL}, val("u8 51"), true);
    check_policies((operation){CNUM_OP_SUB, &start, &end, NULL}, val("u8 205"), true);
}

TEST(a_difference_across_arrays) {
    cnum_value p = pointer_to(32, ARRAY, 4, 10, 0), q = pointer_to(32, ARRAY + 1, 4, 10, 0);
    cnum_value out = {0};
    assert_false(cnum_identical(&p, &q));
    assert_status(cnum_sub_wrap(&out, &p, &q), CNUM_ERR_UNDEFINED);
    assert_status(cnum_fold(&out, NULL, CNUM_OP_SUB, CNUM_POLICY_UNCHECKED, &p, &q, NULL),
                  CNUM_ERR_UNDEFINED);
    assert_ok(cnum_sub_unchecked(&out, &p, &q));
    assert_value(&out, "u32 uninit");
}

TEST(operand_types) {
    check_equation("add_wrap(Pointer(32) uninit, 1) = Pointer(32) uninit");
    check_equation("add_unchecked(i8 1, Pointer(32) uninit) = Pointer(32) uninit");
    check_equation("sub_wrap(Pointer(32) uninit, Pointer(32) uninit) = u32 uninit");
    check_equation("sub_wrap(Pointer(32) uninit, Pointer(64) uninit) = type");
    check_equation("add_wrap(Pointer(32) uninit, Pointer(32) uninit) = type");
    check_equation("sub_wrap(1, Pointer(32) uninit) = type");
    check_equation("add_wrap(Pointer(32) uninit, 1.0) = type");
    check_equation("mul_wrap(Pointer(32) uninit, 1) = type");
    check_equation("convert_wrap(Pointer(32) uninit, u32) = type");
    cnum_type pointer = type_named("Pointer(32)"), type;
    assert_ok(cnum_result_type(&type, CNUM_OP_ADD, CNUM_I8, pointer));
    assert_int_equal(type, pointer);
    assert_ok(cnum_result_type(&type, CNUM_OP_SUB, pointer, pointer));
    assert_int_equal(type, CNUM_U32);
    assert_status(cnum_result_type(&type, CNUM_OP_ADD, pointer, pointer), CNUM_ERR_TYPE);
}

TEST(printing) {
    cnum_value p = {0};
    char text[40];
    assert_ok(cnum_from_array(&p, 8, 7, 3, 10));
    assert_ok(cnum_add_wrap(&p, &p, val("2")));
    cnum_format(text, sizeof text, &p);
    assert_string_equal(text, "&array7[2]");
    assert_ok(cnum_add_wrap(&p, &p, val("84")));
    cnum_format(text, sizeof text, &p);
    assert_string_equal(text, "&array7 + 2 bytes");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arrays_must_fit),
        cmocka_unit_test(every_step_in_and_around_a_small_array),
        cmocka_unit_test(a_step_that_wraps_all_the_way_round_has_left_the_array),
        cmocka_unit_test(a_difference_in_the_largest_array),
        cmocka_unit_test(a_difference_across_arrays),
        cmocka_unit_test(operand_types),
        cmocka_unit_test(printing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
