// Built with exceptions, and linked after no_exceptions_test.cpp, which uses the same inline functions.

#include <carbonnum.hpp>

bool catches_overflow(const cnum::Value &greatest);
bool catches_in_callback();

bool catches_overflow(const cnum::Value &greatest) {
    try {
        return (greatest + 1).is_zero();
    } catch (const std::exception &caught) {
        const auto *error = dynamic_cast<const cnum::Error *>(&caught);
        return error != nullptr && error->status() == cnum::Status::overflow;
    }
}

bool catches_in_callback() {
    cnum::Error error;
    cnum::Scope scope;
    scope.define_function("F()", [](const auto &, cnum::Error &) -> cnum::Value { throw 1; });
    scope.set_resolver([](auto, cnum::Error &) -> std::optional<cnum::Value> { throw 1; });
    scope.evaluate("F()", error);
    scope.evaluate("name", error);
    return error.status() == cnum::Status::invalid_argument;
}
