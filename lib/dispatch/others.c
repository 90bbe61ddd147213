// The paths that serve every operation alike: the general one, unusual floats, the mathematical
// functions, and wide integers.

#include "dispatch/dispatch.h"
#include "dispatch/floats.h"
#include "float/functions.h"
#include "float/unusual.h"
#include "integer/limbs.h"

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

CN_INLINE cnum_status on_any_floats(cn_use use, uint32_t form) {
    cn_floats in = cn_load_floats(use, form);
    cn_encoded result = cn_kernel_apply(in);
    return result.side == CNUM_ORDER_UNORDERED && !cn_has(in.f, CN_HAS_NAN)
               ? CNUM_ERR_OUT_OF_RANGE
               : cn_give_float(use, form, result);
}

cnum_status cn_on_unusual_floats(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                 const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    switch (a->form) {
    case CN_FORM_F16: return on_any_floats(use, CN_FORM_F16);
    case CN_FORM_F32: return on_any_floats(use, CN_FORM_F32);
    case CN_FORM_F64: return on_any_floats(use, CN_FORM_F64);
    case CN_FORM_F80: return on_any_floats(use, CN_FORM_F80);
    case CN_FORM_F128: return on_any_floats(use, CN_FORM_F128);
    default: return on_any_floats(use, CN_FORM_MINIFLOAT);
    }
}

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

// Normal operands whose result is a number that is not zero.
cnum_status cn_on_function(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    if (!cn_alike(a, b)) {
        return cn_hand_to(cn_on_anything, use);
    }
    cn_real x = cn_real_of_value(a);
    cn_real y = a == b ? x : cn_real_of_value(b);
    cnum_class least = (cn_env_of(use.rule) & CNUM_ENV_FLUSH_OPERANDS) != 0 ? CNUM_CLASS_NORMAL
                                                                            : CNUM_CLASS_SUBNORMAL;
    cn_parts result;
    if (x.class < least || y.class < least || x.class > CNUM_CLASS_NORMAL ||
        y.class > CNUM_CLASS_NORMAL ||
        !cn_function_of_parts(&result, use.op, cn_format_of(use.type).precision, &x.parts,
                              &y.parts)) {
        return cn_hand_to(cn_on_anything, use);
    }
    cn_conversion rounding = cn_plan_float(use, false);
    cn_real_to_float(out, &rounding, use.type, cn_real_of_parts(2, result));
    return cn_conclude_float(use, rounding, result.negative);
}

// ---- Integers of over 256 bits

// Only into an output that already has the room. A result that will be kept in any case is computed
// there.
static CN_NOINLINE cnum_status on_limbs(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                        const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    mp_size_t count = cn_limb_count(a->type);
    mp_limb_t spare[CN_QUICK_LIMBS];
    mp_limb_t *home = cn_own_room(out, count);
    bool keep = cn_keeps_overflow(use.rule, !cn_is_signed(a->type));
    bool has_overflowed;
    if (home == NULL || count > CN_QUICK_LIMBS ||
        !cn_limbs_apply(keep ? home : spare, &has_overflowed, use.op, a->type, cn_limbs(a),
                        cn_limbs(b))) {
        return cn_hand_to(cn_on_anything, use);
    }
    if (!keep) {
        if (has_overflowed) {
            return cn_meet_overflow(out, overflow, use.rule, a->type,
                                    cn_side_of(use.op, cn_sign_bit(a), cn_sign_bit(b)));
        }
        mpn_copyi(home, spare, count);
    }
    cn_put_header(out, a->type, a->form);
    return cn_flagged(CNUM_OK, overflow, has_overflowed);
}

cnum_status cn_on_large(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                        const cnum_value *b, const cnum_value *c, cn_how how) {
    bool are_limbs = CN_FAST && a->form == (CN_FORM_LIMBS | CN_COUNTED) && cn_alike(a, b);
    return (are_limbs ? on_limbs : cn_on_anything)(out, overflow, a, b, c, how);
}
