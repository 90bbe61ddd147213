// Arrays of any length, alignment and stride, for every operation and type, and what is refused.

#include "support/arrays.h"

#include <stdlib.h>
#include <string.h>

static cnum_type random_vector_type(void) {
    return one_in(2)
               ? PICK(vector_floats)
               : int_type(one_in(2), one_in(4) ? 1 + random_below(64) : 8U << random_below(4));
}

static array_call random_vector_call(void) {
    cnum_type from = random_vector_type();
    if (one_in(2) || from == CNUM_F8E8M0FNU) {
        return (array_call){CNUM_OP_CONVERT, IN_ENV, random_env(), from, random_vector_type()};
    }
    cnum_policy policy = is_float(from) && !one_in(4) ? IN_ENV : (cnum_policy)random_below(5);
    cnum_op op = (cnum_op)random_below(is_float(from) ? CNUM_OP_DIV + 1 : CNUM_OP_MUL + 1);
    return (array_call){op, policy, policy == IN_ENV && one_in(2) ? random_env() : 0, from, from};
}

static array_layout random_layout(array_call call) {
    array_layout layout = {.offset = random_below(64), .out_gap = one_in(4) ? random_below(9) : 0};
    uint32_t arity = call.op == CNUM_OP_CONVERT ? 1 : cnum_op_arity(call.op);
    for (uint32_t i = 0; i < arity; i++) {
        layout.gaps[i] = one_in(4) ? random_below(9) : 0;
        layout.is_single[i] = one_in(6);
    }
    layout.in_place = one_in(3) ? 1 + random_below(arity) : 0;
    return layout;
}

// Small whole numbers, of which only a few are replaced by random ones. So the first fault may be anywhere.
static uint8_t *calm_elements(cnum_type type, size_t count) {
    size_t size = element_size(type), faults = random_below(3);
    uint8_t *elements = allocate(size * count), *rough = random_elements(type, faults);
    cnum_value small[3] = {{{0}}};
    for (size_t i = 0; i < COUNT(small); i++) {
        set_small(&small[i], CNUM_I8, i == 0 ? 1 : (int64_t)i);
        assert_ok(cnum_convert_saturate(&small[i], type, &small[i]));
    }
    for (size_t i = 0; i < count; i++) {
        assert_ok(cnum_to_bytes(elements + i * size, size, &PICK(small)));
    }
    for (size_t i = 0; i < faults && count > 0; i++) {
        memcpy(elements + random_below(count) * size, rough + i * size, size);
    }
    free(rough);
    return elements;
}

static void check_random(array_call call, size_t count, uint8_t *(*make)(cnum_type, size_t)) {
    uint8_t *a = make(call.from, count), *b = make(call.from, count), *c = make(call.from, count);
    check_arrays(call, (const uint8_t *[3]){a, b, c}, count, random_layout(call));
    free(a);
    free(b);
    free(c);
}

TEST(every_length_up_to_a_few_vectors) {
    for (size_t count = 0; count <= 200; count++) {
        REPEAT(30) {
            check_random(random_vector_call(), count, one_in(2) ? calm_elements : random_elements);
        }
    }
}

TEST(lengths_of_many_blocks) {
    REPEAT(300) {
        check_random(random_vector_call(), random_below(one_in(5) ? 40000 : 5000), calm_elements);
    }
}

// A call on no elements says whether the types are taken, and so does one on a value.
static bool finds_result_type(array_call *call) {
    cnum_value x = {0}, result = {0};
    const cnum_value *b = cnum_op_arity(call->op) > 1 ? &x : NULL;
    const cnum_value *c = cnum_op_arity(call->op) > 2 ? &x : NULL;
    assert_ok(cnum_uninit(&x, call->from));
    cnum_status expected, status;
    if (call->policy == IN_ENV) {
        expected = cnum_fold_ieee(&result, NULL, call->op, 0, &x, b, c);
        status = cnum_fold_ieee_each(NULL, 999, NULL, call->op, 0, call->from, NULL, NULL, 0);
    } else {
        cnum_policy gentle = call->policy == CNUM_POLICY_TRAP ? CNUM_POLICY_CHECKED : call->policy;
        expected = cnum_fold(&result, NULL, call->op, gentle, &x, b, c);
        status = cnum_fold_each(NULL, 999, NULL, call->op, call->policy, call->from, NULL, NULL, 0);
    }
    assert_status(status, expected);
    call->to = cnum_type_of(&result);
    return status == CNUM_OK;
}

