// The operations and conversions of f16, f32 and f64, on the one-word kernel.

#include "float/word.h"

static bool square_root(uint64_t *result, cn_format format, uint64_t bits) {
    cn_parts x = cn_unpack(format, bits);
    if (x.negative || x.significand == 0) {
        return false;
    }
    // Widen to 127 or 128 bits, whichever leaves an even exponent. The root then has 64.
    int is_even = (x.exponent & 1) == 0;
    mp_limb_t square[2 * CN_WORD_LIMBS], root[CN_WORD_LIMBS];
    cn_put_word(square, 0, 0);
    cn_put_word(square, 1, x.significand >> is_even);
    bool is_inexact = mpn_sqrtrem(root, NULL, square, (mp_size_t)CN_COUNT(square)) != 0;
    *result = cn_round_and_pack(
        format, (cn_parts){false, x.exponent >> 1, cn_word_at(root, 0) | is_inexact});
    return true;
}

static uint64_t round_to_whole(cn_format format, uint64_t bits, cn_direction direction) {
    cn_parts x = cn_unpack(format, bits);
    if (x.exponent >= (int32_t)format.precision - 1) {
        return bits;
    }
    const uint64_t half = UINT64_C(1) << 63;
    uint64_t whole = x.exponent >= 0 ? x.significand >> (63 - x.exponent) : 0;
    uint64_t fraction = x.exponent >= -1 ? x.significand << (x.exponent + 1) : x.significand != 0;
    switch (direction) {
    case CN_DOWN: whole += fraction != 0 && x.negative; break;
    case CN_UP: whole += fraction != 0 && !x.negative; break;
    case CN_TIES_TO_EVEN: whole += (fraction | (whole & 1)) > half; break;
    case CN_TIES_AWAY: whole += fraction >= half; break;
    default: break;
    }
    return cn_round_and_pack(format, cn_normalize(x.negative, 63, whole));
}

// Neighbours of one sign have neighbouring encodings.
static uint64_t next_up(cn_format format, uint64_t bits) {
    return cn_unsigned(format, bits) == 0       ? 1
           : (bits & cn_sign_mask(format)) != 0 ? bits - 1
                                                : bits + 1;
}

static bool apply(uint64_t *result, cnum_op op, cnum_type type,
                  const cnum_value *const operands[]) {
    cn_format format = cn_format_of(type);
    uint64_t sign = cn_sign_mask(format);
    uint64_t a = cn_word(operands[0]);
    if (!cn_is_finite(format, a)) {
        return false;
    }
    switch (op) {
    case CNUM_OP_SQRT: return square_root(result, format, a);
    case CNUM_OP_FMA:
        return cn_word_float_fma(result, type, a, cn_word(operands[1]), cn_word(operands[2]));
    case CNUM_OP_FLOOR:
    case CNUM_OP_CEIL:
    case CNUM_OP_TRUNC:
    case CNUM_OP_ROUND_EVEN:
    case CNUM_OP_ROUND_AWAY: *result = round_to_whole(format, a, cn_direction_of(op)); return true;
    case CNUM_OP_NEXT_UP: *result = next_up(format, a); return cn_is_finite(format, *result);
    case CNUM_OP_NEXT_DOWN:
        *result = next_up(format, a ^ sign) ^ sign;
        return cn_is_finite(format, *result);
    default:
        return cn_kernel_apply(result, op, format, a, cn_word(operands[1])) &&
               cn_is_finite(format, *result);
    }
}

bool cn_word_float_apply(cnum_value *out, cnum_op op, const cnum_value *const operands[]) {
    uint64_t bits;
    cnum_type type = operands[0]->type;
    if (!apply(&bits, op, type, operands)) {
        return false;
    }
    cn_set_word(out, type, bits);
    return true;
}

cnum_order cn_word_float_compare(cnum_type type, uint64_t a, uint64_t b) {
    cn_format format = cn_format_of(type);
    int64_t x = (int64_t)cn_unsigned(format, a);
    int64_t y = (int64_t)cn_unsigned(format, b);
    if (x > (int64_t)cn_infinity(format) || y > (int64_t)cn_infinity(format)) {
        return CNUM_ORDER_UNORDERED;
    }
    x = (a & cn_sign_mask(format)) != 0 ? -x : x;
    y = (b & cn_sign_mask(format)) != 0 ? -y : y;
    return (x > y) - (x < y);
}

bool cn_word_float_from_scaled(cnum_value *out, cnum_type type, bool negative, uint64_t magnitude,
                               int32_t exponent) {
    return cn_word_float_store(out, type, cn_normalize(negative, exponent + 63, magnitude));
}

bool cn_word_float_from_fraction(cnum_value *out, cnum_type type, int64_t numerator,
                                 int64_t denominator) {
    cn_parts top = cn_normalize(numerator < 0, 63, cn_magnitude(numerator));
    cn_parts bottom = cn_normalize(false, 63, (uint64_t)denominator);
    return cn_word_float_store(out, type, cn_divide(top, bottom));
}

bool cn_word_float_from_float(cnum_value *out, cnum_type type, const cnum_value *value) {
    cn_format format = cn_format_of(value->type);
    return cn_is_finite(format, cn_word(value)) &&
           cn_word_float_store(out, type, cn_unpack(format, cn_word(value)));
}

bool cn_word_float_truncate(bool *negative, uint64_t *magnitude, const cnum_value *value) {
    cn_format format = cn_format_of(value->type);
    cn_parts x = cn_unpack(format, cn_word(value));
    if (!cn_is_finite(format, cn_word(value)) || x.exponent > 63) {
        return false;
    }
    *magnitude = x.exponent < 0 ? 0 : x.significand >> (63 - x.exponent);
    *negative = x.negative && *magnitude != 0;
    return true;
}
