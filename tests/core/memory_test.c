// The heap: small values stay off it, and a call survives the failure of any allocation.
//
// The Makefile links this test with --wrap, so the library's malloc, realloc and free are these. So
// is the calloc that a compiler may make of a malloc and a memset.

#include "support/functions.h"
#include "support/notation.h"
#include "support/random.h"
#include "support/workout.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
// Link-time optimization does not know of --wrap. It would drop these, and take it that no
// allocation changes the counts.
__attribute__((used)) void *__wrap_malloc(size_t size);
__attribute__((used)) void *__wrap_calloc(size_t count, size_t size);
__attribute__((used)) void *__wrap_realloc(void *block, size_t size);
__attribute__((used)) void __wrap_free(void *block);

static volatile long allocations; // ours and GMP's
static volatile long live;        // ours
static volatile long countdown;   // the allocation of ours that fails, from 1

void *__wrap_realloc(void *block, size_t size) {
    allocations++;
    if (--countdown == 0) {
        return NULL;
    }
    live += block == NULL;
    return __real_realloc(block, size);
}

void *__wrap_malloc(size_t size) {
    return __wrap_realloc(NULL, size);
}

void *__wrap_calloc(size_t count, size_t size) {
    void *block = __wrap_realloc(NULL, count * size);
    return block != NULL ? memset(block, 0, count * size) : NULL;
}

void __wrap_free(void *block) {
    live -= block != NULL;
    __real_free(block);
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    allocations++;
    return __real_realloc(block, size);
}

static void *gmp_allocate(size_t size) {
    return gmp_reallocate(NULL, 0, size);
}

