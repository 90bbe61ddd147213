#!/bin/sh
# Checks the Python package. Run it from the project's root, with BUILD set to the build folder.
#
#   check.sh deps [PACKAGE...]   makes the virtual environment, and installs what it lacks
#   check.sh test [ARGUMENT...]  builds what has changed, and runs pytest with these arguments
#   check.sh install             installs from a git URL, an sdist and a wheel, in a temporary folder
#   check.sh lint                runs mypy --strict
#   check.sh bench [ROWS]        times single operations beside gmpy2
#
# Only `deps` downloads anything. The others exit with 77 if Python or the environment is missing.
set -eu

root=$(pwd)
package=$root/bindings/python
case ${BUILD:=build} in /*) ;; *) BUILD=$root/$BUILD ;; esac
work=$BUILD/python
python=$work/venv/bin/python
: "${PYTHON:=python3}"
export BUILD PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

leave_out() {
    echo "Python is left out: $*" >&2
    exit 77
}

fail() {
    echo "python: $*" >&2
    exit 1
}

need_python() {
    "$PYTHON" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null ||
        leave_out "there is no $PYTHON of version 3.10 or later."
    "$PYTHON" -c 'import ensurepip, sysconfig; open(sysconfig.get_path("include") + "/Python.h")' 2>/dev/null ||
        leave_out "$PYTHON lacks venv or its headers. On Debian, install python3-venv and python3-dev."
}

need_environment() {
    need_python
    { [ -x "$python" ] && cmp -s "$package/requirements-dev.txt" "$work/venv/installed.txt"; } ||
        leave_out "its environment is missing or out of date. Run 'make deps'."
}

# quietly COMMAND... shows the output only if the command fails.
quietly() {
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output" >&2
        fail "$* failed"
    }
}

deps() {
    need_python
    if ! "$python" -m pip --version >/dev/null 2>&1; then
        "$PYTHON" -m venv --clear "$work/venv"
    fi
    PYTHONDONTWRITEBYTECODE='' "$python" -m pip install -q -r "$package/requirements-dev.txt" "$@"
    cp "$package/requirements-dev.txt" "$work/venv/installed.txt"
}

build() {
    rm -rf "$work/site"
    cd "$package"
    quietly "$python" setup.py build --build-lib "$work/site" --build-temp "$work/objects"
    export PYTHONPATH="$work/site"
}

# pip_install NAME REQUIREMENT installs into $top/NAME, with the environment's build tools.
pip_install() {
    env -u PIP_NO_CACHE_DIR "$python" -m pip install --no-index --no-deps --no-build-isolation \
        --check-build-dependencies --cache-dir "$top/$1.cache" --target "$top/$1" "$2"
}

try_route() {
    quietly pip_install "$1" "$2"
    PYTHONPATH=$top/$1 "$python" "$package/tests/installed.py" "$top/$1" "$version"
}

install_routes() {
    version=$(sed -n 's/^#define CNUM_VERSION_[A-Z]* //p' include/carbonnum/base.h | paste -sd. -)
    top=$(mktemp -d)
    trap 'rm -rf "$top"' EXIT
    export CFLAGS='-O0 -g0'

    # A repository of the working tree, so that this also runs before a commit and in a tarball.
    mkdir -p "$top/repo/bindings"
    cp -R include lib "$top/repo"
    cp -R "$package" "$top/repo/bindings"
    cd "$top/repo"
    unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
    quietly git init
    git add .
    git -c user.name=check -c user.email= -c commit.gpgsign=false commit -qm 'The working tree'
    git clean -qdfx
    cd "$top"

    try_route git "git+file://$top/repo#subdirectory=bindings/python"

    quietly "$python" -m build --no-isolation --sdist --outdir dist repo/bindings/python
    rm -rf repo
    sdist=$top/dist/carbonnum-$version.tar.gz
    try_route sdist "$sdist"

    # To install the sdist, pip built a wheel from it. Taking that one saves a third build.
    wheel=$(find "$top/sdist.cache" -name "carbonnum-$version-*.whl")
    [ -f "$wheel" ] || fail 'pip kept no wheel of the sdist'
    try_route wheel "$wheel"

    mkdir broken
    echo '#error no MPFR' >broken/mpfr.h
    CFLAGS=-I$top/broken
    pip_install broken "$sdist" 2>&1 | grep -q 'needs a C compiler, and GMP and MPFR' ||
        fail 'a build without MPFR does not say what is missing'
    echo 'python-install: 4 passed, 0 failed'
}

action=${1:-}
[ $# = 0 ] || shift
case $action in
deps) deps "$@" ;;
test)
    need_environment
    # The C tests run the optimized library, and this compiles in a fraction of the time.
    export CFLAGS='-O1 -g0 -DCN_INLINE_LESS'
    build
    HYPOTHESIS_STORAGE_DIRECTORY=$work/hypothesis "$python" -m pytest -q -o "cache_dir=$work/pytest" "$@"
    ;;
install)
    need_environment
    install_routes
    ;;
lint)
    need_environment
    cd "$package"
    "$python" -m mypy --strict --cache-dir "$work/mypy" src/carbonnum setup.py "$root"/bench/python/*.py \
        tests/installed.py "$root/docs/examples/ctypes_client.py"
    ;;
bench)
    need_environment
    build
    "$python" "$root/bench/python/main.py" "$@"
    ;;
*) fail 'usage: check.sh deps | test | install | lint | bench' ;;
esac
