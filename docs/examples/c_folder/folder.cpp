// The folder. C's promotions and its order of evaluation are here, and all arithmetic is the library's.
//
// It builds under -fno-exceptions. Every call is given the one Error, which keeps the first failure.

#include "folder.hpp"

namespace {

using cnum::Op;
using cnum::Policy;
using cnum::Status;
using cnum::Value;

// _Float32 and its kin are taken for the standard types of their formats.
CType type_of_float(const cnum::Token &token, const Target &target, cnum::Error &error) {
    cnum::Type type = token.value.type();
    if (token.rank == cnum::Rank::long_double) {
        return CType::LongDouble;
    }
    for (CType known :
         {CType::Float16, CType::Float, CType::Double, CType::Float128, CType::LongDouble}) {
        if (type == target.type_of(known)) {
            return known;
        }
    }
    cnum::OnError(error).fail({Status::bad_type, "this folder lacks the type " + type.to_string()});
    return CType::Int;
}

inline CType type_of_token(const cnum::Token &token, const Target &target, cnum::Error &error) {
    if (token.rank < cnum::Rank::int_ || token.rank > cnum::Rank::long_long) {
        return type_of_float(token, target, error);
    }
    CType with_sign = token.rank == cnum::Rank::int_    ? CType::Int
                      : token.rank == cnum::Rank::long_ ? CType::Long
                                                        : CType::LongLong;
    return token.value.type() == target.type_of(with_sign) ? with_sign : unsigned_of(with_sign);
}

class Folder {
  public:
    Folder(const Target &for_target, cnum::Error &into) : target(for_target), error(into) {}

    Constant fold(const CNode &node) {
        return node.kind == CKind::Number ? number(node) : compound(node);
    }

  private:
    const Target &target;
    cnum::Error &error;
    // In an operand that C does not evaluate, such as the 1 / 0 of `0 && 1 / 0`, only types count. The
    // unchecked policy serves there, and gives uninit for what would be an error.
    bool is_evaluated = true;

    Constant number(const CNode &node) {
        cnum::Token token = cnum::parse_token(node.token, target.token_flags, error);
        CType type = type_of_token(token, target, error);
        return {std::move(token.value), type};
    }

    Constant compound(const CNode &node) {
        Constant x = fold(*node.a);
        switch (node.kind) {
        case CKind::Cast: convert(x, node.type); break;
        case CKind::Plus: convert(x, target.promoted(x.type)); break;
        case CKind::Not: x = truth(x.value.is_zero()); break;
        case CKind::LogicalAnd:
        case CKind::LogicalOr: x = logical(node, !x.value.is_zero()); break;
        case CKind::Conditional: x = conditional(node, !x.value.is_zero()); break;
        default: node.b == nullptr ? unary(node.op, x) : binary(node.op, x, fold(*node.b));
        }
        return x;
    }

    Constant fold_if(bool is_taken, const CNode &node) {
        bool outer = std::exchange(is_evaluated, is_evaluated && is_taken);
        Constant x = fold(node);
        is_evaluated = outer;
        return x;
    }

    Constant truth(bool is_true) {
        return {Value(target.type_of(CType::Int), static_cast<int>(is_true)), CType::Int};
    }

    // For an operation whose overflow C leaves undefined. cnum::fold returns the trap policy's cause.
    void strictly(Constant &out, Op op, cnum::Operands &&operands) {
        if (is_evaluated) {
            out.value = cnum::fold(op, Policy::trap, std::move(operands), error).value;
        } else {
            out.value = cnum::run(op, Policy::unchecked, std::move(operands), error).value;
        }
    }

    void wrapping(Constant &out, Op op, cnum::Operands &&operands) {
        out.value = cnum::fold(op, Policy::wrap, std::move(operands), error).value;
    }

    void convert(Constant &x, CType to) {
        if (to != x.type) {
            change_type(x, to);
        }
    }

    void change_type(Constant &x, CType to) {
        cnum::Type type = target.type_of(to);
        if (to == CType::Bool) {
            x.value = Value(type, static_cast<int>(!x.value.is_zero()));
        } else if (is_float(x.type) && !is_float(to)) {
            strictly(x, Op::convert, {x.value, type});
        } else {
            x.value = cnum::convert_wrap(type, x.value, error);
        }
        x.type = to;
    }

    Constant logical(const CNode &node, bool first) {
        bool is_settled = first == (node.kind == CKind::LogicalOr);
        bool second = !fold_if(!is_settled, *node.b).value.is_zero();
        return truth(is_settled ? first : second);
    }

    Constant conditional(const CNode &node, bool condition) {
        Constant then = fold_if(condition, *node.b);
        Constant otherwise = fold_if(!condition, *node.c);
        Constant &chosen = condition ? then : otherwise;
        convert(chosen, target.common_type(then.type, otherwise.type));
        return std::move(chosen);
    }

    // Unsigned arithmetic wraps, and floats follow IEEE 754. That is the wrap policy for both.
    void unary(Op op, Constant &x) {
        convert(x, target.promoted(x.type));
        if (is_unsigned(x.type) || is_float(x.type)) {
            wrapping(x, op, x.value);
        } else {
            strictly(x, op, x.value);
        }
    }

    void binary(Op op, Constant &a, Constant b) {
        if (op == Op::shl || op == Op::shr) {
            return shift(op, a, b);
        }
        CType type = target.common_type(a.type, b.type);
        convert(a, type);
        convert(b, type);
        if (op >= Op::eq && op <= Op::ge) {
            auto sign = is_unsigned(type) ? cnum::Signless::unsigned_ : cnum::Signless::signed_;
            a = {cnum::fold_signless(op, sign, {a.value, b.value, target.type_of(CType::Int)},
                                     error),
                 CType::Int};
        } else if (is_float(type) || (is_unsigned(type) && op != Op::div && op != Op::mod)) {
            wrapping(a, op, {a.value, b.value});
        } else {
            strictly(a, op, {a.value, b.value});
        }
    }

    // A signed left shift must be a product that fits, of a number that is not negative.
    void shift(Op op, Constant &a, const Constant &count) {
        convert(a, target.promoted(a.type));
        bool multiplies = op == Op::shl && !is_unsigned(a.type) && !is_float(a.type);
        if (multiplies && is_evaluated && static_cast<int64_t>(a.value.low_u64()) < 0) {
            cnum::OnError(error).fail(
                {Status::overflow, a.value.to_string() + " is negative, and is shifted left"});
        }
        strictly(a, multiplies ? Op::mul_pow2 : op, {a.value, count.value});
    }
};

} // namespace

Constant fold(const CNode &tree, const Target &target, cnum::Error &error) {
    return Folder(target, error).fold(tree);
}
