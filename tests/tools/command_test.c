// The ways to call the command: its options, its sources of input, and its exit status.

#include "support/command.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define SEE_HELP "\nTry 'carbonnum --help'.\n"

TEST(an_argument_gives_its_last_value) {
    check_command(ARGUMENTS("1; var z: f64 = 1.0 / 3.0;"), "2", 0, "0.3333333333333333\n", "");
    check_command(ARGUMENTS("-1 + 2"), "", 0, "1\n", "");
    check_command(ARGUMENTS("--", "-Abs(2)"), "", 0, "-2\n", "");
}

TEST(an_argument_stops_at_its_first_error) {
    check_command(ARGUMENTS("1; 2 + 0x1a; x"), "", 1, "",
                  "<argument>:1:8: error: the number `0x1a` has a letter in the wrong case: digits "
                  "are upper case, and the rest lower [syntax]\n"
                  "  1 | 1; 2 + 0x1a; x\n"
                  "    |        ^^^^\n"
                  "    = fix: write `0x1A`\n");
    assert_int_equal(run_command(ARGUMENTS(""), "1", 1).status, 1);
    assert_int_equal(run_command(ARGUMENTS("--1"), "", 0).status, 1);
}

TEST(piped_input_gives_every_expression_and_every_error) {
    check_command(NO_ARGUMENTS, "var a: i8 = 1;\na; x;\na = 2;\na +\n 1;\n(a // open\n\n", 1,
                  "1\n3\n",
                  "<stdin>:2:4: error: `x` is not declared [name]\n"
                  "  2 | a; x;\n"
                  "    |    ^\n"
                  "<stdin>:6:3: error: expected an operator or `)`, but the text ends [syntax]\n"
                  "  6 | (a // open\n"
                  "    |   ^\n");
    check_command(ARGUMENTS("-f", "-"), "1; 2", 0, "1\n2\n", "");
    check_command(NO_ARGUMENTS, "", 0, "", "");
}

TEST(a_file_of_many_blocks) {
    char path[] = BUILD_DIR "/sum-XXXXXX";
    char expected[256];
    int file = mkstemp(path);
    for (int i = 0; i < 1000; i++) {
        write_text(
            file,
            "1 + // One more. The lines are long, so that they fill more than one block.\r\n");
    }
    write_text(file, "0;\nx");
    close(file);
    (void)snprintf(expected, sizeof expected,
                   "%s:1002:1: error: `x` is not declared [name]\n  1002 | x\n       | ^\n", path);
    check_command(ARGUMENTS("-f", path), "", 1, "1000\n", expected);
    unlink(path);
}

TEST(modes) {
    assert_int_equal(
        run_command(ARGUMENTS("--mode", "development", "(127 as i8) + 1"), "", 0).status, 1);
    check_command(ARGUMENTS("--mode", "performance"), "(127 as i8) + 1", 0, "uninit\n", "");
    check_command(ARGUMENTS("--lines", "--mode=hardened"), "(127 as i8) + 1", 0, "-128\n", "");
}

TEST(environments_and_spellings) {
    check_command(ARGUMENTS("--env", "down", "(1 as f32) / 3"), "", 0, "0.3333333\n", "");
    check_command(ARGUMENTS("--env=x86,flush-results,up"),
                  "SignBit((0 as f32) / 0); f32.MinNormal / 3", 0, "true\n0.0\n", "");
    check_command(ARGUMENTS("--spelling", "c", "--lines"), "017\n1e3", 0, "15\n1000.0\n", "");
    check_command(ARGUMENTS("--spelling=rust", "017"), "", 0, "17\n", "");
}

TEST(a_warning_changes_no_value_and_no_status) {
    static const char warning[] = "<argument>:1:3: warning: `//` starts a comment, so the rest of "
                                  "the line is left out [comment]\n"
                                  "  1 | 7 // 2\n"
                                  "    |   ^^\n"
                                  "    = fix: write `/` to divide; `DivFloor(a, b)` rounds down\n";
    check_command(ARGUMENTS("7 // 2"), "", 0, "7\n", warning);
    check_command(ARGUMENTS("--json", "7 // 2"), "", 0,
                  "{\"type\":\"IntLiteral\",\"value\":\"7\"}\n", warning);
    check_command(NO_ARGUMENTS, "10 - 3\n-2 * 4\n", 0, "-1\n",
                  "<stdin>:2:1: warning: the line before has no `;`, so this one goes on with its "
                  "expression [joined-lines]\n"
                  "  2 | -2 * 4\n"
                  "    | ^\n"
                  "    = fix: end each statement with `;`; to take each line as a program of its "
                  "own, use `--lines`\n");
}

