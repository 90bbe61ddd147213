// The table of operations.

#include "ops/table.h"

#define BARE .has_policies = false
#define POLICIES .has_policies = true
#define CLAMPED .has_policies = true, .saturates = true

CN_TABLE const cn_operation cn_operations[] = {
#define OPERATION(constant, c_name, count, entries, its_shape, kinds, integers, floats, ...)       \
    [CNUM_OP_##constant] = {.name = #c_name,                                                       \
                            .arity = count,                                                        \
                            .shape = its_shape,                                                    \
                            .takes = (kinds),                                                      \
                            entries,                                                               \
                            __VA_ARGS__},
#include "ops/operations.def"
};

const char *cnum_op_name(cnum_op op) {
    return cn_is_operation(op) ? cn_operations[op].name : NULL;
}

uint32_t cnum_op_arity(cnum_op op) {
    return cn_is_operation(op) ? cn_operations[op].arity : 0;
}
