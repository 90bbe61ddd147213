// A float format, as data.

#ifndef CN_CORE_FORMAT_H
#define CN_CORE_FORMAT_H

#include "core/type.h"

enum { CN_MAX_FLOAT_WIDTH = 512 };

// The values that a format has besides positive numbers.
enum {
    CN_HAS_INFINITY = 1,
    CN_HAS_NAN = 2,
    CN_HAS_NEGATIVE_ZERO = 4,
    CN_HAS_SIGN = 8, // and so has zero and the subnormals

    CN_AS_IEEE = CN_HAS_INFINITY | CN_HAS_NAN | CN_HAS_NEGATIVE_ZERO | CN_HAS_SIGN,
    CN_NAN_AT_TOP = CN_HAS_NAN | CN_HAS_NEGATIVE_ZERO | CN_HAS_SIGN, // all ones after the sign
    CN_NAN_AT_ZERO = CN_HAS_NAN | CN_HAS_SIGN,                       // in the place of -0
    CN_ONLY_FINITE = CN_HAS_NEGATIVE_ZERO | CN_HAS_SIGN,
    CN_SCALE = CN_HAS_NAN // all ones is NaN
};

typedef struct {
    cnum_type type;
    uint32_t width;
    uint32_t exponent_bits;
    uint32_t precision; // counts the leading bit, which only f80 stores
    int32_t bias;
    int32_t greatest_exponent; // of the greatest power of two
    uint32_t specials;
    bool is_small;          // a row of formats.def
    uint32_t greatest_bits; // of a small one: the encoding of its greatest value
} cn_format;

// The kernel counts on this of every small format.
enum { CN_MOST_SMALL_PRECISION = 11 };

enum {
    CN_NO_ROW,
#define FORMAT(constant, ...) CN_ROW_OF_##constant,
#include "core/formats.def"
    CN_FORMAT_ROWS
};

#define CN_SMALL_WIDTH(exponent, fraction, specials)                                               \
    ((exponent) + (fraction) + ((specials) != CN_SCALE))

// All ones, less the encodings at the top that are no numbers.
#define CN_GREATEST_BITS(exponent, fraction, specials)                                             \
    ((1 << ((exponent) + (fraction))) - 1 -                                                        \
     ((specials) == CN_AS_IEEE ? 1 << (fraction)                                                   \
                               : (specials) == CN_NAN_AT_TOP || (specials) == CN_SCALE))

// Each file has its own copy, so that a constant type gives a constant format.
static const cn_format cn_small_formats[CN_FORMAT_ROWS] = {
#define FORMAT(constant, name, exponent, fraction, bias, specials)                                 \
    [CN_ROW_OF_##                                                                                  \
        constant] = {CNUM_##constant,                                                              \
                     CN_SMALL_WIDTH(exponent, fraction, specials),                                 \
                     exponent,                                                                     \
                     (fraction) + 1,                                                               \
                     bias,                                                                         \
                     (CN_GREATEST_BITS(exponent, fraction, specials) >> (fraction)) - (bias),      \
                     specials,                                                                     \
                     true,                                                                         \
                     CN_GREATEST_BITS(exponent, fraction, specials)},
#include "core/formats.def"
};

// Of a float type: its row, or CN_NO_ROW if it is an fN.
CN_INLINE uint32_t cn_format_row(cnum_type type) {
    return type >> 16 & 0xFF;
}

// Whether any number is one of the small formats.
CN_INLINE bool cn_is_small_format(cnum_type type) {
    uint32_t row = (type >> 16) - (CNUM_KIND_FLOAT << 8);
    return row - 1 < CN_FORMAT_ROWS - 1 && cn_small_formats[row].type == type;
}

CN_INLINE cn_format cn_small_format(cnum_type type) {
    cn_format format = cn_small_formats[cn_format_row(type)];
    format.is_small = true; // which the compiler cannot see in the table
    return format;
}

// Inline, so that a kernel compiled for one fN sees constants.
CN_INLINE cn_format cn_format_of(cnum_type type) {
    // round(4 log2 N) - 13, for N = 128, 160, ... 512.
    static const uint8_t wide_exponent_bits[] = {15, 16, 17, 18, 19, 20, 20,
                                                 21, 21, 22, 22, 23, 23};
    if (cn_format_row(type) != CN_NO_ROW) {
        return cn_small_format(type);
    }
    uint32_t width = cn_short_width(type);
    uint32_t exponent_bits = width == 16   ? 5
                             : width == 32 ? 8
                             : width == 64 ? 11
                             : width == 80 ? 15
                                           : wide_exponent_bits[width / 32 - 4];
    uint32_t precision = width == 80 ? 64 : width - exponent_bits;
    int32_t bias = (1 << (exponent_bits - 1)) - 1;
    return (cn_format){type, width, exponent_bits, precision, bias, bias, CN_AS_IEEE, false, 0};
}

CN_INLINE bool cn_has(cn_format format, uint32_t specials) {
    return !format.is_small || (format.specials & specials) == specials;
}

// Whether a valid type is a scale: a float that only converts and compares.
CN_INLINE bool cn_is_scale(cnum_type type) {
    return cn_is(type, CN_FLOATS) && cn_small_formats[cn_format_row(type)].specials == CN_SCALE;
}

// Only f80 stores its significand's leading bit.
CN_INLINE bool cn_shows_leading_bit(cn_format format) {
    return !format.is_small && format.width == 80;
}

// The bits of the encoding that are below its exponent.
CN_INLINE uint32_t cn_stored_bits(cn_format format) {
    return format.precision - !cn_shows_leading_bit(format);
}

// The bits of a NaN that are below the one which makes it quiet.
CN_INLINE uint32_t cn_payload_bits(cn_format format) {
    return cn_has(format, CN_HAS_INFINITY) ? format.precision - 2 : 0;
}

// Of a format of up to 64 bits: the bits of its greatest value.
CN_INLINE uint64_t cn_greatest_encoding(cn_format format) {
    uint64_t leading = (uint64_t)1 << (format.precision - 1);
    return format.is_small ? format.greatest_bits
                           : ((uint64_t)1 << (format.width - 1)) - leading - 1;
}

// The least normal number, and the least positive one, are two to these powers.
CN_INLINE int32_t cn_least_normal_exponent(cn_format format) {
    return cn_has(format, CN_HAS_SIGN) - format.bias;
}

CN_INLINE int32_t cn_least_exponent(cn_format format) {
    return cn_least_normal_exponent(format) + 1 - (int32_t)format.precision;
}

#endif
