// `and`, `or`, `not` and `if` in an expression.
//
// Both sides of a branch always run, since even one that is not taken must be checked. What differs
// is `untaken`, which turns programming errors and limits into uninit.

#include "eval/branch.h"

#include "explain/explain.h"
#include "rules/host.h"
#include "rules/operator.h"

// The right operand of `and` is taken when the left is true, and that of `or` when it is false.
cnum_status cn_run_logical(cn_machine *m, const cn_node *node) {
    bool is_or = node->detail != 0;
    CN_TRY(cn_need_bool(m, cn_top(m, 0), is_or ? "or" : "and"));
    if (node->kind == CN_NODE_SHORT_CIRCUIT) {
        m->untaken += !cn_is_known(cn_top(m, 0), !is_or);
        return CNUM_OK;
    }
    if (cn_is_known(cn_top(m, 1), !is_or)) {
        cn_move(&cn_top(m, 1)->value, &cn_top(m, 0)->value);
    } else {
        m->untaken--;
    }
    cn_pop(m, 1);
    return CNUM_OK;
}

cnum_status cn_run_negation(cn_machine *m, cn_slot *slot) {
    CN_TRY(cn_need_bool(m, slot, "not"));
    if (!cn_is_uninit(&slot->value)) {
        cn_set_bool(&slot->value, cn_is_known(slot, false));
    }
    return CNUM_OK;
}

// Converts one arm to the other's type, which it also gives.
static cnum_status match_arm(cn_machine *m, cnum_value *type, cn_slot *arm, const cn_slot *other) {
    CN_TRY(cn_take_type(m, type, other));
    return cn_count_refusal(m, cn_coerce(m, &arm->value, type, CN_IMPLICITLY, arm->span),
                            arm->span);
}

static cnum_status match_arms(cn_machine *m, cnum_value *type, cn_slot *arms) {
    // A common case, whose refusal would take long to word.
    bool is_hopeless =
        cn_is(arms[0].value.type, CN_LITERALS) && cn_is(arms[1].value.type, CN_SIZED_NUMBERS);
    cnum_status status = is_hopeless ? CNUM_ERR_TYPE : match_arm(m, type, &arms[1], &arms[0]);
    if (status != CNUM_ERR_TYPE) {
        return status;
    }
    cn_forget_error(m->scope);
    return match_arm(m, type, &arms[0], &arms[1]);
}

static CN_COLD cnum_status mismatched_arms(cn_machine *m, const cn_slot *arms, cn_span span) {
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say(&message, "the arms of `if` differ, and ");
    cn_say_mismatch(&message, &fix, &arms[0].value, &arms[1].value);
    return cn_error_texts(m->scope, CNUM_ERR_TYPE, span, &message, &fix);
}

static CN_NOINLINE cnum_status choose_arm(cn_machine *m, cn_slot *condition, cn_span span) {
    cn_slot *arms = condition + 1;
    CN_TRY(cn_need_value(m, &arms[0]));
    CN_TRY(cn_need_value(m, &arms[1]));
    CN_VALUE(type);
    cnum_status status = match_arms(m, &type, arms);
    if (status == CNUM_ERR_TYPE &&
        (arms[0].value.type == CNUM_HOST || arms[1].value.type == CNUM_HOST)) {
        // As operands do, they become built-in values where they can.
        cn_forget_error(m->scope);
        CN_TRY(cn_decay_operands(m, CNUM_OP_EQ, CN_NO_POLICY, arms));
        status = match_arms(m, &type, arms);
    }
    CN_TRY(status == CNUM_ERR_TYPE ? mismatched_arms(m, arms, span) : status);
    if (cn_is_uninit(&condition->value)) {
        CN_TRY(cn_make_uninit(m, &condition->value, &type, span));
    } else {
        cn_move(&condition->value, &arms[cn_is_known(condition, false)].value);
    }
    cn_pop(m, 2);
    return CNUM_OK;
}

cnum_status cn_run_conditional(cn_machine *m, const cn_node *node) {
    switch (node->kind) {
    case CN_NODE_THEN:
        CN_TRY(cn_need_bool(m, cn_top(m, 0), "if"));
        m->untaken += !cn_is_known(cn_top(m, 0), true);
        return CNUM_OK;
    case CN_NODE_ELSE:
        m->untaken -= !cn_is_known(cn_top(m, 1), true);
        m->untaken += !cn_is_known(cn_top(m, 1), false);
        return CNUM_OK;
    default:
        m->untaken -= !cn_is_known(cn_top(m, 2), false);
        return choose_arm(m, cn_top(m, 2), node->span);
    }
}
