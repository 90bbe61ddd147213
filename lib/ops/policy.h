// How each policy and build mode meets a programming error.

#ifndef CN_OPS_POLICY_H
#define CN_OPS_POLICY_H

#include "core/environment.h"
#include "core/value.h"

// A rule is a set of reactions. Without one that applies, an error is returned as its cause, and an
// uninit operand gives uninit.
typedef uint32_t cn_rule;
enum {
    CN_KEEPS_OVERFLOW = 1,  // gives the wrapped result
    CN_KEEPS_BAD_COUNT = 2, // takes a shift count modulo the width
    CN_SHIFTS_OUT = 4,      // lets a bad count shift every bit out
    CN_CLAMPS = 8,          // gives the nearest value
    CN_POISONS = 16,        // gives uninit for any programming error
    CN_REFUSES_UNINIT = 32,
    CN_REFUSES_POINTERS = 64,
    CN_IS_CARBON = 128, // takes the language's types, and has its idea of overflow
    CN_REACTIONS = 255,

    // Reports exceptions in the place of a flag, and has a cnum_env above this bit.
    CN_IS_IEEE = 256,

    // The policies. An entry point of the trap policy gets the cause, and then calls cn_trap_on.
    CN_WRAP = CN_KEEPS_OVERFLOW | CN_KEEPS_BAD_COUNT,
    CN_CHECKED = CN_WRAP | CN_REFUSES_POINTERS,
    CN_TRAP = CN_REFUSES_UNINIT | CN_REFUSES_POINTERS,
    CN_UNCHECKED = CN_POISONS,
    CN_FOLDED_UNCHECKED = 0, // as cnum_fold has it
    CN_SATURATE = CN_CLAMPS | CN_REFUSES_POINTERS,

    // The Carbon operators, in each build mode.
    CN_DEVELOPMENT = CN_IS_CARBON,
    CN_PERFORMANCE = CN_IS_CARBON | CN_POISONS,
    CN_HARDENED = CN_IS_CARBON | CN_KEEPS_OVERFLOW | CN_SHIFTS_OUT
};

// The rule of a call in an environment, which is valid.
CN_INLINE cn_rule cn_rule_in(cnum_env env) {
    return env << 9 | CN_IS_IEEE | CN_CHECKED;
}

CN_INLINE bool cn_is_ieee(cn_rule rule) {
    return (rule & CN_IS_IEEE) != 0;
}

// The default for any other rule.
CN_INLINE cnum_env cn_env_of(cn_rule rule) {
    return rule >> 9;
}

CN_INLINE bool cn_is_carbon(cn_rule rule) {
    return (rule & CN_IS_CARBON) != 0;
}

// Whether the wrapped result is the answer to an overflow. `is_excused` says that Carbon sees none
// here, as in floats and in unsigned arithmetic.
CN_INLINE bool cn_keeps_overflow(cn_rule rule, bool is_excused) {
    return (rule & (CN_KEEPS_OVERFLOW | (is_excused ? CN_IS_CARBON : 0))) != 0;
}

CN_INLINE bool cn_keeps_bad_count(cn_rule rule) {
    return (rule & CN_KEEPS_BAD_COUNT) != 0;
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
    case CNUM_OP_GCD: is_above = true; break;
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

// The same with what the rule reports: the overflow, or the exceptions.
CN_INLINE cnum_status cn_report(cnum_status status, cnum_flag *flag, cn_rule rule, bool overflow,
                                cnum_exceptions raised) {
    return cn_flagged(status, flag, cn_is_ieee(rule) ? (cnum_flag)raised : overflow);
}

// Adds what the conversion of an operand raised, if the call succeeded.
CN_INLINE cnum_status cn_also_raised(cnum_status status, cnum_flag *raised, cnum_flag more) {
    if (more != 0 && status == CNUM_OK && raised != NULL) {
        *raised |= more;
    }
    return status;
}

// ---- An error that the rule does not keep. Each stores the rule's answer and sets the flag, which
// may be NULL, or returns the cause.

// `side` is the end of the type's range that the result left, or unordered for a NaN.
CN_PRIVATE cnum_status cn_meet_overflow(cnum_value *out, cnum_flag *overflow, cn_rule rule,
                                        cnum_type type, cnum_order side);
CN_PRIVATE cnum_status cn_meet_zero_divisor(cnum_value *out, cnum_flag *overflow, cn_rule rule,
                                            cnum_type type);
CN_PRIVATE cnum_status cn_meet_bad_count(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                         const cnum_value *count, cn_rule rule, cnum_op op);

// The same in an environment, for a number that an iN or uN cannot hold. An integer is clamped.
CN_PRIVATE cnum_status cn_meet_misfit(cnum_value *out, cnum_flag *raised, cnum_env env,
                                      cnum_type type, cnum_order side, bool is_integer);

// The same for an uninit operand, whose flag is uninit too.
CN_PRIVATE cnum_status cn_meet_uninit(cnum_value *out, cnum_flag *overflow, cn_rule rule,
                                      cnum_type type);

#endif
