// Tables of the functions that are named after an operation.

#include "support/forms.h"

#include "support/notation.h"

#include <stdio.h>

#define POLICIES(name)                                                                             \
    .checked = name##_checked, .plain[BARE] = (name), .plain[WRAP] = name##_wrap,                  \
    .plain[TRAP] = name##_trap, .plain[UNCHECKED] = name##_unchecked
#define SATURATING(name) POLICIES(name), .plain[SATURATE] = name##_saturate
#define ALONE(name) .plain[BARE] = (name)

static const struct {
    cnum_status (*plain[FOLD_WRAP])(cnum_value *, const cnum_value *);
    cnum_status (*checked)(cnum_value *, cnum_flag *, const cnum_value *);
} UNARY[OP_COUNT] = {
    [CNUM_OP_NEG] = {SATURATING(cnum_neg)},
    [CNUM_OP_COMPLEMENT] = {POLICIES(cnum_complement)},
    [CNUM_OP_ABS] = {SATURATING(cnum_abs)},
    [CNUM_OP_POPCOUNT] = {ALONE(cnum_popcount)},
    [CNUM_OP_CLZ] = {ALONE(cnum_clz)},
    [CNUM_OP_CTZ] = {ALONE(cnum_ctz)},
    [CNUM_OP_REVERSE_BITS] = {ALONE(cnum_reverse_bits)},
    [CNUM_OP_REVERSE_BYTES] = {ALONE(cnum_reverse_bytes)},
    [CNUM_OP_SQRT] = {ALONE(cnum_sqrt)},
    [CNUM_OP_FLOOR] = {ALONE(cnum_floor)},
    [CNUM_OP_CEIL] = {ALONE(cnum_ceil)},
    [CNUM_OP_TRUNC] = {ALONE(cnum_trunc)},
    [CNUM_OP_ROUND_EVEN] = {ALONE(cnum_round_even)},
    [CNUM_OP_ROUND_AWAY] = {ALONE(cnum_round_away)},
    [CNUM_OP_NEXT_UP] = {ALONE(cnum_next_up)},
    [CNUM_OP_NEXT_DOWN] = {ALONE(cnum_next_down)},
    [CNUM_OP_IS_NAN] = {ALONE(cnum_is_nan)},
    [CNUM_OP_IS_INFINITE] = {ALONE(cnum_is_infinite)},
    [CNUM_OP_IS_FINITE] = {ALONE(cnum_is_finite)},
    [CNUM_OP_IS_NORMAL] = {ALONE(cnum_is_normal)},
    [CNUM_OP_IS_SUBNORMAL] = {ALONE(cnum_is_subnormal)},
    [CNUM_OP_SIGN_BIT] = {ALONE(cnum_sign_bit)},
    [CNUM_OP_RINT] = {ALONE(cnum_rint)},
    [CNUM_OP_ILOGB] = {ALONE(cnum_ilogb)},
    [CNUM_OP_RSQRT] = {ALONE(cnum_rsqrt)},
    [CNUM_OP_EXP] = {ALONE(cnum_exp)},
    [CNUM_OP_EXP2] = {ALONE(cnum_exp2)},
    [CNUM_OP_EXP10] = {ALONE(cnum_exp10)},
    [CNUM_OP_EXPM1] = {ALONE(cnum_expm1)},
    [CNUM_OP_LOG] = {ALONE(cnum_log)},
    [CNUM_OP_LOG2] = {ALONE(cnum_log2)},
    [CNUM_OP_LOG10] = {ALONE(cnum_log10)},
    [CNUM_OP_LOG1P] = {ALONE(cnum_log1p)},
    [CNUM_OP_CBRT] = {ALONE(cnum_cbrt)},
    [CNUM_OP_SIN] = {ALONE(cnum_sin)},
    [CNUM_OP_COS] = {ALONE(cnum_cos)},
    [CNUM_OP_TAN] = {ALONE(cnum_tan)},
    [CNUM_OP_ASIN] = {ALONE(cnum_asin)},
    [CNUM_OP_ACOS] = {ALONE(cnum_acos)},
    [CNUM_OP_ATAN] = {ALONE(cnum_atan)},
    [CNUM_OP_SINH] = {ALONE(cnum_sinh)},
    [CNUM_OP_COSH] = {ALONE(cnum_cosh)},
    [CNUM_OP_TANH] = {ALONE(cnum_tanh)},
    [CNUM_OP_ASINH] = {ALONE(cnum_asinh)},
    [CNUM_OP_ACOSH] = {ALONE(cnum_acosh)},
    [CNUM_OP_ATANH] = {ALONE(cnum_atanh)},
    [CNUM_OP_ERF] = {ALONE(cnum_erf)},
    [CNUM_OP_ERFC] = {ALONE(cnum_erfc)},
    [CNUM_OP_TGAMMA] = {ALONE(cnum_tgamma)},
    [CNUM_OP_LGAMMA] = {ALONE(cnum_lgamma)},
    [CNUM_OP_ISQRT] = {ALONE(cnum_isqrt)},
    [CNUM_OP_ILOG2] = {ALONE(cnum_ilog2)},
    [CNUM_OP_CLS] = {ALONE(cnum_cls)},
};

