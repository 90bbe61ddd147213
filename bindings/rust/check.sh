#!/bin/sh
# Fetches, tests, installs, lints or times the Rust crate. Run it from the project's root. BUILD is
# the build folder. The exit status is 77 if a tool or the fetched crates are missing.
set -eu

root=$(pwd)
crate=$root/bindings/rust
case ${BUILD:=build} in
/*) CARGO_TARGET_DIR=$BUILD/rust ;;
*) CARGO_TARGET_DIR=$root/$BUILD/rust ;;
esac
export CARGO_TARGET_DIR

# leave STATUS MESSAGE
leave() {
    echo "rust: $2" >&2
    exit "$1"
}

need_cargo() {
    cargo --version >/dev/null 2>&1 || leave 77 "left out, because cargo is not installed"
    cd "$crate"
}

need_crates() {
    need_cargo
    if ! cargo fetch --offline >/dev/null 2>&1; then
        # A broken manifest is a failure, and not a missing crate.
        cargo metadata --offline --no-deps --format-version 1 >/dev/null
        leave 77 "left out, because its crates are not fetched: run 'sh bindings/rust/check.sh deps'"
    fi
}

# compile_c_quickly LEVEL
# The C library has tests of its own, and with these flags it compiles several times as fast.
compile_c_quickly() {
    export CFLAGS="${CFLAGS:-} $1 -g0 -DCN_INLINE_LESS"
}

# try_client NAME DEPENDENCY
try_client() {
    mkdir -p "$top/$1/src"
    cp "$crate/examples/client.rs" "$top/$1/src/main.rs"
    printf '[package]\nname = "%s"\nversion = "0.0.0"\nedition = "2021"\n' "$1" >"$top/$1/Cargo.toml"
    printf '[dependencies]\ncarbonnum = { %s }\n' "$2" >>"$top/$1/Cargo.toml"
    got=$(cd "$top/$1" && CARGO_HOME=$top/home CARGO_PROFILE_DEV_DEBUG=false cargo run --quiet)
    [ "$got" = '1180591620717411303424 1.5 127' ] || leave 1 "$1 printed '$got'"
}

try_routes() {
    top=$(mktemp -d)
    trap 'rm -rf "$top"' EXIT
    CARGO_TARGET_DIR=$top/target

    # Cargo will not clone even a file:// URL when it is offline. So the clients run online, with a
    # home of their own in which a folder of the fetched crates stands for the registry.
    mkdir "$top/home"
    cargo vendor --quiet --offline --respect-source-config "$top/vendor" >/dev/null
    printf '[source.crates-io]\nreplace-with = "vendor"\n[source.vendor]\ndirectory = "%s"\n' \
        "$top/vendor" >"$top/home/config.toml"

    # A repository of the working tree, since that may be a tarball or have changes.
    mkdir "$top/project"
    (cd "$root" && tar -cf - --exclude=target include lib docs/rust.md bindings/rust) |
        tar -xf - -C "$top/project"
    git -C "$top/project" init --quiet
    git -C "$top/project" add .
    git -C "$top/project" -c user.name=check -c user.email=check -c commit.gpgsign=false \
        commit --quiet --message=Check
    try_client git-client "git = \"file://$top/project\""

    # The client's build verifies the package. The project is gone by then, so no link can reach it.
    (cd "$top/project/bindings/rust" && cargo package --quiet --offline --no-verify)
    tar -xzf "$top"/target/package/carbonnum-*.crate -C "$top"
    rm -rf "$top/project"
    try_client package-client "path = \"$(echo "$top"/carbonnum-*)\""
    echo 'rust-install: 2 passed, 0 failed'
}

case ${1:-} in
deps)
    need_cargo
    cargo fetch
    ;;
test)
    need_crates
    compile_c_quickly -O1
    cargo test --quiet --offline --all-features
    # Only this crate and its tests need to be optimized. Examples in the docs never are.
    cargo test --quiet --offline --all-features --release --tests \
        --config 'profile.release.package."*".opt-level=0'
    ;;
install)
    need_crates
    git --version >/dev/null 2>&1 || leave 77 "left out, because git is not installed"
    compile_c_quickly -O0
    try_routes
    ;;
lint)
    need_crates
    { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 ||
        leave 77 "left out, because rustfmt or clippy is not installed"
    cargo fmt --check
    compile_c_quickly -O0
    cargo clippy --quiet --offline --all-targets --all-features -- -D warnings
    # With no feature the crate has no dependency, and cargo would compile the C library again.
    clippy-driver --edition 2021 --crate-type lib --emit metadata --out-dir "$CARGO_TARGET_DIR" \
        -D warnings src/lib.rs
    ;;
bench)
    need_crates
    shift
    # A folder of its own, since the tests have other flags and would have it rebuilt.
    CARGO_TARGET_DIR=$CARGO_TARGET_DIR-bench cargo bench --quiet --offline --bench speed -- "$@"
    ;;
*) leave 2 "usage: sh bindings/rust/check.sh deps|test|install|lint|bench [WORD]" ;;
esac
