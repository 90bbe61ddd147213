// The table of powers of ten, read from its source file and checked against GMP.

#include "support/test.h"

#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Checks that an entry is the top 128 bits of 10^exponent, and what the code assumes about it.
static void check_entry(long exponent, const char *low, const char *high) {
    char digits[33];
    (void)snprintf(digits, sizeof digits, "%s%s", high, low);
    mpz_t entry, top, bottom;
    mpz_inits(entry, top, bottom, NULL);
    assert_int_equal(mpz_set_str(entry, digits, 16), 0);
    mpz_ui_pow_ui(top, 10, exponent > 0 ? exponent : 0);
    mpz_ui_pow_ui(bottom, 10, exponent < 0 ? -exponent : 0);

    // The library's own formula for the power's binary exponent must give exactly 128 bits.
    long shift = 127 - (long)(exponent * INT64_C(1741647) >> 19);
    mpz_mul_2exp(top, top, shift > 0 ? shift : 0);
    mpz_mul_2exp(bottom, bottom, shift < 0 ? -shift : 0);
    bool is_exact = mpz_divisible_p(top, bottom) != 0;
    mpz_tdiv_q(top, top, bottom);
    require(mpz_cmp(top, entry) == 0 && mpz_sizeinbase(entry, 2) == 128, "10^%ld", exponent);
    require(is_exact == (exponent >= 0 && exponent <= 55), "10^%ld: exactness", exponent);
    require(strcmp(low, "FFFFFFFFFFFFFFFF") != 0, "10^%ld: rounding up would carry", exponent);
    mpz_clears(entry, top, bottom, NULL);
}

TEST(every_entry_is_a_truncated_power) {
    FILE *file = fopen("lib/float/powers.c", "r");
    require(file != NULL, "the tests run from the project's root");
    long exponent = -342;
    char line[200], low[17], high[17];
    while (fgets(line, sizeof line, file) != NULL) {
        for (const char *at = line; (at = strstr(at, "{0x")) != NULL; at++) {
            assert_int_equal(sscanf(at, "{0x%16s, 0x%16s}", low, high), 2);
            check_entry(exponent++, low, high);
        }
    }
    (void)fclose(file);
    assert_int_equal(exponent, 325);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_entry_is_a_truncated_power)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