static cnum_type random_sized_type(void) {
    cnum_type type = one_in(2) ? random_any_float_type() : random_int_type();
    return cnum_type_width(type) <= 600 ? type : random_sized_type();
}

TEST(every_operation_on_any_type) {
    for (cnum_op op = 0; op < OP_COUNT; op++) {
        for (size_t left = is_conversion(op) ? 0 : scaled(30); left > 0; left--) {
            cnum_policy policy = (cnum_policy)random_between(IN_ENV, CNUM_POLICY_SATURATE);
            array_call call = {op, policy, random_env(),
                               one_in(20) ? CNUM_BOOL : random_sized_type(), 0};
            if (finds_result_type(&call)) {
                check_random(call, random_below(12), random_elements);
            }
        }
    }
    REPEAT(1000) {
        check_random((array_call){CNUM_OP_CONVERT, IN_ENV, random_env(), random_sized_type(),
                                  random_sized_type()},
                     random_below(20), random_elements);
    }
}

TEST(a_padded_f80_keeps_its_padding) {
    const uint8_t in[] = {1, 0xFE};
    uint8_t out[32];
    memset(out, 0x77, sizeof out);
    assert_ok(cnum_convert_each(out, 16, NULL, 0, CNUM_F80, CNUM_I8, in, 1, 2));
    assert_memory_equal(out, "\0\0\0\0\0\0\0\x80\xFF\x3Fwwwwww\0\0\0\0\0\0\0\x80\x00\xC0wwwwww",
                        32);
}

TEST(the_first_overflow_may_come_before_the_element_that_fails) {
    int8_t a[] = {6, -128, 6, 6, 6}, b[] = {3, -1, 2, 0, 1};
    size_t first = 0;
    assert_status(cnum_fold_each(a, 1, &first, CNUM_OP_DIV, CNUM_POLICY_CHECKED, CNUM_I8,
                                 (const void *[]){a, b}, (size_t[]){1, 1}, 5),
                  CNUM_ERR_DIVISION_BY_ZERO);
    assert_int_equal(first, 1);
    assert_memory_equal(a, ((int8_t[]){2, -128, 3, 6, 6}), 5);
}

// The overflow sends a piece in the middle down the scalar path. Five elements take no other.
TEST(a_single_operand_may_lie_in_the_output) {
    for (size_t count = 5; count <= 200; count += 195) {
        int8_t x[200];
        memset(x, 1, sizeof x);
        x[0] = 5;
        x[count / 2] = -128;
        size_t first = 0;
        assert_ok(cnum_fold_each(x, 1, &first, CNUM_OP_SUB, CNUM_POLICY_CHECKED, CNUM_I8,
                                 (const void *[]){x, x}, (size_t[]){1, 0}, count));
        assert_int_equal(first, count / 2);
        for (size_t i = 0; i < count; i++) {
            assert_int_equal(x[i], i == 0 ? 0 : i == first ? 123 : -4);
        }
    }
}

