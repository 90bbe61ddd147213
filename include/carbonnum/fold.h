// Operations chosen at run time: what a constant folder or an interpreter calls.
//
// The operands are a, b and c, with NULL for those that the operation does not have. For the three
// conversions, b is the destination type as a value: see cnum_from_type. CNUM_OP_CONVERT is
// cnum_convert in cnum_apply, and under a policy is the cast between any two numbers, as
// cnum_convert_wrap is. CNUM_OP_AS takes only what `as` does, everywhere.

#ifndef CNUM_FOLD_H
#define CNUM_FOLD_H

#include "op.h"
#include "type.h"

CNUM_BEGIN_

// The name in the operation's functions, such as "div_floor", or NULL. The text is static.
const char *cnum_op_name(cnum_op op);

// The number of operands, or 0 if there is no such operation.
uint32_t cnum_op_arity(cnum_op op);

typedef int32_t cnum_policy;
enum {
    CNUM_POLICY_WRAP = 0,
    CNUM_POLICY_CHECKED = 1,
    CNUM_POLICY_TRAP = 2,
    CNUM_POLICY_UNCHECKED = 3,
    CNUM_POLICY_SATURATE = 4
};

// Any operation under a policy of operators.h, as cnum_add_wrap and its kin do it. Integer
// remainders, << and >> do not saturate, and are CNUM_ERR_TYPE. For plain IEEE arithmetic, use the
// wrap policy. `overflow` may be NULL, and is otherwise written under every policy.
cnum_status cnum_run(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                     const cnum_value *a, const cnum_value *b, const cnum_value *c);

// The same as constant evaluation, which never traps. Where the trap policy would, or where the
// unchecked policy would give uninit for operands that are not, it returns the cause.
cnum_status cnum_fold(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                      const cnum_value *a, const cnum_value *b, const cnum_value *c);

// What a Carbon operator does on a programming error. No mode excuses an error among literals.
typedef int32_t cnum_mode;
enum {
    CNUM_MODE_DEVELOPMENT = 0, // returns it, as cnum_add and its kin do
    CNUM_MODE_PERFORMANCE = 1, // gives uninit
    CNUM_MODE_HARDENED = 2     // wraps, or shifts every bit out; still returns division by zero
};

// Any operation by its bare name, in a build mode.
cnum_status cnum_apply(cnum_value *out, cnum_op op, cnum_mode mode, const cnum_value *a,
                       const cnum_value *b, const cnum_value *c);

// The type that cnum_apply gives for operands of these types, or CNUM_ERR_TYPE. A literal is taken
// to be in range. A unary operation ignores b, and for a conversion b is the destination. Of
// three operands, b stands for both later ones. Pointers are answered as for the wrap policy.
cnum_status cnum_result_type(cnum_type *out, cnum_op op, cnum_type a, cnum_type b);

// Why a call on these operands set its flag: CNUM_ERR_OVERFLOW, CNUM_ERR_SHIFT_RANGE or, under the
// unchecked policy, CNUM_ERR_DIVISION_BY_ZERO. It computes nothing, and so cannot tell whether the
// flag was set. Of `a` it needs only the type, so the call's output may have replaced it.
cnum_status cnum_flag_cause(cnum_op op, const cnum_value *a, const cnum_value *b);

// Writes why an operation on these operands failed with `status`, in a sentence that a compiler
// can show: "127 + 1 overflows i8, which holds -128 to 127". It uses no function or advice of
// Carbon's. Huge values are cut short, so 512 bytes hold any sentence.
ptrdiff_t cnum_explain(char *buffer, size_t capacity, cnum_status status, cnum_op op,
                       const cnum_value *a, const cnum_value *b, const cnum_value *c);

CNUM_END_

#endif
