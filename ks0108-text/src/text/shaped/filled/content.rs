//! A filled-in message reads as its parts, one after another.

use super::{Filled, Parts, Values};
use crate::text::content::{Sealed, Sink};
use crate::text::face::{Face, LineBox, OnBaseline};
use crate::{Content, Font};

impl<V: Values> Sealed for Filled<V> {
    const PLAIN: Option<&'static dyn Face> = Some(&OnBaseline);
    const JOINED: bool = true;

    fn pieces(&self, _: &mut impl FnMut(&[u8])) {}

    fn runs(&self, each: Sink<'_>) {
        self.replay(&mut Runs(&mut |face, text| each(face.or(Self::PLAIN), text)));
    }

    fn line_box(&self, font: &Font) -> LineBox {
        let mut rows = Rows(font, LineBox::of(font));
        self.replay(&mut rows);
        rows.1
    }
}

struct Runs<'a>(Sink<'a>);

impl Parts for Runs<'_> {
    fn add(&mut self, part: &impl Content) {
        part.runs(self.0);
    }
}

struct Rows<'a>(&'a Font, LineBox);

impl Parts for Rows<'_> {
    fn add(&mut self, part: &impl Content) {
        self.1 = self.1.union(part.line_box(self.0));
    }
}
