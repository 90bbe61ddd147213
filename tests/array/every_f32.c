// Converts every f32 to each narrower float and to some integers, with the vector kernels and on the
// scalar path. `every_f32 PART PARTS` does one share of them.

#include "support/arrays.h"

#include <stdlib.h>

static uint32_t part, parts;

// Every type gets the default environment. Each run of values also goes to one type in a random one.
TEST(every_f32) {
    enum { RUN = 4096, RUNS = 1 << 20 };
    cnum_type types[COUNT(vector_floats)] = {CNUM_I32, CNUM_U8};
    for (size_t i = 2; i < COUNT(types); i++) {
        types[i] = vector_floats[i];
    }
    uint8_t elements[4 * RUN];
    for (uint32_t run = part; run < RUNS; run += parts) {
        for (uint32_t i = 0; i < RUN; i++) {
            put_element(elements, CNUM_F32, i, run * RUN + i);
        }
        for (size_t i = 0; i <= COUNT(types); i++) {
            bool is_extra = i == COUNT(types);
            array_call call = {CNUM_OP_CONVERT, IN_ENV, is_extra ? random_env() : 0, CNUM_F32,
                               is_extra ? PICK(types) : types[i]};
            check_arrays(call, (const uint8_t *[3]){elements}, RUN, (array_layout){0});
        }
    }
}

int main(int count, char **arguments) {
    part = count == 3 ? (uint32_t)strtoul(arguments[1], NULL, 10) : 0;
    parts = count == 3 ? (uint32_t)strtoul(arguments[2], NULL, 10) : 1;
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_f32)};
    return part >= parts || parts > 1 << 20 ? 2 : cmocka_run_group_tests(tests, NULL, NULL);
}
