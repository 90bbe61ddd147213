// The IEEE formats, and moving floats between cnum_value and MPFR by way of their bits.

#ifndef SUPPORT_IEEE_H
#define SUPPORT_IEEE_H

#include "support/numbers.h"

#include <mpfr.h>

typedef struct {
    uint32_t width;
    long precision; // with the leading bit, which only f80 stores
    long bias;      // also the greatest exponent; infinity's exponent field is 2 * bias + 1
} float_format;

enum { FORMAT_COUNT = 17 };

// The float types, from the narrowest.
cnum_type float_type(size_t index);
float_format format_of(cnum_type type);

// The exponent field of a float, and a float made of fields. `fraction` has no leading bit.
long exponent_field(const cnum_value *value);
void set_fields(cnum_value *out, cnum_type type, bool negative, long field, const mpz_t fraction);

bool float_is_negative(const cnum_value *value); // by its sign bit
cnum_class float_class(const cnum_value *value);
bool is_nan(const cnum_value *value); // of any type

// Initializes x to the float, with its precision.
void init_float(mpfr_t x, const cnum_value *value);

// Stores the result of an MPFR call that rounded to nearest at the type's precision and returned
// `ternary`, having first brought it into the type's exponent range.
void set_float(cnum_value *out, cnum_type type, mpfr_t x, int ternary);

// Reads any text that MPFR does, rounded to nearest.
void read_float(cnum_value *out, cnum_type type, const char *text);

// Whether the number in the text lies between the least and greatest finite values.
bool text_is_in_range(cnum_type type, const char *text);

void set_greatest_float(cnum_value *out, cnum_type type, bool negative);

// The quiet NaN of a type that has the sign and the top payload bits of `nan`.
void set_quieted(cnum_value *out, cnum_type type, const cnum_value *nan);

#endif
