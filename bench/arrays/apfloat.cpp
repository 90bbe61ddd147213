// Loops over APFloat, as a compiler folds a tensor today. bench/arrays/main.py loads them.

#include <carbonnum/llvm.hpp>

namespace {

using llvm::APFloat;

struct Elements {
    explicit Elements(cnum_type type)
        : semantics(*cnum::to_semantics(cnum::Type(type))), width(cnum_type_width(type)),
          size((width + 7) / 8) {}

    const llvm::fltSemantics &semantics;
    uint32_t width;
    size_t size;

    APFloat get(const char *array, size_t i) const {
        uint64_t bits = 0;
        std::memcpy(&bits, array + i * size, size);
        return {semantics, llvm::APInt(width, bits)};
    }

    void put(char *array, size_t i, const APFloat &x) const {
        uint64_t bits = x.bitcastToAPInt().getZExtValue();
        std::memcpy(array + i * size, &bits, size);
    }
};

} // namespace

extern "C" {

void convert_each(char *out, cnum_type to, cnum_type from, const char *in, size_t count) {
    Elements result(to), source(from);
    for (size_t i = 0; i < count; i++) {
        APFloat x = source.get(in, i);
        bool loses_info;
        x.convert(result.semantics, APFloat::rmNearestTiesToEven, &loses_info);
        result.put(out, i, x);
    }
}

void fold_each(char *out, cnum_op op, cnum_type type, const char *a, const char *b, size_t count) {
    Elements elements(type);
    auto method = op == CNUM_OP_ADD   ? &APFloat::add
                  : op == CNUM_OP_SUB ? &APFloat::subtract
                  : op == CNUM_OP_MUL ? &APFloat::multiply
                                      : &APFloat::divide;
    for (size_t i = 0; i < count; i++) {
        APFloat x = elements.get(a, i);
        (x.*method)(elements.get(b, i), APFloat::rmNearestTiesToEven);
        elements.put(out, i, x);
    }
}
}
