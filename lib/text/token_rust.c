// The type that Rust gives a number, by its suffix.

#include "text/token.h"

// suffix: (i | u) (8 | 16 | 32 | 64 | 128 | size) | f (16 | 32 | 64 | 128)
static bool find_rust_type(cnum_type *type, cn_token_notes *notes, const cn_suffixed *t) {
    if (t->suffix_len == 0) {
        notes->rank = CNUM_RANK_INFERRED;
        *type = t->is_real ? CNUM_REAL_LITERAL : CNUM_INT_LITERAL;
        return true;
    }
    char letter = *t->suffix;
    cn_words width;
    if (letter != 'f' && cn_spells(t->suffix + 1, t->suffix_len - 1, "size")) {
        notes->rank = CNUM_RANK_POINTER;
        width = cn_words_of(cn_model_in(t->flags)->pointer);
    } else if (t->suffix_len == 1 || !cn_read_short(&width, t->suffix + 1, t->suffix_len - 1)) {
        return false;
    }
    uint32_t bits = (uint32_t)width.at[0];
    *type = cn_type(letter == 'f'   ? CNUM_KIND_FLOAT
                    : letter == 'i' ? CNUM_KIND_INT
                                    : CNUM_KIND_UINT,
                    bits);
    bool suits = letter == 'f'
                     ? bits > 8 && !t->has_prefix && t->suffix[-1] != '.' // `1.f32` is a field
                     : (letter == 'i' || letter == 'u') && !t->is_real;
    return suits && bits >= 8 && bits <= 128 && (bits & (bits - 1)) == 0;
}

cnum_status cn_read_rust_token(cnum_value *out, cn_token_notes *notes, const cn_suffixed *t) {
    cnum_type type;
    if (!find_rust_type(&type, notes, t)) {
        return CNUM_ERR_SYNTAX;
    }
    if (!cn_is(type, CN_INTEGERS)) {
        return cn_is(type, CN_FLOATS) ? cn_read_float_token(out, notes, type, t)
                                      : cn_read_token_as(out, type, t);
    }
    if (CN_FAST && type != CNUM_INT_LITERAL && cn_read_token_as(out, type, t) == CNUM_OK) {
        return CNUM_OK;
    }
    if (CN_FAST && type == CNUM_INT_LITERAL && t->digits_len < 32) { // which cannot pass u128
        return cnum_parse(out, t->text, t->digits_len, CNUM_PARSE_RUST);
    }
    cnum_value n = {0};
    CN_TRY(cn_read_token_as(&n, CNUM_U128, t));
    return cnum_convert_checked(out, &notes->overflow, type, &n);
}
