// What every file of the library needs. It is the only way in to the public headers.

#ifndef CN_CORE_BASE_H
#define CN_CORE_BASE_H

// Inside the library a cnum_value is not opaque: core/value.h gives its fields. The host declares
// the same bytes under another layout, and link-time optimization must not conclude that the two
// never meet. For Clang, may_alias says so. GCC does not extend that to a pointer to a value's
// limbs, so there the library does without the aliasing rule.
#define CNUM_PRIVATE_VALUE_
#ifdef __clang__
struct __attribute__((may_alias)) cnum_value;
#else
#pragma GCC optimize("no-strict-aliasing")
// Under -ffast-math, a quotient of vectors would be an estimate.
#pragma GCC optimize("no-unsafe-math-optimizations")
#endif

#define CNUM_FIXED_EXPORTED_ // ops/fixed.c defines them

#include <carbonnum.h>

#include <errno.h>
#include <gmp.h>
#include <string.h>

// Every fast path tests CN_FAST. The tests build the library a second time without them, and
// compare the two.
#ifdef CN_GENERAL_ONLY
#define CN_FAST false
#else
#define CN_FAST true
#endif

// A build that is only for testing compiles far faster without forced inlining. That also gives
// coverage one count for each line and branch, and not one for each inlined copy.
#if !defined(__OPTIMIZE__) || defined(CN_INLINE_LESS)
#define CN_INLINE static inline
#define CN_UNROLL
#else
#define CN_INLINE static inline __attribute__((always_inline))
#define CN_UNROLL _Pragma("GCC unroll 4")
#endif
#define CN_NOINLINE __attribute__((noinline))
#define CN_COLD __attribute__((cold, noinline))
#define CN_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define CN_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define CN_COUNT(array) (sizeof(array) / sizeof((array)[0]))

// CN_PRIVATE declares what the library's files share, and CN_TABLE defines such a table. The
// library is built as one unit, where both are static, so that no name of ours can clash with a
// host's. Each file also compiles alone.
#ifdef CN_ONE_UNIT
#define CN_PRIVATE static
#define CN_TABLE static
#elif defined(_WIN32)
#define CN_PRIVATE extern
#define CN_TABLE
#else
#define CN_PRIVATE extern __attribute__((visibility("hidden")))
#define CN_TABLE
#endif

// Returns the status of a call that failed. What a function holds is declared with a cleanup
// attribute, as CN_BIG and CN_VALUE do, so an early return leaks nothing.
#define CN_TRY(call)                                                                               \
    do {                                                                                           \
        cnum_status tried = (call);                                                                \
        if (CN_UNLIKELY(tried != CNUM_OK)) {                                                       \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

// For a call in which a number that does not fit is no programming error.
CN_INLINE cnum_status cn_overflow_as_range(cnum_status status) {
    return status == CNUM_ERR_OVERFLOW ? CNUM_ERR_OUT_OF_RANGE : status;
}

static inline void cn_restore_errno(const int *saved) {
    errno = *saved;
}

// Puts errno back at the end of the block. It stands wherever malloc may run, GMP's included,
// since malloc can set errno even when it succeeds.
#define CN_KEEP_ERRNO() int kept_errno __attribute__((cleanup(cn_restore_errno), unused)) = errno

// The library's only allocator. cn_reallocate leaves the old block alone when it fails.
CN_PRIVATE void *cn_allocate(size_t size);
CN_PRIVATE void *cn_reallocate(void *block, size_t size);
CN_PRIVATE void cn_free(void *block);

#endif
