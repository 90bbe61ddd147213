// Rounding, for every format: the one routine, and what is built straight on it.

#include "float/float.h"

// Keeps the bits from 2^place up, rounded. A carry may leave the significand a bit too long.
static void cut(cn_float *x, cn_direction direction, const cn_big *n, int64_t exponent, bool sticky,
                int64_t place) {
    int64_t dropped = place - exponent;
    x->exponent = place;
    cn_big_extract(x->significand, cn_limb_count(x->type), n, dropped);
    bool half = dropped > 0 && cn_big_bit(n, dropped - 1);
    bool more = sticky || cn_big_trailing_zeros(n) < dropped - 1;
    bool grows =
        cn_rounds_up(direction, n->negative, x->significand[0], (uint64_t)half << 63 | more);
    mpn_add_1(x->significand, x->significand, CN_FLOAT_LIMBS, grows);
    x->raised = (half || more ? CNUM_RAISED_INEXACT : 0) | (grows ? CN_GREW : 0);
}

static int64_t length_of(const cn_float *x) {
    CN_BIG(n);
    cn_float_view(&n, x);
    return cn_big_bits(&n);
}

// Of a number that has been rounded with no bound on its exponent.
static void judge_range(cn_float *x, cn_direction direction) {
    cn_float greatest;
    cn_float_greatest(&greatest, x->type, x->negative);
    cnum_order order = cn_float_compare(x, &greatest) * (x->negative ? -1 : 1);
    if (order == CNUM_ORDER_GREATER) {
        *x = greatest;
        if (cn_rounds_up(direction, x->negative, 1, UINT64_MAX)) {
            cn_float_special(x, x->type, CNUM_CLASS_INFINITE, x->negative);
        }
        x->raised = CN_OVERFLOWED | CN_OUTSIDE | CN_FAULT;
    } else if (order == CNUM_ORDER_EQUAL && x->raised == CNUM_RAISED_INEXACT) {
        x->raised |= CN_OUTSIDE;
    }
}

// A scale has nothing below its least power of two. Returns whether the number is there.
static bool round_below_scale(cn_float *x, cnum_env env, const cn_big *n, int64_t place) {
    if (n->negative || n->size == 0) {
        cn_float_invalid(x, env, x->type);
    } else if (place < x->exponent) {
        x->class = CNUM_CLASS_NORMAL;
        x->significand[0] = 1;
        x->raised = CN_UNDERFLOWED | CN_GREW | CN_OUTSIDE;
    }
    return x->raised != 0;
}

void cn_float_round(cn_float *x, cnum_env env, cnum_type type, const cn_big *n, int64_t exponent,
                    bool sticky) {
    cn_format format = cn_format_of(type);
    cn_direction direction = cn_direction_in(env);
    int64_t least = cn_least_exponent(format);
    int64_t place = exponent + cn_big_bits(n) - format.precision;
    cn_float_special(x, type, CNUM_CLASS_ZERO, n->negative);
    if ((!cn_has(format, CN_HAS_SIGN) && round_below_scale(x, env, n, place)) || n->size == 0) {
        return;
    }
    cut(x, direction, n, exponent, sticky, place);
    if (place < least) {
        bool is_tiny =
            cn_is_tiny_before_rounding(env) || place + length_of(x) < least + format.precision;
        cn_float_special(x, type, CNUM_CLASS_ZERO, n->negative);
        if (is_tiny && (env & CNUM_ENV_FLUSH_RESULTS) != 0) {
            x->raised = cn_raised_by_flushing(env);
            return;
        }
        cut(x, direction, n, exponent, sticky, least);
        x->raised |= is_tiny && x->raised != 0 ? CNUM_RAISED_UNDERFLOW : 0;
    }
    int64_t length = length_of(x);
    if (length > format.precision) { // the carry made it a power of two
        mpn_rshift(x->significand, x->significand, CN_FLOAT_LIMBS, 1);
        x->exponent++;
    }
    x->class = length >= format.precision ? CNUM_CLASS_NORMAL
               : length > 0               ? CNUM_CLASS_SUBNORMAL
                                          : CNUM_CLASS_ZERO;
    if (x->exponent + format.precision > format.greatest_exponent) {
        judge_range(x, direction);
    }
}

cnum_status cn_float_round_ratio(cn_float *x, cnum_env env, cnum_type type, const cn_big *numerator,
                                 const cn_big *denominator, int64_t exponent) {
    // Scale so that the quotient has a bit or two more than the precision.
    int64_t scale =
        cn_format_of(type).precision + 1 + cn_big_bits(denominator) - cn_big_bits(numerator);
    CN_BIG(scaled);
    CN_BIG(quotient);
    CN_BIG(remainder);
    CN_TRY(
        cn_big_shift(&scaled, scale >= 0 ? numerator : denominator, scale >= 0 ? scale : -scale));
    CN_TRY(cn_big_divide(&quotient, &remainder, scale >= 0 ? &scaled : numerator,
                         scale >= 0 ? denominator : &scaled, CN_TOWARD_ZERO));
    cn_float_round(x, env, type, &quotient, exponent - scale, remainder.size > 0);
    return CNUM_OK;
}

void cn_float_convert_special(cn_float *result, cnum_env env, cnum_type type, cnum_class class,
                              bool negative) {
    cn_format format = cn_format_of(type);
    cn_float_special(result, type, class, negative);
    if (!cn_has(format, CN_HAS_SIGN) && (negative || class == CNUM_CLASS_ZERO)) {
        cn_float_invalid(result, env, type);
    } else if (class == CNUM_CLASS_INFINITE && !cn_has(format, CN_HAS_INFINITY)) {
        result->raised = CNUM_RAISED_INVALID | CN_OUTSIDE | CN_FAULT;
    } else if (class == CNUM_CLASS_INFINITE && (env & CNUM_ENV_SATURATE) != 0) {
        result->raised = CNUM_RAISED_INVALID;
    }
}

void cn_float_convert(cn_float *result, cnum_env env, cnum_type type, const cn_float *x) {
    if (cn_float_is_regular(x)) {
        CN_BIG(n);
        cn_float_view(&n, x);
        cn_float_round(result, env, type, &n, x->exponent, false);
    } else if (!cn_float_is_nan(x)) {
        cn_float_convert_special(result, env, type, x->class, x->negative);
    } else {
        cn_float_invalid(result, env, type);
        if (cn_keeps_nan(env, cn_format_of(type), cn_format_of(x->type))) {
            cn_float_quiet(result, type, x);
        }
        result->raised = x->class == CNUM_CLASS_SIGNALING_NAN ? CNUM_RAISED_INVALID : 0;
    }
}

void cn_float_saturate(cn_float *x, cnum_env env) {
    if (x->class == CNUM_CLASS_INFINITE && (env & CNUM_ENV_SATURATE) != 0) {
        uint32_t raised = x->raised;
        cn_float_greatest(x, x->type, x->negative);
        x->raised = raised;
    }
}

cnum_status cn_float_to_whole(cn_big *whole, bool *is_exact, const cn_float *x,
                              cn_direction direction) {
    // Everything below a quarter rounds alike, so the divisor need not be huge.
    int64_t most = cn_format_of(x->type).precision + 2;
    CN_BIG(n);
    CN_BIG(divisor);
    CN_BIG(rest);
    cn_float_view(&n, x);
    CN_TRY(cn_big_power_of_two(&divisor, -x->exponent < most ? -x->exponent : most));
    CN_TRY(cn_big_divide(whole, &rest, &n, &divisor, direction));
    *is_exact = rest.size == 0;
    return CNUM_OK;
}
