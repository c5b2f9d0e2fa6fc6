//! What stands at the right of a row, and how keys change it.

mod caret;
mod cells;
mod draft;
mod field;
mod fields;
mod form;
mod name;
mod plain;
mod records;
mod stepper;
mod steps;
mod values;

pub use caret::CursorSide;
pub use cells::TableFields;
pub use draft::{Draft, FieldValues, MAX_FIELDS};
pub use field::Field;
pub use fields::{Digits, FieldSet};
pub use name::NameEditor;
pub use plain::{Arrow, Shown, Toggle};
pub use records::{FromFields, Record};
pub use stepper::{Choice, Delivery, Live, NumberNotation, OnSelect, Stepper};
pub use steps::{Keystroke, Stepping};
pub use values::{Date, Name, Time};

use super::part::RowPart;

/// The part of a row that shows a value and takes keys.
pub trait RowControl {
    /// What the user chooses with it.
    type Value;

    /// Takes select, or any key during an edit. It starts and ends edits, and drops a draft that
    /// is not of its own kind.
    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<Self::Value>;

    /// Lends what there is to draw.
    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>));

    /// A digest of its range and value, which tells a row with a new label from another row.
    fn digest(&self) -> i32 {
        0
    }
}
