// Why an operation failed, in a sentence, and how a program in the language could be mended.

#include "convert/legality.h"
#include "explain/explain.h"
#include "text/say.h"

// What is being explained.
typedef struct {
    cn_text *message, *fix;
    cnum_op op;
    const cn_operation *operation;
    const cnum_value *a, *b;
    const cnum_value *const *operands;
    const char *source; // of the first operand
    size_t length;
    bool is_in_language; // whether the reader wrote our language, and so knows its functions
} failure;

// Our language's name for a function, or else its name in C, which is also that of mathematics.
static const char *function_name(const failure *f) {
    return f->is_in_language ? f->operation->title : f->operation->name;
}

// Other languages have no unary `^`.
static const char *symbol_of(const failure *f) {
    return f->op == CNUM_OP_COMPLEMENT && !f->is_in_language ? NULL : f->operation->symbol;
}

// `+`, or Sqrt.
static void say_name(const failure *f) {
    const char *symbol = f->op == CNUM_OP_MUL_POW2 && !f->is_in_language ? "<<" : symbol_of(f);
    cn_say(f->message, symbol != NULL ? "`%s`" : "%s", symbol != NULL ? symbol : function_name(f));
}

// In parentheses if it is more than one word, as a fraction is.
static void say_operand(cn_text *text, const char *bytes, size_t length) {
    bool is_compound = false;
    for (size_t i = 0; i < length; i++) {
        bool is_sign = bytes[i] == '-' &&
                       (i == 0 || (i > 1 && bytes[i - 1] == 'e' && cn_is_digit(bytes[i - 2])));
        is_compound |= !cn_is_letter(bytes[i]) && !cn_is_digit(bytes[i]) && bytes[i] != '_' &&
                       bytes[i] != '.' && !is_sign;
    }
    cn_say(text, is_compound ? "(%q)" : "%q", bytes, length);
}

