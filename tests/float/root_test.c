// The square root, where its estimate comes closest to being a unit out.

#include "support/check.h"
#include "support/ieee.h"
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Entry n is the square root of 2^68 / n, rounded down.
TEST(every_entry_of_the_table_is_a_reciprocal_root) {
    FILE *file = fopen("lib/float/roots.c", "r");
    require(file != NULL, "the tests run from the project's root");
    unsigned long n = 64;
    mpz_t root;
    mpz_init(root);
    for (char line[200]; fgets(line, sizeof line, file) != NULL;) {
        for (char *at = line; (at = strstr(at, "0x")) != NULL; n++) {
            mpz_ui_pow_ui(root, 2, 68);
            mpz_tdiv_q_ui(root, root, n);
            mpz_sqrt(root, root);
            require(mpz_cmp_ui(root, strtoul(at, &at, 16)) == 0, "entry %lu", n);
        }
    }
    mpz_clear(root);
    (void)fclose(file);
    assert_int_equal(n, 257);
}

// Every significand, with an even and an odd exponent. A root r of the whole number n is the
// nearest if (2r - 1)^2 < 4n < (2r + 1)^2.
TEST(every_significand_of_f32) {
    cnum_value x = {0};
    for (uint32_t bits = 127U << 23; bits < 129U << 23; bits += scaled(100) < 100 ? 17 : 1) {
        uint64_t root = 0;
        bool has_failed = cnum_from_u64(&x, CNUM_U32, bits) || cnum_bit_cast(&x, CNUM_F32, &x) ||
                          cnum_sqrt(&x, &x) || cnum_bit_cast(&x, CNUM_U32, &x) ||
                          cnum_to_u64(&root, &x);
        uint64_t twice = 2 * (root - (126U << 23));
        uint64_t square = (uint64_t)((bits & 0x7FFFFF) | 0x800000) << (25 + (bits >> 30));
        require(!has_failed && (twice - 1) * (twice - 1) < square &&
                    square < (twice + 1) * (twice + 1),
                "the root of %#x", (unsigned)bits);
    }
}

static void check_roots_around(cnum_type type, mpfr_t square) {
    cnum_value x = {0};
    mpfr_t near;
    mpfr_init2(near, format_of(type).precision);
    mpfr_set(near, square, MPFR_RNDN);
    mpfr_nextbelow(near);
    for (int i = 0; i < 3; i++, mpfr_nextabove(near)) {
        set_float(&x, type, near, 0);
        check_forms((operation){CNUM_OP_SQRT, &x, NULL, NULL});
    }
    mpfr_clear(near);
}

// The squares of floats and of ties, and the places on and between the table's entries, where the
// first estimate is at its worst.
TEST(squares_and_their_neighbours) {
    mpz_t n;
    mpfr_t square;
    mpz_init(n);
    mpfr_init2(square, 256);
    REPEAT(10000) {
        cnum_type type = float_type(random_below(5));
        uint32_t bits = (uint32_t)format_of(type).precision + 1;
        random_bits(n, bits);
        mpz_setbit(n, bits - 1);
        mpz_mul(n, n, n);
        mpfr_set_z_2exp(square, n, -2 * (long)bits, MPFR_RNDN);
        check_roots_around(type, square);
        mpfr_set_si_2exp(square, random_between(128, 512), -7, MPFR_RNDN);
        check_roots_around(type, square);
    }
    mpfr_clear(square);
    mpz_clear(n);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_entry_of_the_table_is_a_reciprocal_root),
        cmocka_unit_test(every_significand_of_f32),
        cmocka_unit_test(squares_and_their_neighbours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
