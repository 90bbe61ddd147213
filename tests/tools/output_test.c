// What the command writes: JSON, --explain, and the line and caret under an error.

#include "support/command.h"
#include "support/language.h"

#include <stdio.h>
#include <stdlib.h>

TEST(json_has_an_object_for_each_answer) {
    check_command(ARGUMENTS("--json"),
                  "5 as i32; 0.375 as f32; 1 as f80; 1.0 / 3; var u: f16; u;\n"
                  "\"größe\\\"\\\\\\n\\0\\xFF\"; {.s = \"a\"}; u8;\n"
                  "var c: i8 = 300; ~1",
                  1,
                  "{\"type\":\"i32\",\"value\":\"5\"}\n"
                  "{\"type\":\"f32\",\"value\":\"0.375\",\"bits\":\"0x3EC00000\"}\n"
                  "{\"type\":\"f80\",\"value\":\"1.0\",\"bits\":\"0x3FFF8000000000000000\"}\n"
                  "{\"type\":\"RealLiteral\",\"value\":\"1.0 / 3\"}\n"
                  "{\"type\":\"f16\",\"value\":\"uninit\"}\n"
                  "{\"type\":\"String\",\"value\":\"größe\\\"\\\\\\u000a\\u0000\\ufffd\"}\n"
                  "{\"type\":\"{.s: String}\",\"value\":\"{.s = \\\"a\\\"}\"}\n"
                  "{\"type\":\"type\",\"value\":\"u8\"}\n"
                  "{\"error\":\"out-of-range\",\"message\":\"300 does not fit in i8, which holds "
                  "-128 to 127\",\"line\":3,\"column\":13}\n"
                  "{\"error\":\"syntax\",\"message\":\"`~` is not an operator here; the complement "
                  "is `^x`\",\"line\":3,\"column\":18}\n",
                  "");
}

// Each byte alone, in a string, in a quoted token and as an escape. No two make a character.
static transcript run_on_every_byte(const char *const arguments[]) {
    static char input[8192];
    size_t length = 0;
    for (int byte = 0; byte < 256; byte++) {
        if (byte != '\n' && byte != '\r') {
            length += (size_t)snprintf(input + length, sizeof input - length,
                                       "%c\n\"%c\"\n1 \"%c\"\n\"\\x%02X\"\n", byte, byte, byte,
                                       (unsigned)byte);
        }
    }
    return run_command(arguments, input, length);
}

// Returns what follows a JSON string of printable ASCII.
static const char *skip_string(const char *at) {
    require(*at++ == '"', "no string before %.40s", at);
    for (; *at != '"'; at++) {
        require(*at >= ' ' && *at <= '~', "a raw byte at %.40s", at);
        if (*at == '\\') {
            at++;
            require(*at == '"' || *at == '\\' ||
                        (*at == 'u' && strspn(at + 1, "0123456789abcdef") >= 4),
                    "a bad escape at %.40s", at);
        }
    }
    return at + 1;
}

TEST(json_is_valid_for_any_bytes) {
    transcript t = run_on_every_byte(ARGUMENTS("--json", "--lines"));
    size_t objects = 0;
    for (const char *at = t.output; *at != '\0'; at += strlen("}\n"), objects++) {
        assert_int_equal(*at, '{');
        do {
            at = skip_string(at + 1);
            assert_int_equal(*at++, ':');
            at = *at >= '1' && *at <= '9' ? at + strspn(at, "0123456789") : skip_string(at);
        } while (*at == ',');
        assert_memory_equal(at, "}\n", 2);
    }
    assert_int_equal(objects, 4 * 254);
    assert_string_equal(t.errors, "");
}

