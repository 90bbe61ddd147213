#!/bin/sh
# Installs into a temporary folder, and uses the library from there by every route of C and C++.
# Run by `make test-install`, which sets MAKE, CC, CXX and VERSION.
set -eu

here=$(pwd)/tests/install
top=$(mktemp -d)
trap 'rm -rf "$top"' EXIT
count=0

fail() {
    echo "install: $*" >&2
    exit 1
}

# expect TEXT COMMAND...
expect() {
    wanted=$1
    shift
    got=$("$@") || fail "$* failed"
    [ "$got" = "$wanted" ] || fail "$* printed '$got', not '$wanted'"
    count=$((count + 1))
}

needs_shared_library() {
    if readelf -d "$1" | grep -q 'NEEDED.*libcarbonnum\.so\.0]'; then echo yes; else echo no; fi
}

# A packager's staged install: nothing in it may name the stage, and uninstall must empty it.
stage=$top/stage
$MAKE -s install DESTDIR="$stage" PREFIX=/usr LIBDIR=/usr/lib/triplet
expect "libdir=/usr/lib/triplet" grep ^libdir= "$stage/usr/lib/triplet/pkgconfig/carbonnum.pc"
expect "" find "$stage" -type f -exec grep -lF "$stage" {} ';'
expect "libcarbonnum.so.$VERSION" readlink "$stage/usr/lib/triplet/libcarbonnum.so.0"
$MAKE -s uninstall DESTDIR="$stage" PREFIX=/usr LIBDIR=/usr/lib/triplet
expect "" find "$stage" ! -type d -o -name carbonnum

prefix=$top/prefix
$MAKE -s install PREFIX="$prefix"
cd "$top"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
answer="$VERSION 19837604000.0 1"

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

# CMake also finds a tree that has been moved.
mv "$prefix" moved
cmake -S "$here" -B cmake -DCMAKE_PREFIX_PATH="$top/moved" >log || fail "$(cat log)"
MAKEFLAGS='' cmake --build cmake >log || fail "$(cat log)"
expect "$answer" cmake/shared_client
expect "$answer" cmake/static_client
expect no needs_shared_library cmake/static_client

echo "install: $count passed, 0 failed"
