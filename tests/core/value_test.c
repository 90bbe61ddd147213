// The life of a value, its identity, and the names of statuses.

#include "support/notation.h"
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// No two of these are identical.
static const char *const DISTINCT[] = {
    "0",
    "1",
    "-1",
    "2^64",
    "2^256",
    "2^256+1",
    "-2^256",
    "0.0",
    "1.0",
    "1/3",
    "-1/3",
    "1.0e-99",
    "i8 0",
    "u8 0",
    "i16 0",
    "i8 uninit",
    "u8 uninit",
    "IntLiteral uninit",
    "Int(999) 0",
    "Int(999) 1",
    "Int(999) min",
    "f32 0",
    "f32 -0",
    "f32 nan",
    "f32 #7FC00001",
    "f64 0",
    "f512 0.1",
    "true",
    "false",
    "UInt(1) 1",
    "i8",
    "u8",
    "String uninit",
    "type",
};

TEST(statuses_have_names) {
    static const char *const names[] = {
        "ok",           "syntax",           "precedence",       "name",        "bad-type",  "type",
        "out-of-range", "overflow",         "division-by-zero", "shift-range", "undefined", "limit",
        "no-memory",    "invalid-argument", "unknown"};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_string_equal(cnum_status_name((cnum_status)i), names[i]);
    }
    assert_string_equal(cnum_status_name(-1), "unknown");
}

TEST(the_version_is_that_of_the_headers) {
    char version[32];
    (void)snprintf(version, sizeof version, "%d.%d.%d", CNUM_VERSION_MAJOR, CNUM_VERSION_MINOR,
                   CNUM_VERSION_PATCH);
    assert_string_equal(cnum_version(), version);
}

TEST(storage) {
    assert_int_equal(sizeof(cnum_value), 48);
    assert_int_equal(_Alignof(cnum_value), 8);
    assert_int_equal(cnum_value_size(), sizeof(cnum_value));
    cnum_value *value = cnum_value_new();
    assert_value(value, "0");
    assert_ok(cnum_copy(value, val("2^1000")));
    cnum_value_free(value);
    cnum_value_free(NULL);
}

TEST(values_are_copied_moved_and_cleared) {
    static const cnum_value zero;
    cnum_value copy = {0};
    for (size_t i = 0; i < COUNT(DISTINCT); i++) {
        cnum_value original = {0}, moved;
        rebuild(&original, val(DISTINCT[i]));
        assert_ok(cnum_copy(&original, &original));
        assert_ok(cnum_copy(&copy, &original));
        memcpy(&moved, &original, sizeof moved);
        memset(&original, 0xA5, sizeof original);
        assert_value(&moved, DISTINCT[i]);
        cnum_clear(&moved);
        assert_memory_equal(&moved, &zero, sizeof zero);
        assert_value(&copy, DISTINCT[i]);
    }
    cnum_clear(&copy);
}

TEST(any_type_can_be_uninit) {
    cnum_value value = {0};
    for (size_t i = 0; i < COUNT(DISTINCT); i++) {
        assert_ok(cnum_copy(&value, val(DISTINCT[i])));
        assert_int_equal(cnum_is_uninit(&value), strstr(DISTINCT[i], "uninit") != NULL);
        cnum_type type = cnum_type_of(&value);
        assert_ok(cnum_uninit(&value, type));
        assert_true(cnum_is_uninit(&value));
        assert_int_equal(cnum_type_of(&value), type);
    }
    assert_status(cnum_uninit(&value, CNUM_STRUCT), CNUM_ERR_TYPE);
    assert_status(cnum_uninit(&value, CNUM_HOST), CNUM_ERR_TYPE);
}

TEST(identity_hashes_and_types) {
    size_t collisions = 0;
    for (size_t i = 0; i < COUNT(DISTINCT); i++) {
        for (size_t j = 0; j < COUNT(DISTINCT); j++) {
            const cnum_value *a = val(DISTINCT[i]), *b = val(DISTINCT[j]);
            cnum_type type = cnum_type_of(a);
            bool same_type = is_literal(type) ? i == j : type == cnum_type_of(b);
            bool same_hash = cnum_hash(a) == cnum_hash(b);
            require(cnum_identical(a, b) == (i == j) && cnum_same_type(a, b) == same_type &&
                        (same_hash || i != j),
                    "%s and %s", DISTINCT[i], DISTINCT[j]);
            collisions += same_hash && i < j;
        }
    }
    // Hashes may collide, but one that ignored the type, the sign or the high words would often.
    assert_in_range(collisions, 0, 2);
}

// The other tests compare with cnum_identical, and so rest on this one.
TEST(every_bit_counts_for_identity) {
    cnum_value a = {0}, b = {0};
    REPEAT(30000) {
        cnum_type type = random_number_type();
        random_value(&a, type);
        size_t len;
        uint8_t *bytes = get_bytes(&len, &a);
        uint32_t bit = random_below(is_literal(type) ? 8 * len : cnum_type_width(type));
        bytes[bit / 8] ^= (uint8_t)(1 << bit % 8);
        bool is_zero_fraction = cnum_identical(&a, val("0.0"));
        if (!is_zero_fraction && cnum_from_bytes(&b, type, bytes, len) == CNUM_OK) {
            require(!cnum_identical(&a, &b), "%s is identical to %s", show(&a), show(&b));
        }
        free(bytes);
    }
    cnum_clear(&a);
    cnum_clear(&b);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(statuses_have_names),
        cmocka_unit_test(the_version_is_that_of_the_headers),
        cmocka_unit_test(storage),
        cmocka_unit_test(values_are_copied_moved_and_cleared),
        cmocka_unit_test(any_type_can_be_uninit),
        cmocka_unit_test(identity_hashes_and_types),
        cmocka_unit_test(every_bit_counts_for_identity),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
