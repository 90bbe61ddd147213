// The array functions, on memoryviews of bytes. _arrays.py knows the shapes and the types, and this
// file checks only that the library stays inside the memory.

#include "native.h"

// The limited API of 3.10 has no Py_buffer. These two stay in the stable ABI, though newer headers
// deprecate or leave them out. They pin nothing, but the memoryview that they read does.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
PyAPI_FUNC(int) PyObject_AsReadBuffer(PyObject *object, const void **start, Py_ssize_t *length);
PyAPI_FUNC(int) PyObject_AsWriteBuffer(PyObject *object, void **start, Py_ssize_t *length);

typedef struct {
    PyObject *view; // our own, which no other thread can release
    char *start;
    size_t length, stride;
} array;

static void drop_array(array *a) {
    Py_XDECREF(a->view);
}

#define ARRAY(name) array name __attribute__((cleanup(drop_array))) = {NULL, NULL, 0, 0}

static bool pin(array *out, PyObject *x, bool is_written) {
    Py_XDECREF(out->view);
    if ((out->view = PyMemoryView_FromObject(x)) == NULL) {
        return false;
    }
    Py_ssize_t length = 0;
    int failed = is_written ? PyObject_AsWriteBuffer(out->view, (void **)&out->start, &length)
                            : PyObject_AsReadBuffer(out->view, (const void **)&out->start, &length);
    out->length = (size_t)length;
    return !failed;
}

static bool holds(bool is_enough) {
    if (!is_enough) {
        py_raise(CNUM_ERR_INVALID_ARGUMENT, "an array is too short for its elements");
    }
    return is_enough;
}

// `given` is a pair of a buffer and its stride.
static bool read_array(array *out, PyObject *given, cnum_type type, size_t count, bool is_written) {
    PyObject *x;
    Py_ssize_t stride;
    if (!PyArg_ParseTuple(given, "On", &x, &stride) || !pin(out, x, is_written)) {
        return false;
    }
    out->stride = (size_t)stride;
    size_t size = ((size_t)cnum_type_width(type) + 7) / 8;
    return holds(stride == 0 ? out->length >= size
                             : out->stride >= size && out->length / out->stride >= count);
}

static bool overlap(const array *a, const array *b) {
    uintptr_t first = (uintptr_t)a->start, second = (uintptr_t)b->start;
    return first < second + b->length && second < first + a->length;
}

// The library lets the output be an input of the same stride. Any other that it overlaps is copied.
static bool set_apart(array *in, const array *out) {
    if (!overlap(in, out) || (in->start == out->start && in->stride == out->stride)) {
        return true;
    }
    PY_OWNED copy = PyBytes_FromStringAndSize(in->start, (Py_ssize_t)in->length);
    return copy != NULL && pin(in, copy, false);
}

typedef struct {
    int op;
    uint32_t setting; // an environment, or a policy
    int is_ieee;
    cnum_type to, of;
    Py_ssize_t count;
} job;

// `report` gets the exceptions, or the first overflow.
static cnum_status run(size_t *report, const job *j, const array *out, const array *const in[3]) {
    const void *const starts[] = {in[0]->start, in[1]->start, in[2]->start};
    const size_t strides[] = {in[0]->stride, in[1]->stride, in[2]->stride};
    size_t count = (size_t)j->count;
    if (!j->is_ieee) {
        return cnum_fold_each(out->start, out->stride, report, j->op, (cnum_policy)j->setting,
                              j->of, starts, strides, count);
    }
    cnum_exceptions raised = 0;
    cnum_status status = j->op == CNUM_OP_CONVERT
                             ? cnum_convert_each(out->start, out->stride, &raised, j->setting,
                                                 j->to, j->of, starts[0], strides[0], count)
                             : cnum_fold_ieee_each(out->start, out->stride, &raised, j->op,
                                                   j->setting, j->of, starts, strides, count);
    *report = raised;
    return status;
}

static PyObject *module_each(PyObject *module, PyObject *arguments) {
    (void)module;
    job j;
    PyObject *output, *inputs[3] = {NULL};
    if (!PyArg_ParseTuple(arguments, "iO&pO&O&nO!O!|O!O!", &j.op, py_as_u32, &j.setting, &j.is_ieee,
                          py_as_type, &j.to, py_as_type, &j.of, &j.count, &PyTuple_Type, &output,
                          &PyTuple_Type, &inputs[0], &PyTuple_Type, &inputs[1], &PyTuple_Type,
                          &inputs[2])) {
        return NULL;
    }
    ARRAY(out);
    ARRAY(a);
    ARRAY(b);
    ARRAY(c);
    array *const in[] = {&a, &b, &c};
    size_t count = (size_t)j.count;
    if (!read_array(&out, output, j.to, count, true)) {
        return NULL;
    }
    bool keeps_inputs = true;
    for (size_t i = 0; i < CN_COUNT(in) && inputs[i] != NULL; i++) {
        if (!read_array(in[i], inputs[i], j.of, count, false)) {
            return NULL;
        }
        keeps_inputs &= !overlap(in[i], &out);
        if (!set_apart(in[i], &out)) {
            return NULL;
        }
    }
    size_t report = 0;
    PyThreadState *thread = PyEval_SaveThread();
    cnum_status status = run(&report, &j, &out, (const array *const *)in);
    PyEval_RestoreThread(thread);
    py_note_cache();
    return Py_BuildValue("inN", (int)status, (Py_ssize_t)report, py_bool(keeps_inputs));
}

static PyObject *module_repack(PyObject *module, PyObject *arguments) {
    (void)module;
    int packs;
    cnum_type type;
    Py_ssize_t given;
    PyObject *output, *input;
    ARRAY(out);
    ARRAY(in);
    if (!PyArg_ParseTuple(arguments, "pO&nOO", &packs, py_as_type, &type, &given, &output,
                          &input) ||
        !pin(&out, output, true) || !pin(&in, input, false)) {
        return NULL;
    }
    size_t count = (size_t)given, width = cnum_type_width(type);
    const array *loose = packs ? &in : &out, *packed = packs ? &out : &in;
    if (!holds(loose->length >= count && packed->length >= ((uint64_t)count * width + 7) / 8)) {
        return NULL;
    }
    PyThreadState *thread = PyEval_SaveThread();
    cnum_status status = (packs ? cnum_pack : cnum_unpack)(out.start, type, in.start, count);
    PyEval_RestoreThread(thread);
    return status == CNUM_OK ? py_keep(Py_None)
                             : py_refuse_type(status, "%U cannot be packed", type);
}

PyMethodDef py_array_functions[] = {
    PY_METHOD(module, each, METH_VARARGS),
    PY_METHOD(module, repack, METH_VARARGS),
    {0},
};
