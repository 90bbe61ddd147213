// Folds each line of its input as a constant expression of C, and prints the type and the value.
//
//   c_folder [lp64 | ilp32 | llp64] [--hex] <expressions.txt
//
// The targets are Linux on x86-64, Linux on 32-bit x86, and Windows on x86-64. Every operation is
// rounded to its own type, with none of the excess precision that GCC has for _Float16 and on 32-bit x86.

#include "folder.hpp"

#include <iostream>

namespace {

const char *name_of(CType type) {
    static const char *const names[] = {
        "bool",           "signed char", "unsigned char",      "short",
        "unsigned short", "int",         "unsigned int",       "long",
        "unsigned long",  "long long",   "unsigned long long", "_Float16",
        "float",          "double",      "long double",        "_Float128"};
    return names[static_cast<size_t>(type)];
}

void print_folded(const std::string &line, const Target &target) {
    std::unique_ptr<CNode> tree = parse_c(line);
    if (tree == nullptr) {
        std::cout << "error: this is no constant expression\n";
        return;
    }
    cnum::Error error;
    Constant x = fold(*tree, target, error);
    if (error) {
        std::cout << "error: " << error.what() << '\n';
    } else {
        std::cout << name_of(x.type) << ": " << x.value << '\n';
    }
}

} // namespace

int main(int argc, char **argv) {
    using cnum::Parse;
    Parse model = Parse::lp64 | Parse::long_double_f80;
    for (std::string_view word : std::vector<std::string_view>(argv + 1, argv + argc)) {
        if (word == "ilp32") {
            model = Parse::ilp32 | Parse::long_double_f80;
        } else if (word == "llp64") {
            model = Parse::llp64 | Parse::long_double_f64;
        } else if (word == "--hex") {
            std::cout << std::hex << std::hexfloat;
        } else if (word != "lp64") {
            std::cerr << "usage: c_folder [lp64 | ilp32 | llp64] [--hex] <expressions.txt\n";
            return 2;
        }
    }
    Target target(model);
    for (std::string line; std::getline(std::cin, line);) {
        print_folded(line, target);
    }
}
