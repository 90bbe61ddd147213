// A whole folder: the constant macros of the system's C headers, from their literals' text to a
// result that is read out.

#include "folders.h"
#include "harness.h"
#include "topics.h"

#include <fstream>

namespace {

using Trees = std::vector<const CNode *>;

template <auto Fold> Side folding(const Trees &trees) {
    auto out = std::make_shared<Folded>();
    auto step = [&out = *out, tree = trees.data()](Index i) { out = Fold(*tree[i]); };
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
            bool is_real = is_float(fold_with_llvm(*tree).type);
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
