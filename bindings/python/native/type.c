// The class Type, whose objects also make values.

#include "native.h"

#include "convert/convert.h"

#include <math.h>

PyObject *py_new_type(cnum_type code) {
    py_type *type = PyObject_New(py_type, py.type);
    if (type != NULL) {
        type->code = code;
    }
    return (PyObject *)type;
}

PyObject *py_type_name(cnum_type code) {
    char name[16] = "";
    cnum_type_format(name, sizeof name, code);
    return PyUnicode_FromString(name);
}

int py_as_type(PyObject *x, void *code) {
    if (!py_is_type(x)) {
        py_refuse_object("expected a Type, not %U", x);
        return false;
    }
    *(cnum_type *)code = py_code(x);
    return true;
}

static PyObject *Type_new(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class;
    static char *names[] = {"", NULL};
    PyObject *name;
    PY_TEXT(text);
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "O:Type", names, &name) ||
        !py_read_text(&text, name)) {
        return NULL;
    }
    // C prints this for every struct's type, and does not read it.
    cnum_type code = CNUM_STRUCT;
    return PyUnicode_CompareWithASCIIString(name, "struct") == 0 ||
                   cnum_type_parse(&code, text.start, text.length) == CNUM_OK
               ? py_new_type(code)
               : py_raise(CNUM_ERR_BAD_TYPE, "there is no type %.80R", name);
}

// ---- Calling a type

// A float becomes the same value as its literal would, unless it meets an end of the range.
static bool make_from_float(cnum_value *out, cnum_type to, double x) {
    cnum_exceptions raised = 0;
    cnum_from_double(out, x);
    if (to == CNUM_F64) {
        return true;
    }
    if (!cn_is(to, CN_FLOATS) || !isfinite(x) || cn_is_scale(to) ||
        cnum_convert_ieee(out, &raised, 0, to, out) != CNUM_OK) {
        return false;
    }
    cn_format format = cn_format_of(to); // which is narrower than x, if that was rounded
    return raised == 0 ||
           ((raised & CNUM_RAISED_OVERFLOW) == 0 &&
            (cn_word(out) & cn_mask(format.width - 1)) != cn_greatest_encoding(format));
}

static bool is_on_heap(cnum_type type) {
    return cn_limb_count(type) > CN_INLINE_LIMBS;
}

// An int and a float need no literal in between.
static bool make_quickly(cnum_value *out, cnum_type to, PyObject *x) {
    if (PyFloat_CheckExact(x)) {
        return make_from_float(out, to, PyFloat_AsDouble(x));
    }
    if (!PyLong_CheckExact(x)) {
        return false;
    }
    int beyond;
    long long small = PyLong_AsLongLongAndOverflow(x, &beyond);
    if (beyond == 0 && !is_on_heap(to)) {
        return cnum_from_i64(out, to, small) == CNUM_OK;
    }
    CN_BIG(n);
    if (!cn_is(to, CN_INTEGERS) || !py_load_int(&n, x)) {
        PyErr_Clear();
        return false;
    }
    return cn_store_whole(out, to, &n, false) == CNUM_OK;
}

static PyObject *make(PyObject *self, PyObject *x) {
    cnum_type to = py_code(self);
    if (PyUnicode_Check(x) && to != CNUM_STRING) {
        return py_refuse_type(CNUM_ERR_TYPE, "a str does not convert to %U; read it with parse",
                              to);
    }
    CN_VALUE(room);
    const cnum_value *source = py_source(&room, self, x);
    if (source != NULL && PyFloat_Check(x) && source->type == CNUM_F64 && to != CNUM_F64) {
        return py_raise(CNUM_ERR_OUT_OF_RANGE, "%R does not hold %S", self, x);
    }
    return source == NULL ? NULL : source->type == to ? py_wrap(source) : py_convert(to, source);
}

static PyObject *Type___call__(PyObject *self, PyObject *x) {
    PY_OWNED result = py_new_result(is_on_heap(py_code(self)));
    return result == NULL                                       ? NULL
           : make_quickly(py_content(result), py_code(self), x) ? py_keep(result)
                                                                : make(self, x);
}

static PyObject *Type_call(PyObject *self, PyObject *arguments, PyObject *keywords) {
    if (Py_SIZE(arguments) != 1 || (keywords != NULL && PyDict_Size(keywords) > 0)) {
        return PyErr_Format(PyExc_TypeError, "%R() takes one argument, with no keyword", self);
    }
    return Type___call__(self, PyTuple_GetItem(arguments, 0));
}

static PyObject *Type_from_bytes(PyObject *self, PyObject *data) {
    PY_OWNED view = PyMemoryView_FromObject(data);
    PY_OWNED bytes = view != NULL ? PyBytes_FromObject(view) : NULL;
    PY_OWNED name = bytes != NULL ? py_type_name(py_code(self)) : NULL;
    if (name == NULL) {
        return NULL;
    }
    CN_VALUE(value);
    const char *start = PyBytes_AsString(bytes);
    size_t length = (size_t)PyBytes_Size(bytes);
    PyThreadState *thread =
        py_unlock_if(py_code(self) == CNUM_REAL_LITERAL && length > PY_FEW_BYTES);
    cnum_status status = cnum_from_bytes(&value, py_code(self), start, length);
    py_lock(thread);
    return status == CNUM_OK
               ? py_wrap(&value)
               : py_raise(status, "these %zu bytes do not encode a value of %U", length, name);
}

// ---- A type's own values

