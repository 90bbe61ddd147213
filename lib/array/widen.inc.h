// The stages that take elements to the pivot. All are exact, and leave a signaling NaN as it is.

// n * 2^scale, for an n of at most 2^V_FRACTION. It is added to the bits of a power of two, which is then
// subtracted. No subnormal meets the processor here, since many take far longer over one.
V_INLINE v_bits v_scaled(v_bits n, int32_t scale) {
    v_bits leading = v_all(V_POWER(scale + V_FRACTION));
    return v_magnitude((v_bits)((v_floats)(n + leading) - (v_floats)leading));
}

// A format whose subnormals are normal in the pivot.
V_STAGE(widen_float) {
    cn_format f = recipe->from.format;
    size_t size = recipe->from.size;
    uint64_t sign = (uint64_t)1 << (f.width - 1);
    v_bits places = v_all(V_FRACTION + 1 - f.precision);
    v_bits sign_places = v_all(CN_LANE_BITS - f.width);
    v_bits least_normal = v_all((uint64_t)1 << (f.precision - 1));
    v_bits fraction = (least_normal - 1) & v_all_if((recipe->env & CNUM_ENV_FLUSH_OPERANDS) == 0);
    // An infinity or a NaN has a rank above the greatest. One in the place of -0 is ranked with its sign.
    bool is_in_order = cn_has(f, CN_HAS_NEGATIVE_ZERO);
    v_bits ranked = v_all(is_in_order ? sign - 1 : 2 * sign - 1);
    v_bits flipped = v_all(is_in_order ? 0 : sign - 1);
    v_bits greatest = v_all(is_in_order ? cn_greatest_encoding(f) : 2 * sign - 2);
    v_bits special_bits = v_all(V_INFINITY | (cn_has(f, CN_HAS_INFINITY) ? 0 : V_QUIET));
    v_bits specials = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load_elements(first, at, size);
        v_bits m = x & v_all(sign - 1);
        v_bits normal = (m << places) + v_all(V_POWER(-f.bias));
        v_bits subnormal = v_scaled(x & fraction, cn_least_exponent(f));
        v_bits special = v_less(greatest, (x & ranked) ^ flipped) & special_bits;
        specials |= special;
        v_store(out, at,
                v_select(v_less(m, least_normal), subnormal, normal) | special |
                    (x << sign_places & v_all(V_TOP)));
    }
    return v_raised_if(specials, CN_MET_SPECIAL);
}

// A format with the pivot's own exponents, which is the top of its bits.
V_STAGE(widen_alike) {
    size_t size = recipe->from.size;
    bool flushes = (recipe->env & CNUM_ENV_FLUSH_OPERANDS) != 0;
    v_bits places = v_all(CN_LANE_BITS - recipe->from.width);
    v_bits largest = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load_elements(first, at, size) << places;
        v_bits m = v_magnitude(x);
        largest = v_max(largest, m);
        v_store(out, at, CN_UNLIKELY(flushes) ? x ^ (m & v_less(m, v_all(V_LEAST_NORMAL))) : x);
    }
    return v_any_less(v_all(V_INFINITY - 1), largest) ? CN_MET_SPECIAL : 0;
}

// The least scale may be one step below the pivot's normal numbers.
V_STAGE(widen_scale) {
    cn_format f = recipe->from.format;
    v_bits nans = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load_elements(first, at, 1);
        v_bits nan = v_less(v_all(f.greatest_bits), x) & v_all(V_INFINITY | V_QUIET);
        v_bits power = (x << V_FRACTION) + v_all(V_POWER(-f.bias));
        nans |= nan;
        v_store(out, at, v_max(power, v_all(V_LEAST_NORMAL / 2)) | nan);
    }
    return v_raised_if(nans, CN_MET_SPECIAL);
}

// Ignores the bits above an integer's width, and extends it to the lane's.
V_INLINE v_bits v_extend(v_bits x, uint32_t width, bool is_signed) {
    v_bits sign = v_all((uint64_t)is_signed << (width - 1));
    return ((x & v_all(cn_mask(width))) ^ sign) - sign;
}

// One whose magnitude is at most 2^V_FRACTION.
V_STAGE(widen_integer) {
    cn_coding from = recipe->from;
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits n = v_extend(v_load_elements(first, at, from.size), from.width, from.is_signed);
        v_bits negative = v_negative(n);
        v_store(out, at, v_scaled((n ^ negative) - negative, 0) | (n & v_all(V_TOP)));
    }
    return 0;
}
