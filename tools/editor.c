// Line editing, history and the completion of names, with libedit if this build has it.

#include "tool.h"

#ifdef HAS_LIBEDIT

#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    EditLine *line;
    History *history;
    reader *input;
    cnum_scope *scope;
    const char *prompt;
    bool continues; // a statement from an earlier line
} editor;

// ---- Completion

typedef struct {
    const char *start; // of the name, as far as it is typed
    size_t length;
    char **names; // that begin so
    size_t count;
} completion;

static void keep_if_match(const char *name, void *context) {
    completion *c = context;
    if (strncmp(name, c->start, c->length) == 0) {
        if ((c->count & (c->count - 1)) == 0) { // at each power of two
            c->names = (char **)must_have(
                realloc((void *)c->names, (2 * c->count + 1) * sizeof *c->names));
        }
        c->names[c->count++] = must_have(strdup(name));
    }
}

static int compare_matches(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool is_in_name(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9') || c == '_';
}

// The names, in order, that could stand at the cursor. There are none if no name has been begun.
static completion find_matches(const LineInfo *line) {
    const char *start = line->cursor;
    while (start > line->buffer && is_in_name(start[-1])) {
        start--;
    }
    const char *owner = start;
    while (owner > line->buffer && (is_in_name(owner[-1]) || owner[-1] == '.')) {
        owner--;
    }
    completion c = {start, (size_t)(line->cursor - start), NULL, 0};
    if (owner < line->cursor && owner + 1 != start) {
        cnum_list_names(editor.scope, owner, owner < start ? (size_t)(start - owner) - 1 : 0,
                        keep_if_match, &c);
    }
    if (c.count > 0) {
        qsort((void *)c.names, c.count, sizeof *c.names, compare_matches);
    }
    return c;
}

static void show_matches(const completion *c) {
    enum { MOST_NAMES = 200, MOST_COLUMNS = 78 };
    size_t column = MOST_COLUMNS;
    for (size_t i = 0; i < c->count && i < MOST_NAMES; i++) {
        if (i == 0 || strcmp(c->names[i], c->names[i - 1]) != 0) {
            size_t width = strlen(c->names[i]) + 2;
            bool fits = column + width <= MOST_COLUMNS;
            fprintf(stderr, "%s%s", fits ? "  " : "\n", c->names[i]);
            column = (fits ? column : 0) + width;
        }
    }
    fputs(c->count > MOST_NAMES ? "  ...\n" : "\n", stderr);
}

static bool has_word_at(const char *at, const char *end, const char *const words[]) {
    for (; *words != NULL; words++) {
        size_t length = strlen(*words);
        if ((size_t)(end - at) >= length && memcmp(at, *words, length) == 0 &&
            (at + length == end || !is_in_name(at[length]))) {
            return true;
        }
    }
    return false;
}

// Whether the word at the cursor must be a name of the scope. That holds in a plain expression, and
// not in a string, a comment or a declaration, which may bring names of its own.
static bool must_be_known(const LineInfo *line, const char *word) {
    static const char *const keywords[] = {"and", "as", "else", "false", "if",
                                           "not", "or", "then", "true",  NULL};
    static const char *const declarers[] = {"fn", "let", "namespace", "package", "var", NULL};
    for (const char *at = line->buffer; at < line->cursor; at++) {
        bool begins_word = at == line->buffer || !is_in_name(at[-1]);
        if (*at == '"' || (*at == '/' && at[1] == '/') ||
            (begins_word && has_word_at(at, line->cursor, declarers))) {
            return false;
        }
    }
    return !editor.continues && !has_word_at(word, line->cursor, keywords);
}

// Adds what all matches share, or else lists them. A tab that has more input behind it may have
// been pasted, so it stays a tab unless the text would be wrong with it.
static unsigned char complete(EditLine *line, int key) {
    (void)key;
    const LineInfo *text = el_line(line);
    completion c = find_matches(text);
    bool may_be_pasted = editor.input->start < editor.input->end || count_waiting_input() > 0;
    bool may_add = !may_be_pasted || must_be_known(text, c.start);
    size_t shared = c.length;
    while (c.count > 0 && c.names[0][shared] != '\0' &&
           c.names[0][shared] == c.names[c.count - 1][shared]) {
        shared++;
    }
    unsigned char outcome = CC_REFRESH;
    if (may_add && shared > c.length) {
        c.names[0][shared] = '\0';
        el_insertstr(line, c.names[0] + c.length);
    } else if (may_be_pasted || (c.count == 0 && c.length == 0)) {
        el_insertstr(line, "\t");
    } else if (c.count > 1) {
        show_matches(&c);
        outcome = CC_REDISPLAY;
    }
    while (c.count > 0) {
        free(c.names[--c.count]);
    }
    free((void *)c.names);
    return outcome;
}

// ---- The editor

static char *current_prompt(EditLine *line) {
    (void)line;
    return (char *)editor.prompt;
}

// libedit's own reader drops a byte that is not UTF-8, and so could join two numbers into one.
static int read_key(EditLine *line, wchar_t *key) {
    uint32_t code;
    while (!read_character(editor.input, &code)) {
        if (editor.input->has_ended || has_happened(INTERRUPTED)) {
            return editor.input->has_ended ? 0 : -1;
        }
        if (take_event(RESIZED)) {
            el_resize(line);
        }
        if (take_event(RESUMED)) {
            el_set(line, EL_REFRESH);
        }
    }
    *key = (wchar_t)code;
    return 1;
}

static bool use_utf8(void) {
    static const char *const locales[] = {"", "C.UTF-8", "en_US.UTF-8"};
    for (size_t i = 0; i < sizeof locales / sizeof *locales; i++) {
        if (setlocale(LC_CTYPE, locales[i]) != NULL && strcmp(nl_langinfo(CODESET), "UTF-8") == 0) {
            return true;
        }
    }
    return false;
}

static void bind_keys(EditLine *line) {
    static const char *const bindings[][2] = {
        {"^I", "complete"},
        {"^R", "em-inc-search-prev"},
        {"^W", "ed-delete-prev-word"},
        {"\\e[3~", "ed-delete-next-char"},
        {"\\e[1;5C", "em-next-word"},
        {"\\e[1;5D", "ed-prev-word"},
        {"\\e[1~", "ed-move-to-beg"},
        {"\\e[4~", "ed-move-to-end"},
    };
    el_set(line, EL_EDITOR, "emacs");
    el_set(line, EL_ADDFN, "complete", "Complete a name", complete);
    for (size_t i = 0; i < sizeof bindings / sizeof *bindings; i++) {
        el_set(line, EL_BIND, bindings[i][0], bindings[i][1], NULL);
    }
    el_source(line, NULL); // the user's ~/.editrc
}

bool open_editor(reader *r, cnum_scope *scope) {
    const char *terminal = getenv("TERM");
    if (!isatty(STDERR_FILENO) || terminal == NULL || strcmp(terminal, "dumb") == 0 ||
        !use_utf8()) {
        return false;
    }
    guard_terminal();
    editor.line = must_have(el_init("carbonnum", stdin, stderr, stderr));
    editor.history = must_have(history_init());
    editor.input = r;
    editor.scope = scope;
    HistEvent unused;
    history(editor.history, &unused, H_SETSIZE, 1000);
    history(editor.history, &unused, H_SETUNIQUE, 1);
    el_set(editor.line, EL_HIST, history, editor.history);
    el_set(editor.line, EL_PROMPT, current_prompt);
    el_set(editor.line, EL_GETCFN, read_key);
    bind_keys(editor.line);
    // What is pasted also arrives while a statement runs, so the terminal must never gather lines.
    el_set(editor.line, EL_SETTY, "-x", "-icanon", "-echo", NULL);
    r->may_be_cut = gathers_lines(STDIN_FILENO) || count_waiting_input() >= LONGEST_LINE;
    return true;
}

bool edit_line(const char *prompt, buffer *line) {
    int count = 0;
    editor.prompt = prompt;
    editor.continues = line->length > 0;
    const char *text = el_gets(editor.line, &count);
    fflush(stderr);
    if (text == NULL) {
        return false;
    }
    size_t before = line->length;
    append(line, text, strcspn(text, "\r\n"));
    if (line->length > before) {
        HistEvent unused;
        history(editor.history, &unused, H_ENTER, line->bytes + before);
    }
    return true;
}

#else

bool open_editor(reader *r, cnum_scope *scope) {
    (void)r, (void)scope;
    return false;
}

bool edit_line(const char *prompt, buffer *line) {
    (void)prompt, (void)line;
    return false;
}

#endif
