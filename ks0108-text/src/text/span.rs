use ks0108_bus::canvas::{Area, LIMIT, solid};
use ks0108_bus::{Bitmap, Mode};

use super::{Content, Icon, Typeset};
use crate::font::{Face, Font, LineBox, Piece, Pieces, Walk};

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
    style: SpanStyle<'a>,
}

#[derive(Clone, Copy, Debug)]
struct SpanStyle<'a> {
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
        Self { content, style: SpanStyle { font: None, inverted: false, underlined: false } }
    }

    /// Sets its font.
    pub const fn font(self, font: &'a Font) -> Self {
        Self { style: SpanStyle { font: Some(font), ..self.style }, ..self }
    }

    /// Swaps its ink and background, over the height of the line. Where ink would touch either
    /// side, it gets a column of margin.
    pub const fn inverted(self) -> Self {
        Self { style: SpanStyle { inverted: true, ..self.style }, ..self }
    }

    /// Draws a rule under it.
    pub const fn underlined(self) -> Self {
        Self { style: SpanStyle { underlined: true, ..self.style }, ..self }
    }
}

impl<C: Content> Content for Span<'_, C> {
    const JOINED: bool = C::JOINED;

    fn pieces(&self, out: &mut Pieces<'_>) {
        let font = self.style.font.unwrap_or(out.font());
        self.style.apply(&Typeset::of(&self.content, font), out);
    }

    fn line_box(&self, font: &Font) -> LineBox {
        self.content.line_box(self.style.font.unwrap_or(font)).union(LineBox::of(font))
    }

    fn is_number(&self) -> bool {
        self.content.is_number()
    }

    fn is_right_to_left(&self) -> bool {
        self.content.is_right_to_left()
    }
}

impl SpanStyle<'_> {
    fn apply(&self, text: &Typeset<'_>, out: &mut Pieces<'_>) {
        let edge = |out: &mut Pieces<'_>, side| {
            out.keep_apart();
            if self.inverted {
                // No line breaks at a word joiner.
                let face = Styled { style: self, face: Some(&Margin { text, side }) };
                out.with_face(&face, "\u{2060}".as_bytes());
            }
        };
        edge(out, Side::Left);
        text.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            out.put(&Piece { face: Some(&Styled { style: self, face: piece.face }), ..*piece })
        });
        edge(out, Side::Right);
    }
}

struct Styled<'a> {
    style: &'a SpanStyle<'a>,
    face: Option<&'a dyn Face>,
}

impl Face for Styled<'_> {
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        let (start, LineBox { ascent, rows }) = (walk.pen.start(), walk.line);
        let mark = |walk: &mut Walk<'_>, is_wanted, top, bottom, mode| {
            let area = Area { left: start, top, right: walk.pen.right(), bottom };
            if let (true, Some(tile)) = (is_wanted, &mut walk.tile) {
                solid(*tile, area.moved(walk.left, walk.top), mode);
            }
        };
        // The ink may reach back over the span's earlier pieces, and is inverted together with them.
        mark(walk, self.style.inverted, 0, rows, Mode::Xor);
        walk.set(&Piece { face: self.face, ..*piece });
        walk.pen.skip(core::mem::take(&mut walk.stretch));
        let rule = (ascent + 1).min(rows - 1);
        mark(walk, self.style.underlined, rule, rule + 1, Mode::Transparent);
        mark(walk, self.style.inverted, 0, rows, Mode::Xor);
    }
}

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

/// A blank column beside a text whose ink touches that side, where it would merge with what lies
/// outside an inverted span.
struct Margin<'a> {
    text: &'a Typeset<'a>,
    side: Side,
}

impl Face for Margin<'_> {
    fn set(&self, walk: &mut Walk<'_>, _: &Piece<'_>) {
        let x = match self.side {
            Side::Left => 0,
            Side::Right => self.text.width_within(LIMIT).unwrap_or(0) - 1,
        };
        let touches = !self.text.inked_columns(x..x + 1).is_empty();
        walk.pen.move_to(walk.pen.x + i16::from(touches));
    }
}
