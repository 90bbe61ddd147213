// The parts of an integer: its bits and fields, its carries, and a quotient with its remainder.

#include "native.h"

static PyObject *refuse_field(cnum_status status, const cnum_value *a, uint32_t offset,
                              uint32_t count) {
    char what[64];
    snprintf(what, sizeof what, "field of %u bits from bit %u", (unsigned)count, (unsigned)offset);
    return py_lacks(status, a, what);
}

static PyObject *extract(const cnum_value *a, cnum_type to, uint32_t offset, uint32_t count) {
    CN_VALUE(field);
    cnum_status status = cnum_extract_bits(&field, to, offset, count, a);
    if (status != CNUM_OK && cn_is(a->type, CN_INTEGERS) &&
        (!cn_is(to, CN_INTEGERS) || (to != CNUM_INT_LITERAL && cn_width(to) < count))) {
        return py_refuse_type(status, "%U cannot hold this field", to);
    }
    return status == CNUM_OK ? py_wrap(&field) : refuse_field(status, a, offset, count);
}

static PyObject *Value_extract_bits(PyObject *self, PyObject *arguments) {
    cnum_type to;
    uint32_t offset, count;
    return PyArg_ParseTuple(arguments, "O&O&O&:extract_bits", py_as_type, &to, py_as_u32, &offset,
                            py_as_u32, &count)
               ? extract(py_content(self), to, offset, count)
               : NULL;
}

static PyObject *Value_insert_bits(PyObject *self, PyObject *arguments) {
    uint32_t offset, count;
    PyObject *given;
    CN_VALUE(room);
    const cnum_value *bits;
    if (!PyArg_ParseTuple(arguments, "O&O&O:insert_bits", py_as_u32, &offset, py_as_u32, &count,
                          &given) ||
        (bits = py_operand(&room, given)) == NULL) {
        return NULL;
    }
    if (!cn_is(bits->type, CN_INTEGERS)) {
        return py_lacks(CNUM_ERR_TYPE, bits, "bits to insert");
    }
    CN_VALUE(result);
    cnum_status status = cnum_insert_bits(&result, offset, count, py_content(self), bits);
    return status == CNUM_OK ? py_wrap(&result)
                             : refuse_field(status, py_content(self), offset, count);
}

// ---- a[i] and a[low:high]

// A negative place counts from the top, and so does an absent one unless `absent` is 0.
static bool read_place(int64_t *out, PyObject *x, int64_t absent, const cnum_value *a) {
    Py_ssize_t place = x == Py_None ? 0 : PyNumber_AsSsize_t(x, PyExc_IndexError);
    if (place == -1 && PyErr_Occurred() != NULL) {
        return false;
    }
    if (a->type == CNUM_INT_LITERAL && (place < 0 || (x == Py_None && absent != 0))) {
        PyErr_SetString(PyExc_IndexError, "a literal has no top bit to count from");
        return false;
    }
    *out = x == Py_None && absent == 0 ? 0
           : x == Py_None || place < 0 ? place + (int64_t)cn_width(a->type)
                                       : place;
    return true;
}

static bool read_slice(int64_t *low, int64_t *high, PyObject *slice, const cnum_value *a) {
    PY_OWNED start = PyObject_GetAttrString(slice, "start");
    PY_OWNED stop = PyObject_GetAttrString(slice, "stop");
    PY_OWNED step = PyObject_GetAttrString(slice, "step");
    if (start == NULL || stop == NULL || step == NULL) {
        return false;
    }
    if (step != Py_None) {
        py_raise(CNUM_ERR_INVALID_ARGUMENT, "a slice of bits has no step; pext takes any mask");
        return false;
    }
    return read_place(low, start, 0, a) && read_place(high, stop, 1, a);
}

static PyObject *Value_subscript(PyObject *self, PyObject *key) {
    const cnum_value *a = py_content(self);
    if (!cn_is(a->type, CN_INTEGERS)) {
        return py_lacks(CNUM_ERR_TYPE, a,
                        cn_is(a->type, CN_FLOATS)
                            ? "bits to index until it is `bit_cast` to an integer"
                            : "bits to index");
    }
    if (key == Py_None) {
        return py_refuse_object("a bit is chosen by an integer or a slice, not %U", key);
    }
    int64_t low, high = 0;
    if (!(PySlice_Check(key) ? read_slice(&low, &high, key, a) : read_place(&low, key, 0, a))) {
        return NULL;
    }
    // A slice is not clamped as a list's is, since its length is the width of the result.
    int64_t top = a->type == CNUM_INT_LITERAL ? UINT32_MAX : cn_width(a->type);
    if (low < 0 || low >= top || high > top) {
        return PyErr_Format(PyExc_IndexError, "the bits are numbered from 0 to %lld",
                            (long long)top - 1);
    }
    int64_t count = PySlice_Check(key) ? high - low : 1;
    if (count < 1 || count > CNUM_MAX_WIDTH) {
        return PyErr_Format(PyExc_IndexError,
                            "a slice has 1 to %d bits, and names the lowest first, as in a[0:8]",
                            CNUM_MAX_WIDTH);
    }
    return extract(a, cn_type(CNUM_KIND_UINT, (uint32_t)count), (uint32_t)low, (uint32_t)count);
}

