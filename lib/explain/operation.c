// Why an operation failed, in a sentence, and how a program in the language could be mended.

#include "explain/failure.h"

void cn_say_name(const cn_failure *f) {
    const char *symbol = f->op == CNUM_OP_MUL_POW2 && !f->is_in_language ? "<<" : cn_symbol_of(f);
    if (f->wording.policy != NULL) {
        cn_say(f->message, "%s.%s", f->wording.policy, cn_function_name(f));
    } else {
        cn_say(f->message, symbol != NULL ? "`%s`" : "%s",
               symbol != NULL ? symbol : cn_function_name(f));
    }
}

static void say_as_operand(cn_text *text, const cnum_value *value) {
    CN_TEXT(digits);
    cn_say(&digits, "%v", value);
    cn_text_note(text, digits.status);
    cn_say(text, cn_is_compound(digits.bytes, digits.length) ? "(%q)" : "%q", digits.bytes,
           digits.length);
}

// What stands between and after two operands in the place of a function that only we have.
static const char *const phrases[CN_OPERATION_COUNT][2] = {
    [CNUM_OP_MUL_POW2] = {"<<", ""},
    [CNUM_OP_POW] = {"to the power", ""},
    [CNUM_OP_DIV_FLOOR] = {"/", ", rounded down,"},
    [CNUM_OP_DIV_CEIL] = {"/", ", rounded up,"},
    [CNUM_OP_DIV_EUCLID] = {"/", ", in Euclidean division,"},
    [CNUM_OP_MOD_FLOOR] = {"modulo", ""},
    [CNUM_OP_MOD_EUCLID] = {"modulo", ""},
    [CNUM_OP_FMOD_FLOOR] = {"modulo", ""},
};

// 127 + 1, -(-128), or Pow(2, 9).
static void say_expression(const cn_failure *f) {
    const char *symbol = cn_symbol_of(f);
    bool has_phrase = !f->is_in_language && phrases[f->op][0] != NULL;
    if (has_phrase || (symbol != NULL && f->operation->arity == 2)) {
        say_as_operand(f->message, f->a);
        cn_say(f->message, " %s ", has_phrase ? phrases[f->op][0] : symbol);
        say_as_operand(f->message, f->b);
        cn_say(f->message, "%s", has_phrase ? phrases[f->op][1] : "");
        return;
    }
    cn_say(f->message, "%s(", symbol != NULL ? symbol : cn_function_name(f));
    for (uint32_t i = 0; i < f->operation->arity; i++) {
        cn_say(f->message, "%s%v", i > 0 ? ", " : "", f->operands[i]);
    }
    cn_say(f->message, ")");
}

cnum_status cn_find_misfit(const cnum_value **misfit, const cn_signature *signature,
                           const cn_operands operands) {
    *misfit = NULL;
    for (uint32_t i = 0; *misfit == NULL && i < signature->converts; i++) {
        cnum_legality legality;
        CN_TRY(cnum_check_value_conversion(&legality, NULL, signature->common, operands[i]));
        *misfit = legality == CNUM_LEGALITY_REFUSED ? operands[i] : NULL;
    }
    return CNUM_OK;
}

// `as` refuses a literal that a cast of C would wrap or round.
static void advise_on_misfit(const cn_failure *f, cnum_type to) {
    CN_VALUE(wrapped);
    cnum_status status = cn_is(to, CN_FLOATS)
                             ? cnum_convert_ieee(&wrapped, NULL, f->wording.env, to, f->a)
                             : cnum_convert_wrap(&wrapped, to, f->a);
    if (status == CNUM_OK && !cn_is_nan_class(cn_class(&wrapped))) {
        cn_say(f->fix, "write `Wrap.Convert(%e, %t)` to %s it to %v", CN_FIRST_OPERAND(f), to,
               cn_is(to, CN_FLOATS) ? "round" : "wrap", &wrapped);
    }
    cn_text_note_trial(f->fix, status);
}

static void say_out_of_range(const cn_failure *f, const cn_signature *signature) {
    bool is_conversion = f->operation->shape == CN_CONVERSION;
    const cnum_value *misfit = f->a;
    if (!is_conversion) {
        cn_text_note(f->message, cn_find_misfit(&misfit, signature, f->operands));
    }
    if (is_conversion || misfit != NULL) {
        cn_say_misfit(f->message, is_conversion ? signature->result : signature->common, misfit);
        if (f->op == CNUM_OP_AS && f->is_in_language) {
            advise_on_misfit(f, signature->result);
        }
    } else if (f->op == CNUM_OP_ILOGB) {
        cn_say(f->message, "%v has no exponent, so %s does not take it", f->a, cn_function_name(f));
    } else if (f->op == CNUM_OP_ISQRT || f->op == CNUM_OP_ILOG2) {
        cn_say(f->message, "%s takes numbers from %s up, not %v", cn_function_name(f),
               f->op == CNUM_OP_ISQRT ? "0" : "1", f->a);
    } else if (cn_is(signature->result, CN_FLOATS)) {
        say_expression(f);
        cn_say(f->message, " is not a number, and %t has no NaN", signature->result);
    } else if (f->op == CNUM_OP_POW) {
        cn_say(f->message, "the exponent %v is negative, which only a real literal's may be", f->b);
        if (f->a->type == CNUM_INT_LITERAL) {
            cn_say(f->fix, "make the base one, as in `(%o as RealLiteral)`", CN_FIRST_OPERAND(f));
        }
    } else {
        say_expression(f);
        cn_say(f->message, " is endless, since a literal has no width");
    }
}

