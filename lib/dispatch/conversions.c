// The paths of the three conversions, by the form of their source.

#include "dispatch/copy.h"
#include "literal/literal.h"

// ---- To an integer, or to anything else that is no float

CN_INLINE cnum_status whole_to_integer(cn_use use, uint32_t form, cn_whole n) {
    cn_conversion c = cn_plan(use, form);
    if (CN_UNLIKELY(!cn_may_become_integer(use, form) ||
                    !cn_whole_to_integer(use.out, &c, use.type, n))) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_conclude(use, form, c, cn_side_of_sign(n.sign != 0));
}

CN_INLINE cnum_status integer_to_integer(cn_use use, uint32_t form) {
    if (form == CN_FORM_SMALL && use.type == CNUM_REAL_LITERAL && use.a->small != INT64_MIN) {
        cn_literal_set_decimal(use.out, use.a->small, 0);
        return cn_flagged(CNUM_OK, use.overflow, false);
    }
    return whole_to_integer(use, form, cn_whole_of(form, use.a));
}

// An integer literal of 65 to 256 bits.
CN_INLINE cn_whole whole_of_big(const cnum_value *a) {
    mp_limb_t limbs[CN_INLINE_LIMBS];
    int32_t size = a->numerator_size;
    for (int32_t i = 0; i < CN_INLINE_LIMBS; i++) {
        limbs[i] = i < size || i < -size ? a->limbs[i] : 0;
    }
    return cn_whole_with_sign(size < 0, cn_words_load(CN_MAX_WORDS, limbs));
}

CN_INLINE cnum_status big_to_integer(cn_use use, uint32_t form) {
    return use.a->type == CNUM_INT_LITERAL ? whole_to_integer(use, form, whole_of_big(use.a))
                                           : cn_hand_to(cn_on_anything, use);
}

CN_INLINE cnum_status ratio_to_integer(cn_use use, uint32_t form) {
    (void)form;
    return cn_hand_to(cn_on_anything, use);
}

CN_INLINE cnum_status float_to_integer(cn_use use, uint32_t form) {
    cn_format f = cn_format_in(form, use.a->type);
    cn_words a = cn_words_of_value(cn_count_of(f), use.a);
    cn_conversion c = cn_plan(use, form);
    cn_whole n;
    if (!cn_is_ieee(use.rule)) {
        n = cn_truncate(&c, f, a);
    } else if (!cn_round_to_whole(&n, &c, f, a)) {
        return cn_hand_to(cn_on_anything, use);
    }
    if (CN_UNLIKELY(cn_is_judged(use) || !cn_whole_to_integer(use.out, &c, use.type, n))) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_conclude(use, form, c,
                       cn_is_nan(f, a) ? CNUM_ORDER_UNORDERED
                                       : cn_side_of_sign(cn_is_negative(f, a)));
}

// ---- To a float

CN_INLINE cnum_status real_to_float(cn_use use, uint32_t form, cn_real x) {
    cn_conversion c = cn_plan_float(use, cn_is_literal_form(form) && cn_is_judged(use));
    if (!cn_is_literal_form(form)) {
        c.must_hold = use.op == CNUM_OP_CONVERT && cn_is_carbon(use.rule);
        c.source = cn_is_float_form(form)
                       ? cn_extent_of_format(cn_format_in(form, use.a->type))
                       : cn_extent_of_integer(cn_short_width(use.a->type), cn_is_signed_form(form));
    }
    if (form == CN_FORM_BOOL || CN_UNLIKELY(!cn_real_to_float(use.out, &c, use.type, x))) {
        return cn_hand_to(cn_on_anything, use);
    }
    return cn_conclude_float(use, c, x.parts.negative);
}

CN_INLINE cnum_status integer_to_float(cn_use use, uint32_t form) {
    return real_to_float(use, form, cn_real_of_whole(cn_words_in(form), cn_whole_of(form, use.a)));
}

CN_INLINE cnum_status big_to_float(cn_use use, uint32_t form) {
    return use.a->type == CNUM_INT_LITERAL
               ? real_to_float(use, form, cn_real_of_whole(CN_MAX_WORDS, whole_of_big(use.a)))
               : cn_hand_to(cn_on_anything, use);
}

