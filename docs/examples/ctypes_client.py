"""Calls the shared library with plain ctypes: python3 ctypes_client.py build/libcarbonnum.so"""

import sys
from ctypes import CDLL, c_char_p, c_int32, c_size_t, c_ssize_t, c_void_p, create_string_buffer

lib = CDLL(sys.argv[1])
# Declare every function: ctypes would cut an undeclared pointer down to an int.
for name, result, parameters in [
    ("cnum_value_new", c_void_p, []),
    ("cnum_value_free", None, [c_void_p]),
    ("cnum_eval", c_int32, [c_void_p, c_void_p, c_char_p, c_size_t]),
    ("cnum_format", c_ssize_t, [c_char_p, c_size_t, c_void_p]),
    ("cnum_status_name", c_char_p, [c_int32]),
]:
    function = getattr(lib, name)
    function.restype, function.argtypes = result, parameters

value = lib.cnum_value_new()
for source in [b"1 << 70", b"0.1 + 0.2", b"(127 as i8) + 1"]:
    if status := lib.cnum_eval(value, None, source, len(source)):
        print(source.decode(), "fails:", lib.cnum_status_name(status).decode())
    else:
        text = create_string_buffer(lib.cnum_format(None, 0, value) + 1)
        lib.cnum_format(text, len(text), value)
        print(source.decode(), "=", text.value.decode())
lib.cnum_value_free(value)
