// cnum_fold_signless, and its fast paths for integers of up to 256 bits and for bools. They read an
// operand's words with the sign that the flags ask for, whatever its type says. Each takes only
// what it is sure of, and leaves the rest to signless.c.

#include "dispatch/dispatch.h"
#include "dispatch/signless.h"

// The entry point's arguments, and what is constant in a copy of a path: the operation, and the
// words of the first operand.
typedef struct {
    cnum_value *out;
    cnum_op op;
    uint32_t flags;
    const cnum_value *a, *b, *c;
    int count;
} signless_use;

CN_INLINE cnum_status decline(signless_use use) {
    return cn_signless_any(use.out, use.op, use.flags, use.a, use.b, use.c);
}

CN_INLINE bool has_flag(signless_use use, uint32_t flag) {
    return (use.flags & flag) != 0;
}

CN_INLINE cn_int_type reading(signless_use use, bool is_signed) {
    return (cn_int_type){use.count, is_signed, cn_short_width(use.a->type)};
}

CN_INLINE cn_words read_operand(cn_int_type t, const cnum_value *value) {
    return cn_int_wrap(t, cn_words_of_value(t.count, value));
}

// The second operand if it has the first one's width, and otherwise the first again.
CN_INLINE const cnum_value *partner(signless_use use) {
    cn_row row = cn_row_of(use.op);
    return row.arity > 1 && !cn_keeps_second(row.shape) ? use.b : use.a;
}

// Stores bits whose top word is not extended yet, or uninit.
CN_INLINE cnum_status give_bits(cnum_value *out, cnum_type type, uint32_t form, int count,
                                cn_words bits, bool is_poison) {
    cn_int_type t = {count, cn_is_signed_form(form), cn_short_width(type)};
    form ^= (form ^ CN_UNINIT) & (uint32_t)cn_opaque(cn_ones_if(is_poison));
    cn_put_words(out, type, form, count, cn_int_wrap(t, bits));
    return CNUM_OK;
}

CN_INLINE cnum_status give_like_first(signless_use use, cn_words bits, bool is_poison) {
    return give_bits(use.out, use.a->type, use.a->form, use.count, bits, is_poison);
}

// ---- Operations

CN_INLINE cn_int compute_reading(signless_use use, bool is_signed, uint32_t places) {
    cn_int_type t = reading(use, is_signed);
    cn_words a = read_operand(t, use.a);
    cn_words b = read_operand(t, partner(use));
    cn_int result = use.op == CNUM_OP_ADD || use.op == CNUM_OP_SUB
                        ? cn_int_add(t, use.op == CNUM_OP_SUB, a, b)
                    : use.op == CNUM_OP_MUL ? cn_int_multiply(t, a, b)
                    : use.op == CNUM_OP_NEG ? cn_int_negate(t, a)
                    : use.op == CNUM_OP_ABS ? cn_int_abs(t, a)
                                            : cn_int_shift(t, CNUM_OP_MUL_POW2, a, places);
    if (CN_UNLIKELY(has_flag(use, CNUM_SIGNLESS_SATURATE)) && result.overflow) {
        cnum_order side = cn_side_of(use.op, cn_int_sign(t, a) != 0, cn_int_sign(t, b) != 0);
        result.bits = cn_int_bound(t, side == CNUM_ORDER_GREATER);
    }
    return result;
}

