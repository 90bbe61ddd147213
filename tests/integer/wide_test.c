// Sized integers against GMP: around each change of representation, and at the greatest width.

#include "support/check.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

TEST(random_operators) {
    REPEAT(3000) {
        check_random_operations(CNUM_OP_ADD, CNUM_OP_GE, random_int_type());
    }
}

TEST(random_operations_for_an_ir) {
    REPEAT(3000) {
        check_random_operations(CNUM_OP_DIV_CEIL, CNUM_OP_CONCAT,
                                one_in(8) ? CNUM_INT_LITERAL : random_int_type());
    }
}

// The rare corrections of long division need many tries.
TEST(random_divisions) {
    REPEAT(10000) {
        check_random_operations(CNUM_OP_DIV, CNUM_OP_MOD, random_int_type());
    }
}

static void check_edge_pairs(cnum_type type) {
    enum { EACH = 3 };
    mpz_t centres[4];
    mpz_inits(centres[0], centres[1], centres[2], centres[3], NULL);
    get_range(centres[1], centres[2], int_type(true, cnum_type_width(type)));
    mpz_setbit(centres[3], cnum_type_width(type) / 2);
    cnum_value edges[COUNT(centres) * EACH] = {0};
    for (size_t i = 0; i < COUNT(centres); i++) {
        mpz_sub_ui(centres[i], centres[i], 1);
        for (size_t j = 0; j < EACH; j++) {
            set_integer(&edges[i * EACH + j], type, centres[i]);
            mpz_add_ui(centres[i], centres[i], 1);
        }
        mpz_clear(centres[i]);
    }
    for (cnum_op op = 0; op < OP_COUNT; op++) {
        bool applies = is_defined_on(op, type) && !is_conversion(op);
        size_t partners = cnum_op_arity(op) == 1 ? 1 : COUNT(edges);
        for (size_t i = 0; applies && i < COUNT(edges) * partners; i++) {
            const cnum_value *b = partners > 1 ? &edges[i / COUNT(edges)] : NULL;
            check_forms((operation){op, &edges[i % COUNT(edges)], b,
                                    cnum_op_arity(op) > 2 ? &edges[i % 7] : NULL});
        }
    }
    for (size_t i = 0; i < COUNT(edges); i++) {
        cnum_clear(&edges[i]);
    }
}

TEST(edges_of_each_representation) {
    for (uint32_t boundary = 32; boundary <= 256; boundary *= 2) {
        for (uint32_t width = boundary - 1; width <= boundary + 1; width++) {
            check_edge_pairs(int_type(true, width));
            check_edge_pairs(int_type(false, width));
        }
    }
}

TEST(thousands_of_bits) {
    REPEAT(10) {
        cnum_type type = int_type(one_in(2), 4096 + random_below(30000));
        check_random_operations(CNUM_OP_ADD, CNUM_OP_GE, type);
        check_random_operations(CNUM_OP_MUL_POW2, CNUM_OP_REVERSE_BYTES, type);
        check_random_operations(CNUM_OP_DIV_CEIL, CNUM_OP_CONCAT, type);
    }
}

TEST(the_greatest_width) {
    check_equation("add(Int(8388608) max, 1) = overflow");
    check_equation("add_wrap(Int(8388608) max, 1) = Int(8388608) min");
    check_equation("sub(UInt(8388608) 0, 1) = UInt(8388608) max");
    check_equation("mul_checked(UInt(8388608) max, UInt(8388608) max) = UInt(8388608) 1, set");
    check_equation("mul(Int(8388608) 2^4194303, -2^4194304) = Int(8388608) min");
    check_equation("div(Int(8388608) min, -1) = overflow");
    check_equation("div(UInt(8388608) max, 2^4194304+1) = UInt(8388608) 2^4194304-1");
    check_equation("mod(UInt(8388608) max, 2^4194304+2) = UInt(8388608) 3");
    check_equation("neg_saturate(Int(8388608) min) = Int(8388608) max");
    check_equation("shl(Int(8388608) 1, 8388607) = Int(8388608) min");
    check_equation("shl(Int(8388608) 1, 8388608) = shift-range");
    check_equation("shr(Int(8388608) min, i32 8388607) = Int(8388608) -1");
    check_equation("complement(Int(8388608) min) = Int(8388608) max");
    check_equation("lt(Int(8388608) -1, UInt(8388608) max) = true");
    check_equation("convert(i8 -1, Int(8388608)) = Int(8388608) -1");
    check_equation("convert_wrap(UInt(8388608) max, i8) = i8 -1");
    check_equation("as(Int(8388608) min, f64) = f64 -inf");
    check_random_operations(CNUM_OP_ADD, CNUM_OP_SUB, int_type(true, CNUM_MAX_WIDTH));
    check_random_operations(CNUM_OP_SHL, CNUM_OP_XOR, int_type(false, CNUM_MAX_WIDTH - 1));
}

