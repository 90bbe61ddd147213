// The entry point of every operation and policy. entry.py writes this file from
// ops/operations.def.

#include "dispatch/dispatch.h"

// clang-format off

CN_INLINE cnum_status enter_add(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_add(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_add(use);
}

cnum_status cnum_add_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_add(use);
}

cnum_status cnum_add_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_add(use);
}

cnum_status cnum_add_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_add(use), CNUM_OP_ADD, a, b, a);
}

cnum_status cnum_add_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_add(use);
}

cnum_status cnum_add_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ADD, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_add(use);
}

CN_INLINE cnum_status enter_sub(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_sub(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_sub(use);
}

cnum_status cnum_sub_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_sub(use);
}

cnum_status cnum_sub_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_sub(use);
}

cnum_status cnum_sub_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_sub(use), CNUM_OP_SUB, a, b, a);
}

cnum_status cnum_sub_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_sub(use);
}

cnum_status cnum_sub_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SUB, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_sub(use);
}

CN_INLINE cnum_status enter_mul(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_product(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_product(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mul(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mul(use);
}

cnum_status cnum_mul_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_mul(use);
}

cnum_status cnum_mul_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_mul(use);
}

cnum_status cnum_mul_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_mul(use), CNUM_OP_MUL, a, b, a);
}

cnum_status cnum_mul_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_mul(use);
}

cnum_status cnum_mul_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_mul(use);
}

CN_INLINE cnum_status enter_div(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_div(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_div(use);
}

cnum_status cnum_div_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_div(use);
}

cnum_status cnum_div_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_div(use);
}

cnum_status cnum_div_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_div(use), CNUM_OP_DIV, a, b, a);
}

cnum_status cnum_div_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_div(use);
}

cnum_status cnum_div_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_div(use);
}

CN_INLINE cnum_status enter_mod(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mod(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mod(use);
}

cnum_status cnum_mod_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_mod(use);
}

cnum_status cnum_mod_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_mod(use);
}

cnum_status cnum_mod_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_mod(use), CNUM_OP_MOD, a, b, a);
}

cnum_status cnum_mod_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_mod(use);
}

CN_INLINE cnum_status enter_neg(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_neg(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_neg(use);
}

cnum_status cnum_neg_wrap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_WRAP, out, NULL, a, a, a, a->type};
    return enter_neg(use);
}

cnum_status cnum_neg_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_CHECKED, out, overflow, a, a, a, a->type};
    return enter_neg(use);
}

cnum_status cnum_neg_trap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_TRAP, out, NULL, a, a, a, a->type};
    return cn_trap_on(enter_neg(use), CNUM_OP_NEG, a, a, a);
}

cnum_status cnum_neg_unchecked(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_UNCHECKED, out, NULL, a, a, a, a->type};
    return enter_neg(use);
}

cnum_status cnum_neg_saturate(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEG, CN_SATURATE, out, NULL, a, a, a, a->type};
    return enter_neg(use);
}

CN_INLINE cnum_status enter_shl(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_shl(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHL, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_shl(use);
}

cnum_status cnum_shl_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHL, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_shl(use);
}

cnum_status cnum_shl_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_SHL, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_shl(use);
}

cnum_status cnum_shl_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHL, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_shl(use), CNUM_OP_SHL, a, b, a);
}

cnum_status cnum_shl_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHL, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_shl(use);
}

CN_INLINE cnum_status enter_shr(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_shr(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_shr(use);
}

cnum_status cnum_shr_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHR, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_shr(use);
}

cnum_status cnum_shr_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_SHR, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_shr(use);
}

cnum_status cnum_shr_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHR, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_shr(use), CNUM_OP_SHR, a, b, a);
}

cnum_status cnum_shr_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SHR, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_shr(use);
}

CN_INLINE cnum_status enter_and(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_and(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_AND, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_and(use);
}

cnum_status cnum_and_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_AND, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_and(use);
}

