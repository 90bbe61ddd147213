// Reads and prints the notation of notation.h.

#include "support/notation.h"

#include "support/ieee.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RING = 32, TEXT_SIZE = 400 };

static cnum_value values[RING];

__attribute__((destructor)) static void clear_values(void) {
    for (size_t i = 0; i < RING; i++) {
        cnum_clear(&values[i]);
    }
}

static cnum_value *next_value(void) {
    static size_t used;
    cnum_value *value = &values[used++ % RING];
    cnum_clear(value);
    return value;
}

static char *next_text(void) {
    static char texts[RING][TEXT_SIZE];
    static size_t used;
    return texts[used++ % RING];
}

static bool equals(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

cnum_type type_named(const char *name) {
    cnum_type type;
    require(cnum_type_parse(&type, name, strlen(name)) == CNUM_OK, "%s is no type", name);
    return type;
}

// [-]2^K, and then perhaps a small signed number.
static void read_power(mpz_t out, const char *text) {
    char *rest;
    mpz_ui_pow_ui(out, 2, strtoul(strchr(text, '^') + 1, &rest, 10));
    mpz_mul_si(out, out, text[0] == '-' ? -1 : 1);
    long offset = strtol(rest, NULL, 10);
    (offset < 0 ? mpz_sub_ui : mpz_add_ui)(out, out, (unsigned long)labs(offset));
}

static void read_integer(cnum_value *out, cnum_type type, const char *text) {
    mpz_t z, other;
    mpz_inits(z, other, NULL);
    if (equals(text, "min")) {
        get_range(z, other, type);
    } else if (equals(text, "max")) {
        get_range(other, z, type);
    } else if (strchr(text, '^')) {
        read_power(z, text);
    } else {
        int status = text[0] == '#' ? mpz_set_str(z, text + 1, 16) : mpz_set_str(z, text, 0);
        require(status == 0, "%s is no integer", text);
    }
    set_integer(out, type, z);
    get_integer(other, out);
    require(mpz_cmp(z, other) == 0, "%s became %s", text, show(out));
    mpz_clears(z, other, NULL);
}

static void read_fraction(cnum_value *out, const char *text) {
    mpq_t q;
    mpq_init(q);
    require(mpq_set_str(q, text, 0) == 0, "%s is no fraction", text);
    mpq_canonicalize(q);
    set_fraction(out, q);
    mpq_clear(q);
}

void read_decimal(cnum_value *out, const char *text) {
    size_t len = strcspn(text, "e");
    long exponent = text[len] ? strtol(text + len + 1, NULL, 10) : 0;
    char *digits = allocate(len + 1);
    memcpy(digits, text, len);
    char *point = strchr(digits, '.');
    if (point) {
        exponent -= (long)strlen(point + 1);
        *point = ' '; // which GMP skips
    }
    mpq_t q;
    mpq_init(q);
    require(mpz_set_str(mpq_numref(q), digits, 10) == 0, "%s is no decimal number", text);
    scale_fraction(q, 10, exponent);
    set_fraction(out, q);
    mpq_clear(q);
    free(digits);
}

static void read_typed(cnum_value *out, cnum_type type, const char *text) {
    if (equals(text, "uninit")) {
        assert_ok(cnum_uninit(out, type));
    } else if (!is_float(type) || text[0] == '#') {
        read_integer(out, type, text);
    } else if (strstr(text, "max")) {
        set_greatest_float(out, type, text[0] == '-');
    } else {
        read_float(out, type, text);
    }
}

// &NAME[INDEX], where the name is one letter.
static void read_pointer(cnum_value *out, const char *text) {
    cnum_value index = {0};
    set_small(&index, CNUM_I64, strtol(text + strlen("&a["), NULL, 10));
    assert_ok(cnum_from_array(out, 64, (unsigned char)text[1], 4, 10));
    assert_ok(cnum_add_wrap(out, out, &index));
}

const cnum_value *val(const char *text) {
    cnum_value *out = next_value();
    const char *space = strchr(text, ' ');
    if (space) {
        char name[32];
        (void)snprintf(name, sizeof name, "%.*s", (int)(space - text), text);
        read_typed(out, type_named(name), space + 1);
    } else if (equals(text, "true") || equals(text, "false")) {
        set_small(out, CNUM_BOOL, equals(text, "true"));
    } else if (text[0] == '&') {
        read_pointer(out, text);
    } else if (!strchr("-0123456789", text[0])) {
        assert_ok(cnum_from_type(out, type_named(text)));
    } else if (strchr(text, '/')) {
        read_fraction(out, text);
    } else if (strchr(text, '.')) {
        read_decimal(out, text);
    } else {
        read_integer(out, CNUM_INT_LITERAL, text);
    }
    return out;
}

const cnum_value *type_value(cnum_type type) {
    cnum_value *out = next_value();
    assert_ok(cnum_from_type(out, type));
    return out;
}

const char *show_type(cnum_type type) {
    char *text = next_text();
    return cnum_type_format(text, TEXT_SIZE, type) < 0 ? "no type" : text;
}

static void show_number(char *text, size_t size, const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    mpq_t q;
    mpq_init(q);
    get_fraction(q, value);
    if (is_float(type)) {
        gmp_snprintf(text, size, "#%0*ZX", (int)cnum_type_width(type) / 4, mpq_numref(q));
    } else if (type == CNUM_REAL_LITERAL) {
        gmp_snprintf(text, size, "%Zd/%Zd", mpq_numref(q), mpq_denref(q));
    } else {
        gmp_snprintf(text, size, mpz_sizeinbase(mpq_numref(q), 2) > 30 ? "%#QX" : "%Qd", q);
    }
    mpq_clear(q);
}

const char *show(const cnum_value *value) {
    if (!value) {
        return "";
    }
    cnum_type type = cnum_type_of(value);
    char *text = next_text();
    size_t len = 0;
    if (cnum_is_uninit(value) || !(is_literal(type) || type == CNUM_BOOL || type == CNUM_TYPE)) {
        len = (size_t)snprintf(text, TEXT_SIZE, "%.20s ", show_type(type));
    }
    if (is_number(type) && !cnum_is_uninit(value)) {
        show_number(text + len, TEXT_SIZE - len, value);
    } else {
        cnum_format(text + len, TEXT_SIZE - len, value);
    }
    return text;
}

void assert_identical_at(const cnum_value *actual, const cnum_value *expected, const char *file,
                         int line) {
    require(cnum_identical(actual, expected), "%s:%d: got %s, expected %s", file, line,
            show(actual), show(expected));
}
