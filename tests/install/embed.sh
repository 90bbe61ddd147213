#!/bin/sh
# Builds the library as a host would: from the amalgamation, inside a CMake project, and under
# link-time optimization. Run by `make test-embed`, which sets BUILD, MAKE, CC, CLANG and VERSION.
# shellcheck disable=SC2086 # A compiler and its flags are lists of words.
set -eu
# shellcheck source=tests/install/expect.sh
. tests/install/expect.sh

globals() {
    ${nm:-nm} "$@" --defined-only | awk 'NF == 3 { print $3 }' | LC_ALL=C sort
}
api=$(globals -D "$BUILD/libcarbonnum.so")
strict='-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wmissing-prototypes -Wundef -Werror'

refuses 'needs GNU make' env MAKEFLAGS= bmake

# The quicker inlining changes neither what aliases nor what is global.
for compiler in "$CC" "$CLANG"; do
    lto=$(mktemp -d "$top/lto.XXXXXX")
    flags='-O2 -flto -DCN_INLINE_LESS'
    quietly $MAKE BUILD="$lto" CC="$compiler" CFLAGS="$flags" "$lto/tests/core/aliasing_test"
    nm=$($compiler -print-prog-name=llvm-nm | grep ^/ || echo nm)
    expect "$api" globals -g "$lto/libcarbonnum.a"
    quietly "$lto/tests/core/aliasing_test"
done
unset nm

# A GMP under a prefix of its own, as Homebrew's is, sets off no warning.
mkdir "$top/gmp"
cp "$(echo '#include <gmp.h>' | $CC -M -x c - | tr ' ' '\n' | grep '/gmp\.h$')" "$top/gmp"
quietly $MAKE BUILD="$top/gmp" GMP_CFLAGS="-I$top/gmp" CFLAGS=-Werror "$top/gmp/lib/core/value.o"

# Loading a library that was built with -ffast-math leaves the host's subnormals alone.
quietly $MAKE BUILD="$top/fast" CFLAGS=-ffast-math "$top/fast/libcarbonnum.so"
expect 4.94066e-324 env LD_PRELOAD="$top/fast/libcarbonnum.so" awk 'BEGIN { print 2 ^ -1022 / 2 ^ 52 }'

# The amalgamation, far from lib/.
quietly $MAKE amalgamation BUILD="$top/made"
cd "$top/made/amalgamation"
quietly $CC -c carbonnum.c
expect "$api" globals -g carbonnum.o
quietly $CC -I. "$here/client.c" "$here/clash.c" carbonnum.o -lmpfr -lgmp -lm -o client
expect "$answer" ./client
for compiler in "$CC" "$CLANG"; do
    expect "" $compiler -std=c11 -O2 $strict -fsyntax-only carbonnum.c
done

# A compiler without GCC's extensions calls the exported functions of fixed.h.
quietly $CLANG -fgnuc-version=0 -std=c11 $strict -I. -c "$here/client.c"
expect 1 sh -c 'nm -u client.o | grep -cw cnum_i32_add_checked'
quietly $CC client.o carbonnum.o -lmpfr -lgmp -lm -o client
expect "$answer" ./client

# Flags that change what C, or the assembly, means.
flags='-funsigned-char -fshort-enums -ffast-math -fwrapv'
[ "$(uname -m)" != x86_64 ] || flags="$flags -masm=intel"
quietly $CC $flags -I. carbonnum.c "$root"/tools/*.c -lmpfr -lgmp -lm -pthread -o odd
for type in i128 'Int(192)' i256; do
    expect 14411518807585587 ./odd "let a: $type = 5; ((((a << 70) - (a << 3) + a) / 7) * 7 / 51200) >> 3"
done
expect -inf ./odd '-1.0 / (0.0 as f64)'
expect false ./odd 'let nan: f32 = (0.0 as f32) / 0.0; nan == nan'
expect 1.0e-45 ./odd '(3.0e-45 as f32) / 2.0'
expect -1 ./odd 'Wrap.Convert(255, i8)'

cd "$top"
cmake_build "$here/host" subdirectory -DSOURCE="$root"
expect "$answer" subdirectory/client
expect no needs_shared_library subdirectory/client
expect "$api" globals -g subdirectory/carbonnum/libcarbonnum.a

tar -cf source.tar -C "$root" CMakeLists.txt include lib
cmake_build "$here/host" fetched -DTARBALL="$top/source.tar" -DBUILD_SHARED_LIBS=ON
expect "$answer" fetched/client
expect yes needs_shared_library fetched/client
expect "$api" globals -D "fetched/_deps/carbonnum-build/libcarbonnum.so.$VERSION"

echo "embed: $count passed, 0 failed"
