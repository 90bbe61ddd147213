// Adds two host types to the evaluator. Fixed, a number with 16 bits on each side of the point,
// implements its own operators. Meters gets those of i32 by converting to it.

#include <carbonnum.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ONE = 1 << 16 }; // a Fixed is an int32_t that counts in steps of 1 / ONE

// Both types hold one int32_t. The context of every callback is the type that it serves.
static int32_t unwrap(const cnum_value *type, const cnum_value *value) {
    return *(const int32_t *)cnum_host_data(type, value);
}

// ---- Fixed

static cnum_status make_fixed(cnum_value *out, cnum_scope *scope, cnum_value *type, int64_t steps) {
    if (steps < INT32_MIN || steps > INT32_MAX) {
        return cnum_fail(scope, CNUM_ERR_OVERFLOW, CNUM_TEXT("the result overflows Fixed"));
    }
    return cnum_from_host(out, type, &(int32_t){(int32_t)steps}, sizeof(int32_t));
}

// A literal is exact, so this sees what the user wrote and not a double near it.
static cnum_status fixed_from_literal(cnum_value *out, cnum_scope *scope,
                                      const cnum_value *const *arguments, size_t count,
                                      void *type) {
    (void)count;
    cnum_value exact = {0}, whole = {0};
    cnum_order order = CNUM_ORDER_UNORDERED;
    int64_t steps = 0;
    bool fits = cnum_from_i64(&exact, CNUM_INT_LITERAL, ONE) == CNUM_OK &&
                cnum_mul(&exact, &exact, arguments[0]) == CNUM_OK &&
                cnum_convert_wrap(&whole, CNUM_INT_LITERAL, &exact) == CNUM_OK &&
                cnum_compare(&order, &whole, &exact) == CNUM_OK && order == CNUM_ORDER_EQUAL &&
                cnum_to_i64(&steps, &whole) == CNUM_OK && steps >= INT32_MIN && steps <= INT32_MAX;
    cnum_clear(&exact);
    cnum_clear(&whole);
    if (!fits) {
        return cnum_fail(scope, CNUM_ERR_OUT_OF_RANGE,
                         CNUM_TEXT("Fixed holds multiples of 1/65536, from -32768 to below 32768"));
    }
    return make_fixed(out, scope, type, steps);
}

static cnum_status fixed_add(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                             size_t count, void *type) {
    (void)count;
    int64_t a = unwrap(type, arguments[0]), b = unwrap(type, arguments[1]);
    return make_fixed(out, scope, type, a + b);
}

// Rounds toward zero.
static cnum_status fixed_mul(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                             size_t count, void *type) {
    (void)count;
    int64_t a = unwrap(type, arguments[0]), b = unwrap(type, arguments[1]);
    return make_fixed(out, scope, type, a * b / ONE);
}

static cnum_status fixed_shl(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                             size_t count, void *type) {
    (void)count;
    uint64_t places;
    if (cnum_to_u64(&places, arguments[1]) != CNUM_OK || places > 31) {
        return cnum_fail(scope, CNUM_ERR_SHIFT_RANGE,
                         CNUM_TEXT("a Fixed shifts by 0 to 31 places"));
    }
    return make_fixed(out, scope, type, unwrap(type, arguments[0]) * (INT64_C(1) << places));
}

// A double holds any Fixed exactly, and a real literal prints every digit of it.
static ptrdiff_t print_fixed(char *buffer, size_t capacity, const void *data, void *type) {
    (void)type;
    cnum_value number = {0};
    cnum_from_double(&number, *(const int32_t *)data / (double)ONE);
    cnum_convert_wrap(&number, CNUM_REAL_LITERAL, &number);
    ptrdiff_t len = cnum_format(buffer, capacity, &number);
    cnum_clear(&number);
    return len;
}

// ---- Meters

