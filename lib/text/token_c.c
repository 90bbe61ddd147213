// The type that C gives a number, by its suffix and its value.

#include "text/token.h"

// ---- Integers

// A _BitInt is as narrow as its value allows, but has a bit beside its sign.
static cnum_status read_bit_precise(cnum_value *out, bool is_unsigned, const cn_suffixed *t) {
    uint32_t width;
    CN_VALUE(n);
    CN_TRY(cn_read_token_as(&n, CNUM_INT_LITERAL, t));
    CN_TRY(cnum_least_width(&width, CNUM_KIND_UINT, &n));
    width += !is_unsigned;
    return width > CNUM_MAX_WIDTH ? CNUM_ERR_LIMIT
                                  : cnum_convert(out, cn_integer_type(!is_unsigned, width), &n);
}

cnum_status cn_read_c_integer(cnum_value *out, cn_token_notes *notes, const cn_suffixed *t) {
    cn_c_suffix suffix;
    if (!cn_read_c_suffix(&suffix, t->suffix, t->suffix_len)) {
        return CNUM_ERR_SYNTAX;
    }
    if (suffix.rank == CNUM_RANK_SIZED) {
        return read_bit_precise(out, suffix.is_unsigned, t);
    }
    cnum_value n = {0};
    CN_TRY(cn_read_token_as(&n, CNUM_U64, t));
    return cn_give_c_integer(out, &notes->rank, suffix, t->text[0] != '0', cn_word(&n), t->flags);
}

// ---- Floats

// suffix: df | dd | dl | d digits [x], with the first two letters in one case
static bool is_decimal_suffix(const char *text, size_t len) {
    static const char *const names[] = {"df",   "dd",   "dl",    "DF",   "DD",   "DL",
                                        "d32",  "d64",  "D32",   "D64",  "d128", "D128",
                                        "d64x", "D64x", "d128x", "D128x"};
    for (size_t i = 0; i < CN_COUNT(names); i++) {
        if (cn_spells(text, len, names[i])) {
            return true;
        }
    }
    return false;
}

// suffix: f digits [x]. _Float64x is long double where that is wider than double.
static cnum_status find_interchange_type(cnum_type *type, cn_token_notes *notes,
                                         cnum_type long_double, const cn_suffixed *t) {
    bool is_extended = t->suffix[t->suffix_len - 1] == 'x';
    size_t len = t->suffix_len - is_extended;
    char name[4] = "f";
    if (len > sizeof name) {
        return CNUM_ERR_SYNTAX;
    }
    memcpy(name + 1, t->suffix + 1, len - 1);
    if (cnum_type_parse(type, name, len) != CNUM_OK || *type == CNUM_F80) {
        return CNUM_ERR_SYNTAX;
    }
    if (!is_extended) {
        return CNUM_OK;
    }
    notes->rank = CNUM_RANK_EXTENDED;
    switch (*type) {
    case CNUM_F32: *type = CNUM_F64; return CNUM_OK;
    case CNUM_F64: *type = long_double == CNUM_F64 ? CNUM_F128 : long_double; return CNUM_OK;
    default: return *type == CNUM_F128 ? CNUM_ERR_BAD_TYPE : CNUM_ERR_SYNTAX;
    }
}

cnum_status cn_read_c_float(cnum_value *out, cn_token_notes *notes, const cn_suffixed *t) {
    static const cnum_type long_doubles[] = {0, CNUM_F64, CNUM_F80, CNUM_F128};
    cnum_type long_double = long_doubles[(t->flags & CN_LONG_DOUBLE_BITS) >> 16];
    int letter = t->suffix_len > 0 ? t->suffix[0] | 0x20 : 0;
    cnum_type type;
    if (t->suffix_len == 0 || (t->suffix_len == 1 && (letter == 'f' || letter == 'l'))) {
        notes->rank = letter == 'f'   ? CNUM_RANK_FLOAT
                      : letter == 'l' ? CNUM_RANK_LONG_DOUBLE
                                      : CNUM_RANK_DOUBLE;
        type = letter == 'f' ? CNUM_F32 : letter == 'l' ? long_double : CNUM_F64;
    } else if (letter == 'f') {
        CN_TRY(find_interchange_type(&type, notes, long_double, t));
    } else {
        bool is_decimal = !t->has_prefix && is_decimal_suffix(t->suffix, t->suffix_len);
        return is_decimal ? CNUM_ERR_BAD_TYPE : CNUM_ERR_SYNTAX;
    }
    return type == 0 ? CNUM_ERR_BAD_TYPE : cn_read_float_token(out, notes, type, t);
}
