// A program means the same however an editor has saved it.

#include "support/command.h"
#include "support/language.h"

#include <uchar.h>

#define PROGRAM(prefix, end) prefix##"1 + 2; // a comment" end "\"é€😀\";" end end " x;" end "4"

static void answers_as_usual(const char *input, size_t length) {
    transcript t = run_command(NO_ARGUMENTS, input, length);
    assert_string_equal(t.output, "3\n\"é€😀\"\n4\n");
    assert_string_equal(t.errors, "<stdin>:4:2: error: `x` is not declared [name]\n"
                                  "  4 |  x;\n"
                                  "    |  ^\n");
    assert_int_equal(t.status, 1);
}

// With a byte-order mark. The bytes last until the next call.
static const char *to_utf16(size_t *length, const char16_t *text, bool is_big_endian) {
    static char bytes[1024];
    *length = 0;
    for (char16_t unit = 0xFEFF; unit != 0; unit = *text++) {
        bytes[*length + is_big_endian] = (char)(unit & 0xFF);
        bytes[*length + !is_big_endian] = (char)(unit >> 8);
        *length += 2;
    }
    return bytes;
}

TEST(line_ends) {
    answers_as_usual(TEXT(PROGRAM(, "\n") "\n"));
    answers_as_usual(TEXT(PROGRAM(, "\n")));
    answers_as_usual(TEXT(PROGRAM(, "\r\n")));
    answers_as_usual(TEXT(PROGRAM(, "\r")));
}

TEST(a_byte_order_mark_tabs_and_legacy_bytes_in_a_comment) {
    answers_as_usual(TEXT("\xEF\xBB\xBF\t" PROGRAM(, "\n") "\t// caf\xE9 \x85\xFF\xFE\0331"));
}

TEST(utf16) {
    for (int is_big_endian = 0; is_big_endian < 2; is_big_endian++) {
        size_t length;
        const char *bytes = to_utf16(&length, PROGRAM(u, "\r\n"), is_big_endian);
        answers_as_usual(bytes, length);
    }
}

TEST(broken_utf16_is_an_error_except_in_a_comment) {
    size_t length;
    const char *bytes = to_utf16(&length, u"1 // \xD800\n\xDC00\n2 ", false);
    transcript t = run_command(ARGUMENTS("--lines"), bytes, length - 1);
    assert_string_equal(t.output, "1\nerror: syntax\nerror: syntax\n");
}

TEST(other_encodings_are_named) {
    transcript t = run_command(NO_ARGUMENTS, "\xFF\xFE\0\0001\0\0\0", 8);
    assert_string_equal(t.errors, "carbonnum: the input '<stdin>' is UTF-32; save it as UTF-8\n");
    assert_int_equal(t.status, 2);
    t = run_command(NO_ARGUMENTS, "1\0;\0", 4);
    assert_non_null(strstr(t.errors, "if the file is UTF-16 without a byte-order mark"));
    assert_int_equal(t.status, 1);
}

// The last character takes the last four bytes of the command's buffer for a line.
TEST(an_error_at_the_very_end_of_a_full_line) {
    char16_t line[256] = {0};
    for (size_t i = 0; i < 252; i++) {
        line[i] = '/';
    }
    memcpy(line + 252, u"😀", 2 * sizeof *line);
    size_t length;
    const char *bytes = to_utf16(&length, line, true);
    transcript t = run_command(ARGUMENTS("--lines"), bytes, length);
    assert_string_equal(t.output, "error: syntax\n");
    assert_non_null(strstr(t.errors, "<stdin>:1:254: error: expected an expression"));
    assert_non_null(strstr(t.errors, "//😀\n"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(line_ends),
        cmocka_unit_test(a_byte_order_mark_tabs_and_legacy_bytes_in_a_comment),
        cmocka_unit_test(utf16),
        cmocka_unit_test(broken_utf16_is_an_error_except_in_a_comment),
        cmocka_unit_test(other_encodings_are_named),
        cmocka_unit_test(an_error_at_the_very_end_of_a_full_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