TEST(what_is_refused_changes_nothing) {
    uint8_t out[64] = {0}, in[64];
    memset(in, 1, sizeof in);
    cnum_exceptions raised = 77;
    size_t first = 77;
    const void *const two[] = {in, in}, *const missing[] = {in, NULL};
    const size_t fours[] = {4, 4}, huge[] = {4, SIZE_MAX / 2 + 1};
#define CONVERT(stride, env, to, from, in_stride, count)                                           \
    cnum_convert_each(out, stride, &raised, env, to, from, in, in_stride, count)
#define IEEE(stride, op, env, type)                                                                \
    cnum_fold_ieee_each(out, stride, &raised, op, env, type, two, fours, 2)
#define FOLD(op, policy, type, operands, strides, count)                                           \
    cnum_fold_each(out, 4, &first, op, policy, type, operands, strides, count)
    const cnum_status invalid[] = {
        CONVERT(3, 0, CNUM_F32, CNUM_F16, 2, 2),
        CONVERT(0, 0, CNUM_F32, CNUM_F16, 2, 0),
        CONVERT(4, 6, CNUM_F32, CNUM_F16, 2, 2),
        CONVERT(4, 0, CNUM_F32, CNUM_F16, 0, SIZE_MAX / 4 + 2),
        CONVERT(1, 0, CNUM_I8, CNUM_F16, SIZE_MAX, 2),
        cnum_convert_each(NULL, 4, &raised, 0, CNUM_F32, CNUM_F16, in, 2, 1),
        IEEE(4, CNUM_OP_CONVERT, 0, CNUM_F32),
        IEEE(4, CNUM_OP_ADD, 0x400, CNUM_F32),
        IEEE(4, OP_COUNT, 0, CNUM_F32),
        IEEE(2, CNUM_OP_ILOGB, 0, CNUM_F16),
        FOLD(CNUM_OP_BIT_CAST, 0, CNUM_I32, two, fours, 2),
        FOLD(CNUM_OP_ADD, 5, CNUM_I32, two, fours, 2),
        FOLD(CNUM_OP_ADD, -1, CNUM_I32, two, fours, 2),
        FOLD(CNUM_OP_CONCAT, 0, CNUM_I32, two, fours, 2),
        FOLD(CNUM_OP_ADD, 0, CNUM_I32, missing, fours, 2),
        FOLD(CNUM_OP_ADD, 0, CNUM_I32, NULL, fours, 2),
        FOLD(CNUM_OP_ADD, 0, CNUM_I32, two, NULL, 2),
        FOLD(CNUM_OP_ADD, 0, CNUM_I32, two, huge, 2),
        FOLD(CNUM_OP_ADD, 0, CNUM_I32, two, fours, SIZE_MAX),
    };
    const cnum_status mistyped[] = {
        CONVERT(4, 0, CNUM_F32, CNUM_INT_LITERAL, 2, 2),
        CONVERT(4, 0, CNUM_REAL_LITERAL, CNUM_F32, 4, 2),
        CONVERT(4, 0, CNUM_I8, CNUM_BOOL, 1, 2),
        IEEE(4, CNUM_OP_ADD, 0, CNUM_I32),
        IEEE(4, CNUM_OP_ADD, 0, CNUM_F8E8M0FNU),
        FOLD(CNUM_OP_ADD, 0, CNUM_INT_LITERAL, two, fours, 2),
        FOLD(CNUM_OP_MOD, CNUM_POLICY_SATURATE, CNUM_I32, two, fours, 2),
    };
    for (size_t i = 0; i < COUNT(invalid); i++) {
        require(invalid[i] == CNUM_ERR_INVALID_ARGUMENT, "call %zu gives %d", i, invalid[i]);
    }
    for (size_t i = 0; i < COUNT(mistyped); i++) {
        require(mistyped[i] == CNUM_ERR_TYPE, "call %zu gives %d", i, mistyped[i]);
    }
    assert_status(CONVERT(4, 0, CNUM_F32, 0xFFFFFFFF, 2, 2), CNUM_ERR_BAD_TYPE);
    assert_status(IEEE(4, CNUM_OP_ADD, 0, CNUM_F32 + 1), CNUM_ERR_BAD_TYPE);
    assert_true(raised == 77 && first == 77);
    assert_memory_equal(out, (uint8_t[64]){0}, sizeof out);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_length_up_to_a_few_vectors),
        cmocka_unit_test(lengths_of_many_blocks),
        cmocka_unit_test(every_operation_on_any_type),
        cmocka_unit_test(a_padded_f80_keeps_its_padding),
        cmocka_unit_test(the_first_overflow_may_come_before_the_element_that_fails),
        cmocka_unit_test(a_single_operand_may_lie_in_the_output),
        cmocka_unit_test(what_is_refused_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
