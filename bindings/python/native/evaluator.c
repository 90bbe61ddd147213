// The class Evaluator: a cnum_scope, and the way back from its callbacks into Python.
//
// It holds no Python object, so it is in no garbage cycle. Each call that may call back is given
// the Scope's `host` function, and a host function is a number that `host` knows. _scope.py has the
// lock.

#include "native.h"

typedef struct {
    PyObject ob_base;
    cnum_scope *scope;
} evaluator;

static cnum_scope *scope_of(PyObject *self) {
    return ((evaluator *)self)->scope;
}

// ---- Calls into the library, which run without the GIL

typedef struct visit {
    struct visit *outer;
    PyObject *host;
    PyThreadState *thread;
    PyObject *class, *exception, *traceback; // of an exception that waits for the library to return
} visit;

static _Thread_local visit *current;

static void begin(visit *v, PyObject *host) {
    *v = (visit){.outer = current, .host = host};
    current = v;
    v->thread = PyEval_SaveThread();
}

// Gives the status as an int, or else `value`.
static PyObject *end(visit *v, cnum_status status, const cnum_value *value) {
    PyEval_RestoreThread(v->thread);
    current = v->outer;
    py_note_cache();
    if (v->class != NULL) {
        PyErr_Restore(v->class, v->exception, v->traceback);
        return NULL;
    }
    return status != CNUM_OK || value == NULL ? PyLong_FromLong(status) : py_wrap(value);
}

// ---- Callbacks

