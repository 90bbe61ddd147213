// How the evaluator's callbacks reach a callable of C++. No exception crosses the library.

#ifndef CNUM_CALLBACK_HPP
#define CNUM_CALLBACK_HPP

#include "call.hpp"
#include "host.h"

#include <optional>

namespace cnum::detail {
inline namespace CNUM_FAILING_ {

inline cnum_status report(cnum_scope *scope, Status status, std::string_view message,
                          std::string_view fix) noexcept {
    cnum_status failure = status != Status::ok ? to_c(status) : CNUM_ERR_INVALID_ARGUMENT;
    cnum_fail(scope, failure, message.data(), message.size());
    return fix.empty() ? failure : cnum_suggest(scope, fix.data(), fix.size());
}

// Runs `work(error)`, which returns a status, and hands any failure to the library.
template <class Work> inline cnum_status guard(cnum_scope *scope, Work work) noexcept {
#ifdef __cpp_exceptions
    try {
#endif
        Error error;
        cnum_status status = work(error);
        return error ? report(scope, error.status(), error.what(), error.fix()) : status;
#ifdef __cpp_exceptions
    } catch (const Error &error) {
        return report(scope, error.status(), error.what(), error.fix());
    } catch (const std::bad_alloc &) {
        return CNUM_ERR_NO_MEMORY;
    } catch (const std::exception &exception) {
        return report(scope, Status::invalid_argument, exception.what(), "");
    } catch (...) {
        return report(scope, Status::invalid_argument, "the host threw an exception", "");
    }
#endif
}

template <class Function>
cnum_status call_function(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                          size_t count, void *context) noexcept {
    return guard(scope, [&](Error &error) {
        std::vector<Value> values;
        values.reserve(count);
        for (size_t i = 0; i < count; i++) {
            values.emplace_back(*arguments[i]);
        }
        return cnum_copy(out, (*static_cast<Function *>(context))(values, error).raw());
    });
}

template <class Resolver>
cnum_status call_resolver(cnum_scope *scope, const char *name, size_t len, void *context) noexcept {
    return guard(scope, [&](Error &error) -> cnum_status {
        std::optional<Value> value = (*static_cast<Resolver *>(context))({name, len}, error);
        return value && !error ? cnum_define(scope, name, len, value->raw()) : CNUM_ERR_NAME;
    });
}

} // namespace CNUM_FAILING_
} // namespace cnum::detail

#endif
