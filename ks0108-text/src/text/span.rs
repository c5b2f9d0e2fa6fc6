use core::ops::Range;

use ks0108_bus::Bitmap;

use super::content::{Sealed, Sink};
use super::face::{Apart, Face, LineBox, OnBaseline, Setting};
use super::icon::Icon;
use crate::font::{Pen, Window};
use crate::{Content, Font};

/// Content in a style of its own. A tuple or an array joins spans and other content into one text.
///
/// All of it stands on one baseline. Every line is as high as the tallest fonts and icons of the
/// whole text need.
///
/// ```
/// use ks0108_text::{Font, Label, Number, Point, Span, Surface};
///
/// fn show(surface: &mut impl Surface, small: &Font, large: &Font, rpm: i32) {
///     let text = (Span::new("FAN").inverted(), " ", Span::new(Number::new(rpm)).font(large), " rpm");
///     Label::new(text, small).draw(surface, Point::zero());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Span<'a, C = &'a str> {
    content: C,
    style: Style<'a>,
}

#[derive(Clone, Copy, Debug)]
struct Style<'a> {
    font: Option<&'a Font>,
    inverted: bool,
    underlined: bool,
}

impl<'a> Span<'a, Icon<'a>> {
    /// A picture in the line, of which at most 256 columns show. It stands on the baseline, or
    /// reaches below it as far as the font does if that keeps the line from growing.
    pub const fn icon(bitmap: &'a Bitmap) -> Self {
        Self::new(Icon(bitmap))
    }
}

impl<'a, C: Content> Span<'a, C> {
    /// A span that looks like the text around it.
    pub const fn new(content: C) -> Self {
        Self { content, style: Style { font: None, inverted: false, underlined: false } }
    }

    /// Sets its font.
    pub const fn font(self, font: &'a Font) -> Self {
        Self { style: Style { font: Some(font), ..self.style }, ..self }
    }

    /// Swaps its ink and background, over the height of the line.
    pub const fn inverted(self) -> Self {
        Self { style: Style { inverted: true, ..self.style }, ..self }
    }

    /// Draws a rule under it.
    pub const fn underlined(self) -> Self {
        Self { style: Style { underlined: true, ..self.style }, ..self }
    }
}

impl<C: Content> Sealed for Span<'_, C> {
    const PLAIN: Option<&'static dyn Face> = Some(&OnBaseline);
    const JOINED: bool = C::JOINED;

    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        self.content.pieces(each);
    }

    fn runs(&self, each: Sink<'_>) {
        each(Some(&Apart), &[]);
        self.content.runs(&mut |face, text| {
            each(Some(&Styled { style: self.style, face: face.unwrap_or(&OnBaseline) }), text);
        });
        each(Some(&Apart), &[]);
    }

    fn line_box(&self, font: &Font) -> LineBox {
        self.content.line_box(self.style.font.unwrap_or(font)).union(LineBox::of(font))
    }

    fn is_number(&self) -> bool {
        self.content.is_number()
    }
}

struct Styled<'a> {
    style: Style<'a>,
    face: &'a dyn Face,
}

impl Styled<'_> {
    fn invert(&self, line: LineBox, window: &mut Window<'_>, columns: Range<i16>) {
        if self.style.inverted {
            let rows = window.rows(0..line.rows);
            window.between(columns).iter_mut().for_each(|column| *column ^= rows);
        }
    }
}

impl Face for Styled<'_> {
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        let setting = Setting { font: self.style.font.unwrap_or(setting.font), ..*setting };
        let (line, start) = (setting.line, pen.start());
        // The ink may reach back over the span's earlier runs, and is inverted together with them.
        self.invert(line, window, start..pen.right());
        let rest = self.face.set(&setting, pen, window, text);
        let end = if rest.is_empty() { pen.right() + setting.stretch } else { window.right() };
        if self.style.underlined {
            let row = (line.ascent + 1).min(line.rows - 1);
            let rule = window.rows(row..row + 1);
            window.between(start..end).iter_mut().for_each(|column| *column |= rule);
        }
        self.invert(line, window, start..end);
        rest
    }
}
