// The longer fast paths of the binary operators, and the table that picks one by form.
//
// Each pair of an operator and a path is a function of its own, reached by a jump. So none pays for
// the registers that another needs, and each sees its operator as a constant.

#include "float/word.h"
#include "integer/limbs.h"
#include "integer/pair.h"
#include "ops/quick.h"

CN_INLINE bool quick_pair(cn_use use, bool is_signed) {
    cn_wide result = {0, 0};
    bool overflow;
    if (!cn_pair_apply(&result, &overflow, use.op, is_signed, use.a, use.b) ||
        !cn_accept(use, overflow)) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result.low);
    cn_put_word(use.out->limbs, 1, result.high);
    return true;
}

CN_INLINE bool quick_signed_pair(cn_use use) {
    return quick_pair(use, true);
}

CN_INLINE bool quick_unsigned_pair(cn_use use) {
    return quick_pair(use, false);
}

// Returns false, and stores nothing, for what it leaves to the general path. That has the wider
// products, since it multiplies only the limbs that are significant.
CN_INLINE bool on_limbs(mp_limb_t *result, bool *overflow, cnum_op op, cn_limbs_type t,
                        const mp_limb_t *a, const mp_limb_t *b) {
    switch (op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: *overflow = cn_limbs_add(result, op == CNUM_OP_SUB, t, a, b); return true;
    case CNUM_OP_MUL:
        *overflow = t.count == CN_INLINE_LIMBS && cn_limbs_multiply(result, t, a, b);
        return t.count == CN_INLINE_LIMBS;
    case CNUM_OP_AND: mpn_and_n(result, a, b, t.count); return true;
    case CNUM_OP_OR: mpn_ior_n(result, a, b, t.count); return true;
    case CNUM_OP_XOR: mpn_xor_n(result, a, b, t.count); return true;
    default: return cn_limbs_try_divide(result, op == CNUM_OP_DIV, t, a, b);
    }
}

// i256 and its neighbours, where the count of limbs is a constant.
CN_INLINE bool quick_four_words(cn_use use, bool is_signed) {
    mp_limb_t result[2 * CN_INLINE_LIMBS];
    bool overflow = false;
    cn_limbs_type t = {cn_width(use.a->type), is_signed, CN_INLINE_LIMBS};
    if (!on_limbs(result, &overflow, use.op, t, use.a->limbs, use.b->limbs) ||
        !cn_accept(use, overflow)) {
        return false;
    }
#pragma GCC unroll 8
    for (mp_size_t i = 0; i < CN_INLINE_LIMBS; i++) {
        use.out->limbs[i] = result[i];
    }
    return true;
}

CN_INLINE bool quick_signed_quad(cn_use use) {
    return quick_four_words(use, true);
}

CN_INLINE bool quick_unsigned_quad(cn_use use) {
    return quick_four_words(use, false);
}

// Only into an output that already has the room. A result that will be kept in any case is computed
// there.
CN_INLINE bool quick_limbs(cn_use use) {
    cn_limbs_type t = {cn_width(use.a->type), cn_is_signed(use.a->type),
                       cn_limb_count(use.a->type)};
    mp_limb_t *home = cn_is_counted(use.out) ? cn_own_room(use.out, t.count) : use.out->limbs;
    if (home == NULL || t.count > CN_QUICK_LIMBS ||
        cn_is_counted(use.out) != cn_is_counted(use.a)) {
        return false;
    }
    mp_limb_t spare[CN_QUICK_LIMBS];
    mp_limb_t *result = use.op != CNUM_OP_MUL && cn_keeps_overflow(use.rule) ? home : spare;
    bool overflow = false;
    if (!on_limbs(result, &overflow, use.op, t, cn_limbs(use.a), cn_limbs(use.b)) ||
        !cn_accept(use, overflow)) {
        return false;
    }
    if (result != home) {
        mpn_copyi(home, result, t.count);
    }
    return true;
}

// A Carbon operator has no overflow in a float, and gives the infinity.
CN_INLINE bool accept_float(cn_use use, bool is_infinite) {
    return cn_accept(use, is_infinite && !cn_is_carbon(use.rule));
}

CN_INLINE bool store_word_float(cn_use use, uint64_t result, bool is_infinite) {
    if (!accept_float(use, is_infinite)) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result);
    return true;
}

CN_INLINE bool quick_word_float(cn_use use) {
    cn_format format = cn_format_of(use.a->type);
    uint64_t result;
    return cn_is_word_float(use.a->type) &&
           cn_kernel_apply(&result, use.op, format, cn_word(use.a), cn_word(use.b)) &&
           store_word_float(use, result, !cn_is_finite(format, result));
}

CN_INLINE bool quick_normal(cn_use use, cnum_type type) {
    uint64_t result;
    return cn_kernel_apply_normal(&result, use.op, cn_format_of(type), cn_word(use.a),
                                  cn_word(use.b)) &&
           store_word_float(use, result, false);
}

CN_INLINE bool quick_f32(cn_use use) {
    return quick_normal(use, CNUM_F32);
}

CN_INLINE bool quick_f64(cn_use use) {
    return quick_normal(use, CNUM_F64);
}

CN_INLINE bool quick_f128(cn_use use) {
    cn_wide result = cn_pair_float_apply(use.op, use.a, use.b);
    if (cn_pair_float_is_nan(result) || !accept_float(use, cn_pair_float_is_special(result))) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result.low);
    cn_put_word(use.out->limbs, 1, result.high);
    return true;
}

CN_INLINE bool quick_decimal(cn_use use) {
    return cn_decimal_apply(use.out, use.op, use.a, use.b) && cn_accept(use, false);
}

