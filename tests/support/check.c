// Turns a verdict into the outcome of each policy and mode, and compares the library's with it.

#include "support/check.h"

#include "support/calls.h"
#include "support/notation.h"
#include "support/random.h"

#include <stdio.h>
#include <string.h>

enum { UNTOUCHED = -77 };

typedef struct {
    cnum_status status;
    cnum_status trap;        // the cause that the handler sees
    cnum_flag flag;          // if the call succeeds and has one
    const cnum_value *value; // if the call succeeds
} outcome;

// ---- The table of policies, and the build modes

static outcome fails(cnum_status status) {
    return (outcome){.status = status};
}

static outcome gives(const cnum_value *value, bool overflowed) {
    return (outcome){.flag = cnum_is_uninit(value) ? CNUM_FLAG_UNINIT : overflowed, .value = value};
}

static outcome in_mode(const verdict *v, form how, const cnum_value *uninit) {
    if (v->bare_refusal) {
        return fails(v->bare_refusal);
    }
    if (!v->fault || v->tolerated) {
        return gives(&v->wrapped, false);
    }
    if (how == PERFORMANCE) {
        return gives(uninit, false);
    }
    if (how == HARDENED && v->fault != CNUM_ERR_DIVISION_BY_ZERO) {
        return gives(v->fault == CNUM_ERR_SHIFT_RANGE ? &v->shifted_out : &v->wrapped, false);
    }
    return fails(v->fault);
}

static outcome under_policy(const verdict *v, form how, const cnum_value *uninit) {
    cnum_policy policy = policy_of(how);
    if (policy == CNUM_POLICY_SATURATE && v->saturate_refusal) {
        return fails(v->saturate_refusal);
    }
    if (v->policy_refusal) {
        return fails(v->policy_refusal);
    }
    if (policy == CNUM_POLICY_TRAP && cnum_is_uninit(&v->wrapped)) {
        return fails(CNUM_ERR_UNDEFINED);
    }
    if (!v->fault) {
        return gives(&v->wrapped, false);
    }
    if (how == TRAP) {
        return (outcome){.status = v->fault, .trap = v->fault};
    }
    if (how == UNCHECKED) {
        return gives(uninit, true);
    }
    if (how == FOLD_TRAP || how == FOLD_UNCHECKED || v->fault == CNUM_ERR_DIVISION_BY_ZERO) {
        return fails(v->fault);
    }
    if (policy == CNUM_POLICY_SATURATE) {
        return gives(&v->saturated, !v->saturated_is_exact);
    }
    return gives(&v->wrapped, true);
}

static outcome outcome_of(const verdict *v, form how, const cnum_value *uninit) {
    return form_has_policy(how) ? under_policy(v, how, uninit) : in_mode(v, how, uninit);
}

// ---- One call

static cnum_status trapped;

static void note_trap(const cnum_trap_info *info, void *context) {
    (void)context;
    trapped = cnum_trap_cause(info);
}

static const char *show_outcome(char *text, size_t size, outcome it, form how) {
    if (it.status) {
        (void)snprintf(text, size, "%s%s", it.trap ? "traps " : "", cnum_status_name(it.status));
    } else if (form_has_flag(how)) {
        (void)snprintf(text, size, "%s, flag %d", show(it.value), (int)it.flag);
    } else {
        (void)snprintf(text, size, "%s%s", show(it.value), it.trap ? ", after a trap" : "");
    }
    return text;
}

// `out` holds a value identical to `before`. Returns what went wrong, or NULL.
static const char *try_call(cnum_value *out, const cnum_value *before, form how, operation o,
                            outcome expected) {
    outcome got = {.flag = UNTOUCHED, .value = out};
    trapped = CNUM_OK;
    got.status = call_form(out, &got.flag, how, o);
    got.trap = trapped;
    if (got.status == expected.status && got.trap == expected.trap) {
        if (got.status) {
            bool unchanged = got.flag == UNTOUCHED && cnum_identical(out, before);
            return unchanged ? NULL : "failed, and changed its outputs";
        }
        if (cnum_identical(out, expected.value) &&
            (!form_has_flag(how) || got.flag == expected.flag)) {
            return NULL;
        }
    }
    static char message[1000];
    char texts[2][450];
    (void)snprintf(message, sizeof message, "= %s\n  expected %s",
                   show_outcome(texts[0], sizeof texts[0], got, how),
                   show_outcome(texts[1], sizeof texts[1], expected, how));
    return message;
}

static void check_call(form how, operation o, outcome expected) {
    static cnum_value marker; // which is small, and no test's result
    if (cnum_type_of(&marker) == CNUM_INT_LITERAL) {
        set_small(&marker, int_type(false, 59), 0x5EED5EED5EED);
    }
    cnum_value out = marker;
    const char *problem = try_call(&out, &marker, how, o, expected);
    require(!problem, "%s %s", show_call(how, o), problem);
    cnum_clear(&out);
}

// ---- Aliasing

