//! Text that is too long for the highlighted row runs to the left, and comes round again.

use ks0108_bus::raster::{Area, Raster};

use super::clipped::Clipped;
use super::part::{Nature, Part};
use crate::Font;

/// The columns' worth of steps for which a long text stands still, so that its start can be read.
const PAUSE: u32 = 16;
/// Between the end of the text and its next start.
const GAP: i16 = 24;

/// It keeps only distances, since the text is asked for anew each time.
#[derive(Debug)]
pub(super) struct Running {
    /// The columns stepped so far, for the label and for the value.
    pub label: u32,
    pub value: u32,
    /// Named only by [`Self::new`], so that a program that never steps links none of this.
    pub draw: fn(u32, &Part<'_>, &mut dyn Raster, &Font, &Area),
}

impl Running {
    pub const fn new() -> Self {
        Self { label: 0, value: 0, draw }
    }

    pub const fn step(&mut self, columns: u8) {
        self.label = self.label.wrapping_add(columns as u32);
        self.value = self.value.wrapping_add(columns as u32);
    }
}

fn draw(stepped: u32, part: &Part<'_>, raster: &mut dyn Raster, font: &Font, area: &Area) {
    let measure = part.measure(font);
    let moved = stepped.saturating_sub(PAUSE);
    if moved == 0 || measure.width <= area.width() || measure.nature != Nature::Text {
        return part.draw(raster, font, area);
    }
    let period = measure.width + GAP;
    let mut left = area.left - moved.checked_rem(period as u32).unwrap_or(0) as i16;
    while left < area.right {
        let whole = Area { left, right: left + measure.width, ..*area };
        part.draw(&mut Clipped { raster, area: *area }, font, &whole);
        left += period;
    }
}
