// A name is deduced where it stands as one of these, and the first such place decides:
//
//   T                                  the argument's type, which for a literal is that of its value
//   IntLiteral(N), RealLiteral(N)      the literal
//   Int(N), UInt(N), Pointer(N)        the width
//   {.a: T, .b: Int(N)}                the same, for each field

#include "eval/deduce.h"

#include "rules/budget.h"

// The local that these nodes name, if it is still to be deduced. Otherwise NULL.
static cn_slot *find_open_name(const cn_machine *f, const cn_code *code, uint32_t first,
                               uint32_t end) {
    const cn_node *node = &f->nodes[first];
    node += node->kind == CN_NODE_BINDING ? node->detail + 1 : 0;
    bool is_open = node == &f->nodes[end - 1] && node->kind == CN_NODE_LOCAL &&
                   code->statements[node->detail].kind == CN_DEDUCED &&
                   cn_local(f, node->detail)->role != CN_ROLE_VALUE;
    return is_open ? cn_local(f, node->detail) : NULL;
}

static void deduce_from_constructor(const cn_machine *f, cn_slot *name, cn_span constructor,
                                    const cnum_value *argument) {
    static const struct {
        const char *word;
        uint32_t kinds; // of the arguments that may convert to such a type
    } constructors[] = {{"IntLiteral", CN_INT_LITERALS},   {"BigInt", CN_INT_LITERALS},
                        {"RealLiteral", CN_REAL_LITERALS}, {"Int", CN_SIZED_INTEGERS},
                        {"UInt", CN_SIZED_INTEGERS},       {"Pointer", CN_POINTERS}};
    for (size_t i = 0; i < CN_COUNT(constructors); i++) {
        if (cn_is(argument->type, constructors[i].kinds) &&
            cn_spells(CN_QUOTE(f->text, constructor), constructors[i].word)) {
            name->role = CN_ROLE_VALUE;
            if (cn_is(argument->type, CN_LITERALS)) {
                cnum_copy(&name->value, argument);
            } else {
                cn_set_small(&name->value, cn_width(argument->type));
            }
        }
    }
}

static cnum_status deduce_from_fields(cn_machine *f, const cn_code *code, uint32_t first,
                                      uint32_t end, const cnum_value *argument) {
    const cn_layout *layout = cn_layout_of(argument);
    for (uint32_t at = first; at < end; at += f->nodes[at].detail + 1) {
        uint32_t index = cn_layout_find(layout, CN_QUOTE(f->text, f->nodes[at].span));
        if (index < layout->count) {
            CN_TRY(cn_deduce(f, code, at + 1, at + 1 + f->nodes[at].detail,
                             &cn_struct_of(argument)->fields[index]));
        }
    }
    return CNUM_OK;
}

cnum_status cn_deduce(cn_machine *f, const cn_code *code, uint32_t first, uint32_t end,
                      const cnum_value *argument) {
    if (first == end) {
        return CNUM_OK;
    }
    const cn_node *root = &f->nodes[end - 1];
    cn_slot *name = find_open_name(f, code, first, end);
    if (name != NULL) {
        bool walks = argument->type == CNUM_STRUCT && cn_layout_of(argument)->has_literals;
        CN_TRY(cn_spend(f, walks ? 2 * cn_visiting_work(argument) : 0, root->span));
        name->role = CN_ROLE_VALUE;
        return cn_exact_type(&name->value, argument);
    }
    if (root->kind == CN_NODE_CALL && root->detail == 1 && f->nodes[first].kind == CN_NODE_NAME) {
        // It may follow a package's name.
        uint32_t callee = first + (f->nodes[first + 1].kind == CN_NODE_MEMBER);
        if ((name = find_open_name(f, code, callee + 1, end - 1)) != NULL) {
            deduce_from_constructor(f, name, cn_last_name(&f->nodes[callee]), argument);
        }
    }
    return root->kind == CN_NODE_STRUCT_TYPE && argument->type == CNUM_STRUCT
               ? deduce_from_fields(f, code, first, end - 1, argument)
               : CNUM_OK;
}
