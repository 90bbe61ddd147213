#!/bin/sh
# Installs into a temporary folder, and uses the library from there by every route of C and C++.
# Run by `make test-install`, which sets MAKE, CC, CXX and VERSION.
set -eu
# shellcheck source=tests/install/expect.sh
. tests/install/expect.sh

# A packager's staged install: nothing in it may name the stage, and uninstall must empty it.
stage=$top/stage
$MAKE -s install DESTDIR="$stage" PREFIX=/usr LIBDIR=/usr/lib/triplet
expect /usr/lib/triplet pkg-config --variable=libdir "$stage/usr/lib/triplet/pkgconfig/carbonnum.pc"
expect "" find "$stage" -type f -exec grep -lF "$stage" {} ';'
expect "libcarbonnum.so.$VERSION" readlink "$stage/usr/lib/triplet/libcarbonnum.so.0"
$MAKE -s uninstall DESTDIR="$stage" PREFIX=/usr LIBDIR=/usr/lib/triplet
expect "" find "$stage" ! -type d -o -name carbonnum

# Paths as people have them. One that lies outside the prefix does not move with it.
odd="$top/R&D | odd"
$MAKE -s install PREFIX="$odd/" INCLUDEDIR="$odd-include"
moved_to_new() {
    eval "set -- $(PKG_CONFIG_PATH="$odd/lib/pkgconfig" pkg-config --define-variable=prefix=/new "$1" carbonnum)"
    echo "$1"
}
expect "-I$odd-include" moved_to_new --cflags
expect -L/new/lib moved_to_new --libs

prefix=$top/prefix
$MAKE -s install PREFIX="$prefix"
cd "$top"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"

expect "$VERSION" pkg-config --modversion carbonnum
expect 1180591620717411303424 "$prefix/bin/carbonnum" '1 << 70'
expect 1 grep -c '^\.TH CARBONNUM' "$prefix/share/man/man1/carbonnum.1"

# shellcheck disable=SC2046,SC2086 # A command, and what pkg-config prints, are lists of words.
for compiler in "$CC -std=c11 -x c" "$CXX -std=c++11 -x c++"; do
    strict="$compiler -Wall -Wextra -Wpedantic -Wconversion -Werror"
    $strict "$here/client.c" -o shared $(pkg-config --cflags --libs carbonnum)
    expect yes needs_shared_library shared
    expect "$answer" env LD_LIBRARY_PATH="$prefix/lib" ./shared
    $strict "$here/client.c" -o static -static $(pkg-config --static --cflags --libs carbonnum)
    expect "$answer" ./static
    for header in "$prefix"/include/carbonnum.h "$prefix"/include/carbonnum/*.h; do
        echo "#include \"$header\"" | expect "" $strict -fsyntax-only -
    done
done

# shellcheck disable=SC2086 # A command is a list of words.
for header in "$prefix"/include/carbonnum.hpp "$prefix"/include/carbonnum/*.hpp; do
    [ "${header##*/}" = llvm.hpp ] ||
        echo "#include \"$header\"" | expect "" $strict -std=c++17 -Wshadow -fsyntax-only -
done

# Both tools find a tree that has been moved.
mv "$prefix" moved
eval "set -- $(PKG_CONFIG_PATH="$top/moved/lib/pkgconfig" pkg-config --define-prefix --cflags --libs carbonnum)"
# shellcheck disable=SC2086 # A command is a list of words.
quietly $CC "$here/client.c" -o shared "$@"
expect "$answer" env LD_LIBRARY_PATH="$top/moved/lib" ./shared
cmake_build "$here" cmake -DCMAKE_PREFIX_PATH="$top/moved"
expect "$answer" cmake/shared_client
expect "$answer" cmake/static_client
expect no needs_shared_library cmake/static_client

# find_package_with POINTER_SIZE ARGUMENTS
find_package_with() {
    rm -rf ask
    mkdir ask
    printf 'cmake_minimum_required(VERSION 3.13)\nproject(ask C)\n%s\n%s\n' \
        "set(CMAKE_SIZEOF_VOID_P $1)" "find_package(carbonnum REQUIRED $2)" >ask/CMakeLists.txt
    cmake -S ask -B ask/build -DCMAKE_PREFIX_PATH="$top/moved"
}
size=$(($(getconf LONG_BIT) / 8))
quietly find_package_with $size 'COMPONENTS carbonnum static OPTIONAL_COMPONENTS fortran'
refuses 'component "fortran" is missing' find_package_with $size 'COMPONENTS static fortran'
refuses "pointers of $size bytes" find_package_with $((12 - size)) ''

# The least versions that the docs name are those that pkg-config is asked for.
for need in gmp:GMP mpfr:MPFR; do
    least=$(sed -n "s/.*${need%:*} >= \([0-9]*\.[0-9]*\).*/\1/p" moved/lib/pkgconfig/carbonnum.pc)
    expect "${need#*:} $least" grep -o "${need#*:} [0-9]*\.[0-9]*" "$root/docs/building.md"
done

echo "install: $count passed, 0 failed"
