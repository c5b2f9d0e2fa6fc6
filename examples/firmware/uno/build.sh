#!/usr/bin/env bash
# Builds the Uno firmware into target/*.elf: with a nightly that has rust-src if there is one, or
# else with Debian's rustc-web, cargo-web and rust-web-src. Either needs gcc-avr and avr-libc.
set -euo pipefail
cd "$(dirname "$0")"

if sysroot=$(rustc +nightly --print sysroot 2>/dev/null) && [ -d "$sysroot/lib/rustlib/src/rust" ]; then
    cargo=(cargo +nightly)
    out=target/nightly
elif dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; then
    export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
    cargo=(/usr/bin/cargo)
    out=target/debian
else
    echo "AVR needs a compiler that can build core. Run one of:" >&2
    echo "    rustup toolchain install nightly --component rust-src" >&2
    echo "    apt-get install rustc-web cargo-web rust-web-src" >&2
    exit 1
fi

out=${CARGO_TARGET_DIR:-$out}
"${cargo[@]}" build --release --target-dir "$out" "$@"
mkdir -p target
cp "$out"/avr-none/release/*.elf target/
avr-size target/*.elf
