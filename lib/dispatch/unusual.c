// The paths of floats that are zero, subnormal, infinite or NaN. Every operation shares them.

#include "float/unusual.h"
#include "dispatch/dispatch.h"
#include "dispatch/floats.h"

CN_INLINE cnum_status on_any_floats(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    cn_encoded result = cn_kernel_apply(in);
    return result.side == CNUM_ORDER_UNORDERED && !cn_has(in.f, CN_HAS_NAN)
               ? CNUM_ERR_OUT_OF_RANGE
               : cn_give_float(use, form, result);
}

// clang-format off
#define COPY(form)                                                                                 \
    static cnum_status on_any_##form(cnum_value *out, cnum_flag *overflow, const cnum_value *a,    \
                                     const cnum_value *b, const cnum_value *c, cn_how how) {       \
        return on_any_floats(cn_receive(out, overflow, a, b, c, how), CN_FORM_##form);             \
    }
COPY(F16) COPY(F32) COPY(F64) COPY(F80) COPY(F128) COPY(MINIFLOAT)

cnum_status cn_on_unusual_floats(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                 const cnum_value *b, const cnum_value *c, cn_how how) {
    static cn_path *const copies[CN_FLOAT_FORMS] = {on_any_F16, on_any_F32, on_any_F64, on_any_F80,
                                                    on_any_F128, on_any_MINIFLOAT};
    return copies[a->form - CN_FORM_F16](out, overflow, a, b, c, how);
}
// clang-format on
#undef COPY

cnum_status cn_on_unusual_conversion(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                     const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    cn_real x = cn_real_of_value(a);
    cn_conversion plan = cn_plan_float(use, false);
    cn_format from = cn_format_of(a->type);
    plan.must_hold = use.op == CNUM_OP_CONVERT && cn_is_carbon(use.rule);
    plan.source = cn_extent_of_format(from);
    if ((plan.env & CNUM_ENV_FLUSH_OPERANDS) != 0 && x.class == CNUM_CLASS_SUBNORMAL) {
        x.class = CNUM_CLASS_ZERO;
    }
    bool is_new_nan = cn_is_nan_class(x.class) && !cn_has(from, CN_HAS_INFINITY);
    return !is_new_nan && cn_real_to_float(out, &plan, use.type, x)
               ? cn_conclude_float(use, plan, x.parts.negative)
               : cn_hand_to(cn_on_anything, use);
}
