// The square root of the float kernel: an estimate by Newton's method, and then one exact check.
//
// A square is m * 2^(64 * count - 2), for an m from 1 up to 4. Every estimate falls short, so the
// check only ever has to add one.

#ifndef CN_FLOAT_ROOT_H
#define CN_FLOAT_ROOT_H

#include "float/parts.h"

enum { CN_FIRST_ROOT = 64, CN_LAST_ROOT = 256 };

// 2^31 / sqrt(n / 64), rounded down, for n from the first to the last. roots.py writes the table.
CN_PRIVATE const uint32_t cn_reciprocal_roots[CN_LAST_ROOT - CN_FIRST_ROOT + 1];

// sqrt(m) * 2^63 and 2^64 / sqrt(m).
typedef struct {
    uint64_t root, reciprocal;
} cn_estimate;

// The line between two entries lies above the curve by up to 3/4 of 2^-15 of its height. So with
// 2^-15 taken off, it falls short by 2^-17 to 2^-15.
CN_INLINE cn_estimate cn_first_estimate(uint64_t square) {
    const uint32_t *entry = &cn_reciprocal_roots[(square >> 56) - CN_FIRST_ROOT];
    uint64_t between = square >> 23 & cn_mask(33);
    uint64_t reciprocal = (uint64_t)(entry[0] - (entry[0] >> 15)) << 33;
    reciprocal -= (entry[0] - entry[1]) * between;
    return (cn_estimate){cn_multiply_wide(square, reciprocal).high << 1, reciprocal};
}

// The two multiply to 1 - e, and each gains e / 2 of itself. A shortfall d becomes 1.5 d^2.
CN_INLINE cn_estimate cn_refine(cn_estimate e) {
    uint64_t half_error = CN_TOP_BIT - cn_multiply_wide(e.root, e.reciprocal).high;
    return (cn_estimate){e.root + cn_multiply_wide(e.root, half_error).high,
                         e.reciprocal + cn_multiply_wide(e.reciprocal, half_error).high};
}

// sqrt(m) * 2^(64 * count - 1), less than one unit short in its top `bits` bits, of at most 114.
CN_INLINE cn_words cn_estimate_root(int count, cn_words square, uint32_t bits) {
    cn_estimate e = cn_first_estimate(square.at[count - 1]);
    e = bits > 14 ? cn_refine(e) : e;
    if (bits > 29) { // good to 58 bits, where the products' own rounding can overshoot a little
        e = cn_refine(e);
        e = (cn_estimate){e.root - 8, e.reciprocal - 8};
    }
    if (count == 1) {
        return cn_words_of(e.root);
    }
    // The root gains what its square lacks, which is below 2^72, over twice the root.
    cn_wide reached = cn_multiply_wide(e.root, e.root);
    cn_words lack = cn_words_subtract(2, square, (cn_words){{reached.low, reached.high}});
    cn_wide gain = cn_multiply_wide(cn_funnel_right(lack.at[1], lack.at[0], 8), e.reciprocal);
    return (cn_words){{cn_funnel_right(gain.high, gain.low, 56), e.root + (gain.high >> 56)}};
}

// Of a positive number.
CN_INLINE cn_parts cn_square_root(cn_format f, cn_parts x) {
    int count = cn_count_of(f);
    uint32_t all = 64 * (uint32_t)count;
    uint32_t bits = cn_most_precision(f) + 1;
    cn_words square = cn_words_short_right(count, x.significand, ~(uint32_t)x.exponent & 1, 0);
    cn_words root = cn_words_right(count, cn_estimate_root(count, square, bits), all - bits, 0);

    // What the root's square lacks is small, so the low words of both are enough to find it.
    cn_words unused;
    cn_words whole = 2 * bits >= all ? cn_words_left(count, square, 2 * bits - all)
                                     : cn_words_right(count, square, all - 2 * bits, 0);
    cn_words lack = cn_words_subtract(count, whole, cn_words_multiply(count, root, root, &unused));
    cn_words step = cn_words_or(count, cn_words_short_left(count, root, 1), cn_words_of(1));
    bool is_short = !cn_words_less(count, lack, step);
    bool is_exact = cn_words_equal(count, lack, cn_words_keep(count, step, cn_ones_if(is_short)));
    root = cn_words_left(count, cn_words_add(count, root, cn_words_of(is_short)), all - bits);
    root.at[0] |= !is_exact;
    return (cn_parts){false, x.exponent >> 1, root};
}

#endif
