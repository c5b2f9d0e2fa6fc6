//! The application's own numbers, edited a digit or a field at a time.

use core::slice;

use super::RowControl;
use super::draft::Draft;
use super::field::Field;
use super::form::{self, Form, Joint, Outcome, fields_draft};
use super::stepper::{Delivery, Live, OnSelect};
use super::steps::Keystroke;
use crate::menu::part::RowPart;

#[derive(Debug)]
pub struct FieldSet<'a, const N: usize> {
    pub fields: [Field<'a>; N],
    pub values: [i32; N],
}

impl<const N: usize> RowControl for FieldSet<'_, N> {
    type Value = [i32; N];

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<[i32; N]> {
        form::press(&self.fields, &self.values, stroke, draft).accepted()?.first_chunk().copied()
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        let (Self { fields, values }, draft) = (self, fields_draft(draft));
        Form { fields, values, draft, joint: Joint::Quantities }.show(to);
    }

    fn digest(&self) -> i32 {
        form::digest(&self.values)
    }
}

/// One number, whose event is given at the times `M`.
#[derive(Debug)]
pub struct Digits<'a, M> {
    field: Field<'a>,
    value: i32,
    _delivery: M,
}

impl<'a, M: Delivery> Digits<'a, M> {
    pub fn new(field: Field<'a>, value: i32) -> Self {
        Self { field: field.by_digit(), value, _delivery: M::default() }
    }

    pub fn form<'b>(&'b self, draft: Option<&'b Draft>) -> Form<'b> {
        let (fields, values) = (slice::from_ref(&self.field), slice::from_ref(&self.value));
        Form { fields, values, draft: fields_draft(draft), joint: Joint::Quantities }
    }
}

impl<'a> Digits<'a, OnSelect> {
    pub fn live(self) -> Digits<'a, Live> {
        Digits::new(self.field, self.value)
    }
}

impl<M: Delivery> RowControl for Digits<'_, M> {
    type Value = i32;

    fn press(&self, stroke: Keystroke, draft: &mut Option<Draft>) -> Option<i32> {
        match form::press(slice::from_ref(&self.field), &[self.value], stroke, draft) {
            Outcome::Accepted([value, ..]) if !M::IS_LIVE => Some(value),
            Outcome::Changed([value, ..]) | Outcome::Cancelled(value) if M::IS_LIVE => Some(value),
            _ => None,
        }
    }

    fn show(&self, draft: Option<&Draft>, to: impl FnOnce(Option<RowPart<'_>>)) {
        self.form(draft).show(to);
    }

    fn digest(&self) -> i32 {
        self.field.steps.digest() ^ if M::IS_LIVE { 0 } else { self.value }
    }
}
