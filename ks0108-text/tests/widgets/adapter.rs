//! Through an `Adapter`, the `ssd1306` crate sends its display what a frame gets.

#[path = "../../../examples/src/oled.rs"]
mod oled;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::{Adapter, Error, Frame, FullScreen, Mode, Rectangle, Surface};
use oled::Oled;
use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

use crate::any_widget::{KINDS, Widget};
use crate::common::area;

const GLASS: Rectangle = area(0, 0, 128, 64);

/// What the widgets are drawn over, so that a pixel that is wrongly cleared shows too.
fn backdrop(point: Point) -> bool {
    (point.x + 2 * point.y).rem_euclid(5) == 0
}

fn paint_backdrop(target: &mut impl DrawTarget<Color = BinaryColor>, offset: Point) {
    let pixels = target.bounding_box().points().map(|at| Pixel(at, backdrop(at + offset).into()));
    assert!(target.draw_iter(pixels).is_ok());
}

#[derive(Clone, Copy, Debug)]
enum Target {
    Whole,
    Clipped(Rectangle),
    Translated(Point),
}

/// Only what is drawn by inverting needs a `redraw`.
fn draw(widget: Widget, surface: &mut impl Surface, in_strips: bool) {
    if in_strips {
        surface.redraw(FullScreen, |strip| widget.draw_within(strip, GLASS.size));
    } else {
        widget.draw_within(surface, GLASS.size);
    }
}

fn adapt<D>(widget: Widget, target: &mut D, in_strips: bool) -> Result<(), Error<D::Error>>
where
    D: DrawTarget<Color = BinaryColor>,
{
    let mut adapter = Adapter::new(target, BinaryColor::On, BinaryColor::Off);
    draw(widget, &mut adapter, in_strips);
    adapter.finish()
}

/// `None` if the adapter needs a buffer.
fn on_oled(widget: Widget, target: Target, in_strips: bool) -> Option<Screen> {
    let bus = Oled::default();
    let interface = I2CDisplayInterface::new(bus.clone());
    let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    oled.init().unwrap();
    paint_backdrop(&mut oled, Point::zero());
    let drawn = match target {
        Target::Whole => adapt(widget, &mut oled, in_strips),
        Target::Clipped(clip) => adapt(widget, &mut oled.clipped(&clip), in_strips),
        Target::Translated(offset) => adapt(widget, &mut oled.translated(offset), in_strips),
    };
    if matches!(drawn, Err(Error::NeedsBuffer)) {
        return None;
    }
    drawn.unwrap();
    oled.flush().unwrap();
    Some(bus.screen())
}

/// A frame has nothing left of or above its origin, so those pixels are taken from `shown`.
fn on_frame(widget: Widget, target: Target, in_strips: bool, shown: &Screen) -> Screen {
    let (clip, offset) = match target {
        Target::Whole => (GLASS, Point::zero()),
        Target::Clipped(clip) => (clip, Point::zero()),
        Target::Translated(offset) => (GLASS, offset),
    };
    let mut frame = Frame::<144, 10>::new();
    paint_backdrop(&mut frame, offset);
    draw(widget, &mut frame, in_strips);
    Screen::from_fn(128, 64, |x, y| {
        let on_glass = Point::new(x as i32, y as i32);
        match <(u32, u32)>::try_from(on_glass - offset) {
            _ if !clip.contains(on_glass) => backdrop(on_glass),
            Ok((x, y)) => frame.bytes()[(y / 8 * 144 + x) as usize] >> (y % 8) & 1 != 0,
            Err(_) => shown.pixel(x, y),
        }
    })
}

fn check(any_target: fn(&mut Rng) -> Target) {
    let untouched = Screen::from_fn(128, 64, |x, y| backdrop(Point::new(x as i32, y as i32)));
    let mut seen = Vec::new();
    for widget in Widget::all(2) {
        let target = any_target(&mut Rng::with_seed(widget.seed));
        println!("{widget:?} on {target:?}");
        let direct = on_oled(widget, target, false);
        let in_strips = direct.is_none();
        assert!(!in_strips || widget.mode == Mode::Xor, "it needs a buffer");
        let shown = direct.or_else(|| on_oled(widget, target, true)).unwrap();
        shown.assert_same(&on_frame(widget, target, in_strips, &shown));
        seen.extend((!in_strips && shown != untouched).then_some(widget.kind));
    }
    assert!(KINDS.iter().all(|kind| seen.contains(kind)), "only {seen:?} drew anything");
}

#[test]
fn on_the_whole_display() {
    check(|_| Target::Whole);
}

#[test]
fn on_a_clipped_target() {
    check(|rng| {
        Target::Clipped(area(rng.i32(-5..40), rng.i32(-5..20), rng.u32(30..140), rng.u32(20..70)))
    });
}

#[test]
fn on_a_translated_target() {
    check(|rng| Target::Translated(Point::new(rng.i32(-16..16), rng.i32(-16..16))));
}
