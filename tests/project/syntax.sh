#!/bin/sh
# Checks the library and the command for systems that Debian has headers for, but no GMP. Clang reads
# and type-checks the sources, with warnings as errors. Nothing is linked or run.
#
#   syntax.sh SYSTEM...    mingw, musl or wasi
# shellcheck disable=SC2086 # A compiler and its flags are lists of words.
set -eu

gmp_h=$(echo '#include <gmp.h>' | $CLANG -M -x c - | tr ' ' '\n' | grep '/gmp\.h$')
mpfr_h=$(echo '#include <mpfr.h>' | $CLANG -M -x c - | tr ' ' '\n' | grep '/mpfr\.h$')

for system in "$@"; do
    # A limb is as wide as a pointer. On Windows, that makes it a long long.
    case $system in
    mingw)
        target=x86_64-w64-mingw32 headers=/usr/x86_64-w64-mingw32/include package=mingw-w64-x86-64-dev
        limb='s|^/\* #undef _LONG_LONG_LIMB \*/|#define _LONG_LONG_LIMB 1|'
        ;;
    musl) target=$(uname -m)-linux-musl headers=/usr/include/$target package=musl-dev limb= ;;
    wasi)
        target=wasm32-wasi headers=/usr/include/$target package=wasi-libc
        limb='s|^\(#define GMP_LIMB_BITS *\)64|\132|'
        ;;
    *) echo "No recipe for $system." >&2 && exit 2 ;;
    esac
    [ -d "$headers" ] || { echo "Missing: install $package." >&2 && exit 1; }

    folder=$BUILD/$system
    mkdir -p "$folder"
    sed "$limb" "$gmp_h" >"$folder/gmp.h"
    cp "$mpfr_h" "$folder"
    check="$CLANG --target=$target -nostdlibinc -isystem $headers -isystem $folder -Iinclude
        -std=c11 -O2 $WARNINGS -Wconversion -Werror -fsyntax-only"

    printf '#include <gmp.h>\n%s\n' \
        '_Static_assert(sizeof(mp_limb_t) == sizeof(void *) && GMP_LIMB_BITS == 8 * sizeof(void *), "");' |
        $check -x c -
    $check -Ilib "$BUILD/lib/unit.c"
    $check -D_XOPEN_SOURCE=700 tools/*.c
    echo "[  PASSED  ] the syntax for $target"
done
