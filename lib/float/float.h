// fN of any format, unpacked: the general path.
//
// Nothing in this folder uses a floating-point instruction, so the host's rounding mode and
// flush-to-zero setting cannot matter, and its exception flags are never raised.

#ifndef CN_FLOAT_FLOAT_H
#define CN_FLOAT_FLOAT_H

#include "core/value.h"

enum { CN_FLOAT_LIMBS = CN_MAX_FLOAT_WIDTH / CN_LIMB_BITS };

// A finite float is significand * 2^exponent. A normal significand has exactly `precision` bits,
// and a subnormal one has the format's least exponent. A NaN's significand is its payload.
typedef struct {
    cnum_type type;
    cnum_class class;
    bool negative;
    int64_t exponent;
    mp_limb_t significand[CN_FLOAT_LIMBS];
} cn_float;

CN_INLINE bool cn_float_is_nan(const cn_float *x) {
    return cn_is_nan_class(x->class);
}

CN_INLINE bool cn_float_is_finite(const cn_float *x) {
    return x->class != CNUM_CLASS_INFINITE && !cn_float_is_nan(x);
}

// The significand with its sign, as a view.
CN_INLINE void cn_float_view(cn_big *n, const cn_float *x) {
    cn_big_view(n, x->significand, CN_FLOAT_LIMBS, x->negative);
}

// ---- The encoding (encoding.c)

void cn_float_load(cn_float *x, const cnum_value *value);
cnum_status cn_float_store(cnum_value *out, const cn_float *x);

// A zero, an infinity, or the quiet NaN with no payload.
void cn_float_special(cn_float *x, cnum_type type, cnum_class class, bool negative);

// The finite value of the greatest magnitude.
void cn_float_greatest(cn_float *x, cnum_type type, bool negative);
bool cn_float_is_greatest(const cn_float *x);

// The NaN x as a quiet one of any format, with its sign and the top of its payload.
void cn_float_quiet(cn_float *result, cnum_type type, const cn_float *x);

// These two touch nothing but the sign bit, even of an invalid encoding.
bool cn_float_sign_bit(const cnum_value *value);
cnum_status cn_float_with_sign(cnum_value *out, const cnum_value *value, bool negative);

// ---- Rounding (round.c): to nearest, ties to even

// What rounding did to the magnitude.
typedef enum { CN_EXACT, CN_SHRANK, CN_GREW } cn_rounding;

// Rounds n * 2^exponent. With `sticky`, the magnitude is a little more than that, and n must have
// more bits than the format's precision. Every general operation ends here.
cn_rounding cn_float_round(cn_float *x, cnum_type type, const cn_big *n, int64_t exponent,
                           bool sticky);

// Rounds numerator / denominator * 2^exponent. The denominator is positive.
cnum_status cn_float_round_ratio(cn_float *x, cn_rounding *rounding, cnum_type type,
                                 const cn_big *numerator, const cn_big *denominator,
                                 int64_t exponent);

// To any format.
cn_rounding cn_float_convert(cn_float *result, cnum_type type, const cn_float *x);

// Whether the exact value was beyond the greatest finite one, even if it rounded to that.
CN_INLINE bool cn_float_was_out_of_range(const cn_float *x, cn_rounding rounding) {
    return x->class == CNUM_CLASS_INFINITE || (rounding == CN_SHRANK && cn_float_is_greatest(x));
}

// To a whole number of the same format.
cnum_status cn_float_round_to_whole(cn_float *result, const cn_float *x, cn_direction direction);

// The neighbour toward +inf, or toward -inf.
cnum_status cn_float_next(cn_float *result, const cn_float *x, bool up);

// ---- Operations (float.c, mpfr.c). The operands have one type.

cnum_order cn_float_compare(const cnum_value *a, const cnum_value *b);

// Returns CNUM_ERR_OVERFLOW for an infinity from finite operands, or a NaN from operands that are
// not NaN, and then stores the result only if `keep` is set.
cnum_status cn_float_apply(cnum_value *out, cnum_op op, const cnum_value *const operands[],
                           uint32_t count, bool keep);

// Arithmetic, CNUM_OP_SQRT, CNUM_OP_FMA and the two remainders, on operands that are not NaN.
void cn_float_apply_mpfr(cn_float *result, cnum_op op, const cn_float operands[], uint32_t count);

// Up to this exponent, an exact power of five and its product with a significand fit on the stack.
enum { CN_MOST_EXACT_FIVES = 600 };

// 5^exponent lies from `low` * 2^twos up to (`low` + 2) * 2^twos, and `low` has 64 bits more than
// any format's width. The exponent is below 2^32 in magnitude. See bracket.c.
cnum_status cn_bracket_power_of_five(cn_big *low, int64_t *twos, int64_t exponent);

#endif
