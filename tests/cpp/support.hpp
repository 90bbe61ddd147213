// What the C++ tests share.

#ifndef CPP_SUPPORT_HPP
#define CPP_SUPPORT_HPP

// These come before cmocka's `fail` macro.
#include <carbonnum.hpp>
#include <gmp.h>
#include <sstream>

#include <mpfr.h>

extern "C" {
#include "support/random.h"
}
#undef fail

// As in "i8 -5".
inline std::string shown(const cnum::Value &value) {
    return value.type().to_string() + " " + value.to_string();
}

// As in "overflow: 127 + 1 overflows i8, which holds -128 to 127".
inline std::string shown(const cnum::Error &error) {
    return std::string(cnum_status_name(static_cast<cnum_status>(error.status()))) + ": " +
           error.what();
}

inline std::string shown(const cnum::Checked &result) {
    return shown(result.value) + (result.overflow ? ", set" : "");
}

inline std::string shown(const cnum::Rounded &result) {
    return shown(result.value) + ", raised " + std::to_string(static_cast<int>(result.raised));
}

inline std::string shown(std::string_view text) {
    return std::string(text);
}

inline std::string shown(const std::string &text) {
    return text;
}

#define assert_shows(expression, text) assert_string_equal(shown(expression).c_str(), text)

#ifdef __cpp_exceptions
template <class Work> cnum::Error thrown_by(Work work) {
    try {
        (void)work();
    } catch (const cnum::Error &error) {
        return error;
    }
    return {cnum::Status::ok, "nothing was thrown"};
}

#define assert_throws(expression, text) assert_shows(thrown_by([&] { (void)(expression); }), text)
#endif

#endif