// A decimal or a fraction.
CN_INLINE cnum_status ratio_to_float(cn_use use, uint32_t form) {
    bool negative = use.a->small < 0;
    uint64_t top = cn_magnitude(use.a->small); // the digits and the numerator are the same word
    cn_real x = cn_real_zero(false);
    bool is_wide = cn_short_width(use.type) > 64;
    if (CN_LIKELY(top != 0) && form == CN_FORM_FRACTION) {
        uint64_t bottom = (uint64_t)use.a->fraction.denominator;
        x = is_wide ? cn_real_of_parts(2, cn_parts_of_ratio(2, negative, top, bottom))
                    : cn_real_of_parts(1, cn_parts_of_ratio(1, negative, top, bottom));
    } else if (!cn_real_of_decimal(&x, is_wide, negative, top, use.a->decimal.exponent)) {
        return cn_hand_to(cn_on_anything, use);
    }
    return real_to_float(use, form, x);
}

CN_INLINE cnum_status float_to_float(cn_use use, uint32_t form) {
    cn_format f = cn_format_in(form, use.a->type);
    cn_words a = cn_words_of_value(cn_count_of(f), use.a);
    if (use.type == f.type && !cn_is_ieee(use.rule)) {
        return cn_give_words(use, form, cn_count_of(f), a, false);
    }
    cn_real x = cn_real_of_float(f, a);
    if (CN_UNLIKELY(cn_env_of(use.rule) & CNUM_ENV_FLUSH_OPERANDS) &&
        x.class == CNUM_CLASS_SUBNORMAL) {
        x.class = CNUM_CLASS_ZERO;
    }
    return !cn_has(f, CN_HAS_INFINITY) && cn_is_nan_class(x.class) ? cn_hand_to(cn_on_anything, use)
                                                                   : real_to_float(use, form, x);
}

// ---- The routes

// clang-format off
#define EACH_FORM(DO)                                                                              \
    DO(SMALL, integer) DO(BOOL, integer)                                                           \
    DO(SIGNED_WORD, integer) DO(UNSIGNED_WORD, integer)                                            \
    DO(SIGNED_PAIR, integer) DO(UNSIGNED_PAIR, integer)                                            \
    DO(SIGNED_TRIPLE, integer) DO(UNSIGNED_TRIPLE, integer)                                        \
    DO(SIGNED_QUAD, integer) DO(UNSIGNED_QUAD, integer)                                            \
    DO(F16, float) DO(F32, float) DO(F64, float) DO(F80, float) DO(F128, float)                    \
    DO(MINIFLOAT, float) DO(DECIMAL, ratio) DO(FRACTION, ratio) DO(BIG, big)

// A conversion has one operand, and saying so frees two registers. In an environment, it is never `as`.
#define COPY(its_form, path)                                                                       \
    CN_COPY(path##_from_##its_form, use.op, its_form, false, path(with_one_operand(use), form))    \
    CN_COPY(path##_from_##its_form##_ieee, CNUM_OP_CONVERT, its_form, true, path(with_one_operand(use), form))
#define COPIES(form, source) COPY(form, source##_to_integer) COPY(form, source##_to_float)

CN_INLINE cn_use with_one_operand(cn_use use) {
    use.b = use.c = use.a;
    return use;
}

EACH_FORM(COPIES)

#define ROUTES(form, source)                                                                       \
    [0][0][CN_FORM_##form] = source##_to_integer_from_##form,                                      \
    [0][1][CN_FORM_##form] = source##_to_float_from_##form,                                        \
    [1][0][CN_FORM_##form] = source##_to_integer_from_##form##_ieee,                               \
    [1][1][CN_FORM_##form] = source##_to_float_from_##form##_ieee,
cn_path *const cn_conversion_routes[2][2][CN_ROUTED_FORMS] = {EACH_FORM(ROUTES)};
// clang-format on

// The same bits, extended as the new type wants them.
cnum_status cn_on_bit_cast(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    cnum_type to = use.type;
    if ((!cn_is_integer_within(to, CN_MAX_WORDS) && !cn_is_kernel_float(to)) ||
        !cn_is(a->type, CN_SIZED_NUMBERS) || cn_short_width(to) != cn_short_width(a->type)) {
        return cn_hand_to(cn_on_anything, use);
    }
    size_t top = (cn_short_width(to) - 1) / 64;
    for (size_t i = 0; i < top; i++) {
        cn_put_word(out->limbs, i, cn_word_at(a->limbs, i));
    }
    cn_put_word(out->limbs, top,
                cn_extend(cn_word_at(a->limbs, top), cn_short_width(to), cn_is_signed(to)));
    cn_put_header(out, to, cn_sized_form(to));
    return cn_flagged(CNUM_OK, overflow, false);
}
