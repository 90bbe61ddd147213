// The oracle for conversions: which are legal, and what they give.

#include "support/model.h"

#include "support/ieee.h"

static bool holds_every(cnum_type to, cnum_type from) {
    long digits = (long)cnum_type_width(from) - is_signed_type(from);
    if (is_float(to)) {
        return digits <= format_of(to).precision;
    }
    return is_sized_integer(to) && (is_signed_type(to) || !is_signed_type(from)) &&
           digits <= (long)cnum_type_width(to) - is_signed_type(to);
}

static bool is_implicit(cnum_type to, cnum_type from) {
    switch (cnum_type_kind(from)) {
    case CNUM_KIND_INT_LITERAL: return is_number(to);
    case CNUM_KIND_REAL_LITERAL: return is_float(to);
    case CNUM_KIND_INT:
    case CNUM_KIND_UINT: return holds_every(to, from);
    case CNUM_KIND_FLOAT: return is_float(to) && cnum_type_width(to) > cnum_type_width(from);
    default: return false;
    }
}

cnum_legality legality_of(cnum_type to, cnum_type from) {
    if (to == from || is_implicit(to, from)) {
        return CNUM_LEGALITY_IMPLICIT;
    }
    bool with_as = from == CNUM_BOOL ? is_sized_integer(to) : is_number(from) && is_float(to);
    return with_as ? CNUM_LEGALITY_EXPLICIT : CNUM_LEGALITY_REFUSED;
}

static bool is_finite(const cnum_value *value) {
    return !is_float(cnum_type_of(value)) || float_class(value) < CNUM_CLASS_INFINITE;
}

static int round_to_precision(mpfr_t out, const cnum_value *value, mpfr_rnd_t rounding) {
    int ternary;
    if (is_float(cnum_type_of(value))) {
        mpfr_t x;
        init_float(x, value);
        ternary = mpfr_set(out, x, rounding);
        mpfr_clear(x);
    } else {
        mpq_t q;
        mpq_init(q);
        get_fraction(q, value);
        ternary = mpfr_set_q(out, q, rounding);
        mpq_clear(q);
    }
    return ternary;
}

// These return whether the exact value is in the range of the type.

static bool convert_to_float(verdict *v, cnum_type to, const cnum_value *value) {
    if (is_nan(value)) {
        set_quieted(&v->wrapped, to, value);
        return false;
    }
    mpfr_t x;
    mpfr_init2(x, format_of(to).precision);
    set_float(&v->wrapped, to, x, round_to_precision(x, value, MPFR_RNDN));
    if (mpfr_inf_p(x) && is_finite(value)) {
        settle_float_overflow(v);
    }
    round_to_precision(x, value, MPFR_RNDA);
    bool in_range = !mpfr_regular_p(x) || mpfr_get_exp(x) <= format_of(to).bias + 1;
    mpfr_clear(x);
    return in_range;
}

static bool convert_finite(verdict *v, cnum_type to, const cnum_value *value) {
    mpq_t q;
    mpq_init(q);
    get_exact(q, value);
    if (to == CNUM_REAL_LITERAL) {
        set_fraction(&v->wrapped, q);
    } else {
        mpz_tdiv_q(mpq_numref(q), mpq_numref(q), mpq_denref(q));
        settle_integer(v, to, mpq_numref(q));
    }
    mpq_clear(q);
    return !v->fault;
}

static bool convert_nan_or_infinity(verdict *v, cnum_type to, const cnum_value *value) {
    if (is_literal(to)) {
        refuse(v, CNUM_ERR_OUT_OF_RANGE);
        return false;
    }
    mpz_t beyond; // 0 modulo 2^N
    mpz_init_set_si(beyond, float_is_negative(value) ? -1 : 1);
    mpz_mul_2exp(beyond, beyond, cnum_type_width(to));
    settle_integer(v, to, beyond);
    mpz_clear(beyond);
    if (is_nan(value)) {
        set_small(&v->saturated, to, 0);
    }
    return false;
}

static void copy_bits(verdict *v, cnum_type to, const cnum_value *value) {
    mpz_t bits;
    mpz_init(bits);
    get_integer(bits, value);
    set_integer(&v->wrapped, to, bits);
    mpz_clear(bits);
}

static bool has_bits(cnum_type type) {
    return is_sized_integer(type) || is_float(type);
}

static void judge_types(verdict *v, cnum_op op, cnum_type to, cnum_type from) {
    bool bare, policy;
    if (op == CNUM_OP_CONVERT) {
        bare = legality_of(to, from) == CNUM_LEGALITY_IMPLICIT;
        policy = is_number(to) && is_number(from);
    } else if (op == CNUM_OP_AS) {
        bare = policy = legality_of(to, from) != CNUM_LEGALITY_REFUSED;
    } else {
        bare = policy =
            has_bits(to) && has_bits(from) && cnum_type_width(to) == cnum_type_width(from);
    }
    v->bare_refusal = bare ? CNUM_OK : CNUM_ERR_TYPE;
    v->policy_refusal = policy ? CNUM_OK : CNUM_ERR_TYPE;
}

void judge_conversion(verdict *v, cnum_op op, cnum_type to, const cnum_value *value) {
    cnum_type from = cnum_type_of(value);
    judge_types(v, op, to, from);
    if (v->bare_refusal && v->policy_refusal) {
        return;
    }
    bool in_range = true;
    if (cnum_is_uninit(value)) {
        assert_ok(cnum_uninit(&v->wrapped, to));
    } else if (to == from) {
        rebuild(&v->wrapped, value);
    } else if (op == CNUM_OP_BIT_CAST || from == CNUM_BOOL) {
        copy_bits(v, to, value);
    } else if (is_float(to)) {
        in_range = convert_to_float(v, to, value);
    } else {
        in_range = (is_finite(value) ? convert_finite : convert_nan_or_infinity)(v, to, value);
    }
    if (is_literal(from) && !in_range && !v->bare_refusal) {
        v->bare_refusal = CNUM_ERR_OUT_OF_RANGE;
        v->policy_refusal = op == CNUM_OP_AS ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
    }
}
