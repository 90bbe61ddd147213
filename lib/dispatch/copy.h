// A path, compiled for one operation and form.
//
// A copy sees both as constants, so it keeps only its own few instructions, and saves only the
// registers that it needs. The macros here do nothing but bind those constants.

#ifndef CN_DISPATCH_COPY_H
#define CN_DISPATCH_COPY_H

#include "dispatch/dispatch.h"
#include "dispatch/floats.h"

// The small formats share one form, and so one copy, which reads their row. For what is most used,
// that only jumps on to a copy for the one format, in small_routes.c.
enum {
    CN_SMALL_ADD = CNUM_OP_ADD,
    CN_SMALL_SUB = CNUM_OP_SUB,
    CN_SMALL_MUL = CNUM_OP_MUL,
    CN_SMALL_DIV = CNUM_OP_DIV,
    CN_SMALL_FMA,
    CN_SMALL_TO_F32,
    CN_SMALL_TO_F64,
    CN_SMALL_FROM_F32,
    CN_SMALL_FROM_F64,
    CN_SMALL_ROUTES
};

CN_PRIVATE cn_path *const cn_small_routes[2][CN_FORMAT_ROWS][CN_SMALL_ROUTES];

CN_INLINE cn_path *cn_small_route(cn_use use, int route, cnum_type type) {
    return cn_small_routes[cn_is_ieee(use.rule)][cn_format_row(type)][route];
}

CN_INLINE bool cn_has_small_route(cn_use use) {
    return use.op <= CNUM_OP_DIV || use.op == CNUM_OP_FMA;
}

CN_INLINE cnum_status cn_take_small_route(cn_use use) {
    return cn_hand_to(cn_small_route(use, use.op == CNUM_OP_FMA ? CN_SMALL_FMA : use.op, use.type),
                      use);
}

// clang-format off
// DO(form, the call of its path, operation, the kinds that the operation takes and this form has)
#define CN_EACH_FLOAT_FORM(DO, op, takes, path)                                                    \
    DO(F16, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F32, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F64, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F80, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                                \
    DO(F128, cn_on_float_##path(use, form), op, (takes) & CN_FLOATS)                               \
    DO(MINIFLOAT,                                                                                  \
       cn_has_small_route(use) ? cn_take_small_route(use) : cn_on_float_##path(use, form),         \
       op, (takes) & CN_FLOATS)

#define CN_COPY(name, its_op, its_form, is_ieee, call)                                             \
    static cnum_status name(cnum_value *out, cnum_flag *overflow, const cnum_value *a,             \
                            const cnum_value *b, const cnum_value *c, cn_how how) {                \
        enum { form = CN_FORM_##its_form };                                                        \
        cn_use use = cn_receive(out, overflow, a, b, c, how);                                      \
        use.op = its_op;                                                                           \
        use.rule = cn_known_rule(use.rule, is_ieee);                                               \
        return call;                                                                               \
    }

// The two for a conversion. It has one operand, and saying so frees two registers.
#define CN_CONVERSION_COPIES(name, its_form, call)                                                 \
    CN_COPY(name, use.op, its_form, false, (use.b = use.c = a, call))                              \
    CN_COPY(name##_ieee, CNUM_OP_CONVERT, its_form, true, (use.b = use.c = a, call))
// clang-format on

#endif
