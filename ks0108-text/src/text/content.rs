use core::fmt;
use core::ops::{ControlFlow, Range};

use super::face::{Face, LineBox};
use crate::Font;

/// What can be drawn as text: a reference to any string, a [`Number`](crate::Number),
/// `format_args!(..)`, [`flash_str!`](crate::flash_str), a [`Span`](crate::Span), or a tuple or an
/// array of these.
///
/// Formatting needs no buffer. It is run again for each band that is drawn, so it must give the
/// same text every time.
pub trait Content: Copy + Sealed {}

impl<T: Copy + Sealed> Content for T {}

/// Room for any 32-bit number.
pub type Scratch = [u8; 11];

/// Plain text needs only [`pieces`](Self::pieces). Content that measures and paints itself also
/// gives [`runs`](Self::runs) with a [`Face`], its [`line_box`](Self::line_box), and
/// [`PLAIN`](Self::PLAIN); every widget then takes it.
pub trait Sealed {
    /// The face for a mark that is added to the text, such as an ellipsis. Content whose line box
    /// is not the font's needs one that finds the baseline.
    const PLAIN: Option<&'static dyn Face> = None;

    /// Whether it is a row of other content.
    const JOINED: bool = false;

    /// Gives the characters as pieces of UTF-8, each of whole characters.
    fn pieces(&self, each: &mut impl FnMut(&[u8]));

    /// The text, if it is plain and in one piece, which can be drawn faster.
    #[inline]
    fn whole<'a>(&'a self, _scratch: &'a mut Scratch) -> Option<&'a [u8]> {
        None
    }

    /// Gives the pieces with what sets them. `None` is the widget's font.
    #[inline]
    fn runs(&self, each: Sink<'_>) {
        self.pieces(&mut |piece| each(None, piece));
    }

    /// Gives the part of the runs that lies in a range of their bytes, until `each` breaks.
    #[inline]
    fn runs_in(
        &self,
        range: Range<usize>,
        each: &mut impl FnMut(Option<&dyn Face>, &[u8]) -> ControlFlow<()>,
    ) {
        select(range, each, &|each| self.runs(each));
    }

    /// The rows that a line of it takes, where the widget's font is `font`.
    #[inline(always)] // Most callers want only the rows.
    fn line_box(&self, font: &Font) -> LineBox {
        LineBox::of(font)
    }

    /// Whether it is or holds a number, a part of which would read as another.
    #[inline]
    fn is_number(&self) -> bool {
        false
    }
}

/// What takes runs. Were it generic, nested content would be compiled anew for each caller.
pub type Sink<'a> = &'a mut dyn FnMut(Option<&dyn Face>, &[u8]);

/// One that can stop them.
pub type Selector<'a> = &'a mut dyn FnMut(Option<&dyn Face>, &[u8]) -> ControlFlow<()>;

#[inline(never)]
fn select(range: Range<usize>, each: Selector<'_>, runs: &dyn Fn(Sink<'_>)) {
    let (mut skip, mut wanted) = (range.start, Some(range.len()));
    runs(&mut |face, piece| {
        // An empty run is there for what its face does to the pen.
        let part = piece.get(skip..).filter(|part| !part.is_empty() || piece.is_empty());
        skip = skip.saturating_sub(piece.len());
        if let (Some(part), Some(left)) = (part, wanted) {
            wanted = left.checked_sub(part.len());
            if (left > 0 || part.is_empty())
                && each(face, part.get(..left).unwrap_or(part)).is_break()
            {
                wanted = None;
            }
        }
    });
}

impl<T: AsRef<str> + ?Sized> Sealed for &T {
    #[inline]
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        each((**self).as_ref().as_bytes());
    }

    #[inline]
    fn whole<'a>(&'a self, _scratch: &'a mut Scratch) -> Option<&'a [u8]> {
        Some((**self).as_ref().as_bytes())
    }

    #[inline(always)]
    fn runs_in(
        &self,
        range: Range<usize>,
        each: &mut impl FnMut(Option<&dyn Face>, &[u8]) -> ControlFlow<()>,
    ) {
        let text = (**self).as_ref().as_bytes();
        let _ = each(None, text.get(range.start..range.end.min(text.len())).unwrap_or_default());
    }
}

impl Sealed for fmt::Arguments<'_> {
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        // A value that fails to format ends the text there, and there is nobody to tell.
        let _ = fmt::write(&mut Pieces(each), *self);
    }

    fn is_number(&self) -> bool {
        reads_as_number(self)
    }
}

/// Whether it is digits, with no letter before them and at most a short unit after.
pub(crate) fn reads_as_number(content: &impl Sealed) -> bool {
    const LONGEST_UNIT: u8 = 4;
    let (mut has_digit, mut letters) = (false, 0u8);
    content.pieces(&mut |piece| {
        for byte in piece {
            has_digit |= byte.is_ascii_digit() && letters == 0;
            letters = letters.saturating_add(u8::from(byte.is_ascii_alphabetic() || *byte >= 0xC0));
        }
    });
    has_digit && letters <= LONGEST_UNIT
}

struct Pieces<'a>(&'a mut dyn FnMut(&[u8]));

impl fmt::Write for Pieces<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece.as_bytes());
        Ok(())
    }
}
