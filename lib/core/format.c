// The table of the small float formats.

#include "core/format.h"

#define WIDTH(exponent, fraction, specials) ((exponent) + (fraction) + ((specials) != CN_SCALE))

// All ones, less the encodings at the top that are no numbers.
#define GREATEST(exponent, fraction, specials)                                                     \
    ((1 << ((exponent) + (fraction))) - 1 -                                                        \
     ((specials) == CN_AS_IEEE ? 1 << (fraction)                                                   \
                               : (specials) == CN_NAN_AT_TOP || (specials) == CN_SCALE))

const cn_format cn_small_formats[] = {
#define FORMAT(constant, name, exponent, fraction, bias, specials)                                 \
    [CN_ROW_OF_##constant] = {CNUM_##constant,                                                     \
                              WIDTH(exponent, fraction, specials),                                 \
                              exponent,                                                            \
                              (fraction) + 1,                                                      \
                              bias,                                                                \
                              (GREATEST(exponent, fraction, specials) >> (fraction)) - (bias),     \
                              specials,                                                            \
                              true,                                                                \
                              GREATEST(exponent, fraction, specials)},
#include "core/formats.def"
};

#define FORMAT(constant, name, exponent, fraction, bias, specials)                                 \
    _Static_assert(CNUM_##constant == (CNUM_KIND_FLOAT << 24 | CN_ROW_OF_##constant << 16 |        \
                                       WIDTH(exponent, fraction, specials)),                       \
                   "the number of " name " is its kind, its row and its width");                   \
    _Static_assert((fraction) < CN_MOST_SMALL_PRECISION && (exponent) <= 11 && (bias) > 0,         \
                   name " is beyond the kernel");
#include "core/formats.def"
