// Python's objects as values. The numbers of other packages are left to _foreign.py.

#include "native.h"

#include <math.h>

// `to` is the Type that is being called, or None.
static const cnum_value *read_foreign(cnum_value *room, PyObject *x, PyObject *to) {
    PY_OWNED value = PyObject_CallMethod((PyObject *)py.value, "_from_foreign", "OO", x, to);
    if (value == NULL || !py_is_value(value)) {
        return NULL;
    }
    cnum_copy(room, py_content(value));
    return room;
}

static const cnum_value *read_number(cnum_value *room, PyObject *x, PyObject *to) {
    if (PyLong_CheckExact(x)) {
        return py_read_int(room, x) ? room : NULL;
    }
    if (PyBool_Check(x)) {
        cn_set_bool(room, x == Py_True);
        return room;
    }
    if (PyFloat_Check(x)) {
        cnum_from_double(room, PyFloat_AsDouble(x));
        return room;
    }
    if (Py_TYPE(x) == py.fraction) {
        return py_read_fraction(room, x) ? room : NULL;
    }
    // These two are no numbers, and are common enough to be spared the question.
    return PyUnicode_Check(x) || py_is_type(x) ? NULL : read_foreign(room, x, to);
}

const cnum_value *py_other_number(cnum_value *room, PyObject *x) {
    return read_number(room, x, Py_None);
}

static const cnum_value *read_object(cnum_value *room, PyObject *x) {
    cnum_status status;
    if (py_is_type(x)) {
        if ((status = cnum_from_type(room, py_code(x))) != CNUM_OK) {
            py_refuse_type(status, "%U does not name one type", py_code(x));
        }
        return status == CNUM_OK ? room : NULL;
    }
    if (!PyUnicode_Check(x)) {
        py_refuse_object("a Python %U cannot become a value", x);
        return NULL;
    }
    PY_TEXT(text);
    if (!py_read_text(&text, x)) {
        return NULL;
    }
    if ((status = cnum_from_string(room, text.start, text.length)) != CNUM_OK) {
        py_raise(status, "this str is too long for a String");
    }
    return status == CNUM_OK ? room : NULL;
}

static const cnum_value *read_any(cnum_value *room, PyObject *x, PyObject *to) {
    const cnum_value *number = py_is_value(x) ? py_content(x) : read_number(room, x, to);
    return number != NULL || PyErr_Occurred() != NULL ? number : read_object(room, x);
}

const cnum_value *py_operand(cnum_value *room, PyObject *x) {
    return read_any(room, x, Py_None);
}

const cnum_value *py_source(cnum_value *room, PyObject *to, PyObject *x) {
    const cnum_value *source = read_any(room, x, to);
    if (source == NULL || py_code(to) == CNUM_F64 || !PyFloat_Check(x)) {
        return source;
    }
    // No literal is -0.0, an infinity or a NaN. One that the format lacks stays an f64.
    double number = PyFloat_AsDouble(x);
    if (cn_is(py_code(to), CN_FLOATS) && (cnum_is_zero(room) || !isfinite(number))) {
        uint32_t needed = isnan(number)   ? CN_HAS_NAN
                          : isinf(number) ? CN_HAS_INFINITY
                                          : CN_HAS_SIGN;
        if (cn_has(cn_format_of(py_code(to)), needed)) {
            cnum_as(room, py_code(to), room);
        }
        return room;
    }
    if (isfinite(number) && cnum_convert_wrap(room, CNUM_REAL_LITERAL, room) != CNUM_OK) {
        PyErr_NoMemory();
        return NULL;
    }
    return room;
}
