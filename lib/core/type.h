// How a cnum_type is laid out: the kind in the top 8 bits, and the width in the other 24. A float
// has its width in the lowest 16, and above them its row of formats.def.

#ifndef CN_CORE_TYPE_H
#define CN_CORE_TYPE_H

#include "core/base.h"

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

CN_INLINE cnum_type cn_integer_type(bool is_signed, uint32_t width) {
    return cn_type(is_signed ? CNUM_KIND_INT : CNUM_KIND_UINT, width);
}

CN_INLINE cnum_kind cn_kind(cnum_type type) {
    return (cnum_kind)(type >> 24);
}

// Of a float, or of an integer that is known to be short, as every type on a fast path is.
CN_INLINE uint32_t cn_short_width(cnum_type type) {
    return type & 0xFFFF;
}

CN_INLINE uint32_t cn_width(cnum_type type) {
    return cn_kind(type) == CNUM_KIND_FLOAT ? cn_short_width(type) : type & 0xFFFFFF;
}

// The bytes in the encoding of a sized type.
CN_INLINE size_t cn_byte_count(cnum_type type) {
    return (cn_width(type) + 7) / 8;
}

// Whether the kind of a valid type is in the set.
CN_INLINE bool cn_is(cnum_type type, uint32_t kinds) {
    return (kinds >> cn_kind(type) & 1) != 0;
}

CN_INLINE bool cn_is_signed(cnum_type type) {
    return cn_kind(type) == CNUM_KIND_INT;
}

// CNUM_ERR_BAD_TYPE unless the number is a type. Every type from a caller passes through here.
CN_PRIVATE cnum_status cn_check_type(cnum_type type);

// Finite, and not zero.
CN_INLINE bool cn_is_regular(cnum_class class) {
    return class == CNUM_CLASS_NORMAL || class == CNUM_CLASS_SUBNORMAL;
}

CN_INLINE bool cn_is_nan_class(cnum_class class) {
    return class == CNUM_CLASS_QUIET_NAN || class == CNUM_CLASS_SIGNALING_NAN;
}

#endif
