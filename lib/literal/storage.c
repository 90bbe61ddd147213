// Literals to and from cn_big, and their order.

#include "literal/small.h"

static int64_t to_i64(const cn_big *n) {
    uint64_t magnitude = cn_big_word(n, 0);
    return (int64_t)(n->negative ? 0 - magnitude : magnitude);
}

static bool is_too_large(const cn_big *n) {
    _Static_assert(CNUM_MAX_LITERAL_BITS % CN_LIMB_BITS == 0, "the limit is a number of limbs");
    return n->size > CNUM_MAX_LITERAL_BITS / CN_LIMB_BITS;
}

static int32_t signed_size(const cn_big *n) {
    return (int32_t)(n->negative ? -n->size : n->size);
}

cnum_status cn_literal_set_integer(cnum_value *out, const cn_big *n) {
    if (n->size <= CN_WORD_LIMBS && cn_big_fits(n, 64, true)) {
        cn_set_small(out, to_i64(n));
        return CNUM_OK;
    }
    if (is_too_large(n)) {
        return CNUM_ERR_LIMIT;
    }
    CN_TRY(cn_set_limbs(out, CNUM_INT_LITERAL, CN_FORM_BIG, n->limbs, n->size));
    out->numerator_size = signed_size(n);
    out->denominator_size = 0;
    return CNUM_OK;
}

cnum_status cn_literal_set_ratio(cnum_value *out, const cn_big *numerator,
                                 const cn_big *denominator) {
    if (cn_big_bits(numerator) < 64 && cn_big_bits(denominator) < 64) {
        cn_literal_set_fraction(out, (cn_fraction){to_i64(numerator), to_i64(denominator)});
        return CNUM_OK;
    }
    if (is_too_large(numerator) || is_too_large(denominator)) {
        return CNUM_ERR_LIMIT;
    }
    CN_BIG(both);
    mp_size_t size = numerator->size + denominator->size;
    CN_TRY(cn_big_reserve(&both, size));
    mpn_copyi(both.limbs, numerator->limbs, numerator->size);
    mpn_copyi(both.limbs + numerator->size, denominator->limbs, denominator->size);
    CN_TRY(cn_set_limbs(out, CNUM_REAL_LITERAL, CN_FORM_BIG, both.limbs, size));
    out->numerator_size = signed_size(numerator);
    out->denominator_size = (int32_t)denominator->size;
    return CNUM_OK;
}

// n * 2^twos * 5^fives, for exponents that are not negative.
static cnum_status scale_up(cn_big *result, const cn_big *n, int64_t twos, int64_t fives) {
    // 5 is above 2^2.3219, so this is a lower bound.
    if (twos > CNUM_MAX_LITERAL_BITS || fives > CNUM_MAX_LITERAL_BITS ||
        cn_big_bits(n) + twos + fives * 23219 / 10000 > CNUM_MAX_LITERAL_BITS) {
        return CNUM_ERR_LIMIT;
    }
    CN_BIG(power);
    CN_BIG(product);
    CN_TRY(cn_big_power_of_five(&power, fives));
    CN_TRY(cn_big_multiply(&product, n, &power));
    return cn_big_shift(result, &product, twos);
}

// Divides out every factor of 5, and counts them.
static cnum_status remove_fives(cn_big *n, int64_t *fives) {
    if (mpn_mod_1(n->limbs, n->size, 5) != 0) {
        return CNUM_OK;
    }
    if (n->size <= CN_INLINE_LIMBS) { // mpz would take a small number to the heap
        do {
            mpn_divexact_1(n->limbs, n->limbs, n->size, 5);
            cn_big_finish(n, n->size, n->negative);
            ++*fives;
        } while (mpn_mod_1(n->limbs, n->size, 5) == 0);
        return CNUM_OK;
    }
    CN_KEEP_ERRNO();
    CN_MPZ(rest);
    CN_BIG(view);
    mpz_t whole, five;
    *fives +=
        (int64_t)mpz_remove(rest, cn_big_mpz(whole, n), mpz_roinit_n(five, &(mp_limb_t){5}, 1));
    cn_big_view_mpz(&view, rest);
    return cn_big_copy(n, &view);
}