static void gmp_free(void *block, size_t size) {
    (void)size;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

// ---- Staying off the heap

static void check_no_allocation(const char *first, const char *second, cnum_op last) {
    const cnum_value *a = val(first);
    const cnum_value *b = val(second);
    cnum_value out = {0};
    assert_ok(cnum_add_wrap(&out, a, b)); // warms an output that is wider than 256 bits
    for (cnum_op op = CNUM_OP_ADD; op <= last; op++) {
        long before = allocations;
        cnum_status status = cnum_run(&out, NULL, op, CNUM_POLICY_CHECKED, a,
                                      cnum_op_arity(op) > 1 ? b : NULL, NULL);
        require(allocations == before, "%s of %s and %s allocated", cnum_op_name(op), first,
                second);
        require(status == CNUM_OK || op > CNUM_OP_DIV, "%s of %s and %s failed", cnum_op_name(op),
                first, second);
    }
    cnum_clear(&out);
}

TEST(small_operations_do_not_allocate) {
    static const char *const pairs[][2] = {
        {"i32 -7", "i32 3"},
        {"i64 min", "5"},
        {"i128 max", "i128 -3"},
        {"u256 max", "u256 2^100"},
        {"Int(200) min", "i8 -1"},
        {"2^127", "100"},
        {"-2^127", "77"},
        {"1/3", "-22/7"},
        {"12.375", "0.25"},
        {"f16 0.1", "f16 3"},
        {"f32 max", "f32 0x1p-149"},
        {"f64 0.1", "1/3"},
        {"f80 0.1", "f80 3"},
        {"f128 0.1", "f128 3"},
        {"f256 0.1", "f256 3"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        check_no_allocation(pairs[i][0], pairs[i][1], CNUM_OP_GE);
    }
    check_no_allocation("i1024 -2^900", "i1024 2^300+5", CNUM_OP_COMPLEMENT);
}

static cnum_type random_small_type(void) {
    cnum_type type;
    do {
        type = one_in(2) ? random_int_type() : random_any_float_type();
    } while (cnum_type_width(type) > 256);
    return type;
}

static bool is_small(const cnum_value *value) {
    cnum_type type = value ? cnum_type_of(value) : CNUM_BOOL;
    if (type == CNUM_TYPE) {
        assert_ok(cnum_to_type(&type, value));
        return !is_literal(type) && cnum_type_width(type) <= 256;
    }
    size_t size = 0;
    return !value || (cnum_byte_size(&size, value) == CNUM_OK && size <= 32);
}

TEST(no_operation_of_up_to_256_bits_allocates) {
    REPEAT(200000) {
        cnum_op op = (cnum_op)random_below(OP_COUNT);
        cnum_type type = random_small_type();
        if (!is_defined_on(op, type) || (is_function(op) && is_float(type))) {
            continue;
        }
        operation o = (one_in(4) ? random_mixed_operation : random_operation)(op, type);
        bool is_sized = !is_literal(cnum_type_of(o.a)) || !is_literal(cnum_type_of(o.b));
        is_sized &= op != CNUM_OP_CONCAT ||
                    cnum_type_width(cnum_type_of(o.a)) + cnum_type_width(cnum_type_of(o.b)) <= 256;
        if (is_sized && is_small(o.a) && is_small(o.b) && is_small(o.c)) {
            form how = (form)random_between(FOLD_WRAP, HARDENED);
            cnum_value out = {0};
            long before = allocations;
            call_form(&out, NULL, how, o);
            call_ieee(&out, NULL, random_env(), o);
            cnum_fold_signless(&out, op, 1U << random_below(8), o.a, o.b, o.c);
            require(allocations == before, "%s allocated", show_call(how, o));
        }
    }
}

TEST(no_array_of_up_to_256_bits_allocates) {
    enum { ELEMENTS = 40, STRIDE = 32 };
    static uint64_t in[ELEMENTS * STRIDE / 8], out[COUNT(in)];
    REPEAT(3000) {
        for (size_t i = 0; i < COUNT(in); i++) {
            in[i] = random_u64();
        }
        cnum_type type = random_small_type(), to = random_small_type();
        cnum_op op = (cnum_op)random_below(CNUM_OP_DIV + 1);
        const void *operands[] = {in, in + 1};
        const size_t strides[] = {STRIDE, 0};
        long before = allocations;
        cnum_convert_each(out, STRIDE, NULL, random_env(), to, type, in, STRIDE, ELEMENTS);
        cnum_fold_ieee_each(out, STRIDE, NULL, op, random_env(), type, operands, strides, ELEMENTS);
        cnum_fold_each(out, STRIDE, NULL, op, CNUM_POLICY_WRAP, type, operands, strides, ELEMENTS);
        require(allocations == before, "an array of %s allocated", show_type(type));
    }
}

TEST(no_text_of_up_to_256_bits_allocates) {
    cnum_value value = {0};
    REPEAT(20000) {
        cnum_type type = random_small_type();
        random_value(&value, type);
        char text[100];
        long before = allocations;
        ptrdiff_t len = cnum_format_radix(text, sizeof text, one_in(4) ? 16 : 10, &value);
        assert_ok(cnum_parse_as(&value, type, text, (size_t)len,
                                CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE));
        require(allocations == before, "%s as %s allocated", text, show_type(type));
    }
}

TEST(small_remainders_and_fractions_do_not_allocate) {
    const cnum_value *a = val("f64 max"), *b = val("f64 0x3p-1074"), *c = val("7.5"),
                     *d = val("2/3");
    cnum_value out = {0};
    long before = allocations;
    assert_ok(cnum_fmod(&out, a, b));
    assert_ok(cnum_remainder(&out, a, b));
    assert_ok(cnum_fmod(&out, c, d));
    assert_ok(cnum_from_bytes(&out, CNUM_REAL_LITERAL, "\2\6", 2));
    assert_int_equal(allocations, before);
}

TEST(small_text_does_not_allocate) {
    static const char *const texts[] = {"0.5",
                                        "12.375",
                                        "6.02e23",
                                        "1.5e-300",
                                        "3.1415926535897931",
                                        "0x1.8p3",
                                        "340282366920938463463374607431768211455"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        cnum_value literal = {0}, x = {0};
        char printed[64];
        long before = allocations;
        assert_ok(cnum_parse(&literal, texts[i], strlen(texts[i]), 0));
        assert_ok(cnum_convert_wrap(&x, CNUM_F32, &literal));
        assert_ok(cnum_convert(&x, CNUM_F64, &literal));
        assert_ok(cnum_parse_as(&x, CNUM_F64, texts[i], strlen(texts[i]), 0));
        assert_true(cnum_format(printed, sizeof printed, &x) > 0);
        require(allocations == before, "%s allocated", texts[i]);
    }
}

TEST(a_warm_scope_does_not_allocate) {
    cnum_scope *scope = cnum_scope_new();
    cnum_value out = {0};
    assert_ok(cnum_eval(&out, scope, CNUM_TEXT("var x: i64 = 5;")));
    for (int round = 0; round < 2; round++) {
        long before = allocations;
        assert_ok(cnum_eval(&out, scope,
                            CNUM_TEXT("x = (12345 + 678) * 91 - (1 << 20) / 7; (x as f64) * 0.1")));
        assert_true(round == 0 || allocations == before);
    }
    cnum_scope_free(scope);
}

// ---- Running out

// Makes a call once for each of its allocations, with that one failing. Returns how many there
// were.
static long fail_each(cnum_status (*call)(outputs *, size_t), size_t index, const char *old_value) {
    for (long failing = 1;; failing++) {
        const cnum_value *old = val(old_value);
        long live_before = live;
        outputs out = {.flag = 77, .number = 77, .text = "old"};
        assert_ok(cnum_neg(&out.value, old)); // storage of its own, which a call may reuse
        countdown = failing;
        cnum_status status = call(&out, index);
        bool has_failed = countdown <= 0;
        countdown = 0;
        require(has_failed == (status == CNUM_ERR_NO_MEMORY), "call %zu, allocation %ld: %s", index,
                failing, cnum_status_name(status));
        if (status != CNUM_OK) {
            assert_ok(cnum_neg(&out.value, &out.value));
            require(cnum_identical(&out.value, old) && out.flag == 77 && out.number == 77 &&
                        strcmp(out.text, "old") == 0,
                    "call %zu, allocation %ld: an output changed", index, failing);
        }
        cnum_clear(&out.value);
        require(live == live_before, "call %zu, allocation %ld: a leak", index, failing);
        if (!has_failed) {
            return failing - 1;
        }
    }
}

TEST(any_allocation_may_fail) {
    long count = 0;
    workout_start();
    for (size_t i = 0; i < workout_size(); i++) {
        count += fail_each(workout_call, i, i % 2 == 0 ? "5" : "2^3500");
    }
    workout_end();
    assert_true(count > 5000);
}

static cnum_status make_boxed(cnum_value *out, cnum_scope *scope,
                              const cnum_value *const *arguments, size_t count, void *type) {
    (void)scope, (void)arguments, (void)count;
    return cnum_from_host(out, type, "data", 4);
}

static cnum_status resolve_to_zero(cnum_scope *scope, const char *name, size_t len, void *context) {
    (void)context;
    return cnum_define(scope, name, len, &(cnum_value){0});
}

static cnum_status embed(outputs *out, cnum_scope *scope, cnum_value *type) {
    cnum_scope_set_resolver(scope, resolve_to_zero, NULL);
    cnum_status status = cnum_define_type(type, scope, CNUM_TEXT("A.B.Box"), NULL, NULL, NULL);
    status = status
                 ? status
                 : cnum_define_function(scope, CNUM_TEXT("A.F(u8) -> A.B.Box"), make_boxed, type);
    status =
        status ? status : cnum_define_function(scope, CNUM_TEXT("A.F(i512)"), make_boxed, type);
    status = status ? status
                    : cnum_define_operator(scope, CNUM_OP_CONVERT,
                                           CNUM_TEXT("(IntLiteral) -> A.B.Box"), make_boxed, type);
    status = status ? status
                    : cnum_define_operator(scope, CNUM_OP_ADD, CNUM_TEXT("(A.B.Box, A.B.Box)"),
                                           make_boxed, type);
    return status ? status
                  : cnum_eval(&out->value, scope,
                              CNUM_TEXT("var u: A.B.Box; {.a = A.F(300) + A.Lazy, .b = u + 1}"));
}

static cnum_status embedding(outputs *out, size_t index) {
    (void)index;
    cnum_scope *scope = cnum_scope_new();
    cnum_value *type = scope != NULL ? cnum_value_new() : NULL;
    cnum_status status = type != NULL ? embed(out, scope, type) : CNUM_ERR_NO_MEMORY;
    if (type != NULL) {
        assert_status(cnum_diagnostic_status(scope), status);
    }
    cnum_value_free(type);
    cnum_scope_free(scope);
    return status;
}

TEST(any_allocation_of_an_embedding_may_fail) {
    assert_true(fail_each(embedding, 0, "5") > 20);
}

// After a failure, the statement is run again with memory to spare, and must then work.
static cnum_status retrying(outputs *out, size_t index) {
    static const char *const statements[] = {"namespace N;",
                                             "var N.s: auto = {.a = 1 << 3000, .b = \"x\"};",
                                             "N.s.a = N.s.a * 3;", "N.s.a / (1 << 3000)"};
    (void)index;
    cnum_scope *scope = cnum_scope_new();
    cnum_status worst = scope == NULL ? CNUM_ERR_NO_MEMORY : CNUM_OK;
    cnum_value value = {0};
    for (size_t i = 0; scope != NULL && i < COUNT(statements); i++) {
        cnum_program *program = cnum_program_new(scope, statements[i], strlen(statements[i]));
        cnum_statement kind;
        if (program == NULL || cnum_program_step(&value, &kind, program) != CNUM_OK) {
            worst = CNUM_ERR_NO_MEMORY;
            assert_ok(cnum_eval(&value, scope, statements[i], strlen(statements[i])));
        }
        cnum_program_free(program);
    }
    uint64_t last = 3;
    assert_true(scope == NULL || cnum_to_u64(&last, &value) == CNUM_OK);
    assert_int_equal(last, 3);
    cnum_scope_free(scope);
    out->number = worst == CNUM_OK ? last : out->number;
    return worst;
}

TEST(a_statement_without_memory_changes_nothing) {
    assert_true(fail_each(retrying, 0, "5") > 10);
}

int main(void) {
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_free);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_operations_do_not_allocate),
        cmocka_unit_test(no_operation_of_up_to_256_bits_allocates),
        cmocka_unit_test(no_array_of_up_to_256_bits_allocates),
        cmocka_unit_test(no_text_of_up_to_256_bits_allocates),
        cmocka_unit_test(small_remainders_and_fractions_do_not_allocate),
        cmocka_unit_test(small_text_does_not_allocate),
        cmocka_unit_test(a_warm_scope_does_not_allocate),
        cmocka_unit_test(any_allocation_may_fail),
        cmocka_unit_test(any_allocation_of_an_embedding_may_fail),
        cmocka_unit_test(a_statement_without_memory_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