static void say_as_operand(cn_text *text, const cnum_value *value) {
    CN_TEXT(digits);
    cn_say(&digits, "%v", value);
    cn_text_note(text, digits.status);
    say_operand(text, digits.bytes, digits.length);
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
static void say_expression(const failure *f) {
    const char *symbol = symbol_of(f);
    bool has_phrase = !f->is_in_language && phrases[f->op][0] != NULL;
    if (has_phrase || (symbol != NULL && f->operation->arity == 2)) {
        say_as_operand(f->message, f->a);
        cn_say(f->message, " %s ", has_phrase ? phrases[f->op][0] : symbol);
        say_as_operand(f->message, f->b);
        cn_say(f->message, "%s", has_phrase ? phrases[f->op][1] : "");
        return;
    }
    cn_say(f->message, "%s(", symbol != NULL ? symbol : function_name(f));
    for (uint32_t i = 0; i < f->operation->arity; i++) {
        cn_say(f->message, "%s%v", i > 0 ? ", " : "", f->operands[i]);
    }
    cn_say(f->message, ")");
}

// The narrowest of the usual types that both convert to implicitly.
static bool find_wider(cnum_type *wider, cnum_type a, cnum_type b) {
    static const cnum_type floats[] = {CNUM_F32, CNUM_F64, CNUM_F128, CNUM_F256};
    bool are_integers = cn_is(a, CN_INTEGERS) && cn_is(b, CN_INTEGERS);
    for (uint32_t i = 0; are_integers ? 8U << i <= CNUM_MAX_WIDTH : i < CN_COUNT(floats); i++) {
        *wider = are_integers ? cn_type(CNUM_KIND_INT, 8U << i) : floats[i];
        if (cn_legality(*wider, a) == CNUM_LEGALITY_IMPLICIT &&
            cn_legality(*wider, b) == CNUM_LEGALITY_IMPLICIT) {
            return true;
        }
    }
    return false;
}

void cn_say_mismatch(cn_text *message, cn_text *fix, const cnum_value *a, const cnum_value *b) {
    cnum_type wider;
    cn_say(message, "neither %T nor %T converts implicitly to the other", a, b);
    if (cn_is(a->type, CN_NUMBERS) && cn_is(b->type, CN_NUMBERS) &&
        find_wider(&wider, a->type, b->type)) {
        cn_say(fix, "convert one of them with `as %t`, a type that holds both", wider);
    }
}

static const char *describe_kinds(uint32_t kinds) {
    switch (kinds) {
    case CN_INTEGERS: return "integers";
    case CN_SIZED_INTEGERS: return "sized integers";
    case CN_FLOATS: return "floats";
    case CN_FLOATS | CN_LITERALS: return "floats and literals";
    case CN_NUMBERS | CN_BOOLS: return "numbers and bools";
    default: return "numbers";
    }
}

// Advises a type for the first operand, a literal, if one of the usual ones holds it.
static void advise_type(const failure *f, bool wants_float) {
    static const cnum_type integers[] = {CNUM_I32, CNUM_U32,  CNUM_I64,
                                         CNUM_U64, CNUM_I128, CNUM_I256};
    static const cnum_type floats[] = {CNUM_F64, CNUM_F128};
    const cnum_type *types = wants_float ? floats : integers;
    for (size_t i = 0; i < (wants_float ? CN_COUNT(floats) : CN_COUNT(integers)); i++) {
        cnum_legality legality = CNUM_LEGALITY_REFUSED;
        cn_text_note(f->fix, cnum_check_value_conversion(&legality, NULL, types[i], f->a));
        if (legality == CNUM_LEGALITY_IMPLICIT) {
            cn_say(f->fix, "the literal needs a type, as in `(");
            say_operand(f->fix, f->source, f->length);
            cn_say(f->fix, " as %t)`", types[i]);
            return;
        }
    }
}

static void say_wrong_kind(const failure *f, const cnum_value *operand) {
    uint32_t takes = f->operation->takes;
    say_name(f);
    cn_say(f->message, " takes %s, not %T", describe_kinds(takes), operand);
    if (f->op == CNUM_OP_MOD && cn_is(operand->type, CN_NUMBERS)) {
        cn_say(f->fix, "use `Fmod(a, b)` or `Remainder(a, b)`");
    } else if (operand == f->a && cn_is(operand->type, CN_LITERALS)) {
        advise_type(f, takes == CN_FLOATS);
    }
}

// The first operand that the operation does not take, even as the type of another, or NULL.
static const cnum_value *find_wrong_kind(const failure *f) {
    uint32_t matched = f->operation->shape == CN_FUNNEL ? 2 : f->operation->arity;
    for (uint32_t i = 0; i < matched; i++) {
        bool is_taken = false;
        for (uint32_t j = 0; j < matched; j++) {
            cnum_type other = f->operands[j]->type;
            is_taken |=
                cn_is(other, f->operation->takes) &&
                cn_legality(other, f->operands[i]->type) >=
                    (cn_is(other, CN_FLOATS) ? CNUM_LEGALITY_EXPLICIT : CNUM_LEGALITY_IMPLICIT);
        }
        if (!is_taken) {
            return f->operands[i];
        }
    }
    return NULL;
}

static void advise_policy(const failure *f, cnum_type to) {
    bool truncates = cn_is(to, CN_INTEGERS) && !cn_is(f->a->type, CN_INTEGERS);
    cn_say(f->fix, "write `Trap.Convert(%q, %t)`%s", f->source, f->length, to,
           truncates                ? " to drop the fraction"
           : cn_is(to, CN_LITERALS) ? ""
                                    : " to refuse what does not fit");
    if (!cn_is(to, CN_LITERALS)) {
        cn_say(f->fix, ", or `Wrap.Convert(%q, %t)` to %s", f->source, f->length, to,
               truncates ? "also wrap what does not fit" : "wrap it");
    }
}

static void say_bad_conversion(const failure *f) {
    cnum_type from = f->a->type;
    cnum_type to;
    if (cnum_to_type(&to, f->b) != CNUM_OK) {
        cn_say(f->message, "a conversion needs a type, and %v is not one", f->b);
    } else if (f->op == CNUM_OP_BIT_CAST) {
        cn_say(f->message, "%s needs two sized numeric types of one width, not %T and %v",
               function_name(f), f->a, f->b);
    } else if (cn_is(to, CN_LITERALS) && f->b->form != CN_FORM_TYPE) {
        cn_say(f->message, "a policy does not convert to %v, which has only one value", f->b);
    } else if (from == to) {
        cn_say(f->message, "a policy converts only numbers, not %T", f->a);
    } else if (!cn_is(from, CN_SCALARS) || !cn_is(to, CN_SCALARS)) {
        cn_say(f->message, "%T does not convert to %v", f->a, f->b);
    } else {
        cn_say_conversion(f->message, to, from);
        if (cn_legality(to, from) == CNUM_LEGALITY_EXPLICIT) {
            cn_say(f->fix, "write `as %t`", to);
        } else if (cn_is(from, CN_NUMBERS) && cn_is(to, CN_NUMBERS)) {
            advise_policy(f, to);
        } else if (cn_is(from, CN_NUMBERS) && to == CNUM_BOOL) {
            cn_say(f->fix, "compare it with zero: `x != 0`");
        }
    }
}

static void say_bad_count(const failure *f) {
    const cnum_value *count = f->operands[f->operation->arity - 1];
    if (cn_is(count->type, CN_INTEGERS)) {
        cn_say(f->message, "a literal can be shifted only by a literal, not by %T", f->b);
        advise_type(f, false);
    } else {
        cn_say(f->message, "the %s of ", f->operation->shape == CN_POWER ? "exponent" : "count");
        say_name(f);
        cn_say(f->message, " must be an integer, not %T", count);
        if (f->op == CNUM_OP_POW && f->b->type == CNUM_REAL_LITERAL &&
            cn_is(f->a->type, CN_LITERALS)) {
            advise_type(f, true);
        }
    }
}

static void say_bad_scale(const failure *f, cnum_type scale) {
    say_name(f);
    cn_say(f->message, " does not take %t, which only converts and compares", scale);
    cn_say(f->fix, "convert it first, as in `x as f32`");
}

// Of three operands, the first two may well match.
static void say_mismatched_pair(const failure *f) {
    bool a_holds_b = cn_legality(f->a->type, f->b->type) == CNUM_LEGALITY_IMPLICIT;
    bool b_holds_a = cn_legality(f->b->type, f->a->type) == CNUM_LEGALITY_IMPLICIT;
    bool is_third = f->operation->arity == 3 && (a_holds_b || b_holds_a);
    cn_say_mismatch(f->message, f->fix, is_third && b_holds_a ? f->b : f->a,
                    is_third ? f->operands[2] : f->b);
}

static void say_type_error(const failure *f) {
    cn_shape shape = f->operation->shape;
    bool has_count = cn_has_count(shape) && !cn_matches_exponent(f->op, f->a->type, f->b->type);
    cn_signature signature = {.common = f->a->type};
    if (shape == CN_CONVERSION) {
        say_bad_conversion(f);
    } else if (cn_is_pointer_arithmetic(f->op, f->a->type, f->b->type)) {
        cn_say(f->message, "pointers have only pointer + integer, pointer - integer and pointer - "
                           "pointer, under the wrap and unchecked policies");
    } else if (cn_match_operands(&signature, f->op, f->operands, true) == CNUM_OK) {
        say_name(f);
        cn_say(f->message, cn_refuses_saturation(f->op) ? " does not saturate"
                           : cn_is(signature.common, CN_FLOATS)
                               ? " takes these operands"
                               : " takes these operands, but in an environment it needs floats");
    } else if (cn_refuses_scale(f->op, signature.common)) {
        say_bad_scale(f, signature.common);
    } else if (has_count && !cn_is(f->a->type, f->operation->takes)) {
        say_wrong_kind(f, f->a);
    } else if (shape == CN_JOINING) {
        say_wrong_kind(f, cn_is(f->a->type, f->operation->takes) ? f->b : f->a);
    } else if (has_count || (shape == CN_FUNNEL && !cn_is(f->operands[2]->type, CN_INTEGERS))) {
        say_bad_count(f);
    } else if (find_wrong_kind(f) != NULL) {
        say_wrong_kind(f, find_wrong_kind(f));
    } else if (shape == CN_BYTEWISE) {
        cn_say(f->message, "%s needs whole bytes, which %T is not", function_name(f), f->a);
    } else if (f->op == CNUM_OP_NEG) {
        cn_say(f->message, "%T is unsigned, and has no unary `-`", f->a);
        cn_say(f->fix,
               "use `Wrap.Neg(x)` for the wrapped result, or convert to a signed type first");
    } else {
        say_mismatched_pair(f);
    }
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

static void say_out_of_range(const failure *f, const cn_signature *signature) {
    bool is_conversion = f->operation->shape == CN_CONVERSION;
    const cnum_value *misfit = f->a;
    if (!is_conversion) {
        cn_text_note(f->message, cn_find_misfit(&misfit, signature, f->operands));
    }
    if (misfit != NULL) {
        cn_say_misfit(f->message, is_conversion ? signature->result : signature->common, misfit);
    } else if (f->op == CNUM_OP_ILOGB) {
        cn_say(f->message, "%v has no exponent, so %s does not take it", f->a, function_name(f));
    } else if (f->op == CNUM_OP_ISQRT || f->op == CNUM_OP_ILOG2) {
        cn_say(f->message, "%s takes numbers from %s up, not %v", function_name(f),
               f->op == CNUM_OP_ISQRT ? "0" : "1", f->a);
    } else if (cn_is(signature->result, CN_FLOATS)) {
        say_expression(f);
        cn_say(f->message, " is not a number, and %t has no NaN", signature->result);
    } else if (f->op == CNUM_OP_POW) {
        cn_say(f->message, "the exponent %v is negative, which only a real literal's may be", f->b);
    } else {
        say_expression(f);
        cn_say(f->message, " is endless, since a literal has no width");
    }
}

static void say_overflow(const failure *f, cnum_type type) {
    if (f->operation->shape == CN_CONVERSION) {
        cn_say_misfit(f->message, type, f->a);
        return;
    }
    say_expression(f);
    if (cn_is(type, CN_FLOATS)) {
        cn_say(f->message, " has no finite result in %t", type);
    } else if (f->op == CNUM_OP_MOD || f->op == CNUM_OP_MOD_FLOOR || f->op == CNUM_OP_MOD_EUCLID) {
        cn_say(f->message, " overflows %t, because its quotient does", type);
    } else {
        cn_say(f->message, " overflows %t, which holds %r", type, type);
        cn_say(f->fix, "use a wider type, or `Wrap.%s` or `Saturate.%s`", f->operation->title,
               f->operation->title);
    }
}

static void say_shift_range(const failure *f) {
    cn_say(f->message, "the shift count in ");
    say_expression(f);
    if (cn_require(f->b, CN_INTEGERS) == CNUM_OK && cn_sign_bit(f->b)) {
        cn_say(f->message, " is negative");
    } else {
        cn_say(f->message, " is too large for %T, which takes 0 to %u", f->a,
               (uint64_t)cn_width(f->a->type) - 1);
    }
}

static void say_limit(const failure *f, cnum_type type) {
    say_expression(f);
    if (cn_is(type, CN_LITERALS)) {
        cn_say(f->message, " would pass the limit of %u bits in a literal",
               (uint64_t)CNUM_MAX_LITERAL_BITS);
    } else {
        cn_say(f->message, " would pass the limit of work for a wrapped power in %t", type);
    }
}

static void say_undefined(const failure *f) {
    say_expression(f);
    if (cn_is_uninit(f->a) || cn_is_uninit(f->b) || cn_is_uninit(f->operands[2])) {
        cn_say(f->message, " has an uninit operand, which the trap policy refuses");
    } else {
        cn_say(f->message, " does not stay within one array");
    }
}

static void say_failure(const failure *f, cnum_status status) {
    cn_signature signature = {.result = f->a->type};
    cnum_status matching = cn_match_operands(&signature, f->op, f->operands, false);
    bool is_matched = matching == CNUM_OK;
    if (status == CNUM_ERR_BAD_TYPE && matching == status) {
        say_name(f);
        cn_say(f->message, " of %T and %T would pass the limit of %u bits in an integer", f->a,
               f->b, (uint64_t)CNUM_MAX_WIDTH);
    } else if (status == CNUM_ERR_TYPE) {
        say_type_error(f);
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
                    const cn_operands operands, const char *source, size_t length) {
    say_failure(&(failure){message, fix, op, &cn_operations[op], operands[0], operands[1], operands,
                           source, length, true},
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
    say_failure(
        &(failure){&message, &fix, op, &cn_operations[op], a, operands[1], operands, "x", 1, false},
        status);
    return cn_text_deliver(buffer, capacity, &message);
}
