//! Animations, and the options that the image macros document.

use ks0108_bus::Chip;
use ks0108_text::{Animation, Bitmap, include_animation, include_bitmap};

static CELLS: [Bitmap; 4] = include_bitmap!("tests/assets/logo.pbm", frames = [4, 1]);

#[test]
fn each_frame_shows_for_its_delay_over_and_over() {
    // A dot in the top row, a column further in each frame, for 100, 250 and 2,000 ms.
    static BLINK: Animation = include_animation!("../ks0108-bus/tests/assets/blink.gif");
    let dot = |time| BLINK.frame_at(time).part(Chip::First).iter().position(|column| column == 1);
    let times = [0, 99, 100, 349, 350, 2349, 2350, 2450, u32::MAX];
    assert_eq!(times.map(|time| dot(time).unwrap()), [0, 0, 1, 1, 2, 2, 0, 1, 2]);
    assert_eq!((BLINK.frames().len(), BLINK.duration_ms()), (3, 2350));

    let turned = include_animation!("../ks0108-bus/tests/assets/blink.gif", rotate = 90);
    assert_eq!((turned.frame_at(0).width(), turned.delays_ms()), (2, &[100, 250, 2000][..]));
}

#[test]
fn any_delays_give_a_frame() {
    let indices =
        |delays| [0, 4, 5, u32::MAX - 1].map(|it| Animation::new(&CELLS, delays).index_at(it));
    assert_eq!(indices(&[0, 5, 0, 5]), [1, 1, 3, 1]);
    assert_eq!(indices(&[0; 4]), [0; 4]);
    assert_eq!(indices(&[5, u32::MAX, u32::MAX, 1]), [0, 0, 1, 1]);
}

#[test]
fn the_rustdoc_lists_every_option() {
    let table = include_str!("../../../ks0108-bus/src/image_options.md");
    for option in ks0108_assets::bitmap::OPTIONS {
        assert!(table.contains(&format!("`{} = ", option.name)), "{}", option.name);
    }
}
