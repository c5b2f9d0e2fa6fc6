//! What a message can be filled in with.

use super::Parts;
use super::format::ValueFormat;
use crate::text::shaped::table::{LONE_NUMBER, Table};
use crate::{Content, ShapedText};

pub trait Value: Copy {
    fn show(&self, table: &'static Table, format: ValueFormat, parts: &mut impl Parts);
}

impl<C: Content> Value for C {
    fn show(&self, _: &'static Table, _: ValueFormat, parts: &mut impl Parts) {
        parts.add(self);
    }
}

/// A string whose place counts its characters, as `%.7s` does.
#[derive(Clone, Copy, Debug)]
pub struct Chars<'a>(pub &'a str);

impl Value for Chars<'_> {
    fn show(&self, _: &'static Table, format: ValueFormat, parts: &mut impl Parts) {
        parts.add(&format.text(self.0));
    }
}

impl Value for i32 {
    fn show(&self, table: &'static Table, format: ValueFormat, parts: &mut impl Parts) {
        let figure = format.figure(*self < 0, self.unsigned_abs());
        parts.add(&ShapedText::__new(table, LONE_NUMBER, figure));
    }
}

impl Value for u32 {
    fn show(&self, table: &'static Table, format: ValueFormat, parts: &mut impl Parts) {
        parts.add(&ShapedText::__new(table, LONE_NUMBER, format.figure(false, *self)));
    }
}

/// A value that needs no font.
pub trait Numeric: Value {}

impl Numeric for i32 {}
impl Numeric for u32 {}

/// A tuple of values.
pub trait Values: Copy {
    fn show(&self, index: u8, table: &'static Table, format: ValueFormat, parts: &mut impl Parts);
}

/// A tuple of values that need no font.
pub trait Numbers: Values {}

impl Values for () {
    fn show(&self, _: u8, _: &'static Table, _: ValueFormat, _: &mut impl Parts) {}
}

impl Numbers for () {}

macro_rules! tuples {
    ($(($($type:ident $index:tt),+))*) => {$(
        impl<$($type: Value),+> Values for ($($type,)+) {
            fn show(&self, index: u8, table: &'static Table, format: ValueFormat, parts: &mut impl Parts) {
                match index {
                    $($index => self.$index.show(table, format, parts),)+
                    _ => {}
                }
            }
        }

        impl<$($type: Numeric),+> Numbers for ($($type,)+) {}
    )*};
}

tuples! {
    (A 0)
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9, K 10)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9, K 10, L 11)
}
