// What is run and what is printed: the selection of rows, their table, and the summary.

#ifndef BENCH_REPORT_H
#define BENCH_REPORT_H

#include <string>
#include <vector>

struct Result {
    const char *group; // its line of the summary, or null
    std::string work, peer;
    double our_ns, peer_ns;
    double target;
    double bare_call_ns; // in the same rounds; 0 if it was not timed
};

// With no words, all work runs and only the summary is printed. Otherwise the work runs whose name
// holds one of the words, or all of it for "all", and each of its rows is printed too.
void select_work(std::vector<std::string> words);
bool selected(const std::string &work);

void report(const Result &result);
void print_summary();

#endif
