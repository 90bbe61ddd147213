// Lists of overloads. That of an operator or a conversion is found by the addresses of host types.

#include "scope/overload.h"

#include "object/host.h"
#include "ops/table.h"

cn_overload *cn_overload_new(uint32_t count) {
    size_t size = sizeof(cn_overload) + (count + (size_t)1) * sizeof(cnum_value);
    cn_overload *overload = cn_allocate(size);
    if (overload != NULL) {
        memset(overload, 0, size);
        overload->count = count;
        overload->op = -1;
    }
    return overload;
}

void cn_overloads_free(cn_overload *newest) {
    for (cn_overload *older; newest != NULL; newest = older) {
        older = newest->older;
        for (uint32_t i = 0; i <= newest->count; i++) {
            cn_release(&newest->types[i]);
        }
        cn_free(newest->code);
        cn_free(newest->declaration);
        cn_free(newest);
    }
}

static void link_overload(cn_overloads *list, cn_overload *overload, int link) {
    *(list->last != NULL ? &list->last->next[link] : &list->first) = overload;
    list->last = overload;
}

static void keep_overload(cn_definitions *all, cn_overload **overload) {
    (*overload)->older = all->newest;
    (*overload)->number = all->newest != NULL ? all->newest->number + 1 : 0;
    all->newest = *overload;
    *overload = NULL;
}

void cn_add_overload(cn_definitions *all, cn_overloads *list, cn_overload **overload) {
    link_overload(list, *overload, 0);
    keep_overload(all, overload);
}

// The name of a list: an operation and two host types, either of which may be NULL.
typedef struct {
    uintptr_t op;
    const cn_object *types[2];
} list_key;

static const cn_object *if_host_type(const cnum_value *type) {
    return type != NULL && cn_is_host_type(type) ? type->object : NULL;
}

static const cn_object *host_type_in(const cnum_value *value) {
    return value != NULL && value->type == CNUM_HOST ? cn_host_type_of(value)->object : NULL;
}

static cn_symbol *make_list(cn_definitions *all, list_key key) {
    return cn_names_entry(&all->lists, (const char *)&key, sizeof key);
}

cnum_status cn_add_operator(cn_definitions *all, cn_overload **overload) {
    cnum_op op = (*overload)->op;
    const cn_object *a = if_host_type(&(*overload)->types[0]);
    const cn_object *b = cn_operations[op].arity == 2 ? if_host_type(&(*overload)->types[1]) : NULL;
    bool is_conversion = cn_operations[op].shape == CN_CONVERSION;
    list_key keys[] = {{(uintptr_t)op, {a, NULL}}, {(uintptr_t)op, {NULL, b}}};
    keys[0] = is_conversion ? (list_key){CNUM_OP_CONVERT, {a, b}} : keys[0];
    bool is_listed[] = {is_conversion || a != NULL, !is_conversion && b != NULL};
    cn_symbol *lists[] = {NULL, NULL};
    for (int i = 0; i < 2; i++) {
        if (is_listed[i] && (lists[i] = make_list(all, keys[i])) == NULL) {
            return CNUM_ERR_NO_MEMORY;
        }
    }
    for (int i = 0; i < 2; i++) {
        if (is_listed[i]) {
            link_overload(&lists[i]->overloads, *overload, i);
        }
    }
    keep_overload(all, overload);
    return CNUM_OK;
}

static const cn_overload *first_of(const cn_definitions *all, cnum_op op, const cn_object *a,
                                   const cn_object *b) {
    list_key key = {(uintptr_t)op, {a, b}};
    const cn_symbol *list = cn_names_find(&all->lists, (const char *)&key, sizeof key);
    return list != NULL ? list->overloads.first : NULL;
}

cn_candidates cn_operators_for(const cn_definitions *all, cnum_op op, const cnum_value *a,
                               const cnum_value *b) {
    return (cn_candidates){
        {first_of(all, op, host_type_in(a), NULL), first_of(all, op, NULL, host_type_in(b))}, 1};
}

// A parameter that is `auto` takes a host value too.
cn_candidates cn_conversions_for(const cn_definitions *all, const cnum_value *value,
                                 const cnum_value *type) {
    const cn_object *from = host_type_in(value);
    const cn_object *to = if_host_type(type);
    return (cn_candidates){{first_of(all, CNUM_OP_CONVERT, from, to),
                            from != NULL ? first_of(all, CNUM_OP_CONVERT, NULL, to) : NULL},
                           0};
}

const cn_overload *cn_next_candidate(cn_candidates *candidates) {
    const cn_overload **at = candidates->at;
    const cn_overload *next = at[at[0] == NULL || (at[1] != NULL && at[1]->number < at[0]->number)];
    if (next != NULL) {
        at[0] = at[0] == next ? next->next[0] : at[0];
        at[1] = at[1] == next ? next->next[candidates->link] : at[1];
    }
    return next;
}
