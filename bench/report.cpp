// The tables, in Markdown.

#include "report.h"

#include "harness.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iterator>

namespace {

using Results = std::vector<Result>;

std::vector<std::string> selection;
Results results;

double ratio(const Result &r) {
    return r.peer_ns / r.our_ns;
}

// No call can beat a few inline instructions. Against those, a row holds if it takes at most twice
// our bare call.
bool misses(const Result &r) {
    return ratio(r) < r.target && r.our_ns > 2 * r.bare_call_ns;
}

template <class Test> Results those(const Results &all, Test test) {
    Results some;
    std::copy_if(all.begin(), all.end(), std::back_inserter(some), test);
    return some;
}

void print_heading() {
    std::puts("\n| Work | Peer | Our ns | Peer's ns | Ratio | Target |");
    std::puts("|---|---|--:|--:|--:|---|");
}

void print_row(const Result &r) {
    std::printf("| %s | %s | %.*f | %.*f | %.2fx |", r.work.c_str(), r.peer.c_str(),
                r.our_ns < 100 ? 1 : 0, r.our_ns, r.peer_ns < 100 ? 1 : 0, r.peer_ns, ratio(r));
    if (r.bare_call_ns > 0 && ratio(r) < r.target) {
        std::printf(" 1x or %.1f ns", 2 * r.bare_call_ns);
    } else if (r.target != no_target) {
        std::printf(" %.2gx", r.target);
    }
    std::puts(misses(r) ? ", **missed** |" : " |");
    std::fflush(stdout);
}

void print_table(const char *title, const Results &rows) {
    if (!rows.empty()) {
        std::printf("\n%s\n", title);
        print_heading();
        std::for_each(rows.begin(), rows.end(), print_row);
    }
}

void print_group(const std::string &name, const Results &rows) {
    double logs = 0;
    for (const Result &r : rows) {
        logs += std::log(ratio(r));
    }
    const Result &worst =
        *std::min_element(rows.begin(), rows.end(),
                          [](const Result &a, const Result &b) { return ratio(a) < ratio(b); });
    std::printf("| %s | %zu | %.2fx | %zu | %zu | %s: %.1f ns against %.1f, %.2fx |\n",
                name.c_str(), rows.size(), std::exp(logs / static_cast<double>(rows.size())),
                those(rows, [](const Result &r) { return ratio(r) < 1; }).size(),
                those(rows, misses).size(), worst.work.c_str(), worst.our_ns, worst.peer_ns,
                ratio(worst));
}

void print_groups(const char *title, const Results &calls, bool with_total) {
    if (calls.empty()) {
        return;
    }
    std::printf("\n| %s | Rows | Geometric mean | Slower | Missed | Worst row |\n", title);
    std::puts("|---|--:|--:|--:|--:|---|");
    if (with_total) {
        print_group("All", calls);
    }
    std::vector<std::string> names;
    for (const Result &r : calls) {
        if (std::find(names.begin(), names.end(), r.group) == names.end()) {
            names.emplace_back(r.group);
        }
    }
    for (const std::string &name : names) {
        print_group(name, those(calls, [&](const Result &r) { return name == r.group; }));
    }
}

} // namespace

void select_work(std::vector<std::string> words) {
    selection = std::move(words);
}

bool selected(const std::string &work) {
    auto selects = [&](const std::string &word) {
        return word == "all" || work.find(word) != std::string::npos;
    };
    return selection.empty() || std::any_of(selection.begin(), selection.end(), selects);
}

void report(const Result &result) {
    if (!selection.empty()) {
        if (results.empty()) {
            print_heading();
        }
        print_row(result);
    }
    results.push_back(result);
}

void print_summary() {
    print_table("A whole folder:",
                those(results, [](const Result &r) { return r.work.rfind("folder", 0) == 0; }));
    Results grouped = those(results, [](const Result &r) { return r.group != nullptr; });
    print_groups("Everyday calls",
                 those(grouped, [](const Result &r) { return r.bare_call_ns > 0; }), true);
    print_groups("Other targets",
                 those(grouped, [](const Result &r) { return r.bare_call_ns == 0; }), false);
    Results aimed = those(results, [](const Result &r) { return r.target != no_target; });
    Results missed = those(aimed, misses);
    std::printf("\n%zu of %zu rows with a target reach it.\n", aimed.size() - missed.size(),
                aimed.size());
    print_table("The others:", missed);
}
