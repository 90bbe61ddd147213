// The path of the mathematical functions: from the kernel's parts to MPFR, and back.

#include "float/functions.h"

#include "dispatch/dispatch.h"

// The operands and the result are finite and not zero, or the general path takes over.
cnum_status cn_on_function(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    bool has_count = use.op == CNUM_OP_POW && b->form == CN_FORM_SMALL;
    if (!cn_alike(a, b) && !has_count) {
        return cn_hand_to(cn_on_anything, use);
    }
    CN_BIG(count);
    cn_big_set_i64(&count, has_count ? b->small : 0);
    cn_real x = cn_real_of_value(a);
    cn_real y = a == b || has_count ? x : cn_real_of_value(b);
    cnum_class least = (cn_env_of(use.rule) & CNUM_ENV_FLUSH_OPERANDS) != 0 ? CNUM_CLASS_NORMAL
                                                                            : CNUM_CLASS_SUBNORMAL;
    cn_parts result;
    if (x.class < least || y.class < least || x.class > CNUM_CLASS_NORMAL ||
        y.class > CNUM_CLASS_NORMAL ||
        !cn_function_of_parts(&result, use.op, cn_format_of(use.type).precision, &x.parts, &y.parts,
                              has_count ? &count : NULL)) {
        return cn_hand_to(cn_on_anything, use);
    }
    cn_conversion rounding = cn_plan_float(use, false);
    cn_real_to_float(out, &rounding, use.type, cn_real_of_parts(2, result));
    return cn_conclude_float(use, rounding, result.negative);
}
