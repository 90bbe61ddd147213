// A number of C or Rust with its suffix: which type the language gives it.

#include "core/value.h"
#include "text/quick.h"
#include "text/say.h"
#include "text/scan.h"

enum { MODEL_BITS = 0xF000, LONG_DOUBLE_BITS = 0x30000 };

typedef struct {
    uint8_t widths[CNUM_RANK_LONG_LONG + 1]; // by rank
    uint8_t pointer;
} data_model;

static const data_model data_models[] = {
    [CNUM_MODEL_ILP32 >> 12] = {{0, 32, 32, 64}, 32},
    [CNUM_MODEL_LP64 >> 12] = {{0, 32, 64, 64}, 64},
    [CNUM_MODEL_LLP64 >> 12] = {{0, 32, 32, 64}, 64},
    [CNUM_MODEL_IP16 >> 12] = {{0, 16, 32, 64}, 16},
};

CN_INLINE const data_model *model_in(uint32_t flags) {
    return &data_models[(flags & MODEL_BITS) >> 12];
}

CN_INLINE bool are_token_flags(uint32_t flags) {
    uint32_t language = flags & ~(uint32_t)(MODEL_BITS | LONG_DOUBLE_BITS);
    return (language == CNUM_PARSE_C || language == CNUM_PARSE_RUST) &&
           ((flags & MODEL_BITS) >> 12) - 1 < CN_COUNT(data_models) - 1;
}

// A token, parted into its number and its suffix. The reader of the number checks its spelling.
typedef struct {
    const char *text, *suffix;
    size_t digits_len, suffix_len;
    bool has_prefix, is_real;
    uint32_t flags;
} number_token;

