// The fast paths for literals that fit in words. Each returns false when its result would not,
// and the general path then starts afresh.

#ifndef CN_LITERAL_SMALL_H
#define CN_LITERAL_SMALL_H

#include "literal/literal.h"

CN_INLINE bool cn_small_power(int64_t *result, int64_t base, int64_t exponent) {
    int64_t power = 1;
    for (; exponent > 0; exponent >>= 1) {
        if (((exponent & 1) != 0 && __builtin_mul_overflow(power, base, &power)) ||
            (exponent > 1 && __builtin_mul_overflow(base, base, &base))) {
            return false;
        }
    }
    *result = power;
    return exponent == 0;
}

CN_INLINE bool cn_small_apply(int64_t *result, cnum_op op, int64_t a, int64_t b) {
    switch (op) {
    case CNUM_OP_ADD: return !__builtin_add_overflow(a, b, result);
    case CNUM_OP_SUB: return !__builtin_sub_overflow(a, b, result);
    case CNUM_OP_MUL: return !__builtin_mul_overflow(a, b, result);
    case CNUM_OP_NEG: return !__builtin_sub_overflow(0, a, result);
    case CNUM_OP_ABS: *result = (int64_t)cn_magnitude(a); return a != INT64_MIN;
    case CNUM_OP_POW: return cn_small_power(result, a, b);
    case CNUM_OP_DIV:
    case CNUM_OP_MOD:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR: {
        if (b == 0 || a == INT64_MIN) {
            return false;
        }
        bool steps = cn_direction_of(op) == CN_DOWN && a % b != 0 && (a ^ b) < 0;
        *result = cn_is_quotient(op) ? a / b - steps : a % b + (steps ? b : 0);
        return true;
    }
    case CNUM_OP_SHL:
        *result = (int64_t)((uint64_t)a << (b & 63));
        return (uint64_t)b < 64 && *result >> b == a;
    case CNUM_OP_SHR: *result = a >> (b & 63); return (uint64_t)b < 64;
    case CNUM_OP_AND: *result = a & b; return true;
    case CNUM_OP_OR: *result = a | b; return true;
    case CNUM_OP_XOR: *result = a ^ b; return true;
    case CNUM_OP_COMPLEMENT: *result = ~a; return true;
    default: return false;
    }
}

// Two values of CN_FORM_DECIMAL.
CN_INLINE bool cn_decimal_apply(cnum_value *out, cnum_op op, const cnum_value *a,
                                const cnum_value *b) {
    int64_t x = a->decimal.digits;
    int64_t y = b->decimal.digits;
    int64_t exponent = a->decimal.exponent;
    if (op == CNUM_OP_MUL) {
        exponent += b->decimal.exponent;
    } else if (op == CNUM_OP_ADD || op == CNUM_OP_SUB) {
        exponent = exponent < b->decimal.exponent ? exponent : b->decimal.exponent;
        int64_t a_places = a->decimal.exponent - exponent;
        int64_t b_places = b->decimal.exponent - exponent;
        if (a_places + b_places > 18 || __builtin_mul_overflow(x, (int64_t)cn_tens[a_places], &x) ||
            __builtin_mul_overflow(y, (int64_t)cn_tens[b_places], &y)) {
            return false;
        }
    } else if (op != CNUM_OP_NEG) {
        return false;
    }
    int64_t digits = 0;
    if (!cn_small_apply(&digits, op, x, y) || digits == INT64_MIN ||
        cn_magnitude(exponent) > CN_MAX_DECIMAL_EXPONENT) {
        return false;
    }
    cn_literal_set_decimal(out, digits, exponent);
    return true;
}

// In lowest terms, with a positive denominator, and a numerator that is not INT64_MIN.
typedef struct {
    int64_t numerator, denominator;
} cn_fraction;

// Of a value of CN_FORM_FRACTION.
CN_INLINE cn_fraction cn_fraction_in(const cnum_value *value) {
    return (cn_fraction){value->fraction.numerator, value->fraction.denominator};
}

// Any literal as a fraction, if it is a small one.
CN_PRIVATE bool cn_fraction_of(cn_fraction *result, const cnum_value *literal);

CN_PRIVATE cnum_order cn_fraction_compare(cn_fraction a, cn_fraction b);

// Unlike the others, it also stores a result of more than a word, since by then it has paid for the
// gcd. It returns false for another operation, and for a zero divisor.
CN_PRIVATE bool cn_fraction_apply(cnum_value *out, cnum_op op, cn_fraction a, cn_fraction b);

CN_INLINE void cn_literal_set_fraction(cnum_value *out, cn_fraction fraction) {
    cn_reset(out, CNUM_REAL_LITERAL, CN_FORM_FRACTION);
    out->fraction.numerator = fraction.numerator;
    out->fraction.denominator = fraction.denominator;
}

#endif
