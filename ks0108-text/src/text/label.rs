use ks0108_bus::canvas::{Area, coordinate};
use ks0108_bus::{Mode, Point, Region, Size, Surface};

use super::layout::LineLayout;
use super::look::{Bounds, Look};
use super::scaled::Zoom;
use super::{Align, Content, Typeset, VerticalAlign, Worth};
use crate::Font;

/// One line of text. For several, see [`Paragraph`](crate::Paragraph).
///
/// ```
/// use ks0108_text::{Align, Font, Label, Mode, Number, Point, Rectangle, Size, Surface};
///
/// fn show(surface: &mut impl Surface, font: &Font, tenths: i32) {
///     Label::new("Boiler", font).draw(surface, Point::new(0, 0));
///
///     // A readout: the whole box is drawn, so a short value leaves nothing of a long one.
///     Label::new(Number::new(tenths).decimals(1).unit(" °C"), font)
///         .mode(Mode::Opaque)
///         .align(Align::Right)
///         .draw_in(surface, Rectangle::new(Point::new(64, 0), Size::new(64, 12)));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Label<'a, C, const ELLIPSIS: bool = false> {
    content: C,
    font: &'a Font,
    layout: LineLayout,
}

impl<'a, C: Content> Label<'a, C> {
    /// A transparent label, aligned to the top left.
    #[inline]
    pub const fn new(content: C, font: &'a Font) -> Self {
        Self { content, font, layout: LineLayout::PLAIN }
    }

    /// Ends it with `…` if it is wider than its region, or with `...` if the font lacks that.
    #[inline]
    pub const fn ellipsis(self) -> Label<'a, C, true> {
        Label { content: self.content, font: self.font, layout: self.layout }
    }
}

impl<'a, C: Content, const ELLIPSIS: bool> Label<'a, C, ELLIPSIS> {
    /// Sets how it combines with what is under it.
    #[inline]
    pub const fn mode(self, mode: Mode) -> Self {
        Self { layout: self.layout.with(Look { mode, ..self.layout.look }), ..self }
    }

    /// Sets where it sits between left and right.
    #[inline]
    pub const fn align(self, align: Align) -> Self {
        Self { layout: self.layout.with(Look { align, ..self.layout.look }), ..self }
    }

    /// Sets where it sits between top and bottom.
    #[inline]
    pub const fn vertical_align(self, vertical: VerticalAlign) -> Self {
        Self { layout: self.layout.with(Look { vertical, ..self.layout.look }), ..self }
    }

    /// Draws each pixel `factor` times as wide and as high. 0 counts as 1.
    #[inline]
    pub const fn scale(self, factor: u8) -> Self {
        Self { layout: LineLayout { zoom: Zoom::new(factor), ..self.layout }, ..self }
    }

    /// The size of the box that holds all its ink.
    pub fn size(&self) -> Size {
        let (text, scale) =
            (Typeset::of(&self.content, self.font), u32::from(self.layout.factor()));
        Size::new(text.width().saturating_mul(scale), text.line.rows as u32 * scale)
    }

    /// Draws it at a point: its top left corner, unless it is aligned otherwise.
    ///
    /// A line that starts more than 16,000 pixels left of the screen is not drawn.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, anchor: Point) {
        let (x, y) = (coordinate(anchor.x), coordinate(anchor.y));
        let anchor = Area { left: x, top: y, right: x, bottom: y };
        // With only a copy of the content lent out, the compiler still knows the options.
        let Self { content, font, layout } = *self;
        layout.draw(surface, &Typeset::of(&content, font), &anchor, Bounds::Text);
    }

    /// Draws it aligned in a region, and clipped to that. An opaque or inverted label draws the
    /// background of the whole region, and only pixels that change are sent.
    ///
    /// A number whose ink does not fit shows as `--`, since a part of it would read as another. That is
    /// a [`Number`](crate::Number), or `format_args!` that gives digits and at most a short unit.
    #[inline]
    pub fn draw_in(&self, surface: &mut impl Surface, region: impl Region) {
        let Self { content, font, layout } = *self;
        let (area, text) = (Area::on(surface, region), &Typeset::of(&content, font));
        let Some(is_in_sight) = layout.sight(surface, text, &area) else { return };
        // Only what can overflow links the code for that.
        if is_in_sight && ELLIPSIS {
            layout.draw_shortened(surface, text, &area, Worth::of(&content, font));
        } else if is_in_sight && content.is_number() {
            layout.draw_whole(surface, text, &area);
        } else {
            layout.draw_in(surface, text, &area);
        }
    }
}
