// A whole folder: the constant macros of the system's C headers, from their tokens' text to a
// result that is read out.

#include "c_folder/folder.hpp"
#include "folders.h"
#include "harness.h"
#include "topics.h"

#include <fstream>

namespace {

using Trees = std::vector<const CNode *>;

const Target &linux_x86_64() {
    static const Target target(cnum::Parse::lp64 | cnum::Parse::long_double_f80);
    return target;
}

// Like the twin, it is a call from the timed loop.
[[gnu::noinline]] Folded fold_with_carbonnum(const CNode &tree, const Target &target) {
    static cnum::Error error;
    Constant x = fold(tree, target, error);
    if (error) {
        error.clear();
        return {};
    }
    Folded result = {true, x.type, {}};
    if (is_float(x.type)) {
        cnum_to_bytes(result.bits, target.width_of(x.type) / 8, x.value.raw());
    } else {
        result.bits[0] = x.value.low_u64();
    }
    return result;
}

template <auto Fold> Side folding(const Trees &trees) {
    auto out = std::make_shared<Folded>();
    auto step = [&out = *out, tree = trees.data(), &target = linux_x86_64()](Index i) {
        out = Fold(*tree[i], target);
    };
    return side(step, [out] {
        return !out->is_constant
                   ? "no constant"
                   : "type " + std::to_string(static_cast<int>(out->type)) + ", " +
                         std::to_string(out->bits[1]) + " " + std::to_string(out->bits[0]);
    });
}

void compare_macros(const std::string &which, const Trees &trees, double target) {
    if (trees.empty() || trees.size() > UINT16_MAX) {
        fail("the headers gave " + std::to_string(trees.size()) + " " + which);
    }
    compare("folder, " + std::to_string(trees.size()) + " " + which,
            folding<fold_with_carbonnum>(trees),
            {{"APSInt and APFloat", target, folding<fold_with_llvm>(trees)}}, trees.size());
}

} // namespace

void compare_folder(const std::string &macros) {
    std::vector<std::unique_ptr<CNode>> parsed;
    Trees all, integers, expressions, floats;
    std::ifstream lines(macros);
    for (std::string line; std::getline(lines, line);) {
        if (auto tree = parse_c(std::string_view(line).substr(line.find(' ')))) {
            bool is_real = is_float(fold_with_llvm(*tree, linux_x86_64()).type);
            all.push_back(tree.get());
            (is_real ? floats : tree->a == nullptr ? integers : expressions).push_back(tree.get());
            parsed.push_back(std::move(tree));
        }
    }
    compare_macros("macros", all, 2);
    compare_macros("that are one integer", integers, no_target);
    compare_macros("integer expressions", expressions, no_target);
    compare_macros("floats", floats, no_target);
}
