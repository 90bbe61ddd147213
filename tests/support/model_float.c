// The oracle for floats: MPFR for numbers, and the library's own rules for NaNs.

#include "support/model.h"

#include "support/functions.h"
#include "support/ieee.h"

void settle_float_overflow(verdict *v) {
    v->fault = CNUM_ERR_OVERFLOW;
    v->tolerated = true;
    if (is_nan(&v->wrapped)) {
        rebuild(&v->saturated, &v->wrapped);
    } else {
        set_greatest_float(&v->saturated, cnum_type_of(&v->wrapped),
                           float_is_negative(&v->wrapped));
    }
}

static void set_sign(cnum_value *out, const cnum_value *a, bool negative) {
    mpz_t bits;
    mpz_init(bits);
    get_integer(bits, a);
    (negative ? mpz_setbit : mpz_clrbit)(bits, cnum_type_width(cnum_type_of(a)) - 1);
    set_integer(out, cnum_type_of(a), bits);
    mpz_clear(bits);
}

// Adds the least subnormal and rounds in the same direction, which lands on the neighbour.
static int step(mpfr_t out, const mpfr_t a, int direction, float_format format) {
    if (mpfr_inf_p(a) && mpfr_sgn(a) != direction) {
        mpfr_set_si_2exp(out, -direction, format.bias + 1, MPFR_RNDN);
        (direction > 0 ? mpfr_nextabove : mpfr_nextbelow)(out);
        return 0;
    }
    mpfr_set_si_2exp(out, direction, 2 - format.bias - format.precision, MPFR_RNDN);
    mpfr_add(out, a, out, direction > 0 ? MPFR_RNDU : MPFR_RNDD);
    if (mpfr_zero_p(out)) {
        mpfr_set_zero(out, -direction);
    }
    return 0;
}

static int floored_remainder(mpfr_t out, const mpfr_t a, const mpfr_t b) {
    mpfr_fmod(out, a, b, MPFR_RNDN);
    if (mpfr_regular_p(out) && mpfr_signbit(out) != mpfr_signbit(b)) {
        return mpfr_add(out, out, b, MPFR_RNDN);
    }
    return mpfr_nan_p(out) ? 0 : mpfr_copysign(out, out, b, MPFR_RNDN);
}

