// A number of C or Rust with its suffix: what the readers of the two languages share.

#ifndef CN_TEXT_TOKEN_H
#define CN_TEXT_TOKEN_H

#include "core/value.h"
#include "text/quick.h"

enum { CN_MODEL_BITS = 0xF000, CN_LONG_DOUBLE_BITS = 0x30000 };

typedef struct {
    uint8_t widths[CNUM_RANK_LONG_LONG + 1]; // by rank
    uint8_t pointer;
} cn_data_model;

static const cn_data_model cn_data_models[] = {
    [CNUM_MODEL_ILP32 >> 12] = {{0, 32, 32, 64}, 32},
    [CNUM_MODEL_LP64 >> 12] = {{0, 32, 64, 64}, 64},
    [CNUM_MODEL_LLP64 >> 12] = {{0, 32, 32, 64}, 64},
    [CNUM_MODEL_IP16 >> 12] = {{0, 16, 32, 64}, 16},
};

CN_INLINE const cn_data_model *cn_model_in(uint32_t flags) {
    return &cn_data_models[(flags & CN_MODEL_BITS) >> 12];
}

CN_INLINE bool cn_are_token_flags(uint32_t flags) {
    uint32_t language = flags & ~(uint32_t)(CN_MODEL_BITS | CN_LONG_DOUBLE_BITS);
    return (language == CNUM_PARSE_C || language == CNUM_PARSE_RUST) &&
           ((flags & CN_MODEL_BITS) >> 12) - 1 < CN_COUNT(cn_data_models) - 1;
}

// A token, parted into its number and its suffix. The reader of the number checks its spelling.
typedef struct {
    const char *text, *suffix;
    size_t digits_len, suffix_len;
    bool has_prefix, is_real;
    uint32_t flags;
} cn_suffixed;

// What it is, apart from its value.
typedef struct {
    cnum_rank rank;
    cnum_flag overflow;
} cn_token_notes;

CN_INLINE cnum_status cn_read_token_as(cnum_value *out, cnum_type to, const cn_suffixed *t) {
    return cnum_parse_as(out, to, t->text, t->digits_len,
                         cn_language_in(t->flags) | CNUM_PARSE_IEEE_RANGE);
}

CN_INLINE cnum_status cn_read_float_token(cnum_value *out, cn_token_notes *notes, cnum_type to,
                                          const cn_suffixed *t) {
    cnum_class class;
    CN_TRY(cn_read_token_as(out, to, t));
    CN_TRY(cnum_classify(&class, out));
    notes->overflow = class == CNUM_CLASS_INFINITE;
    return CNUM_OK;
}

// ---- C's integers, which token.c also has a fast path for

// The least rank that a suffix allows, or CNUM_RANK_SIZED for wb.
typedef struct {
    cnum_rank rank;
    bool is_unsigned;
} cn_c_suffix;

// suffix: [u] [l | ll | wb] [u], with one u at most. Two letters of a length have one case.
CN_INLINE bool cn_read_c_suffix(cn_c_suffix *suffix, const char *text, size_t len) {
    bool leads = len > 0 && (text[0] | 0x20) == 'u';
    bool trails = !leads && len > 0 && (text[len - 1] | 0x20) == 'u';
    text += leads;
    len -= leads | trails;
    *suffix = (cn_c_suffix){CNUM_RANK_INT + (cnum_rank)len, leads | trails};
    if (len == 2 && (text[0] | 0x20) == 'w') {
        suffix->rank = CNUM_RANK_SIZED;
        return text[1] == text[0] - 'w' + 'b';
    }
    return len == 0 || (len <= 2 && (text[0] | 0x20) == 'l' && text[0] == text[len - 1]);
}

CN_INLINE void cn_give_word(cnum_value *out, cnum_type type, uint64_t n) {
    cn_reset(out, type, cn_integer_form(type, 1));
    cn_put_word(out->limbs, 0, n);
}

// Takes the first type that holds n. Only a decimal number with no u stays signed.
CN_INLINE cnum_status cn_give_c_integer(cnum_value *out, cnum_rank *rank, cn_c_suffix suffix,
                                        bool is_decimal, uint64_t n, uint32_t flags) {
    for (cnum_rank tried = suffix.rank; tried <= CNUM_RANK_LONG_LONG; tried++) {
        uint32_t width = cn_model_in(flags)->widths[tried];
        uint64_t top = n >> (width - 1);
        if (CN_LIKELY(top <= (suffix.is_unsigned | !is_decimal))) {
            bool is_unsigned = suffix.is_unsigned | (top != 0);
            cn_give_word(out, cn_integer_type(!is_unsigned, width), n);
            *rank = tried;
            return CNUM_OK;
        }
    }
    return CNUM_ERR_OUT_OF_RANGE;
}

// ---- token_c.c and token_rust.c

CN_PRIVATE cnum_status cn_read_c_integer(cnum_value *out, cn_token_notes *notes,
                                         const cn_suffixed *t);
CN_PRIVATE cnum_status cn_read_c_float(cnum_value *out, cn_token_notes *notes,
                                       const cn_suffixed *t);
CN_PRIVATE cnum_status cn_read_rust_token(cnum_value *out, cn_token_notes *notes,
                                          const cn_suffixed *t);

#endif
