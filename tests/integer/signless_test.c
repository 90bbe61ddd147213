// cnum_fold_signless, against the oracle on operands that have been given each sign in turn.

#include "support/check.h"
#include "support/notation.h"
#include "support/random.h"

enum {
    UNSIGNED = CNUM_SIGNLESS_UNSIGNED,
    NSW = CNUM_SIGNLESS_NSW,
    NUW = CNUM_SIGNLESS_NUW,
    EXACT = CNUM_SIGNLESS_EXACT,
    MODULO = CNUM_SIGNLESS_MODULO,
    SATURATE_FLAG = CNUM_SIGNLESS_SATURATE
};

static uint32_t width_of(const cnum_value *value) {
    return cnum_type_width(cnum_type_of(value));
}

// The same bits in another type. A float stays as it is.
static void set_bits_of(cnum_value *out, cnum_type type, const cnum_value *value) {
    mpz_t z;
    mpz_init(z);
    get_integer(z, value);
    set_integer(out, is_float(cnum_type_of(value)) ? cnum_type_of(value) : type, z);
    mpz_clear(z);
}

static bool is_shift(cnum_op op) {
    return op == CNUM_OP_SHL || op == CNUM_OP_SHR || op == CNUM_OP_MUL_POW2;
}

static bool is_quotient(cnum_op op) {
    return op == CNUM_OP_DIV || op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_DIV_EUCLID ||
           op == CNUM_OP_DIV_CEIL;
}

static bool divides(cnum_op op) {
    return is_quotient(op) || op == CNUM_OP_MOD || op == CNUM_OP_MOD_FLOOR ||
           op == CNUM_OP_MOD_EUCLID;
}

static uint32_t flags_for(cnum_op op) {
    bool wraps = op <= CNUM_OP_MUL || op == CNUM_OP_NEG || op == CNUM_OP_ABS || op == CNUM_OP_POW ||
                 op == CNUM_OP_GCD || op == CNUM_OP_SHL || op == CNUM_OP_MUL_POW2;
    bool rotates = op == CNUM_OP_ROTL || op == CNUM_OP_ROTR || cnum_op_arity(op) == 3;
    return UNSIGNED | (wraps ? NSW | NUW | SATURATE_FLAG : 0) |
           (is_quotient(op) || op == CNUM_OP_SHR || op == CNUM_OP_OR ? EXACT : 0) |
           (is_shift(op) || rotates ? MODULO : 0);
}

// The oracle's verdict with the operands read as signed or unsigned.
static verdict judge_reading(operation o, uint32_t flags, bool is_signed) {
    cnum_value a = {0}, b = {0}, c = {0};
    set_bits_of(&a, int_type(is_signed, width_of(o.a)), o.a);
    if (is_conversion(o.op)) {
        cnum_type to;
        assert_ok(cnum_to_type(&to, o.b));
        assert_ok(cnum_from_type(&b, is_float(to) ? to : int_type(is_signed, cnum_type_width(to))));
    } else if (o.b) {
        bool b_is_signed =
            o.op == CNUM_OP_POW ? !(flags & UNSIGNED) : is_signed && !takes_count(o.op);
        set_bits_of(&b, int_type(b_is_signed, width_of(o.b)), o.b);
    }
    if (is_shift(o.op) && (flags & MODULO)) {
        mpz_t count;
        mpz_init(count);
        get_integer(count, &b);
        set_small(&b, CNUM_INT_LITERAL, (int64_t)mpz_fdiv_ui(count, width_of(o.a)));
        mpz_clear(count);
    }
    if (o.c) {
        set_bits_of(&c, int_type(false, width_of(o.c)), o.c);
    }
    verdict v = judge((operation){o.op == CNUM_OP_SHL ? CNUM_OP_MUL_POW2 : o.op, &a,
                                  o.b ? &b : NULL, o.c ? &c : NULL});
    cnum_clear(&a);
    cnum_clear(&b);
    cnum_clear(&c);
    return v;
}

