//! A screen of plain pixels, and random drawing to do on both it and the driver.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0108_bus::{Bitmap, Display, FullScreen, Mode, Rectangle, Surface};
use ks0108_sim::Screen;

pub const MODES: [Mode; 5] =
    [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];

pub fn noise(rng: &mut Rng, width: usize, height: usize) -> Screen {
    Screen::from_fn(width, height, |_, _| rng.bool())
}

/// Packs a picture as `docs/formats.md` says.
pub fn pack(picture: &Screen) -> Bitmap {
    let (width, height) = (picture.width(), picture.height());
    let mut bytes =
        [&b"KSB\x01"[..], &(width as u16).to_le_bytes(), &(height as u16).to_le_bytes()].concat();
    for left in (0..width).step_by(64) {
        for top in (0..height).step_by(8) {
            for x in left..width.min(left + 64) {
                let rows = top..height.min(top + 8);
                bytes.push(rows.map(|y| u8::from(picture.pixel(x, y)) << (y - top)).sum());
            }
        }
    }
    Bitmap::__from_packed(bytes.leak())
}

/// Reads bytes that are in the order of a frame's.
pub fn unpack(bytes: &[u8], columns: usize) -> Screen {
    let pixel = |x, y: usize| bytes[y / 8 * columns + x] >> (y % 8) & 1 != 0;
    Screen::from_fn(columns, bytes.len() / columns * 8, pixel)
}

fn contains(area: Rectangle, x: i64, y: i64) -> bool {
    let (dx, dy) = (x - i64::from(area.top_left.x), y - i64::from(area.top_left.y));
    (0..area.size.width.into()).contains(&dx) && (0..area.size.height.into()).contains(&dy)
}

/// Mostly near the screen, and now and then as far off as can be.
fn coordinate(rng: &mut Rng, size: usize) -> i32 {
    match rng.u8(..24) {
        0 => rng.choice([i32::MIN, -70_000, -32_768, 32_767, 65_540, i32::MAX]).unwrap(),
        1..6 => 8 * rng.i32(-1..size as i32 / 8),
        _ => rng.i32(-20..size as i32 + 4),
    }
}

pub fn random_area(rng: &mut Rng, screen: &Screen) -> Rectangle {
    let corner = Point::new(coordinate(rng, screen.width()), coordinate(rng, screen.height()));
    let mut length = |size: usize| match rng.u8(..12) {
        0 => rng.choice([0, 70_020, 1 << 31, u32::MAX]).unwrap(),
        _ => rng.u32(..=size as u32),
    };
    Rectangle::new(corner, Size::new(length(screen.width()), length(screen.height())))
}

#[derive(Debug)]
pub enum Drawing {
    Fill(Rectangle),
    Erase(Rectangle),
    Invert(Rectangle),
    Outline(Rectangle),
    Solid(Rectangle, bool),
    Pixel(Point, bool),
    Bitmap(Screen, Bitmap, Point, Mode),
    Redraw(Rectangle, Vec<Drawing>),
}

impl Drawing {
    pub fn random(rng: &mut Rng, screen: &Screen) -> Self {
        let area = random_area(rng, screen);
        match rng.u8(..11) {
            0 => Self::Fill(area),
            1 => Self::Erase(area),
            2 => Self::Invert(area),
            3 => Self::Outline(area),
            4 => Self::Solid(area, rng.bool()),
            5 => Self::Pixel(area.top_left, rng.bool()),
            6 => Self::Redraw(area, (0..3).map(|_| Self::random(rng, screen)).collect()),
            _ => {
                let (width, height) = (rng.usize(1..200), rng.usize(1..40));
                Self::bitmap(noise(rng, width, height), area.top_left, rng.choice(MODES).unwrap())
            }
        }
    }

    pub fn bitmap(picture: Screen, at: Point, mode: Mode) -> Self {
        let bitmap = pack(&picture);
        Self::Bitmap(picture, bitmap, at, mode)
    }

