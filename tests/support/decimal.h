// Decimal text: what the library prints, how it should be laid out, and hard cases to read.
//
// Each text is on the heap, and the caller frees it.

#ifndef SUPPORT_DECIMAL_H
#define SUPPORT_DECIMAL_H

#include "support/numbers.h"

char *printed(const cnum_value *value);
char *printed_in_radix(uint32_t radix, const cnum_value *value);

// As gmp_printf.
char *text_of(const char *format, ...);

// Lays out 0.DIGITS * 10^point. The digits may start with a minus sign, and end with zeros.
char *lay_out(const char *digits, long point);

// Lays out a fraction exactly, or returns NULL if its digits do not end.
char *lay_out_fraction(const mpq_t q);

// A real number in Carbon's spelling, somewhere in the range of a float type or just outside.
char *random_real_text(cnum_type type);

#endif
