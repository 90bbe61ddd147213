// Calls the library and holds it to an expected outcome.
//
// Every check also sees that a call traps just when it should, and that one that fails leaves its
// outputs as they were. To do so it sets the trap handler.

#ifndef SUPPORT_CHECK_H
#define SUPPORT_CHECK_H

#include "support/model.h"

// Checks every form of an operation against a verdict, and clears the verdict.
void check_verdict(operation o, verdict *v);

// Checks every form against the oracle.
void check_forms(operation o);

// The same, and then one form again with its output on each operand and on other live values.
void check_operation(operation o);

// Checks random operands of one type, for each operation from `first` to `last` that takes it.
void check_random_operations(cnum_op first, cnum_op last, cnum_type type);

// Checks a call that is written out, with its operands in the notation of notation.h:
//
//   add(i8 1, 2) = i8 3
//   add(i8 127, 1) = overflow                 a status
//   add_checked(i8 127, 1) = i8 -128, set     a value and the flag
//   add_trap(i8 127, 1) = traps overflow
//   fold add_trap(i8 127, 1) = overflow       through cnum_fold
//   hardened add(i8 127, 1) = i8 -128         through cnum_apply
//   signless shl(i8 1, i8 7, nsw nuw) = i8 uninit     and the other calls of calls.c
void check_equation(const char *equation);

#endif
