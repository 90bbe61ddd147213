// The reactions of policy.h. Every path ends here when its result is not to be kept.

#include "convert/bound.h"
#include "float/float.h"
#include "integer/integer.h"
#include "ops/operate.h"

static cnum_status poison_or_report(cnum_value *out, cn_rule rule, cnum_type type,
                                    cnum_status cause) {
    if ((rule & CN_POISONS) == 0) {
        return cause;
    }
    cn_set_uninit(out, type);
    return CNUM_OK;
}

static cnum_status set_integer(cnum_value *out, cnum_type type, int64_t value) {
    CN_BIG(n);
    cn_big_set_i64(&n, value);
    return cn_integer_store_wrapped(out, type, &n);
}

// A NaN has no nearest value. It stays a NaN, or is 0 as an integer.
static CN_NOINLINE cnum_status clamp_nan(cnum_value *out, cnum_type type) {
    if (!cn_is(type, CN_FLOATS)) {
        return set_integer(out, type, 0);
    }
    cn_float nan;
    cn_float_special(&nan, type, CNUM_CLASS_QUIET_NAN, false);
    return cn_float_store(out, &nan);
}

cnum_status cn_meet_overflow(cnum_value *out, cnum_flag *overflow, cn_rule rule, cnum_type type,
                             cnum_order side) {
    cnum_status status =
        (rule & CN_CLAMPS) == 0        ? poison_or_report(out, rule, type, CNUM_ERR_OVERFLOW)
        : side == CNUM_ORDER_UNORDERED ? clamp_nan(out, type)
                                       : cn_type_bound(out, type, side == CNUM_ORDER_GREATER);
    return cn_flagged(status, overflow, CNUM_FLAG_SET);
}

cnum_status cn_meet_zero_divisor(cnum_value *out, cnum_flag *overflow, cn_rule rule,
                                 cnum_type type) {
    return cn_flagged(poison_or_report(out, rule, type, CNUM_ERR_DIVISION_BY_ZERO), overflow,
                      CNUM_FLAG_SET);
}

cnum_status cn_meet_bad_count(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                              const cnum_value *count, cn_rule rule, cnum_op op) {
    if ((rule & CN_CLAMPS) != 0 && !cn_sign_bit(count)) {
        cnum_order sign = cn_integer_sign(a); // 0 * 2^count is exact
        return sign == CNUM_ORDER_EQUAL ? cn_flagged(cnum_copy(out, a), overflow, CNUM_FLAG_CLEAR)
                                        : cn_meet_overflow(out, overflow, rule, a->type, sign);
    }
    cnum_status status =
        (rule & CN_SHIFTS_OUT) != 0
            ? set_integer(out, a->type, op == CNUM_OP_SHR && cn_sign_bit(a) ? -1 : 0)
            : poison_or_report(out, rule, a->type, CNUM_ERR_SHIFT_RANGE);
    return cn_flagged(status, overflow, CNUM_FLAG_SET);
}

cnum_status cn_meet_misfit(cnum_value *out, cnum_flag *raised, cnum_env env, cnum_type type,
                           cnum_order side, bool is_integer) {
    side = is_integer ? side : cn_side_of_invalid(env, type, side);
    return cn_flagged(cn_meet_overflow(out, NULL, CN_SATURATE, type, side), raised,
                      is_integer ? CNUM_RAISED_OVERFLOW : CNUM_RAISED_INVALID);
}

cnum_status cn_meet_uninit(cnum_value *out, cnum_flag *overflow, cn_rule rule, cnum_type type) {
    if ((rule & CN_REFUSES_UNINIT) != 0) {
        return CNUM_ERR_UNDEFINED;
    }
    cn_set_uninit(out, type);
    return cn_flagged(CNUM_OK, overflow, cn_is_ieee(rule) ? 0 : CNUM_FLAG_UNINIT);
}