// n * 2^twos * 5^fives in lowest terms. Only twos and fives can cancel, so this needs no gcd.
static cnum_status expand(cn_big *numerator, cn_big *denominator, const cn_big *n, int64_t twos,
                          int64_t fives) {
    if (n->size == 0) {
        cn_big_set_i64(numerator, 0);
        cn_big_set_i64(denominator, 1);
        return CNUM_OK;
    }
    CN_BIG(core);
    CN_BIG(one);
    cn_big_set_i64(&one, 1);
    int64_t zeros = cn_big_trailing_zeros(n);
    CN_TRY(cn_big_shift(&core, n, -zeros));
    twos += zeros;
    if (fives < 0) {
        CN_TRY(remove_fives(&core, &fives));
    }
    CN_TRY(scale_up(denominator, &one, twos < 0 ? -twos : 0, fives < 0 ? -fives : 0));
    return scale_up(numerator, &core, twos > 0 ? twos : 0, fives > 0 ? fives : 0);
}

cnum_status cn_literal_set_scaled(cnum_value *out, const cn_big *n, int64_t twos, int64_t fives) {
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(expand(&numerator, &denominator, n, twos, fives));
    return cn_literal_set_ratio(out, &numerator, &denominator);
}

cnum_status cn_literal_ratio(cn_big *numerator, cn_big *denominator, const cnum_value *literal) {
    if (literal->form == CN_FORM_DECIMAL) {
        CN_BIG(digits);
        cn_big_set_i64(&digits, literal->decimal.digits);
        return expand(numerator, denominator, &digits, literal->decimal.exponent,
                      literal->decimal.exponent);
    }
    if (literal->form == CN_FORM_FRACTION) {
        cn_big_set_i64(numerator, literal->fraction.numerator);
        cn_big_set_i64(denominator, literal->fraction.denominator);
        return CNUM_OK;
    }
    CN_TRY(cn_load_integer(numerator, literal));
    if (literal->type == CNUM_INT_LITERAL) {
        cn_big_set_i64(denominator, 1);
    } else {
        cn_big_view(denominator, numerator->limbs + numerator->size, literal->denominator_size,
                    false);
    }
    return CNUM_OK;
}

cnum_order cn_literal_sign(const cnum_value *literal) {
    // `small`, a decimal's digits and a fraction's numerator are the same word.
    int64_t n = cn_form(literal) == CN_FORM_BIG ? literal->numerator_size : literal->small;
    return (n > 0) - (n < 0);
}

cnum_status cn_literal_compare(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    cn_fraction x, y;
    if (CN_FAST && a->form != CN_FORM_DECIMAL && b->form != CN_FORM_DECIMAL &&
        cn_fraction_of(&x, a) && cn_fraction_of(&y, b)) {
        *out = cn_fraction_compare(x, y);
        return CNUM_OK;
    }
    CN_BIG(a_top);
    CN_BIG(a_bottom);
    CN_BIG(b_top);
    CN_BIG(b_bottom);
    CN_TRY(cn_literal_ratio(&a_top, &a_bottom, a));
    CN_TRY(cn_literal_ratio(&b_top, &b_bottom, b));
    if (cn_big_compare(&a_bottom, &b_bottom) == CNUM_ORDER_EQUAL) {
        *out = cn_big_compare(&a_top, &b_top);
        return CNUM_OK;
    }
    // A product has as many bits as its factors together, or one fewer.
    int64_t excess =
        cn_big_bits(&a_top) + cn_big_bits(&b_bottom) - cn_big_bits(&b_top) - cn_big_bits(&a_bottom);
    if (CN_FAST && a_top.size > 0 && b_top.size > 0 && cn_magnitude(excess) > 1) {
        *out = excess > 0 ? cn_literal_sign(a) : -cn_literal_sign(b);
        return CNUM_OK;
    }
    CN_BIG(left);
    CN_BIG(right);
    CN_TRY(cn_big_multiply(&left, &a_top, &b_bottom));
    CN_TRY(cn_big_multiply(&right, &b_top, &a_bottom));
    *out = cn_big_compare(&left, &right);
    return CNUM_OK;
}
