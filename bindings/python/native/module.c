// The module carbonnum._native, and what lasts as long as the process.

#include "native.h"

#include <pthread.h>

py_classes py;

PyObject *py_import(const char *module, const char *name) {
    PY_OWNED home = PyImport_ImportModule(module);
    return home != NULL ? PyObject_GetAttrString(home, name) : NULL;
}

PyTypeObject *py_add_class(PyObject *module, PyType_Spec *spec) {
    PyTypeObject *class = (PyTypeObject *)PyType_FromSpec(spec);
    return class != NULL && PyModule_AddType(module, class) == 0 ? class : NULL;
}

// Python never unloads an extension, so the key's destructor stays valid.
static pthread_key_t cache_key;
static bool has_cache_key;

static void free_cache(void *unused) {
    (void)unused;
    cnum_free_thread_cache();
}

void py_note_cache(void) {
    if (!has_cache_key || pthread_setspecific(cache_key, &cache_key) != 0) {
        cnum_free_thread_cache();
    }
}

static bool import_all(void) {
    return (py.error = py_import("carbonnum._errors", "error")) != NULL &&
           (py.fraction = (PyTypeObject *)py_import("fractions", "Fraction")) != NULL &&
           py_import_constants() && py_import_integers();
}

// The extension is set up once in a process, and keeps the classes of these modules. If the package
// is imported anew, it takes the modules from here.
static bool add_own_modules(PyObject *module) {
    static const char *const names[] = {"carbonnum._enums", "carbonnum._errors", "carbonnum._op"};
    PY_OWNED modules = PyDict_New();
    for (size_t i = 0; modules != NULL && i < CN_COUNT(names); i++) {
        PY_OWNED each = PyImport_ImportModule(names[i]);
        if (each == NULL || PyDict_SetItemString(modules, names[i], each) != 0) {
            return false;
        }
    }
    return modules != NULL && PyModule_AddObjectRef(module, "own_modules", modules) == 0;
}

static bool add_all(PyObject *module) {
    PyMethodDef *const functions[] = {py_fold_functions, py_parse_functions, py_question_functions,
                                      py_array_functions};
    for (size_t i = 0; i < CN_COUNT(functions); i++) {
        if (PyModule_AddFunctions(module, functions[i]) != 0) {
            return false;
        }
    }
    return py_add_value(module) && py_add_type(module) && py_add_evaluator(module) &&
           add_own_modules(module) &&
           PyModule_AddStringConstant(module, "version", cnum_version()) == 0;
}

PyMODINIT_FUNC PyInit__native(void);

PyMODINIT_FUNC PyInit__native(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "carbonnum._native",
                                     .m_size = -1};
    has_cache_key = pthread_key_create(&cache_key, free_cache) == 0;
    PY_OWNED module = import_all() ? PyModule_Create(&definition) : NULL;
    return module != NULL && add_all(module) ? py_keep(module) : NULL;
}
