// Prints and reads every finite f32, on the fast and on the general path. `make test-f32` runs it.
//
// The arguments are a part's number and the count of parts, so that the parts can run side by side.

#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GENERAL(name)                                                                              \
    ((__typeof__(name) *)load_function(BUILD_DIR "/general/libcarbonnum.so", #name))

static const uint32_t infinity_bits = 0x7F800000, sign_bit = 0x80000000;
static uint32_t part, parts;

// An f32 lies wholly inside its cnum_value, so both libraries can read the same one.
static void set_bits(cnum_value *x, uint32_t bits) {
    uint8_t bytes[] = {bits & 0xFF, bits >> 8 & 0xFF, bits >> 16 & 0xFF, bits >> 24};
    cnum_from_bytes(x, CNUM_F32, bytes, sizeof bytes);
}

static bool reads_as(__typeof__(cnum_parse_as) *parse, const char *text, uint32_t flags,
                     const cnum_value *x) {
    cnum_value back = {0};
    return parse(&back, CNUM_F32, text, strlen(text), flags) == CNUM_OK && cnum_identical(&back, x);
}

// The general path takes the positive values. Each negative one must then differ only by its sign.
TEST(every_f32) {
    __typeof__(cnum_format) *general_format = GENERAL(cnum_format);
    __typeof__(cnum_parse_as) *general_parse = GENERAL(cnum_parse_as);
    cnum_value x = {0};
    char fast[32], general[32], negative[32];
    for (uint32_t bits = part; bits < infinity_bits; bits += parts) {
        set_bits(&x, bits);
        cnum_format(fast, sizeof fast, &x);
        general_format(general, sizeof general, &x);
        require(strcmp(fast, general) == 0, "%08X prints as %s and as %s", bits, fast, general);
        require(reads_as(cnum_parse_as, fast, 0, &x) && reads_as(general_parse, fast, 0, &x),
                "%s does not read as %08X", fast, bits);
        set_bits(&x, bits | sign_bit);
        cnum_format(negative, sizeof negative, &x);
        require(negative[0] == '-' && strcmp(negative + 1, fast) == 0 &&
                    reads_as(cnum_parse_as, negative, CNUM_PARSE_RELAXED, &x),
                "%08X prints as %s", bits | sign_bit, negative);
    }
}

int main(int count, char **arguments) {
    part = count == 3 ? (uint32_t)strtoul(arguments[1], NULL, 10) : 0;
    parts = count == 3 ? (uint32_t)strtoul(arguments[2], NULL, 10) : 1;
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_f32)};
    return part >= parts || parts > infinity_bits ? 2 : cmocka_run_group_tests(tests, NULL, NULL);
}