// Returns the ternary value. The roundings to a whole number are exact in that sense.
static int compute(mpfr_t out, cnum_op op, mpfr_t x[3], float_format format) {
    switch (op) {
    case CNUM_OP_ADD: return mpfr_add(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_SUB: return mpfr_sub(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_MUL: return mpfr_mul(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_DIV: return mpfr_div(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_SQRT: return mpfr_sqrt(out, x[0], MPFR_RNDN);
    case CNUM_OP_FMA: return mpfr_fma(out, x[0], x[1], x[2], MPFR_RNDN);
    case CNUM_OP_FMOD: return mpfr_fmod(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_REMAINDER: return mpfr_remainder(out, x[0], x[1], MPFR_RNDN);
    case CNUM_OP_FLOOR: return mpfr_rint_floor(out, x[0], MPFR_RNDN);
    case CNUM_OP_CEIL: return mpfr_rint_ceil(out, x[0], MPFR_RNDN);
    case CNUM_OP_TRUNC: return mpfr_rint_trunc(out, x[0], MPFR_RNDN);
    case CNUM_OP_ROUND_EVEN: return mpfr_rint_roundeven(out, x[0], MPFR_RNDN);
    case CNUM_OP_ROUND_AWAY: return mpfr_rint_round(out, x[0], MPFR_RNDN);
    case CNUM_OP_NEXT_UP: return step(out, x[0], 1, format);
    case CNUM_OP_NEXT_DOWN: return step(out, x[0], -1, format);
    case CNUM_OP_NEXT_AFTER:
        return mpfr_equal_p(x[0], x[1]) ? mpfr_set(out, x[1], MPFR_RNDN)
                                        : step(out, x[0], mpfr_less_p(x[0], x[1]) ? 1 : -1, format);
    case CNUM_OP_FMOD_FLOOR: return floored_remainder(out, x[0], x[1]);
    case CNUM_OP_SCALB:
        return mpfr_mul_2si(out, x[0],
                            mpfr_cmpabs_ui(x[1], 1 << 25) > 0 ? mpfr_sgn(x[1]) * (1L << 25)
                                                              : mpfr_get_si(x[1], MPFR_RNDN),
                            MPFR_RNDN);
    default:
        require(is_function(op), "%s is no float operation", cnum_op_name(op));
        return function_in_mpfr(out, op, x[0], x[1], MPFR_RNDN);
    }
}

// A float, or an integer exponent.
static void init_operand(mpfr_t x, const cnum_value *value) {
    if (is_float(cnum_type_of(value))) {
        init_float(x, value);
        return;
    }
    mpz_t n;
    mpz_init(n);
    get_integer(n, value);
    mpfr_init2(x, (mpfr_prec_t)mpz_sizeinbase(n, 2));
    mpfr_set_z(x, n, MPFR_RNDN);
    mpz_clear(n);
}

static void judge_exponent(verdict *v, const cnum_value *a) {
    mpfr_t x;
    init_float(x, a);
    if (mpfr_regular_p(x)) {
        set_small(&v->wrapped, CNUM_I32, mpfr_get_exp(x) - 1);
    } else {
        refuse(v, CNUM_ERR_OUT_OF_RANGE);
    }
    mpfr_clear(x);
}

static void judge_numbers(verdict *v, cnum_op op, const cnum_value *const operands[3]) {
    cnum_type type = cnum_type_of(operands[0]);
    bool all_finite = true;
    mpfr_t x[3], result;
    for (size_t i = 0; i < 3; i++) {
        init_operand(x[i], operands[i]);
        all_finite = all_finite && mpfr_number_p(x[i]);
    }
    mpfr_init2(result, format_of(type).precision);
    set_float(&v->wrapped, type, result, compute(result, op, x, format_of(type)));
    all_finite = all_finite || (op == CNUM_OP_NEXT_AFTER && mpfr_number_p(x[0]));
    if (mpfr_nan_p(result) || (mpfr_inf_p(result) && all_finite)) {
        settle_float_overflow(v);
    }
    mpfr_clears(x[0], x[1], x[2], result, (mpfr_ptr)NULL);
}

void judge_float(verdict *v, operation o) {
    const cnum_value *const operands[] = {o.a, o.b ? o.b : o.a, o.c ? o.c : o.a};
    switch (o.op) {
    case CNUM_OP_NEG: set_sign(&v->wrapped, o.a, !float_is_negative(o.a)); return;
    case CNUM_OP_ABS: set_sign(&v->wrapped, o.a, false); return;
    case CNUM_OP_COPYSIGN: set_sign(&v->wrapped, o.a, float_is_negative(o.b)); return;
    case CNUM_OP_ILOGB: judge_exponent(v, o.a); return;
    default: break;
    }
    const cnum_value *first_nan = NULL;
    bool signals = false;
    for (size_t i = COUNT(operands); i-- > 0;) {
        first_nan = is_nan(operands[i]) ? operands[i] : first_nan;
        signals |= is_nan(operands[i]) && float_class(operands[i]) == CNUM_CLASS_SIGNALING_NAN;
    }
    // MPFR knows the few results that a quiet NaN does not spoil.
    if (!first_nan || (is_function(o.op) && !signals)) {
        judge_numbers(v, o.op, operands);
    }
    if (first_nan && (!is_function(o.op) || signals || is_nan(&v->wrapped))) {
        clear_verdict(v);
        *v = (verdict){0};
        set_quieted(&v->wrapped, cnum_type_of(o.a), first_nan);
    }
}
