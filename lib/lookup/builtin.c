// The built-in names: types, policies, operations and interfaces, and the members of each.

#include "lookup/builtin.h"

#include "rules/scalar.h"

static bool is_named(const char *name, size_t length, const char *known) {
    return known != NULL && known[0] == name[0] && cn_spells(name, length, known);
}

static const struct {
    const char *name;
    cnum_type type;
} aliases[] = {{"Type", CNUM_TYPE}, {"BigInt", CNUM_INT_LITERAL}, {"StringView", CNUM_STRING}};

static const struct {
    const char *name;
    cnum_kind kind;
} sized_kinds[] = {
    {"Int", CNUM_KIND_INT}, {"UInt", CNUM_KIND_UINT}, {"Pointer", CNUM_KIND_POINTER}};

static bool is_bare_function(cnum_op op) {
    return cn_operations[op].symbol == NULL && op != CNUM_OP_CONVERT;
}

static bool find_alias(cnum_type *type, const char *name, size_t length) {
    for (size_t i = 0; i < CN_COUNT(aliases); i++) {
        if (is_named(name, length, aliases[i].name)) {
            *type = aliases[i].type;
            return true;
        }
    }
    return false;
}

// An operation that is no operator, or an operator's interface.
static bool find_operation(cn_slot *slot, const char *name, size_t length) {
    bool ends_in_with = length > 4 && memcmp(name + length - 4, "With", 4) == 0;
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        const cn_operation *operation = &cn_operations[op];
        if (is_bare_function(op) && is_named(name, length, operation->title)) {
            slot->role = CN_ROLE_OPERATION;
        } else if (is_named(name, length, operation->interface)) {
            slot->role = CN_ROLE_INTERFACE;
        } else if (ends_in_with && operation->arity == 2 &&
                   is_named(name, length - 4, operation->interface)) {
            slot->role = CN_ROLE_GENERIC;
        } else {
            continue;
        }
        slot->detail = op;
        slot->policy = CN_NO_POLICY;
        return true;
    }
    return false;
}

bool cn_find_built_in(cn_slot *slot, const char *name, size_t length) {
    cnum_type type;
    if (cnum_type_parse(&type, name, length) == CNUM_OK || find_alias(&type, name, length)) {
        cn_set_type(&slot->value, type);
        return true;
    }
    for (size_t i = 0; i < CN_COUNT(sized_kinds); i++) {
        if (is_named(name, length, sized_kinds[i].name)) {
            slot->role = CN_ROLE_SIZED;
            slot->detail = sized_kinds[i].kind;
            return true;
        }
    }
    for (cnum_policy policy = 0; policy < CN_POLICY_COUNT; policy++) {
        if (is_named(name, length, cn_policy_names[policy])) {
            slot->role = CN_ROLE_POLICY;
            slot->policy = policy;
            return true;
        }
    }
    return find_operation(slot, name, length);
}

bool cn_outranks_resolver(const cn_slot *built_in, const char *name, size_t length) {
    cnum_type type;
    if (built_in->role == CN_ROLE_VALUE) {
        return !cn_is_small_format(built_in->value.named_type) && !find_alias(&type, name, length);
    }
    return built_in->role != CN_ROLE_OPERATION || built_in->detail <= CNUM_OP_MAX_NUMBER;
}

void cn_list_built_ins(cnum_name_visitor visit, void *context) {
    // clang-format off
    static const char *const types[] = {
        "i8", "i16", "i32", "i64", "i128", "i256", "u8", "u16", "u32", "u64", "u128", "u256",
        "f16", "f32", "f64", "f80", "f128", "f256", "bool", "type", "String", "IntLiteral", "RealLiteral",
#define FORMAT(constant, name, ...) name,
#include "core/formats.def"
    };
    // clang-format on
    for (size_t i = 0; i < CN_COUNT(types); i++) {
        visit(types[i], context);
    }
    for (size_t i = 0; i < CN_COUNT(aliases); i++) {
        visit(aliases[i].name, context);
    }
    for (size_t i = 0; i < CN_COUNT(sized_kinds); i++) {
        visit(sized_kinds[i].name, context);
    }
    for (size_t i = 0; i < CN_POLICY_COUNT; i++) {
        visit(cn_policy_names[i], context);
    }
    for (cnum_op op = 0; op < CN_OPERATION_COUNT; op++) {
        const cn_operation *operation = &cn_operations[op];
        if (is_bare_function(op) || operation->interface != NULL) {
            visit(operation->interface != NULL ? operation->interface : operation->title, context);
        }
        if (operation->interface != NULL && operation->arity == 2) {
            CN_TEXT(generic);
            cn_say(&generic, "%sWith", operation->interface);
            cn_write_char(&generic, '\0');
            visit(generic.bytes, context);
        }
    }
}

