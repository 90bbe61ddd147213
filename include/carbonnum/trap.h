// Traps: what the trap policy does when an operation overflows or divides by zero.

#ifndef CNUM_TRAP_H
#define CNUM_TRAP_H

#include "fold.h"

CNUM_BEGIN_

// What trapped. It lives until the handler returns or leaves.
typedef struct cnum_trap_info cnum_trap_info;

// A handler may end the process, leave by longjmp, or return. If it returns, so does the call that
// trapped, with the cause as its status and its outputs unchanged.
typedef void (*cnum_trap_handler)(const cnum_trap_info *info, void *context);

// Sets the handler for every thread. NULL restores the default, which prints the operation and its
// operands to standard error, and aborts.
void cnum_set_trap_handler(cnum_trap_handler handler, void *context);

// CNUM_ERR_OVERFLOW, CNUM_ERR_DIVISION_BY_ZERO or CNUM_ERR_SHIFT_RANGE.
cnum_status cnum_trap_cause(const cnum_trap_info *info);

// The operation, and its operands as cnum_fold would take them: NULL past the last.
cnum_op cnum_trap_op(const cnum_trap_info *info);
const cnum_value *cnum_trap_operand(const cnum_trap_info *info, uint32_t index);

CNUM_END_

#endif
