// Two ways to round a lane: with integer instructions in any direction, or with the processor's
// sum.

// A direction, as what is added to a magnitude before it is truncated.
typedef struct {
    v_bits bias;        // to a positive even one, as a fraction of its last place
    v_bits if_negative; // the bits of that which flip
    v_bits if_odd;      // 1 or 0, which is added to it
} v_direction;

V_INLINE v_direction v_direction_in(cnum_env env) {
    const uint64_t *most = cn_most_dropped(cn_direction_in(env));
    return (v_direction){v_all(~most[0] >> (64 - CN_LANE_BITS)), v_all(most[0] ^ most[2]),
                         v_all(most[0] - most[1])};
}

V_INLINE v_bits v_bias(v_direction direction, v_bits negative, v_bits kept) {
    return (direction.bias ^ (direction.if_negative & negative)) + (direction.if_odd & kept);
}

// Drops from 1 place to all but one of a magnitude, and rounds.
V_INLINE v_bits v_round_off(v_bits *dropped, v_direction direction, v_bits negative, v_bits units,
                            v_bits places) {
    v_bits others = v_all(CN_LANE_BITS) - places;
    *dropped = units << others;
    return (units + (v_bias(direction, negative, units >> places) >> others)) >> places;
}

// Beside a large enough power of two, the processor has room only for whole units of the result.
V_INLINE v_bits v_round_by_adding(v_bits *dropped, v_bits x, v_bits power) {
    v_bits term = power | (x & v_all(V_TOP));
    v_bits sum = v_sum(x, term);
    *dropped = v_magnitude(v_difference(sum, term) ^ x);
    return sum - term;
}
