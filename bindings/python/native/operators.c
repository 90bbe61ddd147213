// Python's operators, which are Carbon's. There is no divmod, since // rounds down and % goes with
// /, which truncates.

#include "native.h"

#include "literal/literal.h"
#include "ops/table.h"

typedef cnum_status entry_point(cnum_value *out, const cnum_value *a, const cnum_value *b);

// Goes straight to the entry point, unless the operands are long. A failure changes nothing, and is
// met again in py_operate, where it gets its words.
CN_INLINE PyObject *enter(cnum_op op, entry_point *compute, const cnum_value *a,
                          const cnum_value *b) {
    size_t bytes = cn_footprint(a) + cn_footprint(b);
    if (CN_LIKELY(op != CNUM_OP_POW && bytes <= PY_FEW_BYTES)) {
        PyObject *result = py_new_result(bytes > 0);
        if (result == NULL || CN_LIKELY(compute(py_content(result), a, b) == CNUM_OK)) {
            return result;
        }
        Py_DECREF(result);
    }
    return py_operate(py_bare(op), a, cn_row_of(op).arity > 1 ? b : NULL, NULL);
}

// One of the two is a Value. What is no number is left to the other operand.
CN_INLINE PyObject *binary(cnum_op op, entry_point *compute, PyObject *left, PyObject *right) {
    CN_VALUE(room);
    const cnum_value *a = py_number(&room, left);
    const cnum_value *b = a != NULL ? py_number(&room, right) : NULL;
    return b != NULL ? enter(op, compute, a, b) : py_not_taken();
}

#define BINARY(slot, OP, name)                                                                     \
    static PyObject *Value_##slot(PyObject *a, PyObject *b) {                                      \
        return binary(CNUM_OP_##OP, cnum_##name, a, b);                                            \
    }

#define UNARY(slot, OP, name)                                                                      \
    static cnum_status enter_##name(cnum_value *out, const cnum_value *a, const cnum_value *b) {   \
        (void)b;                                                                                   \
        return cnum_##name(out, a);                                                                \
    }                                                                                              \
    static PyObject *Value_##slot(PyObject *a) {                                                   \
        return enter(CNUM_OP_##OP, enter_##name, py_content(a), py_content(a));                    \
    }

BINARY(add, ADD, add)
BINARY(subtract, SUB, sub)
BINARY(multiply, MUL, mul)
BINARY(true_divide, DIV, div)
BINARY(floor_divide, DIV_FLOOR, div_floor)
BINARY(remainder, MOD, mod)
BINARY(lshift, SHL, shl)
BINARY(rshift, SHR, shr)
BINARY(and, AND, and)
BINARY(or, OR, or)
BINARY(xor, XOR, xor)
UNARY(negative, NEG, neg)
UNARY(magnitude, ABS, abs)
UNARY(invert, COMPLEMENT, complement)

// A literal that is not negative is its own magnitude.
static PyObject *Value_absolute(PyObject *self) {
    const cnum_value *a = py_content(self);
    bool is_own = cn_require(a, CN_LITERALS) == CNUM_OK && cn_literal_sign(a) >= 0;
    return is_own ? py_keep(self) : Value_magnitude(self);
}

static PyObject *Value_positive(PyObject *a) {
    return py_keep(a);
}

static PyObject *Value_power(PyObject *a, PyObject *b, PyObject *modulus) {
    return modulus == Py_None ? binary(CNUM_OP_POW, cnum_pow, a, b) : py_keep(Py_NotImplemented);
}

#define SLOT(name) {Py_nb_##name, Value_##name}

PyType_Slot py_operator_slots[] = {
    SLOT(add),
    SLOT(subtract),
    SLOT(multiply),
    SLOT(true_divide),
    SLOT(floor_divide),
    SLOT(remainder),
    SLOT(lshift),
    SLOT(rshift),
    SLOT(and),
    SLOT(or),
    SLOT(xor),
    SLOT(negative),
    SLOT(absolute),
    SLOT(invert),
    SLOT(positive),
    SLOT(power),
    {0},
};