cnum_status cnum_and_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_AND, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_and(use);
}

cnum_status cnum_and_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_AND, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_and(use), CNUM_OP_AND, a, b, a);
}

cnum_status cnum_and_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_AND, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_and(use);
}

CN_INLINE cnum_status enter_or(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_or(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_OR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_or(use);
}

cnum_status cnum_or_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_OR, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_or(use);
}

cnum_status cnum_or_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                            const cnum_value *b) {
    cn_use use = {CNUM_OP_OR, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_or(use);
}

cnum_status cnum_or_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_OR, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_or(use), CNUM_OP_OR, a, b, a);
}

cnum_status cnum_or_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_OR, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_or(use);
}

CN_INLINE cnum_status enter_xor(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_xor(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_XOR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_xor(use);
}

cnum_status cnum_xor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_XOR, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_xor(use);
}

cnum_status cnum_xor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_XOR, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_xor(use);
}

cnum_status cnum_xor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_XOR, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_xor(use), CNUM_OP_XOR, a, b, a);
}

cnum_status cnum_xor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_XOR, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_xor(use);
}

CN_INLINE cnum_status enter_complement(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_logic(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_complement(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COMPLEMENT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_complement(use);
}

cnum_status cnum_complement_wrap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COMPLEMENT, CN_WRAP, out, NULL, a, a, a, a->type};
    return enter_complement(use);
}

cnum_status cnum_complement_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a) {
    cn_use use = {CNUM_OP_COMPLEMENT, CN_CHECKED, out, overflow, a, a, a, a->type};
    return enter_complement(use);
}

cnum_status cnum_complement_trap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COMPLEMENT, CN_TRAP, out, NULL, a, a, a, a->type};
    return cn_trap_on(enter_complement(use), CNUM_OP_COMPLEMENT, a, a, a);
}

cnum_status cnum_complement_unchecked(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COMPLEMENT, CN_UNCHECKED, out, NULL, a, a, a, a->type};
    return enter_complement(use);
}

CN_INLINE cnum_status enter_eq(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_eq(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_EQ, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_eq(use);
}

CN_INLINE cnum_status enter_ne(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_ne(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_NE, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_ne(use);
}

CN_INLINE cnum_status enter_lt(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_lt(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_LT, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_lt(use);
}

CN_INLINE cnum_status enter_le(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_le(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_LE, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_le(use);
}

CN_INLINE cnum_status enter_gt(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_gt(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GT, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_gt(use);
}

CN_INLINE cnum_status enter_ge(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_comparison(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_ge(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GE, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_ge(use);
}

cnum_status cnum_convert(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_DEVELOPMENT, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_convert_wrap(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_WRAP, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_convert_checked(cnum_value *out, cnum_flag *overflow, cnum_type to,
                                 const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_CHECKED, out, overflow, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_convert_trap(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_TRAP, out, NULL, value, value, value, to};
    return cn_trap_on_conversion(cn_enter_conversion(use), CNUM_OP_CONVERT, to, value);
}

cnum_status cnum_convert_unchecked(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_UNCHECKED, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_convert_saturate(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_CONVERT, CN_SATURATE, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_as(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_AS, CN_DEVELOPMENT, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

cnum_status cnum_bit_cast(cnum_value *out, cnum_type to, const cnum_value *value) {
    cn_use use = {CNUM_OP_BIT_CAST, CN_DEVELOPMENT, out, NULL, value, value, value, to};
    return cn_enter_conversion(use);
}

CN_INLINE cnum_status enter_abs(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_sum(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_abs(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_abs(use);
}

cnum_status cnum_abs_wrap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_WRAP, out, NULL, a, a, a, a->type};
    return enter_abs(use);
}

cnum_status cnum_abs_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_CHECKED, out, overflow, a, a, a, a->type};
    return enter_abs(use);
}

cnum_status cnum_abs_trap(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_TRAP, out, NULL, a, a, a, a->type};
    return cn_trap_on(enter_abs(use), CNUM_OP_ABS, a, a, a);
}

cnum_status cnum_abs_unchecked(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_UNCHECKED, out, NULL, a, a, a, a->type};
    return enter_abs(use);
}

cnum_status cnum_abs_saturate(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ABS, CN_SATURATE, out, NULL, a, a, a, a->type};
    return enter_abs(use);
}

CN_INLINE cnum_status enter_pow(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_power(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_power(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_pow(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_pow(use);
}

cnum_status cnum_pow_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_pow(use);
}

cnum_status cnum_pow_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_pow(use);
}

cnum_status cnum_pow_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_pow(use), CNUM_OP_POW, a, b, a);
}

cnum_status cnum_pow_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_pow(use);
}

cnum_status cnum_pow_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_POW, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_pow(use);
}

CN_INLINE cnum_status enter_mul_pow2(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mul_pow2(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mul_pow2(use);
}

cnum_status cnum_mul_pow2_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_mul_pow2(use);
}

cnum_status cnum_mul_pow2_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                  const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_mul_pow2(use);
}

cnum_status cnum_mul_pow2_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_mul_pow2(use), CNUM_OP_MUL_POW2, a, b, a);
}

cnum_status cnum_mul_pow2_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_mul_pow2(use);
}

