#![deny(warnings)]

use ks0108_text::{Bitmap, include_bitmap};

const _: Bitmap = include_bitmap!("assets/two-colours.ppm");
const _: Bitmap = include_bitmap!("assets/two-colours.ppm", ink = dark);
const _: Bitmap = include_bitmap!("assets/two-colours.ppm", ink = auto);

fn main() {}
