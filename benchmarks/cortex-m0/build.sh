#!/usr/bin/env bash
# Builds the programs into target/NAME.elf.
#
#     build.sh            all of them
#     build.sh NAME...    only these
#
# The recorded figures are those of Debian's compiler (rustc-web, cargo-web, rust-web-src and
# binutils-arm-none-eabi), so that is used if it is there. Any other compiler needs
# `rustup target add thumbv6m-none-eabi`.
set -euo pipefail
cd "$(dirname "$0")"

if dpkg -s rustc-web cargo-web rust-web-src binutils-arm-none-eabi >/dev/null 2>&1; then
    export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
    export CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER=arm-none-eabi-ld
    build=(/usr/bin/cargo build -Zbuild-std=core)
    out=target/debian
else
    build=(cargo build)
    out=target/rustup
fi

names=("$@")
((${#names[@]})) || mapfile -t names < <(basename -s .rs src/bin/*)

out=${CARGO_TARGET_DIR:-$out}
"${build[@]}" --release --target-dir "$out" "${names[@]/#/--bin=}"
mkdir -p target
for name in "${names[@]}"; do cp "$out/thumbv6m-none-eabi/release/$name" "target/$name.elf"; done
