// The trap handler: the library's only mutable global.

#include "ops/operate.h"

#include <stdio.h>
#include <stdlib.h>

struct cnum_trap_info {
    cnum_status cause;
    cnum_op op;
    const cnum_value *const *operands;
};

typedef struct {
    cnum_trap_handler function;
    void *context;
} callback;

// The lock keeps a function with its own context. It is held only while those two words move.
static callback current;
static atomic_flag lock = ATOMIC_FLAG_INIT;

static callback exchange(const callback *replacement) {
    while (atomic_flag_test_and_set_explicit(&lock, memory_order_acquire)) {
    }
    callback old = current;
    current = replacement != NULL ? *replacement : old;
    atomic_flag_clear_explicit(&lock, memory_order_release);
    return old;
}

void cnum_set_trap_handler(cnum_trap_handler handler, void *context) {
    exchange(&(callback){handler, context});
}

static _Noreturn void report_and_abort(const cnum_trap_info *info) {
    char sentence[512] = "";
    cnum_explain(sentence, sizeof sentence, info->cause, info->op, cnum_trap_operand(info, 0),
                 cnum_trap_operand(info, 1), cnum_trap_operand(info, 2));
    (void)fprintf(stderr, "carbonnum: trap (%s) in %s: %s\n", cnum_status_name(info->cause),
                  cnum_op_name(info->op), sentence);
    abort();
}

static void trap(cnum_status cause, cnum_op op, const cn_operands operands) {
    cnum_trap_info info = {cause, op, operands};
    callback chosen = exchange(NULL);
    if (chosen.function == NULL) {
        report_and_abort(&info);
    }
    chosen.function(&info, chosen.context);
}

cnum_status cn_trap_unless_excused(cnum_status status, cnum_op op, const cnum_value *a,
                                   const cnum_value *b, const cnum_value *c) {
    cn_operands operands = {a, b, c};
    cn_signature signature;
    if (cn_is_programming_error(status) &&
        cn_match_operands(&signature, op, operands, false) == CNUM_OK &&
        !cn_is(signature.result, CN_LITERALS)) {
        trap(status, op, operands);
    }
    return status;
}

cnum_status cnum_trap_cause(const cnum_trap_info *info) {
    return info->cause;
}

cnum_op cnum_trap_op(const cnum_trap_info *info) {
    return info->op;
}

const cnum_value *cnum_trap_operand(const cnum_trap_info *info, uint32_t index) {
    return index < cn_operations[info->op].arity ? info->operands[index] : NULL;
}

// The operands are at most 128 bits wide, so they hold nothing that a longjmp could leak.
void cnum_fixed_trap(cnum_op op, cnum_type type, uint64_t a_low, uint64_t a_high, uint64_t b_low,
                     uint64_t b_high) {
    if (!cn_is_operation(op) || cn_check_type(type) != CNUM_OK || !cn_is(type, CN_SIZED_INTEGERS) ||
        cn_width(type) > 128) {
        return;
    }
    bool is_shift = cn_operations[op].shape == CN_SHIFT;
    const uint64_t words[2][2] = {{a_low, a_high}, {b_low, b_high}};
    cnum_value values[2] = {{0}, {0}};
    for (size_t i = 0; i < 2; i++) {
        mp_limb_t limbs[2 * CN_WORD_LIMBS];
        cn_put_word(limbs, 0, words[i][0]);
        cn_put_word(limbs, 1, words[i][1]);
        cn_set_bits(&values[i], i == 1 && is_shift ? CNUM_I64 : type, limbs);
    }
    bool divides = op == CNUM_OP_DIV || op == CNUM_OP_MOD;
    cnum_status cause = is_shift                               ? CNUM_ERR_SHIFT_RANGE
                        : divides && b_low == 0 && b_high == 0 ? CNUM_ERR_DIVISION_BY_ZERO
                                                               : CNUM_ERR_OVERFLOW;
    trap(cause, op, (cn_operands){&values[0], &values[1], &values[0]});
}
