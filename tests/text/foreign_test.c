// Other languages' spellings, against each one's grammar as a regular expression, and their tokens.

#include "support/check.h"
#include "support/general.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#define HEX "[0-9a-fA-F]"
#define RUN(digit, separator) digit "(" separator "?" digit ")*"
#define EXPONENT(letters, digits) "([" letters "][-+]?" digits ")"
#define DECIMAL_REAL(digits)                                                                       \
    "((" digits ")?\\." digits "|" digits                                                          \
    "\\.)" EXPONENT("eE", digits) "?|" digits EXPONENT("eE", digits)
#define C_DIGITS RUN("[0-9]", "'")
#define C_HEX RUN(HEX, "'")
#define GO_DIGITS RUN("[0-9]", "_")
#define GO_HEX RUN(HEX, "_")
#define GO_PREFIXED "0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX](_?" HEX ")+"
#define RUST_DIGITS "[0-9][0-9_]*"
#define RUST_EXPONENT EXPONENT("eE", "_*" RUST_DIGITS)

static const struct {
    uint32_t flag;
    const char *integer, *real;
} languages[] = {
    {CNUM_PARSE_C, "^([1-9]('?[0-9])*|0('?[0-7])*|0[xX]" C_HEX "|0[bB]" RUN("[01]", "'") ")$",
     "^(" DECIMAL_REAL(C_DIGITS) "|0[xX]((" C_HEX ")?\\." C_HEX "|" C_HEX
                                 "\\.?)" EXPONENT("pP", C_DIGITS) ")$"},
    {CNUM_PARSE_RUST,
     "^(" RUST_DIGITS "|0b_*[01][01_]*|0o_*[0-7][0-7_]*|0x_*" HEX "[0-9a-fA-F_]*)$",
     "^" RUST_DIGITS "(\\.|\\." RUST_DIGITS RUST_EXPONENT "?|" RUST_EXPONENT ")$"},
    {CNUM_PARSE_GO, "^([1-9](_?[0-9])*|0(_?[0-7])*|" GO_PREFIXED ")$",
     "^(" DECIMAL_REAL(GO_DIGITS) "|0[xX](_?" GO_HEX "(\\.(" GO_HEX ")?)?|\\." GO_HEX
                                  ")" EXPONENT("pP", GO_DIGITS) ")$"},
    {CNUM_PARSE_PYTHON, "^([1-9](_?[0-9])*|0(_?0)*|" GO_PREFIXED ")$",
     "^(" DECIMAL_REAL(GO_DIGITS) ")$"},
};

static regex_t grammars[COUNT(languages)][2];

static int set_up(void **state) {
    (void)state;
    int failed = 0;
    for (size_t i = 0; i < COUNT(languages); i++) {
        failed |= regcomp(&grammars[i][0], languages[i].integer, REG_EXTENDED | REG_NOSUB);
        failed |= regcomp(&grammars[i][1], languages[i].real, REG_EXTENDED | REG_NOSUB);
    }
    return failed;
}

static int tear_down(void **state) {
    (void)state;
    for (size_t i = 0; i < 2 * COUNT(languages); i++) {
        regfree(&grammars[i / 2][i % 2]);
    }
    return 0;
}

static void read_by_oracle(cnum_value *out, const char *text, bool is_real, uint32_t flag) {
    char plain[100] = "";
    for (char *to = plain; *text != '\0'; text++) {
        to += (*to = (char)(strchr("_'oO", *text) ? '\0' : *text)) != '\0';
        flag = (*text | 0x20) == 'o' ? CNUM_PARSE_C : flag; // 0o17 becomes 017
    }
    if (is_real) {
        read_float(out, CNUM_F64, plain);
        return;
    }
    mpz_t n;
    bool is_decimal = flag == CNUM_PARSE_RUST && !strpbrk(plain, "xb");
    assert_int_equal(mpz_init_set_str(n, plain, is_decimal ? 10 : 0), 0);
    set_integer(out, CNUM_U256, n);
    mpz_clear(n);
}

