// cnum_run does what the entry point of the same operation and policy does, traps included.

#include "support/notation.h"
#include "support/random.h"

static int traps;

static void count_trap(const cnum_trap_info *info, void *context) {
    (void)info, (void)context;
    traps++;
}

static void compare_with_entry_point(form how, operation o) {
    cnum_value named = {0}, run = {0};
    cnum_flag named_flag = -1, run_flag = -1;
    traps = 0;
    cnum_status expected = call_form(&named, &named_flag, how, o);
    int expected_traps = traps;
    cnum_status status = cnum_run(&run, &run_flag, o.op, policy_of(how), o.a, o.b, o.c);
    require(status == expected && traps == 2 * expected_traps && cnum_identical(&run, &named) &&
                (how != CHECKED || run_flag == named_flag),
            "%s", show_call(how, o));
    cnum_clear(&named);
    cnum_clear(&run);
}

TEST(random_operations) {
    cnum_set_trap_handler(count_trap, NULL);
    REPEAT(20000) {
        cnum_op op = (cnum_op)random_below(OP_COUNT);
        form how = (form)random_between(WRAP, SATURATE);
        cnum_type type = random_number_type();
        if (has_form(op, how) && is_defined_on(op, type)) {
            compare_with_entry_point(how, random_operation(op, type));
        }
    }
}

TEST(a_remainder_does_not_saturate) {
    cnum_value out = {0};
    assert_status(
        cnum_run(&out, NULL, CNUM_OP_MOD, CNUM_POLICY_SATURATE, val("i8 5"), val("i8 3"), NULL),
        CNUM_ERR_TYPE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_operations),
        cmocka_unit_test(a_remainder_does_not_saturate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
