// The overflow policies on plain C integers, inline and on the compiler's overflow builtins.
//
// For each T of i8, i16, i32, i64, u8, u16, u32 and u64, and of i128 and u128 where the compiler
// has them, and each OP of add, sub, mul, div, mod, shl, shr and neg:
//
//   T    cnum_T_OP_wrap(T a, T b)             the wrapped result; a zero divisor traps
//   bool cnum_T_OP_checked(T *out, T a, T b)  stores the wrapped result, or 0 for a zero divisor,
//                                             and returns whether either went wrong
//   T    cnum_T_OP_trap(T a, T b)             traps where checked returns true
//   T    cnum_T_OP_unchecked(T a, T b)        lets the optimizer assume that it does not
//   T    cnum_T_OP_saturate(T a, T b)         the nearest value, for add, sub and mul
//
// neg has no b, and the b of a shift is an int64_t. Overflow is judged as in operators.h. When a
// trap handler returns, the result is what checked stores.
//
// The library exports the same functions, for generated code and FFIs, and for compilers that lack
// GCC's builtins: those see prototypes here. An exported unchecked has no undefined behaviour: it
// gives what checked stores.

#ifndef CNUM_FIXED_H
#define CNUM_FIXED_H

#include "fold.h"

CNUM_BEGIN_

// Calls the trap handler. It is exported for the inline functions below, and is not for calling
// directly. Each operand comes as its low and high 64 bits.
void cnum_fixed_trap(cnum_op op, cnum_type type, uint64_t a_low, uint64_t a_high, uint64_t b_low,
                     uint64_t b_high);

#ifdef __cplusplus
#define CNUM_CAST_(T, x) static_cast<T>(x)
#else
#define CNUM_CAST_(T, x) ((T)(x))
#endif

#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 cnum_i128;
__extension__ typedef unsigned __int128 cnum_u128;
#define CNUM_HALVES_(x)                                                                            \
    CNUM_CAST_(uint64_t, x), CNUM_CAST_(uint64_t, CNUM_CAST_(cnum_u128, x) >> 64)
#else
#define CNUM_HALVES_(x) CNUM_CAST_(uint64_t, x), 0
#endif

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): the parameters are types and lists of arguments.

// wrap, trap and unchecked, from checked. `no_wrap` is true when there is no wrapped result.
#define CNUM_FIXED_POLICIES_(name, T, OP, TYPE, parameters, arguments, b, no_wrap)                \
    CNUM_FIXED_LINKAGE_ T name##_wrap parameters {                                                \
        T result;                                                                                 \
        if (name##_checked arguments && (no_wrap)) {                                              \
            cnum_fixed_trap(OP, TYPE, CNUM_HALVES_(a), CNUM_HALVES_(b));                          \
        }                                                                                         \
        return result;                                                                            \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ T name##_trap parameters {                                                \
        T result;                                                                                 \
        if (__builtin_expect(name##_checked arguments, 0)) {                                      \
            cnum_fixed_trap(OP, TYPE, CNUM_HALVES_(a), CNUM_HALVES_(b));                          \
        }                                                                                         \
        return result;                                                                            \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ T name##_unchecked parameters {                                           \
        T result;                                                                                 \
        bool failed = name##_checked arguments;                                                   \
        CNUM_FIXED_ASSUME_(!failed);                                                              \
        return result;                                                                            \
    }

#define CNUM_FIXED_BINARY_(name, T, B, OP, TYPE, no_wrap)                                         \
    CNUM_FIXED_POLICIES_(name, T, OP, TYPE, (T a, B b), (&result, a, b), b, no_wrap)

// An operation that has a builtin. On overflow, `up` is true if the exact result is too great.
#define CNUM_FIXED_BUILTIN_(name, T, OP, TYPE, builtin, MAX, up)                                  \
    CNUM_FIXED_LINKAGE_ bool name##_checked(T *out, T a, T b) { return builtin(a, b, out); }      \
    CNUM_FIXED_LINKAGE_ T name##_saturate(T a, T b) {                                             \
        T result;                                                                                 \
        return builtin(a, b, &result) ? CNUM_CAST_(T, (up) ? (MAX) : ~(MAX)) : result;            \
    }                                                                                             \
    CNUM_FIXED_BINARY_(name, T, T, OP, TYPE, false)

