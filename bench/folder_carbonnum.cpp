// The folder on our API. Every function returns whether the expression is a constant.

#include "folders.h"

#include <carbonnum.h>

namespace {

struct Constant {
    CType type = CType::I32;
    cnum_value value = {};

    Constant() = default;
    Constant(const Constant &) = delete;
    ~Constant() {
        cnum_clear(&value);
    }
};

cnum_type type_of(CType type) {
    static const cnum_type types[] = {CNUM_I8,  CNUM_U8,  CNUM_I16, CNUM_U16, CNUM_I32,
                                      CNUM_U32, CNUM_I64, CNUM_U64, CNUM_F16, CNUM_F32,
                                      CNUM_F64, CNUM_F80, CNUM_F128};
    return types[static_cast<int>(type)];
}

// For CKind::Negate and those after it.
cnum_op operation_of(CKind kind) {
    static const cnum_op operations[] = {
        CNUM_OP_NEG, CNUM_OP_COMPLEMENT, CNUM_OP_ADD, CNUM_OP_SUB, CNUM_OP_MUL, CNUM_OP_DIV,
        CNUM_OP_MOD, CNUM_OP_AND,        CNUM_OP_OR,  CNUM_OP_XOR, CNUM_OP_SHL, CNUM_OP_SHR,
        CNUM_OP_EQ,  CNUM_OP_NE,         CNUM_OP_LT,  CNUM_OP_LE,  CNUM_OP_GT,  CNUM_OP_GE};
    return operations[static_cast<int>(kind) - static_cast<int>(CKind::Negate)];
}

bool cast(Constant &x, CType to) {
    if (x.type == to) {
        return true;
    }
    auto convert = is_float(x.type) && !is_float(to) ? cnum_convert_unchecked : cnum_convert_wrap;
    x.type = to;
    return convert(&x.value, type_of(to), &x.value) == CNUM_OK && !cnum_is_uninit(&x.value);
}

bool is_true(const Constant &x) {
    cnum_order sign;
    return cnum_sign(&sign, &x.value) == CNUM_OK && sign != CNUM_ORDER_EQUAL;
}

bool set_truth(Constant &out, bool truth) {
    out.type = CType::I32;
    return cnum_from_i64(&out.value, CNUM_I32, truth) == CNUM_OK;
}

// C's 017 is our 0o17.
bool read_integer(Constant &out, const CNode &node) {
    std::string_view text = node.text;
    char octal[32];
    if (text[0] == '0' && text.size() > 1 && text[1] <= '9' && text.size() <= sizeof octal - 2) {
        octal[0] = '0';
        octal[1] = 'o';
        text = {octal, 2 + text.copy(octal + 2, text.size())};
    }
    for (out.type = node.type; out.type <= CType::U64;
         out.type = static_cast<CType>(static_cast<int>(out.type) + node.step)) {
        if (cnum_parse_as(&out.value, type_of(out.type), text.data(), text.size(),
                          CNUM_PARSE_RELAXED) == CNUM_OK) {
            return true;
        }
    }
    return false;
}

bool read_real(Constant &out, const CNode &node) {
    out.type = node.type;
    return cnum_parse_as(&out.value, type_of(node.type), node.text.data(), node.text.size(),
                         CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE) == CNUM_OK;
}

// Overflow counts in signed arithmetic, and as a bad shift count.
bool operate(Constant &a, CKind kind, const cnum_value *b) {
    bool wraps =
        (is_unsigned(a.type) || is_float(a.type)) && kind != CKind::Shl && kind != CKind::Shr;
    return cnum_fold(&a.value, nullptr, operation_of(kind),
                     wraps ? CNUM_POLICY_WRAP : CNUM_POLICY_TRAP, &a.value, b, nullptr) == CNUM_OK;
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
        return cast(out, promoted(out.type)) && operate(out, node.kind, &b.value);
    }
    CType type = common_type(out.type, b.type);
    if (!cast(out, type) || !cast(b, type) || !operate(out, node.kind, &b.value)) {
        return false;
    }
    bool truth;
    return node.kind < CKind::Eq ||
           (cnum_to_bool(&truth, &out.value) == CNUM_OK && set_truth(out, truth));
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
    case CKind::Negate:
    case CKind::Complement:
        return fold(out, *node.a) && cast(out, promoted(out.type)) &&
               operate(out, node.kind, nullptr);
    default: return fold_binary(out, node);
    }
}

} // namespace

Folded fold_with_carbonnum(const CNode &tree) {
    Constant x;
    if (!fold(x, tree)) {
        return {};
    }
    Folded result = {true, x.type, {}};
    if (is_float(x.type)) {
        cnum_to_bytes(result.bits, cnum_type_width(type_of(x.type)) / 8, &x.value);
    } else if (is_unsigned(x.type)) {
        cnum_to_u64(result.bits, &x.value);
    } else {
        cnum_to_i64(reinterpret_cast<int64_t *>(result.bits), &x.value);
    }
    return result;
}
