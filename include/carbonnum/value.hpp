// A value that copies, moves and frees itself; making one from C++'s types, and reading it back.

#ifndef CNUM_VALUE_HPP
#define CNUM_VALUE_HPP

#include "bits.h"
#include "object.h"
#include "type.hpp"
#include "value.h"

#include <algorithm>
#include <cfloat>
#include <cstring>
#include <limits>
#include <vector>

namespace cnum {

class Value {
    template <class T>
    using if_integer = std::enable_if_t<
        std::numeric_limits<T>::is_integer && !std::is_class_v<T> && !std::is_same_v<T, bool>, int>;
    template <class T> using if_float = std::enable_if_t<std::is_floating_point_v<T>, int>;

  public:
    // The integer literal 0. A value that has been moved from is that too.
    Value() noexcept = default;

    // An integer of C++ is a literal, so in `x + 1` it takes the type of x.
    template <class T, if_integer<T> = 0> Value(T n) : Value(int_literal, n) {}

    // A float, a double or a long double has the type of its format.
    template <class T, if_float<T> = 0> Value(T x) noexcept {
        if constexpr (std::is_same_v<T, float>) {
            cnum_from_float(&raw_, x);
        } else if constexpr (std::is_same_v<T, double>) {
            cnum_from_double(&raw_, x);
        } else {
            set_bits(native_type<T>(), x);
        }
    }

    template <class T, std::enable_if_t<std::is_same_v<T, bool>, int> = 0>
    explicit Value(T truth) noexcept {
        cnum_from_bool(&raw_, truth);
    }

    // An integer in any numeric type that holds it, and a float rounded to any float type.
    template <class T, if_integer<T> = 0> Value(Type type, T n, OnError on_error = {}) {
        if (cnum_status status = set_integer(type, n)) {
            Value literal;
            literal.set_integer(int_literal, n);
            detail::fail_with(on_error, status, cnum_explain_value_conversion, type.raw(),
                              literal.raw());
        }
    }

    template <class T, if_float<T> = 0> Value(Type type, T x, OnError on_error = {}) {
        Value source(x);
        if (cnum_status status = cnum_as(&raw_, type.raw(), source.raw())) {
            detail::fail_with(on_error, status, cnum_explain_value_conversion, type.raw(),
                              source.raw());
        }
    }

    // A copy of a value of the C API.
    explicit Value(const cnum_value &value) noexcept {
        cnum_copy(&raw_, &value);
    }

    static Value uninit(Type type, OnError on_error = {}) {
        Value out;
        detail::check(on_error, cnum_uninit(&out.raw_, type.raw()), "uninit");
        return out;
    }

    static Value from_bytes(Type type, const void *bytes, size_t len, OnError on_error = {}) {
        Value out;
        detail::check(on_error, cnum_from_bytes(&out.raw_, type.raw(), bytes, len), "from_bytes");
        return out;
    }

    static Value from_type(Type type, OnError on_error = {}) {
        Value out;
        detail::check(on_error, cnum_from_type(&out.raw_, type.raw()), "from_type");
        return out;
    }

    static Value from_string(std::string_view text, OnError on_error = {}) {
        Value out;
        detail::check(on_error, cnum_from_string(&out.raw_, text.data(), text.size()),
                      "from_string");
        return out;
    }

    // ---- Lifetime. A copy takes constant time, and cannot fail.

    Value(const Value &other) noexcept : Value(other.raw_) {}

    Value(Value &&other) noexcept {
        take(other);
    }

    Value &operator=(const Value &other) noexcept {
        cnum_copy(&raw_, &other.raw_);
        return *this;
    }

    Value &operator=(Value &&other) noexcept {
        if (this != &other) {
            release();
            take(other);
        }
        return *this;
    }

    // `x = 0` would make x a literal, where an APInt keeps its width. Write x = Value(x.type(), 0).
    template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
    Value &operator=(T) = delete;

    ~Value() {
        release();
    }

    // ---- Answers that cannot fail

