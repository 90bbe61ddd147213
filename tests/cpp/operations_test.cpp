// The operators and functions of carbonnum.hpp give what the C calls do.

#include "support.hpp"

using cnum::Env;
using cnum::Op;
using cnum::Policy;
using cnum::Value;

static Value i8(int n) {
    return {cnum::i8, n};
}

static Value u8(int n) {
    return {cnum::u8, n};
}

// What an operator gives or throws, beside cnum_apply.
template <class Work> static void check_operator(Op op, const Value &a, const Value &b, Work work) {
    cnum::Error expected_error;
    Value expected = cnum::apply(op, cnum::Mode::development, {a, b}, expected_error), got;
    cnum::Error error = thrown_by([&] { got = Value(work()); });
    bool agrees =
        expected_error ? shown(error) == shown(expected_error) : !error && identical(got, expected);
    require(agrees, "%s of %s and %s gives %s, %s", std::string(cnum::op_name(op)).c_str(),
            shown(a).c_str(), shown(b).c_str(), shown(got).c_str(), shown(error).c_str());
}

#define CHECK(op, symbol) check_operator(Op::op, a, b, [&] { return a symbol b; })
#define CHECK_BOTH(op, symbol, compound)                                                           \
    CHECK(op, symbol);                                                                             \
    check_operator(Op::op, a, b, [&] {                                                             \
        Value x = a;                                                                               \
        return x compound b;                                                                       \
    })

TEST(binary_operators_on_random_operands) {
    REPEAT(1000) {
        cnum_op suited = one_in(4) ? CNUM_OP_SHR : CNUM_OP_ADD;
        cnum_type type = suited == CNUM_OP_SHR ? random_int_type() : random_number_type();
        operation o = (one_in(3) ? random_mixed_operation : random_operation)(suited, type);
        Value a(*o.a), b(*o.b);
        CHECK_BOTH(add, +, +=);
        CHECK_BOTH(sub, -, -=);
        CHECK_BOTH(mul, *, *=);
        CHECK_BOTH(div, /, /=);
        CHECK_BOTH(mod, %, %=);
        CHECK_BOTH(shr, >>, >>=);
        CHECK_BOTH(and_, &, &=);
        CHECK_BOTH(or_, |, |=);
        CHECK_BOTH(xor_, ^, ^=);
        if (suited == CNUM_OP_SHR) {
            CHECK_BOTH(shl, <<, <<=);
        }
        if (!a.is_uninit() && !b.is_uninit()) {
            CHECK(eq, ==);
            CHECK(lt, <);
            CHECK(le, <=);
            CHECK(gt, >);
            CHECK(ge, >=);
            CHECK(ne, !=);
        }
    }
}

TEST(operators_mean_what_they_do_in_carbon) {
    assert_shows(u8(255) + 1, "u8 0");
    assert_shows(1 + i8(2) * -i8(3), "i8 -5");
    assert_shows(~u8(1), "u8 254");
    assert_shows(Value(1) << 70, "IntLiteral 1180591620717411303424");
    assert_throws(i8(127) + 1, "overflow: 127 + 1 overflows i8, which holds -128 to 127");
    assert_true(i8(-1) < u8(1) && Value(true) == Value(true) && Value(true) != Value(false));
    assert_throws(Value::uninit(cnum::i8) < 1, "undefined: uninit has no content to be read");
}

TEST(a_compound_form_that_fails_changes_nothing) {
    Value x = i8(126);
    assert_shows(x++, "i8 126");
    assert_throws(++x, "overflow: 127 + 1 overflows i8, which holds -128 to 127");
    assert_throws(x++, "overflow: 127 + 1 overflows i8, which holds -128 to 127");
    assert_throws(x *= x, "overflow: 127 * 127 overflows i8, which holds -128 to 127");
    assert_shows(x--, "i8 127");
    assert_shows(--x, "i8 125");
}

