// Reading and printing numbers.

#ifndef CNUM_TEXT_H
#define CNUM_TEXT_H

#include "type.h"

CNUM_BEGIN_

// With no flags, numbers are read in Carbon's spelling, which has no sign and no suffix: 1_000,
// 0xFF, 0o17, 0b101, 1.5, 6.02e23, 0x1.8p-3.
enum {
    // Also take a sign, either letter case, 1e10, .5, 5., 0x1p3, ' between digits and, for a float
    // destination, inf, infinity and nan. A float destination keeps the sign of a zero. 017 is
    // still refused, since languages disagree about it, and so is any suffix.
    CNUM_PARSE_RELAXED = 1,
    // Round a too-large number to the float's greatest value or to infinity, as strtod does.
    CNUM_PARSE_IEEE_RANGE = 2,

    // In the place of CNUM_PARSE_RELAXED: take exactly the numbers of one language, with no sign
    // and no suffix. So 017 is 15, 17, 15 and an error. token.h reads a suffix too.
    CNUM_PARSE_C = 0x100, // C23
    CNUM_PARSE_RUST = 0x200,
    CNUM_PARSE_GO = 0x300,
    CNUM_PARSE_PYTHON = 0x400
};

// Reads the whole text as an integer or real literal. Fails with CNUM_ERR_SYNTAX, or with
// CNUM_ERR_LIMIT for a number past CNUM_MAX_LITERAL_BITS.
cnum_status cnum_parse(cnum_value *out, const char *text, size_t len, uint32_t flags);

// Reads a literal and converts it implicitly, so it also fails as cnum_convert does. A float is
// correctly rounded, for any number of digits and any exponent.
cnum_status cnum_parse_as(cnum_value *out, cnum_type to, const char *text, size_t len,
                          uint32_t flags);

// Writes why cnum_parse_as fails with these arguments, in a sentence that a compiler can show, or
// "" if it does not. For cnum_parse, pass CNUM_REAL_LITERAL.
ptrdiff_t cnum_explain_parse(char *buffer, size_t capacity, cnum_type to, const char *text,
                             size_t len, uint32_t flags);

// Writes any value, without its type.
//
//   integers       -42
//   real literals  0.375, 2.0, 1.0e-30, 1.0 / 3: text that evaluates to exactly the value
//   floats         0.1, 1.0e21, -0.0, inf, -inf, nan: the closest of the shortest that convert back
//   pointers       &array7[2], or &array7 + 3 bytes between elements
//   others         true, uninit, "a\tb", {.x = 1}, i32
ptrdiff_t cnum_format(char *buffer, size_t capacity, const cnum_value *value);

// Writes a number exactly in radix 2, 8 or 16, with its sign and prefix: -0xFF, 0b101, 0x1.8p1,
// 0x1.0 / 0x3. Floats and real literals have a spelling only in radix 16, and are CNUM_ERR_TYPE in
// the other two. Radix 10, and a value that is no number, give the text of cnum_format.
ptrdiff_t cnum_format_radix(char *buffer, size_t capacity, uint32_t radix, const cnum_value *value);

// Write any number with `places` digits after the point, as printf's %.*f and %.*e do: 1500.00 and
// 1.50e+03. The exact value is rounded once, to nearest, ties to even. They fail with
// CNUM_ERR_LIMIT for more than 1,000,000 places.
ptrdiff_t cnum_format_fixed(char *buffer, size_t capacity, uint32_t places,
                            const cnum_value *value);
ptrdiff_t cnum_format_scientific(char *buffer, size_t capacity, uint32_t places,
                                 const cnum_value *value);

// Writes the value's type, and spells out struct and host types: i32, {.x: IntLiteral}.
ptrdiff_t cnum_format_type_of(char *buffer, size_t capacity, const cnum_value *value);

CNUM_END_

#endif
