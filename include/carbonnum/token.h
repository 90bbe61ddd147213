// Reading a number of C or Rust with its suffix, in the type that the language gives it.

#ifndef CNUM_TOKEN_H
#define CNUM_TOKEN_H

#include "text.h"

CNUM_BEGIN_

// The flags are CNUM_PARSE_C or CNUM_PARSE_RUST, a data model, and for C the format of long double.
enum {
    // The bits of int, long, and Rust's usize. C's long long has 64 in each.
    CNUM_MODEL_ILP32 = 0x1000, // 32, 32, 32
    CNUM_MODEL_LP64 = 0x2000,  // 32, 64, 64
    CNUM_MODEL_LLP64 = 0x3000, // 32, 32, 64
    CNUM_MODEL_IP16 = 0x4000,  // 16, 32, 16

    // Without one of these, a token that needs it is CNUM_ERR_BAD_TYPE.
    CNUM_LONG_DOUBLE_F64 = 0x10000,
    CNUM_LONG_DOUBLE_F80 = 0x20000,
    CNUM_LONG_DOUBLE_F128 = 0x30000
};

// Tells apart the language's types that share a cnum_type, as long and long long may.
typedef int32_t cnum_rank;
enum {
    CNUM_RANK_SIZED = 0, // named by its width: C's _BitInt(N) and _FloatN, and most types of Rust
    CNUM_RANK_INT = 1,
    CNUM_RANK_LONG = 2,
    CNUM_RANK_LONG_LONG = 3,
    CNUM_RANK_FLOAT = 4,
    CNUM_RANK_DOUBLE = 5,
    CNUM_RANK_LONG_DOUBLE = 6,
    CNUM_RANK_EXTENDED = 7, // _Float32x and _Float64x
    CNUM_RANK_POINTER = 8,  // isize and usize
    CNUM_RANK_INFERRED = 9  // a number of Rust with no suffix
};

// Reads the whole text, which has no sign. `overflow` and `rank` may be NULL.
//
// An integer of C has the first of its suffix's types that holds it, or is CNUM_ERR_OUT_OF_RANGE.
// C's decimal floats are CNUM_ERR_BAD_TYPE. A float that is too large becomes infinite, and sets
// the flag.
//
// An integer of Rust wraps to its suffix's type and sets the flag, so that -128i8 can be folded.
// Past u128 it is CNUM_ERR_OUT_OF_RANGE. With no suffix the value is an exact literal, since Rust
// infers the type. Convert it to that, which is i32 or f64 if nothing else decides. So 1e-9999999
// is CNUM_ERR_LIMIT here, and cnum_parse_as reads it.
cnum_status cnum_parse_token(cnum_value *out, cnum_flag *overflow, cnum_rank *rank,
                             const char *text, size_t len, uint32_t flags);

// Writes why cnum_parse_token fails or sets its flag, in a sentence that a compiler can show, or ""
// if it does neither.
ptrdiff_t cnum_explain_token(char *buffer, size_t capacity, const char *text, size_t len,
                             uint32_t flags);

CNUM_END_

#endif
