// Exact arithmetic on cn_big. Integer literals and the widest iN both stand on it.

#include "core/big.h"

// a + b, where b is taken to have the given sign.
static cnum_status add_signed(cn_big *result, const cn_big *a, const cn_big *b, bool b_negative) {
    bool a_is_larger = a->size != b->size || a->negative == b_negative
                           ? a->size >= b->size
                           : cn_big_compare_magnitudes(a, b) != CNUM_ORDER_LESS;
    const cn_big *large = a_is_larger ? a : b;
    const cn_big *small = a_is_larger ? b : a;
    mp_size_t size = large->size;
    CN_TRY(cn_big_reserve(result, size + 1));
    if (small->size == 0) {
        memcpy(result->limbs, large->limbs, (size_t)size * sizeof *large->limbs);
        result->limbs[size] = 0;
    } else if (a->negative == b_negative) {
        result->limbs[size] = mpn_add(result->limbs, large->limbs, size, small->limbs, small->size);
    } else {
        result->limbs[size] = mpn_sub(result->limbs, large->limbs, size, small->limbs, small->size);
    }
    cn_big_finish(result, size + 1, a_is_larger ? a->negative : b_negative);
    return CNUM_OK;
}

cnum_status cn_big_add(cn_big *result, const cn_big *a, const cn_big *b) {
    return add_signed(result, a, b, b->negative);
}

cnum_status cn_big_subtract(cn_big *result, const cn_big *a, const cn_big *b) {
    return add_signed(result, a, b, !b->negative);
}

void cn_multiply_limbs(mp_limb_t *product, const cn_big *a, const cn_big *b) {
    CN_KEEP_ERRNO();
    if (a->limbs == b->limbs && a->size == b->size) {
        mpn_sqr(product, a->limbs, a->size);
    } else if (a->size >= b->size) {
        mpn_mul(product, a->limbs, a->size, b->limbs, b->size);
    } else {
        mpn_mul(product, b->limbs, b->size, a->limbs, a->size);
    }
}

cnum_status cn_big_multiply(cn_big *result, const cn_big *a, const cn_big *b) {
    if (a->size == 0 || b->size == 0) {
        cn_big_set_i64(result, 0);
        return CNUM_OK;
    }
    CN_TRY(cn_big_reserve(result, a->size + b->size));
    cn_multiply_limbs(result->limbs, a, b);
    cn_big_finish(result, a->size + b->size, a->negative != b->negative);
    return CNUM_OK;
}

// Whether a truncated quotient, which left a remainder, must take a step away from zero.
static cnum_status must_step(bool *step, const cn_big *quotient, const cn_big *remainder,
                             const cn_big *b, cn_direction direction) {
    bool is_negative = remainder->negative != b->negative;
    switch (direction) {
    case CN_TOWARD_ZERO: *step = false; return CNUM_OK;
    case CN_DOWN: *step = is_negative; return CNUM_OK;
    case CN_UP: *step = !is_negative; return CNUM_OK;
    case CN_TO_ODD: *step = !cn_big_bit(quotient, 0); return CNUM_OK;
    case CN_EUCLIDEAN: *step = remainder->negative; return CNUM_OK;
    default: break;
    }
    CN_BIG(twice);
    CN_TRY(cn_big_shift(&twice, remainder, 1));
    cnum_order order = cn_big_compare_magnitudes(&twice, b);
    *step = order == CNUM_ORDER_GREATER ||
            (order == CNUM_ORDER_EQUAL && (direction == CN_TIES_AWAY || cn_big_bit(quotient, 0)));
    return CNUM_OK;
}

