#!/bin/sh
# Compares the ABI with its record in abi.txt: every function's symbol and prototype, every type,
# every enum number, and the size of cnum_value. With --write, renews the record instead.
#
# A line that has gone or changed breaks programs that use a release, and must be put back. A new
# line is a promise for good, so it too fails until it has been recorded.
set -eu
export LC_ALL=C

record=tests/project/abi.txt
work=$BUILD/abi
mkdir -p "$work"

# The headers' own declarations, one to a line. fixed.h gives its prototypes.
printf '#include <carbonnum.h>\n#include <carbonnum/gmp.h>\n' |
    $CC -E -Iinclude -DCNUM_FIXED_EXPORTED_ - |
    awk '/^# [0-9]/ { ours = $3 ~ /carbonnum/ } ours && !/^#/' | tr '\n' ' ' >"$work/headers"
tr -s ' ' <"$work/headers" | sed 's/_Bool/bool/g; s/__extension__ //g; s/[;{}] */&\n/g' | sed 's/^ *//; s/ *[;{] *$//' >"$work/lines"

# Parameter names may change, so they are dropped.
prototypes() {
    grep -E '^(typedef |(const )?[a-z_0-9]+ \**cnum_[a-z0-9_]+ ?\()' "$work/lines" |
        sed -E 's/ \(([^*])/(\1/; s/([a-z0-9] \**(const \*)?)[a-z_]+([,)])/\1\3/g; s/ ([,)])/\1/g'
}

{
    echo '#include <carbonnum.h>'
    echo '#include <stdio.h>'
    echo 'int main(void) {'
    grep -oE 'CNUM_[A-Z0-9_]+ =' "$work/lines" | sed 's/\(.*\) =/printf("enum \1 = %ld\\n", (long)\1);/'
    printf '%s\n' 'printf("struct cnum_value: size %zu, alignment %zu\n", sizeof(cnum_value), _Alignof(cnum_value));'
    echo '}'
} | $CC -Iinclude -x c - -o "$work/numbers"

nm -D --defined-only "$BUILD/libcarbonnum.so" | awk '{ print $3 }' | sort >"$work/exported"
nm -g --defined-only "$BUILD/libcarbonnum.a" | awk 'NF == 3 { print $3 }' | sort >"$work/archived"
prototypes | grep -v '^typedef' | sed -E 's/.*(cnum_[a-z0-9_]+)\(.*/\1/' | sort >"$work/declared"
for symbols in exported archived; do
    diff -u "$work/declared" "$work/$symbols" || { echo "abi: the $symbols symbols are not the declared ones"; exit 1; }
done

{
    prototypes
    "$work/numbers"
    readelf -d "$BUILD/libcarbonnum.so" | sed -n 's/.*soname: \[\(.*\)]/soname \1/p'
} | sort >"$work/abi.txt"

if [ "${1-}" = --write ]; then
    cp "$work/abi.txt" $record
elif ! diff -u $record "$work/abi.txt"; then
    echo "abi: a line with - is a break. If there are only lines with +, run 'make abi-record'."
    exit 1
fi
echo "abi: $(wc -l <$record) passed, 0 failed"
