// The host zeroes and moves values under its own layout, between calls that use the library's.
//
// Only link-time optimization sees both, so these can fail only under `make test-embed` and
// `make test-lto`. Each is a function of its own that is told nothing of its arguments, with the
// library's calls inlined.

#include "support/test.h"

#define ALONE __attribute__((noinline, flatten))

typedef struct {
    int tag;
    cnum_value value;
} node;

static node nodes[2];
static node *volatile first = &nodes[0], *volatile second = &nodes[1];
static volatile int64_t five = 5;

static int64_t number_in(const cnum_value *value) {
    int64_t n = -1;
    cnum_to_i64(&n, value);
    return n;
}

static ALONE cnum_type type_after_zeroing(cnum_value *value) {
    cnum_from_bool(value, true);
    *value = (cnum_value){0};
    return cnum_type_of(value);
}

static ALONE int64_t number_after_zeroing_a_member(node *n) {
    cnum_from_i64(&n->value, CNUM_I64, five);
    n->value = (cnum_value){0};
    return number_in(&n->value);
}

static ALONE int64_t number_after_zeroing_by_name(cnum_value *value) {
    cnum_from_i64(value, CNUM_I64, five);
    nodes[0].value = (cnum_value){0};
    return number_in(value);
}

TEST(a_zeroed_value_is_the_literal_0) {
    assert_int_equal(type_after_zeroing(&first->value), CNUM_INT_LITERAL);
    assert_int_equal(number_after_zeroing_a_member(first), 0);
    assert_int_equal(number_after_zeroing_by_name(&first->value), 0);
}

static ALONE int64_t number_moved_with_its_node(node *to, node *from) {
    cnum_from_i64(&from->value, CNUM_I64, five);
    cnum_from_i64(&to->value, CNUM_U8, 7);
    *to = *from;
    cnum_from_i64(&from->value, CNUM_I64, 9);
    return number_in(&to->value);
}

static ALONE cnum_type type_moved_with_its_node(node *to, node *from) {
    cnum_from_bool(&from->value, true);
    *to = *from;
    *from = (node){0};
    return cnum_type_of(&to->value);
}

// Not flattened: a whole addition inlined takes GCC two minutes.
static int64_t sum_moved_between_locals(void) {
    cnum_value from = {0}, to = {0};
    cnum_from_i64(&from, CNUM_I64, five);
    cnum_add_wrap(&from, &from, &from);
    to = from;
    from = (cnum_value){0};
    return number_in(&to) + number_in(&from);
}

TEST(a_moved_value_is_whole) {
    assert_int_equal(number_moved_with_its_node(first, second), 5);
    assert_int_equal(type_moved_with_its_node(first, second), CNUM_BOOL);
    assert_int_equal(sum_moved_between_locals(), 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_zeroed_value_is_the_literal_0),
        cmocka_unit_test(a_moved_value_is_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
