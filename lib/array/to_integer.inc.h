// The stages whose result is an integer.

// The bits of the least or the greatest value, or 0 for no side.
V_INLINE v_bits v_bound(cn_coding to, cnum_order side) {
    uint64_t least = (uint64_t)to.is_signed << (to.width - 1);
    return v_all(side == CNUM_ORDER_LESS      ? least
                 : side == CNUM_ORDER_GREATER ? cn_mask(to.width) - least
                                              : 0);
}

// The significand is doubled, so that a place is always dropped. A large one then moves up.
V_INLINE v_bits v_whole_by_shifting(v_bits *dropped, v_direction direction, v_bits x) {
    v_bits magnitude = v_magnitude(x);
    v_bits field =
        v_min(v_max(magnitude >> V_FRACTION, v_all(1)), v_all(V_BIAS + CN_LANE_BITS - 1));
    v_bits units = (magnitude - ((field - 1) << V_FRACTION)) << 1;
    v_bits excess = field - v_all(V_BIAS + V_FRACTION);
    v_bits up = v_max(excess, v_all(0));
    v_bits places = v_min(up - excess + 1, v_all(CN_LANE_BITS - 1));
    return v_round_off(dropped, direction, v_negative(x), units, places) << up;
}

V_INLINE uint32_t v_round_integers(size_t size, void *out, const void *in, size_t count,
                                   const cn_recipe *recipe, cn_rounding_way way) {
    cn_coding to = recipe->to;
    cnum_env env = recipe->env;
    cnum_type type = cn_integer_type(to.is_signed, to.width);
    v_direction direction = v_direction_in(env);
    v_bits least = v_bound(to, CNUM_ORDER_LESS); // which are also the bits of its magnitude
    v_bits greatest = v_bound(to, CNUM_ORDER_GREATER);
    v_bits if_below = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_LESS));
    v_bits if_above = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_GREATER));
    v_bits if_nan = v_bound(to, cn_side_of_invalid(env, type, CNUM_ORDER_UNORDERED));
    v_bits inexact = v_all(0);
    v_bits invalid = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load(in, at);
        v_bits negative = v_negative(x);
        v_bits most = v_select(negative, least, greatest);
        v_bits m, dropped, misfits;
        if (way == CN_BY_ADDING) {
            m = v_round_by_adding(&dropped, x, v_all(V_POWER(V_FRACTION)));
            misfits = v_less(most, m);
        } else {
            m = v_whole_by_shifting(&dropped, direction, x);
            misfits = (v_bits)(m > most) | v_less(v_all(V_POWER(CN_LANE_BITS) - 1), v_magnitude(x));
        }
        v_bits stand_in = v_select(v_is_nan(x), if_nan, v_select(negative, if_below, if_above));
        inexact |= dropped & ~misfits;
        invalid |= misfits;
        v_bits n = ((m ^ negative) - negative) & v_all(cn_mask(to.width));
        v_store_elements(out, at, size, v_select(misfits, stand_in, n));
    }
    return v_raised_if(inexact, CNUM_RAISED_INEXACT) | v_raised_if(invalid, CNUM_RAISED_INVALID);
}

V_STAGE(round_to_integer) {
    size_t size = recipe->to.size;
    return recipe->to.width <= V_FRACTION && cn_processor_has(cn_direction_in(recipe->env))
               ? V_BY_SIZE(v_round_integers, size, out, first, count, recipe, CN_BY_ADDING)
               : v_round_integers(size, out, first, count, recipe, CN_BY_SHIFTING);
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
