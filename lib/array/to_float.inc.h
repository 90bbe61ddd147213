// The stages that take the pivot to a float.

// Whether a result that overflows is infinite, and not the greatest value.
V_INLINE v_bits v_overflow_grows(v_direction direction, v_bits negative) {
    return v_negative(v_bias(direction, negative, v_all(1)));
}

// The least magnitude of this sign that is not tiny in the format.
V_INLINE v_bits v_least_not_tiny(cn_format f, cnum_env env, bool negative) {
    v_bits least_normal = v_all(V_POWER(cn_least_normal_exponent(f)));
    // The places that full precision drops just below that. A subnormal pivot has one less.
    uint32_t places = V_FRACTION + 1 - f.precision - (f.bias == V_BIAS);
    v_bits bias = v_bias(v_direction_in(env), v_all_if(negative), v_all(1));
    return cn_is_tiny_before_rounding(env) ? least_normal
                                           : least_normal - (bias >> (CN_LANE_BITS - places));
}

// The lanes that have raised each exception.
typedef struct {
    v_bits inexact, underflow, overflow, invalid, flushed, nan;
} v_exceptions;

V_INLINE uint32_t v_report(const v_exceptions *raised, cnum_env env) {
    return v_raised_if(raised->inexact, CNUM_RAISED_INEXACT) |
           v_raised_if(raised->underflow, CN_UNDERFLOWED) |
           v_raised_if(raised->overflow, CN_OVERFLOWED) |
           v_raised_if(raised->invalid, CNUM_RAISED_INVALID) |
           v_raised_if(raised->flushed, cn_raised_by_flushing(env));
}

// What a format has in the place of magnitudes above its greatest.
typedef struct {
    v_bits greatest, infinite;
    v_bits overflowed[2];            // positive, and negative
    v_bits nan, payload;             // the bits that a NaN has, and those that it keeps
    v_bits keeps_sign, new_negative; // of a NaN
    v_bits least_invalid;            // infinity if the conversion loses it, or else the first NaN
} v_specials;

// The encoding after the greatest is the infinity, or else the NaN.
V_INLINE v_specials v_specials_of(const cn_recipe *recipe, v_direction direction) {
    cn_format f = recipe->to.format;
    bool stands_in = (recipe->env & CNUM_ENV_SATURATE) != 0 || !cn_has(f, CN_HAS_NAN);
    bool has_infinity = cn_has(f, CN_HAS_INFINITY);
    uint64_t fraction = has_infinity ? cn_mask(f.precision - 1) : 0;
    v_bits greatest = v_all(cn_greatest_encoding(f));
    v_bits infinite = greatest + v_all(!stands_in);
    return (v_specials){
        greatest,
        infinite,
        {v_select(v_overflow_grows(direction, v_all_if(false)), infinite, greatest),
         v_select(v_overflow_grows(direction, v_all_if(true)), infinite, greatest)},
        greatest + v_all(1 + (fraction + 1) / 2),
        v_all(recipe->keeps_nan ? fraction : 0),
        v_all_if(recipe->keeps_nan),
        v_all_if(!recipe->keeps_nan && cn_new_nan_is_negative(recipe->env)),
        v_all(V_INFINITY + (recipe->op != CNUM_OP_CONVERT || (has_infinity && !stands_in)))};
}

// Unless it `is_careful`, the loop does not report inexact or underflow. Only shifting can flush.
V_INLINE uint32_t v_round_floats(size_t size, void *out, const void *in, size_t count,
                                 const cn_recipe *recipe, cn_rounding_way way, bool is_careful) {
    cn_format f = recipe->to.format;
    cnum_env env = recipe->env;
    bool flushes = way == CN_BY_SHIFTING && (env & CNUM_ENV_FLUSH_RESULTS) != 0;
    v_direction direction = v_direction_in(env);
    v_specials specials = v_specials_of(recipe, direction);
    v_bits least_normal = v_all(V_POWER(cn_least_normal_exponent(f)));
    v_bits too_large = v_all(V_POWER(cn_least_normal_exponent(f) + (1 << f.exponent_bits)));
    v_bits normal_places = v_all(V_FRACTION + 1 - f.precision);
    v_bits not_tiny = v_least_not_tiny(f, env, false);
    v_bits if_negative = not_tiny ^ v_least_not_tiny(f, env, true);
    v_bits sign = v_all((uint64_t)1 << (f.width - 1));
    v_exceptions raised = {0};
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(in, at);
        v_bits negative = v_negative(x);
        v_bits magnitude = v_magnitude(x);
        v_bits m, dropped;
        if (way == CN_BY_ADDING) {
            v_bits power = v_min(v_max(x & v_all(V_INFINITY), least_normal), too_large);
            m = v_round_by_adding(&dropped, x, power + (normal_places << V_FRACTION)) +
                ((power - least_normal) >> normal_places);
        } else if (way == CN_BY_CUTTING) {
            m = v_round_off(&dropped, direction, negative, magnitude, normal_places);
        } else {
            // A normal result keeps its exponent, with the format's bias. A subnormal one is left
            // with a leading bit, and drops more places.
            v_bits least_field = least_normal >> V_FRACTION;
            v_bits field = v_max(v_min(magnitude >> V_FRACTION, least_field), v_all(1));
            m = v_round_off(&dropped, direction, negative, magnitude - ((field - 1) << V_FRACTION),
                            v_min(normal_places + least_field - field, v_all(CN_LANE_BITS - 1)));
        }
        v_bits is_tiny = v_less(magnitude, not_tiny ^ (negative & if_negative));
        if (CN_UNLIKELY(flushes)) {
            raised.flushed |= is_tiny & magnitude;
            m &= ~is_tiny;
            dropped &= ~is_tiny;
        }
        if (CN_UNLIKELY(v_any_less(specials.greatest, m))) {
            v_bits is_finite = v_less(magnitude, v_all(V_INFINITY));
            v_bits is_nan = v_is_nan(x);
            raised.overflow |= v_less(specials.greatest, m) & is_finite;
            raised.invalid |= ~v_less(magnitude, specials.least_invalid) & ~x & v_all(V_QUIET);
            raised.nan |= is_nan;
            dropped &= is_finite;
            m = v_min(m, v_select(negative, specials.overflowed[1], specials.overflowed[0]));
            m = v_select(is_finite, m, specials.infinite);
            m = v_select(is_nan, specials.nan | (x >> normal_places & specials.payload), m);
            negative = v_select(is_nan, (negative & specials.keeps_sign) | specials.new_negative,
                                negative);
        }
        if (is_careful) {
            raised.inexact |= dropped;
            raised.underflow |= dropped & is_tiny;
        }
        if (CN_UNLIKELY(way != CN_BY_CUTTING && !cn_has(f, CN_HAS_NEGATIVE_ZERO))) {
            negative &= v_less(v_all(0), m);
        }
        v_store_elements(out, at, size, m | (negative & sign));
    }
    return v_raised_if(raised.nan, cn_has(f, CN_HAS_NAN) ? 0 : CN_UNSURE) | v_report(&raised, env);
}

