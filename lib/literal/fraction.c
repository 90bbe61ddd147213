// Fractions of two words, on the compiler's overflow builtins.

#include "literal/small.h"

// `positive` is above zero.
static int64_t gcd(int64_t any, int64_t positive) {
    return positive == 1 ? 1 : (int64_t)cn_gcd(cn_magnitude(any), (uint64_t)positive);
}

static bool reduce_decimal(cn_fraction *result, int64_t digits, int64_t exponent) {
    if (cn_magnitude(exponent) > 18) {
        return false;
    }
    int64_t scale = (int64_t)cn_tens[cn_magnitude(exponent)];
    if (exponent >= 0) {
        // No multiple of 10 is INT64_MIN, and neither are the digits.
        result->denominator = 1;
        return !__builtin_mul_overflow(digits, scale, &result->numerator);
    }
    int64_t common = gcd(digits, scale);
    *result = (cn_fraction){digits / common, scale / common};
    return true;
}

bool cn_fraction_of(cn_fraction *result, const cnum_value *literal) {
    switch (literal->form) {
    case CN_FORM_SMALL:
        *result = (cn_fraction){literal->small, 1};
        return literal->small != INT64_MIN;
    case CN_FORM_FRACTION: *result = cn_fraction_in(literal); return true;
    case CN_FORM_DECIMAL:
        return reduce_decimal(result, literal->decimal.digits, literal->decimal.exponent);
    default: return false;
    }
}

// Only a factor that the denominators share can be common to the sum's two parts.
static bool add_fractions(cn_fraction *sum, cn_fraction a, cn_fraction b) {
    int64_t shared = gcd(a.denominator, b.denominator);
    int64_t left, right, top;
    if (__builtin_mul_overflow(a.numerator, b.denominator / shared, &left) ||
        __builtin_mul_overflow(b.numerator, a.denominator / shared, &right) ||
        __builtin_add_overflow(left, right, &top) || top == INT64_MIN) {
        return false;
    }
    int64_t common = gcd(top, shared);
    sum->numerator = top / common;
    return !__builtin_mul_overflow(a.denominator / shared, b.denominator / common,
                                   &sum->denominator);
}

// Cancelling crosswise first leaves the product in lowest terms.
static bool multiply_fractions(cn_fraction *product, cn_fraction a, cn_fraction b) {
    int64_t first = gcd(a.numerator, b.denominator);
    int64_t second = gcd(b.numerator, a.denominator);
    return !__builtin_mul_overflow(a.numerator / first, b.numerator / second,
                                   &product->numerator) &&
           !__builtin_mul_overflow(a.denominator / second, b.denominator / first,
                                   &product->denominator) &&
           product->numerator != INT64_MIN;
}

static cn_fraction negated(cn_fraction a) {
    return (cn_fraction){-a.numerator, a.denominator};
}

static cn_fraction inverted(cn_fraction a) {
    return a.numerator > 0 ? (cn_fraction){a.denominator, a.numerator}
                           : (cn_fraction){-a.denominator, -a.numerator};
}

bool cn_fraction_apply(cn_fraction *result, cnum_op op, cn_fraction a, cn_fraction b) {
    switch (op) {
    case CNUM_OP_ADD: return add_fractions(result, a, b);
    case CNUM_OP_SUB: return add_fractions(result, a, negated(b));
    case CNUM_OP_MUL: return multiply_fractions(result, a, b);
    case CNUM_OP_DIV: return b.numerator != 0 && multiply_fractions(result, a, inverted(b));
    case CNUM_OP_NEG: *result = negated(a); return true;
    default: return false;
    }
}
