// Times libcarbonnum side by side with its peers, and prints Markdown tables.
//
//   bench BUILD [WORD...]
//
// BUILD is the build folder, which holds bench/eval_peer. Words keep only the rows whose work
// holds one of them, and "scale" keeps the table of long sources. The run fails if a peer gives
// another answer than we do. A missed target is only reported.

#include "harness.h"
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

} // namespace

int main(int argc, char **argv) {
    if (argc < 2) {
        fail("usage: bench BUILD [WORD...]");
    }
    select_work({argv + 2, argv + argc});

    // This comes first, while there is no freed memory for its children to inherit and reuse.
    std::string scale_table = selected("scale") ? measure_scale() : "";

    std::printf("CPU: %s. Compiler: %s.\n", cpu_name().c_str(), compiler);
    compare_fixed();
    compare_integers();
    compare_literals();
    compare_floats();
    compare_text();
    compare_eval(std::string(argv[1]) + "/bench/eval_peer");
    std::fputs(scale_table.c_str(), stdout);
}
