//! One grey picture, in each way of dithering.

use ks0108_text::{Bitmap, Mode, Point, Surface, include_bitmap};

use crate::gallery::Gallery;

static NONE: Bitmap = include_bitmap!("assets/spheres.png");
static FLOYD_STEINBERG: Bitmap = include_bitmap!("assets/spheres.png", dither = floyd_steinberg);
static ATKINSON: Bitmap = include_bitmap!("assets/spheres.png", dither = atkinson);
static ORDERED: Bitmap = include_bitmap!("assets/spheres.png", dither = ordered);

pub fn draw(gallery: &mut Gallery) {
    for (name, bitmap) in [
        ("dither-none", &NONE),
        ("dither-floyd-steinberg", &FLOYD_STEINBERG),
        ("dither-atkinson", &ATKINSON),
        ("dither-ordered", &ORDERED),
    ] {
        gallery.draw(name, |display| display.bitmap(bitmap, Point::zero(), Mode::Opaque));
    }
}