TEST(a_likely_slip_in_the_call_is_named) {
    assert_non_null(
        strstr(run_command(NO_ARGUMENTS, CNUM_TEXT("1 + 1\n2 + 2\n")).errors, "use `--lines`"));
    check_command(ARGUMENTS("file.carbon"), "", 1, "",
                  "<argument>:1:1: error: `file` is not declared [name]\n"
                  "  1 | file.carbon\n"
                  "    | ^^^^\n"
                  "    = fix: to run a file, put `-f` before its name\n");
    assert_non_null(strstr(run_command(ARGUMENTS("./Makefile"), "", 0).errors, "`-f`"));
    check_command(ARGUMENTS("let file: auto = {.carbon = 1}; file.carbon"), "", 0, "1\n", "");
}

TEST(errors_that_follow_from_a_failed_declaration_are_left_out) {
    check_command(ARGUMENTS("--json"), "let a: i8 = 300;\nlet b: i8 = a;\nb;\n1", 1,
                  "{\"error\":\"out-of-range\",\"message\":\"300 does not fit in i8, which holds "
                  "-128 to 127\",\"line\":1,\"column\":13}\n"
                  "{\"type\":\"IntLiteral\",\"value\":\"1\"}\n",
                  "");
}

TEST(an_error_in_a_function_shows_the_calls) {
    static const char program[] = "fn F(n: i8) { 1 / n; }\nfn G() { F(0); }\nG();";
    check_command(NO_ARGUMENTS, program, 1, "",
                  "<stdin>:1:19: error: 1 / 0 divides by zero [division-by-zero]\n"
                  "  1 | fn F(n: i8) { 1 / n; }\n"
                  "    |                   ^\n"
                  "<stdin>:2:10: note: in the call `F(0)`\n"
                  "<stdin>:3:1: note: in the call `G()`\n");
    check_command(ARGUMENTS("--json"), program, 1,
                  "{\"error\":\"division-by-zero\",\"message\":\"1 / 0 divides by "
                  "zero\",\"line\":1,\"column\":19,\"calls\":["
                  "{\"message\":\"in the call `F(0)`\",\"line\":2,\"column\":10},"
                  "{\"message\":\"in the call `G()`\",\"line\":3,\"column\":1}]}\n",
                  "");
}

TEST(lines_are_programs_of_their_own) {
    check_command(ARGUMENTS("--lines"), "1; let x: i8 = 2;\nx\n\"a\\nb\"", 1,
                  "2\nerror: name\n\"a\\nb\"\n",
                  "<stdin>:2:1: error: `x` is not declared [name]\n"
                  "  2 | x\n"
                  "    | ^\n");
    assert_string_equal(run_command(ARGUMENTS("--lines"), "\n1\n", 3).output, "error: syntax\n1\n");
}

TEST(lines_are_answered_before_the_next_arrives) {
    int input[2];
    int output[2];
    require(pipe2(input, O_CLOEXEC) == 0 && pipe2(output, O_CLOEXEC) == 0, "no pipes");
    pid_t command = start_command(ARGUMENTS("--lines"), input[0], output[1], STDERR_FILENO);
    close(input[0]);
    close(output[1]);
    write_text(input[1], "1\n");
    assert_string_equal(read_until(output[0], "\n"), "1\n");
    write_text(input[1], "2\r");
    assert_string_equal(read_until(output[0], "\n"), "2\n");
    write_text(input[1], "\n3\n4 +");
    assert_string_equal(read_until(output[0], "\n"), "3\n");
    write_text(input[1], " 1");
    close(input[1]);
    assert_string_equal(read_until(output[0], NULL), "5\n");
    assert_int_equal(finish_command(command), 0);
    close(output[0]);
}

static void is_wrong(const char *const arguments[], const char *errors) {
    check_command(arguments, "", 2, "", errors);
}

TEST(wrong_calls) {
    is_wrong(ARGUMENTS("--jsno"), "carbonnum: there is no option '--jsno'" SEE_HELP);
    is_wrong(ARGUMENTS("-f"), "carbonnum: a value must follow '-f'" SEE_HELP);
    is_wrong(ARGUMENTS("--mode", "fast"),
             "carbonnum: there is no mode 'fast'; choose development, performance or hardened\n");
    is_wrong(
        ARGUMENTS("1", "+", "2"),
        "carbonnum: there is already a program before '+'; put all of it in one pair of quotes\n");
    is_wrong(ARGUMENTS("-f", "a", "-f", "b"),
             "carbonnum: there is already a file to read before 'b'; to run several as one "
             "program, pipe them in with cat\n");
    is_wrong(ARGUMENTS("1", "-f", "b"),
             "carbonnum: there is already a program before 'b'; give either a program or a file\n");
    is_wrong(
        ARGUMENTS("--env", "up,saturate,down"),
        "carbonnum: an environment has one direction and one target at most, so not also 'down'\n");
    is_wrong(
        ARGUMENTS("--spelling=java"),
        "carbonnum: there is no spelling 'java'; choose carbon, relaxed, c, rust, go or python\n");
    assert_int_equal(run_command(ARGUMENTS("--env=up,"), "", 0).status, 2);
    is_wrong(ARGUMENTS("--explain", "--json"),
             "carbonnum: --explain takes several lines, so it does not go with '--json'\n");
    is_wrong(ARGUMENTS("--lines", "1"),
             "carbonnum: --lines reads a file or standard input, not the argument '1'\n");
    is_wrong(ARGUMENTS("-f", "no\033such"),
             "carbonnum: cannot open 'no\uFFFDsuch': No such file or directory\n");
    is_wrong(ARGUMENTS("-f", "tests"), "carbonnum: cannot read 'tests': Is a directory\n");
}

