// The evaluator: a scope with its names, and the host's functions as any callable.

#ifndef CNUM_SCOPE_HPP
#define CNUM_SCOPE_HPP

#include "call.hpp"

#include <list>
#include <memory>
#include <optional>

namespace cnum {

// It can be moved, but not copied. One that has been moved from can only be assigned or destroyed.
class Scope {
  public:
    // A callback fails by throwing, or by leaving a failure in its Error. No exception crosses the
    // library: each becomes a failure of the evaluation, and cnum::Error keeps its status.
    using Function = std::function<Value(const std::vector<Value> &arguments, Error &error)>;
    // Gives the value of a name that the scope lacks, or nothing if there is no such name.
    using Resolver = std::function<std::optional<Value>(std::string_view name, Error &error)>;

    explicit Scope(OnError on_error = {}) : raw_(cnum_scope_new(), cnum_scope_free) {
        detail::check(on_error, raw_ != nullptr ? CNUM_OK : CNUM_ERR_NO_MEMORY, "Scope");
    }

    Value evaluate(std::string_view text, OnError on_error = {}) {
        Value out;
        check(on_error, cnum_eval(out.raw(), raw(), text.data(), text.size()));
        return out;
    }

    // Runs every statement, also those after one that fails, and calls
    // `visit(Statement, const Value &, const Error &)` for each.
    template <class Visit>
    void evaluate_each(std::string_view text, Visit visit, OnError on_error = {}) {
        std::unique_ptr<cnum_program, void (*)(cnum_program *)> program(
            cnum_program_new(raw(), text.data(), text.size()), cnum_program_free);
        if (!detail::check(on_error, program != nullptr ? CNUM_OK : CNUM_ERR_NO_MEMORY,
                           "evaluate_each")) {
            return;
        }
        for (;;) {
            Value value;
            Error error;
            cnum_statement statement = CNUM_STATEMENT_EXPRESSION;
            check(error, cnum_program_step(value.raw(), &statement, program.get()));
            if (statement == CNUM_STATEMENT_END) {
                return;
            }
            visit(static_cast<Statement>(statement), std::as_const(value), std::as_const(error));
        }
    }

    void define(std::string_view name, const Value &value, OnError on_error = {}) {
        check(on_error, cnum_define(raw(), name.data(), name.size(), value.raw()));
    }

    // The signature is that of cnum_define_function: "Clamp(i32, i32, i32) -> i32".
    void define_function(std::string_view signature, Function function, OnError on_error = {}) {
        auto kept = functions_.insert(functions_.end(), std::move(function));
        cnum_status status =
            cnum_define_function(raw(), signature.data(), signature.size(), call_function, &*kept);
        if (status != CNUM_OK) {
            functions_.erase(kept);
        }
        check(on_error, status);
    }

    // An empty one removes the resolver.
    void set_resolver(Resolver resolver) {
        Resolver &kept =
            resolvers_.emplace_back(std::move(resolver)); // an earlier one may be running
        cnum_scope_set_resolver(raw(), kept ? call_resolver : nullptr, &kept);
    }

    void set_mode(Mode mode, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_mode(raw(), detail::to_c(mode)), "set_mode");
    }

    void set_limit(Limit limit, uint64_t amount, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_limit(raw(), detail::to_c(limit), amount),
                      "set_limit");
    }

    cnum_scope *raw() const noexcept {
        return raw_.get();
    }

  private:
    // The library keeps pointers to these, which a list does not move.
    std::list<Function> functions_;
    std::list<Resolver> resolvers_;
    std::unique_ptr<cnum_scope, void (*)(cnum_scope *)> raw_;

    void check(OnError on_error, cnum_status status) const {
        if (status != CNUM_OK) {
            const cnum_scope *scope = raw();
            on_error.fail({static_cast<Status>(status),
                           cnum_diagnostic_message(scope),
                           cnum_diagnostic_fix(scope),
                           {cnum_diagnostic_start(scope), cnum_diagnostic_end(scope),
                            cnum_diagnostic_line(scope), cnum_diagnostic_column(scope)}});
        }
    }

    static cnum_status report(cnum_scope *scope, Status status, std::string_view message,
                              std::string_view fix) noexcept {
        cnum_status failure =
            status != Status::ok ? detail::to_c(status) : CNUM_ERR_INVALID_ARGUMENT;
        cnum_fail(scope, failure, message.data(), message.size());
        return fix.empty() ? failure : cnum_suggest(scope, fix.data(), fix.size());
    }

    // Runs `work(error)`, which returns a status, and hands any failure to the library.
    template <class Work> static cnum_status guard(cnum_scope *scope, Work work) noexcept {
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

    static cnum_status call_function(cnum_value *out, cnum_scope *scope,
                                     const cnum_value *const *arguments, size_t count,
                                     void *context) noexcept {
        return guard(scope, [&](Error &error) {
            std::vector<Value> values;
            values.reserve(count);
            for (size_t i = 0; i < count; i++) {
                values.emplace_back(*arguments[i]);
            }
            return cnum_copy(out, (*static_cast<Function *>(context))(values, error).raw());
        });
    }

    static cnum_status call_resolver(cnum_scope *scope, const char *name, size_t len,
                                     void *context) noexcept {
        return guard(scope, [&](Error &error) -> cnum_status {
            std::optional<Value> value = (*static_cast<Resolver *>(context))({name, len}, error);
            return value && !error ? cnum_define(scope, name, len, value->raw()) : CNUM_ERR_NAME;
        });
    }
};

// In a scope of its own.
inline Value evaluate(std::string_view text, OnError on_error = {}) {
    Scope scope(on_error);
    return scope.raw() != nullptr ? scope.evaluate(text, on_error) : Value();
}

} // namespace cnum

#endif
