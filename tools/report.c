// Reporting errors, the calls that led to them, and warnings: as JSON, or with a line and a caret.

#include "tool.h"

#include <string.h>

// A long line is cut to this many bytes before the error's start, and this many from there on.
enum { MOST_BEFORE = 60, MOST_AFTER = 80 };

static const char bold[] = "\033[1m", red[] = "\033[1;31m", green[] = "\033[1;32m",
                  magenta[] = "\033[1;35m", cyan[] = "\033[1;36m", plain[] = "\033[0m";

// An error or a note.
typedef struct {
    const char *title, *colour;
    const char *message, *tag; // the tag may be NULL
    const char *fix, *advice;  // the library's, and the command's own; either may be empty
    size_t start, end, line, column;
} remark;

const char use_lines[] = "to take each line as a program of its own, use `--lines`";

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

static void show_line(const source *from, const remark *r, int margin) {
    const char *text = from->text;
    size_t start = r->start;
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
    fprintf(stderr, "%*zu | %s", margin, r->line, cut);
    size_t indent = strlen(cut) + put_visible(stderr, text + first, start - first);
    put_visible(stderr, text + start, last - start);
    fputs(last < from->length && !is_line_end(text[last]) ? "...\n" : "\n", stderr);

    size_t width = put_visible(NULL, text + start, (r->end < last ? r->end : last) - start);
    fprintf(stderr, "%*s | %s", margin, "", paint(r->colour));
    repeat(' ', indent);
    repeat('^', width > 0 ? width : 1);
    fprintf(stderr, "%s\n", paint(plain));
}

static void print_heading(const source *from, const remark *r) {
    flush_output(); // so that values and errors come in order
    fputs(paint(bold), stderr);
    put_visible(stderr, from->name, strlen(from->name));
    if (r->line > 0) {
        fprintf(stderr, ":%zu:%zu", r->line, r->column);
    }
    fprintf(stderr, ": %s%s:%s %s", paint(r->colour), r->title, paint(plain), r->message);
    fprintf(stderr, r->tag != NULL ? " [%s]\n" : "\n", r->tag);
}

static void print_for_people(const source *from, const remark *r) {
    int margin = snprintf(NULL, 0, "%zu", r->line) + 2;
    print_heading(from, r);
    show_line(from, r, margin);
    if (*r->fix != '\0' || *r->advice != '\0') {
        fprintf(stderr, "%*s = %sfix:%s %s%s%s\n", margin, "", paint(green), paint(plain), r->fix,
                *r->fix != '\0' && *r->advice != '\0' ? "; " : "", r->advice);
    }
}

static remark remark_of_note(const cnum_note *note, const source *from) {
    bool is_call = strcmp(cnum_note_kind(note), "call") == 0;
    size_t line = cnum_note_line(note);
    return (remark){is_call ? "note" : "warning",
                    is_call ? cyan : magenta,
                    cnum_note_message(note),
                    is_call ? NULL : cnum_note_kind(note),
                    cnum_note_fix(note),
                    "",
                    cnum_note_start(note),
                    cnum_note_end(note),
                    line > 0 ? from->first_line - 1 + line : 0,
                    cnum_note_column(note)};
}

static void put_json_fields(const remark *r) {
    fputs("\"message\":\"", stdout);
    const char *parts[] = {r->message, r->fix, r->advice};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        fputs(i > 0 && *parts[i] != '\0' ? "; " : "", stdout);
        put_json(parts[i], strlen(parts[i]));
    }
    printf("\",\"line\":%zu,\"column\":%zu", r->line, r->column);
}

static void print_json(const cnum_scope *scope, const source *from, const remark *error) {
    printf("{\"error\":\"%s\",", error->tag);
    put_json_fields(error);
    size_t count = 0;
    for (const cnum_note *note; (note = cnum_diagnostic_call(scope, count)) != NULL; count++) {
        remark call = remark_of_note(note, from);
        fputs(count == 0 ? ",\"calls\":[{" : "},{", stdout);
        put_json_fields(&call);
    }
    fputs(count > 0 ? "}]}\n" : "}\n", stdout);
}

void print_error(const options *o, const cnum_scope *scope, const source *from) {
    cnum_status status = cnum_diagnostic_status(scope);
    bool may_be_misuse =
        status == CNUM_ERR_SYNTAX || status == CNUM_ERR_NAME || status == CNUM_ERR_PRECEDENCE;
    remark error = {"error",
                    red,
                    cnum_diagnostic_message(scope),
                    cnum_status_name(status),
                    cnum_diagnostic_fix(scope),
                    may_be_misuse && from->advice != NULL ? from->advice : "",
                    cnum_diagnostic_start(scope),
                    cnum_diagnostic_end(scope),
                    from->first_line - 1 + cnum_diagnostic_line(scope),
                    cnum_diagnostic_column(scope)};
    if (o->json) {
        print_json(scope, from, &error);
        return;
    }
    if (o->lines) { // every line gets its answer
        printf("error: %s\n", error.tag);
    }
    print_for_people(from, &error);
    const cnum_note *note;
    for (size_t i = 0; (note = cnum_diagnostic_call(scope, i)) != NULL; i++) {
        remark call = remark_of_note(note, from);
        print_heading(from, &call);
    }
    fflush(stderr);
}

void print_warnings(const options *o, const cnum_scope *scope, const source *from) {
    const cnum_note *note;
    for (size_t i = 0; (note = cnum_warning(scope, i)) != NULL; i++) {
        remark warning = remark_of_note(note, from);
        if (o->expression == NULL && strcmp(warning.tag, "joined-lines") == 0) {
            warning.advice = use_lines;
        }
        print_for_people(from, &warning);
        fflush(stderr);
    }
}
