// The entry points for a number of C or Rust with its suffix.

#include "text/token.h"

#include "text/say.h"
#include "text/scan.h"

// The suffix begins at the first letter that is no digit, prefix or exponent.
static cn_suffixed part_token(const char *text, size_t len, uint32_t flags) {
    int prefix = len > 1 && text[0] == '0' ? text[1] | 0x20 : 0;
    cn_suffixed t = {.text = text,
                     .flags = flags,
                     .has_prefix = prefix == 'x' || prefix == 'o' || prefix == 'b'};
    int last_digit = prefix == 'x' ? 'f' : 'a' - 1;
    int exponent = prefix == 'x' ? 'p' : 'e';
    for (t.digits_len = t.has_prefix ? 2 : 0; t.digits_len < len; t.digits_len++) {
        int c = text[t.digits_len] | 0x20;
        t.is_real |= c == '.';
        if (CN_UNLIKELY(c > last_digit) && c <= 'z') {
            if (c != exponent) {
                break;
            }
            t.is_real = true;
            last_digit = 'a' - 1;
            exponent = 0;
        }
    }
    t.suffix = text + t.digits_len;
    t.suffix_len = len - t.digits_len;
    return t;
}

static bool is_misspelled(const cn_suffixed *t) {
    cn_spelling number;
    return cn_scan_number(&number, t->text, t->digits_len, t->flags) != CN_FLAW_NONE;
}

CN_INLINE cnum_status give_notes(cnum_flag *overflow, cnum_rank *rank, cn_token_notes notes) {
    if (overflow != NULL) {
        *overflow = notes.overflow;
    }
    if (rank != NULL) {
        *rank = notes.rank;
    }
    return CNUM_OK;
}

static CN_NOINLINE cnum_status read_any_token(cnum_value *out, cnum_flag *overflow, cnum_rank *rank,
                                              const char *text, size_t len, uint32_t flags) {
    cn_token_notes notes = {CNUM_RANK_SIZED, CNUM_FLAG_CLEAR};
    if (!cn_are_token_flags(flags)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    cn_suffixed t = part_token(len > 0 ? text : "", len, flags);
    if (t.digits_len == 0) {
        return CNUM_ERR_SYNTAX;
    }
    cnum_status status = (cn_language_in(flags) == CNUM_PARSE_RUST ? cn_read_rust_token
                          : t.is_real                              ? cn_read_c_float
                                      : cn_read_c_integer)(out, &notes, &t);
    CN_TRY(status == CNUM_ERR_BAD_TYPE && is_misspelled(&t) ? CNUM_ERR_SYNTAX : status);
    return give_notes(overflow, rank, notes);
}

// The fast path for an integer of C with no separator. No digit comes after `f` in ASCII, and every
// letter of a suffix that it takes does.
static CN_NOINLINE cnum_status read_c_token(cnum_value *out, cnum_flag *overflow, cnum_rank *rank,
                                            const char *text, size_t len, uint32_t flags) {
    size_t digits = len;
    while (digits > 0 && CN_UNLIKELY((text[digits - 1] | 0x20) > 'f')) {
        digits--;
    }
    cn_c_suffix suffix;
    cn_words n;
    if (CN_UNLIKELY(digits == 0 || !cn_read_c_suffix(&suffix, text + digits, len - digits) ||
                    suffix.rank == CNUM_RANK_SIZED) ||
        (!cn_read_short(&n, text, digits) &&
         !cn_read_magnitude(&n, 1, text, digits, CNUM_PARSE_C))) {
        return read_any_token(out, overflow, rank, text, len, flags);
    }
    cn_token_notes notes = {CNUM_RANK_INT, CNUM_FLAG_CLEAR};
    CN_TRY(cn_give_c_integer(out, &notes.rank, suffix, text[0] != '0', n.at[0], flags));
    return give_notes(overflow, rank, notes);
}

// Most numbers in a program are a few digits alone, which in C are an int whatever the model.
cnum_status cnum_parse_token(cnum_value *out, cnum_flag *overflow, cnum_rank *rank,
                             const char *text, size_t len, uint32_t flags) {
    if (!CN_FAST || CN_UNLIKELY(cn_language_in(flags) != CNUM_PARSE_C ||
                                !cn_are_token_flags(flags) || len == 0)) {
        return read_any_token(out, overflow, rank, text, len, flags);
    }
    cn_words n;
    if (!cn_read_short(&n, text, len) || CN_UNLIKELY(cn_is_counted(out))) {
        return read_c_token(out, overflow, rank, text, len, flags);
    }
    cn_give_word(out, cn_type(CNUM_KIND_INT, cn_model_in(flags)->widths[CNUM_RANK_INT]), n.at[0]);
    return give_notes(overflow, rank, (cn_token_notes){CNUM_RANK_INT, CNUM_FLAG_CLEAR});
}

static void say_bad_token(cn_text *message, cnum_status status, const char *text, size_t len,
                          uint32_t flags) {
    cn_suffixed t = part_token(len > 0 ? text : "", len, flags);
    CN_TEXT(fix);
    const char *language = cn_language_in(flags) == CNUM_PARSE_C ? "C" : "Rust";
    if (is_misspelled(&t)) {
        cn_say_misspelling(message, &fix, text, len, flags);
    } else if (status == CNUM_ERR_SYNTAX) {
        cn_say(message, "`%q` is not a suffix that %s has for `%q`", t.suffix, t.suffix_len,
               language, text, t.digits_len);
    } else if (status == CNUM_ERR_BAD_TYPE) {
        cn_say(message, "the type of `%q` is not supported for this target", text, len);
    } else {
        cn_say(message, "`%q` is too large for any type that %s allows it", text, len, language);
    }
}

ptrdiff_t cnum_explain_token(char *buffer, size_t capacity, const char *text, size_t len,
                             uint32_t flags) {
    CN_VALUE(value);
    CN_TEXT(message);
    cnum_flag overflow = CNUM_FLAG_CLEAR;
    cnum_status status = cnum_parse_token(&value, &overflow, NULL, text, len, flags);
    if (status == CNUM_ERR_INVALID_ARGUMENT || status == CNUM_ERR_NO_MEMORY) {
        return -status;
    }
    if (status != CNUM_OK) {
        say_bad_token(&message, status, text, len, flags);
    } else if (overflow) {
        cn_say(&message, "`%q` does not fit in %t, which holds %r", text, len, value.type,
               value.type);
    }
    return cn_text_deliver(buffer, capacity, &message);
}