static const struct {
    cnum_status (*plain[FOLD_WRAP])(cnum_value *, const cnum_value *, const cnum_value *);
    cnum_status (*checked)(cnum_value *, cnum_flag *, const cnum_value *, const cnum_value *);
} BINARY[OP_COUNT] = {
    [CNUM_OP_ADD] = {SATURATING(cnum_add)},
    [CNUM_OP_SUB] = {SATURATING(cnum_sub)},
    [CNUM_OP_MUL] = {SATURATING(cnum_mul)},
    [CNUM_OP_DIV] = {SATURATING(cnum_div)},
    [CNUM_OP_MOD] = {POLICIES(cnum_mod)},
    [CNUM_OP_SHL] = {POLICIES(cnum_shl)},
    [CNUM_OP_SHR] = {POLICIES(cnum_shr)},
    [CNUM_OP_AND] = {POLICIES(cnum_and)},
    [CNUM_OP_OR] = {POLICIES(cnum_or)},
    [CNUM_OP_XOR] = {POLICIES(cnum_xor)},
    [CNUM_OP_EQ] = {ALONE(cnum_eq)},
    [CNUM_OP_NE] = {ALONE(cnum_ne)},
    [CNUM_OP_LT] = {ALONE(cnum_lt)},
    [CNUM_OP_LE] = {ALONE(cnum_le)},
    [CNUM_OP_GT] = {ALONE(cnum_gt)},
    [CNUM_OP_GE] = {ALONE(cnum_ge)},
    [CNUM_OP_POW] = {SATURATING(cnum_pow)},
    [CNUM_OP_MUL_POW2] = {SATURATING(cnum_mul_pow2)},
    [CNUM_OP_DIV_FLOOR] = {SATURATING(cnum_div_floor)},
    [CNUM_OP_MOD_FLOOR] = {POLICIES(cnum_mod_floor)},
    [CNUM_OP_DIV_EUCLID] = {SATURATING(cnum_div_euclid)},
    [CNUM_OP_MOD_EUCLID] = {POLICIES(cnum_mod_euclid)},
    [CNUM_OP_MUL_HIGH] = {ALONE(cnum_mul_high)},
    [CNUM_OP_ROTL] = {ALONE(cnum_rotl)},
    [CNUM_OP_ROTR] = {ALONE(cnum_rotr)},
    [CNUM_OP_FMOD] = {ALONE(cnum_fmod)},
    [CNUM_OP_REMAINDER] = {ALONE(cnum_remainder)},
    [CNUM_OP_COPYSIGN] = {ALONE(cnum_copysign)},
    [CNUM_OP_MIN] = {ALONE(cnum_min)},
    [CNUM_OP_MAX] = {ALONE(cnum_max)},
    [CNUM_OP_MIN_NUMBER] = {ALONE(cnum_min_number)},
    [CNUM_OP_MAX_NUMBER] = {ALONE(cnum_max_number)},
    [CNUM_OP_FMOD_FLOOR] = {ALONE(cnum_fmod_floor)},
    [CNUM_OP_NEXT_AFTER] = {ALONE(cnum_next_after)},
    [CNUM_OP_SCALB] = {ALONE(cnum_scalb)},
    [CNUM_OP_HYPOT] = {ALONE(cnum_hypot)},
    [CNUM_OP_ATAN2] = {ALONE(cnum_atan2)},
    [CNUM_OP_DIV_CEIL] = {SATURATING(cnum_div_ceil)},
    [CNUM_OP_GCD] = {SATURATING(cnum_gcd)},
    [CNUM_OP_PDEP] = {ALONE(cnum_pdep)},
    [CNUM_OP_PEXT] = {ALONE(cnum_pext)},
    [CNUM_OP_CONCAT] = {ALONE(cnum_concat)},
};

