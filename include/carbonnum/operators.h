// Carbon's arithmetic and bit operators, each alone and under every overflow policy.
//
// Operands. If one converts implicitly to the other's type, it is converted, and that is the type
// of the result. Otherwise the call is CNUM_ERR_TYPE, or CNUM_ERR_OUT_OF_RANGE for a literal that
// does not fit. Literals are exact up to CNUM_ERR_LIMIT, and an error among literals is returned
// under every policy.
//
// The bare name is the Carbon operator. It returns CNUM_ERR_OVERFLOW for signed overflow,
// CNUM_ERR_DIVISION_BY_ZERO and CNUM_ERR_SHIFT_RANGE. Unsigned arithmetic wraps, floats follow
// IEEE 754, and an uninit operand gives an uninit result.
//
// A policy judges overflow as a machine does: an integer result outside its type, unsigned too; a
// shift count out of range; an infinity from finite operands; a NaN from operands that are not.
//
//                on overflow                  integer division by zero    an uninit operand
//   _wrap        the wrapped or IEEE result   returns the error           uninit
//   _checked     the same, and sets the flag  returns the error           uninit, flag too
//   _trap        traps: see trap.h            traps                       CNUM_ERR_UNDEFINED
//   _unchecked   uninit                       uninit                      uninit
//   _saturate    the nearest finite value     returns the error           uninit

#ifndef CNUM_OPERATORS_H
#define CNUM_OPERATORS_H

#include "base.h"

CNUM_BEGIN_

// a + b. The wrap and unchecked forms also take pointers: see pointer.h.
cnum_status cnum_add(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_add_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_add_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_add_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_add_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_add_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a - b. The wrap and unchecked forms also take pointers.
cnum_status cnum_sub(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_sub_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_sub_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_sub_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_sub_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_sub_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a * b.
cnum_status cnum_mul(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_mul_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a / b. Integers, and two integer literals, truncate toward zero. MIN / -1 overflows.
cnum_status cnum_div(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_div_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a % b, for integers: a - a / b * b. MIN % -1 overflows, and wraps to 0.
cnum_status cnum_mod(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_mod_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// -a. On a float it flips only the sign bit. The Carbon operator refuses uN; the policies take it.
cnum_status cnum_neg(cnum_value *out, const cnum_value *a);
cnum_status cnum_neg_wrap(cnum_value *out, const cnum_value *a);
cnum_status cnum_neg_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a);
cnum_status cnum_neg_trap(cnum_value *out, const cnum_value *a);
cnum_status cnum_neg_unchecked(cnum_value *out, const cnum_value *a);
cnum_status cnum_neg_saturate(cnum_value *out, const cnum_value *a);

// a << b, in the type of a. The count may have any integer type, but a literal is shifted only by
// a literal. Bits shifted out are no error. A count outside 0 to N - 1 is, and the wrapped result
// takes it modulo N.
cnum_status cnum_shl(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shl_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shl_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_shl_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shl_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a >> b, rounded down. The count is as for cnum_shl.
cnum_status cnum_shr(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shr_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shr_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_shr_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_shr_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a & b. The bit operators take integers, see endless sign bits in a literal, and never overflow.
cnum_status cnum_and(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_and_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_and_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_and_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_and_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a | b.
cnum_status cnum_or(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_or_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_or_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                            const cnum_value *b);
cnum_status cnum_or_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_or_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a ^ b.
cnum_status cnum_xor(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_xor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_xor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_xor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_xor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// ^a, which flips every bit.
cnum_status cnum_complement(cnum_value *out, const cnum_value *a);
cnum_status cnum_complement_wrap(cnum_value *out, const cnum_value *a);
cnum_status cnum_complement_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a);
cnum_status cnum_complement_trap(cnum_value *out, const cnum_value *a);
cnum_status cnum_complement_unchecked(cnum_value *out, const cnum_value *a);

CNUM_END_

#endif
