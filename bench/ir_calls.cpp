// What a folder for an IR calls: signless instructions, fields, carries, plain answers and tokens.

#include "calls.h"
#include "topics.h"

namespace {

using N = const APInt &;

constexpr uint32_t as_unsigned = CNUM_SIGNLESS_UNSIGNED, nsw = CNUM_SIGNLESS_NSW,
                   nuw = CNUM_SIGNLESS_NUW, exact = CNUM_SIGNLESS_EXACT;

// Integers of one signed type, as an IR's folder would keep them.
struct Integers {
    cnum_type type;
    std::vector<Pair<Value>> ours;
    std::vector<Pair<APInt>> theirs;
};

// The operands are those of `op`. A count is in range, but for one in 16.
Integers integers_for(cnum_op op, cnum_type type) {
    Random random;
    int width = static_cast<int>(cnum_type_width(type));
    auto pairs = draw([&] {
        Pair<mpz_class> x = random.operands(op, width);
        while (op == CNUM_OP_DIV && x.b == -1) {
            x = random.operands(op, width);
        }
        if (op == CNUM_OP_SHL || op == CNUM_OP_SHR) {
            x.b = random.between(0, random.one_in(16) ? 1000 : width - 1);
        }
        return x;
    });
    auto ours = both(pairs, [&](const mpz_class &z) { return Value(type, z); });
    auto theirs = both(ours, to_apint);
    return {type, std::move(ours), std::move(theirs)};
}

void row(const char *group, const std::string &work, cnum_type type, const Side &ours,
         const Side &theirs) {
    compare_call(group, work + "(" + name_of(type) + ")", ours, "APInt", theirs);
}

// ---- Signless instructions

// `work(a, b, poison)` gives the peer's result.
template <class T, class Work> Side poisonable(const std::vector<Pair<T>> &operands, Work work) {
    bool ignored = false;
    using Out = Stored<decltype(work(operands[0].a, operands[0].b, ignored))>;
    auto out = std::make_shared<Out>(Out{work(operands[0].a, operands[0].b, ignored)});
    return side([work, &out = *out,
                 x = operands.data()](Index i) { out.result = work(x[i].a, x[i].b, out.overflow); },
                [out] { return out->overflow ? "poison" : spell(*out); });
}

template <class Step> Side signless(Output &out, Step step) {
    return side(step, [&out] { return cnum_is_uninit(&out.get()) ? "poison" : spell(out); });
}

template <class Work>
void compare_instruction(const char *name, cnum_op op, uint32_t flags, cnum_type type, Work work) {
    Integers x = integers_for(op == CNUM_OP_MOD ? CNUM_OP_DIV : op, type);
    Output out;
    bool is_unary = cnum_op_arity(op) == 1;
    auto step = [=, &out, x = x.ours.data()](Index i) {
        out.status = cnum_fold_signless(&out.value, op, flags, &x[i].a,
                                        is_unary ? nullptr : &x[i].b, nullptr);
    };
    row("Signless instructions", std::string("signless ") + name, type, signless(out, step),
        poisonable(x.theirs, work));
}

template <class T, class Work>
void compare_cast(const char *name, uint32_t flags, cnum_type to,
                  const std::vector<Pair<Value>> &ours, const std::vector<Pair<T>> &theirs,
                  Work work) {
    Output out;
    Value destination;
    require(cnum_from_type(&destination, to));
    auto step = [=, &out, &destination, x = ours.data()](Index i) {
        out.status =
            cnum_fold_signless(&out.value, CNUM_OP_CONVERT, flags, &x[i].a, &destination, nullptr);
    };
    row("Signless instructions", "signless " + (name + (" to " + name_of(to))),
        cnum_type_of(&ours[0].a), signless(out, step), poisonable(theirs, work));
}

APInt add_without_wrap(N a, N b, bool &poison) {
    bool wraps;
    APInt sum = a.sadd_ov(b, wraps);
    poison = wraps || sum.ult(b);
    return sum;
}

APInt exact_quotient(N a, N b, bool &poison) {
    APInt quotient, remainder;
    APInt::sdivrem(a, b, quotient, remainder);
    poison = !remainder.isZero();
    return quotient;
}

APFloat unsigned_to_double(N a) {
    APFloat x(APFloat::IEEEdouble());
    x.convertFromAPInt(a, false, to_nearest);
    return x;
}

APInt float_to_unsigned(const APFloat &x, unsigned width, bool &poison) {
    llvm::APSInt n(width, true);
    bool is_exact;
    poison = x.convertToInteger(n, APFloat::rmTowardZero, &is_exact) == APFloat::opInvalidOp;
    return std::move(n);
}

// clang-format off
#define WORK(expression)                                                                           \
    [=]([[maybe_unused]] const auto &a, [[maybe_unused]] const auto &b, [[maybe_unused]] bool &poison) { return (expression); }
#define INSTRUCTION(name, op, flags, expression) compare_instruction(name, CNUM_OP_##op, flags, type, WORK(expression))

void compare_instructions(cnum_type type) {
    unsigned width = cnum_type_width(type);
    INSTRUCTION("add", ADD, 0, a + b);
    INSTRUCTION("add nsw", ADD, nsw, a.sadd_ov(b, poison));
    INSTRUCTION("add nsw nuw", ADD, nsw | nuw, add_without_wrap(a, b, poison));
    INSTRUCTION("sub nuw", SUB, nuw, a.usub_ov(b, poison));
    INSTRUCTION("mul", MUL, 0, a * b);
    INSTRUCTION("mul nsw", MUL, nsw, a.smul_ov(b, poison));
    INSTRUCTION("mul nuw", MUL, nuw, a.umul_ov(b, poison));
    INSTRUCTION("uadd.sat", ADD, as_unsigned | CNUM_SIGNLESS_SATURATE, a.uadd_sat(b));
    INSTRUCTION("udiv", DIV, as_unsigned, a.udiv(b));
    INSTRUCTION("sdiv exact", DIV, exact, exact_quotient(a, b, poison));
    INSTRUCTION("urem", MOD, as_unsigned, a.urem(b));
    INSTRUCTION("srem", MOD, 0, a.srem(b));
    INSTRUCTION("shl", SHL, 0, (poison = b.uge(width), a.shl(b)));
    INSTRUCTION("shl nuw", SHL, nuw, a.ushl_ov(b, poison));
    INSTRUCTION("lshr", SHR, as_unsigned, (poison = b.uge(width), a.lshr(b)));
    INSTRUCTION("ashr exact", SHR, exact, (poison = b.uge(width) || b.ugt(a.countr_zero()), a.ashr(b)));
    INSTRUCTION("and", AND, 0, a & b);
    INSTRUCTION("or disjoint", OR, exact, (poison = a.intersects(b), a | b));
    INSTRUCTION("icmp eq", EQ, 0, a.eq(b));
    INSTRUCTION("icmp ult", LT, as_unsigned, a.ult(b));
    INSTRUCTION("icmp sge", GE, 0, a.sge(b));
    INSTRUCTION("umin", MIN, as_unsigned, APInt(llvm::APIntOps::umin(a, b)));
    INSTRUCTION("ctpop", POPCOUNT, 0, APInt(width, a.popcount()));
}

void compare_casts(cnum_type narrower, cnum_type type) {
    unsigned width = cnum_type_width(type), less = cnum_type_width(narrower);
    Integers x = integers_for(CNUM_OP_ADD, type), y = integers_for(CNUM_OP_ADD, narrower);
    compare_cast("zext", as_unsigned, type, y.ours, y.theirs, WORK(a.zext(width)));
    compare_cast("sext", 0, type, y.ours, y.theirs, WORK(a.sext(width)));
    compare_cast("trunc", 0, narrower, x.ours, x.theirs, WORK(a.trunc(less)));
    compare_cast("trunc nsw", nsw, narrower, x.ours, x.theirs, WORK((poison = !a.isSignedIntN(less), a.trunc(less))));
    compare_cast("uitofp", as_unsigned, CNUM_F64, x.ours, x.theirs, WORK(unsigned_to_double(a)));
    Random random;
    auto floats = draw([&] { return Pair<Value>{moderate_float(random, CNUM_F64), moderate_float(random, CNUM_F64)}; });
    auto apfloats = both(floats, to_apfloat);
    compare_cast("fptoui", as_unsigned, type, floats, apfloats, WORK(float_to_unsigned(a, width, poison)));
}
// clang-format on

// ---- The other calls

const char *const others = "Fields, carries and plain answers";

// The field is the middle half.
void compare_fields(const Integers &x) {
    uint32_t width = cnum_type_width(x.type), count = width / 2, offset = width / 4;
    cnum_type half;
    require(cnum_type_make(&half, CNUM_KIND_INT, count));
    row(others, "cnum_extract_bits", x.type,
        ours_over(x.ours,
                  [=](Output &out, auto &n) {
                      return cnum_extract_bits(&out.value, half, offset, count, &n.a);
                  }),
        peer_over(x.theirs, [=](auto &n) { return n.a.extractBits(count, offset); }));
    auto with_fields = each(x.theirs, [=](auto &n) { return Pair<APInt>{n.a, n.b.trunc(count)}; });
    row(others, "cnum_insert_bits", x.type,
        ours_over(x.ours,
                  [=](Output &out, auto &n) {
                      return cnum_insert_bits(&out.value, offset, count, &n.a, &n.b);
                  }),
        over(with_fields, Stored<APInt>(), [=](Stored<APInt> &out, auto &n) {
            out.result = n.a;
            out.result.insertBits(n.b, offset);
        }));
}

void compare_pairs(const Integers &x) {
    row(others, "cnum_add_carry", x.type,
        ours_over(x.ours,
                  [](Output &out, auto &n) {
                      return cnum_add_carry(&out.value, &out.overflow, &n.a, &n.b, CNUM_FLAG_SET);
                  }),
        over(x.theirs, Stored<APInt>(), [](Stored<APInt> &out, auto &n) {
            out.result = n.a + n.b + 1;
            out.overflow = out.result.ule(n.a);
        }));
    Integers y = integers_for(CNUM_OP_DIV, x.type);
    Value our_quotient;
    APInt quotient;
    row(others, "cnum_div_mod", x.type,
        ours_over(y.ours,
                  [&](Output &out, auto &n) {
                      return cnum_div_mod(&our_quotient, &out.value, CNUM_OP_DIV, &n.a, &n.b);
                  }),
        over(y.theirs, Stored<APInt>(),
             [&](Stored<APInt> &out, auto &n) { APInt::sdivrem(n.a, n.b, quotient, out.result); }));
}

// clang-format off
#define ANSWER(function, expression)                                                               \
    row(others, #function, x.type, peer_over(x.ours, [](auto &n) { return function(&n.a); }),      \
        peer_over(x.theirs, [](auto &n) { return (expression); }))

void compare_answers(const Integers &x) {
    ANSWER(cnum_is_zero, n.a.isZero());
    ANSWER(cnum_low_u64, n.a.isSingleWord() ? static_cast<uint64_t>(n.a.getSExtValue()) : *n.a.getRawData());
    ANSWER(cnum_popcount_u32, n.a.popcount());
    ANSWER(cnum_clz_u32, n.a.countl_zero());
    ANSWER(cnum_ctz_u32, n.a.countr_zero());
    ANSWER(cnum_cls_u32, n.a.getNumSignBits() - 1);
}
// clang-format on

// ---- Other languages' numbers

// Decimal, hexadecimal and octal in turn, as C spells them.
void compare_spellings() {
    Random random;
    auto texts = draw([&, i = 0]() mutable {
        mpz_class n = random.magnitude(random.between(1, 63));
        return ++i % 3 == 0 ? n.get_str() : i % 3 == 1 ? "0x" + n.get_str(16) : "0" + n.get_str(8);
    });
    auto read = [](llvm::StringRef text) {
        uint64_t n = 0;
        text.getAsInteger(0, n);
        return n;
    };
    for (uint32_t flags : {CNUM_PARSE_C, CNUM_PARSE_GO}) {
        compare_call("Text",
                     std::string("cnum_parse_as(u64, ") + (flags == CNUM_PARSE_C ? "C)" : "Go)"),
                     ours_over(texts,
                               [flags](Output &out, auto &text) {
                                   return cnum_parse_as(&out.value, CNUM_U64, text.data(),
                                                        text.size(), flags);
                               }),
                     "StringRef", peer_over(texts, read));
    }
    auto tokens = each(texts, [i = 0](const std::string &text) mutable {
        return text + (++i % 4 == 0 ? "UL" : "");
    });
    for (uint32_t language : {CNUM_PARSE_C, CNUM_PARSE_RUST}) {
        compare_call("Text",
                     std::string("cnum_parse_token(integers of ") +
                         (language == CNUM_PARSE_C ? "C)" : "Rust)"),
                     ours_over(tokens,
                               [language](Output &out, auto &text) {
                                   return cnum_parse_token(&out.value, nullptr, nullptr,
                                                           text.data(), text.size(),
                                                           language | CNUM_MODEL_LP64);
                               }),
                     "StringRef", peer_over(tokens, [read](llvm::StringRef text) {
                         return read(text.take_front(text.find_first_of("Uu")));
                     }));
        tokens = each(texts, [i = 0](const std::string &text) mutable {
            bool is_octal = text[0] == '0' && text[1] != 'x';
            return (is_octal ? "0o" + text : text) + (++i % 4 == 0 ? "u64" : "");
        });
    }
}

} // namespace

void compare_ir_calls() {
    cnum_type narrower = CNUM_I16;
    for (cnum_type type : integer_types) {
        compare_instructions(type);
        compare_casts(narrower, type);
        Integers x = integers_for(CNUM_OP_ADD, type);
        compare_fields(x);
        compare_pairs(x);
        compare_answers(x);
        narrower = type;
    }
    compare_spellings();
}
