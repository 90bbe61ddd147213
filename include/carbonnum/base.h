// The version, the statuses, and the storage of a value.

#ifndef CNUM_BASE_H
#define CNUM_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CNUM_VERSION_MAJOR 0
#define CNUM_VERSION_MINOR 2
#define CNUM_VERSION_PATCH 0

// A string literal as the two arguments of a text: cnum_parse(&v, CNUM_TEXT("0.1"), 0).
#define CNUM_TEXT(literal) "" literal, sizeof(literal) - 1

// Define CNUM_EMBEDDED when you compile the library's sources into a module of your own, and do
// not want that module to export them.
#if defined(__GNUC__) && !defined(CNUM_EMBEDDED)
#define CNUM_BEGIN_VISIBLE_ _Pragma("GCC visibility push(default)")
#define CNUM_END_VISIBLE_ _Pragma("GCC visibility pop")
#else
#define CNUM_BEGIN_VISIBLE_
#define CNUM_END_VISIBLE_
#endif

// Macros whose names end in an underscore serve these headers, and are no part of the API.
// clang-format off
#ifdef __cplusplus
#define CNUM_BEGIN_ extern "C" { CNUM_BEGIN_VISIBLE_
#define CNUM_END_ CNUM_END_VISIBLE_ }
#define CNUM_ALIGNED_ alignas(8)
#else
#define CNUM_BEGIN_ CNUM_BEGIN_VISIBLE_
#define CNUM_END_ CNUM_END_VISIBLE_
#define CNUM_ALIGNED_ _Alignas(8)
#endif
// clang-format on

CNUM_BEGIN_

// The version of the library that is running, such as "0.2.0". The text is static.
const char *cnum_version(void);

typedef int32_t cnum_status;
enum {
    CNUM_OK = 0,
    CNUM_ERR_SYNTAX = 1,       // malformed text
    CNUM_ERR_PRECEDENCE = 2,   // operators that need parentheses
    CNUM_ERR_NAME = 3,         // unknown, or declared twice
    CNUM_ERR_BAD_TYPE = 4,     // no such type: i7, f24, a width past the limit
    CNUM_ERR_TYPE = 5,         // no such operation or conversion for these types
    CNUM_ERR_OUT_OF_RANGE = 6, // a value that its destination cannot hold
    CNUM_ERR_OVERFLOW = 7,     // the three programming errors
    CNUM_ERR_DIVISION_BY_ZERO = 8,
    CNUM_ERR_SHIFT_RANGE = 9,
    CNUM_ERR_UNDEFINED = 10, // a use of uninit, or of pointers, that has no answer
    CNUM_ERR_LIMIT = 11,     // too large, too deep or too much work
    CNUM_ERR_NO_MEMORY = 12,
    CNUM_ERR_INVALID_ARGUMENT = 13
};

// "ok", "syntax", "out-of-range" and so on, or "unknown". The text is static.
const char *cnum_status_name(cnum_status status);

// Whether a checked operation overflowed. It is uninit when an operand was, so where that can
// happen, test it with ==.
typedef int32_t cnum_flag;
enum { CNUM_FLAG_CLEAR = 0, CNUM_FLAG_SET = 1, CNUM_FLAG_UNINIT = 2 };

// A value of any type: 48 opaque bytes, aligned to 8. All zero bytes is the integer literal 0, so
// `cnum_value v = {0};` is ready to use. Sized values and integer literals of up to 256 bits, and
// fractions of two 63-bit numbers, live wholly inside it.
//
// `cnum_value b = a;` moves it, and does not copy it. In C++, use cnum::Value of carbonnum.hpp.
typedef struct cnum_value cnum_value;
#ifndef CNUM_PRIVATE_VALUE_
struct cnum_value {
    CNUM_ALIGNED_ uint64_t opaque[6];
};
#endif

CNUM_END_

#endif
