use ks0108_text::{Bitmap, include_bitmap};

const _: Bitmap = include_bitmap!("assets/logo.pbm", widht = 8);
const _: Bitmap = include_bitmap!("assets/logo.pbm", zoom = 8);
const _: Bitmap = include_bitmap!("assets/logo.pbm", width = 8, width = 9);
const _: Bitmap = include_bitmap!("assets/logo.pbm", threshold = 256);
const _: Bitmap = include_bitmap!("assets/logo.pbm", dither = atkinsen);
const _: Bitmap = include_bitmap!("assets/logo.pbm", crop = [0, -1, 2, 2]);
const _: Bitmap = include_bitmap!("assets/logo.pbm", crop = [3, 0, 2, 2]);
const _: Bitmap = include_bitmap!("assets/logo.pbm", frames = 4);
const _: Bitmap = include_bitmap!("assets/logo.pbm", frames = [3, 1]);

fn main() {}
