#!/bin/sh
# Prints the object-like macros of the system's C headers as the preprocessor expands them, a line
# each: the name in quotes, and then the expansion. Reserved names and missing headers are left out.
set -eu

includes() {
    echo '#define _GNU_SOURCE'
    for header in assert complex ctype errno fenv float inttypes limits locale math setjmp signal \
        stddef stdint stdio stdlib string threads time uchar wchar wctype \
        aio arpa/inet dirent dlfcn elf fcntl fnmatch glob net/if netdb netinet/in netinet/ip \
        netinet/tcp poll pthread regex sched sys/epoll sys/ioctl sys/ipc sys/mman sys/param \
        sys/resource sys/socket sys/stat sys/statvfs sys/syscall sys/time sys/types sys/wait syslog \
        termios unistd; do
        printf '#if __has_include(<%s.h>)\n#include <%s.h>\n#endif\n' "$header" "$header"
    done
}

: "${CC:=cc}"
{
    includes
    includes | $CC -E -dM -x c - | sed -n 's/^#define \([A-Za-z][A-Za-z0-9_]*\) ..*/"\1" \1/p' | sort
} | $CC -E -P -w -x c - | grep '^"[A-Za-z0-9_]*" '
