// What has no route as it stands: operands of unlike types, unusual floats, and wide integers.

#include "dispatch/dispatch.h"
#include "dispatch/floats.h"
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
    return cn_give_float(use, form, cn_kernel_apply(cn_load_floats(use, form)));
}

cnum_status cn_on_unusual_floats(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                 const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    switch (a->form) {
    case CN_FORM_F16: return on_any_floats(use, CN_FORM_F16);
    case CN_FORM_F32: return on_any_floats(use, CN_FORM_F32);
    case CN_FORM_F64: return on_any_floats(use, CN_FORM_F64);
    case CN_FORM_F80: return on_any_floats(use, CN_FORM_F80);
    default: return on_any_floats(use, CN_FORM_F128);
    }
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

// ---- Operands of unlike types

// Only the type of the highest rank can be the one that the others convert to.
CN_INLINE uint32_t rank(const cnum_value *value) {
    return cn_kind(value->type) == CNUM_KIND_UINT ? cn_type(CNUM_KIND_INT, cn_width(value->type))
                                                  : value->type;
}

// Whether the operand has the type, or has been converted to it in `room`.
CN_INLINE bool convert(const cnum_value **operand, cnum_value *room, cnum_type to) {
    const cnum_value *value = *operand;
    if (value->type == to) {
        return true;
    }
    *operand = room;
    cn_put_header(room, CNUM_INT_LITERAL, CN_FORM_SMALL);
    return cn_dispatch_conversion((cn_use){CNUM_OP_CONVERT, CN_DEVELOPMENT, room, NULL, value,
                                           value, value, to}) == CNUM_OK;
}

// The common type lies inside a value, so the converted operands need no releasing.
static CN_NOINLINE cnum_status on_converted(cnum_value *out, cnum_flag *overflow,
                                            const cnum_value *a, const cnum_value *b,
                                            const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    const cnum_value *leader = rank(b) > rank(a) ? b : a;
    leader = rank(c) > rank(leader) ? c : leader;
    cn_use matched = use;
    matched.type = leader->type;
    cnum_value rooms[3];
    if (convert(&matched.a, &rooms[0], matched.type) &&
        convert(&matched.b, &rooms[1], matched.type) &&
        (c == a ? matched.c = matched.a, true : convert(&matched.c, &rooms[2], matched.type)) &&
        cn_is_matched(matched)) {
        return cn_hand_to(cn_routes[use.op][leader->form], matched);
    }
    return cn_hand_to(cn_on_anything, use);
}

// A narrower word, or a small literal in range, is already the word that the wider type wants.
CN_INLINE bool takes_as_it_is(const cnum_value *word, const cnum_value *other) {
    if (other->form != CN_FORM_SMALL) {
        return cn_is_word(other) && cn_holds_integers(word->type, other->type);
    }
    uint64_t n = cn_word(other);
    return word->form == CN_FORM_SIGNED_WORD
               ? cn_extend(n, cn_width(word->type), true) == n
               : (n & ~(cn_mask(cn_width(word->type)) & ~CN_TOP_BIT)) == 0;
}

cnum_status cn_on_others(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                         const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    if (!CN_FAST || cn_is_counted(out)) {
        bool are_wide = CN_FAST && a->form == (CN_FORM_LIMBS | CN_COUNTED) && cn_alike(a, b);
        return cn_hand_to(are_wide ? on_limbs : cn_on_anything, use);
    }
    if (c == a && cn_is_word(a) && takes_as_it_is(a, b)) {
        return cn_hand_to(cn_routes[use.op][a->form], use);
    }
    if (c == a && cn_is_word(b) && takes_as_it_is(b, a)) {
        use.type = b->type;
        return cn_hand_to(cn_routes[use.op][b->form], use);
    }
    if (cn_operations[use.op].shape == CN_COMPARISON && cn_is_integer_form(a->form) &&
        cn_is_integer_form(b->form)) {
        return cn_give_bool(
            use,
            cn_order_satisfies(use.op, cn_order_of_wholes(cn_whole_of_any(a), cn_whole_of_any(b))));
    }
    bool are_small =
        a->form < CN_ROUTED_FORMS && b->form < CN_ROUTED_FORMS && c->form < CN_ROUTED_FORMS;
    bool may_grow = cn_is(a->type, CN_LITERALS) && cn_is(b->type, CN_LITERALS) &&
                    cn_is(c->type, CN_LITERALS) &&
                    (a->form == CN_FORM_BIG || b->form == CN_FORM_BIG || c->form == CN_FORM_BIG);
    return cn_hand_to(are_small && !may_grow ? on_converted : cn_on_anything, use);
}
