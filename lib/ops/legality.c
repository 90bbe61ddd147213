// Which conversions are legal, and why.

#include "ops/convert.h"

#include "text/say.h"

// Whether every value of one sized type is a value of another.
static bool holds_all(cnum_type to, cnum_type from) {
    if (cn_is(from, CN_FLOATS)) {
        return cn_is(to, CN_FLOATS) && cn_width(to) >= cn_width(from);
    }
    uint32_t magnitude_bits = cn_width(from) - cn_is_signed(from);
    if (cn_is(to, CN_FLOATS)) {
        return magnitude_bits <= cn_format_of(to).precision;
    }
    return (cn_is_signed(to) || !cn_is_signed(from)) &&
           magnitude_bits <= cn_width(to) - cn_is_signed(to);
}

cnum_legality cn_legality(cnum_type to, cnum_type from) {
    bool is_implicit;
    if (to == from) { // two structs or host values may well differ in type
        is_implicit = to != CNUM_STRUCT && to != CNUM_HOST;
    } else if (cn_is(from, CN_LITERALS)) {
        is_implicit = cn_is(to, from == CNUM_INT_LITERAL ? CN_NUMBERS : CN_FLOATS);
    } else {
        is_implicit =
            cn_is(from, CN_SIZED_NUMBERS) && cn_is(to, CN_SIZED_NUMBERS) && holds_all(to, from);
    }
    if (is_implicit) {
        return CNUM_LEGALITY_IMPLICIT;
    }
    bool is_explicit = from == CNUM_BOOL ? cn_is(to, CN_SIZED_INTEGERS)
                                         : cn_is(from, CN_SIZED_NUMBERS) && cn_is(to, CN_FLOATS);
    return is_explicit ? CNUM_LEGALITY_EXPLICIT : CNUM_LEGALITY_REFUSED;
}

// For a conversion that is not refused.
static bool may_round(cnum_type to, cnum_type from) {
    return cn_is(to, CN_FLOATS) && (cn_is(from, CN_LITERALS) || !holds_all(to, from));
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
    return answer(out, exact, cn_legality(to, from), !may_round(to, from));
}

cnum_status cnum_check_value_conversion(cnum_legality *out, bool *exact, cnum_type to,
                                        const cnum_value *value) {
    CN_TRY(cn_check_type(to));
    cnum_legality legality = cn_legality(to, value->type);
    if (legality == CNUM_LEGALITY_REFUSED || cn_is_uninit(value)) {
        return cnum_check_conversion(out, exact, to, value->type);
    }
    bool is_in_range = true;
    cn_rounding rounding = CN_EXACT;
    if (may_round(to, value->type)) {
        cn_float x;
        CN_TRY(cn_round_number(&x, &rounding, to, value));
        is_in_range = !cn_is(value->type, CN_LITERALS) || !cn_float_was_out_of_range(&x, rounding);
    } else if (value->type == CNUM_INT_LITERAL && cn_is(to, CN_SIZED_INTEGERS)) {
        CN_BIG(n);
        CN_TRY(cn_load_integer(&n, value));
        is_in_range = cn_big_fits(&n, cn_width(to), cn_is_signed(to));
    }
    return answer(out, exact, is_in_range ? legality : CNUM_LEGALITY_REFUSED, rounding == CN_EXACT);
}

static const char *reason_to_refuse(cnum_type to, cnum_type from) {
    if (!cn_is(to, CN_NUMBERS) || !cn_is(from, CN_NUMBERS)) {
        return "";
    }
    if (cn_is(to, CN_INTEGERS) && !cn_is(from, CN_INTEGERS)) {
        return ", which holds only whole numbers";
    }
    if (cn_is(to, CN_LITERALS)) {
        return ", since a typed value never becomes a literal by itself";
    }
    return cn_is_signed(from) && !cn_is_signed(to) ? ", which holds no negative numbers"
                                                   : ", which cannot hold all of its values";
}

void cn_say_conversion(cn_text *text, cnum_type to, cnum_type from) {
    cnum_legality legality = cn_legality(to, from);
    if (legality == CNUM_LEGALITY_REFUSED) {
        cn_say(text, "%t does not convert to %t%s", from, to, reason_to_refuse(to, from));
    } else if (legality == CNUM_LEGALITY_EXPLICIT) {
        cn_say(text, "%t converts to %t only with `as`%s", from, to,
               from == CNUM_BOOL ? "" : ", since it may be rounded");
    } else if (to == from) {
        cn_say(text, "%t needs no conversion to %t", from, to);
    } else if (cn_is(from, CN_LITERALS) && !cn_is(to, CN_LITERALS)) {
        cn_say(text, "%t converts implicitly to %t if it is in range%s", from, to,
               may_round(to, from) ? ", and may be rounded" : "");
    } else {
        cn_say(text, "%t converts implicitly to %t, which holds all of its values", from, to);
    }
}

void cn_say_misfit(cn_text *text, cnum_type to, const cnum_value *value) {
    cn_say(text, "%v does not fit in %t", value, to);
    if (cn_is(to, CN_SIZED_NUMBERS)) {
        cn_say(text, ", which holds %r", to);
    } else if (cn_is(to, CN_LITERALS)) {
        cn_say(text, ", which holds only finite numbers");
    }
}

ptrdiff_t cnum_explain_conversion(char *buffer, size_t capacity, cnum_type to, cnum_type from) {
    if (cn_check_type(to) != CNUM_OK || cn_check_type(from) != CNUM_OK) {
        return -CNUM_ERR_BAD_TYPE;
    }
    CN_TEXT(text);
    cn_say_conversion(&text, to, from);
    return cn_text_deliver(buffer, capacity, &text);
}

ptrdiff_t cnum_explain_value_conversion(char *buffer, size_t capacity, cnum_type to,
                                        const cnum_value *value) {
    cnum_legality legality;
    bool is_exact;
    cnum_status status = cnum_check_value_conversion(&legality, &is_exact, to, value);
    if (status != CNUM_OK) {
        return -status;
    }
    CN_TEXT(text);
    if (!cn_is(value->type, CN_LITERALS) || cn_is_uninit(value) ||
        cn_legality(to, value->type) == CNUM_LEGALITY_REFUSED) {
        cn_say_conversion(&text, to, value->type);
    } else if (legality == CNUM_LEGALITY_REFUSED) {
        cn_say_misfit(&text, to, value);
    } else {
        cn_say(&text, "%v converts implicitly to %t, %s", value, to,
               is_exact ? "exactly" : "and is rounded");
    }
    return cn_text_deliver(buffer, capacity, &text);
}
