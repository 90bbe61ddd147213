// Running an operation: what the files of this folder offer each other and the layers above.

#ifndef CN_OPS_OPERATE_H
#define CN_OPS_OPERATE_H

#include "ops/match.h"
#include "ops/policy.h"

// Operands travel as three pointers. An operation that has fewer repeats its first.
typedef const cnum_value *cn_operands[3];

// One use of an operation on the general path, with its operands matched.
typedef struct {
    cnum_flag *overflow; // or in an environment, the exceptions; may be NULL
    cnum_op op;
    cn_rule rule;
    cnum_type result;
    cn_operands operands;
} cn_call;

// ---- general.c

// The general path of every entry point. `overflow` may be NULL.
CN_PRIVATE cnum_status cn_operate(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                                  const cn_operands operands);

// Gathers the operands of cnum_fold and its kin, and checks them against the operation.
CN_INLINE cnum_status cn_gather(cn_operands operands, cnum_op op, const cnum_value *a,
                                const cnum_value *b, const cnum_value *c) {
    uint32_t given = c != NULL ? 3 : b != NULL ? 2 : 1;
    if (!cn_is_operation(op) || a == NULL || (b == NULL && c != NULL) ||
        given != cn_row_of(op).arity) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    operands[0] = a;
    operands[1] = b != NULL ? b : a;
    operands[2] = c != NULL ? c : a;
    return CNUM_OK;
}

// The rule for bringing an operand to the common type, in an environment. Only a literal is rounded
// there. Any other widens exactly, so what the environment does to results is not for it.
CN_INLINE cn_rule cn_rule_for_operand(cn_rule rule, cnum_op op, cnum_type from) {
    cnum_env kept = cn_only_sets_sign(op)      ? 0
                    : cn_is(from, CN_LITERALS) ? CN_ENV_BITS
                                               : CN_ENV_TARGET | CNUM_ENV_FLUSH_OPERANDS;
    return cn_rule_in(cn_env_of(rule) & kept);
}

// cn_match, for values.
CN_PRIVATE cnum_status cn_match_operands(cn_signature *signature, cnum_op op,
                                         const cn_operands operands, bool is_carbon);

// ---- floats.c

// Any operation on floats but a conversion.
CN_PRIVATE cnum_status cn_operate_on_floats(cnum_value *out, const cn_call *c);

// Any number to a float, under any rule. And in an environment, to an integer or a literal.
CN_PRIVATE cnum_status cn_convert_to_float(cnum_value *out, const cn_call *c);
CN_PRIVATE cnum_status cn_convert_to_exact(cnum_value *out, const cn_call *c);

// ---- compute.c, for what gives no float. The operands are matched, and none is uninit.

// The result and whether it overflowed. On overflow, the result is stored only if `keep` is set.
CN_PRIVATE cnum_status cn_compute(cnum_value *out, cnum_op op, const cn_operands operands,
                                  bool keep);

// A shift or rotation with its count taken modulo the width.
CN_PRIVATE cnum_status cn_shift_modulo(cnum_value *out, cnum_op op, const cn_operands operands);

// ---- compare.c

// Of a number that is not uninit. A float's zero or NaN may have its sign bit set.
CN_PRIVATE cnum_order cn_sign(const cnum_value *a);
CN_PRIVATE bool cn_sign_bit(const cnum_value *a);
CN_PRIVATE cnum_class cn_class(const cnum_value *a);

CN_INLINE cnum_order cn_sign_of(cnum_class class, bool sign_bit) {
    if (CN_UNLIKELY(class == CNUM_CLASS_ZERO || cn_is_nan_class(class))) {
        return class == CNUM_CLASS_ZERO ? CNUM_ORDER_EQUAL : CNUM_ORDER_UNORDERED;
    }
    return 1 - 2 * (cnum_order)sign_bit;
}

