// The host's settings change no result, and no call changes the host's state.

#include "support/test.h"
#include "support/workout.h"

#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <mpfr.h>
#include <stdlib.h>
#include <string.h>

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

enum { STEP = 5 };

static uint64_t expected;

static void check_results(void) {
    assert_int_equal(workout_digest(STEP), expected);
}

TEST(the_rounding_mode_does_not_matter) {
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (size_t i = 0; i < COUNT(modes); i++) {
        assert_int_equal(fesetround(modes[i]), 0);
        check_results();
        assert_int_equal(fegetround(), modes[i]);
    }
}

TEST(flush_to_zero_does_not_matter) {
#if defined(__SSE2__)
    unsigned old = _mm_getcsr();
    _mm_setcsr(old | 0x8040); // for results, and for operands
    check_results();
    _mm_setcsr(old);
#elif defined(__aarch64__)
    uint64_t old;
    __asm__ volatile("mrs %0, fpcr" : "=r"(old));
    __asm__ volatile("msr fpcr, %0" : : "r"(old | 1 << 24));
    check_results();
    __asm__ volatile("msr fpcr, %0" : : "r"(old));
#else
    skip(); // this processor has no such mode
#endif
}

// CI compiles such a locale, and names it in COMMA_LOCALE, which must then work.
TEST(a_decimal_comma_does_not_matter) {
    const char *name = getenv("COMMA_LOCALE");
    if (setlocale(LC_ALL, name != NULL ? name : "de_DE.UTF-8") == NULL) {
        assert_null(name);
        skip();
    }
    assert_string_equal(localeconv()->decimal_point, ",");
    check_results();
    assert_non_null(setlocale(LC_ALL, "C"));
}

TEST(mpfr_settings_do_not_matter_and_do_not_change) {
    mpfr_exp_t least = mpfr_get_emin(), greatest = mpfr_get_emax();
    assert_int_equal(mpfr_set_emin(-3) | mpfr_set_emax(4), 0);
    mpfr_set_default_prec(2);
    mpfr_set_default_rounding_mode(MPFR_RNDU);
    static const mpfr_flags_t flag_sets[] = {0, MPFR_FLAGS_ALL};
    for (size_t i = 0; i < COUNT(flag_sets); i++) {
        mpfr_flags_restore(flag_sets[i], MPFR_FLAGS_ALL);
        check_results();
        assert_int_equal(mpfr_flags_save(), flag_sets[i]);
    }
    assert_true(mpfr_get_emin() == -3 && mpfr_get_emax() == 4);
    assert_true(mpfr_get_default_prec() == 2 && mpfr_get_default_rounding_mode() == MPFR_RNDU);
    assert_int_equal(mpfr_set_emin(least) | mpfr_set_emax(greatest), 0);
}

// Sizes at which GMP changes to other algorithms.
static void work_on_huge_numbers(void) {
    static const char program[] =
        "let n: auto = Pow(3, 200000); (n * n + 1) / (n + 2) * 1.0 / Pow(7, 50000) + 1.0e-30000";
    cnum_value value = {0};
    assert_ok(cnum_eval(&value, NULL, CNUM_TEXT("1.0e-1200000 as f512")));
    assert_true(cnum_format(NULL, 0, &value) > 0);
    assert_ok(cnum_eval(&value, NULL, program, strlen(program)));
    assert_ok(cnum_numerator(&value, &value));
    size_t length = (size_t)cnum_format(NULL, 0, &value);
    char *text = allocate(length + 1);
    cnum_format(text, length + 1, &value);
    assert_ok(cnum_parse(&value, text, length, 0));
    free(text);
    cnum_clear(&value);
}

TEST(floating_point_flags_do_not_change) {
    assert_int_equal(feclearexcept(FE_ALL_EXCEPT), 0);
    check_results();
    work_on_huge_numbers();
    assert_int_equal(fetestexcept(FE_ALL_EXCEPT), 0);
    assert_int_equal(feraiseexcept(FE_ALL_EXCEPT), 0);
    check_results();
    assert_int_equal(fetestexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
}

// malloc may set errno even when it succeeds. These always do.
static void *noisy_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    void *moved = realloc(block, size);
    errno = ENOMEM;
    return moved;
}

static void *noisy_allocate(size_t size) {
    return noisy_reallocate(NULL, 0, size);
}

TEST(errno_does_not_change) {
    void *(*allocator)(size_t);
    mp_set_memory_functions(noisy_allocate, noisy_reallocate, NULL);
    errno = EDOM;
    check_results();
    work_on_huge_numbers();
    assert_int_equal(errno, EDOM);
    mp_get_memory_functions(&allocator, NULL, NULL);
    assert_true(allocator == noisy_allocate);
    mp_set_memory_functions(NULL, NULL, NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rounding_mode_does_not_matter),
        cmocka_unit_test(flush_to_zero_does_not_matter),
        cmocka_unit_test(a_decimal_comma_does_not_matter),
        cmocka_unit_test(mpfr_settings_do_not_matter_and_do_not_change),
        cmocka_unit_test(floating_point_flags_do_not_change),
        cmocka_unit_test(errno_does_not_change),
    };
    workout_start();
    expected = workout_digest(STEP);
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    workout_end();
    return failed;
}
