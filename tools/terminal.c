// A terminal's settings and signals. On a system without them, there are no events.

#include "tool.h"

#include <stdlib.h>
#include <unistd.h>

#ifdef HAS_POSIX
#include <signal.h>
static volatile sig_atomic_t events[EVENT_COUNT];
#else
static int events[EVENT_COUNT];
#endif

bool has_happened(event e) {
    return events[e] != 0;
}

bool take_event(event e) {
    bool had_happened = has_happened(e);
    if (had_happened) {
        events[e] = 0;
    }
    return had_happened;
}

#ifdef HAS_POSIX

#include <errno.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>

static cnum_scope *volatile interruptible;
static struct termios original;

bool gathers_lines(int descriptor) {
    struct termios settings;
    return tcgetattr(descriptor, &settings) == 0 && (settings.c_lflag & ICANON) != 0;
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_flags = SA_RESTART};
    action.sa_handler = handler;
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void on_interrupt(int number) {
    (void)number;
    events[INTERRUPTED] = 1;
    cnum_scope_interrupt(interruptible);
}

void catch_interrupts(cnum_scope *scope) {
    if (scope != NULL) {
        interruptible = scope;
    }
    handle(SIGINT, scope != NULL ? on_interrupt : SIG_DFL);
}

static void restore_terminal(void) {
    tcsetattr(STDIN_FILENO, TCSANOW, &original);
}

static void on_resize(int number) {
    (void)number;
    events[RESIZED] = 1;
}

// Lets the signal do what it would have done, to a terminal that is as it was found. That returns
// only after a stop.
static void on_stop_or_end(int number) {
    int saved = errno;
    struct termios present;
    sigset_t only;
    tcgetattr(STDIN_FILENO, &present);
    restore_terminal();
    handle(number, SIG_DFL);
    sigemptyset(&only);
    sigaddset(&only, number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    raise(number);
    handle(number, on_stop_or_end);
    tcsetattr(STDIN_FILENO, TCSANOW, &present);
    events[RESUMED] = 1;
    errno = saved;
}

void guard_terminal(void) {
    static const int signals[] = {SIGTSTP, SIGHUP, SIGQUIT, SIGTERM, SIGPIPE};
    tcgetattr(STDIN_FILENO, &original);
    atexit(restore_terminal);
    handle(SIGWINCH, on_resize);
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        struct sigaction old;
        if (sigaction(signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) { // as under nohup
            handle(signals[i], on_stop_or_end);
        }
    }
}

// Signals are let in only during the wait itself, so none can slip between the test and the wait.
bool wait_for_input(void) {
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    bool is_ready = false;
    while (!is_ready && !events[INTERRUPTED] && !events[RESIZED] && !events[RESUMED]) {
        fd_set input;
        FD_ZERO(&input);
        FD_SET(STDIN_FILENO, &input);
        is_ready =
            pselect(STDIN_FILENO + 1, &input, NULL, NULL, NULL, &usual) >= 0 || errno != EINTR;
    }
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return is_ready;
}

size_t count_waiting_input(void) {
    int count = 0;
    return ioctl(STDIN_FILENO, FIONREAD, &count) == 0 ? (size_t)count : 0;
}

#else

bool gathers_lines(int descriptor) {
    return isatty(descriptor);
}

void catch_interrupts(cnum_scope *scope) {
    (void)scope;
}

bool wait_for_input(void) {
    return true;
}

#endif
