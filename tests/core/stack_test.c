// How much stack a call takes, against the two figures in docs/limits.md.
//
// Most of it is GMP's scratch space, which is greatest at middling sizes: above those GMP turns to
// the heap. So the sizes are swept. A program runs on a painted stack, and then the paint is read.

#include "support/language.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STACK = 2 << 20, PAINT = 0xA5, SMALL_STACK_KIB = 64 };

// What the manual promises.
static int enough_kib, small_bits, small_nesting;

static struct {
    const char *text;
    int callbacks; // evaluations that it stands inside
    cnum_status status;
} program;

// Also prints the value, and reads a number back.
static cnum_status evaluate_and_print(cnum_scope *scope) {
    cnum_value value = {0};
    cnum_status status = cnum_eval(&value, scope, program.text, strlen(program.text));
    size_t size = (size_t)cnum_format(NULL, 0, &value) + 1;
    char *text = malloc(size);
    if (text == NULL || cnum_format(text, size, &value) < 0) {
        status = CNUM_ERR_NO_MEMORY;
    } else {
        cnum_parse_as(&value, cnum_type_of(&value), text, size - 1, CNUM_PARSE_RELAXED);
    }
    free(text);
    cnum_clear(&value);
    return status;
}

static cnum_status descend(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                           size_t count, void *context) {
    (void)arguments, (void)count, (void)context;
    cnum_status status = program.callbacks-- > 0 ? cnum_eval(out, scope, CNUM_TEXT("Descend()"))
                                                 : evaluate_and_print(scope);
    return status != CNUM_OK ? status : cnum_from_bool(out, true);
}

static void *run(void *unused) {
    cnum_scope *scope = cnum_scope_new();
    cnum_value out = {0};
    cnum_define_function(scope, CNUM_TEXT("Descend() -> bool"), descend, NULL);
    program.status = descend(&out, scope, NULL, 0, NULL);
    cnum_scope_free(scope);
    cnum_free_thread_cache();
    return unused;
}

static int most_kib; // since the last report

static void check_within(int kib, int callbacks, const char *text) {
    if (HAS_SANITIZER) { // its frames are several times as large
        skip();
    }
    static _Alignas(1 << 16) unsigned char stack[STACK];
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack, PAINT, STACK);
    program.text = text;
    program.callbacks = callbacks;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstack(&attributes, stack, STACK), 0);
    assert_int_equal(pthread_create(&thread, &attributes, run, NULL), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);

    int untouched = 0;
    while (untouched < STACK && stack[untouched] == PAINT) {
        untouched++;
    }
    int used = (STACK - untouched + 1023) / 1024;
    most_kib = used > most_kib ? used : most_kib;
    require(program.status == CNUM_OK && used <= kib, "%.200s is %s, in %d KiB of %d", text,
            cnum_status_name(program.status), used, kib);
}

static int report(void **state) {
    (void)state;
    print_message("At most %d KiB.\n", most_kib);
    most_kib = 0;
    return 0;
}

// Each reaches other routines of GMP. `a` has the bits of the sweep, and `b` at most as many.
static void check_size(int kib, int callbacks, double a_bits, double b_bits) {
    static const char *const programs[] = {
        "a * b",
        "a / b + (a % b)",
        "1.0 / a + 1.0 / b > 0",
        "(1.0 * a / b) as f512",
        "1.0 * b / a < 1.0 * (b + 1) / (a + 1)",
        "Fmod(1.0 * a / b, 1.0 * b / a) > 0",
        "1.0 * a / Pow(2, n)", // prints as a long decimal that ends in 5
        "Wrap.Pow(a as UInt(n), 3) / (b as UInt(n))",
    };
    for (size_t i = 0; i < COUNT(programs); i++) {
        char text[256];
        (void)snprintf(text, sizeof text,
                       "let a: auto = Pow(3, %d); let b: auto = Pow(7, %d); let n: auto = %d; %s",
                       (int)(a_bits / 1.585), (int)(b_bits / 2.808), (int)a_bits + 1, programs[i]);
        check_within(kib, callbacks, text);
    }
}

// From `most` bits down. SCALE makes the steps finer.
static void sweep(int kib, int callbacks, double most) {
    double steps_in_octave = (double)scaled(2);
    for (int step = 0; step < log2(most / 256) * steps_in_octave; step++) {
        double bits = most * exp2(-step / steps_in_octave);
        check_size(kib, callbacks, bits, bits);
        check_size(kib, callbacks, bits, bits * 0.8);
        check_size(kib, callbacks, bits, bits * 0.4);
    }
}

