# Sourced after script/root.sh. It defines `cargo_wasm`, which runs cargo on web/wasm for WebAssembly.
# shellcheck shell=bash

# With rustup's target if that can be had. Otherwise with Debian's compiler, which builds the standard library too.
if [[ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ]] ||
    timeout 120 rustup target add wasm32-unknown-unknown 2>/dev/null; then
    wasm_toolchain=(cargo)
    wasm_flags=()
else
    if [[ ! -x /usr/bin/cargo-clippy || ! -x /usr/bin/wasm-ld-19 || ! -d /usr/lib/rustlib/src/rust/library ]]; then
        script/install-debian rustc-web cargo-web rust-web-clippy rust-web-src lld-19
    fi
    wasm_toolchain=(env "PATH=/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-19 /usr/bin/cargo)
    wasm_flags=("-Zbuild-std=std,panic_abort")
fi

# $1 is cargo's command, and the rest follows its flags.
cargo_wasm() {
    "${wasm_toolchain[@]}" "$1" --locked --release --manifest-path web/wasm/Cargo.toml --target-dir target/wasm \
        --target wasm32-unknown-unknown ${wasm_flags[@]+"${wasm_flags[@]}"} "${@:2}"
}
