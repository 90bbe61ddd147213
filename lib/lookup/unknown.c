// Errors about a name or a member that does not exist, with what may have been meant.

#include "lookup/unknown.h"

#include "lookup/builtin.h"
#include "lookup/failures.h"
#include "syntax/foreign.h"

// ---- Names that are alike

// A search for the first name that differs from a word only in case and underscores.
typedef struct {
    const char *word;
    size_t length;
    char found[24];
} likeness;

static bool is_like(const likeness *search, const char *name) {
    for (size_t at = 0;; at++, name++) {
        while (at < search->length && search->word[at] == '_') {
            at++;
        }
        if (at == search->length || (search->word[at] | 0x20) != (*name | 0x20)) {
            return at == search->length && *name == '\0';
        }
    }
}

static void consider_name(const char *name, void *context) {
    likeness *search = context;
    if (search->found[0] == '\0' && search->length < sizeof search->found &&
        is_like(search, name)) {
        cn_deliver(search->found, sizeof search->found, name, strlen(name));
    }
}

// The operation that has such a title, or -1.
static cnum_op find_operation_like(const likeness *search) {
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        if (cn_operations[op].title != NULL && is_like(search, cn_operations[op].title)) {
            return op;
        }
    }
    return -1;
}

// ---- Names

static cnum_status bad_type(cn_machine *m, cn_span span) {
    const char *word = m->text + span.start;
    cn_span width = {span.start + 1, span.end};
    cn_error(m->scope, CNUM_ERR_BAD_TYPE, span, "there is no type `%q`", CN_QUOTE(m->text, span));
    if (word[1] == '0' && width.end - width.start > 1) {
        return cn_advise(m->scope, "a width has no leading zero");
    }
    if (*word == 'f') {
        return cn_advise(m->scope,
                         "a float has 16, 32, 64 or 80 bits, or a multiple of 32 from 128 to 512; "
                         "the small formats have names such as `bf16` and `f8e4m3fn`");
    }
    CN_VALUE(bits);
    if (cnum_parse_as(&bits, CNUM_U32, CN_QUOTE(m->text, width), 0) != CNUM_OK ||
        cn_word(&bits) - 1 >= CNUM_MAX_WIDTH) {
        return cn_advise(m->scope, "an integer has 1 to %u bits", (uint64_t)CNUM_MAX_WIDTH);
    }
    return cn_advise(m->scope, "this spelling needs a multiple of 8 bits, so write `%sInt(%v)`",
                     *word == 'u' ? "U" : "", &bits);
}

// What other languages have under these names.
static const struct {
    const char *name, *advice;
} habits[] = {
    {"round", "write `RoundEven` to take a tie to the even neighbour, or `RoundAway` to take it "
              "away from zero"},
    {"inf", "write `f64.Infinity`, or the same for another float type"},
    {"infinity", "write `f64.Infinity`, or the same for another float type"},
    {"nan", "write `f64.NaN`, or the same for another float type"},
    {"pi", "write `Acos(-1.0 as f64)`"},
    {"ln", "write `Log`"},
    {"fabs", "write `Abs`"},
    {"true", "write `true`"},
    {"false", "write `false`"},
    {"intmin", "write `i32.Min`"},
    {"intmax", "write `i32.Max`"},
    {"uintmax", "write `u32.Max`"},
    {"fltmax", "write `f32.Max`"},
    {"dblmax", "write `f64.Max`"},
    {"fltepsilon", "write `f32.Epsilon`"},
    {"dblepsilon", "write `f64.Epsilon`"},
};

static cnum_status advise_on_name(cn_machine *m, cn_span name, cnum_status status) {
    likeness search = {CN_QUOTE(m->text, name), ""};
    if (cn_spells(search.word, search.length, "_") && m->caller != NULL) {
        return cn_advise(m->scope, "a case that takes any value is `default`");
    }
    cnum_type type;
    if (cn_find_foreign_type(&type, search.word, search.length)) {
        return cn_advise(m->scope, "write `%t`", type);
    }
    for (size_t i = 0; i < CN_COUNT(habits); i++) {
        if (is_like(&search, habits[i].name)) {
            return cn_advise(m->scope, "%s", habits[i].advice);
        }
    }
    cn_list_built_ins(consider_name, &search);
    if (search.found[0] != '\0') {
        return cn_advise(m->scope, "did you mean `%s`?", search.found);
    }
    cnum_op op = find_operation_like(&search);
    return op >= 0 ? cn_advise(m->scope, "did you mean `Wrap.%s`?", cn_operations[op].title)
                   : status;
}

cnum_status cn_unknown_name(cn_machine *m, cn_span name) {
    if (cn_is_sized_word(CN_QUOTE(m->text, name))) {
        return bad_type(m, name);
    }
    cnum_status status =
        cn_error(m->scope, CNUM_ERR_NAME, name, "`%q` is not declared", CN_QUOTE(m->text, name));
    for (const cn_symbol *space = m->space; space != NULL; space = space->space) {
        cn_check_follow_up(m, space, name);
    }
    cn_check_follow_up(m, NULL, name);
    return advise_on_name(m, name, status);
}

// ---- Members

static cnum_status advise_on_policy(cn_machine *m, cnum_policy policy, cnum_op meant) {
    if (policy == CNUM_POLICY_SATURATE && meant == CNUM_OP_SHL) {
        return cn_advise(m->scope,
                         "write `MulPow2`, the left shift that can overflow and so can saturate");
    }
    return cn_advise(m->scope,
                     cn_operations[meant].has_policies
                         ? "`%s` does not saturate, so use another policy"
                         : "call `%s` without a policy",
                     cn_operations[meant].title);
}

static cnum_status unknown_in_namespace(cn_machine *m, const cn_symbol *space, cn_span name) {
    CN_TEXT(owner);
    cn_write_qualified(&owner, space->space, space->name, space->length);
    CN_TRY(owner.status);
    cnum_status status = cn_error(m->scope, CNUM_ERR_NAME, name, "`%q` has no member `%q`",
                                  owner.bytes, owner.length, CN_QUOTE(m->text, name));
    cn_check_follow_up(m, space, name);
    return status;
}

cnum_status cn_unknown_member(cn_machine *m, const cn_slot *owner, cn_span name) {
    if (owner->role == CN_ROLE_SYMBOL) {
        return unknown_in_namespace(m, owner->symbol, name);
    }
    cnum_status status =
        owner->role == CN_ROLE_VALUE
            ? cn_error(m->scope, CNUM_ERR_NAME, name, "the type %v has no member `%q`",
                       &owner->value, CN_QUOTE(m->text, name))
            : cn_error(m->scope, CNUM_ERR_NAME, name, "`%q` has no member `%q`",
                       CN_QUOTE(m->text, owner->span), CN_QUOTE(m->text, name));
    likeness search = {CN_QUOTE(m->text, name), ""};
    cn_list_built_in_members(owner, consider_name, &search);
    if (search.found[0] != '\0') {
        return cn_advise(m->scope, "did you mean `%s`?", search.found);
    }
    if (owner->role == CN_ROLE_POLICY && find_operation_like(&search) >= 0) {
        return advise_on_policy(m, owner->policy, find_operation_like(&search));
    }
    if (owner->role == CN_ROLE_INTERFACE) {
        return cn_advise(m->scope, "its method is `%s`", cn_operations[owner->detail].method);
    }
    return owner->role == CN_ROLE_GENERIC
               ? cn_advise(m->scope, "give it the right operand's type first, as in `%q(i32)`",
                           CN_QUOTE(m->text, owner->span))
               : status;
}
