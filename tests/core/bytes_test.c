// The byte encoding, on which the expected values of all other tests rest.

#include "support/notation.h"
#include "support/random.h"

#include <stdlib.h>
#include <string.h>

#define BYTES(text) (text), sizeof(text) - 1

typedef struct {
    cnum_type type;
    const char *bytes;
    size_t len;
    const char *printed;
} encoding;

static void assert_reads(cnum_value *out, encoding e) {
    char text[64];
    assert_ok(cnum_from_bytes(out, e.type, e.bytes, e.len));
    assert_int_equal(cnum_type_of(out), e.type);
    cnum_format(text, sizeof text, out);
    assert_string_equal(text, e.printed);
}

static void assert_writes(const cnum_value *value, const char *expected, size_t len) {
    uint8_t *bytes = allocate(len);
    memset(bytes, 0xA5, len);
    assert_ok(cnum_to_bytes(bytes, len, value));
    assert_memory_equal(bytes, expected, len);
    free(bytes);
}

TEST(shortest_encodings) {
    static const encoding cases[] = {
        {CNUM_U32, BYTES("\x01\x02\x03\x04"), "67305985"},
        {CNUM_I16, BYTES("\x00\x80"), "-32768"},
        {CNUM_U128, BYTES("\1\0\0\0\0\0\0\0\2\0\0\0\0\0\0\0"), "36893488147419103233"},
        {CNUM_F16, BYTES("\x00\xC1"), "-2.5"},
        {CNUM_F32, BYTES("\x00\x00\xC0\x3E"), "0.375"},
        {CNUM_F80, BYTES("\0\0\0\0\0\0\0\xC0\xFF\x3F"), "1.5"},
        {CNUM_BOOL, BYTES("\x01"), "true"},
        {CNUM_INT_LITERAL, BYTES("\x00"), "0"},
        {CNUM_INT_LITERAL, BYTES("\x80"), "-128"},
        {CNUM_INT_LITERAL, BYTES("\x80\x00"), "128"},
        {CNUM_INT_LITERAL, BYTES("\x7F\xFF"), "-129"},
        {CNUM_REAL_LITERAL, BYTES("\x00\x01"), "0.0"},
        {CNUM_REAL_LITERAL, BYTES("\xFD\x08"), "-0.375"},
        {CNUM_REAL_LITERAL, BYTES("\x01\x00\x80\x00"), "0.0078125"},
    };
    cnum_value value = {0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        size_t len;
        assert_reads(&value, cases[i]);
        assert_ok(cnum_byte_size(&len, &value));
        assert_int_equal(len, cases[i].len);
        assert_writes(&value, cases[i].bytes, len);
    }
}

TEST(spare_bits_are_ignored_and_written_as_zero) {
    cnum_value value = {0};
    assert_reads(&value, (encoding){int_type(true, 12), BYTES("\xFF\xFF"), "-1"});
    assert_writes(&value, BYTES("\xFF\x0F"));
    assert_reads(&value, (encoding){int_type(false, 3), BYTES("\xFA"), "2"});
    assert_writes(&value, BYTES("\x02"));
    assert_reads(&value, (encoding){CNUM_BOOL, BYTES("\xFE"), "false"});
    assert_writes(&value, BYTES("\x00"));
}

TEST(literals_may_be_padded_and_unreduced) {
    cnum_value value = {0};
    assert_reads(&value, (encoding){CNUM_INT_LITERAL, BYTES("\xFE\xFF\xFF"), "-2"});
    assert_writes(&value, BYTES("\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF"));
    assert_reads(&value, (encoding){CNUM_REAL_LITERAL, BYTES("\xFA\x04"), "-1.5"});
    assert_writes(&value, BYTES("\xFD\xFF\x02\x00"));
    assert_reads(&value, (encoding){CNUM_REAL_LITERAL, BYTES("\x00\x05"), "0.0"});
    assert_value(&value, "0.0");
}

TEST(reading_refuses) {
    cnum_value out = {0};
    const cnum_status answers[] = {
        cnum_from_bytes(&out, CNUM_I16, BYTES("\x01")),
        cnum_from_bytes(&out, CNUM_I16, BYTES("\x01\x00\x00")),
        cnum_from_bytes(&out, CNUM_INT_LITERAL, NULL, 0),
        cnum_from_bytes(&out, CNUM_REAL_LITERAL, NULL, 0),
        cnum_from_bytes(&out, CNUM_REAL_LITERAL, BYTES("\x01\x01\x01")),
        cnum_from_bytes(&out, CNUM_REAL_LITERAL, BYTES("\x01\x00")),
        cnum_from_bytes(&out, CNUM_REAL_LITERAL, BYTES("\x01\xFF")),
    };
    for (size_t i = 0; i < COUNT(answers); i++) {
        require(answers[i] == CNUM_ERR_INVALID_ARGUMENT, "call %zu: %s", i,
                cnum_status_name(answers[i]));
    }
    assert_status(cnum_from_bytes(&out, CNUM_STRING, BYTES("a")), CNUM_ERR_TYPE);
    assert_value(&out, "0");
}

