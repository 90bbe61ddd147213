// Reading one number from text.

#include "native.h"

static bool read_spelling(uint32_t *flags, PyObject *spelling) {
    return spelling == Py_None || py_read_constant((int32_t *)flags, PY_SPELLING, spelling);
}

// `relaxing` is the argument that would take more spellings.
static CN_COLD PyObject *refuse(cnum_status status, cnum_type to, const py_text *text,
                                uint32_t flags, const char *relaxing) {
    char why[PY_SENTENCE] = "";
    cnum_explain_parse(why, sizeof why, to, text->start, text->length, flags);
    CN_VALUE(value);
    if (status == CNUM_ERR_SYNTAX && (flags & ~(uint32_t)CNUM_PARSE_IEEE_RANGE) == 0 &&
        text->length <= PY_FEW_BYTES &&
        cnum_parse_as(&value, cn_is(to, CN_FLOATS) ? to : CNUM_F64, text->start, text->length,
                      CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE) == CNUM_OK) {
        return py_raise(status, "%s; to allow this spelling, pass %s", why, relaxing);
    }
    return py_raise(status, "%s", why[0] != '\0' ? why : cnum_status_name(status));
}

// A short exponent can name millions of digits, unless the destination is a float.
static bool is_long(const py_text *text, cnum_type to) {
    if (text->length > PY_FEW_BYTES) {
        return true;
    }
    size_t digits = 0;
    const char *at = text->start + text->length;
    while (at > text->start && ((at[-1] >= '0' && at[-1] <= '9') || at[-1] == '_')) {
        at--;
        digits++;
    }
    return digits > 4 && at > text->start && at[-1] != '.' && !cn_is(to, CN_FLOATS);
}

static PyObject *module_parse(PyObject *module, PyObject *arguments, PyObject *keywords) {
    (void)module;
    static char *names[] = {"", "", "relaxed", "ieee_range", "spelling", NULL};
    PyObject *source, *type = Py_None, *spelling = Py_None;
    int relaxed = false, ieee_range = false;
    uint32_t flags = 0;
    cnum_type to = CNUM_REAL_LITERAL;
    PY_TEXT(text);
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "O|O$ppO:parse", names, &source, &type,
                                     &relaxed, &ieee_range, &spelling) ||
        !py_read_text(&text, source) || (type != Py_None && !py_as_type(type, &to)) ||
        !read_spelling(&flags, spelling)) {
        return NULL;
    }
    if (relaxed && flags > CNUM_PARSE_RELAXED) {
        return py_raise(CNUM_ERR_INVALID_ARGUMENT, "a language's spelling cannot be relaxed");
    }
    flags |= (relaxed ? CNUM_PARSE_RELAXED : 0U) | (ieee_range ? CNUM_PARSE_IEEE_RANGE : 0U);
    PY_OWNED result = py_new_value();
    if (result == NULL) {
        return NULL;
    }
    PyThreadState *thread = py_unlock_if(is_long(&text, to));
    cnum_status status =
        type == Py_None ? cnum_parse(py_content(result), text.start, text.length, flags)
                        : cnum_parse_as(py_content(result), to, text.start, text.length, flags);
    py_lock(thread);
    return status == CNUM_OK ? py_keep(result) : refuse(status, to, &text, flags, "relaxed=True");
}

static PyObject *module_parse_ieee(PyObject *module, PyObject *arguments, PyObject *keywords) {
    (void)module;
    static char *names[] = {"", "", "", "spelling", NULL};
    PyObject *source, *spelling = Py_None;
    cnum_type to;
    cnum_env env;
    uint32_t flags = 0;
    PY_TEXT(text);
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "OO&O&|$O:parse_ieee", names, &source,
                                     py_as_type, &to, py_as_env, &env, &spelling) ||
        !py_read_text(&text, source) || !read_spelling(&flags, spelling)) {
        return NULL;
    }
    CN_VALUE(value);
    cnum_exceptions raised;
    PyThreadState *thread = py_unlock_if(is_long(&text, to));
    cnum_status status = cnum_parse_ieee(&value, &raised, env, to, text.start, text.length, flags);
    py_lock(thread);
    return status == CNUM_OK
               ? Py_BuildValue("NN", py_wrap(&value), py_constant(PY_RAISED, (int32_t)raised))
               : refuse(status, to, &text, flags, "spelling=Spelling.RELAXED");
}

static PyObject *module_read_token(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *source;
    uint32_t flags;
    PY_TEXT(text);
    if (!PyArg_ParseTuple(arguments, "OO&", &source, py_as_u32, &flags) ||
        !py_read_text(&text, source)) {
        return NULL;
    }
    CN_VALUE(value);
    cnum_flag overflow;
    cnum_rank rank;
    PyThreadState *thread = py_unlock_if(is_long(&text, CNUM_REAL_LITERAL));
    cnum_status status = cnum_parse_token(&value, &overflow, &rank, text.start, text.length, flags);
    py_lock(thread);
    if (status == CNUM_OK) {
        return Py_BuildValue("NiN", py_wrap(&value), (int)rank, py_flag(overflow));
    }
    char why[PY_SENTENCE] = "";
    cnum_explain_token(why, sizeof why, text.start, text.length, flags);
    return py_raise(status, "%s", why[0] != '\0' ? why : cnum_status_name(status));
}

PyMethodDef py_parse_functions[] = {
    PY_METHOD(module, parse, METH_VARARGS | METH_KEYWORDS),
    PY_METHOD(module, parse_ieee, METH_VARARGS | METH_KEYWORDS),
    PY_METHOD(module, read_token, METH_VARARGS),
    {0},
};
