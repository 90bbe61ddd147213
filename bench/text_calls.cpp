// Reading and printing every type, in decimal and in hexadecimal.

#include "calls.h"
#include "topics.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Error.h>

namespace {

using Text = llvm::SmallString<128>;

void row(const char *work, uint32_t radix, cnum_type type, const Side &ours, const Side &theirs) {
    compare_call("Text", work + ("(" + name_of(type) + ", radix " + std::to_string(radix) + ")"),
                 ours, cnum_type_precision(type) > 0 ? "APFloat" : "APInt", theirs);
}

ptrdiff_t print(char (&text)[128], uint32_t radix, const Value &value) {
    return radix == 10 ? cnum_format(text, sizeof text, &value)
                       : cnum_format_radix(text, sizeof text, radix, &value);
}

std::vector<std::string> printed(const std::vector<Value> &values, uint32_t radix) {
    return each(values, [radix](const Value &value) {
        char text[128];
        return std::string(text, print(text, radix, value));
    });
}

// The sides lay a number out differently. What must agree is the value that the text stands for.
std::string read_back(cnum_type type, llvm::StringRef text) {
    Value value;
    require(cnum_parse_as(&value, type, text.data(), text.size(), CNUM_PARSE_RELAXED));
    return spell(value);
}

Side our_printer(const std::vector<Value> &values, uint32_t radix) {
    struct Buffer {
        char text[128];
    };
    auto out = std::make_shared<Buffer>();
    auto step = [radix, &out = *out, x = values.data()](Index i) { print(out.text, radix, x[i]); };
    return side(step,
                [out, type = cnum_type_of(values.data())] { return read_back(type, out->text); });
}

template <class T, class Print>
Side peer_printer(cnum_type type, const std::vector<T> &numbers, Print print) {
    auto out = std::make_shared<Text>();
    auto step = [print, &out = *out, x = numbers.data()](Index i) {
        out.clear();
        print(out, x[i]);
    };
    return side(step, [out, type] { return read_back(type, *out); });
}

Side our_reader(cnum_type type, const std::vector<std::string> &texts) {
    return ours_over(texts, [type](Output &out, const std::string &text) {
        return cnum_parse_as(&out.value, type, text.data(), text.size(), CNUM_PARSE_RELAXED);
    });
}

// APInt reads no prefix, so its texts come without one.
void compare_integers(cnum_type type, uint32_t radix) {
    std::vector<Value> values = everyday_numbers(type);
    auto apints = each(values, to_apint);
    row("cnum_format", radix, type, our_printer(values, radix),
        peer_printer(type, apints,
                     [radix](Text &out, const APInt &n) { n.toString(out, radix, true, true); }));

    auto texts = printed(values, radix);
    auto digits = each(
        values, [radix](const Value &x) { return to_mpz(x).get_str(static_cast<int>(radix)); });
    row("cnum_parse_as", radix, type, our_reader(type, texts),
        peer_over(digits, [radix, width = cnum_type_width(type)](const std::string &text) {
            return APInt(width, text, radix);
        }));
}

// APFloat prints enough digits to read back, which is less work than finding the fewest.
void print_float(Text &out, const APFloat &x, uint32_t radix) {
    if (radix == 10) {
        x.toString(out);
    } else {
        out.resize_for_overwrite(64);
        out.truncate(x.convertToHexString(out.data(), 0, false, to_nearest));
    }
}

void compare_floats(cnum_type type, uint32_t radix) {
    std::vector<Value> values = everyday_numbers(type);
    auto apfloats = each(values, to_apfloat);
    row("cnum_format", radix, type, our_printer(values, radix),
        peer_printer(type, apfloats,
                     [radix](Text &out, const APFloat &x) { print_float(out, x, radix); }));

    auto texts = printed(values, radix);
    using Out = Stored<APFloat>;
    row("cnum_parse_as", radix, type, our_reader(type, texts),
        over(texts, Out{apfloats[0]}, [](Out &out, const std::string &text) {
            llvm::cantFail(out.result.convertFromString(text, to_nearest));
        }));
}

} // namespace

void compare_text_calls() {
    for (uint32_t radix : {10, 16}) {
        for (cnum_type type : integer_types) {
            compare_integers(type, radix);
        }
        for (cnum_type type : float_types) {
            compare_floats(type, radix);
        }
    }
}
