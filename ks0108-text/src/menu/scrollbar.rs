//! Shows which part of something long is in sight.

use core::ops::Range;

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

use super::layout::cover;
use crate::replace::replace;

const SHORTEST_THUMB: i16 = 4;

/// A track with a thumb on it, as menus and a [`TextView`](super::TextView) have at their right.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, menu::Scrollbar};
///
/// /// Eight of 40 lines are in sight, from the line `first` on.
/// fn show(surface: &mut impl Surface, first: usize) {
///     let edge = Rectangle::new(Point::new(125, 0), Size::new(3, 64));
///     Scrollbar::new(edge, first..first + 8, 40).draw(surface);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Scrollbar<R = Rectangle> {
    region: R,
    in_sight: Range<usize>,
    total: usize,
}

impl<R: Region> Scrollbar<R> {
    /// An upright bar for the part `in_sight` of `total` rows, lines or pixels. The thumb is as
    /// wide as `region`, for which three columns look right.
    pub const fn new(region: R, in_sight: Range<usize>, total: usize) -> Self {
        Self { region, in_sight, total }
    }

    /// Draws all of its region.
    pub fn draw(&self, surface: &mut impl Surface) {
        let (area, end) = (Area::on(surface, self.region), self.in_sight.end.min(self.total));
        let in_sight = self.in_sight.start.min(end)..end;
        replace(surface, area, |canvas| paint(canvas, area, thumb(area, &in_sight, self.total)));
    }
}

/// The columns of the bar in a menu or a text view, which leave one more blank before it.
pub(super) const WIDTH: i16 = 3;

/// The bar's place at the right of `area`.
pub(super) const fn beside(area: Area) -> Area {
    Area { left: area.right - WIDTH, ..area }
}

/// The thumb of `bar`, where `in_sight` lies within `total`.
pub(super) fn thumb(bar: Area, in_sight: &Range<usize>, total: usize) -> Area {
    let (track, shown) = (bar.height(), in_sight.len());
    let length = if shown == total { track } else { share(track, shown, total) };
    let length = length.max(SHORTEST_THUMB).min(track);
    let top = bar.top + share(track - length, in_sight.start, total - shown);
    Area { top, bottom: top + length, ..bar }
}

/// Draws a bar where it is blank.
pub(super) fn paint(canvas: &mut dyn Canvas, bar: Area, thumb: Area) {
    let margin = (bar.width() - 1) >> 1;
    cover(
        canvas,
        &Area { left: bar.left + margin, right: bar.right - margin, ..bar },
        Mode::Transparent,
    );
    cover(canvas, &thumb, Mode::Transparent);
}

/// `length * part / whole`, a little less exact where the product would not fit a `usize`.
#[inline(never)] // It has two callers, and a division is long on small CPUs.
fn share(length: i16, mut part: usize, mut whole: usize) -> i16 {
    loop {
        if let Some(product) = (length as usize).checked_mul(part) {
            return product.checked_div(whole).unwrap_or(0) as i16;
        }
        (part, whole) = (part / 2, whole / 2);
    }
}
