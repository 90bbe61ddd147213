// How each policy and build mode meets a programming error.

#ifndef CN_OPS_POLICY_H
#define CN_OPS_POLICY_H

#include "core/value.h"

typedef enum {
    // The policies. An entry point of the trap policy reports the error, and then calls cn_trap_on.
    CN_WRAP = CNUM_POLICY_WRAP,
    CN_CHECKED = CNUM_POLICY_CHECKED,
    CN_TRAP = CNUM_POLICY_TRAP,
    CN_UNCHECKED = CNUM_POLICY_UNCHECKED,
    CN_SATURATE = CNUM_POLICY_SATURATE,
    CN_FOLDED_UNCHECKED, // as cnum_fold has it
    // The Carbon operators, in the order of cnum_mode.
    CN_DEVELOPMENT,
    CN_PERFORMANCE,
    CN_HARDENED
} cn_rule;

enum {
    CN_REPORT, // return the cause
    CN_KEEP,   // give the wrapped result
    CN_POISON, // give uninit
    CN_CLAMP,
    CN_SHIFT_OUT
};

typedef struct {
    uint8_t to_overflow, to_bad_count, to_zero_divisor, to_uninit;
} cn_reactions;

CN_INLINE const cn_reactions *cn_reactions_of(cn_rule rule) {
    // clang-format off
    static const cn_reactions reactions[] = {
        [CN_WRAP]             = {CN_KEEP,   CN_KEEP,      CN_REPORT, CN_POISON},
        [CN_CHECKED]          = {CN_KEEP,   CN_KEEP,      CN_REPORT, CN_POISON},
        [CN_TRAP]             = {CN_REPORT, CN_REPORT,    CN_REPORT, CN_REPORT},
        [CN_UNCHECKED]        = {CN_POISON, CN_POISON,    CN_POISON, CN_POISON},
        [CN_SATURATE]         = {CN_CLAMP,  CN_CLAMP,     CN_REPORT, CN_POISON},
        [CN_FOLDED_UNCHECKED] = {CN_REPORT, CN_REPORT,    CN_REPORT, CN_POISON},
        [CN_DEVELOPMENT]      = {CN_REPORT, CN_REPORT,    CN_REPORT, CN_POISON},
        [CN_PERFORMANCE]      = {CN_POISON, CN_POISON,    CN_POISON, CN_POISON},
        [CN_HARDENED]         = {CN_KEEP,   CN_SHIFT_OUT, CN_REPORT, CN_POISON},
    };
    // clang-format on
    return &reactions[rule];
}

CN_INLINE bool cn_is_carbon(cn_rule rule) {
    return rule >= CN_DEVELOPMENT;
}

// Whether the wrapped result is the answer to an overflow. `is_excused` says that Carbon sees none
// here, as in floats and in unsigned arithmetic.
CN_INLINE bool cn_keeps_overflow(cn_rule rule, bool is_excused) {
    return cn_reactions_of(rule)->to_overflow == CN_KEEP || (is_excused && cn_is_carbon(rule));
}

CN_INLINE bool cn_keeps_bad_count(cn_rule rule) {
    return cn_reactions_of(rule)->to_bad_count == CN_KEEP;
}

CN_INLINE bool cn_is_programming_error(cnum_status status) {
    return status == CNUM_ERR_OVERFLOW || status == CNUM_ERR_DIVISION_BY_ZERO ||
           status == CNUM_ERR_SHIFT_RANGE;
}

// Which end of its type an integer result left. `b` is the second operand: whether it is negative,
// or for a power whether it is odd.
CN_INLINE cnum_order cn_side_of(cnum_op op, bool a_is_negative, bool b) {
    bool is_above;
    switch (op) {
    case CNUM_OP_SUB: is_above = b; break;
    case CNUM_OP_NEG:
    case CNUM_OP_ABS: is_above = a_is_negative; break;
    case CNUM_OP_POW: is_above = !(a_is_negative & b); break;
    default: is_above = a_is_negative == (b & (op == CNUM_OP_MUL || cn_is_quotient(op))); break;
    }
    return 2 * (cnum_order)is_above - 1;
}

// Writes a flag that may be NULL, if the call succeeded.
CN_INLINE cnum_status cn_flagged(cnum_status status, cnum_flag *overflow, cnum_flag flag) {
    if (status == CNUM_OK && overflow != NULL) {
        *overflow = flag;
    }
    return status;
}

// ---- An error that the rule does not keep. Each stores the rule's answer and sets the flag, which
// may be NULL, or returns the cause.

// `side` is the end of the type's range that the result left, or unordered for a NaN.
cnum_status cn_meet_overflow(cnum_value *out, cnum_flag *overflow, cn_rule rule, cnum_type type,
                             cnum_order side);
cnum_status cn_meet_zero_divisor(cnum_value *out, cnum_flag *overflow, cn_rule rule,
                                 cnum_type type);
cnum_status cn_meet_bad_count(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                              const cnum_value *count, cn_rule rule, cnum_op op);

// The same for an uninit operand, whose flag is uninit too.
cnum_status cn_meet_uninit(cnum_value *out, cnum_flag *overflow, cn_rule rule, cnum_type type);

#endif
