// The shortest decimal of a float of any format, by exact arithmetic.
//
// The numbers that round to a float form an interval around it. The interval and the float are
// scaled to integers with a few more digits than any answer needs. Digits then come off the end
// for as long as the interval still holds an integer.

#include "text/shortest.h"

// The factor 2^twos * 5^fives. `power` is 5^|fives|, or else the bracket of 5^fives, in which case
// `twos` includes the bracket's own.
typedef struct {
    int64_t twos, fives;
    const cn_big *power;
    bool is_bracket;
    bool *is_unsure; // set if the bracket's two ends give different answers
} scaling;

// No number of a float's precision makes so great a power of ten whole, so none is exact.
static cnum_status scale_roughly(cn_big *result, const cn_big *n, scaling by) {
    CN_BIG(low);
    CN_BIG(high);
    CN_TRY(cn_bracket_product(&low, &high, n, by.power));
    CN_TRY(cn_big_shift(result, &low, by.twos));
    CN_TRY(cn_big_shift(&low, &high, by.twos));
    *by.is_unsure |= cn_big_compare(result, &low) != CNUM_ORDER_EQUAL;
    return CNUM_OK;
}

static cnum_status scale_bound(cn_big *result, bool *is_exact, const cn_big *n, scaling by) {
    if (by.is_bracket) {
        *is_exact = false;
        return scale_roughly(result, n, by);
    }
    CN_BIG(one);
    CN_BIG(product);
    CN_BIG(top);
    CN_BIG(bottom);
    CN_BIG(rest);
    cn_big_set_i64(&one, 1);
    CN_TRY(cn_big_multiply(&product, n, by.fives > 0 ? by.power : &one));
    CN_TRY(cn_big_shift(&top, &product, by.twos > 0 ? by.twos : 0));
    CN_TRY(cn_big_shift(&bottom, by.fives < 0 ? by.power : &one, by.twos < 0 ? -by.twos : 0));
    CN_TRY(cn_big_divide(result, &rest, &top, &bottom, CN_TOWARD_ZERO));
    *is_exact = rest.size == 0;
    return CNUM_OK;
}

// An end of the interval, `quarters` of a last place away from the float, as the greatest integer
// that is below it, or at it if `may_touch`.
static cnum_status scale_end(cn_big *result, const cn_big *middle, int quarters, bool may_touch,
                             scaling by) {
    CN_BIG(offset);
    CN_BIG(end);
    bool is_exact;
    cn_big_set_i64(&offset, quarters);
    CN_TRY(cn_big_add(&end, middle, &offset));
    CN_TRY(scale_bound(result, &is_exact, &end, by));
    mpn_sub_1(result->limbs, result->limbs, result->size, is_exact && !may_touch);
    cn_big_finish(result, result->size, false);
    return CNUM_OK;
}

// Divides by ten in place, and returns the digit that came off.
static mp_limb_t drop_digit(cn_big *n) {
    mp_limb_t digit = 0;
    if (n->size == 1) { // GMP would first work out the inverse of ten
        digit = n->limbs[0] % 10;
        n->limbs[0] /= 10;
    } else if (n->size > 1) {
        digit = mpn_divrem_1(n->limbs, 0, n->limbs, n->size, 10);
    }
    cn_big_finish(n, n->size, false);
    return digit;
}

// The answers are the integers above `below` and up to `last`. Picks the closest of the shortest,
// and raises the exponent by the digits that it dropped.
static cnum_status choose(cn_big *digits, int64_t *exponent, cn_big *below, cn_big *last,
                          cn_big *value, bool is_exact) {
    CN_BIG(next_below);
    CN_BIG(next_last);
    mp_limb_t dropped = 0;
    for (;; ++*exponent) {
        CN_TRY(cn_big_copy(&next_below, below));
        CN_TRY(cn_big_copy(&next_last, last));
        drop_digit(&next_below);
        drop_digit(&next_last);
        // One digit is as short as it gets: 9 may be closer than the 10 that the interval holds.
        bool has_one_digit = cn_big_capped(value, 10) < 10;
        if (has_one_digit || cn_big_compare(&next_below, &next_last) == CNUM_ORDER_EQUAL) {
            break;
        }
        drop_digit(below);
        drop_digit(last);
        is_exact = is_exact && dropped == 0;
        dropped = drop_digit(value);
    }
    bool is_nearer_above = dropped > 5 || (dropped == 5 && (!is_exact || cn_big_bit(value, 0)));
    bool is_outside = cn_big_compare(value, below) != CNUM_ORDER_GREATER;
    CN_BIG(step);
    cn_big_set_i64(&step, is_outside ||
                              (is_nearer_above && cn_big_compare(value, last) == CNUM_ORDER_LESS));
    return cn_big_add(digits, value, &step);
}

static cnum_status find(cn_big *digits, int64_t *exponent, const cn_float *x, scaling by) {
    *exponent = -by.fives;
    CN_BIG(significand);
    CN_BIG(quarters);
    cn_float_view(&significand, x);
    significand.negative = false;
    CN_TRY(cn_big_shift(&quarters, &significand, 2));
    // Ties go to an even significand, so its interval includes both ends. Below a power of two the
    // places are half as wide.
    bool is_even = !cn_big_bit(&significand, 0);
    bool is_narrow = cn_big_popcount(&significand) == 1 &&
                     x->exponent > cn_least_exponent(cn_format_of(x->type));
    // The text must be in range, and a scale's range ends at its least value too.
    bool is_greatest = cn_float_is_greatest(x);
    bool is_least = cn_is_scale(x->type) && !is_narrow;

    CN_BIG(below);
    CN_BIG(last);
    CN_BIG(value);
    bool is_exact;
    CN_TRY(scale_end(&below, &quarters,
                     is_least    ? 0
                     : is_narrow ? -1
                                 : -2,
                     !is_even && !is_least, by));
    CN_TRY(scale_end(&last, &quarters, is_greatest ? 0 : 2, is_even || is_greatest, by));
    CN_TRY(scale_bound(&value, &is_exact, &quarters, by));
    return choose(digits, exponent, &below, &last, &value, is_exact);
}

cnum_status cn_shortest(cn_big *digits, int64_t *exponent, const cn_float *x) {
    // 10^-fives is a hundredth of a last place or less, so at least one digit will come off, and
    // tell which way to round.
    int64_t fives = 3 - (x->exponent * CN_LOG10_OF_2 >> 32);
    int64_t twos = x->exponent - 2 + fives;
    bool is_unsure = !CN_FAST || cn_magnitude(fives) <= CN_MOST_EXACT_FIVES;
    CN_BIG(power);
    if (!is_unsure) {
        int64_t more_twos;
        CN_TRY(cn_bracket_power_of_five(&power, &more_twos, fives));
        CN_TRY(find(digits, exponent, x,
                    (scaling){twos + more_twos, fives, &power, true, &is_unsure}));
    }
    if (!is_unsure) {
        return CNUM_OK;
    }
    CN_TRY(cn_big_power_of_five(&power, fives < 0 ? -fives : fives));
    return find(digits, exponent, x, (scaling){twos, fives, &power, false, NULL});
}
