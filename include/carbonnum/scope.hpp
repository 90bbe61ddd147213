// The evaluator: a scope with its names, and the host's functions as any callable.

#ifndef CNUM_SCOPE_HPP
#define CNUM_SCOPE_HPP

#include "callback.hpp"

#include <list>
#include <memory>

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

    Scope(Scope &&) noexcept = default;

    Scope &operator=(Scope &&other) noexcept {
        Scope taken(std::move(other)); // which may be this one
        functions_.swap(taken.functions_);
        resolvers_.swap(taken.resolvers_);
        raw_.swap(taken.raw_);
        return *this;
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
        cnum_status status = cnum_define_function(raw(), signature.data(), signature.size(),
                                                  detail::call_function<Function>, &*kept);
        if (status != CNUM_OK) {
            functions_.erase(kept);
        }
        check(on_error, status);
    }

    // An empty one removes the resolver.
    void set_resolver(Resolver resolver, OnError = {}) {
        Resolver &kept =
            resolvers_.emplace_back(std::move(resolver)); // an earlier one may be running
        cnum_scope_set_resolver(raw(), kept ? detail::call_resolver<Resolver> : nullptr, &kept);
    }

    void set_mode(Mode mode, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_mode(raw(), detail::to_c(mode)), "set_mode");
    }

    void set_env(Env env, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_env(raw(), detail::to_c(env)), "set_env");
    }

    void set_spelling(Parse spelling, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_spelling(raw(), detail::to_c(spelling)),
                      "set_spelling");
    }

    void set_limit(Limit limit, uint64_t amount, OnError on_error = {}) {
        detail::check(on_error, cnum_scope_set_limit(raw(), detail::to_c(limit), amount),
                      "set_limit");
    }

    // Another thread may call this one.
    void interrupt() noexcept {
        cnum_scope_interrupt(raw());
    }

    // Those of the latest evaluation, or inside a visit of its statement.
    std::vector<Note> warnings() const {
        return notes(cnum_warning);
    }

    cnum_scope *raw() const noexcept {
        return raw_.get();
    }

  private:
    // The library keeps pointers to these, which a list does not move.
    std::list<Function> functions_;
    std::list<Resolver> resolvers_;
    std::unique_ptr<cnum_scope, void (*)(cnum_scope *)> raw_;

    std::vector<Note> notes(const cnum_note *(*get)(const cnum_scope *, size_t)) const {
        std::vector<Note> all;
        while (const cnum_note *note = get(raw(), all.size())) {
            all.push_back({cnum_note_kind(note),
                           cnum_note_message(note),
                           cnum_note_fix(note),
                           {cnum_note_start(note), cnum_note_end(note), cnum_note_line(note),
                            cnum_note_column(note)}});
        }
        return all;
    }

    void check(OnError on_error, cnum_status status) const {
        if (status != CNUM_OK) {
            const cnum_scope *scope = raw();
            Error error(static_cast<Status>(status), cnum_diagnostic_message(scope),
                        cnum_diagnostic_fix(scope));
            error.location_ = {cnum_diagnostic_start(scope), cnum_diagnostic_end(scope),
                               cnum_diagnostic_line(scope), cnum_diagnostic_column(scope)};
            error.calls_ = notes(cnum_diagnostic_call);
            error.is_follow_up_ = cnum_diagnostic_is_follow_up(scope);
            on_error.fail(std::move(error));
        }
    }
};

// In a scope of its own.
inline Value evaluate(std::string_view text, OnError on_error = {}) {
    Scope scope(on_error);
    return scope.raw() != nullptr ? scope.evaluate(text, on_error) : Value();
}

} // namespace cnum

#endif
