// cnum_eval beside Go's types.Eval, which runs in a child process: see eval_peer.go.

#include "operands.h"
#include "report.h"
#include "topics.h"

#include <csignal>
#include <cstdio>
#include <cstring>

#include <sys/wait.h>
#include <unistd.h>

namespace {

// These mean the same in Carbon and in Go. N is a number of 1 to 5 digits, S is a shift count, and
// R is a short real literal.
const char *const shapes[] = {
    "(N + N) * N - (1 << S) / N", "N * N + N * N - N",      "(N - N) / N + (N % N)",
    "((N << S) | N) & (N ^ N)",   "-N * (N + N * (N - N))", "((1 << S) - 1) >> S",
    "N * N + N < (N << S) - N",   "(R + R) * N - R / N",
};

std::string random_expression(Random &random) {
    std::string text;
    for (char c : std::string_view(shapes[random.between(0, std::size(shapes) - 1)])) {
        switch (c) {
        case 'N': text += random.digits(random.between(1, 5)); break;
        case 'S': text += std::to_string(random.between(1, 31)); break;
        case 'R': text += random.short_decimal(); break;
        default: text += c;
        }
    }
    return text;
}

// A child process that answers each line with a line.
class Server {
  public:
    explicit Server(const std::string &path) : path(path) {
        int down[2];
        int up[2];
        if (pipe(down) != 0 || pipe(up) != 0) {
            fail("cannot make a pipe");
        }
        child = fork();
        if (child == 0) {
            dup2(down[0], STDIN_FILENO);
            dup2(up[1], STDOUT_FILENO);
            close(down[1]);
            execl(path.c_str(), path.c_str(), nullptr);
            _exit(EXIT_FAILURE);
        }
        close(down[0]);
        close(up[1]);
        requests = fdopen(down[1], "w");
        replies = fdopen(up[0], "r");
        if (child < 0 || requests == nullptr || replies == nullptr) {
            fail("cannot start " + path);
        }
        std::signal(SIGPIPE, SIG_IGN); // A child that has ended is reported by `ask`.
    }
    Server(const Server &) = delete;
    ~Server() {
        std::fclose(requests);
        std::fclose(replies);
        waitpid(child, nullptr, 0);
    }

    std::string ask(const std::string &request) {
        char reply[256];
        if (std::fprintf(requests, "%s\n", request.c_str()) < 0 || std::fflush(requests) != 0 ||
            std::fgets(reply, sizeof reply, replies) == nullptr) {
            fail("no answer from " + path);
        }
        return {reply, std::strcspn(reply, "\n")};
    }

  private:
    std::string path;
    pid_t child;
    std::FILE *requests;
    std::FILE *replies;
};

// Go reads its own clock, so the pipes cost it nothing.
Side go_side(Server &go, const std::vector<std::string> &texts) {
    for (const std::string &text : texts) {
        go.ask("add " + text);
    }
    auto time = [&go](const Index *first, const Index *last) {
        std::string request = "time";
        for (; first != last; first++) {
            request += " " + std::to_string(*first);
        }
        return std::stod(go.ask(request));
    };
    return {time, [&go](Index i) { return go.ask("answer " + std::to_string(i)); }};
}

std::string spell(const Output &out) {
    bool truth;
    if (cnum_to_bool(&truth, &out.get()) == CNUM_OK) {
        return truth ? "true" : "false";
    }
    return out.exact().get_str();
}

} // namespace

void compare_eval(const std::string &go_peer) {
    const char *work = "`cnum_eval` of a short expression";
    if (!selected(work)) {
        return;
    }
    Random random;
    std::vector<std::string> texts = draw([&] { return random_expression(random); });

    Scope scope = new_scope();
    Output out;
    auto ours = [&out, scope = scope.get(), text = texts.data()](Index i) {
        out.status = cnum_eval(&out.value, scope, text[i].data(), text[i].size());
    };
    Server go(go_peer);
    compare(work, side(ours, [&] { return spell(out); }),
            {{"Go `types.Eval`", 20, go_side(go, texts)}});
}
