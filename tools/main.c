// The carbonnum command: the four ways in which it takes a program.

#include "tool.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool read_whole_line(reader *input, buffer *text) {
    size_t before = text->length;
    bool has_line = read_line(input, text);
    if (refuse_cut_line(input, text->length - before)) {
        exit(EXIT_WRONG_CALL);
    }
    return has_line;
}

static bool run_file(const options *o, reader *input, buffer *text) {
    size_t lines = 0;
    for (; read_whole_line(input, text); lines++) {
        append(text, "\n", 1);
    }
    // Without the last line's end, an error at the end of the text is shown on that line.
    source from = {input->name, text->bytes, text->length - (text->length > 0), 1, NULL};
    if (lines > 1 && memchr(from.text, ';', from.length) == NULL) {
        from.advice = use_lines;
    }
    cnum_scope *scope = new_scope(o);
    bool is_fine = answer_each(o, scope, &from);
    cnum_scope_free(scope);
    return is_fine;
}

static bool run_lines(const options *o, reader *input, buffer *line) {
    bool is_fine = true;
    for (size_t number = 1; read_whole_line(input, line); number++, line->length = 0) {
        is_fine &= answer_once(o, &(source){input->name, line->bytes, line->length, number, NULL});
    }
    return is_fine;
}

static bool run_input(const options *o) {
    static reader input;
    open_reader(&input, o->file);
    if (o->file == NULL && !o->lines && isatty(STDIN_FILENO)) {
        run_prompt(o, &input);
        return true; // an error there has been seen and dealt with
    }
    buffer text = {NULL, 0, 0};
    reserve(&text, 256);
    bool is_fine = (o->lines ? run_lines : run_file)(o, &input, &text);
    free(text.bytes);
    return is_fine;
}

static bool run_argument(const options *o) {
    static const char ending[] = ".carbon";
    const char *text = o->expression;
    size_t length = strlen(text);
    struct stat file;
    bool is_file =
        (length >= sizeof ending && strcmp(text + length - strlen(ending), ending) == 0) ||
        (stat(text, &file) == 0 && S_ISREG(file.st_mode));
    return answer_once(o, &(source){"<argument>", text, length, 1,
                                    is_file ? "to run a file, put `-f` before its name" : NULL});
}

typedef struct {
    options options;
    bool is_fine;
} job;

static void *run_job(void *argument) {
    job *j = argument;
    j->is_fine = (j->options.expression != NULL ? run_argument : run_input)(&j->options);
    cnum_free_thread_cache();
    return NULL;
}

int main(int count, char **arguments) {
    setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
    job j = {parse_options(count, arguments), false};
    run_with_enough_stack(run_job, &j);
    flush_output();
    return j.is_fine ? EXIT_SUCCESS : EXIT_INPUT_ERROR;
}
