"""The package against the C headers: nothing is missing, and each name does what C's does."""

import ctypes
import dataclasses
import itertools
import keyword
import re

import carbonnum as cn
import pytest
from carbonnum import _native
from support import ROOT, SHARED_LIBRARY, failure


def headers(*topics):
    return "".join((ROOT / f"include/carbonnum/{topic}.h").read_text() for topic in topics)


HEADERS = headers(
    "operators", "integers", "floats", "math", "compare", "convert", "fold", "op", "base", "type"
)
FUNCTIONS = re.findall(r"^cnum_status cnum_(\w+)\(cnum_value \*out,([^)]*)\)", HEADERS, re.M)
OPERATIONS = [
    (name, parameters)
    for name, parameters in FUNCTIONS
    if name not in ("run", "fold", "apply", "frexp", "nan_payload") and not name.startswith("type_")
]


def method(name):
    return getattr(cn.Value, name + "_" * keyword.iskeyword(name))


@pytest.mark.parametrize(
    ("enumeration", "prefix"),
    [
        (cn.Op, "OP"),
        (cn.Policy, "POLICY"),
        (cn.Mode, "MODE"),
        (cn.Order, "ORDER"),
        (cn.Class, "CLASS"),
        (cn.Kind, "KIND"),
        (cn.Legality, "LEGALITY"),
    ],
)
def test_every_constant_is_here(enumeration, prefix):
    found = re.findall(rf"CNUM_{prefix}_(\w+) = (-?\d+)", HEADERS)
    wanted = {name: int(number) for name, number in found if name not in ("INVALID", "HOST")}
    assert {member.name: member.value for member in enumeration} == wanted


@pytest.mark.parametrize(
    ("enumerations", "prefix", "elsewhere"),
    [
        ([cn.Rounding, cn.Target], "ENV", {field.name for field in dataclasses.fields(cn.Env)}),
        ([cn.Raised], "RAISED", {"none"}),
        ([cn.Signless], "SIGNLESS", {"signed"}),
        ([cn.Spelling], "PARSE", {"carbon", "ieee_range"}),
        ([cn.DataModel], "MODEL", set()),
        ([cn.Rank], "RANK", set()),
    ],
)
def test_every_flag_is_here(enumerations, prefix, elsewhere):
    found = re.findall(
        rf"CNUM_{prefix}_(\w+) = (\w+)", headers("ieee", "signless", "text", "token")
    )
    wanted = {name: int(number, 0) for name, number in found if name.lower() not in elsewhere}
    members = (each for enumeration in enumerations for each in enumeration.__members__.items())
    assert {name: each.value for name, each in members if name.lower() not in elsewhere} == wanted


def test_every_small_format_is_here():
    names = re.findall(r'^FORMAT\(\w+, +"(\w+)"', (ROOT / "lib/core/formats.def").read_text(), re.M)
    assert len(names) >= 13
    assert [getattr(cn, name).name for name in names if name in cn.__all__] == names


def test_every_status_has_an_exception_that_is_also_a_built_in_one():
    wanted = {name.lower().replace("_", "-") for name in re.findall(r"_ERR_(\w+) = ", HEADERS)}
    classes = cn.Error.__subclasses__()
    assert {each.status for each in classes} == wanted
    for each in classes:
        assert each.__name__ in cn.__all__
        assert each.__bases__[1].__module__ == "builtins"


def test_every_operation_is_a_documented_method():
    assert {name for name, _ in OPERATIONS} >= {op.name.lower() for op in cn.Op}
    for name, _ in OPERATIONS:
        assert method(name).__name__.rstrip("_") == name
        assert method(name).__doc__


def test_the_version_is_the_headers():
    assert cn.__version__ == ".".join(re.findall(r"define CNUM_VERSION_\w+ (\d+)", HEADERS))


def test_the_extension_exports_none_of_the_library():
    extension = ctypes.CDLL(_native.__file__)
    assert hasattr(extension, "PyInit__native")
    for name in ("cnum_add", "cnum_set_trap_handler", "py_operate"):
        assert not hasattr(extension, name)


SAMPLES = [
    *map(cn.i8, (-128, -7, -1, 0, 2, 127)),
    *map(cn.f32, (-2.5, 0.0, 3e38, float("nan"))),
    cn.u16(0x1234),
    cn.i8.uninit(),
]


@pytest.fixture(scope="module")
def shared():
    """The shared library, with a trap handler that returns."""
    library = ctypes.CDLL(str(SHARED_LIBRARY))
    library.cnum_status_name.restype = ctypes.c_char_p
    handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)(lambda info, context: None)
    library.cnum_set_trap_handler(handler, None)
    yield library
    library.cnum_set_trap_handler(None, None)


def c_argument(library, x):
    code = ctypes.c_uint32()
    name = (x if isinstance(x, cn.Type) else x.type).name.encode()
    library.cnum_type_parse(ctypes.byref(code), name, ctypes.c_size_t(len(name)))
    if isinstance(x, cn.Type):
        return code
    value = (ctypes.c_uint64 * 6)()
    if x.is_uninit():
        library.cnum_uninit(value, code)
    else:
        library.cnum_from_bytes(value, code, x.to_bytes(), ctypes.c_size_t(len(x.to_bytes())))
    return value


@pytest.mark.parametrize(("name", "parameters"), OPERATIONS, ids=[name for name, _ in OPERATIONS])
def test_a_method_does_what_its_c_function_does(shared, name, parameters):
    is_cast, is_checked = "cnum_type" in parameters, "cnum_flag" in parameters
    choices = [SAMPLES] * parameters.count("const cnum_value")
    for operands in itertools.product(*choices, *[[cn.u8, cn.i16, cn.f16, cn.f64]] * is_cast):
        out, flag = (ctypes.c_uint64 * 6)(), ctypes.c_int32()
        arguments = [c_argument(shared, x) for x in (operands[::-1] if is_cast else operands)]
        status = shared[f"cnum_{name}"](out, *[ctypes.byref(flag)] * is_checked, *arguments)
        if status:
            caught = failure(cn.Error, method(name), *operands)
            assert caught.status == shared.cnum_status_name(status).decode()
            assert caught.message
            continue
        result = method(name)(*operands)
        if is_checked:
            result, overflowed = result
            assert overflowed is [False, True, None][flag.value]
        assert shared.cnum_identical(out, c_argument(shared, result)) & 0xFF, operands
