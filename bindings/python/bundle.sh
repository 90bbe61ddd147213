#!/bin/sh
# bundle.sh WHEEL FOLDER writes a copy of a Linux wheel that has GMP and MPFR inside, with their
# licence notices. `make wheel` runs it, with auditwheel, patchelf and wheel on the PATH.
#
# The notices are those that the system's packages installed. For libraries from elsewhere, set
# GMP_NOTICES and MPFR_NOTICES to the folders that have their COPYING files.
set -eu

# copy_notices NAME FOLDER FALLBACK...: the first of the folders that is there
copy_notices() {
    to=$licenses/$1
    shift
    for folder; do
        for file in "$folder"/COPYING* "$folder"/copyright; do
            if [ -f "$file" ]; then
                mkdir -p "$to"
                cp "$file" "$to"
            fi
        done
        [ ! -d "$to" ] || break
    done
    [ -d "$to" ] || {
        echo "There is no licence notice for ${to##*/}. Set GMP_NOTICES and MPFR_NOTICES." >&2
        exit 1
    }
    # Debian's notice only points to the licences' texts.
    if [ -f "$to/copyright" ]; then
        cp /usr/share/common-licenses/LGPL-3 /usr/share/common-licenses/GPL-3 "$to"
    fi
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
auditwheel repair --wheel-dir "$scratch" "$1"
wheel unpack --dest "$scratch/tree" "$scratch"/*.whl
licenses=$(echo "$scratch"/tree/*/*.dist-info)/licenses
copy_notices gmp "${GMP_NOTICES:-/usr/share/doc/libgmp10}" "${GMP_NOTICES:-/usr/share/licenses/gmp}"
copy_notices mpfr "${MPFR_NOTICES:-/usr/share/doc/libmpfr6}" "${MPFR_NOTICES:-/usr/share/licenses/mpfr}"
mkdir -p "$2"
wheel pack --dest-dir "$2" "$scratch"/tree/*
