//! The reference for the glass, and a rig that holds a display against it.

use fastrand::Rng;
use ks0108_sim::{Model, Screen, Selects, Simulator};
use ks0108_text::{Align, Display, FullScreen, Mode, Panel, Rectangle, Surface, VerticalAlign};

use crate::common::{self, Wiring, area};
use crate::typeface::Shape;

pub const MODES: [Mode; 5] =
    [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];
pub const ALIGNS: [Align; 3] = [Align::Left, Align::Center, Align::Right];
pub const VERTICALS: [VerticalAlign; 3] =
    [VerticalAlign::Top, VerticalAlign::Middle, VerticalAlign::Bottom];

/// Left, top, right and bottom.
pub fn edges(area: Rectangle) -> [i64; 4] {
    let (x, y) = (i64::from(area.top_left.x), i64::from(area.top_left.y));
    [x, y, x + i64::from(area.size.width), y + i64::from(area.size.height)]
}

/// Where `length` starts between two edges: `choice` is 0, 1 or 2 for start, middle or end.
pub fn aligned(choice: usize, from: i64, to: i64, length: i64) -> i64 {
    from + ((to - from - length) * choice as i64).div_euclid(2)
}

#[derive(Clone)]
pub struct Canvas {
    pub width: i64,
    pub height: i64,
    pixels: Vec<bool>,
}

impl Canvas {
    pub fn new(width: i64, height: i64) -> Self {
        Self { width, height, pixels: vec![false; (width * height) as usize] }
    }

    pub fn whole(&self) -> Rectangle {
        area(0, 0, self.width as u32, self.height as u32)
    }

    pub fn clip(&self, [left, top, right, bottom]: [i64; 4]) -> [i64; 4] {
        [left.max(0), top.max(0), right.min(self.width), bottom.min(self.height)]
    }

    pub fn update(&mut self, clip: [i64; 4], new: impl Fn(i64, i64, bool) -> bool) {
        let [left, top, right, bottom] = self.clip(clip);
        for y in top..bottom {
            for x in left..right {
                let pixel = &mut self.pixels[(y * self.width + x) as usize];
                *pixel = new(x, y, *pixel);
            }
        }
    }

    /// Draws a shape at `(x, y)`, with all of `clip` as its background.
    pub fn draw(&mut self, shape: &Shape, (x, y): (i64, i64), clip: [i64; 4], mode: Mode) {
        let mut ink = Self::new(self.width, self.height);
        for (dx, dy) in &shape.ink {
            if (0..self.width).contains(&(x + dx)) && (0..self.height).contains(&(y + dy)) {
                ink.pixels[((y + dy) * self.width + x + dx) as usize] = true;
            }
        }
        self.update(clip, |x, y, old| match (mode, ink.get(x, y)) {
            (Mode::Opaque, ink) => ink,
            (Mode::Inverted, ink) => !ink,
            (_, false) => old,
            (Mode::Xor, true) => !old,
            (_, true) => mode != Mode::Erase,
        });
    }

    /// Draws a shape with its own box as its background.
    pub fn draw_cell(&mut self, shape: &Shape, (x, y): (i64, i64), mode: Mode) {
        self.draw(shape, (x, y), [x, y, x + shape.width, y + shape.height], mode);
    }

    pub fn scroll(&mut self, region: [i64; 4], rows: i64) {
        let (old, bottom) = (self.clone(), self.clip(region)[3]);
        self.update(region, |x, y, _| y + rows < bottom && old.get(x, y + rows));
    }

    fn get(&self, x: i64, y: i64) -> bool {
        self.pixels[(y * self.width + x) as usize]
    }

    pub fn screen(&self) -> Screen {
        Screen::from_fn(self.width as usize, self.height as usize, |x, y| {
            self.pixels[y * self.width as usize + x]
        })
    }
}

pub struct Rig<const CHIPS: usize = 2> {
    pub sim: Simulator,
    pub display: Display<Wiring, CHIPS>,
    pub expected: Canvas,
}

impl Rig {
    pub fn standard() -> Self {
        Self::new(Model::new(), Panel::STANDARD_128X64)
    }

    pub fn upside_down() -> Self {
        Self::new(Model::new().upside_down(), Panel::STANDARD_128X64.upside_down())
    }
}

impl Rig<3> {
    pub fn wide() -> Self {
        let selects = Selects::decoded([[0, 0], [1, 0], [0, 1]]);
        Self::new(Model::new().selects(selects), Panel::DECODED_CS1_MIDDLE_192X64)
    }
}

impl Rig<4> {
    pub fn square() -> Self {
        let selects = Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]]);
        Self::new(Model::new().selects(selects).stacked(), Panel::DECODED_128X128)
    }
}

impl<const CHIPS: usize> Rig<CHIPS> {
    fn new(model: Model, panel: Panel<CHIPS>) -> Self {
        let (sim, display) = common::start(model, panel);
        let expected = Canvas::new(panel.size().width.into(), panel.size().height.into());
        Self { sim, display, expected }
    }

    /// Flushes, compares the glass with the reference, and returns the write strobes.
    #[track_caller]
    pub fn check(&mut self, case: &str) -> u64 {
        let strobes = common::flush(&self.sim, &mut self.display);
        let (screen, expected) = (self.sim.screen(), self.expected.screen());
        if screen != expected {
            eprintln!("case: {case}");
            screen.assert_same(&expected);
        }
        strobes
    }

    pub fn erase(&mut self, region: Rectangle) {
        self.display.erase(region);
        self.expected.update(edges(region), |_, _, _| false);
    }

    /// Gives the screen a background, and the chips another start line.
    pub fn scribble(&mut self, rng: &mut Rng) {
        let (region, rows) = (self.any_region(rng), rng.i32(0..12));
        self.display.invert(region);
        self.expected.update(edges(region), |_, _, old| !old);
        self.display.scroll(FullScreen, rows);
        self.expected.scroll(edges(self.expected.whole()), rows.into());
    }

    /// A box that may be empty, and may reach off the screen.
    pub fn any_region(&self, rng: &mut Rng) -> Rectangle {
        let (width, height) = (self.expected.width as i32, self.expected.height as i32);
        let (x, y) = (rng.i32(-20..width - 10), rng.i32(-12..height - 4));
        area(x, y, rng.u32(..width as u32 + 20), rng.u32(..height as u32))
    }

    /// The pages of RAM that were written since the last call.
    pub fn pages_written(&self) -> Vec<u8> {
        let writes = self.sim.take_writes();
        let pages: std::collections::BTreeSet<_> =
            writes.iter().flat_map(|write| write.addresses()).map(|address| address.page).collect();
        pages.into_iter().collect()
    }
}

/// Runs `$check(rig, rounds)` on the standard panel, and with fewer rounds on the others.
macro_rules! on_every_panel {
    ($check:ident, $rounds:expr) => {{
        $check(Rig::standard(), $rounds);
        $check(Rig::upside_down(), $rounds / 5);
        $check(Rig::wide(), $rounds / 5);
        $check(Rig::square(), $rounds / 5);
    }};
}
pub(crate) use on_every_panel;
