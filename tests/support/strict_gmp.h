// The rules that GMP's manual gives for its limb functions, checked at each of the library's calls.
//
// GMP seldom minds a broken rule today, so no result would show it. The Makefile includes this
// ahead of every file of the general twin, and of the builds for sanitizers and fuzzers. A limb
// function that has no row here does not build there.

#ifndef SUPPORT_STRICT_GMP_H
#define SUPPORT_STRICT_GMP_H

#include <gmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static inline void gmp_requires(bool holds, const char *name) {
    if (!holds) {
        (void)fprintf(stderr, "mpn_%s was called against the rules of GMP's manual\n", name);
        abort();
    }
}

static inline bool are_apart(mp_srcptr a, mp_size_t an, mp_srcptr b, mp_size_t bn) {
    return (uintptr_t)(a + an) <= (uintptr_t)b || (uintptr_t)(b + bn) <= (uintptr_t)a;
}

// The rule for most functions: a source has at least one limb, and is the result or is apart.
static inline bool is_source(mp_srcptr r, mp_size_t rn, mp_srcptr a, mp_size_t an) {
    return an > 0 && (r == a || are_apart(r, rn, a, an));
}

// For those that may move limbs within one array, in one direction.
static inline bool may_move_down(mp_srcptr to, mp_srcptr from, mp_size_t n) {
    return n > 0 && ((uintptr_t)to <= (uintptr_t)from || are_apart(to, n, from, n));
}

static inline bool is_shift_count(unsigned count) {
    return count > 0 && count < GMP_NUMB_BITS;
}

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses,bugprone-reserved-identifier)
#define RULE(T, name, parameters, arguments, holds)                                                \
    static inline T strict_##name parameters {                                                     \
        gmp_requires(holds, #name);                                                                \
        RETURN_##T mpn_##name arguments;                                                           \
    }
#define RETURN_void
#define RETURN_int return
#define RETURN_mp_limb_t return
#define RETURN_mp_size_t return
#define RETURN_mp_bitcnt_t return

#define OF_ONE(T, name)                                                                            \
    RULE(T, name, (mp_ptr r, mp_srcptr a, mp_size_t n), (r, a, n), is_source(r, n, a, n))
#define OF_TWO(T, name)                                                                            \
    RULE(T, name, (mp_ptr r, mp_srcptr a, mp_srcptr b, mp_size_t n), (r, a, b, n),                 \
         is_source(r, n, a, n) && is_source(r, n, b, n))
#define WITH_LIMB(T, name, holds)                                                                  \
    RULE(T, name, (mp_ptr r, mp_srcptr a, mp_size_t n, mp_limb_t b), (r, a, n, b),                 \
         is_source(r, n, a, n) && (holds))
#define UNEQUAL(name, holds)                                                                       \
    RULE(mp_limb_t, name, (mp_ptr r, mp_srcptr a, mp_size_t an, mp_srcptr b, mp_size_t bn),        \
         (r, a, an, b, bn), an >= bn && bn > 0 && (holds))

OF_ONE(mp_limb_t, neg) OF_ONE(void, com)
OF_TWO(mp_limb_t, add_n) OF_TWO(mp_limb_t, sub_n)
OF_TWO(void, and_n) OF_TWO(void, ior_n) OF_TWO(void, xor_n)
WITH_LIMB(mp_limb_t, add_1, true) WITH_LIMB(mp_limb_t, sub_1, true)
WITH_LIMB(void, divexact_1, b != 0 && mpn_mod_1(a, n, b) == 0)
UNEQUAL(add, is_source(r, an, a, an) && is_source(r, an, b, bn))
UNEQUAL(sub, is_source(r, an, a, an) && is_source(r, an, b, bn))
UNEQUAL(mul, are_apart(r, an + bn, a, an) && are_apart(r, an + bn, b, bn))
RULE(void, sqr, (mp_ptr r, mp_srcptr a, mp_size_t n), (r, a, n), n > 0 && are_apart(r, 2 * n, a, n))
RULE(void, copyi, (mp_ptr r, mp_srcptr a, mp_size_t n), (r, a, n), may_move_down(r, a, n))
RULE(void, zero, (mp_ptr r, mp_size_t n), (r, n), n > 0)
RULE(int, zero_p, (mp_srcptr a, mp_size_t n), (a, n), n > 0)
RULE(int, cmp, (mp_srcptr a, mp_srcptr b, mp_size_t n), (a, b, n), n > 0)
RULE(mp_bitcnt_t, popcount, (mp_srcptr a, mp_size_t n), (a, n), n > 0)
RULE(mp_bitcnt_t, scan1, (mp_srcptr a, mp_bitcnt_t bit), (a, bit), a != NULL)
RULE(mp_limb_t, lshift, (mp_ptr r, mp_srcptr a, mp_size_t n, unsigned by), (r, a, n, by),
     may_move_down(a, r, n) && is_shift_count(by))
RULE(mp_limb_t, rshift, (mp_ptr r, mp_srcptr a, mp_size_t n, unsigned by), (r, a, n, by),
     may_move_down(r, a, n) && is_shift_count(by))
RULE(mp_limb_t, mod_1, (mp_srcptr a, mp_size_t n, mp_limb_t b), (a, n, b), n >= 0 && b != 0)
RULE(mp_limb_t, gcd_1, (mp_srcptr a, mp_size_t n, mp_limb_t b), (a, n, b),
     n > 0 && !mpn_zero_p(a, n) && b != 0)
RULE(mp_size_t, gcd, (mp_ptr r, mp_ptr a, mp_size_t an, mp_ptr b, mp_size_t bn), (r, a, an, b, bn),
     an >= bn && bn > 0 && b[bn - 1] != 0 && ((a[0] | b[0]) & 1) != 0 && are_apart(a, an, b, bn) &&
     are_apart(r, bn, a, an) && are_apart(r, bn, b, bn))
RULE(mp_size_t, sqrtrem, (mp_ptr root, mp_ptr rest, mp_srcptr a, mp_size_t n), (root, rest, a, n),
     n > 0 && a[n - 1] != 0 && are_apart(root, (n + 1) / 2, a, n) &&
     (rest == NULL || is_source(rest, n, a, n)))
RULE(mp_limb_t, divrem_1, (mp_ptr q, mp_size_t more, mp_srcptr a, mp_size_t n, mp_limb_t b),
     (q, more, a, n, b), is_source(q, n + more, a, n) && b != 0)
RULE(mp_size_t, set_str, (mp_ptr r, const unsigned char *digits, size_t n, int base),
     (r, digits, n, base), n > 0 && base >= 2 && base <= 256)
RULE(void, tdiv_qr,
     (mp_ptr q, mp_ptr r, mp_size_t more, mp_srcptr a, mp_size_t an, mp_srcptr b, mp_size_t bn),
     (q, r, more, a, an, b, bn),
     more == 0 && an >= bn && bn > 0 && b[bn - 1] != 0 && are_apart(a, an, b, bn) &&
     is_source(r, bn, a, an) && are_apart(r, bn, b, bn) && are_apart(q, an - bn + 1, a, an) &&
     are_apart(q, an - bn + 1, b, bn) && are_apart(q, an - bn + 1, r, bn))

// gmp.h names every limb function through this macro.
#undef __MPN
#define __MPN(name) strict_##name
// NOLINTEND(bugprone-macro-parentheses,bugprone-reserved-identifier)
// clang-format on

#endif