// The suffix begins at the first letter that is no digit, prefix or exponent.
static number_token part_token(const char *text, size_t len, uint32_t flags) {
    int prefix = len > 1 && text[0] == '0' ? text[1] | 0x20 : 0;
    number_token t = {.text = text,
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

// What it is, apart from its value.
typedef struct {
    cnum_rank rank;
    cnum_flag overflow;
} token_notes;

static cnum_status read_token_as(cnum_value *out, cnum_type to, const number_token *t) {
    return cnum_parse_as(out, to, t->text, t->digits_len,
                         cn_language_in(t->flags) | CNUM_PARSE_IEEE_RANGE);
}

static cnum_status read_float_token(cnum_value *out, token_notes *notes, cnum_type to,
                                    const number_token *t) {
    cnum_class class;
    CN_TRY(read_token_as(out, to, t));
    CN_TRY(cnum_classify(&class, out));
    notes->overflow = class == CNUM_CLASS_INFINITE;
    return CNUM_OK;
}

// ---- C's integers

// The least rank that a suffix allows, or CNUM_RANK_SIZED for wb.
typedef struct {
    cnum_rank rank;
    bool is_unsigned;
} c_suffix;

// suffix: [u] [l | ll | wb] [u], with one u at most. Two letters of a length have one case.
CN_INLINE bool read_c_suffix(c_suffix *suffix, const char *text, size_t len) {
    bool leads = len > 0 && (text[0] | 0x20) == 'u';
    bool trails = !leads && len > 0 && (text[len - 1] | 0x20) == 'u';
    text += leads;
    len -= leads | trails;
    *suffix = (c_suffix){CNUM_RANK_INT + (cnum_rank)len, leads | trails};
    if (len == 2 && (text[0] | 0x20) == 'w') {
        suffix->rank = CNUM_RANK_SIZED;
        return text[1] == text[0] - 'w' + 'b';
    }
    return len == 0 || (len <= 2 && (text[0] | 0x20) == 'l' && text[0] == text[len - 1]);
}

CN_INLINE void give_word(cnum_value *out, cnum_type type, uint64_t n) {
    cn_reset(out, type, cn_integer_form(type, 1));
    cn_put_word(out->limbs, 0, n);
}

// Takes the first type that holds n. Only a decimal number with no u stays signed.
CN_INLINE cnum_status give_c_integer(cnum_value *out, cnum_rank *rank, c_suffix suffix,
                                     bool is_decimal, uint64_t n, uint32_t flags) {
    for (cnum_rank tried = suffix.rank; tried <= CNUM_RANK_LONG_LONG; tried++) {
        uint32_t width = model_in(flags)->widths[tried];
        uint64_t top = n >> (width - 1);
        if (CN_LIKELY(top <= (suffix.is_unsigned | !is_decimal))) {
            cnum_kind kind = (suffix.is_unsigned | (top != 0)) ? CNUM_KIND_UINT : CNUM_KIND_INT;
            give_word(out, cn_type(kind, width), n);
            *rank = tried;
            return CNUM_OK;
        }
    }
    return CNUM_ERR_OUT_OF_RANGE;
}

// A _BitInt is as narrow as its value allows, but has a bit beside its sign.
static cnum_status read_bit_precise(cnum_value *out, bool is_unsigned, const number_token *t) {
    cnum_kind kind = is_unsigned ? CNUM_KIND_UINT : CNUM_KIND_INT;
    uint32_t width;
    CN_VALUE(n);
    CN_TRY(read_token_as(&n, CNUM_INT_LITERAL, t));
    CN_TRY(cnum_least_width(&width, CNUM_KIND_UINT, &n));
    width += !is_unsigned;
    return width > CNUM_MAX_WIDTH ? CNUM_ERR_LIMIT : cnum_convert(out, cn_type(kind, width), &n);
}

static cnum_status read_c_integer(cnum_value *out, token_notes *notes, const number_token *t) {
    c_suffix suffix;
    if (!read_c_suffix(&suffix, t->suffix, t->suffix_len)) {
        return CNUM_ERR_SYNTAX;
    }
    if (suffix.rank == CNUM_RANK_SIZED) {
        return read_bit_precise(out, suffix.is_unsigned, t);
    }
    cnum_value n = {0};
    CN_TRY(read_token_as(&n, CNUM_U64, t));
    return give_c_integer(out, &notes->rank, suffix, t->text[0] != '0', cn_word(&n), t->flags);
}

// ---- C's floats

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
static cnum_status find_interchange_type(cnum_type *type, token_notes *notes, cnum_type long_double,
                                         const number_token *t) {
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

static cnum_status read_c_float(cnum_value *out, token_notes *notes, const number_token *t) {
    static const cnum_type long_doubles[] = {0, CNUM_F64, CNUM_F80, CNUM_F128};
    cnum_type long_double = long_doubles[(t->flags & LONG_DOUBLE_BITS) >> 16];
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
    return type == 0 ? CNUM_ERR_BAD_TYPE : read_float_token(out, notes, type, t);
}

// ---- Rust

// suffix: (i | u) (8 | 16 | 32 | 64 | 128 | size) | f (16 | 32 | 64 | 128)
static bool find_rust_type(cnum_type *type, token_notes *notes, const number_token *t) {
    if (t->suffix_len == 0) {
        notes->rank = CNUM_RANK_INFERRED;
        *type = t->is_real ? CNUM_REAL_LITERAL : CNUM_INT_LITERAL;
        return true;
    }
    char letter = *t->suffix;
    cn_words width;
    if (letter != 'f' && cn_spells(t->suffix + 1, t->suffix_len - 1, "size")) {
        notes->rank = CNUM_RANK_POINTER;
        width = cn_words_of(model_in(t->flags)->pointer);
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

static cnum_status read_rust_token(cnum_value *out, token_notes *notes, const number_token *t) {
    cnum_type type;
    if (!find_rust_type(&type, notes, t)) {
        return CNUM_ERR_SYNTAX;
    }
    if (!cn_is(type, CN_INTEGERS)) {
        return cn_is(type, CN_FLOATS) ? read_float_token(out, notes, type, t)
                                      : read_token_as(out, type, t);
    }
    if (CN_FAST && type != CNUM_INT_LITERAL && read_token_as(out, type, t) == CNUM_OK) {
        return CNUM_OK;
    }
    if (CN_FAST && type == CNUM_INT_LITERAL && t->digits_len < 32) { // which cannot pass u128
        return cnum_parse(out, t->text, t->digits_len, CNUM_PARSE_RUST);
    }
    cnum_value n = {0};
    CN_TRY(read_token_as(&n, CNUM_U128, t));
    return cnum_convert_checked(out, &notes->overflow, type, &n);
}

// ---- The entry points

static bool is_misspelled(const number_token *t) {
    cn_spelling number;
    return cn_scan_number(&number, t->text, t->digits_len, t->flags) != CN_FLAW_NONE;
}

CN_INLINE cnum_status give_notes(cnum_flag *overflow, cnum_rank *rank, token_notes notes) {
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
    token_notes notes = {CNUM_RANK_SIZED, CNUM_FLAG_CLEAR};
    if (!are_token_flags(flags)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    number_token t = part_token(len > 0 ? text : "", len, flags);
    if (t.digits_len == 0) {
        return CNUM_ERR_SYNTAX;
    }
    cnum_status status = (cn_language_in(flags) == CNUM_PARSE_RUST ? read_rust_token
                          : t.is_real                              ? read_c_float
                                      : read_c_integer)(out, &notes, &t);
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
    c_suffix suffix;
    cn_words n;
    if (CN_UNLIKELY(digits == 0 || !read_c_suffix(&suffix, text + digits, len - digits) ||
                    suffix.rank == CNUM_RANK_SIZED) ||
        (!cn_read_short(&n, text, digits) &&
         !cn_read_magnitude(&n, 1, text, digits, CNUM_PARSE_C))) {
        return read_any_token(out, overflow, rank, text, len, flags);
    }
    token_notes notes = {CNUM_RANK_INT, CNUM_FLAG_CLEAR};
    CN_TRY(give_c_integer(out, &notes.rank, suffix, text[0] != '0', n.at[0], flags));
    return give_notes(overflow, rank, notes);
}

// Most numbers in a program are a few digits alone, which in C are an int whatever the model.
cnum_status cnum_parse_token(cnum_value *out, cnum_flag *overflow, cnum_rank *rank,
                             const char *text, size_t len, uint32_t flags) {
    if (!CN_FAST ||
        CN_UNLIKELY(cn_language_in(flags) != CNUM_PARSE_C || !are_token_flags(flags) || len == 0)) {
        return read_any_token(out, overflow, rank, text, len, flags);
    }
    cn_words n;
    if (!cn_read_short(&n, text, len) || CN_UNLIKELY(cn_is_counted(out))) {
        return read_c_token(out, overflow, rank, text, len, flags);
    }
    give_word(out, cn_type(CNUM_KIND_INT, model_in(flags)->widths[CNUM_RANK_INT]), n.at[0]);
    return give_notes(overflow, rank, (token_notes){CNUM_RANK_INT, CNUM_FLAG_CLEAR});
}

static void say_bad_token(cn_text *message, cnum_status status, const char *text, size_t len,
                          uint32_t flags) {
    number_token t = part_token(len > 0 ? text : "", len, flags);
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
