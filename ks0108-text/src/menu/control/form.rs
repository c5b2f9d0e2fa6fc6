//! The one editor behind digits, fields, times, dates and addresses.

use super::caret::{CursorSide, EditedText, Spelled, Spelling};
use super::draft::{Draft, FieldValues, FieldsDraft};
use super::field::{Field, FieldPiece};
use super::steps::Keystroke;
use crate::menu::key::{Key, Way};
use crate::menu::part::RowPart;

/// Some numbers in a row, and the edit of them if there is one.
#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub(super) fields: &'a [Field<'a>],
    /// As the application has them.
    pub(super) values: &'a [i32],
    pub(super) draft: Option<&'a FieldsDraft>,
    pub(super) joint: Joint,
}

/// How the fields of a form belong together.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// They are one value, such as a date, whose units are its punctuation.
    Record,
    /// Each is a quantity of its own.
    Quantities,
    /// Only the field with this index is written, as a cell of a table.
    Alone(u8),
}

/// What a key has done to an edit.
pub(super) enum Outcome {
    Nothing,
    Changed(FieldValues),
    Accepted(FieldValues),
    /// With the first field's value from before the edit.
    Cancelled(i32),
}

impl Outcome {
    pub fn accepted(self) -> Option<FieldValues> {
        if let Self::Accepted(values) = self { Some(values) } else { None }
    }
}

pub(super) fn fields_draft(draft: Option<&Draft>) -> Option<&FieldsDraft> {
    if let Some(Draft::Fields(draft)) = draft { Some(draft) } else { None }
}

pub(super) fn digest(values: &[i32]) -> i32 {
    values.iter().fold(0, |digest: i32, value| digest.rotate_left(7) ^ value)
}

/// Takes select, or any key during an edit, while the application has `values`.
pub(super) fn press(
    fields: &[Field<'_>],
    values: &[i32],
    stroke: Keystroke,
    open: &mut Option<Draft>,
) -> Outcome {
    let Some(Draft::Fields(draft)) = open else {
        *open = if open.is_none() { begin(fields, values).map(Draft::Fields) } else { None };
        return Outcome::Nothing;
    };
    let (index, mut valid) = (usize::from(draft.field), draft.values);
    for (value, field) in valid.iter_mut().zip(fields) {
        *value = field.steps.nearest(*value);
    }
    let outcome = match (Way::in_range(stroke.key), fields.get(index), valid.get_mut(index)) {
        (Some(way), Some(field), Some(value)) => {
            let old = *value;
            *value = field.moved(old, field.target(draft.place), way, stroke);
            draft.values[index] = *value;
            return if *value == old { Outcome::Nothing } else { Outcome::Changed(valid) };
        }
        (None, Some(field), _) => {
            let is_rightward = matches!(stroke.key, Key::Select | Key::Right);
            let way = if is_rightward { Way::Forward } else { Way::Backward };
            match (move_cursor(draft, field, fields, way), stroke.key) {
                (None, Key::Select) => Outcome::Accepted(valid),
                (None, Key::Back) => Outcome::Cancelled(draft.before),
                _ => return Outcome::Nothing,
            }
        }
        // The row has lost the field that the cursor was on.
        _ => Outcome::Nothing,
    };
    *open = None;
    outcome
}

fn begin(fields: &[Field<'_>], values: &[i32]) -> Option<FieldsDraft> {
    let (place, before) = (fields.first()?.first_place(), *values.first()?);
    let values = core::array::from_fn(|index| values.get(index).copied().unwrap_or(0));
    Some(FieldsDraft { values, before, field: 0, place })
}

/// Moves from a place of `field` to the one beside it. `None` is the end of the row.
fn move_cursor(
    draft: &mut FieldsDraft,
    field: &Field<'_>,
    fields: &[Field<'_>],
    way: Way,
) -> Option<()> {
    let place = draft.place.min(field.first_place());
    match way {
        Way::Forward if place > 0 => draft.place = place - 1,
        Way::Backward if place < field.first_place() => draft.place = place + 1,
        _ => {
            let next = way.next(draft.field.into(), fields.len())?;
            draft.place = if way == Way::Forward { fields.get(next)?.first_place() } else { 0 };
            draft.field = next as u8;
        }
    }
    Some(())
}

impl Form<'_> {
    pub fn text(&self) -> Spelling<'_> {
        Spelling::whole(self)
    }

    pub(super) fn show(&self, to: impl FnOnce(Option<RowPart<'_>>)) {
        let (text, under) = (self.text(), self.text().side(CursorSide::Under));
        let caret = EditedText { around: self, piece: RowPart::Text(&under) };
        to(Some(if self.draft.is_some() { RowPart::Figure(&caret) } else { RowPart::Text(&text) }));
    }
}

impl Spelled for Form<'_> {
    fn spell(&self, each: &mut dyn FnMut(CursorSide, &str)) {
        let values = self.draft.map_or(self.values, |draft| &draft.values);
        let mut side = CursorSide::Before;
        let mut put = |is_under_cursor, piece: &str| {
            side = match side {
                _ if is_under_cursor => CursorSide::Under,
                CursorSide::Before => CursorSide::Before,
                CursorSide::Under | CursorSide::After => CursorSide::After,
            };
            each(side, piece);
        };
        for (index, (field, &value)) in self.fields.iter().zip(values).enumerate() {
            match self.joint {
                Joint::Quantities if index > 0 => put(false, " "),
                Joint::Alone(only) if usize::from(only) != index => continue,
                _ => {}
            }
            let edit = self.draft.filter(|draft| usize::from(draft.field) == index);
            let cursor = edit.map(|draft| field.target(draft.place));
            let value = if self.draft.is_some() { field.steps.nearest(value) } else { value };
            field.spell(value, cursor.is_some(), &mut |target, piece| {
                put(
                    cursor.is_some_and(|cursor| cursor == FieldPiece::Whole || cursor == target),
                    piece,
                );
            });
            put(false, field.unit);
        }
    }

    fn is_number(&self) -> bool {
        self.joint != Joint::Record
    }
}
