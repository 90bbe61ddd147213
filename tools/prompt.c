// The prompt: it gathers lines until they are whole statements, and runs them in one scope.

#include "tool.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Type an expression to see its value. Other statements end with `;`.\n"
    "\n"
    "  (1 << 70) / 3                                  literals are exact\n"
    "  var x: i32 = 5;                                `let` declares a constant\n"
    "  0.1 as f32                                     iN, uN, fN, Int(N), bf16, ...\n"
    "  Wrap.Add(i8.Max, 1)                            also Checked, Trap and Saturate\n"
    "  Sqrt(2.0 as f128)                              Pow, Abs, PopCount, Sin, ...\n"
    "  fn Twice(n: i32) -> i32 { return 2 * n; }\n"
    "\n"
    "An unfinished statement goes on at the `...` prompt. Ctrl-C drops it, or stops one that "
    "runs.\n"
    "`exit` or Ctrl-D leaves.\n";

static const char editing_help[] =
    "The arrow keys edit and recall lines, and Tab completes a name.\n";

typedef struct {
    const options *options;
    reader *input;
    cnum_scope *scope;
    bool has_editor;
    buffer text;  // the lines that have not been run
    size_t lines; // that have been read
    size_t first_line;
} dialogue;

static bool ask(dialogue *d) {
    const char *prompt = d->text.length > 0 ? "... " : "> ";
    flush_output();
    if (d->has_editor) {
        return edit_line(prompt, &d->text);
    }
    fputs(prompt, stderr);
    fflush(stderr);
    return read_line(d->input, &d->text);
}

static void note_if_declared(const char *name, void *context) {
    const char **wanted = (const char **)context;
    *wanted = *wanted != NULL && strcmp(name, *wanted) == 0 ? NULL : *wanted;
}

// Whether the text is this word, perhaps with `()` or `;`. A program may declare it, and then keeps
// it.
static bool is_command(dialogue *d, const char *word) {
    append(&d->text, "", 0);
    const char *at = d->text.bytes + strspn(d->text.bytes, " \t");
    if (strncmp(at, word, strlen(word)) != 0) {
        return false;
    }
    at += strlen(word);
    if (at + strspn(at, " \t();") != d->text.bytes + d->text.length) {
        return false;
    }
    cnum_list_names(d->scope, "", 0, note_if_declared, (void *)&word);
    return word != NULL;
}

static void run_text(dialogue *d) {
    answer_each(d->options, d->scope,
                &(source){d->input->name, d->text.bytes, d->text.length, d->first_line, NULL});
}

// The terminal has dropped what was typed ahead, and so does this.
static void drop_after_interrupt(dialogue *d, const char *notice) {
    flush_output();
    fputs(notice, stderr);
    d->input->start = d->input->end;
    d->text.length = 0;
}

// Reads a line and acts on it. Returns whether to go on.
static bool take_turn(dialogue *d) {
    size_t before = d->text.length;
    d->first_line = before == 0 ? d->lines + 1 : d->first_line;
    bool has_line = ask(d);
    if (take_event(INTERRUPTED)) {
        drop_after_interrupt(d, "\n");
        return true;
    }
    if (!has_line) {
        fputc('\n', stderr);
        run_text(d);
        return false;
    }
    d->lines++;
    if (refuse_cut_line(d->input, d->text.length - before)) {
        d->input->may_be_cut = !d->has_editor; // with the editor, only what came before it can be
    } else if (is_command(d, "exit") || is_command(d, "quit")) {
        return false;
    } else if (is_command(d, "help")) {
        fprintf(d->options->json ? stderr : stdout, "%s%s", help,
                d->has_editor ? editing_help : "");
    } else if (cnum_is_unfinished(d->scope, d->text.bytes, d->text.length)) {
        append(&d->text, "\n", 1);
        return true;
    } else {
        run_text(d);
    }
    d->text.length = 0;
    if (take_event(INTERRUPTED)) {
        drop_after_interrupt(d, "\ninterrupted\n");
    }
    return true;
}

void run_prompt(const options *o, reader *input) {
    dialogue d = {.options = o, .input = input, .scope = new_scope(o)};
    input->is_at_prompt = true;
    catch_interrupts(d.scope);
    d.has_editor = open_editor(input, d.scope);
    while (take_turn(&d)) {
    }
    catch_interrupts(NULL);
    cnum_scope_free(d.scope);
    free(d.text.bytes);
}
