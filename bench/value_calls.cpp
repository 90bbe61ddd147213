// Making values, reading them out, and the questions that give a C number.

#include "calls.h"
#include "topics.h"

#include <llvm/ADT/Hashing.h>

#include <array>

namespace {

using Bytes = std::array<uint8_t, 32>;

// Bytes that a side wrote, with the spelling that Stored looks for.
struct Encoding {
    Bytes bytes{};
};

std::string spell(const Encoding &encoding) {
    return {encoding.bytes.begin(), encoding.bytes.end()};
}

void row(const char *work, cnum_type type, const Side &ours, const Side &theirs) {
    compare_call("Making and reading values", work + ("(" + name_of(type) + ")"), ours,
                 cnum_type_precision(type) > 0 ? "APFloat" : "APInt", theirs);
}

// Our side of a call that writes a C number.
template <class T, auto Read> Side reading(const std::vector<Value> &values) {
    return over(values, Stored<T>{},
                [](Stored<T> &out, const Value &x) { out.status = Read(&out.result, &x); });
}

// ---- What APInt and APFloat spell differently

bool identical(const APInt &a, const APInt &b) {
    return a == b;
}

bool identical(const APFloat &a, const APFloat &b) {
    return a.bitwiseIsEqual(b);
}

cnum_order order(const APInt &a, const APInt &b) {
    return a.slt(b) ? -1 : a != b;
}

cnum_order order(const APFloat &a, const APFloat &b) {
    return a.compare(b) - APFloat::cmpEqual;
}

const APInt &bits_of(const APInt &n) {
    return n; // NOLINT(bugprone-return-const-ref-from-parameter): a copy would slow the peer
}

APInt bits_of(const APFloat &x) {
    return x.bitcastToAPInt();
}

// ---- Any type

// Two hashes cannot agree, so the answer is whether each is the one that an equal value had.
template <class T, class Hash> Side hashing(const std::vector<Pair<T>> &pairs, Hash hash) {
    auto out = std::make_shared<std::pair<uint64_t, Index>>();
    auto step = [hash, &out = *out, x = pairs.data()](Index i) { out = {hash(x[i].a), i}; };
    return side(step, [hash, out, &pairs] {
        return std::to_string(out->first == hash(pairs[out->second].b));
    });
}

// Half of the pairs are equal.
template <class ToPeer> void compare_pairs(cnum_type type, ToPeer to_peer) {
    Random random;
    auto pairs = draw([&] {
        Pair<Value> pair{everyday_number(random, type), everyday_number(random, type)};
        require(random.one_in(2) ? cnum_copy(&pair.b, &pair.a) : CNUM_OK);
        return pair;
    });
    auto theirs = both(pairs, to_peer);
    row("cnum_identical", type,
        peer_over(pairs, [](const Pair<Value> &x) { return cnum_identical(&x.a, &x.b); }),
        peer_over(theirs, [](const auto &x) { return identical(x.a, x.b); }));
    row("cnum_compare", type,
        over(pairs, Stored<cnum_order>{},
             [](auto &out, const Pair<Value> &x) {
                 out.status = cnum_compare(&out.result, &x.a, &x.b);
             }),
        peer_over(theirs, [](const auto &x) { return order(x.a, x.b); }));
    row("cnum_hash", type, hashing(pairs, [](const Value &x) { return cnum_hash(&x); }),
        hashing(theirs, [](const auto &x) -> uint64_t { return hash_value(x); }));
}

// `from_bits` makes the peer's value from an APInt.
template <class T, class FromBits>
void compare_storage(const std::vector<Value> &values, const std::vector<T> &theirs,
                     FromBits from_bits) {
    cnum_type type = cnum_type_of(values.data());
    unsigned width = cnum_type_width(type);
    row("cnum_copy", type,
        ours_over(values, [](Output &out, const Value &x) { return cnum_copy(&out.value, &x); }),
        over(theirs, Stored<T>{theirs[0]}, [](Stored<T> &out, const T &x) { out.result = x; }));
    row("cnum_sign", type, reading<cnum_order, cnum_sign>(values),
        peer_over(theirs, [](const T &x) { return x.isZero()       ? 0
                                                  : x.isNegative() ? -1
                                                                   : 1; }));

    using Out = Stored<Encoding>;
    auto write = [width](Out &out, const Value &x) {
        out.status = cnum_to_bytes(out.result.bytes.data(), width / 8, &x);
    };
    row("cnum_to_bytes", type, over(values, Out(), write),
        over(theirs, Out(), [width](Out &out, const T &x) {
            llvm::StoreIntToMemory(bits_of(x), out.result.bytes.data(), width / 8);
        }));

    auto encodings = each(values, [&](const Value &x) {
        Out out;
        write(out, x);
        return out.result.bytes;
    });
    auto read = [type, width](Output &out, const Bytes &x) {
        return cnum_from_bytes(&out.value, type, x.data(), width / 8);
    };
    row("cnum_from_bytes", type, ours_over(encodings, read),
        peer_over(encodings, [width, from_bits](const Bytes &x) {
            APInt bits(width, 0);
            llvm::LoadIntFromMemory(bits, x.data(), width / 8);
            return from_bits(std::move(bits));
        }));
}

// `bound(greatest)` makes the peer's least or greatest value.
template <class Bound> void compare_bounds(cnum_type type, Bound bound) {
    std::vector<int> nothing(operand_count);
    row("cnum_type_least", type,
        ours_over(nothing, [type](Output &out, int) { return cnum_type_least(&out.value, type); }),
        peer_over(nothing, [bound](int) { return bound(false); }));
    row("cnum_type_greatest", type,
        ours_over(nothing,
                  [type](Output &out, int) { return cnum_type_greatest(&out.value, type); }),
        peer_over(nothing, [bound](int) { return bound(true); }));
}

// `make(n, is_signed)` makes the peer's value from a C integer.
template <class Make> void compare_making(cnum_type type, Make make) {
    Random random;
    int bits = static_cast<int>(std::min(cnum_type_width(type), 64U)) - 1;
    auto numbers = draw([&] { return int64_t{random.integer(bits).get_si()}; });
    auto naturals = each(numbers, [](int64_t n) { return static_cast<uint64_t>(std::abs(n)); });
    row("cnum_from_i64", type,
        ours_over(numbers,
                  [type](Output &out, int64_t n) { return cnum_from_i64(&out.value, type, n); }),
        peer_over(numbers, [make](int64_t n) { return make(n, true); }));
    row("cnum_from_u64", type,
        ours_over(naturals,
                  [type](Output &out, uint64_t n) { return cnum_from_u64(&out.value, type, n); }),
        peer_over(naturals, [make](uint64_t n) { return make(n, false); }));
}

// ---- Integers

// What a folder that keeps C integers in its trees does for one sum.
void compare_round_trip(cnum_type type) {
    unsigned width = cnum_type_width(type);
    Random random;
    auto pairs = draw(
        [&] { return Pair<int64_t>{random.integer(30).get_si(), random.integer(30).get_si()}; });
    using Out = Stored<int64_t>;
    auto ours = [type](Out &out, Pair<int64_t> x) {
        cnum_value a = {}, b = {};
        cnum_flag overflow;
        out.status = cnum_from_i64(&a, type, x.a) | cnum_from_i64(&b, type, x.b);
        out.status |= cnum_add_checked(&a, &overflow, &a, &b);
        out.status |= cnum_to_i64(&out.result, &a);
        out.overflow = overflow != CNUM_FLAG_CLEAR;
        cnum_clear(&a);
        cnum_clear(&b);
    };
    auto theirs = [width](Out &out, Pair<int64_t> x) {
        APInt a(width, x.a, true), b(width, x.b, true);
        out.result = a.sadd_ov(b, out.overflow).getSExtValue();
    };
    row("make two, checked add, read out, clear", type, over(pairs, Out{}, ours),
        over(pairs, Out{}, theirs));
}

void compare_integers(cnum_type type) {
    unsigned width = cnum_type_width(type);
    std::vector<Value> values = everyday_numbers(type);
    auto apints = each(values, to_apint);
    compare_storage(values, apints, [](APInt bits) { return bits; });
    compare_pairs(type, to_apint);
    compare_making(type,
                   [width](uint64_t n, bool is_signed) { return APInt(width, n, is_signed); });
    compare_bounds(type, [width](bool greatest) {
        return greatest ? APInt::getSignedMaxValue(width) : APInt::getSignedMinValue(width);
    });
    compare_round_trip(type);
    row("cnum_least_width", type,
        over(values, Stored<uint32_t>{},
             [](auto &out, const Value &x) {
                 out.status = cnum_least_width(&out.result, CNUM_KIND_INT, &x);
             }),
        peer_over(apints, [](const APInt &n) { return n.getSignificantBits(); }));

    Random random;
    int bits = static_cast<int>(std::min(width, 64U)) - 1;
    auto small = draw([&] { return Value(type, random.integer(bits)); });
    auto natural = draw([&] { return Value(type, abs(random.integer(bits))); });
    auto small_apints = each(small, to_apint), natural_apints = each(natural, to_apint);
    row("cnum_to_i64", type, reading<int64_t, cnum_to_i64>(small),
        peer_over(small_apints, [](const APInt &n) { return n.trySExtValue().value_or(0); }));
    row("cnum_to_u64", type, reading<uint64_t, cnum_to_u64>(natural),
        peer_over(natural_apints, [](const APInt &n) { return n.tryZExtValue().value_or(0); }));
}

// ---- Floats

cnum_class class_of(const APFloat &x) {
    if (x.isFiniteNonZero()) {
        return x.isDenormal() ? CNUM_CLASS_SUBNORMAL : CNUM_CLASS_NORMAL;
    }
    if (x.isNaN()) {
        return x.isSignaling() ? CNUM_CLASS_SIGNALING_NAN : CNUM_CLASS_QUIET_NAN;
    }
    return x.isZero() ? CNUM_CLASS_ZERO : CNUM_CLASS_INFINITE;
}

// APFloat gives a C number only from a format that is no wider.
APFloat narrowed(APFloat x, const llvm::fltSemantics &semantics) {
    bool loses;
    x.convert(semantics, to_nearest, &loses);
    return x;
}

void compare_floats(cnum_type type) {
    const llvm::fltSemantics &semantics = semantics_of(type);
    std::vector<Value> values = everyday_numbers(type);
    auto apfloats = each(values, to_apfloat);
    compare_storage(values, apfloats, [&](const APInt &bits) { return APFloat(semantics, bits); });
    compare_pairs(type, to_apfloat);
    compare_making(type, [&](uint64_t n, bool is_signed) {
        APFloat x(semantics);
        x.convertFromAPInt(APInt(64, n), is_signed, to_nearest);
        return x;
    });
    compare_bounds(type, [&](bool greatest) { return APFloat::getLargest(semantics, !greatest); });
    row("cnum_classify", type, reading<cnum_class, cnum_classify>(values),
        peer_over(apfloats, [](const APFloat &x) { return class_of(x); }));
    row("cnum_to_double", type, reading<double, cnum_to_double>(values),
        peer_over(apfloats, [is_wider = cnum_type_width(type) > 64](const APFloat &x) {
            return is_wider ? narrowed(x, APFloat::IEEEdouble()).convertToDouble()
                            : x.convertToDouble();
        }));
    row("cnum_to_float", type, reading<float, cnum_to_float>(values),
        peer_over(apfloats, [is_wider = cnum_type_width(type) > 32](const APFloat &x) {
            return is_wider ? narrowed(x, APFloat::IEEEsingle()).convertToFloat()
                            : x.convertToFloat();
        }));
}

void compare_native_floats() {
    auto doubles = each(everyday_numbers(CNUM_F64),
                        [](const Value &x) { return to_apfloat(x).convertToDouble(); });
    auto floats = each(doubles, [](double x) { return static_cast<float>(x); });
    row("cnum_from_double", CNUM_F64,
        ours_over(doubles, [](Output &out, double x) { return cnum_from_double(&out.value, x); }),
        peer_over(doubles, [](double x) { return APFloat(x); }));
    row("cnum_from_float", CNUM_F32,
        ours_over(floats, [](Output &out, float x) { return cnum_from_float(&out.value, x); }),
        peer_over(floats, [](float x) { return APFloat(x); }));
}

} // namespace

void compare_value_calls() {
    for (cnum_type type : integer_types) {
        compare_integers(type);
    }
    for (cnum_type type : float_types) {
        compare_floats(type);
    }
    compare_native_floats();
}
