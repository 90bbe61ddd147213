// Float operations on the general path: what computes each, the rules for NaNs, and the order.

#include "float/float.h"

cnum_order cn_float_compare(const cnum_value *a, const cnum_value *b) {
    cn_float x, y;
    cn_float_load(&x, a);
    cn_float_load(&y, b);
    if (cn_float_is_nan(&x) || cn_float_is_nan(&y)) {
        return CNUM_ORDER_UNORDERED;
    }
    if (x.class == CNUM_CLASS_ZERO && y.class == CNUM_CLASS_ZERO) {
        return CNUM_ORDER_EQUAL;
    }
    // An infinity is loaded with an exponent above that of any finite value.
    int order = x.negative != y.negative   ? 1
                : x.exponent != y.exponent ? (x.exponent > y.exponent ? 1 : -1)
                                           : mpn_cmp(x.significand, y.significand, CN_FLOAT_LIMBS);
    order = (order > 0) - (order < 0);
    return x.negative ? -order : order;
}

// n * 2^count, less a multiple of the modulus.
static cnum_status shift_modulo(cn_big *result, const cn_big *n, int64_t count,
                                const cn_big *modulus) {
    CN_BIG(power);
    CN_BIG(square);
    CN_BIG(doubled);
    cn_big_set_i64(&power, 1);
    for (uint32_t bit = cn_bit_length((uint64_t)count); bit-- > 0;) {
        CN_TRY(cn_big_multiply(&square, &power, &power));
        CN_TRY(cn_big_shift(&doubled, &square, count >> bit & 1));
        CN_TRY(cn_big_apply(&power, CNUM_OP_MOD, &doubled, modulus));
    }
    return cn_big_multiply(result, n, &power);
}

// Of finite operands, and a divisor that is not zero. MPFR takes every remainder to the heap, and
// this lines the significands up on the stack. An even multiple of the divisor changes nothing, and
// nor does a divisor that is still more than twice the dividend.
static cnum_status take_remainder(cn_float *result, cnum_op op, const cn_float in[]) {
    int64_t places = in[0].exponent - in[1].exponent;
    int64_t far = CN_MAX_FLOAT_WIDTH + 2;
    CN_BIG(dividend);
    CN_BIG(divisor);
    CN_BIG(a);
    CN_BIG(b);
    CN_BIG(rest);
    cn_float_view(&dividend, &in[0]);
    cn_float_view(&divisor, &in[1]);
    if (places > far) {
        CN_TRY(cn_big_shift(&b, &divisor, 1));
        CN_TRY(shift_modulo(&a, &dividend, places, &b));
    } else {
        CN_TRY(cn_big_shift(&a, &dividend, places > 0 ? places : 0));
    }
    CN_TRY(cn_big_shift(&b, &divisor, places > 0 ? 0 : places < -far ? far : -places));
    CN_TRY(cn_big_apply(&rest, op, &a, &b));
    cn_float_round(result, in[0].type, &rest, in[places > 0].exponent, false);
    result->negative = rest.size == 0 ? in[0].negative : rest.negative;
    return CNUM_OK;
}

static cnum_status compute(cn_float *result, cnum_op op, const cn_float in[], uint32_t count) {
    if (CN_FAST && cn_is_remainder(op) && cn_float_is_finite(&in[0]) &&
        cn_float_is_finite(&in[1]) && in[1].class != CNUM_CLASS_ZERO) {
        return take_remainder(result, op, in);
    }
    switch (op) {
    case CNUM_OP_FLOOR:
    case CNUM_OP_CEIL:
    case CNUM_OP_TRUNC:
    case CNUM_OP_ROUND_EVEN:
    case CNUM_OP_ROUND_AWAY: return cn_float_round_to_whole(result, in, cn_direction_of(op));
    case CNUM_OP_NEXT_UP:
    case CNUM_OP_NEXT_DOWN: return cn_float_next(result, in, op == CNUM_OP_NEXT_UP);
    default: cn_float_apply_mpfr(result, op, in, count); return CNUM_OK;
    }
}

static cnum_status apply_general(cnum_value *out, cnum_op op, const cnum_value *const operands[],
                                 uint32_t count, bool keep) {
    cn_float in[3], result;
    bool all_finite = true;
    for (uint32_t i = 0; i < count; i++) {
        cn_float_load(&in[i], operands[i]);
        if (cn_float_is_nan(&in[i])) {
            cn_float_quiet(&result, in[i].type, &in[i]);
            return cn_float_store(out, &result);
        }
        all_finite = all_finite && cn_float_is_finite(&in[i]);
    }
    CN_TRY(compute(&result, op, in, count));
    bool overflow = cn_float_is_nan(&result) || (all_finite && !cn_float_is_finite(&result));
    if (!overflow || keep) {
        CN_TRY(cn_float_store(out, &result));
    }
    return overflow ? CNUM_ERR_OVERFLOW : CNUM_OK;
}

cnum_status cn_float_apply(cnum_value *out, cnum_op op, const cnum_value *const operands[],
                           uint32_t count, bool keep) {
    const cnum_value *a = operands[0];
    switch (op) {
    case CNUM_OP_NEG: return cn_float_with_sign(out, a, !cn_float_sign_bit(a));
    case CNUM_OP_ABS: return cn_float_with_sign(out, a, false);
    case CNUM_OP_COPYSIGN: return cn_float_with_sign(out, a, cn_float_sign_bit(operands[1]));
    default: break;
    }
    return apply_general(out, op, operands, count, keep);
}
