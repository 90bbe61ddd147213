// Runs the examples in the tables of docs/other-languages.md, so that the page cannot drift.

#include "support/check.h"

#include <stdio.h>
#include <string.h>

#define PAGE "docs/other-languages.md"

enum { LINE_SIZE = 1000 };

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

// Cuts out the next `code span` and steps past it, or returns NULL.
static char *next_span(char **text) {
    strsep(text, "`");
    return strsep(text, "`");
}

// How an example of this function begins. The text lasts until the next call.
static const char *opening(const char *function) {
    static char text[100];
    const char *name = function + strlen("cnum_");
    bool names_an_operation = starts_with(name, "fold");
    name += starts_with(name, "fold_") ? strlen("fold_") : 0;
    (void)snprintf(text, sizeof text, "`%s%c", name, names_an_operation ? ' ' : '(');
    return text;
}

// | construct | entry points | examples |
static void check_row(char *row) {
    strsep(&row, "|");
    const char *construct = strsep(&row, "|");
    char *entry_points = strsep(&row, "|");
    char *examples = strsep(&row, "|");
    require(examples && strstr(entry_points, "`cnum_"), "%s names no entry point", construct);

    for (const char *name; (name = next_span(&entry_points));) {
        require(!starts_with(name, "cnum_") || strstr(examples, opening(name)),
                "%s has no example of %s", construct, name);
    }
    for (const char *equation; (equation = next_span(&examples));) {
        check_equation(equation);
    }
}

// Checks each row below the rule of the table that has this heading.
static void check_table(const char *heading) {
    FILE *page = fopen(PAGE, "r");
    require(page, "cannot open " PAGE "; run this from the top of the source tree");
    bool in_section = false, in_table = false;
    size_t rows = 0;
    for (char line[LINE_SIZE]; fgets(line, sizeof line, page);) {
        if (starts_with(line, "## ")) {
            in_section = strcmp(line, heading) == 0;
        }
        if (in_section && in_table && line[0] == '|') {
            check_row(line);
            rows++;
        } else {
            in_table = starts_with(line, "|---");
        }
    }
    (void)fclose(page);
    require(rows > 0, PAGE " has no table under %s", heading);
}

TEST(numbers) {
    check_table("## Numbers\n");
}

TEST(c) {
    check_table("## C\n");
}

TEST(rust) {
    check_table("## Rust\n");
}

TEST(webassembly) {
    check_table("## WebAssembly\n");
}

TEST(llvm_ir) {
    check_table("## LLVM IR\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers),     cmocka_unit_test(c),       cmocka_unit_test(rust),
        cmocka_unit_test(webassembly), cmocka_unit_test(llvm_ir),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
