// A recursive-descent parser for C's constant expressions.

#include "c_tree.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>

namespace {

using Tree = std::unique_ptr<CNode>;

struct Operator {
    std::string_view symbol;
    int precedence;
    CKind kind;
};

// A symbol comes before those that it begins with.
constexpr Operator binary_operators[] = {
    {"||", 1, CKind::LogicalOr}, {"&&", 2, CKind::LogicalAnd}, {"==", 6, CKind::Eq},
    {"!=", 6, CKind::Ne},        {"<<", 8, CKind::Shl},        {">>", 8, CKind::Shr},
    {"<=", 7, CKind::Le},        {">=", 7, CKind::Ge},         {"<", 7, CKind::Lt},
    {">", 7, CKind::Gt},         {"|", 3, CKind::Or},          {"^", 4, CKind::Xor},
    {"&", 5, CKind::And},        {"+", 9, CKind::Add},         {"-", 9, CKind::Sub},
    {"*", 10, CKind::Mul},       {"/", 10, CKind::Div},        {"%", 10, CKind::Mod}};

constexpr Operator unary_operators[] = {{"-", 0, CKind::Negate},
                                        {"+", 0, CKind::Plus},
                                        {"~", 0, CKind::Complement},
                                        {"!", 0, CKind::Not}};

// Null if a child is missing.
Tree node(CKind kind, int arity, Tree a, Tree b = nullptr, Tree c = nullptr) {
    if ((a != nullptr) + (b != nullptr) + (c != nullptr) != arity) {
        return nullptr;
    }
    return std::make_unique<CNode>(
        CNode{kind, CType::I32, 0, "", std::move(a), std::move(b), std::move(c)});
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    std::transform(lower.begin(), lower.end(), lower.begin(),
                   [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return lower;
}

Tree literal(CKind kind, CType type, uint8_t step, std::string_view text) {
    auto leaf = std::make_unique<CNode>();
    *leaf = {kind, type, step, std::string(text), {}, {}, {}};
    return leaf;
}

Tree integer(std::string_view token) {
    std::string_view digits = token.substr(0, token.find_last_not_of("uUlL") + 1);
    std::string suffix = lower_case(token.substr(digits.size()));
    bool has_u = suffix.find('u') != std::string::npos;
    bool has_l = suffix.find('l') != std::string::npos;
    CType first = has_l ? (has_u ? CType::U64 : CType::I64) : (has_u ? CType::U32 : CType::I32);
    return literal(CKind::Integer, first, !has_u && digits[0] == '0' ? 1 : 2, digits);
}

Tree real(std::string_view token, bool is_hexadecimal) {
    static const std::map<std::string, CType> suffixes = {
        {"", CType::F64},    {"f", CType::F32},    {"l", CType::F80},
        {"f16", CType::F16}, {"f32", CType::F32},  {"f32x", CType::F64},
        {"f64", CType::F64}, {"f64x", CType::F80}, {"f128", CType::F128}};
    size_t from = is_hexadecimal ? token.find_first_of("pP") + 1 : 0;
    std::string_view digits = token.substr(0, token.find_first_not_of("0123456789.eE+-", from));
    auto type = suffixes.find(lower_case(token.substr(digits.size())));
    if (type == suffixes.end()) {
        return nullptr;
    }
    return literal(CKind::Real, type->second, 0, digits);
}

class Parser {
  public:
    explicit Parser(std::string_view text) : rest(text) {}

    Tree whole() {
        Tree tree = conditional();
        skip_spaces();
        return rest.empty() ? std::move(tree) : nullptr;
    }

  private:
    std::string_view rest;

    void skip_spaces() {
        rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
    }

    bool sees(std::string_view symbol) {
        skip_spaces();
        return rest.substr(0, symbol.size()) == symbol;
    }

    bool take(std::string_view symbol) {
        bool is_there = sees(symbol);
        rest.remove_prefix(is_there ? symbol.size() : 0);
        return is_there;
    }

    // conditional: binary [? conditional : conditional]
    Tree conditional() {
        Tree condition = binary(1);
        if (!take("?")) {
            return condition;
        }
        Tree then = conditional();
        Tree otherwise = take(":") ? conditional() : nullptr;
        return node(CKind::Conditional, 3, std::move(condition), std::move(then),
                    std::move(otherwise));
    }

    // binary: unary {operator binary}, with operators of at least this precedence
    Tree binary(int least) {
        Tree left = unary();
        for (;;) {
            auto next = std::find_if(std::begin(binary_operators), std::end(binary_operators),
                                     [&](const Operator &o) { return sees(o.symbol); });
            if (next == std::end(binary_operators) || next->precedence < least) {
                return left;
            }
            take(next->symbol);
            Tree right = binary(next->precedence + 1);
            left = node(next->kind, 2, std::move(left), std::move(right));
        }
    }

    // unary: operator unary | ( type ) unary | ( conditional ) | number
    Tree unary() {
        for (const Operator &o : unary_operators) {
            if (take(o.symbol)) {
                return node(o.kind, 1, unary());
            }
        }
        if (!take("(")) {
            return number();
        }
        std::optional<CType> type = type_name();
        Tree inner = type ? nullptr : conditional();
        if (!take(")")) {
            return nullptr;
        }
        if (type && (inner = node(CKind::Cast, 1, unary())) != nullptr) {
            inner->type = *type;
        }
        return inner;
    }

    // type: one or more of C's keywords for arithmetic types
    std::optional<CType> type_name() {
        std::string words;
        for (size_t before = 1; before != words.size();) {
            before = words.size();
            for (const char *word :
                 {"unsigned", "signed", "char", "short", "int", "long", "float", "double"}) {
                words += take(word) ? word : "";
            }
        }
        auto has = [&](const char *word) { return words.find(word) != std::string::npos; };
        if (words.empty()) {
            return std::nullopt;
        }
        if (has("float") || has("double")) {
            return has("float") ? CType::F32 : has("long") ? CType::F80 : CType::F64;
        }
        CType type = has("char")    ? CType::I8
                     : has("short") ? CType::I16
                     : has("long")  ? CType::I64
                                    : CType::I32;
        return static_cast<CType>(static_cast<int>(type) + has("unsigned"));
    }

    // number: a digit, and then letters, digits, points and the sign of an exponent
    Tree number() {
        if (rest.empty() || std::isdigit(static_cast<unsigned char>(rest[0])) == 0) {
            return nullptr;
        }
        bool is_hexadecimal = sees("0x") || sees("0X");
        std::string_view exponents = is_hexadecimal ? "pP" : "eE";
        size_t end = 1;
        while (end < rest.size() &&
               (std::isalnum(static_cast<unsigned char>(rest[end])) != 0 || rest[end] == '.' ||
                ((rest[end] == '+' || rest[end] == '-') &&
                 exponents.find(rest[end - 1]) != exponents.npos))) {
            end++;
        }
        std::string_view token = rest.substr(0, end);
        rest.remove_prefix(end);
        bool is_real =
            token.find('.') != token.npos || token.find_first_of(exponents) != token.npos;
        return is_real ? real(token, is_hexadecimal) : integer(token);
    }
};

} // namespace

std::unique_ptr<CNode> parse_c(std::string_view text) {
    return Parser(text).whole();
}
