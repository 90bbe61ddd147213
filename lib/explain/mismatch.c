// Why an operation does not take its operands' types, and how a program could be mended.

#include "convert/legality.h"
#include "explain/failure.h"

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

// Advises a type for the first operand, a literal, if one of the usual ones holds it. For a shift,
// the type must also take the count, and hold what a left shift gives.
static void advise_type(const cn_failure *f, bool wants_float) {
    static const cnum_type integers[] = {CNUM_I32, CNUM_U32,  CNUM_I64,
                                         CNUM_U64, CNUM_I128, CNUM_I256};
    static const cnum_type floats[] = {CNUM_F64, CNUM_F128};
    const cnum_type *types = wants_float ? floats : integers;
    if (wants_float && f->a->type == CNUM_INT_LITERAL &&
        memchr(f->wording.operand, '/', f->wording.length) != NULL) {
        cn_say(f->fix, "`/` on integer literals drops the fraction, and a ratio as a float is "
                       "`(1.0 / 4) as f64`");
        return;
    }
    for (size_t i = 0; i < (wants_float ? CN_COUNT(floats) : CN_COUNT(integers)); i++) {
        CN_VALUE(typed);
        cnum_status status = cnum_convert(&typed, types[i], f->a);
        if (status == CNUM_OK && f->operation->shape == CN_SHIFT) {
            status = (f->op == CNUM_OP_SHR ? cnum_shr : cnum_mul_pow2)(&typed, &typed, f->b);
        }
        if (status == CNUM_OK) {
            cn_say(f->fix, "the literal needs a type, as in `(%o as %t)`", CN_FIRST_OPERAND(f),
                   types[i]);
            return;
        }
        cn_text_note_trial(f->fix, status);
    }
}

static void say_wrong_kind(const cn_failure *f, const cnum_value *operand) {
    uint32_t takes = f->operation->takes;
    cn_say_name(f);
    cn_say(f->message, " takes %s, not %T", describe_kinds(takes), operand);
    if (f->op == CNUM_OP_MOD && cn_is(operand->type, CN_NUMBERS)) {
        cn_say(f->fix, "use `Fmod(a, b)` or `Remainder(a, b)`");
    } else if (f->op == CNUM_OP_XOR && cn_is(f->a->type, CN_NUMBERS) && f->wording.policy == NULL) {
        cn_say(f->fix, "`^` is exclusive or, and a power is `Pow(a, b)`");
    } else if (operand->type == CNUM_HOST && f->wording.policy != NULL) {
        cn_say(f->fix, "a policy takes only built-in numbers, so convert it to one first");
    } else if (operand == f->a && cn_is(operand->type, CN_LITERALS)) {
        advise_type(f, takes == CN_FLOATS);
    }
}