TEST(policies) {
    assert_shows(cnum::add_wrap(i8(127), 1), "i8 -128");
    assert_shows(cnum::add_checked(i8(127), 1), "i8 -128, set");
    assert_shows(cnum::add_checked(i8(126), 1), "i8 127");
    assert_shows(cnum::add_unchecked(i8(127), 1), "i8 uninit");
    assert_shows(cnum::add_saturate(i8(127), 1), "i8 127");
    assert_shows(cnum::add_trap(i8(126), 1), "i8 127");
    assert_shows(cnum::convert_checked(cnum::u8, i8(-1)), "u8 255, set");
    assert_shows(cnum::fshl(u8(0x12), u8(0x34), 4), "u8 35");
    assert_throws(cnum::convert(cnum::i8, 300),
                  "out-of-range: 300 does not fit in i8, which holds -128 to 127");
    assert_throws(cnum::as(cnum::Type(0xFFFFFFFF), 1), "bad-type: as: there is no such type");
}

TEST(operations_chosen_at_run_time) {
    assert_shows(cnum::fold(Op::mul, Policy::checked, {i8(16), 8}), "i8 -128, set");
    assert_shows(cnum::fold(Op::neg, Policy::wrap, i8(5)), "i8 -5");
    assert_shows(cnum::fold(Op::fma, Policy::wrap, {2.0, 3.0, 4.0}), "f64 10.0");
    assert_shows(cnum::fold(Op::convert, Policy::saturate, {1e10, cnum::i8}), "i8 127, set");
    assert_throws(cnum::fold(Op::sub, Policy::trap, {u8(0), 1}),
                  "overflow: 0 - 1 overflows u8, which holds 0 to 255");
    assert_shows(cnum::run(Op::div, Policy::unchecked, {u8(1), 0}), "u8 uninit, set");
    assert_shows(cnum::apply(Op::shl, cnum::Mode::hardened, {u8(1), 8}), "u8 0");
    assert_true(cnum::result_type(Op::add, cnum::i8, cnum::i32) == cnum::i32);
    assert_shows(cnum::flag_cause(Op::shl, {u8(1), 8}),
                 "shift-range: the shift count in 1 << 8 is too large for u8, which takes 0 to 7");
    assert_shows(cnum::op_name(Op::div_floor), "div_floor");
    // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): it is made up
    assert_shows(cnum::op_name(static_cast<Op>(-1)), "");
}

TEST(signless) {
    using cnum::Signless;
    assert_shows(cnum::fold_signless(Op::div, Signless::unsigned_, {i8(-1), i8(2)}), "i8 127");
    assert_shows(cnum::fold_signless(Op::add, Signless::nsw | Signless::nuw, {i8(-1), i8(1)}),
                 "i8 uninit");
    assert_shows(cnum::fold_signless(Op::lt, {}, {i8(-1), u8(1), cnum::i32}), "i32 1");
    assert_shows(cnum::fold_signless(Op::convert, Signless::unsigned_, {i8(-1), cnum::i16}),
                 "i16 255");
    assert_throws(cnum::fold_signless(Op::div, {}, {i8(1), i8(0)}),
                  "division-by-zero: fold_signless: the divisor is zero");
}

TEST(the_float_environment) {
    assert_shows(cnum::add_ieee(Env::up, 1.0F, 1e-10F), "f32 1.0000001, raised 1");
    assert_shows(cnum::sub_ieee(Env::down, 1.0F, 1.0F), "f32 -0.0, raised 0");
    assert_shows(cnum::mul_ieee(Env::up | Env::saturate, 3e38F, 2), "f32 3.4028234e38, raised 5");
    assert_shows(cnum::div_ieee({}, 1.0, 0.0), "f64 inf, raised 8");
    assert_shows(cnum::sqrt_ieee(Env::x86, -1.0), "f64 nan, raised 16");
    assert_shows(cnum::fma_ieee({}, 2.0, 3.0, 4.0), "f64 10.0, raised 0");
    assert_shows(cnum::convert_ieee(Env::up, cnum::i8, 1.25), "i8 2, raised 1");
    assert_shows(cnum::fold_ieee(Op::rint, Env::down, {-0.5}), "f64 -1.0, raised 1");
    assert_shows(cnum::parse_ieee(Env::toward_zero, cnum::f32, "0.1"), "f32 0.099999994, raised 1");
    cnum::Raised raised = cnum::Raised::inexact | cnum::Raised::overflow;
    assert_true(has(raised, cnum::Raised::overflow) && !has(raised, cnum::Raised::invalid));
}

