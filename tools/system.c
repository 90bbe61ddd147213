// What differs from one system to the next: binary input, colour, and the size of the stack.

#include "tool.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef HAS_POSIX
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#endif

int open_bytes(const char *path) {
    int descriptor = path == NULL ? STDIN_FILENO : open(path, O_RDONLY);
#ifdef _WIN32
    // As text, UTF-16 would be mangled, and a file would end at its first Ctrl-Z.
    if (descriptor >= 0 && !isatty(descriptor)) {
        _setmode(descriptor, _O_BINARY);
    }
#endif
    return descriptor;
}

bool wants_colour(void) {
    const char *no_color = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
#ifdef _WIN32
    if (terminal == NULL) { // the old console, which would print the escapes
        return false;
    }
#endif
    return isatty(STDERR_FILENO) && (no_color == NULL || *no_color == '\0') &&
           (terminal == NULL || strcmp(terminal, "dumb") != 0);
}

void run_with_enough_stack(void *(*work)(void *), void *argument) {
#ifdef HAS_POSIX
    enum { ENOUGH = 2 << 20 }; // what docs/limits.md asks for, and room for the environment
    struct rlimit limit;
    pthread_attr_t attributes;
    pthread_t thread;
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < ENOUGH &&
        pthread_attr_init(&attributes) == 0) {
        bool has_started = pthread_attr_setstacksize(&attributes, ENOUGH) == 0 &&
                           pthread_create(&thread, &attributes, work, argument) == 0;
        pthread_attr_destroy(&attributes);
        if (has_started) {
            sigset_t all; // so that they go to the thread that waits for them
            sigfillset(&all);
            pthread_sigmask(SIG_BLOCK, &all, NULL);
            pthread_join(thread, NULL);
            return;
        }
    }
#endif
    work(argument);
}
