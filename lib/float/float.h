// Floats of any format, unpacked: the general path.
//
// A format with no infinity is computed as though it had one, and likewise for NaN and -0. Only
// cn_float_store knows better. No arithmetic here uses a floating-point instruction, so the host's
// rounding mode cannot matter, and its exception flags are never raised.

#ifndef CN_FLOAT_FLOAT_H
#define CN_FLOAT_FLOAT_H

#include "core/value.h"
#include "float/nan.h"

enum { CN_FLOAT_LIMBS = CN_MAX_FLOAT_WIDTH / CN_LIMB_BITS };

// What happened in making a float, besides IEEE's exceptions.
enum {
    CN_EXCEPTIONS = 0x1F,
    CN_GREW = 0x20,    // rounding made the magnitude greater
    CN_OUTSIDE = 0x40, // the exact value is not between the least and greatest finite ones
    // To a policy, an overflow: an infinity from finite operands or that the format lacks, or a NaN
    // from operands that are not NaN.
    CN_FAULT = 0x80
};

// A finite float is significand * 2^exponent. A normal significand has exactly `precision` bits,
// and a subnormal one has the format's least exponent. A NaN's significand is its payload.
typedef struct {
    cnum_type type;
    cnum_class class;
    bool negative;
    uint32_t raised;
    int64_t exponent;
    mp_limb_t significand[CN_FLOAT_LIMBS];
} cn_float;

CN_INLINE bool cn_float_is_nan(const cn_float *x) {
    return cn_is_nan_class(x->class);
}

CN_INLINE bool cn_float_is_finite(const cn_float *x) {
    return x->class < CNUM_CLASS_INFINITE;
}

CN_INLINE bool cn_float_is_regular(const cn_float *x) {
    return cn_is_regular(x->class);
}

// Whether a converted float, once it is stored, is the value that it was made from.
CN_INLINE bool cn_float_is_exact(const cn_float *x) {
    uint32_t needs = cn_float_is_nan(x)                           ? CN_HAS_NAN
                     : x->class == CNUM_CLASS_ZERO && x->negative ? CN_HAS_NEGATIVE_ZERO
                                                                  : 0;
    return (x->raised & (CNUM_RAISED_INEXACT | CN_FAULT)) == 0 &&
           cn_has(cn_format_of(x->type), needs);
}

// The significand with its sign, as a view.
CN_INLINE void cn_float_view(cn_big *n, const cn_float *x) {
    cn_big_view(n, x->significand, CN_FLOAT_LIMBS, x->negative);
}

// ---- The encoding (encoding.c)

CN_PRIVATE void cn_float_load(cn_float *x, const cnum_value *value);

// The same for an operand, which the environment may flush.
CN_PRIVATE void cn_float_load_operand(cn_float *x, cnum_env env, const cnum_value *value);

// CNUM_ERR_OUT_OF_RANGE for a NaN in a format that has none.
CN_PRIVATE cnum_status cn_float_store(cnum_value *out, const cn_float *x);

// A zero, an infinity, or the quiet NaN with no payload.
CN_PRIVATE void cn_float_special(cn_float *x, cnum_type type, cnum_class class, bool negative);

// The finite value of the greatest magnitude.
CN_PRIVATE void cn_float_greatest(cn_float *x, cnum_type type, bool negative);
CN_PRIVATE bool cn_float_is_greatest(const cn_float *x);

// The NaN x as a quiet one of any format, with its sign and the top of its payload.
CN_PRIVATE void cn_float_quiet(cn_float *result, cnum_type type, const cn_float *x);

// The new NaN of an invalid operation.
CN_PRIVATE void cn_float_invalid(cn_float *x, cnum_env env, cnum_type type);

// These two touch nothing but the sign bit, even of an invalid encoding.
CN_PRIVATE bool cn_float_sign_bit(const cnum_value *value);
CN_PRIVATE cnum_status cn_float_with_sign(cnum_value *out, const cnum_value *value, bool negative);

// ---- Rounding (round.c)

// Rounds n * 2^exponent. With `sticky`, the magnitude is a little more than that, and n must have
// more bits than the format's precision. Every general operation ends here.
CN_PRIVATE void cn_float_round(cn_float *x, cnum_env env, cnum_type type, const cn_big *n,
                               int64_t exponent, bool sticky);

// Rounds numerator / denominator * 2^exponent. The denominator is positive.
CN_PRIVATE cnum_status cn_float_round_ratio(cn_float *x, cnum_env env, cnum_type type,
                                            const cn_big *numerator, const cn_big *denominator,
                                            int64_t exponent);

// To any format: a float, and a zero or an infinity.
CN_PRIVATE void cn_float_convert(cn_float *result, cnum_env env, cnum_type type, const cn_float *x);
CN_PRIVATE void cn_float_convert_special(cn_float *result, cnum_env env, cnum_type type,
                                         cnum_class class, bool negative);

// What the environment's saturation makes of a result. It comes last.
CN_PRIVATE void cn_float_saturate(cn_float *x, cnum_env env);

// The whole number nearest in a direction to a finite float whose exponent is negative.
CN_PRIVATE cnum_status cn_float_to_whole(cn_big *whole, bool *is_exact, const cn_float *x,
                                         cn_direction direction);

// ---- Operations (float.c)

// The operands of one, which have one type. An operation that has fewer than three repeats its
// first.
typedef struct {
    cnum_op op;
    cnum_env env;
    cn_float at[3];
    const cn_big *count; // for an integer exponent, and otherwise NULL
} cn_float_operands;

CN_PRIVATE cnum_order cn_float_compare(const cn_float *x, const cn_float *y);

// The exponent of the leading bit of a regular float.
CN_PRIVATE int64_t cn_float_log2(const cn_float *x);

// Any operation that gives a float, but for those that only set its sign.
CN_PRIVATE cnum_status cn_float_apply(cn_float *result, const cn_float_operands *in);

// The index of the operand that a minimum or a maximum gives, if both are not NaN.
CN_PRIVATE uint32_t cn_float_choose(const cn_float_operands *in);

// ---- mpfr.c: arithmetic, roots, remainders and the mathematical functions. No operand is a NaN.

CN_PRIVATE void cn_float_apply_mpfr(cn_float *result, const cn_float_operands *in);

// ---- bracket.c

// Up to this exponent, an exact power of five and its product with a significand fit on the stack.
enum { CN_MOST_EXACT_FIVES = 600 };

// 5^exponent lies from `low` * 2^twos up to (`low` + 2) * 2^twos, and `low` has 64 bits more than
// any format's width. The exponent is below 2^32 in magnitude.
CN_PRIVATE cnum_status cn_bracket_power_of_five(cn_big *low, int64_t *twos, int64_t exponent);

// The same two ends, times n.
CN_PRIVATE cnum_status cn_bracket_product(cn_big *low, cn_big *high, const cn_big *n,
                                          const cn_big *power);

#endif