// `answer` is a Value, None, or a failure as (status, message, fix).
static cnum_status take_answer(cnum_value *out, cnum_scope *scope, PyObject *answer) {
    if (answer == Py_None || py_is_value(answer)) {
        return out != NULL && answer != Py_None ? cnum_copy(out, py_content(answer)) : CNUM_OK;
    }
    int status;
    py_text message, fix;
    if (!PyArg_ParseTuple(answer, "iO&O&", &status, py_as_bytes, &message, py_as_bytes, &fix)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    cnum_fail(scope, status, message.start, message.length);
    return fix.length > 0 ? cnum_suggest(scope, fix.start, fix.length) : status;
}

// Takes over the two references, which may be NULL, and gives up the GIL.
static cnum_status ask_host(cnum_value *out, cnum_scope *scope, visit *v, PyObject *whom,
                            PyObject *what) {
    PyObject *answer = whom != NULL && what != NULL
                           ? PyObject_CallFunctionObjArgs(v->host, whom, what, NULL)
                           : NULL;
    cnum_status status =
        answer != NULL ? take_answer(out, scope, answer) : CNUM_ERR_INVALID_ARGUMENT;
    PyErr_Fetch(&v->class, &v->exception, &v->traceback);
    Py_XDECREF(answer);
    Py_XDECREF(whom);
    Py_XDECREF(what);
    current = v; // a greenlet may have run another on this thread
    v->thread = PyEval_SaveThread();
    return status;
}

static PyObject *tuple_of(const cnum_value *const *values, size_t count) {
    PY_OWNED tuple = PyTuple_New((Py_ssize_t)count);
    for (size_t i = 0; tuple != NULL && i < count; i++) {
        PyObject *value = py_wrap(values[i]);
        if (value == NULL || PyTuple_SetItem(tuple, (Py_ssize_t)i, value) != 0) {
            return NULL;
        }
    }
    return tuple != NULL ? py_keep(tuple) : NULL;
}

static cnum_status call_function(cnum_value *out, cnum_scope *scope,
                                 const cnum_value *const *arguments, size_t count, void *context) {
    visit *v = current;
    if (v->class != NULL) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    PyEval_RestoreThread(v->thread);
    PyObject *number = PyLong_FromVoidPtr(context);
    return ask_host(out, scope, v, number, number != NULL ? tuple_of(arguments, count) : NULL);
}

// The library looks for the name again after CNUM_OK, so that also answers "there is none".
static cnum_status call_resolver(cnum_scope *scope, const char *name, size_t len, void *context) {
    (void)context;
    visit *v = current;
    if (v->class != NULL) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    PyEval_RestoreThread(v->thread);
    return ask_host(NULL, scope, v, py_keep(Py_None), py_str(name, len));
}

// ---- Methods

static PyObject *Evaluator_evaluate(PyObject *self, PyObject *arguments) {
    PyObject *host;
    py_text text;
    if (!PyArg_ParseTuple(arguments, "OO&", &host, py_as_bytes, &text)) {
        return NULL;
    }
    CN_VALUE(value);
    visit v;
    begin(&v, host);
    return end(&v, cnum_eval(&value, scope_of(self), text.start, text.length), &value);
}

static PyObject *Evaluator_define(PyObject *self, PyObject *arguments) {
    PyObject *host, *value;
    py_text name;
    if (!PyArg_ParseTuple(arguments, "OO&O!", &host, py_as_bytes, &name, py.value, &value)) {
        return NULL;
    }
    visit v;
    begin(&v, host);
    return end(&v, cnum_define(scope_of(self), name.start, name.length, py_content(value)), NULL);
}

static PyObject *Evaluator_define_function(PyObject *self, PyObject *arguments) {
    PyObject *host, *number;
    py_text signature;
    if (!PyArg_ParseTuple(arguments, "OO&O!", &host, py_as_bytes, &signature, &PyLong_Type,
                          &number)) {
        return NULL;
    }
    void *context = PyLong_AsVoidPtr(number);
    visit v;
    begin(&v, host);
    return end(&v,
               cnum_define_function(scope_of(self), signature.start, signature.length,
                                    call_function, context),
               NULL);
}

static PyObject *Evaluator_configure(PyObject *self, PyObject *arguments) {
    int mode, has_resolver;
    cnum_env env;
    uint32_t spelling;
    if (!PyArg_ParseTuple(arguments, "iO&O&p", &mode, py_as_env, &env, py_as_u32, &spelling,
                          &has_resolver)) {
        return NULL;
    }
    cnum_scope_set_mode(scope_of(self), mode);
    cnum_scope_set_env(scope_of(self), env);
    cnum_scope_set_spelling(scope_of(self), spelling);
    cnum_scope_set_resolver(scope_of(self), has_resolver ? call_resolver : NULL, NULL);
    return py_keep(Py_None);
}

static PyObject *Evaluator_set_limit(PyObject *self, PyObject *arguments) {
    int limit;
    unsigned long long amount;
    if (!PyArg_ParseTuple(arguments, "iK", &limit, &amount)) {
        return NULL;
    }
    cnum_scope_set_limit(scope_of(self), limit, amount);
    return py_keep(Py_None);
}

static PyObject *Evaluator_interrupt(PyObject *self, PyObject *unused) {
    (void)unused;
    cnum_scope_interrupt(scope_of(self));
    return py_keep(Py_None);
}

static PyObject *remark(const char *kind, const char *message, const char *fix, size_t line,
                        size_t column, size_t start, size_t stop) {
    return Py_BuildValue("sNNnnnn", kind, py_str(message, strlen(message)),
                         py_str(fix, strlen(fix)), (Py_ssize_t)line, (Py_ssize_t)column,
                         (Py_ssize_t)start, (Py_ssize_t)stop);
}

static PyObject *Evaluator_diagnostic(PyObject *self, PyObject *unused) {
    (void)unused;
    const cnum_scope *s = scope_of(self);
    return remark("error", cnum_diagnostic_message(s), cnum_diagnostic_fix(s),
                  cnum_diagnostic_line(s), cnum_diagnostic_column(s), cnum_diagnostic_start(s),
                  cnum_diagnostic_end(s));
}

static PyObject *notes(const cnum_scope *scope,
                       const cnum_note *(*get)(const cnum_scope *, size_t)) {
    PY_OWNED list = PyList_New(0);
    const cnum_note *n;
    for (size_t i = 0; list != NULL && (n = get(scope, i)) != NULL; i++) {
        PY_OWNED note =
            remark(cnum_note_kind(n), cnum_note_message(n), cnum_note_fix(n), cnum_note_line(n),
                   cnum_note_column(n), cnum_note_start(n), cnum_note_end(n));
        if (note == NULL || PyList_Append(list, note) != 0) {
            return NULL;
        }
    }
    return list != NULL ? py_keep(list) : NULL;
}

static PyObject *Evaluator_calls(PyObject *self, PyObject *unused) {
    (void)unused;
    return notes(scope_of(self), cnum_diagnostic_call);
}

static PyObject *Evaluator_warnings(PyObject *self, PyObject *unused) {
    (void)unused;
    return notes(scope_of(self), cnum_warning);
}

static PyObject *Evaluator_new(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    PY_OWNED self = PyType_GenericNew(class, arguments, keywords);
    if (self == NULL) {
        return NULL;
    }
    return (((evaluator *)self)->scope = cnum_scope_new()) != NULL
               ? py_keep(self)
               : py_raise(CNUM_ERR_NO_MEMORY, "");
}

static void free_evaluator(PyObject *self) {
    PyObject *class = (PyObject *)Py_TYPE(self);
    cnum_scope_free(scope_of(self));
    PyObject_Free(self);
    Py_DECREF(class);
}

static PyMethodDef methods[] = {
    PY_METHOD(Evaluator, evaluate, METH_VARARGS),
    PY_METHOD(Evaluator, define, METH_VARARGS),
    PY_METHOD(Evaluator, define_function, METH_VARARGS),
    PY_METHOD(Evaluator, configure, METH_VARARGS),
    PY_METHOD(Evaluator, set_limit, METH_VARARGS),
    PY_METHOD(Evaluator, interrupt, METH_NOARGS),
    PY_METHOD(Evaluator, diagnostic, METH_NOARGS),
    PY_METHOD(Evaluator, calls, METH_NOARGS),
    PY_METHOD(Evaluator, warnings, METH_NOARGS),
    {0},
};

bool py_add_evaluator(PyObject *module) {
    PyType_Slot slots[] = {
        {Py_tp_doc, DOC_Evaluator},
        {Py_tp_new, Evaluator_new},
        {Py_tp_dealloc, free_evaluator},
        {Py_tp_methods, methods},
        {0},
    };
    PyType_Spec spec = {"carbonnum._native.Evaluator", sizeof(evaluator), 0, Py_TPFLAGS_DEFAULT,
                        slots};
    return py_add_class(module, &spec) != NULL;
}
