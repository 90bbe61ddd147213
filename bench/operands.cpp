// Draws operands, and reads our results back.

#include "operands.h"

int Random::between(int least, int greatest) {
    return least + static_cast<int>(engine() % static_cast<uint64_t>(greatest - least + 1));
}

bool Random::one_in(int n) {
    return between(1, n) == 1;
}

int Random::sign() {
    return one_in(2) ? -1 : 1;
}

mpz_class Random::magnitude(int bits) {
    std::vector<uint64_t> words = draw(std::ref(engine), (bits + 63) / 64);
    mpz_class z;
    mpz_import(z.get_mpz_t(), words.size(), -1, sizeof words[0], 0, 0, words.data());
    mpz_fdiv_r_2exp(z.get_mpz_t(), z.get_mpz_t(), bits);
    mpz_setbit(z.get_mpz_t(), bits - 1);
    return z;
}

mpz_class Random::integer(int most_bits) {
    mpz_class z = magnitude(between(1, most_bits));
    return z * sign();
}

std::string Random::digits(int count) {
    std::string text(count, '0');
    for (int i = 0; i < count; i++) {
        text[i] = static_cast<char>(between(i == 0 ? '1' : '0', '9'));
    }
    return text;
}

std::string Random::short_decimal() {
    std::string whole = one_in(4) ? "0" : digits(between(1, 3));
    std::string fraction = digits(between(1, 4));
    return whole + "." + std::string(fraction.rbegin(), fraction.rend());
}

// Lengths are spread evenly over those that leave room for the result. A divisor is no longer than
// its dividend, since a quotient of 0 takes no work.
Pair<mpz_class> Random::operands(cnum_op op, int width) {
    if (one_in(op == CNUM_OP_DIV ? 64 : 16)) {
        return overflowing_operands(op, width);
    }
    mpz_class a = integer(width - 2);
    int a_bits = static_cast<int>(mpz_sizeinbase(a.get_mpz_t(), 2));
    switch (op) {
    case CNUM_OP_MUL: return {a, integer(width - 1 - a_bits)};
    case CNUM_OP_DIV: return {a, integer(a_bits)};
    default: return {a, integer(width - 2)};
    }
}

Pair<mpz_class> Random::overflowing_operands(cnum_op op, int width) {
    if (op == CNUM_OP_DIV) {
        return {-(mpz_class(1) << (width - 1)), -1};
    }
    int a_sign = sign();
    mpz_class a = magnitude(width - 1) * a_sign;
    if (op == CNUM_OP_MUL) {
        return {a, magnitude(between(3, width - 1))};
    }
    return {a, magnitude(width - 1) * (op == CNUM_OP_SUB ? -a_sign : a_sign)};
}

void require(cnum_status status) {
    if (status != CNUM_OK) {
        fail(std::string("libcarbonnum answered ") + cnum_status_name(status));
    }
}

Value::Value(cnum_type type, const mpz_class &z) : Value() {
    require(cnum_from_mpz(this, type, z.get_mpz_t()));
}

const Value &Output::get() const {
    require(status);
    return value;
}

mpq_class Output::exact() const {
    mpq_class q;
    require(cnum_to_mpq(q.get_mpq_t(), &get()));
    return q;
}

std::string name_of(cnum_type type) {
    char name[16];
    cnum_type_format(name, sizeof name, type);
    return name;
}

std::string spell_checked(const mpz_class &wrapped, bool overflow) {
    return wrapped.get_str() + (overflow ? " with overflow" : "");
}
