// Threads that share values, have scopes of their own, and come and go. ThreadSanitizer runs this
// too.

#include "support/notation.h"
#include "support/workout.h"

#include <gmp.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

enum { THREADS = 4, STEP = 11 };

static atomic_long blocks; // that GMP and MPFR hold

static void *counted_allocate(size_t size) {
    atomic_fetch_add_explicit(&blocks, 1, memory_order_relaxed);
    return malloc(size);
}

static void counted_free(void *block, size_t size) {
    (void)size;
    atomic_fetch_sub_explicit(&blocks, 1, memory_order_relaxed);
    free(block);
}

// Each thread gets a word to answer in.
static void run_threads(void *(*work)(void *), uint64_t answers[THREADS]) {
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_create(&threads[i], NULL, work, &answers[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    }
}

static void *take_the_workout(void *answer) {
    *(uint64_t *)answer = workout_digest(STEP);
    cnum_free_thread_cache();
    return NULL;
}

// Only the mathematical functions need the call at a thread's end.
static void *fold_without_functions(void *answer) {
    cnum_value x = {0};
    *(uint64_t *)answer = (uint64_t)cnum_eval(
        &x, NULL, CNUM_TEXT("Fma(Sqrt(2 as f512), 1.0e-999, Fmod(1.0e99 as f256, 7))"));
    cnum_clear(&x);
    return NULL;
}

TEST(arithmetic_leaves_nothing_behind_by_itself) {
    long before = blocks;
    uint64_t answers[THREADS];
    run_threads(fold_without_functions, answers);
    assert_int_equal(answers[0], CNUM_OK);
    assert_int_equal(blocks, before);
}

TEST(threads_share_values_and_leave_nothing_behind) {
    workout_start();
    uint64_t expected = workout_digest(STEP);
    long before = blocks;
    uint64_t answers[THREADS];
    run_threads(take_the_workout, answers);
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(answers[i], expected);
    }
    assert_int_equal(blocks, before);
    workout_end();
}

static cnum_value copies[THREADS];

// The last thread to hold the shared block may reuse it, and no other.
static void *count_up_a_copy(void *answer) {
    cnum_value *copy = &copies[*(uint64_t *)answer];
    cnum_value one = {0};
    cnum_from_i64(&one, cnum_type_of(copy), 1);
    for (int i = 0; i < 100; i++) {
        cnum_add_wrap(copy, copy, &one);
    }
    cnum_to_u64(answer, copy);
    cnum_clear(copy);
    cnum_clear(&one);
    return NULL;
}

TEST(a_copy_is_the_threads_own) {
    for (int round = 0; round < 50; round++) {
        uint64_t answers[THREADS];
        assert_ok(cnum_from_i64(&copies[0], type_named("i1024"), 5));
        for (size_t i = 0; i < THREADS; i++) {
            answers[i] = i;
            assert_ok(cnum_copy(&copies[i], &copies[0]));
        }
        run_threads(count_up_a_copy, answers);
        for (size_t i = 0; i < THREADS; i++) {
            assert_int_equal(answers[i], 105);
        }
    }
}

static atomic_int traps, mixed_up;
static char first_context, second_context;

static void first_handler(const cnum_trap_info *info, void *context) {
    traps++;
    mixed_up += context != &first_context || cnum_trap_op(info) != CNUM_OP_ADD;
}

static void second_handler(const cnum_trap_info *info, void *context) {
    traps++;
    mixed_up += context != &second_context || cnum_trap_op(info) != CNUM_OP_ADD;
}

static void *swap_handlers_and_trap(void *answer) {
    for (int i = 0; i < 1000; i++) {
        cnum_set_trap_handler(i % 2 ? first_handler : second_handler,
                              i % 2 ? &first_context : &second_context);
        *(uint64_t *)answer = cnum_u8_add_trap(255, 1);
    }
    return NULL;
}

TEST(a_handler_stays_with_its_context) {
    uint64_t answers[THREADS];
    run_threads(swap_handlers_and_trap, answers);
    assert_int_equal(traps, 1000 * THREADS);
    assert_int_equal(mixed_up, 0);
}

int main(void) {
    mp_set_memory_functions(counted_allocate, NULL, counted_free);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_leaves_nothing_behind_by_itself),
        cmocka_unit_test(threads_share_values_and_leave_nothing_behind),
        cmocka_unit_test(a_copy_is_the_threads_own),
        cmocka_unit_test(a_handler_stays_with_its_context),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
