// Loads the library without fast paths, and makes each call on both sides.

#include "support/general.h"

#include "support/notation.h"
#include "support/numbers.h"

#include <stdlib.h>
#include <string.h>

#define GENERAL(name) ((__typeof__(name) *)LOAD_ONCE(#name))
#define LOAD_ONCE(name)                                                                            \
    __extension__({                                                                                \
        static any_function loaded;                                                                \
        loaded = loaded ? loaded : load_function(BUILD_DIR "/general/libcarbonnum.so", name);      \
    })

// Makes `twin` the general library's version of a value. NULL stays NULL.
static const cnum_value *send(cnum_value *twin, const cnum_value *value) {
    if (!value) {
        return NULL;
    }
    cnum_type type = cnum_type_of(value);
    if (cnum_is_uninit(value)) {
        assert_ok(GENERAL(cnum_uninit)(twin, type));
    } else if (type == CNUM_TYPE) {
        assert_ok(cnum_to_type(&type, value));
        assert_ok(GENERAL(cnum_from_type)(twin, type));
    } else {
        size_t len;
        uint8_t *bytes = get_bytes(&len, value);
        assert_ok(GENERAL(cnum_from_bytes)(twin, type, bytes, len));
        free(bytes);
    }
    return twin;
}

// Replaces a value of the general library with this library's version.
static void receive(cnum_value *value) {
    cnum_value twin = *value;
    *value = (cnum_value){0};
    cnum_type type = GENERAL(cnum_type_of)(&twin);
    bool uninit = GENERAL(cnum_is_uninit)(&twin);
    if (uninit) {
        assert_ok(cnum_uninit(value, type));
    } else {
        size_t len;
        assert_ok(GENERAL(cnum_byte_size)(&len, &twin));
        uint8_t *bytes = allocate(len);
        assert_ok(GENERAL(cnum_to_bytes)(bytes, len, &twin));
        assert_ok(cnum_from_bytes(value, type, bytes, len));
        free(bytes);
    }
    GENERAL(cnum_clear)(&twin);
}

typedef struct {
    cnum_status status;
    cnum_flag flag;
    cnum_value value;
} answer;

// Prints the answers if they differ, and clears them.
static bool agree(answer *fast, answer *general) {
    receive(&general->value);
    bool same = fast->status == general->status && fast->flag == general->flag &&
                cnum_identical(&fast->value, &general->value);
    if (!same) {
        print_error("fast:    %s, %s, flag %d\ngeneral: %s, %s, flag %d\n",
                    cnum_status_name(fast->status), show(&fast->value), (int)fast->flag,
                    cnum_status_name(general->status), show(&general->value), (int)general->flag);
    }
    cnum_clear(&fast->value);
    cnum_clear(&general->value);
    return same;
}

void compare_operation(operation o) {
    cnum_value twins[3] = {0};
    operation twin = {o.op, send(&twins[0], o.a), send(&twins[1], o.b), send(&twins[2], o.c)};
    if (o.b && o.b == o.a) {
        twin.b = twin.a;
    }
    for (form how = FOLD_WRAP; how < FORM_COUNT; how++) {
        answer fast = {0}, general = {0};
        fast.status = call_form(&fast.value, &fast.flag, how, o);
        if (form_has_policy(how)) {
            general.status = GENERAL(cnum_fold)(&general.value, &general.flag, o.op, policy_of(how),
                                                twin.a, twin.b, twin.c);
        } else {
            general.status = GENERAL(cnum_apply)(&general.value, o.op, (cnum_mode)how - DEVELOPMENT,
                                                 twin.a, twin.b, twin.c);
        }
        require(agree(&fast, &general), "for %s", show_call(how, o));
    }
    for (size_t i = 0; i < COUNT(twins); i++) {
        GENERAL(cnum_clear)(&twins[i]);
    }
}

void compare_signless(uint32_t flags, operation o) {
    cnum_value twins[3] = {0};
    answer fast = {0}, general = {0};
    fast.status = cnum_fold_signless(&fast.value, o.op, flags, o.a, o.b, o.c);
    general.status = GENERAL(cnum_fold_signless)(&general.value, o.op, flags, send(&twins[0], o.a),
                                                 send(&twins[1], o.b), send(&twins[2], o.c));
    require(agree(&fast, &general), "for %s with flags %#x", show_call(BARE, o), (unsigned)flags);
    for (size_t i = 0; i < COUNT(twins); i++) {
        GENERAL(cnum_clear)(&twins[i]);
    }
}

void compare_in_environment(cnum_env env, operation o) {
    cnum_value twins[3] = {0};
    answer fast = {.flag = 77}, general = {.flag = 77};
    fast.status = call_ieee(&fast.value, (cnum_exceptions *)&fast.flag, env, o);
    general.status =
        GENERAL(cnum_fold_ieee)(&general.value, (cnum_exceptions *)&general.flag, o.op, env,
                                send(&twins[0], o.a), send(&twins[1], o.b), send(&twins[2], o.c));
    require(agree(&fast, &general), "for %s in %#x", show_call(BARE, o), (unsigned)env);
    for (size_t i = 0; i < COUNT(twins); i++) {
        GENERAL(cnum_clear)(&twins[i]);
    }
}