// What can wrap. `places` is for a shift. Both readings give the same bits, but for a magnitude and
// for saturation, so the promises choose which to compute.
CN_INLINE cnum_status fold_wrapping(signless_use use, uint32_t places, bool is_poison) {
    bool sign_matters = use.op == CNUM_OP_ABS || has_flag(use, CNUM_SIGNLESS_SATURATE);
    if (!sign_matters && !has_flag(use, CN_NO_WRAP)) {
        use.flags = 0;
        return give_like_first(use, compute_reading(use, false, places).bits, is_poison);
    }
    bool is_signed = sign_matters ? cn_reads_signed(use.flags) : has_flag(use, CNUM_SIGNLESS_NSW);
    if (!is_signed) {
        cn_int result = compute_reading(use, false, places);
        return CN_UNLIKELY(has_flag(use, CNUM_SIGNLESS_NSW))
                   ? decline(use)
                   : give_like_first(use, result.bits,
                                     is_poison |
                                         (result.overflow & has_flag(use, CNUM_SIGNLESS_NUW)));
    }
    cn_int result = compute_reading(use, true, places);
    is_poison |= result.overflow & has_flag(use, CNUM_SIGNLESS_NSW);
    if (has_flag(use, CNUM_SIGNLESS_NUW)) {
        use.flags = 0;
        is_poison |= compute_reading(use, false, places).overflow;
    }
    return give_like_first(use, result.bits, is_poison);
}

CN_INLINE cnum_status fold_arithmetic(signless_use use) {
    return fold_wrapping(use, 0, false);
}

CN_INLINE cnum_status fold_division(signless_use use) {
    cn_int_type t = reading(use, cn_reads_signed(use.flags));
    cn_words a = read_operand(t, use.a);
    cn_words b = read_operand(t, use.b);
    if (CN_UNLIKELY(cn_words_any(t.count, b) == 0)) {
        return CNUM_ERR_DIVISION_BY_ZERO;
    }
    if (CN_UNLIKELY(cn_int_is_minus_one(t, b))) {
        cn_int result = cn_int_divide(t, use.op, a, b);
        return result.overflow ? CNUM_ERR_OVERFLOW : give_like_first(use, result.bits, false);
    }
    cn_division d = cn_divide_truncating(t, a, b);
    bool is_inexact = cn_words_any(t.count, d.remainder) != 0;
    return give_like_first(use, use.op == CNUM_OP_DIV ? d.quotient : d.remainder,
                           has_flag(use, CNUM_SIGNLESS_EXACT) & is_inexact);
}

// A shift, a rotation or a funnel shift. Only a power of two is a quick modulus.
CN_INLINE cnum_status fold_shift(signless_use use) {
    cn_shape shape = cn_row_of(use.op).shape;
    const cnum_value *count = shape == CN_FUNNEL ? use.c : use.b;
    bool is_word = cn_is_row_form(count->form) && count->form <= CN_FORM_UNSIGNED_WORD;
    if (CN_UNLIKELY(!is_word && (use.count == 1 || !cn_is_integer_form(count->form)))) {
        return decline(use);
    }
    cn_int_type t = reading(use, use.op == CNUM_OP_SHR && cn_reads_signed(use.flags));
    uint64_t low = cn_extend(cn_word(count), is_word ? cn_short_width(count->type) : 64, false);
    bool is_outside = (low >= t.width) | (!is_word && cn_has_upper_words(count));
    bool wraps_count = shape != CN_SHIFT || has_flag(use, CNUM_SIGNLESS_MODULO);
    uint32_t places = (uint32_t)low & (t.width - 1);
    if (CN_UNLIKELY((t.width & (t.width - 1)) != 0)) {
        if (is_outside) {
            return decline(use);
        }
        places = (uint32_t)low;
    }
    cn_words a = read_operand(t, use.a);
    bool is_poison = is_outside & !wraps_count;
    if (shape != CN_SHIFT) {
        cn_words b = read_operand(t, partner(use));
        return give_like_first(use, cn_int_funnel(t, cn_funnels_left(use.op), a, b, places), false);
    }
    if (use.op != CNUM_OP_SHR) {
        return fold_wrapping(use, places, is_poison);
    }
    is_poison |= has_flag(use, CNUM_SIGNLESS_EXACT) && cn_words_trailing_zeros(t.count, a) < places;
    return give_like_first(use, cn_int_shift(t, CNUM_OP_SHR, a, places).bits, is_poison);
}

