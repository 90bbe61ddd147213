// Operands of unlike types. The narrower is brought to the type of the wider, and the two then take
// that type's route. Whatever does not match is left to the general path, which says why.

#include "dispatch/dispatch.h"

// Only the type of the highest rank can be the one that the others convert to.
CN_INLINE uint32_t rank(const cnum_value *value) {
    return value->type &
           ~(uint32_t)(cn_kind(value->type) == CNUM_KIND_UINT ? CNUM_U8 ^ CNUM_I8 : 0);
}

// Takes the route of `leader`, with `room` in the place of the other operand.
CN_INLINE cnum_status follow(cn_use use, const cnum_value *leader, const cnum_value *room) {
    use.b = use.b == leader ? leader : room;
    use.a = use.c = use.a == leader ? leader : room;
    use.type = leader->type;
    return cn_hand_to(cn_routes[use.op][leader->form], use);
}

// ---- Integers

static CN_NOINLINE cnum_status on_unmatched_integers(cnum_value *out, cnum_flag *overflow,
                                                     const cnum_value *a, const cnum_value *b,
                                                     const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    // Any two sized integers compare, whether or not one converts to the other.
    if (cn_row_of(use.op).shape != CN_COMPARISON || a->form == CN_FORM_SMALL ||
        b->form == CN_FORM_SMALL) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_give_bool(use, cn_order_satisfies(use.op, cn_order_of_wholes(cn_whole_of_any(a),
                                                                           cn_whole_of_any(b))));
}

static cnum_status on_words(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                            const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    if (b->form != CN_FORM_SMALL && cn_word_takes(b->type, cn_is_signed_form(b->form), a)) {
        return follow(use, b, a);
    }
    if (a->form != CN_FORM_SMALL && cn_word_takes(a->type, cn_is_signed_form(a->form), b)) {
        return follow(use, a, b);
    }
    return cn_hand_to(on_unmatched_integers, use);
}

// The wider has at least two words, and so holds any small literal of the right sign.
static CN_NOINLINE cnum_status on_integers(cnum_value *out, cnum_flag *overflow,
                                           const cnum_value *a, const cnum_value *b,
                                           const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    const cnum_value *leader = cn_width(b->type) > cn_width(a->type) ? b : a;
    const cnum_value *other = leader == a ? b : a;
    cn_whole n = cn_whole_of_any(other);
    bool converts = other->form == CN_FORM_SMALL ? (n.sign & (leader->form & 1)) == 0
                                                 : cn_holds_integers(leader->type, other->type);
    if (CN_UNLIKELY(!converts)) {
        return cn_hand_to(on_unmatched_integers, use);
    }
    cnum_value room;
    cn_put_words(&room, leader->type, leader->form, CN_MAX_WORDS, n.bits);
    return follow(use, leader, &room);
}

// ---- Any numbers

// Whether the value became one like `leader`. That lies inside, so `room` needs no releasing.
CN_INLINE bool convert(cnum_value *room, const cnum_value *leader, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_DEVELOPMENT, room, NULL, value, value, value, leader->type};
    cn_put_header(room, CNUM_INT_LITERAL, CN_FORM_SMALL);
    bool may_grow = value->form == CN_FORM_BIG && cn_is(leader->type, CN_LITERALS);
    return !may_grow && cn_dispatch_conversion(use) == CNUM_OK && cn_alike(room, leader);
}

static CN_NOINLINE cnum_status on_two(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                      const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    const cnum_value *leader = rank(b) > rank(a) ? b : a;
    cnum_value room;
    return convert(&room, leader, leader == a ? b : a) ? follow(use, leader, &room)
                                                       : cn_hand_to(cn_on_anything, use);
}

static CN_NOINLINE cnum_status on_three(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                        const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    const cnum_value *leader = rank(b) > rank(a) ? b : a;
    leader = rank(c) > rank(leader) ? c : leader;
    cn_operands matched = {a, b, c};
    cnum_value rooms[3];
    for (int i = 0; i < 3; i++) {
        if (!cn_alike(matched[i], leader)) {
            if (!convert(&rooms[i], leader, matched[i])) {
                return cn_hand_to(cn_on_anything, use);
            }
            matched[i] = &rooms[i];
        }
    }
    return cn_dispatch((cn_use){use.op, use.rule, out, overflow, matched[0], matched[1], matched[2],
                                leader->type});
}

cnum_status cn_on_unlike(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                         const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_path *path = on_two;
    if (b->form >= CN_ROUTED_FORMS || c->form >= CN_ROUTED_FORMS) {
        path = cn_on_anything;
    } else if (c != a) {
        path = on_three;
    } else if (cn_is_whole(a) && cn_is_whole(b)) {
        path = (a->form | b->form) <= CN_FORM_UNSIGNED_WORD ? on_words : on_integers;
    }
    return path(out, overflow, a, b, c, how);
}
