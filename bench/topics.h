// The topics of the benchmark, each in the file of its name.

#ifndef BENCH_TOPICS_H
#define BENCH_TOPICS_H

#include <string>

// `macros` is the path of the file that macros.sh wrote.
void compare_folder(const std::string &macros);

// The everyday calls.
void compare_integer_calls();
void compare_float_calls();
void compare_conversion_calls();
void compare_value_calls();
void compare_text_calls();
void compare_ir_calls();

// The rows that have targets of their own.
void compare_fixed();
void compare_integer_arithmetic();
void compare_literals();
void compare_float_arithmetic();
void compare_float_text();
void compare_small_floats();
void compare_ieee_calls();
void compare_functions();
void compare_cpp_calls();

// `go_peer` is the path of the program built from eval_peer.go.
void compare_eval(const std::string &go_peer);

// Returns a Markdown table of its own.
std::string measure_scale();

#endif
