// The oracle for sized integers and integer literals: compute exactly, then see what fits.

#include "support/model.h"

void settle_integer(verdict *v, cnum_type type, const mpz_t exact) {
    if (type == CNUM_INT_LITERAL && mpz_sizeinbase(exact, 2) > CNUM_MAX_LITERAL_BITS) {
        refuse(v, CNUM_ERR_LIMIT);
        return;
    }
    set_integer(&v->wrapped, type, exact);
    if (type == CNUM_INT_LITERAL) {
        return;
    }
    mpz_t least, greatest;
    mpz_inits(least, greatest, NULL);
    get_range(least, greatest, type);
    if (mpz_cmp(exact, least) < 0 || mpz_cmp(exact, greatest) > 0) {
        v->fault = CNUM_ERR_OVERFLOW;
        set_integer(&v->saturated, type, mpz_sgn(exact) < 0 ? least : greatest);
    }
    mpz_clears(least, greatest, NULL);
}

static void judge_division(verdict *v, cnum_op op, cnum_type type, mpz_t a, const mpz_t b) {
    if (mpz_sgn(b) == 0) {
        v->fault = CNUM_ERR_DIVISION_BY_ZERO;
        set_small(&v->wrapped, type, 0);
        return;
    }
    mpz_t quotient;
    mpz_init(quotient);
    if (op == CNUM_OP_DIV || op == CNUM_OP_MOD) {
        mpz_tdiv_qr(quotient, a, a, b);
    } else if (op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_MOD_FLOOR ||
               (op != CNUM_OP_DIV_CEIL && mpz_sgn(b) > 0)) {
        mpz_fdiv_qr(quotient, a, a, b);
    } else {
        mpz_cdiv_qr(quotient, a, a, b);
    }
    settle_integer(v, type, quotient); // a remainder overflows when its quotient does
    if (op == CNUM_OP_MOD || op == CNUM_OP_MOD_FLOOR || op == CNUM_OP_MOD_EUCLID) {
        set_integer(&v->wrapped, type, a);
    }
    mpz_clear(quotient);
}

static void judge_literal_shift(verdict *v, cnum_op op, mpz_t a, const mpz_t count) {
    enum { ENDLESS = CNUM_MAX_LITERAL_BITS + 1 };
    if (mpz_sgn(count) < 0) {
        v->fault = CNUM_ERR_SHIFT_RANGE;
        return;
    }
    mp_bitcnt_t n = mpz_cmp_ui(count, ENDLESS) < 0 ? mpz_get_ui(count) : ENDLESS;
    if (n == ENDLESS && op != CNUM_OP_SHR && mpz_sgn(a) != 0) {
        refuse(v, CNUM_ERR_LIMIT);
        return;
    }
    (op == CNUM_OP_SHR ? mpz_fdiv_q_2exp : mpz_mul_2exp)(a, a, n);
    settle_integer(v, CNUM_INT_LITERAL, a);
}

static void judge_shift(verdict *v, cnum_op op, cnum_type type, mpz_t a, const mpz_t count) {
    uint32_t width = cnum_type_width(type);
    (op == CNUM_OP_SHR ? mpz_fdiv_q_2exp : mpz_mul_2exp)(a, a, mpz_fdiv_ui(count, width));
    if (mpz_sgn(count) >= 0 && mpz_cmp_ui(count, width) < 0) {
        settle_integer(v, type, a);
        v->fault = op == CNUM_OP_MUL_POW2 ? v->fault : CNUM_OK;
        return;
    }
    mpz_t beyond;
    mpz_init(beyond);
    mpz_mul_2exp(beyond, a, width);
    settle_integer(v, type, beyond);
    v->saturated_is_exact = mpz_sgn(a) == 0;
    if (v->saturated_is_exact) {
        set_small(&v->saturated, type, 0);
    }
    mpz_clear(beyond);
    set_integer(&v->wrapped, type, a);
    set_small(&v->shifted_out, type, op == CNUM_OP_SHR && mpz_sgn(a) < 0 ? -1 : 0);
    v->fault = CNUM_ERR_SHIFT_RANGE;
    v->saturate_refusal = mpz_sgn(count) < 0 ? CNUM_ERR_SHIFT_RANGE : CNUM_OK;
}

// Stands in for a power that is too large to compute: it has the same sign and the same low bits,
// and does not fit either.
static void set_huge_power(mpz_t a, const mpz_t exponent, uint32_t width) {
    bool negative = mpz_sgn(a) < 0 && mpz_odd_p(exponent);
    mpz_t modulus;
    mpz_init(modulus);
    mpz_setbit(modulus, width);
    mpz_powm(a, a, exponent, modulus);
    (negative ? mpz_submul_ui : mpz_addmul_ui)(a, modulus, 2);
    mpz_clear(modulus);
}

static void judge_power(verdict *v, cnum_type type, mpz_t a, const mpz_t exponent) {
    uint32_t room = is_literal(type) ? CNUM_MAX_LITERAL_BITS : cnum_type_width(type);
    if (mpz_sgn(exponent) < 0) {
        refuse(v, CNUM_ERR_OUT_OF_RANGE);
        return;
    }
    if (mpz_cmpabs_ui(a, 1) <= 0) {
        mpz_pow_ui(a, a, mpz_sgn(exponent) == 0 ? 0 : mpz_odd_p(exponent) ? 1 : 2);
    } else if (mpz_cmp_ui(exponent, room / (mpz_sizeinbase(a, 2) - 1)) <= 0) {
        mpz_pow_ui(a, a, mpz_get_ui(exponent));
    } else if (is_literal(type)) {
        refuse(v, CNUM_ERR_LIMIT);
        return;
    } else {
        set_huge_power(a, exponent, room);
    }
    settle_integer(v, type, a);
}

