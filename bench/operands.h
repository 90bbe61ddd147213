// What the topics share: seeded random operands, and our side of a row.

#ifndef BENCH_OPERANDS_H
#define BENCH_OPERANDS_H

#include "harness.h"

#include <carbonnum.h>
#include <carbonnum/gmp.h>
#include <gmpxx.h>

#include <memory>
#include <random>
#include <utility>

template <class T> struct Pair {
    T a, b;
};

// Every Random starts from the same seed, so a row's operands do not depend on which others run.
class Random {
  public:
    // Both ends are included.
    int between(int least, int greatest);
    bool one_in(int n);
    int sign();

    // A positive integer of exactly this many bits.
    mpz_class magnitude(int bits);

    // An integer of either sign, whose length is from 1 to this many bits.
    mpz_class integer(int most_bits);

    // Decimal digits, the first of them not 0.
    std::string digits(int count);

    // A real literal such as 12.375 or 0.05: up to 3 digits before the point, and 1 to 4 after it.
    std::string short_decimal();

    // Operands of a signed operation at this width, a few of which overflow.
    Pair<mpz_class> operands(cnum_op op, int width);

  private:
    Pair<mpz_class> overflowing_operands(cnum_op op, int width);

    std::mt19937_64 engine;
};

// The results of `count` calls of `make`.
template <class Make> auto draw(Make make, size_t count = operand_count) {
    std::vector<decltype(make())> items;
    items.reserve(count);
    while (items.size() < count) {
        items.push_back(make());
    }
    return items;
}

// The same operands in one library's own type.
template <class T, class Convert> auto each(const std::vector<T> &items, Convert convert) {
    return draw([&, i = size_t{0}]() mutable { return convert(items[i++]); }, items.size());
}

template <class T, class Convert> auto both(const std::vector<Pair<T>> &pairs, Convert convert) {
    return each(pairs, [&](const Pair<T> &pair) {
        return Pair<decltype(convert(pair.a))>{convert(pair.a), convert(pair.b)};
    });
}

// Ends the run unless the status is CNUM_OK.
void require(cnum_status status);

// A cnum_value that clears itself.
struct Value : cnum_value {
    Value() : cnum_value{} {}
    Value(cnum_type type, const mpz_class &z);
    Value(Value &&other) noexcept : cnum_value(std::exchange<cnum_value>(other, {})) {}
    ~Value() {
        cnum_clear(this);
    }
};

// A cnum_scope that frees itself.
using Scope = std::unique_ptr<cnum_scope, void (*)(cnum_scope *)>;
inline Scope new_scope() {
    return {cnum_scope_new(), cnum_scope_free};
}

// Where our side stores what a call gives. It is reused, as the peers' outputs are.
struct Output {
    Value value;
    cnum_flag overflow = CNUM_FLAG_CLEAR;
    cnum_status status = CNUM_OK;

    // The value, if the call succeeded.
    const Value &get() const;

    // A finite number, exactly.
    mpq_class exact() const;
};

// The name of a type, such as "i32".
std::string name_of(cnum_type type);

// The shared spelling of a checked integer operation's result.
std::string spell_checked(const mpz_class &wrapped, bool overflow);

#endif
