// The oracle: what every operation means, said again with GMP and MPFR and with no regard to speed.

#ifndef SUPPORT_MODEL_H
#define SUPPORT_MODEL_H

#include "support/forms.h"
#include "support/numbers.h"

// All that there is to know about an operation, before a policy or a mode acts on it.
typedef struct {
    // The status that a kind of entry point returns whatever its policy or mode, if not CNUM_OK.
    cnum_status bare_refusal, policy_refusal, saturate_refusal;
    // Overflow, division by zero or a bad count, as a machine judges them.
    cnum_status fault;
    // The bare operation gives the wrapped result in spite of the fault.
    bool tolerated;
    // The result, if there is no fault. It is uninit if an operand is.
    cnum_value wrapped;
    // The other answers to a fault: the nearest value, and a shift of every bit.
    cnum_value saturated, shifted_out;
    // Saturation takes any count from 0, so there 0 times a power of two does not overflow.
    bool saturated_is_exact;
} verdict;

// Judges any operation on numbers and bools. The caller clears the verdict.
verdict judge(operation o);
void clear_verdict(verdict *v);

// The same for an integer type of at most 8 bits, with nothing but int64_t. A unary operation
// ignores b.
verdict judge_small(cnum_op op, cnum_type type, int64_t a, int64_t b);

// The table of conversions, for a literal that is in range.
cnum_legality legality_of(cnum_type to, cnum_type from);

// Whether the second operand is a count or an exponent, which is not matched with the first.
bool takes_count(cnum_op op);
bool is_conversion(cnum_op op);
bool is_comparison(cnum_op op);

// Whether the operation takes operands of this type.
bool is_defined_on(cnum_op op, cnum_type type);

// Any finite number, exactly.
void get_exact(mpq_t out, const cnum_value *value);

// ---- What the parts of the model share. Operands are matched, and are not uninit.

void refuse(verdict *v, cnum_status status);
void finish_verdict(verdict *v, cnum_op op, cnum_type type);
bool order_satisfies(cnum_order order, cnum_op comparison);

// Gives the verdict on an exact integer result, and on the float in v->wrapped having overflowed.
void settle_integer(verdict *v, cnum_type type, const mpz_t exact);
void settle_float_overflow(verdict *v);

// The funnel shifts, pdep, pext and concat, and the type of the last.
bool mixes_bits(cnum_op op);
cnum_type joined_type(operation o);

void judge_mixed_bits(verdict *v, operation o);
void judge_integer(verdict *v, operation o);
void judge_fraction(verdict *v, operation o);
void judge_float(verdict *v, operation o);
void judge_conversion(verdict *v, cnum_op op, cnum_type to, const cnum_value *value);

#endif
