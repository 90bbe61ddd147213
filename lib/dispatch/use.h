// One use of an operation, on its way from an entry point to its result.

#ifndef CN_DISPATCH_USE_H
#define CN_DISPATCH_USE_H

#include "ops/operate.h"

// It is never in memory: the compiler takes it apart, and folds whatever is a constant.
typedef struct {
    cnum_op op;
    cn_rule rule;
    cnum_value *out;
    cnum_flag *overflow;         // or in an environment, the exceptions; may be NULL
    const cnum_value *a, *b, *c; // an operation that has fewer operands repeats its first
    cnum_type type; // what the operands are matched to, or the destination of a conversion
} cn_use;

// The same between functions. It takes six registers, so that one path reaches the next by a jump.
typedef uint64_t cn_how;
typedef cnum_status cn_path(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                            const cnum_value *b, const cnum_value *c, cn_how how);

CN_INLINE cnum_status cn_hand_to(cn_path *path, cn_use use) {
    cn_how how = (uint64_t)use.op << 56 | (uint64_t)use.rule << 32 | use.type;
    return path(use.out, use.overflow, use.a, use.b, use.c, how);
}

CN_INLINE cn_use cn_receive(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                            const cnum_value *b, const cnum_value *c, cn_how how) {
    return (cn_use){(cnum_op)(how >> 56), (cn_rule)(how >> 32 & 0xFFFFFF), out, overflow, a, b, c,
                    (cnum_type)how};
}

// A path is compiled for the rules with an environment, or for those without. This tells it which.
CN_INLINE cn_rule cn_known_rule(cn_rule rule, bool is_ieee) {
    return is_ieee ? cn_rule_in(cn_env_of(rule)) | (rule & CN_IS_CARBON) : rule & CN_REACTIONS;
}

// ---- The paths that serve every operation

CN_PRIVATE cn_path cn_on_anything; // the general path
CN_PRIVATE cn_path cn_on_unlike;   // operands of different types or forms
CN_PRIVATE cn_path cn_on_literals; // a literal of any form, and any other operands
CN_PRIVATE cn_path cn_on_large;    // an operand or the output is on the heap, or is no plain number
CN_PRIVATE cn_path cn_on_function; // the mathematical functions
CN_PRIVATE cn_path cn_on_bit_cast;

// Floats of one format, of which one is zero or otherwise rare, and the conversion of such a one.
CN_PRIVATE cn_path cn_on_unusual_floats;
CN_PRIVATE cn_path cn_on_unusual_conversion;

// ---- Giving a result. A fast path's `out` holds nothing to be released.

CN_INLINE cnum_status cn_give_words(cn_use use, uint32_t form, int count, cn_words bits,
                                    bool overflow) {
    cn_put_words(use.out, use.type, form, count, bits);
    return cn_flagged(CNUM_OK, use.overflow, overflow);
}

CN_INLINE cnum_status cn_give_bool(cn_use use, bool truth) {
    use.type = CNUM_BOOL;
    return cn_give_words(use, CN_FORM_BOOL, 1, cn_words_of(truth), false);
}

#endif
