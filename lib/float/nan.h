// The rules for NaNs, which differ by target. They see only classes, so both paths share them.

#ifndef CN_FLOAT_NAN_H
#define CN_FLOAT_NAN_H

#include "core/environment.h"
#include "core/format.h"

CN_INLINE bool cn_new_nan_is_negative(cnum_env env) {
    return cn_target_in(env) == CNUM_ENV_X86;
}

enum { CN_NEW_NAN = 3 };

// What NaN operands give: the one of this number, quieted, or a new NaN.
typedef struct {
    uint32_t operand;
    cnum_exceptions raised;
} cn_nan_choice;

// The first of three that has at least this class. For ARM's fma, the last counts as the first.
CN_INLINE uint32_t cn_first_of(cnum_class least, bool last_leads, const cnum_class classes[3]) {
    if (last_leads && classes[2] >= least) {
        return 2;
    }
    return classes[0] >= least ? 0 : classes[1] >= least ? 1 : 2;
}

// At least one operand is a NaN. An operation that has fewer than three repeats its first.
CN_INLINE cn_nan_choice cn_choose_nan(cnum_env env, cnum_op op, const cnum_class classes[3]) {
    cnum_env target = cn_target_in(env);
    bool signals = classes[0] == CNUM_CLASS_SIGNALING_NAN ||
                   classes[1] == CNUM_CLASS_SIGNALING_NAN || classes[2] == CNUM_CLASS_SIGNALING_NAN;
    uint32_t factors = 1U << classes[0] | 1U << classes[1];
    bool has_invalid_product = op == CNUM_OP_FMA && target != CNUM_ENV_X86 &&
                               factors == (1 << CNUM_CLASS_ZERO | 1 << CNUM_CLASS_INFINITE);
    cnum_exceptions raised = signals || has_invalid_product ? CNUM_RAISED_INVALID : 0;
    bool is_arm = target == CNUM_ENV_ARM;
    if (target == CNUM_ENV_RISCV || (is_arm && has_invalid_product && !signals)) {
        return (cn_nan_choice){CN_NEW_NAN, raised};
    }
    cnum_class least = is_arm && signals ? CNUM_CLASS_SIGNALING_NAN : CNUM_CLASS_QUIET_NAN;
    return (cn_nan_choice){cn_first_of(least, is_arm && op == CNUM_OP_FMA, classes), raised};
}

// Whether a converted NaN keeps its sign and payload.
CN_INLINE bool cn_keeps_nan(cnum_env env, cn_format to, cn_format from) {
    return cn_target_in(env) != CNUM_ENV_RISCV && cn_has(to, CN_HAS_INFINITY) &&
           cn_has(from, CN_HAS_INFINITY);
}

// Whether a comparison is invalid, when an operand is a NaN of this class.
CN_INLINE bool cn_is_invalid_comparison(cnum_op op, cnum_class class) {
    return class == CNUM_CLASS_SIGNALING_NAN ||
           (class == CNUM_CLASS_QUIET_NAN && op != CNUM_OP_EQ && op != CNUM_OP_NE);
}

// The end of an iN or uN that stands for a float which is beyond it on this side. Unordered is a
// NaN here, and 0 in the answer.
CN_INLINE cnum_order cn_side_of_invalid(cnum_env env, cnum_type to, cnum_order side) {
    if (cn_target_in(env) == CNUM_ENV_X86) {
        return cn_is_signed(to) ? CNUM_ORDER_LESS : CNUM_ORDER_GREATER;
    }
    bool is_greatest = side == CNUM_ORDER_UNORDERED && cn_target_in(env) == CNUM_ENV_RISCV;
    return is_greatest ? CNUM_ORDER_GREATER : side;
}

#endif
