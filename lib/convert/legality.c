// Which conversions are legal, for types and for values.

#include "convert/convert.h"

bool cn_holds_all(cnum_type to, cnum_type from) {
    if (!cn_is(to, CN_FLOATS)) {
        return !cn_is(from, CN_FLOATS) && cn_holds_integers(to, from);
    }
    return cn_holds(cn_format_of(to),
                    cn_is(from, CN_FLOATS)
                        ? cn_extent_of_format(cn_format_of(from))
                        : cn_extent_of_integer(cn_width(from), cn_is_signed(from)));
}

cnum_legality cn_legality(cnum_type to, cnum_type from) {
    bool is_implicit;
    if (to == from) { // two structs or host values may well differ in type
        is_implicit = to != CNUM_STRUCT && to != CNUM_HOST;
    } else if (cn_is(from, CN_LITERALS)) {
        is_implicit = cn_is(to, from == CNUM_INT_LITERAL ? CN_NUMBERS : CN_FLOATS);
    } else {
        is_implicit =
            cn_is(from, CN_SIZED_NUMBERS) && cn_is(to, CN_SIZED_NUMBERS) && cn_holds_all(to, from);
    }
    if (is_implicit) {
        return CNUM_LEGALITY_IMPLICIT;
    }
    bool is_explicit = from == CNUM_BOOL ? cn_is(to, CN_SIZED_INTEGERS)
                                         : cn_is(from, CN_SIZED_NUMBERS) && cn_is(to, CN_FLOATS);
    return is_explicit ? CNUM_LEGALITY_EXPLICIT : CNUM_LEGALITY_REFUSED;
}

static cnum_status answer(cnum_legality *out, bool *exact, cnum_legality legality, bool is_exact) {
    *out = legality;
    if (exact != NULL) {
        *exact = is_exact && legality != CNUM_LEGALITY_REFUSED;
    }
    return CNUM_OK;
}

cnum_status cnum_check_conversion(cnum_legality *out, bool *exact, cnum_type to, cnum_type from) {
    CN_TRY(cn_check_type(to));
    CN_TRY(cn_check_type(from));
    return answer(out, exact, cn_legality(to, from), !cn_may_round(to, from));
}

cnum_status cnum_check_value_conversion(cnum_legality *out, bool *exact, cnum_type to,
                                        const cnum_value *value) {
    CN_TRY(cn_check_type(to));
    cnum_legality legality = cn_legality(to, value->type);
    if (legality == CNUM_LEGALITY_REFUSED || cn_is_uninit(value)) {
        return cnum_check_conversion(out, exact, to, value->type);
    }
    bool is_in_range = true;
    bool is_exact = true;
    if (cn_may_round(to, value->type)) {
        cn_float x;
        CN_TRY(cn_round_number(&x, CN_DEFAULT_ENV, to, value));
        is_exact = cn_float_is_exact(&x);
        is_in_range = cn_is(value->type, CN_LITERALS)
                          ? (x.raised & CN_OUTSIDE) == 0
                          : !cn_float_is_nan(&x) || cn_has(cn_format_of(to), CN_HAS_NAN);
    } else if (value->type == CNUM_INT_LITERAL && cn_is(to, CN_SIZED_INTEGERS)) {
        CN_BIG(n);
        CN_TRY(cn_load_integer(&n, value));
        is_in_range = cn_big_fits(&n, cn_width(to), cn_is_signed(to));
    }
    return answer(out, exact, is_in_range ? legality : CNUM_LEGALITY_REFUSED, is_exact);
}
