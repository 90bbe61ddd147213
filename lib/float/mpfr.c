// Floats through MPFR, right for every format and every input.
//
// MPFR works in an exponent range far beyond any format's, and truncates to one bit more than
// the format has. Its ternary value is then the sticky bit, and cn_float_round rounds once. That
// routine also makes the subnormals and infinities, so mpfr_subnormalize is not needed.

#include "float/float.h"
#include "float/functions.h"
#include "float/mpfr_state.h"

// An mpfr_t whose limbs are on the stack.
typedef struct {
    mpfr_t x;
    mp_limb_t limbs[CN_FLOAT_LIMBS];
} stack_mpfr;

static void init_zero(stack_mpfr *n, mpfr_prec_t precision) {
    mpfr_custom_init(n->limbs, precision);
    mpfr_custom_init_set(n->x, MPFR_ZERO_KIND, 0, precision, n->limbs);
}

static void load_mpfr(stack_mpfr *n, const cn_float *x, mpfr_prec_t precision) {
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

static int compute(mpfr_ptr result, const cn_float_operands *in, const stack_mpfr x[],
                   mpfr_rnd_t way) {
    switch (in->op) {
    case CNUM_OP_ADD: return mpfr_add(result, x[0].x, x[1].x, way);
    case CNUM_OP_SUB: return mpfr_sub(result, x[0].x, x[1].x, way);
    case CNUM_OP_MUL: return mpfr_mul(result, x[0].x, x[1].x, way);
    case CNUM_OP_DIV: return mpfr_div(result, x[0].x, x[1].x, way);
    case CNUM_OP_SQRT: return mpfr_sqrt(result, x[0].x, way);
    case CNUM_OP_FMA: return mpfr_fma(result, x[0].x, x[1].x, x[2].x, way);
    case CNUM_OP_FMOD: return mpfr_fmod(result, x[0].x, x[1].x, way);
    default: return mpfr_remainder(result, x[0].x, x[1].x, way);
    }
}

// Returns whether it is inexact.
static bool call_mpfr(mpfr_ptr result, const cn_float_operands *in, const stack_mpfr x[]) {
    if (cn_is_function(in->op)) {
        return cn_evaluate_function(result, in->op, x[0].x, x[1].x, in->count);
    }
    bool is_inexact = compute(result, in, x, MPFR_RNDZ) != 0;
    if (mpfr_zero_p(result) && cn_cancels_to_negative(in->env)) {
        compute(result, in, x, MPFR_RNDD); // for the zero's sign
    }
    return is_inexact;
}

void cn_float_apply_mpfr(cn_float *result, const cn_float_operands *in) {
    CN_BORROW_MPFR(CN_FAR_EXPONENT, !cn_is_function(in->op));
    cnum_type type = in->at[0].type;
    mpfr_prec_t precision = (mpfr_prec_t)cn_format_of(type).precision;
    stack_mpfr x[3], out;
    bool are_finite = true;
    for (uint32_t i = 0; i < (in->op == CNUM_OP_FMA ? 3 : 2); i++) {
        load_mpfr(&x[i], &in->at[i], precision);
        are_finite &= cn_float_is_finite(&in->at[i]);
    }
    init_zero(&out, precision + 1);
    bool is_inexact = call_mpfr(out.x, in, x);
    if (mpfr_zero_p(out.x) && is_inexact) { // below even MPFR's range
        mpfr_set_si_2exp(out.x, mpfr_signbit(out.x) ? -1 : 1, -CN_FAR_EXPONENT, MPFR_RNDZ);
    }

    if (mpfr_nan_p(out.x)) {
        cn_float_invalid(result, in->env, type);
    } else if (mpfr_zero_p(out.x)) {
        cn_float_special(result, type, CNUM_CLASS_ZERO, mpfr_signbit(out.x));
    } else if (mpfr_inf_p(out.x)) { // never an overflow, which truncates to a finite number
        cn_float_special(result, type, CNUM_CLASS_INFINITE, mpfr_signbit(out.x));
        result->raised = are_finite ? CNUM_RAISED_DIVISION_BY_ZERO | CN_FAULT : 0;
    } else {
        // MPFR's significand is a fraction, with the point above its top limb.
        mp_size_t size = (precision + CN_LIMB_BITS) / CN_LIMB_BITS;
        CN_BIG(n);
        cn_big_view(&n, out.limbs, size, mpfr_signbit(out.x));
        cn_float_round(result, in->env, type, &n,
                       (int64_t)mpfr_get_exp(out.x) - size * CN_LIMB_BITS, is_inexact);
    }
}