// A narrow type, a wide one and a wide output each take another path.
static void check_text(const char *text) {
    for (size_t i = 0; i < COUNT(languages); i++) {
        uint32_t flags = languages[i].flag | CNUM_PARSE_IEEE_RANGE;
        bool is_real = regexec(&grammars[i][1], text, 0, NULL, 0) == 0;
        bool is_number = is_real || regexec(&grammars[i][0], text, 0, NULL, 0) == 0;
        cnum_value got = {0}, expected = {0};
        cnum_status status =
            cnum_parse_as(&got, is_real ? CNUM_F64 : CNUM_U256, text, strlen(text), flags);
        if (is_number) {
            read_by_oracle(&expected, text, is_real, languages[i].flag);
        }
        require(status == (is_number ? CNUM_OK : CNUM_ERR_SYNTAX) &&
                    cnum_identical(&got, &expected),
                "%s with flags %#x is %s, %s", text, (unsigned)flags, cnum_status_name(status),
                show(&got));
        compare_parse_as(CNUM_U32, text, flags);
        compare_parse_as(CNUM_F32, text, flags);
        if (strlen(text) < 7) { // a longer exponent is slow
            compare_parse(text, flags);
        }
        compare_parse_token(text, languages[i].flag | CNUM_MODEL_LP64);
    }
}

TEST(every_short_text) {
    static const char alphabet[] = "018_'.xXobeEp-f";
    enum { SIZE = sizeof alphabet - 1 };
    enum { TEXTS = SIZE * (1 + SIZE * (1 + SIZE * (1 + SIZE))) }; // of 1 to 4 characters
    for (size_t n = 0; n < TEXTS; n++) {
        char text[5] = "";
        for (size_t rest = n + 1, i = 0; rest > 0; rest = (rest - 1) / SIZE) {
            text[i++] = alphabet[(rest - 1) % SIZE];
        }
        check_text(text);
    }
}

TEST(random_texts) {
    static const char *const starts[] = {"",   "",   "",   "0",  "0x", "0x",
                                         "0X", "0o", "0O", "0b", "0B", "1."};
    static const char *const parts[] = {"0", "1", "1",  "7",   "9",  "10",  "a", "F", "1234", "_",
                                        "'", ".", "e1", "E-2", "p3", "P+1", "e", "u", "LL",   " "};
    REPEAT(40000) {
        char text[100];
        char *end = stpcpy(text, PICK(starts));
        for (uint32_t count = 1 + random_below(6); count > 0; count--) {
            end = stpcpy(end, PICK(parts));
        }
        check_text(text);
    }
}

TEST(the_three_readers_take_the_flags) {
    check_equation("parse(017, C) = 15");
    check_equation("parse(017, RUST) = 17");
    check_equation("parse(017, GO) = 15");
    check_equation("parse(017, PYTHON) = syntax");
    check_equation("parse_as(f32, 017, C) = f32 15");
    check_equation("parse_as(f32, 1e39, C) = out-of-range");
    check_equation("parse_as(f32, inf, PYTHON) = syntax");
    check_equation("parse_as(i8, +1, PYTHON) = syntax");
    check_equation("parse(1, C RELAXED) = invalid-argument");
    check_equation("parse(1, C PYTHON) = invalid-argument");
    check_equation("parse(1, C LP64) = invalid-argument");
    cnum_value out = {0};
    cnum_exceptions raised = 0;
    assert_ok(
        cnum_parse_ieee(&out, &raised, CNUM_ENV_UP, CNUM_F16, CNUM_TEXT("04001"), CNUM_PARSE_GO));
    assert_value(&out, "f16 2050");
    assert_int_equal(raised, CNUM_RAISED_INEXACT);
    assert_ok(
        cnum_parse_ieee(&out, NULL, CNUM_ENV_UP, CNUM_U8, CNUM_TEXT("1_.5_"), CNUM_PARSE_RUST));
    assert_value(&out, "u8 2");
}

TEST(integers_of_c) {
    check_equation("parse_token(2147483647, C LP64) = i32 max");
    check_equation("parse_token(2147483648, C LP64) = i64 2147483648");
    check_equation("parse_token(0x80000000, C LP64) = u32 0x80000000");
    check_equation("parse_token(020000000000, C ILP32) = u32 0x80000000");
    check_equation("parse_token(0x8000'0000l, C LP64) = i64 0x80000000");
    check_equation("parse_token(0x80000000l, C LLP64) = u32 0x80000000");
    check_equation("parse_token(4294967296u, C ILP32) = u64 4294967296");
    check_equation("parse_token(32768, C IP16) = i32 32768");
    check_equation("parse_token(0x8000, C IP16) = u16 32768");
    check_equation("parse_token(1LLu, C IP16) = u64 1");
    check_equation("parse_token(9223372036854775808, C LP64) = out-of-range");
    check_equation("parse_token(0x10000000000000000u, C LP64) = out-of-range");
    check_equation("parse_token(0wb, C LP64) = Int(2) 0");
    check_equation("parse_token(0uWB, C LP64) = UInt(1) 0");
    check_equation("parse_token(0x80wb, C LP64) = Int(9) 128");
    check_equation("parse_token(0x10000000000000000wbu, C LP64) = UInt(65) 2^64");
    static const char *const wrong[] = {"1lL", "1uu", "1ulu", "1lul", "1lll", "1wB",
                                        "1f",  "1z",  "08u",  "1'u",  "u",    ""};
    for (size_t i = 0; i < COUNT(wrong); i++) {
        cnum_value out = {0};
        assert_status(cnum_parse_token(&out, NULL, NULL, wrong[i], strlen(wrong[i]),
                                       CNUM_PARSE_C | CNUM_MODEL_LP64),
                      CNUM_ERR_SYNTAX);
    }
}

