// Random types, values and operations that favour the edges. The environment variable SEED picks
// another sequence.

#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include "support/model.h"

uint64_t random_u64(void);
uint32_t random_below(size_t bound);
long random_between(long least, long greatest);
bool one_in(uint32_t n);
#define PICK(array) ((array)[random_below(COUNT(array))])

// A number from 0 to 2^bits - 1, often with long runs of zeros or ones.
void random_bits(mpz_t out, uint32_t bits);

// Widths are mostly at or next to 32, 64, 128 and 256 bits.
cnum_type random_int_type(void);
cnum_type random_float_type(void);
cnum_type random_number_type(void);

// Any float type, a small one half the time, and any environment.
cnum_type random_any_float_type(void);
cnum_env random_env(void);

// The bits of a float of under 32 bits, often at an edge.
uint32_t random_encoding(cnum_type type);

// Any value of a numeric type but uninit. An f80 has a valid encoding.
void random_value(cnum_value *out, cnum_type type);

// An operation whose first operand has this type. The others are often chosen to suit it, so that
// they cancel, tie or only just overflow, and may be the same object. They belong to this module,
// and last until the next call.
operation random_operation(cnum_op op, cnum_type type);

// The same with one or two operands of other types, which often convert to this one. The small
// formats are among them, so the oracle of model.h cannot judge these.
operation random_mixed_operation(cnum_op op, cnum_type type);

#endif