    pub fn draw(&self, surface: &mut impl Surface) {
        match self {
            Self::Fill(area) => surface.fill(*area),
            Self::Erase(area) => surface.erase(*area),
            Self::Invert(area) => surface.invert(*area),
            Self::Outline(area) => surface.outline(*area),
            Self::Solid(area, on) => surface.fill_solid(area, (*on).into()).unwrap(),
            Self::Pixel(at, on) => Pixel(*at, BinaryColor::from(*on)).draw(surface).unwrap(),
            Self::Bitmap(_, bitmap, at, mode) => surface.bitmap(bitmap, *at, *mode),
            Self::Redraw(area, parts) => {
                surface.redraw(*area, |strip| parts.iter().for_each(|part| part.draw(strip)));
            }
        }
    }

    /// What becomes of one pixel.
    pub fn pixel(&self, x: i64, y: i64, old: bool) -> bool {
        match self {
            Self::Fill(area) => old || contains(*area, x, y),
            Self::Erase(area) => old && !contains(*area, x, y),
            Self::Invert(area) => old != contains(*area, x, y),
            Self::Outline(area) => {
                let inner = || contains(*area, x - 1, y - 1) && contains(*area, x + 1, y + 1);
                old || contains(*area, x, y) && !inner()
            }
            Self::Solid(area, on) if contains(*area, x, y) => *on,
            Self::Pixel(at, on) if (x, y) == (at.x.into(), at.y.into()) => *on,
            Self::Bitmap(picture, bitmap, at, mode)
                if contains(Rectangle::new(*at, bitmap.size()), x, y) =>
            {
                let ink =
                    picture.pixel((x - i64::from(at.x)) as usize, (y - i64::from(at.y)) as usize);
                match mode {
                    Mode::Transparent => old || ink,
                    Mode::Opaque => ink,
                    Mode::Inverted => !ink,
                    Mode::Xor => old != ink,
                    _ => old && !ink,
                }
            }
            Self::Redraw(area, parts) if contains(*area, x, y) => {
                parts.iter().fold(false, |old, part| part.pixel(x, y, old))
            }
            _ => old,
        }
    }

    pub fn applied_to(&self, old: &Screen) -> Screen {
        Screen::from_fn(old.width(), old.height(), |x, y| {
            self.pixel(x as i64, y as i64, old.pixel(x, y))
        })
    }
}

pub fn scrolled(old: &Screen, area: Rectangle, rows: i32) -> Screen {
    Screen::from_fn(old.width(), old.height(), |x, y| {
        let from = y as i64 + i64::from(rows);
        if !contains(area, x as i64, y as i64) {
            return old.pixel(x, y);
        }
        contains(area, x as i64, from)
            && (0..old.height() as i64).contains(&from)
            && old.pixel(x, from as usize)
    })
}

/// Draws or scrolls at random, and keeps `expected` in step.
pub fn random_change<I, const CHIPS: usize>(
    rng: &mut Rng,
    display: &mut Display<I, CHIPS>,
    expected: &mut Screen,
) {
    let rows = if rng.u8(..8) == 0 { coordinate(rng, 128) } else { rng.i32(-12..=12) };
    *expected = match rng.u8(..8) {
        0 => {
            display.scroll(FullScreen, rows);
            scrolled(expected, display.bounding_box(), rows)
        }
        1 => {
            let mut area = random_area(rng, expected);
            if rng.bool() {
                area = Rectangle::new(
                    Point::new(rng.i32(-60..70).max(0), rng.i32(0..12)),
                    Size::new(250, rng.u32(40..130)),
                );
            }
            display.scroll(area, rows);
            scrolled(expected, area, rows)
        }
        _ => {
            let drawing = Drawing::random(rng, expected);
            drawing.draw(display);
            drawing.applied_to(expected)
        }
    };
}

pub fn blank(size: Size) -> Screen {
    Screen::from_fn(size.width as usize, size.height as usize, |_, _| false)
}

/// Replaces the screen with noise, and returns that.
pub fn draw_noise(rng: &mut Rng, surface: &mut impl Surface) -> Screen {
    let size = surface.bounding_box().size;
    let picture = noise(rng, size.width as usize, size.height as usize);
    surface.bitmap(&pack(&picture), Point::zero(), Mode::Opaque);
    picture
}