// The bit of the operand that lands at `bit` in the result.
static uint32_t source_bit(cnum_op op, uint32_t bit, uint32_t width, uint32_t count) {
    switch (op) {
    case CNUM_OP_ROTL: return (bit + width - count) % width;
    case CNUM_OP_ROTR: return (bit + count) % width;
    case CNUM_OP_REVERSE_BITS: return width - 1 - bit;
    default: return width - 8 - bit / 8 * 8 + bit % 8;
    }
}

static void judge_permutation(verdict *v, cnum_op op, cnum_type type, mpz_t a, mpz_t b) {
    uint32_t width = cnum_type_width(type);
    uint32_t count = (uint32_t)mpz_fdiv_ui(b, width);
    mpz_fdiv_r_2exp(a, a, width);
    mpz_set_ui(b, 0);
    for (uint32_t bit = width; bit-- > 0;) {
        if (mpz_tstbit(a, source_bit(op, bit, width, count))) {
            mpz_setbit(b, bit);
        }
    }
    set_integer(&v->wrapped, type, b);
}

static void judge_bit_count(verdict *v, cnum_op op, cnum_type type, mpz_t a) {
    uint32_t width = cnum_type_width(type);
    if (!is_literal(type)) {
        mpz_fdiv_r_2exp(a, a, width);
    } else if (op == CNUM_OP_POPCOUNT ? mpz_sgn(a) < 0 : mpz_sgn(a) == 0) {
        refuse(v, CNUM_ERR_OUT_OF_RANGE);
        return;
    }
    size_t count = op == CNUM_OP_POPCOUNT ? mpz_popcount(a)
                   : mpz_sgn(a) == 0      ? width
                   : op == CNUM_OP_CTZ    ? mpz_scan1(a, 0)
                                          : width - mpz_sizeinbase(a, 2);
    set_small(&v->wrapped, type, (int64_t)count);
}

static void judge_arithmetic(verdict *v, cnum_op op, cnum_type type, mpz_t a, const mpz_t b) {
    switch (op) {
    case CNUM_OP_ADD: mpz_add(a, a, b); break;
    case CNUM_OP_SUB: mpz_sub(a, a, b); break;
    case CNUM_OP_MUL: mpz_mul(a, a, b); break;
    case CNUM_OP_NEG: mpz_neg(a, a); break;
    case CNUM_OP_ABS: mpz_abs(a, a); break;
    case CNUM_OP_GCD: mpz_gcd(a, a, b); break;
    case CNUM_OP_ISQRT:
    case CNUM_OP_ILOG2:
        if (mpz_sgn(a) < (op == CNUM_OP_ILOG2)) {
            refuse(v, CNUM_ERR_OUT_OF_RANGE);
            return;
        }
        op == CNUM_OP_ISQRT ? mpz_sqrt(a, a) : mpz_set_ui(a, mpz_sizeinbase(a, 2) - 1);
        break;
    case CNUM_OP_CLS: {
        uint32_t top = cnum_type_width(type) - 1, copies = 0;
        while (copies < top && mpz_tstbit(a, top - 1 - copies) == mpz_tstbit(a, top)) {
            copies++;
        }
        mpz_set_ui(a, copies);
        break;
    }
    case CNUM_OP_AND: mpz_and(a, a, b); break;
    case CNUM_OP_OR: mpz_ior(a, a, b); break;
    case CNUM_OP_XOR: mpz_xor(a, a, b); break;
    case CNUM_OP_COMPLEMENT:
        mpz_com(a, a);
        if (cnum_type_kind(type) == CNUM_KIND_UINT) {
            mpz_fdiv_r_2exp(a, a, cnum_type_width(type));
        }
        break;
    case CNUM_OP_MUL_HIGH:
        mpz_mul(a, a, b);
        mpz_fdiv_q_2exp(a, a, cnum_type_width(type));
        break;
    default: failure("%s is no integer operation", cnum_op_name(op));
    }
    settle_integer(v, type, a);
}

void judge_integer(verdict *v, operation o) {
    cnum_type type = cnum_type_of(o.a);
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    get_integer(a, o.a);
    if (o.b) {
        get_integer(b, o.b);
    }
    switch (o.op) {
    case CNUM_OP_DIV:
    case CNUM_OP_MOD:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_DIV_CEIL:
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID: judge_division(v, o.op, type, a, b); break;
    case CNUM_OP_SHL:
    case CNUM_OP_SHR:
    case CNUM_OP_MUL_POW2:
        is_literal(type) ? judge_literal_shift(v, o.op, a, b) : judge_shift(v, o.op, type, a, b);
        break;
    case CNUM_OP_POW: judge_power(v, type, a, b); break;
    case CNUM_OP_ROTL:
    case CNUM_OP_ROTR:
    case CNUM_OP_REVERSE_BITS:
    case CNUM_OP_REVERSE_BYTES: judge_permutation(v, o.op, type, a, b); break;
    case CNUM_OP_POPCOUNT:
    case CNUM_OP_CLZ:
    case CNUM_OP_CTZ: judge_bit_count(v, o.op, type, a); break;
    default: judge_arithmetic(v, o.op, type, a, b);
    }
    mpz_clears(a, b, NULL);
}
