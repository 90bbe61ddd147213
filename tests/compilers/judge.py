"""Compares the library with real compilers, on seeded random constant expressions and tokens.

    judge.py [WORD...]    only the trials with one of these words in their name

A compiler that is not installed is left out, but in CI. SEED and SCALE are as for the C tests.
"""

import os
import shutil
import sys

import c
import go
import llvm_ir
import python
import rust
from cases import RANDOM, REFUSED

# LLVM 19 knows all that the trials use: C23's tokens, and IR with no declarations.
TRIALS = {
    "GCC, expressions": ("gcc", c.expressions),
    "GCC, tokens": ("gcc", c.gcc_tokens),
    "Clang, expressions": ("clang-19", c.expressions),
    "Clang, tokens": ("clang-19", c.clang_tokens),
    "rustc, expressions": ("rustc", rust.expressions),
    "rustc, tokens": ("rustc", rust.tokens),
    "Go, expressions": ("go", go.expressions),
    "Go, tokens": ("go", go.tokens),
    "Python, expressions": (sys.executable, python.expressions),
    "Python, tokens": (sys.executable, python.tokens),
    "opt, instructions": ("opt-19", llvm_ir.instructions),
}


def passes(name, program, trial):
    if shutil.which(program) is None:
        print(f"Left out {name}: {program} is missing.")
        return not os.environ.get("CI")
    RANDOM.seed(f"{name} {os.environ.get('SEED')}")
    results = list(trial(program))
    wrong = [(case, ours, theirs) for case, ours, theirs in results if ours != theirs]
    for case, ours, theirs in wrong[:10]:
        print(f"{case}\n  ours   {ours}\n  theirs {theirs}")
    refused = sum(ours == REFUSED for _, ours, _ in results)
    print(f"{name}: {len(results) - len(wrong)} agree, {len(wrong)} differ; we refuse {refused}")
    return not wrong


def main():
    words = sys.argv[1:] or [""]
    chosen = [name for name in TRIALS if any(word in name for word in words)]
    return int(not all([passes(name, *TRIALS[name]) for name in chosen]) or not chosen)


if __name__ == "__main__":
    sys.exit(main())
