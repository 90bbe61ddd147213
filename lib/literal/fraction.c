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

static void set_product(cn_big *product, int64_t any, int64_t factor) {
    cn_big_set_wide(product, cn_multiply_wide(cn_magnitude(any), cn_magnitude(factor)),
                    (any < 0) != (factor < 0));
}

cnum_order cn_fraction_compare(cn_fraction a, cn_fraction b) {
    if ((a.numerator < 0) != (b.numerator < 0)) {
        return a.numerator < 0 ? CNUM_ORDER_LESS : CNUM_ORDER_GREATER;
    }
    cn_wide left = cn_multiply_wide(cn_magnitude(a.numerator), (uint64_t)b.denominator);
    cn_wide right = cn_multiply_wide(cn_magnitude(b.numerator), (uint64_t)a.denominator);
    cnum_order order = left.high != right.high ? (left.high > right.high) - (left.high < right.high)
                                               : (left.low > right.low) - (left.low < right.low);
    return a.numerator < 0 ? -order : order;
}

// Nothing in these two can fail, since a part has at most two words. The first is given the gcd of
// the denominators, and the second two fractions that have nothing left to cancel.

static CN_NOINLINE void set_wide_sum(cnum_value *out, cn_fraction a, cn_fraction b,
                                     int64_t shared) {
    CN_BIG(left);
    CN_BIG(right);
    CN_BIG(sum);
    CN_BIG(top);
    set_product(&left, a.numerator, b.denominator / shared);
    set_product(&right, b.numerator, a.denominator / shared);
    cn_big_add(&sum, &left, &right);
    int64_t common = 1;
    if (shared > 1) {
        cn_big_set_i64(&left, shared);
        cn_big_apply(&right, CNUM_OP_GCD, &sum, &left);
        cn_big_apply(&top, CNUM_OP_DIV, &sum, &right);
        common = (int64_t)cn_big_word(&right, 0);
    }
    set_product(&left, a.denominator / shared, b.denominator / common);
    cn_literal_set_ratio(out, shared > 1 ? &top : &sum, &left);
}

static CN_NOINLINE void set_wide_product(cnum_value *out, cn_fraction a, cn_fraction b) {
    CN_BIG(top);
    CN_BIG(bottom);
    set_product(&top, a.numerator, b.numerator);
    set_product(&bottom, a.denominator, b.denominator);
    cn_literal_set_ratio(out, &top, &bottom);
}

// Only a factor that the denominators share can be common to the sum's two parts.
static void add_fractions(cnum_value *out, cn_fraction a, cn_fraction b) {
    int64_t shared = a.denominator == 1 ? 1 : gcd(a.denominator, b.denominator);
    int64_t left, right, top, bottom;
    if (!__builtin_mul_overflow(a.numerator, b.denominator / shared, &left) &&
        !__builtin_mul_overflow(b.numerator, a.denominator / shared, &right) &&
        !__builtin_add_overflow(left, right, &top) && top != INT64_MIN) {
        int64_t common = gcd(top, shared);
        if (!__builtin_mul_overflow(a.denominator / shared, b.denominator / common, &bottom)) {
            cn_literal_set_fraction(out, (cn_fraction){top / common, bottom});
            return;
        }
    }
    set_wide_sum(out, a, b, shared);
}

// Cancelling crosswise first leaves the product in lowest terms.
static void multiply_fractions(cnum_value *out, cn_fraction a, cn_fraction b) {
    int64_t first = gcd(a.numerator, b.denominator);
    int64_t second = gcd(b.numerator, a.denominator);
    a = (cn_fraction){a.numerator / first, a.denominator / second};
    b = (cn_fraction){b.numerator / second, b.denominator / first};
    cn_fraction product;
    if (__builtin_mul_overflow(a.numerator, b.numerator, &product.numerator) ||
        __builtin_mul_overflow(a.denominator, b.denominator, &product.denominator) ||
        product.numerator == INT64_MIN) {
        set_wide_product(out, a, b);
    } else {
        cn_literal_set_fraction(out, product);
    }
}

static cn_fraction negated(cn_fraction a) {
    return (cn_fraction){-a.numerator, a.denominator};
}

static cn_fraction inverted(cn_fraction a) {
    return a.numerator > 0 ? (cn_fraction){a.denominator, a.numerator}
                           : (cn_fraction){-a.denominator, -a.numerator};
}

bool cn_fraction_apply(cnum_value *out, cnum_op op, cn_fraction a, cn_fraction b) {
    switch (op) {
    case CNUM_OP_ADD: add_fractions(out, a, b); return true;
    case CNUM_OP_SUB: add_fractions(out, a, negated(b)); return true;
    case CNUM_OP_MUL: multiply_fractions(out, a, b); return true;
    case CNUM_OP_DIV:
        if (b.numerator != 0) {
            multiply_fractions(out, a, inverted(b));
        }
        return b.numerator != 0;
    case CNUM_OP_NEG: cn_literal_set_fraction(out, negated(a)); return true;
    case CNUM_OP_ABS: cn_literal_set_fraction(out, a.numerator < 0 ? negated(a) : a); return true;
    default: return false;
    }
}
