// The command at a terminal: colour, and the prompt.

#include "support/command.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

typedef struct {
    int terminal; // what is written here is typed, and what is read is the screen
    pid_t command;
} sitting;

static void set_variable(const char *name, const char *value) {
    assert_int_equal(value != NULL ? setenv(name, value, 1) : unsetenv(name), 0);
}

// Starts the command on a terminal that neither echoes nor changes line ends.
static sitting sit_down(const char *const arguments[], const char *term, const char *no_color) {
    set_variable("TERM", term);
    set_variable("NO_COLOR", no_color);
    int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    require(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0, "no terminal");
    const char *name = ptsname(terminal);
    require(name != NULL, "the terminal has no name");
    int line = open(name, O_RDWR | O_NOCTTY | O_CLOEXEC);
    struct termios settings;
    assert_int_equal(tcgetattr(line, &settings), 0);
    settings.c_lflag &= ~(tcflag_t)ECHO;
    settings.c_oflag &= ~(tcflag_t)OPOST;
    assert_int_equal(tcsetattr(line, TCSANOW, &settings), 0);
    sitting s = {terminal, start_command(arguments, line, line, line)};
    close(line);
    return s;
}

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
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", NULL), coloured, 1);
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", ""), coloured, 1); // an empty NO_COLOR is not set
}

TEST(and_nowhere_else) {
    ends_with(sit_down(ARGUMENTS("~1"), "xterm", "1"), plain, 1);
    ends_with(sit_down(ARGUMENTS("~1"), "dumb", NULL), plain, 1);
    set_variable("TERM", "xterm");
    check_command(ARGUMENTS("~1"), "", 1, "", plain);
}

static void answers(sitting s, const char *typed, const char *screen) {
    write_text(s.terminal, typed);
    assert_string_equal(read_until(s.terminal, "> "), screen);
}

TEST(the_prompt_keeps_its_names_after_an_error) {
    sitting s = sit_down(NO_ARGUMENTS, "xterm", "1");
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
