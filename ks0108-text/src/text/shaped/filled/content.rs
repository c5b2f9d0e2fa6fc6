//! A filled-in message reads as its parts, one after another.

use super::{Filled, Parts, Values};
use crate::font::{LineBox, Pieces};
use crate::{Content, Font};

impl<V: Values> Content for Filled<V> {
    const JOINED: bool = true;

    fn pieces(&self, out: &mut Pieces<'_>) {
        self.replay(out);
    }

    fn is_right_to_left(&self) -> bool {
        let mut direction = ReadingOrder { is_right_to_left: false };
        self.replay(&mut direction);
        direction.is_right_to_left
    }

    fn line_box(&self, font: &Font) -> LineBox {
        let mut rows = RowCount(font, LineBox::of(font));
        self.replay(&mut rows);
        rows.1
    }
}

impl Parts for Pieces<'_> {
    fn add(&mut self, part: &impl Content) {
        part.pieces(self);
    }
}

struct ReadingOrder {
    is_right_to_left: bool,
}

impl Parts for ReadingOrder {
    fn add(&mut self, part: &impl Content) {
        self.is_right_to_left |= part.is_right_to_left();
    }
}

struct RowCount<'a>(&'a Font, LineBox);

impl Parts for RowCount<'_> {
    fn add(&mut self, part: &impl Content) {
        self.1 = self.1.union(part.line_box(self.0));
    }
}
