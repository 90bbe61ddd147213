"""The small float formats. bindings/generate writes this file from their table."""

from ._native import Type

bf16 = Type("bf16")
f4e2m1fn = Type("f4e2m1fn")
f6e2m3fn = Type("f6e2m3fn")
f6e3m2fn = Type("f6e3m2fn")
f8e3m4 = Type("f8e3m4")
f8e4m3 = Type("f8e4m3")
f8e4m3b11fnuz = Type("f8e4m3b11fnuz")
f8e4m3fn = Type("f8e4m3fn")
f8e4m3fnuz = Type("f8e4m3fnuz")
f8e5m2 = Type("f8e5m2")
f8e5m2fnuz = Type("f8e5m2fnuz")
f8e8m0fnu = Type("f8e8m0fnu")
tf32 = Type("tf32")
