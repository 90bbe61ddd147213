// An oracle for the formats of up to 19 bits, which has nothing in common with the library: it lists
// a format's values as doubles, and rounds by searching the list.

#ifndef SUPPORT_TINY_H
#define SUPPORT_TINY_H

#include "support/test.h"

typedef struct {
    cnum_type type;
    int exponent_bits, fraction_bits, bias;
    bool has_infinity, has_nan, has_negative_zero;
    // The positive values by their encoding, and one more that would follow the greatest.
    double *values;
    uint32_t greatest, sign; // encodings
} tiny_format;

// Every small format but the scale, and then f16.
enum { TINY_COUNT = 13 };
const tiny_format *tiny_at(size_t index);
const tiny_format *tiny_of(cnum_type type);

// An encoding's value, which may be infinite or NaN.
double tiny_value(const tiny_format *f, uint32_t bits);
bool tiny_signals(const tiny_format *f, uint32_t bits);

// The same for an operand, which the environment may flush.
double tiny_operand(const tiny_format *f, cnum_env env, uint32_t bits);

// A result. Its value is any NaN where a NaN is meant.
typedef struct {
    double value;
    cnum_exceptions raised;
} tiny_result;

// What a format makes of an exact result, or of one that is as near to it as a double can be without
// being a value of the format or a tie.
tiny_result tiny_round(const tiny_format *f, cnum_env env, double exact);

// Whether x is within a millionth of a millionth of a place where rounding changes.
bool tiny_is_near_boundary(const tiny_format *f, double x);

void set_bits(cnum_value *out, cnum_type type, uint32_t bits);
uint32_t get_bits(const cnum_value *value);

// Whether a call gave this result. A NaN in a format with none is a status.
bool tiny_agrees(const tiny_format *f, tiny_result expected, cnum_status status,
                 const cnum_value *out, cnum_exceptions raised);

#endif
