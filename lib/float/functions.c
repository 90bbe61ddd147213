// The mathematical functions: which of MPFR's computes each, and where IEEE 754 differs.

#include "float/functions.h"

#include "float/hardware.h"
#include "float/mpfr_state.h"

static int reciprocal_root(mpfr_ptr result, mpfr_srcptr a, mpfr_rnd_t way) {
    int ternary = mpfr_rec_sqrt(result, a, way);
    if (mpfr_zero_p(a) && mpfr_signbit(a)) { // MPFR has +inf
        mpfr_set_inf(result, -1);
    }
    return ternary;
}

static int log_gamma(mpfr_ptr result, mpfr_srcptr a, mpfr_rnd_t way) {
    int sign;
    return mpfr_lgamma(result, &sign, a, way);
}

static const struct {
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} functions[] = {
    [CNUM_OP_POW].binary = mpfr_pow,         [CNUM_OP_EXP].unary = mpfr_exp,
    [CNUM_OP_EXP2].unary = mpfr_exp2,        [CNUM_OP_EXP10].unary = mpfr_exp10,
    [CNUM_OP_EXPM1].unary = mpfr_expm1,      [CNUM_OP_LOG].unary = mpfr_log,
    [CNUM_OP_LOG2].unary = mpfr_log2,        [CNUM_OP_LOG10].unary = mpfr_log10,
    [CNUM_OP_LOG1P].unary = mpfr_log1p,      [CNUM_OP_CBRT].unary = mpfr_cbrt,
    [CNUM_OP_RSQRT].unary = reciprocal_root, [CNUM_OP_HYPOT].binary = mpfr_hypot,
    [CNUM_OP_SIN].unary = mpfr_sin,          [CNUM_OP_COS].unary = mpfr_cos,
    [CNUM_OP_TAN].unary = mpfr_tan,          [CNUM_OP_ASIN].unary = mpfr_asin,
    [CNUM_OP_ACOS].unary = mpfr_acos,        [CNUM_OP_ATAN].unary = mpfr_atan,
    [CNUM_OP_ATAN2].binary = mpfr_atan2,     [CNUM_OP_SINH].unary = mpfr_sinh,
    [CNUM_OP_COSH].unary = mpfr_cosh,        [CNUM_OP_TANH].unary = mpfr_tanh,
    [CNUM_OP_ASINH].unary = mpfr_asinh,      [CNUM_OP_ACOSH].unary = mpfr_acosh,
    [CNUM_OP_ATANH].unary = mpfr_atanh,      [CNUM_OP_ERF].unary = mpfr_erf,
    [CNUM_OP_ERFC].unary = mpfr_erfc,        [CNUM_OP_TGAMMA].unary = mpfr_gamma,
    [CNUM_OP_LGAMMA].unary = log_gamma,
};

bool cn_is_function(cnum_op op) {
    return (size_t)op < CN_COUNT(functions) &&
           (functions[op].unary != NULL || functions[op].binary != NULL);
}

// Any float but 0, 1 and -1 leaves every range by the power 2^(its width + 64). So of a longer
// exponent, only the sign and the parity count.
static int raise_to_integer(mpfr_ptr result, mpfr_srcptr a, const cn_big *exponent) {
    enum { LIMBS = (CN_MAX_FLOAT_WIDTH + 128) / CN_LIMB_BITS };
    mp_limb_t limbs[LIMBS] = {cn_big_bit(exponent, 0), [LIMBS - 1] = 1};
    CN_BIG(stand_in);
    cn_big_view(&stand_in, limbs, LIMBS, exponent->negative);
    mpz_t z;
    return mpfr_pow_z(result, a, cn_big_mpz(z, exponent->size < LIMBS ? exponent : &stand_in),
                      MPFR_RNDZ);
}

bool cn_evaluate_function(mpfr_ptr result, cnum_op op, mpfr_srcptr a, mpfr_srcptr b,
                          const cn_big *count) {
    CN_BORROW_HARDWARE();
    if (count != NULL) {
        return raise_to_integer(result, a, count) != 0;
    }
    return (functions[op].unary != NULL ? functions[op].unary(result, a, MPFR_RNDZ)
                                        : functions[op].binary(result, a, b, MPFR_RNDZ)) != 0;
}

// An mpfr_t on the top limbs of two words, which are laid out as the kernel's significand is.
typedef struct {
    mpfr_t x;
    mp_limb_t limbs[2 * CN_WORD_LIMBS];
} short_number;

static void set_parts(short_number *n, uint32_t precision, cn_parts x) {
    cn_words_store(2, n->limbs, x.significand);
    mp_limb_t *top = n->limbs + (128 - precision) / CN_LIMB_BITS;
    mpfr_custom_init_set(n->x, x.negative ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND, x.exponent + 1,
                         (mpfr_prec_t)precision, top);
}

bool cn_function_of_parts(cn_parts *result, cnum_op op, uint32_t precision, const cn_parts *a,
                          const cn_parts *b, const cn_big *count) {
    CN_BORROW_MPFR(CN_FAR_EXPONENT, false);
    short_number x, y, out;
    set_parts(&x, precision, *a);
    set_parts(&y, precision, *b);
    set_parts(&out, precision + 1, (cn_parts){false, 0, {{0, CN_TOP_BIT}}});
    bool is_inexact = cn_evaluate_function(out.x, op, x.x, y.x, count);
    if (!mpfr_regular_p(out.x)) {
        return false;
    }
    mpfr_exp_t exponent = mpfr_get_exp(out.x) - 1;
    exponent = exponent < INT16_MIN ? INT16_MIN : exponent > INT16_MAX ? INT16_MAX : exponent;
    *result = (cn_parts){mpfr_signbit(out.x), (int32_t)exponent, cn_words_load(2, out.limbs)};
    result->significand.at[0] |= is_inexact;
    return true;
}

void cnum_free_thread_cache(void) {
    CN_KEEP_ERRNO();
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}