// A format that is narrower than the pivot.
V_STAGE(round_to_float) {
    cn_format f = recipe->to.format;
    size_t size = recipe->to.size;
    bool is_careful = (recipe->wanted & CN_UNDERFLOWED) != 0;
    bool flushes = (recipe->env & CNUM_ENV_FLUSH_RESULTS) != 0;
#define V_ROUND(way)                                                                               \
    (is_careful ? V_BY_SIZE(v_round_floats, size, out, first, count, recipe, way, true)            \
                : V_BY_SIZE(v_round_floats, size, out, first, count, recipe, way, false))
    if (CN_LANE_BITS == 32 && f.bias == V_BIAS && cn_has(f, CN_AS_IEEE) && !flushes) {
        return V_ROUND(CN_BY_CUTTING);
    }
    if (f.bias < V_BIAS / 2 && cn_processor_has(cn_direction_in(recipe->env)) && !flushes) {
        return V_ROUND(CN_BY_ADDING);
    }
#undef V_ROUND
    return v_round_floats(size, out, first, count, recipe, CN_BY_SHIFTING, true);
}

// The pivot's own format. Nothing is dropped, so this is for NaNs, flushing and saturation.
V_STAGE(round_to_pivot) {
    cnum_env env = recipe->env;
    bool keeps_nan = recipe->keeps_nan;
    v_bits kept_from = v_all((env & CNUM_ENV_FLUSH_RESULTS) != 0 ? V_LEAST_NORMAL : 0);
    v_bits saturated = v_all((env & CNUM_ENV_SATURATE) != 0 ? V_INFINITY : V_TOP);
    v_bits signaling = v_all(0);
    v_bits flushed = v_all(0);
    v_bits lost = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(first, at);
        v_bits nan = keeps_nan ? x | v_all(V_QUIET) : v_new_nan(env);
        signaling |= v_is_signaling(x);
        if (CN_UNLIKELY((env & CN_ENV_MEDDLES) != 0)) {
            v_bits tiny = v_magnitude(x) & v_less(v_magnitude(x), kept_from);
            v_bits is_lost = v_equal(v_magnitude(x), saturated);
            flushed |= tiny;
            lost |= is_lost;
            x = x - tiny + is_lost;
        }
        v_store(out, at, v_select(v_is_nan(x), nan, x));
    }
    return v_raised_if(signaling, CNUM_RAISED_INVALID) |
           v_raised_if(flushed, cn_raised_by_flushing(env)) |
           v_raised_if(lost, recipe->op == CNUM_OP_CONVERT ? CNUM_RAISED_INVALID : 0);
}

// A power of two, whose one significant bit is always odd.
V_STAGE(round_to_scale) {
    cn_format f = recipe->to.format;
    v_direction direction = v_direction_in(recipe->env);
    v_bits bias = v_bias(direction, v_all(0), v_all(1)) >> (CN_LANE_BITS - V_FRACTION);
    v_bits greatest = v_all(f.greatest_bits);
    v_bits infinite = greatest + v_all((recipe->env & CNUM_ENV_SATURATE) == 0);
    v_bits overflowed = v_select(v_overflow_grows(direction, v_all(0)), infinite, greatest);
    v_exceptions raised = {0};
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(first, at);
        v_bits is_positive = v_less(v_all(0), x);
        v_bits is_regular = is_positive & v_less(x, v_all(V_INFINITY));
        // The least scale may be one step below the pivot's normal numbers.
        v_bits units =
            v_select(v_less(x, v_all(V_LEAST_NORMAL)), x + x - v_all(V_LEAST_NORMAL), x) -
            v_all(V_POWER(-f.bias));
        raised.underflow |= v_negative(units) & is_regular;
        units = v_max(units, v_all(0));
        v_bits dropped = units << (CN_LANE_BITS - V_FRACTION);
        v_bits m = (units + bias) >> V_FRACTION;
        raised.inexact |= dropped & is_regular;
        raised.overflow |= v_less(greatest, m) & is_regular;
        raised.invalid |= ~is_regular & v_less(v_magnitude(x), v_all(V_INFINITY | V_QUIET));
        v_bits otherwise = v_select(v_equal(x, v_all(V_INFINITY)), infinite, greatest + 1);
        v_store_elements(out, at, 1, v_select(is_regular, v_min(m, overflowed), otherwise));
    }
    return v_report(&raised, recipe->env);
}