// ---- Members

bool cn_find_built_in_member(cn_slot *slot, const char *name, size_t length) {
    if (slot->role == CN_ROLE_INTERFACE &&
        cn_spells(name, length, cn_operations[slot->detail].method)) {
        slot->role = CN_ROLE_METHOD;
        return true;
    }
    for (cnum_op op = 0; slot->role == CN_ROLE_POLICY && op < CN_OPERATION_COUNT; op++) {
        if (cn_has_policy(op, slot->policy) && is_named(name, length, cn_operations[op].title)) {
            slot->role = CN_ROLE_OPERATION;
            slot->detail = op;
            return true;
        }
    }
    return false;
}

static cnum_status least_of(cnum_value *out, cnum_type type) {
    return type == CNUM_BOOL ? cnum_from_bool(out, false) : cnum_type_least(out, type);
}

static cnum_status greatest_of(cnum_value *out, cnum_type type) {
    return type == CNUM_BOOL ? cnum_from_bool(out, true) : cnum_type_greatest(out, type);
}

static cnum_status width_of(cnum_value *out, cnum_type type) {
    return cn_width(type) > 0 ? cnum_from_u64(out, CNUM_INT_LITERAL, cn_width(type))
                              : CNUM_ERR_TYPE;
}

static cnum_status infinity_of(cnum_value *out, cnum_type type) {
    return cnum_type_infinity(out, type, false);
}

static cnum_status nan_of(cnum_value *out, cnum_type type) {
    return cnum_type_nan(out, type, false, false, NULL);
}

static const struct {
    const char *name;
    cnum_status (*get)(cnum_value *, cnum_type);
} type_members[] = {
    {"Min", least_of},
    {"Max", greatest_of},
    {"Width", width_of},
    {"Infinity", infinity_of},
    {"NaN", nan_of},
    {"Epsilon", cnum_type_epsilon},
    {"MinNormal", cnum_type_least_normal},
    {"MinSubnormal", cnum_type_least_subnormal},
};

cnum_status cn_type_member(cnum_value *out, const cnum_value *type, const char *name,
                           size_t length) {
    for (size_t i = 0; i < CN_COUNT(type_members); i++) {
        if (is_named(name, length, type_members[i].name)) {
            cnum_status status = type_members[i].get(out, cn_described(type));
            return status == CNUM_OK || status == CNUM_ERR_NO_MEMORY ? status : CNUM_ERR_NAME;
        }
    }
    return CNUM_ERR_NAME;
}

void cn_list_built_in_members(const cn_slot *slot, cnum_name_visitor visit, void *context) {
    if (slot->role == CN_ROLE_INTERFACE) {
        visit(cn_operations[slot->detail].method, context);
    }
    for (cnum_op op = 0; slot->role == CN_ROLE_POLICY && op < CN_OPERATION_COUNT; op++) {
        if (cn_has_policy(op, slot->policy)) {
            visit(cn_operations[op].title, context);
        }
    }
    if (slot->role != CN_ROLE_VALUE || slot->value.form != CN_FORM_TYPE) {
        return;
    }
    // Every integer has the same members, and those of a wide one are large.
    cnum_type type =
        cn_is(slot->value.named_type, CN_SIZED_INTEGERS) ? CNUM_I8 : slot->value.named_type;
    for (size_t i = 0; i < CN_COUNT(type_members); i++) {
        CN_VALUE(member);
        if (type_members[i].get(&member, type) == CNUM_OK) {
            visit(type_members[i].name, context);
        }
    }
}