// Calls with an output that starts as `start`, and takes its place among the operands. The output
// either owns its storage or shares it with a copy, which must not change.
static void check_call_onto(const cnum_value *start, bool shared, form how, operation o,
                            outcome expected) {
    cnum_value out = {0}, copy = {0};
    rebuild(&out, start);
    assert_ok(cnum_copy(&copy, shared ? &out : start));
    operation aliased = {o.op, o.a == start ? &out : o.a, o.b == start ? &out : o.b,
                         o.c == start ? &out : o.c};
    const char *problem = try_call(&out, start, how, aliased, expected);
    if (!problem && !cnum_identical(&copy, start)) {
        problem = "changed a copy of its output";
    }
    if (!problem && !expected.status && cnum_hash(&out) != cnum_hash(expected.value)) {
        problem = "hashes unlike an identical value";
    }
    require(!problem, "%s %s\n  with the output on %s", show_call(how, o), problem, show(start));
    cnum_clear(&out);
    cnum_clear(&copy);
}

static void check_aliasing(operation o, const verdict *v, const cnum_value *uninit) {
    static const char *const others[] = {"2^300+1", "-2^5000",   "Int(700) -3", "u8 7",
                                         "1.0e-99", "f512 -0.1", "i32 uninit",  "bool"};
    form how;
    do {
        how = (form)random_below(FORM_COUNT);
    } while (!has_form(o.op, how));
    const cnum_value *starts[] = {val(PICK(others)), o.a, o.b, o.c};
    for (size_t i = 0; i < COUNT(starts) && starts[i]; i++) {
        check_call_onto(starts[i], one_in(2), how, o, outcome_of(v, how, uninit));
    }
}

// ---- Every form

static void check_all(operation o, verdict *v, bool with_aliasing) {
    cnum_value uninit = {0};
    if (v->fault) {
        assert_ok(cnum_uninit(&uninit, cnum_type_of(&v->wrapped)));
    }
    cnum_set_trap_handler(note_trap, NULL);
    for (form how = BARE; how < FORM_COUNT; how++) {
        if (has_form(o.op, how)) {
            check_call(how, o, outcome_of(v, how, &uninit));
        }
    }
    if (with_aliasing) {
        check_aliasing(o, v, &uninit);
    }
    clear_verdict(v);
}

void check_verdict(operation o, verdict *v) {
    check_all(o, v, false);
}

void check_forms(operation o) {
    verdict v = judge(o);
    check_all(o, &v, false);
}

void check_operation(operation o) {
    verdict v = judge(o);
    check_all(o, &v, true);
}

void check_random_operations(cnum_op first, cnum_op last, cnum_type type) {
    for (cnum_op op = first; op <= last; op++) {
        if (is_defined_on(op, type)) {
            check_operation(random_operation(op, type));
        }
    }
}

// ---- Equations

// Ends the text at a separator, and returns what follows that, or NULL.
static char *split(char *text, const char *separator) {
    char *found = text ? strstr(text, separator) : NULL;
    if (!found) {
        return NULL;
    }
    *found = '\0';
    return found + strlen(separator);
}

static form find_form(cnum_op *op, const char *name) {
    for (*op = 0; *op < OP_COUNT; ++*op) {
        for (form how = BARE; how < FORM_COUNT; how++) {
            if (has_form(*op, how) && strcmp(form_name(*op, how), name) == 0) {
                return how;
            }
        }
    }
    failure("%s is no operation", name);
}

static outcome read_outcome(char *text) {
    const char *cause = split(text, "traps ");
    for (cnum_status status = CNUM_ERR_SYNTAX; status <= CNUM_ERR_INVALID_ARGUMENT; status++) {
        if (strcmp(cause ? cause : text, cnum_status_name(status)) == 0) {
            return (outcome){.status = status, .trap = cause ? status : CNUM_OK};
        }
    }
    bool overflowed = split(text, ", set");
    return gives(val(text), overflowed);
}

// Into a fresh output, and into a wide one, which takes the general path.
static bool check_other_call(const char *equation, const char *name, char *const *arguments,
                             char *result) {
    cnum_value starts[2] = {{{0}}, {{0}}};
    cnum_status statuses[2];
    cnum_flag flags[2] = {CNUM_FLAG_CLEAR, CNUM_FLAG_CLEAR};
    if (!make_other_call(&statuses[0], &starts[0], &flags[0], name, arguments)) {
        return false;
    }
    rebuild(&starts[1], val("2^400"));
    make_other_call(&statuses[1], &starts[1], &flags[1], name, arguments);
    outcome expected = read_outcome(result);
    for (size_t i = 0; i < COUNT(starts); i++) {
        const cnum_value *value = expected.status ? val(i == 0 ? "0" : "2^400") : expected.value;
        require(statuses[i] == expected.status && cnum_identical(&starts[i], value) &&
                    (flags[i] == CNUM_FLAG_SET) == (expected.flag == CNUM_FLAG_SET),
                "%s\n  gave %s, %s, flag %d", equation, cnum_status_name(statuses[i]),
                show(&starts[i]), (int)flags[i]);
        cnum_clear(&starts[i]);
    }
    return true;
}

void check_equation(const char *equation) {
    char name[400];
    (void)snprintf(name, sizeof name, "%s", equation);
    char *result = split(name, ") = ");
    char *x[5] = {split(name, "(")};
    for (size_t i = 1; i < COUNT(x); i++) {
        x[i] = split(x[i - 1], ", ");
    }
    require(result && x[0] && !x[4], "%s is no equation", equation);
    if (check_other_call(equation, name, x, result)) {
        return;
    }
    operation o = {0, val(x[0]), x[1] ? val(x[1]) : NULL, x[2] ? val(x[2]) : NULL};
    form how = find_form(&o.op, name);
    cnum_set_trap_handler(note_trap, NULL);
    check_call(how, o, read_outcome(result));
}
