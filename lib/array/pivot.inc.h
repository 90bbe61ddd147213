// The stages around a pivot, which is the host's float that fills a lane.

typedef V_FLOAT v_floats __attribute__((vector_size(V_BYTES)));

V_INLINE v_bits v_magnitude(v_bits x) {
    return x & v_all(V_TOP - 1);
}

// The processor's, in the direction that it was given.
V_INLINE v_bits v_sum(v_bits a, v_bits b) {
    return v_settled((v_bits)((v_floats)a + (v_floats)b));
}

V_INLINE v_bits v_difference(v_bits a, v_bits b) {
    return v_settled((v_bits)((v_floats)a - (v_floats)b));
}

V_INLINE v_bits v_is_nan(v_bits x) {
    return v_less(v_all(V_INFINITY), v_magnitude(x));
}

V_INLINE v_bits v_is_signaling(v_bits x) {
    return v_is_nan(x) & v_less(v_magnitude(x), v_all(V_INFINITY | V_QUIET));
}

V_INLINE v_bits v_new_nan(cnum_env env) {
    return v_all((cn_new_nan_is_negative(env) ? V_TOP : 0) | V_INFINITY | V_QUIET);
}

V_INLINE uint32_t v_raised_if(v_bits lanes, uint32_t exceptions) {
    return v_any(lanes) ? exceptions : 0;
}

// clang-format off
#include "array/widen.inc.h"
#include "array/floats.inc.h"
#include "array/round.inc.h"
#include "array/to_float.inc.h"
#include "array/to_integer.inc.h"
// clang-format on

static const cn_pivot_stages V(pivot_stages) = {
    .widen_float = V(widen_float),
    .widen_alike = V(widen_alike),
    .widen_scale = V(widen_scale),
    .widen_integer = V(widen_integer),
    .arithmetic = {V(add), V(sub), V(mul), V(div)},
#if CN_LANE_BITS == 32
    .from_i32 = V(from_i32),
#else
    .from_f32 = V(from_f32),
    .to_f32 = V(to_f32),
#endif
    .round_to_float = V(round_to_float),
    .round_to_pivot = V(round_to_pivot),
    .round_to_scale = V(round_to_scale),
    .round_to_integer = V(round_to_integer),
    .resize_integer = V(resize_integer),
};
