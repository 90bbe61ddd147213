// Exact integers and rationals.
//
// An integer literal has one form for each value: CN_FORM_SMALL if it fits, or else CN_FORM_BIG. A
// real literal likewise is a CN_FORM_FRACTION if it fits, or else CN_FORM_BIG, with one exception:
// CN_FORM_DECIMAL keeps digits * 10^exponent unreduced. Sums and products of decimals then need no
// gcd, and 1.5e-300 reaches a float without its thousand-bit denominator ever being built. So real
// literals are compared and hashed through cn_literal_ratio, and never by their bytes.

#ifndef CN_LITERAL_LITERAL_H
#define CN_LITERAL_LITERAL_H

#include "core/value.h"

// A decimal's exponent stays within this, so that expanding one is always cheap.
enum { CN_MAX_DECIMAL_EXPONENT = 400 };

// ---- Storing. Each gives CNUM_ERR_LIMIT past CNUM_MAX_LITERAL_BITS.

CN_PRIVATE cnum_status cn_literal_set_integer(cnum_value *out, const cn_big *n);

// The fraction is in lowest terms, with a positive denominator.
CN_PRIVATE cnum_status cn_literal_set_ratio(cnum_value *out, const cn_big *numerator,
                                            const cn_big *denominator);

// Any fraction with a positive denominator.
CN_PRIVATE cnum_status cn_literal_set_quotient(cnum_value *out, const cn_big *numerator,
                                               const cn_big *denominator);

// The real literal n * 2^twos * 5^fives. One that is far too large is refused before it is built.
CN_PRIVATE cnum_status cn_literal_set_scaled(cnum_value *out, const cn_big *n, int64_t twos,
                                             int64_t fives);

// The digits are not INT64_MIN, and the exponent is within CN_MAX_DECIMAL_EXPONENT.
CN_INLINE void cn_literal_set_decimal(cnum_value *out, int64_t digits, int64_t exponent) {
    cn_reset(out, CNUM_REAL_LITERAL, CN_FORM_DECIMAL);
    out->decimal.digits = digits;
    out->decimal.exponent = exponent;
}

// ---- Reading. The results may be views of the value, as that of cn_load_integer may.

// Either kind of literal, in lowest terms.
CN_PRIVATE cnum_status cn_literal_ratio(cn_big *numerator, cn_big *denominator,
                                        const cnum_value *literal);

CN_PRIVATE cnum_order cn_literal_sign(const cnum_value *literal);
CN_PRIVATE cnum_status cn_literal_compare(cnum_order *out, const cnum_value *a,
                                          const cnum_value *b);

// ---- Operations. The operands are literals of one kind, and a unary operation ignores b.

CN_PRIVATE cnum_status cn_literal_apply_integer(cnum_value *out, cnum_op op, const cnum_value *a,
                                                const cnum_value *b);
CN_PRIVATE cnum_status cn_literal_apply_real(cnum_value *out, cnum_op op, const cnum_value *a,
                                             const cnum_value *b);

// CNUM_OP_POPCOUNT or CNUM_OP_CTZ, or -1 if there is no end: to the ones of a negative number, or
// the trailing zeros of zero.
CN_PRIVATE int64_t cn_literal_count(cnum_op op, const cn_big *a);

// An integer literal, shifted by CNUM_OP_SHL, CNUM_OP_SHR or CNUM_OP_MUL_POW2.
CN_PRIVATE cnum_status cn_literal_shift(cnum_value *out, cnum_op op, const cnum_value *a,
                                        const cn_big *count);

CN_PRIVATE cnum_status cn_literal_power(cnum_value *out, const cnum_value *a,
                                        const cn_big *exponent);

#endif