TEST(questions) {
    Value nan = cnum::type_nan(cnum::f32);
    assert_true(cnum::compare(nan, 1) == cnum::Order::unordered);
    assert_true(cnum::total_order(-0.0, 0.0) == cnum::Order::less);
    assert_true(cnum::sign(i8(3)) == cnum::Order::greater);
    assert_true(cnum::classify(1e-310) == cnum::Class::subnormal);
    assert_int_equal(cnum::least_width(cnum::Kind::int_, 128), 9);
    cnum::Conversion narrowing = cnum::check_conversion(cnum::f32, cnum::f64);
    assert_true(narrowing.legality == cnum::Legality::explicit_ && !narrowing.exact);
    cnum::Conversion literal = cnum::check_value_conversion(cnum::i8, 5);
    assert_true(literal.legality == cnum::Legality::implicit && literal.exact);
}

TEST(parts) {
    assert_shows(cnum::extract_bits(cnum::i8, 4, 3, u8(0x60)), "i8 -2");
    assert_shows(cnum::insert_bits(4, 2, u8(0xFF), 1), "u8 223");
    assert_shows(cnum::add_carry(u8(255), u8(0), true), "u8 0, set");
    assert_shows(cnum::sub_borrow(u8(5), u8(2), true), "u8 2");
    auto [quotient, remainder] = cnum::div_mod(Op::div_floor, i8(-7), 2);
    assert_shows(shown(quotient) + ", " + shown(remainder), "i8 -4, i8 1");
    assert_shows(cnum::numerator(cnum::parse("0.75")), "IntLiteral 3");
    assert_shows(cnum::denominator(cnum::parse("0.75")), "IntLiteral 4");
    auto [fraction, exponent] = cnum::frexp(12.0);
    assert_true(fraction == 0.75 && exponent == 4);
    Value payload = 5;
    Value nan = cnum::type_nan(cnum::f16, true, true, &payload);
    assert_int_equal(nan.low_u64(), 0xFC05);
    assert_true(cnum::nan_payload(nan) == 5);
}

TEST(a_types_own_values) {
    assert_shows(cnum::type_least(cnum::i8), "i8 -128");
    assert_int_equal(cnum::type_greatest(cnum::f16).low_u64(), 0x7BFF);
    assert_int_equal(cnum::type_epsilon(cnum::f16).low_u64(), 0x1400);
    assert_int_equal(cnum::type_least_normal(cnum::f16).low_u64(), 0x400);
    assert_int_equal(cnum::type_least_subnormal(cnum::f16).low_u64(), 1);
    assert_shows(cnum::type_infinity(cnum::f16, true), "f16 -inf");
}

TEST(text) {
    using cnum::Parse;
    assert_shows(cnum::parse("017", Parse::go), "IntLiteral 15");
    assert_shows(cnum::parse_as(cnum::f32, "1e39", Parse::c | Parse::ieee_range), "f32 inf");
    assert_throws(cnum::parse_as(cnum::u8, "256"),
                  "out-of-range: `256` does not fit in u8, which holds 0 to 255");
    assert_throws(cnum::parse("09", Parse::c),
                  "syntax: the number `09` has a digit that its radix lacks");
    cnum::Token token = cnum::parse_token("5ul", Parse::c | Parse::llp64);
    assert_shows(token.value, "u32 5");
    assert_true(token.rank == cnum::Rank::long_ && !token.overflow);
    assert_true(cnum::parse_token("256u8", Parse::rust | Parse::lp64).overflow);
    assert_throws(cnum::parse_token("5lul", Parse::c | Parse::lp64),
                  "syntax: `lul` is not a suffix that C has for `5`");
    assert_shows(cnum::format_fixed(2, 1500), "1500.00");
    assert_shows(cnum::format_scientific(2, 1500), "1.50e+03");
}

