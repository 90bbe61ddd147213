// What zeros and infinities make of an operation. These rules see only classes and signs, so they
// hold for every format, and the arithmetic never meets such an operand. nan.h has the NaNs.

#ifndef CN_FLOAT_SPECIAL_H
#define CN_FLOAT_SPECIAL_H

#include "core/environment.h"
#include "core/type.h"

typedef struct {
    cnum_class class;
    bool negative;
} cn_sort;

typedef enum {
    CN_GIVE_OPERAND, // with the verdict's sign
    CN_GIVE_ZERO,
    CN_GIVE_INFINITY,
    CN_GIVE_POLE, // an infinity from finite operands
    CN_GIVE_NEW_NAN,
    CN_GIVE_PRODUCT, // of a fused multiply-add with nothing to add
    CN_GIVE_COMPUTED // every operand is finite, and none is zero
} cn_gift;

typedef struct {
    cn_gift gift;
    bool negative;
    uint32_t operand;
} cn_verdict;

CN_INLINE cn_verdict cn_give(cn_gift gift, bool negative) {
    return (cn_verdict){gift, negative, 0};
}

// The second term is the operand of this number.
CN_INLINE cn_verdict cn_judge_sum(cnum_env env, cn_sort a, cn_sort b, uint32_t second) {
    if (a.class == CNUM_CLASS_INFINITE) {
        bool cancels = b.class == CNUM_CLASS_INFINITE && a.negative != b.negative;
        return cn_give(cancels ? CN_GIVE_NEW_NAN : CN_GIVE_INFINITY, a.negative);
    }
    if (b.class == CNUM_CLASS_ZERO) {
        bool cancels = a.class == CNUM_CLASS_ZERO && a.negative != b.negative;
        return cn_give(CN_GIVE_OPERAND, cancels ? cn_cancels_to_negative(env) : a.negative);
    }
    bool stands = a.class == CNUM_CLASS_ZERO || b.class == CNUM_CLASS_INFINITE;
    return (cn_verdict){stands ? CN_GIVE_OPERAND : CN_GIVE_COMPUTED, b.negative, second};
}

CN_INLINE cn_verdict cn_judge_product(cn_sort a, cn_sort b) {
    bool has_zero = a.class == CNUM_CLASS_ZERO || b.class == CNUM_CLASS_ZERO;
    bool has_infinity = a.class == CNUM_CLASS_INFINITE || b.class == CNUM_CLASS_INFINITE;
    return cn_give(has_zero ? (has_infinity ? CN_GIVE_NEW_NAN : CN_GIVE_ZERO)
                            : (has_infinity ? CN_GIVE_INFINITY : CN_GIVE_COMPUTED),
                   a.negative != b.negative);
}

CN_INLINE cn_verdict cn_judge_quotient(cn_sort a, cn_sort b) {
    bool negative = a.negative != b.negative;
    if (a.class == CNUM_CLASS_ZERO || a.class == CNUM_CLASS_INFINITE) {
        return cn_give(a.class == b.class ? CN_GIVE_NEW_NAN : CN_GIVE_OPERAND, negative);
    }
    return cn_give(b.class == CNUM_CLASS_ZERO       ? CN_GIVE_POLE
                   : b.class == CNUM_CLASS_INFINITE ? CN_GIVE_ZERO
                                                    : CN_GIVE_COMPUTED,
                   negative);
}

CN_INLINE cn_verdict cn_judge_fma(cnum_env env, cn_sort a, cn_sort b, cn_sort c) {
    cn_verdict product = cn_judge_product(a, b);
    if (product.gift == CN_GIVE_NEW_NAN) {
        return product;
    }
    if (product.gift == CN_GIVE_COMPUTED && c.class == CNUM_CLASS_ZERO) {
        return cn_give(CN_GIVE_PRODUCT, product.negative);
    }
    cnum_class class = product.gift == CN_GIVE_ZERO       ? CNUM_CLASS_ZERO
                       : product.gift == CN_GIVE_INFINITY ? CNUM_CLASS_INFINITE
                                                          : CNUM_CLASS_NORMAL;
    cn_verdict sum = cn_judge_sum(env, (cn_sort){class, product.negative}, c, 2);
    return sum.gift == CN_GIVE_OPERAND && sum.operand == 0 ? cn_give(CN_GIVE_ZERO, sum.negative)
                                                           : sum;
}

CN_INLINE cn_verdict cn_judge_remainder(cnum_op op, cn_sort a, cn_sort b) {
    bool negative = op == CNUM_OP_FMOD_FLOOR ? b.negative : a.negative;
    if (a.class == CNUM_CLASS_INFINITE || b.class == CNUM_CLASS_ZERO) {
        return cn_give(CN_GIVE_NEW_NAN, false);
    }
    if (a.class == CNUM_CLASS_ZERO || b.class != CNUM_CLASS_INFINITE) {
        return cn_give(a.class == CNUM_CLASS_ZERO ? CN_GIVE_ZERO : CN_GIVE_COMPUTED, negative);
    }
    return cn_give(negative == a.negative ? CN_GIVE_OPERAND : CN_GIVE_INFINITY, negative);
}

// Any operation that rounds, with no NaN. One with fewer than three operands repeats its first.
CN_INLINE cn_verdict cn_judge(cnum_op op, cnum_env env, cn_sort a, cn_sort b, cn_sort c) {
    switch (op) {
    case CNUM_OP_ADD: return cn_judge_sum(env, a, b, 1);
    case CNUM_OP_SUB: return cn_judge_sum(env, a, (cn_sort){b.class, !b.negative}, 1);
    case CNUM_OP_MUL: return cn_judge_product(a, b);
    case CNUM_OP_DIV: return cn_judge_quotient(a, b);
    case CNUM_OP_FMA: return cn_judge_fma(env, a, b, c);
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return cn_judge_remainder(op, a, b);
    default: break; // a root, or rounding to a whole number
    }
    bool is_invalid = op == CNUM_OP_SQRT && a.negative && a.class != CNUM_CLASS_ZERO;
    bool stands = a.class == CNUM_CLASS_ZERO || a.class == CNUM_CLASS_INFINITE;
    return cn_give(is_invalid ? CN_GIVE_NEW_NAN
                   : stands   ? CN_GIVE_OPERAND
                              : CN_GIVE_COMPUTED,
                   a.negative);
}

#endif
