// Pointers into arrays that the host describes.
//
// cnum_add_wrap and cnum_add_unchecked take pointer + integer in either order. cnum_sub_wrap and
// cnum_sub_unchecked take pointer - integer, and pointer - pointer, which gives the unsigned
// integer of the pointers' width, wrapped if negative. All count in elements. The Carbon operators
// and the other policies are CNUM_ERR_TYPE.
//
//   _wrap        wraps the byte offset at the pointer's width. A difference across arrays is
//                CNUM_ERR_UNDEFINED.
//   _unchecked   gives uninit unless the operands and the result lie in one array, where one past
//                the end counts as inside. cnum_fold returns CNUM_ERR_UNDEFINED in that case.
//
// Pointers have no comparison operators. Compare what cnum_to_offset gives.

#ifndef CNUM_POINTER_H
#define CNUM_POINTER_H

#include "base.h"

CNUM_BEGIN_

// A pointer of `width` bits, from 1 to 64, to the start of an array. `array` is any number that
// tells the host's arrays apart. An element size of 0 is CNUM_ERR_INVALID_ARGUMENT, and an array
// of 2^width bytes or more is CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_from_array(cnum_value *out, uint32_t width, uint64_t array, uint64_t element_size,
                            uint64_t length);

// The pointer's array, and its offset from that array's start in bytes, modulo 2^width.
cnum_status cnum_to_offset(uint64_t *array, uint64_t *byte_offset, const cnum_value *pointer);

CNUM_END_

#endif
