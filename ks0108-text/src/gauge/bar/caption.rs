use ks0108_bus::raster::Area;
use ks0108_bus::{Mode, Strip};

use crate::{Align, Content, Font, Label, VerticalAlign};

/// A bar's value as text. Its functions are pointers because a bar with none has no `Content`.
#[derive(Clone, Debug)]
pub(super) struct Caption<C> {
    font: &'static Font,
    format: fn(i32) -> C,
    /// Writes a value in the middle of the track.
    pub paint: fn(&Self, i32, Area, &mut Strip),
    /// The columns of the track that a value may cover.
    pub extent: fn(&Self, i32, Area) -> Area,
}

impl<C: Content> Caption<C> {
    pub const fn new(font: &'static Font, format: fn(i32) -> C) -> Self {
        Self { font, format, paint: Self::paint, extent: Self::extent }
    }

    fn paint(&self, value: i32, track: Area, strip: &mut Strip) {
        let label = Label::new((self.format)(value), self.font).mode(Mode::Xor);
        label.align(Align::Center).vertical_align(VerticalAlign::Middle).draw_in_area(strip, track);
    }

    fn extent(&self, value: i32, track: Area) -> Area {
        let spare = (track.width() as u32).saturating_sub(self.font.width((self.format)(value)));
        let margin = (spare / 2) as i16;
        Area { left: track.left + margin, right: track.right - margin, ..track }
    }
}
