// What the fast paths in front of cn_operate share. They take two operands of one type and form.
//
// They are inline so that each, with its operation as a constant, compiles to a few instructions.
// One returns true when it has stored a result, and otherwise changes nothing.

#ifndef CN_OPS_QUICK_H
#define CN_OPS_QUICK_H

#include "literal/small.h"
#include "ops/operate.h"

// One use of an operation. It is never in memory: the compiler takes it apart.
typedef struct {
    cnum_value *out; // holds nothing that has to be released
    cnum_flag *overflow;
    cnum_op op;
    cn_rule rule;
    const cnum_value *a, *b;
} cn_use;

CN_INLINE bool cn_keeps_overflow(cn_rule rule) {
    return rule == CN_WRAP || rule == CN_CHECKED;
}

// Decides whether a fast path may store its result. If so, it writes the flag and gives `out` the
// type and form of the operands.
CN_INLINE bool cn_accept(cn_use use, bool overflow) {
    // The rule comes first, so that wrap and checked never branch on the overflow itself.
    if (!cn_keeps_overflow(use.rule) && CN_UNLIKELY(overflow)) {
        return false;
    }
    memmove(use.out, use.a, offsetof(cnum_value, limbs));
    if (use.overflow != NULL) {
        *use.overflow = overflow;
    }
    return true;
}

// In the order of a checked entry point's own, so that one reaches the next by a jump.
#define CN_PATH_PARAMETERS                                                                         \
    cnum_value *out, cnum_flag *overflow, const cnum_value *a, const cnum_value *b, cn_rule rule

typedef cnum_status cn_path(CN_PATH_PARAMETERS);

// cn_operate, for one or two operands.
cnum_status cn_operate_two(CN_PATH_PARAMETERS, cnum_op op);

// The longer fast paths of route.c, by rule, operation and form.
enum { CN_FOR_ANY_RULE, CN_FOR_WRAPPING, CN_FOR_DEVELOPMENT, CN_ROUTE_SETS };
enum { CN_ROUTED_OPERATIONS = CNUM_OP_XOR + 1, CN_ROUTED_FORMS = CN_FORM_FRACTION + 1 };
extern CN_HIDDEN cn_path *const cn_routes[CN_ROUTE_SETS][CN_ROUTED_OPERATIONS][CN_ROUTED_FORMS];

// NULL where there is none.
CN_INLINE cn_path *cn_route(cn_rule rule, cnum_op op, uint32_t form) {
    int set = cn_keeps_overflow(rule)  ? CN_FOR_WRAPPING
              : rule == CN_DEVELOPMENT ? CN_FOR_DEVELOPMENT
                                       : CN_FOR_ANY_RULE;
    return op < CN_ROUTED_OPERATIONS && form < CN_ROUTED_FORMS ? cn_routes[set][op][form] : NULL;
}

#endif
