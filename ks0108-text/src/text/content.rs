use core::fmt;

/// What can be drawn as a line of text: a reference to any string, a [`Number`](crate::Number),
/// or `format_args!(..)`.
///
/// Formatting needs no buffer. It is run again for each band that is drawn, so it must give the
/// same text every time.
pub trait Content: Copy + sealed::Sealed {}

impl<T: Copy + sealed::Sealed> Content for T {}

pub(super) mod sealed {
    /// Room for any `i32`.
    pub type Scratch = [u8; 11];

    pub trait Sealed {
        /// Gives the text as pieces of UTF-8, each of whole characters.
        fn pieces(&self, each: &mut impl FnMut(&[u8]));

        /// The text, if it is in one piece, which can be drawn faster.
        #[inline]
        fn whole<'a>(&'a self, _scratch: &'a mut Scratch) -> Option<&'a [u8]> {
            None
        }
    }
}

impl<T: AsRef<str> + ?Sized> sealed::Sealed for &T {
    #[inline]
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        each((**self).as_ref().as_bytes());
    }

    #[inline]
    fn whole<'a>(&'a self, _scratch: &'a mut sealed::Scratch) -> Option<&'a [u8]> {
        Some((**self).as_ref().as_bytes())
    }
}

impl sealed::Sealed for fmt::Arguments<'_> {
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        // A value that fails to format ends the text there, and there is nobody to tell.
        let _ = fmt::write(&mut Pieces(each), *self);
    }
}

struct Pieces<'a>(&'a mut dyn FnMut(&[u8]));

impl fmt::Write for Pieces<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece.as_bytes());
        Ok(())
    }
}