cnum_status cn_big_divide(cn_big *quotient, cn_big *remainder, const cn_big *a, const cn_big *b,
                          cn_direction direction) {
    if (b->size == 0) {
        return CNUM_ERR_DIVISION_BY_ZERO;
    }
    // The quotient has one limb to spare for the step.
    mp_size_t size = a->size >= b->size ? a->size - b->size + 1 : 0;
    CN_TRY(cn_big_reserve(quotient, size + 1));
    CN_TRY(cn_big_reserve(remainder, b->size));
    quotient->limbs[size] = 0;
    if (size > 0) {
        CN_KEEP_ERRNO();
        // GMP lets the dividend overlap the remainder, but not the divisor, as it would in x / x.
        const mp_limb_t *dividend = a->limbs;
        if (dividend == b->limbs) {
            CN_TRY(cn_big_copy(remainder, a));
            dividend = remainder->limbs;
        }
        mpn_tdiv_qr(quotient->limbs, remainder->limbs, 0, dividend, a->size, b->limbs, b->size);
    } else {
        memcpy(remainder->limbs, a->limbs, (size_t)a->size * sizeof *a->limbs);
        mpn_zero(remainder->limbs + a->size, b->size - a->size);
    }
    cn_big_finish(quotient, size, a->negative != b->negative);
    cn_big_finish(remainder, b->size, a->negative);

    bool step = false;
    if (remainder->size > 0) {
        CN_TRY(must_step(&step, quotient, remainder, b, direction));
    }
    if (step) {
        mpn_add_1(quotient->limbs, quotient->limbs, size + 1, 1);
        cn_big_finish(quotient, size + 1, a->negative != b->negative);
        mpn_sub_n(remainder->limbs, b->limbs, remainder->limbs, b->size);
        cn_big_finish(remainder, b->size, !a->negative);
    }
    return CNUM_OK;
}

// Only mpz can skip the remainder, which is a fifth of the work in a long division.
static cnum_status find_quotient_alone(cn_big *result, const cn_big *a, const cn_big *b) {
    CN_KEEP_ERRNO();
    CN_MPZ(z);
    CN_BIG(view);
    mpz_t first, second;
    mpz_tdiv_q(z, cn_big_mpz(first, a), cn_big_mpz(second, b));
    cn_big_view_mpz(&view, z);
    return cn_big_copy(result, &view);
}

// `size` is above zero.
static void combine_limbs(mp_limb_t *result, cnum_op op, const mp_limb_t *a, const mp_limb_t *b,
                          mp_size_t size) {
    switch (op) {
    case CNUM_OP_AND: mpn_and_n(result, a, b, size); break;
    case CNUM_OP_OR: mpn_ior_n(result, a, b, size); break;
    default: mpn_xor_n(result, a, b, size); break;
    }
}

// Both are above zero.
static cnum_status combine_magnitudes(cn_big *result, cnum_op op, const cn_big *a,
                                      const cn_big *b) {
    const cn_big *longer = a->size >= b->size ? a : b;
    mp_size_t shared = a->size + b->size - longer->size;
    mp_size_t size = op == CNUM_OP_AND ? shared : longer->size;
    CN_TRY(cn_big_reserve(result, size));
    combine_limbs(result->limbs, op, a->limbs, b->limbs, shared);
    memcpy(result->limbs + shared, longer->limbs + shared,
           (size_t)(size - shared) * sizeof *a->limbs);
    cn_big_finish(result, size, false);
    return CNUM_OK;
}

// Works in two's complement, with a limb to spare for the sign.
static cnum_status combine_bits(cn_big *result, cnum_op op, const cn_big *a, const cn_big *b) {
    if (CN_FAST && !a->negative && !b->negative && a->size > 0 && b->size > 0) {
        return combine_magnitudes(result, op, a, b);
    }
    mp_size_t size = (a->size > b->size ? a->size : b->size) + 1;
    CN_BIG(other);
    CN_TRY(cn_big_reserve(result, size));
    CN_TRY(cn_big_reserve(&other, size));
    mp_limb_t *limbs = result->limbs;
    cn_big_to_twos(limbs, size, a);
    cn_big_to_twos(other.limbs, size, b);
    combine_limbs(limbs, op, limbs, other.limbs, size);
    bool negative = limbs[size - 1] != 0;
    if (negative) {
        mpn_neg(limbs, limbs, size);
    }
    cn_big_finish(result, size, negative);
    return CNUM_OK;
}

