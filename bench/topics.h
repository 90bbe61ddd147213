// The topics of the benchmark, each in the file of its name.

#ifndef BENCH_TOPICS_H
#define BENCH_TOPICS_H

#include <string>

void compare_fixed();
void compare_integers();
void compare_literals();
void compare_floats();
void compare_text();

// `go_peer` is the path of the program built from eval_peer.go.
void compare_eval(const std::string &go_peer);

// Returns a Markdown table of its own.
std::string measure_scale();

#endif