// Its standard output is the end of a pipe that can only be read.
static void cannot_write(const char *const arguments[]) {
    int ends[2];
    require(pipe2(ends, O_CLOEXEC) == 0, "no pipe");
    pid_t command = start_command(arguments, STDIN_FILENO, ends[0], ends[1]);
    close(ends[1]);
    assert_string_equal(read_until(ends[0], NULL),
                        "carbonnum: cannot write to standard output: Bad file descriptor\n");
    assert_int_equal(finish_command(command), 2);
    close(ends[0]);
}

// GMP takes over 300 KiB for this sum.
TEST(a_small_stack_is_no_obstacle) {
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_STACK, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_STACK, &(struct rlimit){256 << 10, usual.rlim_max}), 0);
    int output[2];
    assert_int_equal(pipe2(output, O_CLOEXEC), 0);
    pid_t command = start_command(ARGUMENTS("Pow(3.0, -163253) + Pow(7.0, -75777) > 0"),
                                  STDIN_FILENO, output[1], output[1]);
    assert_int_equal(setrlimit(RLIMIT_STACK, &usual), 0);
    close(output[1]);
    assert_string_equal(read_until(output[0], NULL), "true\n");
    assert_int_equal(finish_command(command), 0);
    close(output[0]);
}

TEST(a_failed_write_is_an_error) {
    cannot_write(ARGUMENTS("1"));
    cannot_write(ARGUMENTS("1 << 100_000"));
    cannot_write(ARGUMENTS("--json", "--lines", "-f", "docs/examples/constants.carbon"));
    cannot_write(ARGUMENTS("--help"));
}

TEST(version) {
    char expected[64];
    (void)snprintf(expected, sizeof expected, "carbonnum %s\n", cnum_version());
    check_command(ARGUMENTS("--version"), "", 0, expected, "");
}

TEST(the_help_and_the_man_page_name_every_option) {
    static const char *const options[][2] = {
        {"\n  -f ", "\n.BI \\-f "},
        {"\n  --explain ", "\n.B \\-\\-explain\n"},
        {"\n  --json ", "\n.B \\-\\-json\n"},
        {"\n  --lines ", "\n.B \\-\\-lines\n"},
        {"\n  --mode ", "\n.BI \\-\\-mode "},
        {"\n  --env ", "\n.BI \\-\\-env "},
        {"\n  --spelling ", "\n.BI \\-\\-spelling "},
        {"\n  -h, --help ", "\n.BR \\-h \", \" \\-\\-help\n"},
        {"\n  --version ", "\n.B \\-\\-version\n"},
        {"\n  -- ", "\n.B \\-\\-\n"},
    };
    transcript help = run_command(ARGUMENTS("--help"), "", 0);
    assert_int_equal(help.status, 0);
    assert_non_null(strstr(help.output, "\nExamples:\n  carbonnum '"));
    size_t count = 0;
    for (const char *at = help.output; (at = strstr(at, "\n  -")) != NULL; at++) {
        count++;
    }
    assert_int_equal(count, COUNT(options));
    for (size_t i = 0; i < COUNT(options); i++) {
        require(strstr(help.output, options[i][0]) != NULL, "the help lacks %s", options[i][0]);
    }
    int file = open("tools/carbonnum.1", O_RDONLY);
    require(file >= 0, "run this from the project's root");
    const char *page = read_until(file, NULL);
    close(file);
    for (size_t i = 0; i < COUNT(options); i++) {
        require(strstr(page, options[i][1]) != NULL, "the man page lacks %s", options[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_argument_gives_its_last_value),
        cmocka_unit_test(an_argument_stops_at_its_first_error),
        cmocka_unit_test(piped_input_gives_every_expression_and_every_error),
        cmocka_unit_test(a_file_of_many_blocks),
        cmocka_unit_test(modes),
        cmocka_unit_test(environments_and_spellings),
        cmocka_unit_test(a_warning_changes_no_value_and_no_status),
        cmocka_unit_test(a_likely_slip_in_the_call_is_named),
        cmocka_unit_test(errors_that_follow_from_a_failed_declaration_are_left_out),
        cmocka_unit_test(an_error_in_a_function_shows_the_calls),
        cmocka_unit_test(lines_are_programs_of_their_own),
        cmocka_unit_test(lines_are_answered_before_the_next_arrives),
        cmocka_unit_test(wrong_calls),
        cmocka_unit_test(a_small_stack_is_no_obstacle),
        cmocka_unit_test(a_failed_write_is_an_error),
        cmocka_unit_test(version),
        cmocka_unit_test(the_help_and_the_man_page_name_every_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
