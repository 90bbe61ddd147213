#!/bin/sh
# Finds the system's packages, and installs the missing ones on request.
#
#   deps.sh check NEED...     fails with one line that names what is missing
#   deps.sh install NEED...   installs only what is missing
set -eu

present() {
    case $1 in
    cc) command -v "${CC%% *}" ;;
    c++) command -v "${CXX%% *}" ;;
    pkg-config) command -v "$PKG_CONFIG" ;;
    llvm) [ -f "$("$LLVM_CONFIG" --includedir)/llvm/ADT/APInt.h" ] ;;
    flint) echo '#include <flint/fmpz.h>' | $CC -E - ;;
    clang) command -v "${CLANG%% *}" ;;
    go | cmake | bmake) command -v "$1" ;;
    *) "$PKG_CONFIG" --exists "$1" ;;
    esac >/dev/null 2>&1
}

# The package that provides need $2 under package manager $1.
package() {
    case $1:$2 in
    apt-get:cc) echo gcc libc6-dev ;;
    apk:cc) echo gcc musl-dev ;;
    *:cc) echo gcc ;;
    apt-get:c++ | apk:c++) echo g++ ;;
    dnf:c++ | zypper:c++) echo gcc-c++ ;;
    *:c++) echo gcc ;;
    apk:pkg-config | pacman:pkg-config | brew:pkg-config) echo pkgconf ;;
    *:pkg-config) echo pkg-config ;;
    apt-get:llvm) echo llvm-19-dev ;;
    apt-get:go) echo golang-go ;;
    dnf:go) echo golang ;;
    *:go | *:cmake | *:clang | *:bmake) echo "$2" ;;
    apt-get:*) echo "lib${2#lib}-dev" ;;
    dnf:cmocka | zypper:cmocka) echo libcmocka-devel ;;
    dnf:* | zypper:*) echo "$2-devel" ;;
    apk:*) echo "$2-dev" ;;
    *) echo "$2" ;;
    esac
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

: "${CC:=cc}" "${CXX:=c++}" "${CLANG:=clang}" "${PKG_CONFIG:=pkg-config}" "${LLVM_CONFIG:=llvm-config-19}"
action=$1
shift

manager=none
for candidate in apt-get dnf zypper pacman apk brew; do
    if command -v $candidate >/dev/null 2>&1; then
        manager=$candidate
        break
    fi
done

missing='' packages=''
for need in "$@"; do
    if ! present "$need"; then
        missing="$missing $need"
        packages="$packages $(package $manager "$need")"
    fi
done
[ -n "$missing" ] || exit 0

if [ "$action" = check ]; then
    echo "Missing:$missing. Run 'make deps', or install$packages." >&2
    case $missing in *gmp*) echo "GMP is found through its gmp.pc, which came with version 6.2." >&2 ;; esac
    exit 1
fi

echo "Installing$packages"
# shellcheck disable=SC2086 # $packages is a list of words.
case $manager in
apt-get)
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages
    ;;
dnf) as_root dnf install -y $packages ;;
zypper) as_root zypper --non-interactive install $packages ;;
pacman) as_root pacman -S --needed --noconfirm $packages ;;
apk) as_root apk add $packages ;;
brew) brew install $packages ;;
*)
    echo "No known package manager. Install these, with their development files:$missing" >&2
    exit 1
    ;;
esac