cnum_status cnum_mul_pow2_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_POW2, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_mul_pow2(use);
}

CN_INLINE cnum_status enter_div_floor(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_div_floor(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_div_floor(use);
}

cnum_status cnum_div_floor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_div_floor(use);
}

cnum_status cnum_div_floor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                   const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_div_floor(use);
}

cnum_status cnum_div_floor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_div_floor(use), CNUM_OP_DIV_FLOOR, a, b, a);
}

cnum_status cnum_div_floor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_div_floor(use);
}

cnum_status cnum_div_floor_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_FLOOR, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_div_floor(use);
}

CN_INLINE cnum_status enter_mod_floor(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mod_floor(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_FLOOR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mod_floor(use);
}

cnum_status cnum_mod_floor_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_FLOOR, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_mod_floor(use);
}

cnum_status cnum_mod_floor_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                   const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_FLOOR, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_mod_floor(use);
}

cnum_status cnum_mod_floor_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_FLOOR, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_mod_floor(use), CNUM_OP_MOD_FLOOR, a, b, a);
}

cnum_status cnum_mod_floor_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_FLOOR, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_mod_floor(use);
}

CN_INLINE cnum_status enter_div_euclid(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_div_euclid(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_div_euclid(use);
}

cnum_status cnum_div_euclid_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_div_euclid(use);
}

cnum_status cnum_div_euclid_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                    const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_div_euclid(use);
}

cnum_status cnum_div_euclid_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_div_euclid(use), CNUM_OP_DIV_EUCLID, a, b, a);
}

cnum_status cnum_div_euclid_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_div_euclid(use);
}

cnum_status cnum_div_euclid_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_EUCLID, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_div_euclid(use);
}

CN_INLINE cnum_status enter_mod_euclid(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mod_euclid(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_EUCLID, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mod_euclid(use);
}

cnum_status cnum_mod_euclid_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_EUCLID, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_mod_euclid(use);
}

cnum_status cnum_mod_euclid_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                    const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_EUCLID, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_mod_euclid(use);
}

cnum_status cnum_mod_euclid_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_EUCLID, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_mod_euclid(use), CNUM_OP_MOD_EUCLID, a, b, a);
}

cnum_status cnum_mod_euclid_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MOD_EUCLID, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_mod_euclid(use);
}

