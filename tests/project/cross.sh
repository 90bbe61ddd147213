#!/bin/sh
# Builds and runs the C tests for other processors, with Debian's cross compilers and qemu-user.
#
#   cross.sh ARCH...    i386, arm64 or s390x
#
# Installing a foreign architecture's libraries can fail on their dependencies, so they are only
# downloaded and unpacked into the build folder, with package lists of their own.
set -eu

apt_for() {
    apt-get -qq -o APT::Architecture="$arch" -o APT::Architectures="$arch" -o APT::Sandbox::User="$(id -un)" \
        -o Dir::State::Lists="$root/lists" -o Dir::Cache="$root/cache" -o Dir::State::Status=/dev/null "$@"
}

fetch_libraries() {
    mkdir -p "$root/lists/partial" "$root/cache"
    apt_for update
    (cd "$root/cache" && apt_for download libgmp10 libgmp-dev libmpfr6 libmpfr-dev libcmocka0 libcmocka-dev)
    for package in "$root"/cache/*.deb; do
        dpkg -x "$package" "$root"
    done
    touch "$root/complete"
}

for arch in "$@"; do
    case $arch in
    i386) tools=i686-linux-gnu folder=i386-linux-gnu emulator=qemu-i386 ;;
    arm64) tools=aarch64-linux-gnu folder=$tools emulator=qemu-aarch64 ;;
    s390x) tools=s390x-linux-gnu folder=$tools emulator=qemu-s390x ;;
    *) echo "No recipe for $arch." >&2 && exit 2 ;;
    esac
    if ! command -v "$tools-gcc" >/dev/null || ! command -v "$emulator" >/dev/null; then
        echo "Missing: install gcc-$tools, libc6-dev-$arch-cross and qemu-user." >&2
        exit 1
    fi
    mkdir -p "$BUILD/$arch/root"
    root=$(cd "$BUILD/$arch/root" && pwd)
    [ -f "$root/complete" ] || fetch_libraries

    libraries=$root/usr/lib/$folder
    run="$emulator -L /usr/$tools -E LD_LIBRARY_PATH=$libraries:/usr/$tools/lib"
    if [ "$arch" = i386 ] && [ "$(uname -m)" = x86_64 ]; then # it needs only its own loader
        run="/usr/$tools/lib/ld-linux.so.2 --library-path $libraries:/usr/$tools/lib"
    fi
    echo "== $arch"
    PKG_CONFIG_LIBDIR=$libraries/pkgconfig PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 \
        PKG_CONFIG_ALLOW_SYSTEM_LIBS=1 $MAKE test-c BUILD="$BUILD/$arch" RUN="$run" CC="$tools-gcc" \
        CFLAGS='-O2 -Werror' CPPFLAGS="-isystem $root/usr/include/$folder" \
        LDFLAGS="-Wl,-rpath-link,$libraries"
done
