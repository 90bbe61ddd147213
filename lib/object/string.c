// String values.

#include "object/string.h"

#include "text/tame.h"

typedef struct {
    cn_object object; // its footprint is the size of the allocation
    size_t length;
    char bytes[]; // and a NUL
} string;

// Writes a literal that has these contents, and no control characters.
static void write_quoted(cn_text *text, const char *bytes, size_t count) {
    const char *meanings = CN_ESCAPE_MEANINGS;
    cn_write_char(text, '"');
    for (size_t at = 0, length; at < count; at += length) {
        uint32_t code;
        length = cn_decode_utf8(&code, bytes + at, count - at);
        const char *meaning = memchr(meanings, bytes[at], CN_ESCAPE_COUNT - 1); // ' needs no escape
        if (meaning != NULL) {
            cn_write(text, (char[]){'\\', CN_ESCAPE_LETTERS[meaning - meanings]}, 2);
        } else if (code == CN_MALFORMED) {
            cn_write_string(text, "\\x");
            cn_write_hex(text, (unsigned char)bytes[at], 2);
        } else if (cn_is_control(code)) {
            cn_write_string(text, "\\u{");
            cn_write_hex(text, code, 1);
            cn_write_char(text, '}');
        } else {
            cn_write(text, bytes + at, length);
        }
    }
    cn_write_char(text, '"');
}

static void write_string(cn_text *text, const cn_object *object) {
    const string *s = (const string *)object;
    write_quoted(text, s->bytes, s->length);
}

static bool identical_strings(const cn_object *a, const cn_object *b) {
    const string *x = (const string *)a;
    const string *y = (const string *)b;
    return x->length == y->length && memcmp(x->bytes, y->bytes, x->length) == 0;
}

static uint64_t hash_string(const cn_object *object) {
    const string *s = (const string *)object;
    return cn_mix_bytes(0, s->bytes, s->length);
}

static const cn_methods string_methods = {
    .write = write_string, .identical = identical_strings, .hash = hash_string};

static string *new_string(size_t capacity) {
    string *s = capacity < PTRDIFF_MAX / 2
                    ? cn_object_new(&string_methods, sizeof(string) + capacity + 1)
                    : NULL;
    if (s != NULL) {
        s->length = 0;
    }
    return s;
}

static void put(string *s, const char *bytes, size_t count) {
    s->length += (size_t)cn_deliver(s->bytes + s->length, count + 1, count > 0 ? bytes : "", count);
}

cnum_status cnum_from_string(cnum_value *out, const char *text, size_t len) {
    string *s = new_string(len);
    if (s == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    put(s, text, len);
    cn_set_object(out, CNUM_STRING, &s->object);
    return CNUM_OK;
}

cnum_status cnum_to_string(const char **text, size_t *len, const cnum_value *value) {
    CN_TRY(cn_require(value, 1 << CNUM_KIND_STRING));
    *text = ((const string *)value->object)->bytes;
    *len = ((const string *)value->object)->length;
    return CNUM_OK;
}

static bool fits_in_place(const string *s, const string *more, size_t owners) {
    return cn_owns_all(&s->object, owners) &&
           sizeof(string) + s->length + more->length < s->object.footprint;
}

size_t cn_string_append_cost(const cnum_value *value, const cnum_value *more, size_t owners) {
    const string *s = (const string *)value->object;
    const string *tail = (const string *)more->object;
    return tail->length + (fits_in_place(s, tail, owners) ? 0 : s->length);
}

cnum_status cn_string_append(cnum_value *value, const cnum_value *more, size_t owners) {
    string *s = (string *)value->object;
    const string *tail = (const string *)more->object;
    if (!fits_in_place(s, tail, owners)) {
        string *larger = new_string(s->length + tail->length +
                                    (cn_owns_all(&s->object, owners) ? s->length / 2 : 0));
        if (larger == NULL) {
            return CNUM_ERR_NO_MEMORY;
        }
        put(larger, s->bytes, s->length);
        cn_set_object(value, CNUM_STRING, &larger->object);
        s = larger;
    }
    put(s, tail->bytes, tail->length);
    return CNUM_OK;
}
