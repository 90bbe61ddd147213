// libcarbonnum for C++17: values that copy and free themselves, operators, and typed constants.
//
// It is only headers over the C API, which stays the reference. cnum::add_wrap is cnum_add_wrap,
// and takes its inputs in the same order. It returns its outputs, in a struct if there are several.
// The `raw()` of a value, a type or a scope is what the C functions take.
//
// Errors. A call that fails throws cnum::Error. Or pass an Error of your own as its last argument:
// the call then stores the failure there, and returns a zero. Under -fno-exceptions that is the
// only way to survive a failure, since one with nowhere to go prints its message and aborts. An
// operator takes no Error, so there use its function: cnum::add(a, b, error) for a + b. A trap is
// no failure: cnum::add_trap calls the trap handler, as in C, and cnum::fold returns the cause.

#ifndef CNUM_HPP
#define CNUM_HPP

#include "carbonnum.h"
#include "carbonnum/arrays.hpp"
#include "carbonnum/constants.hpp"
#include "carbonnum/error.hpp"
#include "carbonnum/fold.hpp"
#include "carbonnum/formats.hpp"
#include "carbonnum/op.hpp"
#include "carbonnum/operations.hpp"
#include "carbonnum/operators.hpp"
#include "carbonnum/parts.hpp"
#include "carbonnum/scope.hpp"
#include "carbonnum/text.hpp"
#include "carbonnum/type.hpp"
#include "carbonnum/value.hpp"

#endif
