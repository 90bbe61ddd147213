// What the processor rounds, and gathers the exceptions of: arithmetic in the pivot, whose NaNs we
// choose, and three conversions that it has an instruction for.

// The rules of float/nan.h, for lanes whose result is a NaN.
V_INLINE v_bits v_choose_nan(cnum_env env, v_bits a, v_bits b) {
    v_bits takes_a = v_is_nan(a);
    if (cn_target_in(env) == CNUM_ENV_ARM) {
        takes_a &= v_is_signaling(a) | ~v_is_signaling(b);
    }
    v_bits operand = v_select(takes_a, a, b);
    v_bits is_kept = v_is_nan(operand) & v_all_if(cn_target_in(env) != CNUM_ENV_RISCV);
    return v_select(is_kept, operand | v_all(V_QUIET), v_new_nan(env));
}

V_INLINE v_bits v_operate(cnum_op op, v_bits a, v_bits b) {
#ifdef __clang__
#pragma float_control(precise, on) // under -ffast-math, a quotient would be an estimate
#endif
    v_floats x = (v_floats)a;
    v_floats y = (v_floats)b;
    return (v_bits)(op == CNUM_OP_ADD   ? x + y
                    : op == CNUM_OP_SUB ? x - y
                    : op == CNUM_OP_MUL ? x * y
                                        : x / y);
}

#if CN_LANE_BITS == 32

// Less one, a zero is the greatest of all magnitudes.
V_INLINE bool v_has_subnormal(v_bits a, v_bits b) {
    return v_any_less(v_min(v_magnitude(a - 1), v_magnitude(b - 1)), v_all(V_LEAST_NORMAL - 1));
}

// A multiplier takes many times longer over a subnormal, which as a double is normal. The result
// and its exceptions are the same.
V_INLINE v_bits v_operate_in_doubles(cnum_op op, v_bits a, v_bits b) {
#ifdef __clang__
#pragma float_control(precise, on)
#endif
    typedef double doubles __attribute__((vector_size(2 * V_BYTES)));
    static const volatile double one = 1; // or else a compiler would go back to floats
    doubles x = __builtin_convertvector((v_floats)a, doubles) * one;
    doubles y = __builtin_convertvector((v_floats)b, doubles);
    return (v_bits) __builtin_convertvector(op == CNUM_OP_MUL ? x * y : x / y, v_floats);
}

#endif

// `may_be_tiny` is for a product or a quotient, in a format that has the pivot's exponents.
V_INLINE uint32_t v_float_arithmetic(void *out, const void *first, const void *second, size_t count,
                                     const cn_recipe *recipe, cnum_op op, bool may_be_tiny) {
    cnum_env env = recipe->env;
    // The two rules for tininess differ only on a product that is rounded to the least normal
    // number.
    bool doubts = may_be_tiny && op == CNUM_OP_MUL && recipe->doubts_tininess;
    v_bits doubted = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits a = v_load(first, at);
        v_bits b = v_load(second, at);
#if CN_LANE_BITS == 32
        v_bits result = may_be_tiny && CN_UNLIKELY(v_has_subnormal(a, b))
                            ? v_operate_in_doubles(op, a, b)
                            : v_operate(op, a, b);
#else
        v_bits result = v_operate(op, a, b);
#endif
        if (CN_UNLIKELY(v_any_less(v_all(V_INFINITY), v_magnitude(result)))) {
            result = v_select(v_is_nan(result), v_choose_nan(env, a, b), result);
        }
        if (CN_UNLIKELY(doubts)) {
            doubted |= v_equal(v_magnitude(result), v_all(V_LEAST_NORMAL));
        }
        v_store(out, at, result);
    }
    return v_raised_if(doubted, CN_UNSURE);
}

#define V_ARITHMETIC(name, op)                                                                     \
    V_STAGE(name) {                                                                                \
        return (op) >= CNUM_OP_MUL && recipe->from.format.bias == V_BIAS                           \
                   ? v_float_arithmetic(out, first, second, count, recipe, op, true)               \
                   : v_float_arithmetic(out, first, second, count, recipe, op, false);             \
    }
V_ARITHMETIC(add, CNUM_OP_ADD)
V_ARITHMETIC(sub, CNUM_OP_SUB)
V_ARITHMETIC(mul, CNUM_OP_MUL)
V_ARITHMETIC(div, CNUM_OP_DIV)
#undef V_ARITHMETIC

#if CN_LANE_BITS == 32

V_STAGE(from_i32) {
    (void)recipe;
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_store(out, at, (v_bits) __builtin_convertvector((v_signed)v_load(first, at), v_floats));
    }
    return 0;
}

#else

typedef float v_singles __attribute__((vector_size(V_BYTES / 2)));

V_STAGE(from_f32) {
    (void)recipe;
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_singles x;
        memcpy(&x, (const char *)first + at * sizeof(float), sizeof x);
        v_store(out, at, (v_bits) __builtin_convertvector(x, v_floats));
    }
    return 0;
}

V_STAGE(to_f32) {
    typedef int32_t halves __attribute__((vector_size(V_BYTES / 2)));
    halves doubted = {0};
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_singles x = __builtin_convertvector((v_floats)v_load(first, at), v_singles);
        doubted |= ((halves)x & INT32_MAX) == 1 << 23; // the least normal number
        memcpy((char *)out + at * sizeof(float), &x, sizeof x);
    }
    return v_raised_if(__builtin_convertvector(doubted, v_bits),
                       recipe->doubts_tininess ? CN_UNSURE : 0);
}

#endif
