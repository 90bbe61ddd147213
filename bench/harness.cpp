// The rounds and the statistic.
//
// A pass visits every operand once, and a round is about a millisecond of whole passes. The sides
// take turns, a round each, and a side's figure is the median of its rounds.

#include "harness.h"
#include "report.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>

namespace {

constexpr double round_ns = 1e6;
constexpr size_t most_passes = 64;

// A slow row stops early, once it has had the least number of rounds and used up its time.
struct Effort {
    size_t least_rounds, most_rounds;
    double row_ns;
};
constexpr Effort thorough = {21, 151, 1.5e9};
constexpr Effort brief = {11, 41, 1e8};

Side bare_call;

// The order in which a round visits the operands. A branch predictor learns a fixed sequence of
// several hundred by heart, so every pass of every round has an order of its own.
class Order {
  public:
    explicit Order(size_t count) : count(count), indices(count * most_passes) {
        for (size_t i = 0; i < indices.size(); i++) {
            indices[i] = static_cast<Index>(i % count);
        }
    }

    void shuffle() {
        for (size_t start = 0; start < indices.size(); start += count) {
            std::shuffle(&indices[start], &indices[start] + count, engine);
        }
    }

    double ns_per_step(const Side &side, size_t passes) const {
        size_t steps = passes * count;
        return side.time(indices.data(), indices.data() + steps) / static_cast<double>(steps);
    }

    size_t passes_in_a_round(const Side &side) const {
        double pass_ns = std::min(ns_per_step(side, 1), ns_per_step(side, 1)) * double(count);
        return static_cast<size_t>(std::clamp(round_ns / pass_ns, 1.0, double{most_passes}));
    }

  private:
    size_t count;
    std::vector<Index> indices;
    std::mt19937 engine;
};

// The nanoseconds for one step of each side.
std::vector<double> measure(const std::vector<Side> &sides, size_t count, Effort effort) {
    Order order(count);
    std::vector<size_t> passes(sides.size());
    std::transform(sides.begin(), sides.end(), passes.begin(),
                   [&](const Side &side) { return order.passes_in_a_round(side); });

    std::vector<std::vector<double>> samples(sides.size());
    Clock::time_point start = Clock::now();
    for (size_t round = 0; round < effort.most_rounds; round++) {
        if (round >= effort.least_rounds && ns_since(start) > effort.row_ns) {
            break;
        }
        order.shuffle();
        for (size_t turn = 0; turn < sides.size(); turn++) {
            size_t s = (round + turn) % sides.size(); // No side always goes first.
            samples[s].push_back(order.ns_per_step(sides[s], passes[s]));
        }
    }

    std::vector<double> medians(sides.size());
    std::transform(samples.begin(), samples.end(), medians.begin(), median);
    return medians;
}

void check_answers(const std::string &work, const Side &ours, const Peer &peer, size_t count) {
    for (size_t i = 0; i < count; i++) {
        std::string our_answer = ours.answer(static_cast<Index>(i));
        std::string peer_answer = peer.side.answer(static_cast<Index>(i));
        if (our_answer != peer_answer) {
            fail(work + ", operand " + std::to_string(i) + ": we give " +
                 our_answer.substr(0, 400) + ", and " + peer.name + " gives " +
                 peer_answer.substr(0, 400));
        }
    }
}

} // namespace

void compare(const std::string &work, const Side &ours, const std::vector<Peer> &peers,
             size_t count) {
    if (!selected(work)) {
        return;
    }
    std::vector<Side> sides = {ours};
    for (const Peer &peer : peers) {
        check_answers(work, ours, peer, count);
        sides.push_back(peer.side);
    }
    std::vector<double> ns = measure(sides, count, thorough);
    for (size_t p = 0; p < peers.size(); p++) {
        report({nullptr, work, peers[p].name, ns[0], ns[p + 1], peers[p].target, 0});
    }
}

void compare_call(const char *group, const std::string &work, const Side &ours,
                  const std::string &peer, const Side &theirs) {
    if (!selected(work)) {
        return;
    }
    check_answers(work, ours, {peer, 1, theirs}, operand_count);
    std::vector<double> ns = measure({ours, theirs, bare_call}, operand_count, brief);
    report({group, work, peer, ns[0], ns[1], 1, ns[2]});
}

void compare_in_group(const char *group, const std::string &work, const Side &ours,
                      const Peer &peer, size_t count) {
    if (selected(work)) {
        check_answers(work, ours, peer, count);
        compare_cost(group, work, ours, peer, count);
    }
}

void compare_cost(const char *group, const std::string &work, const Side &ours, const Peer &peer,
                  size_t count) {
    if (selected(work)) {
        std::vector<double> ns = measure({ours, peer.side}, count, brief);
        report({group, work, peer.name, ns[0], ns[1], peer.target, 0});
    }
}

void set_bare_call(Side side) {
    bare_call = std::move(side);
}

double median(std::vector<double> samples) {
    std::sort(samples.begin(), samples.end());
    return (samples[(samples.size() - 1) / 2] + samples[samples.size() / 2]) / 2;
}

void fail(const std::string &why) {
    std::fprintf(stderr, "bench: %s\n", why.c_str());
    std::exit(EXIT_FAILURE);
}
