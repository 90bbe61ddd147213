// Sized numbers on every side: the types that are timed, their random values, and the spelling in
// which the sides' answers are compared.

#ifndef BENCH_NUMBERS_H
#define BENCH_NUMBERS_H

#include "operands.h"

#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/APInt.h>

using llvm::APFloat;
using llvm::APInt;

constexpr APFloat::roundingMode to_nearest = APFloat::rmNearestTiesToEven;
constexpr cnum_type integer_types[] = {CNUM_I32, CNUM_I64, CNUM_I128, CNUM_I256};
constexpr cnum_type float_types[] = {CNUM_F16, CNUM_F32, CNUM_F64, CNUM_F80, CNUM_F128};
// Those that LLVM 19 has too.
constexpr cnum_type small_types[] = {CNUM_BF16,       CNUM_TF32,          CNUM_F8E5M2,
                                     CNUM_F8E4M3,     CNUM_F8E4M3FN,      CNUM_F8E5M2FNUZ,
                                     CNUM_F8E4M3FNUZ, CNUM_F8E4M3B11FNUZ, CNUM_F6E2M3FN,
                                     CNUM_F6E3M2FN,   CNUM_F4E2M1FN};

const llvm::fltSemantics &semantics_of(cnum_type type);

// An MPFR number that clears itself.
struct Mpfr {
    mpfr_t x;

    explicit Mpfr(cnum_type type) {
        mpfr_init2(x, cnum_type_precision(type));
    }
    explicit Mpfr(const Value &value) : Mpfr(cnum_type_of(&value)) {
        require(cnum_to_mpfr(x, &value));
    }
    Mpfr(Mpfr &&other) noexcept : Mpfr(CNUM_F16) {
        mpfr_swap(x, other.x);
    }
    ~Mpfr() {
        mpfr_clear(x);
    }
};

// While it lives, MPFR has the exponent range of a format.
class MpfrRange {
  public:
    explicit MpfrRange(cnum_type type);
    MpfrRange(const MpfrRange &) = delete;
    ~MpfrRange();

  private:
    mpfr_exp_t least = mpfr_get_emin(), greatest = mpfr_get_emax();
};

// ---- Random values

// A number from 2^-20 to 2^20, or as much of that as leaves a product in f16's range. One in 4 has
// a short significand, as 0.5 and 100.0 do.
Value moderate_float(Random &random, cnum_type type);

// The same, but one in 16 lies anywhere in the range, so a few results overflow or are subnormal.
Value ranging_float(Random &random, cnum_type type);

// A moderate float, but one in 32 is a zero, and one in 128 an infinity.
Value everyday_float(Random &random, cnum_type type);

// A number that is spread evenly between two others, with all of its bits random.
Value float_within(Random &random, cnum_type type, double least, double greatest);

// A normally distributed number, with a mean of 0 and a deviation of 1.
Value weight(Random &random, cnum_type type);

// An everyday float, or an integer whose length is spread evenly over those that fit.
Value everyday_number(Random &random, cnum_type type);

// ---- The same value in a peer's type. An integer literal becomes an APInt of 64 bits.

APInt to_apint(const Value &value);
APFloat to_apfloat(const Value &value);
mpz_class to_mpz(const Value &value);

// ---- Spellings. An integer or bool is its number, and a float is its bits, or "nan".

std::string spell(const Value &value);
std::string spell(const Output &out);
std::string spell(const APInt &n);
std::string spell(const APFloat &x);
std::string spell(cnum_type type, const Mpfr &number);

#endif
