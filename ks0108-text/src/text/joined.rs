//! Tuples, arrays, slices and options of content, which read as one text.

use super::Content;
use crate::font::{Font, LineBox, Pieces};

/// A slice of content as one text. Rust does not let the slice itself be [`Content`], since
/// references to all kinds of string are.
///
/// ```
/// # use ks0108_text::{Font, Joined, include_font};
/// # static FONT: Font = include_font!("../fonts/5x8.bdf");
/// let path = ["Setup", "/", "Display", "/", "Contrast"];
/// assert_eq!(FONT.width(Joined(&path[..3])), FONT.width("Setup/Display"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Joined<'a, C>(pub &'a [C]);

macro_rules! sequences {
    ($([$($generics:tt)*] $type:ty, $is_joined:expr, |$self:ident| $items:expr;)*) => {$(
        impl<C: Content, $($generics)*> Content for $type {
            const JOINED: bool = $is_joined;

            fn pieces(&$self, out: &mut Pieces<'_>) {
                $items.for_each(|content| content.pieces(out));
            }

            fn line_box(&$self, font: &Font) -> LineBox {
                $items.fold(LineBox::of(font), |line, content| line.union(content.line_box(font)))
            }

            fn is_number(&$self) -> bool {
                $items.any(C::is_number)
            }

            fn is_right_to_left(&$self) -> bool {
                $items.any(C::is_right_to_left)
            }
        }
    )*};
}

sequences! {
    [const N: usize] [C; N], true, |self| self.iter();
    [] Joined<'_, C>, true, |self| self.0.iter();
    [] Option<C>, C::JOINED, |self| self.iter();
}

macro_rules! tuples {
    ($(($($type:ident $index:tt),+))*) => {$(
        impl<$($type: Content),+> Content for ($($type,)+) {
            const JOINED: bool = true;

            fn pieces(&self, out: &mut Pieces<'_>) {
                $(self.$index.pieces(out);)+
            }

            fn line_box(&self, font: &Font) -> LineBox {
                LineBox::of(font)$(.union(self.$index.line_box(font)))+
            }

            fn is_number(&self) -> bool {
                $(self.$index.is_number())||+
            }

            fn is_right_to_left(&self) -> bool {
                $(self.$index.is_right_to_left())||+
            }
        }
    )*};
}

tuples! {
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}
