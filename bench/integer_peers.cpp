// The peers of the integer operations: APInt, or GMP for what that lacks.

#include "integer_peers.h"

#include "numbers.h"

#include <map>

namespace {

using N = const APInt &;

struct Apints {
    std::vector<Triple<APInt>> operands;
    APInt result;
    bool truth = false;
    bool overflow = false;
};

// `fit` gives the second operand as `work` wants it.
template <class Work, class Fit> Side apint_side(const Operands &operands, Work work, Fit fit) {
    auto row = std::make_shared<Apints>(Apints{all_three(operands, to_apint), APInt()});
    constexpr bool gives_bool =
        std::is_same_v<decltype(work(row->result, row->result, row->overflow)), bool>;
    auto step = [work, fit, &r = *row, x = row->operands.data()](Index i) {
        if constexpr (gives_bool) {
            r.truth = work(x[i].a, fit(x[i]), r.overflow);
        } else {
            r.result = work(x[i].a, fit(x[i]), r.overflow);
        }
    };
    return side(step, [row] {
        mpz_class result(gives_bool ? std::to_string(row->truth) : spell(row->result));
        return spell_checked(result, row->overflow);
    });
}

constexpr auto as_it_is = [](const Triple<APInt> &x) -> N { return x.b; };

// For an operation that does not match its operands.
template <class Work> IntegerPeer unmatched(Work work) {
    return {"APInt", [work](const Operands &x) { return apint_side(x, work, as_it_is); }};
}

// APInt's operands must have one width, so the folder extends a narrower one. It keeps a literal as
// a C integer.
template <class Work> IntegerPeer matched(Work work) {
    auto make = [work](const Operands &operands) {
        cnum_type second = cnum_type_of(&operands[0].b);
        if (second == cnum_type_of(&operands[0].a)) {
            return apint_side(operands, work, as_it_is);
        }
        if (second == CNUM_INT_LITERAL) {
            return apint_side(operands, work, [](const Triple<APInt> &x) {
                return APInt(x.a.getBitWidth(), *x.b.getRawData(), true);
            });
        }
        return apint_side(operands, work,
                          [](const Triple<APInt> &x) { return x.b.sext(x.a.getBitWidth()); });
    };
    return {"APInt", make};
}

// The third operand is a count.
template <bool GoesLeft> IntegerPeer funnel() {
    auto make = [](const Operands &operands) {
        auto row = std::make_shared<Apints>(Apints{all_three(operands, to_apint), APInt()});
        auto step = [&r = *row, x = row->operands.data()](Index i) {
            unsigned width = x[i].a.getBitWidth();
            auto count = static_cast<unsigned>(*x[i].c.getRawData() & (width - 1));
            unsigned left = GoesLeft ? count : width - count;
            r.result = x[i].b.sext(width);
            r.result.lshrInPlace(width - left);
            r.result |= x[i].a.shl(left);
        };
        return side(step, [row] { return spell(row->result); });
    };
    return {"APInt", make};
}

// ---- GMP

using GmpWork = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

struct Mpzs {
    std::vector<Triple<mpz_class>> operands;
    mpz_class result, least, greatest;
    bool overflow = false;
};

// The exact result, and then the policy.
template <GmpWork Work, cnum_policy Policy> Side gmp_side(const Operands &operands) {
    uint32_t width = cnum_type_width(cnum_type_of(&operands[0].a));
    mpz_class end = mpz_class(1) << (width - 1);
    auto row = std::make_shared<Mpzs>(Mpzs{all_three(operands, to_mpz), 0, -end, end - 1});
    auto step = [width, &r = *row, x = row->operands.data()](Index i) {
        Work(r.result.get_mpz_t(), x[i].a.get_mpz_t(), x[i].b.get_mpz_t());
        bool overflow = r.result < r.least || r.result > r.greatest;
        r.overflow = Policy == CNUM_POLICY_CHECKED && overflow;
        if (overflow && Policy == CNUM_POLICY_SATURATE) {
            r.result = r.result < 0 ? r.least : r.greatest;
        } else if (overflow) {
            r.result -= r.least;
            mpz_fdiv_r_2exp(r.result.get_mpz_t(), r.result.get_mpz_t(), width);
            r.result += r.least;
        }
    };
    return side(step, [row] { return spell_checked(row->result, row->overflow); });
}

void power(mpz_ptr result, mpz_srcptr a, mpz_srcptr b) {
    mpz_pow_ui(result, a, mpz_get_ui(b));
}

void euclidean_quotient(mpz_ptr result, mpz_srcptr a, mpz_srcptr b) {
    (mpz_sgn(b) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(result, a, b);
}

void whole_root(mpz_ptr result, mpz_srcptr a, mpz_srcptr /*unused*/) {
    mpz_sqrt(result, a);
}

// ---- The table

// A peer for the bare name or the wrap policy, and then for checked and saturate.
using Peers = std::vector<IntegerPeer>;

template <GmpWork Work> Peers in_gmp() {
    return {{"GMP", gmp_side<Work, CNUM_POLICY_WRAP>},
            {"GMP", gmp_side<Work, CNUM_POLICY_CHECKED>},
            {"GMP", gmp_side<Work, CNUM_POLICY_SATURATE>}};
}

// Every width that is timed is a power of two.
unsigned places(N a, N count) {
    return static_cast<unsigned>(*count.getRawData() & (a.getBitWidth() - 1));
}

bool is_outside(N a, N count) {
    return count.uge(a.getBitWidth());
}

bool is_min_by_minus_one(N a, N b) {
    return a.isMinSignedValue() && b.isAllOnes();
}

APInt greatest(N a) {
    return APInt::getSignedMaxValue(a.getBitWidth());
}

APInt number(N a, unsigned n) {
    return {a.getBitWidth(), n};
}

APInt checked_mul_pow2(N a, N count, bool &overflow) {
    APInt result = a.sshl_ov(places(a, count), overflow);
    overflow = (overflow && !a.isZero()) || is_outside(a, count);
    return result;
}

APInt floored(N a, N b) {
    return llvm::APIntOps::RoundingSDiv(a, b, APInt::Rounding::DOWN);
}

APInt ceiled(N a, N b) {
    return llvm::APIntOps::RoundingSDiv(a, b, APInt::Rounding::UP);
}

APInt common_divisor(N a, N b) {
    return llvm::APIntOps::GreatestCommonDivisor(a.abs(), b.abs());
}

APInt checked_divisor(N a, N b, bool &overflow) {
    APInt result = common_divisor(a, b);
    overflow = result.isNegative();
    return result;
}

APInt saturated_divisor(N a, N b) {
    APInt result = common_divisor(a, b);
    return result.isNegative() ? greatest(a) : result;
}

// APInt has neither pdep nor pext, so a folder goes through the bits.
template <bool Deposits> APInt through_mask(N a, N mask) {
    APInt result = APInt::getZero(a.getBitWidth());
    for (unsigned place = 0, packed = 0; place < a.getBitWidth(); place++) {
        if (mask[place]) {
            result.setBitVal(Deposits ? place : packed, a[Deposits ? packed : place]);
            packed++;
        }
    }
    return result;
}

// clang-format off
#define WORK(expression)                                                                           \
    []([[maybe_unused]] N a, [[maybe_unused]] N b, [[maybe_unused]] bool &overflow) { return (expression); }
#define BINARY(expression) matched(WORK(expression))
#define OTHER(expression) unmatched(WORK(expression))

const std::map<cnum_op, Peers> &table() {
    static const std::map<cnum_op, Peers> peers = {
        {CNUM_OP_ADD, {BINARY(a + b), BINARY(a.sadd_ov(b, overflow)), BINARY(a.sadd_sat(b))}},
        {CNUM_OP_SUB, {BINARY(a - b), BINARY(a.ssub_ov(b, overflow)), BINARY(a.ssub_sat(b))}},
        {CNUM_OP_MUL, {BINARY(a * b), BINARY(a.smul_ov(b, overflow)), BINARY(a.smul_sat(b))}},
        {CNUM_OP_DIV, {BINARY(a.sdiv(b)), BINARY(a.sdiv_ov(b, overflow)),
                       BINARY(is_min_by_minus_one(a, b) ? greatest(a) : a.sdiv(b))}},
        {CNUM_OP_MOD, {BINARY(a.srem(b)), BINARY((overflow = is_min_by_minus_one(a, b), a.srem(b)))}},
        {CNUM_OP_NEG, {OTHER(-a), OTHER((overflow = a.isMinSignedValue(), -a)),
                       OTHER(a.isMinSignedValue() ? greatest(a) : -a)}},
        {CNUM_OP_SHL, {OTHER(a.shl(places(a, b))), OTHER((overflow = is_outside(a, b), a.shl(places(a, b))))}},
        {CNUM_OP_SHR, {OTHER(a.ashr(places(a, b))), OTHER((overflow = is_outside(a, b), a.ashr(places(a, b))))}},
        {CNUM_OP_AND, {BINARY(a & b)}},
        {CNUM_OP_OR, {BINARY(a | b)}},
        {CNUM_OP_XOR, {BINARY(a ^ b)}},
        {CNUM_OP_COMPLEMENT, {OTHER(~a)}},
        {CNUM_OP_EQ, {BINARY(a.eq(b))}},
        {CNUM_OP_NE, {BINARY(a.ne(b))}},
        {CNUM_OP_LT, {BINARY(a.slt(b))}},
        {CNUM_OP_LE, {BINARY(a.sle(b))}},
        {CNUM_OP_GT, {BINARY(a.sgt(b))}},
        {CNUM_OP_GE, {BINARY(a.sge(b))}},
        {CNUM_OP_ABS, {OTHER(a.abs()), OTHER((overflow = a.isMinSignedValue(), a.abs())),
                       OTHER(a.isMinSignedValue() ? greatest(a) : a.abs())}},
        {CNUM_OP_POW, in_gmp<power>()},
        {CNUM_OP_MUL_POW2, {OTHER(a.shl(places(a, b))), OTHER(checked_mul_pow2(a, b, overflow)),
                            OTHER(a.isZero() ? a : a.sshl_sat(b))}},
        {CNUM_OP_DIV_FLOOR, {BINARY(floored(a, b)), BINARY(a.sfloordiv_ov(b, overflow)),
                             BINARY(is_min_by_minus_one(a, b) ? greatest(a) : floored(a, b))}},
        {CNUM_OP_MOD_FLOOR, in_gmp<mpz_fdiv_r>()},
        {CNUM_OP_DIV_EUCLID, in_gmp<euclidean_quotient>()},
        {CNUM_OP_MOD_EUCLID, in_gmp<mpz_mod>()},
        {CNUM_OP_MUL_HIGH, {BINARY(llvm::APIntOps::mulhs(a, b))}},
        {CNUM_OP_ROTL, {OTHER(a.rotl(places(a, b)))}},
        {CNUM_OP_ROTR, {OTHER(a.rotr(places(a, b)))}},
        {CNUM_OP_POPCOUNT, {OTHER(number(a, a.popcount()))}},
        {CNUM_OP_CLZ, {OTHER(number(a, a.countl_zero()))}},
        {CNUM_OP_CTZ, {OTHER(number(a, a.countr_zero()))}},
        {CNUM_OP_REVERSE_BITS, {OTHER(a.reverseBits())}},
        {CNUM_OP_REVERSE_BYTES, {OTHER(a.byteSwap())}},
        {CNUM_OP_DIV_CEIL, {BINARY(ceiled(a, b)), BINARY((overflow = is_min_by_minus_one(a, b), ceiled(a, b))),
                            BINARY(is_min_by_minus_one(a, b) ? greatest(a) : ceiled(a, b))}},
        {CNUM_OP_GCD, {BINARY(common_divisor(a, b)), BINARY(checked_divisor(a, b, overflow)),
                       BINARY(saturated_divisor(a, b))}},
        {CNUM_OP_ISQRT, {in_gmp<whole_root>()[0]}}, // APInt's rounds to nearest
        {CNUM_OP_ILOG2, {OTHER(number(a, a.logBase2()))}},
        {CNUM_OP_FSHL, {funnel<true>()}},
        {CNUM_OP_FSHR, {funnel<false>()}},
        {CNUM_OP_CLS, {OTHER(number(a, a.getNumSignBits() - 1))}},
        {CNUM_OP_PDEP, {BINARY(through_mask<true>(a, b))}},
        {CNUM_OP_PEXT, {BINARY(through_mask<false>(a, b))}},
        {CNUM_OP_CONCAT, {OTHER(a.concat(b))}},
        {CNUM_OP_SIGN_BIT, {OTHER(a.isNegative())}},
        {CNUM_OP_MIN, {BINARY(APInt(llvm::APIntOps::smin(a, b)))}},
        {CNUM_OP_MAX, {BINARY(APInt(llvm::APIntOps::smax(a, b)))}},
        // On integers these are no work, or other names for min and max.
        {CNUM_OP_RINT, {}},
        {CNUM_OP_FLOOR, {}}, {CNUM_OP_CEIL, {}}, {CNUM_OP_TRUNC, {}}, {CNUM_OP_ROUND_EVEN, {}},
        {CNUM_OP_ROUND_AWAY, {}}, {CNUM_OP_IS_NAN, {}}, {CNUM_OP_IS_INFINITE, {}},
        {CNUM_OP_IS_FINITE, {}}, {CNUM_OP_IS_NORMAL, {}}, {CNUM_OP_IS_SUBNORMAL, {}},
        {CNUM_OP_MIN_NUMBER, {}}, {CNUM_OP_MAX_NUMBER, {}},
    };
    return peers;
}
// clang-format on

} // namespace

const IntegerPeer *integer_peer(const Entry &entry) {
    auto found = table().find(entry.op);
    if (found == table().end()) {
        fail(std::string("integer_peers.cpp has no peer for ") + entry.name);
    }
    const Peers &peers = found->second;
    // What cannot overflow has one peer, and is timed by its bare name alone.
    if (peers.empty() || (peers.size() == 1) != (entry.policy == bare)) {
        return nullptr;
    }
    return &peers.at(entry.policy == CNUM_POLICY_SATURATE ? 2
                                                          : entry.policy == CNUM_POLICY_CHECKED);
}
