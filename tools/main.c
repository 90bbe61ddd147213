// The carbonnum command: the four ways in which it takes a program.

#include "tool.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static cnum_scope *new_scope(const options *o) {
    cnum_scope *scope = must_have(cnum_scope_new());
    cnum_scope_set_mode(scope, o->mode);
    return scope;
}

// Gives one answer for a whole program, in a scope of its own. Returns whether all went well, as
// the other functions here do.
static bool answer_once(const options *o, const source *from) {
    cnum_scope *scope = new_scope(o);
    cnum_value value = {0};
    bool is_fine = cnum_eval(&value, scope, from->text, from->length) == CNUM_OK;
    if (is_fine) {
        print_value(o, &value);
    } else {
        print_error(o, scope, from);
    }
    cnum_clear(&value);
    cnum_scope_free(scope);
    return is_fine;
}

// Prints the value of each expression statement, and every error.
static bool answer_each(const options *o, cnum_scope *scope, const source *from) {
    cnum_program *program = must_have(cnum_program_new(scope, from->text, from->length));
    cnum_value value = {0};
    bool is_fine = true;
    for (cnum_statement statement = CNUM_STATEMENT_EXPRESSION; statement != CNUM_STATEMENT_END;) {
        if (cnum_program_step(&value, &statement, program) != CNUM_OK) {
            print_error(o, scope, from);
            is_fine = false;
        } else if (statement == CNUM_STATEMENT_EXPRESSION) {
            print_value(o, &value);
        }
    }
    cnum_clear(&value);
    cnum_program_free(program);
    return is_fine;
}

static bool run_file(const options *o, reader *input, buffer *text) {
    while (read_line(input, text)) {
        reserve(text, text->length + 1);
        text->bytes[text->length++] = '\n';
    }
    // Without the last line's end, an error at the end of the text is shown on that line.
    source from = {input->name, text->bytes, text->length - (text->length > 0), 1};
    cnum_scope *scope = new_scope(o);
    bool is_fine = answer_each(o, scope, &from);
    cnum_scope_free(scope);
    return is_fine;
}

static bool run_lines(const options *o, reader *input, buffer *line) {
    bool is_fine = true;
    for (size_t number = 1; read_line(input, line); number++, line->length = 0) {
        is_fine &= answer_once(o, &(source){input->name, line->bytes, line->length, number});
    }
    return is_fine;
}

// An error at the prompt has been seen and dealt with, so it does not count in the exit status.
static bool run_prompt(const options *o, reader *input, buffer *line) {
    cnum_scope *scope = new_scope(o);
    for (size_t number = 1;; number++, line->length = 0) {
        flush_output();
        fputs("> ", stderr);
        fflush(stderr);
        if (!read_line(input, line)) {
            break;
        }
        answer_each(o, scope, &(source){input->name, line->bytes, line->length, number});
    }
    fputc('\n', stderr);
    cnum_scope_free(scope);
    return true;
}

static bool run_input(const options *o) {
    static reader input;
    buffer text = {NULL, 0, 0};
    reserve(&text, 256);
    open_reader(&input, o->file);
    bool is_prompt = o->file == NULL && isatty(STDIN_FILENO);
    bool is_fine = (o->lines ? run_lines : is_prompt ? run_prompt : run_file)(o, &input, &text);
    free(text.bytes);
    return is_fine;
}

typedef struct {
    options options;
    bool is_fine;
} job;

static void *run_job(void *argument) {
    job *j = argument;
    const char *text = j->options.expression;
    j->is_fine = text != NULL
                     ? answer_once(&j->options, &(source){"<argument>", text, strlen(text), 1})
                     : run_input(&j->options);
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
