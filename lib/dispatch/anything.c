// The way into the general path, which serves every operation alike.

#include "dispatch/dispatch.h"

cnum_status cn_on_anything(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    cnum_value destination = {0};
    if (cn_operations[use.op].shape == CN_CONVERSION) {
        CN_TRY(cn_check_type(use.type));
        cn_set_type(&destination, use.type);
        b = &destination;
    }
    return cn_operate(out, overflow, use.op, use.rule, (cn_operands){a, b, c});
}
