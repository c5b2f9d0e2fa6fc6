use ks0108_text::{Bitmap, include_bitmap};

const _: Bitmap = include_bitmap!();
const _: Bitmap = include_bitmap!(PATH);
const _: Bitmap = include_bitmap!("assets/logo.pbm" width = 8);
const _: Bitmap = include_bitmap!("assets/logo.pbm", 8);
const _: Bitmap = include_bitmap!("assets/logo.pbm", invert);
const _: Bitmap = include_bitmap!("assets/logo.pbm", width = 8.5);
const _: Bitmap = include_bitmap!("assets/logo.pbm", width = 128 / 2);
const _: Bitmap = include_bitmap!("assets/logo.pbm", width = SIZE);
const _: Bitmap = include_bitmap!("assets/logo.pbm", crop = (0, 0, 1, 1));

fn main() {}
