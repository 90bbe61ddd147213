// The rounds, the statistic and the table.
//
// A pass visits every operand once, and a round is about a millisecond of whole passes. The sides
// take turns, a round each, and a side's figure is the median of its rounds.

#include "harness.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>

namespace {

constexpr double round_ns = 1e6;
constexpr size_t most_passes = 64;

// A slow row stops early, once it has had the least number of rounds and used up its time.
constexpr size_t least_rounds = 21;
constexpr size_t most_rounds = 151;
constexpr double row_ns = 1.5e9;

std::vector<std::string> selection;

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
std::vector<double> measure(const std::vector<Side> &sides, size_t count) {
    Order order(count);
    std::vector<size_t> passes(sides.size());
    std::transform(sides.begin(), sides.end(), passes.begin(),
                   [&](const Side &side) { return order.passes_in_a_round(side); });

    std::vector<std::vector<double>> samples(sides.size());
    Clock::time_point start = Clock::now();
    for (size_t round = 0; round < most_rounds; round++) {
        if (round >= least_rounds && ns_since(start) > row_ns) {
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

void print_row(const std::string &work, const Peer &peer, double our_ns, double peer_ns) {
    static bool has_heading = false;
    if (!has_heading) {
        std::puts("\n| Work | Peer | Our ns | Peer's ns | Ratio | Target |");
        std::puts("|---|---|--:|--:|--:|---|");
        has_heading = true;
    }
    double ratio = peer_ns / our_ns;
    std::printf("| %s | %s | %.*f | %.*f | %.2fx |", work.c_str(), peer.name.c_str(),
                our_ns < 100 ? 1 : 0, our_ns, peer_ns < 100 ? 1 : 0, peer_ns, ratio);
    if (peer.target != no_target) {
        std::printf(" %gx%s", peer.target, ratio < peer.target ? ", **missed**" : "");
    }
    std::puts(" |");
    std::fflush(stdout);
}

} // namespace

void select_work(std::vector<std::string> words) {
    selection = std::move(words);
}

bool selected(const std::string &work) {
    auto in_work = [&](const std::string &word) { return work.find(word) != std::string::npos; };
    return selection.empty() || std::any_of(selection.begin(), selection.end(), in_work);
}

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
    std::vector<double> ns = measure(sides, count);
    for (size_t p = 0; p < peers.size(); p++) {
        print_row(work, peers[p], ns[0], ns[p + 1]);
    }
}

double median(std::vector<double> samples) {
    std::sort(samples.begin(), samples.end());
    return (samples[(samples.size() - 1) / 2] + samples[samples.size() / 2]) / 2;
}

void fail(const std::string &why) {
    std::fprintf(stderr, "bench: %s\n", why.c_str());
    std::exit(EXIT_FAILURE);
}
