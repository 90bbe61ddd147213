// Makes, exchanges and spells sized numbers.

#include "numbers.h"

#include <llvm/ADT/StringExtras.h>

namespace {

// The exponents of the least subnormal and the greatest finite number, as MPFR counts them.
int least_exponent(cnum_type type) {
    return APFloat::semanticsMinExponent(semantics_of(type)) -
           static_cast<int>(cnum_type_precision(type)) + 2;
}

int greatest_exponent(cnum_type type) {
    return APFloat::semanticsMaxExponent(semantics_of(type)) + 1;
}

Value from_mpfr(cnum_type type, const Mpfr &number) {
    Value value;
    require(cnum_from_mpfr(&value, type, number.x));
    return value;
}

Value float_between(Random &random, cnum_type type, int least, int greatest) {
    int bits =
        random.one_in(4) ? random.between(1, 10) : static_cast<int>(cnum_type_precision(type));
    int exponent = random.between(least, greatest);
    mpz_class significand = random.magnitude(bits);
    significand *= random.sign();

    MpfrRange range(type);
    Mpfr number(type);
    int inexact = mpfr_set_z_2exp(number.x, significand.get_mpz_t(), exponent - bits, MPFR_RNDN);
    mpfr_subnormalize(number.x, inexact, MPFR_RNDN);
    return from_mpfr(type, number);
}

} // namespace

const llvm::fltSemantics &semantics_of(cnum_type type) {
    switch (type) {
    case CNUM_F16: return APFloat::IEEEhalf();
    case CNUM_F32: return APFloat::IEEEsingle();
    case CNUM_F64: return APFloat::IEEEdouble();
    case CNUM_F80: return APFloat::x87DoubleExtended();
    case CNUM_F128: return APFloat::IEEEquad();
    case CNUM_BF16: return APFloat::BFloat();
    case CNUM_TF32: return APFloat::FloatTF32();
    case CNUM_F8E5M2: return APFloat::Float8E5M2();
    case CNUM_F8E4M3: return APFloat::Float8E4M3();
    case CNUM_F8E4M3FN: return APFloat::Float8E4M3FN();
    case CNUM_F8E5M2FNUZ: return APFloat::Float8E5M2FNUZ();
    case CNUM_F8E4M3FNUZ: return APFloat::Float8E4M3FNUZ();
    case CNUM_F8E4M3B11FNUZ: return APFloat::Float8E4M3B11FNUZ();
    case CNUM_F6E2M3FN: return APFloat::Float6E2M3FN();
    case CNUM_F6E3M2FN: return APFloat::Float6E3M2FN();
    case CNUM_F4E2M1FN: return APFloat::Float4E2M1FN();
    default: fail("APFloat has no " + name_of(type));
    }
}

MpfrRange::MpfrRange(cnum_type type) {
    mpfr_set_emin(least_exponent(type));
    mpfr_set_emax(greatest_exponent(type));
}

MpfrRange::~MpfrRange() {
    mpfr_set_emin(least);
    mpfr_set_emax(greatest);
}

Value moderate_float(Random &random, cnum_type type) {
    int reach = std::min(20, greatest_exponent(type) / 2 - 1);
    return float_between(random, type, 1 - reach, reach);
}

Value ranging_float(Random &random, cnum_type type) {
    return random.one_in(16)
               ? float_between(random, type, least_exponent(type), greatest_exponent(type))
               : moderate_float(random, type);
}

Value everyday_float(Random &random, cnum_type type) {
    int lot = random.between(0, 127);
    if (lot > 4) {
        return moderate_float(random, type);
    }
    Mpfr special(type);
    (lot == 0 ? mpfr_set_inf : mpfr_set_zero)(special.x, random.sign());
    return from_mpfr(type, special);
}

Value float_within(Random &random, cnum_type type, double least, double greatest) {
    mpz_class whole = mpz_class(1) << 128;
    mpq_class number =
        least + (greatest - least) * mpq_class(random.magnitude(129) - whole) / whole;
    Value value;
    require(cnum_from_mpq(&value, CNUM_REAL_LITERAL, number.get_mpq_t()));
    require(cnum_convert(&value, type, &value));
    return value;
}

// The sum of twelve even ones is close enough.
Value weight(Random &random, cnum_type type) {
    double sum = -6;
    for (int i = 0; i < 12; i++) {
        sum += random.between(0, 1 << 30) * 0x1p-30;
    }
    Value value;
    require(cnum_from_double(&value, sum));
    require(cnum_as(&value, type, &value));
    return value;
}

Value everyday_number(Random &random, cnum_type type) {
    if (cnum_type_kind(type) == CNUM_KIND_FLOAT) {
        return everyday_float(random, type);
    }
    return {type, random.integer(static_cast<int>(cnum_type_width(type)) - 1)};
}

APInt to_apint(const Value &value) {
    uint32_t width = cnum_type_width(cnum_type_of(&value));
    std::vector<uint8_t> bytes(width == 0 ? 8 : (width + 7) / 8);
    require(cnum_to_bytes(bytes.data(), bytes.size(), &value));
    APInt n(width == 0 ? 64 : width, 0);
    llvm::LoadIntFromMemory(n, bytes.data(), static_cast<unsigned>(bytes.size()));
    return n;
}

APFloat to_apfloat(const Value &value) {
    return {semantics_of(cnum_type_of(&value)), to_apint(value)};
}

mpz_class to_mpz(const Value &value) {
    mpz_class z;
    require(cnum_to_mpz(z.get_mpz_t(), &value));
    return z;
}

std::string spell(const Value &value) {
    bool truth;
    if (cnum_to_bool(&truth, &value) == CNUM_OK) {
        return truth ? "1" : "0";
    }
    bool is_float = cnum_type_kind(cnum_type_of(&value)) == CNUM_KIND_FLOAT;
    return is_float ? spell(to_apfloat(value)) : to_mpz(value).get_str();
}

std::string spell(const Output &out) {
    return spell(out.get()) + (out.overflow == CNUM_FLAG_SET ? " with overflow" : "");
}

std::string spell(const APInt &n) {
    return llvm::toString(n, 10, true);
}

std::string spell(const APFloat &x) {
    return x.isNaN() ? "nan" : "0x" + llvm::toString(x.bitcastToAPInt(), 16, false);
}

std::string spell(cnum_type type, const Mpfr &number) {
    return spell(from_mpfr(type, number));
}
