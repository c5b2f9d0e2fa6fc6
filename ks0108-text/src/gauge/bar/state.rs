//! The part of a bar that is not generic, and so is compiled once.

use ks0108_bus::canvas::{Area, Canvas};

use super::cursor::Cursor;
use super::layout::{BarLayout, BarStyle};
use super::picture::{self, BarPicture, PARTS, Painter, Part};
use crate::gauge::scale::Scale;

#[derive(Clone, Copy, Debug)]
pub(super) struct BarState {
    pub reading: BarReading,
    pub painters: [Option<Painter>; PARTS],
    /// Draws what a new value changes, on a bar with segments or a peak.
    pub mend_parts: Option<fn(&mut BarPicture<'_>, &mut dyn Canvas, &BarReading)>,
    cursor: Cursor,
    pub layout: BarLayout,
    peak: Peak,
}

/// What a bar shows.
#[derive(Clone, Copy, Debug)]
pub(super) struct BarReading {
    pub value: i32,
    /// The position of the value.
    pub fill: i16,
    /// The position of the peak. It stays at 0 on a bar that shows none.
    pub peak: i16,
}

/// The value that has lately been furthest from the origin.
#[derive(Clone, Copy, Debug)]
struct Peak {
    /// Takes in a new reading.
    follow: Option<fn(&mut BarState)>,
    value: i32,
    hold: u16,
    /// The lower values that it has outlasted.
    age: u16,
}

impl BarState {
    #[inline]
    pub const fn new(scale: Scale, area: Area) -> Self {
        let (value, mut painters) = (scale.start, [None; PARTS]);
        painters[Part::Outline as usize] = Some(picture::outline as Painter);
        painters[Part::Fill as usize] = Some(picture::solid as Painter);
        let (is_vertical, has_border) = (false, true);
        let style =
            BarStyle { is_vertical, has_border, segments: 0, divisions: 0, scale, origin: value };
        let layout = BarLayout::new(style, area);
        Self {
            reading: BarReading { value, fill: 0, peak: 0 },
            painters,
            mend_parts: None,
            cursor: Cursor::new(&scale, layout.full),
            layout,
            peak: Peak { follow: None, value, hold: 0, age: 0 },
        }
    }

    /// Follows a change of its style, so that options can come in any order.
    pub const fn lay_out(&mut self) {
        self.fit(self.layout.area);
    }

    pub const fn fit(&mut self, area: Area) {
        self.layout = BarLayout::new(self.layout.style, area);
        self.cursor = Cursor::new(&self.layout.style.scale, self.layout.full);
        self.read(self.reading.value);
        if self.peak.follow.is_some() {
            self.reading.peak = self.layout.position(self.peak.value);
        }
    }

    pub const fn add(&mut self, part: Part, painter: Painter) {
        self.painters[part as usize] = Some(painter);
    }

    /// Adds a part whose changes are not just a stretch of solid fill.
    pub const fn add_moving(&mut self, part: Part, painter: Painter) {
        self.add(part, painter);
        self.mend_parts = Some(|picture, canvas, old| picture.mend_parts(canvas, old));
    }

    pub const fn hold_peak(&mut self, updates: u16) {
        self.peak = Peak { follow: Some(Self::follow_peak), hold: updates, ..self.peak };
        self.add_moving(Part::Peak, picture::peak);
        self.restart_peak();
    }

    #[inline]
    pub const fn restart(&mut self, value: i32) {
        self.read(value);
        if self.peak.follow.is_some() {
            self.restart_peak();
        }
    }

    pub fn set(&mut self, value: i32) {
        self.read(value);
        if let Some(follow) = self.peak.follow {
            follow(self);
        }
    }

    #[inline]
    const fn read(&mut self, value: i32) {
        self.cursor.seek(&self.layout.style.scale, value);
        (self.reading.value, self.reading.fill) = (value, self.cursor.position);
    }

    const fn restart_peak(&mut self) {
        (self.peak.value, self.peak.age) = (self.reading.value, 0);
        self.reading.peak = self.reading.fill;
    }

    fn follow_peak(&mut self) {
        let reach = |position: i16| position.abs_diff(self.layout.base);
        if reach(self.reading.fill) >= reach(self.reading.peak) || self.peak.age >= self.peak.hold {
            self.restart_peak();
        } else {
            self.peak.age += 1;
        }
    }
}
