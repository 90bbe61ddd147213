// Every float operation in every format, with like and with mixed operands, beside APFloat, or
// MPFR for what that lacks.

#include "entries.h"
#include "numbers.h"
#include "report.h"
#include "topics.h"

#include <map>

namespace {

using F = const APFloat &;

struct FloatPeer {
    const char *name;
    std::function<Side(const Operands &)> side;
};

template <class Second> struct Apfloats {
    struct Operand {
        APFloat a;
        Second b;
        APFloat c;
    };
    std::vector<Operand> operands;
    APFloat result;
    bool truth = false;
};

// `keep` gives the second operand as the folder holds it, and `fit` as `work` wants it. `work`
// returns a truth, or else leaves its result in its first argument.
template <class Work, class Keep, class Fit>
Side apfloat_side(const Operands &operands, Work work, Keep keep, Fit fit) {
    using Row = Apfloats<decltype(keep(operands[0].b))>;
    auto kept = each(operands, [&](const Triple<Value> &x) {
        return typename Row::Operand{to_apfloat(x.a), keep(x.b), to_apfloat(x.c)};
    });
    auto row = std::make_shared<Row>(Row{kept, kept[0].a});
    constexpr bool gives_bool =
        std::is_same_v<decltype(work(row->result, kept[0].a, fit(kept[0].a, kept[0].b), kept[0].a)),
                       bool>;
    auto step = [work, fit, &r = *row, x = row->operands.data()](Index i) {
        if constexpr (gives_bool) {
            r.truth = work(r.result, x[i].a, fit(x[i].a, x[i].b), x[i].c);
        } else {
            work(r.result, x[i].a, fit(x[i].a, x[i].b), x[i].c);
        }
    };
    return side(step,
                [row] { return gives_bool ? std::to_string(row->truth) : spell(row->result); });
}

APFloat widen(F like, F narrower) {
    APFloat wide = narrower;
    bool loses;
    wide.convert(like.getSemantics(), to_nearest, &loses);
    return wide;
}

APFloat from_integer(F like, const APInt &n) {
    APFloat x(like.getSemantics());
    x.convertFromAPInt(n, true, to_nearest);
    return x;
}

template <class Work> FloatPeer in_apfloat(Work work) {
    auto make = [work](const Operands &operands) {
        cnum_type second = cnum_type_of(&operands[0].b);
        if (second == cnum_type_of(&operands[0].a)) {
            return apfloat_side(operands, work, to_apfloat, [](F, F b) { return std::cref(b); });
        }
        if (cnum_type_kind(second) == CNUM_KIND_FLOAT) {
            return apfloat_side(operands, work, to_apfloat, [](F a, F b) { return widen(a, b); });
        }
        return apfloat_side(operands, work, to_apint,
                            [](F a, const APInt &b) { return from_integer(a, b); });
    };
    return {"APFloat", make};
}

// A square root is never subnormal, so MPFR needs no range here.
Side mpfr_root(const Operands &operands) {
    cnum_type type = cnum_type_of(&operands[0].a);
    auto numbers = std::make_shared<std::vector<Mpfr>>(
        each(operands, [](const Triple<Value> &x) { return Mpfr(x.a); }));
    auto root = std::make_shared<Mpfr>(type);
    auto step = [r = &root->x[0], x = numbers->data()](Index i) {
        mpfr_sqrt(r, x[i].x, MPFR_RNDN);
    };
    return side(step, [type, root, numbers] { return spell(type, *root); });
}

void floored_remainder(APFloat &r, F a, F b) {
    r = a;
    r.mod(b);
    if (r.isZero()) {
        r.copySign(b);
    } else if (r.isNegative() != b.isNegative()) {
        r.add(b, to_nearest);
    }
}

void next_after(APFloat &r, F a, F b) {
    APFloat::cmpResult order = a.compare(b);
    r = order == APFloat::cmpEqual ? b : a;
    if (order != APFloat::cmpEqual) {
        r.next(order == APFloat::cmpGreaterThan);
    }
}

Side apfloat_scalb(const Operands &operands) {
    auto count = [](const Value &b) { return static_cast<int>(to_mpz(b).get_si()); };
    auto work = [](APFloat &r, F a, int n, F) { r = llvm::scalbn(a, n, to_nearest); };
    return apfloat_side(operands, work, count, [](F, int n) { return n; });
}

Side apfloat_ilogb(const Operands &operands) {
    auto numbers = std::make_shared<std::vector<APFloat>>(
        each(operands, [](const Triple<Value> &x) { return to_apfloat(x.a); }));
    auto exponent = std::make_shared<int>();
    auto step = [&n = *exponent, x = numbers->data()](Index i) { n = ilogb(x[i]); };
    return side(step, [exponent, numbers] { return std::to_string(*exponent); });
}

// clang-format off
#define WORK(body)                                                                                 \
    in_apfloat([]([[maybe_unused]] APFloat &r, F a, [[maybe_unused]] F b, [[maybe_unused]] F c) { body; })
#define IN_PLACE(method) WORK(r = a; r.method)

const std::map<cnum_op, FloatPeer> &table() {
    static const std::map<cnum_op, FloatPeer> peers = {
        {CNUM_OP_ADD, IN_PLACE(add(b, to_nearest))},
        {CNUM_OP_SUB, IN_PLACE(subtract(b, to_nearest))},
        {CNUM_OP_MUL, IN_PLACE(multiply(b, to_nearest))},
        {CNUM_OP_DIV, IN_PLACE(divide(b, to_nearest))},
        {CNUM_OP_NEG, IN_PLACE(changeSign())},
        {CNUM_OP_ABS, IN_PLACE(clearSign())},
        {CNUM_OP_EQ, WORK(return a == b)},
        {CNUM_OP_NE, WORK(return a != b)},
        {CNUM_OP_LT, WORK(return a < b)},
        {CNUM_OP_LE, WORK(return a <= b)},
        {CNUM_OP_GT, WORK(return a > b)},
        {CNUM_OP_GE, WORK(return a >= b)},
        {CNUM_OP_SQRT, {"MPFR", mpfr_root}},
        {CNUM_OP_FMA, IN_PLACE(fusedMultiplyAdd(b, c, to_nearest))},
        {CNUM_OP_FMOD, IN_PLACE(mod(b))},
        {CNUM_OP_REMAINDER, IN_PLACE(remainder(b))},
        {CNUM_OP_FLOOR, IN_PLACE(roundToIntegral(APFloat::rmTowardNegative))},
        {CNUM_OP_CEIL, IN_PLACE(roundToIntegral(APFloat::rmTowardPositive))},
        {CNUM_OP_TRUNC, IN_PLACE(roundToIntegral(APFloat::rmTowardZero))},
        {CNUM_OP_ROUND_EVEN, IN_PLACE(roundToIntegral(to_nearest))},
        {CNUM_OP_ROUND_AWAY, IN_PLACE(roundToIntegral(APFloat::rmNearestTiesToAway))},
        {CNUM_OP_RINT, IN_PLACE(roundToIntegral(to_nearest))},
        {CNUM_OP_FMOD_FLOOR, WORK(floored_remainder(r, a, b))},
        {CNUM_OP_NEXT_AFTER, WORK(next_after(r, a, b))},
        {CNUM_OP_SCALB, {"APFloat", apfloat_scalb}},
        {CNUM_OP_ILOGB, {"APFloat", apfloat_ilogb}},
        {CNUM_OP_COPYSIGN, IN_PLACE(copySign(b))},
        {CNUM_OP_NEXT_UP, IN_PLACE(next(false))},
        {CNUM_OP_NEXT_DOWN, IN_PLACE(next(true))},
        {CNUM_OP_IS_NAN, WORK(return a.isNaN())},
        {CNUM_OP_IS_INFINITE, WORK(return a.isInfinity())},
        {CNUM_OP_IS_FINITE, WORK(return a.isFinite())},
        {CNUM_OP_IS_NORMAL, WORK(return a.isNormal())},
        {CNUM_OP_IS_SUBNORMAL, WORK(return a.isDenormal())},
        {CNUM_OP_SIGN_BIT, WORK(return a.isNegative())},
        {CNUM_OP_MIN, WORK(r = llvm::minimum(a, b))},
        {CNUM_OP_MAX, WORK(r = llvm::maximum(a, b))},
        {CNUM_OP_MIN_NUMBER, WORK(r = llvm::minnum(a, b))},
        {CNUM_OP_MAX_NUMBER, WORK(r = llvm::maxnum(a, b))},
    };
    return peers;
}
// clang-format on

Operands draw_operands(cnum_op op, cnum_type type, cnum_type second) {
    Random random;
    return draw([&] {
        Value a = (op == CNUM_OP_ILOGB ? moderate_float : everyday_float)(random, type);
        if (op == CNUM_OP_SQRT) {
            require(cnum_abs(&a, &a));
        }
        Value b = second == CNUM_INT_LITERAL
                      ? Value(second, random.integer(op == CNUM_OP_SCALB ? 5 : 10))
                      : everyday_number(random, second);
        return Triple<Value>{std::move(a), std::move(b), everyday_float(random, type)};
    });
}

void compare_entry(const Entry &entry, cnum_type type, cnum_type second) {
    uint32_t arity = cnum_op_arity(entry.op);
    std::string work = std::string(entry.name) + "(" + name_of(type) +
                       (arity > 1 ? ", " + name_of(second) : "") +
                       (arity > 2 ? ", " + name_of(type) : "") + ")";
    auto peer = table().find(entry.op);
    if (peer == table().end()) {
        fail(std::string("float_calls.cpp has no peer for ") + entry.name);
    }
    if (selected(work)) {
        Operands operands = draw_operands(entry.op, type, second);
        Output out;
        compare_call("Float operations", work, entry.side(out, operands), peer->second.name,
                     peer->second.side(operands));
    }
}

} // namespace

Side float_peer(cnum_op op, const Operands &operands) {
    return table().at(op).side(operands);
}

void compare_float_calls() {
    cnum_type narrower = CNUM_I8;
    for (cnum_type type : float_types) {
        for (const Entry &entry : entries()) {
            for (cnum_type second : {type, narrower, cnum_type{CNUM_INT_LITERAL}}) {
                bool has_row =
                    entry.op == CNUM_OP_SCALB
                        ? second == CNUM_INT_LITERAL
                        : takes(entry.op, type) && (second == type || cnum_op_arity(entry.op) > 1);
                if (entry.policy == bare && has_row && !is_function(entry.op)) {
                    compare_entry(entry, type, second);
                }
            }
        }
        narrower = type;
    }
}
