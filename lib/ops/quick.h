// The fast paths that stand in front of cn_operate, for two operands of one type and form.
//
// They are inline so that each entry point, with its operation and rule as constants, compiles to
// a few instructions. Each returns true when it has stored a result, and otherwise changes nothing.

#ifndef CN_OPS_QUICK_H
#define CN_OPS_QUICK_H

#include "float/word.h"
#include "integer/pair.h"
#include "integer/word.h"
#include "literal/small.h"
#include "ops/operate.h"

// One use of an operation. It is never in memory: the compiler takes it apart.
typedef struct {
    cnum_value *out; // holds no object, so it is simply overwritten
    cnum_flag *overflow;
    cnum_op op;
    cn_shape shape;
    uint32_t takes;
    cn_rule rule;
    const cnum_value *a, *b;
} cn_use;

// Decides whether a fast path may store its result. If so, it writes the flag and gives `out` the
// type and form of the operands.
CN_INLINE bool cn_accept(cn_use use, cnum_status status) {
    bool keeps = use.rule == CN_WRAP || use.rule == CN_CHECKED;
    if (CN_UNLIKELY(status != CNUM_OK && !(keeps && status == CNUM_ERR_OVERFLOW))) {
        return false;
    }
    memmove(use.out, use.a, offsetof(cnum_value, limbs));
    if (use.overflow != NULL) {
        *use.overflow = status != CNUM_OK;
    }
    return true;
}

CN_INLINE bool cn_quick_word(cn_use use, bool is_signed) {
    cn_word_type type = {cn_width(use.a->type), is_signed};
    uint64_t a = cn_word(use.a);
    uint64_t b = cn_word(use.b);
    uint64_t result = 0;
    cnum_status status = CNUM_ERR_TYPE;
    if (use.shape == CN_ARITHMETIC && (use.takes & CN_SIZED_INTEGERS) != 0) {
        status = cn_word_apply(&result, use.op, type, a, b);
    } else if ((use.shape == CN_SHIFT || use.shape == CN_ROTATION) && b < type.width) {
        status = cn_word_shift(&result, use.op, type, a, (uint32_t)b) ? CNUM_ERR_OVERFLOW : CNUM_OK;
    }
    if ((use.op == CNUM_OP_NEG && !is_signed) || !cn_accept(use, status)) { // Carbon has no -uN
        return false;
    }
    cn_put_word(use.out->limbs, 0, result);
    return true;
}

CN_INLINE bool cn_quick_small(cn_use use) {
    int64_t result;
    if (!cn_small_apply(&result, use.op, use.a->small, use.b->small) || !cn_accept(use, CNUM_OK)) {
        return false;
    }
    use.out->small = result;
    return true;
}

CN_INLINE bool cn_quick_pair(cn_use use, bool is_signed) {
    cn_wide result = {0, 0};
    if (!cn_pair_has(use.op) ||
        !cn_accept(use, cn_pair_apply(&result, use.op, is_signed, use.a, use.b))) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result.low);
    cn_put_word(use.out->limbs, 1, result.high);
    return true;
}

CN_INLINE bool cn_quick_float(cn_use use, cnum_type type) {
    uint64_t result;
    if (!cn_kernel_apply(&result, use.op, cn_format_of(type), cn_word(use.a), cn_word(use.b)) ||
        !cn_accept(use, CNUM_OK)) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result);
    return true;
}

CN_INLINE bool cn_quick_decimal(cn_use use) {
    return cn_decimal_apply(use.out, use.op, use.a, use.b) && cn_accept(use, CNUM_OK);
}

CN_INLINE bool cn_quick_comparison(cn_use use) {
    cnum_order order;
    if (use.shape != CN_COMPARISON || !cn_compare_words(&order, use.a, use.b) ||
        !cn_accept(use, CNUM_OK)) {
        return false;
    }
    cn_set_bool(use.out, cn_order_satisfies(use.op, order));
    return true;
}

#endif
