// The small formats beside APFloat, on normally distributed numbers, as a model's weights are.

#include "calls.h"
#include "entries.h"
#include "report.h"
#include "topics.h"

namespace {

constexpr double target = 5;
constexpr const char *group = "Small formats, beside APFloat";

// APFloat cannot say that a format has no NaN for 0 / 0, so no divisor is zero.
void compare_operation(cnum_op op, cnum_type type) {
    const Entry &entry = bare_entry(op);
    std::string work = std::string(entry.name) + "(" + name_of(type) + ")";
    if (!selected(work)) {
        return;
    }
    Random random;
    auto second = [&] {
        for (;;) {
            Value x = weight(random, type);
            if (op != CNUM_OP_DIV || !to_apfloat(x).isZero()) {
                return x;
            }
        }
    };
    Operands operands =
        draw([&] { return Triple<Value>{weight(random, type), second(), weight(random, type)}; });
    Output out;
    compare_in_group(group, work, entry.side(out, operands),
                     {"APFloat", target, float_peer(op, operands)});
}

void compare_conversion(cnum_type to, cnum_type from) {
    Random random;
    auto values = draw([&] { return weight(random, from); });
    auto apfloats = each(values, to_apfloat);
    auto theirs = [&semantics = semantics_of(to)](Stored<APFloat> &out, const APFloat &x) {
        bool loses;
        out.result = x;
        out.result.convert(semantics, to_nearest, &loses);
    };
    compare_in_group(
        group, "cnum_as(" + name_of(from) + " to " + name_of(to) + ")",
        ours_over(values,
                  [to](Output &out, const Value &x) { return cnum_as(&out.value, to, &x); }),
        {"APFloat", target, over(apfloats, Stored<APFloat>{apfloats[0]}, theirs)});
}

} // namespace

void compare_small_floats() {
    for (cnum_type type : small_types) {
        for (cnum_op op : {CNUM_OP_ADD, CNUM_OP_SUB, CNUM_OP_MUL, CNUM_OP_DIV, CNUM_OP_FMA}) {
            compare_operation(op, type);
        }
        compare_conversion(type, CNUM_F32);
        compare_conversion(CNUM_F32, type);
    }
}