CN_INLINE cnum_status fold_logic(signless_use use) {
    cn_int_type t = reading(use, false);
    cn_words a = cn_words_of_value(t.count, use.a);
    cn_words b = cn_words_of_value(t.count, partner(use));
    bool overlaps = use.op == CNUM_OP_OR && has_flag(use, CNUM_SIGNLESS_EXACT) &&
                    cn_words_any(t.count, cn_int_wrap(t, cn_words_and(t.count, a, b))) != 0;
    return give_like_first(use, cn_int_logic(t, use.op, a, b), overlaps);
}

// An operand whose unsigned order is that of its reading: with its top bit at the top of its words,
// and flipped if that is a sign.
CN_INLINE cn_words ordered(signless_use use, const cnum_value *value) {
    cn_words bits = cn_words_of_value(use.count, value);
    bits.at[use.count - 1] <<= cn_int_spare(reading(use, false));
    bits.at[use.count - 1] ^= (uint64_t)cn_reads_signed(use.flags) << 63;
    return bits;
}

CN_INLINE cnum_status fold_order(signless_use use) {
    cn_words a = ordered(use, use.a);
    cn_words b = ordered(use, use.b);
    bool is_less = cn_words_less(use.count, a, b);
    if (cn_row_of(use.op).shape == CN_CHOICE) {
        const cnum_value *chosen = is_less == cn_wants_less(use.op) ? use.a : use.b;
        return give_like_first(use, cn_words_of_value(use.count, chosen), false);
    }
    cn_words truth = cn_words_of(cn_satisfies(use.op, is_less, cn_words_equal(use.count, a, b),
                                              cn_words_less(use.count, b, a)));
    if (CN_LIKELY(use.c == NULL)) {
        return give_bits(use.out, CNUM_BOOL, CN_FORM_BOOL, 1, truth, false);
    }
    if (use.c->form != CN_FORM_TYPE || !cn_is_integer_within(use.c->named_type, 1)) {
        return decline(use);
    }
    cnum_type to = use.c->named_type;
    return give_bits(use.out, to, cn_integer_form(to, 1), 1, truth, false);
}

CN_INLINE bool ignores_sign(cnum_op op) {
    switch (op) {
    case CNUM_OP_POPCOUNT:
    case CNUM_OP_CLZ:
    case CNUM_OP_CTZ:
    case CNUM_OP_CLS:
    case CNUM_OP_REVERSE_BITS:
    case CNUM_OP_REVERSE_BYTES:
    case CNUM_OP_PDEP:
    case CNUM_OP_PEXT:
    case CNUM_OP_CONCAT: return true;
    default: return false;
    }
}

// What is left takes its usual route, if the operands' own type reads them rightly.
CN_INLINE cnum_status fold_as_typed(signless_use use) {
    const cnum_value *b = use.b != NULL ? use.b : use.a;
    uint32_t own = cn_is_signed_form(use.a->form) ? 0 : CNUM_SIGNLESS_UNSIGNED;
    if (use.a->form == CN_FORM_BOOL || !cn_alike(use.a, b) ||
        (!ignores_sign(use.op) && use.flags != own)) {
        return decline(use);
    }
    cn_rule rule = cn_is_division(use.op) ? CN_TRAP : CN_WRAP;
    return cn_take_route((cn_use){use.op, rule, use.out, NULL, use.a, b, use.a, use.a->type},
                         use.a->form);
}

// ---- Conversions

CN_INLINE cn_whole read_whole_as(signless_use use, bool is_signed) {
    cn_int_type t = reading(use, is_signed);
    cn_words bits = read_operand(t, use.a);
    return (cn_whole){cn_words_extend(t.count, bits, cn_int_sign(t, bits)), cn_int_sign(t, bits)};
}

// Whether a truncation to `count` words changes a reading.
CN_INLINE bool loses_bits(signless_use use, bool is_signed, cnum_type to, int count) {
    cn_int_type t = {count, is_signed, cn_short_width(to)};
    cn_words bits = read_whole_as(use, is_signed).bits;
    cn_words kept = cn_int_wrap(t, bits);
    return !cn_words_equal(use.count, bits, cn_words_extend(count, kept, cn_int_sign(t, kept)));
}

