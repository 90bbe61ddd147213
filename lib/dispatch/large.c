// The paths of operands that no kernel takes: long literals, and iN and fN beyond the kernels'
// widths. Each spares its operands the general path's matching, and leaves it whatever is rare.

#include "dispatch/dispatch.h"
#include "float/wide.h"
#include "integer/limbs.h"

// ---- Literals. Nothing excuses an error among them, so the rule has no say.

static bool is_known_literal(const cnum_value *value) {
    return cn_require(value, CN_LITERALS) == CNUM_OK;
}

// Whether the general path would compute on two literals just as they are.
static bool needs_no_matching(cnum_op op, const cnum_value *a, const cnum_value *b) {
    cn_row row = cn_row_of(op);
    if (row.arity > 2 || !cn_is(a->type, row.takes)) {
        return false;
    }
    return cn_has_count(row.shape)
               ? b->type == CNUM_INT_LITERAL
               : row.shape == CN_COMPARISON || (row.shape == CN_ARITHMETIC && a->type == b->type);
}

cnum_status cn_on_literals(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    if (cn_is_ieee(use.rule) || !is_known_literal(a) || !is_known_literal(b)) {
        return cn_hand_to(cn_on_anything, use);
    }
    if (use.op <= CNUM_OP_DIV) { // + - * /, in which an integer can stand for a real
        bool are_whole = a->type == CNUM_INT_LITERAL && b->type == CNUM_INT_LITERAL;
        return cn_flagged(
            (are_whole ? cn_literal_apply_integer : cn_literal_apply_real)(out, use.op, a, b),
            overflow, false);
    }
    return needs_no_matching(use.op, a, b)
               ? cn_flagged(cn_compute(out, use.op, (cn_operands){a, b, c}, false), overflow, false)
               : cn_hand_to(cn_on_anything, use);
}

// ---- Integers of over 256 bits

static CN_NOINLINE const mp_limb_t *limbs_of_literal(mp_limb_t *room, cnum_type type,
                                                     const cnum_value *value) {
    CN_BIG(n);
    if (cn_require(value, CN_INT_LITERALS) != CNUM_OK || cn_load_integer(&n, value) != CNUM_OK ||
        !cn_big_fits(&n, cn_width(type), cn_is_signed(type))) {
        return NULL;
    }
    cn_big_to_twos(room, cn_limb_count(type), &n);
    return room;
}

// The limbs of an operand in the leader's type, which a literal gets in `room`, or else NULL.
CN_INLINE const mp_limb_t *limbs_like(mp_limb_t *room, const cnum_value *leader,
                                      const cnum_value *value) {
    return CN_LIKELY(cn_alike(value, leader)) ? cn_limbs(value)
                                              : limbs_of_literal(room, leader->type, value);
}

// A result that will be kept in any case is computed in the output, if that has the room.
static CN_NOINLINE cnum_status on_limbs(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                        const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    const cnum_value *leader = cn_form(a) == CN_FORM_LIMBS ? a : b;
    cnum_type type = leader->type;
    mp_size_t count = cn_limb_count(type);
    if (count > CN_QUICK_LIMBS || !cn_limbs_have(use.op) || cn_is_ieee(use.rule) ||
        cn_refuses_integer(use.op, type, cn_is_signed(type), cn_is_carbon(use.rule))) {
        return cn_hand_to(cn_on_anything, use);
    }
    mp_limb_t room[CN_QUICK_LIMBS], spare[CN_QUICK_LIMBS];
    const mp_limb_t *x = limbs_like(room, leader, a);
    const mp_limb_t *y = limbs_like(room, leader, b);
    bool keep = cn_keeps_overflow(use.rule, !cn_is_signed(type) && cn_wraps_unsigned(use.op));
    mp_limb_t *home = keep ? cn_own_room(out, count) : NULL;
    bool has_overflowed;
    if (x == NULL || y == NULL ||
        !cn_limbs_apply(home != NULL ? home : spare, &has_overflowed, use.op, type, x, y)) {
        return cn_hand_to(cn_on_anything, use);
    }
    if (has_overflowed && !keep) {
        return cn_meet_overflow(out, overflow, use.rule, type,
                                cn_side_of(use.op, cn_sign_bit(a), cn_sign_bit(b)));
    }
    if (home != NULL) {
        cn_put_header(out, type, CN_FORM_LIMBS | CN_COUNTED);
    } else {
        CN_TRY(cn_set_limbs(out, type, CN_FORM_LIMBS, spare, count));
    }
    return cn_flagged(CNUM_OK, overflow, has_overflowed);
}

// ---- Floats of over 128 bits

static bool is_wide_float(const cnum_value *value) {
    return cn_form(value) == CN_FORM_OTHER_FLOAT && !cn_is_scale(value->type);
}

static CN_NOINLINE cnum_status on_wide_floats(cnum_value *out, cnum_flag *overflow,
                                              const cnum_value *a, const cnum_value *b,
                                              const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    cnum_type type = is_wide_float(a) ? a->type : b->type;
    mp_limb_t result[CN_FLOAT_LIMBS];
    if (cn_is_ieee(use.rule) || !cn_wide_float_apply(result, use.op, type, a, b)) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_flagged(cn_set_limbs(out, type, CN_FORM_OTHER_FLOAT, result, cn_limb_count(type)),
                      overflow, false);
}

cnum_status cn_on_large(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                        const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_path *path = cn_on_literals;
    if (!CN_FAST) {
        path = cn_on_anything;
    } else if (cn_form(a) == CN_FORM_LIMBS || cn_form(b) == CN_FORM_LIMBS) {
        path = on_limbs;
    } else if (is_wide_float(a) || is_wide_float(b)) {
        path = on_wide_floats;
    }
    return path(out, overflow, a, b, c, how);
}
