// The calls that take an environment, beside our own calls without one.

#include "calls.h"
#include "entries.h"
#include "report.h"
#include "topics.h"

namespace {

struct Direction {
    const char *name;
    cnum_env env;
};

constexpr Direction directions[] = {{"even", CNUM_ENV_NEAREST_EVEN}, {"zero", CNUM_ENV_TOWARD_ZERO},
                                    {"down", CNUM_ENV_DOWN},         {"up", CNUM_ENV_UP},
                                    {"away", CNUM_ENV_NEAREST_AWAY}, {"odd", CNUM_ENV_TO_ODD}};

// The rows take the directions in turn. `ours` is given the environment, and `plain` is not.
template <class T, class Ours, class Plain>
void row(const std::string &function, const std::string &types, const std::vector<T> &operands,
         Ours ours, Plain plain) {
    static size_t turn;
    const Direction &direction = directions[turn++ % std::size(directions)];
    auto in_environment = [ours, env = direction.env](Output &out, const T &x) {
        return ours(&out.value, reinterpret_cast<cnum_exceptions *>(&out.overflow), env, x);
    };
    auto without = [plain](Output &out, const T &x) { return plain(&out.value, x); };
    compare_cost("In an environment, beside the call without",
                 function + "(" + types + "), " + direction.name,
                 ours_over(operands, in_environment),
                 {"the same without", 1 / 1.3, ours_over(operands, without)});
}

using Out = cnum_value *;
using Raised = cnum_exceptions *;
using X = const Triple<Value> &;

template <auto Ieee, auto Plain>
void binary(const char *function, const std::string &types, const Operands &operands) {
    row(
        function, types, operands,
        [](Out out, Raised raised, cnum_env env, X x) {
            return Ieee(out, raised, env, &x.a, &x.b);
        },
        [](Out out, X x) { return Plain(out, &x.a, &x.b); });
}

void fold(cnum_op op, const std::string &types, const Operands &operands) {
    bool is_binary = cnum_op_arity(op) == 2;
    row(
        "cnum_fold_ieee", cnum_op_name(op) + (", " + types), operands,
        [=](Out out, Raised raised, cnum_env env, X x) {
            return cnum_fold_ieee(out, raised, op, env, &x.a, is_binary ? &x.b : nullptr, nullptr);
        },
        [=](Out out, X x) {
            return cnum_fold(out, nullptr, op, CNUM_POLICY_WRAP, &x.a, is_binary ? &x.b : nullptr,
                             nullptr);
        });
}

void convert(cnum_type to, const Operands &operands) {
    auto plain = cnum_type_precision(to) > 0 ? cnum_convert_wrap : cnum_convert_saturate;
    row(
        "cnum_convert_ieee", name_of(cnum_type_of(&operands[0].a)) + " to " + name_of(to), operands,
        [to](Out out, Raised raised, cnum_env env, X x) {
            return cnum_convert_ieee(out, raised, env, to, &x.a);
        },
        [to, plain](Out out, X x) { return plain(out, to, &x.a); });
}

void parse(cnum_type type, const Operands &operands) {
    auto texts = each(operands, [](X x) {
        char text[64];
        cnum_format(text, sizeof text, &x.a);
        return std::string(text);
    });
    row(
        "cnum_parse_ieee", name_of(type), texts,
        [type](Out out, Raised raised, cnum_env env, const std::string &text) {
            return cnum_parse_ieee(out, raised, env, type, text.data(), text.size(),
                                   CNUM_PARSE_RELAXED);
        },
        [type](Out out, const std::string &text) {
            return cnum_parse_as(out, type, text.data(), text.size(),
                                 CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE);
        });
}

void compare_type(cnum_type type, Value (*number)(Random &, cnum_type)) {
    Random random;
    auto triples = [&](cnum_type first, cnum_type second) {
        auto any = [&](cnum_type t) {
            return t == type ? number(random, t) : Value(t, random.integer(6));
        };
        return draw([&] { return Triple<Value>{any(first), any(second), number(random, type)}; });
    };
    Operands operands = triples(type, type);
    Operands squares = triples(type, type);
    for (Triple<Value> &x : squares) {
        require(cnum_abs(&x.a, &x.a));
    }
    std::string name = name_of(type);
    binary<cnum_add_ieee, cnum_add>("cnum_add_ieee", name, operands);
    binary<cnum_sub_ieee, cnum_sub>("cnum_sub_ieee", name, operands);
    binary<cnum_mul_ieee, cnum_mul>("cnum_mul_ieee", name, operands);
    binary<cnum_div_ieee, cnum_div>("cnum_div_ieee", name, operands);
    binary<cnum_add_ieee, cnum_add>("cnum_add_ieee", name + ", IntLiteral",
                                    triples(type, CNUM_INT_LITERAL));
    row(
        "cnum_sqrt_ieee", name, squares,
        [](Out out, Raised raised, cnum_env env, X x) {
            return cnum_sqrt_ieee(out, raised, env, &x.a);
        },
        [](Out out, X x) { return cnum_sqrt(out, &x.a); });
    row(
        "cnum_fma_ieee", name, operands,
        [](Out out, Raised raised, cnum_env env, X x) {
            return cnum_fma_ieee(out, raised, env, &x.a, &x.b, &x.c);
        },
        [](Out out, X x) { return cnum_fma(out, &x.a, &x.b, &x.c); });
    for (cnum_op op : {CNUM_OP_ADD, CNUM_OP_LT, CNUM_OP_MIN, CNUM_OP_RINT, CNUM_OP_FMOD}) {
        fold(op, name, operands);
    }
    convert(type == CNUM_F32 ? CNUM_BF16 : CNUM_F32, operands);
    convert(CNUM_I32, operands);
    convert(type == CNUM_F64 ? CNUM_F16 : CNUM_F64, operands);
    convert(type, triples(CNUM_I64, type));
    parse(type, operands);
}

} // namespace

void compare_ieee_calls() {
    for (cnum_type type : float_types) {
        compare_type(type, everyday_float);
    }
    compare_type(CNUM_BF16, weight);
    compare_type(CNUM_F8E4M3FN, weight);
}
