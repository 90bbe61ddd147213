// A path, compiled for one operation and form.
//
// A copy sees both as constants, so it keeps only its own few instructions, and saves only the
// registers that it needs. The macros here do nothing but bind those constants.

#ifndef CN_DISPATCH_COPY_H
#define CN_DISPATCH_COPY_H

#include "dispatch/dispatch.h"
#include "dispatch/floats.h"

// clang-format off
// DO(form, the call of its path, operation, the kinds that the operation takes and this form has)
#define CN_EACH_FLOAT_FORM(DO, op, takes, path)                                                    \
    DO(F16, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F32, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F64, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F80, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F128, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                               \
    DO(MINIFLOAT, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)

#define CN_COPY(name, its_op, its_form, is_ieee, call)                                             \
    static cnum_status name(cnum_value *out, cnum_flag *overflow, const cnum_value *a,             \
                            const cnum_value *b, const cnum_value *c, cn_how how) {                \
        enum { form = CN_FORM_##its_form };                                                        \
        cn_use use = cn_receive(out, overflow, a, b, c, how);                                      \
        use.op = its_op;                                                                           \
        use.rule = cn_known_rule(use.rule, is_ieee);                                               \
        return call;                                                                               \
    }
// clang-format on

#endif
