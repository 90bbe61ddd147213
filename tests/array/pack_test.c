// Packing elements of under 8 bits.

#include "support/arrays.h"

#include <stdlib.h>
#include <string.h>

static void check_packing(cnum_type type, size_t count) {
    uint32_t width = cnum_type_width(type);
    size_t size = (count * width + 7) / 8;
    uint8_t *bytes = random_elements(type, count), *clean = allocate(count);
    uint8_t *expected = allocate(size), *packed = memset(allocate(size), 0xFF, size);
    uint8_t *unpacked = memset(allocate(count), 0xFF, count);
    for (size_t bit = 0; bit < count * width; bit++) {
        unsigned is_set = bytes[bit / width] >> bit % width & 1;
        expected[bit / 8] |= (uint8_t)(is_set << bit % 8);
        clean[bit / width] |= (uint8_t)(is_set << bit % width);
    }
    assert_ok(cnum_pack(packed, type, bytes, count));
    assert_memory_equal(packed, expected, size);
    if (count * width % 8 != 0) {
        packed[size - 1] |= 0x80; // which is ignored
    }
    assert_ok(cnum_unpack(unpacked, type, packed, count));
    assert_memory_equal(unpacked, clean, count);

    assert_ok(cnum_pack(bytes, type, bytes, count));
    assert_memory_equal(bytes, expected, size);
    assert_ok(cnum_unpack(bytes, type, bytes, count));
    assert_memory_equal(bytes, clean, count);
    free(bytes);
    free(clean);
    free(expected);
    free(packed);
    free(unpacked);
}

TEST(every_width_and_length) {
    for (size_t count = 0; count < 150; count++) {
        for (uint32_t width = 1; width < 8; width++) {
            check_packing(int_type(one_in(2), width), count);
        }
        check_packing(CNUM_BOOL, count);
        check_packing(CNUM_F4E2M1FN, count);
        check_packing(CNUM_F6E3M2FN, count);
    }
}

TEST(low_bits_come_first) {
    uint8_t packed[2];
    assert_ok(cnum_pack(packed, CNUM_F4E2M1FN, "\x1\x2\x3", 3));
    assert_memory_equal(packed, "\x21\x03", 2);
}

TEST(what_is_refused) {
    uint8_t out = 7;
    assert_status(cnum_pack(&out, CNUM_U8, "a", 1), CNUM_ERR_TYPE);
    assert_status(cnum_unpack(&out, CNUM_INT_LITERAL, "a", 1), CNUM_ERR_TYPE);
    assert_status(cnum_pack(&out, 0xFFFFFFFF, "a", 1), CNUM_ERR_BAD_TYPE);
    assert_status(cnum_pack(&out, CNUM_U1, NULL, 1), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_unpack(&out, CNUM_U1, "a", SIZE_MAX), CNUM_ERR_INVALID_ARGUMENT);
    assert_ok(cnum_unpack(NULL, CNUM_U1, NULL, 0));
    assert_int_equal(out, 7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_width_and_length),
        cmocka_unit_test(low_bits_come_first),
        cmocka_unit_test(what_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
