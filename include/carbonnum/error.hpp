// Failures, and where they go. carbonnum.hpp has the rules.

#ifndef CNUM_ERROR_HPP
#define CNUM_ERROR_HPP

#include "constants.hpp"

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <string>
#include <utility>
#include <vector>

#ifdef __GNUC__
#define CNUM_COLD_ [[gnu::cold, gnu::noinline]]
#else
#define CNUM_COLD_
#endif

// One program may have files built with exceptions and without. What differs between them is in
// this namespace, or takes an OnError, so that the linker does not mistake one form for the other.
#ifdef __cpp_exceptions
#define CNUM_FAILING_ with_exceptions
#else
#define CNUM_FAILING_ without_exceptions
#endif

namespace cnum {

// The bytes of an evaluated text that are at fault, and where they start, counted from 1.
struct Location {
    size_t start = 0, end = 0, line = 0, column = 0;
};

// A warning, or a call that led to an error. eval.h lists the kinds.
struct Note {
    std::string kind, message, fix;
    Location location;
};

class Error : public std::exception {
  public:
    // No failure, yet.
    Error() noexcept = default;
    Error(Status status, std::string message, std::string fix = {})
        : status_(status), message_(std::move(message)), fix_(std::move(fix)) {}

    // Whether there is a failure.
    explicit operator bool() const noexcept {
        return status_ != Status::ok;
    }

    Status status() const noexcept {
        return status_;
    }

    // A sentence that a compiler can show.
    const char *what() const noexcept override {
        return message_.c_str();
    }

    // How to mend it, or nothing.
    const std::string &fix() const noexcept {
        return fix_;
    }

    // Only the evaluator fills these three. eval.h says what they are.
    Location location() const noexcept {
        return location_;
    }

    const std::vector<Note> &calls() const noexcept {
        return calls_;
    }

    bool is_follow_up() const noexcept {
        return is_follow_up_;
    }

    void clear() noexcept {
        *this = Error();
    }

  private:
    friend class Scope;

    Status status_ = Status::ok;
    bool is_follow_up_ = false;
    std::string message_, fix_;
    Location location_;
    std::vector<Note> calls_;
};

inline namespace CNUM_FAILING_ {

// The last parameter of every call that can fail. An Error that is passed here keeps its first
// failure until it is cleared, so one test can follow several calls.
class OnError {
  public:
    constexpr OnError() noexcept = default;
    constexpr OnError(Error &error) noexcept : kept_(&error) {}

    CNUM_COLD_ void fail(Error error) const {
        if (kept_ == nullptr) {
#ifdef __cpp_exceptions
            // The linker may take Error's table of virtual functions from a file without RTTI.
            struct Thrown : Error {
                explicit Thrown(Error &&thrown) : Error(std::move(thrown)) {}
            };
            throw Thrown(std::move(error));
#else
            (void)std::fprintf(stderr, "carbonnum: %s\n", error.what());
            std::abort();
#endif
        }
        if (!*kept_) {
            *kept_ = std::move(error);
        }
    }

  private:
    Error *kept_ = nullptr;
};

} // namespace CNUM_FAILING_

namespace detail {

// Calls a function that writes as snprintf does. Returns its status.
template <class Write, class... Arguments>
cnum_status write(std::string &text, Write function, Arguments... arguments) {
    char first[128];
    ptrdiff_t length = function(first, sizeof first, arguments...);
    if (length < static_cast<ptrdiff_t>(sizeof first)) {
        text.assign(first, static_cast<size_t>(length < 0 ? 0 : length));
    } else {
        text.resize(static_cast<size_t>(length));
        length = function(text.data(), text.size() + 1, arguments...);
    }
    return length < 0 ? static_cast<cnum_status>(-length) : CNUM_OK;
}

inline const char *words_for(cnum_status status) noexcept {
    switch (status) {
    case CNUM_ERR_BAD_TYPE: return "there is no such type";
    case CNUM_ERR_TYPE: return "an operand has the wrong type";
    case CNUM_ERR_OUT_OF_RANGE: return "an operand is out of range";
    case CNUM_ERR_OVERFLOW: return "the result overflows";
    case CNUM_ERR_DIVISION_BY_ZERO: return "the divisor is zero";
    case CNUM_ERR_UNDEFINED: return "an operand is uninit";
    case CNUM_ERR_LIMIT: return "a limit of the library is passed";
    case CNUM_ERR_NO_MEMORY: return "there is not enough memory";
    case CNUM_ERR_INVALID_ARGUMENT: return "an argument is not valid";
    default: return cnum_status_name(status);
    }
}

// For a failure that the library has no sentence for: "extract_bits: an operand is out of range".
CNUM_COLD_ inline void fail(OnError on_error, cnum_status status, const char *call) {
    on_error.fail({static_cast<Status>(status), std::string(call) + ": " + words_for(status)});
}

// For one that a cnum_explain function words.
template <class Explain, class... Arguments>
CNUM_COLD_ void fail_with(OnError on_error, cnum_status status, Explain explain,
                          Arguments... arguments) {
    std::string message;
    bool is_worded = write(message, explain, arguments...) == CNUM_OK && !message.empty();
    on_error.fail({static_cast<Status>(status), is_worded ? message : words_for(status)});
}

inline bool check(OnError on_error, cnum_status status, const char *call) {
    if (status != CNUM_OK) {
        fail(on_error, status, call);
    }
    return status == CNUM_OK;
}

} // namespace detail

} // namespace cnum

#endif
