use core::fmt;

use super::reading::Reading;
use crate::font::{Font, LineBox, Pieces, Readable};

/// What can be drawn as text: a reference to any string, a `char`, a [`Number`](crate::Number),
/// `format_args!(..)`, [`flash_str!`](crate::flash_str), a [`Span`](crate::Span), or an `Option`, a
/// tuple or an array of these. [`Joined`](crate::Joined) takes a slice.
///
/// Content needs no buffer. It is asked for its pieces again for each part that is drawn, so it
/// must give the same ones every time. Your own type can be content too:
///
/// ```
/// use ks0108_text::{Content, Number, content::Pieces};
///
/// #[derive(Clone, Copy)]
/// struct Minutes(u16);
///
/// impl Content for Minutes {
///     fn pieces(&self, out: &mut Pieces<'_>) {
///         (Number::of(self.0 / 60), ':', Number::of(self.0 % 60).digits(2)).pieces(out);
///     }
///
///     fn is_number(&self) -> bool {
///         true
///     }
/// }
/// # let font = ks0108_text::include_font!("../fonts/5x8.bdf");
/// assert_eq!(font.width(Minutes(65)), font.width("1:05"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be drawn as text",
    note = "for an integer, write `Number::new(value)` or `Number::of(value)`",
    note = "for anything that implements `Display`, write `format_args!(\"{{value}}\")`",
    note = "for a `String`, pass a reference; for a slice of content, write `Joined(slice)`"
)]
pub trait Content: Copy {
    /// Whether it is a row of other content.
    #[doc(hidden)]
    const JOINED: bool = false;

    /// Hands over its text and pictures, in order.
    fn pieces(&self, out: &mut Pieces<'_>);

    /// The rows that a line of it takes, where the widget's font is `font`. Content that holds a
    /// taller font or picture says so here.
    #[inline]
    fn line_box(&self, font: &Font) -> LineBox {
        LineBox::of(font)
    }

    /// Whether it is or holds a number. Since a part of that would read as another, it shows as
    /// `--` where it does not fit.
    #[inline]
    fn is_number(&self) -> bool {
        false
    }

    /// Whether it is read from its right edge, as shaped Arabic and Hebrew are.
    #[inline]
    fn is_right_to_left(&self) -> bool {
        false
    }
}

impl<C: Content> Readable for C {
    fn read(&self, out: &mut Pieces<'_>) {
        self.pieces(out);
    }
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> Content for &T {
    #[inline]
    fn pieces(&self, out: &mut Pieces<'_>) {
        out.text((**self).as_ref());
    }
}

impl Content for char {
    fn pieces(&self, out: &mut Pieces<'_>) {
        // `encode_utf8` leaves a panic path when it is optimised for size.
        let (code, len) = (u32::from(*self), self.len_utf8());
        let lead = if len == 1 { 0 } else { (0xFF00_u16 >> len) as u8 };
        let utf8 = [3, 2, 1, 0].map(|later: usize| {
            let bits = (code >> (6 * later)) as u8;
            if later + 1 == len { lead | bits } else { 0x80 | bits & 0x3F }
        });
        out.utf8(utf8.get(4 - len..).unwrap_or_default());
    }
}

impl Content for fmt::Arguments<'_> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        // A value that fails to format ends the text there, and there is nobody to tell.
        let _ = fmt::write(out, *self);
    }

    fn is_number(&self) -> bool {
        let mut reading = Reading::default();
        let _ = fmt::write(&mut reading, *self);
        reading.is_number()
    }
}
