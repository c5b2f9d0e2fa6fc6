//! Random inputs, and the plain arithmetic that the widgets are compared with.

use std::ops::RangeInclusive;

use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::{Display, Font, Label, Point, Rectangle, Size, Surface, include_font};

use crate::common::{FIXED, Wiring, area, standard};

pub static BODY: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10);

/// What `draw` leaves on a blank panel.
pub fn picture(draw: impl FnOnce(&mut Display<Wiring>)) -> Screen {
    let (sim, mut display) = standard();
    draw(&mut display);
    display.flush().unwrap();
    sim.screen()
}

/// Compares `place` with `art`, and the rest of the screen with blank.
#[track_caller]
pub fn assert_only(screen: &Screen, place: Rectangle, art: &str) {
    let (x, y) = (place.top_left.x as usize, place.top_left.y as usize);
    screen.crop(x, y, place.size.width as usize, place.size.height as usize).assert_art(art);
    assert!(combined(place, &Screen::from_fn(128, 64, |_, _| false), screen).is_blank());
}

/// The top left corner at which `screen` has `text` in `FIXED`.
pub fn find(screen: &Screen, text: &str) -> Option<(usize, usize)> {
    let width = 5 * text.chars().count();
    let wanted = picture(|display| Label::new(text, &FIXED).draw(display, Point::zero()));
    let corners = (0..=128 - width).flat_map(|x| (0..=56).map(move |y| (x, y)));
    corners.into_iter().find(|&(left, top)| {
        (0..width).all(|x| (0..8).all(|y| screen.pixel(left + x, top + y) == wanted.pixel(x, y)))
    })
}

/// `inside` within `place`, and `outside` around it.
pub fn combined(place: Rectangle, inside: &Screen, outside: &Screen) -> Screen {
    let within = |at: usize, start: i32, length: u32| {
        (0..i64::from(length)).contains(&(at as i64 - i64::from(start)))
    };
    Screen::from_fn(outside.width(), outside.height(), |x, y| {
        let Rectangle { top_left, size } = place;
        let is_inside = within(x, top_left.x, size.width) && within(y, top_left.y, size.height);
        if is_inside { inside } else { outside }.pixel(x, y)
    })
}

/// A background on which both stray ink and stray erasing show.
pub fn draw_plaid(surface: &mut impl Surface) {
    (0..256).step_by(2).for_each(|x| surface.fill(area(x, 0, 1, 128)));
    (0..128).step_by(3).for_each(|y| surface.invert(area(0, y, 256, 1)));
}

pub fn plaid(size: Size) -> Screen {
    Screen::from_fn(size.width as usize, size.height as usize, |x, y| (x % 2 == 0) != (y % 3 == 0))
}

pub fn any_value(rng: &mut Rng) -> i32 {
    match rng.u8(..5) {
        0 => rng.choice([i32::MIN, i32::MIN + 1, -1, 0, 1, i32::MAX - 1, i32::MAX]).unwrap(),
        1 => rng.i32(..),
        2 => rng.i32(-3..=3),
        _ => rng.i32(-300..=300),
    }
}

pub fn any_range(rng: &mut Rng) -> RangeInclusive<i32> {
    any_value(rng)..=any_value(rng)
}

/// Mostly within `range`.
pub fn value_for(rng: &mut Rng, range: &RangeInclusive<i32>) -> i32 {
    let (start, end) = (*range.start(), *range.end());
    if rng.u8(..4) == 0 { any_value(rng) } else { rng.i32(start.min(end)..=start.max(end)) }
}

/// Mostly in sight. Some are tiny, and some reach to the ends of the coordinates.
pub fn any_area(rng: &mut Rng, screen: Size) -> Rectangle {
    let mut side = |limit: u32| match rng.u8(..16) {
        0 => (any_value(rng), any_value(rng) as u32),
        1 | 2 => (rng.i32(0..limit as i32), rng.u32(..7)),
        _ => (rng.i32(-10..limit as i32 * 2 / 3), rng.u32(7..limit)),
    };
    let ((x, width), (y, height)) = (side(screen.width), side(screen.height));
    area(x, y, width, height)
}

/// Where `value` lies in `0..=length`, to the nearest, with halves rounded up.
pub fn position(range: &RangeInclusive<i32>, value: i32, length: i32) -> i32 {
    let (start, end) = (i128::from(*range.start()), i128::from(*range.end()));
    let distance = (i128::from(value).clamp(start.min(end), start.max(end)) - start).abs();
    let span = (end - start).abs();
    (2 * distance * i128::from(length) + span).checked_div(2 * span).unwrap_or(0) as i32
}
