// The stages that take elements to the pivot. All are exact, and leave a signaling NaN as it is.
// No subnormal meets the processor here, since many take far longer over one.

// A format whose subnormals are normal in the pivot. Read as if it had a leading bit, a subnormal
// lies just as far below the least normal number as above its own value. If it `is_plain`, nothing
// is flushed, and the format has a -0.
V_INLINE uint32_t v_widen_floats(size_t size, void *out, const void *in, size_t count,
                                 const cn_recipe *recipe, bool is_plain) {
    cn_format f = recipe->from.format;
    v_bits to_top = v_all(CN_LANE_BITS - f.width);
    v_bits to_field = v_all(CN_LANE_BITS - 1 - V_FRACTION - f.exponent_bits);
    v_bits least_normal = v_all(V_POWER(cn_least_normal_exponent(f)));
    v_bits kept_from = least_normal & v_all_if((recipe->env & CNUM_ENV_FLUSH_OPERANDS) != 0);
    v_bits lone_nan = v_all(cn_has(f, CN_HAS_NEGATIVE_ZERO) ? 1 : V_TOP); // no element is 1
    v_bits greatest = v_all(cn_greatest_encoding(f)) << to_top;
    v_bits special_bits = v_all(V_INFINITY | (cn_has(f, CN_HAS_INFINITY) ? 0 : V_QUIET));
    v_bits specials = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load_elements(in, at, size) << to_top;
        v_bits m = v_magnitude(x);
        v_bits value = (m >> to_field) + v_all(V_POWER(-f.bias));
        v_bits gap = v_difference(least_normal, v_min(value, least_normal));
        value = v_magnitude(v_difference(value, gap));
        v_bits special = v_less(greatest, m);
        if (!is_plain) {
            value &= ~v_less(value, kept_from);
            special |= v_equal(x, lone_nan);
        }
        specials |= special;
        v_store(out, at, value | (special & special_bits) | (x ^ m));
    }
    return v_raised_if(specials, CN_MET_SPECIAL);
}

V_STAGE(widen_float) {
    size_t size = recipe->from.size;
    return cn_has(recipe->from.format, CN_HAS_NEGATIVE_ZERO) &&
                   (recipe->env & CNUM_ENV_FLUSH_OPERANDS) == 0
               ? V_BY_SIZE(v_widen_floats, size, out, first, count, recipe, true)
               : V_BY_SIZE(v_widen_floats, size, out, first, count, recipe, false);
}

// A format with the pivot's own exponents, which is the top of its bits.
V_INLINE uint32_t v_widen_alike(size_t size, void *out, const void *in, size_t count,
                                const cn_recipe *recipe) {
    bool flushes = (recipe->env & CNUM_ENV_FLUSH_OPERANDS) != 0;
    v_bits places = v_all(CN_LANE_BITS - recipe->from.width);
    v_bits largest = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits x = v_load_elements(in, at, size) << places;
        v_bits m = v_magnitude(x);
        largest = v_max(largest, m);
        v_store(out, at, CN_UNLIKELY(flushes) ? x ^ (m & v_less(m, v_all(V_LEAST_NORMAL))) : x);
    }
    return v_any_less(v_all(V_INFINITY - 1), largest) ? CN_MET_SPECIAL : 0;
}

V_STAGE(widen_alike) {
    return V_BY_SIZE(v_widen_alike, recipe->from.size, out, first, count, recipe);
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

// One whose magnitude is at most 2^V_FRACTION. It is added to the bits of that power, which is then
// subtracted.
V_STAGE(widen_integer) {
    cn_coding from = recipe->from;
    v_bits power = v_all(V_POWER(V_FRACTION));
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits n = v_extend(v_load_elements(first, at, from.size), from.width, from.is_signed);
        v_bits negative = v_negative(n);
        v_bits value = v_difference(power + ((n ^ negative) - negative), power);
        v_store(out, at, v_magnitude(value) | (n & v_all(V_TOP)));
    }
    return 0;
}
