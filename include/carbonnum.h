// libcarbonnum: exact literals, integers of any width, IEEE floats, and what happens on overflow.
//
// These rules hold for every function, and the other headers do not repeat them.
//
// Arguments
//   Outputs come first, then what to do (an operation, a policy, a type), then the inputs. Text is
//   a pointer and a length, and needs no NUL. A pointer may be NULL only where its function says
//   so, or when its length is 0.
//
// Results
//   A function that can fail returns a cnum_status, and CNUM_OK is 0. A call that fails leaves its
//   outputs as they were, but see arrays.h. Any such call may answer CNUM_ERR_NO_MEMORY. A made-up type is
//   CNUM_ERR_BAD_TYPE, and any other made-up constant is CNUM_ERR_INVALID_ARGUMENT.
//
//   A function that writes text works as snprintf does: it writes at most `capacity` bytes, the
//   last of them a NUL, and returns the length of the whole text. On failure it returns the status,
//   negated.
//
// Ownership
//   You own every cnum_value. Start it as all zero bytes, and end it with cnum_clear. An output
//   value must be zeroed or live: its old content is reused or freed. It may be the same object as
//   any input. memcpy moves a value, and cnum_copy copies it. The library keeps no pointer to your
//   values or text after a call, except where a function says so.
//
// Threads
//   Any number of threads may read or copy one value. A value that is being written, and a scope,
//   belong to one thread at a time. The trap handler is the only global setting.
//
// The host
//   No result depends on the rounding mode, flush-to-zero, the locale, byte order or MPFR's
//   settings. No call changes the floating-point flags, errno or MPFR's state. Only a trap prints
//   or ends the process, or GMP itself when it cannot get scratch memory.

#ifndef CNUM_H
#define CNUM_H

#include "carbonnum/arrays.h"
#include "carbonnum/base.h"
#include "carbonnum/bits.h"
#include "carbonnum/compare.h"
#include "carbonnum/convert.h"
#include "carbonnum/eval.h"
#include "carbonnum/fixed.h"
#include "carbonnum/floats.h"
#include "carbonnum/fold.h"
#include "carbonnum/host.h"
#include "carbonnum/ieee.h"
#include "carbonnum/integers.h"
#include "carbonnum/math.h"
#include "carbonnum/object.h"
#include "carbonnum/op.h"
#include "carbonnum/operators.h"
#include "carbonnum/pointer.h"
#include "carbonnum/signless.h"
#include "carbonnum/text.h"
#include "carbonnum/token.h"
#include "carbonnum/trap.h"
#include "carbonnum/type.h"
#include "carbonnum/value.h"

#endif
