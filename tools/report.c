// Reporting an error: as JSON, or with its line and a caret.

#include "tool.h"

#include <string.h>

// A long line is cut to this many bytes before the error's start, and this many from there on.
enum { MOST_BEFORE = 60, MOST_AFTER = 80 };

static const char bold[] = "\033[1m", red[] = "\033[1;31m", green[] = "\033[1;32m",
                  plain[] = "\033[0m";

static const char *paint(const char *colour) {
    static int is_wanted = -1;
    if (is_wanted < 0) {
        is_wanted = wants_colour();
    }
    return is_wanted ? colour : "";
}

static bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

static bool is_continuation(char c) {
    return (c & 0xC0) == 0x80;
}

static void repeat(char c, size_t count) {
    for (; count > 0; count--) {
        fputc(c, stderr);
    }
}

static void show_line(const source *from, size_t line, int margin, size_t start, size_t end) {
    const char *text = from->text;
    size_t first = start;
    size_t last = start;
    while (first > 0 && !is_line_end(text[first - 1]) &&
           (start - first < MOST_BEFORE ||
            (start - first < MOST_BEFORE + 3 && is_continuation(text[first])))) {
        first--;
    }
    while (last < from->length && !is_line_end(text[last]) &&
           last - start < MOST_AFTER + (is_continuation(text[last]) ? 3 : 0)) {
        last++;
    }
    const char *cut = first > 0 && !is_line_end(text[first - 1]) ? "..." : "";
    fprintf(stderr, "%*zu | %s", margin, line, cut);
    size_t indent = strlen(cut) + put_visible(stderr, text + first, start - first);
    put_visible(stderr, text + start, last - start);
    fputs(last < from->length && !is_line_end(text[last]) ? "...\n" : "\n", stderr);

    size_t width = put_visible(NULL, text + start, (end < last ? end : last) - start);
    fprintf(stderr, "%*s | %s", margin, "", paint(red));
    repeat(' ', indent);
    repeat('^', width > 0 ? width : 1);
    fprintf(stderr, "%s\n", paint(plain));
}

static void print_for_people(const cnum_scope *scope, const source *from, size_t line) {
    int margin = snprintf(NULL, 0, "%zu", line) + 2;
    const char *fix = cnum_diagnostic_fix(scope);
    flush_output(); // so that values and errors come in order
    fputs(paint(bold), stderr);
    put_visible(stderr, from->name, strlen(from->name));
    fprintf(stderr, ":%zu:%zu: %serror:%s %s [%s]\n", line, cnum_diagnostic_column(scope),
            paint(red), paint(plain), cnum_diagnostic_message(scope),
            cnum_status_name(cnum_diagnostic_status(scope)));
    show_line(from, line, margin, cnum_diagnostic_start(scope), cnum_diagnostic_end(scope));
    if (*fix != '\0') {
        fprintf(stderr, "%*s = %sfix:%s %s\n", margin, "", paint(green), paint(plain), fix);
    }
    fflush(stderr);
}

static void print_json(const cnum_scope *scope, size_t line) {
    const char *message = cnum_diagnostic_message(scope);
    const char *fix = cnum_diagnostic_fix(scope);
    printf("{\"error\":\"%s\",\"message\":\"", cnum_status_name(cnum_diagnostic_status(scope)));
    put_json(message, strlen(message));
    fputs(*fix != '\0' ? "; " : "", stdout);
    put_json(fix, strlen(fix));
    printf("\",\"line\":%zu,\"column\":%zu}\n", line, cnum_diagnostic_column(scope));
}

void print_error(const options *o, const cnum_scope *scope, const source *from) {
    size_t line = from->first_line - 1 + cnum_diagnostic_line(scope);
    if (o->json) {
        print_json(scope, line);
        return;
    }
    if (o->lines) { // every line gets its answer
        printf("error: %s\n", cnum_status_name(cnum_diagnostic_status(scope)));
    }
    print_for_people(scope, from, line);
}
