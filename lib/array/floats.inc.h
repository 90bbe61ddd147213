// Arithmetic in the pivot. The processor rounds it and gathers its exceptions, and we choose its NaNs.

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

V_INLINE uint32_t v_float_arithmetic(void *out, const void *first, const void *second, size_t count,
                                     const cn_recipe *recipe, cnum_op op) {
    cnum_env env = recipe->env;
    // The two rules for tininess differ only on a product that is rounded to the least normal number.
    bool doubts = op == CNUM_OP_MUL && recipe->doubts_tininess;
    v_bits doubted = v_all(0);
    for (size_t at = 0; at < count; at += V_COUNT) {
        v_bits a = v_load(first, at);
        v_bits b = v_load(second, at);
        v_bits result = v_operate(op, a, b);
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
        return v_float_arithmetic(out, first, second, count, recipe, op);                          \
    }
V_ARITHMETIC(add, CNUM_OP_ADD)
V_ARITHMETIC(sub, CNUM_OP_SUB)
V_ARITHMETIC(mul, CNUM_OP_MUL)
V_ARITHMETIC(div, CNUM_OP_DIV)
#undef V_ARITHMETIC
