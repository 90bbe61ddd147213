// The operators of limbs.h.

#include "integer/limbs.h"

#include "integer/kernel.h"

// All ones if the number is negative, and otherwise zero.
static mp_limb_t sign_of(cnum_type type, const mp_limb_t *a) {
    return 0 - (a[cn_limb_count(type) - 1] >> (CN_LIMB_BITS - 1) & cn_is_signed(type));
}

// Returns whether it overflowed.
static bool add_limbs(mp_limb_t *result, bool subtracts, cnum_type type, const mp_limb_t *a,
                      const mp_limb_t *b) {
    size_t top = (cn_width(type) - 1) / 64;
    uint64_t x = cn_word_at(a, top);
    uint64_t y = cn_word_at(b, top);
    mp_limb_t carry = (subtracts ? mpn_sub_n : mpn_add_n)(result, a, b, cn_limb_count(type));
    uint64_t sum = cn_word_at(result, top);
    uint64_t wrapped = cn_extend(sum, cn_width(type), cn_is_signed(type));
    cn_put_word(result, top, wrapped);
    return ((cn_is_signed(type) ? cn_sum_lost_sign(subtracts, x, y, sum) : carry) |
            (wrapped ^ sum)) != 0;
}

// a, or -a if `sign` is all ones.
static void negate_if(mp_limb_t *result, mp_limb_t sign, const mp_limb_t *a, mp_size_t count) {
    bool carries = __builtin_add_overflow(a[0] ^ sign, sign & 1, &result[0]);
    CN_UNROLL
    for (mp_size_t i = 1; i < count; i++) {
        result[i] = a[i] ^ sign;
    }
    if (CN_UNLIKELY(carries)) {
        mpn_add_1(result + 1, result + 1, count - 1, 1);
    }
}

// How many of the limbs are significant.
static mp_size_t significant_limbs(const mp_limb_t *a, mp_size_t count) {
    mp_size_t size = 0;
    CN_UNROLL
    for (mp_size_t i = 0; i < count; i++) {
        size = a[i] != 0 ? i + 1 : size;
    }
    return size;
}

static CN_NOINLINE bool divide_limbs(mp_limb_t *result, bool wants_quotient, cnum_type type,
                                     const mp_limb_t *a, const mp_limb_t *b) {
    mp_limb_t x[CN_QUICK_LIMBS], y[CN_QUICK_LIMBS];
    mp_limb_t quotient[CN_QUICK_LIMBS], remainder[CN_QUICK_LIMBS];
    mp_size_t count = cn_limb_count(type);
    mp_limb_t a_sign = sign_of(type, a);
    mp_limb_t b_sign = sign_of(type, b);
    negate_if(x, a_sign, a, count);
    negate_if(y, b_sign, b, count);
    if (CN_UNLIKELY(y[0] <= (b_sign & 1) && mpn_zero_p(y + 1, count - 1))) {
        return false;
    }
    mp_limb_t *wanted = wants_quotient ? quotient : remainder;
    memset(wanted, 0, (size_t)count * sizeof *wanted);
    mp_size_t a_size = significant_limbs(x, count);
    mp_size_t b_size = significant_limbs(y, count);
    mpn_tdiv_qr(quotient, remainder, 0, x, a_size > b_size ? a_size : b_size, y, b_size);
    negate_if(result, wants_quotient ? a_sign ^ b_sign : a_sign, wanted, count);
    return true;
}

bool cn_limbs_apply(mp_limb_t *result, bool *overflow, cnum_op op, cnum_type type,
                    const mp_limb_t *a, const mp_limb_t *b) {
    static const mp_limb_t zero[CN_QUICK_LIMBS];
    *overflow = false;
    switch (op) {
    case CNUM_OP_NEG: *overflow = add_limbs(result, true, type, zero, a); return true;
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: *overflow = add_limbs(result, op == CNUM_OP_SUB, type, a, b); return true;
    case CNUM_OP_DIV:
    case CNUM_OP_MOD: return divide_limbs(result, op == CNUM_OP_DIV, type, a, b);
    case CNUM_OP_AND: mpn_and_n(result, a, b, cn_limb_count(type)); return true;
    case CNUM_OP_OR: mpn_ior_n(result, a, b, cn_limb_count(type)); return true;
    default: mpn_xor_n(result, a, b, cn_limb_count(type)); return true;
    }
}
