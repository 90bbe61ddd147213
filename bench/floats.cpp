// fN arithmetic beside MPFR and LLVM's APFloat.

#include "operands.h"
#include "topics.h"

#include <llvm/ADT/APFloat.h>

namespace {

using llvm::APFloat;

struct Format {
    cnum_type type;
    const llvm::fltSemantics &semantics;
    double mpfr_target, apfloat_target;

    int precision() const {
        return static_cast<int>(APFloat::semanticsPrecision(semantics));
    }
    // The exponents of the least subnormal and the greatest finite number, as MPFR counts them.
    int emin() const {
        return APFloat::semanticsMinExponent(semantics) - precision() + 2;
    }
    int emax() const {
        return APFloat::semanticsMaxExponent(semantics) + 1;
    }
};

// An MPFR number that clears itself.
struct Mpfr {
    mpfr_t x;

    explicit Mpfr(mpfr_prec_t precision) {
        mpfr_init2(x, precision);
    }
    Mpfr(Mpfr &&other) noexcept : Mpfr(MPFR_PREC_MIN) {
        mpfr_swap(x, other.x);
    }
    ~Mpfr() {
        mpfr_clear(x);
    }
    // Exact, and the same for equal numbers of one precision.
    std::string hex() const {
        char text[64];
        mpfr_snprintf(text, sizeof text, "%Ra", x);
        return text;
    }
};

// Most numbers lie within 2^-20 to 2^20. One in 16 lies anywhere in the format's range, so that a
// few results overflow or are subnormal. One in 4 has a short significand, as 0.5 and 100.0 do.
Mpfr random_float(Random &random, const Format &format) {
    int bits = random.one_in(4) ? random.between(1, 10) : format.precision();
    int exponent =
        random.one_in(16) ? random.between(format.emin(), format.emax()) : random.between(-19, 20);
    mpz_class significand = random.magnitude(bits);
    significand *= random.sign();

    Mpfr number(format.precision());
    int inexact = mpfr_set_z_2exp(number.x, significand.get_mpz_t(), exponent - bits, MPFR_RNDN);
    mpfr_subnormalize(number.x, inexact, MPFR_RNDN);
    return number;
}

std::string spell(const Format &format, const Value &value) {
    Mpfr number(format.precision());
    require(cnum_to_mpfr(number.x, &value));
    return number.hex();
}

std::string spell(const Format &format, const APFloat &value) {
    char text[64];
    value.convertToHexString(text, 0, false, APFloat::rmNearestTiesToEven);
    Mpfr number(format.precision());
    mpfr_set_str(number.x, text, 0, MPFR_RNDN);
    return number.hex();
}

template <auto Ours, auto InMpfr, auto InApfloat>
void compare_operation(const Format &format, const char *op) {
    Random random;
    auto mpfrs = draw(
        [&] { return Pair<Mpfr>{random_float(random, format), random_float(random, format)}; });
    auto values = both(mpfrs, [&](const Mpfr &number) {
        Value value;
        require(cnum_from_mpfr(&value, format.type, number.x));
        return value;
    });
    auto apfloats =
        both(mpfrs, [&](const Mpfr &number) { return APFloat(format.semantics, number.hex()); });

    Output out;
    auto ours = [&out, x = values.data()](Index i) {
        out.status = Ours(&out.value, &x[i].a, &x[i].b);
    };
    Mpfr m(format.precision());
    auto mpfr = [r = &m.x[0], x = mpfrs.data()](Index i) {
        mpfr_subnormalize(r, InMpfr(r, x[i].a.x, x[i].b.x, MPFR_RNDN), MPFR_RNDN);
    };
    APFloat f(format.semantics);
    auto apfloat = [&f, x = apfloats.data()](Index i) {
        f = x[i].a;
        (f.*InApfloat)(x[i].b, APFloat::rmNearestTiesToEven);
    };
    compare("f" + std::to_string(cnum_type_width(format.type)) + " " + op,
            side(ours, [&] { return spell(format, out.get()); }),
            {{"MPFR", format.mpfr_target, side(mpfr, [&] { return m.hex(); })},
             {"APFloat", format.apfloat_target, side(apfloat, [&] { return spell(format, f); })}});
}

} // namespace

void compare_floats() {
    const Format formats[] = {{CNUM_F32, APFloat::IEEEsingle(), 3, no_target},
                              {CNUM_F64, APFloat::IEEEdouble(), 3, 2},
                              {CNUM_F128, APFloat::IEEEquad(), 1.5, no_target}};
    mpfr_exp_t emin = mpfr_get_emin();
    mpfr_exp_t emax = mpfr_get_emax();
    for (const Format &format : formats) {
        mpfr_set_emin(format.emin());
        mpfr_set_emax(format.emax());
        compare_operation<cnum_add, mpfr_add, &APFloat::add>(format, "add");
        compare_operation<cnum_mul, mpfr_mul, &APFloat::multiply>(format, "mul");
        compare_operation<cnum_div, mpfr_div, &APFloat::divide>(format, "div");
    }
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
