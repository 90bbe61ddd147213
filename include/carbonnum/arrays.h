// Conversions and operations on whole arrays, such as the weights of a model.
//
// Elements are in the byte encoding of value.h, at any alignment, a stride of bytes apart. What
// lies between them is left alone, so an f80 may be padded. `out` may be an input of the same
// stride, and must not overlap one in any other way. An input of stride 0 is one element that
// stands for all. It is read before anything is written, so it may lie anywhere.
//
// Each element is, bit for bit, what the call for one value gives. The types are iN, uN and the
// floats, and bool but in a conversion. Any other is CNUM_ERR_TYPE. An output stride that is
// smaller than its element is CNUM_ERR_INVALID_ARGUMENT, and so is an array of more than
// PTRDIFF_MAX bytes. Those errors do not depend on the elements, and change nothing.
//
// Unlike other calls, one that fails on an element has written those before it. It leaves that
// element, the later ones and `raised` as they were.
//
// These calls start no threads. A host may split an array among its own.

#ifndef CNUM_ARRAYS_H
#define CNUM_ARRAYS_H

#include "ieee.h"

CNUM_BEGIN_

// cnum_convert_ieee of each element. `raised` is the union of their exceptions, and may be NULL.
cnum_status cnum_convert_each(void *out, size_t out_stride, cnum_exceptions *raised, cnum_env env,
                              cnum_type to, cnum_type from, const void *in, size_t in_stride,
                              size_t count);

// cnum_fold_ieee of each. `operands` and `strides` have an entry for each operand of the operation,
// and all operands are of this type. The result has the type that it has for one value, so a
// comparison writes one byte. A conversion is CNUM_ERR_INVALID_ARGUMENT.
cnum_status cnum_fold_ieee_each(void *out, size_t out_stride, cnum_exceptions *raised, cnum_op op,
                                cnum_env env, cnum_type type, const void *const operands[],
                                const size_t strides[], size_t count);

// cnum_fold of each, in the same way. `first_overflow` is the index of the first element that set
// the flag or failed, or else the count. It is also written when an element fails, and may be NULL.
cnum_status cnum_fold_each(void *out, size_t out_stride, size_t *first_overflow, cnum_op op,
                           cnum_policy policy, cnum_type type, const void *const operands[],
                           const size_t strides[], size_t count);

// Between a byte for each element, and elements of N bits that follow each other with no gap, low
// bits first. The type has under 8 bits. Packed, they take (count * N + 7) / 8 bytes, and bits that
// are left over are written as zero. `out` may be `in`.
cnum_status cnum_pack(void *out, cnum_type type, const void *in, size_t count);
cnum_status cnum_unpack(void *out, cnum_type type, const void *in, size_t count);

CNUM_END_

#endif
