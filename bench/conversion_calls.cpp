// Conversions between every two of the types, and from literals.

#include "calls.h"
#include "topics.h"

namespace {

using Values = std::vector<Value>;

template <auto Convert> Side converting(const Values &values, cnum_type to) {
    return ours_over(values,
                     [to](Output &out, const Value &x) { return Convert(&out.value, to, &x); });
}

void row(const char *function, cnum_type to, const Values &values, const Side &ours,
         const Side &theirs) {
    cnum_type from = cnum_type_of(values.data());
    bool has_float = cnum_type_precision(to) + cnum_type_precision(from) > 0;
    compare_call("Conversions", function + ("(" + name_of(from) + " to " + name_of(to) + ")"), ours,
                 has_float ? "APFloat" : "APInt", theirs);
}

void integer_to_integer(cnum_type to, cnum_type from) {
    Values values = everyday_numbers(from);
    auto apints = each(values, to_apint);
    unsigned width = cnum_type_width(to);
    if (width > cnum_type_width(from)) {
        Side extend = peer_over(apints, [width](const APInt &n) { return n.sext(width); });
        row("cnum_convert", to, values, converting<cnum_convert>(values, to), extend);
        row("cnum_convert_wrap", to, values, converting<cnum_convert_wrap>(values, to), extend);
        return;
    }
    row("cnum_convert_wrap", to, values, converting<cnum_convert_wrap>(values, to),
        peer_over(apints, [width](const APInt &n) { return n.trunc(width); }));
    auto checked = [to](Output &out, const Value &x) {
        return cnum_convert_checked(&out.value, &out.overflow, to, &x);
    };
    row("cnum_convert_checked", to, values, ours_over(values, checked),
        over(apints, Stored<APInt>(), [width](Stored<APInt> &out, const APInt &n) {
            out.overflow = !n.isSignedIntN(width);
            out.result = n.trunc(width);
        }));
    row("cnum_convert_saturate", to, values, converting<cnum_convert_saturate>(values, to),
        peer_over(apints, [width](const APInt &n) { return n.truncSSat(width); }));
}

Side apint_to_apfloat(const std::vector<APInt> &apints, cnum_type to) {
    return over(apints, Stored<APFloat>{APFloat(semantics_of(to))},
                [](Stored<APFloat> &out, const APInt &n) {
                    out.result.convertFromAPInt(n, true, to_nearest);
                });
}

void integer_to_float(cnum_type to, cnum_type from) {
    Values values = everyday_numbers(from);
    auto apints = each(values, to_apint);
    row("cnum_as", to, values, converting<cnum_as>(values, to), apint_to_apfloat(apints, to));
}

// APFloat saturates, as our policy of that name does.
void float_to_integer(cnum_type to, cnum_type from) {
    Values values = everyday_numbers(from);
    auto apfloats = each(values, to_apfloat);
    using Out = Stored<llvm::APSInt>;
    row("cnum_convert_saturate", to, values, converting<cnum_convert_saturate>(values, to),
        over(apfloats, Out{llvm::APSInt(cnum_type_width(to), false)},
             [](Out &out, const APFloat &x) {
                 bool is_exact;
                 x.convertToInteger(out.result, APFloat::rmTowardZero, &is_exact);
             }));
}

void float_to_float(cnum_type to, cnum_type from) {
    Values values = everyday_numbers(from);
    auto apfloats = each(values, to_apfloat);
    row("cnum_as", to, values, converting<cnum_as>(values, to),
        over(apfloats, Stored<APFloat>{apfloats[0]},
             [&semantics = semantics_of(to)](Stored<APFloat> &out, const APFloat &x) {
                 bool loses;
                 out.result = x;
                 out.result.convert(semantics, to_nearest, &loses);
             }));
}

void cast_bits(cnum_type real) {
    cnum_type integer;
    require(cnum_type_make(&integer, CNUM_KIND_INT, cnum_type_width(real)));
    Values floats = everyday_numbers(real);
    auto apfloats = each(floats, to_apfloat);
    row("cnum_bit_cast", integer, floats, converting<cnum_bit_cast>(floats, integer),
        peer_over(apfloats, [](const APFloat &x) { return x.bitcastToAPInt(); }));

    auto apints = each(floats, to_apint);
    Values integers =
        each(apints, [&](const APInt &n) { return Value(integer, mpz_class(spell(n))); });
    row("cnum_bit_cast", real, integers, converting<cnum_bit_cast>(integers, real),
        peer_over(apints, [&semantics = semantics_of(real)](const APInt &n) {
            return APFloat(semantics, n);
        }));
}

// The peer holds a literal as an APInt of 64 bits, and must also see that it fits.
void from_literal(cnum_type to) {
    unsigned width = cnum_type_width(to);
    Random random;
    Values values = draw([&] {
        return Value(CNUM_INT_LITERAL, random.integer(static_cast<int>(std::min(width, 64U)) - 1));
    });
    auto apints = each(values, to_apint);
    auto resize = [width](Stored<APInt> &out, const APInt &n) {
        out.overflow = !n.isSignedIntN(width);
        out.result = n.sextOrTrunc(width);
    };
    row("cnum_convert", to, values, converting<cnum_convert>(values, to),
        cnum_type_precision(to) > 0 ? apint_to_apfloat(apints, to)
                                    : over(apints, Stored<APInt>(), resize));
}

} // namespace

void compare_conversion_calls() {
    for (cnum_type integer : integer_types) {
        from_literal(integer);
        for (cnum_type other : integer_types) {
            if (other != integer) {
                integer_to_integer(other, integer);
            }
        }
        for (cnum_type real : float_types) {
            integer_to_float(real, integer);
            float_to_integer(integer, real);
        }
    }
    for (cnum_type real : float_types) {
        from_literal(real);
        cast_bits(real);
        for (cnum_type other : float_types) {
            if (other != real) {
                float_to_float(other, real);
            }
        }
    }
}
