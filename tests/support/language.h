// Runs programs of the language, and holds them to an expected value or diagnostic.
//
// A program is copied to memory of exactly its size, so that a sanitizer sees a read past its end.
// Every check also sees that a failure leaves the output as it was, and a success no diagnostic.

#ifndef SUPPORT_LANGUAGE_H
#define SUPPORT_LANGUAGE_H

#include "support/test.h"

#include <string.h>

// A C string as the two arguments that the library takes for a text.
#define TEXT(string) (string), strlen(string)

// Defines a test that has a fresh `scope`.
#define SCOPE_TEST(name)                                                                           \
    static void name##_in(cnum_scope *scope);                                                      \
    TEST(name) {                                                                                   \
        cnum_scope *scope = cnum_scope_new();                                                      \
        name##_in(scope);                                                                          \
        cnum_scope_free(scope);                                                                    \
    }                                                                                              \
    static void name##_in(cnum_scope *scope)

// A value's type and text, as "i32 5". It lasts for the next three calls, as does an outcome.
const char *describe(const cnum_value *value);

// What a program gives: its value, described, or the name of its status. A NULL
// scope stands for a fresh one.
const char *outcome(cnum_scope *scope, const char *program);

void gives(const char *program, const char *expected);
void gives_in(cnum_scope *scope, const char *program, const char *expected);

// The value of a program that must succeed. Its scope is gone, and the caller clears it.
cnum_value value_of(const char *program);

// Checks a whole diagnostic. The range at fault stands between « and », which also gives the line
// and the column. The message follows its status, and the fix is "" if there is none:
//
//   reports("1 / «0»", "division-by-zero: 1 / 0 divides by zero", "");
void reports(const char *marked, const char *message, const char *fix);
void reports_in(cnum_scope *scope, const char *marked, const char *message, const char *fix);

// The same for the diagnostic that a scope already has.
void has_reported(const cnum_scope *scope, const char *marked, const char *message,
                  const char *fix);

// `opening` so many times, `middle`, and `closing` as many times. The caller frees it.
char *nest(size_t count, const char *opening, const char *middle, const char *closing);

#endif