// A function of a large argument needs pi or ln 2 to as many bits as its exponent.
static void check_functions(int kib, int callbacks, const char *type, int most_exponent) {
    static const char *const functions[] = {"Sin", "Tan",  "Atan",   "Exp",    "Log",
                                            "Erf", "Erfc", "Tgamma", "Lgamma", "Cbrt"};
    for (size_t i = 0; i < COUNT(functions); i++) {
        for (int exponent = most_exponent; exponent > 0; exponent /= 2) {
            char text[64];
            (void)snprintf(text, sizeof text, "%s(1.234e%d as %s)", functions[i], exponent, type);
            check_within(kib, callbacks, text);
        }
    }
}

// The parser is deepest in the first, and conversion and printing in the second.
static void check_nesting(int kib, size_t levels, const char *number) {
    char *text = nest(levels, "true or not {.a = ", "true", "}.a");
    check_within(kib, 0, text);
    free(text);
    char *type = nest(levels, "{.a: ", "f512", "}");
    char *value = nest(levels, "{.a = ", "x", "}");
    assert_true(asprintf(&text, "let x: auto = %s; let s: %s = %s; s", number, type, value) > 0);
    check_within(kib, 0, text);
    free(text);
    free(type);
    free(value);
}

// Each recurses by another way, and works on a struct as deep as the calls are when it gets there.
static void check_calls(int kib, size_t levels, const char *number) {
    static const char *const functions[] = {
        "fn F(n: i32) -> bool { return if n == 1 then Last() else F(n - 1); }",
        "fn F(n: i32) -> bool { if (n == 1) { return Last(); } var s: String; s = s + (if F(n - 1) "
        "then s else s); return true; }",
        "fn F(n: i32) -> bool { if (n == 1) { return Last(); } match (true) { case F(n - 1) => { "
        "return true; } } }",
        "fn F(n: i32) -> bool { if (n == 1) { return Last(); } let b: (if F(n - 1) then i8 else "
        "i8); return true; }",
        "fn F(n: i32) -> bool if n == 1 { return Last(); } fn F(n: i32) -> bool if F(n - 1) { "
        "return true; }",
    };
    char *type = nest(levels - 2, "{.a: ", "f512", "}");
    char *value = nest(levels - 2, "{.a = ", "x", "}");
    for (size_t i = 0; i < COUNT(functions); i++) {
        char *text;
        assert_true(asprintf(&text,
                             "let x: auto = %s; let T: type = %s; let v: auto = %s;"
                             "fn Last() -> bool { let s: T = v; match (s) { case v => { return "
                             "true; } } } %s F(%zu)",
                             number, type, value, functions[i], levels - 2) > 0);
        check_within(kib, 0, text);
        free(text);
    }
    free(type);
    free(value);
}

// An evaluation inside a callback counts as four levels.
TEST(any_call_fits_in_what_the_manual_asks_for) {
    check_within(enough_kib, 0, "Pow(3.0, -163253) + Pow(7.0, -75777) > 0");
    // GMP keeps a block of up to 32,512 bytes on the stack, so one step lands just below that.
    sweep(enough_kib, 63, 2 * 8 * 32400);
    check_functions(enough_kib, 63, "f256", 78000);
    check_nesting(enough_kib, 256, "Pow(3.0, 163253) / Pow(7, 75777)");
    check_calls(enough_kib, 256, "Pow(3.0, 163253) / Pow(7, 75777)");
}

TEST(small_values_fit_in_a_small_stack) {
    int callbacks = small_nesting / 4 - 1;
    sweep(SMALL_STACK_KIB, callbacks, small_bits);
    check_functions(SMALL_STACK_KIB, callbacks, "f128", 4930);
    check_nesting(SMALL_STACK_KIB, (size_t)small_nesting, "Pow(3.0, 1000) / Pow(7, 500)");
    check_calls(SMALL_STACK_KIB, (size_t)small_nesting, "Pow(3.0, 1000) / Pow(7, 500)");
}

static int read_promises(void **state) {
    (void)state;
    static char page[1 << 15];
    FILE *file = fopen("docs/limits.md", "r");
    require(file != NULL, "run this from the project's root");
    page[fread(page, 1, sizeof page - 1, file)] = '\0';
    (void)fclose(file);
    const char *enough = strstr(page, "Give a thread at least ");
    const char *small = strstr(page, "64 KiB is enough for ");
    require(enough != NULL && sscanf(enough, "%*[^0-9]%d KiB", &enough_kib) == 1 && small != NULL &&
                sscanf(small, "64%*[^0-9]%d bits, floats up to f128%*[^0-9]%d levels", &small_bits,
                       &small_nesting) == 2,
            "docs/limits.md has lost its figures for the stack");
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(any_call_fits_in_what_the_manual_asks_for, report),
        cmocka_unit_test_teardown(small_values_fit_in_a_small_stack, report),
    };
    return cmocka_run_group_tests(tests, read_promises, NULL);
}
