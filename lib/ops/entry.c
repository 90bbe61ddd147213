// The entry point of every operation and policy, stamped out from operations.def.
//
// An entry point tries the fast paths that are a few instructions long. Then it jumps to its
// operation's router, which all the policies and cnum_fold share. The router tries the longer fast
// paths, and ends in cn_operate.

#include "ops/convert.h"
#include "ops/quick.h"

CN_INLINE bool is_plain(cn_use use) {
    return CN_FAST && CN_LIKELY(cn_alike(use.a, use.b) && !cn_is_counted(use.out));
}

CN_INLINE bool try_short_paths(cn_use use) {
    if (!is_plain(use)) {
        return false;
    }
    if (use.shape == CN_COMPARISON) {
        return cn_quick_comparison(use);
    }
    switch (use.a->form) {
    case CN_FORM_SIGNED_WORD: return cn_quick_word(use, true);
    case CN_FORM_UNSIGNED_WORD: return cn_quick_word(use, false);
    case CN_FORM_SMALL: return cn_quick_small(use);
    default: return false;
    }
}

CN_INLINE bool try_long_paths(cn_use use) {
    if (!is_plain(use)) {
        return false;
    }
    switch (use.a->form) {
    case CN_FORM_SIGNED_PAIR: return cn_quick_pair(use, true);
    case CN_FORM_UNSIGNED_PAIR: return cn_quick_pair(use, false);
    case CN_FORM_DECIMAL: return cn_quick_decimal(use);
    case CN_FORM_FLOAT:
        return use.a->type == CNUM_F64 ? cn_quick_float(use, CNUM_F64)
                                       : use.a->type == CNUM_F32 && cn_quick_float(use, CNUM_F32);
    default: return false;
    }
}

static CN_NOINLINE cnum_status operate(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                       const cnum_value *b, cn_rule rule, cnum_op op) {
    return cn_operate(out, overflow, op, rule, (cn_operands){a, b, a});
}

typedef cnum_status router(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                           const cnum_value *b, cn_rule rule);

// clang-format off
#define PARAMETERS_1 const cnum_value *a
#define PARAMETERS_2 const cnum_value *a, const cnum_value *b
#define OPERANDS_1 a, a
#define OPERANDS_2 a, b

#define ROUTER(constant, name, shape, takes)                                                       \
    static CN_NOINLINE cnum_status route_##name(cnum_value *out, cnum_flag *overflow,              \
                                                PARAMETERS_2, cn_rule rule) {                      \
        cn_use use = {out, overflow, CNUM_OP_##constant, shape, takes, rule, a, b};                \
        return try_long_paths(use) ? CNUM_OK : operate(out, overflow, a, b, rule, use.op);         \
    }                                                                                              \
    CN_INLINE cnum_status enter_##name(cnum_value *out, cnum_flag *overflow, PARAMETERS_2,         \
                                       cn_rule rule) {                                             \
        cn_use use = {out, overflow, CNUM_OP_##constant, shape, takes, rule, a, b};                \
        return try_short_paths(use) ? CNUM_OK : route_##name(out, overflow, a, b, rule);           \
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
    ROUTER(constant, name, shape, takes)                                                           \
    entries(name, arity)
#include "ops/operations.def"

static router *const entrances[] = {
#define OPERATION(constant, name, ...) [CNUM_OP_##constant] = enter_##name,
#include "ops/operations.def"
};
// clang-format on

static cnum_status enter(cnum_value *out, cnum_flag *overflow, cnum_op op, cn_rule rule,
                         const cn_operands operands) {
    if (cn_operations[op].arity == 3) {
        return cn_operate(out, overflow, op, rule, operands);
    }
    return entrances[op](out, overflow, operands[0], operands[1], rule);
}

cnum_status cnum_fold(cnum_value *out, cnum_flag *overflow, cnum_op op, cnum_policy policy,
                      const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    static const cn_rule rules[] = {
        [CNUM_POLICY_WRAP] = CN_WRAP,         [CNUM_POLICY_CHECKED] = CN_CHECKED,
        [CNUM_POLICY_TRAP] = CN_FOLDED_TRAP,  [CNUM_POLICY_UNCHECKED] = CN_FOLDED_UNCHECKED,
        [CNUM_POLICY_SATURATE] = CN_SATURATE,
    };
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    if ((uint32_t)policy >= CN_COUNT(rules)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (policy == CNUM_POLICY_SATURATE && cn_refuses_saturation(op)) {
        return CNUM_ERR_TYPE;
    }
    return enter(out, overflow, op, rules[policy], operands);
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
    return operate(out, overflow, value, &type, rule, op);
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
