// Types as values: the types of single literals, the type of any value, and uninit of any type.

#ifndef CN_OBJECT_TYPES_H
#define CN_OBJECT_TYPES_H

#include "object/host.h"
#include "object/struct.h"

// The type that one literal has.
CN_PRIVATE cnum_status cn_literal_type_new(cnum_value *out, const cnum_value *literal);

// That literal, or NULL if the type is of another sort.
CN_PRIVATE const cnum_value *cn_literal_of_type(const cnum_value *type);

// A type that the value has. This takes no time, whatever its size.
CN_PRIVATE void cn_known_type(cnum_value *out, const cnum_value *value);

// A value's type, which keeps of each literal in it only the kind, or else the very value. Each
// walks a struct only if its layout has exact literals, or any literals.
CN_PRIVATE cnum_status cn_loose_type(cnum_value *out, const cnum_value *value);
CN_PRIVATE cnum_status cn_exact_type(cnum_value *out, const cnum_value *value);

// Uninit of any type. A struct is never uninit itself: its fields are.
CN_PRIVATE cnum_status cn_uninit_of_type(cnum_value *out, const cnum_value *type);

#endif
