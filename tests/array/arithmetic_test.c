// Arithmetic on arrays that has a vector kernel, against the scalar path.

#include "support/arrays.h"

#include <stdlib.h>
#include <string.h>

static array_call in_env(cnum_op op, cnum_type type, cnum_env env) {
    return (array_call){op, IN_ENV, env, type, type};
}

static array_call under(cnum_op op, cnum_type type, cnum_policy policy) {
    return (array_call){op, policy, 0, type, type};
}

// Each first operand is single, and meets every second one.
static void check_every_pair(array_call call) {
    size_t count = (size_t)1 << cnum_type_width(call.from);
    uint8_t all[256];
    for (size_t i = 0; i < COUNT(all); i++) {
        all[i] = (uint8_t)(i + 1); // so that 0 / 0, which may fail, comes last
    }
    for (size_t i = 0; i < count; i++) {
        check_arrays(call, (const uint8_t *[3]){&all[i], all}, count,
                     (array_layout){.is_single = {true}});
    }
}

TEST(every_pair_of_floats_of_a_byte) {
    for (size_t i = 0; i < COUNT(vector_floats); i++) {
        cnum_type type = vector_floats[i];
        for (cnum_op op = 0; op <= CNUM_OP_DIV && element_size(type) == 1 && type != CNUM_F8E8M0FNU;
             op++) {
            check_every_pair(in_env(op, type, 0));
            REPEAT(3) {
                check_every_pair(in_env(op, type, random_env()));
            }
        }
    }
}

TEST(every_float_of_two_bytes_as_either_operand) {
    enum { EVERY = 65536, PIECE = 256 };
    uint8_t *all = allocate((size_t)2 * EVERY);
    for (size_t i = 0; i < EVERY; i++) {
        put_element(all, CNUM_F16, i, i);
    }
    for (cnum_op op = 0; op <= CNUM_OP_DIV; op++) {
        for (uint32_t i = 0; i < 4 * scaled(6); i++) {
            cnum_type type = i % 2 == 0 ? CNUM_F16 : CNUM_BF16;
            array_call call = in_env(op, type, i < 4 ? 0 : random_env());
            uint8_t *others = random_elements(type, PIECE);
            for (size_t at = 0; at < EVERY; at += PIECE) {
                const uint8_t *operands[3] = {others, others};
                operands[i / 2 % 2] = all + 2 * at;
                check_arrays(call, operands, PIECE, (array_layout){0});
            }
            free(others);
        }
    }
    free(all);
}

TEST(every_pair_of_integers_of_a_byte) {
    const cnum_type types[] = {CNUM_I8, CNUM_U8, int_type(true, 5), int_type(false, 7)};
    for (size_t i = 0; i < COUNT(types); i++) {
        for (cnum_op op = 0; op <= CNUM_OP_MUL; op++) {
            check_every_pair(under(op, types[i], CNUM_POLICY_CHECKED));
            check_every_pair(under(op, types[i], CNUM_POLICY_SATURATE));
        }
    }
}

// Pairs that cancel, tie, or only just overflow or underflow.
static void check_suited_pairs(array_call call) {
    enum { PAIRS = 64 };
    size_t size = element_size(call.from);
    uint8_t *a = random_elements(call.from, PAIRS), *b = random_elements(call.from, PAIRS);
    bool is_known = !is_float(call.from) || size >= 4 || call.from == CNUM_F16;
    for (size_t at = 0; is_known && at < PAIRS; at++) {
        operation o = random_operation(call.op, call.from);
        if (cnum_same_type(o.a, o.b) && !cnum_is_uninit(o.a) && !cnum_is_uninit(o.b)) {
            assert_ok(cnum_to_bytes(a + at * size, size, o.a));
            assert_ok(cnum_to_bytes(b + at * size, size, o.b));
        }
    }
    check_arrays(call, (const uint8_t *[3]){a, b}, PAIRS, (array_layout){0});
    check_each_element(call, (const uint8_t *[3]){a, b}, PAIRS);
    free(a);
    free(b);
}

TEST(floats_in_any_environment_and_under_any_policy) {
    REPEAT(3000) {
        cnum_type type = vector_floats[random_below(one_in(2) ? 4 : COUNT(vector_floats) - 1)];
        cnum_op op = (cnum_op)random_below(CNUM_OP_DIV + 1);
        check_suited_pairs(one_in(5) ? under(op, type, (cnum_policy)random_below(5))
                                     : in_env(op, type, random_env()));
    }
}

TEST(integers_of_any_width_under_any_policy) {
    REPEAT(2000) {
        uint32_t width = one_in(2) ? 8U << random_below(4) : 1 + random_below(64);
        check_suited_pairs(under((cnum_op)random_below(CNUM_OP_MUL + 1), int_type(one_in(2), width),
                                 (cnum_policy)random_below(5)));
    }
}

// The least normal number, less a little, times one and a little. It is tiny only before rounding.
TEST(a_product_that_is_rounded_to_the_least_normal_number) {
    const struct {
        cnum_type type;
        uint64_t a, b;
    } cases[] = {{CNUM_F32, 0x007FFFFF, 0x3F800001},
                 {CNUM_F64, 0x000FFFFFFFFFFFFF, 0x3FF0000000000001},
                 {CNUM_BF16, 0x007F, 0x3F81},
                 {CNUM_F16, 0x03FF, 0x3C01}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        uint8_t a[8 * 100] = {0}, b[8 * 100] = {0};
        put_element(a, cases[i].type, 70, cases[i].a);
        put_element(b, cases[i].type, 70, cases[i].b);
        for (cnum_env env = 0; env <= CNUM_ENV_TINY_BEFORE_ROUNDING; env += 0x10) {
            cnum_exceptions raised = 0;
            uint8_t out[sizeof a];
            size_t size = element_size(cases[i].type);
            assert_ok(cnum_fold_ieee_each(out, size, &raised, CNUM_OP_MUL, env, cases[i].type,
                                          (const void *[]){a, b}, (size_t[]){size, size}, 100));
            assert_int_equal(raised, CNUM_RAISED_INEXACT | (env ? CNUM_RAISED_UNDERFLOW : 0));
            check_arrays(in_env(CNUM_OP_MUL, cases[i].type, env), (const uint8_t *[3]){a, b}, 100,
                         (array_layout){.in_place = 1});
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_of_floats_of_a_byte),
        cmocka_unit_test(every_float_of_two_bytes_as_either_operand),
        cmocka_unit_test(every_pair_of_integers_of_a_byte),
        cmocka_unit_test(floats_in_any_environment_and_under_any_policy),
        cmocka_unit_test(integers_of_any_width_under_any_policy),
        cmocka_unit_test(a_product_that_is_rounded_to_the_least_normal_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