TEST(floats_of_c) {
    check_equation("parse_token(3.40282347e+38F, C LP64) = f32 max");
    check_equation("parse_token(1e39f, C LP64) = f32 inf, set");
    check_equation("parse_token(0x1p3f, C LP64) = f32 8");
    check_equation("parse_token(0.1L, C LP64 F80) = f80 0.1");
    check_equation("parse_token(0.1l, C LLP64 F64) = f64 0.1");
    check_equation("parse_token(0.1L, C LP64) = bad-type");
    check_equation("parse_token(0.1F16, C LP64) = f16 0.1");
    check_equation("parse_token(0.1f32x, C LP64) = f64 0.1");
    check_equation("parse_token(0.1f64x, C LP64 F80) = f80 0.1");
    check_equation("parse_token(0.1f64x, C LP64 F64) = f128 0.1");
    check_equation("parse_token(0.1f128x, C LP64) = bad-type");
    check_equation("parse_token(0.1dd, C LP64) = bad-type");
    check_equation("parse_token(0.1f80, C LP64) = syntax");
    check_equation("parse_token(0.1f16x, C LP64) = syntax");
    check_equation("parse_token(0.1f8e5m2, C LP64) = syntax");
    check_equation("parse_token(0.1fx, C LP64) = syntax");
    check_equation("parse_token(0.1u, C LP64) = syntax");
}

TEST(tokens_of_rust) {
    check_equation("parse_token(017, RUST LP64) = 17");
    check_equation("parse_token(0.1, RUST LP64) = 0.1");
    check_equation("parse_token(0xff_u8, RUST LP64) = u8 255");
    check_equation("parse_token(128i8, RUST LP64) = i8 -128, set");
    check_equation("parse_token(1usize, RUST ILP32) = u32 1");
    check_equation("parse_token(1isize, RUST LLP64) = i64 1");
    check_equation("parse_token(1f32, RUST LP64) = f32 1");
    check_equation("parse_token(0x1f32, RUST LP64) = 7986");
    check_equation("parse_token(1e39_f32, RUST LP64) = f32 inf, set");
    check_equation(
        "parse_token(0x1_00000000_00000000_00000000_00000000, RUST LP64) = out-of-range");
    check_equation("parse_token(0b1f32, RUST LP64) = syntax");
    check_equation("parse_token(1.f32, RUST LP64) = syntax");
    check_equation("parse_token(1.0u8, RUST LP64) = syntax");
    check_equation("parse_token(1u24, RUST LP64) = syntax");
    check_equation("parse_token(1u256, RUST LP64) = syntax");
    check_equation("parse_token(1bf16, RUST LP64) = syntax");
    check_equation("parse_token(1bool, RUST LP64) = syntax");
    check_equation("parse_token(1, RUST) = invalid-argument");
    check_equation("parse_token(1, GO LP64) = invalid-argument");
    check_equation("parse_token(1, C LP64 IP16) = invalid-argument");
}

TEST(ranks) {
    static const char *const tokens[] = {"1wb", "1u",  "0x100000000", "1ll",    "1.f",
                                         "1.",  "1.L", "1.f32x",      "1usize", "1"};
    for (cnum_rank expected = 0; expected < (cnum_rank)COUNT(tokens); expected++) {
        cnum_value out = {0};
        cnum_rank rank = -1;
        uint32_t language = expected < CNUM_RANK_POINTER ? CNUM_PARSE_C : CNUM_PARSE_RUST;
        assert_ok(cnum_parse_token(&out, NULL, &rank, tokens[expected], strlen(tokens[expected]),
                                   language | CNUM_MODEL_LP64 | CNUM_LONG_DOUBLE_F64));
        assert_int_equal(rank, expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_short_text),
        cmocka_unit_test(random_texts),
        cmocka_unit_test(the_three_readers_take_the_flags),
        cmocka_unit_test(integers_of_c),
        cmocka_unit_test(floats_of_c),
        cmocka_unit_test(tokens_of_rust),
        cmocka_unit_test(ranks),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
