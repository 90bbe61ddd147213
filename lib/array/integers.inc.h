// Sums and products of integers. One that is narrower than its lane is moved to the lane's top,
// where it overflows just as the lane does.

// The upper half of each product.
V_INLINE v_bits v_high_product(v_bits a, v_bits b, bool is_signed) {
#if CN_LANE_BITS == 64
    v_bits outer = v_low_halves_product(a, b >> 32);
    v_bits middle = (v_low_halves_product(a, b) >> 32) + (outer & UINT32_MAX) +
                    v_low_halves_product(a >> 32, b);
    v_bits high = v_low_halves_product(a >> 32, b >> 32) + (outer >> 32) + (middle >> 32);
#else
    v_pairs even = v_low_halves_product((v_pairs)a, (v_pairs)b);
    v_pairs odd = v_low_halves_product((v_pairs)a >> CN_LANE_BITS, (v_pairs)b >> CN_LANE_BITS);
    v_bits high = (v_bits)(even >> CN_LANE_BITS | odd >> CN_LANE_BITS << CN_LANE_BITS);
#endif
    return is_signed ? high - (v_negative(a) & b) - (v_negative(b) & a) : high;
}

// A lane that overflowed is not zero. `below` is negative where it left the range at the bottom.
V_INLINE v_bits v_overflow(v_bits *below, cnum_op op, bool is_signed, v_bits a, v_bits b,
                           v_bits wrapped) {
    *below = !is_signed ? v_all_if(op == CNUM_OP_SUB) : op == CNUM_OP_MUL ? a ^ b : a;
    if (op == CNUM_OP_MUL) {
        return v_high_product(a, b, is_signed) ^ (is_signed ? v_negative(wrapped) : v_all(0));
    }
    if (!is_signed) {
        return op == CNUM_OP_ADD ? (v_bits)(wrapped < a) : (v_bits)(a < b);
    }
    return (a ^ wrapped) & (op == CNUM_OP_ADD ? b ^ wrapped : a ^ b) & v_all(V_TOP);
}

V_INLINE uint32_t v_integer_arithmetic(void *out, const void *first, const void *second,
                                       size_t count, const cn_recipe *recipe, cnum_op op,
                                       bool is_signed) {
    uint32_t spare = CN_LANE_BITS - recipe->to.width;
    bool saturates = (recipe->env & CNUM_ENV_SATURATE) != 0;
    bool only_wraps = recipe->wanted == 0 && !saturates;
    v_bits overflowed = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits a = v_load(first, at);
        v_bits b = v_load(second, at);
        if (CN_UNLIKELY(spare != 0)) {
            a <<= spare;
            b <<= spare;
            if (op == CNUM_OP_MUL) {
                b = is_signed ? (v_bits)((v_signed)b >> spare) : b >> spare;
            }
        }
        v_bits result = op == CNUM_OP_ADD ? a + b : op == CNUM_OP_SUB ? a - b : a * b;
        if (!only_wraps) {
            v_bits below;
            v_bits overflow = v_overflow(&below, op, is_signed, a, b, result);
            overflowed |= overflow;
            if (saturates) {
                v_bits bound = ~v_negative(below) ^ v_all(is_signed ? V_TOP : 0);
                result = v_select(v_equal(overflow, v_all(0)), result, bound);
            }
        }
        v_store(out, at, CN_UNLIKELY(spare != 0) ? result >> spare : result);
    }
    return v_any(overflowed) ? CNUM_RAISED_OVERFLOW : 0;
}

#define V_ARITHMETIC(name, op, is_signed)                                                          \
    V_STAGE(name) {                                                                                \
        return v_integer_arithmetic(out, first, second, count, recipe, op, is_signed);             \
    }
V_ARITHMETIC(add_unsigned, CNUM_OP_ADD, false)
V_ARITHMETIC(sub_unsigned, CNUM_OP_SUB, false)
V_ARITHMETIC(mul_unsigned, CNUM_OP_MUL, false)
V_ARITHMETIC(add_signed, CNUM_OP_ADD, true)
V_ARITHMETIC(sub_signed, CNUM_OP_SUB, true)
V_ARITHMETIC(mul_signed, CNUM_OP_MUL, true)
#undef V_ARITHMETIC

static const cn_integer_stages V(integer_stages) = {
    {{V(add_unsigned), V(sub_unsigned), V(mul_unsigned)},
     {V(add_signed), V(sub_signed), V(mul_signed)}}};
