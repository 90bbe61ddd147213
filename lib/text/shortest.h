// The shortest decimal that converts back to a float, and among those the closest.

#ifndef CN_TEXT_SHORTEST_H
#define CN_TEXT_SHORTEST_H

#include "float/float.h"

// The magnitude of a finite float that is not zero, as digits * 10^exponent. The digits may end in
// zeros. The text never exceeds the format's greatest value, which would not convert implicitly.
CN_PRIVATE cnum_status cn_shortest(cn_big *digits, int64_t *exponent, const cn_float *x);

// Room for any text of cn_write_word_float, and for the bytes that it scribbles beyond it.
enum { CN_WORD_FLOAT_ROOM = 48 };

// The fast path for f16, f32 and f64: writes the whole text, and returns its length. It returns 0
// for what it leaves to the general path.
CN_PRIVATE size_t cn_write_word_float(char *room, cnum_type type, uint64_t bits);

// log10(2) * 2^32, rounded down.
enum { CN_LOG10_OF_2 = 1292913986 };

// A number is written without an exponent when its first digit stands for 10^-6 to 10^20.
enum { CN_LEAST_PLAIN_EXPONENT = -6, CN_GREATEST_PLAIN_EXPONENT = 20 };

#endif
