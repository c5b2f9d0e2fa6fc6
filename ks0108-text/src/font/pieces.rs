//! How text reaches whatever measures, draws or searches it: piece by piece, with no buffer.

use core::fmt;
use core::ops::{ControlFlow, Range};

use super::{Font, Walk};

/// Whole characters of UTF-8, and what sets them.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub text: &'a [u8],
    pub font: &'a Font,
    /// Without one, the text is set plainly in the font.
    pub face: Option<&'a dyn Face>,
}

/// Sets a piece in a way of its own: inverted, as a picture, as a gap.
pub trait Face {
    /// Moves the walk's pen over the piece, and draws it on the walk's tile if there is one.
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>);
}

/// What takes pieces, until it has had enough.
pub trait Sink {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()>;
}

impl<F: FnMut(&Piece<'_>) -> ControlFlow<()>> Sink for F {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        self(piece)
    }
}

/// Content whose type has been erased, so that the code which reads it is compiled once.
pub trait Readable {
    fn read(&self, out: &mut Pieces<'_>);
}

/// Hands a sink the pieces that lie in a range of a text's bytes.
pub(crate) fn read(font: &Font, content: &dyn Readable, bytes: Range<usize>, sink: &mut dyn Sink) {
    content.read(&mut Pieces {
        font,
        sink,
        skip: bytes.start,
        wanted: bytes.len(),
        is_done: false,
    });
}

/// What [`Content`](crate::Content) hands its text to. It is also a target for `write!`.
pub struct Pieces<'a> {
    font: &'a Font,
    sink: &'a mut dyn Sink,
    /// The bytes to pass over, and those to hand on after them.
    skip: usize,
    wanted: usize,
    /// Whether the sink has had enough.
    is_done: bool,
}

impl<'a> Pieces<'a> {
    /// Adds text.
    #[inline]
    pub fn text(&mut self, text: &str) {
        self.utf8(text.as_bytes());
    }

    /// The font in which the text is set.
    #[inline]
    pub const fn font(&self) -> &'a Font {
        self.font
    }

    #[inline(never)] // It has many callers.
    pub(crate) fn utf8(&mut self, text: &[u8]) {
        let _ = self.put(&Piece { text, font: self.font, face: None });
    }

    pub(crate) fn with_face(&mut self, face: &dyn Face, text: &[u8]) {
        let _ = self.put(&Piece { text, font: self.font, face: Some(face) });
    }

    /// Keeps what comes next from kerning with what came before, and from overlapping it.
    #[inline(never)] // It has many callers.
    pub(crate) fn keep_apart(&mut self) {
        self.with_face(&Apart, &[]);
    }

    /// Adds a piece. Breaks once no more are wanted.
    #[inline(never)] // It has many callers.
    pub(crate) fn put(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        let passed = self.pass_over(piece.text.len());
        // An empty piece is there for what its face does to the pen.
        if let Some(text) = piece.text.get(passed..)
            && (!text.is_empty() || passed == 0 && self.skip == 0)
            && self.wants_more()
        {
            let text = text.get(..self.wanted).unwrap_or(text);
            self.wanted -= text.len();
            self.is_done = self.sink.take(&Piece { text, ..*piece }).is_break();
        }
        if self.wants_more() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    /// Adds a range of the bytes of other content, where all that follows is wanted.
    pub(crate) fn part(&mut self, content: &dyn Readable, bytes: &Range<usize>) {
        let first = bytes.start.wrapping_add(self.skip);
        if first < bytes.end {
            (self.skip, self.wanted) = (first, bytes.end - first);
            content.read(self);
            (self.skip, self.wanted) = (0, usize::MAX);
        } else {
            self.skip = first - bytes.end;
        }
    }

    /// How many of the next `len` bytes are passed over, and now count as added.
    pub(crate) fn pass_over(&mut self, len: usize) -> usize {
        let passed = self.skip.min(len);
        self.skip -= passed;
        passed
    }

    #[inline]
    pub(crate) const fn wants_more(&self) -> bool {
        self.wanted > 0 && !self.is_done
    }
}

impl fmt::Write for Pieces<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text(text);
        Ok(())
    }
}

impl fmt::Debug for Pieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pieces").field("font", self.font).finish_non_exhaustive()
    }
}

struct Apart;

impl Face for Apart {
    fn set(&self, walk: &mut Walk<'_>, _: &Piece<'_>) {
        walk.pen.move_to(walk.pen.right());
    }
}