void compare_parse_ieee(cnum_env env, cnum_type to, const char *text) {
    answer fast = {.flag = 77}, general = {.flag = 77};
    fast.status = cnum_parse_ieee(&fast.value, (cnum_exceptions *)&fast.flag, env, to, text,
                                  strlen(text), CNUM_PARSE_RELAXED);
    general.status = GENERAL(cnum_parse_ieee)(&general.value, (cnum_exceptions *)&general.flag, env,
                                              to, text, strlen(text), CNUM_PARSE_RELAXED);
    require(agree(&fast, &general), "for reading %s as %s in %#x", text, show_type(to),
            (unsigned)env);
}

// Makes a call whose first argument is a C number of this type. `x` and `y` are the operands.
#define ASK(type, function, ...)                                                                   \
    do {                                                                                           \
        type answers[2] = {77, 77};                                                                \
        const cnum_value *x = a, *y __attribute__((unused)) = b;                                   \
        cnum_status status = function(&answers[0], __VA_ARGS__);                                   \
        x = &twins[0], y = &twins[1];                                                              \
        require(status == GENERAL(function)(&answers[1], __VA_ARGS__) &&                           \
                    memcmp((char *)answers, (char *)&answers[1], sizeof(type)) == 0,               \
                "%s differs for %s and %s", #function, show(a), show(b));                          \
    } while (0)

// Makes a call whose first argument is a value.
#define MAKE(function, ...)                                                                        \
    do {                                                                                           \
        answer fast = {0}, general = {0};                                                          \
        fast.status = function(&fast.value, __VA_ARGS__);                                          \
        general.status = GENERAL(function)(&general.value, __VA_ARGS__);                           \
        require(agree(&fast, &general), "for %s beside %s", #function, show(a));                   \
    } while (0)

void compare_questions(const cnum_value *a, const cnum_value *b, uint64_t n) {
    cnum_value twins[2] = {0};
    send(&twins[0], a);
    send(&twins[1], b);
    ASK(cnum_order, cnum_compare, x, y);
    ASK(cnum_order, cnum_sign, x);
    ASK(cnum_class, cnum_classify, x);
    ASK(uint32_t, cnum_least_width, CNUM_KIND_INT, x);
    ASK(uint32_t, cnum_least_width, CNUM_KIND_UINT, x);
    ASK(int64_t, cnum_to_i64, x);
    ASK(uint64_t, cnum_to_u64, x);
    ASK(float, cnum_to_float, x);
    ASK(double, cnum_to_double, x);
    require(cnum_identical(a, b) == GENERAL(cnum_identical)(&twins[0], &twins[1]),
            "cnum_identical differs for %s and %s", show(a), show(b));
    MAKE(cnum_from_i64, cnum_type_of(a), (int64_t)n);
    MAKE(cnum_from_u64, cnum_type_of(a), n);
    MAKE(cnum_type_least, cnum_type_of(a));
    MAKE(cnum_type_greatest, cnum_type_of(a));
    GENERAL(cnum_clear)(&twins[0]);
    GENERAL(cnum_clear)(&twins[1]);
}

void compare_parse(const char *text, uint32_t flags) {
    answer fast = {0}, general = {0};
    fast.status = cnum_parse(&fast.value, text, strlen(text), flags);
    general.status = GENERAL(cnum_parse)(&general.value, text, strlen(text), flags);
    require(agree(&fast, &general), "for reading %s", text);
}

void compare_parse_as(cnum_type to, const char *text, uint32_t flags) {
    answer fast = {0}, general = {0};
    fast.status = cnum_parse_as(&fast.value, to, text, strlen(text), flags);
    general.status = GENERAL(cnum_parse_as)(&general.value, to, text, strlen(text), flags);
    require(agree(&fast, &general), "for reading %s as %s", text, show_type(to));
}

void compare_parse_token(const char *text, uint32_t flags) {
    answer fast = {.flag = 77}, general = {.flag = 77};
    cnum_rank ranks[2] = {77, 77};
    fast.status = cnum_parse_token(&fast.value, &fast.flag, &ranks[0], text, strlen(text), flags);
    general.status = GENERAL(cnum_parse_token)(&general.value, &general.flag, &ranks[1], text,
                                               strlen(text), flags);
    require(agree(&fast, &general) && ranks[0] == ranks[1], "for the token %s", text);
}

void compare_format(uint32_t radix, const cnum_value *value) {
    char fast[4096], general[sizeof fast];
    fast[0] = general[0] = '\0';
    cnum_value twin = {0};
    ptrdiff_t fast_len = cnum_format_radix(fast, sizeof fast, radix, value);
    ptrdiff_t general_len =
        GENERAL(cnum_format_radix)(general, sizeof general, radix, send(&twin, value));
    require(fast_len == general_len && strcmp(fast, general) == 0,
            "fast:    %s\ngeneral: %s\nfor printing %s", fast, general, show(value));
    GENERAL(cnum_clear)(&twin);
}
