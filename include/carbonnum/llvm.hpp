// Exchanges values with LLVM's APInt, APSInt and APFloat, bit for bit, so that a compiler can move
// a file at a time. carbonnum.hpp does not include this header, which needs LLVM's Support library.

#ifndef CNUM_LLVM_HPP
#define CNUM_LLVM_HPP

#include <carbonnum.hpp>

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/APSInt.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/Support/SwapByteOrder.h>
#include <llvm/Support/raw_ostream.h>

namespace cnum {

namespace detail {

struct Format {
    Type type;
    const llvm::fltSemantics &(*semantics)();
};

inline constexpr Format llvm_formats[] = {
    {f64, llvm::APFloat::IEEEdouble},
    {f32, llvm::APFloat::IEEEsingle},
    {f16, llvm::APFloat::IEEEhalf},
    {f80, llvm::APFloat::x87DoubleExtended},
    {f128, llvm::APFloat::IEEEquad},
    {bf16, llvm::APFloat::BFloat},
#if LLVM_VERSION_MAJOR >= 17
    {f8e5m2, llvm::APFloat::Float8E5M2},
    {f8e4m3fn, llvm::APFloat::Float8E4M3FN},
    {f8e5m2fnuz, llvm::APFloat::Float8E5M2FNUZ},
    {f8e4m3fnuz, llvm::APFloat::Float8E4M3FNUZ},
    {f8e4m3b11fnuz, llvm::APFloat::Float8E4M3B11FNUZ},
    {tf32, llvm::APFloat::FloatTF32},
#endif
#if LLVM_VERSION_MAJOR >= 19
    {f8e4m3, llvm::APFloat::Float8E4M3},
    {f6e2m3fn, llvm::APFloat::Float6E2M3FN},
    {f6e3m2fn, llvm::APFloat::Float6E3M2FN},
    {f4e2m1fn, llvm::APFloat::Float4E2M1FN},
#endif
#if LLVM_VERSION_MAJOR >= 20
    {f8e3m4, llvm::APFloat::Float8E3M4},
    {f8e8m0fnu, llvm::APFloat::Float8E8M0FNU},
#endif
};

// An APInt's words are in the host's byte order, and our encoding is little-endian.
inline void swap_if_big_endian(llvm::MutableArrayRef<uint64_t> words) {
    for (size_t i = 0; llvm::sys::IsBigEndianHost && i < words.size(); i++) {
        llvm::sys::swapByteOrder(words[i]);
    }
}

inline Value from_bits(Type type, const llvm::APInt &bits, OnError on_error) {
    llvm::SmallVector<uint64_t, 4> words(bits.getRawData(), bits.getRawData() + bits.getNumWords());
    swap_if_big_endian(words);
    return Value::from_bytes(type, words.data(), (bits.getBitWidth() + 7) / 8, on_error);
}

} // namespace detail

// ---- Formats and environments

// Status::bad_type for a format that we lack, such as PowerPC's pair of doubles.
inline Type from_llvm(const llvm::fltSemantics &semantics, OnError on_error = {}) {
    for (const detail::Format &format : detail::llvm_formats) {
        if (&format.semantics() == &semantics) {
            return format.type;
        }
    }
    on_error.fail({Status::bad_type, "no type has this format of LLVM's"});
    return {};
}

// Null for a type that is no float, or that this LLVM lacks.
inline const llvm::fltSemantics *to_semantics(Type type) {
    for (const detail::Format &format : detail::llvm_formats) {
        if (format.type == type) {
            return &format.semantics();
        }
    }
    return nullptr;
}

// Status::invalid_argument for the dynamic mode.
inline Env from_llvm(llvm::RoundingMode mode, OnError on_error = {}) {
    switch (mode) {
    case llvm::RoundingMode::NearestTiesToEven: return Env::nearest_even;
    case llvm::RoundingMode::TowardZero: return Env::toward_zero;
    case llvm::RoundingMode::TowardNegative: return Env::down;
    case llvm::RoundingMode::TowardPositive: return Env::up;
    case llvm::RoundingMode::NearestTiesToAway: return Env::nearest_away;
    default: on_error.fail({Status::invalid_argument, "the rounding mode is not known"}); return {};
    }
}

inline llvm::APFloat::opStatus to_op_status(Raised raised) {
    return static_cast<llvm::APFloat::opStatus>(
        (has(raised, Raised::invalid) ? llvm::APFloat::opInvalidOp : 0) |
        (has(raised, Raised::division_by_zero) ? llvm::APFloat::opDivByZero : 0) |
        (has(raised, Raised::overflow) ? llvm::APFloat::opOverflow : 0) |
        (has(raised, Raised::underflow) ? llvm::APFloat::opUnderflow : 0) |
        (has(raised, Raised::inexact) ? llvm::APFloat::opInexact : 0));
}

// ---- From LLVM

// An APInt has no sign, so `kind` is Kind::int_ or Kind::uint. Either serves fold_signless.
inline Value from_llvm(const llvm::APInt &n, Kind kind, OnError on_error = {}) {
    cnum_type type = CNUM_INT_LITERAL;
    cnum_status status = kind == Kind::int_ || kind == Kind::uint
                             ? cnum_type_make(&type, detail::to_c(kind), n.getBitWidth())
                             : CNUM_ERR_INVALID_ARGUMENT;
    return detail::check(on_error, status, "from_llvm") ? detail::from_bits(Type(type), n, on_error)
                                                        : Value();
}

inline Value from_llvm(const llvm::APSInt &n, OnError on_error = {}) {
    return from_llvm(n, n.isSigned() ? Kind::int_ : Kind::uint, on_error);
}

inline Value from_llvm(const llvm::APFloat &x, OnError on_error = {}) {
    Type type = from_llvm(x.getSemantics(), on_error);
    return type != Type() ? detail::from_bits(type, x.bitcastToAPInt(), on_error) : Value();
}

// ---- To LLVM. Uninit is Status::undefined.

// The bits of an iN, uN, float or bool. An integer literal has the least signed width that holds
// it.
inline llvm::APInt to_apint(const Value &value, OnError on_error = {}) {
    uint32_t width = value.type().width();
    size_t size = 0;
    cnum_status status =
        value.type() == real_literal ? CNUM_ERR_TYPE : cnum_byte_size(&size, value.raw());
    if (status == CNUM_OK && width == 0) {
        status = cnum_least_width(&width, CNUM_KIND_INT, value.raw());
    }
    llvm::SmallVector<uint64_t, 4> words((size + 7) / 8);
    status = status != CNUM_OK ? status : cnum_to_bytes(words.data(), size, value.raw());
    if (!detail::check(on_error, status, "to_apint")) {
        return llvm::APInt();
    }
    detail::swap_if_big_endian(words);
    return llvm::APInt(width, words);
}

// An integer of any type. A bool is one unsigned bit.
inline llvm::APSInt to_apsint(const Value &value, OnError on_error = {}) {
    Kind kind = value.type().kind();
    if (!detail::check(on_error, kind == Kind::float_ ? CNUM_ERR_TYPE : CNUM_OK, "to_apsint")) {
        return llvm::APSInt();
    }
    return llvm::APSInt(to_apint(value, on_error), kind == Kind::uint || kind == Kind::bool_);
}

// A float of a format that this LLVM has.
inline llvm::APFloat to_apfloat(const Value &value, OnError on_error = {}) {
    const llvm::fltSemantics *semantics = to_semantics(value.type());
    cnum_status status = semantics == nullptr ? CNUM_ERR_TYPE
                         : value.is_uninit()  ? CNUM_ERR_UNDEFINED
                                              : CNUM_OK;
    if (status != CNUM_OK) {
        detail::fail(on_error, status, "to_apfloat");
        return llvm::APFloat(0.0);
    }
    return llvm::APFloat(*semantics, to_apint(value, on_error));
}

inline llvm::raw_ostream &operator<<(llvm::raw_ostream &stream, const Value &value) {
    Error error;
    return stream << value.to_string(error);
}

inline llvm::raw_ostream &operator<<(llvm::raw_ostream &stream, Type type) {
    Error error;
    return stream << type.to_string(error);
}

} // namespace cnum

#endif