TEST(json_replaces_what_only_looks_like_utf8) {
    check_command(
        ARGUMENTS("--json", "\"\\xC0\\x80 \\xED\\xA0\\x80 \\xF4\\x90 😀 \\u{9B} \\xE2\\x82\""), "",
        0,
        "{\"type\":\"String\",\"value\":\"\\ufffd\\ufffd \\ufffd\\ufffd\\ufffd \\ufffd\\ufffd 😀 "
        "\\u009b \\ufffd\\ufffd\"}\n",
        "");
}

static void assert_tame(const char *text) {
    for (const char *at = text; *at != '\0';) {
        bool is_replaced = strncmp(at, TEXT("\uFFFD")) == 0;
        require(is_replaced || *at == '\n' || (*at >= ' ' && *at <= '~'), "the raw byte %#x",
                *at & 0xFFU);
        at += is_replaced ? strlen("\uFFFD") : 1;
    }
}

TEST(control_characters_never_come_out_raw) {
    transcript t = run_on_every_byte(ARGUMENTS("--lines"));
    assert_tame(t.output);
    assert_tame(t.errors);
    check_command(NO_ARGUMENTS, "\"\xC2\x9B\xE2\x80\xA8\"; x // \033[2J", 1,
                  "\"\\u{9B}\\u{2028}\"\n",
                  "<stdin>:1:7: error: `x` is not declared [name]\n"
                  "  1 | \"\uFFFD\uFFFD\"; x // \uFFFD[2J\n"
                  "    |       ^\n");
}

TEST(the_caret_stands_under_the_fault) {
    check_command(
        ARGUMENTS("1;\r\t\"é\" +\n1"), "", 1, "",
        "<argument>:2:2: error: `+` takes two Strings or none, not String and IntLiteral [type]\n"
        "  2 |     \"é\" +\n"
        "    |     ^^^^^\n");
    check_command(
        ARGUMENTS("2 × 3"), "", 1, "",
        "<argument>:1:3: error: the multiplication sign U+00D7 is no part of Carbon [syntax]\n"
        "  1 | 2 × 3\n"
        "    |   ^\n"
        "    = fix: write `*` in its place\n");
}

TEST(a_character_takes_no_column_or_one_or_two) {
    static const struct {
        const char *text;
        int columns;
    } cases[] = {{"\u65E5\u672C", 4},       {"\uFF21\uFF71", 3}, {"\U0001F600", 2},
                 {"\U00020000", 2},         {"e\u0301", 1},      {"\u0E01\u0E34", 1},
                 {"\u1112\u1161\u11AB", 2}, {"\u200B\u00AD", 1}, {"\u03A9\U0010FFFD", 2}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char line[64], caret[64];
        (void)snprintf(line, sizeof line, "\"%s\"; x", cases[i].text);
        (void)snprintf(caret, sizeof caret, "\n    | %*s^\n", cases[i].columns + 4, "");
        const char *errors = run_command(ARGUMENTS(line), "", 0).errors;
        require(strstr(errors, caret) != NULL, "the caret is astray in\n%s", errors);
    }
}

TEST(a_long_line_is_cut_around_the_fault) {
    char *line = nest(100, "1 + ", "x", " + 1");
    char *before = nest(15, "1 + ", "", "");
    char *after = nest(19, "", "", " + 1");
    char expected[512];
    (void)snprintf(
        expected, sizeof expected,
        "<argument>:1:401: error: `x` is not declared [name]\n  1 | ...%sx%s + ...\n    | %63s^\n",
        before, after, "");
    check_command(ARGUMENTS(line), "", 1, "", expected);
    free(line);
    free(before);
    free(after);
}

TEST(explaining_integers_and_other_values) {
    check_command(ARGUMENTS("--explain"), "255; -5 as Int(7); 1.0 / 3; true", 0,
                  "type         IntLiteral\n"
                  "decimal      255\n"
                  "hexadecimal  0xFF\n"
                  "binary       0b11111111\n"
                  "\n"
                  "type         Int(7)\n"
                  "decimal      -5\n"
                  "hexadecimal  -0x5\n"
                  "binary       -0b101\n"
                  "bits         0x7B in two's complement: 1111011\n"
                  "\n"
                  "type         RealLiteral\n"
                  "decimal      1.0 / 3\n"
                  "hexadecimal  0x1.0 / 0x3\n"
                  "binary       "
                  "1.010101010101010101010101010101010101010101010101010101010101010... * 2^-2\n"
                  "\n"
                  "type         bool\n"
                  "value        true\n",
                  "");
}

