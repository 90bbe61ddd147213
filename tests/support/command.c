// Starts the carbonnum command, feeds it, and collects what it writes.

#include "support/command.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { MOST_WORDS = 16, MOST_TEXT = 1 << 18, PATIENCE_MS = 120000 };

pid_t start_command(const char *const arguments[], int input, int output, int errors) {
    // The shell splits RUN into words, as it does when make runs a test.
    const char *words[MOST_WORDS] = {"sh", "-c", "exec $RUN \"$0\" \"$@\"",
                                     (BUILD_DIR "/carbonnum")};
    for (size_t count = 4; *arguments != NULL; count++) {
        assert_true(count < MOST_WORDS - 1);
        words[count] = *arguments++;
    }
    pid_t command = fork();
    assert_true(command >= 0);
    if (command == 0) {
        if (input == output && setsid() >= 0) { // a terminal, whose Ctrl-C must reach it
            ioctl(input, TIOCSCTTY, 0);
        }
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        dup2(errors, STDERR_FILENO);
        execvp(words[0], (char *const *)words);
        _exit(127);
    }
    return command;
}

static void set_variable(const char *name, const char *value) {
    assert_int_equal(value != NULL ? setenv(name, value, 1) : unsetenv(name), 0);
}

sitting sit_down(const char *const arguments[], const char *term, const char *no_color,
                 bool is_bare) {
    set_variable("TERM", term);
    set_variable("NO_COLOR", no_color);
    set_variable("EDITRC", "/dev/null");
    int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    require(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0, "no terminal");
    const char *name = ptsname(terminal);
    require(name != NULL, "the terminal has no name");
    int line = open(name, O_RDWR | O_NOCTTY | O_CLOEXEC);
    struct termios settings;
    assert_int_equal(tcgetattr(line, &settings), 0);
    settings.c_lflag &= ~(tcflag_t)(is_bare ? ECHO : 0);
    settings.c_oflag &= ~(tcflag_t)(is_bare ? OPOST : 0);
    assert_int_equal(tcsetattr(line, TCSANOW, &settings), 0);
    sitting s = {terminal, start_command(arguments, line, line, line)};
    close(line);
    return s;
}

int finish_command(pid_t command) {
    int status;
    assert_int_equal(waitpid(command, &status, 0), command);
    require(WIFEXITED(status), "the command died of signal %d", WTERMSIG(status));
    return WEXITSTATUS(status);
}

static bool ends_in(const char *text, size_t length, const char *ending) {
    return length >= strlen(ending) && strcmp(text + length - strlen(ending), ending) == 0;
}

const char *read_until(int descriptor, const char *ending) {
    static char texts[2][MOST_TEXT];
    static size_t turn;
    char *text = texts[turn++ % COUNT(texts)];
    size_t length = 0;
    text[0] = '\0';
    while (ending == NULL || !ends_in(text, length, ending)) {
        struct pollfd source = {.fd = descriptor, .events = POLLIN};
        require(poll(&source, 1, PATIENCE_MS) == 1, "the command fell silent after \"%s\"", text);
        ssize_t got = read(descriptor, text + length, MOST_TEXT - 1 - length);
        if (got <= 0) { // a terminal that has been left answers with an error
            break;
        }
        length += (size_t)got;
        text[length] = '\0';
    }
    require(strlen(text) == length, "the command wrote a NUL after \"%s\"", text);
    return text;
}

void write_text(int descriptor, const char *text) {
    assert_int_equal(write(descriptor, text, strlen(text)), strlen(text));
}

static const char *read_back(FILE *file) {
    assert_int_equal(lseek(fileno(file), 0, SEEK_SET), 0);
    const char *text = read_until(fileno(file), NULL);
    assert_int_equal(fclose(file), 0);
    return text;
}

transcript run_command(const char *const arguments[], const char *input, size_t length) {
    FILE *output = tmpfile();
    FILE *errors = tmpfile();
    int ends[2];
    require(output != NULL && errors != NULL && pipe2(ends, O_CLOEXEC | O_NONBLOCK) == 0,
            "no files");
    assert_int_equal(write(ends[1], input, length), length);
    close(ends[1]);
    int status = finish_command(start_command(arguments, ends[0], fileno(output), fileno(errors)));
    close(ends[0]);
    return (transcript){status, read_back(output), read_back(errors)};
}

void check_command(const char *const arguments[], const char *input, int status, const char *output,
                   const char *errors) {
    transcript t = run_command(arguments, input, strlen(input));
    require(t.status == status && strcmp(t.output, output) == 0 && strcmp(t.errors, errors) == 0,
            "carbonnum %s ... exits with %d after\n%s%s  expected %d after\n%s%s",
            arguments[0] != NULL ? arguments[0] : "", t.status, t.output, t.errors, status, output,
            errors);
}
