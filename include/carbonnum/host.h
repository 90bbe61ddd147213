// Giving the evaluator the host's constants, functions and types.
//
// A name may be qualified, as "Foo.N.F" is, which also declares its namespaces. A definition that
// fails changes nothing, and leaves a diagnostic in the scope. A callback may use the scope, even
// to evaluate or define, but must not free it, and must return: no longjmp and no exception. The
// scope keeps each callback and its context, which must stay valid for as long as it does.

#ifndef CNUM_HOST_H
#define CNUM_HOST_H

#include "eval.h"

CNUM_BEGIN_

// Defines a constant, with a copy of the value. A name that is already declared is CNUM_ERR_NAME.
cnum_status cnum_define(cnum_scope *scope, const char *name, size_t len, const cnum_value *value);

// Computes a function, an operator or a conversion into `out`, which starts zeroed. The arguments
// already have the parameters' types. It is also called in a branch that is not taken, to check
// it, so it should have no side effects. If an argument is uninit and the result type is known,
// the result is uninit and there is no call.
typedef cnum_status (*cnum_function)(cnum_value *out, cnum_scope *scope,
                                     const cnum_value *const *arguments, size_t count,
                                     void *context);

// Defines a function by its signature: "Clamp(i32, low: i32, high: i32) -> i32". A parameter is any
// type, such as `IntLiteral(0)`, or `auto` to take any value as it is, and may have a name.
// Arguments convert implicitly, and so does the result if there is a `->`. Defining a name again
// adds an overload, as a `fn` does. The first whose parameters take the arguments wins, even if its
// callback then fails.
cnum_status cnum_define_function(cnum_scope *scope, const char *signature, size_t len,
                                 cnum_function function, void *context);

// Writes a host value's text, as snprintf does.
typedef ptrdiff_t (*cnum_host_printer)(char *buffer, size_t capacity, const void *data,
                                       void *context);

// Frees what a host value's data points to, when the value's last copy goes.
typedef void (*cnum_host_finalizer)(void *data, void *context);

// Defines a type, and gives it as a value for cnum_from_host. Either callback may be NULL. They and
// the context must stay valid for as long as any value of the type does.
cnum_status cnum_define_type(cnum_value *type, cnum_scope *scope, const char *name, size_t len,
                             cnum_host_printer print, cnum_host_finalizer finalize, void *context);

// A value of a host type, with a copy of `size` bytes of data, aligned for any C type.
cnum_status cnum_from_host(cnum_value *out, const cnum_value *type, const void *data, size_t size);

// The data of a value of this host type, or NULL for uninit or a value of another type. It belongs
// to the value, and lasts until that changes.
const void *cnum_host_data(const cnum_value *type, const cnum_value *value);

// Implements an operator or a conversion for a host type, which must appear in the signature.
//
//   CNUM_OP_SHL       "(Fixed, i32)"            the result type defaults to the left operand's,
//   CNUM_OP_MUL       "(i32, Fixed) -> Fixed"   or to bool for a comparison
//   CNUM_OP_CONVERT   "(RealLiteral) -> Fixed"  an implicit conversion, which may refuse a value
//   CNUM_OP_CONVERT   "(Meters) -> i32"         which also gives Meters the operators of i32
//   CNUM_OP_AS        "(Fixed) -> f64"          a conversion that needs `as`
//
// Of several conversions to built-in types, an operator takes the one to its other operand's type,
// or else the first to a type that has the operator. An operation that has no operator in the
// language is CNUM_ERR_INVALID_ARGUMENT.
cnum_status cnum_define_operator(cnum_scope *scope, cnum_op op, const char *signature, size_t len,
                                 cnum_function function, void *context);

// Is asked for a name that the scope lacks, qualified if it is a member of a namespace. It defines
// the name and returns CNUM_OK, or returns CNUM_ERR_NAME. It may declare a namespace with
// cnum_eval, and is then asked for each member in turn.
typedef cnum_status (*cnum_resolver)(cnum_scope *scope, const char *name, size_t len,
                                     void *context);

// NULL removes the resolver.
void cnum_scope_set_resolver(cnum_scope *scope, cnum_resolver resolver, void *context);

// For a callback to fail with words of its own: `return cnum_fail(scope, status, text, len);`
// The message is copied, and cut short if it is long. Returns `status`.
cnum_status cnum_fail(cnum_scope *scope, cnum_status status, const char *message, size_t len);

// Adds a fix to the failure that cnum_fail has just worded, and returns that failure's status.
cnum_status cnum_suggest(cnum_scope *scope, const char *fix, size_t len);

CNUM_END_

#endif
