// Printing a value: plainly, or as JSON.

#include "tool.h"

#include <stdlib.h>
#include <string.h>

static buffer text;

// Radix 0 stands for the type.
static const char *format(const cnum_value *value, uint32_t radix) {
    // Printing a huge number is slow, so the first guess at its length should be enough.
    size_t bytes = 0;
    cnum_byte_size(&bytes, value);
    ptrdiff_t length = (ptrdiff_t)(radix == 0 ? 0 : bytes * (radix == 2 ? 8 : 3)) + 64;
    do {
        reserve(&text, (size_t)length + 1);
        length = radix == 0 ? cnum_format_type_of(text.bytes, text.capacity, value)
                            : cnum_format_radix(text.bytes, text.capacity, radix, value);
    } while (length > 0 && (size_t)length >= text.capacity);
    return must_have(length < 0 ? NULL : text.bytes);
}

const char *text_of(const cnum_value *value, uint32_t radix) {
    return format(value, radix);
}

const char *type_text_of(const cnum_value *value) {
    return format(value, 0);
}

void put_bits(const cnum_value *value, uint32_t high, uint32_t low, uint32_t step) {
    size_t size = (cnum_type_width(cnum_type_of(value)) + 7) / 8;
    unsigned char *bytes = must_have(malloc(size));
    cnum_to_bytes(bytes, size, value);
    for (uint32_t digit = (high - low) / step + 1; digit-- > 0;) {
        uint32_t bit = low + digit * step;
        putchar("0123456789ABCDEF"[bytes[bit / 8] >> bit % 8 & ((1 << step) - 1)]);
    }
    free(bytes);
}

static void print_json(const cnum_value *value) {
    const char *contents = type_text_of(value);
    size_t length = strlen(contents);
    fputs("{\"type\":\"", stdout);
    put_json(contents, length);
    if (cnum_to_string(&contents, &length, value) != CNUM_OK) {
        contents = text_of(value, 10);
        length = strlen(contents);
    }
    fputs("\",\"value\":\"", stdout);
    put_json(contents, length);
    cnum_type type = cnum_type_of(value);
    if (cnum_type_kind(type) == CNUM_KIND_FLOAT && !cnum_is_uninit(value)) {
        fputs("\",\"bits\":\"0x", stdout);
        put_bits(value, cnum_type_width(type) - 1, 0, 4);
    }
    fputs("\"}\n", stdout);
}

void print_value(const options *o, const cnum_value *value) {
    if (o->json) {
        print_json(value);
    } else if (o->explain) {
        explain_value(value);
    } else {
        puts(text_of(value, 10));
    }
    if (ferror(stdout)) {
        flush_output();
    }
}
