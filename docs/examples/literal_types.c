// Host functions that decide on a literal's type. That type is derived from the literal's value,
// so a signature can ask for one number, or for a range by way of its result type.

#include <carbonnum.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Gives its argument, and so leaves all the work to the signature.
static cnum_status identity(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                            size_t count, void *context) {
    (void)scope, (void)count, (void)context;
    return cnum_copy(out, arguments[0]);
}

// Literal arithmetic is exact, and its result is a literal again.
static cnum_status one_higher(cnum_value *out, cnum_scope *scope,
                              const cnum_value *const *arguments, size_t count, void *context) {
    (void)scope, (void)count, (void)context;
    cnum_status status = cnum_from_i64(out, CNUM_INT_LITERAL, 1);
    return status ? status : cnum_add(out, arguments[0], out);
}

// Gives its context as a String.
static cnum_status say(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                       size_t count, void *context) {
    (void)scope, (void)arguments, (void)count;
    return cnum_from_string(out, context, strlen(context));
}

static const struct {
    const char *signature;
    cnum_function function;
    char *context;
} functions[] = {
    {"OnlyZero(IntLiteral(0))", say, "zero"},    {"Small(IntLiteral) -> i8", identity, NULL},
    {"OneHigher(IntLiteral)", one_higher, NULL}, {"NarrowFirst(f32)", identity, NULL},
    {"NarrowFirst(f64)", identity, NULL},        {"WideFirst(f64)", identity, NULL},
    {"WideFirst(f32)", identity, NULL},          {"Foo.N.F()", say, "F, in N, in Foo"},
};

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
    puts("# Only the literal 0 has the type IntLiteral(0), however it is written.");
    show(scope, "OnlyZero(3 - 3)");
    show(scope, "OnlyZero(1)");
    show(scope, "OnlyZero(0 as i32)");

    puts("\n# Small takes the literals from -128 to 127, and gives an i8.");
    show(scope, "Small(-128)");
    show(scope, "Small(127)");
    show(scope, "Small(128)");
    show(scope, "Small(1 as i8)");

    puts("\n# OneHigher gives a literal, so its value decides what it can initialize.");
    show(scope, "OneHigher(255)");
    show(scope, "let a: i8 = OneHigher(126);");
    show(scope, "let b: i8 = OneHigher(255);");

    puts("\n# The first legal overload wins, even if a later one is more precise.");
    show(scope, "NarrowFirst(1.3)");
    show(scope, "WideFirst(1.3)");
    show(scope, "NarrowFirst(1.3e100)");

    puts("\n# A qualified name declares its namespaces.");
    show(scope, "Foo.N.F()");
    show(scope, "F()");
}

int main(void) {
    cnum_scope *scope = cnum_scope_new();
    cnum_status status = scope ? CNUM_OK : CNUM_ERR_NO_MEMORY;
    for (size_t i = 0; !status && i < sizeof functions / sizeof functions[0]; i++) {
        status = cnum_define_function(scope, functions[i].signature, strlen(functions[i].signature),
                                      functions[i].function, functions[i].context);
    }
    if (!status) {
        demonstrate(scope);
    }
    cnum_scope_free(scope);
    return status ? EXIT_FAILURE : EXIT_SUCCESS;
}