TEST(random_other_operations) {
    REPEAT(2000) {
        check_random_operations(CNUM_OP_ABS, CNUM_OP_RINT, random_int_type());
    }
}

TEST(a_literal_operand_must_fit) {
    check_equation("add(i320 -1, 2^319-1) = i320 2^319-2");
    check_equation("add(i320 -1, 2^319) = out-of-range");
    check_equation("sub(-2^319, i320 0) = i320 -2^319");
    check_equation("sub(-2^319-1, i320 0) = out-of-range");
    check_equation("and(u320 1, 2^320) = out-of-range");
    check_equation("or(u320 1, -1) = out-of-range");
}

TEST(other_operations_by_example) {
    check_equation("abs(i32 min) = overflow");
    check_equation("abs_saturate(i32 min) = i32 max");
    check_equation("div_floor(i32 -7, 2) = i32 -4");
    check_equation("mod_floor(i32 7, -2) = i32 -1");
    check_equation("div_euclid(i32 -7, -2) = i32 4");
    check_equation("mod_euclid(i32 -7, -2) = i32 1");
    check_equation("mod_euclid_checked(i64 min, -1) = i64 0, set");
    check_equation("mul_pow2(u8 128, 1) = overflow");
    check_equation("mul_pow2(u8 0, 8) = shift-range");
    check_equation("mul_pow2_saturate(i8 -1, 1000) = i8 min");
    check_equation("mul_pow2_saturate(i8 0, 1000) = i8 0");
    check_equation("mul_pow2_saturate(i8 1, -1) = shift-range");
    check_equation("mul_high(u64 max, u64 max) = u64 2^64-2");
    check_equation("mul_high(i64 -1, i64 1) = i64 -1");
    check_equation("rotl(u32 0x80000001, 33) = u32 3");
    check_equation("rotr(u32 3, -31) = u32 0x80000001");
    check_equation("popcount(Int(2) -1) = Int(2) -2");
    check_equation("clz(u128 0) = u128 128");
    check_equation("ctz(Int(8388608) min) = Int(8388608) 8388607");
    check_equation("reverse_bits(u16 0x0003) = u16 0xC000");
    check_equation("reverse_bytes(u24 0x123456) = u24 0x563412");
    check_equation("reverse_bytes(UInt(12) 1) = type");
}

TEST(huge_exponents) {
    check_equation("pow(i32 0, 0) = i32 1");
    check_equation("pow(i32 2, -1) = out-of-range");
    check_equation("pow(u32 3, 2^100000) = overflow");
    check_equation("pow(i32 -1, 2^100000+1) = i32 -1");
    check_equation("pow_wrap(u64 3, 2^1000000+2) = u64 9");
    check_equation("pow_wrap(u64 6, 2^1000000) = u64 0");
    check_equation("pow_wrap(Int(1000) -5, 2^1000000+3) = Int(1000) -125");
    check_equation("pow_saturate(i64 -3, 2^100+1) = i64 min");
    check_equation("pow(UInt(8388608) 3, 2^8000000-1) = overflow");
    check_equation("pow_wrap(UInt(8388608) 3, 2^8000000-1) = limit");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_operators),
        cmocka_unit_test(random_operations_for_an_ir),
        cmocka_unit_test(random_divisions),
        cmocka_unit_test(edges_of_each_representation),
        cmocka_unit_test(thousands_of_bits),
        cmocka_unit_test(the_greatest_width),
        cmocka_unit_test(random_other_operations),
        cmocka_unit_test(a_literal_operand_must_fit),
        cmocka_unit_test(other_operations_by_example),
        cmocka_unit_test(huge_exponents),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
