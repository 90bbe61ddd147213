// The prompt in a real terminal: with line editing, and on a dumb one without.

#include "support/command.h"
#include "support/language.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define UP "\033[A"
#define LEFT "\033[D"
#define DELETE "\033[3~"
#define CONTROL_A "\001"
#define CONTROL_C "\003"
#define CONTROL_D "\004"

// A value, which has a line of its own.
#define VALUE(text) "\n" text "\r\n"

enum { PATIENCE_MS = 120000 };

static sitting user;
static struct {
    char text[1 << 20];
    size_t length, seen;
} screen;

// Reads what has come. Returns whether the terminal takes more typing, if that is asked.
static bool watch(bool wants_to_type) {
    struct pollfd terminal = {.fd = user.terminal,
                              .events = (short)(POLLIN | (wants_to_type ? POLLOUT : 0))};
    require(poll(&terminal, 1, PATIENCE_MS) == 1, "the command fell silent after \"%s\"",
            screen.text + screen.seen);
    if ((terminal.revents & POLLOUT) == 0 || (terminal.revents & POLLIN) != 0) {
        ssize_t got = read(user.terminal, screen.text + screen.length,
                           sizeof screen.text - 1 - screen.length);
        require(got > 0, "the command left after \"%s\"", screen.text + screen.seen);
        screen.length += (size_t)got;
        screen.text[screen.length] = '\0';
    }
    return (terminal.revents & POLLOUT) != 0;
}

static void type_in(const char *keys) {
    while (*keys != '\0') {
        ssize_t put = watch(true) ? write(user.terminal, keys, strlen(keys)) : 0;
        keys += put > 0 ? put : 0;
    }
}

// Waits for this text, after what was waited for before.
static void see(const char *text) {
    const char *found;
    while ((found = strstr(screen.text + screen.seen, text)) == NULL) {
        watch(false);
    }
    screen.seen = (size_t)(found - screen.text) + strlen(text);
}

static void answers(const char *keys, const char *text) {
    type_in(keys);
    see(text);
    see("> ");
}

static void sit_at(const char *term) {
#ifndef HAS_LIBEDIT
    if (strcmp(term, "dumb") != 0) {
        skip();
    }
#endif
    user = sit_down(NO_ARGUMENTS, term, "1", false);
    assert_int_equal(fcntl(user.terminal, F_SETFL, O_NONBLOCK), 0);
    screen.length = screen.seen = 0;
    screen.text[0] = '\0';
    see("> ");
}

static void is_as_it_was_found(void) {
    struct termios settings;
    assert_int_equal(tcgetattr(user.terminal, &settings), 0);
    assert_int_equal(settings.c_lflag & (ICANON | ECHO), ICANON | ECHO);
    close(user.terminal);
}

static void leave_by(const char *keys) {
    type_in(keys);
    assert_int_equal(finish_command(user.command), 0);
    is_as_it_was_found();
}

// ---- With and without editing

static void goes_on_at_the_next_line(const char *term) {
    sit_at(term);
    type_in("fn Twice(n: i8) -> i8 {\r");
    see("... ");
    answers("\r  return 2 * n;\r} Twice(\r21)\r", "42\r\n");
    answers("var x: i8 = 1; if (false) {\rx = 2;\rx = 3; }\r",
            "<stdin>:6:16: error: an `if` with a block");
    answers("x + 10\r", VALUE("11"));
    answers("Twice(100)\r", "note: at `2 * n`");
    answers("help\r", "Ctrl-C drops it");
    answers("let help: i8 = 5;\r", "\n");
    answers("help\r", VALUE("5"));
    leave_by("exit\r");
}

TEST(an_unfinished_statement_goes_on) {
    goes_on_at_the_next_line("dumb");
    goes_on_at_the_next_line("xterm");
}