static PyObject *own_value(PyObject *self, cnum_status (*get)(cnum_value *, cnum_type),
                           const char *refusal) {
    CN_VALUE(value);
    cnum_status status = get(&value, py_code(self));
    return status == CNUM_OK ? py_wrap(&value) : py_refuse_type(status, refusal, py_code(self));
}

#define OWN_VALUE(name, get, refusal)                                                              \
    static PyObject *Type_##name(PyObject *self, PyObject *unused) {                               \
        (void)unused;                                                                              \
        return own_value(self, get, refusal);                                                      \
    }

OWN_VALUE(least, cnum_type_least, "%U has no least value")
OWN_VALUE(greatest, cnum_type_greatest, "%U has no greatest value")
OWN_VALUE(uninit, cnum_uninit, "%U does not name one type")
OWN_VALUE(epsilon, cnum_type_epsilon, "%U has no epsilon")
OWN_VALUE(least_normal, cnum_type_least_normal, "%U has no least normal value")
OWN_VALUE(least_subnormal, cnum_type_least_subnormal, "%U has no subnormal values")

static PyObject *Type_infinity(PyObject *self, PyObject *arguments, PyObject *keywords) {
    static char *names[] = {"negative", NULL};
    int negative = false;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "|$p:infinity", names, &negative)) {
        return NULL;
    }
    CN_VALUE(value);
    cnum_status status = cnum_type_infinity(&value, py_code(self), negative);
    return status == CNUM_OK ? py_wrap(&value)
                             : py_refuse_type(status, "%U has no infinity", py_code(self));
}

static PyObject *Type_nan(PyObject *self, PyObject *arguments, PyObject *keywords) {
    static char *names[] = {"negative", "signaling", "payload", NULL};
    int negative = false, signaling = false;
    PyObject *given = Py_None;
    CN_VALUE(room);
    const cnum_value *payload = NULL;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "|$ppO:nan", names, &negative, &signaling,
                                     &given) ||
        (given != Py_None && (payload = py_operand(&room, given)) == NULL)) {
        return NULL;
    }
    CN_VALUE(value);
    cnum_status status = cnum_type_nan(&value, py_code(self), negative, signaling, payload);
    const char *refusal = signaling || payload != NULL ? "%U has no such NaN" : "%U has no NaN";
    return status == CNUM_OK ? py_wrap(&value) : py_refuse_type(status, refusal, py_code(self));
}

// ---- What it is

static PyObject *Type_repr(PyObject *self) {
    return py_type_name(py_code(self));
}

static PyObject *Type_name(PyObject *self, void *unused) {
    (void)unused;
    return py_type_name(py_code(self));
}

static PyObject *Type_kind(PyObject *self, void *unused) {
    (void)unused;
    return py_constant(PY_KIND, cn_kind(py_code(self)));
}

static PyObject *Type_width(PyObject *self, void *unused) {
    (void)unused;
    return PyLong_FromUnsignedLong(cnum_type_width(py_code(self)));
}

static PyObject *Type_precision(PyObject *self, void *unused) {
    (void)unused;
    return PyLong_FromUnsignedLong(cnum_type_precision(py_code(self)));
}

static PyObject *Type_compare(PyObject *self, PyObject *other, int comparison) {
    return py_is_type(other) && (comparison == Py_EQ || comparison == Py_NE)
               ? py_bool((py_code(self) == py_code(other)) == (comparison == Py_EQ))
               : py_keep(Py_NotImplemented);
}

static Py_hash_t Type_hash(PyObject *self) {
    return (Py_hash_t)py_code(self);
}

static PyObject *Type___reduce__(PyObject *self, PyObject *unused) {
    (void)unused;
    return Py_BuildValue("O(N)", py.type, py_type_name(py_code(self)));
}

static PyMethodDef methods[] = {
    PY_METHOD(Type, __call__, METH_O | METH_COEXIST), // for help() to show its signature
    PY_METHOD(Type, from_bytes, METH_O),
    PY_METHOD(Type, least, METH_NOARGS),
    PY_METHOD(Type, greatest, METH_NOARGS),
    PY_METHOD(Type, uninit, METH_NOARGS),
    PY_METHOD(Type, epsilon, METH_NOARGS),
    PY_METHOD(Type, least_normal, METH_NOARGS),
    PY_METHOD(Type, least_subnormal, METH_NOARGS),
    PY_METHOD(Type, infinity, METH_VARARGS | METH_KEYWORDS),
    PY_METHOD(Type, nan, METH_VARARGS | METH_KEYWORDS),
    PY_METHOD(Type, __reduce__, METH_NOARGS),
    {0},
};

static PyGetSetDef properties[] = {
    PY_PROPERTY(Type, name),
    PY_PROPERTY(Type, kind),
    PY_PROPERTY(Type, width),
    PY_PROPERTY(Type, precision),
    {0},
};

bool py_add_type(PyObject *module) {
    PyType_Slot slots[] = {
        {Py_tp_doc, DOC_Type},    {Py_tp_new, Type_new},      {Py_tp_call, Type_call},
        {Py_tp_repr, Type_repr},  {Py_tp_hash, Type_hash},    {Py_tp_richcompare, Type_compare},
        {Py_tp_methods, methods}, {Py_tp_getset, properties}, {0},
    };
    PyType_Spec spec = {"carbonnum.Type", sizeof(py_type), 0, Py_TPFLAGS_DEFAULT, slots};
    return (py.type = py_add_class(module, &spec)) != NULL;
}
