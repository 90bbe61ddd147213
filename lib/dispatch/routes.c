// The copy of each path for each operation and form, and the table of those copies.

#include "dispatch/copy.h"

// clang-format off
#define EACH_FORM(DO, op, takes, integers, floats)                                                 \
    DO(SMALL, cn_on_small(use), op, (takes) & CN_INT_LITERALS)                                     \
    DO(DECIMAL, cn_on_decimals(use), op, (takes) & CN_REAL_LITERALS)                               \
    DO(FRACTION, cn_on_fractions(use), op, (takes) & CN_REAL_LITERALS)                             \
    DO(SIGNED_WORD, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)          \
    DO(UNSIGNED_WORD, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)        \
    DO(SIGNED_PAIR, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)          \
    DO(UNSIGNED_PAIR, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)        \
    DO(SIGNED_TRIPLE, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)        \
    DO(UNSIGNED_TRIPLE, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)      \
    DO(SIGNED_QUAD, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)          \
    DO(UNSIGNED_QUAD, cn_on_integer_##integers(use, form), op, (takes) & CN_SIZED_INTEGERS)        \
    CN_EACH_FLOAT_FORM(DO, op, takes, floats)

#define COPY(form, call, op, kinds) CN_COPY(op##_on_##form, CNUM_OP_##op, form, false, call)
#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    EACH_FORM(COPY, op, takes, integers, floats)
#include "ops/operations.def"

// The general path refuses what an operation does not take.
#define ROUTE(form, call, op, kinds) [CN_FORM_##form] = (kinds) != 0 ? op##_on_##form : cn_on_anything,

CN_TABLE cn_path *const cn_routes[CN_OPERATION_COUNT][CN_ROUTED_FORMS] = {
#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    [CNUM_OP_##op] = {[CN_FORM_BOOL] = cn_on_anything, [CN_FORM_BIG] = cn_on_literals,             \
                      EACH_FORM(ROUTE, op, takes, integers, floats)},
#include "ops/operations.def"
};
// clang-format on
#undef EACH_FORM
#undef COPY
#undef ROUTE
