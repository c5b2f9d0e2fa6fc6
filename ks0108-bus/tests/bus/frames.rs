//! Frames: as surfaces, as pictures, and as what a display shows.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0108_bus::{Display, Error, Frame, FullScreen, Lcd, Mode, Panel, Surface};
use ks0108_sim::{Model, Screen, Selects};

use crate::bench::{cost, standard, timed};
use crate::reference::{
    Drawing, MODES, blank, draw_noise, noise, random_area, random_change, unpack,
};

/// Runs `$check(panel, model)` on panels of every shape.
macro_rules! on_every_panel {
    ($check:ident) => {{
        let four = || Model::new().selects(Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]]));
        let three = Model::new().selects(Selects::decoded([[0, 0], [1, 0], [0, 1]]));
        $check(Panel::STANDARD_128X64, Model::new());
        $check(Panel::STANDARD_128X64.upside_down(), Model::new().upside_down());
        $check(Panel::STANDARD_128X64.reversed_columns(), Model::new().reversed_columns(0..2));
        $check(Panel::DECODED_CS1_MIDDLE_192X64, three);
        $check(Panel::DECODED_256X64, four());
        $check(Panel::DECODED_128X128, four().stacked());
        $check(Panel::DECODED_128X128.upside_down(), four().stacked().upside_down());
    }};
}

/// A frame that is cropped to a picture, and filled with it through its bytes. Ink fills the rest.
fn frame_of<const COLUMNS: usize, const PAGES: usize>(picture: &Screen) -> Frame<COLUMNS, PAGES> {
    let mut frame = Frame::new();
    frame.crop(Size::new(picture.width() as u32, picture.height() as u32));
    for (index, byte) in frame.bytes_mut().iter_mut().enumerate() {
        let (x, top) = (index % COLUMNS, index / COLUMNS * 8);
        let is_ink = |y| x >= picture.width() || y >= picture.height() || picture.pixel(x, y);
        *byte = (0..8).map(|row| u8::from(is_ink(top + row)) << row).sum();
    }
    frame
}

fn takes_any_drawing<const COLUMNS: usize, const PAGES: usize>(crop: Size) {
    let (mut frame, rng) = (Frame::<COLUMNS, PAGES>::new(), &mut Rng::with_seed(COLUMNS as u64));
    frame.crop(crop);
    let size = crop.component_min(Size::new(COLUMNS as u32, 8 * PAGES as u32));
    assert_eq!(frame.size(), size);
    let mut expected = blank(size);
    for _ in 0..40 {
        let drawing = Drawing::random(rng, &expected);
        drawing.draw(&mut frame);
        expected = drawing.applied_to(&expected);
        let with_margins = Screen::from_fn(COLUMNS, 8 * PAGES, |x, y| {
            x < expected.width() && y < expected.height() && expected.pixel(x, y)
        });
        unpack(frame.bytes(), COLUMNS).assert_same(&with_margins);
    }
}

#[test]
fn a_frame_of_any_size_takes_any_drawing_within_its_crop() {
    let uncropped = Size::new(u32::MAX, u32::MAX);
    takes_any_drawing::<128, 8>(uncropped);
    takes_any_drawing::<1, 1>(uncropped);
    takes_any_drawing::<300, 3>(Size::new(259, 999));
    takes_any_drawing::<32, 4>(Size::new(29, 29));
    takes_any_drawing::<7, 40>(Size::new(7, 301));
}

#[test]
fn a_frame_with_no_pixels_draws_nothing() {
    let (sim, mut display) = standard();
    let (mut narrow, mut cropped) = (Frame::<0, 3>::new(), Frame::<9, 3>::new());
    narrow.fill(FullScreen);
    cropped.fill(FullScreen);
    cropped.crop(Size::new(9, 0));
    narrow.draw(&mut display, Point::zero(), Mode::Inverted);
    cropped.draw(&mut display, Point::zero(), Mode::Opaque);
    Frame::<9, 0>::new().draw(&mut display, Point::zero(), Mode::Inverted);
    display.copy_to(&mut narrow, Point::zero());
    display.flush().unwrap();
    assert!(sim.screen().is_blank());
}

#[test]
fn a_frame_is_drawn_in_any_mode_at_any_place_on_any_surface() {
    let ((sim, mut display), rng) = (standard(), &mut Rng::with_seed(2));
    let (mut other, mut expected) = (Frame::<128, 8>::new(), sim.screen());
    let strips_sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&strips_sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    for mode in MODES.repeat(10) {
        let (width, height) = (rng.usize(1..=150), rng.usize(1..=40));
        let (picture, at) = (noise(rng, width, height), random_area(rng, &expected).top_left);
        let frame = frame_of::<150, 5>(&picture);
        expected = Drawing::bitmap(picture, at, mode).applied_to(&expected);

        lcd.redraw(FullScreen, |strip| {
            other.draw(strip, Point::zero(), Mode::Opaque);
            frame.draw(strip, at, mode);
        })
        .unwrap();
        frame.draw(&mut other, at, mode);
        frame.draw(&mut display, at, mode);
        display.flush().unwrap();
        for drawn in [strips_sim.screen(), unpack(other.bytes(), 128), sim.screen()] {
            drawn.assert_same(&expected);
        }
    }
}

