use ks0108_bus::raster::{Area, LIMIT, Raster, area_of, coordinate, solid};
use ks0108_bus::{Mode, Point, Region, Size, Surface};

use super::overflow::{OVERFLOW_MARK, Shortened, Shown};
use super::run::Pieces;
use super::scaled::Scale;
use super::{Align, Content, Extent, Paper, Place, Typeset, VerticalAlign};
use crate::Font;
use crate::font::Pen;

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
    mode: Mode,
    align: Align,
    vertical: VerticalAlign,
    scale: Option<Scale>,
}

impl<'a, C: Content> Label<'a, C> {
    /// A transparent label, aligned to the top left.
    #[inline]
    pub const fn new(content: C, font: &'a Font) -> Self {
        let (align, vertical) = (Align::Left, VerticalAlign::Top);
        Self { content, font, mode: Mode::Transparent, align, vertical, scale: None }
    }

    /// Ends it with `…` if it is wider than its region, or with `...` if the font lacks that.
    #[inline]
    pub const fn ellipsis(self) -> Label<'a, C, true> {
        self.showing(self.content)
    }
}

impl<'a, C: Content, const ELLIPSIS: bool> Label<'a, C, ELLIPSIS> {
    /// Sets how it combines with what is under it.
    #[inline]
    pub const fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Sets where it sits between left and right.
    #[inline]
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Sets where it sits between top and bottom.
    #[inline]
    pub const fn vertical_align(self, vertical: VerticalAlign) -> Self {
        Self { vertical, ..self }
    }

    /// Draws each pixel `factor` times as wide and as high. 0 counts as 1.
    #[inline]
    pub const fn scale(self, factor: u8) -> Self {
        Self { scale: Scale::new(factor), ..self }
    }

    /// The size of the box that holds all its ink.
    pub fn size(&self) -> Size {
        let (text, scale) = (self.text(), u32::from(self.factor()));
        Size::new(text.width().saturating_mul(scale), text.rows() as u32 * scale)
    }

    /// Draws it at a point: its top left corner, unless it is aligned otherwise.
    ///
    /// A line that starts more than 16,000 pixels left of the screen is not drawn.
    #[inline(always)]
    pub fn draw(&self, surface: &mut impl Surface, anchor: Point) {
        let (x, y) = (coordinate(anchor.x), coordinate(anchor.y));
        self.draw_at(surface, Area { left: x, top: y, right: x, bottom: y }, None);
    }

    /// Draws it aligned in a region, and clipped to that. An opaque or inverted label draws the
    /// background of the whole region, and only pixels that change are sent.
    ///
    /// A number that is too wide shows as `--`, since a part of it would read as another. That is
    /// a [`Number`](crate::Number), or `format_args!` that gives digits and at most a short unit.
    #[inline(always)]
    pub fn draw_in(&self, surface: &mut impl Surface, region: impl Region) {
        let area = area_of(surface, region);
        self.draw_in_area(surface, area);
    }

    #[inline(always)]
    pub(crate) fn draw_in_area(&self, raster: &mut (impl Paper + ?Sized), area: Area) {
        let is_too_wide = || self.size().width > area.width() as u32;
        if ELLIPSIS && is_too_wide() {
            self.draw_shortened(raster.raster(), area);
        } else {
            let overflows = !ELLIPSIS && self.content.is_number() && is_too_wide();
            let shown = if overflows { Shown::OverflowMark } else { Shown::Content };
            self.place(raster, shown, area, Some(area));
        }
    }

    #[inline(never)]
    fn draw_shortened(&self, raster: &mut dyn Raster, area: Area) {
        let room = self.scale.map_or(area.width(), |scale| scale.shrink(area.width()));
        self.showing::<_, false>(Shortened::new(self.text(), room)).draw_at(
            raster,
            area,
            Some(area),
        );
    }

    /// The same options for other content.
    #[inline(always)]
    const fn showing<D, const E: bool>(&self, content: D) -> Label<'a, D, E> {
        let Self { font, mode, align, vertical, scale, .. } = *self;
        Label { content, font, mode, align, vertical, scale }
    }

    #[inline(always)]
    fn text(&self) -> Typeset<'a, C> {
        Typeset { content: self.content, font: self.font }
    }

    #[inline(always)]
    fn factor(&self) -> u8 {
        self.scale.map_or(1, |scale| scale.factor)
    }

    #[inline(always)] // As `place` is.
    pub(crate) fn draw_at(
        &self,
        raster: &mut (impl Paper + ?Sized),
        anchor: Area,
        clip: Option<Area>,
    ) {
        self.place(raster, Shown::Content, anchor, clip);
    }

    // Inlined so that the options, which are nearly always constants, cost nothing when unused.
    #[inline(always)]
    fn place(
        &self,
        raster: &mut (impl Paper + ?Sized),
        shown: Shown,
        anchor: Area,
        clip: Option<Area>,
    ) {
        // A closure that borrowed the label would hide its options from a build for size.
        let (scale, text, align) = (self.factor(), self.text(), self.align);
        let width = match (align, shown) {
            (Align::Left | Align::Justified, _) => 0,
            (_, Shown::Content) => text.width(),
            (_, Shown::OverflowMark) => {
                text.font.pen_after(OVERFLOW_MARK.as_bytes()).right() as u32
            }
        };
        let width = width.saturating_mul(scale.into()).min(2 * LIMIT as u32) as i32;
        let x = match align {
            Align::Left | Align::Justified => anchor.left,
            Align::Center => coordinate((i32::from(anchor.left + anchor.right) - width) >> 1),
            Align::Right => coordinate(i32::from(anchor.right) - width),
        };
        let height =
            move || coordinate(i32::from(shown.setting(text).line.rows) * i32::from(scale));
        let top = self.vertical.start(anchor.top, anchor.bottom, height).max(-LIMIT);
        if x == -LIMIT {
            // The pen cannot count that far, but the background is still due.
            if let Some(clip) = clip
                && self.mode.is_opaque()
            {
                solid(
                    raster.raster(),
                    clip,
                    if self.mode == Mode::Opaque { Mode::Erase } else { Mode::Transparent },
                );
            }
            return;
        }
        match self.scale {
            None => self.draw_unscaled(raster, shown, x, top, clip),
            Some(scale) => {
                let label = *self;
                scale.draw(raster.raster(), x, top, clip, &move |raster, clip| {
                    label.draw_unscaled(raster, shown, 0, 0, clip);
                });
            }
        }
    }

    #[inline(always)]
    fn draw_unscaled(
        &self,
        raster: &mut (impl Paper + ?Sized),
        shown: Shown,
        x: i16,
        top: i16,
        clip: Option<Area>,
    ) {
        let Self { font, mode, content, .. } = *self;
        let setting = shown.setting(self.text());
        let own_rows = Area { left: x, top, right: LIMIT, bottom: top + setting.line.rows };
        let place = Place { font, mode, top, clip: clip.unwrap_or(own_rows) };
        let extent = if clip.is_some() { place.extent() } else { Extent::Text };
        match content.whole(&mut Default::default()) {
            Some(text) => {
                let text = if shown == Shown::Content { text } else { OVERFLOW_MARK.as_bytes() };
                raster.line(&place, &Pen::at(x), text, extent);
            }
            None => place.paint(
                raster.raster(),
                setting.line.rows,
                &mut Pieces { setting, extent, x, content, shown },
            ),
        }
    }
}
