// The integer operations that other languages have beyond Carbon's operators.
//
// Operands and policies are as in operators.h, except that the bare name returns overflow as an
// error for unsigned types too. They take iN, uN and integer literals unless they say otherwise.

#ifndef CNUM_INTEGERS_H
#define CNUM_INTEGERS_H

#include "base.h"

CNUM_BEGIN_

// The magnitude of any number. MIN overflows. On a float it clears only the sign bit.
cnum_status cnum_abs(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_wrap(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a);
cnum_status cnum_abs_trap(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_unchecked(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_saturate(cnum_value *out, const cnum_value *a);

// a to the power b, in the type of a, which is an integer or a literal. 0 to the power 0 is 1. The
// exponent has any integer type. A negative one is CNUM_ERR_OUT_OF_RANGE unless a is a real
// literal. A literal that would be too large is CNUM_ERR_LIMIT, and so is a wrapped power that
// would take over a few seconds, which needs a type of over 25,000 bits.
//
// If either operand is a float, it is a function of math.h. An integer exponent is then taken exactly,
// as in IEEE's pown, and any other is matched with a.
cnum_status cnum_pow(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_pow_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_pow_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_pow_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_pow_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_pow_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// a << b that also overflows when the result is not a * 2^b. Saturation takes any count from 0.
cnum_status cnum_mul_pow2(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_pow2_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_pow2_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                  const cnum_value *b);
cnum_status cnum_mul_pow2_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_pow2_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_pow2_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The quotient rounded down, as Python's //. MIN and -1 overflow, here and in the next three.
cnum_status cnum_div_floor(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_floor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_floor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                   const cnum_value *b);
cnum_status cnum_div_floor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_floor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_floor_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The remainder of cnum_div_floor, which has the sign of b.
cnum_status cnum_mod_floor(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_floor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_floor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                   const cnum_value *b);
cnum_status cnum_mod_floor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_floor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The quotient that leaves a remainder from 0 to |b| - 1.
cnum_status cnum_div_euclid(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_euclid_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_euclid_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                    const cnum_value *b);
cnum_status cnum_div_euclid_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_euclid_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_euclid_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The remainder of cnum_div_euclid, which is never negative.
cnum_status cnum_mod_euclid(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_euclid_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_euclid_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                    const cnum_value *b);
cnum_status cnum_mod_euclid_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_mod_euclid_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The upper N bits of the 2N-bit product of two iN or uN.
cnum_status cnum_mul_high(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Rotates an iN or uN left or right by a count of any integer type, taken modulo N.
cnum_status cnum_rotl(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_rotr(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Counts the set bits, the leading zeros and the trailing zeros. The result has the operand's type,
// and wraps if that cannot hold it. Zero has N leading and trailing zeros. A literal has no
// cnum_clz, and its other two counts are CNUM_ERR_OUT_OF_RANGE where they would be endless.
cnum_status cnum_popcount(cnum_value *out, const cnum_value *a);
cnum_status cnum_clz(cnum_value *out, const cnum_value *a);
cnum_status cnum_ctz(cnum_value *out, const cnum_value *a);

// Reverses the bits or bytes of an iN or uN. Bytes need N to be a multiple of 8.
cnum_status cnum_reverse_bits(cnum_value *out, const cnum_value *a);
cnum_status cnum_reverse_bytes(cnum_value *out, const cnum_value *a);

CNUM_END_

#endif
