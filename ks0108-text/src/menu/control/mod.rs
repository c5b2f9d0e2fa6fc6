//! What stands at the right of a row, and how keys change it.

mod caret;
mod fields;
mod name;
mod plain;
mod stepper;
mod steps;
mod values;

pub use fields::Fields;
pub use name::NameEditor;
pub use plain::{Arrow, Shown, Toggle};
pub use stepper::{Choice, Live, Numeric, OnSelect, Stepper, Timing};
pub use steps::Steps;
pub use values::{Date, Name, Time};

use super::Key;
use super::part::Part;

/// It is made afresh from the state for each question, so what must last is kept in a [`Draft`].
pub trait Control {
    /// What the user chooses with it.
    type Value;

    /// Takes select: gives a value at once, or starts an edit.
    fn select(&self, draft: &mut Option<Draft>) -> Option<Self::Value>;

    /// Takes a key during an edit. A draft of another kind, from a row that has gone, is dropped.
    fn edit(&self, _key: Key, draft: &mut Option<Draft>) -> Option<Self::Value> {
        *draft = None;
        None
    }

    /// Lends what there is to draw.
    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<Part<'_>>));
}

/// An edit so far.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Draft {
    Step(i32),
    Live(stepper::Sent),
    Fields(fields::Draft),
    Name(name::Draft),
}
