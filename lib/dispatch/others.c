// Two paths that serve every operation alike: the general one, and that of wide integers.

#include "dispatch/dispatch.h"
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
