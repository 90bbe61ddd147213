// The entry point of every operation and policy, stamped out from operations.def.
//
// An entry point tries the paths that are a few instructions long, for values of one word. Then it
// jumps to a longer one in route.c, if there is one, and otherwise to cn_operate.

#include "integer/word.h"
#include "ops/convert.h"
#include "ops/quick.h"

// `shape` and `takes` are from the operation's row, and are constants here.
CN_INLINE bool quick_word(cn_use use, cn_shape shape, uint32_t takes, bool is_signed) {
    cn_word_type type = {cn_width(use.a->type), is_signed};
    uint64_t a = cn_word(use.a);
    uint64_t b = cn_word(use.b);
    uint64_t result = 0;
    cnum_status status = CNUM_ERR_TYPE;
    if (shape == CN_ARITHMETIC && (takes & CN_SIZED_INTEGERS) != 0) {
        status = cn_word_apply(&result, use.op, type, a, b);
    } else if ((shape == CN_SHIFT || shape == CN_ROTATION) && b < type.width) {
        status = cn_word_shift(&result, use.op, type, a, (uint32_t)b) ? CNUM_ERR_OVERFLOW : CNUM_OK;
    }
    bool has_result = status == CNUM_OK || status == CNUM_ERR_OVERFLOW;
    bool is_refused = use.op == CNUM_OP_NEG && !is_signed; // by the Carbon operator
    if (!has_result || is_refused || !cn_accept(use, status == CNUM_ERR_OVERFLOW)) {
        return false;
    }
    cn_put_word(use.out->limbs, 0, result);
    return true;
}

CN_INLINE bool quick_small(cn_use use) {
    int64_t result;
    if (!cn_small_apply(&result, use.op, use.a->small, use.b->small) || !cn_accept(use, false)) {
        return false;
    }
    use.out->small = result;
    return true;
}

CN_INLINE bool quick_comparison(cn_use use) {
    cnum_order order;
    if (!cn_compare_words(&order, use.a, use.b) || !cn_accept(use, false)) {
        return false;
    }
    cn_set_bool(use.out, cn_order_satisfies(use.op, order));
    return true;
}

CN_INLINE cnum_status try_paths(cn_use use, cn_shape shape, uint32_t takes) {
    uint32_t form = use.a->form;
    cn_path *path = NULL;
    bool is_done = false;
    if (!CN_FAST || CN_UNLIKELY(!cn_alike(use.a, use.b))) {
        // the general path
    } else if (CN_UNLIKELY(cn_is_counted(use.out))) {
        path =
            form == (CN_FORM_LIMBS | CN_COUNTED) ? cn_route(use.rule, use.op, CN_FORM_LIMBS) : NULL;
    } else if (shape == CN_COMPARISON) {
        is_done = quick_comparison(use);
    } else if (CN_LIKELY(form == CN_FORM_SIGNED_WORD)) {
        is_done = quick_word(use, shape, takes, true);
    } else if (form <= CN_FORM_UNSIGNED_WORD) {
        is_done = form == CN_FORM_SMALL ? quick_small(use) : quick_word(use, shape, takes, false);
    } else {
        path = cn_route(use.rule, use.op, form);
    }
    if (path != NULL) {
        return path(use.out, use.overflow, use.a, use.b, use.rule);
    }
    return is_done ? CNUM_OK
                   : cn_operate_two(use.out, use.overflow, use.a, use.b, use.rule, use.op);
}

// clang-format off
#define PARAMETERS_1 const cnum_value *a
#define PARAMETERS_2 const cnum_value *a, const cnum_value *b
#define OPERANDS_1 a, a
#define OPERANDS_2 a, b

#define ENTRANCE(op, name, shape, takes)                                                           \
    CN_INLINE cnum_status enter_##name(CN_PATH_PARAMETERS) {                                       \
        return try_paths((cn_use){out, overflow, op, rule, a, b}, shape, takes);                   \
    }

#define ENTRY(function, name, arity, rule)                                                         \
    cnum_status function(cnum_value *out, PARAMETERS_##arity) {                                    \
        return enter_##name(out, NULL, OPERANDS_##arity, rule);                                    \
    }

#define BARE_1(name) ENTRY(cnum_##name, name, 1, CN_DEVELOPMENT)
#define BARE_2(name) ENTRY(cnum_##name, name, 2, CN_DEVELOPMENT)
#define BARE_3(name) // cnum_fma is written out below
#define BARE(name, arity) BARE_##arity(name)

