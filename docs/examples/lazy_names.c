// Gives the evaluator a constant up front and others on demand, and shows its diagnostics.

#include <carbonnum.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Stands for a symbol table that is too large to define in advance.
static const struct {
    const char *name;
    cnum_type type;
    int64_t number;
} symbols[] = {{"Pages", CNUM_U32, 300}, {"Offset", CNUM_I32, -8}};

static cnum_status define_number(cnum_scope *scope, const char *name, cnum_type type, int64_t n) {
    cnum_value value = {0};
    cnum_status status = cnum_from_i64(&value, type, n);
    if (!status) {
        status = cnum_define(scope, name, strlen(name), &value);
    }
    cnum_clear(&value);
    return status;
}

// The scope keeps what this defines, and does not ask for that name again.
static cnum_status resolve(cnum_scope *scope, const char *name, size_t len, void *context) {
    (void)context;
    printf("  (asked for %.*s)\n", (int)len, name);
    for (size_t i = 0; i < sizeof symbols / sizeof symbols[0]; i++) {
        if (strlen(symbols[i].name) == len && memcmp(symbols[i].name, name, len) == 0) {
            return define_number(scope, symbols[i].name, symbols[i].type, symbols[i].number);
        }
    }
    return CNUM_ERR_NAME;
}

// The source is one line of ASCII, so a byte is a column.
static void print_diagnostic(const cnum_scope *scope, const char *source) {
    printf("  %zu:%zu: %s: %s\n", cnum_diagnostic_line(scope), cnum_diagnostic_column(scope),
           cnum_status_name(cnum_diagnostic_status(scope)), cnum_diagnostic_message(scope));
    printf("    %s\n    ", source);
    for (size_t i = 0; i < cnum_diagnostic_end(scope); i++) {
        putchar(i < cnum_diagnostic_start(scope) ? ' ' : '^');
    }
    putchar('\n');
    if (*cnum_diagnostic_fix(scope)) {
        printf("  fix: %s\n", cnum_diagnostic_fix(scope));
    }
}

static void show(cnum_scope *scope, const char *source) {
    cnum_value value = {0};
    printf("> %s\n", source);
    if (cnum_eval(&value, scope, source, strlen(source)) != CNUM_OK) {
        print_diagnostic(scope, source);
        return;
    }
    char text[64];
    cnum_format(text, sizeof text, &value);
    printf("  %s\n", text);
    cnum_clear(&value);
}

int main(void) {
    cnum_scope *scope = cnum_scope_new();
    if (!scope || define_number(scope, "Target.PageSize", CNUM_INT_LITERAL, 4096) != CNUM_OK) {
        cnum_scope_free(scope);
        return EXIT_FAILURE;
    }
    cnum_scope_set_resolver(scope, resolve, NULL);

    show(scope, "Pages * Target.PageSize");
    show(scope, "Pages + 1");
    show(scope, "2 * (Pages + Offset)");
    show(scope, "Pages * Target.WordSize");

    cnum_scope_free(scope);
    return EXIT_SUCCESS;
}
