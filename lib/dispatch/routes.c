// The paths, compiled once for each operation and form, and the table of those copies.
//
// A copy sees both as constants, so it keeps only its own few instructions, and saves only the
// registers that it needs. The macros here do nothing but bind those two constants.

#include "dispatch/dispatch.h"
#include "dispatch/floats.h"

// clang-format off
// DO(form, the call of its path, operation)
#define EACH_FORM(DO, op, integers, floats)                                                        \
    DO(SMALL, cn_on_small(use), op)                                                                \
    DO(DECIMAL, cn_on_decimals(use), op)                                                           \
    DO(FRACTION, cn_on_fractions(use), op)                                                         \
    DO(SIGNED_WORD, cn_on_integer_##integers(use, form), op)                                       \
    DO(UNSIGNED_WORD, cn_on_integer_##integers(use, form), op)                                     \
    DO(SIGNED_PAIR, cn_on_integer_##integers(use, form), op)                                       \
    DO(UNSIGNED_PAIR, cn_on_integer_##integers(use, form), op)                                     \
    DO(SIGNED_TRIPLE, cn_on_integer_##integers(use, form), op)                                     \
    DO(UNSIGNED_TRIPLE, cn_on_integer_##integers(use, form), op)                                   \
    DO(SIGNED_QUAD, cn_on_integer_##integers(use, form), op)                                       \
    DO(UNSIGNED_QUAD, cn_on_integer_##integers(use, form), op)                                     \
    DO(F16, cn_on_float_##floats(use, form), op)                                                   \
    DO(F32, cn_on_float_##floats(use, form), op)                                                   \
    DO(F64, cn_on_float_##floats(use, form), op)                                                   \
    DO(F80, cn_on_float_##floats(use, form), op)                                                   \
    DO(F128, cn_on_float_##floats(use, form), op)

#define COPY(its_form, call, its_op)                                                               \
    static cnum_status its_op##_on_##its_form(cnum_value *out, cnum_flag *overflow,                \
                                              const cnum_value *a, const cnum_value *b,            \
                                              const cnum_value *c, cn_how how) {                   \
        enum { form = CN_FORM_##its_form };                                                        \
        cn_use use = cn_receive(out, overflow, a, b, c, how);                                      \
        use.op = CNUM_OP_##its_op;                                                                 \
        return call;                                                                               \
    }

#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    EACH_FORM(COPY, op, integers, floats)
#include "ops/operations.def"

#define ROUTE(form, call, op) [CN_FORM_##form] = op##_on_##form,

cn_path *const cn_routes[CN_OPERATION_COUNT][CN_ROUTED_FORMS] = {
#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    [CNUM_OP_##op] = {[CN_FORM_BOOL] = cn_on_anything, [CN_FORM_BIG] = cn_on_anything,             \
                      EACH_FORM(ROUTE, op, integers, floats)},
#include "ops/operations.def"
};
// clang-format on
