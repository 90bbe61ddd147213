// The ends of a type's range.

#include "convert/bound.h"

#include "convert/quick.h"
#include "float/float.h"
#include "integer/integer.h"

static CN_NOINLINE cnum_status any_bound(cnum_value *out, cnum_type type, bool greatest) {
    CN_TRY(cn_check_type(type));
    if (!cn_is(type, CN_FLOATS)) {
        return cn_is(type, CN_SIZED_INTEGERS) ? cn_integer_bound(out, type, greatest)
                                              : CNUM_ERR_TYPE;
    }
    cn_float x;
    cn_float_greatest(&x, type, !greatest);
    if (!greatest && cn_is_scale(type)) {
        x.negative = false;
        x.exponent = cn_least_exponent(cn_format_of(type));
    }
    return cn_float_store(out, &x);
}

CN_INLINE cnum_status integer_bound(cnum_value *out, cnum_type type, int count, bool greatest) {
    cn_int_type t = {count, cn_is_signed(type), cn_short_width(type)};
    cn_put_words(out, type, cn_integer_form(type, count), count, cn_int_bound(t, greatest));
    return CNUM_OK;
}

CN_INLINE cnum_status float_bound(cnum_value *out, cnum_type type, bool greatest) {
    cn_format f = cn_format_of(type);
    cn_put_words(out, type, cn_sized_form(type), cn_count_of(f), cn_greatest(f, !greatest));
    return CNUM_OK;
}

cnum_status cn_type_bound(cnum_value *out, cnum_type type, bool greatest) {
    if (!CN_FAST || cn_is_counted(out)) {
        return any_bound(out, type, greatest);
    }
    if (cn_is_integer_within(type, CN_MAX_WORDS)) {
        return cn_short_width(type) <= 64    ? integer_bound(out, type, 1, greatest)
               : cn_short_width(type) <= 128 ? integer_bound(out, type, 2, greatest)
               : cn_short_width(type) <= 192 ? integer_bound(out, type, 3, greatest)
                                             : integer_bound(out, type, 4, greatest);
    }
    switch (type) {
    case CNUM_F16: return float_bound(out, CNUM_F16, greatest);
    case CNUM_F32: return float_bound(out, CNUM_F32, greatest);
    case CNUM_F64: return float_bound(out, CNUM_F64, greatest);
    case CNUM_F80: return float_bound(out, CNUM_F80, greatest);
    case CNUM_F128: return float_bound(out, CNUM_F128, greatest);
    default: return any_bound(out, type, greatest);
    }
}

cnum_status cnum_type_least(cnum_value *out, cnum_type type) {
    return cn_type_bound(out, type, false);
}

cnum_status cnum_type_greatest(cnum_value *out, cnum_type type) {
    return cn_type_bound(out, type, true);
}
