# shellcheck shell=bash
# Finds the tools that the scripts need, and installs the missing ones. Sourced from the project's root.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/sabil
TOOLS=$CACHE/tools
TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown
DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22)
export PATH="$TOOLS/bin:$PATH"

say() { printf 'sabil: %s\n' "$*" >&2; }
fail() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null; }

# The only step that needs root.
install_packages() {
    have apt-get || fail "Install these with your system's package manager, then try again: $*"
    local as_root=()
    if ((EUID != 0)); then
        have sudo || fail "Have an administrator run: apt-get install $*"
        as_root=(sudo)
    fi
    say "Installing system packages: $*"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# need_program PACKAGE COMMAND…: installs the package unless one of the commands exists.
need_program() {
    local package=$1 name
    shift
    for name; do
        if have "$name"; then return; fi
    done
    install_packages "$package"
}

need_node() {
    have npm || install_packages nodejs npm
    (($(node -p 'parseInt(process.versions.node)') >= 20)) ||
        fail "Node.js 20 or later is needed (https://nodejs.org); this is $(node --version)."
}

need_node_modules() {
    need_node
    cmp -s package-lock.json node_modules/.installed-lock && return
    say "Installing the npm packages into node_modules"
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
}

need_cargo() {
    need_program build-essential cc
    have cargo && return
    have apt-get || fail "Rust is needed: https://rustup.rs"
    install_packages "${DEBIAN_RUST[@]}"
}

# rustup's minimal profile leaves these out.
need_rust_linters() {
    need_cargo
    cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
    have rustup || fail "Install rustfmt and clippy for your Rust compiler, then try again."
    say "Installing rustfmt and clippy with rustup"
    rustup component add rustfmt clippy
}

need_linters() {
    need_node_modules
    need_rust_linters
    need_wasm_compiler
    need_program shellcheck shellcheck
}

need_test_tools() {
    need_node_modules
    need_cargo
    need_wasm_compiler
    [[ -n ${CHROMIUM:-} ]] || need_program chromium chromium chromium-browser google-chrome
    # It halves the browser tests' time, but not every system has it.
    if [[ -z ${CHROMIUM:-} ]] && have apt-cache && apt-cache show chromium-headless-shell &>/dev/null; then
        need_program chromium-headless-shell chromium-headless-shell
    fi
    [[ -n ${FIREFOX:-} ]] || need_program firefox-esr firefox-esr firefox
    need_program libreoffice-calc localc scalc
}

# install_tool CRATE VERSION [CARGO OPTION…]. Unoptimised, a tool compiles in a fraction of the time.
install_tool() {
    say "Installing $1 $2 into $TOOLS (a few minutes, once)"
    cargo install --force --root "$TOOLS" "$1" --version "$2" "${@:3}" \
        --config profile.release.opt-level=0 \
        --config 'profile.release.lto="off"' \
        --config profile.release.codegen-units=16
}

# It must match the library exactly.
bindgen_version() {
    sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock
}

bindgen_path() {
    echo "$TOOLS/bindgen-$(bindgen_version)-$(cksum <scripts/bindgen/main.rs | cut -d ' ' -f 1)/bin/sabil-bindgen"
}

need_bindgen() {
    local program
    program=$(bindgen_path)
    [[ -x $program ]] && return
    say "Compiling the bindings generator into $TOOLS (once)"
    cargo install --quiet --locked --path scripts/bindgen --profile tool --root "${program%/bin/*}" --target-dir target/bindgen
}

# Trunk would download wasm-bindgen, which not every machine can.
need_trunk() {
    [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $(bindgen_version)"* ]] ||
        install_tool wasm-bindgen-cli "$(bindgen_version)" --bin wasm-bindgen
    [[ $(trunk --version 2>/dev/null) =~ ^trunk\ 0\.2[1-9]\. ]] || install_tool trunk "$TRUNK_VERSION" --locked
}

has_wasm_target() {
    [[ -d $(rustc --print target-libdir --target "$WASM_TARGET") ]]
}

has_debian_rust() {
    have dpkg-query &&
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${DEBIAN_RUST[@]}" 2>&1 | sort -u) == installed ]]
}

add_wasm_target() {
    have rustup || return
    say "Installing the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET"
}

need_wasm_compiler() {
    if has_wasm_target || has_debian_rust || add_wasm_target; then return; fi
    say "rustup cannot supply the wasm target, so Debian's Rust will compile it from source"
    install_packages "${DEBIAN_RUST[@]}"
}

# Makes `cargo` one that can compile to wasm. It may change the compiler, so native commands come first.
use_wasm_compiler() {
    need_wasm_compiler
    has_wasm_target && return
    # /usr/bin goes first for its Rust, and must not bring an older Node.js with it.
    NODE=$(command -v node)
    export NODE
    export PATH="$TOOLS/bin:/usr/bin:$PATH"
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    # Two compilers that share a folder rebuild each other's work.
    export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/debian
}
