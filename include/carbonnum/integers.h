// The integer operations that other languages have beyond Carbon's operators.
//
// Operands and policies are as in operators.h, except that the bare name returns overflow as an
// error for unsigned types too. They take iN, uN and integer literals unless they say otherwise.

#ifndef CNUM_INTEGERS_H
#define CNUM_INTEGERS_H

#include "fold.h"

CNUM_BEGIN_

// The magnitude of any number. MIN overflows. On a float it clears only the sign bit.
cnum_status cnum_abs(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_wrap(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a);
cnum_status cnum_abs_trap(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_unchecked(cnum_value *out, const cnum_value *a);
cnum_status cnum_abs_saturate(cnum_value *out, const cnum_value *a);

// a to the power b, in the type of a. For an integer or a literal, 0 to the power 0 is 1, and the
// exponent has any integer type. A negative one is CNUM_ERR_OUT_OF_RANGE unless a is a real
// literal. A literal that would be too large is CNUM_ERR_LIMIT, and so is a wrapped power that
// would take over a few seconds, which needs a type of over 25,000 bits.
//
// If either operand is a float, it is a function of math.h. An integer exponent is then taken
// exactly, as in IEEE's pown, and any other is matched with a.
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

// The quotient rounded down, as Python's //. MIN and -1 overflow, here and in the next four.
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

// The quotient rounded up.
cnum_status cnum_div_ceil(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_ceil_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_ceil_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                  const cnum_value *b);
cnum_status cnum_div_ceil_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_ceil_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_ceil_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// A quotient and its remainder from one division. `op` is CNUM_OP_DIV, CNUM_OP_DIV_FLOOR or
// CNUM_OP_DIV_EUCLID, and it fails as that operation's bare name does. The outputs must be two
// objects.
cnum_status cnum_div_mod(cnum_value *quotient, cnum_value *remainder, cnum_op op,
                         const cnum_value *a, const cnum_value *b);

// The greatest common divisor, which is 0 for two zeros. It is never negative, so that of MIN and
// 0, or of MIN and MIN, overflows.
cnum_status cnum_gcd(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_gcd_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_gcd_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b);
cnum_status cnum_gcd_trap(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_gcd_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_gcd_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The square root and the base 2 logarithm, rounded down, in the operand's type. They are
// CNUM_ERR_OUT_OF_RANGE below 0 and below 1.
cnum_status cnum_isqrt(cnum_value *out, const cnum_value *a);
cnum_status cnum_ilog2(cnum_value *out, const cnum_value *a);

// The upper N bits of the 2N-bit product of two iN or uN.
cnum_status cnum_mul_high(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Rotates an iN or uN left or right by a count of any integer type, taken modulo N.
cnum_status cnum_rotl(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_rotr(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Funnel shifts. Two iN or uN are joined, with a above b, and shifted left or right by the count c,
// as for cnum_rotl. The first gives the upper N bits of that, and the second the lower.
cnum_status cnum_fshl(cnum_value *out, const cnum_value *a, const cnum_value *b,
                      const cnum_value *c);
cnum_status cnum_fshr(cnum_value *out, const cnum_value *a, const cnum_value *b,
                      const cnum_value *c);

// Counts the set bits, the leading zeros and the trailing zeros. The result has the operand's type,
// and wraps if that cannot hold it. Zero has N leading and trailing zeros. A literal has no
// cnum_clz, and its other two counts are CNUM_ERR_OUT_OF_RANGE where they would be endless.
cnum_status cnum_popcount(cnum_value *out, const cnum_value *a);
cnum_status cnum_clz(cnum_value *out, const cnum_value *a);
cnum_status cnum_ctz(cnum_value *out, const cnum_value *a);

// Counts the copies of the top bit of an iN or uN that follow it: N - 1 for 0 and for -1.
cnum_status cnum_cls(cnum_value *out, const cnum_value *a);

// For iN and uN. The first moves the low bits of a to the places that are set in the mask b. The
// second takes the bits of a from those places, and packs them at the low end. All other bits are
// zero.
cnum_status cnum_pdep(cnum_value *out, const cnum_value *a, const cnum_value *b);
cnum_status cnum_pext(cnum_value *out, const cnum_value *a, const cnum_value *b);

// The bits of any two iN or uN, with a above b, as the unsigned type of both widths together. Past
// CNUM_MAX_WIDTH that is CNUM_ERR_BAD_TYPE.
cnum_status cnum_concat(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Reverses the bits or bytes of an iN or uN. Bytes need N to be a multiple of 8.
cnum_status cnum_reverse_bits(cnum_value *out, const cnum_value *a);
cnum_status cnum_reverse_bytes(cnum_value *out, const cnum_value *a);

CNUM_END_

#endif
