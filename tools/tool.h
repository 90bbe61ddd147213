// The carbonnum command: what its files offer each other. It uses the public API alone.

#ifndef CARBONNUM_TOOL_H
#define CARBONNUM_TOOL_H

#include <carbonnum.h>

#include <stdio.h>

// Threads, signals and terminals.
#if !defined(_WIN32) && !defined(__wasi__)
#define HAS_POSIX
#endif

enum { EXIT_INPUT_ERROR = 1, EXIT_WRONG_CALL = 2 };

typedef struct {
    const char *expression;
    const char *file;
    cnum_mode mode;
    cnum_env env;
    uint32_t spelling;
    bool json, lines, explain;
} options;

// A text being evaluated.
typedef struct {
    const char *name; // for messages
    const char *text;
    size_t length;
    size_t first_line;
    // On how to call the command, if the text has a syntax error or lacks a name. It may be NULL.
    const char *advice;
} source;

// Bytes on the heap.
typedef struct {
    char *bytes;
    size_t length, capacity;
} buffer;

// ---- options.c

// Ends the process for --help, --version and a wrong call.
options parse_options(int count, char **arguments);

// ---- text.c

// Ends the process with EXIT_WRONG_CALL, after "carbonnum: before 'subject' after". The subject is
// the user's, and may be NULL.
_Noreturn void die(const char *before, const char *subject, const char *after);
_Noreturn void die_of_errno(const char *before, const char *subject);

// Returns its argument, or dies if that is NULL.
void *must_have(void *allocation);

// Flushes standard output, and dies if any write to it has failed.
void flush_output(void);

// Makes room for `count` bytes in all, or dies.
void reserve(buffer *b, size_t count);

// Appends the bytes, and a NUL that does not count.
void append(buffer *b, const char *bytes, size_t count);

// Decodes one character, and returns its length. A stray byte is one REPLACEMENT.
enum { REPLACEMENT = 0xFFFD };
size_t decode(uint32_t *code, const char *bytes, size_t count);

// Writes text so that it cannot drive a terminal, and returns the columns that it takes. With a
// NULL stream it only counts them.
size_t put_visible(FILE *stream, const char *bytes, size_t count);

// Writes any bytes as a valid JSON string, without the quotes.
void put_json(const char *bytes, size_t count);

// ---- widths.c

// In order, the characters that take no column on a terminal, or two.
typedef struct {
    uint32_t first, last, columns;
} width_range;

extern const width_range width_ranges[];
extern const size_t width_range_count;

// ---- system.c

// A descriptor that gives a file's bytes as they are, or -1. NULL is standard input.
int open_bytes(const char *path);

// Whether standard error takes colours.
bool wants_colour(void);

// Calls `work`, on a thread of its own if the process was given too little stack.
void run_with_enough_stack(void *(*work)(void *), void *argument);

// ---- terminal.c

// Whether the descriptor is a terminal that gathers lines itself. It drops what passes
// LONGEST_LINE.
enum { LONGEST_LINE = 4095 };
bool gathers_lines(int descriptor);

// From now on, Ctrl-C interrupts the scope and is an event, and does not end the process. NULL
// undoes that.
void catch_interrupts(cnum_scope *scope);

// From now on, the terminal's present settings are put back when the process stops or ends.
void guard_terminal(void);

typedef enum { INTERRUPTED, RESIZED, RESUMED, EVENT_COUNT } event;

// Whether the event has happened. The second also forgets it.
bool has_happened(event e);
bool take_event(event e);

// Waits for standard input, and returns false if an event comes first.
bool wait_for_input(void);

// The bytes that wait at standard input.
size_t count_waiting_input(void);

// ---- input.c

// Reads a file as UTF-8, whatever its byte-order mark says that it is.
typedef struct {
    int descriptor;
    const char *name;
    enum { UNKNOWN, UTF8, UTF16_LITTLE, UTF16_BIG } encoding;
    bool after_return; // so a line feed would only complete a CRLF
    bool has_ended;
    bool is_at_prompt; // so a read gives up after an event
    bool may_be_cut;   // whether the terminal gathers the lines
    size_t start, end;
    unsigned char block[65536];
} reader;

// NULL or "-" is standard input.
void open_reader(reader *r, const char *path);

// Appends the next line without its end, and returns whether there was one. It waits for no more
// input than that line, and flushes standard output before it waits at all.
bool read_line(reader *r, buffer *line);

// Takes one character of UTF-8, and returns whether there was one.
bool read_character(reader *r, uint32_t *code);

// Whether a line of this length may have lost its end. If so, it says that on standard error.
bool refuse_cut_line(const reader *r, size_t length);

// ---- editor.c

// Starts line editing, which lasts until the process ends. Returns false if this build, the
// terminal or the locale does not allow it.
bool open_editor(reader *r, cnum_scope *scope);

// As read_line, after showing the prompt.
bool edit_line(const char *prompt, buffer *line);

// ---- prompt.c

void run_prompt(const options *o, reader *input);

// ---- run.c. Each returns whether all went well.

cnum_scope *new_scope(const options *o);

// Gives one answer for a whole program, in a scope of its own.
bool answer_once(const options *o, const source *from);

// Prints the value of each expression statement, and every error.
bool answer_each(const options *o, cnum_scope *scope, const source *from);

// ---- answer.c

// A value's text, which lasts until the next call.
const char *text_of(const cnum_value *value, uint32_t radix);
const char *type_text_of(const cnum_value *value);

// Writes the encoding's bits from `high` down to `low`, `step` of them to a digit: 1 or 4.
void put_bits(const cnum_value *value, uint32_t high, uint32_t low, uint32_t step);

void print_value(const options *o, const cnum_value *value);

// ---- explain.c

void explain_value(const cnum_value *value);

// ---- report.c

extern const char use_lines[]; // advice

// Reports the scope's diagnostic.
void print_error(const options *o, const cnum_scope *scope, const source *from);

// Warnings go to standard error, also with --json.
void print_warnings(const options *o, const cnum_scope *scope, const source *from);

#endif
