// What every test needs: cmocka, the library, and failures that say what the operands were.

#ifndef SUPPORT_TEST_H
#define SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "carbonnum.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__SANITIZE_ADDRESS__)
#define HAS_SANITIZER true
#elif defined(__has_feature)
#define HAS_SANITIZER __has_feature(address_sanitizer)
#else
#define HAS_SANITIZER false
#endif

// Defines a cmocka test that has no state.
#define TEST(name) static void name(void **state __attribute__((unused)))

// Fails the running test with a message. `require` evaluates the message only if it has to.
void failure(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));
#define require(condition, ...) ((condition) ? (void)0 : failure(__VA_ARGS__))

#define assert_status(call, status)                                                                \
    assert_string_equal(cnum_status_name(call), cnum_status_name(status))
#define assert_ok(call) assert_status(call, CNUM_OK)

// A number of random cases, times the environment variable SCALE. It is at least 1.
size_t scaled(size_t cases);
#define REPEAT(cases) for (size_t left_ = scaled(cases); left_ > 0; left_--)

// Zeroed memory, which the caller frees.
void *allocate(size_t size);

// A function from a shared library, which stays loaded. Cast it to its own type.
typedef void (*any_function)(void);
any_function load_function(const char *library, const char *name);

#endif