// `to` is a bool or an integer, of `count` words.
CN_INLINE cnum_status resize_signless(signless_use use, cnum_type to, int count) {
    bool is_poison = false;
    if (use.flags > CNUM_SIGNLESS_UNSIGNED) {
        if (count > use.count || use.flags > (CNUM_SIGNLESS_UNSIGNED | CN_NO_WRAP) ||
            cn_short_width(to) > cn_short_width(use.a->type)) {
            return decline(use);
        }
        is_poison = has_flag(use, CNUM_SIGNLESS_NSW) && loses_bits(use, true, to, count);
        is_poison |= has_flag(use, CNUM_SIGNLESS_NUW) && loses_bits(use, false, to, count);
    }
    uint32_t form = count == 1 && to == CNUM_BOOL ? CN_FORM_BOOL : cn_integer_form(to, count);
    return give_bits(use.out, to, form, count, read_whole_as(use, cn_reads_signed(use.flags)).bits,
                     is_poison);
}

// Apart, so that a conversion between integers needs no frame.
static CN_NOINLINE cnum_status signless_to_float(cnum_value *out, bool is_signed, cnum_type to,
                                                 const cnum_value *a) {
    cnum_value room = *a;
    cnum_type from = cn_integer_type(is_signed, cn_short_width(a->type));
    int count = cn_words_in(a->form);
    size_t top = (size_t)count - 1;
    cn_put_header(&room, from, cn_integer_form(from, count));
    cn_put_word(room.limbs, top,
                cn_extend(cn_word_at(a->limbs, top), cn_short_width(from), is_signed));
    return cnum_convert_wrap(out, to, &room);
}

CN_INLINE cnum_status convert_signless(signless_use use) {
    cnum_type to = use.b->named_type;
    if (CN_LIKELY(cn_is_integer_within(to, 1)) || to == CNUM_BOOL) {
        return resize_signless(use, to, 1);
    }
    if (cn_is_integer_within(to, CN_MAX_WORDS)) {
        return cn_short_width(to) <= 128   ? resize_signless(use, to, 2)
               : cn_short_width(to) <= 192 ? resize_signless(use, to, 3)
                                           : resize_signless(use, to, 4);
    }
    return cn_kind(to) == CNUM_KIND_FLOAT && use.flags <= CNUM_SIGNLESS_UNSIGNED
               ? signless_to_float(use.out, cn_reads_signed(use.flags), to, use.a)
               : decline(use);
}

// A float becomes the integer of the flags' sign, and then takes the sign of its destination.
static CN_NOINLINE cnum_status convert_signless_float(cnum_value *out, cnum_op op, uint32_t flags,
                                                      const cnum_value *a, const cnum_value *b,
                                                      const cnum_value *c) {
    if (b == NULL || c != NULL || b->form != CN_FORM_TYPE ||
        (flags & ~(uint32_t)(CNUM_SIGNLESS_UNSIGNED | CNUM_SIGNLESS_SATURATE)) != 0) {
        return cn_signless_any(out, op, flags, a, b, c);
    }
    cnum_type to = b->named_type;
    if (!cn_is_integer_within(to, CN_MAX_WORDS)) {
        return cn_kind(to) == CNUM_KIND_FLOAT && flags == 0
                   ? cnum_convert_wrap(out, to, a)
                   : cn_signless_any(out, op, flags, a, b, c);
    }
    cnum_type read = cn_integer_type(cn_reads_signed(flags), cn_short_width(to));
    CN_TRY((flags & CNUM_SIGNLESS_SATURATE) != 0 ? cnum_convert_saturate(out, read, a)
                                                 : cnum_convert_unchecked(out, read, a));
    return read == to ? CNUM_OK : cnum_bit_cast(out, to, out);
}

