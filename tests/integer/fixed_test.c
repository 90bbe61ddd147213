// Every function of fixed.h, as the header inlines it and as the library exports it.

#include "support/notation.h"
#include "support/random.h"

#include <stdio.h>

#ifdef __SIZEOF_INT128__
typedef cnum_u128 word;
#else
typedef uint64_t word;
#endif

#define LIBRARY BUILD_DIR "/libcarbonnum.so"

enum { OPS = CNUM_OP_SHR + 1, POLICIES = CNUM_POLICY_SATURATE + 1 };

// The functions of one type, and a way to call them that hides the type. A result comes back
// through `out`, and the answer is that of a checked function, or false.
typedef struct {
    const char *name;
    bool (*call)(word *out, any_function f, cnum_op op, bool checked, word a, word b);
    any_function functions[OPS][POLICIES];
} family;

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): the parameters are types and lists of arguments.
#define DEFINE_CALL(t, T)                                                                          \
    static bool call_##t(word *out, any_function f, cnum_op op, bool checked, word a, word b) {    \
        T result = 42;                                                                             \
        bool failed = false;                                                                       \
        if (checked) {                                                                             \
            failed = op == CNUM_OP_NEG ? ((bool (*)(T *, T))f)(&result, (T)a)                      \
                     : takes_count(op) ? ((bool (*)(T *, T, int64_t))f)(&result, (T)a, (int64_t)b) \
                                       : ((bool (*)(T *, T, T))f)(&result, (T)a, (T)b);            \
        } else {                                                                                   \
            result = (T)(op == CNUM_OP_NEG ? ((T (*)(T))f)((T)a)                                   \
                         : takes_count(op) ? ((T (*)(T, int64_t))f)((T)a, (int64_t)b)              \
                                           : ((T (*)(T, T))f)((T)a, (T)b));                        \
        }                                                                                          \
        *out = (word)result;                                                                       \
        return failed;                                                                             \
    }
// NOLINTEND(bugprone-macro-parentheses)

#define FOUR(name)                                                                                 \
    (any_function)name##_wrap, (any_function)name##_checked, (any_function)name##_trap,            \
    (any_function)name##_unchecked