static cnum_status meters_from_i32(cnum_value *out, cnum_scope *scope,
                                   const cnum_value *const *arguments, size_t count, void *type) {
    (void)scope, (void)count;
    int64_t n;
    cnum_status status = cnum_to_i64(&n, arguments[0]);
    return status ? status : cnum_from_host(out, type, &(int32_t){(int32_t)n}, sizeof(int32_t));
}

static cnum_status meters_to_i32(cnum_value *out, cnum_scope *scope,
                                 const cnum_value *const *arguments, size_t count, void *type) {
    (void)scope, (void)count;
    return cnum_from_i64(out, CNUM_I32, unwrap(type, arguments[0]));
}

static ptrdiff_t print_meters(char *buffer, size_t capacity, const void *data, void *type) {
    (void)type;
    return snprintf(buffer, capacity, "%ld m", (long)*(const int32_t *)data);
}

// ---- The host

static bool define_fixed(cnum_value *type, cnum_scope *scope) {
    return !cnum_define_type(type, scope, CNUM_TEXT("Fixed"), print_fixed, NULL, type) &&
           !cnum_define_operator(scope, CNUM_OP_CONVERT, CNUM_TEXT("(RealLiteral) -> Fixed"),
                                 fixed_from_literal, type) &&
           !cnum_define_operator(scope, CNUM_OP_ADD, CNUM_TEXT("(Fixed, Fixed)"), fixed_add,
                                 type) &&
           !cnum_define_operator(scope, CNUM_OP_MUL, CNUM_TEXT("(Fixed, Fixed)"), fixed_mul,
                                 type) &&
           !cnum_define_operator(scope, CNUM_OP_SHL, CNUM_TEXT("(Fixed, i32)"), fixed_shl, type);
}

static bool define_meters(cnum_value *type, cnum_scope *scope) {
    return !cnum_define_type(type, scope, CNUM_TEXT("Meters"), print_meters, NULL, type) &&
           !cnum_define_operator(scope, CNUM_OP_AS, CNUM_TEXT("(i32) -> Meters"), meters_from_i32,
                                 type) &&
           !cnum_define_operator(scope, CNUM_OP_CONVERT, CNUM_TEXT("(Meters) -> i32"),
                                 meters_to_i32, type);
}

static void show(cnum_scope *scope, const char *source) {
    cnum_value value = {0};
    cnum_status status = cnum_eval(&value, scope, source, strlen(source));
    if (status) {
        printf("%-30s %s: %s\n", source, cnum_status_name(status), cnum_diagnostic_message(scope));
        return;
    }
    char text[64], type[64];
    cnum_format(text, sizeof text, &value);
    cnum_format_type_of(type, sizeof type, &value);
    printf("%-30s %s (%s)\n", source, text, type);
    cnum_clear(&value);
}

static void demonstrate(cnum_scope *scope) {
    puts("# Fixed has +, * and <<, and no other operator.");
    show(scope, "let x: Fixed = 1.5;");
    show(scope, "x * x + 0.25");
    show(scope, "2 * x");
    show(scope, "x << 4");
    show(scope, "x.(Addable.Add)(x)");
    show(scope, "x << 15");
    show(scope, "x / x");

    puts("\n# It refuses a literal that it cannot hold exactly.");
    show(scope, "let least: Fixed = -32768;");
    show(scope, "least + 0x1.0p-16");
    show(scope, "let big: Fixed = 32768;");
    show(scope, "x + 0.1");

    puts("\n# Meters converts to i32, and so has its operators and its errors.");
    show(scope, "let lap: auto = 400 as Meters;");
    show(scope, "lap * 4 + 9");
    show(scope, "lap < 1000");
    show(scope, "lap * 10_000_000");
}

int main(void) {
    cnum_value fixed = {0}, meters = {0};
    cnum_scope *scope = cnum_scope_new();
    bool ready = scope && define_fixed(&fixed, scope) && define_meters(&meters, scope);
    if (ready) {
        demonstrate(scope);
    }
    cnum_scope_free(scope);
    cnum_clear(&fixed);
    cnum_clear(&meters);
    return ready ? EXIT_SUCCESS : EXIT_FAILURE;
}
