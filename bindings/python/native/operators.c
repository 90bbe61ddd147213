// Python's operators, which are Carbon's. There is no divmod, since // rounds down and % goes with /,
// which truncates.

#include "native.h"

// One of the two is a Value. What is no number is left to the other operand.
static PyObject *binary(cnum_op op, PyObject *left, PyObject *right) {
    CN_VALUE(room);
    const cnum_value *a = py_number(&room, left);
    const cnum_value *b = a != NULL ? py_number(&room, right) : NULL;
    return b != NULL ? py_operate(py_bare(op), a, b, NULL) : py_not_taken();
}

#define BINARY(name, OP)                                                                           \
    static PyObject *Value_##name(PyObject *a, PyObject *b) {                                      \
        return binary(CNUM_OP_##OP, a, b);                                                         \
    }

#define UNARY(name, OP)                                                                            \
    static PyObject *Value_##name(PyObject *a) {                                                   \
        return py_operate(py_bare(CNUM_OP_##OP), py_content(a), NULL, NULL);                       \
    }

BINARY(add, ADD)
BINARY(subtract, SUB)
BINARY(multiply, MUL)
BINARY(true_divide, DIV)
BINARY(floor_divide, DIV_FLOOR)
BINARY(remainder, MOD)
BINARY(lshift, SHL)
BINARY(rshift, SHR)
BINARY(and, AND)
BINARY(or, OR)
BINARY(xor, XOR)
UNARY(negative, NEG)
UNARY(absolute, ABS)
UNARY(invert, COMPLEMENT)

static PyObject *Value_positive(PyObject *a) {
    return py_keep(a);
}

static PyObject *Value_power(PyObject *a, PyObject *b, PyObject *modulus) {
    return modulus == Py_None ? binary(CNUM_OP_POW, a, b) : py_keep(Py_NotImplemented);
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
