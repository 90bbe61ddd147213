// The copies for each small format, and their table. copy.h says which there are.

#include "dispatch/copy.h"

CN_INLINE cn_use with_type(cn_use use, cnum_type type) {
    use.type = type;
    return use;
}

// clang-format off
#define OPERATION(op, type)                                                                        \
    CN_COPY(op##_on_##type, CNUM_OP_##op, MINIFLOAT, false,                                        \
            cn_on_small_floats(with_type(use, CNUM_##type)))                                       \
    CN_COPY(op##_on_##type##_ieee, CNUM_OP_##op, MINIFLOAT, true,                                  \
            cn_on_small_floats(with_type(use, CNUM_##type)))

#define CONVERSION(from, its_form, to)                                                             \
    CN_CONVERSION_COPIES(from##_to_##to, its_form,                                                 \
                         cn_convert_float(with_type(use, CNUM_##to), form, CNUM_##from,            \
                                          CNUM_##to, CN_FORM_##its_form != CN_FORM_MINIFLOAT))

#define FORMAT(type, ...)                                                                          \
    OPERATION(ADD, type) OPERATION(SUB, type) OPERATION(MUL, type) OPERATION(DIV, type)            \
    OPERATION(FMA, type) CONVERSION(type, MINIFLOAT, F32) CONVERSION(type, MINIFLOAT, F64)         \
    CONVERSION(F32, F32, type) CONVERSION(F64, F64, type)
#include "core/formats.def"

// A scale has a form of its own, and is only ever a destination here.
#define ROUTE(specials, path) (specials) == CN_SCALE ? cn_on_anything : (path)
#define ROUTES(type, specials, end)                                                                \
    {ROUTE(specials, ADD_on_##type##end), ROUTE(specials, SUB_on_##type##end),                     \
     ROUTE(specials, MUL_on_##type##end), ROUTE(specials, DIV_on_##type##end),                     \
     ROUTE(specials, FMA_on_##type##end), ROUTE(specials, type##_to_F32##end),                     \
     ROUTE(specials, type##_to_F64##end), F32_to_##type##end, F64_to_##type##end}

CN_TABLE cn_path *const cn_small_routes[2][CN_FORMAT_ROWS][CN_SMALL_ROUTES] = {
#define FORMAT(type, name, exponent, fraction, bias, specials)                                     \
    [0][CN_ROW_OF_##type] = ROUTES(type, specials, ),                                              \
    [1][CN_ROW_OF_##type] = ROUTES(type, specials, _ieee),
#include "core/formats.def"
};
// clang-format on
#undef OPERATION
#undef CONVERSION
#undef ROUTE
#undef ROUTES
