#!/bin/sh
# Fails unless the checked add and mul of fixed.h compile to the same instructions as the bare
# overflow builtins, for every type. CC names the compiler.
set -eu

CC=${CC:-cc}
include=$(dirname "$0")/../include
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# instructions TYPE CALL: the assembly of a function that returns CALL, without directives, labels
# and comments. Its name is always the same, and so are the numbers of its labels.
instructions() {
    printf '#include <carbonnum/fixed.h>\nbool f(%s *out, %s a, %s b) { return %s; }\n' \
        "$1" "$1" "$1" "$2" >"$work/f.c"
    $CC -std=c11 -O2 -S -I"$include" "$work/f.c" -o "$work/f.s"
    grep '^[[:space:]][[:space:]]*[a-z]' "$work/f.s"
}

widths='8 16 32 64'
if $CC -dM -E - </dev/null | grep -q __SIZEOF_INT128__; then
    widths="$widths 128"
fi

status=0
for width in $widths; do
    for name in "i$width" "u$width"; do
        case $name in
        ?128) type=cnum_$name ;;
        i*) type=int${width}_t ;;
        u*) type=uint${width}_t ;;
        esac
        for op in add mul; do
            instructions "$type" "cnum_${name}_${op}_checked(out, a, b)" >"$work/ours"
            instructions "$type" "__builtin_${op}_overflow(a, b, out)" >"$work/builtin"
            instructions "$type" "__builtin_${op}_overflow(b, a, out)" >"$work/commuted"
            # GCC may swap the operands of a narrow add or mul as it inlines.
            if ! cmp -s "$work/commuted" "$work/ours" && ! diff -u "$work/builtin" "$work/ours"; then
                echo "cnum_${name}_${op}_checked differs from the builtin" >&2
                status=1
            fi
        done
    done
done
[ $status = 0 ] && echo "fixed.h: checked add and mul are the builtins' instructions with $CC"
