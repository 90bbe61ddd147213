// The byte encoding of value.h, written a second time on top of GMP.

#include "support/numbers.h"

#include <stdlib.h>

cnum_type int_type(bool is_signed, uint32_t width) {
    cnum_type type;
    assert_ok(cnum_type_make(&type, is_signed ? CNUM_KIND_INT : CNUM_KIND_UINT, width));
    return type;
}

bool is_signed_type(cnum_type type) {
    return cnum_type_kind(type) == CNUM_KIND_INT;
}

bool is_sized_integer(cnum_type type) {
    return is_signed_type(type) || cnum_type_kind(type) == CNUM_KIND_UINT;
}

bool is_integer(cnum_type type) {
    return type == CNUM_INT_LITERAL || is_sized_integer(type);
}

bool is_literal(cnum_type type) {
    return type == CNUM_INT_LITERAL || type == CNUM_REAL_LITERAL;
}

bool is_float(cnum_type type) {
    return cnum_type_kind(type) == CNUM_KIND_FLOAT;
}

bool is_number(cnum_type type) {
    return is_literal(type) || is_sized_integer(type) || is_float(type);
}

void get_range(mpz_t least, mpz_t greatest, cnum_type type) {
    mpz_set_ui(greatest, 0);
    mpz_setbit(greatest, cnum_type_width(type) - is_signed_type(type));
    mpz_mul_si(least, greatest, is_signed_type(type) ? -1 : 0);
    mpz_sub_ui(greatest, greatest, 1);
}

static void extend_sign(mpz_t z, size_t width) {
    if (mpz_tstbit(z, width - 1)) {
        mpz_cdiv_r_2exp(z, z, width);
    }
}

static void read_signed(mpz_t out, const uint8_t *bytes, size_t len) {
    mpz_import(out, len, -1, 1, 0, 0, bytes);
    extend_sign(out, 8 * len);
}

// Writes two's complement into bytes that are zero.
static void write_wrapped(uint8_t *bytes, size_t len, const mpz_t z) {
    mpz_t low;
    mpz_init(low);
    mpz_fdiv_r_2exp(low, z, 8 * len);
    mpz_export(bytes, NULL, -1, 1, 0, 0, low);
    mpz_clear(low);
}

static void set_and_free(cnum_value *out, cnum_type type, uint8_t *bytes, size_t len) {
    assert_ok(cnum_from_bytes(out, type, bytes, len));
    free(bytes);
}

uint8_t *get_bytes(size_t *len, const cnum_value *value) {
    assert_ok(cnum_byte_size(len, value));
    uint8_t *bytes = allocate(*len);
    assert_ok(cnum_to_bytes(bytes, *len, value));
    return bytes;
}

void get_integer(mpz_t out, const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    size_t len;
    uint8_t *bytes = get_bytes(&len, value);
    mpz_import(out, len, -1, 1, 0, 0, bytes);
    if (type == CNUM_INT_LITERAL) {
        extend_sign(out, 8 * len);
    } else if (is_signed_type(type)) {
        extend_sign(out, cnum_type_width(type));
    }
    free(bytes);
}

void set_integer(cnum_value *out, cnum_type type, const mpz_t z) {
    size_t width = type == CNUM_INT_LITERAL ? mpz_sizeinbase(z, 2) + 1 : cnum_type_width(type);
    size_t len = (width + 7) / 8;
    uint8_t *bytes = allocate(len);
    write_wrapped(bytes, len, z);
    set_and_free(out, type, bytes, len);
}

void set_small(cnum_value *out, cnum_type type, int64_t n) {
    uint8_t bytes[8];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)((uint64_t)n >> (8 * i));
    }
    size_t len = type == CNUM_INT_LITERAL ? sizeof bytes : (cnum_type_width(type) + 7) / 8;
    if (len <= sizeof bytes && cnum_from_bytes(out, type, bytes, len) == CNUM_OK) {
        return;
    }
    mpz_t z;
    mpz_init(z);
    read_signed(z, bytes, sizeof bytes);
    set_integer(out, type, z);
    mpz_clear(z);
}

void get_fraction(mpq_t out, const cnum_value *value) {
    if (cnum_type_of(value) != CNUM_REAL_LITERAL) {
        get_integer(mpq_numref(out), value);
        mpz_set_ui(mpq_denref(out), 1);
        return;
    }
    size_t len;
    uint8_t *bytes = get_bytes(&len, value);
    read_signed(mpq_numref(out), bytes, len / 2);
    read_signed(mpq_denref(out), bytes + len / 2, len / 2);
    free(bytes);
}

void set_fraction(cnum_value *out, const mpq_t q) {
    size_t above = mpz_sizeinbase(mpq_numref(q), 2);
    size_t below = mpz_sizeinbase(mpq_denref(q), 2);
    size_t half = (above > below ? above : below) / 8 + 1;
    uint8_t *bytes = allocate(2 * half);
    write_wrapped(bytes, half, mpq_numref(q));
    write_wrapped(bytes + half, half, mpq_denref(q));
    set_and_free(out, CNUM_REAL_LITERAL, bytes, 2 * half);
}

void scale_fraction(mpq_t q, unsigned base, long exponent) {
    mpq_t power;
    mpq_init(power);
    mpz_ui_pow_ui(mpq_numref(power), base, (unsigned long)labs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(q, q, power);
    mpq_clear(power);
}

void rebuild(cnum_value *out, const cnum_value *value) {
    if (cnum_is_uninit(value) || !is_number(cnum_type_of(value))) {
        assert_ok(cnum_copy(out, value));
        return;
    }
    size_t len;
    uint8_t *bytes = get_bytes(&len, value);
    set_and_free(out, cnum_type_of(value), bytes, len);
}
