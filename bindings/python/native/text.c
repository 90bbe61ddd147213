// A str as bytes and back, and the text of a value.

#include "native.h"

bool py_read_text(py_text *out, PyObject *x) {
    if (!PyUnicode_Check(x)) {
        py_refuse_object("expected a str, not %U", x);
        return false;
    }
    Py_ssize_t length;
    if ((out->start = PyUnicode_AsUTF8AndSize(x, &length)) == NULL) {
        PyErr_Clear();
        if ((out->owner = PyUnicode_AsEncodedString(x, "utf-8", "surrogateescape")) == NULL) {
            return false;
        }
        out->start = PyBytes_AsString(out->owner);
        length = PyBytes_Size(out->owner);
    }
    out->length = (size_t)length;
    return true;
}

int py_as_bytes(PyObject *x, void *text) {
    char *start;
    Py_ssize_t length;
    if (PyBytes_AsStringAndSize(x, &start, &length) != 0) {
        return false;
    }
    *(py_text *)text = (py_text){start, (size_t)length, NULL};
    return true;
}

PyObject *py_str(const char *start, size_t length) {
    return PyUnicode_DecodeUTF8(start, (Py_ssize_t)length, "surrogateescape");
}

PyObject *py_string(const cnum_value *value) {
    const char *start = NULL;
    size_t length = 0;
    cnum_status status = cnum_to_string(&start, &length, value);
    return status == CNUM_OK ? py_str(start, length) : py_lacks(status, value, "text");
}

// Writes a value as snprintf does. The number is a radix, or a count of places.
typedef ptrdiff_t writer(char *buffer, size_t capacity, uint32_t number, const cnum_value *value);

static PyObject *refuse(cnum_status status, writer *write, uint32_t number, const cnum_value *a) {
    if (status == CNUM_ERR_LIMIT) {
        return py_raise(status, "a number is printed to at most 1,000,000 places");
    }
    char what[32];
    snprintf(what, sizeof what, "spelling in radix %u", (unsigned)number);
    return status == CNUM_ERR_NO_MEMORY
               ? py_raise(status, "")
               : py_lacks(status, a, write == cnum_format_radix ? what : "digits");
}

static PyObject *text_of(writer *write, uint32_t number, const cnum_value *a) {
    // A second try would convert a huge number again, so the first has room for all of its bits.
    size_t capacity = 8 * cn_footprint(a) + (number < 1000000 ? number : 1000000) + 400;
    bool is_long = capacity > (size_t)8 * PY_FEW_BYTES ||
                   (cn_is(a->type, CN_FLOATS) && cn_width(a->type) > 128);
    for (;;) {
        char local[512];
        PY_OWNED heap =
            capacity > sizeof local ? PyBytes_FromStringAndSize(NULL, (Py_ssize_t)capacity) : NULL;
        if (capacity > sizeof local && heap == NULL) {
            return NULL;
        }
        char *buffer = heap != NULL ? PyBytes_AsString(heap) : local;
        PyThreadState *thread = py_unlock_if(is_long);
        ptrdiff_t length = write(buffer, capacity, number, a);
        py_lock(thread);
        if (length < (ptrdiff_t)capacity) {
            return length >= 0 ? py_str(buffer, (size_t)length)
                               : refuse((cnum_status)-length, write, number, a);
        }
        capacity = (size_t)length + 1;
    }
}

static ptrdiff_t write_type(char *buffer, size_t capacity, uint32_t unused, const cnum_value *a) {
    (void)unused;
    return cnum_format_type_of(buffer, capacity, a);
}

PyObject *py_type_of(const cnum_value *value) {
    return value->type == CNUM_STRUCT ? text_of(write_type, 0, value) : py_type_name(value->type);
}

static PyObject *Value_str(PyObject *self) {
    return text_of(cnum_format_radix, 10, py_content(self));
}

static PyObject *Value_repr(PyObject *self) {
    PY_OWNED type = py_type_name(py_content(self)->type);
    return type != NULL ? PyUnicode_FromFormat("<%U %S>", type, self) : NULL;
}

static PyObject *Value_format_radix(PyObject *self, PyObject *argument) {
    int beyond;
    long radix = PyLong_AsLongAndOverflow(argument, &beyond);
    if (radix == 2 || radix == 8 || radix == 10 || radix == 16) {
        return text_of(cnum_format_radix, (uint32_t)radix, py_content(self));
    }
    PyErr_Clear();
    return py_raise(CNUM_ERR_INVALID_ARGUMENT, "the radix must be 2, 8, 10 or 16");
}

static PyObject *Value__digits(PyObject *self, PyObject *arguments) {
    uint32_t places;
    int is_scientific;
    if (!PyArg_ParseTuple(arguments, "O&p", py_as_u32, &places, &is_scientific)) {
        return NULL;
    }
    return text_of(is_scientific ? cnum_format_scientific : cnum_format_fixed, places,
                   py_content(self));
}

static PyObject *Value__text(PyObject *self, PyObject *unused) {
    (void)unused;
    return py_string(py_content(self));
}

PyType_Slot py_text_slots[] = {{Py_tp_str, Value_str}, {Py_tp_repr, Value_repr}, {0}};

PyMethodDef py_text_methods[] = {
    PY_METHOD(Value, format_radix, METH_O),
    PY_METHOD(Value, _digits, METH_VARARGS),
    PY_METHOD(Value, _text, METH_NOARGS),
    {0},
};
