// The command at a terminal: colour, and the plain prompt. prompt_test.c has the rest of the prompt.

#include "support/command.h"

#include <stdlib.h>
#include <unistd.h>

static void ends_with(sitting s, const char *screen, int status) {
    assert_string_equal(read_until(s.terminal, NULL), screen);
    assert_int_equal(finish_command(s.command), status);
    close(s.terminal);
}

static const char plain[] = "<argument>:1:1: error: `~` is not an operator here [syntax]\n"
                            "  1 | ~1\n"
                            "    | ^\n"
                            "    = fix: the complement is `^x`\n";

TEST(errors_are_coloured_at_a_terminal) {
    static const char coloured[] =
        "\033[1m<argument>:1:1: \033[1;31merror:\033[0m `~` is not an operator here [syntax]\n"
        "  1 | ~1\n"
        "    | \033[1;31m^\033[0m\n"
        "    = \033[1;32mfix:\033[0m the complement is `^x`\n";
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", NULL, true), coloured, 1);
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", "", true), coloured,
              1); // an empty NO_COLOR is not set
}

TEST(and_nowhere_else) {
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", "1", true), plain, 1);
    ends_with(sit_down(ARGUMENTS("~1"), "dumb", NULL, true), plain, 1);
    assert_int_equal(setenv("TERM", "xterm", 1), 0);
    check_command(ARGUMENTS("~1"), "", 1, "", plain);
}

static void answers(sitting s, const char *typed, const char *screen) {
    write_text(s.terminal, typed);
    assert_string_equal(read_until(s.terminal, "> "), screen);
}

TEST(the_prompt_keeps_its_names_after_an_error) {
    sitting s = sit_down(NO_ARGUMENTS, "dumb", "1", true);
    answers(s, "", "> ");
    answers(s, "var n: i8 = 100;\n", "> ");
    answers(s, "\n", "> ");
    answers(s, "1; n = x; 2\n",
            "1\n"
            "<stdin>:3:8: error: `x` is not declared [name]\n"
            "  3 | 1; n = x; 2\n"
            "    |        ^\n"
            "2\n> ");
    answers(s, "n + 1\n", "101\n> ");
    answers(s, "n +\n\n  y\n",
            "... ... <stdin>:7:3: error: `y` is not declared [name]\n"
            "  7 |   y\n"
            "    |   ^\n> ");
    write_text(s.terminal, "\004"); // Ctrl-D
    ends_with(s, "\n", 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(errors_are_coloured_at_a_terminal),
        cmocka_unit_test(and_nowhere_else),
        cmocka_unit_test(the_prompt_keeps_its_names_after_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
