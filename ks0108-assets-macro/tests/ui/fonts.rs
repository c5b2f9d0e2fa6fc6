use ks0108_text::{Font, include_font};

const _: Font = include_font!("assets/logo.pbm");
const _: Font = include_font!("assets/abc.bdf", sise = 8);
const _: Font = include_font!("assets/abc.bdf", chars = ['a'..'c']);
const _: Font = include_font!("assets/abc.bdf", chars = ['a', "bß"]);
const _: Font = include_font!("assets/abc.bdf", chars = ['a', file("assets")]);
const _: Font = include_font!("assets/abc.bdf", fallback = ["assets/euro.bdf", "assets/logo.pbm"]);
const _: Font = include_font!("assets/abc.bdf", fallback = font("assets/euro.bdf", sise = 8));

fn main() {}
