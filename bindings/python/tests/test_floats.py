"""The small formats and the mathematical functions."""

import ctypes
import math
import pickle
import threading

import carbonnum as cn
import pytest


def test_a_small_format_is_a_type_like_any_other():
    e4m3 = cn.Type("f8e4m3fn")
    x = e4m3(0.3)
    assert (e4m3.kind, e4m3.width, e4m3.precision) == (cn.Kind.FLOAT, 8, 4)
    assert float(x) == 0.3125
    assert (x * cn.f32(2)).type == cn.f32
    assert pickle.loads(pickle.dumps(x)).to_bytes() == b"\x2a"
    assert pickle.loads(pickle.dumps(x)).type == e4m3
    with pytest.raises(cn.OutOfRangeError):
        cn.Type("f4e2m1fn")(math.nan)


def test_functions():
    assert float(cn.f64(1).exp()) == math.e
    assert float(cn.f64(0).atan2(-1)) == math.pi
    assert cn.f32(2).pow(-149).to_bytes() == b"\1\0\0\0"


class Usage(ctypes.Structure):
    _fields_ = [("counts", ctypes.c_size_t * 10)]  # mallinfo2; the eighth is the bytes in use


@pytest.mark.parametrize(
    "work", [lambda: cn.f256(2**80000).sin(), lambda: cn.evaluate("Sin(0x1.0p80000 as f256)")]
)
def test_a_thread_frees_its_digits_of_pi(work):
    usage = getattr(ctypes.CDLL(None), "mallinfo2", None)
    if usage is None:
        pytest.skip("only glibc tells its usage")
    usage.restype = Usage

    def run_threads(count):
        for _ in range(count):
            thread = threading.Thread(target=work)
            thread.start()
            thread.join()
        return usage().counts[7]

    before = run_threads(5)
    assert run_threads(40) - before < 20 * 80000 // 8
