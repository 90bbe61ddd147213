// iN and uN of any width.
//
// Each operation computes the wrapped result and whether it overflowed, in one place. It returns
// CNUM_OK or CNUM_ERR_OVERFLOW, and on overflow it stores the wrapped result only if `keep` is set.
// With any other status it stores nothing. Policies are the business of ops/.

#ifndef CN_INTEGER_INTEGER_H
#define CN_INTEGER_INTEGER_H

#include "core/value.h"

// Stores n modulo 2^N. The first overflows if n does not fit, the second always, the third never.
CN_PRIVATE cnum_status cn_integer_store(cnum_value *out, cnum_type type, const cn_big *n,
                                        bool keep);
CN_PRIVATE cnum_status cn_integer_store_overflowed(cnum_value *out, cnum_type type, const cn_big *n,
                                                   bool keep);
CN_PRIVATE cnum_status cn_integer_store_wrapped(cnum_value *out, cnum_type type, const cn_big *n);

// The least or greatest value.
CN_PRIVATE cnum_status cn_integer_bound(cnum_value *out, cnum_type type, bool greatest);

CN_PRIVATE cnum_order cn_integer_sign(const cnum_value *a);

// The operands have one type, and a unary operation ignores b.
CN_PRIVATE cnum_status cn_integer_apply(cnum_value *out, cnum_op op, const cnum_value *a,
                                        const cnum_value *b, bool keep);

// A shift or CNUM_OP_MUL_POW2, by a count below the width.
CN_PRIVATE cnum_status cn_integer_shift(cnum_value *out, cnum_op op, const cnum_value *a,
                                        uint32_t count, bool keep);

// The exponent is not negative.
CN_PRIVATE cnum_status cn_integer_power(cnum_value *out, const cnum_value *a,
                                        const cn_big *exponent, bool keep);

// The word operations that cn_integer_power may take.
CN_PRIVATE uint64_t cn_integer_power_work(cnum_type type, int64_t exponent_bits);

// ---- bits.c

// The N bits as an unsigned number. All of the type's limbs are written.
CN_PRIVATE cnum_status cn_integer_pattern(cn_big *pattern, const cnum_value *a);

// CNUM_OP_POPCOUNT, CNUM_OP_CLZ, CNUM_OP_CTZ or CNUM_OP_CLS.
CN_PRIVATE uint32_t cn_integer_count(cnum_op op, const cnum_value *a);

// The complement, the counts and the reversals. Then CNUM_OP_PDEP and CNUM_OP_PEXT.
CN_PRIVATE cnum_status cn_integer_apply_bits(cnum_value *out, cnum_op op, const cnum_value *a);
CN_PRIVATE cnum_status cn_integer_apply_mask(cnum_value *out, cnum_op op, const cnum_value *a,
                                             const cnum_value *mask);

// Every rotation and funnel shift, as one to the left by 0 to N places.
CN_PRIVATE cnum_status cn_integer_funnel_left(cnum_value *out, const cnum_value *high,
                                              const cnum_value *low, uint32_t count);

// The widths together are within the limit.
CN_PRIVATE cnum_status cn_integer_concat(cnum_value *out, const cnum_value *high,
                                         const cnum_value *low);

#endif
