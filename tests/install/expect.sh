# shellcheck shell=sh disable=SC2034 # The scripts beside this one use these.
# What the checks of this folder share. They start in the project's root.

root=$(pwd)
here=$root/tests/install
top=$(mktemp -d)
trap 'rm -rf "$top"' EXIT
count=0
answer="$VERSION 19837604000.0 1" # what client.c prints

fail() {
    echo "$0: $*" >&2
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

# refuses TEXT COMMAND... expects a failure whose output has that text.
refuses() {
    wanted=$1
    shift
    if "$@" >"$top/log" 2>&1 || ! grep -qF "$wanted" "$top/log"; then
        fail "$* did not fail with '$wanted': $(cat "$top/log")"
    fi
    count=$((count + 1))
}

# quietly COMMAND... shows the output only if the command fails.
quietly() {
    "$@" >"$top/log" 2>&1 || fail "$* failed: $(cat "$top/log")"
}

# cmake_build SOURCE FOLDER OPTION...
cmake_build() {
    source=$1 folder=$2
    shift 2
    quietly cmake -S "$source" -B "$folder" "$@"
    quietly env MAKEFLAGS= cmake --build "$folder"
}

needs_shared_library() {
    if readelf -d "$1" | grep -q 'NEEDED.*libcarbonnum\.so\.0]'; then echo yes; else echo no; fi
}
