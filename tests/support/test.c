// Failure messages, the SCALE multiplier, and loading shared libraries.

#include "support/test.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

void failure(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprint_error(format, arguments);
    va_end(arguments);
    print_error("\n");
    fail();
    abort(); // fail() leaves by longjmp, but does not say so
}

size_t scaled(size_t cases) {
    const char *scale = getenv("SCALE");
    double product = (double)cases * (scale && *scale ? strtod(scale, NULL) : 1);
    return product >= 1 ? (size_t)product : 1;
}

void *allocate(size_t size) {
    void *memory = calloc(size ? size : 1, 1);
    require(memory, "no memory for %zu bytes", size);
    return memory;
}

any_function load_function(const char *library, const char *name) {
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    require(handle, "%s", dlerror());
    void *address = dlsym(handle, name);
    require(address, "%s does not export %s", library, name);
    any_function function;
    memcpy((void *)&function, (const void *)&address, sizeof function);
    return function;
}
