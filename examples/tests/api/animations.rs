//! Animations, turned pictures, and paths that macros build.

use core::fmt::Debug;

use ks0108_text::{Animation, Bitmap, include_animation, include_bitmap};

signatures! {
    Animation::new: fn(&'static [Bitmap; 2], &'static [u32; 2]) -> Animation;
    Animation::frames: fn(&Animation) -> &'static [Bitmap];
    Animation::delays_ms: fn(&Animation) -> &'static [u32];
    Animation::duration_ms: fn(&Animation) -> u32;
    Animation::index_at: fn(&Animation, u32) -> usize;
    Animation::frame_at: fn(&Animation, u32) -> &'static Bitmap;
}

implements! {
    Animation: [Copy + Debug + Send + Sync];
}

#[test]
fn an_animation_is_constant() {
    const BLINK: ks0108_bus::Animation = ks0108_bus::include_animation!("tests/api/blink.gif");
    static WIDE: Animation = include_animation!("tests/api/blink.gif", frames = all, width = 16);
    static FRAMES: [Bitmap; BLINK.frames().len()] =
        include_bitmap!("tests/api/blink.gif", frames = all);
    static EVEN: Animation =
        Animation::new(&FRAMES, &[BLINK.duration_ms(); BLINK.delays_ms().len()]);
    assert_eq!((WIDE.frame_at(0).width(), EVEN.index_at(BLINK.duration_ms())), (16, 1));
}

#[test]
fn each_option_is_taken() {
    static TURNED: [Bitmap; 4] = [
        include_bitmap!("assets/logo.png", crop = [0, 0, 64, 32], rotate = 0, flip = horizontal),
        include_bitmap!("assets/logo.png", crop = [0, 0, 64, 32], rotate = 90, flip = vertical),
        include_bitmap!("assets/logo.png", crop = [0, 0, 64, 32], rotate = 180),
        include_bitmap!(
            concat!(env!("CARGO_MANIFEST_DIR"), "/assets/", stringify!(logo), ".png"),
            crop = [0, 0, 64, 32],
            rotate = 270,
        ),
    ];
    assert_eq!(TURNED.each_ref().map(Bitmap::width), [64, 32, 64, 32]);
}
