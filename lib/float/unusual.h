// The kernel for any operands: zeros, subnormals, infinities and NaNs too.

#ifndef CN_FLOAT_UNUSUAL_H
#define CN_FLOAT_UNUSUAL_H

#include "float/kernel.h"
#include "float/nan.h"
#include "float/special.h"

CN_INLINE cn_encoded cn_kernel_compute(cn_floats in) {
    switch (in.op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: return cn_kernel_sum(in);
    case CNUM_OP_MUL: return cn_kernel_product(in);
    case CNUM_OP_DIV: return cn_kernel_quotient(in);
    case CNUM_OP_SQRT: return cn_kernel_root(in);
    case CNUM_OP_FMA: return cn_kernel_fused(in);
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return cn_kernel_remainder(in);
    default: return cn_kernel_whole(in);
    }
}

// Makes an operand canonical, and flushes it if the environment says so.
CN_INLINE cn_sort cn_admit(cn_format f, cnum_env env, cn_words *a) {
    *a = cn_canonical(f, *a);
    cn_sort sort = {cn_classify(f, *a), cn_is_negative(f, *a)};
    if (CN_UNLIKELY((env & CNUM_ENV_FLUSH_OPERANDS) != 0) && sort.class == CNUM_CLASS_SUBNORMAL) {
        *a = cn_zero(f, sort.negative);
        sort.class = CNUM_CLASS_ZERO;
    }
    return sort;
}

CN_INLINE cn_words cn_operand_at(cn_floats in, uint32_t index) {
    return index == 0 ? in.a : index == 1 ? in.b : in.c;
}

CN_INLINE cn_words cn_new_nan(cn_format f, cnum_env env) {
    return cn_quieted(f, cn_zero(f, cn_new_nan_is_negative(env)));
}

// An operand as the result, with this sign.
CN_INLINE cn_encoded cn_pass_on(cn_format f, cnum_env env, cn_words a, bool negative) {
    if (CN_UNLIKELY((env & CN_ENV_MEDDLES) != 0)) {
        cnum_class class = cn_classify(f, a);
        if (class == CNUM_CLASS_INFINITE) {
            return cn_exactly(cn_infinite_result(f, env, negative));
        }
        if (class == CNUM_CLASS_SUBNORMAL && (env & CNUM_ENV_FLUSH_RESULTS) != 0) {
            return (cn_encoded){cn_zero(f, negative), cn_raised_by_flushing(env), 0};
        }
    }
    return cn_exactly(cn_from_ordinal(f, negative, cn_ordinal(f, a)));
}

// Any operation that rounds. In a format with no NaN, a result whose side is unordered has no bits.
CN_INLINE cn_encoded cn_kernel_apply(cn_floats in) {
    cn_format f = in.f;
    in.are_usual = false;
    cn_sort a = cn_admit(f, in.env, &in.a);
    cn_sort b = cn_admit(f, in.env, &in.b);
    cn_sort c = cn_admit(f, in.env, &in.c);
    if (cn_is_nan_class(a.class) || cn_is_nan_class(b.class) || cn_is_nan_class(c.class)) {
        cn_nan_choice nan = cn_choose_nan(in.env, in.op, (cnum_class[]){a.class, b.class, c.class});
        return (cn_encoded){nan.operand == CN_NEW_NAN
                                ? cn_new_nan(f, in.env)
                                : cn_quieted(f, cn_operand_at(in, nan.operand)),
                            nan.raised, 0};
    }
    cn_verdict v = cn_judge(in.op, in.env, a, b, c);
    switch (v.gift) {
    case CN_GIVE_OPERAND: return cn_pass_on(f, in.env, cn_operand_at(in, v.operand), v.negative);
    case CN_GIVE_ZERO: return cn_exactly(cn_zero(f, v.negative));
    case CN_GIVE_INFINITY: return cn_exactly(cn_infinite_result(f, in.env, v.negative));
    case CN_GIVE_POLE:
        return (cn_encoded){cn_infinite_result(f, in.env, v.negative), CNUM_RAISED_DIVISION_BY_ZERO,
                            cn_side_of_sign(v.negative)};
    case CN_GIVE_NEW_NAN:
        return (cn_encoded){cn_new_nan(f, in.env), CNUM_RAISED_INVALID, CNUM_ORDER_UNORDERED};
    case CN_GIVE_PRODUCT: in.op = CNUM_OP_MUL; break;
    default: break;
    }
    return cn_kernel_compute(in);
}

#endif
