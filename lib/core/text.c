// A growing buffer of text.

#include "core/text.h"

void cn_text_note(cn_text *text, cnum_status status) {
    if (text->status == CNUM_OK) {
        text->status = status;
    }
}

static bool grow(cn_text *text, size_t count) {
    if (count > PTRDIFF_MAX / 2 - text->length) {
        return false;
    }
    size_t capacity = text->length + count + text->length / 2;
    bool is_local = text->bytes == text->local;
    char *bytes = cn_reallocate(is_local ? NULL : text->bytes, capacity);
    if (bytes == NULL) {
        return false;
    }
    if (is_local) {
        memcpy(bytes, text->local, text->length);
    }
    text->bytes = bytes;
    text->capacity = capacity;
    return true;
}

char *cn_text_room(cn_text *text, size_t count) {
    if (text->status == CNUM_OK && count > text->capacity - text->length && !grow(text, count)) {
        text->status = CNUM_ERR_NO_MEMORY;
    }
    return text->status == CNUM_OK ? text->bytes + text->length : NULL;
}

void cn_write(cn_text *text, const char *bytes, size_t count) {
    char *room = cn_text_room(text, count);
    if (room != NULL && count > 0) {
        memcpy(room, bytes, count);
        text->length += count;
    }
}

void cn_write_string(cn_text *text, const char *string) {
    cn_write(text, string, strlen(string));
}

void cn_write_char(cn_text *text, char c) {
    cn_write(text, &c, 1);
}

CN_INLINE void write_word(cn_text *text, uint64_t n, uint32_t radix, int least_digits) {
    char digits[20];
    int count = 0;
    for (; n != 0 || count < least_digits; n /= radix) {
        digits[sizeof digits - (size_t)++count] = "0123456789ABCDEF"[n % radix];
    }
    cn_write(text, digits + sizeof digits - count, (size_t)count);
}

void cn_write_u64(cn_text *text, uint64_t n) {
    write_word(text, n, 10, 1);
}

void cn_write_hex(cn_text *text, uint64_t n, int least_digits) {
    write_word(text, n, 16, least_digits);
}

ptrdiff_t cn_deliver(char *buffer, size_t capacity, const char *bytes, size_t count) {
    if (capacity > 0) {
        size_t written = count < capacity ? count : capacity - 1;
        memcpy(buffer, bytes, written);
        buffer[written] = '\0';
    }
    return (ptrdiff_t)count;
}

ptrdiff_t cn_text_deliver(char *buffer, size_t capacity, const cn_text *text) {
    if (text->status != CNUM_OK) {
        return -text->status;
    }
    return cn_deliver(buffer, capacity, text->bytes, text->length);
}
