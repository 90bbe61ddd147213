// Reading numbers, printing them to a number of places, and streams.

#ifndef CNUM_TEXT_HPP
#define CNUM_TEXT_HPP

#include "call.hpp"

#include <istream>
#include <ostream>

namespace cnum {

[[nodiscard]] inline Value parse(std::string_view text, Parse flags = Parse::carbon,
                                 OnError on_error = {}) {
    Value out;
    if (cnum_status status = cnum_parse(out.raw(), text.data(), text.size(), detail::to_c(flags))) {
        detail::fail_with(on_error, status, cnum_explain_parse, real_literal.raw(), text.data(),
                          text.size(), detail::to_c(flags));
    }
    return out;
}

[[nodiscard]] inline Value parse(std::string_view text, Error &error) {
    return parse(text, Parse::carbon, error);
}

[[nodiscard]] inline Value parse_as(Type to, std::string_view text, Parse flags = Parse::carbon,
                                    OnError on_error = {}) {
    Value out;
    if (cnum_status status =
            cnum_parse_as(out.raw(), to.raw(), text.data(), text.size(), detail::to_c(flags))) {
        detail::fail_with(on_error, status, cnum_explain_parse, to.raw(), text.data(), text.size(),
                          detail::to_c(flags));
    }
    return out;
}

[[nodiscard]] inline Value parse_as(Type to, std::string_view text, Error &error) {
    return parse_as(to, text, Parse::carbon, error);
}

[[nodiscard]] inline Rounded parse_ieee(Env env, Type to, std::string_view text,
                                        Parse flags = Parse::carbon, OnError on_error = {}) {
    Rounded out;
    cnum_exceptions raised = 0;
    if (cnum_status status = cnum_parse_ieee(out.value.raw(), &raised, detail::to_c(env), to.raw(),
                                             text.data(), text.size(), detail::to_c(flags))) {
        detail::fail_with(on_error, status, cnum_explain_parse, to.raw(), text.data(), text.size(),
                          detail::to_c(flags));
    }
    out.raised = static_cast<Raised>(raised);
    return out;
}

struct Token {
    Value value;
    Rank rank = Rank::sized;
    bool overflow = false;
};

[[nodiscard]] inline Token parse_token(std::string_view text, Parse flags, OnError on_error = {}) {
    Token out;
    cnum_flag flag = CNUM_FLAG_CLEAR;
    cnum_rank rank = CNUM_RANK_SIZED;
    if (cnum_status status = cnum_parse_token(out.value.raw(), &flag, &rank, text.data(),
                                              text.size(), detail::to_c(flags))) {
        detail::fail_with(on_error, status, cnum_explain_token, text.data(), text.size(),
                          detail::to_c(flags));
    }
    out.rank = static_cast<Rank>(rank);
    out.overflow = flag == CNUM_FLAG_SET;
    return out;
}

[[nodiscard]] inline std::string format_fixed(uint32_t places, const Value &value,
                                              OnError on_error = {}) {
    std::string text;
    detail::check(on_error, detail::write(text, cnum_format_fixed, places, value.raw()),
                  "format_fixed");
    return text;
}

[[nodiscard]] inline std::string format_scientific(uint32_t places, const Value &value,
                                                   OnError on_error = {}) {
    std::string text;
    detail::check(on_error, detail::write(text, cnum_format_scientific, places, value.raw()),
                  "format_scientific");
    return text;
}

// ---- Streams. A failure sets the stream's failbit.

// As with C++'s own numbers, std::hex and std::oct are for integers, and std::fixed,
// std::scientific and std::hexfloat for the others. A radix brings its prefix.
inline std::ostream &operator<<(std::ostream &stream, const Value &value) {
    Kind kind = value.is_uninit() ? Kind::invalid : value.type().kind();
    bool is_real = kind == Kind::float_ || kind == Kind::real_literal;
    auto style = stream.flags() & (is_real ? std::ios::floatfield : std::ios::basefield);
    auto places =
        static_cast<uint32_t>(std::clamp<std::streamsize>(stream.precision(), 0, INT32_MAX));
    Error error;
    std::string text = style == std::ios::fixed        ? format_fixed(places, value, error)
                       : style == std::ios::scientific ? format_scientific(places, value, error)
                       : style == std::ios::hex || style == std::ios::floatfield
                           ? value.to_string(16, error)
                           : value.to_string(style == std::ios::oct ? 8 : 10, error);
    stream.setstate(error ? std::ios::failbit : std::ios::goodbit);
    return stream << text;
}

inline std::ostream &operator<<(std::ostream &stream, Type type) {
    Error error;
    std::string name = type.to_string(error);
    stream.setstate(error ? std::ios::failbit : std::ios::goodbit);
    return stream << name;
}

// Reads a word in the relaxed spelling. A sized value keeps its type, and a literal takes either
// kind.
inline std::istream &operator>>(std::istream &stream, Value &value) {
    std::string word;
    Type type = value.type();
    bool is_literal = type == int_literal || type == real_literal;
    if (stream >> word &&
        (is_literal ? cnum_parse(value.raw(), word.data(), word.size(), CNUM_PARSE_RELAXED)
                    : cnum_parse_as(value.raw(), type.raw(), word.data(), word.size(),
                                    CNUM_PARSE_RELAXED)) != CNUM_OK) {
        stream.setstate(std::ios::failbit);
    }
    return stream;
}

} // namespace cnum

#endif
