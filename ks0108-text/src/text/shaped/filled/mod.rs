//! A translated message with values in its places.

mod content;
mod format;
mod values;

use super::ShapedText;
use super::table::{ScriptStep, Table};
use crate::{Content, Label};
pub use values::Chars;
use values::{Numbers, Values};

/// A message with values in its places, as a `fill_` method of
/// [`include_translations!`](crate::include_translations) gives it.
///
/// It is [`Content`]. Its words and its numbers have the glyphs of the translations, and any other
/// value has the widget's font. `V` is the tuple of the values.
#[derive(Clone, Copy, Debug)]
pub struct Filled<V> {
    table: &'static Table,
    script: u16,
    values: V,
}

/// Takes the parts of a message, which are content of several types.
pub trait Parts {
    fn add(&mut self, part: &impl Content);
}

impl<V: Values> Filled<V> {
    #[doc(hidden)]
    #[inline]
    pub const fn __new(table: &'static Table, script: u16, values: V) -> Self {
        Self { table, script, values }
    }

    /// Gives the words and the values from left to right, which is the language's own order.
    fn replay(&self, parts: &mut impl Parts) {
        let mut script = self.table.script(self.script);
        while let Some(step) = script.next() {
            match step {
                ScriptStep::Part(part) => parts.add(&ShapedText::__new(self.table, part, "")),
                ScriptStep::NewLine => parts.add(&"\n"),
                ScriptStep::Value(index, format) => {
                    self.values.show(index, self.table, format.into(), parts);
                }
            }
        }
    }
}

impl<V: Numbers> Filled<V> {
    /// A label of it that needs no other font, since all its values are numbers.
    #[inline]
    pub const fn label(self) -> Label<'static, Self> {
        Label::new(self, &self.table.glyphs.font)
    }
}