    Type type() const noexcept {
        return Type(cnum_type_of(&raw_));
    }

    bool is_uninit() const noexcept {
        return cnum_is_uninit(&raw_);
    }

    bool is_zero() const noexcept {
        return cnum_is_zero(&raw_);
    }

    uint64_t low_u64() const noexcept {
        return cnum_low_u64(&raw_);
    }

    uint32_t popcount_u32() const noexcept {
        return cnum_popcount_u32(&raw_);
    }

    uint32_t clz_u32() const noexcept {
        return cnum_clz_u32(&raw_);
    }

    uint32_t ctz_u32() const noexcept {
        return cnum_ctz_u32(&raw_);
    }

    uint32_t cls_u32() const noexcept {
        return cnum_cls_u32(&raw_);
    }

    // ---- Reading it back

    int64_t to_i64(OnError on_error = {}) const {
        return read(cnum_to_i64, i64, on_error);
    }

    uint64_t to_u64(OnError on_error = {}) const {
        return read(cnum_to_u64, u64, on_error);
    }

    float to_float(OnError on_error = {}) const {
        return read(cnum_to_float, f32, on_error);
    }

    double to_double(OnError on_error = {}) const {
        return read(cnum_to_double, f64, on_error);
    }

    bool to_bool(OnError on_error = {}) const {
        return read(cnum_to_bool, bool_, on_error);
    }

    template <class T = long double> T to_long_double(OnError on_error = {}) const {
        Value rounded;
        T x = 0;
        cnum_status status =
            cnum_is_uninit(&raw_)
                ? CNUM_ERR_UNDEFINED
                : cnum_fold(&rounded.raw_, nullptr, CNUM_OP_CONVERT, CNUM_POLICY_TRAP, &raw_,
                            from_type(native_type<T>()).raw(), nullptr);
        if (status != CNUM_OK) {
            fail_to_read(on_error, status == CNUM_ERR_OVERFLOW ? CNUM_ERR_OUT_OF_RANGE : status,
                         native_type<T>());
        } else {
            cnum_to_bytes(&x, sizeof x, &rounded.raw_);
            swap_if_big_endian(x);
        }
        return x;
    }

    std::vector<uint8_t> to_bytes(OnError on_error = {}) const {
        size_t size = 0;
        detail::check(on_error, cnum_byte_size(&size, &raw_), "to_bytes");
        std::vector<uint8_t> bytes(size);
        detail::check(on_error, cnum_to_bytes(bytes.data(), size, &raw_), "to_bytes");
        return bytes;
    }

    // The text of cnum_format_radix.
    std::string to_string(uint32_t radix = 10, OnError on_error = {}) const {
        std::string text;
        detail::check(on_error, detail::write(text, cnum_format_radix, radix, &raw_), "to_string");
        return text;
    }

    std::string to_string(Error &error) const {
        return to_string(10, error);
    }

    // ---- What the evaluator gives beside numbers

    Type to_type(OnError on_error = {}) const {
        cnum_type type = CNUM_INT_LITERAL;
        detail::check(on_error, cnum_to_type(&type, &raw_), "to_type");
        return Type(type);
    }

    // The bytes of a String, which last until the value changes.
    std::string_view contents(OnError on_error = {}) const & {
        const char *text = "";
        size_t len = 0;
        detail::check(on_error, cnum_to_string(&text, &len, &raw_), "contents");
        return {text, len};
    }

    std::string_view contents(OnError = {}) const && = delete;

    // The names and values of a struct, in order. Any other value has none.
    std::vector<std::pair<std::string, Value>> fields() const {
        std::vector<std::pair<std::string, Value>> all;
        all.reserve(cnum_field_count(&raw_));
        for (size_t i = 0; i < cnum_field_count(&raw_); i++) {
            all.emplace_back(cnum_field_name(&raw_, i), Value(*cnum_field_value(&raw_, i)));
        }
        return all;
    }

