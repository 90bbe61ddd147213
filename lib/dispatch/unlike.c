// Operands of unlike types. The narrower is brought to the type of the wider, and the two then take
// that type's route. Whatever does not match is left to the general path, which says why.

#include "dispatch/dispatch.h"

// Only the type of the highest rank can be the one that the others convert to. That is by kind and
// then by width, with iN and uN as one kind.
CN_INLINE uint32_t rank(const cnum_value *value) {
    cnum_kind kind = cn_kind(value->type);
    return cn_type(kind == CNUM_KIND_UINT ? CNUM_KIND_INT : kind, cn_short_width(value->type));
}

// Takes the route of `leader`, with `room` in the place of the other operand.
CN_INLINE cnum_status follow(cn_use use, const cnum_value *leader, const cnum_value *room) {
    use.b = use.b == leader ? leader : room;
    use.a = use.c = use.a == leader ? leader : room;
    use.type = leader->type;
    return cn_take_route(use, leader->form);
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
    use.rule = cn_known_rule(use.rule, false);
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
    use.rule = cn_known_rule(use.rule, false);
    const cnum_value *leader = cn_short_width(b->type) > cn_short_width(a->type) ? b : a;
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

// Whether the value became one like `leader`. That lies inside, so `room` needs no releasing. In an
// environment, the leader must be a float, and what the conversion raised is added to `raised`.
CN_INLINE bool convert_follower(cnum_value *room, cnum_flag *raised, cn_use outer,
                                const cnum_value *leader, const cnum_value *value) {
    cnum_flag more;
    bool is_ieee = cn_is_ieee(outer.rule);
    cn_use use = {CNUM_OP_CONVERT, CN_DEVELOPMENT, room, NULL, value, value, value, leader->type};
    if (is_ieee) {
        use.rule |= cn_rule_for_operand(outer.rule, outer.op, value->type);
        use.overflow = &more;
    }
    cn_put_header(room, CNUM_INT_LITERAL, CN_FORM_SMALL);
    bool may_grow = value->form == CN_FORM_BIG && cn_is(leader->type, CN_LITERALS);
    if (may_grow || (is_ieee && !cn_is_float_form(leader->form)) ||
        cn_dispatch_conversion(use) != CNUM_OK) {
        return false;
    }
    *raised |= is_ieee ? more : 0;
    return cn_alike(room, leader);
}

CN_INLINE cnum_status on_two(cn_use use) {
    const cnum_value *leader = rank(use.b) > rank(use.a) ? use.b : use.a;
    cnum_value room;
    cnum_flag raised = 0;
    return convert_follower(&room, &raised, use, leader, leader == use.a ? use.b : use.a)
               ? cn_also_raised(follow(use, leader, &room), use.overflow, raised)
               : cn_hand_to(cn_on_anything, use);
}

CN_INLINE cnum_status on_three(cn_use use) {
    const cnum_value *leader = rank(use.b) > rank(use.a) ? use.b : use.a;
    int count = cn_row_of(use.op).shape == CN_FUNNEL ? 2 : 3;
    leader = count == 3 && rank(use.c) > rank(leader) ? use.c : leader;
    cn_operands matched = {use.a, use.b, use.c};
    cnum_value rooms[3];
    cnum_flag raised = 0;
    for (int i = 0; i < count; i++) {
        if (!cn_alike(matched[i], leader)) {
            if (!convert_follower(&rooms[i], &raised, use, leader, matched[i])) {
                return cn_hand_to(cn_on_anything, use);
            }
            matched[i] = &rooms[i];
        }
    }
    use = (cn_use){use.op,     use.rule,   use.out,    use.overflow,
                   matched[0], matched[1], matched[2], leader->type};
    return cn_also_raised(cn_take_route(use, leader->form), use.overflow, raised);
}

// clang-format off
#define COPY(name, path, is_ieee)                                                                  \
    static CN_NOINLINE cnum_status name(cnum_value *out, cnum_flag *overflow, const cnum_value *a, \
                                        const cnum_value *b, const cnum_value *c, cn_how how) {    \
        cn_use use = cn_receive(out, overflow, a, b, c, how);                                      \
        use.rule = cn_known_rule(use.rule, is_ieee);                                               \
        return path(use);                                                                          \
    }
COPY(two_numbers, on_two, false)
COPY(two_numbers_ieee, on_two, true)
COPY(three_numbers, on_three, false)
COPY(three_numbers_ieee, on_three, true)
// clang-format on
#undef COPY

cnum_status cn_on_unlike(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                         const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_path *path = two_numbers;
    if (b->form >= CN_ROUTED_FORMS || c->form >= CN_ROUTED_FORMS) {
        path = cn_on_large;
    } else if (cn_is(a->type, CN_LITERALS) && cn_is(b->type, CN_LITERALS) &&
               a->form != CN_FORM_DECIMAL && b->form != CN_FORM_DECIMAL) {
        path = cn_on_literals;
    } else if (CN_UNLIKELY(cn_is_ieee(cn_receive(out, overflow, a, b, c, how).rule))) {
        path = c != a ? three_numbers_ieee : two_numbers_ieee;
    } else if (c != a) {
        path = three_numbers;
    } else if (cn_is_whole(a) && cn_is_whole(b)) {
        path = (a->form | b->form) <= CN_FORM_UNSIGNED_WORD ? on_words : on_integers;
    }
    return path(out, overflow, a, b, c, how);
}
