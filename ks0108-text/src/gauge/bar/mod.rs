mod body;
mod peak;
mod slice;

use core::ops::RangeInclusive;

use ks0108_bus::raster::{Area, paint, solid};
use ks0108_bus::{Mode, Rectangle, Strip, Surface};

use super::whole_pages;
use crate::{Align, Content, Font, Label, VerticalAlign};
use body::Body;
use peak::Peak;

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
    body: Body,
    label: Option<Caption<C>>,
    /// Whether a new value does more than move the end of a solid fill.
    intricate: bool,
}

#[derive(Clone, Debug)]
struct Caption<C> {
    font: &'static Font,
    format: fn(i32) -> C,
    paint: fn(&Self, &Body, &mut Strip),
}

impl<C: Content> Caption<C> {
    fn paint(&self, body: &Body, strip: &mut Strip) {
        let label = Label::new((self.format)(body.value), self.font).mode(Mode::Xor);
        label
            .align(Align::Center)
            .vertical_align(VerticalAlign::Middle)
            .draw_in_area(strip, body.track);
    }
}

impl Bar {
    /// An empty bar that fills from the left, inside an outline and a gap of one pixel each.
    #[inline]
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        Self { body: Body::new(Area::of(area), range), label: None, intricate: false }
    }

    /// Writes `format(value)` in the middle, inverted where it lies over the fill. The value is
    /// not clamped.
    pub const fn label<C: Content>(self, font: &'static Font, format: fn(i32) -> C) -> Bar<C> {
        let label = Some(Caption { font, format, paint: Caption::paint });
        Bar { body: self.body, label, intricate: true }
    }
}

impl<C> Bar<C> {
    /// Sets the value, and forgets any peak.
    #[inline]
    pub const fn value(mut self, value: i32) -> Self {
        self.body.start_at(value);
        self
    }

    /// Fills from the bottom up.
    pub const fn vertical(mut self) -> Self {
        self.body.vertical = true;
        self.laid_out()
    }

    /// Leaves out the outline and the gap.
    pub const fn borderless(mut self) -> Self {
        self.body.outlined = false;
        self.laid_out()
    }

    /// Fills in `count` blocks a pixel apart, or in as many as fit. 0 is a solid fill.
    ///
    /// They are all alike if an outlined bar is 3 pixels longer than a multiple of `count`, and
    /// otherwise differ by a pixel.
    pub const fn segments(mut self, count: u8) -> Self {
        self.body.segments = count;
        self.body.paint_fill = Body::segmented_fill;
        self.intricate = true;
        self.laid_out()
    }

    /// Fills from `value` in either direction, and notches the border there. `origin(0)` on
    /// `-50..=50` is a centre zero.
    pub const fn origin(mut self, value: i32) -> Self {
        self.body.origin = value;
        self.body.paint_origin = Some(Body::origin_mark);
        self.laid_out()
    }

    /// Marks off `divisions` equal parts. The ticks take the area's bottom two rows, or the right
    /// two columns of a vertical bar.
    pub const fn ticks(mut self, divisions: u8) -> Self {
        self.body.divisions = divisions;
        self.body.paint_ticks = Some(Body::ticks);
        self.laid_out()
    }

    /// Leaves a mark at the furthest that the fill has gone. It outlasts `updates` lower values,
    /// and then drops to the fill.
    pub const fn peak_hold(mut self, updates: u16) -> Self {
        (self.body.peak, self.intricate) = (Some(Peak::new(updates)), true);
        self.laid_out()
    }

    const fn laid_out(mut self) -> Self {
        self.body.lay_out();
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub fn set(&mut self, value: i32) {
        self.advance(value);
    }

    /// Draws all of its area.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_part(surface, self.body.area);
    }

    /// Takes a new value and draws what that changes. The bar must have been drawn before.
    #[inline]
    pub fn update<S: Surface>(&mut self, surface: &mut S, value: i32) {
        if surface.keeps_pixels() && !self.intricate {
            let change = self.body.slide(value);
            solid(surface, change, Mode::Xor);
        } else {
            self.repaint(surface, value);
        }
    }

    // Out of line, so that a plain bar does not pay for its stack frame.
    #[inline(never)]
    fn repaint<S: Surface>(&mut self, surface: &mut S, value: i32) {
        let old = self.body.scale.position();
        let changed_elsewhere = self.advance(value);
        let (body, new) = (&self.body, self.body.scale.position());
        if changed_elsewhere || new != old {
            let part = if changed_elsewhere || surface.keeps_pixels() {
                body.area
            } else {
                let change = body.along(body.area, body.edge(old), body.edge(new));
                whole_pages(change).intersection(body.area)
            };
            self.draw_part(surface, part);
        }
    }

    /// True if the label or the peak has changed.
    #[inline(always)]
    fn advance(&mut self, value: i32) -> bool {
        let old = self.body.value;
        self.body.slide(value);
        let Body { scale, peak, base, .. } = &mut self.body;
        let moved = peak.as_mut().is_some_and(|peak| (peak.follow)(peak, scale.position(), *base));
        moved || self.caption().is_some() && old != value
    }

    /// Asks the type first, which has no size when there is no label, so that no strip is linked.
    #[inline(always)]
    fn caption(&self) -> Option<&Caption<C>> {
        self.label.as_ref().filter(|_| size_of::<C>() > 0)
    }

    #[inline]
    fn draw_part(&self, surface: &mut impl Surface, part: Area) {
        match self.caption() {
            None => paint(surface, part, 0, Mode::Opaque, &mut &self.body),
            Some(label) => surface.redraw(part.rectangle(), |strip| {
                paint(strip, part, 0, Mode::Opaque, &mut &self.body);
                (label.paint)(label, &self.body, strip);
            }),
        }
    }
}
