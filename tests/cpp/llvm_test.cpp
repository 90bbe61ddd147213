// carbonnum/llvm.hpp, and the flags of cnum_fold_signless beside APInt's overflow methods.

#include <carbonnum/llvm.hpp>

#include "support.hpp"

using cnum::Kind;
using cnum::Op;
using cnum::Signless;
using cnum::Value;
using llvm::APFloat;
using llvm::APInt;
using llvm::APSInt;

static Value random_of(cnum_type type) {
    Value value;
    random_value(value.raw(), type);
    return value;
}

static std::string decimal(const APSInt &n) {
    llvm::SmallVector<char> text;
    n.toString(text);
    return {text.begin(), text.end()};
}

TEST(integers_go_there_and_back) {
    REPEAT(5000) {
        Value n = random_of(random_int_type());
        APSInt theirs = cnum::to_apsint(n);
        assert_int_equal(theirs.getBitWidth(), n.type().width());
        assert_shows(decimal(theirs), n.to_string().c_str());
        assert_true(identical(cnum::from_llvm(theirs), n));
        assert_true(identical(cnum::from_llvm(cnum::to_apint(n), n.type().kind()), n));
    }
}

TEST(a_literal_gets_the_least_signed_width) {
    REPEAT(2000) {
        Value n = random_of(CNUM_INT_LITERAL);
        APSInt theirs = cnum::to_apsint(n);
        assert_shows(decimal(theirs), n.to_string().c_str());
        assert_int_equal(theirs.getBitWidth(), theirs.getSignificantBits());
    }
    assert_shows(cnum::from_llvm(cnum::to_apsint(Value(true))), "UInt(1) 1");
}

// Both libraries widen the number to f128, so they agree on what its bits mean.
TEST(floats_go_there_and_back) {
    size_t known = 0;
    REPEAT(10000) {
        Value x = random_of(random_any_float_type());
        if (cnum::to_semantics(x.type()) == nullptr) {
            continue;
        }
        known++;
        APFloat theirs = cnum::to_apfloat(x);
        require(identical(cnum::from_llvm(theirs), x), "%s", shown(x).c_str());
        bool loses_info;
        theirs.convert(APFloat::IEEEquad(), APFloat::rmNearestTiesToEven, &loses_info);
        require(theirs.isNaN() ? x != x
                               : identical(cnum::from_llvm(theirs), cnum::as(cnum::f128, x)),
                "%s", shown(x).c_str());
    }
    assert_true(known > 0);
}

TEST(rounding_modes_and_statuses_correspond) {
    const llvm::RoundingMode modes[] = {APFloat::rmNearestTiesToEven, APFloat::rmTowardZero,
                                        APFloat::rmTowardNegative, APFloat::rmTowardPositive,
                                        APFloat::rmNearestTiesToAway};
    // The first is a tie.
    const double pairs[][2] = {{5e-324, 2}, {1, 3}, {-1, 3}, {1, 10}, {1, 0}, {0, 0}, {6, 3}};
    for (llvm::RoundingMode mode : modes) {
        for (const auto &[a, b] : pairs) {
            APFloat theirs(a);
            APFloat::opStatus status = theirs.divide(APFloat(b), mode);
            cnum::Rounded ours = cnum::div_ieee(cnum::from_llvm(mode), a, b);
            assert_true(identical(ours.value, cnum::from_llvm(theirs)));
            assert_int_equal(cnum::to_op_status(ours.raised), status);
        }
    }
    assert_int_equal(cnum::to_op_status(cnum::mul_ieee({}, 1e308, 2).raised),
                     APFloat::opOverflow | APFloat::opInexact);
}

TEST(what_has_no_counterpart_is_an_error) {
    assert_throws(cnum::from_llvm(APFloat(APFloat::PPCDoubleDouble(), 1)),
                  "bad-type: no type has this format of LLVM's");
    assert_throws(cnum::from_llvm(llvm::RoundingMode::Dynamic),
                  "invalid-argument: the rounding mode is not known");
    auto status_of = [](auto work) { return thrown_by(work).status(); };
    using cnum::Status;
    assert_true(status_of([] { return cnum::from_llvm(APInt::getZeroWidth(), Kind::uint); }) ==
                Status::bad_type);
    assert_true(status_of([] { return cnum::from_llvm(APInt(32, 0), Kind::float_); }) ==
                Status::invalid_argument);
    assert_true(status_of([] { return cnum::to_apint(Value::uninit(cnum::i8)); }) ==
                Status::undefined);
    assert_true(status_of([] { return cnum::to_apint(cnum::parse("0.5")); }) == Status::type);
    assert_true(status_of([] { return cnum::to_apsint(0.5); }) == Status::type);
    assert_true(status_of([] { return cnum::to_apfloat(Value(cnum::f256, 1)); }) == Status::type);
    assert_true(status_of([] { return cnum::to_apfloat(Value::uninit(cnum::f32)); }) ==
                Status::undefined);
}

TEST(llvms_streams) {
    std::string text;
    llvm::raw_string_ostream(text) << cnum::i8 << ' ' << Value(cnum::i8, -3);
    assert_shows(text, "i8 -3");
}

