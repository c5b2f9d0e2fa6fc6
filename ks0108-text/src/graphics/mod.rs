//! Fonts for embedded-graphics.

mod tinted;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, PixelColor, Point, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor};
use ks0108_bus::canvas::Area;
use ks0108_bus::{Adapter, Error, Mode};

use crate::{Font, Label};
use tinted::Tinted;

/// A [`Font`] as a style for embedded-graphics' `Text` and embedded-text's `TextBox`, on any
/// target and in any colour.
///
/// It draws the same pixels as a [`Label`], but one at a time, so a label is much faster on a
/// [`Surface`](crate::Surface). Underline and strikethrough are set through [`CharacterStyle`].
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*, text::Text};
/// use ks0108_text::{Font, graphics::FontStyle, include_font};
///
/// static FONT: Font = include_font!("../fonts/5x8.bdf");
///
/// let style = FontStyle::new(&FONT, Rgb565::YELLOW).background(Rgb565::BLUE);
/// let next = Text::new("Hello", Point::new(0, 10), style).draw(&mut MockDisplay::new())?;
/// assert_eq!(next, Point::new(25, 10));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct FontStyle<'a, C> {
    font: &'a Font,
    ink: Option<C>,
    background: Option<C>,
    underline: DecorationColor<C>,
    strikethrough: DecorationColor<C>,
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Text in `color`, with the background left as it is.
    pub const fn new(font: &'a Font, color: C) -> Self {
        let (underline, strikethrough) = (DecorationColor::None, DecorationColor::None);
        Self { font, ink: Some(color), background: None, underline, strikethrough }
    }

    /// Fills the background with `color`.
    pub const fn background(self, color: C) -> Self {
        Self { background: Some(color), ..self }
    }

    /// The box of a line, and where the next text goes.
    fn metrics(&self, width: u32, position: Point, baseline: Baseline) -> TextMetrics {
        let rows_above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => self.last_row() / 2,
            Baseline::Alphabetic => self.font.ascent().saturating_sub(1),
            Baseline::Bottom => self.last_row(),
        };
        let top_left = Point::new(position.x, position.y.saturating_sub_unsigned(rows_above));
        TextMetrics {
            bounding_box: Rectangle::new(top_left, Size::new(width, self.font.height())),
            next_position: Point::new(position.x.saturating_add_unsigned(width), position.y),
        }
    }

    fn last_row(&self) -> u32 {
        self.font.height().saturating_sub(1)
    }

    /// The rules stay inside the line's box, so that they never reach into the next line.
    fn decorate<D: DrawTarget<Color = C>>(
        &self,
        line: Rectangle,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let ascent = self.font.ascent();
        for (decoration, row) in
            [(self.underline, ascent + 1), (self.strikethrough, ascent * 2 / 3)]
        {
            let color = match decoration {
                DecorationColor::None => None,
                DecorationColor::TextColor => self.ink,
                DecorationColor::Custom(color) => Some(color),
            };
            let y = line.top_left.y.saturating_add_unsigned(row.min(self.last_row()));
            let rule =
                Rectangle::new(Point::new(line.top_left.x, y), Size::new(line.size.width, 1));
            fill(target, rule, color)?;
        }
        Ok(())
    }
}

/// The part of `area` that lies on `target`, from the area's own corner.
fn visible(area: Rectangle, target: &impl DrawTarget) -> Area {
    let Rectangle { top_left: Point { x, y }, size } = target.bounding_box();
    let corner = Point::new(x.saturating_sub(area.top_left.x), y.saturating_sub(area.top_left.y));
    Area::of(Rectangle::new(corner, size))
        .intersection(Area::of(Rectangle::new(Point::zero(), area.size)))
}

/// Clips first, since targets overflow on a rectangle that reaches past `i32::MAX`.
fn fill<D: DrawTarget>(
    target: &mut D,
    area: Rectangle,
    color: Option<D::Color>,
) -> Result<(), D::Error> {
    let part = visible(area, target).rectangle();
    match color {
        Some(color) if !part.is_zero_sized() => {
            target.fill_solid(&Rectangle::new(area.top_left + part.top_left, part.size), color)
        }
        _ => Ok(()),
    }
}

impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let TextMetrics { bounding_box: line, next_position } =
            self.measure_string(text, position, baseline);
        let (origin, visible) = (line.top_left, visible(line, target).rectangle());
        let mut tinted =
            Tinted { target, origin, visible, ink: self.ink, background: self.background };
        let mut surface = Adapter::new(&mut tinted, BinaryColor::On, BinaryColor::Off);
        Label::new(text, self.font)
            .mode(Mode::Opaque)
            .draw_in(&mut surface, Rectangle::new(Point::zero(), line.size));
        if let Err(Error::Interface(error)) = surface.finish() {
            return Err(error);
        }
        self.decorate(line, target)?;
        Ok(next_position)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let TextMetrics { bounding_box, next_position } = self.metrics(width, position, baseline);
        fill(target, bounding_box, self.background)?;
        self.decorate(bounding_box, target)?;
        Ok(next_position)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        self.metrics(self.font.width(text), position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.font.height()
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.ink = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline = color;
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough = color;
    }
}
