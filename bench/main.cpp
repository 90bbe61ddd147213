// Times libcarbonnum side by side with its peers, and prints Markdown tables.
//
//   bench BUILD [WORD...]
//
// BUILD is the build folder, which holds bench/eval_peer and bench/macros.txt. With no word it runs
// everything and prints a summary. Words keep only the rows whose work holds one of them, and print
// each: "all" keeps every row, and "scale" the table of long sources. The run fails if a peer gives
// another answer than we do. A missed target is only reported.

#include "operands.h"
#include "report.h"
#include "topics.h"

#include <cstdio>
#include <fstream>

namespace {

#ifdef __clang__
constexpr const char *compiler = __VERSION__;
#else
constexpr const char *compiler = "GCC " __VERSION__;
#endif

std::string cpu_name() {
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);) {
        if (line.rfind("model name", 0) == 0) {
            return line.substr(line.find(':') + 2);
        }
    }
    return "unknown";
}

// i64 cnum_add_wrap, which is little more than the call.
Side bare_call() {
    Random random;
    static auto values = both(draw([&] { return random.operands(CNUM_OP_ADD, 64); }),
                              [](const mpz_class &z) { return Value(CNUM_I64, z); });
    static Output output;
    auto add = [&out = output, x = values.data()](Index i) {
        out.status = cnum_add_wrap(&out.value, &x[i].a, &x[i].b);
    };
    return side(add, [] { return output.exact().get_str(); });
}

} // namespace

int main(int argc, char **argv) {
    if (argc < 2) {
        fail("usage: bench BUILD [WORD...]");
    }
    select_work({argv + 2, argv + argc});

    // This comes first, while there is no freed memory for its children to inherit and reuse.
    std::string scale_table = argc > 2 && selected("scale") ? measure_scale() : "";

    std::printf("CPU: %s. Compiler: %s.\n", cpu_name().c_str(), compiler);
    std::string built = std::string(argv[1]) + "/bench/";
    set_bare_call(bare_call());
    compare_folder(built + "macros.txt");
    compare_integer_calls();
    compare_float_calls();
    compare_conversion_calls();
    compare_value_calls();
    compare_text_calls();
    compare_ir_calls();
    compare_fixed();
    compare_integer_arithmetic();
    compare_literals();
    compare_float_arithmetic();
    compare_float_text();
    compare_small_floats();
    compare_ieee_calls();
    compare_functions();
    compare_cpp_calls();
    compare_eval(built + "eval_peer");
    print_summary();
    std::fputs(scale_table.c_str(), stdout);
}
