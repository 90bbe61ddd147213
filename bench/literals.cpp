// Exact integers and rationals beside FLINT and GMP.

#include "operands.h"
#include "topics.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include <array>

namespace {

// FLINT's numbers, clearing themselves.
struct Fmpz {
    fmpz z = 0;

    explicit Fmpz(const mpz_class &from = 0) {
        fmpz_set_mpz(&z, from.get_mpz_t());
    }
    Fmpz(Fmpz &&other) noexcept : z(std::exchange(other.z, 0)) {}
    ~Fmpz() {
        fmpz_clear(&z);
    }
    std::string spell() const {
        mpz_class copy;
        fmpz_get_mpz(copy.get_mpz_t(), &z);
        return copy.get_str();
    }
};

struct Fmpq {
    fmpq q = {0, 1};

    explicit Fmpq(const mpq_class &from = 0) {
        fmpq_set_mpq(&q, from.get_mpq_t());
    }
    Fmpq(Fmpq &&other) noexcept : q(std::exchange(other.q, {0, 1})) {}
    ~Fmpq() {
        fmpq_clear(&q);
    }
    std::string spell() const {
        mpq_class copy;
        fmpq_get_mpq(copy.get_mpq_t(), &q);
        return copy.get_str();
    }
};

Value int_literal(const mpz_class &z) {
    return {CNUM_INT_LITERAL, z};
}

// ---- Small integers

// (a + b) * c
void compare_small_integers() {
    Random random;
    auto mpzs = draw(
        [&] { return std::array{random.integer(31), random.integer(31), random.integer(31)}; });
    auto values = each(mpzs, [](const auto &x) {
        return std::array{int_literal(x[0]), int_literal(x[1]), int_literal(x[2])};
    });
    auto fmpzs =
        each(mpzs, [](const auto &x) { return std::array{Fmpz(x[0]), Fmpz(x[1]), Fmpz(x[2])}; });

    Output out;
    auto ours = [&out, x = values.data()](Index i) {
        out.status = cnum_add(&out.value, &x[i][0], &x[i][1]);
        out.status |= cnum_mul(&out.value, &out.value, &x[i][2]);
    };
    Fmpz f;
    auto flint = [r = &f.z, x = fmpzs.data()](Index i) {
        fmpz_add(r, &x[i][0].z, &x[i][1].z);
        fmpz_mul(r, r, &x[i][2].z);
    };
    mpz_class z;
    auto gmp = [r = z.get_mpz_t(), x = mpzs.data()](Index i) {
        mpz_add(r, x[i][0].get_mpz_t(), x[i][1].get_mpz_t());
        mpz_mul(r, r, x[i][2].get_mpz_t());
    };
    compare("32-bit literals, an add and a mul", side(ours, [&] { return out.exact().get_str(); }),
            {{"FLINT `fmpz`", 1, side(flint, [&] { return f.spell(); })},
             {"GMP `mpz`", no_target, side(gmp, [&] { return z.get_str(); })}});
}

// ---- Rationals

// A number as libcarbonnum gets it from a program's text, and as its peers get it.
struct Rational {
    Value value;
    mpq_class q;
};

Rational short_decimal(Random &random) {
    std::string text = random.short_decimal();
    Value value;
    require(cnum_parse(&value, text.data(), text.size(), 0));

    size_t point = text.find('.');
    std::string power_of_ten = "1" + std::string(text.size() - point - 1, '0');
    mpq_class q(text.erase(point, 1) + "/" + power_of_ten, 10);
    q.canonicalize();

    if (random.one_in(2)) {
        require(cnum_neg(&value, &value));
        q = -q;
    }
    return {std::move(value), q};
}

// Both parts are below 1024, and the decimal expansion does not end.
Rational small_fraction(Random &random) {
    for (;;) {
        mpq_class q{random.integer(10), random.magnitude(random.between(2, 10))};
        q.canonicalize();
        bool is_decimal = 1'000'000'000 % q.get_den() == 0;
        if (!is_decimal) {
            Value value;
            require(cnum_from_mpq(&value, CNUM_REAL_LITERAL, q.get_mpq_t()));
            return {std::move(value), q};
        }
    }
}

template <auto Ours, auto Flint, auto Gmp>
void compare_rationals(const std::string &work, Rational (*make)(Random &), double target) {
    Random random;
    auto pairs = draw([&] { return Pair<Rational>{make(random), make(random)}; });
    auto values = both(pairs, [](const Rational &x) {
        Value copy;
        require(cnum_copy(&copy, &x.value));
        return copy;
    });
    auto fmpqs = both(pairs, [](const Rational &x) { return Fmpq(x.q); });
    auto mpqs = both(pairs, [](const Rational &x) { return x.q; });

    Output out;
    auto ours = [&out, x = values.data()](Index i) {
        out.status = Ours(&out.value, &x[i].a, &x[i].b);
    };
    Fmpq f;
    auto flint = [r = &f.q, x = fmpqs.data()](Index i) { Flint(r, &x[i].a.q, &x[i].b.q); };
    mpq_class q;
    auto gmp = [r = q.get_mpq_t(), x = mpqs.data()](Index i) {
        Gmp(r, x[i].a.get_mpq_t(), x[i].b.get_mpq_t());
    };
    compare(work, side(ours, [&] { return out.exact().get_str(); }),
            {{"FLINT `fmpq`", target, side(flint, [&] { return f.spell(); })},
             {"GMP `mpq`", no_target, side(gmp, [&] { return q.get_str(); })}});
}

// ---- Huge integers

// One step takes milliseconds, so a few pairs are enough, and keep the rounds short.
template <auto Ours, auto Gmp> void compare_huge(const std::string &work, int b_bits) {
    Random random;
    auto huge = [&](int bits) -> mpz_class {
        int sign = random.sign();
        return random.magnitude(bits) * sign;
    };
    auto mpzs = draw([&] { return Pair<mpz_class>{huge(1'000'000), huge(b_bits)}; }, 3);
    auto values = both(mpzs, int_literal);

    Output out;
    auto ours = [&](Index i) { out.status = Ours(&out.value, &values[i].a, &values[i].b); };
    mpz_class z;
    auto gmp = [&](Index i) { Gmp(z.get_mpz_t(), mpzs[i].a.get_mpz_t(), mpzs[i].b.get_mpz_t()); };
    compare(work, side(ours, [&] { return out.exact().get_str(16); }),
            {{"GMP `mpz`", 0.95, side(gmp, [&] { return z.get_str(16); })}}, mpzs.size());
}

} // namespace

void compare_literals() {
    compare_small_integers();
    compare_rationals<cnum_add, fmpq_add, mpq_add>("short decimals, add", short_decimal, 1.3);
    compare_rationals<cnum_mul, fmpq_mul, mpq_mul>("short decimals, mul", short_decimal, 1.3);
    compare_rationals<cnum_add, fmpq_add, mpq_add>("small fractions, add", small_fraction,
                                                   no_target);
    compare_rationals<cnum_mul, fmpq_mul, mpq_mul>("small fractions, mul", small_fraction,
                                                   no_target);
    compare_huge<cnum_mul, mpz_mul>("literals of a million bits, mul", 1'000'000);
    compare_huge<cnum_div, mpz_tdiv_q>("literals of a million bits, div", 500'000);
}
