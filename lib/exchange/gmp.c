// Exact exchange with GMP and MPFR.

#include "convert/convert.h"
#include "float/mpfr_state.h"
#include "literal/literal.h"

#include <carbonnum/gmp.h>

static cnum_status check_numeric(cnum_type type) {
    CN_TRY(cn_check_type(type));
    return cn_is(type, CN_NUMBERS) ? CNUM_OK : CNUM_ERR_TYPE;
}

static cnum_status store_if_exact(cnum_value *out, const cn_float *x) {
    return cn_float_is_exact(x) ? cn_float_store(out, x) : CNUM_ERR_OUT_OF_RANGE;
}

static cnum_status from_real(cnum_value *out, cnum_type type, const cnum_value *real) {
    if (cn_is(type, CN_FLOATS)) {
        cn_float x;
        CN_TRY(cn_round_number(&x, CN_DEFAULT_ENV, type, real));
        return store_if_exact(out, &x);
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_literal_ratio(&numerator, &denominator, real));
    if (type != CNUM_REAL_LITERAL && cn_big_bits(&denominator) > 1) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    return cn_overflow_as_range(cn_convert_any(out, type, real, false));
}

// What is too large for a literal is in the range of no other type.
static cnum_status from_exact_literal(cnum_value *out, cnum_type type, const cnum_value *real,
                                      cnum_status made) {
    CN_TRY(check_numeric(type));
    CN_TRY(made == CNUM_ERR_LIMIT && !cn_is(type, CN_LITERALS) ? CNUM_ERR_OUT_OF_RANGE : made);
    return from_real(out, type, real);
}

cnum_status cnum_from_mpz(cnum_value *out, cnum_type type, mpz_srcptr z) {
    CN_BIG(n);
    CN_VALUE(literal);
    cn_big_view_mpz(&n, z);
    return from_exact_literal(out, type, &literal, cn_literal_set_integer(&literal, &n));
}

cnum_status cnum_from_mpq(cnum_value *out, cnum_type type, mpq_srcptr q) {
    if (mpz_sgn(mpq_denref(q)) <= 0) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_VALUE(real);
    cn_big_view_mpz(&numerator, mpq_numref(q));
    cn_big_view_mpz(&denominator, mpq_denref(q));
    if (numerator.size == 0) {
        cn_big_set_i64(&denominator, 1);
    }
    return from_exact_literal(out, type, &real,
                              cn_literal_set_ratio(&real, &numerator, &denominator));
}

cnum_status cnum_from_mpfr(cnum_value *out, cnum_type type, mpfr_srcptr x) {
    CN_TRY(check_numeric(type));
    if (cn_is(type, CN_FLOATS) && !mpfr_regular_p(x)) {
        cn_float special;
        cn_float_special(&special, type, CNUM_CLASS_QUIET_NAN, false);
        if (!mpfr_nan_p(x)) {
            cn_float_convert_special(&special, CN_DEFAULT_ENV, type,
                                     mpfr_inf_p(x) ? CNUM_CLASS_INFINITE : CNUM_CLASS_ZERO,
                                     mpfr_signbit(x));
        }
        return store_if_exact(out, &special);
    }
    if (!mpfr_number_p(x)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    CN_BORROW_MPFR(mpfr_get_emax_max(), true);
    CN_MPZ(significand);
    CN_BIG(n);
    CN_VALUE(real);
    int64_t exponent = mpfr_get_z_2exp(significand, x);
    cn_big_view_mpz(&n, significand);
    return from_exact_literal(out, type, &real, cn_literal_set_scaled(&real, &n, exponent, 0));
}

static void set_mpz(mpz_ptr out, const cn_big *n) {
    CN_KEEP_ERRNO();
    mpz_t view;
    mpz_set(out, cn_big_mpz(view, n));
}

cnum_status cnum_to_mpz(mpz_ptr out, const cnum_value *value) {
    CN_TRY(cn_require(value, CN_INTEGERS));
    CN_BIG(n);
    CN_TRY(cn_load_integer(&n, value));
    set_mpz(out, &n);
    return CNUM_OK;
}

cnum_status cnum_to_mpq(mpq_ptr out, const cnum_value *value) {
    CN_VALUE(real);
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_exact_ratio(&numerator, &denominator, &real, value));
    set_mpz(mpq_numref(out), &numerator);
    set_mpz(mpq_denref(out), &denominator);
    return CNUM_OK;
}

// A zero, an infinity or a NaN. Returns whether the float was one.
static bool set_special(mpfr_ptr out, const cnum_value *value) {
    cn_float x;
    cn_float_load(&x, value);
    if (cn_float_is_nan(&x)) {
        mpfr_set_nan(out);
    } else if (x.class == CNUM_CLASS_INFINITE) {
        mpfr_set_inf(out, x.negative ? -1 : 1);
    } else if (x.class == CNUM_CLASS_ZERO) {
        mpfr_set_zero(out, x.negative ? -1 : 1);
    }
    return !cn_float_is_finite(&x) || x.class == CNUM_CLASS_ZERO;
}

cnum_status cnum_to_mpfr(mpfr_ptr out, const cnum_value *value) {
    CN_TRY(cn_require(value, CN_NUMBERS));
    CN_BORROW_MPFR(mpfr_get_emax_max(), true);
    if (cn_is(value->type, CN_FLOATS) && set_special(out, value)) {
        return CNUM_OK;
    }
    CN_VALUE(real);
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_exact_ratio(&numerator, &denominator, &real, value));
    int64_t scale = 1 - cn_big_bits(&denominator);
    int64_t exponent = cn_big_bits(&numerator) + scale;
    if (cn_big_popcount(&denominator) != 1 ||
        (numerator.size > 0 && (exponent < host.least || exponent > host.greatest))) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    int64_t precision = cn_big_bits(&numerator) - cn_big_trailing_zeros(&numerator);
    if (precision > mpfr_get_prec(out)) {
        mpfr_set_prec(out, (mpfr_prec_t)precision);
    }
    mpz_t view;
    mpfr_set_z_2exp(out, cn_big_mpz(view, &numerator), (mpfr_exp_t)scale, MPFR_RNDN);
    return CNUM_OK;
}
