use ks0108_bus::{Bitmap, Chip};

use super::content::{Sealed, Sink};
use super::face::{Face, LineBox, Setting};
use crate::Font;
use crate::font::{Pen, Window};

const PARTS: [Chip; 4] = [Chip::First, Chip::Second, Chip::Third, Chip::Fourth];

/// The content of [`Span::icon`](crate::Span::icon).
#[derive(Clone, Copy, Debug)]
pub struct Icon<'a>(pub(super) &'a Bitmap);

impl Icon<'_> {
    /// Eight rows of a column, of which there are none in a page outside the bitmap.
    fn byte(&self, page: i16, x: i16) -> Option<u8> {
        let (x, page) = (x as usize, usize::try_from(page).ok()?);
        let part_width = (self.0.width() as usize - x / 64 * 64).min(64);
        self.0.part(*PARTS.get(x / 64)?).get(page * part_width + x % 64)
    }
}

impl Sealed for Icon<'_> {
    fn pieces(&self, _: &mut impl FnMut(&[u8])) {}

    fn runs(&self, each: Sink<'_>) {
        // The object replacement character, which wrapping takes for a letter.
        each(Some(self), "\u{FFFC}".as_bytes());
    }

    fn line_box(&self, font: &Font) -> LineBox {
        let (text, rows) = (LineBox::of(font), self.0.height().min(255) as i16);
        let below = (rows - text.ascent).min(text.rows - text.ascent).max(0);
        LineBox { ascent: rows - below, rows }
    }
}

impl Face for Icon<'_> {
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        let (left, right) = (pen.x, pen.x + self.0.width().min(256) as i16);
        let row = window.top() - (setting.line.ascent - self.line_box(setting.font).ascent);
        let first = window.x.max(left) - left;
        for (column, x) in window.between(left..right).iter_mut().zip(first..right - left) {
            let bytes = [0, 1].map(|below| self.byte((row >> 3) + below, x).unwrap_or(0));
            *column |= (u16::from_le_bytes(bytes) >> (row & 7)) as u8;
        }
        if right > window.right() {
            return text;
        }
        *pen = Pen::at(right);
        &[]
    }
}