static bool overflows(operation o, uint32_t flags, bool is_signed) {
    verdict v = judge_reading(o, flags, is_signed);
    clear_verdict(&v);
    return v.fault != CNUM_OK;
}

// An exact quotient or shift can be undone, and a disjoint `or` is an `xor`.
static bool is_exact(operation o, uint32_t flags, const cnum_value *result) {
    cnum_op inverse = o.op == CNUM_OP_OR    ? CNUM_OP_XOR
                      : o.op == CNUM_OP_SHR ? CNUM_OP_SHL
                                            : CNUM_OP_MUL;
    verdict undone = judge_reading((operation){inverse, result, o.b, NULL}, flags, false);
    cnum_value first = {0};
    set_bits_of(&first, cnum_type_of(&undone.wrapped), o.a);
    bool is_same = cnum_identical(&first, &undone.wrapped);
    cnum_clear(&first);
    clear_verdict(&undone);
    return is_same;
}

static cnum_status expect(cnum_value *out, operation o, uint32_t flags) {
    verdict v = judge_reading(o, flags, !(flags & UNSIGNED));
    cnum_status status = v.policy_refusal ? v.policy_refusal : divides(o.op) ? v.fault : CNUM_OK;
    cnum_type type = cnum_type_of(&v.wrapped);
    if (is_conversion(o.op)) {
        assert_ok(cnum_to_type(&type, o.b));
    } else if (type != CNUM_BOOL && o.op != CNUM_OP_CONCAT) {
        type = cnum_type_of(o.a);
    }
    bool saturates = (flags & SATURATE_FLAG) && v.fault == CNUM_ERR_OVERFLOW;
    bool is_misfit = is_float(cnum_type_of(o.a)) && !is_float(type) && v.fault && !saturates;
    if (!status && (v.fault == CNUM_ERR_SHIFT_RANGE || is_misfit ||
                    ((flags & NSW) && overflows(o, flags, true)) ||
                    ((flags & NUW) && overflows(o, flags, false)) ||
                    ((flags & EXACT) && !is_exact(o, flags, &v.wrapped)))) {
        assert_ok(cnum_uninit(out, type));
    } else if (!status) {
        set_bits_of(out, type, saturates ? &v.saturated : &v.wrapped);
    }
    clear_verdict(&v);
    return status;
}

// Into a fresh output, into the first operand, and into a wide one, which takes the general path.
static void check_signless(operation o, uint32_t flags) {
    cnum_value expected = {0};
    cnum_status status = expect(&expected, o, flags);
    const cnum_value *starts[] = {val("7"), o.a, val("2^400")};
    for (size_t i = 0; i < COUNT(starts); i++) {
        cnum_value out = {0};
        rebuild(&out, starts[i]);
        cnum_status got = cnum_fold_signless(&out, o.op, flags, i == 1 ? &out : o.a, o.b, o.c);
        require(got == status && cnum_identical(&out, status ? starts[i] : &expected),
                "%s with flags %#x, onto %s = %s, %s\n  expected %s, %s", show_call(BARE, o),
                (unsigned)flags, show(starts[i]), cnum_status_name(got), show(&out),
                cnum_status_name(status), show(&expected));
        cnum_clear(&out);
    }
    cnum_clear(&expected);
}

// The same bits as an iN, a uN or, if it is one bit, a bool.
static const cnum_value *with_any_sign(cnum_value *out, const cnum_value *value) {
    if (!value) {
        return NULL;
    }
    uint32_t width = is_literal(cnum_type_of(value)) ? 1 + random_below(70) : width_of(value);
    set_bits_of(out, width == 1 && one_in(2) ? CNUM_BOOL : int_type(one_in(2), width), value);
    return out;
}

