// Running an operation: what the files of this folder offer each other and the evaluator.

#ifndef CN_OPS_OPERATE_H
#define CN_OPS_OPERATE_H

#include "core/value.h"
#include "ops/table.h"

// How a caller wants programming errors met.
typedef enum {
    // The entry points of the policies.
    CN_WRAP = CNUM_POLICY_WRAP,
    CN_CHECKED = CNUM_POLICY_CHECKED,
    CN_TRAP = CNUM_POLICY_TRAP,
    CN_UNCHECKED = CNUM_POLICY_UNCHECKED,
    CN_SATURATE = CNUM_POLICY_SATURATE,
    // The two policies that differ in cnum_fold.
    CN_FOLDED_TRAP,
    CN_FOLDED_UNCHECKED,
    // The Carbon operators, in the order of cnum_mode.
    CN_DEVELOPMENT,
    CN_PERFORMANCE,
    CN_HARDENED
} cn_rule;

CN_INLINE bool cn_is_carbon(cn_rule rule) {
    return rule >= CN_DEVELOPMENT;
}

// Operands travel as three pointers. An operation that has fewer repeats its first.
typedef const cnum_value *cn_operands[3];

// ---- policy.c

// The general path of every entry point. `overflow` may be NULL.
cnum_status cn_operate(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                       const cn_operands operands);

// Gathers the operands of cnum_fold and its kin, and checks them against the operation.
CN_INLINE cnum_status cn_gather(cn_operands operands, cnum_op op, const cnum_value *a,
                                const cnum_value *b, const cnum_value *c) {
    uint32_t given = c != NULL ? 3 : b != NULL ? 2 : 1;
    if (!cn_is_operation(op) || a == NULL || (b == NULL && c != NULL) ||
        given != cn_operations[op].arity) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    operands[0] = a;
    operands[1] = b != NULL ? b : a;
    operands[2] = c != NULL ? c : a;
    return CNUM_OK;
}

// cn_match, for values.
cnum_status cn_match_operands(cn_signature *signature, cnum_op op, const cn_operands operands,
                              bool is_carbon);

CN_INLINE bool cn_is_programming_error(cnum_status status) {
    return status == CNUM_ERR_OVERFLOW || status == CNUM_ERR_DIVISION_BY_ZERO ||
           status == CNUM_ERR_SHIFT_RANGE;
}

// ---- compute.c. The operands are matched, and none is uninit.

// The result and whether it overflowed. On overflow, the result is stored only if `keep` is set.
cnum_status cn_compute(cnum_value *out, cnum_op op, const cn_operands operands, bool keep);

// A shift or rotation with its count taken modulo the width.
cnum_status cn_shift_modulo(cnum_value *out, cnum_op op, const cn_operands operands);

// ---- compare.c

// Of a number that is not uninit. A float's zero or NaN may have its sign bit set.
cnum_order cn_sign(const cnum_value *a);
bool cn_sign_bit(const cnum_value *a);
cnum_class cn_class(const cnum_value *a);

// The fast path of comparing two values that are alike. Returns whether it applied.
CN_INLINE bool cn_compare_words(cnum_order *order, const cnum_value *a, const cnum_value *b) {
    if (a->form == CN_FORM_SMALL) {
        *order = (a->small > b->small) - (a->small < b->small);
    } else if (a->form == CN_FORM_SIGNED_WORD || a->form == CN_FORM_UNSIGNED_WORD) {
        uint64_t sign = (uint64_t)(a->form == CN_FORM_SIGNED_WORD) << 63;
        uint64_t x = cn_word(a) ^ sign;
        uint64_t y = cn_word(b) ^ sign;
        *order = (x > y) - (x < y);
    } else {
        return false;
    }
    return true;
}

// Whether a comparison operator is true of operands in this order.
CN_INLINE bool cn_order_satisfies(cnum_op op, cnum_order order) {
    switch (op) {
    case CNUM_OP_EQ: return order == CNUM_ORDER_EQUAL;
    case CNUM_OP_NE: return order != CNUM_ORDER_EQUAL;
    case CNUM_OP_LT: return order == CNUM_ORDER_LESS;
    case CNUM_OP_LE: return order == CNUM_ORDER_LESS || order == CNUM_ORDER_EQUAL;
    case CNUM_OP_GT: return order == CNUM_ORDER_GREATER;
    default: return order == CNUM_ORDER_GREATER || order == CNUM_ORDER_EQUAL;
    }
}

// The shapes CN_COMPARISON, CN_PREDICATE and CN_CHOICE.
cnum_status cn_compute_comparison(cnum_value *out, cnum_op op, const cnum_value *a,
                                  const cnum_value *b);
cnum_status cn_compute_predicate(cnum_value *out, cnum_op op, const cnum_value *a);
cnum_status cn_compute_choice(cnum_value *out, cnum_op op, const cnum_value *a,
                              const cnum_value *b);

// ---- pointer.c

CN_INLINE bool cn_is_pointer_arithmetic(cnum_op op, cnum_type a, cnum_type b) {
    return (op == CNUM_OP_ADD || op == CNUM_OP_SUB) &&
           (cn_is(a, CN_POINTERS) || cn_is(b, CN_POINTERS));
}

cnum_status cn_pointer_result_type(cnum_type *out, cnum_op op, cnum_type a, cnum_type b);
cnum_status cn_pointer_operate(cnum_value *out, cnum_op op, cn_rule rule, const cnum_value *a,
                               const cnum_value *b);

// ---- trap.c

// Calls the handler, which may never return. So the caller must hold nothing that needs freeing.
void cn_trap(cnum_status cause, cnum_op op, const cn_operands operands);

// ---- explain.c

// Writes that two values have no common type.
void cn_say_mismatch(cn_text *message, cn_text *fix, const cnum_value *a, const cnum_value *b);

// Writes why the operation failed, and how a program in the language could be mended. `source` is
// the text of the first operand.
void cn_say_failure(cn_text *message, cn_text *fix, cnum_status status, cnum_op op,
                    const cn_operands operands, const char *source, size_t length);

#endif
