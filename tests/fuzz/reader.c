// Fuzzes the number reader against MPFR, and against the library without fast paths.
//
// The first byte picks the type and the flags. The rest is the text.

#include "support/decimal.h"
#include "support/general.h"
#include "support/ieee.h"
#include "support/notation.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static size_t exponent_digits(const char *text) {
    const char *exponent = strpbrk(text, strpbrk(text, "xX") != NULL ? "pP" : "eE");
    size_t digits = 0;
    for (const char *c = exponent; c != NULL && *c != '\0'; c++) {
        digits += (*c >= '1' && *c <= '9') || (*c == '0' && digits > 0);
    }
    return digits;
}

// A long exponent is only slow, unless it is so long that it is refused at once.
static bool is_slow(const char *text) {
    return exponent_digits(text) > 4 && exponent_digits(text) < 9;
}

static void compare_with_mpfr(const cnum_value *x, const char *text) {
    char *plain = allocate(strlen(text) + 1);
    for (char *to = plain; *text != '\0'; text++) {
        *to = (char)(*text == '_' || *text == '\'' ? '\0' : *text);
        to += *to != '\0';
    }
    // MPFR reads no octal, and its NaN has no sign. Version 4.2.0 also overflows an exponent near
    // 2^63, and reads 0.001e-92732400000000000000 as infinity.
    if (strpbrk(plain, "oOnN") == NULL && exponent_digits(plain) < 19) {
        cnum_value expected = {0};
        read_float(&expected, cnum_type_of(x), plain);
        assert_identical(x, &expected);
        cnum_clear(&expected);
    }
    free(plain);
}

static void check_token(const char *unended, const char *text, uint32_t language) {
    uint32_t flags = language | CNUM_MODEL_LLP64 | CNUM_LONG_DOUBLE_F80;
    char sentence[512];
    ptrdiff_t length = cnum_explain_token(sentence, sizeof sentence, unended, strlen(text), flags);
    require(length < 512 &&
                (length >= 0) == (language == CNUM_PARSE_C || language == CNUM_PARSE_RUST),
            "for the token %s", text);
    compare_parse_token(text, flags);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const cnum_type types[] = {CNUM_F16,  CNUM_F32, CNUM_F64,  CNUM_F64,         CNUM_F80,
                                      CNUM_F128, CNUM_I8,  CNUM_U128, CNUM_REAL_LITERAL};
    if (size == 0) {
        return 0;
    }
    static const uint32_t spellings[] = {
        0, CNUM_PARSE_RELAXED, CNUM_PARSE_C, CNUM_PARSE_RUST, CNUM_PARSE_GO, CNUM_PARSE_PYTHON};
    uint32_t flags =
        spellings[data[0] % COUNT(spellings)] | (data[0] < 128 ? 0 : CNUM_PARSE_IEEE_RANGE);
    cnum_type type = types[data[0] / COUNT(spellings) % COUNT(types)];
    char *text = allocate(size);
    memcpy(text, data + 1, size - 1);
    cnum_value value = {0};
    char sentence[512];
    if (!is_slow(text) && strlen(text) == size - 1) {
        // This text has no NUL behind it, so a read past its end is caught.
        cnum_status status = cnum_parse_as(&value, type, (const char *)data + 1, size - 1, flags);
        ptrdiff_t length = cnum_explain_parse(sentence, sizeof sentence, type,
                                              (const char *)data + 1, size - 1, flags);
        require(length >= 0 && length < 512 && (length == 0) == (status == CNUM_OK), "%s",
                sentence);
        compare_parse(text, flags);
        compare_parse_as(type, text, flags);
        check_token((const char *)data + 1, text, flags & CNUM_PARSE_GO);
        bool may_be_octal = flags >= CNUM_PARSE_C && text[0] == '0' && !strpbrk(text, ".xXeE");
        if (status == CNUM_OK && is_float(type) && !may_be_octal) {
            compare_with_mpfr(&value, text);
            compare_format(10, &value);
        }
    }
    cnum_clear(&value);
    free(text);
    return 0;
}
