// Values: their lifetime, making them from C's types and from bytes, and reading them back.
//
// Reading a number out of uninit is CNUM_ERR_UNDEFINED, and reading one out of a value of the wrong
// type is CNUM_ERR_TYPE.

#ifndef CNUM_VALUE_H
#define CNUM_VALUE_H

#include "type.h"

CNUM_BEGIN_

// Frees what the value holds, and leaves it all zero bytes.
void cnum_clear(cnum_value *value);

// Takes constant time, since large values share their storage until one is written.
cnum_status cnum_copy(cnum_value *out, const cnum_value *value);

// For callers that cannot declare a cnum_value: a zeroed one on the heap, or NULL if there is no
// memory. cnum_value_free clears and frees it, and ignores NULL.
cnum_value *cnum_value_new(void);
void cnum_value_free(cnum_value *value);

// sizeof(cnum_value).
size_t cnum_value_size(void);

cnum_type cnum_type_of(const cnum_value *value);

// Uninit is the value that has a type and no content. A struct or host type is CNUM_ERR_TYPE here,
// since its cnum_type does not say which one it is.
cnum_status cnum_uninit(cnum_value *out, cnum_type type);
bool cnum_is_uninit(const cnum_value *value);

// `n` as a value of any numeric type, converted as an integer literal is: CNUM_ERR_OUT_OF_RANGE if
// the type cannot hold it, and rounded if the type is a float.
cnum_status cnum_from_i64(cnum_value *out, cnum_type type, int64_t n);
cnum_status cnum_from_u64(cnum_value *out, cnum_type type, uint64_t n);

// The f32, f64 or bool with the same bits.
cnum_status cnum_from_float(cnum_value *out, float x);
cnum_status cnum_from_double(cnum_value *out, double x);
cnum_status cnum_from_bool(cnum_value *out, bool truth);

// An integer of any type, or CNUM_ERR_OUT_OF_RANGE if it does not fit.
cnum_status cnum_to_i64(int64_t *out, const cnum_value *value);
cnum_status cnum_to_u64(uint64_t *out, const cnum_value *value);

// A number of any type, rounded to nearest, or CNUM_ERR_OUT_OF_RANGE if a finite one would become
// infinite.
cnum_status cnum_to_float(float *out, const cnum_value *value);
cnum_status cnum_to_double(double *out, const cnum_value *value);

cnum_status cnum_to_bool(bool *out, const cnum_value *value);

// The byte encoding, which is little-endian on every host.
//
//   sized types, bool  exactly (N + 7) / 8 bytes. Bits above N are ignored on reading, and written
//                      as zero. An f80 may also have 12 or 16 bytes, as x86's long double does.
//   IntLiteral         two's complement, in any number of bytes from 1.
//   RealLiteral        two halves of equal length: the numerator, then the denominator, each as an
//                      IntLiteral. The denominator is positive, and is written in lowest terms.
//
// Another length is CNUM_ERR_INVALID_ARGUMENT. A literal that needs more bytes than `len` is
// CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_from_bytes(cnum_value *out, cnum_type type, const void *bytes, size_t len);
cnum_status cnum_to_bytes(void *bytes, size_t len, const cnum_value *value);

// The least `len` that cnum_to_bytes takes for this value.
cnum_status cnum_byte_size(size_t *out, const cnum_value *value);

// The exact value of any finite number as a fraction in lowest terms: two integer literals, the
// denominator positive. Infinity and NaN are CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_numerator(cnum_value *out, const cnum_value *value);
cnum_status cnum_denominator(cnum_value *out, const cnum_value *value);

// The least N, from 1, for which Int(N) or UInt(N) holds this integer. `kind` is CNUM_KIND_INT or
// CNUM_KIND_UINT, and for the second a negative value is CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_least_width(uint32_t *out, cnum_kind kind, const cnum_value *value);

// Whether two values have one type in the language's sense. A literal's type is derived from its
// value, so `1 + 2` has the type of `3`, and not of `4` or `3.0`.
bool cnum_same_type(const cnum_value *a, const cnum_value *b);

// For interning: whether two values have the same type and the same bits. A NaN is identical to
// itself, and 0.0 is not identical to -0.0. A host value is identical only to its copies.
bool cnum_identical(const cnum_value *a, const cnum_value *b);

// Identical values have equal hashes. Do not store one: it may differ by host and by release.
uint64_t cnum_hash(const cnum_value *value);

CNUM_END_

#endif
