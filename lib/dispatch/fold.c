// The entry points whose operation is chosen at run time.

#include "dispatch/dispatch.h"

// The second operand of a conversion is its destination, as a value.
CN_INLINE cnum_status enter_any(cnum_op op, cn_rule rule, cnum_value *out, cnum_flag *overflow,
                                const cn_operands operands) {
    const cnum_value *a = operands[0];
    const cnum_value *b = operands[1];
    if (CN_LIKELY(cn_row_of(op).shape != CN_CONVERSION)) {
        return cn_dispatch((cn_use){op, rule, out, overflow, a, b, operands[2], a->type});
    }
    // The evaluator converts to the types that a cnum_type cannot name.
    return b->form == CN_FORM_TYPE
               ? cn_dispatch_conversion((cn_use){op, rule, out, overflow, a, a, a, b->named_type})
               : CNUM_ERR_TYPE;
}

CN_INLINE cnum_status find_rule(cn_rule *rule, cnum_op op, cnum_policy policy, bool is_folded) {
    static const uint8_t rules[][2] = {
        [CNUM_POLICY_WRAP] = {CN_WRAP, CN_WRAP},
        [CNUM_POLICY_CHECKED] = {CN_CHECKED, CN_CHECKED},
        [CNUM_POLICY_TRAP] = {CN_TRAP, CN_TRAP},
        [CNUM_POLICY_UNCHECKED] = {CN_UNCHECKED, CN_FOLDED_UNCHECKED},
        [CNUM_POLICY_SATURATE] = {CN_SATURATE, CN_SATURATE},
    };
    if (CN_UNLIKELY((uint32_t)policy >= CN_COUNT(rules))) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    *rule = rules[policy][is_folded];
    return CN_UNLIKELY(policy == CNUM_POLICY_SATURATE) && cn_refuses_saturation(op) ? CNUM_ERR_TYPE
                                                                                    : CNUM_OK;
}

cnum_status cnum_run(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                     const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    cn_rule rule;
    CN_TRY(cn_gather(operands, op, a, b, c));
    CN_TRY(find_rule(&rule, op, policy, false));
    if (policy != CNUM_POLICY_TRAP) {
        return enter_any(op, rule, out, overflow, operands);
    }
    return cn_trap_on(enter_any(op, rule, out, overflow, operands), op, a, operands[1],
                      operands[2]);
}

cnum_status cnum_fold(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                      const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    cn_rule rule;
    CN_TRY(cn_gather(operands, op, a, b, c));
    CN_TRY(find_rule(&rule, op, policy, true));
    return enter_any(op, rule, out, overflow, operands);
}

cnum_status cnum_apply(cnum_value *out, cnum_op op, cnum_mode mode, const cnum_value *a,
                       const cnum_value *b, const cnum_value *c) {
    static const uint8_t rules[] = {
        [CNUM_MODE_DEVELOPMENT] = CN_DEVELOPMENT,
        [CNUM_MODE_PERFORMANCE] = CN_PERFORMANCE,
        [CNUM_MODE_HARDENED] = CN_HARDENED,
    };
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    if ((uint32_t)mode >= CN_COUNT(rules)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return enter_any(op, rules[mode], out, NULL, operands);
}
