// The folder on APSInt and APFloat. Every function returns whether the expression is a constant.

#include "folders.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/APSInt.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <optional>

namespace {

using cnum::Op;
using llvm::APFloat;
using llvm::APInt;
using llvm::APSInt;

constexpr APFloat::roundingMode to_nearest = APFloat::rmNearestTiesToEven;

// The type says which of the two is in use. An integer pays nothing for the float.
struct Constant {
    CType type = CType::Int;
    APSInt integer;
    std::optional<APFloat> real;
};

const llvm::fltSemantics &semantics_of(CType type) {
    switch (type) {
    case CType::Float16: return APFloat::IEEEhalf();
    case CType::Float: return APFloat::IEEEsingle();
    case CType::Double: return APFloat::IEEEdouble();
    case CType::LongDouble: return APFloat::x87DoubleExtended();
    default: return APFloat::IEEEquad();
    }
}

// NOLINTBEGIN(bugprone-unchecked-optional-access): a float's type says that `real` is there.

bool is_true(const Constant &x) {
    return is_float(x.type) ? !x.real->isZero() : !x.integer.isZero();
}

bool cast(Constant &x, CType to, const Target &target) {
    if (x.type == to) {
        return true;
    }
    if (to == CType::Bool) {
        x.integer = APSInt(APInt(1, is_true(x)), true);
        x.type = to;
        return true;
    }
    CType from = std::exchange(x.type, to);
    bool flag;
    if (is_float(from) && is_float(to)) {
        x.real->convert(semantics_of(to), to_nearest, &flag);
    } else if (is_float(to)) {
        x.real.emplace(semantics_of(to));
        x.real->convertFromAPInt(x.integer, x.integer.isSigned(), to_nearest);
    } else if (is_float(from)) {
        x.integer = APSInt(target.width_of(to), is_unsigned(to));
        return x.real->convertToInteger(x.integer, APFloat::rmTowardZero, &flag) !=
               APFloat::opInvalidOp;
    } else {
        x.integer = x.integer.extOrTrunc(target.width_of(to));
        x.integer.setIsUnsigned(is_unsigned(to));
    }
    return true;
}

bool set_truth(Constant &out, bool truth) {
    out.type = CType::Int;
    out.integer = APSInt(APInt(32, truth), false);
    return true;
}

// The least that a lexer can do: it takes the suffix off without checking it, and knows no separators.
// No type of C is wider than 64 bits here, so the digits need no APInt, whose reader is slower. Returns
// false, also for a float.
bool read_integer(Constant &out, llvm::StringRef token, const Target &target) {
    bool has_u = false;
    int type = static_cast<int>(CType::Int);
    for (; (token.back() | 0x20) == 'u' || (token.back() | 0x20) == 'l';
         token = token.drop_back()) {
        has_u |= (token.back() | 0x20) == 'u';
        type += (token.back() | 0x20) == 'u' ? 1 : 2;
    }
    uint64_t n;
    if (token.getAsInteger(0, n)) {
        return false;
    }
    for (; type <= static_cast<int>(CType::UnsignedLongLong);
         type += !has_u && token[0] == '0' ? 1 : 2) {
        out.type = static_cast<CType>(type);
        if (llvm::isUIntN(target.width_of(out.type) - !is_unsigned(out.type), n)) {
            out.integer = APSInt(APInt(target.width_of(out.type), n), is_unsigned(out.type));
            return true;
        }
    }
    return false;
}

bool read_real(Constant &out, llvm::StringRef token) {
    static constexpr std::pair<llvm::StringLiteral, CType> suffixes[] = {
        {"", CType::Double},     {"f", CType::Float},         {"l", CType::LongDouble},
        {"f16", CType::Float16}, {"f32", CType::Float},       {"f32x", CType::Double},
        {"f64", CType::Double},  {"f64x", CType::LongDouble}, {"f128", CType::Float128}};
    size_t from = token.starts_with_insensitive("0x") ? token.find_first_of("pP") + 1 : 0;
    llvm::StringRef digits = token.take_front(token.find_first_not_of("0123456789.eE+-", from));
    for (auto [suffix, type] : suffixes) {
        if (token.drop_front(digits.size()).equals_insensitive(suffix)) {
            out.type = type;
            out.real.emplace(semantics_of(type));
            return !llvm::errorToBool(out.real->convertFromString(digits, to_nearest).takeError());
        }
    }
    return false;
}

bool negate(Constant &x) {
    if (is_float(x.type)) {
        x.real->changeSign();
        return true;
    }
    bool overflow = x.integer.isSigned() && x.integer.isMinSignedValue();
    x.integer.negate();
    return !overflow;
}

bool complement(Constant &x) {
    x.integer.flipAllBits();
    return !is_float(x.type);
}

bool shift(Constant &a, Op op, const Constant &count) {
    if (is_float(a.type) || is_float(count.type) || count.integer.isNegative() ||
        count.integer.uge(a.integer.getBitWidth())) {
        return false;
    }
    auto places = static_cast<unsigned>(count.integer.getZExtValue());
    if (op == Op::shl && a.integer.isSigned() && a.integer.countl_zero() <= places) {
        return false;
    }
    a.integer = op == Op::shl ? a.integer << places : a.integer >> places;
    return true;
}

template <class T> bool compare(const T &a, Op op, const T &b) {
    switch (op) {
    case Op::eq: return a == b;
    case Op::ne: return a != b;
    case Op::lt: return a < b;
    case Op::le: return a <= b;
    case Op::gt: return a > b;
    default: return a >= b;
    }
}

bool operate(APFloat &a, Op op, const APFloat &b) {
    switch (op) {
    case Op::add: a.add(b, to_nearest); return true;
    case Op::sub: a.subtract(b, to_nearest); return true;
    case Op::mul: a.multiply(b, to_nearest); return true;
    case Op::div: a.divide(b, to_nearest); return true;
    default: return false;
    }
}

bool operate(APSInt &a, Op op, const APSInt &b) {
    bool overflow = false;
    if (op == Op::div || op == Op::mod) {
        if (b.isZero() || (a.isSigned() && a.isMinSignedValue() && b.isAllOnes())) {
            return false;
        }
    }
    switch (op) {
    case Op::add: a = a.isSigned() ? APSInt(a.sadd_ov(b, overflow), false) : a + b; break;
    case Op::sub: a = a.isSigned() ? APSInt(a.ssub_ov(b, overflow), false) : a - b; break;
    case Op::mul: a = a.isSigned() ? APSInt(a.smul_ov(b, overflow), false) : a * b; break;
    case Op::div: a /= b; break;
    case Op::mod: a %= b; break;
    case Op::and_: a &= b; break;
    case Op::or_: a |= b; break;
    default: a ^= b; break;
    }
    return !overflow;
}

bool fold(Constant &out, const CNode &node, const Target &target);

bool fold_conditional(Constant &out, const CNode &node, const Target &target) {
    Constant other;
    bool truth = is_true(out);
    return fold(out, truth ? *node.b : *node.c, target) &&
           fold(other, truth ? *node.c : *node.b, target) &&
           cast(out, target.common_type(out.type, other.type), target);
}

bool fold_logical(Constant &out, const CNode &node, const Target &target) {
    bool is_settled = is_true(out) == (node.kind == CKind::LogicalOr);
    return (is_settled || fold(out, *node.b, target)) && set_truth(out, is_true(out));
}

bool fold_binary(Constant &out, const CNode &node, const Target &target) {
    Constant b;
    if (!fold(b, *node.b, target)) {
        return false;
    }
    if (node.op == Op::shl || node.op == Op::shr) {
        return cast(out, target.promoted(out.type), target) && shift(out, node.op, b);
    }
    CType type = target.common_type(out.type, b.type);
    if (!cast(out, type, target) || !cast(b, type, target)) {
        return false;
    }
    if (node.op >= Op::eq) {
        return set_truth(out, is_float(type) ? compare(*out.real, node.op, *b.real)
                                             : compare(out.integer, node.op, b.integer));
    }
    return is_float(type) ? operate(*out.real, node.op, *b.real)
                          : operate(out.integer, node.op, b.integer);
}

bool fold(Constant &out, const CNode &node, const Target &target) {
    if (node.kind == CKind::Number) {
        return read_integer(out, node.token, target) || read_real(out, node.token);
    }
    if (!fold(out, *node.a, target)) {
        return false;
    }
    switch (node.kind) {
    case CKind::Cast: return cast(out, node.type, target);
    case CKind::Conditional: return fold_conditional(out, node, target);
    case CKind::LogicalAnd:
    case CKind::LogicalOr: return fold_logical(out, node, target);
    case CKind::Not: return set_truth(out, !is_true(out));
    case CKind::Plus: return cast(out, target.promoted(out.type), target);
    default: break;
    }
    if (node.b != nullptr) {
        return fold_binary(out, node, target);
    }
    return cast(out, target.promoted(out.type), target) &&
           (node.op == Op::neg ? negate(out) : complement(out));
}

} // namespace

Folded fold_with_llvm(const CNode &tree, const Target &target) {
    Constant x;
    if (!fold(x, tree, target)) {
        return {};
    }
    Folded result = {true, x.type, {}};
    if (is_float(x.type)) {
        APInt bits = x.real->bitcastToAPInt();
        std::copy_n(bits.getRawData(), bits.getNumWords(), result.bits);
    } else {
        result.bits[0] = is_unsigned(x.type) ? x.integer.getZExtValue() : x.integer.getSExtValue();
    }
    return result;
}

// NOLINTEND(bugprone-unchecked-optional-access)
