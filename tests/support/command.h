// Runs the carbonnum command, behind the words of the environment variable RUN, such as an
// emulator.

#ifndef SUPPORT_COMMAND_H
#define SUPPORT_COMMAND_H

#include "support/test.h"

#include <sys/types.h>

// The command's arguments, as a list that ends in a NULL.
#define ARGUMENTS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define NO_ARGUMENTS ((const char *const[]){NULL})

// Starts the command on these three descriptors. Open all others with O_CLOEXEC.
pid_t start_command(const char *const arguments[], int input, int output, int errors);

typedef struct {
    int terminal; // what is written here is typed, and what is read is the screen
    pid_t command;
} sitting;

// Starts it on a terminal of its own, with these values of TERM and NO_COLOR. A bare one neither
// echoes nor changes line ends.
sitting sit_down(const char *const arguments[], const char *term, const char *no_color,
                 bool is_bare);

// Waits for it, and gives its exit status. Death by a signal fails the test.
int finish_command(pid_t command);

// Reads until the text ends in `ending`, or with NULL until the writer has gone. The text lasts for
// the next call too. A command that never answers fails the test, and does not hang it.
const char *read_until(int descriptor, const char *ending);

void write_text(int descriptor, const char *text);

typedef struct {
    int status;
    const char *output, *errors; // they last until the next run
} transcript;

// Runs the command to its end, with a few thousand bytes at most piped to it.
transcript run_command(const char *const arguments[], const char *input, size_t length);

// The same with a C string, and checks everything that the command does.
void check_command(const char *const arguments[], const char *input, int status, const char *output,
                   const char *errors);

#endif
