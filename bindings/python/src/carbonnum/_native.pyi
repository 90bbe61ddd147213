# The extension that setup.py builds. The C headers and glue/glue.h say what `lib` holds.

from typing import Any

ffi: Any
lib: Any
