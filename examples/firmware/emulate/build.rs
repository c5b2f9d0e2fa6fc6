fn main() {
    cc::Build::new().file("src/avr.c").compile("avr");
    println!("cargo::rustc-link-lib=simavr");
    println!("cargo::rerun-if-changed=src/avr.c");
}
