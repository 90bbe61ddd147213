// What the stages are written in. Each macro is expanded where it is used, and so stands for the
// copy that has the CN_VECTOR_BITS and CN_LANE_BITS of that place.

#ifndef CN_ARRAY_NAMES_H
#define CN_ARRAY_NAMES_H

#include "array/stage.h"
#include "float/nan.h"

#define CN_JOINED(a, b, c) a##b##c
#define CN_JOIN(a, b, c) CN_JOINED(a, b, c)
#define CN_IN_LANES(name, bits) CN_JOIN(cn_##name##_, CN_VECTOR_BITS, CN_JOIN(_by_, bits, ))
#define V(name) CN_IN_LANES(name, CN_LANE_BITS)

#define V_INLINE CN_INLINE CN_VECTOR_TARGET __attribute__((unused))
#define V_STAGE(name)                                                                              \
    static CN_VECTOR_TARGET uint32_t V(name)(void *out, const void *first,                         \
                                             const void *second __attribute__((unused)),           \
                                             size_t count, const cn_recipe *recipe)

// Calls a loop with the size of an element as a constant, so that it does not test that for each
// vector.
#define V_BY_SIZE(loop, size, ...)                                                                 \
    (CN_LANE_BITS == 32 && (size) == 1   ? loop(1, __VA_ARGS__)                                    \
     : CN_LANE_BITS == 32 && (size) == 2 ? loop(2, __VA_ARGS__)                                    \
                                         : loop(size, __VA_ARGS__))

#define V_BYTES (CN_VECTOR_BITS / 8)
#define V_COUNT (CN_VECTOR_BITS / CN_LANE_BITS)
#define V_TOP ((uint64_t)1 << (CN_LANE_BITS - 1))
#define V_LANE CN_JOIN(uint, CN_LANE_BITS, _t)
#define V_SIGNED_LANE CN_JOIN(int, CN_LANE_BITS, _t)
#define V_LANE_PAIR CN_JOIN(CN_PAIR_OF_, CN_LANE_BITS, )
#define CN_PAIR_OF_8 uint16_t
#define CN_PAIR_OF_16 uint32_t
#define CN_PAIR_OF_32 uint64_t
#define CN_PAIR_OF_64 uint64_t

// An intrinsic of x86, and the type that it takes.
#define V_X86(a, b, c) CN_JOIN(_mm, CN_VECTOR_BITS, CN_JOIN(a, b, c))
#define V_X86_TYPE CN_JOIN(__m, CN_VECTOR_BITS, i)

// The pivot, and the bits of some of its values.
#define V_FLOAT CN_JOIN(CN_FLOAT_OF_, CN_LANE_BITS, )
#define CN_FLOAT_OF_32 float
#define CN_FLOAT_OF_64 double
#define V_FRACTION (CN_LANE_BITS == 32 ? 23 : 52)
#define V_BIAS (CN_LANE_BITS == 32 ? 127 : 1023)
#define V_POWER(exponent) ((uint64_t)(uint32_t)((exponent) + V_BIAS) << V_FRACTION)
#define V_LEAST_NORMAL V_POWER(1 - V_BIAS)
#define V_INFINITY V_POWER(V_BIAS + 1)
#define V_QUIET (V_LEAST_NORMAL / 2)

// How the pivot is rounded.
typedef enum {
    CN_BY_CUTTING, // the format is the pivot's, cut short
    CN_BY_ADDING,  // the processor rounds, so it must have the direction
    CN_BY_SHIFTING // this serves any format and direction
} cn_rounding_way;

// The types and helpers.
#define v_bits V(v_bits)
#define v_signed V(v_signed)
#define v_all V(v_all)
#define v_all_if V(v_all_if)
#define v_load V(v_load)
#define v_store V(v_store)
#define v_less V(v_less)
#define v_equal V(v_equal)
#define v_negative V(v_negative)
#define v_select V(v_select)
#define v_any V(v_any)
#define v_pairs V(v_pairs)
#define v_low_halves_product V(v_low_halves_product)
#define v_any_less V(v_any_less)
#define v_min V(v_min)
#define v_max V(v_max)
#define v_load_elements V(v_load_elements)
#define v_store_elements V(v_store_elements)
#define v_high_product V(v_high_product)
#define v_overflow V(v_overflow)
#define v_integer_arithmetic V(v_integer_arithmetic)
#define v_floats V(v_floats)
#define v_magnitude V(v_magnitude)
#define v_is_nan V(v_is_nan)
#define v_is_signaling V(v_is_signaling)
#define v_new_nan V(v_new_nan)
#define v_raised_if V(v_raised_if)
#define v_settled V(v_settled)
#define v_sum V(v_sum)
#define v_difference V(v_difference)
#define v_widen_floats V(v_widen_floats)
#define v_widen_alike V(v_widen_alike)
#define v_extend V(v_extend)
#define v_choose_nan V(v_choose_nan)
#define v_operate V(v_operate)
#define v_has_subnormal V(v_has_subnormal)
#define v_operate_in_doubles V(v_operate_in_doubles)
#define v_singles V(v_singles)
#define v_float_arithmetic V(v_float_arithmetic)
#define v_direction V(v_direction)
#define v_direction_in V(v_direction_in)
#define v_bias V(v_bias)
#define v_round_off V(v_round_off)
#define v_overflow_grows V(v_overflow_grows)
#define v_least_not_tiny V(v_least_not_tiny)
#define v_exceptions V(v_exceptions)
#define v_report V(v_report)
#define v_specials V(v_specials)
#define v_specials_of V(v_specials_of)
#define v_round_floats V(v_round_floats)
#define v_round_by_adding V(v_round_by_adding)
#define v_whole_by_shifting V(v_whole_by_shifting)
#define v_round_integers V(v_round_integers)
#define v_bound V(v_bound)

#endif
