//! Bitmaps, the limits of streaming, and embedded-graphics.

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::image::{GetPixel, Image, ImageRaw};
use embedded_graphics::pixelcolor::{BinaryColor, raw};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use fastrand::Rng;
use ks0108_bus::{Bitmap, Chip, Error, FullScreen, Lcd, Mode, Panel, Surface, include_bitmap};
use ks0108_sim::{Model, Screen};

use crate::bench::{standard, timed};
use crate::reference::{noise, pack};

static ARROW: Bitmap = include_bitmap!("tests/assets/arrow.pbm");

const ARROW_ART: &str = "
    ...#...
    ..###..
    .#####.
    #######
    ..###..
    ..###..
    ..###..
    ..###..
    ..####.
    ..#####";

#[test]
fn an_included_bitmap_reaches_the_glass_across_the_seam() {
    let (sim, mut display) = standard();
    display.bitmap(&ARROW, Point::new(60, 13), Mode::Transparent);
    display.flush().unwrap();
    sim.screen().crop(60, 13, 7, 10).assert_art(ARROW_ART);
}

#[test]
fn each_chips_part_is_its_own_bytes() {
    assert_eq!(
        ARROW.part(Chip::First).as_slice(),
        [8, 12, 254, 255, 254, 12, 8, 0, 0, 3, 3, 3, 3, 2]
    );
    assert!(ARROW.part(Chip::Second).is_empty());
    let wide = pack(&Screen::from_fn(66, 16, |x, y| x == 65 && y == 9));
    assert_eq!(wide.part(Chip::First).len(), 128);
    assert_eq!(wide.part(Chip::Second).iter().collect::<Vec<_>>(), [0, 0, 0, 2]);
}

#[test]
#[should_panic(expected = "same release of every ks0108 crate")]
fn another_format_version_is_refused() {
    Bitmap::__from_packed(b"KSB\x02\x01\0\x01\0\x01");
}

#[test]
fn streaming_reports_what_needs_a_buffer_and_draws_the_rest() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let pixel = lcd.stream(|stream| Pixel(Point::zero(), BinaryColor::On).draw(stream).unwrap());
    assert_eq!(pixel, Err(Error::NeedsBuffer));
    let both = lcd.stream(|stream| {
        stream.bitmap(&ARROW, Point::new(0, 3), Mode::Opaque);
        stream.bitmap(&ARROW, Point::new(20, 8), Mode::Opaque);
    });
    assert_eq!(both, Err(Error::NeedsBuffer));
    assert!(sim.screen().crop(0, 0, 20, 64).is_blank());
    sim.screen().crop(20, 8, 7, 10).assert_art(ARROW_ART);
}

fn shapes<D: DrawTarget<Color = BinaryColor, Error: std::fmt::Debug>>(target: &mut D) {
    let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 3);
    target.clear(BinaryColor::Off).unwrap();
    Circle::new(Point::new(40, -5), 50)
        .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
        .draw(target)
        .unwrap();
    Line::new(Point::new(-9, 70), Point::new(140, 3)).into_styled(stroke).draw(target).unwrap();
    Rectangle::new(Point::new(5, 5), Size::new(100, 40)).into_styled(stroke).draw(target).unwrap();
    let raw = ImageRaw::<BinaryColor>::new(b"Any bytes will do here", 16);
    Image::new(&raw, Point::new(-3, 58)).draw(target).unwrap();
}

#[test]
fn shapes_come_out_as_on_any_other_target() {
    let mut frame = Framebuffer::<
        BinaryColor,
        raw::RawU1,
        raw::BigEndian,
        128,
        64,
        { buffer_size::<BinaryColor>(128, 64) },
    >::new();
    shapes(&mut frame);
    let expected = Screen::from_fn(128, 64, |x, y| {
        frame.pixel(Point::new(x as i32, y as i32)).unwrap().is_on()
    });

    let (sim, mut display) = standard();
    display.scroll(FullScreen, 5);
    shapes(&mut display);
    display.flush().unwrap();
    sim.screen().assert_same(&expected);

    let mut lcd = display.release();
    lcd.init().unwrap();
    lcd.redraw(FullScreen, shapes).unwrap();
    sim.screen().assert_same(&expected);
}

#[test]
fn a_bitmap_is_an_image() {
    let picture = noise(&mut Rng::with_seed(1), 100, 21);
    let (bitmap, part) = (pack(&picture), Rectangle::new(Point::new(55, 3), Size::new(20, 9)));
    let (sim, mut display) = standard();
    Image::new(&bitmap, Point::new(7, 2)).draw(&mut display).unwrap();
    Image::new(&bitmap.sub_image(&part), Point::new(1, 40)).draw(&mut display).unwrap();
    display.flush().unwrap();
    sim.screen().crop(7, 2, 100, 21).assert_same(&picture);
    sim.screen().crop(1, 40, 20, 9).assert_same(&picture.crop(55, 3, 20, 9));
}

#[test]
fn colours_for_a_rectangle_at_the_end_of_the_world_clip() {
    let (sim, mut display) = standard();
    let area = Rectangle::new(Point::new(i32::MAX - 1, 0), Size::new(9, u32::MAX));
    display.fill_contiguous(&area, std::iter::repeat(BinaryColor::On)).unwrap();
    display.flush().unwrap();
    assert!(sim.screen().is_blank());
}
