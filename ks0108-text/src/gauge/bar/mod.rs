mod caption;
mod peak;
mod pitch;
mod plain;
mod slice;
mod style;

use core::ops::RangeInclusive;

use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use super::scale::Scale;
use super::{BORDER, inset, whole_pages};
use crate::{Content, Font};
use caption::Caption;
use peak::Peak;
use plain::Plain;
use style::{Grain, Level, Style};

/// A bar graph. `C` is what its [label](Self::label) is made of, if it has one.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::Bar};
///
/// fn fill_up(surface: &mut impl Surface) {
///     let mut bar = Bar::new(Rectangle::new(Point::new(12, 26), Size::new(104, 12)), 0..=100);
///     bar.draw(surface);
///     for percent in 1..=100 {
///         bar.update(surface, percent);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Bar<C = ()> {
    area: Area,
    value: i32,
    scale: Scale,
    /// A plain bar has none, and links none of its code.
    style: Option<Style>,
    peak: Option<Peak>,
    caption: Option<Caption<C>>,
}

impl Bar {
    /// An empty bar that fills from the left, inside an outline and a gap of one pixel each.
    #[inline]
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let (area, value) = (Area::of(area), *range.start());
        let scale = Scale::new(range, inset(area, BORDER).width());
        Self { area, value, scale, style: None, peak: None, caption: None }
    }

    /// Writes `format(value)` in the middle, inverted where it lies over the fill. The value is
    /// not clamped.
    pub const fn label<C: Content>(self, font: &'static Font, format: fn(i32) -> C) -> Bar<C> {
        let style = Some(self.style());
        let Self { area, value, scale, peak, .. } = self;
        Bar { area, value, scale, style, peak, caption: Some(Caption::new(font, format)) }
    }
}

impl<C> Bar<C> {
    /// Sets the value, and forgets any peak.
    #[inline]
    pub const fn value(mut self, value: i32) -> Self {
        self.value = value;
        self.scale.seek(value);
        if let Some(peak) = self.peak {
            self.peak = Some(peak.at(self.scale.position()));
        }
        self
    }

    /// Fills from the bottom up.
    pub const fn vertical(self) -> Self {
        let style = self.style().vertical(self.area);
        self.styled(style)
    }

    /// Leaves out the outline and the gap.
    pub const fn borderless(self) -> Self {
        let style = self.style().borderless();
        self.styled(style)
    }

    /// Fills in `count` blocks a pixel apart, or in as many as fit. 0 is a solid fill.
    ///
    /// They are all alike if an outlined bar is 3 pixels longer than a multiple of `count`, and
    /// otherwise differ by a pixel.
    pub const fn segments(self, count: u8) -> Self {
        let style = self.style().segments(count);
        self.styled(style)
    }

    /// Fills from `value` in either direction, and notches the border there. `origin(0)` on
    /// `-50..=50` is a centre zero.
    pub const fn origin(self, value: i32) -> Self {
        let style = self.style().origin(value);
        self.styled(style)
    }

    /// Marks off `divisions` equal parts. The ticks take the area's bottom two rows, or the right
    /// two columns of a vertical bar.
    pub const fn ticks(self, divisions: u8) -> Self {
        let style = self.style().ticks(divisions);
        self.styled(style)
    }

    /// Leaves a mark at the furthest that the fill has gone. It outlasts `updates` lower values,
    /// and then drops to the fill.
    pub const fn peak_hold(mut self, updates: u16) -> Self {
        self.peak = Some(Peak::new(updates));
        let style = self.style().with_peak();
        self.styled(style)
    }

    const fn style(&self) -> Style {
        match self.style {
            Some(style) => style,
            None => Style::new(self.area, *self.scale.range().start()),
        }
    }

    /// Lays everything out afresh, so that options can come in any order.
    const fn styled(mut self, mut style: Style) -> Self {
        self.scale = Scale::new(self.scale.range(), style.lay_out());
        style.base = self.scale.position_of(style.origin);
        self.style = Some(style);
        let value = self.value;
        self.value(value)
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    #[inline]
    pub fn set(&mut self, value: i32) {
        self.value = value;
        self.scale.seek(value);
        if let (Some(peak), Some(style)) = (self.peak, &self.style) {
            self.peak = Some((peak.follow)(peak, self.scale.position(), style.base));
        }
    }

    /// Draws all of its area.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        match &self.style {
            None => self.plain().draw(surface),
            Some(style) => self.draw_part(surface, style, self.area),
        }
    }

    /// Takes a new value and draws what that changes. The bar must have been drawn before.
    #[inline]
    pub fn update<S: Surface>(&mut self, surface: &mut S, value: i32) {
        let (old_value, old) = (self.value, self.level());
        self.set(value);
        let new = self.level();
        match (&self.style, self.caption()) {
            (None, _) => self.plain().update(surface, old.fill),
            (Some(style), None) => {
                let grain = if surface.keeps_pixels() { Grain::Pixels } else { Grain::Pages };
                (style.update)(style, surface, grain, old, new);
            }
            (Some(style), Some(caption)) => {
                style.changes(old, new, &mut |part| self.draw_part(surface, style, part));
                if value != old_value {
                    let extent = |value| (caption.extent)(caption, value, style.track_on_screen());
                    let (was, is) = (extent(old_value), extent(value));
                    let wider = if was.width() > is.width() { was } else { is };
                    self.draw_part(surface, style, whole_pages(wider).intersection(self.area));
                }
            }
        }
    }

    #[inline]
    fn plain(&self) -> Plain {
        Plain { area: self.area, level: self.scale.position() }
    }

    #[inline]
    fn level(&self) -> Level {
        Level { fill: self.scale.position(), peak: self.peak.map(|peak| peak.position) }
    }

    /// Asks the type first, which has no size when there is no label, so that no strip is linked.
    #[inline]
    fn caption(&self) -> Option<&Caption<C>> {
        self.caption.as_ref().filter(|_| size_of::<C>() > 0)
    }

    #[inline]
    fn draw_part(&self, surface: &mut impl Surface, style: &Style, part: Area) {
        match self.caption() {
            None => (style.draw)(style, surface, self.level(), part),
            Some(caption) => surface.redraw(part.rectangle(), |strip| {
                (style.draw)(style, strip, self.level(), part);
                (caption.paint)(caption, self.value, style.track_on_screen(), strip);
            }),
        }
    }
}