TEST(random_operations) {
    cnum_value a = {0}, b = {0}, c = {0};
    REPEAT(300000) {
        cnum_op op = (cnum_op)random_below(one_in(2) ? CNUM_OP_GE + 1 : OP_COUNT);
        cnum_type type = one_in(20) ? CNUM_U1 : random_int_type();
        if (is_defined_on(op, type) && !is_conversion(op)) {
            operation o = random_operation(op, type);
            o = (operation){op, with_any_sign(&a, o.a), with_any_sign(&b, o.b),
                            with_any_sign(&c, o.c)};
            uint32_t flags = (uint32_t)random_u64() & flags_for(op);
            check_signless(o, one_in(2) ? flags & (UNSIGNED | (uint32_t)random_u64()) : flags);
        }
    }
    cnum_clear(&a);
    cnum_clear(&b);
    cnum_clear(&c);
}

TEST(every_pair_of_up_to_four_bits_under_every_flag) {
    cnum_value a = {0}, b = {0};
    for (cnum_op op = CNUM_OP_ADD; op <= CNUM_OP_GE; op++) {
        for (uint32_t flags = 0; flags < 2 * SATURATE_FLAG; flags++) {
            for (uint32_t width = 1; width <= 4 && (flags & ~flags_for(op)) == 0; width++) {
                for (uint32_t n = 0; n < 1U << cnum_op_arity(op) * width; n++) {
                    set_small(&a, int_type(one_in(2), width), n);
                    set_small(&b, int_type(one_in(2), width), n >> width);
                    check_signless((operation){op, &a, cnum_op_arity(op) > 1 ? &b : NULL, NULL},
                                   flags);
                }
            }
        }
    }
}

static cnum_type random_ir_type(void) {
    return one_in(4) ? random_float_type() : one_in(12) ? CNUM_BOOL : random_int_type();
}

TEST(random_conversions) {
    cnum_value a = {0};
    REPEAT(60000) {
        cnum_type from = random_ir_type(), to = random_ir_type();
        random_value(&a, from == CNUM_BOOL ? CNUM_U1 : from);
        set_bits_of(&a, from, &a);
        uint32_t taken = is_float(to) ? !is_float(from) : UNSIGNED | SATURATE_FLAG;
        if (!is_float(from) && !is_float(to) && cnum_type_width(to) <= cnum_type_width(from)) {
            taken |= NSW | NUW;
        }
        uint32_t flags = (uint32_t)random_u64() & taken & (one_in(2) ? ~SATURATE_FLAG : ~0);
        check_signless((operation){CNUM_OP_CONVERT, &a, type_value(to), NULL}, flags);
    }
    cnum_clear(&a);
}

TEST(a_flag_that_does_not_apply_is_refused) {
    const cnum_value *operands[] = {val("i8 1"), val("i128 1"), val("i512 1")};
    cnum_value out = {0};
    for (cnum_op op = 0; op < OP_COUNT; op++) {
        for (uint32_t n = 0; n < 32 * COUNT(operands) && !is_conversion(op); n++) {
            const cnum_value *a = operands[n / 32];
            uint32_t flag = 1U << n % 32;
            cnum_status status =
                cnum_fold_signless(&out, op, flag, a, cnum_op_arity(op) > 1 ? a : NULL,
                                   cnum_op_arity(op) > 2 ? a : NULL);
            require(!is_defined_on(op, CNUM_I8)
                        ? status != CNUM_OK
                        : status == (flag & flags_for(op) ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT),
                    "%s with flag %#x is %s", cnum_op_name(op), (unsigned)flag,
                    cnum_status_name(status));
        }
    }
    cnum_clear(&out);
    check_equation("signless convert(i8 1, i32, nsw) = invalid-argument");
    check_equation("signless convert(i32 1, f32, nuw) = invalid-argument");
    check_equation("signless convert(f32 1, i8, nsw) = invalid-argument");
    check_equation("signless convert(i32 1, i8, exact) = invalid-argument");
    check_equation("signless convert(i32 1, f32, saturate) = invalid-argument");
    check_equation("signless convert(f64 1, f32, unsigned) = invalid-argument");
    check_equation("signless bit_cast(i8 1, u8, nsw) = invalid-argument");
    check_equation("signless lt(f32 1, f32 1, unsigned) = invalid-argument");
}

