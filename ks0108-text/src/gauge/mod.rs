//! Bars, charts, dials and readouts.
//!
//! A gauge owns a region. `new` takes a rectangle, and `within` any [`Region`](crate::Region).
//! `draw` draws all of it, background too, and changes nothing, so it can be called inside
//! [`Surface::redraw`](crate::Surface::redraw). `update` takes a new value and draws what changes.
//!
//! A range may be any two `i32`s. A gauge is empty at the range's start and full at its end, also
//! when the start is the greater. Values outside it are clamped, and a range of one value always
//! shows as empty.

mod axes;
mod bar;
mod bar_chart;
mod brush;
mod caption;
mod dial;
mod readout;
mod scale;
mod strip_chart;

pub use axes::{Axes, Plot};
pub use bar::{Bar, LabelledBar};
pub use bar_chart::BarChart;
pub use dial::Dial;
pub use readout::Readout;
pub use strip_chart::{Sample, StripChart};

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, solid};

/// An outline and the gap inside it.
const BORDER: i16 = 2;

const fn inset(area: Area, by: i16) -> Area {
    let Area { left, top, right, bottom } = area;
    Area { left: left + by, top: top + by, right: right - by, bottom: bottom - by }
}

/// Grows `part` of `area` up and down to page boundaries, since a stream cannot draw less.
fn whole_pages(part: Area, area: Area) -> Area {
    Area { top: part.top & !7, bottom: (part.bottom + 7) & !7, ..part }.intersection(area)
}

fn fill(canvas: &mut dyn Canvas, area: Area) {
    solid(canvas, area, Mode::Transparent);
}
