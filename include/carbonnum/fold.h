// Operations chosen at run time: what a constant folder or an interpreter calls.
//
// The operands are a, b and c, with NULL for those that the operation does not have. For the three
// conversions, b is the destination type as a value: see cnum_from_type. CNUM_OP_CONVERT is
// cnum_convert in cnum_apply, and under a policy is the cast between any two numbers, as
// cnum_convert_wrap is. CNUM_OP_AS takes only what `as` does, everywhere.

#ifndef CNUM_FOLD_H
#define CNUM_FOLD_H

#include "type.h"

CNUM_BEGIN_

// CNUM_OP_NAME is the operation of cnum_name. The numbers run from 0 without a gap.
typedef int32_t cnum_op;
enum {
    CNUM_OP_ADD = 0,
    CNUM_OP_SUB = 1,
    CNUM_OP_MUL = 2,
    CNUM_OP_DIV = 3,
    CNUM_OP_MOD = 4,
    CNUM_OP_NEG = 5,
    CNUM_OP_SHL = 6,
    CNUM_OP_SHR = 7,
    CNUM_OP_AND = 8,
    CNUM_OP_OR = 9,
    CNUM_OP_XOR = 10,
    CNUM_OP_COMPLEMENT = 11,
    CNUM_OP_EQ = 12,
    CNUM_OP_NE = 13,
    CNUM_OP_LT = 14,
    CNUM_OP_LE = 15,
    CNUM_OP_GT = 16,
    CNUM_OP_GE = 17,
    CNUM_OP_CONVERT = 18,
    CNUM_OP_AS = 19,
    CNUM_OP_BIT_CAST = 20,
    CNUM_OP_ABS = 21,
    CNUM_OP_POW = 22,
    CNUM_OP_MUL_POW2 = 23,
    CNUM_OP_DIV_FLOOR = 24,
    CNUM_OP_MOD_FLOOR = 25,
    CNUM_OP_DIV_EUCLID = 26,
    CNUM_OP_MOD_EUCLID = 27,
    CNUM_OP_MUL_HIGH = 28,
    CNUM_OP_ROTL = 29,
    CNUM_OP_ROTR = 30,
    CNUM_OP_POPCOUNT = 31,
    CNUM_OP_CLZ = 32,
    CNUM_OP_CTZ = 33,
    CNUM_OP_REVERSE_BITS = 34,
    CNUM_OP_REVERSE_BYTES = 35,
    CNUM_OP_SQRT = 36,
    CNUM_OP_FMA = 37,
    CNUM_OP_FMOD = 38,
    CNUM_OP_REMAINDER = 39,
    CNUM_OP_FLOOR = 40,
    CNUM_OP_CEIL = 41,
    CNUM_OP_TRUNC = 42,
    CNUM_OP_ROUND_EVEN = 43,
    CNUM_OP_ROUND_AWAY = 44,
    CNUM_OP_COPYSIGN = 45,
    CNUM_OP_NEXT_UP = 46,
    CNUM_OP_NEXT_DOWN = 47,
    CNUM_OP_IS_NAN = 48,
    CNUM_OP_IS_INFINITE = 49,
    CNUM_OP_IS_FINITE = 50,
    CNUM_OP_IS_NORMAL = 51,
    CNUM_OP_IS_SUBNORMAL = 52,
    CNUM_OP_SIGN_BIT = 53,
    CNUM_OP_MIN = 54,
    CNUM_OP_MAX = 55,
    CNUM_OP_MIN_NUMBER = 56,
    CNUM_OP_MAX_NUMBER = 57,
    CNUM_OP_RINT = 58,
    CNUM_OP_FMOD_FLOOR = 59,
    CNUM_OP_NEXT_AFTER = 60,
    CNUM_OP_SCALB = 61,
    CNUM_OP_ILOGB = 62,
    CNUM_OP_EXP = 63,
    CNUM_OP_EXP2 = 64,
    CNUM_OP_EXP10 = 65,
    CNUM_OP_EXPM1 = 66,
    CNUM_OP_LOG = 67,
    CNUM_OP_LOG2 = 68,
    CNUM_OP_LOG10 = 69,
    CNUM_OP_LOG1P = 70,
    CNUM_OP_CBRT = 71,
    CNUM_OP_RSQRT = 72,
    CNUM_OP_HYPOT = 73,
    CNUM_OP_SIN = 74,
    CNUM_OP_COS = 75,
    CNUM_OP_TAN = 76,
    CNUM_OP_ASIN = 77,
    CNUM_OP_ACOS = 78,
    CNUM_OP_ATAN = 79,
    CNUM_OP_ATAN2 = 80,
    CNUM_OP_SINH = 81,
    CNUM_OP_COSH = 82,
    CNUM_OP_TANH = 83,
    CNUM_OP_ASINH = 84,
    CNUM_OP_ACOSH = 85,
    CNUM_OP_ATANH = 86,
    CNUM_OP_ERF = 87,
    CNUM_OP_ERFC = 88,
    CNUM_OP_TGAMMA = 89,
    CNUM_OP_LGAMMA = 90,
    CNUM_OP_DIV_CEIL = 91,
    CNUM_OP_GCD = 92,
    CNUM_OP_ISQRT = 93,
    CNUM_OP_ILOG2 = 94,
    CNUM_OP_FSHL = 95,
    CNUM_OP_FSHR = 96,
    CNUM_OP_CLS = 97,
    CNUM_OP_PDEP = 98,
    CNUM_OP_PEXT = 99,
    CNUM_OP_CONCAT = 100
};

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
// unchecked policy, CNUM_ERR_DIVISION_BY_ZERO. It computes nothing, and so cannot tell whether the flag
// was set. Of `a` it needs only the type, so the call's output may have replaced it.
cnum_status cnum_flag_cause(cnum_op op, const cnum_value *a, const cnum_value *b);

// Writes why an operation on these operands failed with `status`, in a sentence that a compiler
// can show: "127 + 1 overflows i8, which holds -128 to 127". It uses no function or advice of
// Carbon's. Huge values are cut short, so 512 bytes hold any sentence.
ptrdiff_t cnum_explain(char *buffer, size_t capacity, cnum_status status, cnum_op op,
                       const cnum_value *a, const cnum_value *b, const cnum_value *c);

CNUM_END_

#endif
