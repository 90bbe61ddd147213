// Why a conversion is legal or not, in a sentence.

#include "convert/legality.h"
#include "explain/explain.h"
#include "text/say.h"
#include "text/write.h"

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

static const char *reason_for_as(cnum_type to, cnum_type from) {
    if (from == CNUM_BOOL) {
        return "";
    }
    uint32_t lost =
        cn_is(from, CN_FLOATS) ? cn_format_of(from).specials & ~cn_format_of(to).specials : 0;
    return (lost & CN_HAS_INFINITY) != 0        ? ", since it may be infinite"
           : (lost & CN_HAS_NAN) != 0           ? ", since it may be NaN"
           : (lost & CN_HAS_NEGATIVE_ZERO) != 0 ? ", since it may be -0.0"
                                                : ", since it may be rounded";
}

void cn_say_conversion(cn_text *text, cnum_type to, cnum_type from) {
    cnum_legality legality = cn_legality(to, from);
    if (legality == CNUM_LEGALITY_REFUSED) {
        cn_say(text, "%t does not convert to %t%s", from, to, reason_to_refuse(to, from));
    } else if (legality == CNUM_LEGALITY_EXPLICIT) {
        cn_say(text, "%t converts to %t only with `as`%s", from, to, reason_for_as(to, from));
    } else if (to == from) {
        cn_say(text, "%t needs no conversion to %t", from, to);
    } else if (cn_is(from, CN_LITERALS) && !cn_is(to, CN_LITERALS)) {
        cn_say(text, "%t converts implicitly to %t if it is in range%s", from, to,
               cn_may_round(to, from) ? ", and may be rounded" : "");
    } else {
        cn_say(text, "%t converts implicitly to %t, which holds all of its values", from, to);
    }
}

// Whether a float that does not fit has a shortest text that does, as 2^127 in f32 has for i128.
static bool seems_to_fit(cn_text *text, cnum_type to, const cnum_value *value) {
    CN_TEXT(shortest);
    CN_VALUE(shown);
    cnum_flag overflow = CNUM_FLAG_SET;
    if (cn_require(value, CN_FLOATS) != CNUM_OK || !cn_is_regular(cn_class(value)) ||
        cn_width(value->type) > 128) { // whose powers of ten may take long
        return false;
    }
    cn_write_value(&shortest, value);
    cnum_status status = cnum_parse(&shown, shortest.bytes, shortest.length, CNUM_PARSE_RELAXED);
    status = status != CNUM_OK ? status : cnum_convert_checked(&shown, &overflow, to, &shown);
    cn_text_note(text, shortest.status);
    cn_text_note_trial(text, status);
    return overflow == CNUM_FLAG_CLEAR;
}

void cn_say_misfit(cn_text *text, cnum_type to, const cnum_value *value) {
    if (seems_to_fit(text, to, value)) {
        cn_say_exactly(text, value);
    } else {
        cn_say(text, "%v", value);
    }
    cn_say(text, " does not fit in %t", to);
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
    if (legality != cn_legality(to, value->type)) {
        cn_say_misfit(&text, to, value);
    } else if (!cn_is(value->type, CN_LITERALS) || cn_is_uninit(value) ||
               legality == CNUM_LEGALITY_REFUSED) {
        cn_say_conversion(&text, to, value->type);
    } else {
        cn_say(&text, "%v converts implicitly to %t, %s", value, to,
               is_exact ? "exactly" : "and is rounded");
    }
    return cn_text_deliver(buffer, capacity, &text);
}
