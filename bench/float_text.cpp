// Reading and printing floats, beside the C and C++ libraries and LLVM's APFloat.

#include "operands.h"
#include "topics.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/Support/Error.h>

#include <charconv>
#include <cstdio>
#include <cstdlib>

namespace {

using llvm::APFloat;
using Texts = std::vector<std::string>;

// Such as 6.02e23 and 1.5e-300.
std::string scientific(Random &random, int digits, int greatest_exponent) {
    std::string significand = random.digits(digits).insert(1, ".");
    return significand + "e" +
           std::to_string(random.between(-greatest_exponent, greatest_exponent));
}

// Half have an exponent, and half have the point anywhere among the digits.
std::string seventeen_digits(Random &random) {
    if (random.one_in(2)) {
        return scientific(random, 17, 300);
    }
    std::string digits = random.digits(17);
    return digits.insert(random.between(1, 16), ".");
}

// ---- Reading

// Every f32 is also a double, so this spells both formats exactly.
std::string spell(double x) {
    char text[32];
    std::snprintf(text, sizeof text, "%a", x);
    return text;
}

std::string spell(const Output &out) {
    double x;
    require(cnum_to_double(&x, &out.get()));
    return spell(x);
}

Side apfloat_reader(APFloat &result, const Texts &texts) {
    auto read = [&result, text = texts.data()](Index i) {
        llvm::cantFail(result.convertFromString(text[i], APFloat::rmNearestTiesToEven));
    };
    return side(read, [&result] { return spell(result.convertToDouble()); });
}

void compare_reading() {
    Random random;
    Texts texts = draw([&] { return seventeen_digits(random); });

    Output out;
    auto ours = [&out, text = texts.data()](Index i) {
        out.status = cnum_parse_as(&out.value, CNUM_F64, text[i].data(), text[i].size(), 0);
    };
    double x = 0;
    auto from_chars = [&x, text = texts.data()](Index i) {
        std::from_chars(text[i].data(), text[i].data() + text[i].size(), x);
    };
    auto strtod = [&x, text = texts.data()](Index i) { x = std::strtod(text[i].c_str(), nullptr); };
    auto spell_x = [&] { return spell(x); };
    APFloat f(APFloat::IEEEdouble());
    compare("17 decimal digits to f64", side(ours, [&] { return spell(out); }),
            {{"`std::from_chars`", 1, side(from_chars, spell_x)},
             {"`strtod`", no_target, side(strtod, spell_x)},
             {"APFloat", no_target, apfloat_reader(f, texts)}});
}

// A compiler's route: an exact literal first, and the float once the type is known.
void compare_parse_then_convert(cnum_type type, const char *example, const Texts &texts) {
    Value literal;
    Output out;
    auto ours = [&literal, &out, type, text = texts.data()](Index i) {
        out.status = cnum_parse(&literal, text[i].data(), text[i].size(), 0);
        out.status |= cnum_convert(&out.value, type, &literal);
    };
    APFloat f(type == CNUM_F32 ? APFloat::IEEEsingle() : APFloat::IEEEdouble());
    compare("parse, then convert to f" + std::to_string(cnum_type_width(type)) + ", like " +
                example,
            side(ours, [&] { return spell(out); }), {{"APFloat", 10, apfloat_reader(f, texts)}});
}

void compare_literal_routes() {
    Random random;
    Texts plain = draw([&] { return random.short_decimal(); });
    auto with_exponents = [&](int greatest) {
        return draw([&] { return scientific(random, random.between(2, 6), greatest); });
    };
    Texts moderate = with_exponents(37);
    Texts extreme = with_exponents(307);
    for (cnum_type type : {CNUM_F32, CNUM_F64}) {
        compare_parse_then_convert(type, "12.375", plain);
        compare_parse_then_convert(type, "6.02e23", moderate);
    }
    compare_parse_then_convert(CNUM_F64, "1.5e-300", extreme);
}

// ---- Printing

// The two sides lay a number out differently, as 1500.0 and 1.5e+03. What must agree is the
// significant digits, and the double that the text stands for.
std::string spell_printed(const std::string &text) {
    std::string digits;
    for (char c : text.substr(0, text.find('e'))) {
        if (c >= '0' && c <= '9') {
            digits += c;
        }
    }
    digits.erase(digits.find_last_not_of('0') + 1);
    digits.erase(0, digits.find_first_not_of('0'));
    return digits + " for " + spell(std::strtod(text.c_str(), nullptr));
}

void compare_printing() {
    Random random;
    std::vector<double> doubles = draw([&] {
        std::string text = random.one_in(4) ? random.short_decimal() : seventeen_digits(random);
        return std::stod(text) * random.sign();
    });
    auto values = each(doubles, [](double x) {
        Value value;
        require(cnum_from_double(&value, x));
        return value;
    });

    char text[32];
    ptrdiff_t length = 0;
    auto ours = [&text, &length, x = values.data()](Index i) {
        length = cnum_format(text, sizeof text, &x[i]);
    };
    // Without a format, to_chars writes every digit of some large whole numbers, which is slower.
    auto to_chars = [&text, &length, x = doubles.data()](Index i) {
        length =
            std::to_chars(text, std::end(text), x[i], std::chars_format::scientific).ptr - text;
    };
    auto spell_text = [&] { return spell_printed(std::string(text, length)); };
    compare("f64 to shortest text", side(ours, spell_text),
            {{"`std::to_chars`", 1, side(to_chars, spell_text)}});
}

} // namespace

void compare_float_text() {
    compare_reading();
    compare_literal_routes();
    compare_printing();
}
