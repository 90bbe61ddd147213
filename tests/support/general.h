// Compares the library with its twin that has no fast paths.
//
// The twin is loaded on first use. Values cross between the two only as bytes. Each function makes
// the same call in both, and fails the test if they differ in any way.

#ifndef SUPPORT_GENERAL_H
#define SUPPORT_GENERAL_H

#include "support/forms.h"

// Under every policy of cnum_fold, and in every mode of cnum_apply.
void compare_operation(operation o);

void compare_signless(uint32_t flags, operation o);

// In an environment, with the exceptions.
void compare_in_environment(cnum_env env, operation o);
void compare_parse_ieee(cnum_env env, cnum_type to, const char *text);

// Every question whose answer is a C number, and making values of `a`'s type from C's numbers.
void compare_questions(const cnum_value *a, const cnum_value *b, uint64_t n);

void compare_parse(const char *text, uint32_t flags);
void compare_parse_as(cnum_type to, const char *text, uint32_t flags);
void compare_parse_token(const char *text, uint32_t flags);
void compare_format(uint32_t radix, const cnum_value *value);

#endif
