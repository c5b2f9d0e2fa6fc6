use ks0108_text::{Bitmap, include_bitmap};

const _: Bitmap = include_bitmap!("assets");
const _: Bitmap = include_bitmap!("assets/abc.bdf");
const _: Bitmap = include_bitmap!("assets/blank.pbm");
const _: Bitmap = include_bitmap!("assets/logo.pbm", width = 4000, frames = [4, 1]);

fn main() {}
