//! Pictures within a line of text.

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Bitmap, Mode, Viewport};

use super::Content;
use crate::font::{Face, Font, LineBox, Piece, Pieces, Walk};

/// So that a line stays within the coordinates.
const WIDEST: u16 = 256;

impl Pieces<'_> {
    /// Adds a picture of up to 256 columns, whose rows stand on the baseline as `rows` says.
    ///
    /// `draw` gets a blank surface and the picture's place on it, once for each part that is drawn.
    /// If the picture is taller than the font, [`Content::line_box`] must make room for it.
    ///
    /// ```
    /// use ks0108_text::content::{LineBox, Pieces};
    /// use ks0108_text::{Content, Surface, canvas::Area};
    ///
    /// /// A battery that is 0 to 8 columns full.
    /// #[derive(Clone, Copy)]
    /// struct Battery(i16);
    ///
    /// impl Content for Battery {
    ///     fn pieces(&self, out: &mut Pieces<'_>) {
    ///         out.picture(10, LineBox::new(5, 0), &|surface, area| {
    ///             surface.outline(area);
    ///             surface.fill(Area { right: area.left + 1 + self.0, ..area });
    ///         });
    ///     }
    /// }
    /// # let font = ks0108_text::include_font!("../fonts/5x8.bdf");
    /// assert_eq!(font.width(("ok", Battery(3))), 20);
    /// ```
    pub fn picture(
        &mut self,
        width: u16,
        rows: LineBox,
        draw: &dyn Fn(&mut Viewport<'_, dyn Canvas>, Area),
    ) {
        let picture = Picture { width: width.min(WIDEST) as i16, rows, draw };
        // Wrapping takes the object replacement character for a letter.
        self.with_face(&picture, "\u{FFFC}".as_bytes());
    }
}

struct Picture<'a> {
    width: i16,
    rows: LineBox,
    draw: &'a dyn Fn(&mut Viewport<'_, dyn Canvas>, Area),
}

impl Face for Picture<'_> {
    fn set(&self, walk: &mut Walk<'_>, _: &Piece<'_>) {
        let (left, top) = (walk.left + walk.pen.right(), walk.top_of(self.rows.ascent));
        let area = Area { left, top, right: left + self.width, bottom: top + self.rows.rows };
        walk.pen.move_to(walk.pen.right() + self.width);
        if let Some(tile) = &mut walk.tile
            && !area.intersection(tile.area()).is_empty()
        {
            (self.draw)(&mut Viewport::clipping(*tile, area), area);
        }
    }
}

/// The content of [`Span::icon`](crate::Span::icon).
#[derive(Clone, Copy, Debug)]
pub struct Icon<'a>(pub(super) &'a Bitmap);

impl Content for Icon<'_> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        let (width, rows) = (self.0.width() as u16, self.line_box(out.font()));
        out.picture(width, rows, &|canvas, area| {
            self.0.draw_on(canvas, area.rectangle().top_left, Mode::Transparent);
        });
    }

    fn line_box(&self, font: &Font) -> LineBox {
        let (text, rows) = (LineBox::of(font), self.0.height().min(255) as i16);
        let below = (rows - text.ascent).min(text.rows - text.ascent).max(0);
        LineBox { ascent: rows - below, rows }
    }
}