static void survives_control_c(const char *term) {
    sit_at(term);
    answers("var x: i32 = 7; x\r", VALUE("7"));
    type_in("x = 1 +\r");
    see("... ");
    answers("2" CONTROL_C, "\n");
    answers("x + 1\r", VALUE("8"));
    answers("fn F(n: i32) -> i32 { Wrap.Pow(u256.Max - 2, u256.Max); "
            "return if n == 0 then 0 else F(n - 1) + F(n - 1); }\r",
            "\n");
    // The warning is written at once, and so says that the line has begun to run.
    type_in("2^3; x = F(100); x = 9;\r");
    see("for the power");
    answers(CONTROL_C, "interrupted");
    answers("x + 2\r", VALUE("9"));
    assert_null(strstr(screen.text, "[limit]"));
    leave_by(CONTROL_D);
}

TEST(control_c_drops_the_line_or_the_running_statement) {
    survives_control_c("dumb");
    survives_control_c("xterm");
}

TEST(a_long_line_is_whole_or_refused) {
    char *line = nest(3000, "1 + ", "0\r", "");
    sit_at("dumb");
    answers(line, "may have cut this line");
    answers("1 + 1\r", VALUE("2"));
    leave_by("quit\r");

    // The second line arrives while the first is running.
    sit_at("xterm");
    type_in("Pow(3, 3_000_000) > 0\r");
    type_in(line);
    type_in(line);
    see(VALUE("true"));
    see(VALUE("3000"));
    see(VALUE("3000"));
    leave_by("exit;\r");
    free(line);
}

// ---- Editing

TEST(keys_edit_and_recall) {
    sit_at("xterm");
    answers("1 + 3" LEFT "2\r", VALUE("24"));
    answers(UP CONTROL_A DELETE "5\r", VALUE("28"));
    answers(UP UP "\177\177"
                  "100\r",
            VALUE("101"));
    leave_by(CONTROL_D);
}

TEST(tab_completes_names) {
    sit_at("xterm");
    answers("namespace Net; let Net.port: u8 = 80; let point: auto = {.far = 3};\r", "\n");
    answers("PopC\t(Net.p\t) + poi\t.\t\r", VALUE("5"));
    answers("Wrap.Conv\t(u8.Ma\t, i8)\r", VALUE("-1"));
    type_in("Rou\t");
    see("nd");
    type_in("\t");
    see("RoundAway  RoundEven");
    answers("A\t(2.5)\r", VALUE("3.0"));
    // Pasted tabs change nothing.
    answers("\tlet\tpoi\t:\ti8 =\t4; poi\t+ 0\r", VALUE("4"));
    answers(
        "let north: i8 = 9; let notch: i8 = 9; fn F(nor: i8) -> i8 {\r\treturn nor\t+ 1;\r} F(1)\r",
        VALUE("2"));
    answers("not\t(\"nort\tb\" == \"nort\\tb\")\r", VALUE("false"));
    leave_by(CONTROL_D);
}

TEST(no_byte_is_dropped_in_any_locale) {
    assert_int_equal(setenv("LC_ALL", "C", 1), 0);
    sit_at("xterm");
    answers("1×2\r", "the multiplication sign");
    answers("1\xD7"
            "2\r",
            "U+FFFD");
    answers("\"é\" == \"\\u{E9}\"\r", VALUE("true"));
    leave_by(CONTROL_D);
}

TEST(the_terminal_is_restored_after_a_signal) {
    int status;
    sit_at("xterm");
    answers("1\r", VALUE("1"));
    assert_int_equal(kill(user.command, SIGTERM), 0);
    assert_int_equal(waitpid(user.command, &status, 0), user.command);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    is_as_it_was_found();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unfinished_statement_goes_on),
        cmocka_unit_test(control_c_drops_the_line_or_the_running_statement),
        cmocka_unit_test(a_long_line_is_whole_or_refused),
        cmocka_unit_test(keys_edit_and_recall),
        cmocka_unit_test(tab_completes_names),
        cmocka_unit_test(no_byte_is_dropped_in_any_locale),
        cmocka_unit_test(the_terminal_is_restored_after_a_signal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