// ---- Widths

static PyObject *Value_bit_length(PyObject *self, PyObject *unused) {
    (void)unused;
    CN_BIG(n);
    cnum_status status = cn_require(py_content(self), CN_INTEGERS);
    status = status == CNUM_OK ? cn_load_integer(&n, py_content(self)) : status;
    return status == CNUM_OK ? PyLong_FromLongLong(cn_big_bits(&n))
                             : py_lacks(status, py_content(self), "bit length");
}

static PyObject *Value_least_width(PyObject *self, PyObject *argument) {
    cnum_kind kind;
    if (!py_read_constant(&kind, PY_KIND, argument) ||
        (kind != CNUM_KIND_INT && kind != CNUM_KIND_UINT)) {
        PyErr_Clear();
        return py_raise(CNUM_ERR_INVALID_ARGUMENT, "the kind must be Kind.INT or Kind.UINT");
    }
    uint32_t width;
    cnum_status status = cnum_least_width(&width, kind, py_content(self));
    const char *what =
        kind == CNUM_KIND_INT ? "least width as Kind.INT" : "least width as Kind.UINT";
    return status == CNUM_OK ? PyLong_FromUnsignedLong(width)
                             : py_lacks(status, py_content(self), what);
}

// ---- Operations with two results

typedef cnum_status carrier(cnum_value *out, cnum_flag *carry_out, const cnum_value *a,
                            const cnum_value *b, cnum_flag carry);

static PyObject *carry(carrier *compute, const char *format, PyObject *self, PyObject *arguments) {
    PyObject *other, *given = Py_False;
    CN_VALUE(room);
    const cnum_value *a = py_content(self), *b;
    int is_set;
    if (!PyArg_ParseTuple(arguments, format, &other, &given) ||
        (b = py_operand(&room, other)) == NULL || (is_set = PyObject_IsTrue(given)) < 0) {
        return NULL;
    }
    PY_OWNED typed = b->type == CNUM_INT_LITERAL && cn_is(a->type, CN_SIZED_INTEGERS)
                         ? py_convert(a->type, b)
                         : py_wrap(b);
    if (typed == NULL) {
        return NULL;
    }
    CN_VALUE(result);
    cnum_flag flag = given == Py_None ? CNUM_FLAG_UNINIT : is_set;
    cnum_status status = compute(&result, &flag, a, py_content(typed), flag);
    return status == CNUM_OK ? Py_BuildValue("NN", py_wrap(&result), py_flag(flag))
                             : py_raise(status, "a carry needs two sized integers of one width");
}

static PyObject *Value_add_carry(PyObject *self, PyObject *arguments) {
    return carry(cnum_add_carry, "O|O:add_carry", self, arguments);
}

static PyObject *Value_sub_borrow(PyObject *self, PyObject *arguments) {
    return carry(cnum_sub_borrow, "O|O:sub_borrow", self, arguments);
}

static PyObject *Value_div_mod(PyObject *self, PyObject *arguments) {
    PyObject *other, *given = Py_None;
    cnum_op op = CNUM_OP_DIV;
    CN_VALUE(room);
    const cnum_value *a = py_content(self), *b;
    if (!PyArg_ParseTuple(arguments, "O|O:div_mod", &other, &given) ||
        (given != Py_None && !py_read_constant(&op, PY_OP, given)) ||
        (b = py_operand(&room, other)) == NULL) {
        return NULL;
    }
    CN_VALUE(quotient);
    CN_VALUE(remainder);
    PyThreadState *thread = py_unlock_if(py_is_long(CNUM_OP_DIV, a, b, NULL));
    cnum_status status = cnum_div_mod(&quotient, &remainder, op, a, b);
    py_lock(thread);
    if (status == CNUM_ERR_INVALID_ARGUMENT) {
        return py_raise(status, "div_mod takes Op.DIV, Op.DIV_FLOOR or Op.DIV_EUCLID");
    }
    return status == CNUM_OK
               ? Py_BuildValue("NN", py_wrap(&quotient), py_wrap(&remainder))
               : py_explain(status, status == CNUM_ERR_TYPE ? CNUM_OP_MOD : op, a, b, NULL);
}

PyType_Slot py_bit_slots[] = {{Py_mp_subscript, Value_subscript}, {0}};

PyMethodDef py_bit_methods[] = {
    PY_METHOD(Value, extract_bits, METH_VARARGS), PY_METHOD(Value, insert_bits, METH_VARARGS),
    PY_METHOD(Value, bit_length, METH_NOARGS),    PY_METHOD(Value, least_width, METH_O),
    PY_METHOD(Value, add_carry, METH_VARARGS),    PY_METHOD(Value, sub_borrow, METH_VARARGS),
    PY_METHOD(Value, div_mod, METH_VARARGS),      {0},
};
