// The stages that take the pivot to the result's type. They use integer instructions alone, and take
// the direction as data, so every environment runs the same loop.

// A direction, as the most that may be dropped from a magnitude without it growing.
typedef struct {
    v_bits most;        // from a positive even one, as a fraction of its last place
    v_bits if_negative; // the bits of that which flip
    v_bits if_odd;      // 1 or 0, which is subtracted
} v_direction;

V_INLINE v_direction v_direction_in(cnum_env env) {
    const uint64_t *most = cn_most_dropped(cn_direction_in(env));
    return (v_direction){v_all(most[0] >> (64 - CN_LANE_BITS)), v_all(most[0] ^ most[2]),
                         v_all(most[0] - most[1])};
}

V_INLINE v_bits v_most_dropped(v_direction direction, v_bits negative, v_bits kept) {
    return (direction.most ^ (direction.if_negative & negative)) - (direction.if_odd & kept);
}

// Drops from 1 place to all but one, and rounds. What was dropped is left at the top of `dropped`.
V_INLINE v_bits v_round_off(v_bits *dropped, v_direction direction, v_bits negative, v_bits units,
                            v_bits places) {
    v_bits kept = units >> places;
    *dropped = units << (v_all(CN_LANE_BITS) - places);
    return kept - (v_bits)(*dropped > v_most_dropped(direction, negative, kept));
}

// Whether a result that overflows is infinite, and not the greatest value.
V_INLINE v_bits v_overflow_grows(v_direction direction, v_bits negative) {
    return ~v_equal(v_most_dropped(direction, negative, v_all(1)), v_all_if(true));
}

// The least magnitude of this sign that is not tiny in the format.
V_INLINE v_bits v_least_not_tiny(cn_format f, cnum_env env, bool negative) {
    v_bits least_normal = v_all(V_POWER(cn_least_normal_exponent(f)));
    // The places that full precision drops just below that. A subnormal pivot has one less.
    uint32_t places = V_FRACTION + 1 - f.precision - (f.bias == V_BIAS);
    v_bits grows = ~v_most_dropped(v_direction_in(env), v_all_if(negative), v_all(1));
    return cn_is_tiny_before_rounding(env) ? least_normal
                                           : least_normal - (grows >> (CN_LANE_BITS - places));
}

// ---- To a float

// The lanes that have raised each exception.
typedef struct {
    v_bits inexact, underflow, overflow, invalid, flushed, nan;
} v_exceptions;

// Puts right the lanes whose magnitude `m` was rounded to more than the format's greatest.
V_INLINE void v_meet_specials(v_bits *m, v_bits *negative, v_exceptions *raised, v_bits x,
                              const cn_recipe *recipe, v_direction direction) {
    cn_format f = recipe->to.format;
    bool stands_in = (recipe->env & CNUM_ENV_SATURATE) != 0 || !cn_has(f, CN_HAS_NAN);
    bool loses_infinity =
        recipe->op == CNUM_OP_CONVERT && (stands_in || !cn_has(f, CN_HAS_INFINITY));
    // The next encoding is the infinity, or else the NaN.
    v_bits greatest = v_all(cn_greatest_encoding(f));
    v_bits is_finite = v_less(v_magnitude(x), v_all(V_INFINITY));
    v_bits is_nan = v_is_nan(x);
    v_bits is_infinite = ~is_finite | v_overflow_grows(direction, *negative);
    raised->overflow |= v_less(greatest, *m) & is_finite;
    raised->invalid |= v_is_signaling(x) | (~is_finite & ~is_nan & v_all_if(loses_infinity));
    raised->nan |= is_nan;

    v_bits nan = recipe->keeps_nan ? x | v_all(V_QUIET) : v_new_nan(recipe->env);
    v_bits payload = (nan & v_all(cn_has(f, CN_HAS_INFINITY) ? V_LEAST_NORMAL - 1 : 0)) >>
                     v_all(V_FRACTION + 1 - f.precision);
    *m = v_select(is_nan, (greatest + 1) | payload,
                  v_min(*m, greatest + (is_infinite & v_all(!stands_in))));
    *negative = v_select(is_nan, v_negative(nan), *negative);
}

