// Every operand pair of every integer type of up to 8 bits, through every entry point.

#include "support/check.h"
#include "support/notation.h"

enum { WIDEST = 8 };

typedef struct {
    cnum_type type;
    int count;
    int64_t numbers[1 << WIDEST];
    cnum_value values[1 << WIDEST];
} enumeration;

// Values this small own no memory, so they need no clearing.
static enumeration every_value(bool is_signed, uint32_t width) {
    enumeration all = {.type = int_type(is_signed, width), .count = 1 << width};
    for (int i = 0; i < all.count; i++) {
        all.numbers[i] = is_signed ? i - all.count / 2 : i;
        set_small(&all.values[i], all.type, all.numbers[i]);
    }
    return all;
}

static void check_pairs(cnum_op op, const enumeration *left, const enumeration *right) {
    bool unary = cnum_op_arity(op) == 1;
    for (int i = 0; i < left->count; i++) {
        for (int j = 0; j < (unary ? 1 : right->count); j++) {
            verdict v = judge_small(op, left->type, left->numbers[i], right->numbers[j]);
            check_verdict((operation){op, &left->values[i], unary ? NULL : &right->values[j], NULL},
                          &v);
        }
    }
}

// A count, and a number to compare with, may have any type, so those also get the other sign.
static void check_every_type(cnum_op first, cnum_op last) {
    for (uint32_t width = 1; width <= WIDEST; width++) {
        for (int is_signed = 0; is_signed <= 1; is_signed++) {
            enumeration all = every_value(is_signed, width);
            enumeration others = every_value(!is_signed, 5);
            for (cnum_op op = first; op <= last; op++) {
                check_pairs(op, &all, &all);
                if (takes_count(op) || is_comparison(op)) {
                    check_pairs(op, &all, &others);
                }
            }
        }
    }
}

TEST(arithmetic_operators) {
    check_every_type(CNUM_OP_ADD, CNUM_OP_NEG);
}

TEST(shifts_and_bit_operators) {
    check_every_type(CNUM_OP_SHL, CNUM_OP_COMPLEMENT);
}

TEST(comparison_operators) {
    check_every_type(CNUM_OP_EQ, CNUM_OP_GE);
}

TEST(three_way_comparison) {
    for (uint32_t n = 0; n < 4 * WIDEST * WIDEST; n++) {
        enumeration left = every_value(n & 1, 1 + n / 4 % WIDEST);
        enumeration right = every_value(n & 2, 1 + n / 4 / WIDEST);
        for (int i = 0; i < left.count; i++) {
            for (int j = 0; j < right.count; j++) {
                int64_t a = left.numbers[i], b = right.numbers[j];
                cnum_order order = CNUM_ORDER_UNINIT;
                cnum_status status = cnum_compare(&order, &left.values[i], &right.values[j]);
                require(!status && order == (a > b) - (a < b), "compare(%s, %s) = %d",
                        show(&left.values[i]), show(&right.values[j]), (int)order);
            }
        }
    }
}

TEST(conversions) {
    for (uint32_t n = 0; n < 4 * WIDEST * WIDEST; n++) {
        enumeration from = every_value(n & 1, 1 + n / 4 % WIDEST);
        const cnum_value *to = type_value(int_type(n & 2, 1 + n / 4 / WIDEST));
        for (int i = 0; i < from.count; i++) {
            for (cnum_op op = CNUM_OP_CONVERT; op <= CNUM_OP_BIT_CAST; op++) {
                check_forms((operation){op, &from.values[i], to, NULL});
            }
        }
    }
}

TEST(powers_and_magnitudes) {
    check_every_type(CNUM_OP_ABS, CNUM_OP_MUL_POW2);
}

TEST(floor_and_euclidean_division) {
    check_every_type(CNUM_OP_DIV_FLOOR, CNUM_OP_MOD_EUCLID);
}

TEST(operations_on_bits) {
    check_every_type(CNUM_OP_MUL_HIGH, CNUM_OP_REVERSE_BITS);
}

TEST(min_and_max) {
    check_every_type(CNUM_OP_MIN, CNUM_OP_MAX_NUMBER);
}

// These are held against the oracle on GMP.
TEST(the_operations_for_an_ir) {
    for (uint32_t n = 0; n < 2 * 5; n++) {
        enumeration all = every_value(n & 1, 1 + n / 2);
        for (cnum_op op = CNUM_OP_DIV_CEIL; op <= CNUM_OP_CONCAT; op++) {
            uint32_t arity = cnum_op_arity(op);
            for (int i = 0; i < (arity > 2 ? 8 : 1) * (arity > 1 ? all.count : 1) * all.count;
                 i++) {
                check_forms((operation){
                    op, &all.values[i % all.count],
                    arity > 1 ? &all.values[i / all.count % all.count] : NULL,
                    arity > 2 ? &all.values[i / all.count / all.count % all.count] : NULL});
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_operators),
        cmocka_unit_test(shifts_and_bit_operators),
        cmocka_unit_test(comparison_operators),
        cmocka_unit_test(three_way_comparison),
        cmocka_unit_test(conversions),
        cmocka_unit_test(powers_and_magnitudes),
        cmocka_unit_test(floor_and_euclidean_division),
        cmocka_unit_test(operations_on_bits),
        cmocka_unit_test(min_and_max),
        cmocka_unit_test(the_operations_for_an_ir),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
