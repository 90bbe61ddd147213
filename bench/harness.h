// The harness: checks that both sides of a row give the same answers, then times them in turns.

#ifndef BENCH_HARNESS_H
#define BENCH_HARNESS_H

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

// The operands of a row are numbered from 0, and nearly every row has this many.
constexpr size_t operand_count = 800;
using Index = uint16_t;

using Clock = std::chrono::steady_clock;

inline double ns_since(Clock::time_point start) {
    return std::chrono::duration<double, std::nano>(Clock::now() - start).count();
}

// One library's way of doing a row's work.
struct Side {
    // Works on the operands with these numbers, and returns the nanoseconds that it took.
    std::function<double(const Index *first, const Index *last)> time;
    // Works on one, and returns the result in a spelling that all sides of the row share.
    std::function<std::string(Index)> answer;
};

// The inner loop of every side. `step` is inlined into it, and stores its results in memory. The
// barrier makes those stores happen. The alignment gives equal code an equal place in the cache.
template <class Step>
[[gnu::noinline, gnu::aligned(64)]] double time_steps(const Step &shared, const Index *first,
                                                      const Index *last) {
    Step step = shared; // A local copy keeps its captures in registers across the barrier.
    Clock::time_point start = Clock::now();
    for (; first != last; first++) {
        step(*first);
        asm volatile("" ::: "memory");
    }
    return ns_since(start);
}

// `step(i)` does the work and `spell()` reads what it stored, so the code that is checked is the
// code that is timed.
template <class Step, class Spell> Side side(Step step, const Spell &spell) {
    return {[=](const Index *first, const Index *last) { return time_steps(step, first, last); },
            [=](Index i) {
                time_steps(step, &i, &i + 1);
                return spell();
            }};
}

struct Peer {
    std::string name;
    double target; // for the peer's time divided by ours
    Side side;
};
constexpr double no_target = 0;

// If the work is selected, times it and reports a row for each peer. A difference in any answer is
// fatal.
void compare(const std::string &work, const Side &ours, const std::vector<Peer> &peers,
             size_t count = operand_count);

// The same for one of the everyday calls, which are many. They get fewer rounds, and one target:
// not to lose. `group` is the line of the summary that they count in.
void compare_call(const char *group, const std::string &work, const Side &ours,
                  const std::string &peer, const Side &theirs);

// The same with few rounds and a target of its own, for a row of another group. The second checks no
// answers, and is for a peer that is meant to give others.
void compare_in_group(const char *group, const std::string &work, const Side &ours,
                      const Peer &peer, size_t count = operand_count);
void compare_cost(const char *group, const std::string &work, const Side &ours, const Peer &peer,
                  size_t count = operand_count);

// Sets the side that compare_call times beside every row: the least that a call into us takes.
void set_bare_call(Side side);

double median(std::vector<double> samples);

[[noreturn]] void fail(const std::string &why);

#endif
