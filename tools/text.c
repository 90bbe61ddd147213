// Writing a user's text so that it stays text, on a terminal or in JSON; and giving up.

#include "tool.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

_Noreturn void die(const char *before, const char *subject, const char *after) {
    fprintf(stderr, "carbonnum: %s", before);
    if (subject != NULL) {
        fputs(" '", stderr);
        put_visible(stderr, subject, strlen(subject));
        fputc('\'', stderr);
    }
    fprintf(stderr, "%s\n", after);
    exit(EXIT_WRONG_CALL);
}

_Noreturn void die_of_errno(const char *before, const char *subject) {
    char reason[256];
    snprintf(reason, sizeof reason, ": %s", strerror(errno));
    die(before, subject, reason);
}

void flush_output(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        die_of_errno("cannot write to standard output", NULL);
    }
}

void *must_have(void *allocation) {
    if (allocation == NULL) {
        die("out of memory", NULL, "");
    }
    return allocation;
}

void reserve(buffer *b, size_t count) {
    if (count > b->capacity) {
        b->capacity = count > b->capacity * 2 ? count : b->capacity * 2;
        b->bytes = must_have(realloc(b->bytes, b->capacity));
    }
}

void append(buffer *b, const char *bytes, size_t count) {
    reserve(b, b->length + count + 1);
    memcpy(b->bytes + b->length, bytes, count);
    b->length += count;
    b->bytes[b->length] = '\0';
}

size_t decode(uint32_t *code, const char *bytes, size_t count) {
    const unsigned char *at = (const unsigned char *)bytes;
    *code = at[0] < 0x80 ? at[0] : REPLACEMENT;
    size_t length = at[0] < 0xE0 ? 2 : at[0] < 0xF0 ? 3 : 4;
    if (at[0] < 0xC2 || at[0] > 0xF4 || length > count) {
        return 1;
    }
    // The range of the second byte rules out overlong forms, surrogates and what is past U+10FFFF.
    int low = at[0] == 0xE0 ? 0xA0 : at[0] == 0xF0 ? 0x90 : 0x80;
    int high = at[0] == 0xED ? 0x9F : at[0] == 0xF4 ? 0x8F : 0xBF;
    uint32_t value = at[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++, low = 0x80, high = 0xBF) {
        if (at[i] < low || at[i] > high) {
            return 1;
        }
        value = value << 6 | (at[i] & 0x3FU);
    }
    *code = value;
    return length;
}

// Controls, and the marks that reorder or break a line.
static bool is_unsafe(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x61C || code == 0x200E ||
           code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069) || code == REPLACEMENT;
}

static int compare_with_range(const void *key, const void *element) {
    uint32_t code = *(const uint32_t *)key;
    const width_range *range = element;
    return (code > range->last) - (code < range->first);
}

static size_t columns_of(uint32_t code) {
    const width_range *range =
        bsearch(&code, width_ranges, width_range_count, sizeof *range, compare_with_range);
    return range != NULL ? range->columns : 1;
}

size_t put_visible(FILE *stream, const char *bytes, size_t count) {
    size_t columns = 0;
    for (size_t at = 0, length; at < count; at += length) {
        uint32_t code;
        length = decode(&code, bytes + at, count - at);
        const char *substitute = code == '\t' ? "    " : is_unsafe(code) ? "\xEF\xBF\xBD" : NULL;
        columns += code == '\t' ? 4 : substitute != NULL ? 1 : columns_of(code);
        if (stream != NULL) {
            fwrite(substitute != NULL ? substitute : bytes + at, 1,
                   substitute != NULL ? strlen(substitute) : length, stream);
        }
    }
    return columns;
}

void put_json(const char *bytes, size_t count) {
    size_t written = 0;
    for (size_t at = 0, length; at < count; at += length) {
        uint32_t code;
        length = decode(&code, bytes + at, count - at);
        if (code == '"' || code == '\\' || is_unsafe(code)) {
            fwrite(bytes + written, 1, at - written, stdout);
            printf(is_unsafe(code) ? "\\u%04x" : "\\%c", (unsigned)code);
            written = at + length;
        }
    }
    fwrite(bytes + written, 1, count - written, stdout);
}
