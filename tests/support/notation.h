// A notation for values, in which tests state their cases and report their failures.
//
//   5   -0xFF   2^128   -2^64+1          integer literals
//   2.5   1.0e-30   -1/3                 real literals
//   i8 -128   UInt(3) max   i256 min     sized integers
//   f32 0.1   f16 -max   f64 0x1p-1074   floats, rounded to nearest; also inf and nan
//   f32 #7FA00000                        a float by its bits
//   &a[2]                                a 64-bit pointer into an array of ten
//   true   i32 uninit                    the other values
//   i32                                  a type as a value
//
// GMP and MPFR read and print the numbers, so the library's own text routines play no part.

#ifndef SUPPORT_NOTATION_H
#define SUPPORT_NOTATION_H

#include "support/test.h"

// The results of these four belong to this module, and last for the next 31 calls.
const cnum_value *val(const char *text);
const cnum_value *type_value(cnum_type type);
const char *show(const cnum_value *value); // empty for NULL
const char *show_type(cnum_type type);

cnum_type type_named(const char *name);

// Reads a decimal number, with or without a sign, a point and an exponent, as a real literal.
void read_decimal(cnum_value *out, const char *text);

#define assert_value(actual, text) assert_identical(actual, val(text))
#define assert_identical(actual, expected) assert_identical_at(actual, expected, __FILE__, __LINE__)
void assert_identical_at(const cnum_value *actual, const cnum_value *expected, const char *file,
                         int line);

#endif
