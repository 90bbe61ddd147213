// The fast paths of f16, f32 and f64, which fit in a word, and of f128, which fits in two.
//
// They give finite results from finite operands. For anything else they return false and store
// nothing, so the rules for NaNs, infinities and overflow exist only on the general path.

#ifndef CN_FLOAT_FAST_H
#define CN_FLOAT_FAST_H

#include "core/value.h"

CN_INLINE bool cn_is_word_float(cnum_type type) {
    return type == CNUM_F64 || type == CNUM_F32 || type == CNUM_F16;
}

CN_INLINE bool cn_holds_word_float(const cnum_value *value) {
    return cn_is_word_float(value->type) && !cn_is_uninit(value);
}

// `operands` has three entries, and repeats the first where the operation has fewer.
bool cn_word_float_apply(cnum_value *out, cnum_op op, const cnum_value *const operands[]);

// The four operators on f128, with the result in registers. It may be an infinity from overflow.
// What is left to the general path gives a word of ones, which is a NaN.
cn_wide cn_pair_float_apply(cnum_op op, const cnum_value *a, const cnum_value *b);

CN_INLINE bool cn_pair_float_is_nan(cn_wide result) {
    return result.high == UINT64_MAX;
}

CN_INLINE bool cn_pair_float_is_special(cn_wide result) {
    return (result.high >> 48 & 0x7FFF) == 0x7FFF;
}

// a * b + c for the word formats, which needs the two-word kernel.
bool cn_word_float_fma(uint64_t *result, cnum_type type, uint64_t a, uint64_t b, uint64_t c);

// This one takes NaNs and infinities too.
cnum_order cn_word_float_compare(cnum_type type, uint64_t a, uint64_t b);

// Conversions to a word format: of magnitude * 2^exponent, of a fraction, of another word float,
// and of digits * 10^exponent. They also leave a result of the greatest magnitude to the general
// path, which can tell whether the exact value was in range.
bool cn_word_float_from_scaled(cnum_value *out, cnum_type type, bool negative, uint64_t magnitude,
                               int32_t exponent);
bool cn_word_float_from_fraction(cnum_value *out, cnum_type type, int64_t numerator,
                                 int64_t denominator);
bool cn_word_float_from_float(cnum_value *out, cnum_type type, const cnum_value *value);
bool cn_word_float_from_decimal(cnum_value *out, cnum_type type, bool negative, uint64_t digits,
                                int64_t exponent);

// Truncates a word float whose magnitude is below 2^64. A zero is not negative.
bool cn_word_float_truncate(bool *negative, uint64_t *magnitude, const cnum_value *value);

#endif