fn shows_the_net_change<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    let (sim, rng) = (model.build(), &mut Rng::with_seed(CHIPS as u64));
    let mut display = Display::new(timed(&sim), panel);
    display.init().unwrap();
    let (width, height) = (panel.size().width as usize, panel.size().height as usize);
    for rows in [0, 3, -8] {
        display.scroll(FullScreen, rows);
        let picture = noise(rng, width, height);
        let mut frame = frame_of::<256, 16>(&picture);
        display.show(&frame);
        display.flush().unwrap();
        sim.screen().assert_same(&picture);

        display.show(&frame);
        assert_eq!(cost(&sim, || display.flush().unwrap()).write_strobes, 0);

        let pixel = (rng.usize(..width), rng.usize(..height));
        frame.bytes_mut()[pixel.1 / 8 * 256 + pixel.0] ^= 1 << (pixel.1 % 8);
        display.show(&frame);
        assert_eq!(cost(&sim, || display.flush().unwrap()).data_writes, 1);
        let changed = |x, y| picture.pixel(x, y) != ((x, y) == pixel);
        sim.screen().assert_same(&Screen::from_fn(width, height, changed));
    }
}

#[test]
fn showing_a_frame_sends_the_net_change_also_while_scrolled() {
    on_every_panel!(shows_the_net_change);
}

#[test]
fn a_small_frame_leaves_the_rest_of_a_display() {
    let ((sim, mut display), rng) = (standard(), &mut Rng::with_seed(3));
    let (background, picture) = (draw_noise(rng, &mut display), noise(rng, 70, 13));
    display.show(&frame_of::<80, 2>(&picture));
    display.flush().unwrap();
    let shown = Drawing::bitmap(picture, Point::zero(), Mode::Opaque);
    sim.screen().assert_same(&shown.applied_to(&background));
}

fn sends_it_whole<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    let (sim, rng) = (model.build(), &mut Rng::with_seed(4));
    let mut lcd = Lcd::new(timed(&sim), panel);
    lcd.init().unwrap();
    let picture = noise(rng, 256, 128);
    let sent = cost(&sim, || lcd.show(&frame_of::<256, 16>(&picture)).unwrap());
    let Size { width, height } = panel.size();
    sim.screen().assert_same(&picture.crop(0, 0, width as usize, height as usize));
    assert_eq!(sent.data_writes, 512 * CHIPS as u64);
}

#[test]
fn an_lcd_sends_a_frame_whole() {
    on_every_panel!(sends_it_whole);
}

#[test]
fn a_stream_takes_a_frame_only_on_a_page_boundary() {
    let (sim, picture) = (Model::new().build(), noise(&mut Rng::with_seed(5), 21, 21));
    let (mut lcd, frame) =
        (Lcd::new(timed(&sim), Panel::STANDARD_128X64), frame_of::<24, 3>(&picture));
    lcd.init().unwrap();
    let mut draw_at = |y| lcd.stream(|stream| frame.draw(stream, Point::new(55, y), Mode::Opaque));
    assert_eq!(draw_at(3), Err(Error::NeedsBuffer));
    assert_eq!(draw_at(16), Ok(()));
    let drawn = Drawing::bitmap(picture, Point::new(55, 16), Mode::Opaque);
    sim.screen().assert_same(&drawn.applied_to(&blank(Size::new(128, 64))));
}

fn copies_what_was_drawn<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    let (sim, rng) = (model.build(), &mut Rng::with_seed(6));
    let mut display = Display::new(timed(&sim), panel);
    let mut expected = draw_noise(rng, &mut display);
    let mut frame = Frame::<90, 5>::new();
    frame.crop(Size::new(83, 37));
    for _ in 0..8 {
        random_change(rng, &mut display, &mut expected);
        let at = random_area(rng, &expected).top_left;
        display.copy_to(&mut frame, at);
        let within = |start: i32, offset: usize, size: usize| {
            usize::try_from(i64::from(start) + offset as i64).ok().filter(|it| *it < size)
        };
        let part = Screen::from_fn(90, 40, |x, y| {
            let on = within(at.x, x, expected.width()).zip(within(at.y, y, expected.height()));
            x < 83 && y < 37 && on.is_some_and(|(x, y)| expected.pixel(x, y))
        });
        unpack(frame.bytes(), 90).assert_same(&part);

        display.invert(frame.bounding_box().translate(at.component_min(Point::new(999, 999))));
        frame.draw(&mut display, at, Mode::Opaque);
    }
    display.flush().unwrap();
    sim.screen().assert_same(&expected);
}

#[test]
fn a_copy_of_a_display_gives_back_what_was_covered() {
    on_every_panel!(copies_what_was_drawn);
}