// Every function of one type T, whose unsigned twin is U.
#define CNUM_FIXED_(t, T, U, TYPE, N, is_signed, MAX)                                             \
    CNUM_FIXED_BUILTIN_(cnum_##t##_add, T, CNUM_OP_ADD, TYPE, __builtin_add_overflow, MAX, b > 0) \
    CNUM_FIXED_BUILTIN_(cnum_##t##_sub, T, CNUM_OP_SUB, TYPE, __builtin_sub_overflow, MAX, b < 1) \
    CNUM_FIXED_BUILTIN_(cnum_##t##_mul, T, CNUM_OP_MUL, TYPE, __builtin_mul_overflow, MAX,        \
                        (a > 0) == (b > 0))                                                       \
    CNUM_FIXED_LINKAGE_ bool cnum_##t##_neg_checked(T *out, T a) {                                \
        return __builtin_sub_overflow(CNUM_CAST_(T, 0), a, out);                                  \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ bool cnum_##t##_div_checked(T *out, T a, T b) {                           \
        if ((is_signed) && b == CNUM_CAST_(T, -1)) {                                              \
            return cnum_##t##_neg_checked(out, a);                                                \
        }                                                                                         \
        *out = CNUM_CAST_(T, b == 0 ? 0 : a / b);                                                 \
        return b == 0;                                                                            \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ bool cnum_##t##_mod_checked(T *out, T a, T b) {                           \
        bool by_minus_one = (is_signed) && b == CNUM_CAST_(T, -1);                                \
        *out = CNUM_CAST_(T, b == 0 || by_minus_one ? 0 : a % b);                                 \
        return b == 0 || (by_minus_one && a == CNUM_CAST_(T, ~(MAX)));                            \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ bool cnum_##t##_shl_checked(T *out, T a, int64_t b) {                     \
        *out = CNUM_CAST_(T, CNUM_CAST_(U, a) << (b & ((N) - 1)));                                \
        return b < 0 || b >= (N);                                                                 \
    }                                                                                             \
    CNUM_FIXED_LINKAGE_ bool cnum_##t##_shr_checked(T *out, T a, int64_t b) {                     \
        *out = CNUM_CAST_(T, a >> (b & ((N) - 1)));                                               \
        return b < 0 || b >= (N);                                                                 \
    }                                                                                             \
    CNUM_FIXED_POLICIES_(cnum_##t##_neg, T, CNUM_OP_NEG, TYPE, (T a), (&result, a), 0, false)     \
    CNUM_FIXED_BINARY_(cnum_##t##_div, T, T, CNUM_OP_DIV, TYPE, b == 0)                           \
    CNUM_FIXED_BINARY_(cnum_##t##_mod, T, T, CNUM_OP_MOD, TYPE, b == 0)                           \
    CNUM_FIXED_BINARY_(cnum_##t##_shl, T, int64_t, CNUM_OP_SHL, TYPE, false)                      \
    CNUM_FIXED_BINARY_(cnum_##t##_shr, T, int64_t, CNUM_OP_SHR, TYPE, false)

// The same as prototypes.
#define CNUM_FIXED_DECLARE_(name, T, ...)                                                         \
    T name##_wrap(__VA_ARGS__);                                                                   \
    bool name##_checked(T *out, __VA_ARGS__);                                                     \
    T name##_trap(__VA_ARGS__);                                                                   \
    T name##_unchecked(__VA_ARGS__);

#define CNUM_FIXED_PROTOTYPES_(t, T, ...)                                                         \
    CNUM_FIXED_DECLARE_(cnum_##t##_add, T, T a, T b)                                              \
    CNUM_FIXED_DECLARE_(cnum_##t##_sub, T, T a, T b)                                              \
    CNUM_FIXED_DECLARE_(cnum_##t##_mul, T, T a, T b)                                              \
    CNUM_FIXED_DECLARE_(cnum_##t##_div, T, T a, T b)                                              \
    CNUM_FIXED_DECLARE_(cnum_##t##_mod, T, T a, T b)                                              \
    CNUM_FIXED_DECLARE_(cnum_##t##_shl, T, T a, int64_t b)                                        \
    CNUM_FIXED_DECLARE_(cnum_##t##_shr, T, T a, int64_t b)                                        \
    CNUM_FIXED_DECLARE_(cnum_##t##_neg, T, T a)                                                   \
    T cnum_##t##_add_saturate(T a, T b);                                                          \
    T cnum_##t##_sub_saturate(T a, T b);                                                          \
    T cnum_##t##_mul_saturate(T a, T b);

// NOLINTEND(bugprone-macro-parentheses)

#ifdef __SIZEOF_INT128__
#define CNUM_FIXED_EACH_128_(DO)                                                                  \
    DO(i128, cnum_i128, cnum_u128, CNUM_I128, 128, true,                                          \
       CNUM_CAST_(cnum_i128, ~CNUM_CAST_(cnum_u128, 0) >> 1))                                     \
    DO(u128, cnum_u128, cnum_u128, CNUM_U128, 128, false, ~CNUM_CAST_(cnum_u128, 0))
#else
#define CNUM_FIXED_EACH_128_(DO)
#endif

#define CNUM_FIXED_EACH_(DO)                                                                      \
    DO(i8, int8_t, uint8_t, CNUM_I8, 8, true, INT8_MAX)                                           \
    DO(i16, int16_t, uint16_t, CNUM_I16, 16, true, INT16_MAX)                                     \
    DO(i32, int32_t, uint32_t, CNUM_I32, 32, true, INT32_MAX)                                     \
    DO(i64, int64_t, uint64_t, CNUM_I64, 64, true, INT64_MAX)                                     \
    DO(u8, uint8_t, uint8_t, CNUM_U8, 8, false, UINT8_MAX)                                        \
    DO(u16, uint16_t, uint16_t, CNUM_U16, 16, false, UINT16_MAX)                                  \
    DO(u32, uint32_t, uint32_t, CNUM_U32, 32, false, UINT32_MAX)                                  \
    DO(u64, uint64_t, uint64_t, CNUM_U64, 64, false, UINT64_MAX)                                  \
    CNUM_FIXED_EACH_128_(DO)

#if defined(__GNUC__) && !defined(CNUM_FIXED_EXPORTED_)
#define CNUM_FIXED_LINKAGE_ static inline __attribute__((unused))
#define CNUM_FIXED_ASSUME_(fine) ((fine) ? (void)0 : __builtin_unreachable())
CNUM_FIXED_EACH_(CNUM_FIXED_)
#else
CNUM_FIXED_EACH_(CNUM_FIXED_PROTOTYPES_)
#endif
// clang-format on

CNUM_END_

#endif
