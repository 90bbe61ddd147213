// Float arithmetic through MPFR, right for every format and every input.
//
// MPFR works in an exponent range that no result can leave, and truncates to two bits more than
// the format has. Its ternary value is then the sticky bit, and cn_float_round rounds once. That
// routine also makes the subnormals and infinities, so mpfr_subnormalize is not needed.

#include "float/float.h"
#include "float/mpfr_state.h"

// An mpfr_t whose limbs are on the stack.
typedef struct {
    mpfr_t x;
    mp_limb_t limbs[CN_FLOAT_LIMBS];
} number;

static void init_zero(number *n, mpfr_prec_t precision) {
    mpfr_custom_init(n->limbs, precision);
    mpfr_custom_init_set(n->x, MPFR_ZERO_KIND, 0, precision, n->limbs);
}

static void load(number *n, const cn_float *x, mpfr_prec_t precision) {
    init_zero(n, precision);
    if (x->class == CNUM_CLASS_INFINITE) {
        mpfr_set_inf(n->x, x->negative ? -1 : 1);
    } else if (x->class == CNUM_CLASS_ZERO) {
        mpfr_set_zero(n->x, x->negative ? -1 : 1);
    } else {
        CN_BIG(significand);
        mpz_t z;
        cn_float_view(&significand, x);
        mpfr_set_z_2exp(n->x, cn_big_mpz(z, &significand), (mpfr_exp_t)x->exponent, MPFR_RNDZ);
    }
}

static int compute(mpfr_ptr result, cnum_op op, const number in[]) {
    switch (op) {
    case CNUM_OP_ADD: return mpfr_add(result, in[0].x, in[1].x, MPFR_RNDZ);
    case CNUM_OP_SUB: return mpfr_sub(result, in[0].x, in[1].x, MPFR_RNDZ);
    case CNUM_OP_MUL: return mpfr_mul(result, in[0].x, in[1].x, MPFR_RNDZ);
    case CNUM_OP_DIV: return mpfr_div(result, in[0].x, in[1].x, MPFR_RNDZ);
    case CNUM_OP_SQRT: return mpfr_sqrt(result, in[0].x, MPFR_RNDZ);
    case CNUM_OP_FMA: return mpfr_fma(result, in[0].x, in[1].x, in[2].x, MPFR_RNDZ);
    case CNUM_OP_FMOD: return mpfr_fmod(result, in[0].x, in[1].x, MPFR_RNDZ);
    default: return mpfr_remainder(result, in[0].x, in[1].x, MPFR_RNDZ);
    }
}

void cn_float_apply_mpfr(cn_float *result, cnum_op op, const cn_float operands[], uint32_t count) {
    CN_BORROW_MPFR();
    cnum_type type = operands[0].type;
    mpfr_prec_t precision = (mpfr_prec_t)cn_format_of(type).precision;
    number in[3], out;
    for (uint32_t i = 0; i < count; i++) {
        load(&in[i], &operands[i], precision);
    }
    init_zero(&out, precision + 2);
    bool is_inexact = compute(out.x, op, in) != 0;

    if (mpfr_nan_p(out.x)) {
        cn_float_special(result, type, CNUM_CLASS_QUIET_NAN, false);
    } else if (!mpfr_regular_p(out.x)) {
        cn_float_special(result, type, mpfr_inf_p(out.x) ? CNUM_CLASS_INFINITE : CNUM_CLASS_ZERO,
                         mpfr_signbit(out.x));
    } else {
        // MPFR's significand is a fraction, with the point above its top limb.
        mp_size_t size = (precision + 2 + CN_LIMB_BITS - 1) / CN_LIMB_BITS;
        CN_BIG(n);
        cn_big_view(&n, out.limbs, size, mpfr_signbit(out.x));
        cn_float_round(result, type, &n, (int64_t)mpfr_get_exp(out.x) - size * CN_LIMB_BITS,
                       is_inexact);
    }
}
