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

CN_INLINE cnum_status integer_to_float(cn_use use, uint32_t form, bool to_small) {
    return cn_convert_real(use, form, use.a->type, use.type, to_small,
                           cn_real_of_whole(cn_words_in(form), cn_whole_of(form, use.a)));
}

CN_INLINE cnum_status big_to_float(cn_use use, uint32_t form, bool to_small) {
    return use.a->type == CNUM_INT_LITERAL
               ? cn_convert_real(use, form, use.a->type, use.type, to_small,
                                 cn_real_of_whole(CN_MAX_WORDS, whole_of_big(use.a)))
               : cn_hand_to(cn_on_anything, use);
}

// A decimal or a fraction.
CN_INLINE cnum_status ratio_to_float(cn_use use, uint32_t form, bool to_small) {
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
    return cn_convert_real(use, form, use.a->type, use.type, to_small, x);
}

CN_INLINE cnum_status float_to_float(cn_use use, uint32_t form, bool to_small) {
    if (to_small && (form == CN_FORM_F32 || form == CN_FORM_F64)) {
        return cn_is_small_format(use.type)
                   ? cn_hand_to(
                         cn_small_route(use, CN_SMALL_FROM_F32 + (form == CN_FORM_F64), use.type),
                         use)
                   : CNUM_ERR_BAD_TYPE;
    }
    return cn_convert_float(use, form, use.a->type, use.type, to_small);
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

#define COPIES(from, source)                                                                       \
    CN_CONVERSION_COPIES(from##_to_integer, from, source##_to_integer(use, form))                  \
    CN_CONVERSION_COPIES(from##_to_float, from, source##_to_float(use, form, false))               \
    CN_CONVERSION_COPIES(from##_to_small, from, source##_to_float(use, form, true))
EACH_FORM(COPIES)

// Apart, so that what only jumps on needs no frame.
static cnum_status widen_small(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                               const cnum_value *b, const cnum_value *c, cn_how how) {
    cn_use use = cn_receive(out, overflow, a, b, c, how);
    cn_path *path = cn_is_ieee(use.rule) ? MINIFLOAT_to_float_ieee : MINIFLOAT_to_float;
    if (use.type == CNUM_F32 || use.type == CNUM_F64) {
        path = cn_small_route(use, CN_SMALL_TO_F32 + (use.type == CNUM_F64), a->type);
    }
    return path(out, overflow, a, b, c, how);
}

#define TO_FLOAT(from, path) CN_FORM_##from == CN_FORM_MINIFLOAT ? widen_small : (path)
#define ROUTES(from, source)                                                                       \
    [0][CN_FORM_##from] = {from##_to_integer, TO_FLOAT(from, from##_to_float), from##_to_small},   \
    [1][CN_FORM_##from] = {from##_to_integer_ieee, TO_FLOAT(from, from##_to_float_ieee),           \
                           from##_to_small_ieee},
CN_TABLE cn_path *const cn_conversion_routes[2][CN_ROUTED_FORMS][3] = {EACH_FORM(ROUTES)};
// clang-format on
#undef EACH_FORM
#undef COPIES
#undef TO_FLOAT
#undef ROUTES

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