TEST(explaining_small_formats) {
    check_command(ARGUMENTS("--explain"), "448 as f8e4m3fn; 0.25 as f8e8m0fnu", 0,
                  "type         f8e4m3fn\n"
                  "decimal      440.0\n"
                  "hexadecimal  0x1.Cp8\n"
                  "bits         0x7E\n"
                  "binary       01111110\n"
                  "sign         0\n"
                  "exponent     1111 (2^8)\n"
                  "fraction     110\n"
                  "exactly      448.0\n"
                  "next down    420.0\n"
                  "next up      none\n"
                  "\n"
                  "type         f8e8m0fnu\n"
                  "decimal      0.2\n"
                  "hexadecimal  0x1.0p-2\n"
                  "bits         0x7D\n"
                  "binary       01111101\n"
                  "exponent     01111101 (2^-2)\n"
                  "exactly      0.25\n",
                  "");
}

TEST(explaining_a_float) {
    check_command(ARGUMENTS("--explain", "0.1 as f32"), "", 0,
                  "type         f32\n"
                  "decimal      0.1\n"
                  "hexadecimal  0x1.99999Ap-4\n"
                  "bits         0x3DCCCCCD\n"
                  "binary       00111101110011001100110011001101\n"
                  "sign         0\n"
                  "exponent     01111011 (2^-4)\n"
                  "fraction     10011001100110011001101\n"
                  "exactly      0.100000001490116119384765625\n"
                  "next down    0.099999994\n"
                  "next up      0.10000001\n",
                  "");
}

TEST(explaining_unusual_floats) {
    static const char *const in_order[] = {
        "sign         1\nexponent     00000 (zero)\n",
        "exponent     00000 (2^-14, subnormal)\nfraction     0000000001\n",
        "exactly      5.9604644775390625e-8\n",
        "exponent     11111 (infinity)\nfraction     0000000000\nnext down ",
        "exponent     11111 (signaling NaN)\nfraction     0000000001\n\n",
        "exponent     11111 (quiet NaN)\n",
        "exponent     011111111111111 (2^0)\nfraction     1000",
        "000 (with the leading bit)\n",
        "exponent     10000000000000000000000 (2^1)\n",
        "type         f32\nvalue        uninit\n",
    };
    transcript t = run_command(
        ARGUMENTS("--explain"),
        TEXT("-(0 as f16); NextUp(0 as f16); (1 as f16) / 0; BitCast(0x7C01 as u16, f16);"
             "(0 as f16) / 0; 1 as f80; 2 as f512; var u: f32; u"));
    assert_int_equal(t.status, 0);
    const char *at = t.output;
    for (size_t i = 0; i < COUNT(in_order); i++) {
        at = strstr(at, in_order[i]);
        require(at != NULL, "%s\nlacks %s", t.output, in_order[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_has_an_object_for_each_answer),
        cmocka_unit_test(json_is_valid_for_any_bytes),
        cmocka_unit_test(json_replaces_what_only_looks_like_utf8),
        cmocka_unit_test(control_characters_never_come_out_raw),
        cmocka_unit_test(the_caret_stands_under_the_fault),
        cmocka_unit_test(a_character_takes_no_column_or_one_or_two),
        cmocka_unit_test(a_long_line_is_cut_around_the_fault),
        cmocka_unit_test(explaining_integers_and_other_values),
        cmocka_unit_test(explaining_small_formats),
        cmocka_unit_test(explaining_a_float),
        cmocka_unit_test(explaining_unusual_floats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