// ---- The routes

// Whether the operation has these operands and flags, as far as a path does not see to that itself.
CN_INLINE bool is_well_formed(signless_use use) {
    cn_row row = cn_row_of(use.op);
    if ((use.b != NULL) != (row.arity > 1) ||
        (row.shape != CN_COMPARISON && (use.c != NULL) != (row.arity > 2))) {
        return false;
    }
    if (row.shape == CN_CONVERSION) {
        return use.b != NULL && use.b->form == CN_FORM_TYPE;
    }
    return (use.flags & ~cn_signless_flags_of(use.op)) == 0 &&
           (partner(use) == use.a || cn_has_width_of(use.b, use.a));
}

// An operation's path, as a constant expression. Given a switch, GCC would first inline every path
// into every copy, and take five times as long to compile this file.
// clang-format off
#define IS(op, name) ((op) == CNUM_OP_##name)
#define PATH(op, shape)                                                                            \
    ((shape) == CN_SHIFT || (shape) == CN_ROTATION || (shape) == CN_FUNNEL    ? fold_shift         \
     : (shape) == CN_COMPARISON || (shape) == CN_CHOICE                       ? fold_order         \
     : (shape) == CN_CONVERSION        ? (IS(op, CONVERT) ? convert_signless : decline)            \
     : IS(op, ADD) || IS(op, SUB) || IS(op, MUL) || IS(op, NEG) || IS(op, ABS) ? fold_arithmetic   \
     : IS(op, DIV) || IS(op, MOD)                                             ? fold_division      \
     : IS(op, AND) || IS(op, OR) || IS(op, XOR) || IS(op, COMPLEMENT)         ? fold_logic         \
                                                                              : fold_as_typed)

#define COPY(its_op, shape, count)                                                                 \
    static cnum_status its_op##_signless_##count(cnum_value *out, cnum_op op, uint32_t flags,      \
                                                 const cnum_value *a, const cnum_value *b,         \
                                                 const cnum_value *c) {                            \
        (void)op;                                                                                  \
        signless_use use = {out, CNUM_OP_##its_op, flags, a, b, c, count};                         \
        return CN_LIKELY(is_well_formed(use)) ? PATH(CNUM_OP_##its_op, shape)(use) : decline(use); \
    }
#define OPERATION(op, name, arity, entries, shape, ...)                                            \
    COPY(op, shape, 1) COPY(op, shape, 2) COPY(op, shape, 3) COPY(op, shape, 4)
#include "ops/operations.def"

// By half the form, so a bool and a word come first. An operation on floats alone needs no copy.
#define ROUTE(op, takes, count) ((takes) & CN_SIZED_INTEGERS) != 0 ? op##_signless_##count : cn_signless_any
static cn_signless_path *const signless_routes[CN_OPERATION_COUNT][1 + CN_MAX_WORDS] = {
#define OPERATION(op, name, arity, entries, shape, takes, ...)                                     \
    [CNUM_OP_##op] = {ROUTE(op, takes, 1), ROUTE(op, takes, 1), ROUTE(op, takes, 2),               \
                      ROUTE(op, takes, 3), ROUTE(op, takes, 4)},
#include "ops/operations.def"
};
// clang-format on
#undef IS
#undef PATH
#undef COPY
#undef ROUTE

cnum_status cnum_fold_signless(cnum_value *out, cnum_op op, uint32_t flags, const cnum_value *a,
                               const cnum_value *b, const cnum_value *c) {
    cn_signless_path *path = cn_signless_any;
    if (CN_FAST && CN_LIKELY(cn_is_operation(op) && a != NULL && !cn_is_counted(out))) {
        if (CN_LIKELY(cn_is_row_form(a->form))) {
            path = signless_routes[op][a->form / 2];
        } else if (op == CNUM_OP_CONVERT && cn_is_float_form(a->form)) {
            path = convert_signless_float;
        }
    }
    return path(out, op, flags, a, b, c);
}
