// The many entry points of one operation, behind one function.

#ifndef SUPPORT_FORMS_H
#define SUPPORT_FORMS_H

#include "support/test.h"

enum { OP_COUNT = CNUM_OP_CONCAT + 1 };

// The policies and the modes are in the order of their public numbers.
typedef enum {
    BARE, // cnum_add
    WRAP, // cnum_add_wrap and its kin
    CHECKED,
    TRAP,
    UNCHECKED,
    SATURATE,
    FOLD_WRAP, // cnum_fold
    FOLD_CHECKED,
    FOLD_TRAP,
    FOLD_UNCHECKED,
    FOLD_SATURATE,
    DEVELOPMENT, // cnum_apply
    PERFORMANCE,
    HARDENED,
    FORM_COUNT
} form;

// An operation and its operands, as cnum_fold takes them.
typedef struct {
    cnum_op op;
    const cnum_value *a, *b, *c;
} operation;

// Whether the headers declare this form. There is no cnum_mod_saturate, for one.
bool has_form(cnum_op op, form how);

bool form_has_policy(form how);
bool form_has_flag(form how);
cnum_policy policy_of(form how);

// Only a form that has a flag writes `flag`.
cnum_status call_form(cnum_value *out, cnum_flag *flag, form how, operation o);

// In an environment: by the operation's own entry point if it has one, or else by cnum_fold_ieee.
cnum_status call_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, operation o);

// "add", "add_wrap", "fold add_wrap" or "hardened add", and the same with its operands. Each text
// lasts until the next call.
const char *form_name(cnum_op op, form how);
const char *show_call(form how, operation o);

#endif
