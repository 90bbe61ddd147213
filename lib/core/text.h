// A growing buffer of text. It starts on the stack, and remembers a failure so that its writers
// need not check each step.

#ifndef CN_CORE_TEXT_H
#define CN_CORE_TEXT_H

#include "core/base.h"

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
    cnum_status status; // the first failure
    char local[512];
} cn_text;

static inline void cn_text_init(cn_text *text) {
    text->bytes = text->local;
    text->length = 0;
    text->capacity = sizeof text->local;
    text->status = CNUM_OK;
}

static inline void cn_text_free(cn_text *text) {
    if (text->bytes != text->local) {
        cn_free(text->bytes);
    }
}

// Declares an empty text that is freed at the end of the block.
#define CN_TEXT(name)                                                                              \
    cn_text name __attribute__((cleanup(cn_text_free)));                                           \
    cn_text_init(&(name))

// Remembers the status if it is the first failure.
CN_PRIVATE void cn_text_note(cn_text *text, cnum_status status);

// The same for a call that was only tried, whose failure matters only if memory ran out.
CN_INLINE void cn_text_note_trial(cn_text *text, cnum_status status) {
    cn_text_note(text, status == CNUM_ERR_NO_MEMORY ? status : CNUM_OK);
}

// Room for `count` more bytes, or NULL. The caller fills it, and adds what it wrote to the length.
CN_PRIVATE char *cn_text_room(cn_text *text, size_t count);

CN_PRIVATE void cn_write(cn_text *text, const char *bytes, size_t count);
CN_PRIVATE void cn_write_string(cn_text *text, const char *string);
CN_PRIVATE void cn_write_char(cn_text *text, char c);
CN_PRIVATE void cn_write_u64(cn_text *text, uint64_t n);
CN_PRIVATE void cn_write_hex(cn_text *text, uint64_t n, int least_digits);
CN_PRIVATE void cn_write_type(cn_text *text, cnum_type type);

// Hand text to a caller, as snprintf would. A text that failed gives its status, negated.
CN_PRIVATE ptrdiff_t cn_deliver(char *buffer, size_t capacity, const char *bytes, size_t count);
CN_PRIVATE ptrdiff_t cn_text_deliver(char *buffer, size_t capacity, const cn_text *text);

// <ctype.h> follows the locale, and these do not.
CN_INLINE bool cn_is_digit(char c) {
    return c >= '0' && c <= '9';
}

CN_INLINE bool cn_is_letter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

// The value of a digit in a radix of up to 36, in either case, or 36 for any other character.
CN_INLINE uint32_t cn_digit_value(char c) {
    if (cn_is_digit(c)) {
        return (uint32_t)(c - '0');
    }
    return cn_is_letter(c) ? (uint32_t)((c | 0x20) - 'a' + 10) : 36;
}

CN_INLINE bool cn_spells(const char *text, size_t len, const char *word) {
    return strlen(word) == len && (len == 0 || memcmp(text, word, len) == 0);
}

#endif
