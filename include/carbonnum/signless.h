// Folding an IR whose integers have a width and no sign, as those of LLVM and WebAssembly do.

#ifndef CNUM_SIGNLESS_H
#define CNUM_SIGNLESS_H

#include "fold.h"

CNUM_BEGIN_

// A flag that does not apply to the operation is CNUM_ERR_INVALID_ARGUMENT.
enum {
    // Read integers, and an integer destination, as unsigned. Without it they are signed.
    CNUM_SIGNLESS_UNSIGNED = 1,
    // The result is uninit if it wraps with the operands read as signed, or as unsigned. These two
    // are for add, sub, mul, neg, abs, pow, gcd, shl and mul_pow2, and for a truncation.
    CNUM_SIGNLESS_NSW = 2,
    CNUM_SIGNLESS_NUW = 4,
    // The result is uninit if a quotient leaves a remainder, shr drops a set bit, or the operands
    // of `or` have a set bit in common.
    CNUM_SIGNLESS_EXACT = 8,
    // Take the count of a shift modulo the width. Without it, one that is too large gives uninit. A
    // rotation and a funnel shift always take it so.
    CNUM_SIGNLESS_MODULO = 16,
    // Give the nearest value in the place of the wrapped one. It is for the operations that take
    // CNUM_SIGNLESS_NSW, and for any conversion to an integer, where NaN gives 0.
    CNUM_SIGNLESS_SATURATE = 0x80
};

// Any operation on sized integers, with its operands as in fold.h. The result wraps, and has the
// type of the first operand.
//
// Operands may be iN, uN or bool, which is one bit, and need only the same width. A count or an
// exponent may have any width, and so may the operands of concat. A count is always read as
// unsigned.
//
// A comparison also takes two floats of one type. It gives a bool, or 0 or 1 in the integer type
// that c holds, if c is not NULL. The predicates give a bool, and concat a uN.
//
// CNUM_OP_CONVERT converts between any two of these types and the floats: it truncates, extends or
// rounds. A float that its integer cannot hold gives uninit.
//
// An uninit operand gives uninit, but a division is stricter. A zero divisor is
// CNUM_ERR_DIVISION_BY_ZERO whatever the dividend, and an uninit one is CNUM_ERR_UNDEFINED. The
// signed MIN / -1 and MIN % -1 are CNUM_ERR_OVERFLOW.
cnum_status cnum_fold_signless(cnum_value *out, cnum_op op, uint32_t flags, const cnum_value *a,
                               const cnum_value *b, const cnum_value *c);

CNUM_END_

#endif