#define FIVE(name) FOUR(name), (any_function)name##_saturate
#define FAMILY(t)                                                                                  \
    {#t, call_##t, {{FIVE(cnum_##t##_add)}, {FIVE(cnum_##t##_sub)}, {FIVE(cnum_##t##_mul)},        \
                    {FOUR(cnum_##t##_div)}, {FOUR(cnum_##t##_mod)}, {FOUR(cnum_##t##_neg)},        \
                    {FOUR(cnum_##t##_shl)}, {FOUR(cnum_##t##_shr)}}}

DEFINE_CALL(i8, int8_t)   DEFINE_CALL(u8, uint8_t)
DEFINE_CALL(i16, int16_t) DEFINE_CALL(u16, uint16_t)
DEFINE_CALL(i32, int32_t) DEFINE_CALL(u32, uint32_t)
DEFINE_CALL(i64, int64_t) DEFINE_CALL(u64, uint64_t) // NOLINT(bugprone-branch-clone)
#ifdef __SIZEOF_INT128__
DEFINE_CALL(i128, cnum_i128) DEFINE_CALL(u128, cnum_u128)
#endif

static const family INLINED[] = {
    FAMILY(i8), FAMILY(u8), FAMILY(i16), FAMILY(u16),
    FAMILY(i32), FAMILY(u32), FAMILY(i64), FAMILY(u64),
#ifdef __SIZEOF_INT128__
    FAMILY(i128), FAMILY(u128),
#endif
};
// clang-format on

static family exported[COUNT(INLINED)];
static cnum_status trapped;

// The shared library has a handler of its own, and its traps are for its own functions to read.
static cnum_status (*exported_trap_cause)(const cnum_trap_info *);

static void note_trap(const cnum_trap_info *info, void *in_shared_library) {
    trapped = (in_shared_library ? exported_trap_cause : cnum_trap_cause)(info);
}

static int load_exports(void **state) {
    exported_trap_cause = (__typeof__(cnum_trap_cause) *)load_function(LIBRARY, "cnum_trap_cause");
    ((__typeof__(cnum_set_trap_handler) *)load_function(LIBRARY, "cnum_set_trap_handler"))(
        note_trap, (void *)state);
    cnum_set_trap_handler(note_trap, NULL);
    for (size_t i = 0; i < COUNT(INLINED); i++) {
        exported[i] = INLINED[i];
        for (int n = 0; n < OPS * POLICIES; n++) {
            any_function *function = &exported[i].functions[n / POLICIES][n % POLICIES];
            char name[64];
            (void)snprintf(name, sizeof name, "cnum_%s_%s", INLINED[i].name,
                           form_name(n / POLICIES, (form)(WRAP + n % POLICIES)));
            *function = *function ? load_function(LIBRARY, name) : NULL;
        }
    }
    return 0;
}

// A sized integer as C converts it to a word.
static word to_word(const cnum_value *value) {
    uint8_t bytes[sizeof(word)];
    size_t len = cnum_type_width(cnum_type_of(value)) / 8;
    require(cnum_to_bytes(bytes, len, value) == CNUM_OK, "%s is no C integer", show(value));
    word bits = is_signed_type(cnum_type_of(value)) && bytes[len - 1] > INT8_MAX ? ~(word)0 : 0;
    while (len > 0) {
        bits = bits << 8 | bytes[--len];
    }
    return bits;
}

static void check_policy(size_t index, cnum_policy policy, operation o, const verdict *v) {
    bool checked = policy == CNUM_POLICY_CHECKED;
    bool traps = policy == CNUM_POLICY_TRAP ||
                 (policy == CNUM_POLICY_WRAP && v->fault == CNUM_ERR_DIVISION_BY_ZERO);
    word a = to_word(o.a), b = o.b ? to_word(o.b) : 0;
    word expected =
        to_word(policy == CNUM_POLICY_SATURATE && v->fault ? &v->saturated : &v->wrapped);
    // Inline, an unchecked function that overflows has undefined behaviour.
    const family *versions[] = {&exported[index], &INLINED[index]};
    size_t count = policy == CNUM_POLICY_UNCHECKED && v->fault ? 1 : 2;
    for (size_t i = 0; i < count; i++) {
        word result;
        trapped = CNUM_OK;
        bool failed =
            versions[i]->call(&result, versions[i]->functions[o.op][policy], o.op, checked, a, b);
        require(result == expected && failed == (checked && v->fault) &&
                    trapped == (traps ? v->fault : CNUM_OK),
                "%s %s ends in 0x%llX, returns %d and traps with %s", i ? "inline" : "exported",
                show_call((form)(WRAP + policy), o), (unsigned long long)result, failed,
                cnum_status_name(trapped));
    }
}

static void check_policies(size_t index, operation o, verdict v) {
    for (cnum_policy policy = 0; policy < POLICIES; policy++) {
        if (INLINED[index].functions[o.op][policy]) {
            check_policy(index, policy, o, &v);
        }
    }
    clear_verdict(&v);
}

TEST(every_pair_of_8_bits) {
    cnum_value a = {0}, b = {0};
    for (size_t index = 0; index < 2; index++) {
        cnum_type type = type_named(INLINED[index].name);
        for (cnum_op op = 0; op < OPS; op++) {
            cnum_type b_type = takes_count(op) ? CNUM_I64 : type;
            for (int n = 0; n < (op == CNUM_OP_NEG ? 1 << 8 : 1 << 16); n++) {
                int x = n % 256 - (is_signed_type(type) ? 128 : 0);
                int y = n / 256 - (is_signed_type(b_type) ? 128 : 0);
                set_small(&a, type, x);
                set_small(&b, b_type, y);
                check_policies(index, (operation){op, &a, op == CNUM_OP_NEG ? NULL : &b, NULL},
                               judge_small(op, type, x, y));
            }
        }
    }
}

static const cnum_value *typed(const char *type, const char *number) {
    char text[64];
    (void)snprintf(text, sizeof text, "%s %s", type, number);
    return val(text);
}

TEST(edges_of_every_type) {
    static const char *const edges[] = {"min", "max", "0", "1", "2", "-1", "-2"};
    static const char *const counts[] = {"min", "max", "0",  "-1", "7",   "8",   "15",  "16",
                                         "31",  "32",  "63", "64", "127", "128", "2^32"};
    for (size_t index = 0; index < COUNT(INLINED); index++) {
        const char *name = INLINED[index].name;
        size_t usable = COUNT(edges) - (name[0] == 'u' ? 2 : 0);
        for (cnum_op op = 0; op < OPS; op++) {
            for (size_t n = 0; n < usable * (takes_count(op) ? COUNT(counts) : usable); n++) {
                const cnum_value *b = op == CNUM_OP_NEG ? NULL
                                      : takes_count(op) ? typed("i64", counts[n / usable])
                                                        : typed(name, edges[n / usable]);
                operation o = {op, typed(name, edges[n % usable]), b, NULL};
                check_policies(index, o, judge(o));
            }
        }
    }
}

TEST(random_operands) {
    cnum_value count = {0};
    REPEAT(50000) {
        size_t index = random_below(COUNT(INLINED));
        operation o = random_operation((cnum_op)random_below(OPS), type_named(INLINED[index].name));
        if (takes_count(o.op)) {
            set_small(&count, CNUM_I64, random_between(-3, cnum_type_width(cnum_type_of(o.a)) + 3));
            o.b = &count;
        }
        check_policies(index, o, judge(o));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_of_8_bits),
        cmocka_unit_test(edges_of_every_type),
        cmocka_unit_test(random_operands),
    };
    return cmocka_run_group_tests(tests, load_exports, NULL);
}
