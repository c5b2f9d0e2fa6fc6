//! Edits that are under way. A control is made afresh for each question, so these are all that lasts.

use super::values::Name;

/// The most fields that a row can have.
pub const MAX_FIELDS: usize = 6;

pub type FieldValues = [i32; MAX_FIELDS];

/// An edit so far.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Draft {
    Step(i32),
    Live(LiveDraft),
    Fields(FieldsDraft),
    Name(NameDraft),
}

/// What a live edit has asked for. Events may wait in a queue, so the next step starts from `last`
/// rather than from the state.
#[derive(Clone, Copy, Debug)]
pub struct LiveDraft {
    pub before: i32,
    pub last: i32,
    pub lowest: i32,
    pub highest: i32,
}

#[derive(Clone, Copy, Debug)]
pub struct FieldsDraft {
    /// They may be out of range: a day stays as it was while the month passes through February.
    pub values: FieldValues,
    /// The first field's value when the edit began, to which a live edit goes back.
    pub before: i32,
    pub field: u8,
    /// The power of ten that the cursor is on. The sign comes after the highest.
    pub place: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct NameDraft {
    pub name: Name,
    /// The place of the wheel, which is at the tick at 0.
    pub wheel: usize,
}