TEST(writing_refuses) {
    static const struct {
        const char *value;
        size_t len;
        cnum_status status;
    } cases[] = {
        {"i16 1", 1, CNUM_ERR_INVALID_ARGUMENT}, {"i16 1", 3, CNUM_ERR_INVALID_ARGUMENT},
        {"0", 0, CNUM_ERR_INVALID_ARGUMENT},     {"0.5", 3, CNUM_ERR_INVALID_ARGUMENT},
        {"128", 1, CNUM_ERR_OUT_OF_RANGE},       {"1/128", 2, CNUM_ERR_OUT_OF_RANGE},
        {"i16 uninit", 2, CNUM_ERR_UNDEFINED},   {"i16", 1, CNUM_ERR_TYPE},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char bytes[] = "abc";
        cnum_status status = cnum_to_bytes(bytes, cases[i].len, val(cases[i].value));
        require(status == cases[i].status && strcmp(bytes, "abc") == 0, "%s in %zu bytes: %s",
                cases[i].value, cases[i].len, cnum_status_name(status));
    }
    size_t len;
    assert_status(cnum_byte_size(&len, val("i16 uninit")), CNUM_ERR_UNDEFINED);
    assert_status(cnum_byte_size(&len, val("i16")), CNUM_ERR_TYPE);
}

TEST(the_limit_is_on_the_number_and_not_its_padding) {
    size_t len = CNUM_MAX_LITERAL_BITS / 8 + 100;
    uint8_t *bytes = allocate(len);
    cnum_value out = {0};
    bytes[0] = 5;
    assert_ok(cnum_from_bytes(&out, CNUM_INT_LITERAL, bytes, len));
    bytes[CNUM_MAX_LITERAL_BITS / 8] = 1;
    assert_status(cnum_from_bytes(&out, CNUM_INT_LITERAL, bytes, len), CNUM_ERR_LIMIT);
    assert_value(&out, "5");
    free(bytes);
}

TEST(random_integers_make_a_round_trip) {
    cnum_value value = {0};
    mpz_t written, read;
    mpz_inits(written, read, NULL);
    REPEAT(20000) {
        cnum_type type = random_int_type();
        random_bits(written, cnum_type_width(type) - is_signed_type(type));
        if (is_signed_type(type) && one_in(2)) {
            mpz_com(written, written);
        }
        set_integer(&value, one_in(2) ? type : CNUM_INT_LITERAL, written);
        get_integer(read, &value);
        require(mpz_cmp(read, written) == 0, "%s was written as %s", show(&value),
                mpz_get_str(NULL, 16, written));
    }
    mpz_clears(written, read, NULL);
    cnum_clear(&value);
}

TEST(an_f80_may_have_the_padding_of_a_long_double) {
    static const uint8_t padded[17] = {[7] = 0xC0, 0xFF, 0x3F, 1, 2, 3, 4, 5, 6, 7};
    for (size_t len = 9; len <= sizeof padded; len++) {
        cnum_status status =
            len == 10 || len == 12 || len == 16 ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT;
        cnum_value value = {0};
        rebuild(&value, val(len == 12 ? "2^400" : "0"));
        assert_status(cnum_from_bytes(&value, CNUM_F80, padded, len), status);
        assert_value(&value, status ? "0" : "f80 1.5");
        uint8_t bytes[sizeof padded];
        memset(bytes, 0xEE, sizeof bytes);
        assert_status(cnum_to_bytes(bytes, len, val("f80 1.5")), status);
        for (size_t i = 0; i < sizeof bytes; i++) {
            assert_int_equal(bytes[i], status || i >= len ? 0xEE : i < 10 ? padded[i] : 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_f80_may_have_the_padding_of_a_long_double),
        cmocka_unit_test(shortest_encodings),
        cmocka_unit_test(spare_bits_are_ignored_and_written_as_zero),
        cmocka_unit_test(literals_may_be_padded_and_unreduced),
        cmocka_unit_test(reading_refuses),
        cmocka_unit_test(writing_refuses),
        cmocka_unit_test(the_limit_is_on_the_number_and_not_its_padding),
        cmocka_unit_test(random_integers_make_a_round_trip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
