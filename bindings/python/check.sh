#!/bin/sh
# Checks the Python package, or builds its wheel. Run it from the project's root, with BUILD set to the build folder.
#
#   check.sh deps [PACKAGE...]   makes the virtual environment, and installs what it lacks
#   check.sh test [ARGUMENT...]  builds what has changed, and runs pytest with these arguments
#   check.sh install             installs from a git URL, an sdist and a wheel, in a temporary folder
#   check.sh wheel               builds a wheel that has GMP and MPFR inside, in $BUILD/wheel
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
    PYTHONPATH=$top/$1 "$python" -S "$package/tests/installed.py" "$top/$1" "$version" "$1"
}

# bundle WHEEL FOLDER
bundle() {
    quietly env PATH="$work/venv/bin:$PATH" sh "$package/bundle.sh" "$1" "$2"
}

copy_sources() {
    mkdir -p "$1/bindings"
    cp -R include lib "$1"
    cp -R "$package" "$1/bindings"
}

build_wheel() {
    [ "$(uname)" = Linux ] || fail 'only a wheel for Linux can be bundled'
    top=$(mktemp -d)
    trap 'rm -rf "$top"' EXIT
    copy_sources "$top"
    quietly "$python" -m build --no-isolation --wheel --outdir "$top" "$top/bindings/python"
    rm -rf "$BUILD/wheel"
    bundle "$top"/*.whl "$BUILD/wheel"
    echo "Wrote $(echo "$BUILD"/wheel/*.whl)"
}

install_routes() {
    version=$(sed -n 's/^#define CNUM_VERSION_[A-Z]* //p' include/carbonnum/base.h | paste -sd. -)
    top=$(mktemp -d)
    trap 'rm -rf "$top"' EXIT
    export CFLAGS='-O0 -g0'

    # A repository of the working tree, so that this also runs before a commit and in a tarball.
    copy_sources "$top/repo"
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
    if [ "$(uname)" = Linux ]; then
        bundle "$wheel" "$top/dist"
        try_route bundled "$top"/dist/*.whl
    else
        try_route wheel "$wheel"
    fi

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
wheel)
    need_environment
    build_wheel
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
*) fail 'usage: check.sh deps | test | install | wheel | lint | bench' ;;
esac
