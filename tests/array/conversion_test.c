// Every conversion of arrays that has a vector kernel, against the scalar path.

#include "support/arrays.h"

#include <stdlib.h>

static cnum_type types[COUNT(vector_floats) + 14];

static int list_types(void **state __attribute__((unused))) {
    static const uint32_t widths[] = {8, 16, 32, 64, 1, 4, 24};
    for (size_t i = 0; i < COUNT(types); i++) {
        size_t n = i - COUNT(vector_floats);
        types[i] =
            i < COUNT(vector_floats) ? vector_floats[i] : int_type(n % 2 == 0, widths[n / 2]);
    }
    return 0;
}

static array_call conversion(cnum_type to, cnum_type from, cnum_env env) {
    return (array_call){CNUM_OP_CONVERT, IN_ENV, env, from, to};
}

// A NaN that the result's format lacks ends a call, so the array goes in pieces.
static void check_in_pieces(array_call call, const uint8_t *elements, size_t count, size_t piece) {
    for (size_t at = 0; at < count; at += piece) {
        const uint8_t *operands[3] = {elements + at * element_size(call.from)};
        check_arrays(call, operands, piece, (array_layout){0});
    }
}

static uint8_t *every_element(cnum_type type) {
    size_t count = (size_t)1 << 8 * element_size(type);
    uint8_t *elements = allocate(count * element_size(type));
    for (size_t i = 0; i < count; i++) {
        put_element(elements, type, i, i);
    }
    return elements;
}

TEST(every_input_of_a_byte) {
    for (size_t i = 0; i < COUNT(types) * COUNT(types); i++) {
        cnum_type from = types[i / COUNT(types)], to = types[i % COUNT(types)];
        if (element_size(from) == 1) {
            uint8_t *all = every_element(from);
            for (cnum_env direction = 0; direction <= CNUM_ENV_TO_ODD; direction++) {
                check_in_pieces(conversion(to, from, direction), all, 256, 64);
            }
            REPEAT(2) {
                check_each_element(conversion(to, from, random_env()), (const uint8_t *[3]){all},
                                   256);
            }
            free(all);
        }
    }
}

TEST(every_input_of_two_bytes) {
    for (size_t i = 0; i < COUNT(types) * COUNT(types); i++) {
        cnum_type from = types[i / COUNT(types)], to = types[i % COUNT(types)];
        if (element_size(from) == 2) {
            uint8_t *all = every_element(from);
            check_in_pieces(conversion(to, from, 0), all, 65536, 128);
            REPEAT(2) {
                check_in_pieces(conversion(to, from, random_env()), all, 65536, 128);
            }
            free(all);
        }
    }
}

// A value of the result's type, or the point halfway to the next, moved by a few last places.
static void put_near_an_edge(uint8_t *elements, size_t index, cnum_type to, cnum_type from) {
    cnum_value x = {0}, next = {0}, half = {0};
    random_value(&x, to);
    if (is_float(to) && to != CNUM_F8E8M0FNU) {
        assert_ok((one_in(2) ? cnum_next_up : cnum_next_down)(&next, &x));
    } else {
        assert_ok(cnum_convert_wrap(&next, CNUM_F128, &x));
        set_small(&half, CNUM_I8, is_float(to) ? 2 : random_between(-1, 1));
        assert_ok((is_float(to) ? cnum_mul : cnum_add)(&next, &next, &half));
    }
    assert_ok(cnum_convert_wrap(&x, CNUM_F128, &x));
    for (uint32_t halvings = random_below(3); halvings > 0; halvings--) {
        assert_ok(cnum_add(&x, &x, &next));
        assert_ok(cnum_parse(&half, CNUM_TEXT("0.5"), 0));
        assert_ok(cnum_mul(&x, &x, &half));
    }
    assert_ok(cnum_convert_wrap(&x, from, &x));
    put_element(elements, from, index, cnum_low_u64(&x) + (uint64_t)random_between(-1, 1));
}

static void check_near_edges(array_call call) {
    enum { ELEMENTS = 64 };
    uint8_t *elements = random_elements(call.from, ELEMENTS);
    for (size_t at = 0; at < ELEMENTS; at++) {
        if (!one_in(4)) {
            put_near_an_edge(elements, at, call.to, call.from);
        }
    }
    check_arrays(call, (const uint8_t *[3]){elements}, ELEMENTS, (array_layout){0});
    check_each_element(call, (const uint8_t *[3]){elements}, ELEMENTS);
    free(elements);
}

TEST(wider_inputs_near_the_edges_of_the_result) {
    for (size_t i = 0; i < COUNT(types) * COUNT(types); i++) {
        cnum_type from = types[i / COUNT(types)], to = types[i % COUNT(types)];
        for (size_t left = element_size(from) > 1 ? scaled(12) : 0; left > 0; left--) {
            check_near_edges(conversion(to, from, random_env()));
        }
    }
}

TEST(the_ends_of_integers_of_every_width) {
    for (uint32_t i = 0; i < 2 * 64; i++) {
        cnum_type integer = int_type(i % 2 == 0, 1 + i / 2);
        uint64_t top = (uint64_t)1 << i / 2;
        const uint64_t ends[] = {0, 1, top - 1, top, top + 1, 2 * top - 2, 2 * top - 1, top / 2};
        uint8_t elements[sizeof ends];
        for (size_t at = 0; at < COUNT(ends); at++) {
            put_element(elements, integer, at, ends[at]);
        }
        for (size_t other = 0; other < COUNT(types); other++) {
            check_each_element(conversion(types[other], integer, random_env()),
                               (const uint8_t *[3]){elements}, COUNT(ends));
            check_near_edges(conversion(integer, types[other], random_env()));
        }
    }
}

// Among all pairs and environments, these would be rare.
TEST(the_processors_own_conversions) {
    const cnum_type pairs[][2] = {{CNUM_F32, CNUM_F64}, {CNUM_F64, CNUM_F32}, {CNUM_F32, CNUM_I32}};
    REPEAT(600) {
        const cnum_type *pair = PICK(pairs);
        cnum_env env =
            (random_env() & (CNUM_ENV_RISCV | CNUM_ENV_TINY_BEFORE_ROUNDING)) | random_below(4);
        check_near_edges(conversion(pair[0], pair[1], env));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_input_of_a_byte),
        cmocka_unit_test(every_input_of_two_bytes),
        cmocka_unit_test(wider_inputs_near_the_edges_of_the_result),
        cmocka_unit_test(the_ends_of_integers_of_every_width),
        cmocka_unit_test(the_processors_own_conversions),
    };
    return cmocka_run_group_tests(tests, list_types, NULL);
}