static void say_overflow(const cn_failure *f, cnum_type type) {
    if (f->operation->shape == CN_CONVERSION) {
        cn_say_misfit(f->message, type, f->a);
        return;
    }
    say_expression(f);
    if (cn_is(type, CN_FLOATS)) {
        cn_say(f->message, " has no finite result in %t", type);
    } else if (cn_is_remainder(f->op)) {
        cn_say(f->message, " overflows %t, because its quotient does", type);
    } else {
        cn_say(f->message, " overflows %t, which holds %r", type, type);
        cn_say(f->fix, "use a wider type, or `Wrap.%s` or `Saturate.%s`", f->operation->title,
               f->operation->title);
    }
}

static void say_shift_range(const cn_failure *f) {
    cn_say(f->message, "the shift count in ");
    say_expression(f);
    if (cn_require(f->b, CN_INTEGERS) == CNUM_OK && cn_sign_bit(f->b)) {
        cn_say(f->message, " is negative");
    } else {
        cn_say(f->message, " is too large for %T, which takes 0 to %u", f->a,
               (uint64_t)cn_width(f->a->type) - 1);
    }
}

static void say_limit(const cn_failure *f, cnum_type type) {
    say_expression(f);
    if (cn_is(type, CN_LITERALS)) {
        cn_say(f->message, " would pass the limit of %u bits in a literal",
               (uint64_t)CNUM_MAX_LITERAL_BITS);
    } else {
        cn_say(f->message, " would pass the limit of work for a wrapped power in %t", type);
    }
}

static void say_undefined(const cn_failure *f) {
    say_expression(f);
    if (cn_is_uninit(f->a) || cn_is_uninit(f->b) || cn_is_uninit(f->operands[2])) {
        cn_say(f->message, " has an uninit operand, which the trap policy refuses");
    } else {
        cn_say(f->message, " does not stay within one array");
    }
}

static void say_failure(const cn_failure *f, cnum_status status) {
    cn_signature signature = {.result = f->a->type};
    cnum_status matching = cn_match_operands(&signature, f->op, f->operands, false);
    bool is_matched = matching == CNUM_OK;
    if (status == CNUM_ERR_BAD_TYPE && matching == status) {
        cn_say_name(f);
        cn_say(f->message, " of %T and %T would pass the limit of %u bits in an integer", f->a,
               f->b, (uint64_t)CNUM_MAX_WIDTH);
    } else if (status == CNUM_ERR_TYPE) {
        cn_say_type_error(f);
    } else if (status == CNUM_ERR_UNDEFINED) {
        say_undefined(f);
    } else if (is_matched && status == CNUM_ERR_OUT_OF_RANGE) {
        say_out_of_range(f, &signature);
    } else if (is_matched && status == CNUM_ERR_OVERFLOW &&
               cn_is(signature.result, CN_SIZED_NUMBERS) && f->operation->title != NULL) {
        say_overflow(f, signature.result);
    } else if (is_matched && status == CNUM_ERR_SHIFT_RANGE) {
        say_shift_range(f);
    } else if (is_matched && status == CNUM_ERR_LIMIT) {
        say_limit(f, signature.result);
    } else {
        say_expression(f);
        cn_say(f->message, status == CNUM_ERR_DIVISION_BY_ZERO ? " divides by zero" : ": %s",
               cnum_status_name(status));
    }
}

void cn_say_failure(cn_text *message, cn_text *fix, cnum_status status, cnum_op op,
                    const cn_operands operands, cn_wording wording) {
    say_failure(&(cn_failure){message, fix, op, &cn_operations[op], operands[0], operands[1],
                              operands, wording, true},
                status);
}

ptrdiff_t cnum_explain(char *buffer, size_t capacity, cnum_status status, cnum_op op,
                       const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    cn_operands operands;
    if ((uint32_t)status > CNUM_ERR_INVALID_ARGUMENT ||
        cn_gather(operands, op, a, b, c) != CNUM_OK) {
        return -CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_TEXT(message);
    CN_TEXT(fix);
    say_failure(&(cn_failure){&message,
                              &fix,
                              op,
                              &cn_operations[op],
                              a,
                              operands[1],
                              operands,
                              {"x", 1, NULL, CN_DEFAULT_ENV},
                              false},
                status);
    return cn_text_deliver(buffer, capacity, &message);
}
