// Why a call set its flag.

#include "core/value.h"
#include "ops/table.h"

cnum_status cnum_flag_cause(cnum_op op, const cnum_value *a, const cnum_value *b) {
    if (!cn_is_operation(op) || a == NULL || (b == NULL && cn_operations[op].arity > 1)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (b == NULL || cn_require(b, CN_INTEGERS) != CNUM_OK || !cn_is(a->type, CN_INTEGERS)) {
        return CNUM_ERR_OVERFLOW;
    }
    uint64_t count;
    if (cn_operations[op].shape == CN_SHIFT &&
        (cnum_to_u64(&count, b) != CNUM_OK || count >= cn_width(a->type))) {
        return CNUM_ERR_SHIFT_RANGE;
    }
    return cn_is_division(op) && cnum_is_zero(b) ? CNUM_ERR_DIVISION_BY_ZERO : CNUM_ERR_OVERFLOW;
}
