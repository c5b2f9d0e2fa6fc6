//! Text that is too long for the highlighted row runs as a marquee does.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas};

use super::layout::centred;
use super::part::{Nature, RowPart};
use crate::Font;
use crate::scroll::{Belt, Travel};
use crate::text::{Place, Worth};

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
    pub draw: fn(u32, &RowPart<'_>, &mut dyn Canvas, &Font, &Area),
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

fn draw(stepped: u32, part: &RowPart<'_>, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
    let ((width, nature), moved) =
        (part.measure(font, area.width()), stepped.saturating_sub(PAUSE));
    let runs = moved > 0 && width > area.width() && nature == Nature::Text;
    let (RowPart::Text(text), true) = (part, runs) else { return part.draw(canvas, font, area) };
    let (worth, text) = (text.worth(font).0, text.set_in(font).0);
    let belt = Belt { text, gap: GAP };
    let distance = moved.checked_rem((width + GAP) as u32).unwrap_or(0) as i16;
    let travel = match worth {
        Worth::RightEnd(_) => belt.moved_right(area.width(), distance),
        _ => Travel { distance, ..Travel::NONE },
    };
    let top = centred(*area, text.line.rows);
    belt.draw(canvas, Place::within(*area, area.left, top, Mode::Transparent), travel);
}
