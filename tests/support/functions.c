// The table behind functions.h.

#include "support/functions.h"

#include <math.h>

static const struct {
    int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    double (*libm)(double);
} UNARY[] = {
    [CNUM_OP_EXP] = {mpfr_exp, exp},       [CNUM_OP_EXP2] = {mpfr_exp2, exp2},
    [CNUM_OP_EXP10] = {mpfr_exp10, exp10}, [CNUM_OP_EXPM1] = {mpfr_expm1, expm1},
    [CNUM_OP_LOG] = {mpfr_log, log},       [CNUM_OP_LOG2] = {mpfr_log2, log2},
    [CNUM_OP_LOG10] = {mpfr_log10, log10}, [CNUM_OP_LOG1P] = {mpfr_log1p, log1p},
    [CNUM_OP_CBRT] = {mpfr_cbrt, cbrt},    [CNUM_OP_SIN] = {mpfr_sin, sin},
    [CNUM_OP_COS] = {mpfr_cos, cos},       [CNUM_OP_TAN] = {mpfr_tan, tan},
    [CNUM_OP_ASIN] = {mpfr_asin, asin},    [CNUM_OP_ACOS] = {mpfr_acos, acos},
    [CNUM_OP_ATAN] = {mpfr_atan, atan},    [CNUM_OP_SINH] = {mpfr_sinh, sinh},
    [CNUM_OP_COSH] = {mpfr_cosh, cosh},    [CNUM_OP_TANH] = {mpfr_tanh, tanh},
    [CNUM_OP_ASINH] = {mpfr_asinh, asinh}, [CNUM_OP_ACOSH] = {mpfr_acosh, acosh},
    [CNUM_OP_ATANH] = {mpfr_atanh, atanh}, [CNUM_OP_ERF] = {mpfr_erf, erf},
    [CNUM_OP_ERFC] = {mpfr_erfc, erfc},    [CNUM_OP_TGAMMA] = {mpfr_gamma, tgamma},
};

bool is_function(cnum_op op) {
    return op == CNUM_OP_POW || (op >= CNUM_OP_EXP && op <= CNUM_OP_LGAMMA);
}

int function_in_mpfr(mpfr_t out, cnum_op op, const mpfr_t a, const mpfr_t b, mpfr_rnd_t way) {
    int sign;
    switch (op) {
    case CNUM_OP_POW: return mpfr_pow(out, a, b, way);
    case CNUM_OP_HYPOT: return mpfr_hypot(out, a, b, way);
    case CNUM_OP_ATAN2: return mpfr_atan2(out, a, b, way);
    case CNUM_OP_LGAMMA: return mpfr_lgamma(out, &sign, a, way);
    case CNUM_OP_RSQRT:
        return mpfr_zero_p(a) ? mpfr_ui_div(out, 1, a, way) : mpfr_rec_sqrt(out, a, way);
    default: return UNARY[op].mpfr(out, a, way);
    }
}

double function_in_libm(cnum_op op, double a, double b) {
    switch (op) {
    case CNUM_OP_POW: return pow(a, b);
    case CNUM_OP_HYPOT: return hypot(a, b);
    case CNUM_OP_ATAN2: return atan2(a, b);
    case CNUM_OP_LGAMMA: return lgamma(a);
    case CNUM_OP_RSQRT: return 1 / sqrt(a);
    default: return UNARY[op].libm(a);
    }
}
