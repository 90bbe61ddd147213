// Floats in an environment: rounding directions, exceptions, flushing, saturation, and the rules of
// particular processors. The environment is an argument, and the exceptions are a result.
//
// An exception is no error. These functions give IEEE 754's result and CNUM_OK, also on overflow.
// Operands are matched as in operators.h, and must come to a float type, or it is CNUM_ERR_TYPE. A
// narrower one widens exactly. A literal is converted in the same environment, and its exceptions
// count, so one that is out of range overflows. Uninit gives uninit, and raises nothing. A NaN in a
// format that has none is CNUM_ERR_OUT_OF_RANGE.

#ifndef CNUM_IEEE_H
#define CNUM_IEEE_H

#include "fold.h"

CNUM_BEGIN_

// One direction, any options and at most one target, joined with |. 0 is the default, in which
// every function without an environment works. Any other number is CNUM_ERR_INVALID_ARGUMENT.
typedef uint32_t cnum_env;
enum {
    CNUM_ENV_NEAREST_EVEN = 0,
    CNUM_ENV_TOWARD_ZERO = 1,
    CNUM_ENV_DOWN = 2, // an exact zero sum of opposite signs is then -0.0
    CNUM_ENV_UP = 3,
    CNUM_ENV_NEAREST_AWAY = 4,
    CNUM_ENV_TO_ODD = 5, // truncates, and sets the last bit if that was inexact

    // Judge whether a result is below the least normal number before it is rounded, not after.
    CNUM_ENV_TINY_BEFORE_ROUNDING = 0x10,
    // A subnormal operand is read as a zero of its sign, also to classify it, and raises nothing.
    CNUM_ENV_FLUSH_OPERANDS = 0x20,
    // A tiny result, even an exact one, becomes a zero of its sign. That raises underflow and
    // inexact, or on ARM only underflow.
    CNUM_ENV_FLUSH_RESULTS = 0x40,
    // The greatest finite value stands in for every infinite result, with the same exceptions.
    CNUM_ENV_SATURATE = 0x80,

    //                          No target       x86             ARM               RISC-V
    // a new NaN                positive        negative        positive          positive
    // NaN operands give        the first       the first       the first         a new NaN
    //                                                          signaling one (*)
    // fma(0, inf, quiet NaN)   it, invalid     it              new NaN, invalid  new NaN, invalid
    // too large for iN or uN   nearest bound   (**)            nearest bound     nearest bound
    // NaN to iN or uN          0               (**)            0                 the greatest
    //
    // (*) If there is none, the first. For fma, c counts as the first.
    // (**) The least iN, or the greatest uN.
    CNUM_ENV_X86 = 0x100, // SSE to AVX-512
    CNUM_ENV_ARM = 0x200, // implies CNUM_ENV_TINY_BEFORE_ROUNDING
    CNUM_ENV_RISCV = 0x300
};

// A call that succeeds writes all that it raised to `raised`, which may be NULL. Nothing
// accumulates.
typedef uint32_t cnum_exceptions;
enum {
    CNUM_RAISED_INEXACT = 1,
    CNUM_RAISED_UNDERFLOW = 2, // tiny and inexact
    CNUM_RAISED_OVERFLOW = 4,  // also where the direction gives the greatest finite value
    CNUM_RAISED_DIVISION_BY_ZERO = 8,
    CNUM_RAISED_INVALID = 16
};

cnum_status cnum_add_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b);
cnum_status cnum_sub_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b);
cnum_status cnum_mul_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b);
cnum_status cnum_div_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b);
cnum_status cnum_sqrt_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                           const cnum_value *a);
cnum_status cnum_fma_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                          const cnum_value *a, const cnum_value *b, const cnum_value *c);

// Any operation that takes floats, with its operands as in fold.h.
//
// neg, abs, copysign and bit_cast ignore the environment. rint rounds in its direction and raises
// inexact, which floor and its kin never do. A signaling NaN is invalid in every operation but
// those first four, the classifications, and ilogb, which refuses any NaN. A quiet NaN is invalid
// only in <, <=, > and >=.
cnum_status cnum_fold_ieee(cnum_value *out, cnum_exceptions *raised, cnum_op op, cnum_env env,
                           const cnum_value *a, const cnum_value *b, const cnum_value *c);

// Converts between any two numeric types.
//
// To a float, it rounds. An infinity is invalid unless the result is infinite. A NaN keeps its sign
// and the top of its payload, and is quieted. On RISC-V, and from or to a format with no infinity,
// it becomes a new NaN.
//
// A float or a real literal becomes an integer by rounding in the direction. If that does not fit,
// the table above gives the result, and only invalid is raised. An integer that does not fit
// another is wrapped, or clamped with CNUM_ENV_SATURATE, and raises overflow. To a literal, NaN and
// infinity are CNUM_ERR_OUT_OF_RANGE.
cnum_status cnum_convert_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                              const cnum_value *value);

// Reads a number with the flags of text.h, and converts it as above. So CNUM_PARSE_IEEE_RANGE
// changes nothing. A float is correctly rounded, for any number of digits and any exponent, and a
// NaN has the sign that is written, on any target.
cnum_status cnum_parse_ieee(cnum_value *out, cnum_exceptions *raised, cnum_env env, cnum_type to,
                            const char *text, size_t len, uint32_t flags);

CNUM_END_

#endif
