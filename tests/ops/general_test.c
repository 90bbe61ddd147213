// The fast paths against the general ones, for operations, conversions, reading and printing.

#include "support/decimal.h"
#include "support/general.h"
#include "support/ieee.h"
#include "support/random.h"

#include <stdlib.h>

static void compare_random_operations(cnum_op first, cnum_op last, cnum_type type) {
    for (cnum_op op = first; op <= last; op++) {
        if (is_defined_on(op, type)) {
            compare_operation(random_operation(op, type));
        }
    }
}

TEST(operators) {
    REPEAT(5000) {
        compare_random_operations(CNUM_OP_ADD, CNUM_OP_GE, random_number_type());
    }
}

TEST(conversions) {
    REPEAT(15000) {
        compare_random_operations(CNUM_OP_CONVERT, CNUM_OP_AS, random_number_type());
    }
}

TEST(other_operations) {
    REPEAT(2500) {
        compare_random_operations(CNUM_OP_BIT_CAST, CNUM_OP_MAX_NUMBER, random_number_type());
    }
}

// Half of all bit patterns are invalid encodings, which the other tests do not generate.
TEST(any_bits_as_f80) {
    cnum_value a = {0};
    mpz_t bits;
    mpz_init(bits);
    REPEAT(10000) {
        cnum_op op = (cnum_op)random_below(OP_COUNT);
        if (is_defined_on(op, CNUM_F80)) {
            random_bits(bits, 80);
            set_integer(&a, CNUM_F80, bits);
            operation o = random_operation(op, CNUM_F80);
            o.a = &a;
            compare_operation(o);
            compare_format(10, &a);
        }
    }
    mpz_clear(bits);
}

TEST(reading) {
    REPEAT(30000) {
        cnum_type type = random_float_type();
        char *text = random_real_text(type);
        compare_parse_as(type, text, one_in(2) ? CNUM_PARSE_IEEE_RANGE : 0);
        if (cnum_type_width(type) <= 64) {
            compare_parse(text, 0);
        }
        free(text);
    }
}

TEST(printing_and_reading_back) {
    cnum_value value = {0};
    REPEAT(10000) {
        cnum_type type = random_number_type();
        uint32_t radix = one_in(4) ? 16 : 10;
        random_value(&value, type);
        compare_format(radix, &value);
        char *text = printed_in_radix(radix, &value);
        compare_parse_as(type, text, CNUM_PARSE_RELAXED);
        free(text);
    }
    cnum_clear(&value);
}

TEST(every_f16_as_text) {
    cnum_value value = {0};
    for (int bits = 0; bits <= UINT16_MAX; bits++) {
        set_small(&value, CNUM_F16, bits);
        compare_format(10, &value);
        char *text = printed(&value);
        compare_parse_as(CNUM_F16, text, CNUM_PARSE_RELAXED);
        free(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators),         cmocka_unit_test(conversions),
        cmocka_unit_test(other_operations),  cmocka_unit_test(any_bits_as_f80),
        cmocka_unit_test(reading),           cmocka_unit_test(printing_and_reading_back),
        cmocka_unit_test(every_f16_as_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