TEST(arrays) {
    const float weights[] = {0.5F, -3.0F, 100.0F};
    uint8_t small[3], packed[2];
    cnum::Raised raised =
        cnum::convert_each({small, 1}, {}, cnum::f4e2m1fn, cnum::f32, {weights, 4}, 3);
    assert_true(has(raised, cnum::Raised::overflow));
    raised = cnum::fold_ieee_each({small, 1}, Op::neg, {}, cnum::f4e2m1fn, {{small, 1}}, 3);
    assert_true(raised == cnum::Raised::none);
    cnum::pack(packed, cnum::f4e2m1fn, small, 3);
    assert_memory_equal(packed, "\x59\x0F", 2);
    cnum::unpack(small, cnum::f4e2m1fn, packed, 3);
    const uint8_t factor = 20;
    assert_int_equal(cnum::fold_each({small, 1}, Op::mul, Policy::saturate, cnum::u8,
                                     {{small, 1}, {&factor, 0}}, 3),
                     2);
    assert_memory_equal(small, "\xB4\x64\xFF", 3);
    assert_throws(cnum::fold_each({small, 1}, Op::mul, Policy::wrap, cnum::u8, {{small, 1}}, 3),
                  "invalid-argument: fold_each: an argument is not valid");
}

// ---- Arguments in the wrong order do not compile

#define TAKES(name, ...)                                                                           \
    takes<__VA_ARGS__>([](auto... x) -> decltype(cnum::name(x...)) { return cnum::name(x...); })

template <class... Arguments, class Function> constexpr bool takes(Function) {
    return std::is_invocable_v<Function, Arguments...>;
}

TEST(swapped_arguments_are_refused) {
    using cnum::Type;
    assert_true((TAKES(fold, Op, Policy, Value)));
    assert_false((TAKES(fold, Policy, Op, Value)));
    assert_false((TAKES(fold, Op, cnum::Mode, Value)));
    assert_false((TAKES(fold, int, int, Value)));
    assert_true((TAKES(convert_ieee, Env, Type, Value)));
    assert_false((TAKES(convert_ieee, Type, Env, Value)));
    assert_false((TAKES(convert_ieee, Env, Value, Type)));
    assert_true((TAKES(add, Value, int)));
    assert_false((TAKES(add, Value, Type)));
    assert_false((TAKES(add, Value, Op)));
    assert_false((TAKES(add, Value, const char *)));
    assert_false((TAKES(add, Value, bool)));
    assert_false((TAKES(fold_signless, Op, Env, Value)));
    assert_true((TAKES(operator|, Env, Env)));
    assert_false((TAKES(operator|, Env, cnum::Parse)));
}

// Each of these would compile to something that is not meant.
static_assert(!std::is_assignable_v<Value &, int> && !std::is_assignable_v<Value &, double>);
static_assert(
    !std::is_invocable_v<decltype(cnum::fold), Op, Policy, cnum::Operands &, cnum::OnError>);

static_assert(sizeof(Value) == sizeof(cnum_value) && sizeof(cnum::Type) == sizeof(cnum_type));
static_assert(std::is_nothrow_copy_constructible_v<Value> &&
              std::is_nothrow_move_assignable_v<Value>);

static bool is_refused(const cnum::Error &error) {
    return error.status() == cnum::Status::invalid_argument;
}

TEST(two_choices_do_not_join_into_a_third) {
    using cnum::Parse;
    for (Env env : {Env::toward_zero | Env::down, Env::up | Env::down | Env::saturate,
                    Env::x86 | Env::up | Env::arm}) {
        assert_true(is_refused(thrown_by([&] { (void)cnum::add_ieee(env, 1.0, 2.0); })));
    }
    assert_true(is_refused(thrown_by([] { (void)cnum::parse("1", Parse::c | Parse::rust); })));
    for (Parse flags : {Parse::ilp32 | Parse::lp64,
                        Parse::lp64 | Parse::long_double_f64 | Parse::long_double_f80}) {
        assert_true(is_refused(thrown_by([&] { (void)cnum::parse_token("1", Parse::c | flags); })));
    }
    assert_true((Env::up | Env::arm | Env::up | Env::arm) == (Env::up | Env::arm));
}

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(binary_operators_on_random_operands),
        cmocka_unit_test(operators_mean_what_they_do_in_carbon),
        cmocka_unit_test(a_compound_form_that_fails_changes_nothing),
        cmocka_unit_test(policies),
        cmocka_unit_test(operations_chosen_at_run_time),
        cmocka_unit_test(signless),
        cmocka_unit_test(the_float_environment),
        cmocka_unit_test(questions),
        cmocka_unit_test(parts),
        cmocka_unit_test(a_types_own_values),
        cmocka_unit_test(text),
        cmocka_unit_test(arrays),
        cmocka_unit_test(swapped_arguments_are_refused),
        cmocka_unit_test(two_choices_do_not_join_into_a_third),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