CN_INLINE bool quick_fraction(cn_use use) {
    cn_fraction result;
    if (!cn_fraction_apply(&result, use.op, cn_fraction_in(use.a), cn_fraction_in(use.b)) ||
        !cn_accept(use, false)) {
        return false;
    }
    cn_literal_set_fraction(use.out, result);
    return true;
}

// clang-format off
// A path, and the one that it falls back on.
#define PATH(path, fallback, name, op)                                                             \
    static CN_NOINLINE cnum_status path##_##name(CN_PATH_PARAMETERS) {                             \
        bool is_done = quick_##path((cn_use){out, overflow, op, rule, a, b});                      \
        return CN_LIKELY(is_done) ? CNUM_OK : fallback##_##name(out, overflow, a, b, rule);        \
    }

// The same, with a second copy for the rule that is `usual` for it. With the rule as a constant, it
// need not hold on to as many registers in case it falls back, which makes it a tenth quicker.
#define SHORT_PATH(path, fallback, name, op, usual)                                                \
    PATH(path, fallback, name, op)                                                                 \
    static CN_NOINLINE cnum_status usual_##path##_##name(CN_PATH_PARAMETERS) {                     \
        rule = usual;                                                                              \
        overflow = rule == CN_CHECKED ? overflow : NULL;                                           \
        bool is_done = quick_##path((cn_use){out, overflow, op, rule, a, b});                      \
        return CN_LIKELY(is_done) ? CNUM_OK : fallback##_##name(out, overflow, a, b, rule);        \
    }

#define INTEGER_PATHS(name, op)                                                                    \
    static CN_NOINLINE cnum_status general_##name(CN_PATH_PARAMETERS) {                            \
        return cn_operate_two(out, overflow, a, b, rule, op);                                      \
    }                                                                                              \
    SHORT_PATH(signed_pair, general, name, op, CN_CHECKED) PATH(unsigned_pair, general, name, op)  \
    SHORT_PATH(signed_quad, general, name, op, CN_CHECKED) PATH(unsigned_quad, general, name, op)  \
    PATH(limbs, general, name, op)

#define REAL_PATHS(name, op)                                                                       \
    PATH(decimal, general, name, op) PATH(fraction, general, name, op)                             \
    PATH(word_float, general, name, op) PATH(f128, general, name, op)                              \
    SHORT_PATH(f32, word_float, name, op, CN_DEVELOPMENT)                                          \
    SHORT_PATH(f64, word_float, name, op, CN_DEVELOPMENT)                                          \
    static cnum_status float_##name(CN_PATH_PARAMETERS) {                                          \
        return (a->type == CNUM_F128 ? f128_##name : word_float_##name)(out, overflow, a, b, rule);\
    }

// `wrapping` and `bare` are `usual_` in the row of the rules that have those copies, and else
// empty.
#define INTEGER_ROUTES(name, wrapping)                                                             \
    [CN_FORM_SIGNED_PAIR] = wrapping##signed_pair_##name,                                          \
    [CN_FORM_SIGNED_QUAD] = wrapping##signed_quad_##name,                                          \
    [CN_FORM_UNSIGNED_PAIR] = unsigned_pair_##name, [CN_FORM_UNSIGNED_QUAD] = unsigned_quad_##name,\
    [CN_FORM_LIMBS] = limbs_##name

#define REAL_ROUTES(name, bare)                                                                    \
    [CN_FORM_F32] = bare##f32_##name, [CN_FORM_F64] = bare##f64_##name,                            \
    [CN_FORM_FLOAT] = float_##name, [CN_FORM_DECIMAL] = decimal_##name,                            \
    [CN_FORM_FRACTION] = fraction_##name

#define ROUTES(wrapping, bare) {                                                                   \
    [CNUM_OP_ADD] = {INTEGER_ROUTES(add, wrapping), REAL_ROUTES(add, bare)},                       \
    [CNUM_OP_SUB] = {INTEGER_ROUTES(sub, wrapping), REAL_ROUTES(sub, bare)},                       \
    [CNUM_OP_MUL] = {INTEGER_ROUTES(mul, wrapping), REAL_ROUTES(mul, bare)},                       \
    [CNUM_OP_DIV] = {INTEGER_ROUTES(div, wrapping), REAL_ROUTES(div, bare)},                       \
    [CNUM_OP_MOD] = {INTEGER_ROUTES(mod, wrapping)}, [CNUM_OP_AND] = {INTEGER_ROUTES(and, wrapping)}, \
    [CNUM_OP_OR] = {INTEGER_ROUTES(or, wrapping)}, [CNUM_OP_XOR] = {INTEGER_ROUTES(xor, wrapping)}}

INTEGER_PATHS(add, CNUM_OP_ADD) REAL_PATHS(add, CNUM_OP_ADD)
INTEGER_PATHS(sub, CNUM_OP_SUB) REAL_PATHS(sub, CNUM_OP_SUB)
INTEGER_PATHS(mul, CNUM_OP_MUL) REAL_PATHS(mul, CNUM_OP_MUL)
INTEGER_PATHS(div, CNUM_OP_DIV) REAL_PATHS(div, CNUM_OP_DIV)
INTEGER_PATHS(mod, CNUM_OP_MOD)
INTEGER_PATHS(and, CNUM_OP_AND)
INTEGER_PATHS(or, CNUM_OP_OR)
INTEGER_PATHS(xor, CNUM_OP_XOR)

cn_path *const cn_routes[CN_ROUTE_SETS][CN_ROUTED_OPERATIONS][CN_ROUTED_FORMS] = {
    [CN_FOR_ANY_RULE] = ROUTES(, ),
    [CN_FOR_WRAPPING] = ROUTES(usual_, ),
    [CN_FOR_DEVELOPMENT] = ROUTES(, usual_),
};
// clang-format on