TEST(uninit_operands) {
    check_equation("signless add(i8 uninit, u8 1) = i8 uninit");
    check_equation("signless shl(u8 1, i8 uninit) = u8 uninit");
    check_equation("signless fshl(u8 1, u8 1, u8 uninit) = u8 uninit");
    check_equation("signless lt(i8 1, i8 uninit) = bool uninit");
    check_equation("signless lt(i8 1, i8 uninit, i32) = i32 uninit");
    check_equation("signless convert(f32 uninit, i8) = i8 uninit");
    check_equation("signless div(i8 uninit, i8 1) = i8 uninit");
    check_equation("signless div(i8 uninit, i8 0) = division-by-zero");
    check_equation("signless mod(i8 uninit, u8 0, unsigned) = division-by-zero");
    check_equation("signless div(i8 1, i8 uninit) = undefined");
    check_equation("signless mod_floor(i8 uninit, i8 uninit) = undefined");
}

TEST(a_comparison_gives_the_type_that_is_asked_for) {
    check_equation("signless lt(i64 -1, i64 0, i32) = i32 1");
    check_equation("signless lt(i64 -1, i64 0, i32, unsigned) = i32 0");
    check_equation("signless eq(i8 -1, u8 255, Int(1)) = Int(1) -1");
    check_equation("signless eq(i8 -1, u8 255, u512) = u512 1");
    check_equation("signless eq(i8 -1, u8 255, bool) = true");
    check_equation("signless ne(f64 nan, f64 nan, i32) = i32 1");
    check_equation("signless le(f32 1, f32 nan) = false");
    check_equation("signless lt(i8 1, i8 2, f32) = type");
    check_equation("signless lt(i8 1, i8 2, i8 3) = invalid-argument");
    check_equation("signless add(i8 1, i8 2, i32) = invalid-argument");
}

TEST(the_other_conversions) {
    check_equation("signless bit_cast(f32 1, i32) = i32 0x3F800000");
    check_equation("signless bit_cast(true, Int(1)) = Int(1) -1");
    check_equation("signless bit_cast(i8 1, i16) = type");
    check_equation("signless as(u8 255, u16) = u16 65535");
    check_equation("signless as(i16 1, i8) = type");
}

TEST(other_types_are_refused) {
    check_equation("signless add(i8 1, i16 1) = type");
    check_equation("signless add(i8 1, 1) = type");
    check_equation("signless add(1, 1) = type");
    check_equation("signless add(f32 1, f32 1) = type");
    check_equation("signless shl(i8 1, 1) = type");
    check_equation("signless shl(i128 1, f32 1) = type");
    check_equation("signless fshl(i8 1, i16 1, i8 1) = type");
    check_equation("signless lt(f32 1, f64 1) = type");
    check_equation("signless lt(i32 1, f32 1) = type");
    check_equation("signless sqrt(i32 1) = type");
    check_equation("signless reverse_bytes(Int(7) 1) = type");
    check_equation("signless convert(1, i8) = type");
    check_equation("signless convert(i8 1, IntLiteral) = type");
    check_equation("signless convert(f32 1, i8 1) = type");
    check_equation("signless neg(i8 1, i8 1) = invalid-argument");
    check_equation("signless add(i8 1) = invalid-argument");
    check_equation("signless convert(f32 1) = invalid-argument");
    cnum_value out = {0};
    assert_status(cnum_fold_signless(&out, OP_COUNT, 0, &out, NULL, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_fold_signless(&out, CNUM_OP_NEG, 0, NULL, NULL, NULL),
                  CNUM_ERR_INVALID_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_operations),
        cmocka_unit_test(every_pair_of_up_to_four_bits_under_every_flag),
        cmocka_unit_test(random_conversions),
        cmocka_unit_test(a_flag_that_does_not_apply_is_refused),
        cmocka_unit_test(uninit_operands),
        cmocka_unit_test(a_comparison_gives_the_type_that_is_asked_for),
        cmocka_unit_test(the_other_conversions),
        cmocka_unit_test(other_types_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
