// The folder on APSInt and APFloat. Every function returns whether the expression is a constant.

#include "folders.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/APSInt.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <optional>

namespace {

using llvm::APFloat;
using llvm::APInt;
using llvm::APSInt;

constexpr APFloat::roundingMode to_nearest = APFloat::rmNearestTiesToEven;

// The type says which of the two is in use. An integer pays nothing for the float.
struct Constant {
    CType type = CType::I32;
    APSInt integer;
    std::optional<APFloat> real;
};

unsigned width_of(CType type) {
    return 8U << static_cast<int>(type) / 2;
}

const llvm::fltSemantics &semantics_of(CType type) {
    switch (type) {
    case CType::F16: return APFloat::IEEEhalf();
    case CType::F32: return APFloat::IEEEsingle();
    case CType::F64: return APFloat::IEEEdouble();
    case CType::F80: return APFloat::x87DoubleExtended();
    default: return APFloat::IEEEquad();
    }
}

// NOLINTBEGIN(bugprone-unchecked-optional-access): a float's type says that `real` is there.

bool cast(Constant &x, CType to) {
    CType from = std::exchange(x.type, to);
    bool flag;
    if (from == to) {
        return true;
    }
    if (is_float(from) && is_float(to)) {
        x.real->convert(semantics_of(to), to_nearest, &flag);
    } else if (is_float(to)) {
        x.real.emplace(semantics_of(to));
        x.real->convertFromAPInt(x.integer, x.integer.isSigned(), to_nearest);
    } else if (is_float(from)) {
        x.integer = APSInt(width_of(to), is_unsigned(to));
        return x.real->convertToInteger(x.integer, APFloat::rmTowardZero, &flag) !=
               APFloat::opInvalidOp;
    } else {
        x.integer = x.integer.extOrTrunc(width_of(to));
        x.integer.setIsUnsigned(is_unsigned(to));
    }
    return true;
}

bool is_true(const Constant &x) {
    return is_float(x.type) ? !x.real->isZero() : !x.integer.isZero();
}

bool set_truth(Constant &out, bool truth) {
    out.type = CType::I32;
    out.integer = APSInt(APInt(32, truth), false);
    return true;
}

// No type of C is wider than 64 bits here, so the digits need no APInt, whose reader is slower.
bool read_integer(Constant &out, const CNode &node) {
    uint64_t n;
    if (llvm::StringRef(node.text).getAsInteger(0, n)) {
        return false;
    }
    for (out.type = node.type; out.type <= CType::U64;
         out.type = static_cast<CType>(static_cast<int>(out.type) + node.step)) {
        if (llvm::isUIntN(width_of(out.type) - !is_unsigned(out.type), n)) {
            out.integer = APSInt(APInt(width_of(out.type), n), is_unsigned(out.type));
            return true;
        }
    }
    return false;
}

bool read_real(Constant &out, const CNode &node) {
    out.type = node.type;
    out.real.emplace(semantics_of(node.type));
    return !llvm::errorToBool(out.real->convertFromString(node.text, to_nearest).takeError());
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

bool shift(Constant &a, CKind kind, const Constant &count) {
    if (is_float(a.type) || is_float(count.type) || count.integer.isNegative() ||
        count.integer.uge(width_of(a.type))) {
        return false;
    }
    auto places = static_cast<unsigned>(count.integer.getZExtValue());
    a.integer = kind == CKind::Shl ? a.integer << places : a.integer >> places;
    return true;
}

template <class T> bool compare(const T &a, CKind kind, const T &b) {
    switch (kind) {
    case CKind::Eq: return a == b;
    case CKind::Ne: return a != b;
    case CKind::Lt: return a < b;
    case CKind::Le: return a <= b;
    case CKind::Gt: return a > b;
    default: return a >= b;
    }
}

bool operate(APFloat &a, CKind kind, const APFloat &b) {
    switch (kind) {
    case CKind::Add: a.add(b, to_nearest); return true;
    case CKind::Sub: a.subtract(b, to_nearest); return true;
    case CKind::Mul: a.multiply(b, to_nearest); return true;
    case CKind::Div: a.divide(b, to_nearest); return true;
    default: return false;
    }
}

bool operate(APSInt &a, CKind kind, const APSInt &b) {
    bool overflow = false;
    if (kind == CKind::Div || kind == CKind::Mod) {
        if (b.isZero() || (a.isSigned() && a.isMinSignedValue() && b.isAllOnes())) {
            return false;
        }
    }
    switch (kind) {
    case CKind::Add: a = a.isSigned() ? APSInt(a.sadd_ov(b, overflow), false) : a + b; break;
    case CKind::Sub: a = a.isSigned() ? APSInt(a.ssub_ov(b, overflow), false) : a - b; break;
    case CKind::Mul: a = a.isSigned() ? APSInt(a.smul_ov(b, overflow), false) : a * b; break;
    case CKind::Div: a /= b; break;
    case CKind::Mod: a %= b; break;
    case CKind::And: a &= b; break;
    case CKind::Or: a |= b; break;
    default: a ^= b; break;
    }
    return !overflow;
}

bool fold(Constant &out, const CNode &node);

bool fold_conditional(Constant &out, const CNode &node) {
    Constant condition, other;
    if (!fold(condition, *node.a)) {
        return false;
    }
    bool truth = is_true(condition);
    return fold(out, truth ? *node.b : *node.c) && fold(other, truth ? *node.c : *node.b) &&
           cast(out, common_type(out.type, other.type));
}

bool fold_logical(Constant &out, const CNode &node) {
    if (!fold(out, *node.a)) {
        return false;
    }
    bool is_settled = is_true(out) == (node.kind == CKind::LogicalOr);
    return (is_settled || fold(out, *node.b)) && set_truth(out, is_true(out));
}

bool fold_binary(Constant &out, const CNode &node) {
    Constant b;
    if (!fold(out, *node.a) || !fold(b, *node.b)) {
        return false;
    }
    if (node.kind == CKind::Shl || node.kind == CKind::Shr) {
        return cast(out, promoted(out.type)) && shift(out, node.kind, b);
    }
    CType type = common_type(out.type, b.type);
    if (!cast(out, type) || !cast(b, type)) {
        return false;
    }
    if (node.kind >= CKind::Eq) {
        return set_truth(out, is_float(type) ? compare(*out.real, node.kind, *b.real)
                                             : compare(out.integer, node.kind, b.integer));
    }
    return is_float(type) ? operate(*out.real, node.kind, *b.real)
                          : operate(out.integer, node.kind, b.integer);
}

bool fold(Constant &out, const CNode &node) {
    switch (node.kind) {
    case CKind::Integer: return read_integer(out, node);
    case CKind::Real: return read_real(out, node);
    case CKind::Cast: return fold(out, *node.a) && cast(out, node.type);
    case CKind::Conditional: return fold_conditional(out, node);
    case CKind::LogicalAnd:
    case CKind::LogicalOr: return fold_logical(out, node);
    case CKind::Not: return fold(out, *node.a) && set_truth(out, !is_true(out));
    case CKind::Plus: return fold(out, *node.a) && cast(out, promoted(out.type));
    case CKind::Negate: return fold(out, *node.a) && cast(out, promoted(out.type)) && negate(out);
    case CKind::Complement:
        return fold(out, *node.a) && cast(out, promoted(out.type)) && complement(out);
    default: return fold_binary(out, node);
    }
}

} // namespace

Folded fold_with_llvm(const CNode &tree) {
    Constant x;
    if (!fold(x, tree)) {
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