// Two floats of one type, two literals, or two of any sized integer type or bool.
CN_PRIVATE cnum_status cn_order_of(cnum_order *order, const cnum_value *a, const cnum_value *b);

// Whether a comparison operator is true. For a NaN, none of the three holds.
CN_INLINE bool cn_satisfies(cnum_op op, bool is_less, bool is_equal, bool is_greater) {
    switch (op) {
    case CNUM_OP_EQ: return is_equal;
    case CNUM_OP_NE: return !is_equal;
    case CNUM_OP_LT: return is_less;
    case CNUM_OP_LE: return is_less | is_equal;
    case CNUM_OP_GT: return is_greater;
    default: return is_greater | is_equal;
    }
}

CN_INLINE bool cn_order_satisfies(cnum_op op, cnum_order order) {
    return cn_satisfies(op, order == CNUM_ORDER_LESS, order == CNUM_ORDER_EQUAL,
                        order == CNUM_ORDER_GREATER);
}

// Whether a predicate is true of a number.
CN_INLINE bool cn_is_true_of(cnum_op op, cnum_class class, bool sign_bit) {
    switch (op) {
    case CNUM_OP_IS_NAN: return cn_is_nan_class(class);
    case CNUM_OP_IS_INFINITE: return class == CNUM_CLASS_INFINITE;
    case CNUM_OP_IS_FINITE: return class < CNUM_CLASS_INFINITE;
    case CNUM_OP_IS_NORMAL: return class == CNUM_CLASS_NORMAL;
    case CNUM_OP_IS_SUBNORMAL: return class == CNUM_CLASS_SUBNORMAL;
    default: return sign_bit;
    }
}

// The shapes CN_COMPARISON, CN_PREDICATE and CN_CHOICE, for what is no float.
CN_PRIVATE cnum_status cn_compute_comparison(cnum_value *out, cnum_op op, const cnum_value *a,
                                             const cnum_value *b);
CN_PRIVATE cnum_status cn_compute_predicate(cnum_value *out, cnum_op op, const cnum_value *a);
CN_PRIVATE cnum_status cn_compute_choice(cnum_value *out, cnum_op op, const cnum_value *a,
                                         const cnum_value *b);

// ---- pointer.c

CN_INLINE bool cn_is_pointer_arithmetic(cnum_op op, cnum_type a, cnum_type b) {
    return (op == CNUM_OP_ADD || op == CNUM_OP_SUB) &&
           (cn_is(a, CN_POINTERS) || cn_is(b, CN_POINTERS));
}

CN_PRIVATE cnum_status cn_pointer_result_type(cnum_type *out, cnum_op op, cnum_type a, cnum_type b);
CN_PRIVATE cnum_status cn_pointer_operate(cnum_value *out, cnum_op op, cn_rule rule,
                                          const cnum_value *a, const cnum_value *b);

// ---- trap.c

// Calls the handler for a programming error that is not among literals, and returns the status if
// the handler does. The caller must hold nothing that needs freeing.
CN_PRIVATE cnum_status cn_trap_unless_excused(cnum_status status, cnum_op op, const cnum_value *a,
                                              const cnum_value *b, const cnum_value *c);

// What ends an entry point of the trap policy. A call that failed has left its operands alone.
CN_INLINE cnum_status cn_trap_on(cnum_status status, cnum_op op, const cnum_value *a,
                                 const cnum_value *b, const cnum_value *c) {
    return CN_LIKELY(status == CNUM_OK) ? CNUM_OK : cn_trap_unless_excused(status, op, a, b, c);
}

CN_INLINE cnum_status cn_trap_on_conversion(cnum_status status, cnum_op op, cnum_type to,
                                            const cnum_value *a) {
    if (CN_LIKELY(status == CNUM_OK)) {
        return CNUM_OK;
    }
    cnum_value type = {.type = CNUM_TYPE, .form = CN_FORM_TYPE, .named_type = to};
    return cn_trap_unless_excused(status, op, a, &type, a);
}

#endif
