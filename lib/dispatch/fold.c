// The entry points whose operation is chosen at run time.

#include "dispatch/dispatch.h"

// The second operand of a conversion is its destination, as a value.
CN_INLINE cnum_status run(cnum_op op, cn_rule rule, cnum_value *out, cnum_flag *overflow,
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

CN_INLINE cnum_status check_policy(cnum_op op, cnum_policy policy) {
    if ((uint32_t)policy > CNUM_POLICY_SATURATE) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return policy == CNUM_POLICY_SATURATE && cn_refuses_saturation(op) ? CNUM_ERR_TYPE : CNUM_OK;
}

cnum_status cnum_run(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                     const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    CN_TRY(check_policy(op, policy));
    if (policy != CNUM_POLICY_TRAP) {
        return run(op, (cn_rule)policy, out, overflow, operands);
    }
    return cn_trap_on(run(op, CN_TRAP, out, overflow, operands), op, a, operands[1], operands[2]);
}

cnum_status cnum_fold(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                      const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    CN_TRY(check_policy(op, policy));
    return run(op, policy == CNUM_POLICY_UNCHECKED ? CN_FOLDED_UNCHECKED : (cn_rule)policy, out,
               overflow, operands);
}

cnum_status cnum_apply(cnum_value *out, cnum_op op, cnum_mode mode, const cnum_value *a,
                       const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    if ((uint32_t)mode > CNUM_MODE_HARDENED) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return run(op, (cn_rule)(CN_DEVELOPMENT + mode), out, NULL, operands);
}
