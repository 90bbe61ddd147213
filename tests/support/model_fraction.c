// The oracle for real literals, and for the operations of floats.h on other exact numbers.

#include "support/model.h"

static void round_to_whole(mpq_t q, cnum_op rounding) {
    mpz_ptr whole = mpq_numref(q);
    mpz_t twice_rest;
    mpz_init(twice_rest);
    bool negative = mpq_sgn(q) < 0;
    mpz_fdiv_qr(whole, twice_rest, whole, mpq_denref(q));
    mpz_mul_2exp(twice_rest, twice_rest, 1);
    int past_half = mpz_cmp(twice_rest, mpq_denref(q));
    bool up;
    switch (rounding) {
    case CNUM_OP_FLOOR: up = false; break;
    case CNUM_OP_CEIL: up = true; break;
    case CNUM_OP_TRUNC: up = negative; break;
    case CNUM_OP_ROUND_EVEN: up = past_half == 0 ? mpz_odd_p(whole) : past_half > 0; break;
    default: up = past_half == 0 ? !negative : past_half > 0;
    }
    mpz_add_ui(whole, whole, up && mpz_sgn(twice_rest) != 0);
    mpz_set_ui(mpq_denref(q), 1);
    mpz_clear(twice_rest);
}

static cnum_status divide(mpq_t a, cnum_op op, const mpq_t b) {
    if (mpq_sgn(b) == 0) {
        return CNUM_ERR_DIVISION_BY_ZERO;
    }
    mpq_t n;
    mpq_init(n);
    mpq_div(n, a, b);
    if (op == CNUM_OP_DIV) {
        mpq_swap(a, n);
    } else {
        round_to_whole(n, op == CNUM_OP_FMOD         ? CNUM_OP_TRUNC
                          : op == CNUM_OP_FMOD_FLOOR ? CNUM_OP_FLOOR
                                                     : CNUM_OP_ROUND_EVEN);
        mpq_mul(n, n, b);
        mpq_sub(a, a, n);
    }
    mpq_clear(n);
    return CNUM_OK;
}

// The numerator and the denominator are each the power of an integer literal.
static cnum_status raise_to(mpq_t a, mpq_t exponent) {
    if (mpq_sgn(exponent) < 0) {
        if (mpq_sgn(a) == 0) {
            return CNUM_ERR_DIVISION_BY_ZERO;
        }
        mpq_inv(a, a);
        mpq_neg(exponent, exponent);
    }
    cnum_value base = {0}, count = {0};
    set_integer(&count, CNUM_INT_LITERAL, mpq_numref(exponent));
    mpz_ptr parts[] = {mpq_numref(a), mpq_denref(a)};
    cnum_status status = CNUM_OK;
    for (size_t i = 0; i < COUNT(parts) && !status; i++) {
        set_integer(&base, CNUM_INT_LITERAL, parts[i]);
        verdict power = judge((operation){CNUM_OP_POW, &base, &count, NULL});
        status = power.bare_refusal;
        get_integer(parts[i], &power.wrapped);
        clear_verdict(&power);
    }
    cnum_clear(&base);
    cnum_clear(&count);
    return status;
}

static cnum_status compute(mpq_t a, cnum_op op, mpq_t b, const mpq_t c) {
    switch (op) {
    case CNUM_OP_ADD: mpq_add(a, a, b); break;
    case CNUM_OP_SUB: mpq_sub(a, a, b); break;
    case CNUM_OP_MUL: mpq_mul(a, a, b); break;
    case CNUM_OP_NEG: mpq_neg(a, a); break;
    case CNUM_OP_ABS: mpq_abs(a, a); break;
    case CNUM_OP_FMA:
        mpq_mul(a, a, b);
        mpq_add(a, a, c);
        break;
    case CNUM_OP_COPYSIGN:
        if ((mpq_sgn(a) < 0) != (mpq_sgn(b) < 0)) {
            mpq_neg(a, a);
        }
        break;
    case CNUM_OP_DIV:
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return divide(a, op, b);
    case CNUM_OP_POW: return raise_to(a, b);
    default: round_to_whole(a, op);
    }
    return CNUM_OK;
}

void judge_fraction(verdict *v, operation o) {
    mpq_t a, b, c;
    mpq_inits(a, b, c, NULL);
    get_fraction(a, o.a);
    get_fraction(b, o.b ? o.b : o.a);
    get_fraction(c, o.c ? o.c : o.a);
    cnum_status status = compute(a, o.op, b, c);
    if (status) {
        refuse(v, status);
    } else if (is_integer(cnum_type_of(o.a))) {
        settle_integer(v, cnum_type_of(o.a), mpq_numref(a));
    } else if (mpz_sizeinbase(mpq_numref(a), 2) > CNUM_MAX_LITERAL_BITS ||
               mpz_sizeinbase(mpq_denref(a), 2) > CNUM_MAX_LITERAL_BITS) {
        refuse(v, CNUM_ERR_LIMIT);
    } else {
        set_fraction(&v->wrapped, a);
    }
    mpq_clears(a, b, c, NULL);
}
