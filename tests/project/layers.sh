#!/bin/sh
# Includes point one way, down the list of layers below. Folders side by side do not see each other.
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

above=''
for layer in 'program array' eval lookup rules syntax scope object 'explain exchange' dispatch ops text convert 'literal integer float' core; do
    for folder in $layer; do
        forbid "$above$(echo "$layer" | tr ' ' '\n' | grep -vx "$folder" | tr '\n' '|')tools" "lib/$folder"
    done
    above="$above$(echo "$layer" | tr ' ' '|')|"
done
forbid "${above}tools" include tools docs/examples tests

[ $status = 0 ] || echo "layers: these includes point the wrong way"
exit $status
