#!/bin/sh
# Includes point one way: eval, ops, text, then literal, integer and float side by side, then core.
# The command, the examples and the tests see only the public headers.
set -eu

status=0

# forbid FOLDERS PLACE...
forbid() {
    folders=$1
    shift
    if grep -rnE "^#include [\"<](\.\./|($folders)/)" "$@"; then
        status=1
    fi
}

forbid 'eval' lib/ops
forbid 'eval|ops' lib/text
forbid 'eval|ops|text|integer|float' lib/literal
forbid 'eval|ops|text|literal|float' lib/integer
forbid 'eval|ops|text|literal|integer' lib/float
forbid 'eval|ops|text|literal|integer|float' lib/core
forbid 'eval|ops|text|literal|integer|float|core' include tools docs/examples tests

[ $status = 0 ] || echo "layers: these includes point the wrong way"
exit $status