// mpn_gcd wants an odd operand and the longer one first, and destroys both. Unlike mpz_gcd, it
// needs no heap for short ones.
static cnum_status find_gcd(cn_big *result, const cn_big *a, const cn_big *b) {
    CN_BIG(x);
    CN_BIG(y);
    CN_BIG(odd);
    cn_big_view(&x, a->limbs, a->size, false);
    cn_big_view(&y, b->limbs, b->size, false);
    if (a->size == 0 || b->size == 0) {
        return cn_big_add(result, &x, &y);
    }
    if (a->size == 1 || b->size == 1) {
        const cn_big *any = a->size == 1 ? b : a;
        cn_big_set_word(result, mpn_gcd_1(any->limbs, any->size, (any == a ? b : a)->limbs[0]),
                        false);
        return CNUM_OK;
    }
    CN_BIG(first);
    CN_BIG(second);
    int64_t a_twos = cn_big_trailing_zeros(a);
    int64_t b_twos = cn_big_trailing_zeros(b);
    CN_TRY(cn_big_shift(&first, &x, -a_twos));
    CN_TRY(cn_big_shift(&second, &y, -b_twos));
    cn_big *large = cn_big_compare(&first, &second) == CNUM_ORDER_LESS ? &second : &first;
    cn_big *small = large == &first ? &second : &first;
    CN_TRY(cn_big_reserve(&odd, small->size));
    CN_KEEP_ERRNO();
    cn_big_finish(&odd, mpn_gcd(odd.limbs, large->limbs, large->size, small->limbs, small->size),
                  false);
    return cn_big_shift(result, &odd, a_twos < b_twos ? a_twos : b_twos);
}

static cnum_status find_root(cn_big *result, const cn_big *a) {
    if (a->negative) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    mp_size_t size = (a->size + 1) / 2;
    CN_TRY(cn_big_reserve(result, size));
    if (size > 0) {
        CN_KEEP_ERRNO();
        mpn_sqrtrem(result->limbs, NULL, a->limbs, a->size);
    }
    cn_big_finish(result, size, false);
    return CNUM_OK;
}

cnum_status cn_big_apply(cn_big *result, cnum_op op, const cn_big *a, const cn_big *b) {
    CN_BIG(spare);
    if (CN_FAST && op == CNUM_OP_DIV && b->size > 100) {
        return find_quotient_alone(result, a, b);
    }
    if (cn_is_division(op)) {
        return cn_is_quotient(op) ? cn_big_divide(result, &spare, a, b, cn_direction_of(op))
                                  : cn_big_divide(&spare, result, a, b, cn_direction_of(op));
    }
    switch (op) {
    case CNUM_OP_ADD: return cn_big_add(result, a, b);
    case CNUM_OP_SUB: return cn_big_subtract(result, a, b);
    case CNUM_OP_MUL: return cn_big_multiply(result, a, b);
    case CNUM_OP_NEG: return cn_big_subtract(result, &spare, a);
    case CNUM_OP_ABS: return add_signed(result, &spare, a, false);
    case CNUM_OP_COMPLEMENT: cn_big_set_i64(&spare, -1); return cn_big_subtract(result, &spare, a);
    case CNUM_OP_AND:
    case CNUM_OP_OR:
    case CNUM_OP_XOR: return combine_bits(result, op, a, b);
    case CNUM_OP_GCD: return find_gcd(result, a, b);
    case CNUM_OP_ISQRT: return find_root(result, a);
    case CNUM_OP_ILOG2:
        cn_big_set_i64(result, cn_big_bits(a) - 1);
        return a->negative || a->size == 0 ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
    default: return CNUM_ERR_TYPE;
    }
}

// Schoolbook for short operands, and then a curve that follows GMP's Toom and FFT ranges.
uint64_t cn_multiply_work(uint64_t a_words, uint64_t b_words) {
    uint64_t small = a_words < b_words ? a_words : b_words;
    uint64_t log = cn_bit_length(small);
    return (a_words + b_words - small) * (small < log * log ? small : log * log);
}