CN_INLINE cnum_status enter_mul_high(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_product(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_product(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_mul_high(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MUL_HIGH, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_mul_high(use);
}

CN_INLINE cnum_status enter_rotl(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_rotl(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ROTL, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_rotl(use);
}

CN_INLINE cnum_status enter_rotr(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_rotr(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ROTR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_rotr(use);
}

CN_INLINE cnum_status enter_popcount(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_popcount(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_POPCOUNT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_popcount(use);
}

CN_INLINE cnum_status enter_clz(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_clz(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_CLZ, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_clz(use);
}

CN_INLINE cnum_status enter_ctz(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_ctz(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_CTZ, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_ctz(use);
}

CN_INLINE cnum_status enter_reverse_bits(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_reversal(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_reversal(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_reverse_bits(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_REVERSE_BITS, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_reverse_bits(use);
}

CN_INLINE cnum_status enter_reverse_bytes(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_reversal(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_reversal(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_reverse_bytes(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_REVERSE_BYTES, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_reverse_bytes(use);
}

cnum_status cnum_sqrt(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_SQRT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_fma(cnum_value *out, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c) {
    cn_use use = {CNUM_OP_FMA, CN_DEVELOPMENT, out, NULL, a, b, c, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_fmod(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_FMOD, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_remainder(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_REMAINDER, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

CN_INLINE cnum_status enter_floor(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_floor(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_FLOOR, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_floor(use);
}

CN_INLINE cnum_status enter_ceil(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_ceil(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_CEIL, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_ceil(use);
}

CN_INLINE cnum_status enter_trunc(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_trunc(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_TRUNC, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_trunc(use);
}

CN_INLINE cnum_status enter_round_even(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_round_even(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ROUND_EVEN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_round_even(use);
}

CN_INLINE cnum_status enter_round_away(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_round_away(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ROUND_AWAY, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_round_away(use);
}

cnum_status cnum_copysign(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_COPYSIGN, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_next_up(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEXT_UP, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_next_down(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_NEXT_DOWN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

CN_INLINE cnum_status enter_is_nan(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_is_nan(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_IS_NAN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_is_nan(use);
}

CN_INLINE cnum_status enter_is_infinite(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_is_infinite(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_IS_INFINITE, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_is_infinite(use);
}

CN_INLINE cnum_status enter_is_finite(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_is_finite(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_IS_FINITE, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_is_finite(use);
}

CN_INLINE cnum_status enter_is_normal(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_is_normal(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_IS_NORMAL, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_is_normal(use);
}

CN_INLINE cnum_status enter_is_subnormal(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_is_subnormal(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_IS_SUBNORMAL, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_is_subnormal(use);
}

CN_INLINE cnum_status enter_sign_bit(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_predicate(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_sign_bit(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_SIGN_BIT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_sign_bit(use);
}

CN_INLINE cnum_status enter_min(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_min(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MIN, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_min(use);
}

CN_INLINE cnum_status enter_max(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_max(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MAX, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_max(use);
}

CN_INLINE cnum_status enter_min_number(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_min_number(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MIN_NUMBER, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_min_number(use);
}

CN_INLINE cnum_status enter_max_number(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_choice(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_max_number(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_MAX_NUMBER, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_max_number(use);
}

CN_INLINE cnum_status enter_rint(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_whole(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_rint(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_RINT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_rint(use);
}

cnum_status cnum_fmod_floor(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_FMOD_FLOOR, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_next_after(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_NEXT_AFTER, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_scalb(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_SCALB, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_ilogb(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ILOGB, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_exp(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_EXP, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_exp2(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_EXP2, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_exp10(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_EXP10, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_expm1(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_EXPM1, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_log(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_LOG, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_log2(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_LOG2, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_log10(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_LOG10, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_log1p(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_LOG1P, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_cbrt(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_CBRT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_rsqrt(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_RSQRT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_hypot(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_HYPOT, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_sin(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_SIN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_cos(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COS, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_tan(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_TAN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_asin(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ASIN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_acos(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ACOS, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_atan(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ATAN, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_atan2(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_ATAN2, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_sinh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_SINH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_cosh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_COSH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_tanh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_TANH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_asinh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ASINH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_acosh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ACOSH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_atanh(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ATANH, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_erf(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ERF, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_erfc(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ERFC, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_tgamma(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_TGAMMA, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

cnum_status cnum_lgamma(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_LGAMMA, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return cn_dispatch(use);
}

CN_INLINE cnum_status enter_div_ceil(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_division(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_div_ceil(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_div_ceil(use);
}

cnum_status cnum_div_ceil_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_div_ceil(use);
}

cnum_status cnum_div_ceil_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                                  const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_div_ceil(use);
}

cnum_status cnum_div_ceil_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_div_ceil(use), CNUM_OP_DIV_CEIL, a, b, a);
}

cnum_status cnum_div_ceil_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_div_ceil(use);
}

cnum_status cnum_div_ceil_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_DIV_CEIL, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_div_ceil(use);
}

CN_INLINE cnum_status enter_gcd(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_divisor(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_divisor(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_gcd(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_gcd(use);
}

cnum_status cnum_gcd_wrap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_WRAP, out, NULL, a, b, a, a->type};
    return enter_gcd(use);
}

cnum_status cnum_gcd_checked(cnum_value *out, cnum_flag *overflow, const cnum_value *a,
                             const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_CHECKED, out, overflow, a, b, a, a->type};
    return enter_gcd(use);
}

cnum_status cnum_gcd_trap(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_TRAP, out, NULL, a, b, a, a->type};
    return cn_trap_on(enter_gcd(use), CNUM_OP_GCD, a, b, a);
}

cnum_status cnum_gcd_unchecked(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_UNCHECKED, out, NULL, a, b, a, a->type};
    return enter_gcd(use);
}

cnum_status cnum_gcd_saturate(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_GCD, CN_SATURATE, out, NULL, a, b, a, a->type};
    return enter_gcd(use);
}

CN_INLINE cnum_status enter_isqrt(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_root(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_root(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_isqrt(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ISQRT, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_isqrt(use);
}

CN_INLINE cnum_status enter_ilog2(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_ilog2(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_ILOG2, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_ilog2(use);
}

CN_INLINE cnum_status enter_fshl(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_fshl(cnum_value *out, const cnum_value *a, const cnum_value *b,
                      const cnum_value *c) {
    cn_use use = {CNUM_OP_FSHL, CN_DEVELOPMENT, out, NULL, a, b, c, a->type};
    return enter_fshl(use);
}

CN_INLINE cnum_status enter_fshr(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_shift(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_fshr(cnum_value *out, const cnum_value *a, const cnum_value *b,
                      const cnum_value *c) {
    cn_use use = {CNUM_OP_FSHR, CN_DEVELOPMENT, out, NULL, a, b, c, a->type};
    return enter_fshr(use);
}

CN_INLINE cnum_status enter_cls(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_count(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_cls(cnum_value *out, const cnum_value *a) {
    cn_use use = {CNUM_OP_CLS, CN_DEVELOPMENT, out, NULL, a, a, a, a->type};
    return enter_cls(use);
}

CN_INLINE cnum_status enter_pdep(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_masked(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_masked(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_pdep(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_PDEP, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_pdep(use);
}

CN_INLINE cnum_status enter_pext(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_masked(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_masked(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_pext(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_PEXT, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_pext(use);
}

CN_INLINE cnum_status enter_concat(cn_use use) {
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {
        return cn_on_integer_joining(use, CN_FORM_SIGNED_WORD);
    }
    if (cn_is_past_words(use)) {
        return cn_dispatch(use);
    }
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {
        return cn_on_integer_joining(use, CN_FORM_UNSIGNED_WORD);
    }
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}

cnum_status cnum_concat(cnum_value *out, const cnum_value *a, const cnum_value *b) {
    cn_use use = {CNUM_OP_CONCAT, CN_DEVELOPMENT, out, NULL, a, b, a, a->type};
    return enter_concat(use);
}

// clang-format on
