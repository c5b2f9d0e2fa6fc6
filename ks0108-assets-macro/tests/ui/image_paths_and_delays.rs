use ks0108_text::{Animation, Bitmap, include_animation, include_bitmap};

const _: Bitmap = include_bitmap!(concat!(env!("KS0108_UNSET"), "/logo.pbm"));
const _: Bitmap = include_bitmap!(concat!("assets/", NAME));
const _: Bitmap = include_bitmap!(format!("logo.pbm"));
const _: Animation = include_animation!("assets/logo.pbm");
const _: Animation = include_animation!("assets/logo.pbm", frames = [2, 1]);
const _: Animation = include_animation!("assets/logo.pbm", frame = 0);

fn main() {}
