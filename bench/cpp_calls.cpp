// carbonnum.hpp beside the C that a careful host would write for the same work.

#include "calls.h"
#include "topics.h"

#include <carbonnum.hpp>

namespace {

using X = const cnum::Value &;
using C = const cnum_value *;

struct Numbers {
    cnum_type type;
    std::vector<Pair<cnum::Value>> pairs;
};

// No sum overflows.
Numbers numbers_of(cnum_type type) {
    Random random;
    auto one = [&] {
        int width = static_cast<int>(cnum_type_width(type));
        Value x = cnum_type_precision(type) > 0 ? moderate_float(random, type)
                                                : Value(type, random.integer(width - 2));
        return cnum::Value(x);
    };
    return {type, draw([&] { return Pair<cnum::Value>{one(), one()}; })};
}

// What outlives a step: a value, and a word that stands for a result which does not.
struct Kept {
    cnum::Value value;
    uint64_t word = 0;
};

template <class Work> Side over_pairs(const Numbers &x, Work work) {
    auto out = std::make_shared<Kept>();
    return side([work, &out = *out, x = x.pairs.data()](Index i) { work(out, x[i].a, x[i].b); },
                [out] { return out->value.to_string() + " " + std::to_string(out->word); });
}

template <class InCpp, class InC>
void row(const char *work, const Numbers &x, InCpp in_cpp, InC in_c) {
    auto with_pointers = [in_c](Kept &out, X a, X b) { in_c(out, a.raw(), b.raw()); };
    compare_in_group("C++, beside the C calls",
                     std::string("C++ ") + work + " (" + name_of(x.type) + ")",
                     over_pairs(x, in_cpp), {"C", 1 / 1.1, over_pairs(x, with_pointers)});
}

// As the C++ side does, this tests every status.
inline void must(cnum_status status) {
    if (status != CNUM_OK) {
        require(status);
    }
}

// A new value, which is read and then ends. `call(&value)` returns the status.
template <class Call> inline void with_new(Kept &out, Call call) {
    cnum_value value = {};
    must(call(&value));
    out.word = cnum_low_u64(&value);
    cnum_clear(&value);
}

// clang-format off
#define NEW(work, in_cpp, ...)                                                                     \
    row(work, x, [](Kept &out, X a, [[maybe_unused]] X b) { out.word = (in_cpp).low_u64(); },      \
        [](Kept &out, C a, [[maybe_unused]] C b) { with_new(out, [&](cnum_value *r) { return __VA_ARGS__; }); })

void compare_type(cnum_type type) {
    Numbers x = numbers_of(type);
    static cnum_flag flag;
    static cnum_exceptions raised;
    NEW("Value r = a + b", a + b, cnum_add(r, a, b));
    NEW("Value r = a", cnum::Value(a), cnum_copy(r, a));
    NEW("mul_checked", cnum::mul_checked(a, b).value, cnum_mul_checked(r, &flag, a, b));
    NEW("convert_wrap", cnum::convert_wrap(cnum::i16, a), cnum_convert_wrap(r, CNUM_I16, a));
    NEW("fold", cnum::fold(cnum::Op::sub, cnum::Policy::wrap, {a, b}).value,
        cnum_fold(r, &flag, CNUM_OP_SUB, CNUM_POLICY_WRAP, a, b, nullptr));
    if (cnum_type_precision(type) > 0) {
        NEW("add_ieee", cnum::add_ieee(cnum::Env::up, a, b).value, cnum_add_ieee(r, &raised, CNUM_ENV_UP, a, b));
    } else {
        NEW("fold_signless", cnum::fold_signless(cnum::Op::add, cnum::Signless::nsw, {a, b}),
            cnum_fold_signless(r, CNUM_OP_ADD, CNUM_SIGNLESS_NSW, a, b, nullptr));
    }
    row("r = a + b", x, [](Kept &out, X a, X b) { out.value = a + b; },
        [](Kept &out, C a, C b) { must(cnum_add(out.value.raw(), a, b)); });
    row("r = a, r += b", x, [](Kept &out, X a, X b) { out.value = a; out.value += b; },
        [](Kept &out, C a, C b) { cnum_copy(out.value.raw(), a); must(cnum_add(out.value.raw(), out.value.raw(), b)); });
    row("a < b", x, [](Kept &out, X a, X b) { out.word = a < b; },
        [](Kept &out, C a, C b) { cnum_order order; must(cnum_compare(&order, a, b)); out.word = order == CNUM_ORDER_LESS; });
    row("to_double", x, [](Kept &out, X a, X) { out.word = a.to_double() > 0; },
        [](Kept &out, C a, C) { double number; must(cnum_to_double(&number, a)); out.word = number > 0; });
}
// clang-format on

} // namespace

void compare_cpp_calls() {
    for (cnum_type type : {CNUM_I32, CNUM_I128, CNUM_F64}) {
        compare_type(type);
    }
}