// ---- Poison. `opt` ignores these flags on constants.

using Pair = std::pair<Value, Value>;

static void check_poison(Op op, Signless flags, const Pair &operands, bool is_poison,
                         const APInt &wrapped) {
    const auto &[a, b] = operands;
    Value ours = cnum::fold_signless(op, flags, {a, b});
    require(is_poison ? ours.is_uninit() : !ours.is_uninit() && cnum::to_apint(ours) == wrapped,
            "%s gives %s with flags %d",
            show_call(BARE, {static_cast<cnum_op>(op), a.raw(), b.raw(), nullptr}),
            shown(ours).c_str(), static_cast<int>(flags));
}

static void check_wrap_flags(Op op, const Pair &operands, bool wraps_signed, bool wraps_unsigned,
                             const APInt &wrapped) {
    check_poison(op, Signless::nsw, operands, wraps_signed, wrapped);
    check_poison(op, Signless::nuw, operands, wraps_unsigned, wrapped);
    check_poison(op, Signless::nsw | Signless::nuw, operands, wraps_signed || wraps_unsigned,
                 wrapped);
}

// Random operands that suit the operation, as bits of one width. Each is given either sign.
template <class Check> static void with_operands(Op op, Check check) {
    auto any_kind = [] { return one_in(2) ? Kind::int_ : Kind::uint; };
    REPEAT(5000) {
        cnum::Type type(random_int_type());
        operation o = random_operation(static_cast<cnum_op>(op), type.raw());
        if (!cnum_is_uninit(o.a) && !cnum_is_uninit(o.b)) {
            APInt a = cnum::to_apint(cnum::convert_wrap(type, Value(*o.a)));
            APInt b = cnum::to_apint(cnum::convert_wrap(type, Value(*o.b)));
            check(a, b, {cnum::from_llvm(a, any_kind()), cnum::from_llvm(b, any_kind())});
        }
    }
}

TEST(nsw_and_nuw) {
    using Method = APInt (APInt::*)(const APInt &, bool &) const;
    struct Row {
        Op op;
        Method with_sign, without;
    };
    for (Row row : {Row{Op::add, &APInt::sadd_ov, &APInt::uadd_ov},
                    Row{Op::sub, &APInt::ssub_ov, &APInt::usub_ov},
                    Row{Op::mul, &APInt::smul_ov, &APInt::umul_ov},
                    Row{Op::shl, &APInt::sshl_ov, &APInt::ushl_ov}}) {
        with_operands(row.op, [&](const APInt &a, const APInt &b, const Pair &operands) {
            bool wraps_signed, wraps_unsigned;
            (void)(a.*row.with_sign)(b, wraps_signed);
            APInt wrapped = (a.*row.without)(b, wraps_unsigned);
            check_wrap_flags(row.op, operands, wraps_signed, wraps_unsigned, wrapped);
        });
    }
}

TEST(nsw_and_nuw_of_a_truncation) {
    REPEAT(5000) {
        Value n = random_of(random_int_type());
        APInt a = cnum::to_apint(n);
        uint32_t near = (one_in(2) ? a.getActiveBits() : a.getSignificantBits()) - random_below(2);
        if (near > 0 && near < a.getBitWidth()) {
            check_wrap_flags(Op::convert, {n, Value::from_type({Kind::int_, near})},
                             !a.isSignedIntN(near), !a.isIntN(near), a.trunc(near));
        }
    }
}

TEST(exact) {
    const Signless unsigned_exact = Signless::unsigned_ | Signless::exact;
    with_operands(Op::div, [&](const APInt &a, const APInt &b, const Pair &operands) {
        if (!b.isZero()) {
            check_poison(Op::div, unsigned_exact, operands, !a.urem(b).isZero(), a.udiv(b));
        }
        if (!b.isZero() && !(a.isMinSignedValue() && b.isAllOnes())) {
            check_poison(Op::div, Signless::exact, operands, !a.srem(b).isZero(), a.sdiv(b));
        }
    });
    with_operands(Op::shr, [&](const APInt &a, const APInt &b, const Pair &operands) {
        bool is_poison = b.uge(a.getBitWidth()) || b.ugt(a.countr_zero());
        check_poison(Op::shr, Signless::exact, operands, is_poison, a.ashr(b));
        check_poison(Op::shr, unsigned_exact, operands, is_poison, a.lshr(b));
    });
    with_operands(Op::or_, [&](const APInt &a, const APInt &b, const Pair &operands) {
        check_poison(Op::or_, Signless::exact, operands, a.intersects(b), a | b);
    });
}

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(integers_go_there_and_back),
        cmocka_unit_test(a_literal_gets_the_least_signed_width),
        cmocka_unit_test(floats_go_there_and_back),
        cmocka_unit_test(rounding_modes_and_statuses_correspond),
        cmocka_unit_test(what_has_no_counterpart_is_an_error),
        cmocka_unit_test(llvms_streams),
        cmocka_unit_test(nsw_and_nuw),
        cmocka_unit_test(nsw_and_nuw_of_a_truncation),
        cmocka_unit_test(exact),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
