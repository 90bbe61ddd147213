// Moves integers and fractions between cnum_value and GMP.
//
// All of it goes through the byte encoding, so that no expected value depends on the library's
// arithmetic, conversions or text.

#ifndef SUPPORT_NUMBERS_H
#define SUPPORT_NUMBERS_H

#include "support/test.h"

#include <gmp.h>

cnum_type int_type(bool is_signed, uint32_t width);

bool is_signed_type(cnum_type type); // iN
bool is_sized_integer(cnum_type type);
bool is_integer(cnum_type type); // sized or literal
bool is_literal(cnum_type type);
bool is_float(cnum_type type);
bool is_number(cnum_type type);

// The range of iN or uN.
void get_range(mpz_t least, mpz_t greatest, cnum_type type);

// The bytes of a value, which the caller frees.
uint8_t *get_bytes(size_t *len, const cnum_value *value);

// An integer of any type. A float or a bool gives its bits, as an unsigned number.
void get_integer(mpz_t out, const cnum_value *value);

// The reverse. A sized type takes the number modulo 2^N.
void set_integer(cnum_value *out, cnum_type type, const mpz_t z);
void set_small(cnum_value *out, cnum_type type, int64_t n);

// An integer or a real literal as a fraction, and a fraction as a real literal.
void get_fraction(mpq_t out, const cnum_value *value);
void set_fraction(cnum_value *out, const mpq_t q);

// Multiplies by base^exponent.
void scale_fraction(mpq_t q, unsigned base, long exponent);

// A copy that shares no storage with the original.
void rebuild(cnum_value *out, const cnum_value *value);

#endif