// The first operand that the operation does not take, even as the type of another, or NULL.
static const cnum_value *find_wrong_kind(const cn_failure *f) {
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

static void advise_policy(const cn_failure *f, cnum_type to) {
    CN_VALUE(converted);
    cnum_flag overflow = CNUM_FLAG_CLEAR;
    if (f->is_in_language) {
        cn_text_note_trial(f->fix, cnum_convert_checked(&converted, &overflow, to, f->a));
    }
    if (overflow == CNUM_FLAG_SET) {
        cn_say(f->fix,
               "this value does not fit, so write `Wrap.Convert(%e, %t)` to wrap it, or "
               "`Saturate.Convert(%e, %t)` to clamp it",
               CN_FIRST_OPERAND(f), to, CN_FIRST_OPERAND(f), to);
        return;
    }
    bool truncates = cn_is(to, CN_INTEGERS) && !cn_is(f->a->type, CN_INTEGERS);
    cn_say(f->fix, "write `Trap.Convert(%e, %t)`%s", CN_FIRST_OPERAND(f), to,
           truncates                ? " to drop the fraction"
           : cn_is(to, CN_LITERALS) ? ""
                                    : " to refuse what does not fit");
    if (!cn_is(to, CN_LITERALS)) {
        cn_say(f->fix, ", or `Wrap.Convert(%e, %t)` to %s", CN_FIRST_OPERAND(f), to,
               truncates ? "also wrap what does not fit" : "wrap it");
    }
}

static void say_bad_conversion(const cn_failure *f) {
    cnum_type from = f->a->type;
    cnum_type to;
    if (cnum_to_type(&to, f->b) != CNUM_OK) {
        cn_say(f->message, "a conversion needs a type, and %v is not one", f->b);
    } else if (f->op == CNUM_OP_BIT_CAST) {
        cn_say(f->message, "%s needs two sized numeric types of one width, not %T and %v",
               cn_function_name(f), f->a, f->b);
        cnum_type sized;
        if (cn_is(from, CN_LITERALS) &&
            cnum_type_make(&sized, from == CNUM_REAL_LITERAL ? CNUM_KIND_FLOAT : CNUM_KIND_UINT,
                           cn_width(to)) == CNUM_OK &&
            cn_require(f->a, CN_LITERALS) == CNUM_OK &&
            (from == CNUM_REAL_LITERAL || !cn_sign_bit(f->a))) {
            cn_say(f->fix, "the literal needs a type, as in `(%o as %t)`", CN_FIRST_OPERAND(f),
                   sized);
        }
    } else if (cn_is(to, CN_LITERALS) && f->b->form != CN_FORM_TYPE) {
        cn_say(f->message, "a policy does not convert to %v, which has only one value", f->b);
    } else if (from == to) {
        cn_say(f->message, "a policy converts only numbers, not %T", f->a);
    } else if (!cn_is(from, CN_SCALARS) || !cn_is(to, CN_SCALARS)) {
        cn_say(f->message, "%T does not convert to %v", f->a, f->b);
    } else {
        cn_say_conversion(f->message, to, from);
        if (cn_legality(to, from) == CNUM_LEGALITY_EXPLICIT) {
            cn_say(f->fix, "write `%o as %t`", CN_FIRST_OPERAND(f), to);
        } else if (cn_is(from, CN_NUMBERS) && cn_is(to, CN_NUMBERS)) {
            advise_policy(f, to);
        } else if (cn_is(from, CN_NUMBERS) && to == CNUM_BOOL) {
            cn_say(f->fix, "write `(%o != 0)` to compare it with zero", CN_FIRST_OPERAND(f));
        }
    }
}

static void say_bad_count(const cn_failure *f) {
    const cnum_value *count = f->operands[f->operation->arity - 1];
    if (cn_is(count->type, CN_INTEGERS)) {
        cn_say(f->message, "a literal can be shifted only by a literal, not by %T", f->b);
        advise_type(f, false);
    } else {
        cn_say(f->message, "the %s of ", f->operation->shape == CN_POWER ? "exponent" : "count");
        cn_say_name(f);
        cn_say(f->message, " must be an integer, not %T", count);
        if (f->op == CNUM_OP_POW && f->b->type == CNUM_REAL_LITERAL &&
            cn_is(f->a->type, CN_LITERALS)) {
            advise_type(f, true);
        }
    }
}

static void say_bad_scale(const cn_failure *f, cnum_type scale) {
    cn_say_name(f);
    cn_say(f->message, " does not take %t, which only converts and compares", scale);
    cn_say(f->fix, "convert it first, as in `(x as f32)`");
}

// Of three operands, the first two may well match.
static void say_mismatched_pair(const cn_failure *f) {
    bool a_holds_b = cn_legality(f->a->type, f->b->type) == CNUM_LEGALITY_IMPLICIT;
    bool b_holds_a = cn_legality(f->b->type, f->a->type) == CNUM_LEGALITY_IMPLICIT;
    bool is_third = f->operation->arity == 3 && (a_holds_b || b_holds_a);
    cn_say_mismatch(f->message, f->fix, is_third && b_holds_a ? f->b : f->a,
                    is_third ? f->operands[2] : f->b);
}

void cn_say_type_error(const cn_failure *f) {
    cn_shape shape = f->operation->shape;
    bool has_count = cn_has_count(shape) && !cn_matches_exponent(f->op, f->a->type, f->b->type);
    cn_signature signature = {.common = f->a->type};
    if (shape == CN_CONVERSION) {
        say_bad_conversion(f);
    } else if (cn_is_pointer_arithmetic(f->op, f->a->type, f->b->type)) {
        cn_say(f->message, "pointers have only pointer + integer, pointer - integer and pointer - "
                           "pointer, under the wrap and unchecked policies");
    } else if (cn_match_operands(&signature, f->op, f->operands, true) == CNUM_OK) {
        cn_say_name(f);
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
        cn_say(f->message, "%s needs whole bytes, which %T is not", cn_function_name(f), f->a);
    } else if (f->op == CNUM_OP_NEG) {
        cn_say(f->message, "%T is unsigned, and has no unary `-`", f->a);
        cn_say(f->fix,
               "use `Wrap.Neg(x)` for the wrapped result, or convert to a signed type first");
    } else {
        say_mismatched_pair(f);
    }
}
