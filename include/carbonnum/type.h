// Types: their names, kinds, widths and ranges.

#ifndef CNUM_TYPE_H
#define CNUM_TYPE_H

#include "base.h"

CNUM_BEGIN_

// A type is a number, and equal types are equal numbers. For a literal it gives only the kind of
// literal, and for a string, struct, type or host value only which of these it is.
typedef uint32_t cnum_type;
enum {
    CNUM_INT_LITERAL = 0x00000000,
    CNUM_REAL_LITERAL = 0x01000000,
    CNUM_I8 = 0x02000008,
    CNUM_I16 = 0x02000010,
    CNUM_I32 = 0x02000020,
    CNUM_I64 = 0x02000040,
    CNUM_I128 = 0x02000080,
    CNUM_I256 = 0x02000100,
    CNUM_U1 = 0x03000001, // UInt(1)
    CNUM_U8 = 0x03000008,
    CNUM_U16 = 0x03000010,
    CNUM_U32 = 0x03000020,
    CNUM_U64 = 0x03000040,
    CNUM_U128 = 0x03000080,
    CNUM_U256 = 0x03000100,
    CNUM_F16 = 0x04000010,
    CNUM_F32 = 0x04000020,
    CNUM_F64 = 0x04000040,
    CNUM_F80 = 0x04000050,
    CNUM_F128 = 0x04000080,
    CNUM_F256 = 0x04000100,
    CNUM_BOOL = 0x05000001,
    CNUM_STRING = 0x07000000,
    CNUM_STRUCT = 0x08000000,
    CNUM_TYPE = 0x09000000, // the type of a value that is itself a type
    CNUM_HOST = 0x0A000000,

    // The small floats. In a name, e and m count the bits of the exponent and of the fraction.
    CNUM_BF16 = 0x04010010, // the top half of an f32
    CNUM_TF32 = 0x04020013, // the top 19 bits of an f32
    CNUM_F8E5M2 = 0x04030008,
    CNUM_F8E4M3 = 0x04040008,
    CNUM_F8E3M4 = 0x04050008,
    CNUM_F8E4M3FN = 0x04060008,   // no infinity
    CNUM_F8E5M2FNUZ = 0x04070008, // these three have no infinity and no -0.0
    CNUM_F8E4M3FNUZ = 0x04080008,
    CNUM_F8E4M3B11FNUZ = 0x04090008,
    CNUM_F6E2M3FN = 0x040A0006, // these three have no infinity and no NaN
    CNUM_F6E3M2FN = 0x040B0006,
    CNUM_F4E2M1FN = 0x040C0004,
    CNUM_F8E8M0FNU = 0x040D0008 // a power of two, or NaN; it only converts and compares
};

typedef int32_t cnum_kind;
enum {
    CNUM_KIND_INVALID = -1,
    CNUM_KIND_INT_LITERAL = 0,
    CNUM_KIND_REAL_LITERAL = 1,
    CNUM_KIND_INT = 2,   // two's complement, of 1 to CNUM_MAX_WIDTH bits
    CNUM_KIND_UINT = 3,  // unsigned, of 1 to CNUM_MAX_WIDTH bits
    CNUM_KIND_FLOAT = 4, // a small one, or of 16, 32, 64, 80, or 128 to 512 bits in steps of 32
    CNUM_KIND_BOOL = 5,
    CNUM_KIND_POINTER = 6, // of 1 to 64 bits
    CNUM_KIND_STRING = 7,
    CNUM_KIND_STRUCT = 8,
    CNUM_KIND_TYPE = 9,
    CNUM_KIND_HOST = 10
};

enum {
    CNUM_MAX_WIDTH = 8388608,        // of an integer type
    CNUM_MAX_LITERAL_BITS = 16777216 // of a literal's numerator, and of its denominator
};

// The type of a kind and a width. The width of bool is 1, and that of an unsized kind is 0. A float
// is an fN, and never one of the small ones.
cnum_status cnum_type_make(cnum_type *out, cnum_kind kind, uint32_t width);

// Reads "i32", "u8", "f64", "bf16", "Int(7)", "UInt(1)", "Pointer(64)", "bool", "IntLiteral",
// "RealLiteral", "String" or "type". Any other text is CNUM_ERR_BAD_TYPE.
cnum_status cnum_type_parse(cnum_type *out, const char *text, size_t len);

// Writes the type's name. 16 bytes hold any.
ptrdiff_t cnum_type_format(char *buffer, size_t capacity, cnum_type type);

// CNUM_KIND_INVALID for a number that is no type.
cnum_kind cnum_type_kind(cnum_type type);

// The width in bits, or 0 if the type has none.
uint32_t cnum_type_width(cnum_type type);

// The bits in a float's significand, the leading one included: 53 for f64. 0 for other types.
uint32_t cnum_type_precision(cnum_type type);

// The least and greatest finite values of iN, uN or a float. Other types are CNUM_ERR_TYPE.
cnum_status cnum_type_least(cnum_value *out, cnum_type type);
cnum_status cnum_type_greatest(cnum_value *out, cnum_type type);

CNUM_END_

#endif
