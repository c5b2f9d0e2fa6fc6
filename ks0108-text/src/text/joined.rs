//! Tuples and arrays of content, which read as one text.

use super::content::{Sealed, Sink};
use super::face::{Face, LineBox};
use crate::{Content, Font};

impl<C: Content, const N: usize> Sealed for [C; N] {
    const PLAIN: Option<&'static dyn Face> = C::PLAIN;
    const JOINED: bool = true;

    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        self.iter().for_each(|content| content.pieces(each));
    }

    fn runs(&self, each: Sink<'_>) {
        self.iter().for_each(|content| content.runs(each));
    }

    fn line_box(&self, font: &Font) -> LineBox {
        self.iter().fold(LineBox::of(font), |line, content| line.union(content.line_box(font)))
    }

    fn is_number(&self) -> bool {
        self.iter().any(C::is_number)
    }
}

const fn either(
    first: Option<&'static dyn Face>,
    second: Option<&'static dyn Face>,
) -> Option<&'static dyn Face> {
    if first.is_some() { first } else { second }
}

macro_rules! tuples {
    ($(($($type:ident $index:tt),+))*) => {$(
        impl<$($type: Content),+> Sealed for ($($type,)+) {
            const PLAIN: Option<&'static dyn Face> = {
                let face = None;
                $(let face = either(face, $type::PLAIN);)+
                face
            };
            const JOINED: bool = true;

            fn pieces(&self, each: &mut impl FnMut(&[u8])) {
                $(self.$index.pieces(each);)+
            }

            fn runs(&self, each: Sink<'_>) {
                $(self.$index.runs(&mut |face, text| {
                    each(if face.is_some() { face } else { Self::PLAIN }, text);
                });)+
            }

            fn line_box(&self, font: &Font) -> LineBox {
                LineBox::of(font)$(.union(self.$index.line_box(font)))+
            }

            fn is_number(&self) -> bool {
                $(self.$index.is_number())||+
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
