// How a cnum_type is laid out: the kind in the top 8 bits, and the width in the other 24.

#ifndef CN_CORE_TYPE_H
#define CN_CORE_TYPE_H

#include "core/base.h"

enum { CN_MAX_FLOAT_WIDTH = 512 };

// Sets of kinds.
enum {
    CN_INT_LITERALS = 1 << CNUM_KIND_INT_LITERAL,
    CN_REAL_LITERALS = 1 << CNUM_KIND_REAL_LITERAL,
    CN_SIZED_INTEGERS = 1 << CNUM_KIND_INT | 1 << CNUM_KIND_UINT,
    CN_FLOATS = 1 << CNUM_KIND_FLOAT,
    CN_BOOLS = 1 << CNUM_KIND_BOOL,
    CN_POINTERS = 1 << CNUM_KIND_POINTER,
    CN_LITERALS = CN_INT_LITERALS | CN_REAL_LITERALS,
    CN_INTEGERS = CN_INT_LITERALS | CN_SIZED_INTEGERS,
    CN_SIZED_NUMBERS = CN_SIZED_INTEGERS | CN_FLOATS,
    CN_NUMBERS = CN_LITERALS | CN_SIZED_NUMBERS,
    CN_SCALARS = CN_NUMBERS | CN_BOOLS | CN_POINTERS
};

CN_INLINE cnum_type cn_type(cnum_kind kind, uint32_t width) {
    return (uint32_t)kind << 24 | width;
}

CN_INLINE cnum_kind cn_kind(cnum_type type) {
    return (cnum_kind)(type >> 24);
}

CN_INLINE uint32_t cn_width(cnum_type type) {
    return type & 0xFFFFFF;
}

// Whether the kind of a valid type is in the set.
CN_INLINE bool cn_is(cnum_type type, uint32_t kinds) {
    return (kinds >> cn_kind(type) & 1) != 0;
}

CN_INLINE bool cn_is_signed(cnum_type type) {
    return cn_kind(type) == CNUM_KIND_INT;
}

// CNUM_ERR_BAD_TYPE unless the number is a type. Every type from a caller passes through here.
cnum_status cn_check_type(cnum_type type);

CN_INLINE bool cn_is_nan_class(cnum_class class) {
    return class == CNUM_CLASS_QUIET_NAN || class == CNUM_CLASS_SIGNALING_NAN;
}

// A float format, as data.
typedef struct {
    uint32_t width;
    uint32_t exponent_bits;
    uint32_t precision; // counts the leading bit, which only f80 stores
} cn_format;

// Inline, so that a kernel compiled for one format sees constants.
CN_INLINE cn_format cn_format_of(cnum_type type) {
    // round(4 log2 N) - 13, for N = 128, 160, ... 512.
    static const uint8_t wide_exponent_bits[] = {15, 16, 17, 18, 19, 20, 20,
                                                 21, 21, 22, 22, 23, 23};
    uint32_t width = cn_width(type);
    switch (width) {
    case 16: return (cn_format){16, 5, 11};
    case 32: return (cn_format){32, 8, 24};
    case 64: return (cn_format){64, 11, 53};
    case 80: return (cn_format){80, 15, 64};
    default: break;
    }
    uint32_t exponent_bits = wide_exponent_bits[width / 32 - 4];
    return (cn_format){width, exponent_bits, width - exponent_bits};
}

// The bits of the encoding that are below its exponent.
CN_INLINE uint32_t cn_stored_bits(cn_format format) {
    return format.width - 1 - format.exponent_bits;
}

// The exponent's bias, which is also the exponent of the greatest power of two.
CN_INLINE int32_t cn_bias(cn_format format) {
    return (1 << (format.exponent_bits - 1)) - 1;
}

// The least subnormal is two to this power.
CN_INLINE int32_t cn_least_exponent(cn_format format) {
    return 2 - cn_bias(format) - (int32_t)format.precision;
}

#endif