    // For the C functions, as an input or an output.
    cnum_value *raw() noexcept {
        return &raw_;
    }

    const cnum_value *raw() const noexcept {
        return &raw_;
    }

  private:
    cnum_value raw_ = {};

    // The ABI keeps one bit of a value in place for this: without it, there is nothing to free.
    void release() noexcept {
        uint32_t form;
        std::memcpy(&form, reinterpret_cast<const char *>(&raw_) + 4, sizeof form);
        if ((form & 0x80) != 0) {
            cnum_clear(&raw_);
        }
    }

    // A word at a time, since a wider load would stall on the words that a call has just stored.
    void take(Value &other) noexcept {
#ifdef __GNUC__
#pragma GCC unroll 6
#endif
        for (size_t i = 0; i < 6; i++) {
            uint64_t word = other.raw_.opaque[i];
#ifdef __GNUC__
            __asm__("" : "+r"(word));
#endif
            raw_.opaque[i] = word;
        }
        other.raw_ = {};
    }

    template <class T> static constexpr Type native_type() noexcept {
        constexpr int digits = std::numeric_limits<T>::digits;
        static_assert(digits == 53 || digits == 64 || digits == 113,
                      "the library lacks this format");
        return digits == 53 ? f64 : digits == 64 ? f80 : f128;
    }

    template <class T> static void swap_if_big_endian(T &x) noexcept {
        const uint16_t one = 1;
        auto *bytes = reinterpret_cast<unsigned char *>(&x);
        if (*reinterpret_cast<const unsigned char *>(&one) == 0) {
            std::reverse(bytes, bytes + sizeof x);
        }
    }

    template <class T> void set_bits(Type type, T x) noexcept {
        swap_if_big_endian(x);
        cnum_from_bytes(&raw_, type.raw(), &x, sizeof x);
    }

    template <class T> cnum_status set_integer(Type type, T n) noexcept {
        if constexpr (sizeof n > sizeof(uint64_t)) {
            Value wide;
            wide.set_bits(std::numeric_limits<T>::is_signed ? i128 : u128, n);
            cnum_convert_wrap(&wide.raw_, CNUM_INT_LITERAL, &wide.raw_);
            return cnum_convert(&raw_, type.raw(), &wide.raw_);
        } else if constexpr (std::numeric_limits<T>::is_signed) {
            return cnum_from_i64(&raw_, type.raw(), n);
        } else {
            return cnum_from_u64(&raw_, type.raw(), n);
        }
    }

    template <class T>
    T read(cnum_status (*function)(T *, const cnum_value *), Type to, OnError on_error) const {
        T x = {};
        if (cnum_status status = function(&x, &raw_)) {
            fail_to_read(on_error, status, to);
        }
        return x;
    }

    CNUM_COLD_ void fail_to_read(OnError on_error, cnum_status status, Type to) const {
        if (status == CNUM_ERR_UNDEFINED) {
            on_error.fail({Status::undefined, "uninit has no content to be read"});
        } else {
            detail::fail_with(on_error, status, cnum_explain, status, CNUM_OP_CONVERT, &raw_,
                              from_type(to).raw(), nullptr);
        }
    }
};

// Whether two values have the same type and the same bits. Unlike ==, it never fails.
inline bool identical(const Value &a, const Value &b) noexcept {
    return cnum_identical(a.raw(), b.raw());
}

inline bool same_type(const Value &a, const Value &b) noexcept {
    return cnum_same_type(a.raw(), b.raw());
}

} // namespace cnum

// As a key of an unordered container, a value is equal only to one that is identical. == would not
// do: it converts its operands, can fail, and is false for a NaN.
template <> struct std::hash<cnum::Value> {
    size_t operator()(const cnum::Value &value) const noexcept {
        return static_cast<size_t>(cnum_hash(value.raw()));
    }
};

template <> struct std::equal_to<cnum::Value> {
    bool operator()(const cnum::Value &a, const cnum::Value &b) const noexcept {
        return cnum::identical(a, b);
    }
};

#endif
