// The rows of iN arithmetic that have targets of their own, beside LLVM's APInt.

#include "operands.h"
#include "topics.h"

#include <llvm/ADT/APInt.h>
#include <llvm/ADT/StringExtras.h>

namespace {

using llvm::APInt;

// A row's operands and outputs, for both sides.
struct Row {
    std::vector<Pair<Value>> values;
    Output out;

    std::vector<Pair<APInt>> apints;
    APInt result;
    bool overflow = false;

    Row(int width, const std::vector<Pair<mpz_class>> &pairs) {
        cnum_type type;
        require(cnum_type_make(&type, CNUM_KIND_INT, width));
        values = both(pairs, [&](const mpz_class &z) { return Value(type, z); });
        apints = both(pairs, [&](const mpz_class &z) { return APInt(width, z.get_str(), 10); });
    }

    template <class Ours, class Theirs>
    void run(const std::string &work, Ours ours, const char *peer, double target, Theirs theirs) {
        auto spell_ours = [&] { return spell_checked(out.exact().get_num(), out.overflow != 0); };
        auto spell_theirs = [&] {
            return spell_checked(mpz_class(llvm::toString(result, 10, true)), overflow);
        };
        compare(work, side(ours, spell_ours), {{peer, target, side(theirs, spell_theirs)}});
    }
};

Row row_for(cnum_op op, int width) {
    Random random;
    return {width, draw([&] { return random.operands(op, width); })};
}

template <auto Ours, APInt (APInt::*Theirs)(const APInt &, bool &) const>
void compare_checked(cnum_op op, int width, const char *peer, double target) {
    Row row = row_for(op, width);
    auto ours = [&out = row.out, x = row.values.data()](Index i) {
        out.status = Ours(&out.value, &out.overflow, &x[i].a, &x[i].b);
    };
    auto theirs = [&row, x = row.apints.data()](Index i) {
        row.result = (x[i].a.*Theirs)(x[i].b, row.overflow);
    };
    row.run("i" + std::to_string(width) + " checked " + cnum_op_name(op), ours, peer, target,
            theirs);
}

void compare_wrapping_add(int width) {
    Row row = row_for(CNUM_OP_ADD, width);
    auto ours = [&out = row.out, x = row.values.data()](Index i) {
        out.status = cnum_add_wrap(&out.value, &x[i].a, &x[i].b);
    };
    auto theirs = [&row, x = row.apints.data()](Index i) { row.result = x[i].a + x[i].b; };
    row.run("i" + std::to_string(width) + " wrapping add", ours, "APInt `+`", 1, theirs);
}

// What a constant folder built on APInt has in place of cnum_fold.
APInt fold(cnum_op op, const APInt &a, const APInt &b, bool &overflow) {
    overflow = false;
    switch (op) {
    case CNUM_OP_ADD: return a.sadd_ov(b, overflow);
    case CNUM_OP_SUB: return a.ssub_ov(b, overflow);
    case CNUM_OP_MUL: return a.smul_ov(b, overflow);
    case CNUM_OP_DIV: return a.sdiv_ov(b, overflow);
    case CNUM_OP_AND: return a & b;
    case CNUM_OP_OR: return a | b;
    default: return a ^ b;
    }
}

void compare_fold() {
    const cnum_op choices[] = {CNUM_OP_ADD, CNUM_OP_SUB, CNUM_OP_MUL, CNUM_OP_DIV,
                               CNUM_OP_AND, CNUM_OP_OR,  CNUM_OP_XOR};
    Random random;
    auto ops = draw([&] { return choices[random.between(0, std::size(choices) - 1)]; });
    Row row(32, each(ops, [&](cnum_op op) { return random.operands(op, 32); }));
    auto ours = [&out = row.out, op = ops.data(), x = row.values.data()](Index i) {
        out.status = cnum_fold(&out.value, &out.overflow, op[i], CNUM_POLICY_CHECKED, &x[i].a,
                               &x[i].b, nullptr);
    };
    auto theirs = [&row, op = ops.data(), x = row.apints.data()](Index i) {
        row.result = fold(op[i], x[i].a, x[i].b, row.overflow);
    };
    row.run("i32 `cnum_fold` of a run-time operation", ours, "APInt in a `switch`", no_target,
            theirs);
}

} // namespace

void compare_integer_arithmetic() {
    const struct {
        int width;
        double add, mul, div;
    } targets[] = {
        {32, 3, 8, 4}, {64, 3, 8, 4}, {128, 6, 15, 6}, {256, 5, 8, 2.5}, {1024, 2, 2, 2}};

    for (auto [width, add, mul, div] : targets) {
        compare_checked<cnum_add_checked, &APInt::sadd_ov>(CNUM_OP_ADD, width, "APInt `sadd_ov`",
                                                           add);
        compare_checked<cnum_mul_checked, &APInt::smul_ov>(CNUM_OP_MUL, width, "APInt `smul_ov`",
                                                           mul);
        compare_checked<cnum_div_checked, &APInt::sdiv_ov>(CNUM_OP_DIV, width, "APInt `sdiv_ov`",
                                                           div);
        compare_wrapping_add(width);
    }
    compare_fold();
}
