//! On an AVR with more than 64 KiB of flash, has the linker check that every asset can be read.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=link");
    let variable = |name| env::var(name).unwrap_or_default();
    // Only those chips have the instruction that reads beyond 64 KiB.
    let is_large_avr = variable("CARGO_CFG_TARGET_FEATURE").split(',').any(|name| name == "elpm");
    // A dependency cannot pass arguments to the linker, but a library may be a linker script.
    if is_large_avr {
        println!("cargo::rustc-link-search={}/link", variable("CARGO_MANIFEST_DIR"));
        println!("cargo::rustc-link-lib=static:-bundle,+verbatim=ks0108-near-assets.ld");
    }
}