// A format that is narrower than the pivot.
V_STAGE(round_to_float) {
    const cn_recipe r = *recipe; // which no store can change
    cn_format f = r.to.format;
    bool flushes = (r.env & CNUM_ENV_FLUSH_RESULTS) != 0;
    v_direction direction = v_direction_in(r.env);
    v_bits least_field = v_all((uint32_t)(cn_least_normal_exponent(f) + V_BIAS));
    v_bits most_places = least_field + v_all(V_FRACTION + 1 - f.precision);
    v_bits greatest = v_all(cn_greatest_encoding(f));
    v_bits not_tiny[] = {v_least_not_tiny(f, r.env, false), v_least_not_tiny(f, r.env, true)};
    v_bits below_signed = v_all_if(cn_has(f, CN_HAS_NEGATIVE_ZERO));
    v_bits sign = v_all((uint64_t)1 << (f.width - 1));
    v_exceptions raised = {0};
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(first, at);
        v_bits negative = v_negative(x);
        v_bits magnitude = v_magnitude(x);
        // A normal result keeps its exponent, with the format's bias. A subnormal one is left with a
        // leading bit, and drops more places.
        v_bits field = v_max(v_min(magnitude >> V_FRACTION, least_field), v_all(1));
        v_bits units = magnitude - ((field - 1) << V_FRACTION);
        v_bits places = v_min(most_places - field, v_all(CN_LANE_BITS - 1));
        v_bits dropped;
        v_bits m = v_round_off(&dropped, direction, negative, units, places);
        v_bits is_tiny = v_less(magnitude, v_select(negative, not_tiny[1], not_tiny[0]));
        if (CN_UNLIKELY(flushes)) {
            raised.flushed |= is_tiny & magnitude;
            m &= ~is_tiny;
            dropped &= ~is_tiny;
        }
        if (CN_UNLIKELY(v_any_less(greatest, m))) {
            v_meet_specials(&m, &negative, &raised, x, &r, direction);
            dropped &= ~v_is_nan(x);
        }
        raised.inexact |= dropped;
        raised.underflow |= dropped & is_tiny;
        v_store_elements(out, at, r.to.size, m | (negative & sign & v_less(below_signed, m)));
    }
    return v_raised_if(raised.inexact, CNUM_RAISED_INEXACT) |
           v_raised_if(raised.underflow, CN_UNDERFLOWED) |
           v_raised_if(raised.overflow, CN_OVERFLOWED) |
           v_raised_if(raised.invalid, CNUM_RAISED_INVALID) |
           v_raised_if(raised.flushed, cn_raised_by_flushing(r.env)) |
           v_raised_if(raised.nan, cn_has(f, CN_HAS_NAN) ? 0 : CN_UNSURE);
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
    v_bits most = v_most_dropped(direction, v_all(0), v_all(1));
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
        v_bits m = (units >> V_FRACTION) - (v_bits)(dropped > most);
        raised.inexact |= dropped & is_regular;
        raised.overflow |= v_less(greatest, m) & is_regular;
        raised.invalid |= ~is_regular & v_less(v_magnitude(x), v_all(V_INFINITY | V_QUIET));
        v_bits otherwise = v_select(v_equal(x, v_all(V_INFINITY)), infinite, greatest + 1);
        v_store_elements(out, at, 1, v_select(is_regular, v_min(m, overflowed), otherwise));
    }
    return v_raised_if(raised.inexact, CNUM_RAISED_INEXACT) |
           v_raised_if(raised.underflow, CN_UNDERFLOWED) |
           v_raised_if(raised.overflow, CN_OVERFLOWED) |
           v_raised_if(raised.invalid, CNUM_RAISED_INVALID);
}

// ---- To an integer

// The bits of the least or the greatest value, or 0 for no side.
V_INLINE v_bits v_bound(cn_coding to, cnum_order side) {
    uint64_t least = (uint64_t)to.is_signed << (to.width - 1);
    return v_all(side == CNUM_ORDER_LESS      ? least
                 : side == CNUM_ORDER_GREATER ? cn_mask(to.width) - least
                                              : 0);
}

V_STAGE(round_to_integer) {
    cn_coding to = recipe->to;
    cnum_env env = recipe->env;
    cnum_type type = cn_type(to.is_signed ? CNUM_KIND_INT : CNUM_KIND_UINT, to.width);
    v_direction direction = v_direction_in(env);
    v_bits least = v_bound(to, CNUM_ORDER_LESS); // which are also the bits of its magnitude
    v_bits greatest = v_bound(to, CNUM_ORDER_GREATER);
    v_bits if_below = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_LESS));
    v_bits if_above = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_GREATER));
    v_bits if_nan = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_UNORDERED));
    v_bits inexact = v_all(0);
    v_bits invalid = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(first, at);
        v_bits negative = v_negative(x);
        v_bits magnitude = v_magnitude(x);
        // The significand is doubled, so that a place is always dropped. A large one then moves up.
        v_bits field =
            v_min(v_max(magnitude >> V_FRACTION, v_all(1)), v_all(V_BIAS + CN_LANE_BITS - 1));
        v_bits units = (magnitude - ((field - 1) << V_FRACTION)) << 1;
        v_bits excess = field - v_all(V_BIAS + V_FRACTION);
        v_bits up = v_max(excess, v_all(0));
        v_bits places = v_min(up - excess + 1, v_all(CN_LANE_BITS - 1));
        v_bits dropped;
        v_bits m = v_round_off(&dropped, direction, negative, units, places) << up;
        v_bits misfits = (v_bits)(m > v_select(negative, least, greatest)) |
                         v_less(v_all(V_POWER(CN_LANE_BITS) - 1), magnitude);
        v_bits stand_in = v_select(v_is_nan(x), if_nan, v_select(negative, if_below, if_above));
        inexact |= dropped & ~misfits;
        invalid |= misfits;
        v_bits n = ((m ^ negative) - negative) & v_all(cn_mask(to.width));
        v_store_elements(out, at, to.size, v_select(misfits, stand_in, n));
    }
    return v_raised_if(inexact, CNUM_RAISED_INEXACT) | v_raised_if(invalid, CNUM_RAISED_INVALID);
}

// From an integer, with no pivot between.
V_STAGE(resize_integer) {
    cn_coding to = recipe->to;
    cn_coding from = recipe->from;
    // The range that both types hold. An unsigned source is ordered with its top bit flipped.
    uint32_t shared = to.width - to.is_signed < from.width - from.is_signed
                          ? to.width - to.is_signed
                          : from.width - from.is_signed;
    v_bits flip = v_all(from.is_signed ? 0 : V_TOP);
    v_bits greatest = v_all(shared > 0 ? cn_mask(shared) : 0);
    v_bits least = ~greatest & v_all_if(to.is_signed && from.is_signed);
    bool saturates = (recipe->env & CNUM_ENV_SATURATE) != 0;
    v_bits overflowed = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits n = v_extend(v_load_elements(first, at, from.size), from.width, from.is_signed);
        v_bits clamped = v_min(v_max(n ^ flip, least ^ flip), greatest ^ flip) ^ flip;
        overflowed |= clamped ^ n;
        v_store_elements(out, at, to.size, (saturates ? clamped : n) & v_all(cn_mask(to.width)));
    }
    return v_raised_if(overflowed, CNUM_RAISED_OVERFLOW);
}