#define POLICIES(name, arity)                                                                      \
    BARE(name, arity)                                                                              \
    ENTRY(cnum_##name##_wrap, name, arity, CN_WRAP)                                                \
    ENTRY(cnum_##name##_trap, name, arity, CN_TRAP)                                                \
    ENTRY(cnum_##name##_unchecked, name, arity, CN_UNCHECKED)                                      \
    cnum_status cnum_##name##_checked(cnum_value *out, cnum_flag *overflow, PARAMETERS_##arity) {  \
        return enter_##name(out, overflow, OPERANDS_##arity, CN_CHECKED);                          \
    }

#define CLAMPED(name, arity)                                                                       \
    POLICIES(name, arity)                                                                          \
    ENTRY(cnum_##name##_saturate, name, arity, CN_SATURATE)

#define OWN_BARE(name, arity)
#define OWN_CLAMPED(name, arity)

#define OPERATION(constant, name, arity, entries, shape, takes, ...)                               \
    ENTRANCE(CNUM_OP_##constant, name, shape, takes)                                               \
    entries(name, arity)
#include "ops/operations.def"

static cn_path *const entrances[] = {
#define OPERATION(constant, name, ...) [CNUM_OP_##constant] = enter_##name,
#include "ops/operations.def"
};
// clang-format on

CN_INLINE cnum_status enter(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                            const cn_operands operands) {
    if (cn_operations[op].arity == 3) {
        return cn_operate(out, overflow, op, rule, operands);
    }
    return entrances[op](out, overflow, operands[0], operands[1], rule);
}

CN_INLINE cnum_status under_policy(cnum_value *out, cnum_flag *overflow, cnum_op op,
                                   cnum_policy policy, const cn_operands operands, bool is_folded) {
    static const cn_rule folded[] = {
        [CNUM_POLICY_WRAP] = CN_WRAP,         [CNUM_POLICY_CHECKED] = CN_CHECKED,
        [CNUM_POLICY_TRAP] = CN_FOLDED_TRAP,  [CNUM_POLICY_UNCHECKED] = CN_FOLDED_UNCHECKED,
        [CNUM_POLICY_SATURATE] = CN_SATURATE,
    };
    if ((uint32_t)policy >= CN_COUNT(folded)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (policy == CNUM_POLICY_SATURATE && cn_refuses_saturation(op)) {
        return CNUM_ERR_TYPE;
    }
    return enter(out, overflow, op, is_folded ? folded[policy] : (cn_rule)policy, operands);
}

cnum_status cnum_run(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                     const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    return under_policy(out, overflow, op, policy, operands, false);
}

cnum_status cnum_fold(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                      const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    return under_policy(out, overflow, op, policy, operands, true);
}

cnum_status cnum_apply(cnum_value *out, cnum_op op, cnum_mode mode, const cnum_value *a,
                       const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    if ((uint32_t)mode > CNUM_MODE_HARDENED) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return enter(out, NULL, op, (cn_rule)(CN_DEVELOPMENT + mode), operands);
}

cnum_status cnum_fma(cnum_value *out, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c) {
    return cn_operate(out, NULL, CNUM_OP_FMA, CN_DEVELOPMENT, (cn_operands){a, b, c});
}

// ---- Conversions

static CN_NOINLINE cnum_status convert_slowly(cnum_value *out, cnum_flag *overflow, cnum_op op,
                                              cn_rule rule, cnum_type to, const cnum_value *value) {
    CN_TRY(cn_check_type(to));
    cnum_value type = {0};
    cn_set_type(&type, to);
    return cn_operate_two(out, overflow, value, &type, rule, op);
}

// A literal that cn_convert_quickly takes converts implicitly, and a policy takes any number.
CN_INLINE cnum_status convert(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                              cnum_type to, const cnum_value *value) {
    bool is_legal = cn_is(value->type, CN_LITERALS) || (!cn_is_carbon(rule) && to != value->type);
    if (!is_legal || !cn_convert_quickly(out, to, value)) {
        return convert_slowly(out, overflow, op, rule, to, value);
    }
    if (overflow != NULL) {
        *overflow = CNUM_FLAG_CLEAR;
    }
    return CNUM_OK;
}

cnum_status cnum_convert(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_CONVERT, CN_DEVELOPMENT, to, value);
}

cnum_status cnum_as(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_AS, CN_DEVELOPMENT, to, value);
}

cnum_status cnum_convert_wrap(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_CONVERT, CN_WRAP, to, value);
}

cnum_status cnum_convert_checked(cnum_value *out, cnum_flag *overflow, cnum_type to,
                                 const cnum_value *value) {
    return convert(out, overflow, CNUM_OP_CONVERT, CN_CHECKED, to, value);
}

cnum_status cnum_convert_trap(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_CONVERT, CN_TRAP, to, value);
}

cnum_status cnum_convert_unchecked(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_CONVERT, CN_UNCHECKED, to, value);
}

cnum_status cnum_convert_saturate(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert(out, NULL, CNUM_OP_CONVERT, CN_SATURATE, to, value);
}

cnum_status cnum_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value) {
    return convert_slowly(out, NULL, CNUM_OP_BIT_CAST, CN_DEVELOPMENT, to, value);
}
