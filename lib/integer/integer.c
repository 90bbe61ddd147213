// Arithmetic on iN and uN. The general path computes the exact result, and then wraps it.

#include "integer/integer.h"

// A wrapped power is refused beyond this much work, which is a few seconds.
static const uint64_t max_power_work = UINT64_C(2000000000);

cnum_status cn_integer_store_wrapped(cnum_value *out, cnum_type type, const cn_big *n) {
    CN_BIG(bits);
    CN_TRY(cn_big_reserve(&bits, cn_limb_count(type)));
    cn_big_to_twos(bits.limbs, cn_limb_count(type), n);
    return cn_set_bits(out, type, bits.limbs);
}

cnum_status cn_integer_store_overflowed(cnum_value *out, cnum_type type, const cn_big *n,
                                        bool keep) {
    if (keep) {
        CN_TRY(cn_integer_store_wrapped(out, type, n));
    }
    return CNUM_ERR_OVERFLOW;
}

cnum_status cn_integer_store(cnum_value *out, cnum_type type, const cn_big *n, bool keep) {
    bool fits = cn_big_fits(n, cn_width(type), cn_is_signed(type));
    return fits ? cn_integer_store_wrapped(out, type, n)
                : cn_integer_store_overflowed(out, type, n, keep);
}

cnum_status cn_integer_bound(cnum_value *out, cnum_type type, bool greatest) {
    CN_BIG(bits);
    mp_size_t count = cn_limb_count(type);
    CN_TRY(cn_big_reserve(&bits, count));
    memset(bits.limbs, greatest ? 0xFF : 0, (size_t)count * sizeof *bits.limbs);
    if (cn_is_signed(type)) {
        uint32_t sign = cn_width(type) - 1;
        bits.limbs[sign / CN_LIMB_BITS] ^= (mp_limb_t)1 << sign % CN_LIMB_BITS;
    }
    return cn_set_bits(out, type, bits.limbs);
}

cnum_order cn_integer_sign(const cnum_value *a) {
    mp_size_t count = cn_limb_count(a->type);
    if (cn_is_signed(a->type) && cn_limbs(a)[count - 1] >> (CN_LIMB_BITS - 1) != 0) {
        return CNUM_ORDER_LESS;
    }
    return mpn_zero_p(cn_limbs(a), count) ? CNUM_ORDER_EQUAL : CNUM_ORDER_GREATER;
}

// MIN % -1 is 0, but it overflows because its quotient does.
static bool is_overflowing_remainder(cnum_op op, cnum_type type, const cn_big *a, const cn_big *b) {
    return cn_is_remainder(op) && b->negative && cn_big_bits(b) == 1 &&
           cn_big_bits(a) == cn_width(type);
}

static cnum_status apply_general(cnum_value *out, cnum_op op, const cnum_value *a,
                                 const cnum_value *b, bool keep) {
    cnum_type type = a->type;
    CN_BIG(x);
    CN_BIG(y);
    CN_BIG(exact);
    CN_TRY(cn_load_integer(&x, a));
    CN_TRY(cn_load_integer(&y, b));
    if (is_overflowing_remainder(op, type, &x, &y)) {
        return cn_integer_store_overflowed(out, type, &exact, keep);
    }
    if (op == CNUM_OP_MUL_HIGH) {
        CN_BIG(product);
        CN_TRY(cn_big_multiply(&product, &x, &y));
        CN_TRY(cn_big_shift(&exact, &product, -(int64_t)cn_width(type)));
    } else {
        CN_TRY(cn_big_apply(&exact, op, &x, &y));
    }
    return cn_integer_store(out, type, &exact, keep);
}

cnum_status cn_integer_apply(cnum_value *out, cnum_op op, const cnum_value *a, const cnum_value *b,
                             bool keep) {
    switch (op) {
    case CNUM_OP_COMPLEMENT:
    case CNUM_OP_POPCOUNT:
    case CNUM_OP_CLZ:
    case CNUM_OP_CTZ:
    case CNUM_OP_CLS:
    case CNUM_OP_REVERSE_BITS:
    case CNUM_OP_REVERSE_BYTES: return cn_integer_apply_bits(out, op, a);
    case CNUM_OP_PDEP:
    case CNUM_OP_PEXT: return cn_integer_apply_mask(out, op, a, b);
    default: return apply_general(out, op, a, b, keep);
    }
}

cnum_status cn_integer_shift(cnum_value *out, cnum_op op, const cnum_value *a, uint32_t count,
                             bool keep) {
    CN_BIG(x);
    CN_BIG(exact);
    CN_TRY(cn_load_integer(&x, a));
    CN_TRY(cn_big_shift(&exact, &x, op == CNUM_OP_SHR ? -(int64_t)count : count));
    return op == CNUM_OP_SHL ? cn_integer_store_wrapped(out, a->type, &exact)
                             : cn_integer_store(out, a->type, &exact, keep);
}

uint64_t cn_integer_power_work(cnum_type type, int64_t exponent_bits) {
    uint64_t words = (cn_width(type) + 63) / 64;
    uint64_t steps = exponent_bits < cn_width(type) ? (uint64_t)exponent_bits : cn_width(type);
    return 2 * steps * cn_multiply_work(words, words);
}

// a^exponent modulo 2^N, for a power that overflows.
static cnum_status wrap_power(cn_big *result, cnum_type type, const cn_big *a,
                              const cn_big *exponent) {
    uint32_t width = cn_width(type);
    // N factors of 2 leave nothing.
    if ((uint64_t)cn_big_trailing_zeros(a) * cn_big_capped(exponent, width) >= width) {
        return CNUM_OK;
    }
    // The powers of an odd number repeat after 2^N steps, so the exponent's low N bits decide. The
    // exponent of an even one is below N by now.
    mp_size_t count = cn_limb_count(type);
    CN_BIG(low);
    cn_big_view(&low, exponent->limbs, exponent->size < count ? exponent->size : count, false);
    if (cn_integer_power_work(type, cn_big_bits(&low)) > max_power_work) {
        return CNUM_ERR_LIMIT;
    }
    return cn_big_power(result, a, &low, count);
}

cnum_status cn_integer_power(cnum_value *out, const cnum_value *a, const cn_big *exponent,
                             bool keep) {
    cnum_type type = a->type;
    CN_BIG(x);
    CN_BIG(power);
    CN_TRY(cn_load_integer(&x, a));
    if (cn_big_power_bits(&x, exponent) <= cn_width(type)) {
        CN_TRY(cn_big_power(&power, &x, exponent, 0));
        return cn_integer_store(out, type, &power, keep);
    }
    if (keep) {
        CN_TRY(wrap_power(&power, type, &x, exponent));
    }
    return cn_integer_store_overflowed(out, type, &power, keep);
}
