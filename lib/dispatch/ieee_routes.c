// The same as routes.c, for floats in an environment.

#include "dispatch/copy.h"

// clang-format off
#define COPY(form, call, op, kinds) CN_COPY(op##_on_##form##_ieee, CNUM_OP_##op, form, true, call)
#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    CN_EACH_FLOAT_FORM(COPY, op, takes, floats)
#include "ops/operations.def"

#define ROUTE(form, call, op, kinds) (kinds) != 0 ? op##_on_##form##_ieee : cn_on_anything,

CN_TABLE cn_path *const cn_ieee_routes[CN_OPERATION_COUNT][CN_FLOAT_FORMS] = {
#define OPERATION(op, name, arity, entries, shape, takes, integers, floats, ...)                   \
    [CNUM_OP_##op] = {CN_EACH_FLOAT_FORM(ROUTE, op, takes, floats)},
#include "ops/operations.def"
};
// clang-format on
#undef COPY
#undef ROUTE
