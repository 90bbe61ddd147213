// Struct types, which hold the fields' names, and structs, which hold a type and the fields'
// values.
//
// Each is built in steps: start it, fill in its fields, and seal it. `out` owns it from the start,
// so a failure on the way leaks nothing.

#ifndef CN_OBJECT_STRUCT_H
#define CN_OBJECT_STRUCT_H

#include "core/value.h"

typedef struct {
    cnum_value type;
    const char *name;
    size_t length;
} cn_field;

// A struct type. Its names lie in the same allocation.
typedef struct {
    cn_type_object base;
    size_t size;    // of the allocation
    uint32_t depth; // 1 if no field is a struct
    uint32_t count;
    // Whether a field at any depth holds a literal, and whether one holds only a certain literal.
    bool has_literals, has_exact_literals;
    cn_field **by_name;
    char *next_name;
    cn_field fields[];
} cn_layout;

typedef struct {
    cn_object object;
    cnum_value type; // one that it is known to have, so that converting to that is free
    cnum_value fields[];
} cn_struct;

// ---- Types

CN_PRIVATE cnum_status cn_layout_start(cnum_value *out, uint32_t count, size_t name_bytes);

// Adds the next field, and gives the place for its type.
CN_PRIVATE cnum_value *cn_layout_add(cnum_value *type, const char *name, size_t length);

// Starts a type with the fields of another, all of them added and their types still zero.
CN_PRIVATE cnum_status cn_layout_start_like(cnum_value *out, const cn_layout *model);

// Returns the later of two fields that have one name, or NULL if all differ.
CN_PRIVATE const cn_field *cn_layout_seal(cnum_value *type);

// The layout of a struct type or of a struct, and NULL for any other value.
CN_PRIVATE cn_layout *cn_layout_of(const cnum_value *value);

// A field's index, or the count of fields if there is no such name.
CN_PRIVATE uint32_t cn_layout_find(const cn_layout *layout, const char *name, size_t length);

// ---- Values

// The struct in a value of CNUM_STRUCT.
CN_INLINE cn_struct *cn_struct_of(const cnum_value *value) {
    return (cn_struct *)value->object;
}

// Its fields start as zero.
CN_PRIVATE cnum_status cn_struct_start(cnum_value *out, const cnum_value *type);
CN_PRIVATE void cn_struct_seal(cnum_value *value);

// Makes the value the only owner of its struct, so that it may change a field.
CN_PRIVATE cnum_status cn_struct_unshare(cnum_value *value);

// {} is both a value and its own type.
CN_PRIVATE cnum_status cn_empty_struct(cnum_value *out);

CN_INLINE bool cn_is_empty_struct(const cnum_value *value) {
    return value->type == CNUM_STRUCT && cnum_field_count(value) == 0;
}

#endif
