// The entry points that take an environment.

#include "dispatch/dispatch.h"
#include "text/read.h"

CN_INLINE cnum_status enter(cnum_value *out, cnum_exceptions *raised, cnum_op op, cnum_env env,
                            const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_use use = {op, cn_rule_in(env), out, (cnum_flag *)raised, a, b, c, a->type};
    return CN_LIKELY(cn_is_env(env)) ? cn_dispatch(use) : CNUM_ERR_INVALID_ARGUMENT;
}

cnum_status cnum_add_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b) {
    return enter(out, raised, CNUM_OP_ADD, env, a, b, a);
}

cnum_status cnum_sub_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b) {
    return enter(out, raised, CNUM_OP_SUB, env, a, b, a);
}

cnum_status cnum_mul_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b) {
    return enter(out, raised, CNUM_OP_MUL, env, a, b, a);
}

cnum_status cnum_div_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b) {
    return enter(out, raised, CNUM_OP_DIV, env, a, b, a);
}

cnum_status cnum_sqrt_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                           const cnum_value *a) {
    return enter(out, raised, CNUM_OP_SQRT, env, a, a, a);
}

cnum_status cnum_fma_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    return enter(out, raised, CNUM_OP_FMA, env, a, b, c);
}

cnum_status cnum_convert_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                              const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, cn_rule_in(env), out,   (cnum_flag *)raised,
                  value,           value,           value, to};
    return CN_LIKELY(cn_is_env(env)) ? cn_enter_conversion(use) : CNUM_ERR_INVALID_ARGUMENT;
}

static CN_NOINLINE cnum_status fold_conversion(cnum_value *out, cnum_exceptions *raised, cnum_op op,
                                               cnum_env env, const cnum_value *a,
                                               const cnum_value *b) {
    if (op == CNUM_OP_CONVERT && b->form == CN_FORM_TYPE) {
        return cnum_convert_ieee(out, raised, env, b->named_type, a);
    }
    return cn_is_env(env)
               ? cn_operate(out, (cnum_flag *)raised, op, cn_rule_in(env), (cn_operands){a, b, a})
               : CNUM_ERR_INVALID_ARGUMENT;
}

cnum_status cnum_fold_ieee(cnum_value *out, cnum_exceptions *raised, cnum_op op, cnum_env env,
                           const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    CN_TRY(cn_gather(operands, op, a, b, c));
    return CN_UNLIKELY(cn_row_of(op).shape == CN_CONVERSION)
               ? fold_conversion(out, raised, op, env, a, b)
               : enter(out, raised, op, env, a, operands[1], operands[2]);
}

// Only a float can be read without building the number first.
static CN_NOINLINE cnum_status parse_exact(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                                           cnum_type to, const char *text, size_t len,
                                           uint32_t flags) {
    CN_VALUE(literal);
    CN_TRY(cn_check_type(to));
    CN_TRY(cnum_parse(&literal, text, len, flags));
    return cnum_convert_ieee(out, raised, env, to, &literal);
}

cnum_status cnum_parse_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                            const char *text, size_t len, uint32_t flags) {
    if (CN_UNLIKELY(!cn_is_env(env) || !cn_are_parse_flags(flags))) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    return (cn_kind(to) == CNUM_KIND_FLOAT ? cn_parse_float_in : parse_exact)(out, raised, env, to,
                                                                              text, len, flags);
}
