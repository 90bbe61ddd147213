// Every C test in one program, which runs the test that its argument names. Under link-time
// optimization, each program would compile the whole library again.
//
// The Makefile renames each test's main, and lists those names in EACH_TEST.

#include <stdio.h>
#include <string.h>

#ifndef EACH_TEST
#define EACH_TEST
#endif

#define TEST(name) int name(void);
EACH_TEST
#undef TEST

#define TEST(name) {#name, name},
static const struct test {
    const char *name;
    int (*run)(void);
} tests[] = {EACH_TEST{NULL, NULL}};

int main(int count, char **arguments) {
    for (const struct test *test = tests; count == 2 && test->name != NULL; test++) {
        if (strcmp(arguments[1], test->name) == 0) {
            return test->run();
        }
    }
    (void)fprintf(stderr, "No such test: %s\n", arguments[count - 1]);
    return 2;
}
