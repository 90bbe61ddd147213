// A recursive-descent parser for C's constant expressions.

#include "tree.hpp"

#include <algorithm>
#include <cctype>
#include <optional>

namespace {

using cnum::Op;
using Tree = std::unique_ptr<CNode>;

constexpr int most_levels = 1000;

struct Operator {
    std::string_view symbol;
    int precedence;
    Op op;
    CKind kind = CKind::Operator;
};

// A symbol comes before those that it begins with.
constexpr Operator binary_operators[] = {{"||", 1, {}, CKind::LogicalOr},
                                         {"&&", 2, {}, CKind::LogicalAnd},
                                         {"==", 6, Op::eq},
                                         {"!=", 6, Op::ne},
                                         {"<<", 8, Op::shl},
                                         {">>", 8, Op::shr},
                                         {"<=", 7, Op::le},
                                         {">=", 7, Op::ge},
                                         {"<", 7, Op::lt},
                                         {">", 7, Op::gt},
                                         {"|", 3, Op::or_},
                                         {"^", 4, Op::xor_},
                                         {"&", 5, Op::and_},
                                         {"+", 9, Op::add},
                                         {"-", 9, Op::sub},
                                         {"*", 10, Op::mul},
                                         {"/", 10, Op::div},
                                         {"%", 10, Op::mod}};

constexpr Operator unary_operators[] = {{"-", 0, Op::neg},
                                        {"~", 0, Op::complement},
                                        {"+", 0, {}, CKind::Plus},
                                        {"!", 0, {}, CKind::Not}};

// Each spelling has its words in the order of `keywords`.
constexpr std::string_view keywords[] = {"signed", "unsigned", "short",    "long",
                                         "char",   "int",      "float",    "double",
                                         "bool",   "_Bool",    "_Float16", "_Float128"};

// A plain char is signed here, as on x86.
constexpr std::pair<std::string_view, CType> type_names[] = {
    {"bool", CType::Bool},          {"_Bool", CType::Bool},
    {"char", CType::SignedChar},    {"short", CType::Short},
    {"short int", CType::Short},    {"int", CType::Int},
    {"long", CType::Long},          {"long int", CType::Long},
    {"long long", CType::LongLong}, {"long long int", CType::LongLong},
    {"_Float16", CType::Float16},   {"float", CType::Float},
    {"double", CType::Double},      {"long double", CType::LongDouble},
    {"_Float128", CType::Float128}};

std::optional<CType> find_type(const std::vector<std::string_view> &words) {
    bool has_sign = words[0] == "signed" || words[0] == "unsigned";
    std::string name;
    for (size_t i = has_sign; i < words.size(); i++) {
        name.append(name.empty() ? "" : " ").append(words[i]);
    }
    for (auto [spelling, type] : type_names) {
        if (spelling == (name.empty() ? "int" : name) &&
            !(has_sign && (is_float(type) || type == CType::Bool))) {
            return words[0] == "unsigned" ? unsigned_of(type) : type;
        }
    }
    return std::nullopt;
}

// Null if a child is missing, or too high.
template <class... Children> Tree node(CKind kind, Op op, Children... children) {
    if (((children == nullptr || children->height >= most_levels) || ...)) {
        return nullptr;
    }
    auto height = static_cast<uint16_t>(1 + std::max({children->height...}));
    Tree all[3] = {std::move(children)...};
    return std::make_unique<CNode>(CNode{kind, CType::Int, height, op, "", std::move(all[0]),
                                         std::move(all[1]), std::move(all[2])});
}

bool is_in_word(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

class Parser {
  public:
    explicit Parser(std::string_view text) : rest(text) {}

    Tree whole() {
        Tree tree = conditional(0);
        skip_spaces();
        return rest.empty() ? std::move(tree) : nullptr;
    }

  private:
    std::string_view rest;

    void skip_spaces() {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r"), rest.size()));
    }

    // `++` and `--` are tokens of their own, which no constant has.
    bool sees(std::string_view symbol) {
        skip_spaces();
        return rest.substr(0, symbol.size()) == symbol && rest.substr(0, 2) != "++" &&
               rest.substr(0, 2) != "--";
    }

    bool take(std::string_view symbol) {
        bool is_there = sees(symbol);
        rest.remove_prefix(is_there ? symbol.size() : 0);
        return is_there;
    }

    // conditional: binary [? conditional : conditional]
    Tree conditional(int depth) {
        Tree condition = binary(1, depth);
        if (condition == nullptr || !take("?")) {
            return condition;
        }
        Tree then = conditional(depth + 1);
        Tree otherwise = take(":") ? conditional(depth + 1) : nullptr;
        return node(CKind::Conditional, {}, std::move(condition), std::move(then),
                    std::move(otherwise));
    }

    // binary: unary {operator binary}, with operators of at least this precedence
    Tree binary(int least, int depth) {
        Tree left = unary(depth);
        for (;;) {
            auto next = std::find_if(std::begin(binary_operators), std::end(binary_operators),
                                     [&](const Operator &o) { return sees(o.symbol); });
            if (left == nullptr || next == std::end(binary_operators) || next->precedence < least) {
                return left;
            }
            take(next->symbol);
            Tree right = binary(next->precedence + 1, depth + 1);
            left = node(next->kind, next->op, std::move(left), std::move(right));
        }
    }

    // unary: operator unary | ( type ) unary | ( conditional ) | number
    Tree unary(int depth) {
        if (depth >= most_levels) {
            return nullptr;
        }
        for (const Operator &o : unary_operators) {
            if (take(o.symbol)) {
                return node(o.kind, o.op, unary(depth + 1));
            }
        }
        if (!take("(")) {
            return number();
        }
        std::vector<std::string_view> words = type_words();
        if (words.empty()) {
            Tree inner = conditional(depth + 1);
            return take(")") ? std::move(inner) : nullptr;
        }
        std::optional<CType> type = find_type(words);
        Tree cast = type && take(")") ? node(CKind::Cast, {}, unary(depth + 1)) : nullptr;
        if (type && cast != nullptr) {
            cast->type = *type;
        }
        return cast;
    }

    // type: one or more keywords, in any order
    std::vector<std::string_view> type_words() {
        auto place = [](std::string_view word) {
            return std::find(std::begin(keywords), std::end(keywords), word);
        };
        std::vector<std::string_view> words;
        for (;;) {
            skip_spaces();
            auto length = static_cast<size_t>(
                std::find_if_not(rest.begin(), rest.end(), is_in_word) - rest.begin());
            if (place(rest.substr(0, length)) == std::end(keywords)) {
                std::sort(words.begin(), words.end(),
                          [&](auto a, auto b) { return place(a) < place(b); });
                return words;
            }
            words.push_back(rest.substr(0, length));
            rest.remove_prefix(length);
        }
    }

    // number: [.] digit, and then letters, digits, points, separators and the signs of exponents
    Tree number() {
        size_t end = rest.substr(0, 1) == ".";
        if (end == rest.size() || std::isdigit(static_cast<unsigned char>(rest[end])) == 0) {
            return nullptr;
        }
        for (; end < rest.size(); end++) {
            char c = rest[end];
            bool is_sign =
                (c == '+' || c == '-') && std::string_view("eEpP").find(rest[end - 1]) != rest.npos;
            if (!is_in_word(c) && c != '.' && c != '\'' && !is_sign) {
                break;
            }
        }
        auto leaf = std::make_unique<CNode>();
        leaf->token = rest.substr(0, end);
        rest.remove_prefix(end);
        return leaf;
    }
};

} // namespace

std::unique_ptr<CNode> parse_c(std::string_view text) {
    return Parser(text).whole();
}