static const struct {
    cnum_status (*plain[FOLD_WRAP])(cnum_value *, cnum_type, const cnum_value *);
    cnum_status (*checked)(cnum_value *, cnum_flag *, cnum_type, const cnum_value *);
} CONVERSION[OP_COUNT] = {
    [CNUM_OP_CONVERT] = {SATURATING(cnum_convert)},
    [CNUM_OP_AS] = {ALONE(cnum_as)},
    [CNUM_OP_BIT_CAST] = {ALONE(cnum_bit_cast)},
};

bool has_form(cnum_op op, form how) {
    if (how == BARE || how >= FOLD_WRAP) {
        return true;
    }
    form plain = how == CHECKED ? WRAP : how;
    return UNARY[op].plain[plain] || BINARY[op].plain[plain] || CONVERSION[op].plain[plain];
}

bool form_has_policy(form how) {
    return how >= WRAP && how <= FOLD_SATURATE;
}

bool form_has_flag(form how) {
    return how == CHECKED || (how >= FOLD_WRAP && how <= FOLD_SATURATE);
}

cnum_policy policy_of(form how) {
    return (cnum_policy)how - (how >= FOLD_WRAP ? FOLD_WRAP : WRAP);
}

cnum_status call_form(cnum_value *out, cnum_flag *flag, form how, operation o) {
    if (how >= DEVELOPMENT) {
        return cnum_apply(out, o.op, (cnum_mode)how - DEVELOPMENT, o.a, o.b, o.c);
    }
    if (how >= FOLD_WRAP) {
        return cnum_fold(out, flag, o.op, policy_of(how), o.a, o.b, o.c);
    }
    if (BINARY[o.op].plain[BARE]) {
        return how == CHECKED ? BINARY[o.op].checked(out, flag, o.a, o.b)
                              : BINARY[o.op].plain[how](out, o.a, o.b);
    }
    if (UNARY[o.op].plain[BARE]) {
        return how == CHECKED ? UNARY[o.op].checked(out, flag, o.a)
                              : UNARY[o.op].plain[how](out, o.a);
    }
    if (o.c) {
        return (o.op == CNUM_OP_FMA    ? cnum_fma
                : o.op == CNUM_OP_FSHL ? cnum_fshl
                                       : cnum_fshr)(out, o.a, o.b, o.c);
    }
    cnum_type to;
    assert_ok(cnum_to_type(&to, o.b));
    return how == CHECKED ? CONVERSION[o.op].checked(out, flag, to, o.a)
                          : CONVERSION[o.op].plain[how](out, to, o.a);
}

cnum_status call_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, operation o) {
    cnum_type to;
    switch (o.op) {
    case CNUM_OP_ADD: return cnum_add_ieee(out, raised, env, o.a, o.b);
    case CNUM_OP_SUB: return cnum_sub_ieee(out, raised, env, o.a, o.b);
    case CNUM_OP_MUL: return cnum_mul_ieee(out, raised, env, o.a, o.b);
    case CNUM_OP_DIV: return cnum_div_ieee(out, raised, env, o.a, o.b);
    case CNUM_OP_SQRT: return cnum_sqrt_ieee(out, raised, env, o.a);
    case CNUM_OP_FMA: return cnum_fma_ieee(out, raised, env, o.a, o.b, o.c);
    case CNUM_OP_CONVERT:
        assert_ok(cnum_to_type(&to, o.b));
        return cnum_convert_ieee(out, raised, env, to, o.a);
    default: return cnum_fold_ieee(out, raised, o.op, env, o.a, o.b, o.c);
    }
}

const char *form_name(cnum_op op, form how) {
    static const char *const modes[] = {"development ", "performance ", "hardened "};
    static const char *const policies[] = {"_wrap", "_checked", "_trap", "_unchecked", "_saturate"};
    static char name[64];
    const char *prefix = how >= DEVELOPMENT ? modes[how - DEVELOPMENT]
                         : how >= FOLD_WRAP ? "fold "
                                            : "";
    (void)snprintf(name, sizeof name, "%s%s%s", prefix, cnum_op_name(op),
                   form_has_policy(how) ? policies[policy_of(how)] : "");
    return name;
}

const char *show_call(form how, operation o) {
    static char text[1400];
    (void)snprintf(text, sizeof text, "%s(%s%s%s%s%s)", form_name(o.op, how), show(o.a),
                   o.b ? ", " : "", show(o.b), o.c ? ", " : "", show(o.c));
    return text;
}
